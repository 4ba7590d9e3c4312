// SPDX-License-Identifier: GPL-2.0-only

#include <libfdt.h>
#include <stdlib.h>

#include "apply-settings.h"
#include "card.h"
#include "devicetree/lines.h"
#include "devicetree/read-panel.h"
#include "installed.h"

/*
 * Properties of the overlay's root, which no boot loader copies into the tree: the panel before
 * it was turned, or before parameters overwrote it; and the properties that parameters have set.
 */
#define UNTURNED	"seglcd,unturned"
#define OVERWRITTEN	"seglcd,overwritten"
#define GIVEN		"seglcd,given"
/* Another such property: the panel's name, where the overlay's file has the display's instead */
#define PANEL_NAME	"seglcd,panel"
#define BACKLIGHT	"backlight-gpios"

struct reader {
	const void *fdt;
	int node;
	struct settings settings;
};

/* Takes @word over. */
static void add_word(struct installed *installed, char *word)
{
	if (installed->count == ARRAY_SIZE(installed->words) - 1)
		fail("the display's lines in the boot file have too many parameters");
	installed->words[installed->count++] = word;
}

static const struct header_pin *find_pin(const struct reader *reader,
					 const struct parameter *parameter)
{
	return overlay_pin(reader->fdt, reader->settings.board, parameter);
}

/* An overlay of 1.2.0 or earlier has no list, so there any property may be a parameter's. */
static bool may_be_given(const struct reader *reader, const char *property)
{
	if (fdt_stringlist_search(reader->fdt, 0, GIVEN, property) >= 0)
		return true;
	return !reader->settings.board->loader->applies_parameters &&
	       (!fdt_getprop(reader->fdt, 0, GIVEN, NULL) ||
		is_among(property, "reg spi-max-frequency"));
}

/* The property that a parameter has set in the overlay itself, or NULL */
static const char *built_in(const struct reader *reader, const struct parameter *parameter)
{
	if (!(parameter->wirings & settings_wiring(&reader->settings)) ||
	    parameter->kind == BUS_PIN)
		return NULL;
	if (parameter->lines)
		return find_pin(reader, parameter) ? parameter->lines : NULL;
	if (!parameter->target || !may_be_given(reader, parameter->target))
		return NULL;
	return fdt_getprop(reader->fdt, reader->node, parameter->target, NULL) ? parameter->target :
										 NULL;
}

static void add_built_in(struct installed *installed, const struct reader *reader,
			 const struct parameter *parameter)
{
	const char *name = parameter->name, *property = parameter->target, *text;
	const struct header_pin *pin;

	switch (parameter->kind) {
	case PIN:
	case EXTRA_PIN:
		pin = find_pin(reader, parameter);
		if (parameter->kind == EXTRA_PIN ||
		    strcmp(pin->name, board_usual_pin(reader->settings.board, name)) != 0)
			add_word(installed, allocate_text("%s=%s", name, pin->name));
		break;
	case NUMBER:
	case ADDRESS:
		add_word(installed,
			 allocate_text(parameter->kind == NUMBER ? "%s=%d" : "%s=%#x", name,
				       node_number(reader->fdt, reader->node, property)));
		break;
	case FLAG:
		add_word(installed, allocate_text("%s", name));
		break;
	default:
		text = fdt_stringlist_get(reader->fdt, reader->node, property, 0, NULL);
		add_word(installed, allocate_text("%s=%s", name, text ?: ""));
	}
}

static bool comes_from_wiring(const struct reader *reader, const char *property)
{
	for (int i = 0; i < num_parameters; i++)
		if (!strcmp(built_in(reader, &parameters[i]) ?: "", property))
			return true;
	return is_among(property, "compatible reg spi-max-frequency pinctrl-names pinctrl-0");
}

static bool refers_within_overlay(const void *fdt, int node, const char *property)
{
	char path[512] = "/__local_fixups__";

	fdt_get_path(fdt, node, path + strlen(path), (int)(sizeof(path) - strlen(path)));
	return fdt_getprop(fdt, fdt_path_offset(fdt, path), property, NULL);
}

/* Returns false if a property refers to another node, which its bytes cannot express. */
static bool write_properties(const struct reader *reader, int node, FILE *out)
{
	struct gpio_line line;
	bool whole = true;
	int offset, size;

	/* No parameter can say that a backlight is active low, so that is the panel's. */
	if (nth_line(reader->fdt, node, BACKLIGHT, 0, &line) && line.label && line.active_low)
		fprintf(out, BACKLIGHT " = <&%s %u 1>;\n", line.label, line.number);

	fdt_for_each_property_offset(offset, reader->fdt, node) {
		const char *name;
		const u8 *bytes = fdt_getprop_by_offset(reader->fdt, offset, &name, &size);

		/* Every node that has a label gets a phandle. */
		if (!strcmp(name, "phandle") ||
		    (node == reader->node && comes_from_wiring(reader, name)))
			continue;

		whole &= !refers_within_overlay(reader->fdt, node, name) &&
			 !memmem(bytes, size, &(u32){ UNRESOLVED }, 4);
		fprintf(out, "%s = [", name);
		for (int i = 0; i < size; i++)
			fprintf(out, " %02x", bytes[i]);
		fputs(" ];\n", out);
	}
	return whole;
}

static char *read_panel(const struct reader *reader)
{
	int depth = 0, open = 0;
	bool whole = true;
	size_t size;
	char *text;
	FILE *out = open_memory(&text, &size);

	for (int node = reader->node; node >= 0 && (depth > 0 || node == reader->node);
	     node = fdt_next_node(reader->fdt, node, &depth)) {
		for (; open && open >= depth; open--)
			fputs("};\n", out);
		if (depth)
			fprintf(out, "%s {\n", fdt_get_name(reader->fdt, node, NULL));
		open = depth;
		whole &= write_properties(reader, node, out);
	}
	while (open--)
		fputs("};\n", out);
	fclose(out);

	if (!whole)
		replace_text(&text, NULL);
	return text;
}

static bool open_reader(struct reader *reader, const struct board_type *type, const void *overlay)
{
	*reader = (struct reader){ overlay, node_by_label(overlay, DISPLAY_LABEL), { type } };
	reader->settings.controller = controller_of_node(overlay, reader->node);
	reader->settings.spi = fdt_getprop(overlay, reader->node, "spi-max-frequency", NULL);
	return reader->settings.controller;
}

static char *name_of_panel(const struct boot_entry *entry, const void *overlay)
{
	char *name = allocate_text("%s", entry->overlay + strlen(OUR_PREFIX));

	if (*boot_display_name(entry->overlay)) {
		const char *noted = overlay ? fdt_stringlist_get(overlay, 0, PANEL_NAME, 0, NULL) :
					      NULL;

		replace_text(&name, noted ? allocate_text("%s", noted) : NULL);
	} else if (ends_with(name, SPI_SUFFIX)) {
		name[strlen(name) - strlen(SPI_SUFFIX)] = '\0';
	}
	return name;
}

void installed_read(struct installed *installed, const struct board_type *type,
		    const struct boot_entry *entry, const void *overlay)
{
	struct reader reader;

	*installed = (struct installed){};
	if (overlay && open_reader(&reader, type, overlay)) {
		const char *kept = fdt_stringlist_get(overlay, 0, UNTURNED, 0, NULL) ?:
				   fdt_stringlist_get(overlay, 0, OVERWRITTEN, 0, NULL);

		add_word(installed, allocate_text("chip=%s", reader.settings.controller->name));
		if (reader.settings.spi)
			add_word(installed, allocate_text("spi"));
		if (fdt_getprop(overlay, 0, UNTURNED, NULL))
			add_word(installed, allocate_text("rotate"));
		for (int i = 0; i < num_parameters; i++)
			if (built_in(&reader, &parameters[i]))
				add_built_in(installed, &reader, &parameters[i]);
		installed->panel = kept ? allocate_text("%s", kept) : read_panel(&reader);
		installed->controller = reader.settings.controller;
	} else if (!*boot_display_name(entry->overlay) && ends_with(entry->overlay, SPI_SUFFIX)) {
		add_word(installed, allocate_text("spi"));
	}
	installed->panel_name = name_of_panel(entry, overlay);

	for (const char *word = entry->parameters; *word; word += *word == ',') {
		char *typed = allocate_text("%.*s", (int)strcspn(word, ","), word);
		char *meant = boot_unescape(typed);

		installed->has_bad_escape |= !meant;
		if (meant)
			replace_text(&typed, meant);
		add_word(installed, typed);
		word += strcspn(word, ",");
	}
}

void *installed_overlay(const struct board *board, const struct boot_entry *entry)
{
	char *path = allocate_text("%s/%s.dtbo", board->folders[0], entry->overlay), *overlay;
	size_t size = 0;

	replace_text(&path, card_resolve(board->root, path));
	overlay = read_file(path, MAX_TREE, &size);
	if (overlay && (size < sizeof(struct fdt_header) || fdt_check_full(overlay, size)))
		replace_text(&overlay, NULL);
	free(path);
	return overlay;
}

void installed_from_card(struct installed *installed, const struct board *board,
			 const struct boot_entry *entry)
{
	void *overlay = installed_overlay(board, entry);

	installed_read(installed, board->type, entry, overlay);
	free(overlay);
}

void installed_free(struct installed *installed)
{
	while (installed->count)
		free(installed->words[--installed->count]);
	free(installed->panel);
	free(installed->panel_name);
}

/* Lists what @settings build into @overlay, and tells whether @plain had any of that. */
static bool list_given(void *overlay, const struct reader *plain, const struct settings *settings)
{
	bool overwrites = false;
	/* A Pi's overlay with nothing built in stays the same as the shipped one. */
	int error = settings->board->loader->applies_parameters ? 0 :
		    fdt_setprop_empty(overlay, 0, GIVEN);

	for (int i = 0; i < num_parameters; i++) {
		const char *property = parameters[i].target;

		if (!settings_builds_in(settings, i) || parameters[i].lines)
			continue;
		error |= fdt_appendprop_string(overlay, 0, GIVEN, property);
		overwrites |= !!fdt_getprop(plain->fdt, plain->node, property, NULL);
	}
	if (error)
		fail("the panel is too large");
	return overwrites;
}

void installed_keep_panel(void *overlay, void *plain, const struct settings *settings)
{
	bool turned = settings_value(settings, "rotate"), overwritten;
	struct reader reader;
	char *panel;

	if (fdt_setprop_empty(plain, 0, GIVEN) || !open_reader(&reader, settings->board, plain))
		fail("the panel is too large");
	overwritten = list_given(overlay, &reader, settings);
	if (!turned && !overwritten)
		return;

	panel = read_panel(&reader);
	if (fdt_setprop(overlay, 0, turned ? UNTURNED : OVERWRITTEN, panel,
			panel ? (int)strlen(panel) + 1 : 0))
		fail("the panel is too large");
	free(panel);
}

void installed_keep_name(void *overlay, const char *panel_name)
{
	if (fdt_setprop_string(overlay, 0, PANEL_NAME, panel_name))
		fail("the panel is too large");
}

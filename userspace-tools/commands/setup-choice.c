// SPDX-License-Identifier: GPL-2.0-only

#include <ctype.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

#include "devicetree/fwnode.h"
#include "devicetree/panel-file.h"
#include "devicetree/read-panel.h"
#include "setup-choice.h"

#define MAX_PANEL_NAME	40

static char kept_panel[32] = "/tmp/seglcd-panel-XXXXXX";

static void remove_kept_panel(void)
{
	unlink(kept_panel);
}

/* The panel that the display has now, whose own file may be long gone */
static struct choice keep_panel(const struct setup *setup)
{
	const char *text = setup->installed.panel;
	struct choice choice = { .keeps_all = true };
	int fd;

	if (!setup->old)
		fail_usage("setup takes a PANEL: a name from 'seglcd panels', a file, or bare");
	if (!text)
		fail("the panel cannot be read from %s.dtbo; give it again", setup->old->overlay);

	if (setup->installed.panel_name)
		choice.name = allocate_text("%s", setup->installed.panel_name);
	if (!*text)
		return choice;

	fd = mkstemp(kept_panel);
	if (fd < 0 || atexit(remove_kept_panel) || dprintf(fd, "%s", text) < 0 || close(fd))
		fail("cannot write %s: %m", kept_panel);
	choice.path = allocate_text("%s", kept_panel);
	choice.panel = panel_read_installed(choice.path);
	return choice;
}

/* In characters that the firmware's parser and FAT are sure to take */
static char *plain_name(const char *operand)
{
	char *name = panel_name(operand);

	name[strnlen(name, MAX_PANEL_NAME)] = '\0';
	for (char *c = name; *c; c++)
		if (!isalnum((unsigned char)*c) && *c != '_')
			*c = c == name ? '_' : '-';
	return name;
}

/*
 * Before 2.0.0, the overlay of a named display did not note its panel's name. So the numbers of
 * digits and icons decide, which a turned map has too.
 */
static bool has_installed_map(const struct setup *setup, const struct panel *panel)
{
	void *overlay = installed_overlay(&setup->board, setup->old);
	struct panel *old = allocate(1, sizeof(*old));
	bool same;

	if (overlay)
		panel_read_node(old, overlay, node_by_label(overlay, DISPLAY_LABEL));
	same = !overlay || (panel ? old->num_digits == panel->num_digits &&
				    old->num_icons == panel->num_icons :
				    !old->num_digits && !old->num_icons);
	free(overlay);
	free(old);
	return same;
}

static bool is_installed_panel(const struct setup *setup, const struct choice *choice)
{
	const struct installed *now = &setup->installed;
	const struct controller *chip = choice->panel ? choice->panel->controller : NULL;

	if (!setup->old || (chip && now->controller && chip != now->controller))
		return false;
	return now->panel_name ? !strcasecmp(now->panel_name, choice->name) :
				 has_installed_map(setup, choice->panel);
}

static struct choice choose_panel(const struct setup *setup, const char *operand)
{
	struct choice choice = { .name = plain_name(operand) };

	if (strcmp(operand, "bare") != 0) {
		choice.path = panel_find(operand);
		choice.panel = panel_read(choice.path);
		panel_check_not_empty(choice.panel, choice.path);
	}
	choice.keeps_all = is_installed_panel(setup, &choice);
	return choice;
}

static bool names_panel(const char *operand)
{
	struct stat status;

	if (!operand)
		return false;
	if (!stat(operand, &status) && !S_ISDIR(status.st_mode))
		return true;
	return !strchr(operand, '=') && !parameter_find(operand, ON_ANY);
}

/* Glass that is wired already keeps its pins, be they safe or not. */
static bool may_have_bare_glass(const struct setup *setup, const struct choice *choice)
{
	const struct controller *old = setup->installed.controller;

	return old ? old->family == FAMILY_BARE : setup->old && (choice->keeps_all || *setup->name);
}

static bool has_parameters(const struct setup *setup)
{
	for (int i = 0; i < setup->num_entries; i++)
		if (*setup->entries[i].parameters &&
		    !strcmp(boot_display_name(setup->entries[i].overlay), setup->name))
			return true;
	return false;
}

static bool is_given(const char *word, const char * const *operands)
{
	for (; *operands; operands++)
		if (parameter_find(*operands, ON_ANY) == parameter_find(word, ON_ANY))
			return true;
	return false;
}

/* Adds those of @candidates that no operand replaces to the *@count @words. */
static void inherit(const char **words, int *count, const char * const *candidates, bool all,
		    const char * const *operands)
{
	for (; *candidates; candidates++)
		if ((all || parameter_is_wiring(*candidates)) && !is_given(*candidates, operands))
			words[(*count)++] = *candidates;
}

struct choice choice_read(const struct setup *setup, const struct arguments *args)
{
	const struct board_type *type = setup->board.type;
	const char * const *operands = args->operand;
	const char *words[ARRAY_SIZE(type->safe_glass) + ARRAY_SIZE(setup->installed.words) +
			  MAX_OPERANDS] = {};
	struct choice choice = names_panel(*operands) ? choose_panel(setup, *operands++) :
							keep_panel(setup);
	struct problem problem;
	int inherited = 0;

	if (has_parameters(setup) && board_depends_on_model(&setup->board, setup->name))
		fail("%s sets this display up under several filters, which setup would merge.\n"
		     "Edit those lines by hand, or take them out.",
		     setup->board.boot_file);

	choice.keeps_all |= args->keep;
	if (!may_have_bare_glass(setup, &choice))
		inherit(words, &inherited, type->safe_glass, true, operands);
	inherit(words, &inherited, (const char * const *)setup->installed.words, choice.keeps_all,
		operands);
	for (int i = 0; operands[i]; i++)
		words[inherited + i] = operands[i];

	if (!settings_parse(&choice.settings, type, choice.panel, words, inherited, &problem))
		fail_usage("%s", problem.text);
	if (settings_value(&choice.settings, "message") &&
	    !(choice.panel && choice.panel->num_digits))
		fail_usage("message: a display with no digits cannot show one");
	return choice;
}

void choice_free(struct choice *choice)
{
	free(choice->panel);
	free(choice->name);
	free(choice->path);
}

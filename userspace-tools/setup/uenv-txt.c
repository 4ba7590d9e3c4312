// SPDX-License-Identifier: GPL-2.0-only
/* BeagleBoard's U-Boot, and its uEnv.txt. */

#include <search.h>
#include <stdlib.h>
#include <string.h>

#include "boot-loader.h"

static int compare_keys(const void *a, const void *b)
{
	return strncmp(a, b, strcspn(a, "=\r\n") + 1);
}

static const char *key_of(const struct boot_line *line)
{
	const char *start = line->start;

	take_word(&start, "\ufeff");
	return start + strspn(start, " \t");
}

static void keep_key(void *key)
{
	(void)key;
}

/* Of the lines for one name, U-Boot keeps the last. */
static void write_meaning(const char *text, FILE *out)
{
	void *last = NULL;

	for (struct boot_line line = { .next = text }; boot_next_line(&line);)
		*(const char **)tsearch(key_of(&line), &last, compare_keys) = key_of(&line);

	for (struct boot_line line = { .next = text }; boot_next_line(&line);)
		if (*(const char **)tfind(key_of(&line), &last, compare_keys) == key_of(&line) &&
		    !strchr("#=", *line.text) && !boot_loads_ours(&line) &&
		    !starts_with(line.text, UBOOT_ENABLE "="))
			fprintf(out, "%s\n", line.text);
	tdestroy(last, keep_key);
}

static bool add_entry(char **text, const char *line_end, const struct boot_entry *entry,
		      struct problem *problem)
{
	/* From the last, as a cape's instructions name the first. Slots 0 to 3 are for EEPROMs. */
	static const char * const slots[] = {
		"dtb_overlay", "uboot_overlay_addr7", "uboot_overlay_addr6", "uboot_overlay_addr5",
		"uboot_overlay_addr4",
	};

	for (size_t i = 0; i < ARRAY_SIZE(slots); i++) {
		char *value = boot_value(*text, slots[i]);
		bool taken = value;

		free(value);
		if (!taken) {
			append_text(text, "%s=" UBOOT_FOLDER "%s.dtbo%s", slots[i], entry->overlay,
				    line_end);
			return true;
		}
	}
	return refuse(problem,
		      "uboot_overlay_addr4 to 7 and dtb_overlay are all taken; free one");
}

static bool add_lines(char **text, const char *line_end, const struct boot_entry *wanted, int count,
		      struct problem *problem)
{
	if (!boot_is_switched_on(*text, UBOOT_ENABLE)) {
		if (boot_others_fill_a_slot(*text))
			return refuse(problem,
				      "it names overlays that U-Boot does not load yet; comment them out, or set "
				      UBOOT_ENABLE "=1");
		append_text(text, UBOOT_ENABLE "=1%s", line_end);
	}

	for (int i = 0; i < count; i++)
		if (!add_entry(text, line_end, &wanted[i], problem))
			return false;
	return true;
}

const struct boot_loader u_boot = {
	.last_line_wins = true,
	.overlay_switch = UBOOT_ENABLE,
	.where_errors_go = "see its console; an old one on the eMMC loads none.",
	.write_meaning = write_meaning,
	.add_lines = add_lines,
};

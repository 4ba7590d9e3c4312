// SPDX-License-Identifier: GPL-2.0-only
/* An overlay made by `seglcd map` shows what the panel's true description shows. */

#include <glob.h>

#include "fixtures.h"
#include "mapped.h"

/* What the chip holds after each of some texts, and then at each level of each icon */
static const char *behaviour(struct rig *rig, const char *node)
{
	static const char * const texts[] = {
		"1.2,3:4.5,6:7.8,9:0.\n9.8:7,6.5:4,", "KMTXZ[]cpq\n2457", "8.,:8.,:8.,:8.,:",
		"-12.3",
	};
	const char *seen = "";
	glob_t icons = {};

	rig_start(rig, node);
	rig_set(rig, "scroll_step_ms", "0");
	for (size_t i = 0; i < ARRAY_SIZE(texts); i++)
		seen = format("%s %s", seen, rig_print(rig, format("\f%s", texts[i])));

	glob(rig_led(rig, ":*", ""), 0, NULL, &icons);
	for (size_t i = 0; i < icons.gl_pathc; i++) {
		char *name = format("%s", strchr(icons.gl_pathv[i], ':') + 1);

		name[strlen(name) - 1] = '\0';
		for (int level = 1; level <= 3 && strcmp(name, ":backlight") != 0; level++)
			seen = format("%s %s", seen, rig_set_led(rig, name, level));
	}
	globfree(&icons);
	return seen;
}

TEST_F_TIMEOUT(display, overlays_show_the_right_text, LONG_TEST)
{
	for (size_t i = 0; i < ARRAY_SIZE(mapped_panels); i++) {
		const char *node = mapped_panels[i].node, *expected = behaviour(RIG, node);

		EXPECT_STREQ(expected, behaviour(RIG, format("mapped-%s", node)))
			TH_LOG("%s", node);
	}
	rig_start(RIG, "mapped-pdc-6x1");
	EXPECT_NIBBLES("afad7ce5c760", rig_show(RIG, "123.456"));
}

TEST_HARNESS_MAIN

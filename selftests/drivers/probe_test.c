// SPDX-License-Identifier: GPL-2.0-only
/* What a probe sends, which properties it takes, and which it refuses. */

#include <glob.h>

#include "fixtures.h"

TEST_F(chip, sets_every_state)
{
	sim_order(RIG, "scramble");
	rig_bind(RIG);

	EXPECT_TRUE(sim_blank(RIG));
	EXPECT_EQ(1, sim_get(RIG, "showing"));
	EXPECT_EQ(variant->clock, sim_get(RIG, "clock"));
	EXPECT_EQ(variant->nibbles == 32 ? 0x29 : 0, sim_get(RIG, "bias"));
	EXPECT_EQ(0, sim_get(RIG, "tone_hz"));
	EXPECT_EQ(0, sim_get(RIG, "test"));
	EXPECT_EQ(0, sim_get(RIG, "timer") | sim_get(RIG, "wdt") | sim_get(RIG, "irq"));
	/* The scrambled chip's time base held IRQ low, which is no expiry. */
	EXPECT_EQ(0, read_number(rig_child(RIG, "watchdog/*/bootstatus")));
}

TEST_F(chip, absent_chip_names_the_wires)
{
	sim_order(RIG, "absent 1");
	EXPECT_EQ(-ENXIO, rig_try_bind(RIG));
	EXPECT_EQ(1, log_count("no chip answers: check the CS, WR, RD and DATA wires"));
}

TEST_F(display, settings_come_from_the_devicetree)
{
	static const struct {
		const char *node, *key;
		int value;
	} cases[] = {
		{ "clone", "bias", 0x29 },
		{ "2-commons-half-bias", "bias", 0x20 },
		{ "3-commons", "bias", 0x25 },
		{ "ht1621-crystal", "clock", 0x14 },
		{ "ht1621-external", "clock", 0x1c },
		{ "ht1622-external", "clock", 0x1c },
		{ "ht1623-crystal", "clock", 0x1c },
	};

	for (size_t i = 0; i < ARRAY_SIZE(cases); i++) {
		rig_start(RIG, cases[i].node);
		EXPECT_EQ(cases[i].value, sim_get(RIG, cases[i].key))
			TH_LOG("%s", cases[i].node);
		EXPECT_TRUE(rig_finish(RIG));
	}
}

TEST_F(display, files_that_do_not_apply_are_absent)
{
	static const char * const files[] = {
		"message", "align", "scroll_step_ms", "map_seg7", "map_seg14", "map_seg16",
		"chip_ram", "timebase_hz", "timebase_count", "overflow", "blink_digits", "shown",
		"blink_marks", "blink_ms", "fold_marks",
	};

	rig_start(RIG, "three-wires");
	for (size_t i = 0; i < ARRAY_SIZE(files); i++)
		EXPECT_FALSE(exists(rig_file(RIG, files[i])));
	EXPECT_STREQ("0", read_text(rig_file(RIG, "num_chars")));
	EXPECT_EQ(NULL, rig_child(RIG, "watchdog"));
	EXPECT_EQ(NULL, rig_child(RIG, "input"));
	EXPECT_NIBBLES("", rig_print(RIG, "\f1.2\b\n\033[LL\033[LC\033[Lk"));

	rig_start(RIG, "mixed");
	for (size_t i = 0; i < ARRAY_SIZE(files); i++)
		EXPECT_TRUE(exists(rig_file(RIG, files[i])));

	rig_start(RIG, "dm8ba10");
	EXPECT_STREQ("10", read_text(rig_file(RIG, "num_chars")));
	EXPECT_FALSE(exists(rig_file(RIG, "map_seg7")));
}

TEST_F(display, inverting_buffers_work_and_are_logged)
{
	rig_start(RIG, "inverted");
	EXPECT_TRUE(random_image_arrives(RIG, 1));
	EXPECT_EQ(1, log_count("cs-gpios is active high"));
	EXPECT_EQ(1, log_count("wr-gpios is active high"));
	EXPECT_EQ(0, log_count("data-gpios"));
}

TEST_F(display, timeout_without_a_watchdog_is_logged)
{
	rig_start(RIG, "timeout-without-irq");
	EXPECT_EQ(1, log_count("timeout-sec: no watchdog without irq-gpios"));
}

/* Why the seglcd command would refuse the node, or NULL */
static const char *verdict(const char *node)
{
	const char *path = format("/verdicts/%s", node);

	/* The kernel's log writes a backslash in another way. */
	return exists(path) ? format("%.*s", (int)strcspn(read_text(path), "\\"), read_text(path)) :
			      NULL;
}

TEST(the_command_refuses_no_good_node)
{
	glob_t refused;

	ASSERT_EQ(0, glob("/verdicts/*", 0, NULL, &refused));
	for (size_t i = 0; i < refused.gl_pathc; i++) {
		EXPECT_TRUE(strstr(refused.gl_pathv[i], "/bad-") ||
			    strstr(refused.gl_pathv[i], "/fuzzed-"))
			TH_LOG("%s", refused.gl_pathv[i]);
	}
	globfree(&refused);
}

TEST_F_TIMEOUT(display, bad_properties_are_named, LONG_TEST)
{
	glob_t nodes;

	ASSERT_EQ(0, glob(DEVICETREE "/bad-*", 0, NULL, &nodes));
	for (size_t i = 0; i < nodes.gl_pathc; i++) {
		const char *path = strrchr(nodes.gl_pathv[i], '/');

		rig_prepare(RIG, path + 1);
		EXPECT_GT(0, rig_try_bind(RIG));
		EXPECT_EQ(1, log_count(format("%s%s", path,
					      read_text(format(DEVICETREE "%s/logs", path)))))
			TH_LOG("%s", path);
		/* Only a running kernel knows whether it can get a line, and how quick that is. */
		if (!log_count("cannot get") && !log_count("too slow"))
			EXPECT_EQ(1, log_count(verdict(path + 1) ?: "the command takes it"))
				TH_LOG("%s: %s", path, verdict(path + 1));
		EXPECT_TRUE(rig_finish(RIG));
	}
	globfree(&nodes);
}

TEST_F_TIMEOUT(display, fuzzed_nodes_work_or_are_named, LONG_TEST)
{
	int bound = 0, refused = 0;

	for (int i = 0; exists(format(DEVICETREE "/fuzzed-%d", i)); i++) {
		rig_prepare(RIG, format("fuzzed-%d", i));
		if (rig_try_bind(RIG)) {
			refused++;
			EXPECT_NE(NULL, verdict(self->rig.node))
				TH_LOG("%s", self->rig.node);
			EXPECT_LE(1, log_count(format(": /%s", self->rig.node)))
				TH_LOG("%s", self->rig.node);
		} else {
			bound++;
			EXPECT_EQ(NULL, verdict(self->rig.node))
				TH_LOG("%s: %s", self->rig.node, verdict(self->rig.node));
			rig_print(RIG, "\f8.8:8,\033[LC\033[LR");
			EXPECT_TRUE(random_image_arrives(RIG, i));
		}
		EXPECT_TRUE(rig_finish(RIG));
	}
	EXPECT_LT(10, bound);
	EXPECT_LT(10, refused);
}

TEST_F(display, glass_at_the_limits_works)
{
	rig_start(RIG, "limits-512");
	EXPECT_STREQ("256", read_text(rig_file(RIG, "num_chars")));
	/* The chip has segments for only so many of them. */
	EXPECT_SHOWS(format("%0146d%110s", 7, ""), rig_show(RIG, format("%0146d", 7)));
}

TEST_F(display, probe_waits_for_its_gpio_controller)
{
	rig_prepare(RIG, "named");
	ASSERT_EQ(0, write_text("/sys/bus/platform/drivers/ht162x-sim/unbind", self->rig.sim));
	EXPECT_EQ(-EAGAIN, rig_try_bind(RIG));
	EXPECT_EQ(0, log_count("cannot get the line"));

	/* Only an automatic probe is tried again. */
	EXPECT_EQ(0, write_text("/sys/bus/platform/drivers_probe", self->rig.node));
	write_text("/sys/bus/platform/drivers_autoprobe", "1");
	EXPECT_EQ(0, write_text("/sys/bus/platform/drivers/ht162x-sim/bind", self->rig.sim));
	sleep_ms(500);
	write_text("/sys/bus/platform/drivers_autoprobe", "0");
	EXPECT_NE(NULL, rig_child(RIG, "seglcd/*"));
	EXPECT_EQ(1, sim_get(RIG, "showing"));
}

TEST_F(display, ten_displays_keep_their_own_images)
{
	static const char * const nodes[] = {
		"ht1620", "ht1621", "ht1622", "ht16220", "ht1623", "ht1625", "ht1626", "ht1627",
		"ht16270", "named",
	};
	unsigned char ram[ARRAY_SIZE(nodes)][MAX_RAM];
	struct rig rigs[ARRAY_SIZE(nodes)];
	int size[ARRAY_SIZE(nodes)];
	__u64 seed = 10;

	for (size_t i = 0; i < ARRAY_SIZE(nodes); i++)
		rig_prepare(&rigs[i], nodes[i]);
	self->rig = rigs[0];
	for (size_t i = 0; i < ARRAY_SIZE(nodes); i++)
		rig_bind(&rigs[i]);
	for (size_t i = 0; i < ARRAY_SIZE(nodes); i++) {
		random_fill(&seed, ram[i], MAX_RAM);
		size[i] = write_bytes(rig_file(&rigs[i], "ram"), ram[i], MAX_RAM);
	}
	for (size_t i = 0; i < ARRAY_SIZE(nodes); i++) {
		rig_sync(&rigs[i]);
		EXPECT_STREQ(to_nibbles(ram[i], size[i]), sim_ram(&rigs[i]));
		EXPECT_TRUE(rig_finish(&rigs[i]));
	}
}

TEST_HARNESS_MAIN

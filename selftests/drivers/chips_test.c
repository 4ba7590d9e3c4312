// SPDX-License-Identifier: GPL-2.0-only
/* Several chips on one set of wires, as one display. */

#include <linux/input.h>

#include "dog.h"
#include "fixtures.h"
#include "optimum.h"

FIXTURE(chips) {
	struct rig rig;
	/* The same display, looked at through each chip's simulator */
	struct rig each[4];
};

FIXTURE_VARIANT(chips) {
	const char *node;
	int count, size;
};

FIXTURE_VARIANT_ADD(chips, two_ht1621) { "two", 2, 16 };
FIXTURE_VARIANT_ADD(chips, four_ht1622) { "four", 4, 32 };

FIXTURE_SETUP(chips)
{
	rig_prepare(RIG, variant->node);
	for (int i = 0; i < variant->count; i++) {
		self->each[i] = self->rig;
		self->each[i].sim[strlen(self->rig.sim) - 1] = (char)('0' + i);
		sim_order(&self->each[i], "absent 0");
		sim_order(&self->each[i], "scramble");
		sim_order(&self->each[i], "reset");
	}
}

FIXTURE_TEARDOWN(chips)
{
	for (int i = 0; i < variant->count; i++)
		EXPECT_TRUE(rig_finish(&self->each[i]));
}

static const char *of_each(const struct rig *each, int count, const char *key)
{
	const char *all = "";

	for (int i = 0; i < count; i++)
		all = format("%s%s", all, sim_text(&each[i], key));
	return all;
}

#define OF_EACH(key)	of_each(self->each, variant->count, key)
#define FIRST_ONLY(value)	format("%s%.*s", value, variant->count - 1, "000")

TEST_F(chips, only_those_that_changed_are_clocked_and_at_the_optimum)
{
	int size = variant->count * variant->size;
	unsigned char ram[MAX_RAM] = {};
	__u64 seed = 4;

	rig_bind(RIG);
	EXPECT_EQ(32 * variant->count, read_number(rig_file(RIG, "num_segs")));
	for (int round = 0; round < 12; round++) {
		long long stretched = read_number(rig_file(RIG, "stretched_frames"));
		const char *before[4];

		for (int n = 0; n <= round * round / 4; n++)
			ram[random_below(&seed, size)] ^= 1 + random_below(&seed, 255);
		for (int i = 0; i < variant->count; i++) {
			before[i] = sim_ram(&self->each[i]);
			ASSERT_EQ(0, sim_get(&self->each[i], "faults"));
			sim_order(&self->each[i], "reset");
		}

		rig_set_ram(RIG, ram, size);
		EXPECT_STREQ(to_nibbles(ram, size), OF_EACH("ram"));
		/* Under sanitizers a tick can stretch a frame, whose repair costs clocks. */
		stretched -= read_number(rig_file(RIG, "stretched_frames"));
		if (stretched && getenv("sanitizers"))
			continue;
		for (int i = 0; i < variant->count; i++)
			EXPECT_EQ(fewest_between(before[i], sim_ram(&self->each[i]), 6, 1),
				  sim_get(&self->each[i], "clocks"));
	}

	sim_order(&self->each[1], "flip 3");
	EXPECT_STREQ(OF_EACH("ram"), rig_read_ram(RIG, "chip_ram"));
}

TEST_F(chips, all_show_but_only_the_first_sounds_and_watches)
{
	const char *all = format("%.*s", variant->count, "1111");
	int beeper, watchdog;

	rig_bind(RIG);
	EXPECT_STREQ(all, OF_EACH("showing"));
	beeper = rig_open_beeper(RIG);
	watchdog = start_watchdog(RIG, 30);
	send_sound(beeper, SND_TONE, 2000);
	rig_set(RIG, "refresh_ms", "100");
	sim_order(&self->each[1], "scramble");
	sleep_ms(250);
	EXPECT_STREQ(FIRST_ONLY("2000"), OF_EACH("tone_hz"));
	EXPECT_STREQ(FIRST_ONLY("1"), OF_EACH("irq"));
	EXPECT_TRUE(sim_blank(&self->each[1]));

	rig_set(RIG, "enable", "0");
	EXPECT_STREQ(FIRST_ONLY("1"), OF_EACH("oscillating"));
	rig_set(RIG, "enable", "1");
	suspend_for(2);
	EXPECT_STREQ(FIRST_ONLY("0"), OF_EACH("active_in_suspend"));
	rig_sync(RIG);
	EXPECT_STREQ(all, OF_EACH("showing"));
	magic_close(watchdog);
	close(beeper);
}

TEST_F(chips, a_missing_one_is_named)
{
	sim_order(&self->each[1], "brownout");
	sim_order(&self->each[1], "absent 1");
	EXPECT_EQ(-ENXIO, rig_try_bind(RIG));
	EXPECT_EQ(1, log_count(format("(chip 2 of %d)", variant->count)));
	sim_order(&self->each[1], "absent 0");
}

TEST_F(display, a_digit_may_span_two)
{
	rig_start(RIG, "two");
	EXPECT_NIBBLES(format("%032d", 6), rig_show(RIG, "4"));
	EXPECT_EQ(0, run("grep -q '^ram 60*$' /sys/kernel/debug/sim-two-1/state"));
}

TEST_HARNESS_MAIN

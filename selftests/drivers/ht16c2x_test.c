// SPDX-License-Identifier: GPL-2.0-only
/* Holtek's chips on I2C, with each number of commons and each wiring of VLCD. */

#include "fixtures.h"
#include "optimum.h"

FIXTURE(holtek) {
	struct rig rig;
	/* The bytes of the ram file, and the first that the chip has */
	int size, first;
};

FIXTURE_VARIANT(holtek) {
	const char *node;
	int segs, commons, bias, voltage;
	/* The bytes before a transfer's data, its address included, and the most data in one */
	int header, most;
};

FIXTURE_VARIANT_ADD(holtek, ht16c21) { "ht16c21", 20, 4, 3, 0x30, 3, 31 };
FIXTURE_VARIANT_ADD(holtek, ht16c21_eight) { "ht16c21-eight", 20, 8, 4, 0x0f, 3, 31 };
FIXTURE_VARIANT_ADD(holtek, ht16c22) { "ht16c22", 44, 4, 2, 0x00, 2, 32 };
FIXTURE_VARIANT_ADD(holtek, ht16c23_by_words) { "ht16c23-words", 56, 4, 4, 0x30, 3, 1 };
FIXTURE_VARIANT_ADD(holtek, ht16c24_eight) { "ht16c24-eight", 72, 8, 5, 0x30, 3, 31 };
FIXTURE_VARIANT_ADD(holtek, switched) { "ht16c2x-switched", 56, 8, 3, 0x00, 3, 31 };

FIXTURE_SETUP(holtek)
{
	self->size = variant->segs * variant->commons / 8;
	self->first = variant->commons - 4;
	rig_prepare(RIG, variant->node);
	sim_order(RIG, "scramble");
	rig_bind(RIG);
}

FIXTURE_TEARDOWN(holtek)
{
	EXPECT_TRUE(rig_finish(RIG));
}

#define EXPECT_SETTINGS() \
	EXPECT_STREQ(format("1 %d %d %d 0", variant->commons, variant->bias, variant->voltage), \
		     settings(RIG))

static const char *settings(const struct rig *rig)
{
	return format("%lld %lld %lld %lld %lld", sim_get(rig, "showing"), sim_get(rig, "commons"),
		      sim_get(rig, "bias"), sim_get(rig, "voltage"),
		      sim_get(rig, "fast_frames") + sim_get(rig, "dirty_starts"));
}

TEST_F(holtek, the_probe_sets_every_state_and_starts_clean)
{
	EXPECT_SETTINGS();
	EXPECT_TRUE(sim_blank(RIG));
	EXPECT_EQ(variant->segs, read_number(rig_file(RIG, "num_segs")));
	EXPECT_EQ(variant->commons, read_number(rig_file(RIG, "num_coms")));
	EXPECT_SHOWS("12.34", rig_show(RIG, "12.34"));
}

TEST_F_TIMEOUT(holtek, images_arrive_in_the_fewest_bytes_and_read_back, LONG_TEST)
{
	unsigned char ram[MAX_RAM] = {};
	__u64 seed = 33;

	for (int i = 0; i < 20; i++) {
		const char *before = sim_ram(RIG);

		random_change(&seed, ram + self->first, 2 * (self->size - self->first), 4, i * i);
		ASSERT_EQ(0, sim_get(RIG, "faults"));
		sim_order(RIG, "reset");
		ASSERT_STREQ(to_nibbles(ram, self->size), rig_set_ram(RIG, ram, self->size));

		/* Where a run is cut at the adapter's limit, a gap may be better left out. */
		EXPECT_GE(fewest_whole_bytes(before, sim_ram(RIG), variant->header, variant->most) +
				  (self->size > variant->most ? variant->header : 0),
			  sim_get(RIG, "bytes"));
	}

	EXPECT_STREQ(sim_ram(RIG), rig_read_ram(RIG, "chip_ram"));
	sim_order(RIG, "flip 9");
	EXPECT_STRNE(rig_read_ram(RIG, "ram"), rig_read_ram(RIG, "chip_ram"));
	EXPECT_STREQ(sim_ram(RIG), rig_read_ram(RIG, "chip_ram"));
}

TEST_F(holtek, bits_of_pins_that_are_commons_go_nowhere)
{
	unsigned char ram[MAX_RAM];

	memset(ram, 0xff, sizeof(ram));
	EXPECT_EQ(2 * self->first, strspn(rig_set_ram(RIG, ram, self->size), "0"));
	EXPECT_STREQ(rig_read_ram(RIG, "ram"), rig_read_ram(RIG, "chip_ram"));
}

TEST_F(holtek, contrast_is_there_where_it_can_work)
{
	ASSERT_EQ(variant->voltage == 0x30, exists(rig_file(RIG, "contrast")));
	if (variant->voltage != 0x30)
		return;

	EXPECT_EQ(15, read_number(rig_file(RIG, "contrast")));
	sim_order(RIG, "reset");
	rig_set(RIG, "contrast", "4");
	EXPECT_EQ(0x3b, sim_get(RIG, "voltage"));
	EXPECT_EQ(1, sim_get(RIG, "frames"));
	EXPECT_EQ(-EINVAL, write_text(rig_file(RIG, "contrast"), "16"));
	EXPECT_EQ(-EINVAL, write_text(rig_file(RIG, "contrast"), "-1"));

	sim_order(RIG, "brownout");
	suspend_for(2);
	EXPECT_EQ(0x3b, sim_get(RIG, "voltage"));
	EXPECT_EQ(4, read_number(rig_file(RIG, "contrast")));
}

TEST_F(holtek, the_glass_never_goes_on_after_a_reset_that_nobody_saw)
{
	rig_show(RIG, "1234");
	rig_set(RIG, "enable", "0");
	EXPECT_EQ(0, sim_get(RIG, "showing"));
	sim_order(RIG, "brownout");
	rig_set(RIG, "enable", "1");
	EXPECT_SHOWS("1234", sim_ram(RIG));
	EXPECT_SETTINGS();
}

TEST_F(holtek, a_suspend_keeps_the_image)
{
	rig_show(RIG, "1234");
	suspend_for(2);
	EXPECT_EQ(0, sim_get(RIG, "active_in_suspend"));
	EXPECT_SHOWS("1234", sim_ram(RIG));
	EXPECT_SETTINGS();

	rig_unbind(RIG);
	rig_bind(RIG);
}

TEST_F_TIMEOUT(holtek, a_refresh_mends_anything_and_does_not_blank, LONG_TEST)
{
	rig_show(RIG, "1234");
	sim_order(RIG, "reset");
	sleep_ms(10200);

	for (int damage = 0; damage < 2; damage++) {
		sim_order(RIG, "%s", damage ? "brownout" : "scramble");
		sleep_ms(10000);
		EXPECT_SHOWS("1234", sim_ram(RIG));
		EXPECT_SETTINGS();
	}
	EXPECT_EQ(0, sim_get(RIG, "mode_changes") | sim_get(RIG, "dirty_starts"));
}

TEST_F(display, the_simulator_objects_to_a_shared_pin_that_is_driven)
{
	rig_start(RIG, "ht16c22-misdescribed");
	EXPECT_LT(0, sim_get(RIG, "shared_pin"));
	sim_order(RIG, "reset");
}

TEST_F(display, a_chip_that_is_away_fails_the_probe_and_the_read)
{
	unsigned char ram[MAX_RAM];

	rig_prepare(RIG, "ht16c21");
	sim_order(RIG, "absent 1");
	EXPECT_EQ(-ENXIO, rig_try_bind(RIG));
	EXPECT_EQ(1, log_count("no chip answers at 0x38"));

	rig_start(RIG, "ht16c21");
	sim_order(RIG, "absent 1");
	EXPECT_EQ(-ENXIO, read_bytes(rig_file(RIG, "chip_ram"), ram, sizeof(ram)));
	sim_order(RIG, "brownout");
	sim_order(RIG, "absent 0");
	sleep_ms(1000);
	EXPECT_EQ(1, sim_get(RIG, "showing"));
	EXPECT_TRUE(sim_blank(RIG));
}

TEST_HARNESS_MAIN

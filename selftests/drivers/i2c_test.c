// SPDX-License-Identifier: GPL-2.0-only
/* NXP's and Rohm's chips, and the class over them, in every mode and on every kind of adapter. */

#include "fixtures.h"
#include "optimum.h"

FIXTURE(mode) {
	struct rig rig;
};

FIXTURE_VARIANT(mode) {
	const char *node;
	int segs, commons, bias;
	/* The address and commands before a transfer's data; 0 where its length is limited */
	int header;
};

FIXTURE_VARIANT_ADD(mode, one_common) { "i2c-static", 40, 1, 3, 3 };
FIXTURE_VARIANT_ADD(mode, two_commons) { "i2c-two", 40, 2, 2, 3 };
FIXTURE_VARIANT_ADD(mode, three_commons) { "i2c-three", 40, 3, 3, 3 };
FIXTURE_VARIANT_ADD(mode, four_commons) { "i2c-four", 40, 4, 3, 3 };
FIXTURE_VARIANT_ADD(mode, rohm) { "i2c-rohm", 20, 4, 2, 2 };
FIXTURE_VARIANT_ADD(mode, pcf8562) { "i2c-pcf8562", 32, 3, 3, 3 };
FIXTURE_VARIANT_ADD(mode, pcf8566) { "i2c-pcf8566", 24, 2, 3, 3 };
FIXTURE_VARIANT_ADD(mode, subaddress) { "i2c-subaddress", 40, 4, 3, 3 };
FIXTURE_VARIANT_ADD(mode, only_smbus) { "i2c-smbus", 40, 4, 3, 3 };
FIXTURE_VARIANT_ADD(mode, only_words) { "i2c-words", 40, 3, 3 };
FIXTURE_VARIANT_ADD(mode, short_writes) { "i2c-short", 20, 4, 3 };
FIXTURE_VARIANT_ADD(mode, switched) { "i2c-switched", 40, 4, 3, 3 };

FIXTURE_SETUP(mode)
{
	rig_prepare(RIG, variant->node);
	sim_order(RIG, "scramble");
	rig_bind(RIG);
}

FIXTURE_TEARDOWN(mode)
{
	if (variant->commons == 3)
		EXPECT_EQ(0, sim_get(RIG, "four_while_lit"));
	EXPECT_TRUE(rig_finish(RIG));
}

TEST_F(mode, the_probe_sets_every_state_and_starts_clean)
{
	EXPECT_TRUE(sim_blank(RIG));
	EXPECT_EQ(1, sim_get(RIG, "showing"));
	EXPECT_EQ(0, sim_get(RIG, "dirty_starts") | sim_get(RIG, "power_saving"));
	EXPECT_EQ(variant->segs == 20 ? 2 : 0, sim_get(RIG, "drive"));
	EXPECT_EQ(variant->commons, sim_get(RIG, "commons"));
	EXPECT_EQ(variant->bias, sim_get(RIG, "bias"));
	EXPECT_EQ(variant->commons, read_number(rig_file(RIG, "num_coms")));
	EXPECT_EQ(variant->segs, strlen(rig_read_ram(RIG, "ram")));
}

TEST_F_TIMEOUT(mode, every_segment_can_be_lit_alone, LONG_TEST)
{
	for (int bit = 0; bit < 4 * variant->segs; bit++) {
		unsigned char ram[20] = {};

		ram[bit / 8] = 1 << bit % 8;
		EXPECT_NIBBLES(bit % 4 < variant->commons ?
			       format("%0*d", bit / 4 + 1, 1 << bit % 4) : "",
			       rig_set_ram(RIG, ram, variant->segs / 2));
		EXPECT_EQ(variant->commons, sim_get(RIG, "commons"));
	}
}

TEST_F_TIMEOUT(mode, images_arrive_in_few_bytes, LONG_TEST)
{
	int size = variant->segs / 2, sent = 0, fewest = 0;
	unsigned char ram[20] = {};
	__u64 seed = 16;

	for (int i = 0; i < 40; i++) {
		const char *before = sim_ram(RIG);

		random_change(&seed, ram, variant->segs, variant->commons, i % 10 * (i % 10));
		ASSERT_EQ(0, sim_get(RIG, "faults"));
		sim_order(RIG, "reset");
		ASSERT_STREQ(to_nibbles(ram, size), rig_set_ram(RIG, ram, size));
		/* A change of the last bit of three commons costs all of RAM. */
		if (variant->commons == 3 &&
		    (strtol(&before[variant->segs - 1], NULL, 16) ^ ram[size - 1] >> 4) & 4) {
			EXPECT_GE(variant->header ? 50 : 100, sim_get(RIG, "bytes"));
			continue;
		}
		sent += (int)sim_get(RIG, "bytes");
		if (variant->header)
			fewest += fewest_i2c_bytes(before, sim_ram(RIG), variant->commons,
						   variant->header);
		if (!strcmp(before, sim_ram(RIG)))
			EXPECT_EQ(0, sim_get(RIG, "frames"));
	}

	TH_LOG("%d bytes, and %d at the least", sent, fewest);
	EXPECT_LE(fewest, sent);
	if (variant->header)
		EXPECT_GE(fewest * (variant->commons == 3 ? 120 : 103), 100 * sent);
}

TEST_F(mode, text_scrolls_blinks_and_spares_the_icons)
{
	const char *bar;

	EXPECT_SHOWS("12.34", rig_show(RIG, "12.34"));
	rig_set(RIG, "align", "right");
	EXPECT_SHOWS("  -5", rig_show(RIG, "-5"));
	EXPECT_SHOWS("HE1P", rig_print(RIG, "\fHELP\b\b1P"));

	rig_set(RIG, "overflow", "scroll");
	rig_set(RIG, "scroll_step_ms", "200");
	EXPECT_SHOWS("1234", rig_show(RIG, "123456"));
	sleep_ms(300);
	EXPECT_SHOWS("2345", sim_ram(RIG));

	rig_show(RIG, "8888");
	rig_set(RIG, "blink_digits", "1-2");
	sleep_ms(750);
	EXPECT_SHOWS("8  8", sim_ram(RIG));
	rig_set(RIG, "blink_digits", "\n");

	rig_show(RIG, "\n");
	bar = rig_set_led(RIG, ":bar", 2);
	EXPECT_FALSE(sim_blank(RIG));
	EXPECT_STREQ(rig_read_ram(RIG, "ram"), bar);
	rig_show(RIG, "8.8.8.8.");
	EXPECT_STREQ(bar, rig_show(RIG, "\n"));
}

TEST_F(mode, enable_and_suspend_keep_the_image)
{
	rig_show(RIG, "1234");
	suspend_for(2);
	EXPECT_EQ(0, sim_get(RIG, "active_in_suspend") | sim_get(RIG, "dirty_starts"));
	EXPECT_EQ(1, sim_get(RIG, "showing"));
	EXPECT_SHOWS("1234", sim_ram(RIG));

	rig_set(RIG, "enable", "0");
	EXPECT_SHOWS("5678", rig_show(RIG, "5678"));
	suspend_for(2);
	EXPECT_EQ(0, sim_get(RIG, "showing"));
	EXPECT_SHOWS("5678", rig_set(RIG, "enable", "1"));
	EXPECT_EQ(1, sim_get(RIG, "showing"));
}

TEST_F_TIMEOUT(mode, a_refresh_mends_anything_and_does_not_blank, LONG_TEST)
{
	rig_show(RIG, "1234");
	sim_order(RIG, "reset");
	sleep_ms(10200);
	EXPECT_LT(0, sim_get(RIG, "frames"));
	EXPECT_EQ(0, sim_get(RIG, "mode_changes"));

	for (int damage = 0; damage < 2; damage++) {
		char *ram;

		sim_order(RIG, "%s", damage ? "brownout" : "scramble");
		sleep_ms(10000);
		ram = format("%s", sim_ram(RIG));
		/* This glass has nothing on the last SEG's COM2, which is not worth a flicker. */
		if (variant->commons == 3 && ram[variant->segs - 1] == '4')
			ram[variant->segs - 1] = '0';
		EXPECT_SHOWS("1234", ram);
		EXPECT_EQ(1, sim_get(RIG, "showing"));
	}
	if (variant->commons == 4)
		EXPECT_EQ(0, sim_get(RIG, "dirty_starts"));
}

TEST_F(display, four_commons_light_no_garbage_when_they_come_back_from_a_brownout)
{
	rig_start(RIG, "i2c-four");
	rig_set(RIG, "refresh_ms", "0");
	sim_order(RIG, "brownout");
	sim_order(RIG, "i2c_errors 1");
	EXPECT_SHOWS("1234", rig_show(RIG, "1234"));
	EXPECT_EQ(1, sim_get(RIG, "showing"));
	EXPECT_EQ(0, sim_get(RIG, "dirty_starts"));
}

TEST_F(display, glass_on_the_last_bit_of_three_commons_works_and_is_refreshed)
{
	rig_start(RIG, "i2c-last-bit");
	sim_order(RIG, "flip 39");
	rig_set(RIG, "refresh_ms", "1000");
	sleep_ms(1200);
	EXPECT_TRUE(sim_blank(RIG));
	EXPECT_NIBBLES(format("%040d", 4), rig_set_led(RIG, ":last", 1));
	EXPECT_EQ(1, sim_get(RIG, "showing"));
	EXPECT_EQ(0, sim_get(RIG, "four_while_lit"));
}

TEST_F(display, the_last_bit_of_three_commons_lights_no_garbage_after_a_brownout)
{
	rig_start(RIG, "i2c-last-bit");
	rig_set(RIG, "refresh_ms", "0");
	sim_order(RIG, "brownout");
	EXPECT_NIBBLES(format("%040d", 4), rig_set_led(RIG, ":last", 1));
	EXPECT_EQ(1, sim_get(RIG, "showing"));
	EXPECT_EQ(0, sim_get(RIG, "dirty_starts"));
}

TEST_F(mode, a_failed_transfer_is_tried_again)
{
	sim_order(RIG, "i2c_errors 2");
	EXPECT_SHOWS("1234", rig_show(RIG, "1234"));
	EXPECT_EQ(0, log_count("cannot"));
	sim_order(RIG, "i2c_errors 2");
}

TEST_F(display, a_chip_that_comes_back_is_set_up_again_unasked)
{
	rig_start(RIG, "i2c-two");
	sim_order(RIG, "absent 1");
	EXPECT_EQ(0, write_text(rig_file(RIG, "message"), "1234"));
	EXPECT_EQ(-ENXIO, rig_try_sync(RIG));
	sim_order(RIG, "brownout");
	sleep_ms(1000);
	sim_order(RIG, "absent 0");
	sleep_ms(1000);
	EXPECT_SHOWS("1234", sim_ram(RIG));
	EXPECT_EQ(1, sim_get(RIG, "showing"));
	EXPECT_EQ(0, rig_try_sync(RIG));
}

TEST_F_TIMEOUT(display, one_that_stays_away_is_logged_once_and_never_given_up, LONG_TEST)
{
	rig_start(RIG, "i2c-four");
	rig_set(RIG, "refresh_ms", "0");
	sleep_ms(6000);
	sim_order(RIG, "absent 1");
	for (long long end = now_ns() + 1200 * MS, i = 0; now_ns() < end; i++)
		flood_ram(RIG, (unsigned int)i);
	sleep_ms(600000);
	EXPECT_EQ(1, log_count("cannot update the glass"));

	sim_order(RIG, "absent 0");
	sleep_ms(1000);
	EXPECT_STREQ(rig_read_ram(RIG, "ram"), sim_ram(RIG));
	EXPECT_EQ(1, log_count("the glass is up to date again"));
}

TEST_F(display, refresh_comes_from_the_devicetree)
{
	rig_start(RIG, "i2c-refreshed");
	EXPECT_STREQ("250", read_text(rig_file(RIG, "refresh_ms")));
}

TEST_F(display, a_failed_resume_reaches_fsync)
{
	rig_start(RIG, "i2c-rohm");
	rig_show(RIG, "1234");
	sim_order(RIG, "absent 1");
	suspend_for(2);
	EXPECT_EQ(1, log_count("cannot switch the glass off"));
	EXPECT_EQ(-ENXIO, rig_try_sync(RIG));
	sim_order(RIG, "absent 0");
	rig_sync(RIG);
	EXPECT_EQ(1, sim_get(RIG, "showing"));
}

TEST_F(display, a_failed_probe_says_why)
{
	rig_prepare(RIG, "i2c-rohm");
	sim_order(RIG, "absent 1");
	EXPECT_EQ(-ENXIO, rig_try_bind(RIG));
	EXPECT_EQ(1, log_count("no chip answers at 0x3e: check SDA"));

	rig_prepare(RIG, "i2c-no-subaddress");
	EXPECT_EQ(-EREMOTEIO, rig_try_bind(RIG));
	EXPECT_EQ(1, log_count("no chip answers at 0x39 with subaddress 0"));

	rig_prepare(RIG, "i2c-too-short");
	EXPECT_EQ(-EOPNOTSUPP, rig_try_bind(RIG));
	EXPECT_EQ(1, log_count("the adapter cannot write"));
}

TEST_HARNESS_MAIN

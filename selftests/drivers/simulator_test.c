// SPDX-License-Identifier: GPL-2.0-only
/* Every check of the simulated chip fires on a wrong waveform, and not on one at the limit. */

#include "fixtures.h"

enum pin { CS, WR, DATA, RD, VDD = 6, VLCD };
#define UNDRIVEN 2

#define ZEROS_32	"00000000000000000000000000000000"
#define CLEAR_HT1621	"[101000000" ZEROS_32 ZEROS_32 ZEROS_32 ZEROS_32 "]"

struct timing {
	int wr_low, wr_high, data_hold, data_setup, rd, cs_setup, cs_hold, cs_high, vdd_off, vdd_on;
};

FIXTURE(waveform) {
	struct rig rig;
};

/*
 * [ and ] are CS, 0 and 1 a bit, r a read clock, z and d release and drive DATA,
 * V, v, L and l switch VDD and VLCD. A time left out is the data sheet's limit.
 */
FIXTURE_VARIANT(waveform) {
	const char *fault;
	const char *wave;
	struct timing timing;
	const char *node;
};

FIXTURE_VARIANT_ADD(waveform, write_at_limits) { NULL, "[1010000001010][1010111111111]" };
FIXTURE_VARIANT_ADD(waveform, read_at_limits) { NULL, "[110011111zrrrr]d" };
FIXTURE_VARIANT_ADD(waveform, hold_at_limit) { NULL, "[101000000]", { .data_hold = 1000 } };
FIXTURE_VARIANT_ADD(waveform, longest_phase) { NULL, "[101000000]", { .wr_low = 125000 } };
FIXTURE_VARIANT_ADD(waveform, lit_in_order) { NULL, CLEAR_HT1621 "[100001010010000000110]" };
FIXTURE_VARIANT_ADD(waveform, power_at_limits) { NULL, "VLlvVL[100]", .node = "switched" };
FIXTURE_VARIANT_ADD(waveform, wr_low_short) { "wr_short", "[100]", { .wr_low = 3339 } };
FIXTURE_VARIANT_ADD(waveform, wr_high_short) { "wr_short", "[100]", { .wr_high = 3339 } };
FIXTURE_VARIANT_ADD(waveform, wr_low_long) { "wr_long", "[100]", { .wr_low = 125001 } };
FIXTURE_VARIANT_ADD(waveform, wr_high_long) { "wr_long", "[100]", { .wr_high = 125001 } };
FIXTURE_VARIANT_ADD(waveform, rd_short) { "rd_short", "[110000000zrrrr]", { .rd = 6669 } };
FIXTURE_VARIANT_ADD(waveform, data_setup) { "data_setup", "[100]", { .data_setup = 59 } };
FIXTURE_VARIANT_ADD(waveform, data_hold) { "data_hold", "[100]", { .data_hold = 999 } };
FIXTURE_VARIANT_ADD(waveform, cs_setup) { "cs_setup", "[100]", { .cs_setup = 499 } };
FIXTURE_VARIANT_ADD(waveform, cs_hold) { "cs_hold", "[100]", { .cs_hold = 999 } };
FIXTURE_VARIANT_ADD(waveform, cs_high) { "cs_high", "[100][100]", { .cs_high = 3999 } };
FIXTURE_VARIANT_ADD(waveform, unknown_mode) { "bad_mode", "[111]" };
FIXTURE_VARIANT_ADD(waveform, rd_in_command) { "bad_mode", "[100zr]" };
FIXTURE_VARIANT_ADD(waveform, test_command) { "undefined_command", "[100111000000]" };
FIXTURE_VARIANT_ADD(waveform, tone_on_ht1622) {
	"undefined_command", "[100000010010]", .node = "ht1622"
};

FIXTURE_VARIANT_ADD(waveform, cut_command) { "cut_command", "[10000000001]" };
FIXTURE_VARIANT_ADD(waveform, cut_write) { "cut_nibble", "[101000000111]" };
FIXTURE_VARIANT_ADD(waveform, cut_read) { "cut_nibble", "[110000000zrrr]" };
FIXTURE_VARIANT_ADD(waveform, write_overrun) { "overrun", "[10101111111111111]" };
FIXTURE_VARIANT_ADD(waveform, read_overrun) { "overrun", "[110011111zrrrrrrrr]" };
FIXTURE_VARIANT_ADD(waveform, data_not_released) { "contention", "[110000000rrrr]" };
FIXTURE_VARIANT_ADD(waveform, data_driven_early) { "contention", "[110000000zrrrrd]" };
FIXTURE_VARIANT_ADD(waveform, ram_not_cleared) { "garbage_shown", "[100001010010000000110]" };
FIXTURE_VARIANT_ADD(waveform, sys_dis_after_bias) {
	"no_bias", CLEAR_HT1621 "[100001010010000000000000000110]"
};

FIXTURE_VARIANT_ADD(waveform, early_frame) {
	"early_frame", "V[100]", { .vdd_on = 999999 }, "switched"
};

FIXTURE_VARIANT_ADD(waveform, short_power_off) {
	"short_power_off", "VvV", { .vdd_off = 19999999 }, "switched"
};

FIXTURE_VARIANT_ADD(waveform, vdd_off_first) { "supply_order", "VLv", .node = "switched" };
FIXTURE_VARIANT_ADD(waveform, back_feed) { "back_feed", "d", .node = "switched" };

static void edge(const struct rig *rig, int delay_ns, enum pin pin, int level)
{
	sim_order(rig, "play %d %d %d", delay_ns, pin, level);
}

static void play_bit(const struct rig *rig, const struct timing *t, bool first, int bit)
{
	int high = first ? t->cs_setup ?: 500 : t->wr_high ?: 3340;
	int low = t->wr_low ?: 3340, setup = t->data_setup ?: 60;

	if (t->data_hold && !first) {
		edge(rig, t->data_hold, DATA, bit);
		high -= t->data_hold;
	}
	edge(rig, high, WR, 0);
	edge(rig, low - setup, DATA, bit);
	edge(rig, setup, WR, 1);
}

static void play_wave(const struct rig *rig, const char *wave, const struct timing *t)
{
	for (const char *p = wave; *p; p++) {
		int previous = p > wave ? (unsigned char)p[-1] : 0;

		if (*p == '[') {
			edge(rig, previous == ']' ? t->cs_high ?: 4000 : t->vdd_on ?: 1000000,
			     CS, 0);
		} else if (*p == ']') {
			edge(rig, t->cs_hold ?: 1000, CS, 1);
		} else if (*p == 'r') {
			edge(rig, t->rd ?: 6670, RD, 0);
			edge(rig, t->rd ?: 6670, RD, 1);
		} else if (*p == 'z' || *p == 'd') {
			edge(rig, 1000, DATA, *p == 'z' ? UNDRIVEN : 1);
		} else if (*p == 'V' || *p == 'v') {
			edge(rig, *p == 'V' ? t->vdd_off ?: 20000000 : 0, VDD, *p == 'V');
		} else if (*p == 'L' || *p == 'l') {
			edge(rig, 0, VLCD, *p == 'L');
		} else {
			play_bit(rig, t, previous == '[', *p - '0');
		}
	}
}

FIXTURE_SETUP(waveform)
{
	rig_prepare(RIG, variant->node ?: "ht1621");
}

static void release_pins(const struct rig *rig)
{
	for (int pin = CS; pin <= RD; pin++)
		edge(rig, 0, pin, UNDRIVEN);
	play_wave(rig, "lv", &(struct timing){});
	/* Let real time pass the waveform's. */
	sleep_ms(100);
}

FIXTURE_TEARDOWN(waveform)
{
	release_pins(RIG);
}

TEST_F(waveform, is_judged)
{
	play_wave(RIG, variant->wave, &variant->timing);
	if (variant->fault)
		EXPECT_LT(0, sim_get(RIG, variant->fault));
	EXPECT_EQ(variant->fault ? sim_get(RIG, variant->fault) : 0,
		  sim_get(RIG, "faults") + sim_get(RIG, "wr_long"));
}

/*
 * The start of a frame that a Clipper Duet's own firmware sent, from the logic
 * analyser's picture in speters/ClipperDuet2N2k. Its last nibble is 0.
 */
TEST_F(display, a_real_products_frame_is_understood)
{
	static const unsigned char frame[] = {
		0xa0, 0x7f, 0xc7, 0xbb, 0xbb, 0x87, 0xff, 0x80, 0x04, 0x00, 0x78, 0x00, 0x7b, 0x87,
		0x80, 0x38, 0x00,
	};
	char wave[8 * sizeof(frame) + 4] = "[";

	for (size_t i = 0; i < 8 * sizeof(frame); i++)
		wave[1 + i] = frame[i / 8] << i % 8 & 0x80 ? '1' : '0';
	memcpy(wave + strlen(wave), "0]", sizeof("0]"));

	rig_prepare(RIG, "clipper-duet");
	play_wave(RIG, wave, &(struct timing){});
	EXPECT_STREQ("ff1feeee0fff000100f000fe0f00e000", sim_ram(RIG));
	release_pins(RIG);
}

TEST_F(chip, starts_with_random_ram)
{
	const char *first = sim_ram(RIG);

	sim_order(RIG, "brownout");
	EXPECT_EQ(variant->nibbles, strlen(first));
	EXPECT_STRNE(first, sim_ram(RIG));
}

TEST_HARNESS_MAIN

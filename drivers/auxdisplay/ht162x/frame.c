// SPDX-License-Identifier: GPL-2.0-only
/* Encoding the words of a frame, and planning the frames of an update. */

#include <linux/math.h>
#include <linux/minmax.h>

#include "frame.h"

/* The data sheets pair 150 kHz with a little over half its period. */
#define HT162X_PHASE_NS_HZ	(HT162X_WR_MIN_3V_NS * HT162X_MAX_3V_HZ)
/* 4 kHz is the maximum itself, and leaves no time for a GPIO call or a divider's rounding. */
#define HT162X_LONGEST_PHASE_NS	(HT162X_WR_MAX_NS - 15000)

/* The length of each half of a WR clock of at most @hz */
u32 ht162x_phase_ns(u32 hz)
{
	return min_t(u32, DIV_ROUND_UP(HT162X_PHASE_NS_HZ, hz), HT162X_LONGEST_PHASE_NS);
}

struct ht162x_word ht162x_mode_word(enum ht162x_mode mode)
{
	return (struct ht162x_word){ mode, HT162X_MODE_BITS };
}

/* A ninth bit follows each command, and is ignored. */
struct ht162x_word ht162x_command_word(u8 command)
{
	return (struct ht162x_word){ command << 1, 9 };
}

struct ht162x_word ht162x_address_word(const struct ht162x_chip *chip, unsigned int address)
{
	return (struct ht162x_word){ address, chip->address_bits };
}

/* Unlike every other word, a nibble goes low bit first. */
struct ht162x_word ht162x_nibble_word(u8 nibble)
{
	struct ht162x_word word = { .len = 4 };

	for (unsigned int i = 0; i < word.len; i++)
		word.bits = word.bits << 1 | (nibble >> i & 1);
	return word;
}

u8 ht162x_get_nibble(const u8 *ram, unsigned int address)
{
	return ram[address / 2] >> (address % 2 * 4) & 0xf;
}

void ht162x_set_nibble(u8 *ram, unsigned int address, u8 nibble)
{
	unsigned int shift = address % 2 * 4;

	ram[address / 2] = (ram[address / 2] & ~(0xf << shift)) | nibble << shift;
}

/*
 * Finds the next frame at or after @from that sends the non-zero nibbles of
 * @stale. Each gap is either resent or paid for with a new header, whatever is
 * done about the others, so taking the cheaper way at each gap is optimal.
 */
bool ht162x_next_run(const struct ht162x_chip *chip, const u8 *stale, unsigned int from,
		     struct ht162x_run *run)
{
	unsigned int longest_gap = (HT162X_MODE_BITS + chip->address_bits) / 4;
	unsigned int nibbles = ht162x_nibbles(chip);

	while (from < nibbles && !ht162x_get_nibble(stale, from))
		from++;
	if (from >= nibbles)
		return false;

	run->start = from;
	run->end = from + 1;
	for (unsigned int i = run->end; i < nibbles && i - run->end <= longest_gap; i++)
		if (ht162x_get_nibble(stale, i))
			run->end = i + 1;
	return true;
}

/*
 * Finds the next frame for a bus that sends whole bytes. On every chip three
 * bytes hold the preamble, the header and one whole nibble, and each further
 * byte two more nibbles. What a gap costs then depends on where the frame began,
 * so the cheapest way is worked out backward.
 */
bool ht162x_next_byte_run(const struct ht162x_chip *chip, const u8 *stale, unsigned int from,
			  struct ht162x_run *run)
{
	/* The bytes that the rest takes from a nibble on, with no frame open and with one */
	unsigned int closed = 0, open[2] = {}, ends[2];
	unsigned int end = ht162x_nibbles(chip);

	while (from < end && !ht162x_get_nibble(stale, from))
		from++;
	while (from < end && !ht162x_get_nibble(stale, end - 1))
		end--;
	if (from >= end)
		return false;

	/* Where an open frame had best end, for an even and an odd nibble */
	ends[0] = end;
	ends[1] = end;
	for (unsigned int i = end - 1; i > from; i--) {
		if (ht162x_get_nibble(stale, i))
			closed = 3 + open[(i + 1) % 2];

		if (closed < 1 + open[i % 2]) {
			open[i % 2] = closed;
			ends[i % 2] = i;
		} else {
			open[i % 2]++;
		}
	}

	run->start = from;
	run->end = ends[(from + 1) % 2];
	return true;
}

/*
 * What fills a write of @run up to a byte: the image's own next bits, and after
 * the last address those of the first. No sheet says whether the chip stores a
 * nibble that is cut short, or whether its address wraps; this is right anyway.
 */
struct ht162x_word ht162x_padding_word(const struct ht162x_chip *chip, const u8 *ram,
				       struct ht162x_run run)
{
	unsigned int sent = HT162X_MODE_BITS + chip->address_bits + 4 * (run.end - run.start);
	struct ht162x_word word = { .len = -sent % 8 };

	for (unsigned int i = run.end; i < run.end + 2; i++) {
		u8 nibble = ht162x_get_nibble(ram, i % ht162x_nibbles(chip));

		word.bits = word.bits << 4 | ht162x_nibble_word(nibble).bits;
	}
	word.bits >>= 8 - word.len;
	return word;
}

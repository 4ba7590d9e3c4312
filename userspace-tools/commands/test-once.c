// SPDX-License-Identifier: GPL-2.0-only
/* test --once: three pictures for a production line, each compared with the chip's RAM. */

#include <stdlib.h>
#include <string.h>

#include "commands.h"
#include "lib/interrupts.h"
#include "open.h"

/* Neighbouring SEGs, and neighbouring COMs, differ in both patterns, so a short shows. */
static const char * const pictures[] = { "all segments", "every other segment", "the others" };

static struct image make_picture(struct image image, int number)
{
	image_clear(&image);
	for (int seg = 0; seg < image.segs; seg++)
		for (int com = 0; com < image.coms; com++)
			image_set(&image, PAIR(seg, com), !number || (seg + com + number) % 2);
	return image;
}

/* Prints the first pair that the chip has wrong, and returns how many it has. */
static int report_differences(const struct image *sent, const struct image *chip)
{
	int count = 0;

	for (int seg = 0; seg < sent->segs; seg++) {
		for (int com = 0; com < sent->coms; com++) {
			bool lit = image_get(chip, PAIR(seg, com));

			if (lit != image_get(sent, PAIR(seg, com)) && !count++)
				printf("  SEG %d COM %d is %s in the chip\n", seg, com,
				       lit ? "on" : "off");
		}
	}
	return count;
}

void test_once(const struct arguments *args)
{
	struct target target = open_target(args);
	bool readable = target_can_read(&target), going = true;
	int differences = 0;
	struct saved_messages messages = target_save_messages(&target);

	catch_interrupts();
	for (int i = 0; i < ARRAY_SIZE(pictures) && going; i++) {
		struct image picture = make_picture(target.image, i), chip;

		puts(pictures[i]);
		target_show(&target, &picture);
		if (readable) {
			chip = target_read_chip(&target);
			differences += report_differences(&picture, &chip);
		}
		fflush(stdout);
		going = pause_ms(args->hold_ms);
	}

	target_restore(&target, &messages);

	if (!going)
		fail("interrupted");
	if (differences)
		fail("FAILED: bits that the chip's RAM has wrong: %d", differences);
	puts(readable ? "The chip's RAM held all three. Only the eye can judge the glass." :
			"The chip is not wired to be read, so only the eye can judge.");
}

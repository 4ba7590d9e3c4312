// SPDX-License-Identifier: GPL-2.0-only
/* test: all segments, and then each in turn. */

#include <string.h>

#include "commands.h"
#include "lib/interrupts.h"
#include "open.h"

#define ALL_ON_DELAYS	5

static bool show_for(const struct target *target, const struct image *image, int ms)
{
	target_show(target, image);
	fflush(stdout);
	return pause_ms(ms);
}

static void test_each_segment(const struct arguments *args)
{
	int delay = args->delay_ms;
	struct target target = open_target(args);
	struct saved_messages messages = target_save_messages(&target);
	struct image image = target.image;
	bool going;

	catch_interrupts();
	puts("all segments");
	memset(image.ram, 0xff, sizeof(image.ram));
	going = show_for(&target, &image, ALL_ON_DELAYS * delay);

	for (int seg = 0; seg < image.segs; seg++) {
		for (int com = 0; com < image.coms && going; com++) {
			printf("SEG %d COM %d\n", seg, com);
			image_clear(&image);
			image_set(&image, PAIR(seg, com), true);
			going = show_for(&target, &image, delay);
		}
	}

	/* What was read from a chip on pins may be its power-on garbage. */
	if (target.pins)
		image_clear(&target.image);
	target_restore(&target, &messages);
	if (!going)
		fail("interrupted");
}

void cmd_test(const struct arguments *args)
{
	if (args->once && args->given & OPTION(OPT_DELAY))
		fail_usage("--once takes --hold, and not --delay");
	if (!args->once && args->given & OPTION(OPT_HOLD))
		fail_usage("--hold needs --once");

	if (args->once)
		test_once(args);
	else
		test_each_segment(args);
}

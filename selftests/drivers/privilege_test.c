// SPDX-License-Identifier: GPL-2.0-only
/* An unprivileged user changes nothing, and no input floods the log. */

#include <ftw.h>

#include "fixtures.h"

#define NOBODY	65534

static int files_seen, files_writable;

static int try_file(const char *path, const struct stat *status, int type, struct FTW *ftw)
{
	char byte;

	if (type != FTW_F)
		return 0;

	files_seen++;
	read_bytes(path, &byte, 1);
	if (!access(path, W_OK)) {
		printf("# %s is writable\n", path);
		files_writable++;
	}
	return 0;
}

static int try_everything(const struct rig *rig)
{
	if (setgid(NOBODY) || setuid(NOBODY))
		fatal("cannot drop privileges: %m");

	nftw(format("/sys/devices/platform/%s", rig->node), try_file, 16, FTW_PHYS);
	nftw("/sys/module/ht162x/parameters", try_file, 16, FTW_PHYS);
	try_file(rig_device(rig), NULL, FTW_F, NULL);
	try_file(rig_child_node(rig, BEEPER), NULL, FTW_F, NULL);
	try_file(rig_child_node(rig, WATCHDOG), NULL, FTW_F, NULL);
	return files_seen < 30 || files_writable;
}

TEST_F(display, nobody_can_write_or_use_the_wire)
{
	int status = -1;

	rig_start(RIG, "mixed");
	sim_order(RIG, "reset");
	if (!fork())
		_exit(try_everything(RIG));
	wait(&status);
	EXPECT_EQ(0, status);
	EXPECT_EQ(0, sim_get(RIG, "frames"));
}

TEST_F(display, bad_input_cannot_flood_the_log)
{
	static const char * const files[] = {
		"message", "map_seg7", "map_seg14", "map_seg16", "align", "enable", "refresh_ms",
		"scroll_step_ms", "timebase_hz", "overflow", "blink_digits", "blink_ms",
	};
	static unsigned char junk[4096];
	__u64 seed = 8;

	rig_start(RIG, "mixed");
	for (int i = 0; i < 100; i++) {
		random_fill(&seed, junk, 64);
		for (size_t j = 0; j < ARRAY_SIZE(files); j++)
			write_bytes(rig_file(RIG, files[j]), junk, i % 2 ? 65 : sizeof(junk));
		write_text(rig_file(RIG, "message"), "1\n2\n3");
		write_bytes(rig_device(RIG), junk, 64);
	}
	/* Bursts of at most ten, five seconds apart */
	EXPECT_GE(20, log_count("seglcd seglcd"));
}

TEST_HARNESS_MAIN

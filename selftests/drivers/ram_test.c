// SPDX-License-Identifier: GPL-2.0-only
/* The ram, chip_ram and enable files, on every chip. */

#include <glob.h>
#include <sys/stat.h>

#include "fixtures.h"

TEST_F(chip, images_arrive_and_read_back)
{
	struct stat status;

	rig_bind(RIG);
	ASSERT_EQ(0, stat(rig_file(RIG, "ram"), &status));
	EXPECT_EQ(variant->nibbles / 2, status.st_size);

	for (int seed = 0; seed < 3; seed++) {
		EXPECT_TRUE(random_image_arrives(RIG, seed));
		EXPECT_STREQ(sim_ram(RIG), rig_read_ram(RIG, "ram"));
	}
}

TEST_F(chip, ram_takes_any_offset_but_not_past_the_end)
{
	int last = variant->nibbles / 2 - 1, fd;
	unsigned char byte = 0;

	rig_bind(RIG);
	fd = must_open(rig_file(RIG, "ram"), O_RDWR);
	EXPECT_EQ(1, pwrite(fd, "\x21", 1, 1));
	EXPECT_EQ(1, pwrite(fd, "\x84", 1, last));
	EXPECT_EQ(-1, pwrite(fd, "\xff", 1, last + 1));
	EXPECT_EQ(EFBIG, errno);
	EXPECT_EQ(1, pread(fd, &byte, 1, last));
	EXPECT_EQ(0x84, byte);
	close(fd);

	rig_sync(RIG);
	EXPECT_STREQ(format("0012%0*d", variant->nibbles - 4, 48), sim_ram(RIG));
}

TEST_F(chip, chip_ram_comes_from_the_chip)
{
	unsigned char byte = 0;
	int fd;

	rig_bind(RIG);
	/* No sync: the read itself must send what is pending. */
	flood_ram(RIG, 1);
	flood_ram(RIG, 2);
	EXPECT_STREQ(rig_read_ram(RIG, "ram"), rig_read_ram(RIG, "chip_ram"));

	sim_order(RIG, "flip %d", variant->nibbles - 1);
	EXPECT_STREQ(sim_ram(RIG), rig_read_ram(RIG, "chip_ram"));
	EXPECT_STRNE(sim_ram(RIG), rig_read_ram(RIG, "ram"));

	fd = must_open(rig_file(RIG, "chip_ram"), O_RDONLY);
	EXPECT_EQ(1, pread(fd, &byte, 1, 3));
	EXPECT_STREQ(format("%.2s", sim_ram(RIG) + 6), to_nibbles(&byte, 1));
	close(fd);
}

TEST_F(chip, enable_blanks_the_glass_and_keeps_ram)
{
	rig_bind(RIG);
	ASSERT_TRUE(random_image_arrives(RIG, 1));

	EXPECT_STREQ(rig_read_ram(RIG, "ram"), rig_set(RIG, "enable", "0\n"));
	EXPECT_STREQ("0", read_text(rig_file(RIG, "enable")));
	EXPECT_EQ(0, sim_get(RIG, "oscillating"));
	EXPECT_TRUE(random_image_arrives(RIG, 2));
	EXPECT_EQ(0, sim_get(RIG, "showing"));

	/* A BIAS that does not follow the last SYS DIS counts as a fault. */
	EXPECT_STREQ(rig_read_ram(RIG, "ram"), rig_set(RIG, "enable", "1\n"));
	EXPECT_EQ(1, sim_get(RIG, "showing"));
	EXPECT_EQ(-EINVAL, write_text(rig_file(RIG, "enable"), "maybe"));
}

TEST_F(display, empty_writes_do_nothing)
{
	glob_t files;

	rig_start(RIG, "mixed");
	rig_show(RIG, "1234\n56");
	sim_order(RIG, "reset");

	ASSERT_EQ(0, glob(rig_file(RIG, "[a-t]*"), 0, NULL, &files));
	for (size_t i = 0; i < files.gl_pathc; i++)
		EXPECT_GE(0, write_bytes(files.gl_pathv[i], "", 0));
	globfree(&files);
	EXPECT_EQ(0, write_bytes(rig_device(RIG), "", 0));

	rig_sync(RIG);
	EXPECT_EQ(0, sim_get(RIG, "frames"));
	EXPECT_STREQ("1234\n56", read_text(rig_file(RIG, "message")));
}

TEST_HARNESS_MAIN

// SPDX-License-Identifier: GPL-2.0-only
/* What is written to the chip's RAM has to arrive. */

#include <errno.h>
#include <fcntl.h>
#include <stdio.h>
#include <string.h>
#include <unistd.h>

#include "board.h"

#define UPDATES		100
/* An icon's trigger may change the image between two reads. */
#define TRIES		5

static bool show(const struct display *display, const unsigned char *ram)
{
	char node[64];
	bool shown;
	int fd;

	snprintf(node, sizeof(node), "/dev/%s", display->name);
	fd = open(node, O_WRONLY | O_CLOEXEC);
	if (fd < 0)
		return false;

	shown = write_bytes("ram", ram, display->ram_size) > 0 && !fsync(fd);
	close(fd);
	return shown;
}

static unsigned int nibble(const unsigned char *ram, size_t address)
{
	return ram[address / 2] >> address % 2 * 4 & 0xf;
}

static void set_nibble(unsigned char *ram, size_t address, size_t value)
{
	ram[address / 2] ^= (nibble(ram, address) ^ (value & 0xf)) << address % 2 * 4;
}

static enum verdict compare(struct display *display, const char *after)
{
	unsigned char ram[MAX_RAM] = {}, chip[MAX_RAM] = {};
	size_t address = 0;

	for (int i = 0; i < TRIES; i++) {
		if (read_bytes("chip_ram", chip, sizeof(chip)) < 0 ||
		    read_bytes("ram", ram, sizeof(ram)) < 0)
			return conclude(display, FAILED, "cannot read the RAM: %m");
		if (!memcmp(ram, chip, sizeof(ram)))
			return PASSED;
	}

	while (nibble(ram, address) == nibble(chip, address))
		address++;
	return conclude(display, FAILED, "after %s, address %zu holds %x and not %x", after,
			address, nibble(chip, address), nibble(ram, address));
}

enum verdict test_updates(struct display *display)
{
	unsigned char ram[MAX_RAM];

	for (int fill = 0xff; fill >= 0; fill -= 0x55) {
		memset(ram, fill, sizeof(ram));
		if (!show(display, ram))
			return conclude(display, FAILED, "an update failed: %m");
	}
	return conclude(display, PASSED, "the bus took %zu bytes", display->ram_size);
}

/* Two addresses differ in one of these, so a RAM that is smaller than declared shows. */
static size_t pattern(int number, size_t address)
{
	size_t value = number & 2 ? address >> 4 : address;

	return number & 1 ? ~value : value;
}

enum verdict test_read_back(struct display *display)
{
	size_t nibbles = 2 * display->ram_size;
	unsigned char ram[MAX_RAM] = {};

	if (!exists("chip_ram"))
		return conclude(display, SKIPPED, "the chip is not wired to be read");

	for (int number = 0; number < 4; number++) {
		for (size_t address = 0; address < nibbles; address++)
			set_nibble(ram, address, pattern(number, address));
		if (!show(display, ram))
			return conclude(display, FAILED, "an update failed: %m");
		if (compare(display, "a whole image") == FAILED)
			return FAILED;
	}

	/* The driver sends only what changed, so each of these frames names its own address. */
	for (size_t address = nibbles; address--;) {
		set_nibble(ram, address, nibble(ram, address) ^ (1 + address % 15));
		if (!show(display, ram))
			return conclude(display, FAILED, "an update failed: %m");
	}
	if (compare(display, "a write to each address") == FAILED)
		return FAILED;
	return conclude(display, PASSED, "all %zu addresses hold what was written", nibbles);
}

/* Interrupts stretch a few frames on any board. It is a fault if most are, or if one does harm. */
enum verdict test_stretching(struct display *display)
{
	long before = read_number("stretched_frames"), stretched;
	unsigned char ram[MAX_RAM] = {};

	if (!exists("stretched_frames") || exists("device/of_node/reg"))
		return conclude(display, SKIPPED, "only an HT162x on GPIOs is timed by the driver");

	for (size_t i = 0; i < UPDATES; i++) {
		for (size_t j = 0; j < 4; j++)
			ram[(4 * i + j) % display->ram_size] += 0x35;
		if (!show(display, ram))
			return conclude(display, FAILED, "an update failed: %m");
	}

	stretched = read_number("stretched_frames") - before;
	if (exists("chip_ram") && compare(display, "many updates") == FAILED)
		return FAILED;
	return conclude(display, 2 * stretched < UPDATES ? PASSED : FAILED,
			"%ld stretched frames in %d updates", stretched, UPDATES);
}

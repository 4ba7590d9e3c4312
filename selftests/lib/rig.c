// SPDX-License-Identifier: GPL-2.0-only

#include <errno.h>
#include <fcntl.h>
#include <linux/input.h>
#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "random.h"
#include "rig.h"

static bool is_bare_glass(const struct rig *rig)
{
	return !strcmp(rig->driver, "seglcd-gpio");
}

bool rig_is_on(const struct rig *rig, const char *bus)
{
	return !strcmp(rig->bus, bus);
}

const char *rig_driver_file(const struct rig *rig, const char *file)
{
	return format("/sys/bus/%s/drivers/%s/%s", rig->bus, rig->driver, file);
}

void rig_find(struct rig *rig, const char *node)
{
	const char *compatible = read_text(format(DEVICETREE "/%s/compatible", node));
	const char *child = first_match(format(DEVICETREE "/%s/lcd@*", node)), *device = NULL;

	if (!strcmp(compatible, "seglcd,i2c-sim")) {
		const char *chip = read_text(format("%s/compatible", child));

		*rig = (struct rig){ .bus = "i2c" };
		rig->driver = strstr(chip, "c2") ? "ht16c2x" : "pcf8576";
		device = first_match(format("/sys/devices/platform/%s/i2c-*/*-003?", node));
	} else if (child) {
		*rig = (struct rig){ .bus = "spi", .driver = "ht162x" };
		device = first_match(format("/sys/devices/platform/%s/spi_master/*/spi*.0", node));
	} else {
		*rig = (struct rig){ .bus = "platform" };
		rig->driver = strcmp(compatible, "gpio-segment-lcd") ? "ht162x" : "seglcd-gpio";
	}

	snprintf(rig->node, sizeof(rig->node), "%s", node);
	snprintf(rig->path, sizeof(rig->path), "%s", child ?: format(DEVICETREE "/%s", node));
	snprintf(rig->device, sizeof(rig->device), "%s", device ? strrchr(device, '/') + 1 : node);
	snprintf(rig->sim, sizeof(rig->sim), "%s",
		 read_text(format(DEVICETREE "/%s/sim", node)) + 1);
}

/* A test that failed may have left some. */
static void unbind_all(void)
{
	const char *device;

	while ((device = first_match("/sys/class/seglcd/*/device"))) {
		char *path = realpath(device, NULL);

		if (!path || write_text(format("%s/driver/unbind", path), strrchr(path, '/') + 1))
			fatal("cannot unbind %s", device);
		free(path);
	}
}

void rig_prepare(struct rig *rig, const char *node)
{
	static const char * const orders[] = {
		"oscillator_hz 32768", "five_volt 0", "fragile 0", "absent 0", "deaf 0",
		"access_us 0", "wake_us 0", "irq_wire 0", "crosstalk_us 0", "stall_us 0",
		"stray_bits 0", "wraps 0", "spi_errors 0", "spi_shared 0", "stall_any_pin 0",
		"spi_late_idle 0", "spin_us 0", "write_errors 0", "stall 0 0 0", "brownout", NULL
	};
	static const char * const i2c_orders[] = { "absent 0", "i2c_errors 0", "brownout", NULL };

	unbind_all();
	rig_find(rig, node);
	for (const char * const *order = rig_is_on(rig, "i2c") ? i2c_orders : orders;
	     *order && !is_bare_glass(rig); order++)
		sim_order(rig, "%s", *order);
	sim_order(rig, "reset");
	log_mark();
}

int rig_try_bind(struct rig *rig)
{
	int ret = write_text(rig_driver_file(rig, "bind"), rig->device);
	const char *display = rig_child(rig, "seglcd/*");

	if (display)
		snprintf(rig->name, sizeof(rig->name), "%s", strrchr(display, '/') + 1);
	return ret;
}

void rig_bind(struct rig *rig)
{
	int ret = rig_try_bind(rig);

	if (ret)
		fatal("bind %s: %s", rig->node, strerror(-ret));
}

void rig_unbind(struct rig *rig)
{
	if (write_text(rig_driver_file(rig, "unbind"), rig->device))
		fatal("cannot unbind %s", rig->node);
}

void rig_start(struct rig *rig, const char *node)
{
	rig_prepare(rig, node);
	rig_bind(rig);
}

static const char *sim_state(const struct rig *rig)
{
	return read_text(format("/sys/kernel/debug/%s/state", rig->sim));
}

bool rig_finish(struct rig *rig)
{
	char *state;

	if (rig_child(rig, "driver"))
		rig_unbind(rig);
	if (is_bare_glass(rig) ? !sim_get(rig, "live") :
				 !sim_get(rig, "faults") && !sim_get(rig, "active"))
		return true;

	state = format("%s", sim_state(rig));
	for (char *p = state; (p = strchr(p, '\n'));)
		*p = ',';
	printf("# %s: %s\n", rig->sim, state);
	return false;
}

const char *rig_file(const struct rig *rig, const char *file)
{
	return format("/sys/class/seglcd/%s/%s", rig->name, file);
}

const char *rig_device(const struct rig *rig)
{
	return format("/dev/%s", rig->name);
}

const char *rig_led(const struct rig *rig, const char *name, const char *file)
{
	return format("/sys/class/leds/%s:%s/%s", rig->name, name, file);
}

const char *rig_child(const struct rig *rig, const char *pattern)
{
	return first_match(format("/sys/bus/%s/devices/%s/%s", rig->bus, rig->device, pattern));
}

const char *rig_child_node(const struct rig *rig, const char *pattern)
{
	const char *path = rig_child(rig, pattern);

	if (!path)
		return "/dev/absent";
	return format("/dev%s%s", strstr(path, "/event") ? "/input" : "", strrchr(path, '/'));
}

const char *rig_read_ram(const struct rig *rig, const char *file)
{
	unsigned char ram[2 * MAX_RAM];
	int size = read_bytes(rig_file(rig, file), ram, sizeof(ram));

	if (size < 0)
		fatal("%s: %s", file, strerror(-size));
	return to_nibbles(ram, size);
}

int rig_try_sync(const struct rig *rig)
{
	int fd = must_open(rig_device(rig), O_WRONLY), ret = fsync(fd) ? -errno : 0;

	close(fd);
	return ret;
}

void rig_sync(const struct rig *rig)
{
	int ret = rig_try_sync(rig);

	if (ret)
		fatal("fsync: %s", strerror(-ret));

	/* Simulated glass judges by whole frames, and takes 100 ms to fade. */
	if (is_bare_glass(rig))
		sleep_ms(110);
}

static const char *write_and_look(const struct rig *rig, const char *path, const void *bytes,
				  size_t size)
{
	int ret = write_bytes(path, bytes, size);

	if (ret != (int)size)
		fatal("%s: %s", path, ret < 0 ? strerror(-ret) : "short write");
	rig_sync(rig);
	return sim_ram(rig);
}

const char *rig_set(const struct rig *rig, const char *file, const char *text)
{
	return write_and_look(rig, rig_file(rig, file), text, strlen(text));
}

const char *rig_set_ram(const struct rig *rig, const unsigned char *ram, size_t size)
{
	return write_and_look(rig, rig_file(rig, "ram"), ram, size);
}

const char *rig_set_led(const struct rig *rig, const char *name, unsigned int brightness)
{
	const char *text = format("%u", brightness);

	if (write_text(rig_led(rig, name, "brightness"), text))
		fatal("cannot set LED %s", name);
	/* Newer kernels pass a brightness of 0 through a work item. */
	sleep_ms(1);
	rig_sync(rig);
	return sim_ram(rig);
}

const char *rig_show(const struct rig *rig, const char *message)
{
	return rig_set(rig, "message", message);
}

const char *rig_print(const struct rig *rig, const char *text)
{
	return write_and_look(rig, rig_device(rig), text, strlen(text));
}

void flood_ram(const void *rig, unsigned int count)
{
	unsigned char ram[MAX_RAM];
	__u64 seed = count;

	random_fill(&seed, ram, sizeof(ram));
	write_bytes(rig_file(rig, "ram"), ram, sizeof(ram));
	sleep_ms(3);
}

void flood_message(const void *rig, unsigned int count)
{
	write_text(rig_file(rig, "message"), format("%06u", count * 111119 % 1000000));
	usleep(500);
}

int send_sound(int fd, int code, int value)
{
	struct input_event event = { .type = EV_SND, .code = code, .value = value };

	return write(fd, &event, sizeof(event)) == sizeof(event) ? 0 : -1;
}

int rig_open_beeper(const struct rig *rig)
{
	return must_open(rig_child_node(rig, BEEPER), O_WRONLY);
}

long long tone_after(const struct rig *rig, int fd, int code, int value)
{
	if (send_sound(fd, code, value))
		fatal("cannot send a sound: %m");
	sleep_ms(100);
	return sim_get(rig, "tone_hz");
}

void sim_order(const struct rig *rig, const char *fmt, ...)
{
	char order[64];
	va_list args;

	va_start(args, fmt);
	vsnprintf(order, sizeof(order), fmt, args);
	va_end(args);
	if (write_text(format("/sys/kernel/debug/%s/control", rig->sim), order))
		fatal("%s refused '%s'", rig->sim, order);
}

const char *sim_text(const struct rig *rig, const char *key)
{
	size_t len = strlen(key);

	for (const char *line = sim_state(rig); line; line = strchr(line, '\n')) {
		line += *line == '\n';
		if (!strncmp(line, key, len) && line[len] == ' ')
			return format("%.*s", (int)strcspn(line + len + 1, "\n"), line + len + 1);
	}
	fatal("%s has no '%s'", rig->sim, key);
}

long long sim_get(const struct rig *rig, const char *key)
{
	return strtoll(sim_text(rig, key), NULL, 10);
}

const char *sim_ram(const struct rig *rig)
{
	return sim_text(rig, "ram");
}

int sim_count_changes(const struct rig *rig, int ms)
{
	char last[2 * MAX_RAM + 1] = "";
	int changes = -1;

	for (long long end = now_ns() + ms * (SECOND / 1000); now_ns() < end;) {
		const char *ram = sim_ram(rig);

		changes += strcmp(last, ram) != 0;
		snprintf(last, sizeof(last), "%s", ram);
		sleep_ms(20);
	}
	return changes;
}

bool sim_blank(const struct rig *rig)
{
	const char *ram = sim_ram(rig);

	return !ram[strspn(ram, "0")];
}

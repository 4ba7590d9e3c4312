// SPDX-License-Identifier: GPL-2.0-only
/* Clocks, times and processor use, in guest time. */

#include <fcntl.h>
#include <linux/input.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "optimum.h"
#include "random.h"
#include "rig.h"
#include "share.h"

#define IRQOFF	"/sys/module/irqoff_probe/parameters/longest_ns"

static const struct {
	const char *node;
	int address_bits;
} chips[] = {
	{ "ht1620", 6 }, { "ht1621", 6 }, { "ht1622", 6 }, { "ht16220", 6 }, { "ht1623", 7 },
	{ "ht1625", 7 }, { "ht1626", 8 }, { "ht1627", 8 }, { "ht16270", 8 }, { "named", 6 },
};

#define NUM_CHIPS	9
#define NUM_DISPLAYS	10

static struct rig rig;

static void settle(const struct rig *display)
{
	sleep_ms(50);
	sim_order(display, "reset");
}

static void bench_text(void)
{
	static const char * const texts[] = { "123456", "123457", "123457" };
	long long clocks[3], optimum[3], delay[3];

	rig_start(&rig, "pdc-6x1");
	rig_show(&rig, "000000");
	for (int i = 0; i < 3; i++) {
		int fd = must_open(rig_file(&rig, "message"), O_WRONLY);
		const char *before = sim_ram(&rig);
		long long start;

		settle(&rig);
		start = now_ns();
		dprintf(fd, "%s", texts[i]);
		sleep_ms(10);
		close(fd);
		clocks[i] = sim_get(&rig, "clocks");
		optimum[i] = fewest_between(before, sim_ram(&rig), 6, 1);
		delay[i] = (sim_get(&rig, "last_ns") - start) / 1000;
	}

	printf("WR clocks on pdc-6x1      000000 to 123456  then 123457  123457 again\n");
	printf("%-26s%16lld%13lld%14lld\n", "seglcd", clocks[0], clocks[1], clocks[2]);
	printf("%-26s%16lld%13lld%14lld\n", "optimum", optimum[0], optimum[1], optimum[2]);
	puts("Quoted, from a recording of each driver's pins:\n"
	     "valerionew/ht1621-7-seg                102          102           102\n"
	     "rm-hull/luma.lcd                        57           57            57\n"
	     "snakeye/ht1621                         156           26             0\n"
	     "petrkr/SegLCDLib                       153          153           153");
	printf("\nwrite() to the last edge: %lld us for six digits, %lld us for one\n",
	       delay[0], delay[1]);
}

static long long least_ns(const struct rig *display)
{
	long long frames = sim_get(display, "frames");

	return (2 * sim_get(display, "clocks") - frames) * 3340 + frames * (500 + 1000) +
	       (frames - 1) * 4000;
}

static long long unheard_image_ns(size_t size)
{
	unsigned char ram[MAX_RAM] = {};

	rig_set_ram(&rig, ram, size);
	memset(ram, 0x5a, size);
	settle(&rig);
	sim_order(&rig, "deaf 1");
	rig_set_ram(&rig, ram, size);
	sim_order(&rig, "deaf 0");
	return sim_get(&rig, "last_ns") - sim_get(&rig, "first_ns");
}

static void bench_chip(int chip)
{
	long long clocks = 0, optimum = 0, wire_ns = 0, limit_ns = 0, whole_limit_ns = 0;
	unsigned char ram[MAX_RAM];
	__u64 seed = 1;
	size_t size;

	rig_start(&rig, chips[chip].node);
	size = strlen(sim_ram(&rig)) / 2;
	memset(ram, 0x5a, size);

	/* A whole image, then ten that each change a random eighth of the bytes */
	for (int i = 0; i <= 10; i++) {
		const char *before = sim_ram(&rig);

		for (size_t n = 0; i && n < size / 8; n++)
			ram[random_below(&seed, size)] ^= 1 + random_below(&seed, 255);
		settle(&rig);
		optimum += fewest_between(before, rig_set_ram(&rig, ram, size),
					  chips[chip].address_bits, 1);
		clocks += sim_get(&rig, "clocks");
		wire_ns += sim_get(&rig, "last_ns") - sim_get(&rig, "first_ns");
		limit_ns += least_ns(&rig);
		if (!i) {
			whole_limit_ns = limit_ns;
			printf("%-8s%8lld%10lld%8.3f", chips[chip].node, wire_ns / 1000,
			       limit_ns / 1000, (double)wire_ns / (double)limit_ns);
		}
	}
	printf("%13.3f%10lld%9lld%8.3f\n", (double)unheard_image_ns(size) / (double)whole_limit_ns,
	       clocks, optimum, (double)wire_ns / (double)limit_ns);
}

static long long longest_masked_us(void)
{
	long long ns;

	if (run("insmod /modules/irqoff-probe.ko"))
		fatal("cannot load the probe");
	sleep_ms(5);
	write_text(IRQOFF, "0");
	sleep_ms(200);
	ns = read_number(IRQOFF);
	run("rmmod irqoff_probe");
	return (ns + 999) / 1000;
}

static void bench_floods(void)
{
	long long start, idle_us;
	pid_t flood;

	rig_start(&rig, "pdc-6x1");
	settle(&rig);
	start = now_ns();
	flood = repeat_in_child(flood_message, &rig);
	sleep_ms(2000);
	stop_child(flood);
	printf("\nWire busy under a flood of text on pdc-6x1: %.2f %%\n",
	       100.0 * (double)sim_get(&rig, "busy_ns") / (double)(now_ns() - start));

	settle(&rig);
	sleep_ms(100000);
	printf("Wire busy with the refresh alone: %.3f %%\n",
	       (double)sim_get(&rig, "busy_ns") / SECOND);

	rig_start(&rig, "ht1627");
	idle_us = longest_masked_us();
	settle(&rig);
	flood = repeat_in_child(flood_ram, &rig);
	printf("Interrupts off for at most %lld us in a flood on the ht1627, %lld us idle\n",
	       longest_masked_us(), idle_us);
	stop_child(flood);
	printf("Edges made with interrupts off: %lld\n", sim_get(&rig, "masked_edges"));
}

static long long update_together_us(struct rig *rigs, int count, int fill)
{
	long long start, end = 0;
	unsigned char ram[16];

	memset(ram, fill, sizeof(ram));
	sleep_ms(50);
	start = now_ns();
	for (int i = 0; i < count; i++)
		write_bytes(rig_file(&rigs[i], "ram"), ram, sizeof(ram));
	sleep_ms(100);
	for (int i = 0; i < count; i++)
		if (end < sim_get(&rigs[i], "last_ns"))
			end = sim_get(&rigs[i], "last_ns");
	return (end - start) / 1000;
}

static void bench_scale(void)
{
	struct rig rigs[NUM_DISPLAYS];

	for (int i = 0; i < NUM_DISPLAYS; i++)
		rig_prepare(&rigs[i], chips[i].node);
	for (int i = 0; i < NUM_DISPLAYS; i++)
		rig_bind(&rigs[i]);
	printf("\n16 bytes to one display: %lld us\n", update_together_us(rigs, 1, 0x5a));
	printf("16 bytes to each of ten: %lld us\n", update_together_us(rigs, NUM_DISPLAYS, 0xa5));

	for (int digits = 73; digits <= 146; digits *= 2) {
		const char *text = format("%0*d", digits, 0);
		long long start;

		rig_start(&rig, format("digits-%d", digits));
		settle(&rig);
		start = now_ns();
		rig_show(&rig, text);
		printf("%d digits on an ht1627, write() to the last edge: %lld us\n", digits,
		       (sim_get(&rig, "last_ns") - start) / 1000);
	}
}

static void bench_share(void)
{
	static const int counts[] = { 1, 3, HEAVY_DISPLAYS };
	struct rig rigs[HEAVY_DISPLAYS];

	printf("\nLeft of the processor by HT1627s at 50 kHz, refreshed without a pause\n");
	for (size_t i = 0; i < ARRAY_SIZE(counts); i++) {
		start_heavy_displays(rigs, counts[i]);
		printf("%2d: %lld %%\n", counts[i], own_share(1000));
	}

	printf("Left by a flood on i2c-gpio: a PCF85176 at 10 kHz, %lld %%\n",
	       share_beside(&spinning_buses[0], &(long long){ 0 }));
	printf("an HT16C23 and an HT16C24 at 100 kHz, %lld %%\n",
	       share_beside(&spinning_buses[1], &(long long){ 0 }));
}

static long long placing_us(int len, bool number)
{
	char *text = format("%0*d", len, 2);
	int fd = must_open(rig_file(&rig, "message"), O_WRONLY);
	long long best = SECOND;

	memset(text, '1', len - 1);
	/* A unit that no digit takes makes every rounding fail late, with its space and without. */
	if (number) {
		text[1] = '.';
		text[len - 2] = ' ';
		text[len - 1] = 'C';
	}
	for (int i = 0; i < 3; i++) {
		long long start;

		sleep_ms(50);
		start = now_ns();
		if (write(fd, text, len) != len)
			fatal("message: %m");
		if (best > now_ns() - start)
			best = now_ns() - start;
	}
	close(fd);
	return best / 1000;
}

static void bench_placing(void)
{
	static const int lengths[] = { 16, 32, 64, 128, 1024, 2048, 4095 };

	printf("\nwrite() of a line that fits nowhere, us\n%-17s", "characters");
	for (size_t i = 0; i < ARRAY_SIZE(lengths); i++)
		printf("%7d", lengths[i]);
	for (int digits = 64; digits <= 256; digits *= 2) {
		rig_start(&rig, format("worst-%d", digits));
		for (int number = 0; number <= 1; number++) {
			printf("\n%3d digits%-7s", digits, number ? ", unit" : "");
			for (size_t i = 0; i < ARRAY_SIZE(lengths); i++)
				printf("%7lld", placing_us(lengths[i], number));
		}
	}
	putchar('\n');
}

/* What is left for a task that wants the whole processor, interrupts and all */
static long long time_fixed_work(void)
{
	long long start = now_ns();

	do_work(8000000);
	return now_ns() - start;
}

/* How much longer a write and 20 ms of work take if the write changes the image */
static double update_cost_us(const char *node, const char *file, const char * const contents[2])
{
	long long total[2] = {};
	int fd;

	rig_start(&rig, node);
	sim_order(&rig, "deaf 1");
	fd = must_open(rig_file(&rig, file), O_WRONLY);
	for (int i = 0; i < 22; i++) {
		const char *bytes = contents[i / 2 % 2];
		long long start = now_ns();

		if (pwrite(fd, bytes, strlen(bytes), 0) < 0)
			fatal("%s: %m", file);
		do_work(300000);
		total[i % 2] += i < 2 ? 0 : now_ns() - start;
	}
	close(fd);
	sim_order(&rig, "deaf 0");
	return (double)(total[0] - total[1]) / 10 / 1000;
}

static void compare_buses(const char *what, const char *gpio, const char *spi, const char *file,
			  const char * const contents[2])
{
	double on_gpios = update_cost_us(gpio, file, contents);
	double on_spi = update_cost_us(spi, file, contents);

	printf("%-34s%8.0f%8.0f   1/%.1f\n", what, on_gpios, on_spi, on_gpios / on_spi);
}

static void bench_processor_time(void)
{
	char images[2][MAX_RAM + 1] = {};

	memset(images[0], 0x5a, MAX_RAM);
	memset(images[1], 0xa5, MAX_RAM);
	printf("\n%-34s%8s%8s   (the simulator apart)\n", "Processor time of an update, us",
	       "GPIOs", "SPI");
	compare_buses("six digits", "pdc-three-wires", "spi-pdc-6x1", "message",
		      (const char *[]){ "123456", "000000" });
	compare_buses("a whole ht1627", "ht1627", "spi-ht1627", "ram",
		      (const char *[]){ images[0], images[1] });
}

static void bench_tone(void)
{
	int fd;

	rig_start(&rig, "ht1621");
	fd = rig_open_beeper(&rig);
	printf("WR clocks of a tone on an ht1621:");
	for (int hz = 2000; hz >= 0; hz -= 2000) {
		settle(&rig);
		send_sound(fd, SND_TONE, hz);
		sleep_ms(10);
		printf(" %lld to %s", sim_get(&rig, "clocks"), hz ? "start," : "stop\n");
	}
	close(fd);
}

static void hog(const void *real_time, unsigned int count)
{
	if (real_time)
		become_real_time(10);
	spin_ms(5);
	if (real_time)
		sleep_ms(2);
}

static void report_glass(const char *condition, bool changing)
{
	sim_order(&rig, "reset 2000");
	sleep_ms(2010);
	printf("%-34s%8.1f%8.4f", condition, (double)sim_get(&rig, "frames") / 2,
	       (double)sim_get(&rig, "dc_ppm") / 10000);
	if (!changing)
		printf("%9.3f", (double)sim_get(&rig, "on_rms_ppm") /
				(double)sim_get(&rig, "off_rms_ppm"));
	putchar('\n');
}

static void report_glass_conditions(const char *load)
{
	pid_t flood;

	rig_show(&rig, "12.34");
	report_glass(format("%s, steady", load), false);
	flood = repeat_in_child(flood_ram, &rig);
	report_glass(format("%s, changing", load), true);
	stop_child(flood);
}

static void bench_glass(void)
{
	long long unbound, blank, scanning;
	pid_t hogs[3];

	rig_prepare(&rig, "example-4x8");
	unbound = time_fixed_work();
	rig_bind(&rig);
	blank = time_fixed_work();
	rig_show(&rig, "12.34");
	scanning = time_fixed_work();
	printf("\nBare 4 by 8 glass at 60 Hz, share of a core: %.2f %% showing, %.2f %% blank\n",
	       100 - 100.0 * (double)unbound / (double)scanning,
	       100 - 100.0 * (double)unbound / (double)blank);

	printf("%-34s%8s%8s%9s\n", "", "Hz", "DC %", "on/off");
	report_glass_conditions("idle");
	for (int i = 0; i < 3; i++)
		hogs[i] = repeat_in_child(hog, i ? NULL : "real time");
	report_glass_conditions("three busy tasks");
	for (int i = 0; i < 3; i++)
		stop_child(hogs[i]);

	rig_start(&rig, "glass-250hz");
	rig_set(&rig, "ram", "\x5a\x5a\x5a\x5a");
	report_glass("idle, steady, at 250 Hz", false);
}

static void bench_i2c(void)
{
	static const struct {
		const char *node;
		int segs, commons, header;
		/* For a chip that takes whole bytes, the most in one transfer */
		int most;
	} modes[] = {
		{ "i2c-static", 40, 1, 3 }, { "i2c-two", 40, 2, 3 }, { "i2c-three", 40, 3, 3 },
		{ "i2c-four", 40, 4, 3 }, { "i2c-rohm", 20, 4, 2 },
		{ "ht16c21", 20, 4, 3, 31 }, { "ht16c22", 44, 4, 2, 32 },
		{ "ht16c24-eight", 144, 4, 3, 31 },
	};

	printf("\n%-24s%14s%22s\n", "I2C bytes, and optimum", "one digit", "40 random changes");
	for (size_t m = 0; m < ARRAY_SIZE(modes); m++) {
		long long sent[2] = {}, fewest[2] = {};
		unsigned char ram[MAX_RAM] = {};
		__u64 seed = 16;

		rig_start(&rig, modes[m].node);
		rig_show(&rig, "1234");
		for (int i = -1; i < 40; i++) {
			const char *before = i ? sim_ram(&rig) : rig_show(&rig, "\n");

			sim_order(&rig, "reset");
			if (i < 0) {
				rig_show(&rig, "1235");
			} else {
				random_change(&seed, ram, modes[m].segs, modes[m].commons,
					      1 + i % 20);
				rig_set_ram(&rig, ram, modes[m].segs / 2);
			}
			sent[i >= 0] += sim_get(&rig, "bytes");
			fewest[i >= 0] +=
				modes[m].most ? fewest_whole_bytes(before, sim_ram(&rig),
								   modes[m].header, modes[m].most) :
						fewest_i2c_bytes(before, sim_ram(&rig),
								 modes[m].commons, modes[m].header);
		}
		printf("%-24s%9lld%5lld%16lld%6lld\n", modes[m].node, sent[0], fewest[0], sent[1],
		       fewest[1]);
	}
}

int main(void)
{
	setvbuf(stdout, NULL, _IOLBF, 0);
	bench_text();
	bench_tone();
	bench_processor_time();
	printf("\n%39s%35s\n", "a whole image", "and ten partial ones");
	puts("chip     wire us  least us   ratio  without sim    clocks  optimum   ratio");
	for (int chip = 0; chip < NUM_CHIPS; chip++)
		bench_chip(chip);
	bench_i2c();
	bench_floods();
	bench_scale();
	bench_share();
	bench_placing();
	bench_glass();
	return 0;
}

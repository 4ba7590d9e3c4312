// SPDX-License-Identifier: GPL-2.0-only
/* The kernel memory that a bound display holds. Needs slub_debug=F. */

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "rig.h"

#define MAX_DISPLAYS	10

struct usage {
	long long kmalloc, sysfs;
};

/* What is too large for a slab is whole pages, which only the totals show. */
static struct usage read_usage(void)
{
	struct usage usage = {};
	const char *vmstat;
	char line[256];
	FILE *slabs;

	for (int i = 0; i < 2; i++) {
		write_text("/proc/sys/vm/drop_caches", "2");
		sleep_ms(11000);
	}
	write_text("/proc/sys/vm/stat_refresh", "1");
	vmstat = read_text("/proc/vmstat");
	for (const char *p = vmstat; (p = strstr(p, "nr_slab_")); p++)
		usage.kmalloc += 4096 * strtoll(strchr(p, ' '), NULL, 10);

	slabs = fopen("/proc/slabinfo", "r");
	if (!slabs)
		fatal("/proc/slabinfo: %m");
	while (fgets(line, sizeof(line), slabs)) {
		char *p = line + strcspn(line, " "), *slabdata = strstr(line, "slabdata");
		long long field[5];

		for (int i = 0; i < 5; i++)
			field[i] = strtoll(p, &p, 10);
		if (!field[2] || !slabdata)
			continue;

		strtoll(slabdata + strlen("slabdata"), &p, 10);
		usage.kmalloc -= 4096 * field[4] * strtoll(p, NULL, 10);
		if (!strncmp(line, "kmalloc", 7))
			usage.kmalloc += field[0] * field[2];
		if (!strncmp(line, "kernfs_node", 11))
			usage.sysfs += field[0] * field[2];
	}
	fclose(slabs);
	return usage;
}

static struct usage freed_by_unbind(const char *nodes)
{
	struct rig rigs[MAX_DISPLAYS];
	char *rest = format("%s", nodes);
	struct usage bound, unbound;
	int count = 0;

	while (rest)
		rig_prepare(&rigs[count++], strsep(&rest, " "));
	for (int i = 0; i < count; i++)
		rig_bind(&rigs[i]);
	bound = read_usage();
	for (int i = 0; i < count; i++)
		rig_unbind(&rigs[i]);
	unbound = read_usage();
	return (struct usage){ bound.kmalloc - unbound.kmalloc, bound.sysfs - unbound.sysfs };
}

static int by_kmalloc(const void *a, const void *b)
{
	return (int)(((const struct usage *)a)->kmalloc - ((const struct usage *)b)->kmalloc);
}

/* The median, as kernel threads come and go meanwhile */
static void report(const char *what, const char *nodes)
{
	struct usage runs[3];

	for (int i = 0; i < 3; i++)
		runs[i] = freed_by_unbind(nodes);
	qsort(runs, 3, sizeof(runs[0]), by_kmalloc);
	printf("%-52s%9.1f%13.1f\n", what, (double)runs[1].kmalloc / 1024,
	       (double)runs[1].sysfs / 1024);
}

int main(void)
{
	printf("\n%-52s%9s%13s\n", "KiB freed by an unbind", "kmalloc", "sysfs nodes");
	report("ht1621, three wires, no map", "three-wires");
	report("pdc-6x1, three wires", "pdc-three-wires");
	report("bare 4 by 8 glass", "example-4x8");
	report("ht1627, 73 digits", "digits-73");
	report("ht1627, 146 digits", "digits-146");
	report("ht1621, no map, with watchdog, beeper and backlight", "ht1621");
	report("nine like that, and one on three wires",
	       "ht1620 ht1621 ht1622 ht16220 ht1623 ht1625 ht1626 ht1627 ht16270 named");
	return 0;
}

/* SPDX-License-Identifier: GPL-2.0-only */
/* The panels that map_test maps and mapped_test checks. */
#ifndef SELFTESTS_MAPPED_H
#define SELFTESTS_MAPPED_H

/* Scattered glass can take more answers than its chip has segments. */
static const struct {
	const char *node;
	int most_answers;
} mapped_panels[] = {
	{ "pdc-6x1", 40 }, { "clock4-degree", 40 }, { "sonoff-elite", 64 }, { "dm8ba10", 80 },
	{ "example-calculator", 128 }, { "clipper-duet", 90 }, { "random-0", 192 },
	{ "random-1", 384 }, { "random-9", 192 }, { "random-12", 192 },
};

#endif

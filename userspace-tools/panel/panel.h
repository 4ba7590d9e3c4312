/* SPDX-License-Identifier: GPL-2.0-only */
/* A description of a glass: which <SEG COM> pair is which segment. */
#ifndef SEGLCD_PANEL_H
#define SEGLCD_PANEL_H

#include <stdio.h>

#include "controller.h"
#include "lib/util.h"
#include "seglcd/layout.h"

/* No display is larger than one of several HT162x. */
#define MAX_SEGS	HT162X_MAX_SEGS
#define MAX_COMS	HT162X_MAX_COMS
#define MAX_PAIRS	(MAX_SEGS * MAX_COMS)
/* With the display's name it has to fit the kernel's 64 bytes for an LED. */
#define MAX_ICON_NAME	48

/* A <SEG COM> pair is one number. */
#define PAIR(seg, com)	((seg) * MAX_COMS + (com))
#define SEG_OF(pair)	((pair) / MAX_COMS)
#define COM_OF(pair)	((pair) % MAX_COMS)
#define NO_PAIR		(-1)

/* The size of a controller, and an image for it in the layout of the ram file */
struct image {
	int segs, coms;
	/* The bits that each SEG takes, which may be more than there are COMs */
	int stride;
	u8 ram[MAX_PAIRS / 8];
};

size_t image_size(const struct image *image);
bool image_get(const struct image *image, int pair);
void image_set(struct image *image, int pair, bool on);
void image_clear(struct image *image);

/* The parts of a digit. From PART_A1 on they belong to 14 and 16 segments only. */
enum part {
	PART_A, PART_B, PART_C, PART_D, PART_E, PART_F, PART_G,
	PART_A1, PART_A2, PART_D1, PART_D2, PART_G1, PART_G2,
	PART_H, PART_I, PART_J, PART_K, PART_L, PART_M,
	PART_DOT, PART_COMMA, PART_COLON,
	NUM_PARTS
};

#define NUM_SEGMENT_PARTS	PART_DOT

extern const char * const part_names[NUM_PARTS];
extern const char * const mark_properties[SEGLCD_NUM_MARKS];

/* Only a mark has more than one pair. */
struct digit {
	short pairs[NUM_PARTS][SEGLCD_MAX_MARK_PAIRS];
	u8 count[NUM_PARTS];
	/* 7, 14 or 16, or 0 for the fewest that its parts allow */
	int num_segments;
	struct seglcd_shapes shapes;
};

/* Stands for the level of an icon that is to blink */
#define BLINKING	(-1)

enum icon_kind {
	/* Level n lights its first n pairs. */
	ICON_BARS,
	/* Its pairs light together, and may be other icons' too. */
	ICON_SYMBOL,
	/* Level n lights its nth pair alone. */
	ICON_POINTER,
};

struct icon {
	char name[MAX_ICON_NAME + 1];
	short pairs[SEGLCD_MAX_ICON_PAIRS];
	int count;
	enum icon_kind kind;
	/* It is on at the probe. */
	bool lit;
};

/* A glass. All zeros is an empty one, and with no rows all digits are in one. */
struct panel {
	/* NULL unless the panel names one */
	const struct controller *controller;
	/* How it wants an HT162x to drive it: 0, 0 and empty where it does not say */
	int commons, bias;
	char clock[16];
	/* The text that it starts with */
	char message[SEGLCD_MAX_MESSAGE + 1];
	struct seglcd_shapes shapes;
	struct digit digits[SEGLCD_MAX_DIGITS];
	int num_digits;
	/* While it is described: the sign or half digit in front of each digit */
	struct digit leads[SEGLCD_MAX_DIGITS];
	int rows[SEGLCD_MAX_DIGITS];
	int num_rows;
	struct icon icons[SEGLCD_MAX_ICONS];
	int num_icons;
};

enum part undivided_part(enum part part);
/* The parts of a digit of 7, 14 or 16 segments, in the binding's order */
const enum part *segment_order(int num_segments);
int digit_num_segments(const struct digit *digit);
/* The pair that lights @part, or the bar that it is half of; else NO_PAIR */
int digit_pair(const struct digit *digit, enum part part);
bool digit_is_empty(const struct digit *digit);
bool part_is_lit(const struct digit *digit, enum part part, const struct image *image);
void digit_add(struct digit *digit, enum part part, int pair);

/* How many levels @icon has, and whether @image shows the one at @index */
int icon_levels(const struct icon *icon);
bool icon_is_lit(const struct icon *icon, int index, const struct image *image);
/* Lights @icon at @level, and switches nothing off. */
void icon_set(const struct icon *icon, int level, struct image *image);

struct icon *panel_find_icon(struct panel *panel, const char *name);
/* An image just large enough for @panel, with all of it lit or none */
struct image panel_image(const struct panel *panel, bool lit);
/* Says how many rows, digits and icons there are, with no line end. */
void panel_describe(const struct panel *panel, FILE *out);
/* Inserts each sign or half digit of @leads among the digits. */
bool panel_insert_leads(struct panel *panel, struct problem *problem);
/* Divides the digits into rows, by a list such as "4,4". */
bool panel_set_rows(struct panel *panel, const char *list, struct problem *problem);

/* rotate.c */
/* Turns the glass upside down. Counts in *@lost the marks that cannot be used that way up. */
bool panel_rotate(struct panel *panel, int *lost, struct problem *problem);
/* Turns the glass, tells the user what is lost, and fails if it cannot be turned. */
void panel_rotate_or_fail(struct panel *panel);
/* svg.c */
void panel_draw_svg(const struct panel *panel, const struct image *image, FILE *out);
/* ascii.c */
void panel_draw(const struct panel *panel, const struct image *image, FILE *out);

#endif

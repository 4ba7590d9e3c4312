// SPDX-License-Identifier: GPL-2.0-only
/* Glass that is mounted upside down. */

#include <stdlib.h>
#include <string.h>

#include "text.h"

/* The segments that change places in half a turn. The middle bar stays where it is. */
static const enum part opposites[][2] = {
	{ PART_A, PART_D }, { PART_B, PART_E }, { PART_C, PART_F }, { PART_G, PART_G },
	{ PART_A1, PART_D2 }, { PART_A2, PART_D1 }, { PART_G1, PART_G2 },
	{ PART_H, PART_M }, { PART_I, PART_L }, { PART_J, PART_K },
};

static void copy_part(struct digit *to, enum part to_part, const struct digit *from, enum part part)
{
	for (int i = 0; i < from->count[part]; i++)
		digit_add(to, to_part, from->pairs[part][i]);
}

static bool has_shapes(const struct seglcd_shapes *shapes)
{
	static const struct seglcd_shapes none;

	return memcmp(shapes->given, none.given, sizeof(none.given));
}

/* A colon that has a place of its own in the row, with no segments */
static bool is_lone_colon(const struct digit *digit)
{
	for (int part = 0; part < NUM_SEGMENT_PARTS; part++)
		if (digit->count[part])
			return false;
	return digit->count[PART_COLON];
}

static struct digit turned_segments(const struct digit *digit)
{
	struct digit turned = { .num_segments = digit->num_segments };

	for (size_t i = 0; i < ARRAY_SIZE(opposites); i++) {
		copy_part(&turned, opposites[i][0], digit, opposites[i][1]);
		if (opposites[i][0] != opposites[i][1])
			copy_part(&turned, opposites[i][1], digit, opposites[i][0]);
	}
	return turned;
}

static bool can_turn(const struct panel *panel, struct problem *problem)
{
	if (!panel->num_digits)
		return refuse(problem, "it has no digits");

	for (int i = 0; i < panel->num_digits; i++) {
		const struct digit *digit = &panel->digits[i];
		struct digit turned = turned_segments(digit);

		if (has_shapes(&panel->shapes) || has_shapes(&digit->shapes))
			return refuse(problem, "its glyphs are drawn for one way up");
		if (!is_lone_colon(digit) &&
		    !(digit_is_full(panel, digit) && digit_is_full(panel, &turned)))
			return refuse(problem, "digit %d cannot show every figure both ways up",
				      i + 1);
	}
	return true;
}

static bool starts_row(const struct panel *panel, int digit)
{
	int first = 0;

	for (int y = 0; y < panel->num_rows && first < digit; y++)
		first += panel->rows[y];
	return digit == first || digit == panel->num_digits;
}

bool panel_rotate(struct panel *panel, int *lost, struct problem *problem)
{
	int count = panel->num_digits;
	struct digit *turned;

	if (!can_turn(panel, problem))
		return false;

	*lost = 0;
	turned = allocate(count, sizeof(*turned));
	for (int i = 0; i < count; i++)
		turned[count - 1 - i] = turned_segments(&panel->digits[i]);

	for (int i = 0; i < count; i++) {
		const struct digit *digit = &panel->digits[i];

		*lost += !!digit->count[PART_DOT] + !!digit->count[PART_COMMA];
		/* A colon belongs to the digit on its left, which was the one on its right. */
		if (is_lone_colon(digit))
			copy_part(&turned[count - 1 - i], PART_COLON, digit, PART_COLON);
		else if (!starts_row(panel, i + 1) && !is_lone_colon(digit + 1))
			copy_part(&turned[count - 2 - i], PART_COLON, digit, PART_COLON);
		else
			*lost += !!digit->count[PART_COLON];
	}
	memcpy(panel->digits, turned, count * sizeof(*turned));
	free(turned);

	for (int top = 0, bottom = panel->num_rows - 1; top < bottom; top++, bottom--) {
		int width = panel->rows[top];

		panel->rows[top] = panel->rows[bottom];
		panel->rows[bottom] = width;
	}
	return true;
}

void panel_rotate_or_fail(struct panel *panel)
{
	struct problem problem;
	int lost;

	if (!panel_rotate(panel, &lost, &problem))
		fail("this glass cannot be turned upside down: %s", problem.text);
	if (lost)
		warn_user("upside down, points and commas are at the top, so %d mark%s left out",
			  lost, lost == 1 ? " is" : "s are");
}

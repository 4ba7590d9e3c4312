// SPDX-License-Identifier: GPL-2.0-only

#include <string.h>

#include "apply-label.h"

/* Checks that @name can take another pair, and counts it in *@fresh if it is new. */
static bool icon_has_room(const char *name, enum icon_kind kind, bool repeats, struct panel *panel,
			  int *fresh, struct problem *problem)
{
	const struct icon *icon = panel_find_icon(panel, name);

	if (icon && (icon->kind != kind || (kind == ICON_BARS && !repeats) ||
		     icon->count == SEGLCD_MAX_ICON_PAIRS))
		return refuse(problem, "duplicate: icon '%s' is already SEG%d COM%d", name,
			      SEG_OF(icon->pairs[0]), COM_OF(icon->pairs[0]));
	if (!icon && panel->num_icons + ++*fresh > SEGLCD_MAX_ICONS)
		return refuse(problem, "a glass can have at most %d icons", SEGLCD_MAX_ICONS);
	return true;
}

static void add_to_icon(const char *name, enum icon_kind kind, int pair, struct panel *panel)
{
	struct icon *icon = panel_find_icon(panel, name);

	if (!icon) {
		icon = &panel->icons[panel->num_icons++];
		snprintf(icon->name, sizeof(icon->name), "%.*s", MAX_ICON_NAME, name);
		icon->kind = kind;
	}
	if (!icon->count || icon->pairs[icon->count - 1] != pair)
		icon->pairs[icon->count++] = (short)pair;
}

static bool add_icons(const struct label *label, int pair, bool repeats, struct panel *panel,
		      struct problem *problem)
{
	char name[MAX_ICON_NAME + 1];
	int fresh = 0;

	if (label->kind != LABEL_SYMBOL) {
		enum icon_kind kind = label->kind == LABEL_POINTER ? ICON_POINTER : ICON_BARS;

		if (!icon_has_room(label->name, kind, repeats, panel, &fresh, problem))
			return false;
		add_to_icon(label->name, kind, pair, panel);
		return true;
	}

	for (const char *names = label->name; names && take_symbol(&names, name);)
		if (!icon_has_room(name, ICON_SYMBOL, repeats, panel, &fresh, problem))
			return false;
	for (const char *names = label->name; names && take_symbol(&names, name);)
		add_to_icon(name, ICON_SYMBOL, pair, panel);
	return true;
}

/* Returns a part of @digit that leaves no room for @part, or -1. */
static int find_clash(const struct digit *digit, int part, bool repeats)
{
	if (part >= NUM_SEGMENT_PARTS && repeats)
		return digit->count[part] == SEGLCD_MAX_MARK_PAIRS ? part : -1;

	for (int other = 0; other < NUM_PARTS; other++)
		if (digit->count[other] && (other == part || undivided_part(other) == part ||
					    undivided_part(part) == other))
			return other;
	return -1;
}

bool label_apply(const struct label *label, int pair, bool repeats, struct panel *panel,
		 struct problem *problem)
{
	struct digit *place = &(label->lead ? panel->leads : panel->digits)[label->digit];
	struct digit digit = *place;

	if (label->kind == LABEL_NOTHING)
		return true;
	if (label->kind != LABEL_DIGIT)
		return add_icons(label, pair, repeats, panel, problem);

	for (int part = 0; part < NUM_PARTS; part++) {
		int clash;

		if (!(label->parts & BIT(part)))
			continue;

		clash = find_clash(&digit, part, repeats);
		if (clash >= 0)
			return refuse(problem, "duplicate: %d%s is already SEG%d COM%d",
				      label->digit + 1,
				      label->lead ? "'s sign or half digit" : part_names[clash],
				      SEG_OF(digit.pairs[clash][0]), COM_OF(digit.pairs[clash][0]));
		digit_add(&digit, part, pair);
	}

	*place = digit;
	if (panel->num_digits <= label->digit)
		panel->num_digits = label->digit + 1;
	return true;
}

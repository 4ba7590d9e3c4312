// SPDX-License-Identifier: GPL-2.0-only
/* From a table's own names for the pins to the chip's. */

#include <stdlib.h>
#include <string.h>

#include "steps.h"

static const char * const axis_options[] = { "--segs", "--coms" };
static const int axis_limits[] = { MAX_SEGS, MAX_COMS };

/* Reads a list such as 0-5,13-19 or 31-8. Returns how many pins it has, or -1. */
static int parse_pins(const char *list, int limit, int *pins)
{
	bool seen[MAX_SEGS] = {};
	int count = 0;

	do {
		int first = take_number(&list), last = first;

		if (*list == '-') {
			list++;
			last = take_number(&list);
		}
		if (first < 0 || first >= limit || last < 0 || last >= limit)
			return -1;

		for (int i = 0; i <= abs(last - first); i++) {
			int pin = first < last ? first + i : first - i;

			if (seen[pin])
				return -1;
			seen[pin] = true;
			pins[count++] = pin;
		}
	} while (*list++ == ',');
	return list[-1] ? -1 : count;
}

bool check_pin_list(enum axis axis, const char *list, struct problem *problem)
{
	int pins[MAX_SEGS];

	if (parse_pins(list, axis_limits[axis], pins) < 0)
		return refuse(problem,
			      "%s %.60s: must be pins from 0 to %d, each once, as in 0-2,7-5",
			      axis_options[axis], list, axis_limits[axis] - 1);
	return true;
}

/* A pin of the glass that shows nothing may be wired all the same, if @with_idle. */
static bool is_wired(const struct side *side, const struct table_pin *pin, bool with_idle)
{
	return pin->used || (!pin->common && (with_idle || side->kind.rank != GLASS_PIN));
}

/* Gives @pins, or else 0 and up, to the rows or columns that are wired, and returns how many. */
static int deal_pins(struct side *side, const int *pins, bool with_idle)
{
	int count = 0;

	for (struct table_pin *each = side->pins; each < side->pins + side->count; each++) {
		each->pin = -1;
		if (is_wired(side, each, with_idle))
			each->pin = pins ? pins[count++] : count++;
	}
	return count;
}

/* Adds to @words the option that gives @side the pins that it has, moved by @shift. */
static char *with_pin_option(const char *words, const struct side *side, enum axis axis, int shift)
{
	char *text = allocate_text("%s %s ", words, axis_options[axis]);
	int pins[MAX_TABLE_PINS], count = 0;

	for (const struct table_pin *each = side->pins; each < side->pins + side->count; each++)
		if (is_wired(side, each, false))
			pins[count++] = each->pin + shift;

	for (int first = 0, last = 0; first < count; first = ++last) {
		while (last + 1 < count && abs(pins[last + 1] - pins[last]) == 1)
			last++;
		append_text(&text, "%s%d", first ? "," : "", pins[first]);
		if (last > first)
			append_text(&text, "-%d", pins[last]);
	}
	return text;
}

static bool assign_by_list(struct side *side, enum axis axis, const char *list,
			   struct problem *problem)
{
	int pins[MAX_TABLE_PINS] = {}, count = parse_pins(list, axis_limits[axis], pins);

	if (!check_pin_list(axis, list, problem))
		return false;
	if (deal_pins(side, pins, true) != count && deal_pins(side, pins, false) != count)
		return refuse(problem, "%s %.60s: has %d pins, but the table has %d",
			      axis_options[axis], list, count, deal_pins(side, pins, false));
	return true;
}

static void assign_in_order(struct side *side, enum axis axis, struct table *table)
{
	const char *kind = axis == COM ? "unnamed commons" : "unnamed segment pins";
	int all = deal_pins(side, NULL, true), count = deal_pins(side, NULL, false);

	table_guess(table, with_pin_option(IF_RIGHT, side, axis, 0),
		    "the %d %s were taken as %s0 %s %s%d, in the table's order%s", count,
		    side->kind.rank ? "segment pins of the glass" : kind, axis_names[axis],
		    count == 2 ? "and" : "to", axis_names[axis], count - 1,
		    all > count ? ", and pins that show nothing as not wired" : "");
}

static void guess_seg_1(const struct side *side, struct table *table)
{
	char *cure = with_pin_option("if the table counts from 1, give", side, SEG, -1);

	append_text(&cure, ", and otherwise");
	table_guess(table, with_pin_option(cure, side, SEG, 0),
		    "SEG1 was taken as the chip's SEG1");
	free(cure);
}

static bool assign_side(struct side *side, enum axis axis, const char *list, struct table *table,
			struct problem *problem)
{
	struct table_pin *each, *end = side->pins + side->count;
	bool from_0 = true, from_1 = true;

	for (each = side->pins; each < end; each++) {
		from_0 &= each->number < side->count;
		from_1 &= each->number >= 1 && each->number <= side->count;
		/* No glass has a pin 0, so such numbers are the chip's. */
		if (!each->number && side->kind.rank == GLASS_PIN)
			side->kind.rank = SHORT_NAME;
	}
	if (list)
		return assign_by_list(side, axis, list, problem);
	/* Commons count from 0 or 1, so other numbers may be the SEGs', or the masks of bits. */
	if (axis == COM && side->kind.axis == EITHER && !from_0 && !from_1)
		return refuse_at(problem, side->pins->place,
				 "if these are the commons, give --coms; if not, write COM before those that are");

	for (each = side->pins; each < end; each++)
		each->pin = each->number - (axis == COM && from_1);

	if (axis == COM && from_1)
		table_guess(table, with_pin_option(IF_RIGHT, side, axis, 0),
			    "COM1 was taken as COM0, and so on, as the chip counts from 0");
	else if (side->kind.rank <= GLASS_PIN)
		assign_in_order(side, axis, table);
	else if (from_1)
		guess_seg_1(side, table);
	else if (side->kind.axis == EITHER ||
		 (axis == COM && side->kind.rank < FULL_NAME && !from_0))
		table_guess(table, with_pin_option(IF_RIGHT, side, axis, 0),
			    "the table's numbers or addresses were taken as %ss", axis_names[axis]);

	for (each = side->pins; each < end; each++)
		if (each->used && each->pin >= axis_limits[axis])
			return refuse_at(problem, each->place, "no chip has %s%d", axis_names[axis],
					 each->pin);
	return true;
}

static void copy_cells(const struct sheet *sheet, struct table *table)
{
	const struct side *segs = &sheet->sides[SEG], *coms = &sheet->sides[COM];

	for (int seg = 0; seg < segs->count; seg++) {
		const struct table_pin *pin = &segs->pins[seg];

		if (pin->pin < 0 || pin->pin >= MAX_SEGS)
			continue;

		for (int com = 0; com < coms->count; com++) {
			const struct entry *entry = &sheet->entries[seg][com];
			struct place place = entry->place.row ? entry->place : pin->place;
			int pair = PAIR(pin->pin, coms->pins[com].pin);

			table->cells[pair] = (struct table_cell){
				"", place, pair, .empty = entry->empty || !entry->place.row
			};
			memcpy(table->cells[pair].text, entry->text, MAX_ENTRY);
		}
	}

	/* One X in a table may be an icon, but two or more mark empty cells. */
	for_each_cell(cell, table)
		cell->empty |= is_filler(cell->text, true) && table_has_twin(table, cell);
}

bool assign_pins(struct sheet *sheet, const char *const pins[NUM_AXES], struct table *table,
		 struct problem *problem)
{
	for (enum axis axis = SEG; axis < NUM_AXES; axis++)
		if (!assign_side(&sheet->sides[axis], axis, pins[axis], table, problem))
			return false;

	copy_cells(sheet, table);
	return true;
}

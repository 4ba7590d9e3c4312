// SPDX-License-Identifier: GPL-2.0-only
/* From a table's own names for the pins to the chip's. */

#include <stdarg.h>
#include <stdlib.h>
#include <string.h>

#include "encoding.h"
#include "grid.h"
#include "sheet.h"

#define NO_PIN	(-1)

static const char * const axis_options[] = { "--segs", "--coms" };
static const int axis_limits[] = { MAX_SEGS, MAX_COMS };

/* The chip's pin for each line of one axis */
struct wiring {
	enum axis axis;
	const struct line *lines;
	int count;
	int pins[MAX_LINES];
};

static PRINTF(2, 3) void note(struct table *table, const char *fmt, ...)
{
	size_t len = strlen(table->notes);
	va_list args;

	va_start(args, fmt);
	vsnprintf(table->notes + len, sizeof(table->notes) - len, fmt, args);
	va_end(args);
}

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

/* A pin of the glass that shows nothing may be wired all the same, if @with_idle. */
static bool takes_a_pin(const struct wiring *wiring, const struct line *line, bool with_idle)
{
	return wiring->axis == COM || line->used ||
	       (!line->common && (with_idle || !line->on_glass));
}

static int count_lines(const struct wiring *wiring, bool with_idle)
{
	int count = 0;

	for (int i = 0; i < wiring->count; i++)
		count += takes_a_pin(wiring, &wiring->lines[i], with_idle);
	return count;
}

static bool wire_by_list(struct wiring *wiring, const char *list, struct problem *problem)
{
	enum axis axis = wiring->axis;
	int pins[MAX_SEGS] = {}, count = parse_pins(list, axis_limits[axis], pins);
	bool with_idle = count == count_lines(wiring, true);

	if (count < 0)
		return refuse(problem,
			      "%s %.60s: must be pins from 0 to %d, each once, as in 0-2,7-5",
			      axis_options[axis], list, axis_limits[axis] - 1);
	if (count != count_lines(wiring, with_idle))
		return refuse(problem, "%s %.60s: has %d pins, but the table has %d",
			      axis_options[axis], list, count, count_lines(wiring, false));

	for (int i = 0, n = 0; i < wiring->count; i++)
		wiring->pins[i] = takes_a_pin(wiring, &wiring->lines[i], with_idle) ? pins[n++] :
										      NO_PIN;
	return true;
}

static bool counts_from_1(const struct wiring *wiring)
{
	for (int i = 0; i < wiring->count; i++)
		if (wiring->lines[i].number < 1 || wiring->lines[i].number > wiring->count)
			return false;
	return true;
}

static void wire_glass_pins(struct wiring *wiring, struct table *table)
{
	int count = 0, idle = count_lines(wiring, true) - count_lines(wiring, false);

	for (int i = 0; i < wiring->count; i++)
		wiring->pins[i] = wiring->lines[i].used ? count++ : NO_PIN;

	note(table,
	     "the glass's %d segment pins were taken as SEG0 %s SEG%d, in the table's order; --segs gives others\n",
	     count, count == 2 ? "and" : "to", count - 1);
	if (idle)
		note(table, "%d pins that show nothing were taken as not wired\n", idle);
}

static bool wire_by_default(struct wiring *wiring, bool on_glass, struct table *table,
			    struct problem *problem)
{
	bool shift = wiring->axis == COM && counts_from_1(wiring);

	for (int i = 0; i < wiring->count; i++)
		wiring->pins[i] = wiring->lines[i].on_glass ? NO_PIN :
							      wiring->lines[i].number - shift;

	if (on_glass)
		wire_glass_pins(wiring, table);
	else if (shift)
		note(table,
		     "COM1 was taken as COM0, and so on, as the chip counts from 0; --coms gives others\n");
	else if (counts_from_1(wiring))
		note(table,
		     "SEG1 was taken as the chip's SEG1; if the table counts from 1, give --segs 0-%d\n",
		     wiring->count - 1);

	for (int i = 0; i < wiring->count; i++) {
		if (wiring->pins[i] >= axis_limits[wiring->axis]) {
			refuse(problem, "no chip has %s%d", axis_names[wiring->axis],
			       wiring->pins[i]);
			return blame(problem, wiring->lines[i].row, wiring->lines[i].column);
		}
	}
	return true;
}

/* Where a table has SEGs, a glass's pin without one can only be a common's, or idle. */
static bool drop_glass_pins(struct sheet *sheet, bool *on_glass, struct problem *problem)
{
	struct line *lines = sheet->lines[SEG];

	*on_glass = true;
	for (int i = 0; i < sheet->num_lines[SEG]; i++)
		*on_glass &= lines[i].on_glass;

	for (int i = 0; i < sheet->num_lines[SEG] && !*on_glass; i++) {
		if (lines[i].on_glass && lines[i].used) {
			refuse(problem, "pin %d has no SEG header", lines[i].number);
			return blame(problem, lines[i].row, lines[i].column);
		}
		lines[i].common |= lines[i].on_glass;
	}
	return true;
}

static bool wire(struct sheet *sheet, const char * const lists[], struct table *table,
		 struct problem *problem)
{
	struct wiring wirings[NUM_AXES];
	bool on_glass;

	if (!drop_glass_pins(sheet, &on_glass, problem))
		return false;

	for (int axis = 0; axis < NUM_AXES; axis++) {
		struct wiring *wiring = &wirings[axis];

		*wiring = (struct wiring){ axis, sheet->lines[axis], sheet->num_lines[axis] };
		if (lists[axis] ? !wire_by_list(wiring, lists[axis], problem) :
				  !wire_by_default(wiring, on_glass && axis == SEG, table, problem))
			return false;
	}

	for (int seg = 0; seg < sheet->num_lines[SEG]; seg++)
		for (int com = 0; com < sheet->num_lines[COM]; com++)
			if (sheet->cells[seg][com].row)
				table->cells[PAIR(wirings[SEG].pins[seg], wirings[COM].pins[com])] =
					sheet->cells[seg][com];

	if (sheet->ignored_row)
		note(table, "row %d has no pin, and was passed over\n", sheet->ignored_row);
	return true;
}

bool table_read(const char *bytes, size_t size, const char * const pins[NUM_AXES],
		struct table *table, struct problem *problem)
{
	char *text = decode_text(bytes, size, problem);
	struct sheet *sheet;
	bool ok;

	if (!text)
		return false;

	grid_simplify(text);
	sheet = sheet_read(text, problem);
	ok = sheet && wire(sheet, pins, table, problem);
	free(sheet);
	free(text);
	return ok;
}

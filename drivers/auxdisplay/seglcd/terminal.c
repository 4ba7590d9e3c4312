// SPDX-License-Identifier: GPL-2.0-only
/* Moving the cursor, shifting the rows, and drawing the result. */

#include <linux/bits.h>
#include <linux/limits.h>
#include <linux/string.h>

#include "terminal.h"

#define NO_CURSOR	UINT_MAX
/* The columns that an HD44780 shifts through before it comes round */
#define SHIFT_COLUMNS	40
/* What can stand between two figures of one number */
#define IN_NUMBERS	".,'_eE+-"

/* The cursor's row, which has no digits if it lies outside the glass. */
const struct seglcd_row *seglcd_terminal_row(const struct seglcd_terminal *terminal)
{
	static const struct seglcd_row outside;

	if (terminal->y >= terminal->glass->num_rows)
		return &outside;
	return &terminal->glass->rows[terminal->y];
}

static unsigned int seglcd_terminal_columns(const struct seglcd_terminal *terminal)
{
	unsigned int columns = SHIFT_COLUMNS;

	for (unsigned int y = 0; y < terminal->glass->num_rows; y++)
		if (columns < terminal->glass->rows[y].width)
			columns = terminal->glass->rows[y].width;
	return columns;
}

void seglcd_terminal_move(struct seglcd_terminal *terminal, unsigned int x, unsigned int y)
{
	terminal->x = x;
	terminal->y = y;
	terminal->overflow = false;
	terminal->in_number = false;
}

void seglcd_terminal_clear(struct seglcd_terminal *terminal)
{
	for (unsigned int y = 0; y < terminal->glass->num_rows; y++) {
		seglcd_row_erase(&terminal->glass->rows[y], 0);
		terminal->glass->rows[y].shift = 0;
	}
	seglcd_terminal_move(terminal, 0, 0);
}

/* Readies row @y for a message: no shift may move that, and no cursor change it. */
void seglcd_terminal_take_row(struct seglcd_terminal *terminal, unsigned int y)
{
	terminal->glass->rows[y].shift = 0;
	if (terminal->y != y)
		return;

	seglcd_terminal_move(terminal, 0, y);
	terminal->cursor = false;
	terminal->blink = false;
}

void seglcd_terminal_shift(struct seglcd_terminal *terminal, bool left)
{
	unsigned int columns = seglcd_terminal_columns(terminal);
	struct seglcd_row *rows = terminal->glass->rows;

	for (unsigned int y = 0; y < terminal->glass->num_rows; y++)
		rows[y].shift = (rows[y].shift + (left ? 1 : columns - 1)) % columns;
	for (unsigned int i = 0; i < terminal->glass->num_digits; i++)
		terminal->glass->cells[i].raw = false;
}

/* Draws a mark that has digit @x to itself: on that digit's own mark, or else as a character. */
static bool seglcd_put_lone_mark(const struct seglcd_row *row, unsigned int x, u8 glyph)
{
	if (seglcd_row_attach(row, x, glyph))
		return true;
	if (!seglcd_digit_takes(&row->digits[x], glyph))
		return false;

	row->cells[x].glyph = glyph;
	return true;
}

/* The cell keeps the mark even if its digit lacks it, as a shift may bring it to one that has. */
static bool seglcd_put_mark_column(const struct seglcd_row *row, unsigned int *x, u8 glyph)
{
	/* A digit that can show it in neither way goes blank, and the next takes it. */
	for (; *x < row->width; (*x)++) {
		row->cells[*x] = SEGLCD_BLANK_CELL;
		if (seglcd_put_lone_mark(row, *x, glyph))
			break;
	}
	if (*x >= row->width)
		return false;

	row->cells[*x] = (struct seglcd_cell){ .glyph = ' ', .mark_column = true };
	for (unsigned int mark = 0; mark < SEGLCD_NUM_MARKS; mark++)
		if (glyph == SEGLCD_MARK_GLYPHS[mark])
			row->cells[*x].marks = BIT(mark);
	(*x)++;
	return true;
}

static bool seglcd_put_at_cursor(struct seglcd_terminal *terminal, const struct seglcd_row *row,
				 u8 glyph)
{
	if (terminal->marks_take_columns && seglcd_is_mark(glyph))
		return seglcd_put_mark_column(row, &terminal->x, glyph);
	return seglcd_row_put_onward(row, &terminal->x, glyph);
}

/* What is left of a number that has lost a figure is another number. */
static bool seglcd_drop_misleads(const struct seglcd_terminal *terminal, u8 overflow, u8 glyph)
{
	return seglcd_is_figure(glyph) &&
	       (overflow == SEGLCD_AUTO ? terminal->in_number : overflow != SEGLCD_SCROLL);
}

void seglcd_terminal_print(struct seglcd_terminal *terminal, u8 glyph)
{
	struct seglcd_row *row;

	if (terminal->y >= terminal->glass->num_rows)
		return;

	row = &terminal->glass->rows[terminal->y];
	if (!terminal->overflow)
		terminal->overflow = !seglcd_put_at_cursor(terminal, row, glyph);

	if (!terminal->overflow)
		row->written = true;
	else if (seglcd_drop_misleads(terminal, row->style.overflow, glyph))
		seglcd_row_dash(row);

	if (seglcd_is_figure(glyph))
		terminal->in_number |= !terminal->overflow;
	else if (!memchr(IN_NUMBERS, glyph, sizeof(IN_NUMBERS) - 1))
		terminal->in_number = false;
}

/* Puts a cell afresh, since a shift or a new font may have changed what its digit takes. */
static void seglcd_put_cell(const struct seglcd_row *view, unsigned int *x, struct seglcd_cell cell)
{
	if (seglcd_digit_takes(&view->digits[*x], cell.glyph)) {
		view->cells[(*x)++] = (struct seglcd_cell){ .glyph = cell.glyph, .raw = cell.raw };
	} else if (cell.glyph == SEGLCD_GLYPH_MINUS_ONE) {
		seglcd_row_put_onward(view, x, '-');
		seglcd_row_put_onward(view, x, '1');
	} else if (!seglcd_row_put_onward(view, x, cell.glyph)) {
		return;
	}

	for (unsigned int mark = 0; mark < SEGLCD_NUM_MARKS && !cell.raw; mark++) {
		if (!(cell.marks & BIT(mark)))
			continue;

		if (cell.mark_column)
			seglcd_put_lone_mark(view, *x - 1, SEGLCD_MARK_GLYPHS[mark]);
		else
			seglcd_row_put_onward(view, x, SEGLCD_MARK_GLYPHS[mark]);
	}
}

/* Fills @view with @row as shifted, and returns the digit where column @cursor lands. */
static unsigned int seglcd_shift_row(const struct seglcd_row *view, const struct seglcd_row *row,
				     unsigned int columns, unsigned int cursor)
{
	unsigned int x = 0, cursor_x = NO_CURSOR;

	for (unsigned int column = row->shift; x < view->width; column = (column + 1) % columns) {
		struct seglcd_cell cell = SEGLCD_BLANK_CELL;

		if (column < row->width)
			cell = row->cells[column];
		if (column == cursor) {
			cursor_x = x;
			cell.raw = false;
			row->cells[column].raw = false;
		}
		seglcd_put_cell(view, &x, cell);
	}
	return cursor_x;
}

/* As in charlcd, a cursor past the end of its row shows on the last digit. */
static unsigned int seglcd_cursor_column(const struct seglcd_terminal *terminal, unsigned int y)
{
	unsigned int width = terminal->glass->rows[y].width;

	if (y != terminal->y || !(terminal->cursor || terminal->blink))
		return NO_CURSOR;
	return terminal->x < width ? terminal->x : width - 1;
}

/* Digits that have raw bits keep them, as those could not be drawn again. */
static void seglcd_dash_view(const struct seglcd_row *view)
{
	for (unsigned int x = 0; x < view->width; x++) {
		const struct seglcd_row one_digit = { &view->digits[x], &view->cells[x], 1 };

		if (!view->cells[x].raw)
			seglcd_row_dash(&one_digit);
	}
}

/* Row @y as it shows, in the cells of @scratch. *@cursor is the digit that has the cursor. */
static struct seglcd_row seglcd_view_row(const struct seglcd_terminal *terminal, unsigned int y,
					 struct seglcd_cell *scratch, unsigned int *cursor)
{
	const struct seglcd_row *row = &terminal->glass->rows[y];
	const struct seglcd_row view = { row->digits, scratch, row->width };
	unsigned int columns = row->shift ? seglcd_terminal_columns(terminal) : UINT_MAX;

	*cursor = seglcd_shift_row(&view, row, columns, *cursor);
	if (row->stale)
		seglcd_dash_view(&view);
	return view;
}

/* As seglcd_row_spell(), for row @y as it is shifted, and as dashes if it is stale */
size_t seglcd_terminal_spell(const struct seglcd_terminal *terminal, unsigned int y,
			     struct seglcd_cell *scratch, char *text)
{
	const struct seglcd_row view =
		seglcd_view_row(terminal, y, scratch, &(unsigned int){ NO_CURSOR });

	return seglcd_row_spell(&view, text);
}

/* Hands the digits of row @y that @patch has a bit of over to it. Returns whether it has any. */
bool seglcd_terminal_leave_raw(struct seglcd_terminal *terminal, unsigned int y,
			       struct seglcd_cell *scratch, const struct seglcd_patch *patch)
{
	struct seglcd_row *row = &terminal->glass->rows[y];
	const struct seglcd_row view = { row->digits, scratch, row->width };
	bool any = false;

	seglcd_shift_row(&view, row, seglcd_terminal_columns(terminal), NO_CURSOR);
	for (unsigned int x = 0; x < row->width; x++) {
		if (!seglcd_digit_is_in(&row->digits[x], patch->mask))
			continue;

		/* Its old text goes, or a later shift would draw it. */
		scratch[x] = (struct seglcd_cell){ .glyph = ' ', .raw = true };
		any = true;
	}

	/* Raw bits cannot be shifted, so the row starts afresh from where its text is now. */
	if (any) {
		memcpy(row->cells, scratch, row->width * sizeof(*scratch));
		row->shift = 0;
	}
	return any;
}

/* A digit that shows something blinks dark, and an empty one blinks full. */
static void seglcd_blink_at_cursor(struct seglcd_patch *blinking, const struct seglcd_digit *digit,
				   u16 segments, u8 marks)
{
	seglcd_draw_digit(blinking, digit, segments ? 0 : digit->present,
			  digit->blinks & SEGLCD_BLINK_MARKS ? 0 : marks);
}

/*
 * Adds the text to the terminal's patch, and to @blinking how it differs in
 * every other period. @scratch has room for the widest row.
 */
void seglcd_terminal_draw(struct seglcd_terminal *terminal, const struct seglcd_fonts *fonts,
			  struct seglcd_cell *scratch, struct seglcd_patch *blinking)
{
	for (unsigned int y = 0; y < terminal->glass->num_rows; y++) {
		unsigned int cursor = seglcd_cursor_column(terminal, y);
		const struct seglcd_row view = seglcd_view_row(terminal, y, scratch, &cursor);

		for (unsigned int x = 0; x < view.width; x++) {
			const struct seglcd_digit *digit = &view.digits[x];
			const struct seglcd_cell *cell = &view.cells[x];
			u16 segments = seglcd_digit_shape(digit, fonts, cell->glyph);

			seglcd_draw_dark(blinking, digit);
			if (cell->raw)
				continue;

			seglcd_draw_digit(&terminal->patch, digit, segments, cell->marks);
			if (x != cursor)
				continue;

			if (terminal->blink)
				seglcd_blink_at_cursor(blinking, digit, segments, cell->marks);
			if (terminal->cursor)
				seglcd_draw_cursor(&terminal->patch, digit);
			if (terminal->cursor && terminal->blink)
				seglcd_draw_cursor(blinking, digit);
		}
	}
}

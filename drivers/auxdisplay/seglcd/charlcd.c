// SPDX-License-Identifier: GPL-2.0-only
/* Control characters and escape sequences, with the meaning that charlcd gives them. */

#include <linux/ctype.h>
#include <linux/string.h>

#include "charlcd.h"

#define ESC	0x1b

/* Reads the digits at *@p. Past the largest glass the value no longer matters. */
static bool seglcd_parse_number(const char **p, unsigned int *value)
{
	const char *start = *p;

	for (*value = 0; isdigit(**p); (*p)++)
		if (*value <= SEGLCD_MAX_DIGITS)
			*value = *value * 10 + (**p - '0');
	return *p != start;
}

/* Takes any number of x<n> and y<n> up to a ';'. One mistake voids them all. */
static void seglcd_goto(struct seglcd_terminal *terminal, const char *p)
{
	unsigned int x = terminal->x, y = terminal->y;

	while (*p != ';') {
		char axis = *p++;

		if ((axis != 'x' && axis != 'y') || !seglcd_parse_number(&p, axis == 'x' ? &x : &y))
			return;
	}
	seglcd_terminal_move(terminal, x, y);
}

static void seglcd_cursor_left(struct seglcd_terminal *terminal)
{
	seglcd_terminal_move(terminal, terminal->x ? terminal->x - 1 : 0, terminal->y);
}

static void seglcd_reinitialise(struct seglcd_terminal *terminal)
{
	seglcd_terminal_clear(terminal);
	terminal->cursor = true;
	terminal->blink = true;
	seglcd_patch_assign(&terminal->patch, SEGLCD_BIT_ENABLE, true);
	seglcd_patch_assign(&terminal->patch, SEGLCD_BIT_BACKLIGHT, false);
}

/* Acts on the @len bytes after ESC [ L, and returns true, if they make a whole code. */
static bool seglcd_run_code(struct seglcd_terminal *terminal, const char *code, unsigned int len)
{
	const struct seglcd_row *row = seglcd_terminal_row(terminal);

	switch (code[0]) {
	case 'D':
	case 'd':
		seglcd_patch_assign(&terminal->patch, SEGLCD_BIT_ENABLE, code[0] == 'D');
		return true;
	case 'C':
	case 'c':
		terminal->cursor = code[0] == 'C';
		return true;
	case 'B':
	case 'b':
		terminal->blink = code[0] == 'B';
		return true;
	case '+':
	case '-':
		seglcd_patch_assign(&terminal->patch, SEGLCD_BIT_BACKLIGHT, code[0] == '+');
		return true;
	case '*':
		seglcd_patch_assign(&terminal->patch, SEGLCD_BIT_FLASH, true);
		return true;
	case 'l':
		seglcd_cursor_left(terminal);
		return true;
	case 'r':
		if (terminal->x < row->width)
			seglcd_terminal_move(terminal, terminal->x + 1, terminal->y);
		return true;
	case 'L':
	case 'R':
		seglcd_terminal_shift(terminal, code[0] == 'L');
		return true;
	case 'k':
		seglcd_row_erase(row, terminal->x);
		return true;
	case 'I':
		seglcd_reinitialise(terminal);
		return true;
	case 'x':
	case 'y':
		if (code[len - 1] != ';')
			return false;
		seglcd_goto(terminal, code);
		return true;
	/* Bitmaps, font sizes and line counts mean nothing on segments. */
	case 'G':
		return code[len - 1] == ';';
	case 'f':
	case 'F':
	case 'n':
	case 'N':
		return true;
	default:
		return false;
	}
}

static bool seglcd_run_escape(struct seglcd_terminal *terminal, const char *escape,
			      unsigned int len)
{
	if (len == 3 && !memcmp(escape, "[2J", 3)) {
		seglcd_terminal_clear(terminal);
		return true;
	}
	if (len == 2 && !memcmp(escape, "[H", 2)) {
		seglcd_terminal_move(terminal, 0, 0);
		return true;
	}
	return len >= 3 && !memcmp(escape, "[L", 2) &&
	       seglcd_run_code(terminal, escape + 2, len - 2);
}

static void seglcd_newline(struct seglcd_terminal *terminal, unsigned int from)
{
	unsigned int num_rows = terminal->glass->num_rows ?: 1;

	seglcd_row_erase(seglcd_terminal_row(terminal), from);
	seglcd_terminal_move(terminal, 0, (terminal->y + 1) % num_rows);
}

static void seglcd_print_character(struct seglcd_terminal *terminal, u32 code)
{
	u8 glyphs[SEGLCD_MAX_GLYPHS];
	unsigned int count = seglcd_glyphs(code, glyphs);

	for (unsigned int i = 0; i < count; i++)
		seglcd_terminal_print(terminal, glyphs[i]);
}

static void seglcd_run_character(struct seglcd_parser *parser, struct seglcd_terminal *terminal,
				 u32 code)
{
	const struct seglcd_row *row = seglcd_terminal_row(terminal);
	bool after_cr = parser->after_cr;

	parser->after_cr = code == '\r';
	switch (code) {
	case ESC:
		parser->in_escape = true;
		parser->escape_len = 0;
		break;
	case '\b':
		seglcd_cursor_left(terminal);
		if (terminal->x < row->width)
			row->cells[terminal->x] = SEGLCD_BLANK_CELL;
		break;
	case '\f':
		seglcd_terminal_clear(terminal);
		break;
	case '\r':
		if (!after_cr)
			parser->x_before_cr = terminal->x;
		seglcd_terminal_move(terminal, 0, terminal->y);
		break;
	case '\n':
		/* CR LF must not erase the line that it ends. */
		seglcd_newline(terminal, after_cr ? parser->x_before_cr : terminal->x);
		break;
	case '\t':
		seglcd_terminal_print(terminal, ' ');
		break;
	case SEGLCD_BYTE_ORDER_MARK:
		/* A stream may be several files, each with a byte-order mark. */
		break;
	default:
		seglcd_print_character(terminal, code);
	}
}

static void seglcd_parse_byte(struct seglcd_parser *parser, struct seglcd_terminal *terminal,
			      u8 byte)
{
	u32 codes[SEGLCD_MAX_CODES];
	unsigned int count;

	if (parser->in_escape && byte != '\n') {
		parser->escape[parser->escape_len++] = (char)byte;
		if (seglcd_run_escape(terminal, parser->escape, parser->escape_len) ||
		    parser->escape_len == SEGLCD_MAX_ESCAPE)
			parser->in_escape = false;
		return;
	}

	parser->in_escape = false;
	count = seglcd_decode(&parser->decoder, byte, codes);
	for (unsigned int i = 0; i < count; i++)
		seglcd_run_character(parser, terminal, codes[i]);
}

void seglcd_parse(struct seglcd_parser *parser, struct seglcd_terminal *terminal,
		  const u8 *bytes, size_t len)
{
	for (size_t i = 0; i < len; i++)
		seglcd_parse_byte(parser, terminal, bytes[i]);
}

/* Shows the bytes that were held back as the possible start of a UTF-8 sequence. */
void seglcd_parse_end(struct seglcd_parser *parser, struct seglcd_terminal *terminal)
{
	u32 codes[SEGLCD_MAX_CODES];
	unsigned int count = seglcd_decode_end(&parser->decoder, codes);

	for (unsigned int i = 0; i < count; i++)
		seglcd_run_character(parser, terminal, codes[i]);
}

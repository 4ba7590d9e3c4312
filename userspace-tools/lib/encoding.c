// SPDX-License-Identifier: GPL-2.0-only
/* Text that is not ASCII: its encodings, its blanks and its width. */

#include <ctype.h>
#include <iconv.h>
#include <locale.h>
#include <stdint.h>
#include <stdlib.h>
#include <string.h>
#include <wchar.h>

#include "encoding.h"
#include "seglcd/charset.h"

/* The most bytes of UTF-8 that one byte of another encoding becomes */
#define MAX_GROWTH	12

/* Returns NULL for an encoding that iconv does not know. It would take no name for the locale's. */
static iconv_t open_converter(const char *encoding)
{
	iconv_t converter = *encoding ? iconv_open("UTF-8", encoding) : NULL;

	return (intptr_t)converter == -1 ? NULL : converter;
}

bool encoding_exists(const char *encoding)
{
	iconv_t converter = open_converter(encoding);

	return converter && !iconv_close(converter);
}

char *decode_text(const char *bytes, size_t size, const char *encoding, struct problem *problem)
{
	iconv_t converter = open_converter(encoding);
	size_t room = MAX_GROWTH * size;
	const char *start;
	char *text, *out;
	int line = 1;

	if (!converter) {
		refuse(problem, "this system's iconv does not know %.40s", encoding);
		return NULL;
	}

	text = allocate(room + 1, 1);
	out = text;
	iconv(converter, (char **)&bytes, &size, &out, &room);
	/* This ends the input. Some encodings hold a letter back, as an accent may follow. */
	iconv(converter, NULL, NULL, &out, &room);
	iconv_close(converter);

	for (const char *c = text; *c; c++)
		line += *c == '\n' || (*c == '\r' && c[1] != '\n');
	if (size || text + strlen(text) < out) {
		refuse(problem, "line %d is not text in %.40s", line, encoding);
		free(text);
		return NULL;
	}

	start = text;
	take_word(&start, "\ufeff");
	return memmove(text, start, strlen(start) + 1);
}

char *name_as_utf8(const char *bytes)
{
	struct problem ignored;
	char *text = decode_text(bytes, strlen(bytes), "UTF-8", &ignored);

	if (text)
		return text;

	text = allocate_text("%s", bytes);
	for (char *c = text; *c; c++)
		*c = (char)(isascii(*c) ? *c : '?');
	return text;
}

/* The user's locale may know only ASCII. A root with no locale at all still knows East Asia's. */
static int code_width(u32 code)
{
	static locale_t unicode;
	static bool tried;
	locale_t users;
	int width;

	if (!tried)
		unicode = newlocale(LC_CTYPE_MASK, "C.UTF-8", NULL);
	tried = true;
	if (!unicode)
		return code >= 0x2e80 && code <= 0xff60 ? 2 : 1;

	users = uselocale(unicode);
	width = wcwidth((wchar_t)code);
	uselocale(users);
	return width < 0 ? 1 : width;
}

int character_width(const char *text)
{
	struct seglcd_decoder decoder = {};
	u32 codes[SEGLCD_MAX_CODES];

	if ((u8)*text < 0xc0)
		return (u8)*text < 0x80;
	for (; *text; text++)
		if (seglcd_decode(&decoder, *text, codes))
			return code_width(codes[0]);
	return 1;
}

int text_width(const char *text)
{
	int width = 0;

	for (; *text; text++)
		width += character_width(text);
	return width;
}

/* Returns the length of the first of @choices that @text starts with, or 0. */
static size_t match_any(const char *text, const char * const *choices)
{
	for (; *choices; choices++)
		if (starts_with(text, *choices))
			return strlen(*choices);
	return 0;
}

void text_normalise(char *text)
{
	static const char * const blanks[] = {
		" ", "\t", "\r", "\n", "\u00a0", "\u2007", "\u202f", "\u3000", NULL
	};
	static const char * const invisible[] = { "\u200b", "\u200e", "\ufeff", NULL };
	bool space_due = false;
	char *out = text;

	for (const char *in = text; *in;) {
		size_t blank = match_any(in, blanks), skip = blank ?: match_any(in, invisible);
		unsigned char c = *in;

		space_due |= blank && out > text;
		in += skip ?: 1;
		if (skip)
			continue;

		if (space_due)
			*out++ = ' ';
		space_due = false;
		/* Latin-1's capitals, except the multiplication sign among them */
		if (out > text && out[-1] == '\xc3' && c >= 0x80 && c <= 0x9e && c != 0x97)
			c += 0x20;
		*out++ = (char)tolower(c);
	}
	*out = '\0';
}

void text_simplify(char *text)
{
	static const char uprights[] = "\u2502\u2503\u2506\u2507\u250a\u250b\u254e\u254f\u2551";
	char *out = text;

	for (const char *in = text; *in;) {
		u8 next = in[1];

		/* What takes two columns keeps them, unless a blank would cut a cell in two. */
		if (take_word(&in, "\u00a0")) {
			*out++ = ' ';
		} else if (take_word(&in, "\u3000")) {
			out = mempcpy(out, "  ", 2);
		} else if (take_word(&in, "\uff5c")) {
			out = mempcpy(out, "| ", 2);
		} else if (take_word(&in, "\uff0c")) {
			out = mempcpy(out, ", ", *in == ' ' ? 2 : 1);
		} else if (next && in[2] && (*in & 0xf0) == 0xe0 &&
			   memmem(uprights, strlen(uprights), in, 3)) {
			*out++ = '|';
			in += 3;
		} else if (*in == '\xe2' && (next == 0x94 || next == 0x95) && in[2]) {
			*out++ = '-';
			in += 3;
		} else if ((*in == '\xc2' && next >> 5 == 4) ||
			   (iscntrl((unsigned char)*in) && !strchr("\t\r\n", *in))) {
			in += 1 + (*in == '\xc2');
			*out++ = '?';
		} else {
			*out++ = *in++;
		}
	}
	*out = '\0';
}

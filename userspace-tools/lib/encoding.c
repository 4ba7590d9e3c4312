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

/* Where Windows-1252 differs from Latin-1: 0x80 to 0x9f */
static const u16 windows_1252[] = {
	0x20ac, 0x0081, 0x201a, 0x0192, 0x201e, 0x2026, 0x2020, 0x2021,
	0x02c6, 0x2030, 0x0160, 0x2039, 0x0152, 0x008d, 0x017d, 0x008f,
	0x0090, 0x2018, 0x2019, 0x201c, 0x201d, 0x2022, 0x2013, 0x2014,
	0x02dc, 0x2122, 0x0161, 0x203a, 0x0153, 0x009d, 0x017e, 0x0178,
};

static char *put_code(char *out, u32 code)
{
	int more = code < 0x80 ? 0 : code < 0x800 ? 1 : code < 0x10000 ? 2 : 3;

	if (code == SEGLCD_BYTE_ORDER_MARK)
		return out;

	*out++ = (char)((more ? 0xff80 >> more : 0) | code >> 6 * more);
	while (more--)
		*out++ = (char)(0x80 | (code >> 6 * more & 0x3f));
	return out;
}

/* iconv cannot mix encodings. The driver's decoder takes each byte that is not UTF-8 as Latin-1. */
static char *from_mixed(const char *bytes, size_t size)
{
	char *text = allocate(3 * size + 1, 1), *out = text;
	struct seglcd_decoder decoder = {};

	for (size_t i = 0; i <= size; i++) {
		u32 codes[SEGLCD_MAX_CODES];
		unsigned int count = i < size ? seglcd_decode(&decoder, bytes[i], codes) :
						seglcd_decode_end(&decoder, codes);

		for (unsigned int j = 0; j < count; j++)
			out = put_code(out, codes[j] >> 5 == 4 ? windows_1252[codes[j] & 0x1f] :
								 codes[j]);
	}
	return text;
}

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

char *decode_as(const char *bytes, size_t size, const char *encoding, struct problem *problem)
{
	iconv_t converter = open_converter(encoding);
	size_t room = MAX_GROWTH * size;
	char *text, *out, *decoded = NULL;
	int line = 1;

	if (!converter) {
		refuse(problem, "this system's iconv does not know %.40s", encoding);
		return NULL;
	}

	text = allocate(room + 1, 1);
	out = text;
	/* Some encodings hold a letter back, in case that an accent follows. */
	iconv(converter, (char **)&bytes, &size, &out, &room);
	iconv(converter, NULL, NULL, &out, &room);
	iconv_close(converter);

	for (const char *c = text; *c; c++)
		line += *c == '\n';
	if (size || text + strlen(text) < out)
		refuse(problem, "line %d is not text in %.40s", line, encoding);
	else
		decoded = from_mixed(text, out - text);
	free(text);
	return decoded;
}

const char *find_encoding(const char *bytes, size_t size, bool *is_sure)
{
	struct problem ignored;
	size_t zeros[2] = {};
	char *text;

	/* Our files are mostly ASCII, so UTF-16 shows by where its zeros are. */
	for (size_t i = 0; i < size; i++)
		zeros[i % 2] += !bytes[i];

	*is_sure = size > 1 && (!memcmp(bytes, "\xff\xfe", 2) || !memcmp(bytes, "\xfe\xff", 2));
	if (*is_sure)
		return *bytes == '\xfe' ? "UTF-16BE" : "UTF-16LE";
	if (zeros[0] + zeros[1] > size / 4)
		return zeros[0] > zeros[1] ? "UTF-16BE" : "UTF-16LE";

	text = decode_as(bytes, size, "UTF-8", &ignored);
	*is_sure = text || zeros[0] || zeros[1];
	free(text);
	return *is_sure ? "UTF-8" : "Windows-1252";
}

char *decode_text(const char *bytes, size_t size, struct problem *problem)
{
	bool is_sure;
	char *text = memchr(bytes, 0, size) ?
		decode_as(bytes, size, find_encoding(bytes, size, &is_sure), problem) :
		from_mixed(bytes, size);

	if (!text)
		refuse(problem, "%s; save a spreadsheet as CSV", problem->text);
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
		/* Latin-1's capitals, but for the multiplication sign among them */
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

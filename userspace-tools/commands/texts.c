// SPDX-License-Identifier: GPL-2.0-only

#include <stdlib.h>
#include <string.h>

#include "texts.h"

bool texts_are_operands(const struct texts *texts)
{
	return texts->operands[0] && (strcmp(texts->operands[0], "-") != 0 || texts->operands[1]);
}

void texts_join_operands(struct texts *texts)
{
	FILE *out = open_memory(&texts->bytes, &texts->len);

	for (int y = 0; texts->operands[y]; y++)
		fprintf(out, "%s%s", y ? "\n" : "", texts->operands[y]);
	fclose(out);
	texts->ended = true;
}

/* Copies a line that ends with LF, CR LF or CR. Returns false if there is no whole one. */
static bool read_line(struct texts *texts, FILE *out)
{
	size_t len = 0;
	int rows = 1;

	/* One byte too many is enough for the text to be refused. */
	while (len <= SEGLCD_MAX_MESSAGE) {
		bool after_cr = texts->last_byte == '\r';

		if (texts->wait && !texts->wait())
			return false;

		texts->last_byte = getchar();
		if (ferror(stdin))
			fail("standard input: %m");
		if (texts->last_byte == EOF) {
			texts->ended = true;
			return len;
		}
		if (texts->last_byte == '\n' && after_cr)
			continue;
		if (texts->last_byte == '\n' || texts->last_byte == '\r')
			break;
		if (texts->last_byte == '\t' && rows++ < texts->rows)
			fputc('\n', out);
		else
			fputc(texts->last_byte, out);
		len++;
	}
	return true;
}

bool texts_next(struct texts *texts)
{
	bool found = true;

	replace_text(&texts->bytes, NULL);
	if (texts->ended)
		return false;

	if (texts_are_operands(texts)) {
		texts_join_operands(texts);
	} else {
		FILE *out = open_memory(&texts->bytes, &texts->len);

		found = read_line(texts, out);
		fclose(out);
	}

	if (!found)
		replace_text(&texts->bytes, NULL);
	else if (memchr(texts->bytes, '\0', texts->len))
		fail("the text has a NUL byte; if it is UTF-16, convert it to UTF-8");
	else if (texts->len > SEGLCD_MAX_MESSAGE)
		fail("the text is longer than %d bytes", SEGLCD_MAX_MESSAGE);
	return found;
}

void texts_tell_misfit(struct texts *texts, struct panel_text *text)
{
	if (!texts->told_misfit && panel_text_misfit(text)) {
		warn_user("%s", panel_text_misfit(text));
		texts->told_misfit = true;
	}
}

// SPDX-License-Identifier: GPL-2.0-only

#include <ctype.h>
#include <stdlib.h>
#include <string.h>
#include <sys/param.h>

#include "lib/encoding.h"
#include "words.h"

/* Far enough apart that no field is in line with the next */
#define FIELD_WIDTH	8

struct splitter {
	struct layout layout;
	const char *in;
	char *out;
	int column;
};

static bool at_line_end(const char *text)
{
	return !*text || *text == '\r' || *text == '\n';
}

static bool is_space(char c)
{
	return c == ' ' || c == '\t';
}

static void advance(struct splitter *at, size_t count)
{
	int tab = at->layout.tab ?: 1;

	for (; count; count--, at->in++)
		at->column += *at->in == '\t' ? tab - at->column % tab : character_width(at->in);
}

static bool is_comment_mark(const char *text)
{
	return starts_with(text, "//") || starts_with(text, "/*") || starts_with(text, "*/");
}

/* Moves past the mark that makes the line a comment. */
static void skip_leader(struct splitter *at)
{
	const char *mark = at->in + strspn(at->in, " \t"), *end = mark;

	if (is_comment_mark(mark))
		end += strspn(mark, "/*!<");
	else if (*mark && *mark != at->layout.delimiter && strchr("*#>;%", *mark))
		end += strspn(mark, (char[]){ *mark, '\0' });
	if (end > mark && (is_comment_mark(mark) || is_space(*end) || at_line_end(end)))
		advance(at, end - at->in);
}

/* Takes off Markdown's emphasis, and quotes that are not CSV's. */
static char *unquote(char *text)
{
	static const char *const quotes[][2] = {
		{ "**", "**" }, { "*", "*" }, { "`", "`" }, { "'", "'" }, { "\"", "\"" },
		{ "\u2018", "\u2019" }, { "\u201c", "\u201d" },
	};

	text_normalise(text);
	for (size_t i = 0; i < ARRAY_SIZE(quotes) && *text; i++) {
		size_t width = strlen(quotes[i][0]);

		if (starts_with(text, quotes[i][0]) && ends_with(text + width, quotes[i][1])) {
			text += width;
			text[strlen(text) - width] = '\0';
			text_normalise(text);
		}
	}
	return text;
}

/* Copies up to the closing quote, if there is one. Two quotes stand for one. */
static void copy_quoted(struct splitter *at)
{
	const char *in = at->in + 1;
	char *out = at->out;

	for (; *in && (in[0] != '"' || in[1] == '"'); in += 1 + (*in == '"'))
		*out++ = *in;
	at->in = *in ? in + 1 : at->in + 1;
	at->out = *in ? out : at->out;
}

/* Between bars, a quote is more often a ditto mark or stands for inches. */
static bool quotes_a_bar(const char *quote)
{
	const char *end = quote + 1;

	while (!at_line_end(end) && (*end != '"' || end[1] == '"'))
		end += 1 + (*end == '"');
	return *end == '"' && !is_space(quote[1]) && memchr(quote, '|', end - quote);
}

static bool is_plain_word(const char *word)
{
	size_t len = strcspn(word, " \t\r\n"), letters = 0;

	while (isalpha((unsigned char)word[letters]))
		letters++;
	return len > 1 && letters == len && part_by_name(word, len) < 0;
}

/* One space separates two words, but not in "COM 0", nor in a name among wider gaps. */
static bool continues(const char *word, const char *space, bool joins)
{
	char name[16];

	if (*space != ' ')
		return false;
	snprintf(name, sizeof(name), "%.*s", (int)MIN(space - word, 15), word);
	if (is_among(name, "com common seg segment bit"))
		return isdigit((unsigned char)space[1]) &&
		       !isalpha((unsigned char)space[1 + strspn(space + 1, "0123456789")]);
	return joins && is_plain_word(word) && is_plain_word(space + 1);
}

/* Among blanks, a comma counts only before one, as 1B,1C is one cell. */
static bool ends_word(const struct layout *layout, const char *word, const char *at, bool joins)
{
	if (at_line_end(at) || *at == layout->delimiter)
		return true;
	/* Inside a delimited cell, what looks like a comment's mark is a part of the name. */
	if (layout->delimiter)
		return is_comment_mark(at) && (at == word || is_space(at[2]) ||
					       at_line_end(at + 2) || at[2] == layout->delimiter);
	return is_comment_mark(at) || strchr(layout->separators, *at) ||
	       (strchr(",;", *at) && (is_space(at[1]) || at_line_end(at + 1))) ||
	       (is_space(*at) && !continues(word, at, joins));
}

static void split_line(struct splitter *at, struct text_line *line, int row)
{
	const struct layout *layout = &at->layout;
	const char *first = at->in + strspn(at->in, " \t");
	size_t len = strcspn(first, "\r\n");
	bool joins = !layout->tight && (memmem(first, len, "  ", 2) || memchr(first, '\t', len));
	struct word word = { .place = { row, 1 } };

	for (char separator = 0;; advance(at, 1)) {
		while (is_space(*at->in) && *at->in != layout->delimiter)
			advance(at, 1);

		word.text = at->out;
		word.start = layout->delimiter ? word.place.column * FIELD_WIDTH : at->column;
		if (*at->in == '"' && layout->delimiter &&
		    (layout->delimiter != '|' || quotes_a_bar(at->in)))
			copy_quoted(at);
		for (const char *piece = at->in; !ends_word(layout, piece, at->in, joins);) {
			piece = is_space(*at->in) ? at->in + 1 : piece;
			*at->out++ = *at->in;
			advance(at, 1);
		}
		word.end = layout->delimiter ? word.start + 1 : at->column;

		/* Where only the order counts, an empty cell has to be counted too. */
		if (at->out > word.text || layout->delimiter ||
		    (!layout->tab && separator && separator == *at->in)) {
			*at->out++ = '\0';
			word.text = unquote(word.text);
			*line->end++ = word;
			word = (struct word){ .place = { row, word.place.column + 1 } };
		}
		if (at_line_end(at->in))
			return;

		separator = *at->in;
		word.opens_comment |= is_comment_mark(at->in);
		advance(at, is_comment_mark(at->in));
	}
}

static bool is_sentence(const struct page *page, const struct text_line *line)
{
	int plain = 0;

	for_each_word(word, line)
		plain += is_plain_word(word->text) && !is_filler(word->text, false);
	return 2L * plain > line->end - line->words && !page->layout.delimiter &&
	       !line->words->name.rank;
}

/* D3 D2 D1 D0, or C0 C1 C2 C3, is a header. */
static bool numbers_bits(const struct text_line *line)
{
	int zeros = 0, others = 0;

	for_each_word(word, line) {
		zeros += is_among(word->text, "b0 c0 d0");
		others += word->spelling && *word->text != *line->end[-1].text;
	}
	return zeros && !others;
}

/* Bare numbers in a row follow the title before them, as in "COM 3 2 1 0". */
static void spread_title(struct text_line *line)
{
	struct name title = { GLASS_PIN, EITHER };
	int bare = 0;

	for_each_word(word, line)
		bare += word->name.rank == GLASS_PIN;

	for (struct word *word = line->words; word < line->end && bare > 1; word++) {
		title.number = word->name.number;
		if (word->name.rank == GLASS_PIN)
			word->name = title;
		else if (!is_filler(word->text, false))
			title = name_of_title(word->text);
	}
}

/* Returns false for a line that only draws a box. */
static bool read_words(const struct page *page, struct text_line *line)
{
	bool is_blank = true, only_strokes = true, long_stroke = false, has_labels;
	struct label label;

	for_each_word(word, line) {
		is_blank &= !*word->text;
		only_strokes &= !word->text[strspn(word->text, "-+=:_~* ")];
		long_stroke |= strlen(word->text) > 2 || strchr(word->text, '+');
		word->name = name_parse(word->text);
		word->spelling = segment_parse(word->text, &label);
		word->digit = word->spelling ? label.digit : 0;
		word->parts = word->spelling ? label.parts : 0;
	}
	if (is_blank)
		line->end = line->words;

	line->is_sentence = is_sentence(page, line);
	has_labels = !line->is_sentence && !numbers_bits(line);
	for_each_word(word, line)
		word->spelling = has_labels ? word->spelling : NO_SEGMENT;
	return is_blank || !only_strokes || !(long_stroke || page->layout.delimiter == '|');
}

/* Icons are often spelt like A1 or BAT1_A, and seldom like 1A. */
static enum spelling usual_spelling(const struct word *word, const struct word *end)
{
	int votes[NUM_SPELLINGS] = { [DECORATED] = -2 };
	enum spelling usual = DIGIT_FIRST;

	for (; word < end; word++)
		votes[word->spelling] += word->spelling == DIGIT_FIRST ? 4 : 1;
	for (enum spelling other = PART_FIRST; other < NUM_SPELLINGS; other++)
		usual = votes[other] > votes[usual] ? other : usual;
	return usual;
}

/* A table spells its labels in one way. In any other, a word is more likely a name. */
static void keep_labels(struct text_line *line, enum spelling spelling)
{
	for_each_word(word, line) {
		if (spelling == DECORATED && word->name.rank != FULL_NAME)
			segment_respell(word->text);
		if (word->spelling != spelling) {
			word->spelling = NO_SEGMENT;
			word->parts = 0;
			continue;
		}
		word->name = (struct name){};
		line->first_label = line->first_label ?: word;
		line->last_label = word;
	}
	if (!line->first_label)
		spread_title(line);
}

void page_open(struct page *page, const char *text, struct layout layout)
{
	size_t size = strlen(text) + 2;
	struct splitter at = { layout, text, allocate(2, size) };
	struct text_line *line = allocate(size, sizeof(*line));
	struct word *words = allocate(size, sizeof(*words));
	enum spelling usual;

	*page = (struct page){ layout, line, NULL, at.out, words };
	for (int row = 1; *at.in; row++, at.column = 0) {
		*line = (struct text_line){ words, words };
		skip_leader(&at);
		split_line(&at, line, row);
		if (read_words(page, line))
			words = line++->end;
		at.in += *at.in == '\r';
		at.in += *at.in == '\n';
	}
	page->end = line;

	usual = usual_spelling(page->words, words);
	for (line = page->lines; line < page->end; line++)
		keep_labels(line, usual);
}

void page_close(struct page *page)
{
	free(page->lines);
	free(page->storage);
	free(page->words);
}

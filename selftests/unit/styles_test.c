// SPDX-License-Identifier: GPL-2.0-only
/* Random glass, written as a pin table in random styles, has to come back as it was. */

#include "kselftest_harness.h"
#include "devicetree/write-panel.h"
#include "import/import.h"
#include "random.h"

#define TABLES	600
#define PATIENCE	600
#define COMS	4
#define SEGS	14
#define PICK(...)                                                                                  \
	((const char *[]){ __VA_ARGS__ })[random_below(&seed, sizeof((char *[]){ __VA_ARGS__ }) /  \
								      sizeof(char *))]

static __u64 seed;

/* A cell has one of a digit's seven segments or its point, an icon, or nothing. */
struct glass {
	int segs, pins[SEGS];
	struct cell {
		int digit, part;
		bool icon;
	} cells[SEGS][COMS];
};

struct style {
	const char *leader, *separator, *label, *filler, *names[2];
	int first_digit, width, tab, block;
	bool coms_across, names_right, part_first;
};

static struct glass random_glass(void)
{
	struct glass glass = {};
	int step = random_below(&seed, 2) ? 1 + (int)random_below(&seed, 2) : -1;

	for (int digit = 0, count = 1 + (int)random_below(&seed, 6); digit < count; digit++) {
		struct cell *cells = glass.cells[glass.segs];

		for (int part = 0; part < 2 * COMS; part++) {
			int place = (int)random_below(&seed, part + 1),
			    kind = (int)random_below(&seed, 3);

			cells[part] = cells[place];
			cells[place] = part < 7 || !kind ? (struct cell){ digit, part } :
							   (struct cell){ -1, 0, kind == 1 };
		}
		glass.segs += 2;
		if (glass.segs < SEGS - 2 * (count - digit) && !random_below(&seed, 4)) {
			for (int com = 0; com < COMS; com++)
				glass.cells[glass.segs][com] =
					(struct cell){ -1, 0, random_below(&seed, 2) };
			glass.segs++;
		}
	}
	for (int seg = 0; seg < glass.segs; seg++)
		glass.pins[seg] = (step < 0 ? 31 : 2) + step * seg;
	return glass;
}

static struct style random_style(void)
{
	struct style style = {
		PICK("", "", "// ", " * ", "# "),
		PICK(",", ";", "\t", "|", " | ", " ", " ", ", "),
		PICK("%d%s", "%d%s", "%d-%s", "DIG%d_%s", "[%d%s]"),
		PICK("", "-", "--", "__", "NC", "n/a"),
		{ PICK("SEG%d", "seg%02d", "SEG %d", "SEG_%d:", "LCD_SEG%d", "(SEG%d)"),
		  PICK("COM%d", "com%d", "COM %d", "COM%d:", "LCD_COM%d") },
	};

	style.first_digit = random_below(&seed, 2) ? 1 : (int)random_below(&seed, 6);
	style.block = random_below(&seed, 3) ? SEGS : 4;
	style.coms_across = random_below(&seed, 2);
	style.names_right = !random_below(&seed, 3);
	style.part_first = !random_below(&seed, 5);
	if (style.part_first)
		style.label = PICK("%s%d", "%s_%d");
	if (strchr(style.separator, ' ') && (!*style.filler || random_below(&seed, 2)))
		style.width = 16;
	if (style.width && !strcmp(style.separator, " ") && random_below(&seed, 2))
		style.tab = 2 << random_below(&seed, 3);
	return style;
}

static void write_cell(const struct style *style, const char *text, int *column, FILE *out)
{
	int end = (*column / (style->width ?: 1) + 1) * style->width;

	*column += fprintf(out, "%s%s", text, style->tab ? "" : style->separator);
	while (*column < end) {
		fputc(style->tab ? '\t' : ' ', out);
		*column += style->tab ? style->tab - *column % style->tab : 1;
	}
}

/* A SEG or COM of -1 asks for the other's name. */
static void cell_text(const struct glass *glass, const struct style *style, int seg, int com,
		      char *text)
{
	static const char * const parts[] = { "A", "B", "C", "D", "E", "F", "G", "DP" };
	struct cell cell = seg < 0 || com < 0 ? (struct cell){} : glass->cells[seg][com];

	if (seg < 0 && com < 0)
		*text = '\0';
	else if (seg < 0 || com < 0)
		sprintf(text, style->names[seg < 0], seg < 0 ? com : glass->pins[seg]);
	else if (cell.icon)
		sprintf(text, "T%d", seg * COMS + com);
	else if (cell.digit < 0)
		sprintf(text, "%s", style->filler);
	else if (style->part_first)
		sprintf(text, style->label, parts[cell.part], cell.digit + style->first_digit);
	else
		sprintf(text, style->label, cell.digit + style->first_digit, parts[cell.part]);
}

static void write_block(const struct glass *glass, const struct style *style, int from, FILE *out)
{
	int segs = glass->segs - from < style->block ? glass->segs - from : style->block;
	int rows = style->coms_across ? segs : COMS, columns = style->coms_across ? COMS : segs;

	for (int row = -1; row < rows; row++) {
		int column = fprintf(out, "%s", style->leader);

		for (int i = 0; i <= columns; i++) {
			int across = !style->names_right ? i - 1 : i < columns ? i : -1;
			int seg = style->coms_across ? row : across;
			char text[32];

			cell_text(glass, style, seg < 0 ? seg : from + seg,
				  style->coms_across ? across : row, text);
			write_cell(style, text, &column, out);
		}
		fputc('\n', out);
	}
	fputs(PICK("", "\n"), out);
}

static bool has_cell(struct panel *panel, struct cell cell, int pair, int icon_number)
{
	char name[16];

	sprintf(name, "t%d", icon_number);
	if (cell.icon)
		return panel_find_icon(panel, name) &&
		       panel_find_icon(panel, name)->pairs[0] == pair;
	return cell.digit < 0 ||
	       digit_pair(&panel->digits[cell.digit], cell.part < 7 ? cell.part : PART_DOT) == pair;
}

static bool is_same(const struct glass *glass, struct panel *panel)
{
	int icons = 0;

	for (int seg = 0; seg < glass->segs; seg++) {
		for (int com = 0; com < COMS; com++) {
			if (!has_cell(panel, glass->cells[seg][com], PAIR(glass->pins[seg], com),
				      seg * COMS + com))
				return false;
			icons += glass->cells[seg][com].icon;
		}
	}
	return icons == panel->num_icons;
}

/* With @vague, the pins may have names that leave their numbers to be guessed, or none. */
static char *random_table(int n, bool vague, struct glass *glass)
{
	struct style style;
	size_t size;
	char *text;
	FILE *out = open_memstream(&text, &size);

	seed = n;
	*glass = random_glass();
	style = random_style();
	if (vague) {
		style.names[0] = PICK("SEG%d", "%d", "pin%d", "0x%02x", "S%d", "", "PB%d");
		style.names[1] = PICK("COM%d", "COM%d", "%d", "bit%d", "");
	}
	fputs(PICK("", "The glass has its commons on COM0 to COM3.\n\n", "#define PINS 12\n"), out);
	for (int from = 0; from < glass->segs; from += style.block)
		write_block(glass, &style, from, out);
	fputs(PICK("", "\nSegment 1A is at the top.\n", "static int ram[16];\n"), out);
	fclose(out);
	return text;
}

static bool import(const char *text, struct import_options options, struct table *table)
{
	struct problem problem;

	table_clear(table);
	return import_table(text, strlen(text), &options, table, &problem) &&
	       !table_is_fatal(table);
}

/* Only a test with a fixture can have more than the harness's 30 s, which a busy host needs. */
FIXTURE(tables) {
	int unused;
};

FIXTURE_SETUP(tables)
{
}

FIXTURE_TEARDOWN(tables)
{
}

TEST_F_TIMEOUT(tables, random_glass_comes_back, PATIENCE)
{
	static struct table table;

	for (int n = 0; n < TABLES; n++) {
		struct glass glass;
		char *text = random_table(n, false, &glass);

		ASSERT_TRUE(import(text, (struct import_options){}, &table) &&
			    is_same(&glass, &table.panel))
			TH_LOG("table %d:\n%s%s", n, text, table.as_read ?: "");
		free(text);
	}
}

static bool gives_the_same_panel(const struct table *one, const struct table *other)
{
	char *texts[2];
	size_t size;
	bool same;

	for (int i = 0; i < 2; i++) {
		FILE *out = open_memstream(&texts[i], &size);

		panel_write_dts(i ? &one->panel : &other->panel, out);
		fclose(out);
	}
	same = !strcmp(texts[0], texts[1]);
	free(texts[0]);
	free(texts[1]);
	return same;
}

TEST_F_TIMEOUT(tables, the_table_as_read_gives_the_same_panel, PATIENCE)
{
	static struct table table, again;
	int imported = 0;

	for (int n = 0; n < TABLES; n++) {
		struct glass glass;
		char *text = random_table(n, n % 3, &glass);

		if (import(text, (struct import_options){}, &table)) {
			imported++;
			ASSERT_TRUE(import(table.as_read, (struct import_options){}, &again) &&
				    gives_the_same_panel(&table, &again))
				TH_LOG("table %d:\n%s%s", n, text, table.as_read);
		}
		free(text);
	}
	EXPECT_LT(TABLES / 2, imported);
}

/* Takes the options that @guesses name, and cuts that text up. Of a choice, the last counts. */
static struct import_options follow_advice(char *guesses, const char **renames)
{
	struct import_options options = { .renames = renames };

	for (char *word = strtok(guesses, "\n "); word; word = strtok(NULL, "\n ")) {
		bool is_option = is_among(word, "--segs --coms --as --first");
		bool is_quoted = is_option && word[strlen(word) + 1] == '\'';
		char *value = is_option ? strtok(NULL, is_quoted ? "'" : "\n ") : NULL;

		if (!value)
			continue;
		if (!strcmp(word, "--segs") || !strcmp(word, "--coms"))
			options.pins[word[2] == 's' ? SEG : COM] = value;
		if (!strcmp(word, "--as") && !ends_with(value, ","))
			renames[options.num_renames++] = value;
		if (!strcmp(word, "--first")) {
			options.has_first = true;
			options.first = (int)strtol(value, NULL, 10);
		}
	}
	return options;
}

TEST_F_TIMEOUT(tables, a_panel_is_right_or_has_guesses_that_can_be_settled, PATIENCE)
{
	static struct table table, settled;
	int guessed = 0;

	for (int n = 0; n < TABLES; n++) {
		const char *renames[SEGS * COMS];
		struct glass glass;
		char *text = random_table(n, true, &glass);
		bool ok = import(text, (struct import_options){}, &table);

		ASSERT_TRUE(!ok || table.num_guesses || is_same(&glass, &table.panel))
			TH_LOG("table %d:\n%s%s", n, text, table.as_read);

		/* Only the table as it was read settles some words that were passed over. */
		if (ok && table.num_guesses && !strstr(table.guesses, "the table above\n")) {
			guessed++;
			ASSERT_TRUE(import(text, follow_advice(table.guesses, renames), &settled) &&
				    !settled.num_guesses)
				TH_LOG("table %d:\n%s%s", n, text, settled.guesses ?: "");
		}
		free(text);
	}
	EXPECT_LT(TABLES / 3, guessed);
}

TEST_HARNESS_MAIN

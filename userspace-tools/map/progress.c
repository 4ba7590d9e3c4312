// SPDX-License-Identifier: GPL-2.0-only
/* The mapping's saved file: a header, then a line for each fact. docs/mapping.md has the format. */

#include <stdlib.h>
#include <string.h>

#include "lib/encoding.h"
#include "mapper.h"
#include "panel/apply-label.h"

#define MAGIC		"seglcd-map"
/* Format 2 added labels for signs, half digits and symbols, and 3 pointers, orders and checks. */
#define FORMAT_VERSION	3

static const char * const fact_names[NUM_FACT_KINDS] = {
	[FACT_IS] = "is",
	[FACT_NOT] = "not",
	[FACT_UNUSED] = "unused",
	[FACT_SOME] = "some",
	[FACT_SKIPPED] = "skipped",
	[FACT_ORDER] = "order",
	[FACT_CHECKED] = "checked",
};

static bool has_labels(const struct fact *fact)
{
	return fact->kind == FACT_IS || fact->kind == FACT_NOT;
}

void progress_write(const struct mapper *mapper, FILE *out)
{
	fprintf(out, MAGIC " %d %dx%d\n", FORMAT_VERSION, mapper->segs, mapper->coms);
	for (int i = 0; i < mapper->num_facts; i++) {
		const struct fact *fact = mapper->facts[i];

		fputs(fact_names[fact->kind], out);
		for (int j = 0; j < fact->count; j++) {
			fprintf(out, " %d,%d", SEG_OF(fact->pairs[j]), COM_OF(fact->pairs[j]));
			if (has_labels(fact)) {
				fputc('=', out);
				label_write(&fact->labels[j], out);
			}
		}
		fputc('\n', out);
	}
}

static bool read_header(const struct mapper *mapper, const char *line, struct problem *problem)
{
	int version, segs, coms;

	if (!take_word(&line, MAGIC " "))
		return refuse(problem, "not a file that 'seglcd map' saved");

	version = take_number(&line);
	if (version < 1 || version > FORMAT_VERSION)
		return refuse(problem, "format %d needs a newer seglcd", version);

	segs = take_word(&line, " ") ? take_number(&line) : 0;
	coms = take_word(&line, "x") ? take_number(&line) : 0;
	if (segs < 1 || coms < 1 || *line)
		return refuse(problem, "the format must be followed by SEGSxCOMS alone");
	if (segs != mapper->segs || coms != mapper->coms)
		return refuse(problem,
			      "saved for %d SEGs and %d COMs, but this display has %d and %d",
			      segs, coms, mapper->segs, mapper->coms);
	return true;
}

/* An icon's name may have spaces, so it takes the rest of the line. */
static bool take_label(const char **text, struct label *label, struct problem *problem)
{
	bool icon = has_icon_prefix(*text);
	size_t len = strcspn(*text, icon ? "" : " ");
	char *copy = allocate_text("%.*s", (int)len, *text);
	bool ok = label_parse(copy, label, problem);

	free(copy);
	*text += len;
	if (ok && !icon && (label->kind != LABEL_DIGIT || label->row))
		return refuse(problem, "a label is a digit's part, or %sNAME", ICON_PREFIX);
	return ok;
}

static bool read_fact(const char *line, struct fact *fact, struct problem *problem)
{
	for (fact->kind = 0; !take_word(&line, fact_names[fact->kind]); fact->kind++)
		if (fact->kind == NUM_FACT_KINDS - 1)
			return refuse(problem, "unknown kind of answer");

	fact->count = 0;
	do {
		int seg = take_word(&line, " ") ? take_number(&line) : -1;
		int com = take_word(&line, ",") ? take_number(&line) : -1;

		if (seg < 0 || seg >= MAX_SEGS || com < 0 || com >= MAX_COMS ||
		    take_word(&line, "=") != has_labels(fact))
			return refuse(problem, "expected SEG,COM%s",
				      has_labels(fact) ? "=LABEL" : "");
		if (fact->count == (has_labels(fact) ? SEGLCD_MAX_SEGMENTS : MAX_PAIRS))
			return refuse(problem, "too many pairs");
		if (has_labels(fact) && !take_label(&line, &fact->labels[fact->count], problem))
			return false;
		fact->pairs[fact->count++] = (short)PAIR(seg, com);
	} while (*line);
	return true;
}

bool progress_read(struct mapper *mapper, const char *bytes, size_t size, struct problem *problem)
{
	char *text = decode_text(bytes, size, "UTF-8", problem), *rest = text;
	bool ok = text, has_header = false;
	struct fact fact = {};

	for (int number = 1; ok && rest; number++) {
		bool cr_lf = !strncmp(rest + strcspn(rest, "\r\n"), "\r\n", 2);
		char *line = strsep(&rest, "\r\n");

		if (cr_lf)
			rest++;
		text_normalise(line);
		if (!*line)
			continue;

		if (has_header)
			ok = read_fact(line, &fact, problem) && mapper_add(mapper, &fact, problem);
		else
			ok = read_header(mapper, line, problem);
		has_header = true;
		if (!ok)
			refuse(problem, "line %d: %s", number, problem->text);
	}
	free(text);
	return ok;
}

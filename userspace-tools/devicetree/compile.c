// SPDX-License-Identifier: GPL-2.0-only
/* Both compilers may run as root, and what they make or say is there for all to read. */

#include <fcntl.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

#include "compile.h"
#include "lib/program.h"
#include "lib/replace.h"

#define MAX_SOURCE	(1024UL * 1024)
/* dtc's time grows with the square of these. The largest panel needs under a fifth of each. */
#define MAX_STATEMENTS	20000
#define MAX_STATEMENT	65536
#define MAX_ERROR_LINES	8
#define NOT_ASCII \
	"a character is not ASCII, such as a no-break space or a curly quote; type the line again"

static const struct limits limits = { 512UL << 20, 2 * MAX_SOURCE, 15 };

/* With these, dtc reads any file. */
static const char * const readers[] = { "/incbin/", "/include/" };

static void check_source_file(const char *path)
{
	struct stat status;
	size_t size = 0;
	char *text;

	if (!stat(path, &status) && !S_ISREG(status.st_mode))
		fail("%s is not a regular file", path);
	text = read_file(path, MAX_SOURCE, &size);
	if (!text)
		fail("%s: %s", path, why_unread(MAX_SOURCE));
	if (strlen(text) != size)
		fail("%s has NUL bytes, as UTF-16 has; save it as UTF-8", path);
	free(text);
}

static void check_included(const char *name, const char *wiring, const char *panel)
{
	char *path = realpath(name, NULL);

	if (!is_same_file(name, wiring) && !is_same_file(name, panel) &&
	    !(path && (ends_with(path, ".dtsi") || ends_with(path, ".h"))))
		fail("%s includes %s, but a panel may include only .dtsi and .h files", panel,
		     path ?: name);
	check_source_file(name);
	free(path);
}

/* @rule is what cpp writes for make: a target, and then each file that it has read. */
static void check_files_read(char *rule, const char *wiring, const char *panel)
{
	char *in = rule + strcspn(rule, " ");

	while (*(in += strspn(in, " \\\n"))) {
		char *name = in, *out = in;

		for (; *in && *in != ' ' && *in != '\n'; *out++ = *in++)
			in += (*in == '\\' && in[1] && strchr(" \t#:", in[1])) ||
			      starts_with(in, "$$");
		in += !!*in;
		*out = '\0';
		check_included(name, wiring, panel);
	}
}

static void tell_first_lines(const char *text)
{
	for (int i = 0; i < MAX_ERROR_LINES && *text; i++) {
		int len = (int)strcspn(text, "\n");

		fprintf(stderr, "%.*s\n", len, text);
		text += len + !!text[len];
	}
}

/* cpp names no files if it gave up, so its errors may be about any. Only the last is told. */
static void tell_why_cpp_gave_up(const char *errors)
{
	const char *fatal = strstr(errors, "fatal error: ");

	if (fatal)
		warn_user("%.*s", (int)strcspn(fatal, "\n"), fatal);
	else
		warn_user("cpp stopped at its limit of %zu MiB of text, %zu MiB of memory or %d s",
			  limits.output >> 20, limits.memory >> 20, limits.seconds);
}

static char *preprocess(const char *wiring, const char *panel, const char * const *options,
			bool quiet)
{
	int errors_file = memory_file(""), rule_file = memory_file(""), count = 0;
	char *rule_path = allocate_text("/proc/self/fd/%d", rule_file), *source, *errors, *rule;
	const char *cpp[MAX_CPP_OPTIONS + 16] = {
		"cpp", "-nostdinc", "-undef", "-xassembler-with-cpp",
		/* A #line could make cpp quote any file. */
		"-fno-diagnostics-show-caret", "-MD", "-MT", "files", "-MF", rule_path, wiring,
	};

	while (cpp[count])
		count++;
	while (*options)
		cpp[count++] = *options++;

	fcntl(rule_file, F_SETFD, 0);
	source = run_limited(cpp, "", NULL, errors_file, &limits);
	errors = memory_file_close(errors_file, NULL);
	rule = memory_file_close(rule_file, NULL);
	if (panel)
		check_files_read(rule, wiring, panel);

	if (!quiet && (source || *rule))
		tell_first_lines(errors);
	else if (!quiet && has_program("cpp"))
		tell_why_cpp_gave_up(errors);
	free(rule);
	free(errors);
	free(rule_path);
	return source;
}

static void check_size(const char *source, const char *name)
{
	for (int count = 0; *source; count++) {
		size_t len = strcspn(source, ";");

		if (count == MAX_STATEMENTS || len > MAX_STATEMENT)
			fail("%s is past the limit of %d properties and nodes, of %d bytes each",
			     name, MAX_STATEMENTS, MAX_STATEMENT);
		source += len + !!source[len];
	}
}

static const char *reader_at(const char *text)
{
	for (size_t i = 0; i < ARRAY_SIZE(readers); i++)
		if (starts_with(text, readers[i]))
			return readers[i];
	return NULL;
}

/*
 * Writes the "i" of each reader as an escape. In a string that changes nothing, and anywhere else
 * it is a syntax error, so this does not depend on telling the two apart as dtc does.
 */
static char *without_readers(const char *source)
{
	size_t size;
	char *safe;
	FILE *out = open_memory(&safe, &size);

	for (; *source; source++)
		if (reader_at(source))
			fprintf(out, "/\\x%02x", *++source);
		else
			fputc(*source, out);
	fclose(out);
	return safe;
}

/* Fails with a better reason than dtc's "syntax error", if it finds one. */
static void explain_syntax_error(const char *source)
{
	const char *file = "";
	bool quoted = false;
	int line = 0;

	for (const char *c = source; *c; c++) {
		if ((c == source || c[-1] == '\n') && take_word(&c, "# ")) {
			line = take_number(&c) - 1;
			file = c + strspn(c, " \"");
			c += strcspn(c, "\n");
		}
		if (!*c)
			return;

		if (!quoted && reader_at(c))
			fail("%.*s:%d: a panel may not use %s", (int)strcspn(file, "\""), file,
			     line, reader_at(c));
		if (!quoted && *c & 0x80)
			fail("%.*s:%d: " NOT_ASCII, (int)strcspn(file, "\""), file, line);
		line += *c == '\n';
		quoted ^= *c == '"';
		c += *c == '\\' && c[1];
	}
}

static void *run_dtc(const char *source, bool warn, bool quiet, bool guarded)
{
	const char * const dtc[] = { "dtc", "-@", "-Idts", "-Odtb", "-Wno-unit_address_vs_reg",
				     warn ? "-Wno-unique_unit_address" : "-q", NULL };
	char *safe = guarded ? without_readers(source) : NULL, *errors;
	int errors_file = memory_file("");
	void *fdt = run_limited(dtc, safe ?: source, NULL, errors_file, &limits);

	errors = memory_file_close(errors_file, NULL);
	if (!fdt && guarded && strstr(errors, "syntax error"))
		explain_syntax_error(source);
	if (!quiet)
		tell_first_lines(errors);
	free(errors);
	free(safe);
	return fdt;
}

void *compile_sources(const char *wiring, const char *panel, const char * const *options, bool warn,
		      bool quiet)
{
	void *fdt = NULL;
	char *source;

	if (panel)
		check_source_file(panel);
	source = preprocess(wiring, panel, options, quiet);
	if (source) {
		check_size(source, panel ?: wiring);
		fdt = run_dtc(source, warn, quiet, panel);
	}
	if (!fdt && !(has_program("cpp") && has_program("dtc")))
		fail("needs cpp and dtc: sudo apt install device-tree-compiler cpp\n%s",
		     "Without them, --panel takes a panel that seglcd-overlay has compiled.");
	free(source);
	return fdt;
}

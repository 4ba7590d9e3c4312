// SPDX-License-Identifier: GPL-2.0-only
/*
 * Tests every display that is bound, as far as its wiring allows, and puts back
 * what it showed. It needs no simulator, and it never restarts the machine.
 */

#include <glob.h>
#include <signal.h>
#include <sys/utsname.h>

#include "kselftest.h"
#include "board.h"

static const struct {
	const char *name;
	enum verdict (*run)(struct display *display);
} tests[] = {
	{ "updates", test_updates },
	{ "read-back", test_read_back },
	{ "stretching", test_stretching },
	{ "time base", test_time_base },
	{ "watchdog", test_watchdog },
};

/* Blinking would change the image under the tests. */
static const char * const blink_lists[] = { "blink_digits", "blink_marks" };

struct saved {
	unsigned char ram[MAX_RAM];
	char message[MAX_TEXT], lists[ARRAY_SIZE(blink_lists)][MAX_TEXT];
};

static ssize_t save(struct saved *saved)
{
	read_text("message", saved->message);
	for (size_t i = 0; i < ARRAY_SIZE(blink_lists); i++) {
		read_text(blink_lists[i], saved->lists[i]);
		write_text(blink_lists[i], "");
	}
	return read_bytes("ram", saved->ram, sizeof(saved->ram));
}

static void restore(const struct saved *saved, size_t ram_size)
{
	write_bytes("ram", saved->ram, ram_size);
	if (*saved->message)
		write_text("message", saved->message);
	for (size_t i = 0; i < ARRAY_SIZE(blink_lists); i++)
		write_text(blink_lists[i], saved->lists[i]);
}

static void test_display(const char *path, FILE *report)
{
	static const char * const words[] = { "passed", "FAILED", "skipped" };
	struct display display = { strrchr(path, '/') + 1 };
	char text[MAX_TEXT];
	struct saved saved;
	ssize_t size = chdir(path) ? -1 : save(&saved);

	if (size <= 0)
		ksft_exit_fail_msg("cannot read %s/ram: %m\n", path);
	display.ram_size = size;
	fprintf(report, "%s is a %s\n", display.name, read_text("device/of_node/compatible", text));

	for (size_t i = 0; i < ARRAY_SIZE(tests); i++) {
		enum verdict verdict = tests[i].run(&display);

		if (verdict == SKIPPED)
			ksft_test_result_skip("%s %s: %s\n", display.name, tests[i].name,
					      display.remark);
		else
			ksft_test_result(verdict == PASSED, "%s %s\n", display.name, tests[i].name);
		fprintf(report, "  %s %s: %s\n", tests[i].name, words[verdict], display.remark);
	}
	restore(&saved, display.ram_size);
}

int main(void)
{
	char text[MAX_TEXT], *lines;
	struct utsname system;
	sigset_t all, old;
	glob_t displays;
	FILE *report;
	size_t size;

	ksft_print_header();
	if (geteuid())
		ksft_exit_skip("this test needs root\n");
	if (glob(CLASS "/seglcd*", 0, NULL, &displays))
		ksft_exit_skip("no display is bound; 'sudo seglcd doctor' says why\n");
	report = open_memstream(&lines, &size);
	if (!report || uname(&system))
		ksft_exit_fail_msg("cannot start: %m\n");

	ksft_set_plan(displays.gl_pathc * ARRAY_SIZE(tests));
	fprintf(report, "%s, with Linux %s on %s\n",
		read_text("/sys/firmware/devicetree/base/model", text), system.release,
		system.machine);

	/* Ctrl-C waits until the display and its watchdog are as they were. */
	sigfillset(&all);
	for (size_t i = 0; i < displays.gl_pathc; i++) {
		sigprocmask(SIG_BLOCK, &all, &old);
		test_display(displays.gl_pathv[i], report);
		sigprocmask(SIG_SETMASK, &old, NULL);
	}

	fclose(report);
	ksft_print_msg("Please paste these lines into your report:\n");
	for (const char *line; (line = strsep(&lines, "\n")) && *line;)
		ksft_print_msg("%s\n", line);
	ksft_finished();
}

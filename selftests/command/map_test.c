// SPDX-License-Identifier: GPL-2.0-only
/*
 * Plays the user of `seglcd map`. It knows a panel's true map, and looks only
 * at the simulated chip. The results go to the host, which boots mapped_test.
 */

#include <glob.h>
#include <sys/stat.h>

#include "fixtures.h"
#include "mapped.h"

#define PROGRESS	"/tmp/progress"
#define RESULTS		"/tmp/mapped"

struct user {
	struct rig *rig;
	struct map map;
	/* What to call each bit, and the font of each kind of digit */
	char names[8 * MAX_RAM][48];
	unsigned char fonts[17][256];
	/* Which bar of its icon each bit is, from 1 */
	int bars[8 * MAX_RAM];
	pid_t tool;
	int questions, answers;
	int answered;
	/* What the tool said after its last question */
	char last_words[4096];
};

static void name_bits(struct user *user, const struct map_bits *bits, int digit, const char *parts)
{
	for (int i = 0; i < bits->count; i++) {
		int len = (int)strcspn(parts, " ");
		char *name = user->names[bits->bit[i] < 0 ? 0 : bits->bit[i]];

		if (bits->bit[i] >= 0)
			sprintf(name + strlen(name), "%s%d%.*s", *name ? "+" : "",
				digit + 1, len, parts);
		parts += parts[len] ? len + 1 : 0;
	}
}

static void learn_panel(struct user *user, const char *node)
{
	static const char * const marks[] = { "DP", "comma", "col" };
	glob_t icons = {};

	rig_start(user->rig, node);
	map_read(&user->map, user->rig);
	for (int i = 0; i < user->map.digits; i++) {
		const struct map_digit *digit = &user->map.digit[i];
		int count = digit->segments.count;

		read_bytes(rig_file(user->rig, format("map_seg%d", count)),
			   user->fonts[count], 256);
		name_bits(user, &digit->segments, i,
			  count == 7 ? "a b c d e f g" :
			  count == 14 ? "a b c d e f g1 g2 h i j k l m" :
					"a1 a2 b c d1 d2 e f g1 g2 h i j k l m");
		for (int mark = 0; mark < 3; mark++)
			name_bits(user, &digit->mark[mark], i, marks[mark]);
	}

	glob(format("%s/leds/led@*", user->rig->path), 0, NULL, &icons);
	for (size_t i = 0; i < icons.gl_pathc; i++) {
		struct map_bits bits = map_read_bits(&user->map,
						     format("%s/reg", icons.gl_pathv[i]));

		for (int j = 0; j < bits.count; j++) {
			sprintf(user->names[bits.bit[j]], "%.40s",
				read_text(format("%s/function", icons.gl_pathv[i])));
			user->bars[bits.bit[j]] = j + 1;
		}
	}
	globfree(&icons);
	rig_unbind(user->rig);
}

static void start_tool(struct user *user, const char *options, const char *output)
{
	int questions[2], answers[2];

	if (pipe2(questions, O_CLOEXEC) || pipe2(answers, O_CLOEXEC))
		fatal("pipe: %m");
	user->tool = fork();
	if (!user->tool) {
		dup2(answers[0], STDIN_FILENO);
		dup2(questions[1], STDERR_FILENO);
		execlp("sh", "sh", "-c",
		       format("exec seglcd map --progress %s %s >%s", PROGRESS, options, output),
		       NULL);
		_exit(127);
	}
	close(answers[0]);
	close(questions[1]);
	user->questions = questions[0];
	user->answers = answers[1];
}

/* Returns all that the tool says up to its next question, or NULL when it ends. */
static const char *next_question(struct user *user)
{
	char text[4096] = "";
	size_t len = 0;
	ssize_t got;

	while ((got = read(user->questions, text + len, sizeof(text) - 1 - len)) > 0) {
		len += got;
		if (len > 6 && (!strcmp(text + len - 6, "(y/n) ") ||
				(!strcmp(text + len - 2, "? ") && strstr(text, "What is"))))
			return format("%s", text);
	}
	memcpy(user->last_words, text, sizeof(text));
	return NULL;
}

static int tool_status(const struct user *user)
{
	int status = -1;

	waitpid(user->tool, &status, 0);
	close(user->questions);
	close(user->answers);
	return WIFEXITED(status) ? WEXITSTATUS(status) : -1;
}

/* Fills @lit with what can be seen, and returns the name of some of it or NULL. */
static const char *look(const struct user *user, bool *lit)
{
	unsigned char ram[MAX_RAM] = {};
	const char *name = NULL;

	read_bytes(format("/sys/kernel/debug/%s/glass", user->rig->sim), ram, sizeof(ram));
	for (int bit = 0; bit < 8 * MAX_RAM; bit++) {
		lit[bit] = user->names[bit][0] && ram[bit / 8] >> bit % 8 & 1;
		if (lit[bit])
			name = user->names[bit];
	}
	return name;
}

static bool digit_shows(const struct user *user, int digit, char glyph)
{
	const struct map_bits *bits = &user->map.digit[digit].segments;
	const unsigned char *font = user->fonts[bits->count];
	size_t index = (unsigned char)glyph;
	int segments = bits->count == 7 ? font[index] : font[2 * index] << 8 | font[2 * index + 1];
	bool lit[8 * MAX_RAM];

	look(user, lit);
	for (int i = 0; i < bits->count; i++) {
		if ((bits->bit[i] >= 0 && lit[bits->bit[i]]) != (segments >> i & 1))
			return false;
		if (bits->bit[i] >= 0)
			lit[bits->bit[i]] = false;
	}
	return !memchr(lit, true, sizeof(lit));
}

static bool preview_is_right(const struct user *user, const char *question)
{
	long digit = strtol(strstr(question, "Does digit") + strlen("Does digit"), NULL, 10) - 1;

	for (const char *p = strstr(question, "in turn") + strlen("in turn"); *p == ' '; p += 2) {
		int waited = 0;

		while (digit >= user->map.digits || !digit_shows(user, (int)digit, p[1])) {
			if (++waited > 15)
				return false;
			sleep_ms(100);
		}
	}
	return true;
}

/* Watches the bars come on, until the glass is blank again. */
static const char *judge_order(const struct user *user)
{
	bool lit[8 * MAX_RAM], seen[8 * MAX_RAM] = {}, rising = true, falling = true;
	const char *order = "";
	int last = 0;

	for (; look(user, lit); sleep_ms(100)) {
		for (int bit = 0; bit < 8 * MAX_RAM; bit++) {
			if (!lit[bit] || seen[bit])
				continue;
			seen[bit] = true;
			rising &= user->bars[bit] > last;
			falling &= !last || user->bars[bit] < last;
			last = user->bars[bit];
			order = format("%s %d", order, last);
		}
	}
	return rising ? "y" : falling ? "n" : order;
}

static const char *honest_answer(const struct user *user, const char *question)
{
	bool lit[8 * MAX_RAM];

	if (strstr(question, "Does digit"))
		return preview_is_right(user, question) ? "y" : "n";
	if (strstr(question, "in the right order"))
		return judge_order(user);
	if (strstr(question, "Is anything"))
		return look(user, lit) ? "Yes" : "no";
	return look(user, lit) ?: "-";
}

/* Answers up to @limit questions, and returns the next one or NULL. */
static const char *answer(struct user *user, const char *question, int limit)
{
	for (; question && limit; limit--, user->answered++) {
		dprintf(user->answers, "%s\n", honest_answer(user, question));
		question = next_question(user);
	}
	return question;
}

static const char *say(struct user *user, const char *text)
{
	dprintf(user->answers, "%s\n", text);
	return next_question(user) ?: "";
}

FIXTURE(mapping) {
	struct rig rig;
	struct user user;
};

FIXTURE_SETUP(mapping)
{
	self->user.rig = RIG;
	unlink(PROGRESS);
	mkdir(RESULTS, 0755);
}

FIXTURE_TEARDOWN(mapping)
{
}

/* The display that is mapped has the panel's chip and no map. */
static const char *bind_bare_chip(struct user *user, const char *panel)
{
	memset(user->names, 0, sizeof(user->names));
	learn_panel(user, panel);
	rig_start(user->rig, format("%s", user->rig->sim + strlen("sim-")));
	return user->rig->node;
}

TEST_F_TIMEOUT(mapping, panels_are_mapped, LONG_TEST)
{
	struct user *user = &self->user;

	for (size_t i = 0; i < ARRAY_SIZE(mapped_panels); i++) {
		const char *panel = mapped_panels[i].node, *chip = bind_bare_chip(user, panel);
		const char *rows = "";

		for (int y = 0; y < user->map.rows && user->map.rows > 1; y++)
			rows = format("%s%s%d", rows, y ? "," : "--rows ", user->map.row_width[y]);
		unlink(PROGRESS);
		user->answered = 0;
		start_tool(user, rows, format(RESULTS "/%s.%s.dtsi", panel, chip));
		ASSERT_EQ(NULL, answer(user, next_question(user), mapped_panels[i].most_answers));
		TH_LOG("%s: %d answers", panel, user->answered);
		EXPECT_EQ(0, tool_status(user));
		EXPECT_TRUE(rig_finish(RIG));
	}
	EXPECT_EQ(0, run("export-files " RESULTS));
}

TEST_F_TIMEOUT(mapping, a_chip_on_i2c_is_mapped_through_its_display, LONG_TEST)
{
	static const char * const panels[] = { "r58x-pro", "pressure-4-6" };
	struct user *user = &self->user;

	for (size_t n = 0; n < ARRAY_SIZE(panels); n++) {
		bind_bare_chip(user, panels[n]);
		unlink(PROGRESS);
		user->answered = 0;
		start_tool(user, "", "/tmp/result");
		ASSERT_EQ(NULL, answer(user, next_question(user), 120));
		TH_LOG("%s: %d answers", panels[n], user->answered);
		EXPECT_EQ(0, tool_status(user));
		EXPECT_NE(NULL, strstr(user->last_words, "sudo seglcd setup --keep /tmp/result\n"));

		for (int i = 0; i < user->map.digits; i++) {
			const int *bits = user->map.digit[i].segments.bit;
			const char *pairs = "";

			for (const int *bit = bits; bit < bits + 7; bit++)
				pairs = format("%s, <%d %d>", pairs, *bit / 4, *bit % 4);
			EXPECT_EQ(0, run("grep -A2 digit@%x /tmp/result | grep -q '= %s;'", i,
					 pairs + 2));
		}
		EXPECT_TRUE(rig_finish(RIG));
	}
	/* The bars of this battery do not fill in the order of their pairs. */
	EXPECT_EQ(0, run("grep -q 'reg = <1 0>, <1 3>, <1 2>, <1 1>;' /tmp/result"));
}

TEST_F_TIMEOUT(mapping, mistakes_interruptions_and_pins_change_nothing, LONG_TEST)
{
	struct user *user = &self->user;
	const char *question, *pins;

	bind_bare_chip(user, "pdc-6x1");
	start_tool(user, "", "/tmp/result");
	ASSERT_NE(NULL, strstr(next_question(user), "What is SEG 0 COM 0?"));
	EXPECT_NE(NULL, strstr(say(user, "back"), "this is the first question"));
	EXPECT_NE(NULL, strstr(say(user, ""), "name the segment"));
	EXPECT_NE(NULL, strstr(say(user, "skip"), "What is SEG 0 COM 1?"));
	EXPECT_NE(NULL, strstr(say(user, "1a"), "What is SEG 0 COM 2?"));
	EXPECT_NE(NULL, strstr(say(user, "1A\r"), "1a is already SEG0 COM1"));
	say(user, "b");
	question = say(user, "B");
	EXPECT_NE(NULL, strstr(question, "What is SEG 0 COM 0?"));

	/* Two segments of the first digit are swapped, and the check finds that. */
	answer(user, question, 1);
	say(user, "6b");
	question = answer(user, say(user, "6c"), 5);
	ASSERT_NE(NULL, strstr(question, "Does digit 6"));
	EXPECT_NE(NULL, strstr(say(user, "perhaps"), "answer y or n"));
	question = answer(user, question, 1);
	ASSERT_NE(NULL, strstr(question, "asked again"));

	EXPECT_NE(NULL, answer(user, question, 17));
	kill(user->tool, SIGINT);
	EXPECT_EQ(NULL, next_question(user));
	EXPECT_EQ(1, tool_status(user));
	EXPECT_TRUE(sim_blank(RIG));
	EXPECT_STREQ("", read_text("/tmp/result"));

	/* The rest is done with no driver. */
	rig_unbind(RIG);
	pins = first_match(format("/sys/devices/platform/%s/gpiochip*", self->rig.sim));
	pins = strrchr(pins, '/') + 1;
	start_tool(user, format("--cs %s:0 --wr %s:1 --data %s:2", pins, pins, pins),
		   "/tmp/result");
	question = next_question(user);
	ASSERT_NE(NULL, strstr(question, "resuming after the 18 answers"));
	while (question && !strstr(question, "in the right order"))
		question = answer(user, question, 1);
	EXPECT_NE(NULL, strstr(say(user, "1 2 2"), "each number from 1 to 3 once"));
	EXPECT_NE(NULL, strstr(say(user, "1 2 3 4"), "each number from 1 to 3 once"));
	question = say(user, "n");
	EXPECT_EQ(0, run("grep -qx 'order 10,0 8,0 6,0' " PROGRESS));
	ASSERT_EQ(NULL, answer(user, question, 2));
	EXPECT_EQ(0, tool_status(user));
	EXPECT_NE(NULL, strstr(user->last_words, "|   |"));
	EXPECT_NE(NULL, strstr(user->last_words, "/tmp/result cs_pin=0 wr_pin=1 data_pin=2\n"));
	EXPECT_EQ(0, run("grep -q '^ . Each pair is <SEG COM>' /tmp/result"));
	EXPECT_EQ(0, sim_get(RIG, "faults"));
	sim_order(RIG, "brownout");
	EXPECT_EQ(0, run("cmp /tmp/result " RESULTS "/pdc-6x1.ht1621.dtsi"));
}

/* Its answers are all there before the first question, as a person's never are. */
TEST_F_TIMEOUT(mapping, a_script_is_asked_what_a_person_is, LONG_TEST)
{
	bind_bare_chip(&self->user, "pdc-6x1");
	ASSERT_EQ(0, run("printf '%%s\\n' 1a 1b 1c 1d 1e 1f 1g n quit >/tmp/answers"));
	EXPECT_EQ(0, run("seglcd map --progress %s </tmp/answers 2>&1 | grep -c 'asked again'",
			 PROGRESS));
}

/* @digits are the numbers that the table gives to the digits, from SEG0 on. */
static void write_pdc_table(const char *digits)
{
	static const char * const others[] = { "DP", "DP", "DP", "BAT", "BAT", "BAT" };
	FILE *table = fopen("/tmp/table", "we");

	fputs("      COM0  COM1  COM2  COM3\n", table);
	for (int i = 0; i < 6; i++) {
		int n = digits[i] - '0';

		fprintf(table, "SEG%d %s %dC %dB %dA\n", 2 * i, others[i], n, n, n);
		fprintf(table, "SEG%d %dD %dE %dG %dF\n", 2 * i + 1, n, n, n, n);
	}
	fclose(table);
}

TEST_F_TIMEOUT(mapping, a_table_leaves_only_its_doubts_and_a_wrong_one_is_found_out, LONG_TEST)
{
	static const char * const digits[] = { "654321", "653421" };
	struct user *user = &self->user;

	bind_bare_chip(user, "pdc-6x1");
	for (int wrong = 0; wrong <= 1; wrong++) {
		unlink(PROGRESS);
		write_pdc_table(digits[wrong]);
		user->answered = 0;
		start_tool(user, "--table /tmp/table", "/tmp/result");
		ASSERT_EQ(NULL, answer(user, next_question(user), wrong ? 48 : 14));
		TH_LOG("%d answers", user->answered);
		EXPECT_EQ(0, tool_status(user));
		EXPECT_EQ(0, run("cmp /tmp/result " RESULTS "/pdc-6x1.ht1621.dtsi"));
	}
	EXPECT_TRUE(rig_finish(RIG));
}

TEST_HARNESS_MAIN

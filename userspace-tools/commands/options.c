// SPDX-License-Identifier: GPL-2.0-only

#include <ctype.h>
#include <limits.h>
#include <string.h>
#include <sys/param.h>

#include "lib/encoding.h"
#include "options.h"

#define DEFAULT_DELAY_MS	300
#define MAX_DELAY_MS		60000
#define DEFAULT_HOLD_MS		1000
#define DEFAULT_PROGRESS	"seglcd-map.progress"
#define MAX_DISPLAY_NAME	16
/* The driver counts an expiry in 32 bits of milliseconds. */
#define MAX_EXPIRE_SECONDS	(UINT_MAX / 1000)
#define MAX_HOLD_SECONDS	(INT_MAX / 1000)

const struct known_option known_options[NUM_OPTIONS] = {
	[OPT_DISPLAY] = { "display", "NAME", "the display: seglcdN, N or its name; also -d" },
	[OPT_JSON] = { "json", NULL, "print JSON" },
	[OPT_LIVE] = { "live", NULL, "draw it again whenever it changes" },
	[OPT_RAM] = { "ram", "FILE", "take the bits from FILE" },
	[OPT_DELAY] = { "delay", "MS", "how long each segment is lit (300)" },
	[OPT_ONCE] = { "once", NULL, "show three pictures, and compare the chip's RAM" },
	[OPT_HOLD] = { "hold", "SECONDS", "with --once: how long each is shown (1)" },
	[OPT_PROGRESS] = { "progress", "FILE", "where the answers are kept (seglcd-map.progress)" },
	[OPT_ROWS] = { "rows", "N,N...", "how many digits each row has" },
	[OPT_OUTPUT] = { "output", "FILE", "on success, put the panel in FILE; also -o" },
	[OPT_PANEL] = { "panel", "NAME|FILE", "a shipped panel or a panel file" },
	[OPT_ALIGN] = { "align", "SIDE", "left or right (left)" },
	[OPT_OVERFLOW] = { "overflow", "HOW", "auto, scroll, dashes or round (auto)" },
	[OPT_ROTATE] = { "rotate", NULL, "the glass is upside down" },
	[OPT_ICON] = { "icon", "NAME=LEVEL", "set an icon; may be repeated" },
	[OPT_ROW] = { "row", "Y", "write only this row, counted from 0 (all)" },
	[OPT_EXPIRE] = { "expire", "SECONDS", "show dashes once the text is this old (0, never)" },
	[OPT_SVG] = { "svg", NULL, "print a picture" },
	[OPT_TABLE] = { "table", "FILE", "start from this pin table" },
	[OPT_ENCODING] = { "encoding", "NAME", "the table's encoding, such as GBK" },
	[OPT_SEGS] = { "segs", "LIST", "the chip's SEGs in the table's order: 2-23 or 7,5-0" },
	[OPT_COMS] = { "coms", "LIST", "the chip's COMs in the table's order" },
	[OPT_FIRST] = { "first", "N", "the table's number for the leftmost digit" },
	[OPT_AS] = { "as", "OLD=NEW", "read a label as another: COL=2COL, 4,0=3DP or N=M" },
	[OPT_ACCEPT] = { "accept", NULL, "take the guesses, and list them in the panel" },
	[OPT_STRICT] = { "strict", NULL, "fail on a guess, and never ask" },
	[OPT_DRY_RUN] = { "dry-run", NULL, "only say what would change" },
	[OPT_KEEP] = { "keep", NULL, "another panel also keeps bias, rotate and the like" },
	[OPT_REMOVE] = { "remove", NULL, "take away every display, or the one that is named" },
	[OPT_NAME] = { "name", "NAME", "work on a further display of this name" },
	[OPT_ROOT] = { "root", "DIR", "work on a card that is mounted at DIR" },
	[OPT_CS] = { "cs", "LINE", "CS, as GPIO22 or gpiochip0:22" },
	[OPT_WR] = { "wr", "LINE", "WR" },
	[OPT_DATA] = { "data", "LINE", "DATA" },
	[OPT_RD] = { "rd", "LINE", "RD, to tell whether a chip answers" },
	[OPT_CHIP] = { "chip", "NAME", "ht1620 to ht16270 (ht1621)" },
	[OPT_COMMONS] = { "commons", "N", "2, 3 or 4, on an ht1620 or ht1621" },
	[OPT_BIAS] = { "bias", "N", "2 or 3, on an ht1620 or ht1621" },
	[OPT_CLOCK] = { "clock", "SOURCE", "rc, crystal or external" },
};

const struct ht162x_chip *read_chip_name(const char *name)
{
	const struct controller *controller = controller_find(name);

	if (!controller)
		fail_usage("unknown chip '%s'", name);
	if (!controller->ht162x)
		fail_usage("only an HT162x works with no driver; try: seglcd setup bare chip=%s",
			   controller->name);
	return controller->ht162x;
}

/* Reads a number such as 2.5 at *@text in thousandths, rounded up, or returns -1. */
static long long take_thousandths(const char **text)
{
	long long whole = take_number(text), value = 1000 * MAX(whole, 0);
	bool has_figures = whole >= 0, has_rest = false;
	int worth = 100;

	if (!take_word(text, "."))
		return has_figures ? value : -1;

	for (; isdigit((unsigned char)**text); (*text)++, worth /= 10) {
		value += (long long)worth * (**text - '0');
		has_rest |= !worth && **text != '0';
		has_figures = true;
	}
	return has_figures ? value + has_rest : -1;
}

/* The nearest level, but any share above 0 lights something. */
static int read_share(const char *share, int max)
{
	const long long whole = 100 * 1000LL;
	const char *end = share;
	long long part = take_thousandths(&end);

	if (part < 0 || part > whole || strcmp(end, "%") != 0)
		fail_usage("LEVEL must be from 0%% to 100%%, not '%s'", share);
	return (int)MAX((part * max + whole / 2) / whole, part > 0);
}

int read_level(const char *level, int max)
{
	const char *end = level;
	int number = take_number(&end);

	if (!strcasecmp(level, "on"))
		return max;
	if (!strcasecmp(level, "off"))
		return 0;
	if (!strcasecmp(level, "blink"))
		return BLINKING;
	if (ends_with(level, "%"))
		return read_share(level, max);
	if (*end || number < 0 || number > max)
		fail_usage("LEVEL must be %s, or a number from 0 to %d, not '%s'",
			   "on, off, blink, a share such as 60%", max, level);
	return number;
}

/* In milliseconds */
static u32 read_seconds(const char *option, const char *seconds, int max)
{
	const char *end = seconds;
	long long ms = take_thousandths(&end);

	if (*end || ms < 0 || ms > 1000LL * max)
		fail_usage("%s must be a number of seconds from 0 to %d, not '%s'", option,
			   max, seconds);
	return (u32)ms;
}

static u8 read_word(const char *word, const char * const *names, u8 count, const char *usage)
{
	for (u8 i = 0; i < count; i++)
		if (!strcmp(word, names[i]))
			return i;
	fail_usage("%s, not '%s'", usage, word);
}

static struct icon_option read_icon(const char *setting)
{
	const char *equals = strrchr(setting, '=');

	if (!equals)
		fail_usage("--icon takes NAME=LEVEL, not '%s'", setting);
	return (struct icon_option){ allocate_text("%.*s", (int)(equals - setting), setting),
				     equals + 1 };
}

static const char *read_display_name(const char *name)
{
	if (!islower((unsigned char)*name) || strlen(name) > MAX_DISPLAY_NAME ||
	    name[strspn(name, "abcdefghijklmnopqrstuvwxyz0123456789-")] ||
	    starts_with(name, "seglcd"))
		fail_usage("--name takes up to %d small letters, figures and dashes, as in hall",
			   MAX_DISPLAY_NAME);
	return name;
}

/* The place for one more value of an option that may be repeated */
static int next_repeat(int *count, enum option_id id)
{
	if (*count == MAX_REPEATS)
		fail_usage("at most %d --%s can be given", MAX_REPEATS, known_options[id].name);
	return (*count)++;
}

void arguments_init(struct arguments *args)
{
	*args = (struct arguments){
		.delay_ms = DEFAULT_DELAY_MS,
		.hold_ms = DEFAULT_HOLD_MS,
		.progress_file = DEFAULT_PROGRESS,
		.row = ALL_ROWS,
		.name = "",
		.root = "",
	};
}

void arguments_take(struct arguments *args, enum option_id id, const char *value)
{
	bool * const flags[NUM_OPTIONS] = {
		[OPT_JSON] = &args->json, [OPT_LIVE] = &args->live, [OPT_SVG] = &args->svg,
		[OPT_ROTATE] = &args->rotate, [OPT_DRY_RUN] = &args->dry_run,
		[OPT_ONCE] = &args->once, [OPT_KEEP] = &args->keep, [OPT_REMOVE] = &args->remove,
		[OPT_STRICT] = &args->strict, [OPT_ACCEPT] = &args->accept,
	};
	const char ** const texts[NUM_OPTIONS] = {
		[OPT_DISPLAY] = &args->display, [OPT_RAM] = &args->ram_file,
		[OPT_PANEL] = &args->panel, [OPT_PROGRESS] = &args->progress_file,
		[OPT_TABLE] = &args->table_file, [OPT_ROWS] = &args->rows,
		[OPT_SEGS] = &args->segs, [OPT_COMS] = &args->coms, [OPT_CS] = &args->pins.cs,
		[OPT_WR] = &args->pins.wr, [OPT_DATA] = &args->pins.data,
		[OPT_RD] = &args->pins.rd, [OPT_CLOCK] = &args->clock,
	};

	args->given |= OPTION(id);
	switch (id) {
	case OPT_DELAY:
		args->delay_ms = number_argument("--delay", value, 0, MAX_DELAY_MS);
		break;
	case OPT_ALIGN:
		args->style.align = read_word(value, seglcd_align_names, SEGLCD_NUM_ALIGNS,
					      "--align takes left or right");
		break;
	case OPT_OVERFLOW:
		args->style.overflow = read_word(value, seglcd_overflow_names, SEGLCD_NUM_OVERFLOWS,
						 "--overflow takes auto, scroll, dashes or round");
		break;
	case OPT_ICON:
		args->icons[next_repeat(&args->num_icons, id)] = read_icon(value);
		break;
	case OPT_ROW:
		args->row = number_argument("--row", value, 0, SEGLCD_MAX_DIGITS - 1);
		break;
	case OPT_EXPIRE:
		args->expire_ms = read_seconds("--expire", value, MAX_EXPIRE_SECONDS);
		break;
	case OPT_HOLD:
		args->hold_ms = (int)read_seconds("--hold", value, MAX_HOLD_SECONDS);
		break;
	case OPT_ENCODING:
		if (!encoding_exists(value))
			fail_usage("unknown encoding '%s'; 'iconv -l' lists the known ones", value);
		args->encoding = value;
		break;
	case OPT_FIRST:
		args->first_digit = number_argument("--first", value, 0, SEGLCD_MAX_DIGITS - 1);
		break;
	case OPT_AS:
		args->renames[next_repeat(&args->num_renames, id)] = value;
		break;
	case OPT_OUTPUT:
		args->output = strcmp(value, "-") != 0 ? value : NULL;
		break;
	case OPT_NAME:
		args->name = read_display_name(value);
		break;
	case OPT_ROOT:
		if (!*value)
			fail_usage("--root takes the folder where the card is mounted");
		args->root = value;
		break;
	case OPT_CHIP:
		args->chip = read_chip_name(value);
		break;
	case OPT_COMMONS:
		args->commons =
			number_argument("--commons", value, HT162X_MIN_COMMONS, HT162X_MAX_COMMONS);
		break;
	case OPT_BIAS:
		args->bias = number_argument("--bias", value, HT162X_MIN_BIAS, HT162X_MAX_BIAS);
		break;
	default:
		if (flags[id])
			*flags[id] = true;
		else
			*texts[id] = value;
	}
}

void need_panel_for(const struct arguments *args, u64 options)
{
	for (int id = 0; id < NUM_OPTIONS && !args->panel; id++)
		if (args->given & options & OPTION(id))
			fail_usage("--%s needs --panel", known_options[id].name);
}

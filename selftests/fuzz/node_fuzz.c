// SPDX-License-Identifier: GPL-2.0-only
/* Any node of a display, wiring included, is refused with a reason or can be drawn. */

#include <assert.h>
#include <libfdt.h>
#include <stdlib.h>

#include "devicetree/check.h"
#include "devicetree/read-panel.h"
#include "panel/text.h"

int LLVMFuzzerTestOneInput(const u8 *data, size_t size);

/* Random bytes would hardly ever be a devicetree, so they choose its properties and cells. */
static const char * const names[] = {
	"reg", "cs-gpios", "wr-gpios", "data-gpios", "rd-gpios", "common-gpios", "segment-gpios",
	"clock-frequency", "spi-max-frequency", "frame-rate-hz", "holtek,commons", "holtek,bias",
	"holtek,buzzer", "holtek,clock-source", "#pwm-cells", "timeout-sec", "nxp,commons",
	"display-row-chars", "default-message", "retain-state-shutdown", "segments",
	"dot-segments", "comma-segments", "colon-segments", "glyphs", "symbol", "function",
	"status",
};

static const char * const compatibles[] = {
	NULL, "holtek,ht1621", "holtek,ht1623", "holtek,ht1625", "holtek,ht1627", "nxp,pcf8576",
	"rohm,bu9796", "holtek,ht16c24", "gpio-segment-lcd",
};

struct input {
	const u8 *next, *end;
};

static u8 take_byte(struct input *in)
{
	return in->next < in->end ? *in->next++ : 0;
}

/* Each is a byte for its name, one for its length and one for each cell. A zero ends them. */
static void add_properties(void *fdt, struct input *in)
{
	for (u8 name; (name = take_byte(in));) {
		u8 count = take_byte(in) % 48;
		fdt32_t cells[48];

		for (int i = 0; i < count; i++)
			cells[i] = cpu_to_fdt32(take_byte(in));
		fdt_property(fdt, names[(name - 1) % ARRAY_SIZE(names)], cells,
			     count * (int)sizeof(*cells));
	}
}

static void add_list(void *fdt, const char *name, struct input *in)
{
	fdt_begin_node(fdt, name);
	for (int count = take_byte(in) % 8; count; count--) {
		fdt_begin_node(fdt, (char[]){ (char)('a' + count), '\0' });
		add_properties(fdt, in);
		fdt_end_node(fdt);
	}
	fdt_end_node(fdt);
}

static void build_node(void *fdt, int size, struct input *in)
{
	const char *compatible = compatibles[take_byte(in) % ARRAY_SIZE(compatibles)];

	fdt_create(fdt, size);
	fdt_finish_reservemap(fdt);
	fdt_begin_node(fdt, "");
	if (compatible)
		fdt_property(fdt, "compatible", compatible, (int)strlen(compatible) + 1);
	add_properties(fdt, in);
	add_list(fdt, "digits", in);
	add_list(fdt, "leds", in);
	fdt_end_node(fdt);
	if (fdt_finish(fdt))
		abort();
}

static void draw(const void *fdt)
{
	struct panel *panel = allocate(1, sizeof(*panel));
	FILE *nowhere = fopen("/dev/null", "we");
	struct problem problem;
	struct panel_text *text;
	struct image image;

	panel_read_node(panel, fdt, 0);
	image = panel_image(panel, false);
	assert(image.segs <= MAX_SEGS && image.coms <= MAX_COMS);

	text = panel_text_new(panel, (struct seglcd_style){});
	if (panel_text_set(text, ALL_ROWS, "-1.8", strlen("-1.8"), &problem))
		panel_text_draw(text, false, &image);
	panel_draw(panel, &image, nowhere);
	panel_draw_svg(panel, &image, nowhere);

	fclose(nowhere);
	free(text);
	free(panel);
}

int LLVMFuzzerTestOneInput(const u8 *data, size_t size)
{
	static u64 fdt[1 << 13];
	bool taken = false;

	build_node(fdt, sizeof(fdt), &(struct input){ data, data + size });
	for (enum wiring wiring = NO_WIRING; wiring <= WHOLE_WIRING; wiring++) {
		struct problem problem = {};

		if (check_display(fdt, 0, wiring, &problem))
			taken = true;
		else
			assert(problem.text[0]);
	}
	if (taken)
		draw(fdt);
	return 0;
}

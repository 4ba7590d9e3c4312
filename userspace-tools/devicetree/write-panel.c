// SPDX-License-Identifier: GPL-2.0-only

#include <dt-bindings/seglcd.h>
#include <libfdt.h>

#include "fwnode.h"
#include "write-panel.h"

static void write_pairs(const char *property, const short *pairs, int count, FILE *out)
{
	fprintf(out, "\t\t%s = ", property);
	for (int i = 0; i < count; i++) {
		if (i)
			fputs(i % 8 ? ", " : ",\n\t\t\t   ", out);
		if (pairs[i] == NO_PAIR)
			fprintf(out, "<%#x %#x>", SEGLCD_NO_PIN, SEGLCD_NO_PIN);
		else
			fprintf(out, "<%d %d>", SEG_OF(pairs[i]), COM_OF(pairs[i]));
	}
	fputs(";\n", out);
}

static void write_digit(const struct digit *digit, int position, FILE *out)
{
	int count = digit_num_segments(digit);
	short pairs[SEGLCD_MAX_SEGMENTS];

	for (int i = 0; i < count; i++)
		pairs[i] = (short)digit_pair(digit, segment_order(count)[i]);

	fprintf(out, "\n\tdigit@%x {\n\t\treg = <%d>;\n", position, position);
	write_pairs("segments", pairs, count, out);
	for (int part = PART_DOT; part < NUM_PARTS; part++)
		if (digit->count[part])
			write_pairs(mark_properties[part - PART_DOT], digit->pairs[part],
				    digit->count[part], out);
	fputs("\t};\n", out);
}

/* A question mark could begin a trigraph, should the file meet a preprocessor. */
static void write_dts_string(const char *text, FILE *out)
{
	fputc('"', out);
	for (const unsigned char *c = (const unsigned char *)text; *c; c++)
		if (*c < ' ' || *c == '\x7f' || *c == '"' || *c == '\\' || *c == '?')
			fprintf(out, "\\x%02x", *c);
		else
			fputc(*c, out);
	fputc('"', out);
}

static void write_icon(const struct panel *panel, int index, FILE *out)
{
	const struct icon *icon = &panel->icons[index];
	int twins = 0;

	for (int i = 0; i < index; i++)
		twins += panel->icons[i].pairs[0] == icon->pairs[0];

	fprintf(out, "\n\tled@%x,%x", SEG_OF(icon->pairs[0]), COM_OF(icon->pairs[0]));
	fprintf(out, twins ? ",%x {\n" : " {\n", twins);
	write_pairs("reg", icon->pairs, icon->count, out);
	if (icon->kind != ICON_BARS)
		fprintf(out, "\t\t%s;\n", icon->kind == ICON_SYMBOL ? "symbol" : "pointer");

	fputs("\t\tfunction = ", out);
	write_dts_string(icon->name, out);
	fputs(";\n\t};\n", out);
}

static void write_chip(const struct panel *panel, FILE *out)
{
	if (panel->controller)
		fprintf(out, "compatible = \"%s\";\n", panel->controller->compatible);
	if (panel->commons)
		fprintf(out, "holtek,commons = <%d>;\n", panel->commons);
	if (panel->bias)
		fprintf(out, "holtek,bias = <%d>;\n", panel->bias);
	if (*panel->clock)
		fprintf(out, "holtek,clock-source = \"%s\";\n", panel->clock);
	if (panel->controller || panel->commons || panel->bias || *panel->clock)
		fputc('\n', out);
}

void panel_write_comment(const char *text, FILE *out)
{
	fputs("/*\n", out);
	for (; *text; text += *text == '\n') {
		fputs(*text == '\n' ? " *" : " * ", out);
		/* A table's own text must neither end the comment nor begin one. */
		for (; *text && *text != '\n'; text++) {
			fputc(*text, out);
			if (starts_with(text, "*/") || starts_with(text, "/*"))
				fputc(' ', out);
		}
		fputc('\n', out);
	}
	fputs(" */\n\n", out);
}

void panel_write_dts(const struct panel *panel, FILE *out)
{
	write_chip(panel, out);
	for (int y = 0; y < panel->num_rows; y++)
		fprintf(out, "%s%d%s", y ? " " : "display-row-chars = <", panel->rows[y],
			y == panel->num_rows - 1 ? ">;\n\n" : "");

	if (panel->num_digits) {
		fputs("digits {\n\t#address-cells = <1>;\n\t#size-cells = <0>;\n", out);
		for (int i = 0; i < panel->num_digits; i++)
			write_digit(&panel->digits[i], i, out);
		fputs(panel->num_icons ? "};\n\n" : "};\n", out);
	}

	if (panel->num_icons) {
		fputs("leds {\n\t#address-cells = <2>;\n\t#size-cells = <0>;\n", out);
		for (int i = 0; i < panel->num_icons; i++)
			write_icon(panel, i, out);
		fputs("};\n", out);
	}
}

static void append_cell(void *fdt, int node, const char *property, u32 cell)
{
	if (fdt_appendprop_u32(fdt, node, property, cell))
		fail("no room for %s in the overlay", property);
}

static void append_pair(void *fdt, int node, const char *property, int pair)
{
	append_cell(fdt, node, property, pair == NO_PAIR ? SEGLCD_NO_PIN : SEG_OF(pair));
	append_cell(fdt, node, property, pair == NO_PAIR ? SEGLCD_NO_PIN : COM_OF(pair));
}

static void store_digit(const struct digit *digit, void *fdt, int node)
{
	int count = digit_num_segments(digit);

	fdt_delprop(fdt, node, "segments");
	for (int i = 0; i < count; i++)
		append_pair(fdt, node, "segments", digit_pair(digit, segment_order(count)[i]));

	for (int mark = 0; mark < SEGLCD_NUM_MARKS; mark++) {
		fdt_delprop(fdt, node, mark_properties[mark]);
		for (int i = 0; i < digit->count[PART_DOT + mark]; i++)
			append_pair(fdt, node, mark_properties[mark],
				    digit->pairs[PART_DOT + mark][i]);
	}
}

void panel_store_digits(const struct panel *panel, void *fdt, int node)
{
	int child;

	fdt_delprop(fdt, node, "display-row-chars");
	for (int y = 0; y < panel->num_rows; y++)
		append_cell(fdt, node, "display-row-chars", panel->rows[y]);

	fdt_for_each_subnode(child, fdt, fdt_subnode_offset(fdt, node, "digits"))
		if (node_is_enabled(fdt, child))
			store_digit(&panel->digits[node_number(fdt, child, "reg")], fdt, child);
}

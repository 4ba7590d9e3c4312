// SPDX-License-Identifier: GPL-2.0-only
/* Reading the map of the glass: which bit is which segment. */

#include <linux/bitmap.h>
#include <linux/property.h>
#include <linux/slab.h>
#include <linux/string.h>

#include <dt-bindings/seglcd.h>

#include "map.h"

static const char * const seglcd_mark_properties[SEGLCD_NUM_MARKS] = {
	[SEGLCD_DOT] = "dot-segments",
	[SEGLCD_COMMA] = "comma-segments",
	[SEGLCD_COLON] = "colon-segments",
};

/**
 * struct seglcd_reader - what is needed only while the map is read
 * @map: the result
 * @controller: the size of the controller
 * @dev: its device, which the memory and the errors belong to
 * @owner: the digit or plain icon that has claimed each bit
 * @of_digits: the bits that digits have claimed
 * @of_icons: those that icons have
 * @shared: those that more than one icon has
 * @cells: room for the longest property
 */
struct seglcd_reader {
	struct seglcd_map *map;
	const struct seglcd_controller *controller;
	struct device *dev;
	const struct fwnode_handle *owner[SEGLCD_MAX_RAM_BITS];
	DECLARE_BITMAP(of_digits, SEGLCD_MAX_RAM_BITS);
	DECLARE_BITMAP(of_icons, SEGLCD_MAX_RAM_BITS);
	DECLARE_BITMAP(shared, SEGLCD_MAX_RAM_BITS);
	u32 cells[2 * SEGLCD_MAX_ICON_PAIRS + 2];
};

static_assert(sizeof_field(struct seglcd_reader, cells) >= SEGLCD_MAX_DIGITS * sizeof(u32),
	      "a row for each digit must fit");

/* Returns the number of pairs in @property, which is 1 to @max, or an error. */
static int seglcd_count_pairs(struct seglcd_reader *reader, const struct fwnode_handle *node,
			      const char *property, unsigned int max)
{
	int cells;

	if (!fwnode_property_present(node, property))
		return seglcd_bad_property(reader->dev, node, property, "missing");

	cells = fwnode_property_count_u32(node, property);
	if (cells < 2 || cells % 2)
		return seglcd_bad_property(reader->dev, node, property,
					   "must be <SEG COM> pairs");
	if (cells / 2 > max)
		return seglcd_bad_property(reader->dev, node, property,
					   "%d pairs, but the limit is %u", cells / 2, max);
	return cells / 2;
}

/* What the pin of @seg is instead of a segment line, or NULL */
static const char *seglcd_other_use(const struct seglcd_controller *controller, u32 seg)
{
	if (seg < controller->first_seg)
		return "a common";
	return seg && seg == controller->vlcd_seg ? "VLCD" : NULL;
}

/* A @symbol claims nothing for itself, and may have any pair but a digit's. */
static int seglcd_claim_pairs(struct seglcd_reader *reader, const struct fwnode_handle *node,
			      const char *property, u16 *bits, unsigned int count, bool symbol)
{
	const struct seglcd_controller *controller = reader->controller;
	int ret;

	ret = fwnode_property_read_u32_array(node, property, reader->cells, 2 * count);
	if (ret)
		return ret;

	for (unsigned int i = 0; i < count; i++) {
		u32 seg = reader->cells[2 * i], com = reader->cells[2 * i + 1];

		bits[i] = SEGLCD_BIT_NONE;
		if (seg == SEGLCD_NO_PIN && com == SEGLCD_NO_PIN)
			continue;

		if (seg >= controller->segs || com >= controller->coms)
			return seglcd_bad_property(reader->dev, node, property,
						   "<%u %u> is outside SEG 0 to %u, COM 0 to %u",
						   seg, com, controller->segs - 1,
						   controller->coms - 1);
		if (seglcd_other_use(controller, seg))
			return seglcd_bad_property(reader->dev, node, property,
						   "<%u %u> is on SEG%u, whose pin is %s in this wiring",
						   seg, com, seg,
						   seglcd_other_use(controller, seg));

		bits[i] = seg * controller->stride + com;
		__set_bit(bits[i], reader->map->mapped);
		if (symbol && !test_bit(bits[i], reader->of_digits))
			continue;

		if (reader->owner[bits[i]] && reader->owner[bits[i]] != node)
			return seglcd_bad_property(reader->dev, node, property,
						   "<%u %u> already belongs to %s", seg, com,
						   fwnode_get_name(reader->owner[bits[i]]));
		reader->owner[bits[i]] = node;
	}
	return 0;
}

static int seglcd_read_mark(struct seglcd_reader *reader, const struct fwnode_handle *node,
			    struct seglcd_digit *digit, enum seglcd_mark mark)
{
	const char *property = seglcd_mark_properties[mark];
	int count;

	memset16(digit->mark[mark], SEGLCD_BIT_NONE, SEGLCD_MAX_MARK_PAIRS);
	if (!fwnode_property_present(node, property))
		return 0;

	count = seglcd_count_pairs(reader, node, property, SEGLCD_MAX_MARK_PAIRS);
	if (count < 0)
		return count;

	return seglcd_claim_pairs(reader, node, property, digit->mark[mark], count, false);
}

/* Leaves *@shapes alone if @node has none. They may use the segments in @allowed. */
static int seglcd_read_glyphs(struct seglcd_reader *reader, const struct fwnode_handle *node,
			      u32 allowed, const struct seglcd_shapes **shapes)
{
	struct device *dev = reader->dev;
	struct seglcd_shapes *new;
	int count, ret;

	if (!fwnode_property_present(node, "glyphs"))
		return 0;

	count = fwnode_property_count_u32(node, "glyphs");
	if (count < 2 || count % 2 || count > 2 * SEGLCD_FONT_SIZE)
		return seglcd_bad_property(dev, node, "glyphs",
					   "must be 1 to %d <CHARACTER SEGMENTS> pairs",
					   SEGLCD_FONT_SIZE);

	ret = fwnode_property_read_u32_array(node, "glyphs", reader->cells, count);
	if (ret)
		return ret;

	new = devm_kzalloc(dev, sizeof(*new), GFP_KERNEL);
	if (!new)
		return -ENOMEM;

	for (int i = 0; i < count; i += 2) {
		u32 code = reader->cells[i], segments = reader->cells[i + 1];

		ret = seglcd_shapes_add(new, code, segments);
		if (ret)
			return seglcd_bad_property(dev, node, "glyphs", "character %#x is %s", code,
						   ret == -EEXIST ? "given twice" :
						   "neither ASCII nor the degree sign, 0xb0");
		if (segments & ~allowed)
			return seglcd_bad_property(dev, node, "glyphs",
						   "character %#x has segments %#x, which are not there",
						   code, segments & ~allowed);
	}
	*shapes = new;
	return 0;
}

static u32 seglcd_wired_segments(const struct seglcd_digit *digit)
{
	u32 wired = 0;

	for (unsigned int i = 0; i < digit->num_segments; i++)
		wired |= (digit->segment[i] != SEGLCD_BIT_NONE) << i;
	return wired;
}

static int seglcd_read_digit(struct seglcd_reader *reader, struct fwnode_handle *node)
{
	struct seglcd_glass *glass = &reader->map->glass;
	struct seglcd_digit *digit;
	int count, ret;
	u32 position;

	if (fwnode_property_count_u32(node, "reg") != 1 ||
	    fwnode_property_read_u32(node, "reg", &position))
		return seglcd_bad_property(reader->dev, node, "reg", "must be one cell");
	if (position >= glass->num_digits)
		return seglcd_bad_property(reader->dev, node, "reg",
					   "%u leaves a gap; the digits are 0 to %u",
					   position, glass->num_digits - 1);

	digit = &glass->digits[position];
	if (digit->num_segments)
		return seglcd_bad_property(reader->dev, node, "reg", "%u is used twice", position);

	count = seglcd_count_pairs(reader, node, "segments", SEGLCD_MAX_SEGMENTS);
	if (count < 0)
		return count;
	if (count != 7 && count != 14 && count != 16)
		return seglcd_bad_property(reader->dev, node, "segments",
					   "%d pairs, not 7, 14 or 16", count);

	digit->num_segments = count;
	ret = seglcd_claim_pairs(reader, node, "segments", digit->segment, count, false);
	for (unsigned int mark = 0; mark < SEGLCD_NUM_MARKS && !ret; mark++)
		ret = seglcd_read_mark(reader, node, digit, mark);
	if (ret)
		return ret;

	return seglcd_read_glyphs(reader, node, seglcd_wired_segments(digit), &digit->own);
}

static void seglcd_note_sharing(struct seglcd_reader *reader, const struct seglcd_icon *icon)
{
	for (unsigned int i = 0; i < icon->len; i++)
		if (icon->bits[i] != SEGLCD_BIT_NONE && test_bit(icon->bits[i], reader->of_icons))
			__set_bit(icon->bits[i], reader->shared);

	for (unsigned int i = 0; i < icon->len; i++)
		if (icon->bits[i] != SEGLCD_BIT_NONE)
			__set_bit(icon->bits[i], reader->of_icons);
}

static bool seglcd_is_shared(struct seglcd_reader *reader, const struct seglcd_icon *icon)
{
	for (unsigned int i = 0; i < icon->len; i++)
		if (icon->bits[i] != SEGLCD_BIT_NONE && test_bit(icon->bits[i], reader->shared))
			return true;
	return false;
}

/* The schema forbids these, but an overlay that has them must still load. */
static void seglcd_warn_of_ignored(struct device *dev, const struct fwnode_handle *node)
{
	static const char * const ignored[] = {
		"active-low", "default-brightness", "inactive-high-impedance", "panic-indicator",
		"retain-state-shutdown", "retain-state-suspended",
	};

	for (unsigned int i = 0; i < ARRAY_SIZE(ignored); i++)
		if (fwnode_property_present(node, ignored[i]))
			dev_warn(dev, "%pfw: %s: means nothing in an icon\n", node, ignored[i]);

	if (fwnode_property_match_string(node, "default-state", "keep") == 0)
		dev_warn(dev, "%pfw: default-state: nothing is kept through a probe\n", node);
}

static int seglcd_read_icon(struct seglcd_reader *reader, struct fwnode_handle *node)
{
	struct seglcd_icon *icon = &reader->map->icons[reader->map->num_icons++];
	int count, ret;

	count = seglcd_count_pairs(reader, node, "reg", SEGLCD_MAX_ICON_PAIRS);
	if (count < 0)
		return count;

	/* An overlay that removes the node unbinds the controller first. */
	icon->node = node;
	icon->len = count;
	icon->bits = devm_kcalloc(reader->dev, count, sizeof(*icon->bits), GFP_KERNEL);
	if (!icon->bits)
		return -ENOMEM;

	ret = seglcd_read_flag(reader->dev, node, "symbol", &icon->symbol);
	if (ret)
		return ret;

	ret = seglcd_read_flag(reader->dev, node, "pointer", &icon->pointer);
	if (ret)
		return ret;
	if (icon->pointer && icon->symbol)
		return seglcd_bad_property(reader->dev, node, "pointer",
					   "cannot be used with symbol");

	ret = seglcd_claim_pairs(reader, node, "reg", icon->bits, count, icon->symbol);
	if (ret)
		return ret;

	seglcd_note_sharing(reader, icon);
	seglcd_warn_of_ignored(reader->dev, node);
	return 0;
}

static int seglcd_count_children(struct seglcd_reader *reader, const char *name, unsigned int max)
{
	struct fwnode_handle *list = device_get_named_child_node(reader->dev, name);
	struct fwnode_handle *child;
	unsigned int count = 0;

	fwnode_for_each_available_child_node(list, child)
		count++;
	fwnode_handle_put(list);

	if (count > max)
		return seglcd_bad_property(reader->dev, dev_fwnode(reader->dev), name,
					   "%u nodes, but the limit is %u", count, max);
	return (int)count;
}

static int seglcd_read_children(struct seglcd_reader *reader, const char *name,
				int (*read)(struct seglcd_reader *, struct fwnode_handle *))
{
	struct fwnode_handle *list = device_get_named_child_node(reader->dev, name);
	struct fwnode_handle *child;
	int ret = 0;

	fwnode_for_each_available_child_node(list, child) {
		ret = read(reader, child);
		if (ret) {
			fwnode_handle_put(child);
			break;
		}
	}
	fwnode_handle_put(list);
	return ret;
}

static int seglcd_read_common_glyphs(struct seglcd_reader *reader)
{
	struct fwnode_handle *list = device_get_named_child_node(reader->dev, "digits");
	struct seglcd_glass *glass = &reader->map->glass;
	const struct seglcd_shapes *shapes = NULL;
	u32 wired = 0;
	int ret;

	for (unsigned int i = 0; i < glass->num_digits; i++)
		wired |= seglcd_wired_segments(&glass->digits[i]);

	ret = seglcd_read_glyphs(reader, list, wired, &shapes);
	fwnode_handle_put(list);

	for (unsigned int i = 0; i < glass->num_digits; i++)
		glass->digits[i].common = shapes;
	return ret;
}

static int seglcd_read_digits(struct seglcd_reader *reader)
{
	struct seglcd_glass *glass = &reader->map->glass;
	int count = seglcd_count_children(reader, "digits", SEGLCD_MAX_DIGITS);
	int ret;

	if (count < 0)
		return count;

	glass->num_digits = count;
	glass->digits = devm_kcalloc(reader->dev, count, sizeof(*glass->digits), GFP_KERNEL);
	glass->cells = devm_kcalloc(reader->dev, count, sizeof(*glass->cells), GFP_KERNEL);
	if (!glass->digits || !glass->cells)
		return -ENOMEM;

	ret = seglcd_read_children(reader, "digits", seglcd_read_digit);
	if (ret)
		return ret;

	return seglcd_read_common_glyphs(reader);
}

static int seglcd_read_icons(struct seglcd_reader *reader)
{
	struct seglcd_map *map = reader->map;
	int count = seglcd_count_children(reader, "leds", SEGLCD_MAX_ICONS);
	int ret;

	if (count < 0)
		return count;

	map->icons = devm_kcalloc(reader->dev, count, sizeof(*map->icons), GFP_KERNEL);
	if (!map->icons)
		return -ENOMEM;

	for (unsigned int bit = 0; bit < SEGLCD_MAX_RAM_BITS; bit++)
		__assign_bit(bit, reader->of_digits, reader->owner[bit]);

	ret = seglcd_read_children(reader, "leds", seglcd_read_icon);
	if (ret)
		return ret;

	for (unsigned int i = 0; i < map->num_icons; i++)
		map->icons[i].shared = seglcd_is_shared(reader, &map->icons[i]);
	return 0;
}

static int seglcd_read_rows(struct seglcd_reader *reader)
{
	static const char property[] = "display-row-chars";
	struct seglcd_glass *glass = &reader->map->glass;
	struct device *dev = reader->dev;
	int count = glass->num_digits ? 1 : 0;
	u32 *widths = reader->cells;
	unsigned int first = 0;

	widths[0] = glass->num_digits;
	if (device_property_present(dev, property)) {
		count = device_property_count_u32(dev, property);
		if (count < 1 || count > glass->num_digits ||
		    device_property_read_u32_array(dev, property, widths, count))
			goto mismatch;
	}

	glass->rows = devm_kcalloc(dev, count, sizeof(*glass->rows), GFP_KERNEL);
	if (!glass->rows)
		return -ENOMEM;

	for (int y = 0; y < count; first += widths[y++]) {
		if (!widths[y] || widths[y] > glass->num_digits - first)
			goto mismatch;
		glass->rows[y].digits = glass->digits + first;
		glass->rows[y].cells = glass->cells + first;
		glass->rows[y].width = widths[y];
	}
	glass->num_rows = count;
	if (first == glass->num_digits)
		return 0;

mismatch:
	return seglcd_bad_property(dev, dev_fwnode(dev), property,
				   "must be counts above 0 that add up to the %u digits",
				   glass->num_digits);
}

int seglcd_read_map(struct device *dev, const struct seglcd_controller *controller,
		    struct seglcd_map *map)
{
	struct seglcd_reader *reader;
	int ret;

	if (controller->coms > controller->stride ||
	    (u64)controller->segs * controller->stride > SEGLCD_MAX_RAM_BITS)
		return seglcd_bad_property(dev, dev_fwnode(dev), "compatible",
					   "%u SEGs of %u bits, for %u COMs, do not fit the RAM",
					   controller->segs, controller->stride, controller->coms);

	reader = kvzalloc(sizeof(*reader), GFP_KERNEL);
	if (!reader)
		return -ENOMEM;

	reader->map = map;
	reader->controller = controller;
	reader->dev = dev;
	ret = seglcd_read_digits(reader);
	if (!ret)
		ret = seglcd_read_rows(reader);
	if (!ret)
		ret = seglcd_read_icons(reader);
	kvfree(reader);
	return ret;
}

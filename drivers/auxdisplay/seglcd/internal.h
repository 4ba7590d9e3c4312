/* SPDX-License-Identifier: GPL-2.0-only */
/* What the files of seglcd.ko share. */
#ifndef _SEGLCD_INTERNAL_H
#define _SEGLCD_INTERNAL_H

#include <linux/cdev.h>
#include <linux/device.h>
#include <linux/hrtimer.h>
#include <linux/ktime.h>
#include <linux/mutex.h>
#include <linux/ratelimit.h>
#include <linux/spinlock.h>
#include <linux/sysfs.h>
#include <linux/wait.h>
#include <linux/workqueue.h>

#include "../compat.h"
#include "../seglcd.h"
#include "charlcd.h"
#include "layout.h"
#include "map.h"

/* The glass itself is scanned at 64 Hz, so more updates would not be seen. */
#define SEGLCD_UPDATES_PER_SECOND	64
#define SEGLCD_MAX_DISPLAYS		256

/* What can make a part of the image blink */
enum seglcd_blinker {
	SEGLCD_TEXT_BLINKS,
	SEGLCD_ICONS_BLINK,
	SEGLCD_NUM_BLINKERS
};

/**
 * struct seglcd_blink - the one phase of all that blinks; the image's lock guards it
 * @patch: how the image differs in every other period
 * @period_ms: the length of a period
 * @start: when the first began
 * @wanted: some patch has a bit, even if it makes no difference now
 * @odd: the patches apply
 * @timer: ends the period, while that can be seen
 */
struct seglcd_blink {
	struct seglcd_patch patch[SEGLCD_NUM_BLINKERS];
	unsigned int period_ms;
	ktime_t start;
	bool wanted;
	bool odd;
	struct hrtimer timer;
};

/**
 * struct seglcd_image - the one image of the glass, and its way to the controller
 * @lock: guards the fields up to @stopped; LED triggers take it in atomic context
 * @bits: RAM, then the switches
 * @blink: what blinks
 * @changes: counts the changes to what the glass should show
 * @taken: the value of @changes that the latest update began with
 * @shown: the value of @taken once that update ended
 * @error: the result of that update
 * @retry_ms: the wait before the repeat of a failed one
 * @resend: the next update is a refresh too
 * @next_update: no update begins before this time
 * @paused: updates wait until the text has been drawn afresh after a suspend
 * @stopped: there will be no more updates
 * @update: hands @bits to the controller
 * @updated: woken when @shown or @stopped changes
 */
struct seglcd_image {
	spinlock_t lock; /* see above */
	u8 bits[SEGLCD_IMAGE_SIZE];
	struct seglcd_blink blink;
	u64 changes;
	u64 taken;
	u64 shown;
	int error;
	unsigned int retry_ms;
	bool resend;
	ktime_t next_update;
	bool paused;
	bool stopped;
	struct delayed_work update;
	wait_queue_head_t updated;
};

struct seglcd_refresh {
	struct mutex lock; /* keeps @timer in step with @period_ms */
	u32 period_ms;
	struct hrtimer timer;
};

/**
 * struct seglcd_text_row - what the kernel keeps for a row, beside the glass's own
 * @glass_row: its digits, cells and style
 * @message: what was written to a message file, until ram or the device node is
 * @next_step: when it scrolls on, in jiffies
 * @expire_ms: the age at which its text is stale, or 0 for never
 * @written_at: the boot time at which it last got text
 */
struct seglcd_text_row {
	struct seglcd_row *glass_row;
	struct seglcd_message *message;
	unsigned long next_step;
	u32 expire_ms;
	ktime_t written_at;
};

/* The rows from @first to before @end. @all is for the display's own files. */
struct seglcd_rows {
	unsigned int first, end;
	bool all;
};

enum seglcd_row_setting { SEGLCD_ALIGN, SEGLCD_OVERFLOW, SEGLCD_EXPIRE_MS };

/**
 * struct seglcd_text - the characters on the glass
 * @lock: guards this structure and the glass's cells; taken before the image's
 * @stopped: the controller is gone, and the glass with it
 * @fonts: the fonts in use
 * @terminal: the cursor and its modes
 * @scratch: cells for drawing a row
 * @rows: one for each row of the glass
 * @scroll_step_ms: time between steps, or 0 to stand still
 * @scroll: takes a scrolling step
 * @expiry: queues @expire when the next row becomes stale
 * @expire: draws the text again
 * @flash: ends a flash of the backlight
 */
struct seglcd_text {
	struct mutex lock; /* see above */
	bool stopped;
	struct seglcd_fonts fonts;
	struct seglcd_terminal terminal;
	struct seglcd_cell *scratch;
	struct seglcd_text_row *rows;
	unsigned int scroll_step_ms;
	struct delayed_work scroll;
	struct hrtimer expiry;
	struct work_struct expire;
	struct delayed_work flash;
};

/* A display. Open files keep it alive, but what it points to is freed at the unbind. */
struct seglcd {
	struct device dev;
	struct cdev cdev;
	struct seglcd_controller controller;
	struct gpio_desc *backlight;
	bool retain;

	struct seglcd_map map;
	spinlock_t icon_lock; /* taken before the image's */

	struct seglcd_image image;
	struct seglcd_refresh refresh;
	struct seglcd_text text;
	struct work_struct wake_up;
	struct ratelimit_state complaints;

	/* Binary attributes carry their size, so each display needs its own. */
	COMPAT_BIN_CONST struct bin_attribute *bin_attrs[3];
	struct bin_attribute ram_attr;
	struct bin_attribute chip_ram_attr;
	struct attribute_group group;
};

static inline struct seglcd *to_seglcd(struct device *dev)
{
	return container_of(dev, struct seglcd, dev);
}

static inline struct seglcd_rows seglcd_all_rows(const struct seglcd *lcd)
{
	return (struct seglcd_rows){ 0, lcd->map.glass.num_rows, true };
}

/* blink.c; the caller holds the image's lock. */
void seglcd_blink_init(struct seglcd_blink *blink, enum hrtimer_restart (*ended)(struct hrtimer *));
void seglcd_blink_restart(struct seglcd_blink *blink, unsigned int period_ms);
void seglcd_blink_replace(struct seglcd_blink *blink, enum seglcd_blinker blinker,
			  const struct seglcd_patch *patch);
void seglcd_blink_follow(struct seglcd_blink *blink, const u8 *bits, bool stopped);
void seglcd_blink_view(const struct seglcd_blink *blink, const u8 *bits, u8 *view);

/* minors.c */
const char *seglcd_node_name(struct device *parent, int *len);
int seglcd_minor_get(struct device *parent);
void seglcd_minor_put(unsigned int minor);

/* image.c */
extern struct workqueue_struct *seglcd_workqueue;
void seglcd_image_init(struct seglcd *lcd);
void seglcd_image_pause(struct seglcd *lcd);
void seglcd_image_resume(struct seglcd *lcd);
void seglcd_image_stop(struct seglcd *lcd);
void seglcd_image_apply(struct seglcd *lcd, const struct seglcd_patch *patch);
void seglcd_image_apply_blinking(struct seglcd *lcd, const struct seglcd_patch *patch,
				 enum seglcd_blinker blinker, const struct seglcd_patch *blinking);
void seglcd_image_set_blink_ms(struct seglcd *lcd, unsigned int ms);
void seglcd_image_assign(struct seglcd *lcd, unsigned int bit, bool on);
void seglcd_image_read(struct seglcd *lcd, u8 *bits);
void seglcd_image_view(struct seglcd *lcd, u8 *bits);
void seglcd_image_request_update(struct seglcd *lcd, bool resend);
int seglcd_image_sync(struct seglcd *lcd);

/* refresh.c */
void seglcd_refresh_init(struct seglcd *lcd);
void seglcd_refresh_set_period(struct seglcd *lcd, u32 ms);
void seglcd_refresh_start(struct seglcd *lcd);
void seglcd_refresh_stop(struct seglcd *lcd);

/* row.c */
struct seglcd_message *seglcd_message_new(const char *text, size_t len);
const char *seglcd_row_message(const struct seglcd_text_row *row);
void seglcd_row_set_message(struct seglcd_text_row *row, struct seglcd_message *message);
void seglcd_row_place(struct seglcd_text_row *row, unsigned long next_step);
bool seglcd_row_scrolls(const struct seglcd_text_row *row);
void seglcd_row_step(struct seglcd_text_row *row, unsigned long next_step);
ktime_t seglcd_row_check_age(struct seglcd_text_row *row, ktime_t now);

/* text.c */
int seglcd_text_init(struct seglcd *lcd);
void seglcd_text_stop(struct seglcd *lcd);
int seglcd_text_set_message(struct seglcd *lcd, struct seglcd_rows rows, const char *buf,
			    size_t len);
ssize_t seglcd_text_emit_message(struct seglcd *lcd, struct seglcd_rows rows, char *buf);
ssize_t seglcd_text_emit_shown(struct seglcd *lcd, struct seglcd_rows rows, char *buf);
u32 seglcd_text_get(struct seglcd *lcd, unsigned int y, enum seglcd_row_setting setting);
void seglcd_text_set(struct seglcd *lcd, struct seglcd_rows rows, enum seglcd_row_setting setting,
		     u32 value);
void seglcd_text_set_fold_marks(struct seglcd *lcd, bool fold);
void seglcd_text_set_scroll_step(struct seglcd *lcd, unsigned int ms);
void seglcd_text_get_blinking(struct seglcd *lcd, u8 parts, unsigned long *digits);
void seglcd_text_set_blinking(struct seglcd *lcd, u8 parts, const unsigned long *digits);
void seglcd_text_get_font(struct seglcd *lcd, const void *font, char *buf, size_t size);
void seglcd_text_set_font(struct seglcd *lcd, void *font, const char *buf, size_t size);
void seglcd_text_overwrite(struct seglcd *lcd, const struct seglcd_patch *patch);
int seglcd_text_parse(struct seglcd *lcd, struct seglcd_parser *parser, const u8 *bytes,
		      size_t len);
void seglcd_text_commit(struct seglcd *lcd, struct seglcd_parser *ended);

/* sysfs.c */
int seglcd_sysfs_init(struct seglcd *lcd);

/* row-sysfs.c */
int seglcd_row_groups(struct seglcd *lcd, const struct attribute_group **groups);

/* log.c */
__printf(3, 4)
void seglcd_complain(struct seglcd *lcd, const char *file, const char *fmt, ...);

/* chardev.c */
extern const struct file_operations seglcd_fops;

/* leds.c */
#if IS_ENABLED(CONFIG_LEDS_CLASS)
int seglcd_leds_register(struct seglcd *lcd);
#else
static inline int seglcd_leds_register(struct seglcd *lcd)
{
	if (lcd->map.num_icons)
		dev_warn(&lcd->dev, "no icons: the kernel lacks CONFIG_LEDS_CLASS\n");
	return 0;
}
#endif

#endif

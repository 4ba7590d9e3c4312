// SPDX-License-Identifier: GPL-2.0-only
/* The image of the glass: writers change it, and one worker sends it. */

#include <linux/export.h>
#include <linux/gpio/consumer.h>
#include <linux/jiffies.h>
#include <linux/minmax.h>
#include <linux/string.h>

#include "internal.h"

#define SEGLCD_UPDATE_INTERVAL_NS	(NSEC_PER_SEC / SEGLCD_UPDATES_PER_SECOND)
/* The wait for a retry doubles up to the longest, so a mended bus is noticed within a second. */
#define SEGLCD_FIRST_RETRY_MS		50
#define SEGLCD_LONGEST_RETRY_MS		800

struct workqueue_struct *seglcd_workqueue;

static void seglcd_show_backlight(struct seglcd *lcd, const u8 *bits)
{
	bool on = seglcd_bit(bits, SEGLCD_BIT_BACKLIGHT) || seglcd_bit(bits, SEGLCD_BIT_FLASH);

	gpiod_set_value_cansleep(lcd->backlight, on);
}

/* Changes wait for the retry too, or any writer could keep a failing bus busy. */
static void seglcd_plan_retry(struct seglcd_image *image)
{
	image->retry_ms = clamp_t(unsigned int, 2 * image->retry_ms, SEGLCD_FIRST_RETRY_MS,
				  SEGLCD_LONGEST_RETRY_MS);
	image->next_update = ktime_add_ms(ktime_get(), image->retry_ms);
	if (!image->stopped)
		mod_delayed_work(seglcd_workqueue, &image->update,
				 msecs_to_jiffies(image->retry_ms));
}

static void seglcd_update(struct work_struct *work)
{
	struct seglcd *lcd = container_of(work, struct seglcd, image.update.work);
	struct seglcd_image *image = &lcd->image;
	u8 bits[SEGLCD_IMAGE_SIZE];
	bool resend;
	int error;

	if (READ_ONCE(image->paused))
		return;

	spin_lock_irq(&image->lock);
	seglcd_blink_view(&image->blink, image->bits, bits);
	resend = image->resend;
	image->resend = false;
	image->taken = image->changes;
	image->next_update = ktime_add_ns(ktime_get(), SEGLCD_UPDATE_INTERVAL_NS);
	spin_unlock_irq(&image->lock);

	error = lcd->controller.show(lcd->dev.parent, bits, seglcd_bit(bits, SEGLCD_BIT_ENABLE));
	if (!error && resend)
		error = lcd->controller.resend(lcd->dev.parent);
	if (error && !image->error)
		dev_err_ratelimited(lcd->dev.parent, "cannot update the glass: %pe; still trying\n",
				    ERR_PTR(error));
	else if (!error && image->error)
		dev_notice_ratelimited(lcd->dev.parent, "the glass is up to date again\n");
	seglcd_show_backlight(lcd, bits);

	spin_lock_irq(&image->lock);
	image->shown = image->taken;
	image->error = error;
	/* A refresh that fell into an outage is not skipped. */
	image->resend |= resend && error;
	if (error)
		seglcd_plan_retry(image);
	else
		image->retry_ms = 0;
	spin_unlock_irq(&image->lock);
	wake_up_all(&image->updated);
}

static void seglcd_note_change(struct seglcd_image *image)
{
	bool queued = image->changes++ != image->taken;
	s64 wait_us;

	if (queued || image->stopped)
		return;

	/* One more jiffy, or the timer could count the one that has begun and fire early. */
	wait_us = ktime_us_delta(image->next_update, ktime_get());
	mod_delayed_work(seglcd_workqueue, &image->update,
			 wait_us < 0 ? 0 : usecs_to_jiffies(wait_us) + 1);
}

/* Starts an update even if the image has not changed. For any context. */
void seglcd_image_request_update(struct seglcd *lcd, bool resend)
{
	unsigned long flags;

	spin_lock_irqsave(&lcd->image.lock, flags);
	lcd->image.resend |= resend;
	seglcd_note_change(&lcd->image);
	spin_unlock_irqrestore(&lcd->image.lock, flags);
}

/**
 * seglcd_request_update() - have the controller's show() called
 * @display: what devm_seglcd_register() returned
 *
 * For a controller that failed to send something outside an update. show() is
 * repeated while it fails, and fsync() returns its error. For any context.
 */
void seglcd_request_update(struct device *display)
{
	seglcd_image_request_update(to_seglcd(display), false);
}
EXPORT_SYMBOL_GPL(seglcd_request_update);

/* A change to the image, and what it looked like before */
struct seglcd_change {
	unsigned long flags;
	u8 view[SEGLCD_IMAGE_SIZE];
};

static void seglcd_begin_change(struct seglcd_image *image, struct seglcd_change *change)
	__acquires(&image->lock)
{
	spin_lock_irqsave(&image->lock, change->flags);
	seglcd_blink_view(&image->blink, image->bits, change->view);
}

static void seglcd_end_change(struct seglcd_image *image, struct seglcd_change *change)
	__releases(&image->lock)
{
	u8 view[SEGLCD_IMAGE_SIZE];

	seglcd_blink_follow(&image->blink, image->bits, image->stopped);
	seglcd_blink_view(&image->blink, image->bits, view);
	if (memcmp(view, change->view, sizeof(view)))
		seglcd_note_change(image);
	spin_unlock_irqrestore(&image->lock, change->flags);
}

/* Also replaces what @blinker makes blink, if @blinking is given. For any context. */
void seglcd_image_apply_blinking(struct seglcd *lcd, const struct seglcd_patch *patch,
				 enum seglcd_blinker blinker, const struct seglcd_patch *blinking)
{
	struct seglcd_image *image = &lcd->image;
	struct seglcd_change change;

	seglcd_begin_change(image, &change);
	seglcd_patch_apply(patch, image->bits);
	if (blinking)
		seglcd_blink_replace(&image->blink, blinker, blinking);
	seglcd_end_change(image, &change);
}

void seglcd_image_apply(struct seglcd *lcd, const struct seglcd_patch *patch)
{
	seglcd_image_apply_blinking(lcd, patch, SEGLCD_NUM_BLINKERS, NULL);
}

void seglcd_image_set_blink_ms(struct seglcd *lcd, unsigned int ms)
{
	struct seglcd_change change;

	seglcd_begin_change(&lcd->image, &change);
	seglcd_blink_restart(&lcd->image.blink, ms);
	seglcd_end_change(&lcd->image, &change);
}

static enum hrtimer_restart seglcd_period_ended(struct hrtimer *timer)
{
	struct seglcd_image *image = container_of(timer, struct seglcd_image, blink.timer);
	struct seglcd_change change;

	seglcd_begin_change(image, &change);
	seglcd_end_change(image, &change);
	return HRTIMER_NORESTART;
}

void seglcd_image_assign(struct seglcd *lcd, unsigned int bit, bool on)
{
	struct seglcd_patch patch = {};

	seglcd_patch_assign(&patch, bit, on);
	seglcd_image_apply(lcd, &patch);
}

/* The bits as they were written */
void seglcd_image_read(struct seglcd *lcd, u8 *bits)
{
	unsigned long flags;

	spin_lock_irqsave(&lcd->image.lock, flags);
	memcpy(bits, lcd->image.bits, SEGLCD_IMAGE_SIZE);
	spin_unlock_irqrestore(&lcd->image.lock, flags);
}

/* The bits as they look at this moment of their blinking */
void seglcd_image_view(struct seglcd *lcd, u8 *bits)
{
	spin_lock_irq(&lcd->image.lock);
	seglcd_blink_view(&lcd->image.blink, lcd->image.bits, bits);
	spin_unlock_irq(&lcd->image.lock);
}

/* Waits until the glass shows every change made so far. */
int seglcd_image_sync(struct seglcd *lcd)
{
	struct seglcd_image *image = &lcd->image;
	u64 wanted;
	int ret;

	spin_lock_irq(&image->lock);
	/* The bus may be back, so the result is that of the next retry. */
	if (image->error && image->shown == image->changes)
		seglcd_note_change(image);

	wanted = image->changes;
	ret = wait_event_interruptible_lock_irq(image->updated,
						image->shown >= wanted || image->stopped,
						image->lock);
	if (!ret)
		ret = image->stopped ? -ENODEV : image->error;
	spin_unlock_irq(&image->lock);
	return ret;
}

void seglcd_image_init(struct seglcd *lcd)
{
	struct seglcd_image *image = &lcd->image;

	spin_lock_init(&image->lock);
	seglcd_blink_init(&image->blink, seglcd_period_ended);
	INIT_DELAYED_WORK(&image->update, seglcd_update);
	init_waitqueue_head(&image->updated);
	image->bits[SEGLCD_BIT_ENABLE / 8] = BIT(SEGLCD_BIT_ENABLE % 8);
}

/* Holds updates back, while the workqueue is frozen. An fsync() waits for the resume. */
void seglcd_image_pause(struct seglcd *lcd)
{
	WRITE_ONCE(lcd->image.paused, true);
	seglcd_image_request_update(lcd, false);
	gpiod_set_value_cansleep(lcd->backlight, 0);
}

void seglcd_image_resume(struct seglcd *lcd)
{
	struct seglcd_image *image = &lcd->image;

	spin_lock_irq(&image->lock);
	WRITE_ONCE(image->paused, false);
	if (!image->stopped)
		mod_delayed_work(seglcd_workqueue, &image->update, 0);
	spin_unlock_irq(&image->lock);
}

void seglcd_image_stop(struct seglcd *lcd)
{
	struct seglcd_image *image = &lcd->image;

	spin_lock_irq(&image->lock);
	image->stopped = true;
	spin_unlock_irq(&image->lock);

	hrtimer_cancel(&image->blink.timer);
	cancel_delayed_work_sync(&image->update);
	wake_up_all(&image->updated);
	gpiod_set_value_cansleep(lcd->backlight, 0);
}

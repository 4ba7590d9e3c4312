// SPDX-License-Identifier: GPL-2.0-only
/* The buzzer as an input beeper. */

#include <linux/devm-helpers.h>
#include <linux/input.h>

#include "ht162x.h"

#define HT162X_BETWEEN_TONES_HZ	3000

struct ht162x_beeper {
	struct ht162x *ht;
	enum ht162x_tone tone;
	struct work_struct work;
};

static void ht162x_beeper_work(struct work_struct *work)
{
	struct ht162x_beeper *beeper = container_of(work, struct ht162x_beeper, work);

	ht162x_set_tone(beeper->ht, READ_ONCE(beeper->tone));
}

/* The input core calls this with interrupts off, so a work item sends the tone. */
static int ht162x_beeper_event(struct input_dev *input, unsigned int type, unsigned int code,
			       int value)
{
	struct ht162x_beeper *beeper = input_get_drvdata(input);
	enum ht162x_tone tone = HT162X_2KHZ;

	if (type != EV_SND || value < 0)
		return -EINVAL;

	if (!value)
		tone = HT162X_SILENT;
	else if (code == SND_TONE && value >= HT162X_BETWEEN_TONES_HZ)
		tone = HT162X_4KHZ;

	WRITE_ONCE(beeper->tone, tone);
	schedule_work(&beeper->work);
	return 0;
}

/* Makes the input core forget a sound, which it would start again on resume. */
void ht162x_beeper_silence(struct ht162x *ht)
{
	if (!ht->beeper)
		return;

	input_event(ht->beeper, EV_SND, SND_BELL, 0);
	input_event(ht->beeper, EV_SND, SND_TONE, 0);
}

int ht162x_beeper_register(struct ht162x *ht)
{
	struct ht162x_beeper *beeper;
	struct input_dev *input;
	int ret;

	beeper = devm_kzalloc(ht->dev, sizeof(*beeper), GFP_KERNEL);
	if (!beeper)
		return -ENOMEM;

	beeper->ht = ht;
	ret = devm_work_autocancel(ht->dev, &beeper->work, ht162x_beeper_work);
	if (ret)
		return ret;

	input = devm_input_allocate_device(ht->dev);
	if (!input)
		return -ENOMEM;

	input->name = "HT162x buzzer";
	input->id.bustype = BUS_HOST;
	input->event = ht162x_beeper_event;
	input_set_drvdata(input, beeper);
	input_set_capability(input, EV_SND, SND_BELL);
	input_set_capability(input, EV_SND, SND_TONE);
	ht->beeper = input;
	return input_register_device(input);
}

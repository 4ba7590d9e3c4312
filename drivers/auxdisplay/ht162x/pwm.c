// SPDX-License-Identifier: GPL-2.0-only
/*
 * The buzzer as a PWM chip.
 *
 * Limitations:
 * - The period is 250 or 500 us, as exact as the chip's oscillator.
 * - The duty cycle is 0 or 50 %, in normal polarity only.
 * - A change does not wait for the running period to end.
 * - The output is low while disabled, and cannot be read back.
 */

#include <linux/module.h>
#include <linux/pwm.h>

#include "../compat.h"
#include "ht162x.h"

#define HT162X_2KHZ_PERIOD_NS	500000
#define HT162X_4KHZ_PERIOD_NS	250000

static struct ht162x *ht162x_from_pwm(struct pwm_chip *chip)
{
	return dev_get_drvdata(compat_pwmchip_parent(chip));
}

/* The core's rule: the longest period not above the request, then likewise the duty cycle. */
static int ht162x_pwm_apply(struct pwm_chip *chip, struct pwm_device *pwm,
			    const struct pwm_state *state)
{
	bool low = state->period >= HT162X_2KHZ_PERIOD_NS;
	u32 period = low ? HT162X_2KHZ_PERIOD_NS : HT162X_4KHZ_PERIOD_NS;
	enum ht162x_tone tone = low ? HT162X_2KHZ : HT162X_4KHZ;
	struct ht162x *ht = ht162x_from_pwm(chip);

	if (state->enabled && (state->polarity != PWM_POLARITY_NORMAL || state->period < period))
		return -EINVAL;

	ht->pwm_period_ns = state->enabled ? period : 0;
	if (!state->enabled || state->duty_cycle < period / 2)
		tone = HT162X_SILENT;
	ht162x_set_tone(ht, tone);
	return 0;
}

static compat_pwm_get_state_t ht162x_pwm_get_state(struct pwm_chip *chip, struct pwm_device *pwm,
						   struct pwm_state *state)
{
	struct ht162x *ht = ht162x_from_pwm(chip);

	state->enabled = ht->pwm_period_ns;
	state->period = ht->pwm_period_ns ?: HT162X_2KHZ_PERIOD_NS;
	state->duty_cycle = ht162x_sounding(ht) ? state->period / 2 : 0;
	state->polarity = PWM_POLARITY_NORMAL;
	return COMPAT_PWM_GET_STATE_OK;
}

static const struct pwm_ops ht162x_pwm_ops = {
	.apply = ht162x_pwm_apply,
	.get_state = ht162x_pwm_get_state,
	COMPAT_PWM_OPS_OWNER
};

int ht162x_pwm_register(struct ht162x *ht)
{
	struct pwm_chip *chip = compat_pwmchip_alloc(ht->dev, 1);

	if (IS_ERR(chip))
		return PTR_ERR(chip);

	chip->ops = &ht162x_pwm_ops;
	return devm_pwmchip_add(ht->dev, chip);
}

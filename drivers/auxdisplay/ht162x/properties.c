// SPDX-License-Identifier: GPL-2.0-only

#include <linux/property.h>
#include <linux/string.h>

#include "frame.h"
#include "properties.h"

static int ht162x_read_drive(struct device *dev, const struct ht162x_chip *chip,
			     const char *property, u32 min, u32 max, u32 *value)
{
	if (!chip->has_bias && device_property_present(dev, property))
		return seglcd_bad_property(dev, dev_fwnode(dev), property, "is fixed on the %s",
					   chip->name);

	return seglcd_read_ranged_property(dev, property, min, max, value);
}

static int ht162x_read_clock_source(struct device *dev, struct ht162x_setup *setup)
{
	static const char property[] = "holtek,clock-source";
	const char *name = "";
	int clock;

	if (!device_property_present(dev, property))
		return 0;

	device_property_read_string(dev, property, &name);
	clock = match_string(ht162x_clock_names, HT162X_NUM_CLOCKS, name);
	if (clock < 0)
		return seglcd_bad_property(dev, dev_fwnode(dev), property,
					   "must be \"rc\", \"crystal\" or \"external\"");
	if (!setup->chip->clock_command[clock])
		return seglcd_bad_property(dev, dev_fwnode(dev), property,
					   "the %s has no \"%s\" clock", setup->chip->name, name);

	setup->clock = clock;
	return 0;
}

static int ht162x_read_buzzer(struct device *dev, enum ht162x_buzzer *buzzer)
{
	u32 pwm_cells = 0;
	int ret;

	ret = seglcd_read_ranged_property(dev, "#pwm-cells", 3, 3, &pwm_cells);
	if (ret)
		return ret;

	if (!device_property_present(dev, "holtek,buzzer"))
		*buzzer = pwm_cells ? HT162X_PWM : HT162X_NO_BUZZER;
	else if (!pwm_cells)
		*buzzer = HT162X_BEEPER;
	else
		return seglcd_bad_property(dev, dev_fwnode(dev), "holtek,buzzer",
					   "cannot be used with #pwm-cells");
	return 0;
}

int ht162x_read_properties(struct device *dev, const struct ht162x_chip *chip,
			   struct ht162x_properties *properties)
{
	struct ht162x_setup *setup = &properties->setup;
	int ret;

	*properties = (struct ht162x_properties){
		.setup = ht162x_default_setup(chip),
		.timeout_sec = HT162X_DEFAULT_TIMEOUT,
		.refresh_ms = SEGLCD_DEFAULT_REFRESH_MS,
	};

	ret = ht162x_read_drive(dev, chip, "holtek,commons", HT162X_MIN_COMMONS, HT162X_MAX_COMMONS,
				&setup->commons);
	if (ret)
		return ret;

	ret = ht162x_read_drive(dev, chip, "holtek,bias", HT162X_MIN_BIAS, HT162X_MAX_BIAS,
				&setup->bias);
	if (ret)
		return ret;

	ret = seglcd_read_ranged_property(dev, "timeout-sec", 1, HT162X_MAX_TIMEOUT,
					  &properties->timeout_sec);
	if (ret)
		return ret;

	ret = seglcd_read_ranged_property(dev, "holtek,refresh-ms", 0, U32_MAX,
					  &properties->refresh_ms);
	if (ret)
		return ret;

	ret = ht162x_read_clock_source(dev, setup);
	if (ret)
		return ret;

	return ht162x_read_buzzer(dev, &properties->buzzer);
}

static int ht162x_read_rate(struct device *dev, const char *property, u32 *hz)
{
	*hz = HT162X_MAX_3V_HZ;
	return seglcd_read_ranged_property(dev, property, HT162X_MIN_HZ, HT162X_MAX_5V_HZ, hz);
}

/* For chips on GPIOs, of which cs-gpios has @selects */
int ht162x_read_gpio_properties(struct device *dev, const struct ht162x_chip *chip, int selects,
				u32 *hz)
{
	int most = (int)ht162x_most_chips(chip);

	if (selects > most)
		return seglcd_bad_property(dev, dev_fwnode(dev), "cs-gpios",
					   "%d lines, but a display can have only %d of the %s",
					   selects, most, chip->name);

	return ht162x_read_rate(dev, "clock-frequency", hz);
}

int ht162x_read_spi_properties(struct device *dev, u32 *hz)
{
	static const char * const of_gpios[] = {
		"cs-gpios", "wr-gpios", "data-gpios", "rd-gpios", "clock-frequency",
	};

	for (unsigned int i = 0; i < ARRAY_SIZE(of_gpios); i++)
		if (device_property_present(dev, of_gpios[i]))
			return seglcd_bad_property(dev, dev_fwnode(dev), of_gpios[i],
						   "is not for a chip on SPI");

	return ht162x_read_rate(dev, "spi-max-frequency", hz);
}

/* The size of a display of @num_chips, with no operations */
struct seglcd_controller ht162x_geometry(const struct ht162x_setup *setup, unsigned int num_chips)
{
	return (struct seglcd_controller){
		.segs = setup->chip->segs * num_chips,
		.coms = setup->commons,
		.stride = setup->chip->coms,
	};
}

// SPDX-License-Identifier: GPL-2.0
/*
 * The voltages that a board gives a module: its supply, its reset line, and a PWM
 * for its contrast.
 */

#include <linux/delay.h>
#include <linux/device.h>
#include <linux/err.h>
#include <linux/gpio/consumer.h>
#include <linux/property.h>
#include <linux/pwm.h>
#include <linux/regulator/consumer.h>

#include "display.h"

#define PWM_MAX_CONTRAST	255
#define RESET_US		1200	/* the longest in the data sheets is 1 ms */
#define POWER_OFF_US		1500	/* the self-reset needs more than 1 ms without power */

static int power_get_supply(struct auxlcd *lcd)
{
	struct regulator *supply = devm_regulator_get_optional(lcd->dev.parent, "vdd");
	int uv;

	if (supply == ERR_PTR(-ENODEV))
		return 0;
	if (IS_ERR(supply))
		return dev_err_probe(lcd->dev.parent, PTR_ERR(supply), "cannot get vdd-supply\n");

	lcd->power.supply = supply;
	uv = regulator_get_voltage(supply);
	if (uv > 0) {
		lcd->panel.vdd_mv = DIV_ROUND_UP(uv, 1000);
		lcd->power.supply_stated = true;
	}

	return 0;
}

static int power_get_pwm(struct auxlcd *lcd)
{
	struct auxlcd_power *power = &lcd->power;
	struct device *dev = lcd->dev.parent;
	struct pwm_state state;

	lcd->max_contrast = lcd->chip->facts.max_contrast;
	if (!device_property_present(dev, "pwms"))
		return 0;
	if (lcd->max_contrast)
		return dev_err_probe(dev, -EINVAL, "pwms: the %s sets its own contrast\n",
				     lcd->chip->name);

	power->pwm = devm_pwm_get(dev, NULL);
	if (IS_ERR(power->pwm))
		return dev_err_probe(dev, PTR_ERR(power->pwm), "cannot get pwms\n");

	pwm_init_state(power->pwm, &state);
	if (!state.period)
		return dev_err_probe(dev, -EINVAL, "pwms: the period is 0\n");

	/* V0 starts at a fifth of its range, where most displays can be read. */
	lcd->max_contrast = PWM_MAX_CONTRAST;
	lcd->panel.contrast = PWM_MAX_CONTRAST * 4 / 5;

	return 0;
}

/* The bus device manages all these resources, and releases them when it is unbound. */
int auxlcd_power_get(struct auxlcd *lcd)
{
	struct auxlcd_power *power = &lcd->power;
	bool reset_high = lcd->chip->facts.reset_high;
	struct device *dev = lcd->dev.parent;
	int ret;

	power->contrast = -1;

	/* The pin stays low until the module has power. */
	power->reset = devm_gpiod_get_optional(dev, "reset",
					       reset_high ? GPIOD_OUT_LOW : GPIOD_OUT_HIGH);
	if (IS_ERR(power->reset))
		return dev_err_probe(dev, PTR_ERR(power->reset), "cannot get reset-gpios\n");

	ret = power_get_supply(lcd);
	if (ret)
		return ret;

	return power_get_pwm(lcd);
}

/* Switch the supply on if it is off, and pulse the reset line. */
int auxlcd_power_on(struct auxlcd *lcd)
{
	struct auxlcd_power *power = &lcd->power;

	if (power->supply && !power->on) {
		int ret = regulator_enable(power->supply);

		if (ret)
			return ret;
	}
	power->on = true;

	if (power->reset) {
		gpiod_set_value_cansleep(power->reset, 1);
		fsleep(RESET_US);
		gpiod_set_value_cansleep(power->reset, 0);
	}

	return 0;
}

/*
 * The PWM is stopped because some PWMs refuse to suspend while they run. The data lines go
 * low before the supply does, so that the module draws no current through its inputs.
 */
void auxlcd_power_off(struct auxlcd *lcd)
{
	struct auxlcd_power *power = &lcd->power;
	struct auxlcd_bus *bus = lcd->shadow.bus;

	if (power->pwm)
		pwm_disable(power->pwm);
	power->contrast = -1;
	if (!power->supply || !power->on)
		return;

	if (bus->ops->reset_lines)
		bus->ops->reset_lines(bus);
	gpiod_set_value_cansleep(power->reset, !lcd->chip->facts.reset_high);

	/* If the regulator stays on, it must not be enabled a second time. */
	power->on = regulator_disable(power->supply);
	fsleep(POWER_OFF_US);
}

/*
 * The liquid crystal is driven by the supply minus V0, so a lower duty cycle gives darker
 * text. If the PWM fails, the display still works. So the error is only logged once, and
 * kept for the writer in sysfs.
 */
void auxlcd_power_set_contrast(struct auxlcd *lcd, u32 contrast)
{
	struct auxlcd_power *power = &lcd->power;
	struct pwm_state state;
	int ret;

	if (!power->pwm || !power->on || power->contrast == contrast)
		return;

	pwm_init_state(power->pwm, &state);
	pwm_set_relative_duty_cycle(&state, PWM_MAX_CONTRAST - contrast, PWM_MAX_CONTRAST);
	state.enabled = true;
	ret = pwm_apply_might_sleep(power->pwm, &state);
	power->contrast = ret ? -1 : contrast;

	if (ret && !power->error)
		dev_err_ratelimited(lcd->dev.parent, "pwms: cannot be set (%pe)\n", ERR_PTR(ret));
	WRITE_ONCE(power->error, ret);
}

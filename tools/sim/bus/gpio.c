// SPDX-License-Identifier: GPL-2.0
/*
 * The GPIO chip and the PWM that are wired to the module's pins.
 */

#include <linux/backlight.h>
#include <linux/device.h>
#include <linux/err.h>
#include <linux/gpio/driver.h>
#include <linux/module.h>
#include <linux/property.h>
#include <linux/pwm.h>
#include <linux/timekeeping.h>

#include "sim-compat.h"
#include "bus.h"

/* Three bytes to an I2C expander at 400 kHz */
#define EXPANDER_US	70

/* The levels of lines that nothing drives: the board keeps the module out of reset. */
static u32 sim_gpio_pulled_up(const struct sim *sim)
{
	return SIM_SDA | SIM_SCL | (sim->lcd.config.chip->reset_is_high ? 0 : SIM_XRESET);
}

static void sim_gpio_drive(struct gpio_chip *chip, u32 mask, u32 levels, bool output)
{
	struct sim *sim = container_of(chip, struct sim, gpio);
	s64 now;

	if (chip->can_sleep)
		sim_wait_until(sim, ktime_get_ns() + EXPANDER_US * NSEC_PER_USEC);

	now = sim_enter(sim);
	sim->outputs = output ? sim->outputs | mask : sim->outputs & ~mask;
	sim_lines_write(sim, mask, levels, now);
	sim_leave(sim);
}

static SIM_GPIO_SET_RESULT sim_gpio_set(struct gpio_chip *chip, unsigned int line, int value)
{
	sim_gpio_drive(chip, BIT(line), value ? BIT(line) : 0, true);
	return SIM_GPIO_SET_DONE;
}

static SIM_GPIO_SET_RESULT sim_gpio_set_multiple(struct gpio_chip *chip, unsigned long *mask,
						 unsigned long *bits)
{
	sim_gpio_drive(chip, *mask, *bits, true);
	return SIM_GPIO_SET_DONE;
}

static int sim_gpio_direction_output(struct gpio_chip *chip, unsigned int line, int value)
{
	sim_gpio_set(chip, line, value);
	return 0;
}

static int sim_gpio_direction_input(struct gpio_chip *chip, unsigned int line)
{
	struct sim *sim = container_of(chip, struct sim, gpio);

	sim_gpio_drive(chip, BIT(line), sim_gpio_pulled_up(sim), false);
	return 0;
}

static int sim_gpio_get(struct gpio_chip *chip, unsigned int line)
{
	struct sim *sim = container_of(chip, struct sim, gpio);
	s64 now = sim_enter(sim);
	u32 levels = sim_lines_read(sim, now);

	sim_leave(sim);
	return !!(levels & BIT(line));
}

static int sim_gpio_get_direction(struct gpio_chip *chip, unsigned int line)
{
	struct sim *sim = container_of(chip, struct sim, gpio);

	if (READ_ONCE(sim->outputs) & BIT(line))
		return GPIO_LINE_DIRECTION_OUT;
	return GPIO_LINE_DIRECTION_IN;
}

int sim_add_gpio(struct sim *sim)
{
	sim->lines.written = sim_gpio_pulled_up(sim);
	sim->lines.at_host = sim->lines.written;
	sim->lines.at_module = sim->lines.written;
	sim->lines.posted = device_property_read_bool(sim->dev, "posted-gpios");
	device_property_read_u32(sim->dev, "edge-ns", &sim->lines.edge_ns);

	sim->gpio = (struct gpio_chip){
		.label = dev_name(sim->dev),
		.parent = sim->dev,
		.owner = THIS_MODULE,
		.base = sim_gpio_base(SIM_PINS),
		.ngpio = SIM_PINS,
		.can_sleep = device_property_read_bool(sim->dev, "sleeping-gpios"),
		.get_direction = sim_gpio_get_direction,
		.direction_input = sim_gpio_direction_input,
		.direction_output = sim_gpio_direction_output,
		.get = sim_gpio_get,
		.set = sim_gpio_set,
		.set_multiple = sim_gpio_set_multiple,
	};

	return devm_gpiochip_add_data(sim->dev, &sim->gpio, sim);
}

static int sim_pwm_apply(struct pwm_chip *chip, struct pwm_device *pwm,
			 const struct pwm_state *state)
{
	struct sim *sim = dev_get_drvdata(pwmchip_parent(chip));
	unsigned int duty = pwm_get_relative_duty_cycle(state, 1000);

	if (state->enabled && state->period < NSEC_PER_USEC)
		return -EINVAL;
	if (READ_ONCE(sim->pwm_fails))
		return -EIO;

	if (state->polarity == PWM_POLARITY_INVERSED)
		duty = 1000 - duty;

	sim_enter(sim);
	sim->duty[pwm->hwpwm] = state->enabled ? duty : 0;
	sim_leave(sim);
	return 0;
}

static const struct pwm_ops sim_pwm_ops = {
	.apply = sim_pwm_apply,
};

static int sim_dimmer_update(struct backlight_device *dimmer)
{
	struct sim *sim = bl_get_data(dimmer);

	if (READ_ONCE(sim->pwm_fails))
		return -EIO;

	sim_enter(sim);
	sim->duty[SIM_PWM_LIGHT] = 10 * backlight_get_brightness(dimmer);
	sim_leave(sim);
	return 0;
}

static const struct backlight_ops sim_dimmer_ops = {
	.update_status = sim_dimmer_update,
};

/* The light's channel as a dimmer that reports its errors, which pwm-backlight does not */
static int sim_add_dimmer(struct sim *sim)
{
	struct backlight_properties properties = { .type = BACKLIGHT_RAW, .max_brightness = 100 };

	if (!IS_REACHABLE(CONFIG_BACKLIGHT_CLASS_DEVICE))
		return -ENODEV;

	return PTR_ERR_OR_ZERO(devm_backlight_device_register(sim->dev, dev_name(sim->dev),
							      sim->dev, sim, &sim_dimmer_ops,
							      &properties));
}

int sim_add_pwm(struct sim *sim)
{
	struct pwm_chip *chip;

	if (device_property_present(sim->dev, "own-dimmer"))
		return sim_add_dimmer(sim);
	if (!device_property_present(sim->dev, "#pwm-cells"))
		return 0;

	chip = devm_pwmchip_alloc(sim->dev, SIM_PWMS, 0);
	if (IS_ERR(chip))
		return PTR_ERR(chip);

	chip->ops = &sim_pwm_ops;
	return devm_pwmchip_add(sim->dev, chip);
}

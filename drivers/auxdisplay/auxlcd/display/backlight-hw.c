// SPDX-License-Identifier: GPL-2.0
/*
 * The hardware of the backlight: a GPIO line, a dimmer, or a pin of the backpack. The file
 * screen/backlight.c decides what brightness it should have.
 */

#include <linux/backlight.h>
#include <linux/device.h>
#include <linux/err.h>
#include <linux/gpio/consumer.h>
#include <linux/property.h>

#include "display.h"

/* Find the backlight and its highest brightness. The bus device manages the resources. */
int auxlcd_backlight_hw_get(struct auxlcd *lcd)
{
	struct device *dev = lcd->dev.parent;
	bool has_dimmer = device_property_present(dev, "backlight");
	bool on_bus = lcd->shadow.bus->ops->backlight;
	struct auxlcd_backlight_hw *hw = &lcd->backlight_hw;

	hw->level = -1;
	hw->gpio = devm_gpiod_get_optional(dev, "backlight", GPIOD_OUT_LOW);
	if (IS_ERR(hw->gpio))
		return dev_err_probe(dev, PTR_ERR(hw->gpio), "cannot get backlight-gpios\n");

	if (has_dimmer + !!hw->gpio + on_bus > 1)
		return dev_err_probe(dev, -EINVAL, "%s: this display already has a backlight\n",
				     has_dimmer ? "backlight" : "backlight-gpios");

	lcd->backlight.max = hw->gpio || on_bus;
	lcd->backlight.level = lcd->backlight.max;
	if (!has_dimmer)
		return 0;

	if (IS_REACHABLE(CONFIG_BACKLIGHT_CLASS_DEVICE))
		hw->dimmer = devm_of_find_backlight(dev);
	if (IS_ERR(hw->dimmer))
		return dev_err_probe(dev, PTR_ERR(hw->dimmer), "cannot get backlight\n");
	if (!hw->dimmer)
		return dev_err_probe(dev, -EINVAL,
				     "backlight: this kernel has no backlight class\n");

	lcd->backlight.max = hw->dimmer->props.max_brightness;
	lcd->backlight.level = hw->dimmer->props.brightness ?: lcd->backlight.max;

	return 0;
}

static int backlight_hw_dim(struct backlight_device *dimmer, u32 level)
{
	int ret;

	if (!IS_REACHABLE(CONFIG_BACKLIGHT_CLASS_DEVICE))
		return -ENODEV;

	ret = backlight_device_set_brightness(dimmer, level);
	if (ret)
		return ret;

	return level ? backlight_enable(dimmer) : backlight_disable(dimmer);
}

/**
 * auxlcd_backlight_hw_set() - bring the hardware to a brightness
 * @lcd: the display
 * @level: the brightness
 * @commands: the backlight's count of commands. Other programs can set a dimmer too,
 *            so every command sets it, even if the level has not changed.
 *
 * Return: an error only if the backlight is part of the bus, because then the display has
 * failed too. A dimmer's error is logged once, and kept for the writer in sysfs.
 */
int auxlcd_backlight_hw_set(struct auxlcd *lcd, u32 level, unsigned int commands)
{
	struct auxlcd_backlight_hw *hw = &lcd->backlight_hw;
	struct auxlcd_bus *bus = lcd->shadow.bus;
	int ret = 0;

	if (hw->level == level && (!hw->dimmer || hw->commands == commands))
		return 0;

	if (hw->dimmer)
		ret = backlight_hw_dim(hw->dimmer, level);
	else if (bus->ops->backlight)
		ret = bus->ops->backlight(bus, level);
	else
		gpiod_set_value_cansleep(hw->gpio, level);

	hw->level = ret ? -1LL : level;
	hw->commands = commands;
	if (!hw->dimmer)
		return ret;

	if (ret && !hw->error)
		dev_err_ratelimited(lcd->dev.parent, "backlight: cannot be set (%pe)\n",
				    ERR_PTR(ret));
	WRITE_ONCE(hw->error, ret);

	return 0;
}

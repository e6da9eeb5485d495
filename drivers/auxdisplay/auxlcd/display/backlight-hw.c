// SPDX-License-Identifier: GPL-2.0
/*
 * The hardware of the light: a GPIO line, a dimmer, or a pin of the backpack.
 * What it should be set to is the business of light.c.
 */

#include <linux/backlight.h>
#include <linux/device.h>
#include <linux/err.h>
#include <linux/gpio/consumer.h>
#include <linux/property.h>

#include "display.h"

/* Find the light, which is managed by the bus device, and say how bright it can be. */
int auxlcd_lamp_get(struct auxlcd *lcd)
{
	struct device *dev = lcd->dev.parent;
	bool has_dimmer = device_property_present(dev, "backlight");
	bool on_bus = lcd->glass.bus->ops->light;
	struct auxlcd_lamp *lamp = &lcd->lamp;

	lamp->level = -1;
	lamp->gpio = devm_gpiod_get_optional(dev, "backlight", GPIOD_OUT_LOW);
	if (IS_ERR(lamp->gpio))
		return dev_err_probe(dev, PTR_ERR(lamp->gpio), "cannot get backlight-gpios\n");

	if (has_dimmer + !!lamp->gpio + on_bus > 1)
		return dev_err_probe(dev, -EINVAL, "%s: this display has a light already\n",
				     has_dimmer ? "backlight" : "backlight-gpios");

	lcd->light.max = lamp->gpio || on_bus;
	lcd->light.level = lcd->light.max;
	if (!has_dimmer)
		return 0;

	if (IS_REACHABLE(CONFIG_BACKLIGHT_CLASS_DEVICE))
		lamp->dimmer = devm_of_find_backlight(dev);
	if (IS_ERR(lamp->dimmer))
		return dev_err_probe(dev, PTR_ERR(lamp->dimmer), "cannot get backlight\n");
	if (!lamp->dimmer)
		return dev_err_probe(dev, -EINVAL, "backlight: this kernel has no dimmers\n");

	lcd->light.max = lamp->dimmer->props.max_brightness;
	lcd->light.level = lamp->dimmer->props.brightness ?: lcd->light.max;

	return 0;
}

static int lamp_dim(struct backlight_device *dimmer, u32 level)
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
 * auxlcd_lamp_set() - bring the hardware to a brightness
 * @lcd: the display
 * @level: the brightness
 * @commands: the light's count of commands. Other programs can set a dimmer too, so
 *	after a command it is set even if it should be at that level already.
 *
 * Return: the error of a light that is part of the bus, as only that says anything
 * of the display. A dimmer's is logged once, and kept for whoever set the light.
 */
int auxlcd_lamp_set(struct auxlcd *lcd, u32 level, unsigned int commands)
{
	struct auxlcd_lamp *lamp = &lcd->lamp;
	struct auxlcd_bus *bus = lcd->glass.bus;
	int ret = 0;

	if (lamp->level == level && (!lamp->dimmer || lamp->commands == commands))
		return 0;

	if (lamp->dimmer)
		ret = lamp_dim(lamp->dimmer, level);
	else if (bus->ops->light)
		ret = bus->ops->light(bus, level);
	else
		gpiod_set_value_cansleep(lamp->gpio, level);

	lamp->level = ret ? -1LL : level;
	lamp->commands = commands;
	if (!lamp->dimmer)
		return ret;

	if (ret && !lamp->error)
		dev_err_ratelimited(lcd->dev.parent, "backlight: cannot be set (%pe)\n",
				    ERR_PTR(ret));
	WRITE_ONCE(lamp->error, ret);

	return 0;
}

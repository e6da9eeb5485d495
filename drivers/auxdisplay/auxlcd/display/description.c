// SPDX-License-Identifier: GPL-2.0
/*
 * The firmware properties that every display has. A value that cannot work makes the probe
 * fail, with one line in the log that begins with the property's name.
 */

#include <linux/device.h>
#include <linux/errno.h>
#include <linux/limits.h>
#include <linux/math.h>
#include <linux/minmax.h>
#include <linux/property.h>
#include <linux/string.h>

#include "chips/geometry.h"
#include "chips/property.h"
#include "display.h"

#define MAX_INSTRUCTION_US	10000
#define MAX_CLEAR_US		100000
#define DEFAULT_MARQUEE_MS	400

/* A device made through new_device has no firmware node, and keeps @value. */
static int description_read_dimension(struct device *dev, const char *name, u32 *value)
{
	if (dev_fwnode(dev) && !device_property_present(dev, name))
		return dev_err_probe(dev, -EINVAL, "%s: is required\n", name);

	return auxlcd_property_number(dev, name, 0, U32_MAX, value);
}

static int description_read_addresses(struct device *dev, struct auxlcd_geometry *geometry)
{
	int count;

	if (!device_property_present(dev, AUXLCD_ROW_ADDRESSES))
		return 0;

	count = device_property_count_u32(dev, AUXLCD_ROW_ADDRESSES);
	if (count < 1 || count > AUXLCD_MAX_STRIPS)
		return auxlcd_property_refuse(dev, AUXLCD_ROW_ADDRESSES,
					      "must be one or two numbers for each row");

	geometry->naddresses = count;

	return device_property_read_u32_array(dev, AUXLCD_ROW_ADDRESSES, geometry->addresses,
					      count);
}

static int description_read_geometry(struct device *dev, struct auxlcd_panel *panel)
{
	struct auxlcd_geometry geometry = { .columns = 16, .rows = 2 };
	int ret;

	ret = description_read_dimension(dev, AUXLCD_HEIGHT, &geometry.rows);
	if (ret)
		return ret;

	ret = description_read_dimension(dev, AUXLCD_WIDTH, &geometry.columns);
	if (ret)
		return ret;

	ret = auxlcd_property_number(dev, AUXLCD_BUFFER_WIDTH, 1, AUXLCD_RAM_CELLS,
				     &geometry.buffer_width);
	if (ret)
		return ret;

	ret = description_read_addresses(dev, &geometry);
	if (ret)
		return ret;

	geometry.split_row = device_property_present(dev, AUXLCD_SPLIT_ROW);
	ret = auxlcd_geometry_build(panel, &geometry);
	if (ret)
		return dev_err_probe(dev, ret, "%s: %s\n", geometry.bad_property, geometry.cause);

	return 0;
}

/*
 * A slower clone may ask for more time than @value, which comes from the data sheet. Data
 * sheets differ by a few per cent, so a slightly smaller number is treated as @value.
 */
static int description_read_time(struct device *dev, const char *name, u32 most, u32 *value)
{
	u32 asked = *value;
	int ret;

	ret = auxlcd_property_number(dev, name, *value - *value / 16, most, &asked);
	*value = max(*value, asked);

	return ret;
}

static int description_read_times(struct device *dev, struct auxlcd_panel *panel,
				  struct auxlcd_bus *bus)
{
	const struct auxlcd_facts *facts = &panel->chip->facts;
	int ret;

	bus->instruction_us = facts->instruction_us;
	ret = description_read_time(dev, "instruction-time-us", MAX_INSTRUCTION_US,
				    &bus->instruction_us);
	if (ret)
		return ret;

	panel->clear_us = facts->clear_us;
	ret = description_read_time(dev, "clear-time-us", MAX_CLEAR_US, &panel->clear_us);
	if (ret)
		return ret;

	bus->data_us = DIV_ROUND_UP(bus->instruction_us * facts->data_us, facts->instruction_us);
	panel->clear_us = max(panel->clear_us, bus->data_us);

	return 0;
}

/* Fill in the panel. The caller has already found the bus and the supply. */
int auxlcd_read_panel(struct auxlcd *lcd)
{
	const struct auxlcd_family *family = lcd->chip->family;
	struct auxlcd_panel *panel = &lcd->panel;
	struct auxlcd_bus *bus = lcd->shadow.bus;
	struct device *dev = lcd->dev.parent;
	int ret;

	panel->chip = lcd->chip;
	panel->controllers = bus->controllers;
	panel->data_lines = bus->width;
	panel->glyphs = lcd->chip->facts.glyphs;
	panel->tall = family->tall;

	ret = auxlcd_catalog_check(panel, dev);
	if (ret)
		return ret;

	if (family->configure) {
		ret = family->configure(panel, dev);
		if (ret)
			return ret;
	}

	ret = description_read_geometry(dev, panel);
	if (ret)
		return ret;

	return description_read_times(dev, panel, bus);
}

static int description_read_contrast(struct auxlcd *lcd, struct device *dev)
{
	if (!lcd->max_contrast)
		return auxlcd_property_refuse(dev, "default-contrast", "needs pwms");

	lcd->settings.contrast = lcd->panel.contrast;

	return auxlcd_property_number(dev, "default-contrast", 0, lcd->max_contrast,
				      &lcd->settings.contrast);
}

/* Without default-brightness the backlight flashes, as it does with the kernel's charlcd core. */
static int description_read_backlight(struct auxlcd *lcd, struct device *dev)
{
	u32 level = 0;
	int ret;

	ret = auxlcd_property_number(dev, "default-brightness", 0, lcd->backlight.max, &level);
	if (ret)
		return ret;

	lcd->default_backlight = device_property_present(dev, "default-brightness");
	auxlcd_backlight_set(&lcd->backlight, level);
	if (lcd->backlight.max && !lcd->default_backlight && !IS_ENABLED(CONFIG_CHARLCD_BL_OFF))
		auxlcd_backlight_flash(&lcd->backlight, AUXLCD_FLASH_MS);

	return 0;
}

static int description_read_rom(struct auxlcd *lcd, struct device *dev)
{
	const struct auxlcd_family *family = lcd->chip->family;
	const char *name = lcd->chip->facts.rom, *cause = NULL;
	int ret;

	ret = auxlcd_property_string(dev, "character-rom", &name);
	if (ret)
		return ret;

	lcd->settings.rom = auxlcd_rom_find(name);
	if (!lcd->settings.rom)
		return dev_err_probe(dev, -EINVAL, "character-rom: \"%*pE\" is not known\n",
				     (int)strlen(name), name);

	if (family->refuse_rom)
		cause = family->refuse_rom(&lcd->panel, auxlcd_rom_name(lcd->settings.rom));
	if (cause)
		return dev_err_probe(dev, -EINVAL, "character-rom: %s\n", cause);

	return 0;
}

static int description_read_farewell(struct auxlcd *lcd, struct device *dev)
{
	const char *word = auxlcd_farewells[AUXLCD_FAREWELL_STATUS];
	int ret;

	ret = auxlcd_property_string(dev, "farewell", &word);
	if (ret)
		return ret;

	ret = match_string(auxlcd_farewells, AUXLCD_FAREWELLS, word);
	if (ret < 0)
		return auxlcd_property_refuse(dev, "farewell", "must be status, keep or off");

	lcd->farewell = ret;

	return 0;
}

/* Read the settings that the display starts with. The caller has already filled in the panel. */
int auxlcd_read_defaults(struct auxlcd *lcd, const char **boot_message)
{
	struct device *dev = lcd->dev.parent;
	int ret;

	lcd->settings.marquee_ms = DEFAULT_MARQUEE_MS;

	ret = description_read_contrast(lcd, dev);
	if (ret)
		return ret;

	ret = description_read_backlight(lcd, dev);
	if (ret)
		return ret;

	ret = description_read_rom(lcd, dev);
	if (ret)
		return ret;

	ret = description_read_farewell(lcd, dev);
	if (ret)
		return ret;

	lcd->label = dev_name(dev);
	ret = auxlcd_property_string(dev, "label", &lcd->label);
	if (ret)
		return ret;

	return auxlcd_property_string(dev, "boot-message", boot_message);
}

// SPDX-License-Identifier: GPL-2.0
/*
 * How a module is built, from its device tree node. Each function here returns
 * the name of a property that is missing or wrong, or NULL.
 */

#include <linux/property.h>

#include "model/model.h"
#include "properties.h"

#define MAX_VDD_UV	7000000

static const char *sim_read_time(struct device *dev, const char *name, u32 *ns)
{
	u32 us;

	if (device_property_read_u32(dev, name, &us))
		return NULL;
	*ns = us * NSEC_PER_USEC;
	return us <= USEC_PER_SEC ? NULL : name;
}

static const char *sim_read_times(struct device *dev, struct sim_config *config)
{
	struct sim_times *times = &config->times;
	const char *wrong;

	wrong = sim_read_time(dev, "instruction-time-us", &times->instruction);
	if (wrong)
		return wrong;
	if (device_property_present(dev, "instruction-time-us"))
		times->data = times->instruction;

	wrong = sim_read_time(dev, "data-time-us", &times->data);
	if (wrong)
		return wrong;
	return sim_read_time(dev, "clear-time-us", &times->clear);
}

static const char *sim_read_row_addresses(struct device *dev, struct sim_config *config)
{
	int i, count;

	if (!device_property_present(dev, "row-addresses"))
		return NULL;

	count = device_property_count_u32(dev, "row-addresses");
	if (count != config->rows && (count != 2 * config->rows || config->columns % 2))
		return "row-addresses";
	if (device_property_read_u32_array(dev, "row-addresses", config->row_addresses, count))
		return "row-addresses";

	for (i = 0; i < count; i++)
		if (config->row_addresses[i] > 0x7f)
			return "row-addresses";
	config->addressed_strips = count;
	return NULL;
}

/* A screen for a chip's mode with three or four lines is wired for that mode alone. */
static const char *sim_read_screen_lines(struct device *dev, struct sim_config *config)
{
	const struct sim_chip *chip = config->chip;
	bool asked = device_property_read_bool(dev, "four-row-glass") ||
		     device_property_read_bool(dev, "four-line-glass");

	if (asked && (chip->lines != 4 || config->columns > 20))
		return "four-row-glass";
	if (!chip->lines || (!asked && config->rows <= 2))
		return NULL;

	config->screen_lines = chip->lines;
	if (config->rows > chip->lines || config->columns > (chip->lines == 3 ? 16 : 20))
		return "rows";
	return NULL;
}

static const char *sim_read_size(struct device *dev, struct sim_config *config)
{
	device_property_read_u32(dev, "columns", &config->columns);
	if (!config->columns || config->columns > SIM_MAX_COLUMNS)
		return "columns";

	device_property_read_u32(dev, "rows", &config->rows);
	if (!config->rows || config->rows > SIM_MAX_ROWS)
		return "rows";
	/* Only GPIO wiring has an enable line for a second controller. */
	if (config->rows * config->columns > 80 && !sim_wired(config, SIM_ON_GPIO))
		return "rows";

	config->buffer_width = config->columns;
	device_property_read_u32(dev, "internal-buffer-width", &config->buffer_width);
	if (config->buffer_width > SIM_MAX_COLUMNS)
		return "internal-buffer-width";

	config->split_row = device_property_read_bool(dev, "split-row");
	if (config->split_row && (config->rows != 1 || config->columns % 2))
		return "split-row";
	return NULL;
}

static const char *sim_read_expander(struct device *dev, struct sim_config *config)
{
	unsigned int i, used = 0;

	if (!sim_wired(config, SIM_EXPANDED))
		return NULL;

	config->light_active_low = device_property_read_bool(dev, "backlight-active-low");
	if (device_property_present(dev, "expander-pins") &&
	    device_property_read_u32_array(dev, "expander-pins", config->expander_pins, 8))
		return "expander-pins";

	for (i = 0; i < 8; i++)
		if (config->expander_pins[i] < 8)
			used |= BIT(config->expander_pins[i]);
	return used == 0xff ? NULL : "expander-pins";
}

static const char *sim_read_chip(struct device *dev, struct sim_config *config)
{
	const struct sim_chip *chip = config->chip;
	unsigned int i;

	config->clear_keeps_address = device_property_read_bool(dev, "clear-keeps-address");
	config->reset_wired = device_property_read_bool(dev, "reset-wired") &&
			      chip->times.reset_pulse;

	if (!device_property_read_string(dev, "rom", &config->rom) && chip->rom[1])
		return "rom";
	if (!device_property_read_u32(dev, "glyph-count", &config->glyphs) &&
	    (!chip->strapped_glyphs ||
	     (config->glyphs && config->glyphs != 6 && config->glyphs != 8)))
		return "glyph-count";

	device_property_read_u32(dev, "vdd-microvolt", &config->vdd_uv);
	if (config->vdd_uv > MAX_VDD_UV)
		return "vdd-microvolt";
	device_property_read_u32(dev, "max-scl-hz", &config->max_scl_hz);

	for (i = 0; chip->options && chip->options[i].name; i++) {
		device_property_read_u32(dev, chip->options[i].name, &config->option[i]);
		if (config->option[i] > chip->options[i].max)
			return chip->options[i].name;
	}
	return NULL;
}

const char *sim_read_config(struct device *dev, struct sim_config *config)
{
	static const char *(*const steps[])(struct device *, struct sim_config *) = {
		sim_read_chip, sim_read_times, sim_read_size, sim_read_screen_lines,
		sim_read_row_addresses, sim_read_expander,
	};
	const char *chip_name = "", *wiring_name = "", *wrong = NULL;
	const struct sim_chip *chip;
	unsigned int i;
	int wiring;

	device_property_read_string(dev, "controller", &chip_name);
	chip = sim_chip_named(chip_name);
	if (!chip)
		return "controller";

	device_property_read_string(dev, "wiring", &wiring_name);
	wiring = sim_wiring_named(wiring_name);
	if (wiring < 0 || !(chip->wirings & BIT(wiring)))
		return "wiring";

	sim_config_init(config, chip, wiring);
	for (i = 0; i < ARRAY_SIZE(steps) && !wrong; i++)
		wrong = steps[i](dev, config);
	return wrong;
}

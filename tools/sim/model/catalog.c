// SPDX-License-Identifier: GPL-2.0
/*
 * The chips and the wirings by name, and the usual module that each pair makes.
 */

#include <linux/errno.h>
#include <linux/kernel.h>
#include <linux/string.h>

#include "model.h"

/* A PCF8574 is rated for only 100 kHz, but is often run faster. */
#define EXPANDER_MAX_SCL_HZ	400000

static const struct {
	const char *name;
	u32 pins[8];	/* the port bits of RS, R/W, E, backlight, DB4-7 */
} sim_wirings[SIM_WIRINGS] = {
	[SIM_GPIO4]	= { "gpio4" },
	[SIM_GPIO8]	= { "gpio8" },
	[SIM_I2C]	= { "i2c" },
	[SIM_SPI]	= { "spi" },
	[SIM_PCF8574]	= { "pcf8574", { 0, 1, 2, 3, 4, 5, 6, 7 } },
	/* Adafruit's backpack, port B of its plate, and the backpack's SPI side */
	[SIM_MCP23008]	= { "mcp23008", { 1, 0, 2, 7, 3, 4, 5, 6 } },
	[SIM_MCP23017]	= { "mcp23017", { 7, 6, 5, 0, 4, 3, 2, 1 } },
	[SIM_74HC595]	= { "74hc595", { 1, 0, 2, 7, 6, 5, 4, 3 } },
};

/* Each chip in turn, and then NULL */
const struct sim_chip *sim_chip_at(unsigned int index)
{
	static const struct sim_chip *const families[] = { SIM_FAMILIES };
	const struct sim_chip *chip;
	unsigned int i;

	for (i = 0; i < ARRAY_SIZE(families); i++)
		for (chip = families[i]; chip->name; chip++)
			if (!index--)
				return chip;
	return NULL;
}

const struct sim_chip *sim_chip_named(const char *name)
{
	const struct sim_chip *chip;
	unsigned int i = 0;

	do {
		chip = sim_chip_at(i++);
	} while (chip && strcmp(name, chip->name));
	return chip;
}

int sim_wiring_named(const char *name)
{
	unsigned int i;

	for (i = 0; i < SIM_WIRINGS; i++)
		if (!strcmp(name, sim_wirings[i].name))
			return i;
	return -EINVAL;
}

void sim_config_init(struct sim_config *config, const struct sim_chip *chip,
		     enum sim_wiring wiring)
{
	unsigned int i;

	*config = (struct sim_config){
		.chip = chip,
		.wiring = wiring,
		.rom = chip->rom[0],
		.columns = 16,
		.rows = 2,
		.buffer_width = 16,
		.screen_lines = 2,
		.glyphs = chip->glyphs,
		.vdd_uv = chip->vdd_uv,
		.times = chip->times,
		.max_scl_hz = wiring == SIM_I2C ? chip->max_scl_hz : EXPANDER_MAX_SCL_HZ,
	};
	if (wiring == SIM_SPI && chip->spi.instruction_ns)
		config->times.instruction = chip->spi.instruction_ns;
	if (!config->times.data)
		config->times.data = config->times.instruction;
	memcpy(config->expander_pins, sim_wirings[wiring].pins, sizeof(config->expander_pins));
	for (i = 0; chip->options && chip->options[i].name; i++)
		config->option[i] = chip->options[i].usual;
}

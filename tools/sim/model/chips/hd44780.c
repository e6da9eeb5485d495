// SPDX-License-Identifier: GPL-2.0
/*
 * The controllers that add nothing to the HD44780's instruction set. Both run
 * at 190 kHz at the slowest.
 */

#include "../model.h"

const struct sim_chip sim_hd44780_chips[] = {
	{
		.name = "st7066u",
		.wirings = SIM_PARALLEL,
		.vdd_uv = 5000000,
		.times = {
			.power_on = 40000000, .instruction = 56000, .data = 62000, .clear = 2180000,
		},
		/* These cover the HD44780 too: a module does not say which it carries. */
		.parallel = {
			.e_cycle = 1200, .e_high = 480,
			.select_setup = 60, .select_hold = 20, .data_setup = 195, .data_hold = 10,
		},
		.rom = { "a00" },
		.glyphs = 8,
	},
	{
		.name = "aip31068",
		.wirings = BIT(SIM_I2C),
		.vdd_uv = 5000000,
		.times = {
			.power_on = 15000000, .instruction = 56000, .data = 62000, .clear = 2180000,
		},
		.max_scl_hz = 400000,
		.rom = { "a00" },
		.glyphs = 8,
		.ignores_dl = true,
	},
	{ }
};

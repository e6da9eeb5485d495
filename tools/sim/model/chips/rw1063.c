// SPDX-License-Identifier: GPL-2.0
/*
 * The RockWorks RW1063: the standard instructions, with longer waits from
 * power-on to the first entry mode.
 */

#include "../model.h"

#define RW1063_FIRST_PARALLEL_NS	(4100 * NSEC_PER_USEC)
#define RW1063_START_NS			(100 * NSEC_PER_USEC)
#define RW1063_START_CLEAR_NS		(10 * NSEC_PER_MSEC)

enum { RW1063_FRESH, RW1063_STARTING };

static const struct sim_register rw1063_registers[] = {
	[RW1063_FRESH]		= { "fresh", .reset = true },
	[RW1063_STARTING]	= { "starting", .reset = true },
	{ }
};

static u32 rw1063_start_ns(struct sim_lcd *lcd, struct sim_controller *c, u8 byte)
{
	bool first = c->reg[RW1063_FRESH] && sim_wired(&lcd->config, SIM_PARALLEL);

	switch (fls(byte)) {
	case SIM_CLEAR:
		return RW1063_START_CLEAR_NS;
	case SIM_ENTRY_MODE:
		c->reg[RW1063_STARTING] = false;
		return RW1063_START_NS;
	case SIM_DISPLAY_CONTROL:
		return RW1063_START_NS;
	case SIM_FUNCTION_SET:
		c->reg[RW1063_FRESH] = false;
		return first ? RW1063_FIRST_PARALLEL_NS : RW1063_START_NS;
	default:
		return 0;
	}
}

static void rw1063_execute(struct sim_lcd *lcd, struct sim_controller *c, bool rs, u8 byte, s64 now)
{
	if (!rs && c->reg[RW1063_STARTING])
		sim_busy_for(c, rw1063_start_ns(lcd, c, byte), now);
	sim_standard(lcd, c, rs, byte, now);
}

const struct sim_chip sim_rw1063_chips[] = {
	{
		.name = "rw1063",
		.wirings = BIT(SIM_I2C) | BIT(SIM_SPI) | SIM_ON_GPIO,
		.vdd_uv = 5000000,
		/* 380 kHz */
		.times = { .power_on = 40000000, .instruction = 26300, .clear = 1080000 },
		.parallel = {
			.e_cycle = 1000, .e_high = 450,
			.select_setup = 60, .select_hold = 20, .data_setup = 195, .data_hold = 10,
		},
		.spi = { .max_hz = 1562500, .modes = BIT(3), .rs_hold_ns = 80 },
		.max_scl_hz = 400000,
		.rom = { "a00" },
		.glyphs = 8,
		.registers = rw1063_registers,
		.execute = rw1063_execute,
	},
	{ }
};

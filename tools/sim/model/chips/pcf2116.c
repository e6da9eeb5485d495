// SPDX-License-Identifier: GPL-2.0
/*
 * The Philips PCF2116: a four-line mode, sixteen glyphs, and a generator that
 * adds 0.8 VDD to the voltage on the screen.
 */

#include "../model.h"

#define PCF2116_SCREEN_MAX_MV	5300

enum { PCF2116_FOUR_LINES, PCF2116_GENERATOR };
enum { PCF2116_V0_UV };

static const struct sim_register pcf2116_registers[] = {
	[PCF2116_FOUR_LINES]	= { "four_lines", 2 },
	[PCF2116_GENERATOR]	= { "generator", 2 },
	{ }
};

static const struct sim_option pcf2116_options[] = {
	[PCF2116_V0_UV]		= { "v0-microvolt", 0, 7000000 },
	{ }
};

static u32 pcf2116_screen_mv(const struct sim_lcd *lcd, const struct sim_controller *c)
{
	u32 top_uv = lcd->config.vdd_uv * (c->reg[PCF2116_GENERATOR] ? 18 : 10) / 10;
	u32 v0_uv = lcd->config.option[PCF2116_V0_UV];

	return top_uv > v0_uv ? (top_uv - v0_uv) / 1000 : 0;
}

/* 001 DL N M G 0 */
static void pcf2116_function_set(struct sim_lcd *lcd, struct sim_controller *c, u8 byte)
{
	c->tall = false;
	c->reg[PCF2116_FOUR_LINES] = c->two_lines && (byte & BIT(2));
	c->reg[PCF2116_GENERATOR] = !!(byte & BIT(1));

	if (((byte & BIT(2)) && !c->two_lines) || (byte & BIT(0)))
		sim_forbid(lcd, c, "function set %02x is reserved", byte);
	if (pcf2116_screen_mv(lcd, c) > PCF2116_SCREEN_MAX_MV)
		sim_forbid(lcd, c, "%u mV on glass that is rated for %u", pcf2116_screen_mv(lcd, c),
			   PCF2116_SCREEN_MAX_MV);
}

static void pcf2116_execute(struct sim_lcd *lcd, struct sim_controller *c, bool rs, u8 byte,
			    s64 now)
{
	sim_standard(lcd, c, rs, byte, now);
	if (sim_is(SIM_NOP, rs, byte))
		c->busy_until = now;
	else if (sim_is(SIM_FUNCTION_SET, rs, byte))
		pcf2116_function_set(lcd, c, byte);
}

static void pcf2116_look(const struct sim_lcd *lcd, const struct sim_controller *c,
			 struct sim_view *view)
{
	if (c->reg[PCF2116_FOUR_LINES]) {
		view->lines = 4;
		view->length = 20;
		view->pitch = 32;
	}
	/* The four-line mode uses the outputs in another order. */
	view->visible = c->reg[PCF2116_FOUR_LINES] == (lcd->config.screen_lines == 4);
	view->screen_mv = pcf2116_screen_mv(lcd, c);
}

static void pcf2116_upset(struct sim_lcd *lcd, struct sim_controller *c)
{
	c->tall = false;
	c->reg[PCF2116_FOUR_LINES] &= c->two_lines;
}

const struct sim_chip sim_pcf2116_chips[] = {
	{
		.name = "pcf2116",
		.wirings = BIT(SIM_I2C),
		.vdd_uv = 5000000,
		/* 82.5 kHz, which the 2 ms allowed for Clear implies */
		.times = { .power_on = 2000000, .instruction = 36360, .clear = 2000000 },
		.max_scl_hz = 100000,
		.rom = { "pcf2116-c" },
		.glyphs = 16,
		.lines = 4,
		.quick_home = true,
		.ignores_dl = true,
		.readable = true,
		.control_has_rw = true,
		.registers = pcf2116_registers,
		.options = pcf2116_options,
		.execute = pcf2116_execute,
		.look = pcf2116_look,
		.upset = pcf2116_upset,
	},
	{ }
};

// SPDX-License-Identifier: GPL-2.0
/*
 * The Sitronix ST7032 and ST7036, which make their own LCD voltage. A booster
 * doubles the supply to VOUT, and a follower takes V0 from that. The commands
 * for these lie in further instruction tables, which a function set selects.
 */

#include <linux/minmax.h>

#include "../model.h"

#define ST703X_BOOSTER_MAX_UV	3500000
#define ST703X_FOLLOWER_NS	(200 * NSEC_PER_MSEC)
#define ST703X_VOUT_MIN_MV	4000	/* No screen that is sold with them shows much on less. */
#define ST703X_HEADROOM_MV	500
#define ST7036_HEADROOM_MV	200	/* with the booster off, as EA sets its DOGM163 on 5 V */
#define ST7032_FIRST_NIBBLE_NS	(2 * NSEC_PER_MSEC)

enum {
	ST703X_TABLE, ST703X_CONTRAST, ST703X_BOOSTER, ST703X_FOLLOWER, ST703X_RATIO, ST703X_BIAS,
	ST703X_ICONS_ON, ST703X_V0_CHANGED, ST703X_SHARED,

	ST7032_OSCILLATOR = ST703X_SHARED, ST7032_FRESH,
	ST7036_THREE_LINES = ST703X_SHARED, ST7036_TOP_TALL,
};

#define ST703X_REGISTERS					\
	[ST703X_CONTRAST]	= { "contrast", 64, 32 },	\
	[ST703X_BOOSTER]	= { "booster", 2 },		\
	[ST703X_FOLLOWER]	= { "follower", 2 },		\
	[ST703X_RATIO]		= { "ratio", 8, 2 },		\
	[ST703X_BIAS]		= { "bias", 2 },		\
	[ST703X_ICONS_ON]	= { "icons_on", 2 },		\
	[ST703X_V0_CHANGED]	= { "v0_changed" }

static const struct sim_register st7032_registers[] = {
	[ST703X_TABLE]		= { "table", 2 },
	ST703X_REGISTERS,
	[ST7032_OSCILLATOR]	= { "oscillator", 8, 4 },
	[ST7032_FRESH]		= { "fresh", .reset = true },
	{ }
};

static const struct sim_register st7036_registers[] = {
	[ST703X_TABLE]		= { "table", 4 },
	ST703X_REGISTERS,
	[ST7036_THREE_LINES]	= { "three_lines", 2 },
	[ST7036_TOP_TALL]	= { "top_tall", 2, .quiet = true },
	{ }
};

/* Whether a byte is one of those that mean something else outside table 0 */
static bool st703x_is_extended(const struct sim_controller *c, bool rs, u8 byte)
{
	return c->reg[ST703X_TABLE] &&
	       (sim_is(SIM_SHIFT, rs, byte) || sim_is(SIM_CGRAM_ADDRESS, rs, byte));
}

/* What 0x40-0x7f mean in table 1 */
static void st703x_table_1(struct sim_lcd *lcd, struct sim_controller *c, u8 byte, s64 now)
{
	u8 *reg = c->reg;

	switch (byte >> 4) {
	case 0x4:
		c->target = SIM_ICON_RAM;
		c->address = byte & 0x0f;
		break;
	case 0x5:
		reg[ST703X_ICONS_ON] = !!(byte & BIT(3));
		reg[ST703X_BOOSTER] = !!(byte & BIT(2));
		reg[ST703X_CONTRAST] = (byte & 0x03) << 4 | (reg[ST703X_CONTRAST] & 0x0f);
		if (reg[ST703X_BOOSTER] && lcd->config.vdd_uv > ST703X_BOOSTER_MAX_UV)
			sim_misuse(lcd, c, "booster on with a supply above 3.5 V");
		break;
	case 0x6:
		if (!reg[ST703X_FOLLOWER])
			c->since = now;
		reg[ST703X_FOLLOWER] = !!(byte & BIT(3));
		reg[ST703X_RATIO] = byte & 0x07;
		break;
	case 0x7:
		reg[ST703X_CONTRAST] = (reg[ST703X_CONTRAST] & 0x30) | (byte & 0x0f);
		break;
	}
}

static void st703x_standard(struct sim_lcd *lcd, struct sim_controller *c, bool rs, u8 byte,
			    s64 now)
{
	bool was_on = c->display;

	sim_standard(lcd, c, rs, byte, now);
	if (!was_on && c->display && c->reg[ST703X_FOLLOWER] && now - c->since < ST703X_FOLLOWER_NS)
		sim_forbid(lcd, c, "display on within 200 ms of the follower's start");
	if (sim_is(SIM_FUNCTION_SET, rs, byte) && c->tall && c->two_lines &&
	    lcd->config.screen_lines != 3)
		sim_forbid(lcd, c, "function set %02x: two double-height lines", byte);
}

/* V0 takes up to three commands to set, so it is judged at the first other byte. */
static void st703x_judge_v0(struct sim_lcd *lcd, struct sim_controller *c, bool rs, u8 byte,
			    unsigned int headroom_mv)
{
	const struct sim_view *view = &c->view;
	bool due = c->reg[ST703X_V0_CHANGED] || sim_is(SIM_DISPLAY_CONTROL, rs, byte);

	c->reg[ST703X_V0_CHANGED] = st703x_is_extended(c, rs, byte) && byte >= 0x50;
	if (c->reg[ST703X_V0_CHANGED] || !due || !c->display || !view->visible)
		return;

	if (view->v0_aim_mv + headroom_mv > view->vout_mv)
		sim_misuse(lcd, c, "V0 aimed at %u mV, with VOUT at %u", view->v0_aim_mv,
			   view->vout_mv);
}

static void st7032_execute(struct sim_lcd *lcd, struct sim_controller *c, bool rs, u8 byte, s64 now)
{
	if (!st703x_is_extended(c, rs, byte)) {
		st703x_standard(lcd, c, rs, byte, now);
	} else if (sim_is(SIM_SHIFT, rs, byte)) {
		c->reg[ST703X_BIAS] = !!(byte & BIT(3));
		c->reg[ST7032_OSCILLATOR] = byte & 0x07;
	} else {
		st703x_table_1(lcd, c, byte, now);
	}

	if (sim_is(SIM_FUNCTION_SET, rs, byte)) {
		c->reg[ST703X_TABLE] = byte & BIT(0);
		if (c->reg[ST7032_FRESH] && lcd->config.wiring == SIM_GPIO4)
			sim_busy_for(c, ST7032_FIRST_NIBBLE_NS, now);
		c->reg[ST7032_FRESH] = false;
	}
	st703x_judge_v0(lcd, c, rs, byte, ST703X_HEADROOM_MV);
}

/* 0001 BS 1 0 FX */
static void st7036_bias(struct sim_lcd *lcd, struct sim_controller *c, u8 byte)
{
	c->reg[ST703X_BIAS] = !!(byte & BIT(3));
	c->reg[ST7036_THREE_LINES] = byte & BIT(0);
	if ((byte & 0x06) != 0x04)
		sim_misuse(lcd, c, "bias command %02x is reserved", byte);
	else if (c->reg[ST7036_THREE_LINES] != (lcd->config.screen_lines == 3))
		sim_misuse(lcd, c, "bias command %02x: FX does not suit the glass", byte);
}

static void st7036_execute(struct sim_lcd *lcd, struct sim_controller *c, bool rs, u8 byte, s64 now)
{
	bool low = sim_is(SIM_SHIFT, rs, byte);
	u8 table = c->reg[ST703X_TABLE];

	if (!st703x_is_extended(c, rs, byte))
		st703x_standard(lcd, c, rs, byte, now);
	else if (table == 1 && low)
		st7036_bias(lcd, c, byte);
	else if (table == 1)
		st703x_table_1(lcd, c, byte, now);
	else if (table == 2 && low)
		c->reg[ST7036_TOP_TALL] = !!(byte & BIT(3));
	else
		sim_misuse(lcd, c, "command %02x is a test code in table %u", byte, table);

	if (sim_is(SIM_FUNCTION_SET, rs, byte)) {
		c->reg[ST703X_TABLE] = byte & 0x03;
		if (c->reg[ST703X_TABLE] == 3)
			sim_forbid(lcd, c, "function set %02x selects the test mode", byte);
	}
	st703x_judge_v0(lcd, c, rs, byte,
			c->reg[ST703X_BOOSTER] ? ST703X_HEADROOM_MV : ST7036_HEADROOM_MV);
}

static void st7032i_look(const struct sim_lcd *lcd, const struct sim_controller *c,
			 struct sim_view *view)
{
	static const u16 gain_percent[] = { 100, 125, 150, 180, 200, 250, 300, 375 };
	unsigned int vdd_mv = lcd->config.vdd_uv / 1000;
	const u8 *reg = c->reg;

	view->vout_mv = reg[ST703X_BOOSTER] ? 2 * vdd_mv : vdd_mv;
	if (reg[ST703X_FOLLOWER])
		view->v0_aim_mv = gain_percent[reg[ST703X_RATIO]] * vdd_mv *
				  (reg[ST703X_CONTRAST] + 36) / 10000;
	/* The follower cannot rise above what feeds it. */
	view->screen_mv = min(view->v0_aim_mv, view->vout_mv);

	view->icons = reg[ST703X_ICONS_ON];
	if (view->tall_font) {
		view->tall_font = false;
		view->doubled = 0;
		view->length = 40;
	}
}

static void st7032_look(const struct sim_lcd *lcd, const struct sim_controller *c,
			struct sim_view *view)
{
	st7032i_look(lcd, c, view);
	view->visible = view->screen_mv && view->vout_mv >= ST703X_VOUT_MIN_MV;
}

static void st7036_look(const struct sim_lcd *lcd, const struct sim_controller *c,
			struct sim_view *view)
{
	bool strapped = lcd->config.screen_lines == 3;

	st7032_look(lcd, c, view);
	if (c->reg[ST7036_THREE_LINES] != strapped || (strapped && !c->two_lines))
		view->visible = false;

	if (strapped && c->two_lines) {
		view->lines = 3;
		view->length = 16;
		view->pitch = 16;
		if (c->tall)
			view->doubled = c->reg[ST7036_TOP_TALL] ? 0 : 1;
	}
}

/* The times are those at 350 kHz. */
#define ST703X_CHIP								\
	.vdd_uv = 3300000,							\
	.times = {								\
		.power_on = 40000000, .instruction = 28570, .clear = 1170000,	\
		.reset_pulse = 100000, .after_reset = 40000000,			\
	},									\
	.spi = { .max_hz = 3125000, .modes = BIT(0) | BIT(3), .rs_hold_ns = 250 }, \
	.max_scl_hz = 400000,							\
	.rom = { "st7032-0d" },							\
	.glyphs = 8,								\
	.strapped_glyphs = true,						\
	.has_icons = true

const struct sim_chip sim_st703x_chips[] = {
	{
		.name = "st7032i",
		.wirings = BIT(SIM_I2C),
		ST703X_CHIP,
		.registers = st7032_registers,
		.execute = st7032_execute,
		.look = st7032i_look,
	},
	{
		.name = "st7032",
		.wirings = BIT(SIM_SPI) | SIM_ON_GPIO,
		ST703X_CHIP,
		.parallel = {
			.e_cycle = 400, .e_high = 200, .e_low = 150,
			.select_setup = 20, .select_hold = 20, .data_setup = 100, .data_hold = 40,
		},
		.registers = st7032_registers,
		.execute = st7032_execute,
		.look = st7032_look,
	},
	{
		.name = "st7036",
		.wirings = BIT(SIM_I2C) | BIT(SIM_SPI),
		ST703X_CHIP,
		.lines = 3,
		.registers = st7036_registers,
		.execute = st7036_execute,
		.look = st7036_look,
	},
	{ }
};

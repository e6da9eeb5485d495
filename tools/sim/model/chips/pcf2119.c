// SPDX-License-Identifier: GPL-2.0
/*
 * The NXP PCF2119. While a function set's H bit is 1, every other command sets
 * up the screen and its voltage instead: an address then becomes a voltage.
 */

#include "../model.h"

/* VLCD is 1.82 V and 80 mV a step. Step 0 turns the generator off. */
#define PCF2119_BASE_MV		1820
#define PCF2119_STEP_MV		80
#define PCF2119_MIN_STEP	5
#define PCF2119_MAX_STEP	58
#define PCF2119_MIN_VDD_UV	2200000
#define PCF2119_MAX_VDD_UV	4000000

enum {
	PCF2119_TABLE, PCF2119_SHORT_LINE, PCF2119_SPLIT, PCF2119_MIRROR_COLUMNS,
	PCF2119_MIRROR_ROWS, PCF2119_ICONS_ONLY, PCF2119_ICON_BLINK, PCF2119_DIRECT,
	PCF2119_SLOPE, PCF2119_MULTIPLIER, PCF2119_VA, PCF2119_VB,
};

static const struct sim_register pcf2119_registers[] = {
	[PCF2119_TABLE]			= { "table", 2 },
	[PCF2119_SHORT_LINE]		= { "short_line", 2 },
	[PCF2119_SPLIT]			= { "split", 2 },
	[PCF2119_MIRROR_COLUMNS]	= { "mirror_columns", 2 },
	[PCF2119_MIRROR_ROWS]		= { "mirror_rows", 2 },
	[PCF2119_ICONS_ONLY]		= { "icons_only", 2 },
	[PCF2119_ICON_BLINK]		= { "icon_blink", 2 },
	[PCF2119_DIRECT]		= { "direct", 2 },
	[PCF2119_SLOPE]			= { "slope", 4 },
	[PCF2119_MULTIPLIER]		= { "multiplier", 3, 4 },	/* 2 to 4 */
	[PCF2119_VA]			= { "va", 64 },
	[PCF2119_VB]			= { "vb", 64, .quiet = true },
	{ }
};

/* Model-labelled from the vendor's chart, and cross-checked with public libraries */
static const struct sim_rom pcf2119_roms[] = {
	{ "pcf2119-r", {
		/* 00 */ "����������������",
		/* 10 */ "◄□�█ąćęłńóśżź�ğĞ",
		/* 20 */ "►■��şıİŞúíýôťášž",
		/* 30 */ "���ïčďěřň�ăâîţêë",
		/* 40 */ "·����…‾†♪��○●���",
		/* 50 */ "��ľ��|����_�����",
		/* 60 */ "����������������",
		/* 70 */ "���������������♥",
		/* 80 */ "@£$¥èéùìòÇ�Øø�Åå",
		/* 90 */ "Δ �ΓΛΩΠΨΣΘΞ ÆæßÉ",
		/* a0 */ " !\"#¤%&'()*+,-./",
		/* b0 */ "0123456789:;<=>?",
		/* c0 */ "¡ABCDEFGHIJKLMNO",
		/* d0 */ "PQRSTUVWXYZÄÖÑÜ§",
		/* e0 */ "¿abcdefghijklmno",
		/* f0 */ "pqrstuvwxyzäöñüà",
	} },
	{ }
};

static void pcf2119_set_voltage(struct sim_lcd *lcd, struct sim_controller *c, u8 byte)
{
	u8 step = byte & 0x3f;

	c->reg[byte & BIT(6) ? PCF2119_VB : PCF2119_VA] = step;
	if (!step)
		return;

	if (step < PCF2119_MIN_STEP || step > PCF2119_MAX_STEP)
		sim_misuse(lcd, c, "VLCD step %u is outside %u to %u", step, PCF2119_MIN_STEP,
			   PCF2119_MAX_STEP);
	else if (lcd->config.vdd_uv > PCF2119_MAX_VDD_UV)
		sim_misuse(lcd, c, "generator on with a supply above 4 V");
}

static void pcf2119_extended(struct sim_lcd *lcd, struct sim_controller *c, u8 byte)
{
	u8 *reg = c->reg;

	switch (byte) {
	case 0x00:
		break;
	case 0x02 ... 0x03:
		reg[PCF2119_SPLIT] = byte & BIT(0);
		break;
	case 0x04 ... 0x07:
		reg[PCF2119_MIRROR_COLUMNS] = !!(byte & BIT(1));
		reg[PCF2119_MIRROR_ROWS] = byte & BIT(0);
		break;
	case 0x08 ... 0x0f:
		reg[PCF2119_ICONS_ONLY] = !!(byte & BIT(2));
		reg[PCF2119_ICON_BLINK] = !!(byte & BIT(1));
		reg[PCF2119_DIRECT] = byte & BIT(0);
		break;
	case 0x10 ... 0x13:
		reg[PCF2119_SLOPE] = byte & 0x03;
		break;
	case 0x40 ... 0x42:
		reg[PCF2119_MULTIPLIER] = 2 + (byte & 0x03);
		break;
	case 0x80 ... 0xff:
		pcf2119_set_voltage(lcd, c, byte);
		break;
	default:
		sim_misuse(lcd, c, "command %02x is forbidden while H is 1", byte);
		break;
	}
}

/* 001 DL 0 M SL H */
static void pcf2119_function_set(struct sim_lcd *lcd, struct sim_controller *c, u8 byte)
{
	c->lost &= ~SIM_LOST_FUNCTION;
	c->two_lines = (byte & 0x06) == 0x04;
	c->reg[PCF2119_SHORT_LINE] = !!(byte & BIT(1));
	c->reg[PCF2119_TABLE] = byte & BIT(0);
	if ((byte & BIT(3)) || (byte & 0x06) == 0x06)
		sim_forbid(lcd, c, "function set %02x is reserved", byte);
}

static void pcf2119_execute(struct sim_lcd *lcd, struct sim_controller *c, bool rs, u8 byte,
			    s64 now)
{
	if (sim_is(SIM_FUNCTION_SET, rs, byte))
		pcf2119_function_set(lcd, c, byte);
	else if (!rs && c->reg[PCF2119_TABLE])
		pcf2119_extended(lcd, c, byte);
	else
		sim_standard(lcd, c, rs, byte, now);
}

static void pcf2119_look(const struct sim_lcd *lcd, const struct sim_controller *c,
			 struct sim_view *view)
{
	const u8 *reg = c->reg;
	u8 step = reg[reg[PCF2119_ICONS_ONLY] ? PCF2119_VB : PCF2119_VA];
	u32 vlcd_mv = PCF2119_BASE_MV + PCF2119_STEP_MV * step;
	u32 vdd_uv = lcd->config.vdd_uv;
	bool generates = step && !reg[PCF2119_DIRECT] && vdd_uv >= PCF2119_MIN_VDD_UV &&
			 vlcd_mv <= reg[PCF2119_MULTIPLIER] * vdd_uv / 1000;

	if (reg[PCF2119_SHORT_LINE])
		view->length = 40;
	/* Only the mode with one long line reaches past the sixteenth column. */
	view->visible = generates && !reg[PCF2119_ICONS_ONLY] &&
			(lcd->config.columns <= 16 || view->length == 80);
	if (generates && c->display)
		view->screen_mv = vlcd_mv;
}

static void pcf2119_upset(struct sim_lcd *lcd, struct sim_controller *c)
{
	c->tall = false;
	c->reg[PCF2119_SHORT_LINE] &= !c->two_lines;
	c->reg[PCF2119_MULTIPLIER] += 2;
}

const struct sim_chip sim_pcf2119_chips[] = {
	{
		.name = "pcf2119",
		.wirings = BIT(SIM_I2C),
		.vdd_uv = 3300000,
		/* 140 kHz */
		.times = {
			.power_on = 2000000, .instruction = 21500, .clear = 1180000,
			.reset_pulse = 215000, .after_reset = 2000000,
		},
		.max_scl_hz = 400000,
		.rom = { "pcf2119-r" },
		.glyphs = 16,
		.quick_home = true,
		.ignores_dl = true,
		.readable = true,
		.control_has_rw = true,
		.reset_is_high = true,
		.needs_reset = true,
		.registers = pcf2119_registers,
		.own_roms = pcf2119_roms,
		.execute = pcf2119_execute,
		.look = pcf2119_look,
		.upset = pcf2119_upset,
	},
	{ }
};

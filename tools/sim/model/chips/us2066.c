// SPDX-License-Identifier: GPL-2.0
/*
 * The WiseChip US2066 and Solomon SSD1311, for OLEDs. The bits RE and SD select
 * one of three instruction sets, and many commands take a parameter.
 *
 * Neither data sheet gives a time. Clear has the 2 ms that Newhaven waits. For SPI
 * they draw a wait between instructions, which has the 40 us of mbed's TextLCD.
 */

#include <linux/kernel.h>

#include "../model.h"

#define US2066_UNREGULATED_MAX_UV	3600000

/* Commands while RE is 1. The first two take a data byte. */
#define US2066_SELECT_REGULATOR		0x71
#define US2066_SELECT_ROM		0x72
#define US2066_LEAVE_SD			0x78
#define US2066_ENTER_SD			0x79

/* On SPI: 11111 R/W RS 0 */
#define US2066_START			0xf8
#define US2066_START_RS			BIT(1)

enum {
	US2066_RE, US2066_SD, US2066_TABLE, US2066_GLYPH_BLINK, US2066_REVERSE, US2066_SCAN,
	US2066_WIDE, US2066_INVERT_CURSOR, US2066_NW, US2066_LAYOUT, US2066_SHIFT_ENABLES,
	US2066_SCROLL, US2066_REGULATOR, US2066_ROM, US2066_OPR, US2066_CONTRAST, US2066_CLOCK,
	US2066_PHASES, US2066_SEGMENTS, US2066_VCOMH, US2066_VSL, US2066_FADE, US2066_NEEDS_HOME,
	US2066_OPR_UPSET,
};

enum { US2066_SCREEN_SCAN, US2066_SCREEN_SEGMENTS };

static const struct sim_register us2066_registers[] = {
	[US2066_RE]		= { "re", 2 },
	[US2066_SD]		= { "sd", 2 },
	[US2066_TABLE]		= { "table", 2 },
	[US2066_GLYPH_BLINK]	= { "glyph_blink", 2 },
	[US2066_REVERSE]	= { "reverse", 2 },
	[US2066_SCAN]		= { "scan", 4 },
	[US2066_WIDE]		= { "wide", 2 },
	[US2066_INVERT_CURSOR]	= { "invert_cursor", 2 },
	[US2066_NW]		= { "nw", 2 },
	[US2066_LAYOUT]		= { "layout", 16, .quiet = true },
	[US2066_SHIFT_ENABLES]	= { "shift_enables", 16, .quiet = true },
	[US2066_SCROLL]		= { "scroll", 64 },
	[US2066_REGULATOR]	= { "regulator", 2, 1 },
	[US2066_ROM]		= { "rom", 4 },
	[US2066_OPR]		= { "opr", 4 },
	[US2066_CONTRAST]	= { "contrast", 256, 0x7f },
	[US2066_CLOCK]		= { "clock", 256, 0x70 },
	[US2066_PHASES]		= { "phases", 256, 0x78 },
	[US2066_SEGMENTS]	= { "segments", 256, 0x10 },
	[US2066_VCOMH]		= { "vcomh", 256, 0x20 },
	[US2066_VSL]		= { "vsl", 256 },
	[US2066_FADE]		= { "fade", 256 },
	/* A user reports shifted text after a cold start that has a Clear but no Home. */
	[US2066_NEEDS_HOME]	= { "needs_home", .reset = true },
	/* An upset has chosen the number of glyphs, and the host has not chosen it since. */
	[US2066_OPR_UPSET]	= { "opr_upset" },
	{ }
};

/* What the screen is wired for */
static const struct sim_option us2066_options[] = {
	[US2066_SCREEN_SCAN]	= { "scan-direction", 2, 3 },
	[US2066_SCREEN_SEGMENTS]	= { "segment-wiring", 1, 3 },
	{ }
};

/* The commands while SD is 1. Each loads a register from the next command byte. */
static const struct us2066_load {
	u8 command, reg;
} us2066_loads[] = {
	{ 0x81, US2066_CONTRAST }, { 0xd5, US2066_CLOCK }, { 0xd9, US2066_PHASES },
	{ 0xda, US2066_SEGMENTS }, { 0xdb, US2066_VCOMH }, { 0xdc, US2066_VSL },
	{ 0x23, US2066_FADE },
};

/* Model-labelled from the vendor's charts, and cross-checked with public libraries */
static const struct sim_rom us2066_roms[] = {
	{ "us2066-a", {
		/* 00 */ "����������������",
		/* 10 */ "►◄⏫⏬«»↖↗↙↘▲▼↵^ˇ█",
		/* 20 */ " !\"#¤%&'()*+,-./",
		/* 30 */ "0123456789:;<=>?",
		/* 40 */ "¡ABCDEFGHIJKLMNO",
		/* 50 */ "PQRSTUVWXYZÄÖÑÜ§",
		/* 60 */ "¿abcdefghijklmno",
		/* 70 */ "pqrstuvwxyzäöñüà",
		/* 80 */ "⁰¹²³⁴⁵⁶⁷⁸⁹½¼±≥≤µ",
		/* 90 */ "♪♫�♥♦�｢｣“”��αεδ�",
		/* a0 */ "@£$¥èéùìòÇ�Øø�Åå",
		/* b0 */ "Δ¢ΦτλΩπΨΣΘΞ●ÆæßÉ",
		/* c0 */ "ΓΛΠΥ_ÈÊêçğŞşİı~◊",
		/* d0 */ "�����ƒ�������·↑→",
		/* e0 */ "↓←ÁÍÓÚÝáíóúýÔôŮů",
		/* f0 */ "ČĚŘŠŽčěřšž[\\]{|}",
	} },
	{ "us2066-b", {
		/* 00 */ "����������������",
		/* 10 */ "►◄⏫⏬£¿¡♪��✓�����",
		/* 20 */ " !\"#$%&'()*+,-./",
		/* 30 */ "0123456789:;<=>?",
		/* 40 */ "@ABCDEFGHIJKLMNO",
		/* 50 */ "PQRSTUVWXYZ[\\]^_",
		/* 60 */ "`abcdefghijklmno",
		/* 70 */ "pqrstuvwxyz{|}~�",
		/* 80 */ "АБВГДЕЖЗИЙКЛМНОП",
		/* 90 */ "РСТУФХЦЧШЩЪЫЬЭЮЯ",
		/* a0 */ "Ă�ĆČĎĚ�ĞğıİłŃŇŐŘ",
		/* b0 */ "ŚŞşŠŢŤŮŰŹŻŽ�����",
		/* c0 */ "ÀÁÂÃÄÅÆÇÈÉÊËÌÍÎÏ",
		/* d0 */ "ÐÑÒÓÔÕÖ×ØÙÚÛÜÝÞß",
		/* e0 */ "àáâãäåæçèéêëìíîï",
		/* f0 */ "�ñòóôõö÷øùúûüýþÿ",
	} },
	{ "us2066-c", {
		/* 00 */ "⌠⌡∞�↵↑↓→←┌┐└┘·®©",
		/* 10 */ "™†§¶ΓΔΘΛΞΠΣΥΦΨΩα",
		/* 20 */ " !\"#$%&'()*+,-./",
		/* 30 */ "0123456789:;<=>?",
		/* 40 */ "@ABCDEFGHIJKLMNO",
		/* 50 */ "PQRSTUVWXYZ[¥]^_",
		/* 60 */ "`abcdefghijklmno",
		/* 70 */ "pqrstuvwxyz{|}→←",
		/* 80 */ "ÇüéâäàåçêëèïîìÄÅ",
		/* 90 */ "ÉæÆôöòûùÿÖÜñÑªº¿",
		/* a0 */ " ｡｢｣､･ｦｧｨｩｪｫｬｭｮｯ",
		/* b0 */ "ｰｱｲｳｴｵｶｷｸｹｺｻｼｽｾｿ",
		/* c0 */ "ﾀﾁﾂﾃﾄﾅﾆﾇﾈﾉﾊﾋﾌﾍﾎﾏ",
		/* d0 */ "ﾐﾑﾒﾓﾔﾕﾖﾗﾘﾙﾚﾛﾜﾝﾞﾟ",
		/* e0 */ "áíóú¢£¥�ƒ¡ÃãÕõØø",
		/* f0 */ "˙¨°`´½¼×÷≥≤«»≠√‾",
	} },
	{ }
};

static const struct us2066_load *us2066_find_load(u8 command)
{
	unsigned int i;

	for (i = 0; i < ARRAY_SIZE(us2066_loads); i++)
		if (us2066_loads[i].command == command)
			return &us2066_loads[i];
	return NULL;
}

static bool us2066_is_overfed(const struct sim_lcd *lcd, const struct sim_controller *c)
{
	return !c->reg[US2066_REGULATOR] && lcd->config.vdd_uv > US2066_UNREGULATED_MAX_UV;
}

static bool us2066_segments_suit(const struct sim_lcd *lcd, const struct sim_controller *c)
{
	return (c->reg[US2066_SEGMENTS] >> 4 & 0x03) == lcd->config.option[US2066_SCREEN_SEGMENTS];
}

/* Whatever comes after a command that has a parameter is taken for it. */
static void us2066_parameter(struct sim_lcd *lcd, struct sim_controller *c, bool rs, u8 byte)
{
	const struct us2066_load *load = us2066_find_load(c->pending);

	if (load) {
		c->reg[load->reg] = byte;
	} else if (c->pending == US2066_SELECT_REGULATOR) {
		c->reg[US2066_REGULATOR] = !!byte;
	} else {
		c->reg[US2066_ROM] = byte >> 2 & 0x03;
		c->reg[US2066_OPR] = byte & 0x03;
		c->reg[US2066_OPR_UPSET] = false;
	}

	if (rs == !!load)
		sim_misuse(lcd, c, "the parameter of command %02x has the wrong RS", c->pending);
	else if (c->pending == US2066_SELECT_REGULATOR && byte && byte != 0x5c)
		sim_misuse(lcd, c, "regulator value %02x is reserved", byte);
	else if (c->pending == US2066_SELECT_REGULATOR && us2066_is_overfed(lcd, c))
		sim_misuse(lcd, c, "regulator off with a supply above 3.6 V");
	else if (c->pending == US2066_SELECT_ROM && c->reg[US2066_ROM] == 3)
		sim_misuse(lcd, c, "ROM 3 does not exist");
	c->pending = 0;
}

static void us2066_oled_command(struct sim_lcd *lcd, struct sim_controller *c, bool rs, u8 byte)
{
	if (!rs && us2066_find_load(byte))
		c->pending = byte;
	else if (!rs && (byte == US2066_LEAVE_SD || byte == US2066_ENTER_SD))
		c->reg[US2066_SD] = byte == US2066_ENTER_SD;
	else
		sim_misuse(lcd, c, "byte %02x is undefined while SD is 1", byte);
}

static void us2066_extended_command(struct sim_lcd *lcd, struct sim_controller *c, u8 byte, s64 now)
{
	u8 *reg = c->reg;

	switch (byte) {
	case 0x01:
		sim_standard(lcd, c, false, byte, now);
		break;
	case 0x04 ... 0x07:
		reg[US2066_SCAN] = byte & 0x03;
		break;
	case 0x08 ... 0x0f:
		reg[US2066_WIDE] = !!(byte & BIT(2));
		reg[US2066_INVERT_CURSOR] = !!(byte & BIT(1));
		reg[US2066_NW] = byte & BIT(0);
		break;
	case 0x10 ... 0x1f:
		reg[reg[US2066_TABLE] ? US2066_SHIFT_ENABLES : US2066_LAYOUT] = byte & 0x0f;
		break;
	case US2066_SELECT_REGULATOR:
	case US2066_SELECT_ROM:
		c->pending = byte;
		if (byte == US2066_SELECT_ROM && c->display)
			sim_misuse(lcd, c, "ROM selected while the display is on");
		break;
	case US2066_LEAVE_SD:
	case US2066_ENTER_SD:
		reg[US2066_SD] = byte == US2066_ENTER_SD;
		break;
	case 0x80 ... 0xff:
		reg[US2066_SCROLL] = byte & 0x3f;
		break;
	default:
		sim_misuse(lcd, c, "command %02x is undefined while RE is 1", byte);
		break;
	}
}

/* 001 x N DH 0 IS, or 001 x N BE 1 REV */
static void us2066_function_set(struct sim_controller *c, u8 byte)
{
	c->lost &= ~SIM_LOST_FUNCTION;
	c->two_lines = byte & BIT(3);
	c->reg[US2066_RE] = !!(byte & BIT(1));
	if (c->reg[US2066_RE]) {
		c->reg[US2066_GLYPH_BLINK] = !!(byte & BIT(2));
		c->reg[US2066_REVERSE] = byte & BIT(0);
	} else {
		c->tall = byte & BIT(2);
		c->reg[US2066_TABLE] = byte & BIT(0);
	}
}

static void us2066_standard(struct sim_lcd *lcd, struct sim_controller *c, bool rs, u8 byte,
			    s64 now)
{
	/* The host cannot know that an upset took this glyph away, and is not blamed. */
	if (rs && c->target == SIM_CGRAM && c->address / 8 >= c->view.glyphs &&
	    c->reg[US2066_OPR_UPSET])
		return;

	sim_standard(lcd, c, rs, byte, now);
	if (sim_is(SIM_HOME, rs, byte))
		c->reg[US2066_NEEDS_HOME] = false;
	if (sim_is(SIM_DISPLAY_CONTROL, rs, byte) && c->display && c->reg[US2066_NEEDS_HOME])
		sim_misuse(lcd, c, "display on with no Home since the reset");
}

static void us2066_execute(struct sim_lcd *lcd, struct sim_controller *c, bool rs, u8 byte, s64 now)
{
	bool needs_table_0 = sim_is(SIM_SHIFT, rs, byte) || sim_is(SIM_CGRAM_ADDRESS, rs, byte);

	if (c->pending)
		us2066_parameter(lcd, c, rs, byte);
	else if (c->reg[US2066_SD])
		us2066_oled_command(lcd, c, rs, byte);
	else if (sim_is(SIM_FUNCTION_SET, rs, byte))
		us2066_function_set(c, byte);
	else if (!rs && c->reg[US2066_RE])
		us2066_extended_command(lcd, c, byte, now);
	else if (needs_table_0 && c->reg[US2066_TABLE])
		sim_misuse(lcd, c, "command %02x is undefined while IS is 1", byte);
	else if (rs && c->target == SIM_DDRAM && !us2066_segments_suit(lcd, c))
		/* The wiring acts on text as it is written, so a later command does not mend it. */
		sim_standard(lcd, c, rs, ~byte, now);
	else
		us2066_standard(lcd, c, rs, byte, now);
}

/* The high half of a byte, whose bits are in reverse order */
static u8 us2066_spi_nibble(u8 byte)
{
	unsigned int bit;
	u8 nibble = 0;

	for (bit = 0; bit < 4; bit++)
		if (byte & BIT(7 - bit))
			nibble |= BIT(bit);
	return nibble;
}

/* After a start byte, each byte comes in two halves, the low one first. */
static void us2066_spi_byte(struct sim_lcd *lcd, u8 byte, s64 now)
{
	struct sim_controller *c = &lcd->controller[0];

	if (byte >= US2066_START) {
		if (byte & ~(US2066_START | US2066_START_RS))
			sim_violation(lcd, "start byte %02x is not that of a write", byte);
		lcd->control = byte;
		lcd->want_control = false;
		c->phase = false;
	} else if (lcd->want_control) {
		sim_violation(lcd, "byte %02x has no start byte before it", byte);
	} else if (byte & 0x0f) {
		sim_violation(lcd, "byte %02x does not end in four zeros", byte);
	} else if (!c->phase) {
		c->nibble = us2066_spi_nibble(byte);
		c->phase = true;
	} else {
		c->phase = false;
		if (sim_ready(lcd, c, now))
			sim_execute(lcd, c, lcd->control & US2066_START_RS,
				    us2066_spi_nibble(byte) << 4 | c->nibble, now);
	}
}

static void us2066_look(const struct sim_lcd *lcd, const struct sim_controller *c,
			struct sim_view *view)
{
	static const u8 glyphs[] = { 8, 8, 6, 0 };
	const u8 *reg = c->reg;

	if (reg[US2066_NW]) {
		view->lines = c->two_lines ? 4 : 3;
		view->length = 20;
		view->pitch = 32;
	}
	view->tall_font = false;
	view->doubled = c->tall ? 0 : -1;
	view->rom = reg[US2066_ROM];
	view->glyphs = glyphs[reg[US2066_OPR]];
	view->mirrored = !reg[US2066_OPR];

	/* Text that is mirrored, torn or moved by some dots counts as none. */
	view->visible = reg[US2066_NW] == (lcd->config.screen_lines == 4) &&
			reg[US2066_SCAN] == lcd->config.option[US2066_SCREEN_SCAN] &&
			us2066_segments_suit(lcd, c) && !reg[US2066_WIDE] && !reg[US2066_SCROLL] &&
			reg[US2066_ROM] != 3 && !us2066_is_overfed(lcd, c);
}

/* SD can be set only while RE is, and a command can be pending only in its own set. */
static void us2066_upset(struct sim_lcd *lcd, struct sim_controller *c)
{
	c->reg[US2066_OPR_UPSET] = true;
	c->reg[US2066_SD] &= c->reg[US2066_RE];
	c->pending = 0;
	if (!c->reg[US2066_RE] || sim_pick(lcd, 2))
		return;

	if (c->reg[US2066_SD])
		c->pending = us2066_loads[sim_pick(lcd, ARRAY_SIZE(us2066_loads))].command;
	else
		c->pending = sim_pick(lcd, 2) ? US2066_SELECT_ROM : US2066_SELECT_REGULATOR;
}

const struct sim_chip sim_us2066_chips[] = {
	{
		.name = "us2066",
		.wirings = BIT(SIM_I2C) | BIT(SIM_SPI),
		.vdd_uv = 3300000,
		.times = {
			.power_on = 1000000, .clear = 2000000,
			.reset_pulse = 3000, .after_reset = 100000,
		},
		.spi = {
			.min_hz = 50000, .max_hz = 1000000, .modes = BIT(3),
			.instruction_ns = 40000,
		},
		.max_scl_hz = 400000,
		.rom = { "us2066-a", "us2066-b", "us2066-c" },
		.glyphs = 8,
		.lines = 4,
		.quick_home = true,
		.ignores_dl = true,
		.readable = true,
		.registers = us2066_registers,
		.options = us2066_options,
		.own_roms = us2066_roms,
		.execute = us2066_execute,
		.look = us2066_look,
		.upset = us2066_upset,
		.spi_byte = us2066_spi_byte,
	},
	{ }
};

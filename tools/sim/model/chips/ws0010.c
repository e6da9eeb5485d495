// SPDX-License-Identifier: GPL-2.0
/*
 * The Winstar WS0010, for OLEDs: four ROMs, a graphic mode, a converter that
 * must be switched on, and a way of its own to get its nibbles back in step.
 *
 * Its data sheet gives a time only for Clear. The others here are the shortest
 * that public drivers wait.
 */

#include "../model.h"

#define WS0010_SETTLE_NS	(500 * NSEC_PER_MSEC)
#define WS0010_CONVERTER_NS	(500 * NSEC_PER_USEC)
#define WS0010_SYNC_ZEROS	5

enum { WS0010_ROM, WS0010_GRAPHIC, WS0010_CONVERTER, WS0010_TEST, WS0010_OPEN, WS0010_ZEROS };

static const struct sim_register ws0010_registers[] = {
	[WS0010_ROM]		= { "rom", 4 },
	[WS0010_GRAPHIC]	= { "graphic", 2 },
	[WS0010_CONVERTER]	= { "converter", 2 },
	[WS0010_TEST]		= { "test", 2 },
	/* Nothing but function sets has come since the bus's width last changed. */
	[WS0010_OPEN]		= { "open" },
	[WS0010_ZEROS]		= { "zeros" },
	{ }
};

/* Model-labelled from the vendor's charts, and cross-checked with public libraries */
static const struct sim_rom ws0010_roms[] = {
	{ "ws0010-ft01", {
		/* 00 */ "����������������",
		/* 10 */ "����������������",
		/* 20 */ " !\"#$%&'()*+,-./",
		/* 30 */ "0123456789:;<=>?",
		/* 40 */ "@ABCDEFGHIJKLMNO",
		/* 50 */ "PQRSTUVWXYZ[¥]^_",
		/* 60 */ "`abcdefghijklmno",
		/* 70 */ "pqrstuvwxyz{|}→←",
		/* 80 */ "ÛÙÚÜûùúÔÒÓºôòóö¿",
		/* 90 */ "ÊÈÉËêèéë�Äåâàáä�",
		/* a0 */ "�îìíï¡Ññ�������Æ",
		/* b0 */ "§±ĳ↑↓↵ƒ£����¶½⅓¼",
		/* c0 */ "øĿÐßç�¤�µØÿÃ¢ãÕõ",
		/* d0 */ "˙¨°`´˜÷«»ŀ\\×®©��",
		/* e0 */ "α���������������",
		/* f0 */ "��θ∞Ω�Σ��������█",
	} },
	{ "ws0010-ft10", {
		/* 00 */ "����������������",
		/* 10 */ "ÀÁÂÃÄÅÆÇÈÉÊËÌÍÎÏ",
		/* 20 */ " !\"#$%&'()*+,-./",
		/* 30 */ "0123456789:;<=>?",
		/* 40 */ "@ABCDEFGHIJKLMNO",
		/* 50 */ "PQRSTUVWXYZ[¢]^_",
		/* 60 */ "`abcdefghijklmno",
		/* 70 */ "pqrstuvwxyz���↵�",
		/* 80 */ "ÐÑÒÓ��Ö×�ÙÚÛÜÝÞß",
		/* 90 */ "àáâãäåæçèéêëìíîï",
		/* a0 */ "БГЁЖЗИЙЛПУФЧШЪЫЭ",
		/* b0 */ "ЮЯбвгёжзийклмнпт",
		/* c0 */ "чшъыьэюя«»„”№¿ƒ£",
		/* d0 */ "���������↑↓����·",
		/* e0 */ "ДЦЩдфцщ´¨˜éç����",
		/* f0 */ "¼⅓½¾���������§¶█",
	} },
	{ }
};

/*
 * 001 DL N F FT1 FT0. The data sheet allows it only while the display is off. With the
 * display on, the chip obeys it only if it also changes the width of the bus.
 */
static void ws0010_function_set(struct sim_lcd *lcd, struct sim_controller *c, u8 byte, s64 now)
{
	if (c->display)
		sim_forbid(lcd, c, "function set %02x while the display is on", byte);

	if (c->eight_bit != !!(byte & BIT(4)))
		c->reg[WS0010_OPEN] = true;
	if (c->display && !c->reg[WS0010_OPEN]) {
		/* If it asks for what is so already, the host knows the state again. */
		if ((byte & 0x0f) == (c->two_lines << 3 | c->tall << 2 | c->reg[WS0010_ROM]))
			c->lost &= ~SIM_LOST_FUNCTION;
		return;
	}

	/* A host with eight wires passes through four bits only to get in step. */
	if (!(byte & BIT(4)) && (byte & BIT(0)) && lcd->config.wiring != SIM_GPIO8)
		sim_forbid(lcd, c, "function set %02x: that ROM needs an 8-bit bus", byte);
	sim_standard(lcd, c, false, byte, now);
	c->reg[WS0010_ROM] = byte & 0x03;
}

/* 0001 GC PWR 11 */
static void ws0010_mode(struct sim_lcd *lcd, struct sim_controller *c, u8 byte, s64 now)
{
	bool converter = byte & BIT(2);

	if ((byte & 0x03) != 0x03) {
		sim_forbid(lcd, c, "command %02x is reserved", byte);
		return;
	}

	if (converter != c->reg[WS0010_CONVERTER])
		sim_busy_for(c, WS0010_CONVERTER_NS, now);
	c->reg[WS0010_GRAPHIC] = !!(byte & BIT(3));
	c->reg[WS0010_CONVERTER] = converter;
}

static void ws0010_execute(struct sim_lcd *lcd, struct sim_controller *c, bool rs, u8 byte, s64 now)
{
	if (now - lcd->power_changed < WS0010_SETTLE_NS)
		sim_misuse(lcd, c, "written within 500 ms of power-on");

	if (sim_is(SIM_FUNCTION_SET, rs, byte)) {
		ws0010_function_set(lcd, c, byte, now);
		return;
	}
	c->reg[WS0010_OPEN] = false;

	/* A fault is no excuse for this: the zeros are a way to get in step that cannot set it. */
	if (sim_is(SIM_HOME, rs, byte)) {
		c->reg[WS0010_TEST] = byte & BIT(0);
		if (c->reg[WS0010_TEST])
			sim_violation(lcd, "command 03 sets the test bit");
	}

	if (sim_is(SIM_SHIFT, rs, byte) && (byte & 0x03))
		ws0010_mode(lcd, c, byte, now);
	else if (rs && c->reg[WS0010_GRAPHIC])
		sim_misuse(lcd, c, "data in the graphic mode, which is not modelled");
	else
		sim_standard(lcd, c, rs, byte, now);
}

/* After five zero nibbles in a row the next is taken as a low one, whatever went before. */
static void ws0010_strobed(struct sim_controller *c, bool rs, u8 db)
{
	if (rs || db >> 4)
		c->reg[WS0010_ZEROS] = 0;
	else if (c->reg[WS0010_ZEROS] < WS0010_SYNC_ZEROS)
		c->reg[WS0010_ZEROS]++;

	if (c->reg[WS0010_ZEROS] == WS0010_SYNC_ZEROS && !c->eight_bit) {
		c->phase = true;
		c->nibble = 0;
		c->nibble_rs = false;
	}
}

static void ws0010_look(const struct sim_lcd *lcd, const struct sim_controller *c,
			struct sim_view *view)
{
	view->rom = c->reg[WS0010_ROM];
	view->visible = c->reg[WS0010_CONVERTER] && !c->reg[WS0010_GRAPHIC] && !c->reg[WS0010_TEST];
}

static void ws0010_reset(struct sim_controller *c)
{
	c->increment = false;
}

static void ws0010_upset(struct sim_lcd *lcd, struct sim_controller *c)
{
	c->reg[WS0010_OPEN] = false;
	c->reg[WS0010_ZEROS] = 0;
}

const struct sim_chip sim_ws0010_chips[] = {
	{
		.name = "ws0010",
		.wirings = SIM_ON_GPIO | BIT(SIM_PCF8574),
		.vdd_uv = 5000000,
		.times = { .power_on = 10000000, .instruction = 40000, .clear = 6200000 },
		.parallel = {
			.e_cycle = 500, .e_high = 250,
			.select_setup = 20, .data_setup = 40, .data_hold = 20,
		},
		.rom = { "a00", "ws0010-ft01", "ws0010-ft10", "st7066-0b" },
		.glyphs = 8,
		.quick_home = true,
		.registers = ws0010_registers,
		.own_roms = ws0010_roms,
		.execute = ws0010_execute,
		.look = ws0010_look,
		.reset = ws0010_reset,
		.upset = ws0010_upset,
		.strobed = ws0010_strobed,
	},
	{ }
};

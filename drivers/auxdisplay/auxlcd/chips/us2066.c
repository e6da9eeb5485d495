// SPDX-License-Identifier: GPL-2.0
/*
 * The US2066 and SSD1311 OLED controllers. The RE bit of the function set selects
 * a second table of instructions, and from there the SD bit selects a third, for
 * the OLED's drivers. Neither is ever left selected.
 */

#include <linux/array_size.h>
#include <linux/bits.h>
#include <linux/minmax.h>
#include <linux/property.h>
#include <linux/string.h>

#include "family.h"
#include "hd44780.h"
#include "shadow.h"

#define FUNCTION_RE		BIT(1)

/* The second table, with RE set. REGULATOR and ROM are followed by a byte of data. */
#define US2066_SCAN		0x04
#define US2066_LINES		0x08	/* cells of five dots, and a plain cursor */
#define   LINES_THREE_OR_FOUR	BIT(0)
#define US2066_REGULATOR	0x71
#define   REGULATOR_ON		0x5c
#define US2066_ROM		0x72	/* the ROM's number times 4 leaves eight glyphs */
#define US2066_SD_OFF		0x78
#define US2066_SD_ON		0x79
#define US2066_NO_SCROLL	0x80

/* The third table, with SD set. Each is followed by its value, which is sent as an instruction. */
#define US2066_FADE		0x23
#define US2066_CONTRAST		0x81
#define US2066_CLOCK		0xd5
#define   CLOCK_AT_RESET	0x70
#define US2066_PHASES		0xd9
#define   PHASES_USUAL		0xf1	/* as Newhaven starts its modules */
#define US2066_SEGMENTS		0xda
#define US2066_VCOMH		0xdb
#define US2066_VSL		0xdc

#define US2066_RESET_CONTRAST	127
#define US2066_LINE_PITCH	0x20	/* with three or four lines */
#define US2066_LINE_CELLS	20

#define US2066_LOW_MAX_MV	3600	/* the most that its core takes without the regulator */

/**
 * struct us2066 - the family's settings
 * @four_lines: the screen is run in the four-line mode, whatever its height
 * @scan: the directions in which rows and columns are scanned
 * @segments: how the columns are wired
 * @vcomh: the level of the rows that are not lit
 */
struct us2066 {
	bool four_lines;
	u32 scan;
	u32 segments;
	u32 vcomh;
};

static struct us2066 *us2066_priv(const struct auxlcd_panel *panel)
{
	return auxlcd_panel_priv(panel, struct us2066);
}

static int us2066_configure(struct auxlcd_panel *panel, struct device *dev)
{
	struct us2066 *oled = us2066_priv(panel);

	panel->contrast = US2066_RESET_CONTRAST;
	*oled = (struct us2066) { .scan = 2, .segments = 1, .vcomh = 2 };
	oled->four_lines = device_property_present(dev, "wisechip,four-line-mode");
	device_property_read_u32(dev, "wisechip,scan-direction", &oled->scan);
	device_property_read_u32(dev, "wisechip,segment-wiring", &oled->segments);
	device_property_read_u32(dev, "wisechip,vcomh-level", &oled->vcomh);

	return 0;
}

static void us2066_choose_ram(const struct auxlcd_panel *panel, struct auxlcd_ram *ram)
{
	bool four_lines = us2066_priv(panel)->four_lines;

	if (!four_lines && panel->rows <= 2)
		return;

	ram->lines = four_lines ? 4 : panel->rows;
	ram->pitch = US2066_LINE_PITCH;
	ram->cells = US2066_LINE_CELLS;
	ram->fixed = true;
}

/* The N bit means an even number of lines. The width of the bus is strapped. */
static u8 us2066_function(const struct auxlcd_panel *panel, const struct auxlcd_frame *frame)
{
	if (frame->modes.two_lines && panel->ram.lines != 3)
		return CMD_FUNCTION | FUNCTION_TWO_LINES;

	return CMD_FUNCTION;
}

static void us2066_set(struct auxlcd_shadow *shadow, u8 instruction, u16 value)
{
	auxlcd_shadow_send(shadow, instruction);
	auxlcd_shadow_send(shadow, value);
}

/*
 * Select the first table, whichever table is selected now. If an instruction still waits
 * for its value, it takes the first byte; all such values are sent again later. In the
 * first table, the two SD_OFF bytes only set a CGRAM address.
 */
static void us2066_leave_tables(struct auxlcd_shadow *shadow)
{
	auxlcd_shadow_send(shadow, US2066_SD_OFF);
	auxlcd_shadow_send(shadow, US2066_SD_OFF);
	auxlcd_shadow_send(shadow, shadow->function);
}

static void us2066_start(struct auxlcd_shadow *shadow)
{
	us2066_leave_tables(shadow);
	auxlcd_shadow_send(shadow, CMD_CONTROL);
	auxlcd_hd44780_clear(shadow);
	/* After a cold start, Clear alone is reported to leave the text shifted. */
	auxlcd_shadow_send_wait(shadow, CMD_HOME, shadow->panel.clear_us);
}

static void us2066_repair(struct auxlcd_shadow *shadow)
{
	us2066_leave_tables(shadow);
	auxlcd_hd44780_home(shadow);
}

/* Send the settings that only a start or a repair needs. RE must be set. */
static void us2066_send_wiring(struct auxlcd_shadow *shadow)
{
	const struct auxlcd_panel *panel = &shadow->panel;
	const struct us2066 *oled = us2066_priv(panel);
	bool low_supply = auxlcd_supply_mv(panel) <= US2066_LOW_MAX_MV;

	us2066_set(shadow, US2066_REGULATOR, AUXLCD_OP_DATA | (low_supply ? 0 : REGULATOR_ON));
	auxlcd_shadow_send(shadow, US2066_LINES | (panel->ram.lines > 2 ? LINES_THREE_OR_FOUR : 0));
	auxlcd_shadow_send(shadow, US2066_SCAN | oled->scan);
	auxlcd_shadow_send(shadow, US2066_NO_SCROLL);

	auxlcd_shadow_send(shadow, US2066_SD_ON);
	us2066_set(shadow, US2066_CLOCK, CLOCK_AT_RESET);
	us2066_set(shadow, US2066_PHASES, PHASES_USUAL);
	us2066_set(shadow, US2066_SEGMENTS, oled->segments << 4);
	us2066_set(shadow, US2066_VCOMH, oled->vcomh << 4);
	us2066_set(shadow, US2066_VSL, 0);
	us2066_set(shadow, US2066_FADE, 0);
	auxlcd_shadow_send(shadow, US2066_SD_OFF);
}

/* A module whose pins fix the ROM ignores the choice. Any other name gets ROM A. */
static u8 us2066_rom_number(const struct auxlcd_rom *rom)
{
	static const char * const names[] = { "us2066-a", "us2066-b", "us2066-c" };

	return max(match_string(names, ARRAY_SIZE(names), auxlcd_rom_name(rom)), 0);
}

/* The data sheet advises turning the display off for this. shadow.c turns it on again. */
static void us2066_select_rom(struct auxlcd_shadow *shadow, const struct auxlcd_rom *rom)
{
	auxlcd_shadow_send(shadow, CMD_CONTROL);
	shadow->control[0] = CMD_CONTROL;
	auxlcd_shadow_send(shadow, shadow->function | FUNCTION_RE);
	us2066_set(shadow, US2066_ROM, AUXLCD_OP_DATA | us2066_rom_number(rom) << 2);
	auxlcd_shadow_send_wait(shadow, shadow->function, HD44780_SET_UP_US);

	/* A repair does not select the ROM, so record whether this got through. */
	shadow->rom = shadow->error ? NULL : rom;
	auxlcd_shadow_forget_address(shadow);
}

static void us2066_update(struct auxlcd_shadow *shadow, const struct auxlcd_frame *frame, bool all)
{
	if (shadow->rom != frame->rom)
		us2066_select_rom(shadow, frame->rom);
	if (!all && shadow->contrast == frame->contrast)
		return;

	auxlcd_shadow_send(shadow, shadow->function | FUNCTION_RE);
	if (all)
		us2066_send_wiring(shadow);
	auxlcd_shadow_send(shadow, US2066_SD_ON);
	us2066_set(shadow, US2066_CONTRAST, frame->contrast);
	auxlcd_shadow_send(shadow, US2066_SD_OFF);
	auxlcd_shadow_send(shadow, shadow->function);

	shadow->contrast = frame->contrast;
	auxlcd_shadow_forget_address(shadow);
}

const struct auxlcd_family auxlcd_family_us2066 = {
	.configure	= us2066_configure,
	.choose_ram	= us2066_choose_ram,
	.function	= us2066_function,
	.start		= us2066_start,
	.repair		= us2066_repair,
	.update		= us2066_update,
};

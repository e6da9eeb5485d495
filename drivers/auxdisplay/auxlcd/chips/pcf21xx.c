// SPDX-License-Identifier: GPL-2.0
/*
 * Philips' PCF2116 and PCF2119. They have 16 glyphs, and line modes of their own.
 * The PCF2119 also sets its LCD voltage, in a second table of instructions.
 */

#include <linux/bits.h>
#include <linux/property.h>

#include "family.h"
#include "geometry.h"
#include "hd44780.h"
#include "property.h"
#include "shadow.h"

#define PCF2116_FOUR_ROWS	BIT(2)	/* a bit of the function set */
#define PCF2116_GENERATOR	BIT(1)
#define PCF2116_ROW_PITCH	0x20	/* in its four-row mode */
#define PCF2116_ROW_CELLS	20

#define PCF2119_TWO_LINES	BIT(2)	/* a bit of the function set */
#define PCF2119_SHORT_LINE	BIT(1)
#define PCF2119_TABLE_H		BIT(0)
#define PCF2119_SHORT_COLUMNS	16

/* The PCF2119's second table */
#define PCF2119_SCREEN		0x02	/* two halves side by side, not mirrored */
#define PCF2119_MIRROR		0x04
#define   MIRROR_COLUMNS	BIT(1)
#define   MIRROR_ROWS		BIT(0)
#define PCF2119_ICONS		0x08	/* text and icons, internal generator */
#define PCF2119_SLOPE		0x10	/* the smallest rise of V0 in the cold */
#define PCF2119_MULTIPLIER	0x40	/* plus the factor, less 2 */
#define PCF2119_VOLTAGE		0x80	/* plus n, for 1.82 V + n * 80 mV */

/*
 * The data sheet allows an n from 5 to 58. But cold raises the voltage, and more than 6.5 V
 * can harm the chip. So the highest contrast is an n of 50, or 5.82 V. An n of 39 gives
 * 4.94 V, which is the middle of the range of the Batron BT21605.
 */
#define PCF2119_LEAST_N		5
#define PCF2119_USUAL_N		39

/**
 * struct pcf21xx - the family's settings
 * @four_rows: PCF2116: the screen is wired for the four-row mode, whatever its height
 * @generator: PCF2116: the G bit
 * @multiplier: PCF2119: the factor of its voltage multiplier
 * @mirror: PCF2119: the bits that mirror the picture
 */
struct pcf21xx {
	bool four_rows;
	u32 generator;
	u32 multiplier;
	u8 mirror;
};

static struct pcf21xx *pcf21xx_priv(const struct auxlcd_panel *panel)
{
	return auxlcd_panel_priv(panel, struct pcf21xx);
}

/* Set CGRAM Address has six bits. The chip keeps the seventh from the previous address. */
static void pcf21xx_seek_glyph(struct auxlcd_shadow *shadow, unsigned int address)
{
	auxlcd_shadow_send(shadow, CMD_DDRAM | (address & ~CGRAM_ADDRESS));
}

static int pcf2116_configure(struct auxlcd_panel *panel, struct device *dev)
{
	struct pcf21xx *pcf = pcf21xx_priv(panel);
	int ret;

	ret = auxlcd_property_refuse(dev, AUXLCD_SPLIT_ROW, "is not for a PCF2116");
	if (ret)
		return ret;

	ret = auxlcd_property_refuse(dev, AUXLCD_BUFFER_WIDTH, "is not for a PCF2116");
	if (ret)
		return ret;

	pcf->four_rows = device_property_present(dev, "nxp,four-row-mode");

	/* G is 0 by default. With V0 grounded, 1 puts 9 V on a display that is made for 5 V. */
	device_property_read_u32(dev, "nxp,voltage-generator", &pcf->generator);

	return 0;
}

static void pcf2116_choose_ram(const struct auxlcd_panel *panel, struct auxlcd_ram *ram)
{
	bool four_rows = pcf21xx_priv(panel)->four_rows;

	if (!four_rows && panel->rows <= 2)
		return;

	ram->lines = 4;
	ram->pitch = PCF2116_ROW_PITCH;
	ram->cells = PCF2116_ROW_CELLS;
	ram->fixed = true;
	if (four_rows)
		ram->widest = PCF2116_ROW_CELLS;
}

static u8 pcf2116_function(const struct auxlcd_panel *panel, const struct auxlcd_frame *frame)
{
	return auxlcd_hd44780_function(panel, frame) |
	       (panel->ram.lines == 4 ? PCF2116_FOUR_ROWS : 0) |
	       (pcf21xx_priv(panel)->generator ? PCF2116_GENERATOR : 0);
}

const struct auxlcd_family auxlcd_family_pcf2116 = {
	.configure	= pcf2116_configure,
	.choose_ram	= pcf2116_choose_ram,
	.function	= pcf2116_function,
	.start		= auxlcd_hd44780_start,
	.repair		= auxlcd_hd44780_repair,
	.seek_glyph	= pcf21xx_seek_glyph,
	.shifts		= true,
};

static int pcf2119_configure(struct auxlcd_panel *panel, struct device *dev)
{
	struct pcf21xx *pcf = pcf21xx_priv(panel);

	panel->contrast = PCF2119_USUAL_N - PCF2119_LEAST_N;

	if (device_property_present(dev, "nxp,mirror-columns"))
		pcf->mirror |= MIRROR_COLUMNS;
	if (device_property_present(dev, "nxp,mirror-rows"))
		pcf->mirror |= MIRROR_ROWS;

	pcf->multiplier = 4;
	device_property_read_u32(dev, "nxp,voltage-multiplier", &pcf->multiplier);

	return 0;
}

/* Each of the PCF2119's line modes has its own multiplex rate, so users cannot change it. */
static void pcf2119_choose_ram(const struct auxlcd_panel *panel, struct auxlcd_ram *ram)
{
	ram->fixed = true;
	if (ram->lines == 1 && panel->columns <= PCF2119_SHORT_COLUMNS)
		ram->cells = AUXLCD_LINE_CELLS;
}

static u8 pcf2119_function(const struct auxlcd_panel *panel, const struct auxlcd_frame *frame)
{
	u8 function = CMD_FUNCTION | FUNCTION_8BIT;

	if (panel->ram.lines == 2)
		return function | PCF2119_TWO_LINES;
	if (panel->ram.cells == AUXLCD_LINE_CELLS)
		return function | PCF2119_SHORT_LINE;

	return function;
}

/* The second table is never left selected, because there an address would set the voltage. */
static void pcf2119_update(struct auxlcd_shadow *shadow, const struct auxlcd_frame *frame, bool all)
{
	const struct pcf21xx *pcf = pcf21xx_priv(&shadow->panel);

	if (!all && shadow->contrast == frame->contrast)
		return;

	auxlcd_shadow_send(shadow, shadow->function | PCF2119_TABLE_H);
	if (all) {
		auxlcd_shadow_send(shadow, PCF2119_MIRROR | pcf->mirror);
		auxlcd_shadow_send(shadow, PCF2119_SCREEN);
		auxlcd_shadow_send(shadow, PCF2119_ICONS);
		auxlcd_shadow_send(shadow, PCF2119_SLOPE);
		auxlcd_shadow_send(shadow, PCF2119_MULTIPLIER | (pcf->multiplier - 2));
	}
	auxlcd_shadow_send(shadow, PCF2119_VOLTAGE | (PCF2119_LEAST_N + frame->contrast));
	auxlcd_shadow_send(shadow, shadow->function);
	shadow->contrast = frame->contrast;
}

const struct auxlcd_family auxlcd_family_pcf2119 = {
	.configure	= pcf2119_configure,
	.choose_ram	= pcf2119_choose_ram,
	.function	= pcf2119_function,
	.start		= auxlcd_hd44780_start,
	.repair		= auxlcd_hd44780_repair,
	.update		= pcf2119_update,
	.seek_glyph	= pcf21xx_seek_glyph,
};

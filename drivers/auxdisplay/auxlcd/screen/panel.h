/* SPDX-License-Identifier: GPL-2.0 */
/*
 * A panel describes one module: its controller, and how that is wired to the rows and
 * columns of the screen. The struct has no pointer into itself, so it can be copied.
 */

#ifndef AUXLCD_PANEL_H
#define AUXLCD_PANEL_H

#include <linux/bits.h>
#include <linux/types.h>

#define AUXLCD_MAX_COLUMNS	40
#define AUXLCD_MAX_ROWS		4
#define AUXLCD_MAX_CELLS	(AUXLCD_MAX_COLUMNS * AUXLCD_MAX_ROWS)
#define AUXLCD_MAX_STRIPS	(2 * AUXLCD_MAX_ROWS)
#define AUXLCD_MAX_GLYPHS	16
#define AUXLCD_ICON_BYTES	16
#define AUXLCD_DOTS		GENMASK(4, 0)	/* the bits of a glyph's row or an icon byte */

/* The usual display RAM: one line of 80 cells, or two of 40, the second from 0x40 */
#define AUXLCD_RAM_CELLS	80
#define AUXLCD_LINE_CELLS	40
#define AUXLCD_SECOND_LINE	0x40
#define AUXLCD_ADDRESSES	0x80

/* The kind of large font that a controller has */
enum auxlcd_tall {
	AUXLCD_TALL_NONE,
	AUXLCD_TALL_5X11,	/* a taller font, only in one-line mode */
	AUXLCD_TALL_DOUBLE,	/* one line is as tall as two rows */
};

/**
 * struct auxlcd_strip - a run of cells on the screen, wired to a run of addresses
 * @row: its row on the screen
 * @column: its first column on the screen
 * @width: how many cells it has
 * @controller: the controller whose RAM it shows
 * @address: its first address in that RAM
 */
struct auxlcd_strip {
	u8 row;
	u8 column;
	u8 width;
	u8 controller;
	u8 address;
};

/**
 * struct auxlcd_ram - the display RAM in the line mode that a screen needs
 * @lines: how many lines it has
 * @pitch: how far apart their first addresses are
 * @cells: how long each is
 * @widest: the most columns that a screen can have in this mode
 * @fixed: the screen works in no other mode, so users cannot change it
 */
struct auxlcd_ram {
	u8 lines;
	u8 pitch;
	u8 cells;
	u8 widest;
	bool fixed;
};

/**
 * struct auxlcd_panel - one module
 * @chip: its controller
 * @controllers: how many controllers it has
 * @data_lines: 4 or 8, as &auxlcd_bus.width
 * @columns: width of the screen
 * @rows: height of the screen
 * @strips: every cell of the screen, in the order in which they are sent
 * @nstrips: how many of @strips there are
 * @ram: what their addresses mean
 * @split: each row is two strips, side by side
 * @lower_start: for the display shift, where rows 2 and 3 start in the rings of rows
 *	0 and 1: beyond the RAM if there are none, and 0 if they have rings of their own
 * @tall: its large font
 * @glyphs: slots in its CGRAM
 * @clear_us: the time that the instructions Clear and Home take
 * @vdd_mv: its supply, or 0 if that is not known
 * @contrast: the default contrast, if it can be set
 * @priv: the family's own settings; see auxlcd_panel_priv()
 */
struct auxlcd_panel {
	const struct auxlcd_chip *chip;
	u8 controllers;
	u8 data_lines;

	u32 columns;
	u32 rows;
	struct auxlcd_strip strips[AUXLCD_MAX_STRIPS];
	u8 nstrips;
	struct auxlcd_ram ram;
	bool split;
	u8 lower_start;

	enum auxlcd_tall tall;
	u32 glyphs;
	u32 clear_us;
	u32 vdd_mv;
	u32 contrast;
	u32 priv[4];
};

/*
 * Return the first code that is in the ROM. With eight slots, codes 8 to 15 may repeat
 * them. With fewer, the ROM begins right after the last slot.
 */
static inline u8 auxlcd_panel_first_rom_code(const struct auxlcd_panel *panel)
{
	return panel->glyphs < 8 ? panel->glyphs : AUXLCD_MAX_GLYPHS;
}

/* The bit of the glyph slot that a code shows, or 0 for a code of the ROM */
static inline u16 auxlcd_panel_slot_bit(const struct auxlcd_panel *panel, u8 code)
{
	return code < auxlcd_panel_first_rom_code(panel) ? BIT(code % panel->glyphs) : 0;
}

#endif /* AUXLCD_PANEL_H */

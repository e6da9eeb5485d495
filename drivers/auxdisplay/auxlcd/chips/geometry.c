// SPDX-License-Identifier: GPL-2.0
/*
 * The ways in which a screen can be wired to a controller. This file turns each into a list
 * of strips, so the code that sends text needs to know only about strips.
 */

#include <linux/errno.h>
#include <linux/math.h>
#include <linux/sprintf.h>
#include <linux/stdarg.h>

#include "family.h"
#include "geometry.h"

#define SPLIT_ROW_COLUMNS	16

static __printf(3, 4)
int geometry_refuse(struct auxlcd_geometry *geometry, const char *bad_property,
		    const char *format, ...)
{
	va_list args;

	geometry->bad_property = bad_property;
	va_start(args, format);
	vscnprintf(geometry->cause, sizeof(geometry->cause), format, args);
	va_end(args);

	return -EINVAL;
}

/* Return whether rows 2 and 3 continue the lines of rows 0 and 1, as on most 20x4 displays. */
static bool geometry_is_stacked(const struct auxlcd_panel *panel)
{
	return panel->rows > panel->ram.lines * panel->controllers;
}

static int geometry_choose_size(struct auxlcd_panel *panel, struct auxlcd_geometry *geometry)
{
	const struct auxlcd_chip *chip = panel->chip;
	struct auxlcd_ram *ram = &panel->ram;

	if (geometry->rows < 1 || geometry->rows > chip->facts.rows)
		return geometry_refuse(geometry, AUXLCD_HEIGHT,
				       "the %s drives 1 to %u rows, not %u",
				       chip->name, chip->facts.rows, geometry->rows);
	if (panel->controllers > 1 && geometry->rows <= 2)
		return geometry_refuse(geometry, "enable-gpios",
				       "two enable lines need more than 2 rows");

	panel->rows = geometry->rows;
	panel->columns = geometry->columns;
	panel->split = geometry->split_row || geometry->naddresses == 2 * panel->rows;

	if (panel->rows == 1 && !panel->split)
		*ram = (struct auxlcd_ram) { 1, AUXLCD_ADDRESSES, AUXLCD_RAM_CELLS };
	else
		*ram = (struct auxlcd_ram) { 2, AUXLCD_SECOND_LINE, AUXLCD_LINE_CELLS };
	ram->widest = geometry_is_stacked(panel) ? chip->facts.columns_4 : chip->facts.columns;
	if (panel->rows == 2 && chip->facts.columns_2)
		ram->widest = chip->facts.columns_2;
	ram->fixed = panel->split || geometry->naddresses;
	if (chip->family->choose_ram)
		chip->family->choose_ram(panel, ram);

	if (panel->columns < 1 || panel->columns > ram->widest)
		return geometry_refuse(geometry, AUXLCD_WIDTH,
				       "with %u rows the %s drives 1 to %u columns, not %u",
				       panel->rows, chip->name, ram->widest, panel->columns);

	return 0;
}

/* The properties that adjust the usual wiring must suit the size, and each other. */
static int geometry_check_wiring(const struct auxlcd_panel *panel, struct auxlcd_geometry *geometry)
{
	u32 most = AUXLCD_RAM_CELLS;

	if (geometry->split_row &&
	    (panel->rows != 1 || panel->columns != SPLIT_ROW_COLUMNS || panel->ram.lines != 2))
		return geometry_refuse(geometry, AUXLCD_SPLIT_ROW,
				       "only a 16x1 in two-line mode can be split");

	if (geometry->naddresses && geometry->naddresses != panel->rows << panel->split)
		return geometry_refuse(geometry, AUXLCD_ROW_ADDRESSES,
				       "needs one number for each row, or for each half of each");
	if (panel->split && panel->columns % 2)
		return geometry_refuse(geometry, AUXLCD_ROW_ADDRESSES,
				       "a row of %u cells has no halves", panel->columns);

	if (!geometry->buffer_width)
		return 0;

	if (geometry->naddresses || panel->ram.lines > 2)
		return geometry_refuse(geometry, AUXLCD_BUFFER_WIDTH,
				       "has no meaning where each row has its own address");
	if (geometry_is_stacked(panel))
		most = panel->ram.cells - panel->columns;
	if (geometry->buffer_width < panel->columns || geometry->buffer_width > most)
		return geometry_refuse(geometry, AUXLCD_BUFFER_WIDTH,
				       "%u is not within %u to %u here", geometry->buffer_width,
				       panel->columns, most);

	return 0;
}

/* Return the usual address of the @nth strip, where strips are counted in reading order. */
static u32 geometry_usual_address(const struct auxlcd_panel *panel, unsigned int nth)
{
	u32 address = nth % panel->ram.lines * panel->ram.pitch;

	if (geometry_is_stacked(panel) && nth >= panel->ram.lines)
		address += panel->lower_start;

	return address;
}

static int geometry_add_strip(struct auxlcd_panel *panel, struct auxlcd_geometry *geometry,
			      unsigned int nth)
{
	const struct auxlcd_ram *ram = &panel->ram;
	struct auxlcd_strip *strip = &panel->strips[panel->nstrips];
	const struct auxlcd_strip *other;
	u32 address;

	if (geometry->naddresses)
		address = geometry->addresses[nth];
	else
		address = geometry_usual_address(panel, nth);

	strip->row = nth >> panel->split;
	strip->width = panel->columns >> panel->split;
	strip->column = panel->split ? nth % 2 * strip->width : 0;
	strip->controller = panel->controllers > 1 ? strip->row / 2 : 0;
	strip->address = address;

	if (address / ram->pitch >= ram->lines || address % ram->pitch + strip->width > ram->cells)
		return geometry_refuse(geometry, AUXLCD_ROW_ADDRESSES,
				       "%u cells from 0x%02x are outside the controller's RAM",
				       strip->width, address);

	for (other = panel->strips; other < strip; other++) {
		if (other->controller == strip->controller &&
		    abs(other->address - strip->address) < strip->width)
			return geometry_refuse(geometry, AUXLCD_ROW_ADDRESSES,
					       "%u cells from 0x%02x overlap those from 0x%02x",
					       strip->width, address, other->address);
	}

	panel->nstrips++;
	return 0;
}

/**
 * auxlcd_geometry_build() - fit a screen to a controller
 * @panel: has its chip, its controllers and its family's settings. It is given its
 *	size and its strips, and is not valid after a failure.
 * @geometry: the screen
 *
 * Return: 0, or -EINVAL with the reason in @geometry.
 */
int auxlcd_geometry_build(struct auxlcd_panel *panel, struct auxlcd_geometry *geometry)
{
	/* Rows are sent in the order of the RAM. Row 2 then needs no address after row 0. */
	static const u8 order[AUXLCD_MAX_ROWS] = { 0, 2, 1, 3 };
	unsigned int i, half;
	int ret;

	ret = geometry_choose_size(panel, geometry);
	if (ret)
		return ret;

	ret = geometry_check_wiring(panel, geometry);
	if (ret)
		return ret;

	if (panel->controllers > 1)
		panel->lower_start = 0;
	else if (panel->rows > 2)
		panel->lower_start = geometry->buffer_width ?: panel->columns;
	else
		panel->lower_start = AUXLCD_RAM_CELLS;

	panel->nstrips = 0;
	for (i = 0; i < AUXLCD_MAX_ROWS; i++) {
		for (half = 0; order[i] < panel->rows && half <= panel->split; half++) {
			unsigned int nth = (order[i] << panel->split) + half;

			ret = geometry_add_strip(panel, geometry, nth);
			if (ret)
				return ret;
		}
	}

	return 0;
}

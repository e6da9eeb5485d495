// SPDX-License-Identifier: GPL-2.0
/*
 * The screen dot for dot: a cell's pattern, with double height and the cursor.
 */

#include <linux/string.h>

#include "model.h"

#define CURSOR_ROW	7

static u8 sim_dots_shape_row(u64 shape, unsigned int y)
{
	return shape >> 8 * (7 - y);
}

static u64 sim_dots_upside_down(u64 shape)
{
	unsigned int x, y;
	u64 turned = 0;

	for (y = 0; y < 7; y++)
		for (x = 0; x < 5; x++)
			if (sim_dots_shape_row(shape, y) & BIT(x))
				turned |= BIT_ULL(8 * (y + 1) + 4 - x);
	return turned;
}

static u64 sim_dots_cell_shape(const struct sim_lcd *lcd, const struct sim_cell *cell)
{
	u16 code = cell->code;

	if (cell->slot >= 0 || code == SIM_UNDRIVEN)
		return cell->shape;

	/* What plain ASCII looks like on a PCF2116 */
	if (!strcmp(lcd->config.rom, "pcf2116-c") &&
	    ((code >= '0' && code <= '9') || (code >= 'A' && code <= 'Z')))
		return sim_dots_upside_down(sim_char_shape(code));

	return sim_char_shape(cell->character);
}

/* The controller whose cursor is in a cell, or NULL */
static const struct sim_controller *sim_dots_cursor_at(const struct sim_lcd *lcd, int row,
						       int column)
{
	unsigned int i;
	int x, y;

	for (i = 0; i < lcd->controllers; i++) {
		const struct sim_controller *c = &lcd->controller[i];

		sim_find_cursor(lcd, c, &x, &y);
		if (x == column && y == row && sim_shows_cursor(lcd, c))
			return c;
	}
	return NULL;
}

/* One cell: '#' is a dot that is on, '+' one that blinks, and '.' one that is off. */
void sim_draw_cell(const struct sim_lcd *lcd, unsigned int row, unsigned int column,
		   char dots[8][5])
{
	bool lower_half = row && lcd->screen[row - 1][column].height == SIM_DOUBLED;
	unsigned int from = row - lower_half, x, y;
	bool doubled = lcd->screen[from][column].height == SIM_DOUBLED;
	const struct sim_controller *c = sim_dots_cursor_at(lcd, from, column);
	u64 shape = sim_dots_cell_shape(lcd, &lcd->screen[from][column]);

	for (y = 0; y < 8; y++) {
		unsigned int shape_y = doubled ? 4 * lower_half + y / 2 : y;
		u8 on = sim_dots_shape_row(shape, shape_y);

		if (c && c->cursor && shape_y == CURSOR_ROW)
			on = 0x1f;
		for (x = 0; x < 5; x++)
			dots[y][x] = on & BIT(4 - x) ? '#' : c && c->blink ? '+' : '.';
	}
}

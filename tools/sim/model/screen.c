// SPDX-License-Identifier: GPL-2.0
/*
 * The screen: which address each cell shows, and a record of every change in
 * its look. A write to DDRAM, which is most of the traffic, costs one cell.
 */

#include "model.h"

static const struct sim_cell sim_undriven = { .character = ' ', .code = SIM_UNDRIVEN, .slot = -1 };

/* The line, and the place in it, that a strip is wired to */
static void sim_screen_wire_strip(const struct sim_lcd *lcd, struct sim_strip *strip,
				  unsigned int index)
{
	const struct sim_config *config = &lcd->config;

	strip->controller = lcd->controllers == 2 && strip->row >= 2;
	if (config->addressed_strips) {
		unsigned int pitch = config->screen_lines == 3 ? 16 : 128 / config->screen_lines;

		strip->line = config->row_addresses[index] / pitch;
		strip->start = config->row_addresses[index] % pitch;
	} else {
		strip->line = index % config->screen_lines;
		if (index >= config->screen_lines && !strip->controller)
			strip->start = config->buffer_width;
	}
}

void sim_screen_init(struct sim_lcd *lcd)
{
	const struct sim_config *config = &lcd->config;
	unsigned int i, column, per_row = config->split_row ? 2 : 1;

	if (config->addressed_strips)
		per_row = config->addressed_strips / config->rows;

	lcd->strips = config->rows * per_row;
	for (i = 0; i < lcd->strips; i++) {
		struct sim_strip *strip = &lcd->strip[i];

		strip->width = config->columns / per_row;
		strip->row = i / per_row;
		strip->column = i % per_row * strip->width;
		sim_screen_wire_strip(lcd, strip, i);
	}

	for (i = 0; i < config->rows; i++)
		for (column = 0; column < config->columns; column++)
			lcd->screen[i][column] = sim_undriven;
}

u64 sim_glyph_shape(const struct sim_controller *c, unsigned int slot)
{
	u64 shape = 0;
	unsigned int row;

	for (row = 0; row < 8; row++)
		shape = shape << 8 | c->cgram[slot * 8 + row];
	return shape;
}

/* The CGRAM slot that a code shows, or -1 if it shows the ROM */
static int sim_screen_slot(const struct sim_view *view, u8 code)
{
	if (code >= 16)
		return -1;
	if (!view->mirrored)
		return code < view->glyphs ? code : -1;
	/* A 5x10 glyph takes two slots, and bit 0 of its code is ignored. */
	return code & (view->tall_font ? 6 : 7);
}

/*
 * The line that a strip shows, or -1. A line of double height takes the row
 * below it too, and moves the lines after it down.
 */
static int sim_screen_line(const struct sim_view *view, const struct sim_strip *strip)
{
	int line = strip->line;

	if (view->doubled >= 0 && line > view->doubled) {
		line--;
		if (line == view->doubled)
			return -1;
	}
	return line < view->lines ? line : -1;
}

/* How far along a strip an address is shown, or -1 */
static int sim_screen_offset(const struct sim_lcd *lcd, const struct sim_strip *strip,
			     const struct sim_controller *c, u8 address)
{
	const struct sim_view *view = &c->view;
	unsigned int position = address % view->pitch, offset;

	if (c != &lcd->controller[strip->controller] || position >= view->length ||
	    address / view->pitch != sim_screen_line(view, strip))
		return -1;

	/* Every length of a line divides 160. */
	offset = (position + 160 - view->shift - strip->start) % view->length;
	return offset < strip->width ? offset : -1;
}

static bool sim_screen_has_ink(const struct sim_cell *cell)
{
	return cell->slot >= 0 ? cell->shape : cell->character != ' ';
}

static bool sim_screen_look_alike(const struct sim_cell *a, const struct sim_cell *b)
{
	if (a->slot < 0 && b->slot < 0 && !sim_screen_has_ink(a) && !sim_screen_has_ink(b))
		return true;
	return a->code == b->code && a->character == b->character && a->shape == b->shape &&
	       a->height == b->height;
}

static void sim_screen_show(struct sim_lcd *lcd, u8 row, u8 column, const struct sim_cell *cell,
			    s64 when)
{
	struct sim_cell *shown = &lcd->screen[row][column];
	struct sim_stats *stats = &lcd->stats;

	if (!sim_screen_look_alike(shown, cell)) {
		lcd->inked += sim_screen_has_ink(cell) - sim_screen_has_ink(shown);
		stats->changes++;
		stats->last_change_ns = when;
		if (lcd->trace && stats->traced++ < SIM_TRACE_SIZE)
			lcd->trace[stats->traced - 1] = (struct sim_change){ *cell, row, column };
	}
	*shown = *cell;
}

static void sim_screen_update_cell(struct sim_lcd *lcd, const struct sim_strip *strip,
				   unsigned int offset, s64 when)
{
	const struct sim_controller *c = &lcd->controller[strip->controller];
	const struct sim_view *view = &c->view;
	int line = sim_screen_line(view, strip);
	struct sim_cell cell = sim_undriven;

	if (view->visible && view->display && line >= 0) {
		unsigned int position = (strip->start + offset + view->shift) % view->length;

		cell.code = c->ddram[line * view->pitch + position];
		if (line == view->doubled)
			cell.height = SIM_DOUBLED;
		else if (view->tall_font)
			cell.height = SIM_TALL_FONT;

		cell.slot = sim_screen_slot(view, cell.code);
		if (cell.slot >= 0)
			cell.shape = sim_glyph_shape(c, cell.slot);
		else
			cell.character = lcd->rom[view->rom][cell.code];
	}
	sim_screen_show(lcd, strip->row, strip->column + offset, &cell, when);
}

void sim_screen_update(struct sim_lcd *lcd, s64 when)
{
	unsigned int inked = lcd->inked, i, offset;

	for (i = 0; i < lcd->strips; i++)
		for (offset = 0; offset < lcd->strip[i].width; offset++)
			sim_screen_update_cell(lcd, &lcd->strip[i], offset, when);
	lcd->stats.blanks += inked && !lcd->inked;
}

void sim_screen_update_address(struct sim_lcd *lcd, const struct sim_controller *c, u8 address,
			       s64 when)
{
	unsigned int inked = lcd->inked, i;

	for (i = 0; i < lcd->strips; i++) {
		int offset = sim_screen_offset(lcd, &lcd->strip[i], c, address);

		if (offset >= 0)
			sim_screen_update_cell(lcd, &lcd->strip[i], offset, when);
	}
	lcd->stats.blanks += inked && !lcd->inked;
}

/* The cell that the address counter points at; false and -1 if there is none */
bool sim_find_cursor(const struct sim_lcd *lcd, const struct sim_controller *c, int *x, int *y)
{
	unsigned int i;

	for (i = 0; i < lcd->strips && c->target == SIM_DDRAM; i++) {
		int offset = sim_screen_offset(lcd, &lcd->strip[i], c, c->address);

		if (offset >= 0) {
			*x = lcd->strip[i].column + offset;
			*y = lcd->strip[i].row;
			return true;
		}
	}

	*x = -1;
	*y = -1;
	return false;
}

bool sim_shows_cursor(const struct sim_lcd *lcd, const struct sim_controller *c)
{
	int x, y;

	return c->view.visible && c->display && (c->cursor || c->blink) &&
	       sim_find_cursor(lcd, c, &x, &y);
}

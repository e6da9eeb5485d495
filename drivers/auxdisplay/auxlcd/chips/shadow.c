// SPDX-License-Identifier: GPL-2.0
/*
 * From a frame to instructions: sending what differs from the record, or all of it
 * after the family has started or repaired the controller.
 */

#include <linux/bitmap.h>
#include <linux/minmax.h>
#include <linux/string.h>
#include <linux/time64.h>

#include "family.h"
#include "hd44780.h"
#include "screen/view.h"
#include "shadow.h"

#define POWER_ON_MS	45	/* the usual self-reset takes more than 40 ms */

/**
 * struct glass_cell - a cell of the glass, in a walk over all that are driven
 * @x: its column
 * @y: its row
 * @controller: whose RAM it shows
 * @address: and where, with the display shifted as the record says
 * @strip: the index of its strip
 * @next: how many cells of that strip have been visited
 */
struct glass_cell {
	unsigned int x;
	unsigned int y;
	unsigned int controller;
	u8 address;
	unsigned int strip;
	unsigned int next;
};

/* Step to the next cell, starting from one that is all zero. Returns false at the end. */
static bool glass_walk(const struct auxlcd_glass *glass, const struct auxlcd_frame *frame,
		       struct glass_cell *cell)
{
	for (; cell->strip < glass->panel.nstrips; cell->strip++, cell->next = 0) {
		const struct auxlcd_strip *strip = &glass->panel.strips[cell->strip];

		if (cell->next == strip->width || !auxlcd_row_driven(&frame->modes, strip->row))
			continue;

		cell->x = strip->column + cell->next;
		cell->y = strip->row;
		cell->controller = strip->controller;
		cell->address = strip->address + cell->next++;
		if (glass->shift) {
			u8 line = frame->modes.two_lines ? cell->address & AUXLCD_SECOND_LINE : 0;

			cell->address = line + (cell->address - line + glass->shift) % glass->ring;
		}
		return true;
	}

	return false;
}

static void glass_seek(struct auxlcd_glass *glass, unsigned int controller, u8 address)
{
	if (glass->address[controller] != address)
		auxlcd_glass_send_to(glass, BIT(controller), CMD_DDRAM | address);
	glass->address[controller] = address;
}

static void glass_write(struct auxlcd_glass *glass, unsigned int controller, u8 address, u8 code)
{
	glass_seek(glass, controller, address);
	auxlcd_glass_send_to(glass, BIT(controller), AUXLCD_OP_DATA | code);
	glass->address[controller]++;
	glass->ram[controller][address] = code;
}

/* Of two controllers, only the one that has the cursor's row shows a cursor. */
static void glass_update_control(struct auxlcd_glass *glass, const struct auxlcd_frame *frame)
{
	const struct auxlcd_modes *modes = &frame->modes;
	u8 marks = (modes->cursor ? CONTROL_CURSOR : 0) | (modes->blink ? CONTROL_BLINK : 0);
	struct glass_cell cursor = { };
	unsigned int i;

	while (marks && glass_walk(glass, frame, &cursor)) {
		if (cursor.x == frame->x && cursor.y == frame->y) {
			glass_seek(glass, cursor.controller, cursor.address);
			break;
		}
	}

	for (i = 0; i < glass->panel.controllers; i++) {
		u8 control = CMD_CONTROL | (modes->display ? CONTROL_DISPLAY : 0);

		if (i == cursor.controller)
			control |= marks;
		if (glass->control[i] != control)
			auxlcd_glass_send_to(glass, BIT(i), control);
		glass->control[i] = control;
	}
}

/* The slots of the frame whose shapes are not the ones that were sent */
static u16 glass_changed_slots(const struct auxlcd_glass *glass, const struct auxlcd_frame *frame)
{
	unsigned long used = frame->used;
	unsigned int slot;
	u16 changed = 0;

	for_each_set_bit(slot, &used, AUXLCD_MAX_GLYPHS) {
		if (memcmp(glass->shapes[slot], frame->shapes[slot], AUXLCD_GLYPH_ROWS))
			changed |= BIT(slot);
	}

	return changed;
}

/* The code of a cell; or a plain one, if its slot is @changed or not loaded yet */
static u8 glass_ready_code(const struct auxlcd_glass *glass, const struct auxlcd_frame *frame,
			   const struct glass_cell *cell, u16 changed)
{
	u8 code = frame->codes[cell->y][cell->x];

	if (auxlcd_panel_slot_bit(&glass->panel, code) & (changed | ~glass->loaded))
		return frame->plain[cell->y][cell->x];

	return code;
}

/*
 * A cell shows whatever its slot holds, so move the cells off each slot that is
 * about to change. A user's glyph that is redefined changes where it stands.
 */
static void glass_vacate_slots(struct auxlcd_glass *glass, const struct auxlcd_frame *frame,
			       u16 changed)
{
	u16 drawn = glass->drawn | frame->drawn;
	struct glass_cell cell = { };

	while (glass_walk(glass, frame, &cell)) {
		u8 old = glass->ram[cell.controller][cell.address];
		u16 slot_bit = auxlcd_panel_slot_bit(&glass->panel, old);

		if (!(slot_bit & changed))
			continue;
		if (old == frame->codes[cell.y][cell.x] && !(slot_bit & drawn))
			continue;

		glass_write(glass, cell.controller, cell.address,
			    glass_ready_code(glass, frame, &cell, changed));
	}
}

/* Of a slot whose shape is known, only the rows that differ are sent. */
static void glass_load_slot(struct auxlcd_glass *glass, unsigned int slot, const u8 *shape)
{
	const struct auxlcd_family *family = glass->panel.chip->family;
	unsigned int first = 0, end = AUXLCD_GLYPH_ROWS, address;
	u8 *held = glass->shapes[slot];

	if (glass->loaded & BIT(slot)) {
		while (first < end && held[first] == shape[first])
			first++;
		while (first < end && held[end - 1] == shape[end - 1])
			end--;
	}

	address = slot * AUXLCD_GLYPH_ROWS + first;
	if (family->seek_glyph)
		family->seek_glyph(glass, address);
	auxlcd_glass_send(glass, CMD_CGRAM | (address & CGRAM_ADDRESS));
	for (; first < end; first++)
		auxlcd_glass_send(glass, AUXLCD_OP_DATA | shape[first]);

	memcpy(held, shape, AUXLCD_GLYPH_ROWS);
	glass->loaded |= BIT(slot);
	auxlcd_glass_lose_address(glass);
}

static void glass_update_slots(struct auxlcd_glass *glass, const struct auxlcd_frame *frame)
{
	u16 changed = glass_changed_slots(glass, frame);
	unsigned long load = changed | (frame->used & ~glass->loaded);
	unsigned int slot;

	if (changed)
		glass_vacate_slots(glass, frame, changed);
	for_each_set_bit(slot, &load, AUXLCD_MAX_GLYPHS)
		glass_load_slot(glass, slot, frame->shapes[slot]);
	glass->drawn = frame->drawn;
}

static void glass_update_cells(struct auxlcd_glass *glass, const struct auxlcd_frame *frame,
			       bool all)
{
	struct glass_cell cell = { };

	while (glass_walk(glass, frame, &cell)) {
		u8 code = frame->codes[cell.y][cell.x];

		if (all || glass->ram[cell.controller][cell.address] != code)
			glass_write(glass, cell.controller, cell.address, code);
	}
}

/* Send every cell that a display shift could bring into view, as well as those that are. */
static void glass_send_rings(struct auxlcd_glass *glass, const struct auxlcd_frame *frame)
{
	struct glass_cell cell = { };
	unsigned int controller, i;

	while (glass_walk(glass, frame, &cell))
		glass->ram[cell.controller][cell.address] = frame->codes[cell.y][cell.x];

	for (controller = 0; controller < glass->panel.controllers; controller++) {
		for (i = 0; i < AUXLCD_RAM_CELLS; i++) {
			u8 address = i / glass->ring * AUXLCD_SECOND_LINE + i % glass->ring;

			glass_write(glass, controller, address, glass->ram[controller][address]);
		}
	}
}

/* How many cells the controller's shift turns round in the frame's mode, or 0 if it is no use */
static unsigned int glass_ring(const struct auxlcd_glass *glass, const struct auxlcd_frame *frame)
{
	if (!glass->panel.chip->family->shifts || glass->panel.ram.fixed || frame->modes.tall)
		return 0;

	return frame->modes.two_lines ? AUXLCD_LINE_CELLS : AUXLCD_RAM_CELLS;
}

/*
 * Shift the controller's display as far as the frame's is. The record is by address,
 * so it stays true, and mostly finds that the cells are right already. With @prepare,
 * any that are not are sent first, so that they come into view as they should be.
 */
static void glass_update_shift(struct auxlcd_glass *glass, const struct auxlcd_frame *frame,
			       bool prepare)
{
	struct glass_cell cell = { };
	unsigned int left, right, steps;
	u16 changed;

	if (!glass->ring || glass->shift == frame->shift % glass->ring)
		return;

	left = (frame->shift + glass->ring - glass->shift) % glass->ring;
	glass->shift = frame->shift % glass->ring;

	changed = glass_changed_slots(glass, frame);
	while (prepare && glass_walk(glass, frame, &cell)) {
		u8 code = glass_ready_code(glass, frame, &cell, changed);

		if (glass->ram[cell.controller][cell.address] != code)
			glass_write(glass, cell.controller, cell.address, code);
	}

	right = glass->ring - left;
	for (steps = min(left, right); steps; steps--)
		auxlcd_glass_send(glass, left <= right ? CMD_SHIFT_LEFT : CMD_SHIFT_RIGHT);
}

/* With @all, send the RAM whatever the record says. The display must not be shifted then. */
static int glass_show(struct auxlcd_glass *glass, const struct auxlcd_frame *frame, bool all)
{
	const struct auxlcd_family *family = glass->panel.chip->family;

	if (all) {
		glass->ring = glass_ring(glass, frame);
		glass->shift = 0;
		glass->loaded = 0;
		auxlcd_glass_lose_address(glass);
	}

	/* Go dark before the text changes, and light up after. */
	if (!frame->modes.display)
		glass_update_control(glass, frame);
	glass_update_shift(glass, frame, !all);
	if (family->update)
		family->update(glass, frame, all);
	glass_update_slots(glass, frame);
	if (all && glass->ring)
		glass_send_rings(glass, frame);
	else
		glass_update_cells(glass, frame, all);
	glass_update_control(glass, frame);

	return auxlcd_glass_finish(glass);
}

static int glass_repair(struct auxlcd_glass *glass, const struct auxlcd_frame *frame)
{
	const struct auxlcd_family *family = glass->panel.chip->family;

	glass->function = family->function(&glass->panel, frame);
	memset(glass->control, 0, sizeof(glass->control));

	/* A transfer that broke off may have left it at work on anything. */
	auxlcd_glass_reach(glass);
	auxlcd_glass_rest(glass, glass->panel.clear_us);
	family->repair(glass);

	return glass_show(glass, frame, true);
}

static bool glass_function_changes(const struct auxlcd_glass *glass,
				   const struct auxlcd_frame *frame)
{
	return glass->function != glass->panel.chip->family->function(&glass->panel, frame);
}

/* Send what differs from the last frame. */
int auxlcd_glass_update(struct auxlcd_glass *glass, const struct auxlcd_frame *frame)
{
	/* No data sheet says what becomes of the RAM and the shift when the line mode changes. */
	if (glass_function_changes(glass, frame))
		return glass_repair(glass, frame);

	return glass_show(glass, frame, false);
}

/*
 * The first step of a repair, for a family that makes its own LCD voltage. If that
 * was off, auxlcd_glass_refresh() must not follow before it has settled.
 */
int auxlcd_glass_energize(struct auxlcd_glass *glass)
{
	glass->panel.chip->family->energize(glass);
	if (!glass->bus->serial)
		auxlcd_glass_lose_address(glass);

	return auxlcd_glass_finish(glass);
}

/*
 * Bring the controller to the frame from any state: after a failure, or because the user
 * starts over. Only the latter selects the ROM again, since that blanks a US2066.
 */
int auxlcd_glass_restore(struct auxlcd_glass *glass, const struct auxlcd_frame *frame)
{
	if (!glass->failed)
		glass->rom = NULL;

	return glass_repair(glass, frame);
}

/*
 * The periodic repair, which a healthy display must not show. If the family's repair
 * would blank the display, only the RAM is written, unless a failure came before.
 */
int auxlcd_glass_refresh(struct auxlcd_glass *glass, const struct auxlcd_frame *frame)
{
	bool after_failure = glass->failed;

	glass->failed = false;
	if (!glass->panel.chip->family->repair_blanks || after_failure ||
	    glass_function_changes(glass, frame))
		return glass_repair(glass, frame);

	auxlcd_glass_reach(glass);

	return glass_show(glass, frame, true);
}

/**
 * auxlcd_glass_start() - the data sheets' start-up, from a cold or a warm controller
 * @glass: a module whose supply is on and whose reset is over, if only just
 * @frame: the first frame to show
 * @replugged: its power may have come at any moment up to its first answer
 *
 * Return: 0 or a negative errno.
 */
int auxlcd_glass_start(struct auxlcd_glass *glass, const struct auxlcd_frame *frame,
		       bool replugged)
{
	const struct auxlcd_family *family = glass->panel.chip->family;
	u32 power_on_us = (family->power_on_ms ?: POWER_ON_MS) * USEC_PER_MSEC;

	memset(glass->ram, frame->blank, sizeof(glass->ram));
	memset(glass->shapes, 0, sizeof(glass->shapes));
	memset(glass->icons, 0, sizeof(glass->icons));
	memset(glass->control, 0, sizeof(glass->control));
	glass->drawn = 0;
	glass->rom = NULL;
	glass->failed = false;
	glass->contrast = frame->contrast;
	glass->function = family->function(&glass->panel, frame);

	auxlcd_glass_rest(glass, power_on_us);
	auxlcd_glass_reach(glass);
	auxlcd_glass_rest(glass, max(replugged ? power_on_us : 0, glass->panel.clear_us));
	family->start(glass);

	return glass_show(glass, frame, true);
}

/* Stop the LCD voltage of a display that is off. Only auxlcd_glass_start() may follow. */
int auxlcd_glass_power_down(struct auxlcd_glass *glass)
{
	const struct auxlcd_family *family = glass->panel.chip->family;

	if (family->power_down)
		family->power_down(glass);

	return auxlcd_glass_finish(glass);
}

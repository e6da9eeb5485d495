// SPDX-License-Identifier: GPL-2.0
/*
 * This file turns a frame into instructions. It sends what differs from the shadow, or
 * everything after the family has started or repaired the controller.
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
 * struct shadow_cell - a cell of the screen, in a walk over all that are driven
 * @x: its column
 * @y: its row
 * @controller: the controller whose RAM it shows
 * @address: its address there, with the display shift that the shadow has
 * @strip: the index of its strip
 * @next: how many cells of that strip have been visited
 */
struct shadow_cell {
	unsigned int x;
	unsigned int y;
	unsigned int controller;
	u8 address;
	unsigned int strip;
	unsigned int next;
};

/* Step to the next cell, starting from one that is all zero. Returns false at the end. */
static bool shadow_walk(const struct auxlcd_shadow *shadow, const struct auxlcd_frame *frame,
			struct shadow_cell *cell)
{
	for (; cell->strip < shadow->panel.nstrips; cell->strip++, cell->next = 0) {
		const struct auxlcd_strip *strip = &shadow->panel.strips[cell->strip];

		if (cell->next == strip->width || !auxlcd_row_driven(&frame->modes, strip->row))
			continue;

		cell->x = strip->column + cell->next;
		cell->y = strip->row;
		cell->controller = strip->controller;
		cell->address = strip->address + cell->next++;
		if (shadow->shift) {
			u8 line = frame->modes.two_lines ? cell->address & AUXLCD_SECOND_LINE : 0;

			cell->address = line +
					(cell->address - line + shadow->shift) % shadow->ring;
		}
		return true;
	}

	return false;
}

static void shadow_seek(struct auxlcd_shadow *shadow, unsigned int controller, u8 address)
{
	if (shadow->address[controller] != address)
		auxlcd_shadow_send_to(shadow, BIT(controller), CMD_DDRAM | address);
	shadow->address[controller] = address;
}

static void shadow_write(struct auxlcd_shadow *shadow, unsigned int controller, u8 address, u8 code)
{
	shadow_seek(shadow, controller, address);
	auxlcd_shadow_send_to(shadow, BIT(controller), AUXLCD_OP_DATA | code);
	shadow->address[controller]++;
	shadow->ram[controller][address] = code;
}

/* Of two controllers, only the one that has the cursor's row shows a cursor. */
static void shadow_update_control(struct auxlcd_shadow *shadow, const struct auxlcd_frame *frame)
{
	const struct auxlcd_modes *modes = &frame->modes;
	u8 marks = (modes->cursor ? CONTROL_CURSOR : 0) | (modes->blink ? CONTROL_BLINK : 0);
	struct shadow_cell cursor = { };
	unsigned int i;

	while (marks && shadow_walk(shadow, frame, &cursor)) {
		if (cursor.x == frame->x && cursor.y == frame->y) {
			shadow_seek(shadow, cursor.controller, cursor.address);
			break;
		}
	}

	for (i = 0; i < shadow->panel.controllers; i++) {
		u8 control = CMD_CONTROL | (modes->display ? CONTROL_DISPLAY : 0);

		if (i == cursor.controller)
			control |= marks;
		if (shadow->control[i] != control)
			auxlcd_shadow_send_to(shadow, BIT(i), control);
		shadow->control[i] = control;
	}
}

/* Return the slots of the frame whose shapes differ from those that were sent. */
static u16 shadow_changed_slots(const struct auxlcd_shadow *shadow,
				const struct auxlcd_frame *frame)
{
	unsigned long used = frame->used;
	unsigned int slot;
	u16 changed = 0;

	for_each_set_bit(slot, &used, AUXLCD_MAX_GLYPHS) {
		if (memcmp(shadow->shapes[slot], frame->shapes[slot], AUXLCD_GLYPH_ROWS))
			changed |= BIT(slot);
	}

	return changed;
}

/* Return the code of a cell, or its ROM fallback if its slot is @changed or not loaded yet. */
static u8 shadow_ready_code(const struct auxlcd_shadow *shadow, const struct auxlcd_frame *frame,
			    const struct shadow_cell *cell, u16 changed)
{
	u8 code = frame->codes[cell->y][cell->x];

	if (auxlcd_panel_slot_bit(&shadow->panel, code) & (changed | ~shadow->loaded))
		return frame->plain[cell->y][cell->x];

	return code;
}

/*
 * A cell shows whatever its slot holds. So before a slot gets another character's shape,
 * the cells that show it are rewritten. If a user redefines a glyph, its cells stay and
 * show the new shape.
 */
static void shadow_vacate_slots(struct auxlcd_shadow *shadow, const struct auxlcd_frame *frame,
				u16 changed)
{
	u16 drawn = shadow->drawn | frame->drawn;
	struct shadow_cell cell = { };

	while (shadow_walk(shadow, frame, &cell)) {
		u8 old = shadow->ram[cell.controller][cell.address];
		u16 slot_bit = auxlcd_panel_slot_bit(&shadow->panel, old);

		if (!(slot_bit & changed))
			continue;
		if (old == frame->codes[cell.y][cell.x] && !(slot_bit & drawn))
			continue;

		shadow_write(shadow, cell.controller, cell.address,
			     shadow_ready_code(shadow, frame, &cell, changed));
	}
}

/* Of a slot whose shape is known, only the rows that differ are sent. */
static void shadow_load_slot(struct auxlcd_shadow *shadow, unsigned int slot, const u8 *shape)
{
	const struct auxlcd_family *family = shadow->panel.chip->family;
	unsigned int first = 0, end = AUXLCD_GLYPH_ROWS, address;
	u8 *held = shadow->shapes[slot];

	if (shadow->loaded & BIT(slot)) {
		while (first < end && held[first] == shape[first])
			first++;
		while (first < end && held[end - 1] == shape[end - 1])
			end--;
	}

	address = slot * AUXLCD_GLYPH_ROWS + first;
	if (family->seek_glyph)
		family->seek_glyph(shadow, address);
	auxlcd_shadow_send(shadow, CMD_CGRAM | (address & CGRAM_ADDRESS));
	for (; first < end; first++)
		auxlcd_shadow_send(shadow, AUXLCD_OP_DATA | shape[first]);

	memcpy(held, shape, AUXLCD_GLYPH_ROWS);
	shadow->loaded |= BIT(slot);
	auxlcd_shadow_forget_address(shadow);
}

static void shadow_update_slots(struct auxlcd_shadow *shadow, const struct auxlcd_frame *frame)
{
	u16 changed = shadow_changed_slots(shadow, frame);
	unsigned long load = changed | (frame->used & ~shadow->loaded);
	unsigned int slot;

	if (changed)
		shadow_vacate_slots(shadow, frame, changed);
	for_each_set_bit(slot, &load, AUXLCD_MAX_GLYPHS)
		shadow_load_slot(shadow, slot, frame->shapes[slot]);
	shadow->drawn = frame->drawn;
}

static void shadow_update_cells(struct auxlcd_shadow *shadow, const struct auxlcd_frame *frame,
				bool all)
{
	struct shadow_cell cell = { };

	while (shadow_walk(shadow, frame, &cell)) {
		u8 code = frame->codes[cell.y][cell.x];

		if (all || shadow->ram[cell.controller][cell.address] != code)
			shadow_write(shadow, cell.controller, cell.address, code);
	}
}

/* Send every cell in view, and every cell that a display shift could bring into view. */
static void shadow_send_rings(struct auxlcd_shadow *shadow, const struct auxlcd_frame *frame)
{
	struct shadow_cell cell = { };
	unsigned int controller, i;

	while (shadow_walk(shadow, frame, &cell))
		shadow->ram[cell.controller][cell.address] = frame->codes[cell.y][cell.x];

	for (controller = 0; controller < shadow->panel.controllers; controller++) {
		for (i = 0; i < AUXLCD_RAM_CELLS; i++) {
			u8 address = i / shadow->ring * AUXLCD_SECOND_LINE + i % shadow->ring;

			shadow_write(shadow, controller, address, shadow->ram[controller][address]);
		}
	}
}

/* Return how many cells the controller's shift rotates in this mode, or 0 if it is not used. */
static unsigned int shadow_ring(const struct auxlcd_shadow *shadow,
				const struct auxlcd_frame *frame)
{
	if (!shadow->panel.chip->family->shifts || shadow->panel.ram.fixed || frame->modes.tall)
		return 0;

	return frame->modes.two_lines ? AUXLCD_LINE_CELLS : AUXLCD_RAM_CELLS;
}

/*
 * Give the controller the frame's display shift. The shadow is kept by address, so it stays
 * valid, and most cells need not be sent again. With @prepare, the cells that do differ are
 * sent first, so that they are already right when they come into view.
 */
static void shadow_update_shift(struct auxlcd_shadow *shadow, const struct auxlcd_frame *frame,
				bool prepare)
{
	struct shadow_cell cell = { };
	unsigned int left, right, steps;
	u16 changed;

	if (!shadow->ring || shadow->shift == frame->shift % shadow->ring)
		return;

	left = (frame->shift + shadow->ring - shadow->shift) % shadow->ring;
	shadow->shift = frame->shift % shadow->ring;

	changed = shadow_changed_slots(shadow, frame);
	while (prepare && shadow_walk(shadow, frame, &cell)) {
		u8 code = shadow_ready_code(shadow, frame, &cell, changed);

		if (shadow->ram[cell.controller][cell.address] != code)
			shadow_write(shadow, cell.controller, cell.address, code);
	}

	right = shadow->ring - left;
	for (steps = min(left, right); steps; steps--)
		auxlcd_shadow_send(shadow, left <= right ? CMD_SHIFT_LEFT : CMD_SHIFT_RIGHT);
}

/*
 * With @all, send the whole RAM, whatever the shadow says. The shift must first be reset to
 * zero.
 */
static int shadow_show(struct auxlcd_shadow *shadow, const struct auxlcd_frame *frame, bool all)
{
	const struct auxlcd_family *family = shadow->panel.chip->family;

	if (all) {
		shadow->ring = shadow_ring(shadow, frame);
		shadow->shift = 0;
		shadow->loaded = 0;
		auxlcd_shadow_forget_address(shadow);
	}

	/* Turn the display off before the text changes, and on only after it has changed. */
	if (!frame->modes.display)
		shadow_update_control(shadow, frame);
	shadow_update_shift(shadow, frame, !all);
	if (family->update)
		family->update(shadow, frame, all);
	shadow_update_slots(shadow, frame);
	if (all && shadow->ring)
		shadow_send_rings(shadow, frame);
	else
		shadow_update_cells(shadow, frame, all);
	shadow_update_control(shadow, frame);

	return auxlcd_shadow_finish(shadow);
}

static int shadow_repair(struct auxlcd_shadow *shadow, const struct auxlcd_frame *frame)
{
	const struct auxlcd_family *family = shadow->panel.chip->family;

	shadow->function = family->function(&shadow->panel, frame);
	memset(shadow->control, 0, sizeof(shadow->control));

	/* After a broken transfer the controller may be busy with any instruction. */
	auxlcd_shadow_reset_lines(shadow);
	auxlcd_shadow_delay(shadow, shadow->panel.clear_us);
	family->repair(shadow);

	return shadow_show(shadow, frame, true);
}

static bool shadow_function_changes(const struct auxlcd_shadow *shadow,
				    const struct auxlcd_frame *frame)
{
	return shadow->function != shadow->panel.chip->family->function(&shadow->panel, frame);
}

/* Send what differs from the last frame. */
int auxlcd_shadow_update(struct auxlcd_shadow *shadow, const struct auxlcd_frame *frame)
{
	/* No data sheet says what happens to the RAM and the shift when the line mode changes. */
	if (shadow_function_changes(shadow, frame))
		return shadow_repair(shadow, frame);

	return shadow_show(shadow, frame, false);
}

/*
 * The first step of a repair, for a family that makes its own LCD voltage. The voltage may
 * have been off, so the caller must let it settle before it calls auxlcd_shadow_refresh().
 */
int auxlcd_shadow_energize(struct auxlcd_shadow *shadow)
{
	shadow->panel.chip->family->energize(shadow);
	if (!shadow->bus->serial)
		auxlcd_shadow_forget_address(shadow);

	return auxlcd_shadow_finish(shadow);
}

/*
 * Bring the controller to the frame from any state, after a failure or at the user's
 * request. Only a user's request selects the ROM again, because that blanks a US2066.
 */
int auxlcd_shadow_restore(struct auxlcd_shadow *shadow, const struct auxlcd_frame *frame)
{
	if (!shadow->failed)
		shadow->rom = NULL;

	return shadow_repair(shadow, frame);
}

/*
 * The periodic repair, which must not be visible on a healthy display. If the family's
 * repair would blank the display, only the RAM is written, unless there has been a failure.
 */
int auxlcd_shadow_refresh(struct auxlcd_shadow *shadow, const struct auxlcd_frame *frame)
{
	bool after_failure = shadow->failed;

	shadow->failed = false;
	if (!shadow->panel.chip->family->repair_blanks || after_failure ||
	    shadow_function_changes(shadow, frame))
		return shadow_repair(shadow, frame);

	auxlcd_shadow_reset_lines(shadow);

	return shadow_show(shadow, frame, true);
}

/**
 * auxlcd_shadow_start() - the data sheets' start-up, from a cold or a warm controller
 * @shadow: a module whose supply is on and whose reset pulse has ended
 * @frame: the first frame to show
 * @replugged: its power may have come at any moment up to its first answer
 *
 * Return: 0 or a negative errno.
 */
int auxlcd_shadow_start(struct auxlcd_shadow *shadow, const struct auxlcd_frame *frame,
			bool replugged)
{
	const struct auxlcd_family *family = shadow->panel.chip->family;
	u32 power_on_us = (family->power_on_ms ?: POWER_ON_MS) * USEC_PER_MSEC;

	memset(shadow->ram, frame->blank, sizeof(shadow->ram));
	memset(shadow->shapes, 0, sizeof(shadow->shapes));
	memset(shadow->icons, 0, sizeof(shadow->icons));
	memset(shadow->control, 0, sizeof(shadow->control));
	shadow->drawn = 0;
	shadow->rom = NULL;
	shadow->failed = false;
	shadow->contrast = frame->contrast;
	shadow->function = family->function(&shadow->panel, frame);

	auxlcd_shadow_delay(shadow, power_on_us);
	auxlcd_shadow_reset_lines(shadow);
	auxlcd_shadow_delay(shadow, max(replugged ? power_on_us : 0, shadow->panel.clear_us));
	family->start(shadow);

	return shadow_show(shadow, frame, true);
}

/* Stop the LCD voltage of a display that is off. Only auxlcd_shadow_start() may follow. */
int auxlcd_shadow_power_down(struct auxlcd_shadow *shadow)
{
	const struct auxlcd_family *family = shadow->panel.chip->family;

	if (family->power_down)
		family->power_down(shadow);

	return auxlcd_shadow_finish(shadow);
}

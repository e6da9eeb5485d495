/* SPDX-License-Identifier: GPL-2.0 */
/*
 * The shadow is the driver's copy of what the controller holds. These functions send the
 * instructions that make the controller hold a frame. All of them may sleep.
 */

#ifndef AUXLCD_SHADOW_H
#define AUXLCD_SHADOW_H

#include <linux/types.h>

#include "chip.h"
#include "screen/frame.h"
#include "screen/panel.h"

/**
 * struct auxlcd_shadow - the driver's copy of the state of one module
 * @panel: the module. This is the worker's copy, which changes only between passes.
 * @bus: the bus that reaches it
 * @ram: the code at each address of each controller
 * @shapes: the glyph slots
 * @loaded: a bit for each slot that is known to hold its shape in @shapes
 * @drawn: a bit for each slot that holds a shape from a font
 * @function: the last function set
 * @control: each controller's last display control
 * @address: each controller's address counter, or -1 if that is not in the text
 * @ring: how many cells the display shift rotates, or 0 if it is not used
 * @shift: how far the display is shifted to the left
 * @contrast: the contrast that the family sent last
 * @icons: the icons that the family sent last
 * @rom: the ROM that the family selected last, or NULL if that must be sent again
 * @ops: instructions that have not gone to the bus yet
 * @count: how many of @ops there are
 * @error: the first failure of this sequence, after which nothing more is sent
 * @failed: a sequence has failed since the last start or periodic repair
 */
struct auxlcd_shadow {
	struct auxlcd_panel panel;
	struct auxlcd_bus *bus;

	u8 ram[AUXLCD_MAX_CONTROLLERS][AUXLCD_ADDRESSES];
	u8 shapes[AUXLCD_MAX_GLYPHS][AUXLCD_GLYPH_ROWS];
	u16 loaded;
	u16 drawn;
	u8 function;
	u8 control[AUXLCD_MAX_CONTROLLERS];
	int address[AUXLCD_MAX_CONTROLLERS];
	u8 ring;
	u8 shift;

	u8 contrast;
	u8 icons[AUXLCD_ICON_BYTES];
	const struct auxlcd_rom *rom;

	u16 ops[AUXLCD_MAX_OPS];
	unsigned int count;
	int error;
	bool failed;
};

/*
 * shadow.c, for the worker. These return 0 or the first error of the bus. After an error
 * the shadow cannot be trusted until auxlcd_shadow_start() or auxlcd_shadow_restore()
 * succeeds.
 */
int auxlcd_shadow_start(struct auxlcd_shadow *shadow, const struct auxlcd_frame *frame,
			bool replugged);
int auxlcd_shadow_energize(struct auxlcd_shadow *shadow);
int auxlcd_shadow_restore(struct auxlcd_shadow *shadow, const struct auxlcd_frame *frame);
int auxlcd_shadow_refresh(struct auxlcd_shadow *shadow, const struct auxlcd_frame *frame);
int auxlcd_shadow_update(struct auxlcd_shadow *shadow, const struct auxlcd_frame *frame);
int auxlcd_shadow_power_down(struct auxlcd_shadow *shadow);

/* queue.c, for shadow.c and the families: a sequence of ops, with one result at its end */
void auxlcd_shadow_send_to(struct auxlcd_shadow *shadow, unsigned int enables, u16 op);
void auxlcd_shadow_send(struct auxlcd_shadow *shadow, u16 op);
void auxlcd_shadow_delay(struct auxlcd_shadow *shadow, unsigned int us);
void auxlcd_shadow_send_wait(struct auxlcd_shadow *shadow, u16 op, unsigned int us);
void auxlcd_shadow_reset_lines(struct auxlcd_shadow *shadow);
void auxlcd_shadow_forget_address(struct auxlcd_shadow *shadow);
int auxlcd_shadow_finish(struct auxlcd_shadow *shadow);

#endif /* AUXLCD_SHADOW_H */

/* SPDX-License-Identifier: GPL-2.0 */
/*
 * What the controller holds, and the instructions that make it hold a frame.
 * All these functions may sleep.
 */

#ifndef AUXLCD_GLASS_H
#define AUXLCD_GLASS_H

#include <linux/types.h>

#include "auxlcd.h"
#include "screen/frame.h"
#include "screen/panel.h"

/**
 * struct auxlcd_glass - the record of one module
 * @panel: what it is. This is the worker's copy, which changes only between passes.
 * @bus: the way to it
 * @ram: the code at each address of each controller
 * @shapes: the glyph slots
 * @loaded: a bit for each slot that is known to hold its shape in @shapes
 * @drawn: a bit for each slot that holds a shape from a font
 * @function: the last function set
 * @control: each controller's last display control
 * @address: each controller's address counter, or -1 if that is not in the text
 * @ring: how many cells the display shift turns round, or 0 if it is not used
 * @shift: how far it has turned them to the left
 * @contrast: the contrast that the family sent last
 * @icons: likewise its icons
 * @rom: likewise its choice of ROM, or NULL if that must be sent again
 * @ops: instructions that have not gone to the bus yet
 * @count: how many
 * @error: the first failure of this run, after which nothing more is sent
 * @failed: a run has failed since the last start or periodic repair
 */
struct auxlcd_glass {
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
 * glass.c, for the worker. These return 0 or the first error of the bus. After an
 * error the record is in doubt, until auxlcd_glass_start() or _restore() succeeds.
 */
int auxlcd_glass_start(struct auxlcd_glass *glass, const struct auxlcd_frame *frame,
		       bool replugged);
int auxlcd_glass_energize(struct auxlcd_glass *glass);
int auxlcd_glass_restore(struct auxlcd_glass *glass, const struct auxlcd_frame *frame);
int auxlcd_glass_refresh(struct auxlcd_glass *glass, const struct auxlcd_frame *frame);
int auxlcd_glass_update(struct auxlcd_glass *glass, const struct auxlcd_frame *frame);
int auxlcd_glass_power_down(struct auxlcd_glass *glass);

/* queue.c, for glass.c and the families: a run of ops, with one result at its end */
void auxlcd_glass_send_to(struct auxlcd_glass *glass, unsigned int enables, u16 op);
void auxlcd_glass_send(struct auxlcd_glass *glass, u16 op);
void auxlcd_glass_rest(struct auxlcd_glass *glass, unsigned int us);
void auxlcd_glass_step(struct auxlcd_glass *glass, u16 op, unsigned int us);
void auxlcd_glass_reach(struct auxlcd_glass *glass);
void auxlcd_glass_lose_address(struct auxlcd_glass *glass);
int auxlcd_glass_finish(struct auxlcd_glass *glass);

#endif /* AUXLCD_GLASS_H */

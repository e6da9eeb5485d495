/* SPDX-License-Identifier: GPL-2.0 */
/*
 * A family is the code for some related controllers, in one file of this folder. All of
 * them descend from the HD44780, so shadow.c sends text, glyphs and the cursor to each in
 * the same way. A family supplies what differs.
 */

#ifndef AUXLCD_FAMILY_H
#define AUXLCD_FAMILY_H

#include <linux/build_bug.h>
#include <linux/stddef.h>
#include <linux/types.h>

#include "chip.h"
#include "screen/panel.h"

struct auxlcd_frame;
struct auxlcd_shadow;
struct device;

/**
 * struct auxlcd_family - how a controller differs; all but three calls are optional
 * @configure: Read the family's own properties into the panel, and work out the settings
 *	that depend on the supply. Returns 0, or a negative errno with the reason logged.
 * @choose_ram: Change the line mode that geometry.c proposes for a screen of this size.
 * @refuse_rom: Say why a character ROM cannot be used, or return NULL.
 * @function: Required. The function set that a frame needs.
 * @start: Required. From power-on or any other state, to a cleared controller whose
 *	display is off and whose address counts up.
 * @repair: Required. From any state, to one whose address counts up and whose
 *	display is not shifted. A healthy controller must not show it, unless
 *	@repair_blanks is set.
 * @energize: Start the LCD voltage, @settle_ms before each periodic repair.
 * @update: Send the frame's contrast, icons and choice of ROM where they differ from the
 *          shadow. With @all, also send every setting that does not disturb the picture.
 * @seek_glyph: Send what must come before Set CGRAM Address.
 * @power_down: Stop the LCD voltage of a display that is off already.
 * @power_on_ms: how long its self-reset takes, if more than the usual 45 ms
 * @settle_ms: from starting the LCD voltage until the display may go on
 * @tall: its large font
 * @has_icons: it has RAM for icon segments
 * @shifts: its display shift works as the HD44780's does, and a repair can reset it unseen
 * @repair_blanks: @repair turns the display off, so the periodic repair leaves it out
 *
 * The calls that take a shadow send with the functions of shadow.h, which keep the
 * first error for their caller.
 */
struct auxlcd_family {
	int (*configure)(struct auxlcd_panel *panel, struct device *dev);
	void (*choose_ram)(const struct auxlcd_panel *panel, struct auxlcd_ram *ram);
	const char *(*refuse_rom)(const struct auxlcd_panel *panel, const char *name);

	u8 (*function)(const struct auxlcd_panel *panel, const struct auxlcd_frame *frame);
	void (*start)(struct auxlcd_shadow *shadow);
	void (*repair)(struct auxlcd_shadow *shadow);
	void (*energize)(struct auxlcd_shadow *shadow);
	void (*update)(struct auxlcd_shadow *shadow, const struct auxlcd_frame *frame, bool all);
	void (*seek_glyph)(struct auxlcd_shadow *shadow, unsigned int address);
	void (*power_down)(struct auxlcd_shadow *shadow);

	unsigned int power_on_ms;
	unsigned int settle_ms;
	enum auxlcd_tall tall;
	bool has_icons;
	bool shifts;
	bool repair_blanks;
};

/* Declare the HD44780's family, and each that the catalog names for a type of chip. */
extern const struct auxlcd_family
#define AUXLCD_CHIP(type, family, ...) auxlcd_family_##family,
#include "catalog.h"
	auxlcd_family_hd44780;

/* The family's private settings, which are a structure that it keeps in the panel */
#define auxlcd_panel_priv(panel, type)							\
({											\
	BUILD_BUG_ON(sizeof(type) > sizeof_field(struct auxlcd_panel, priv));		\
	(type *)(panel)->priv;								\
})

/* Return the supply that was stated, or else the one that the catalog assumes. */
static inline u32 auxlcd_supply_mv(const struct auxlcd_panel *panel)
{
	return panel->vdd_mv ?: panel->chip->facts.assumed_mv;
}

int auxlcd_catalog_check(const struct auxlcd_panel *panel, struct device *dev);

/* hd44780.c: the steps from which other families build their sequences */
u8 auxlcd_hd44780_function(const struct auxlcd_panel *panel, const struct auxlcd_frame *frame);
void auxlcd_hd44780_begin(struct auxlcd_shadow *shadow);
void auxlcd_hd44780_clear(struct auxlcd_shadow *shadow);
void auxlcd_hd44780_start(struct auxlcd_shadow *shadow);
void auxlcd_hd44780_realign(struct auxlcd_shadow *shadow);
void auxlcd_hd44780_home(struct auxlcd_shadow *shadow);
void auxlcd_hd44780_repair(struct auxlcd_shadow *shadow);

#endif /* AUXLCD_FAMILY_H */

/* SPDX-License-Identifier: GPL-2.0 */
/* A display and its wiring, and the forms in which a boot loader takes it. */
#ifndef OVERLAY_H
#define OVERLAY_H

#include "boot/boot.h"
#include "cmd/cmd.h"

/* options.c */

/* Those that have a short form go by their letter. */
enum {
	OPT_ADDRESS = 'a', OPT_BUS = 'b', OPT_LABEL = 'l', OPT_MESSAGE = 'm', OPT_SIZE = 's',
	OPT_YES = 'y',
	OPT_CONTRAST = UCHAR_MAX + 1, OPT_CS, OPT_DATA, OPT_ENABLE, OPT_ENABLE_PULSE,
	OPT_EXPANDER_PINS, OPT_FAREWELL, OPT_IGNORE_NAK, OPT_INDEX, OPT_INSTALL, OPT_BACKLIGHT,
	OPT_BACKLIGHT_LOW, OPT_PINCTRL, OPT_PROPERTY, OPT_RESET, OPT_ROM, OPT_ROOT,
	OPT_ROW_ADDRESSES, OPT_RS, OPT_RW, OPT_SPEED, OPT_SPLIT_ROW, OPT_SUPPLY,
	OPT_COUNT
};

struct options {
	const char *value[OPT_COUNT];	/* NULL if not given, and "" for a flag */
	const char *properties[MAX_PROPERTIES];
	int property_count;
};

/* Fills @options from the command line, and sets board_root. */
void options_parse(struct options *options, int argc, char **argv);
/* The chip of that name, on the bus that the options speak of. NULL for "i2c". */
const struct chip *options_chip(const struct options *options, const char *name);
/* "i2c" or "spi" */
const char *options_bus_kind(const struct chip *chip);
/* Reads one of the options that take pins, and adds them to @overlay. Returns what is wrong. */
const char *options_pins(struct overlay *overlay, int option, const char *text);
/* Microvolts, or 0 if that is too little for the chip, or too much for any. */
int options_supply(const struct chip *chip, const char *text);
/* Refuses options from which no overlay can be made. */
void options_resolve(const struct options *options, const struct chip *chip,
		     struct overlay *overlay);

/*
 * A check returns its objections as whole lines, or "" if it has none. An overlay with an
 * objection is printed with a warning, but never installed.
 */

/* board.c */

const char *board_check(const struct overlay *overlay);
/* The part of that which finds the numbers of a Pi's header pins */
const char *board_check_header(const struct wires *wires);
/* Whether the tree itself gives a group's pins their function, with no device */
bool board_presets_group(const char *group);
/* For people: the groups that the bus could take, and where the lines are on a Pi's header */
const char *board_free_groups(const struct overlay *overlay);
const char *board_header_pins(const struct wires *wires);
/* False if this board's pin groups have a form that lcdctl cannot read */
bool board_groups_are_known(void);
/* What the overlay takes, a line each: its name, a tab, and the bus if a bus takes it */
const char *board_claims(const struct overlay *overlay);

/* pending.c */

const char *pending_check(const struct overlay *overlay, const struct boot_plan *plan);
/* Call this when the overlay has been installed. */
void pending_record(const struct overlay *overlay);

/* driver.c */

const char *driver_check(const struct overlay *overlay);
bool driver_has_property(const struct overlay *overlay, const char *name);

/* overlay.c, for lcdctl setup */

enum board_outcome { BOARD_UNCHANGED, BOARD_EDITED };

/*
 * Both print the overlay and its place on this board. With @may_ask they ask what they
 * need to know, and then whether to edit the boot files. @bus may be NULL.
 */
enum board_outcome overlay_offer_i2c(const char *bus, bool may_ask);
enum board_outcome overlay_offer_display(const struct chip *chip, int columns, int rows,
					 bool may_ask);
/* The objections to switching on the I2C bus of a Pi's header; "" on any other board */
const char *overlay_check_pi_i2c(void);

#endif

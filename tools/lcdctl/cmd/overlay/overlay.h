/* SPDX-License-Identifier: GPL-2.0 */
/* The parts of lcdctl overlay, and what lcdctl setup uses of them. */
#ifndef OVERLAY_H
#define OVERLAY_H

#include "boot/boot.h"
#include "cmd/cmd.h"

/* options.c */

/* An option that has a short form has that letter as its value. */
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
/* The chip of that name, on the bus that the options imply. NULL for the name "i2c". */
const struct chip *options_chip(const struct options *options, const char *name);
/* "i2c" or "spi" */
const char *options_bus_kind(const struct chip *chip);
/* Parses an option that takes pins, and adds them to @overlay. Returns an error or NULL. */
const char *options_pins(struct overlay *overlay, int option, const char *text);
/*
 * Parses volts into microvolts. Returns 0 if they are too low for @chip or too high for any
 * chip.
 */
int options_supply(const struct chip *chip, const char *text);
/* Fills @overlay from the options. Options that are wrong or do not fit end the program. */
void options_resolve(const struct options *options, const struct chip *chip,
		     struct overlay *overlay);

/*
 * A check returns its objections as whole lines, or "" if it has none. An overlay with an
 * objection is printed with a warning, but never installed.
 */

/* board.c */

const char *board_check(const struct overlay *overlay);
/* The part of board_check() that notices a Pi's header pin numbers given as GPIO numbers */
const char *board_check_header(const struct wires *wires);
/* Whether the tree itself gives a group's pins their function, with no device */
bool board_presets_group(const char *group);
/* Text for messages: the pin groups that the bus could use, and the header pins of the wires */
const char *board_free_groups(const struct overlay *overlay);
const char *board_header_pins(const struct wires *wires);
/* False if this board's pin groups have a form that lcdctl cannot read */
bool board_groups_are_known(void);
/* What the overlay uses, one item a line: its name, a tab, and the bus if the bus uses it */
const char *board_claims(const struct overlay *overlay);

/* pending.c */

const char *pending_check(const struct overlay *overlay, const struct boot_plan *plan);
/* Call this when the overlay has been installed. */
void pending_record(const struct overlay *overlay);

/* driver.c */

const char *driver_check(const struct overlay *overlay);
/* Whether the catalog lists that property as one that takes no value */
bool driver_is_flag(const char *name);
bool driver_has_property(const struct overlay *overlay, const char *name);

/* overlay.c, for lcdctl setup */

enum board_outcome { BOARD_UNCHANGED, BOARD_EDITED };

/*
 * Both print the overlay and the steps that install it. With @may_ask they ask for missing
 * details, and then offer to edit the boot files. @bus may be NULL.
 */
enum board_outcome overlay_offer_i2c(const char *bus, bool may_ask);
enum board_outcome overlay_offer_display(const struct chip *chip, int columns, int rows,
					 bool may_ask);
/* The objections to switching on the I2C bus of a Pi's header; "" on any other board */
const char *overlay_check_pi_i2c(void);

#endif

/* SPDX-License-Identifier: GPL-2.0 */
/* The options of lcdctl overlay, as the user gave them. */
#ifndef OVERLAY_OPTIONS_H
#define OVERLAY_OPTIONS_H

#include <limits.h>

#include "cmd/overlay/overlay.h"

/* Those that have a short form go by their letter. */
enum {
	OPT_ADDRESS = 'a', OPT_BUS = 'b', OPT_LABEL = 'l', OPT_MESSAGE = 'm', OPT_SIZE = 's',
	OPT_YES = 'y',
	OPT_CONTRAST = UCHAR_MAX + 1, OPT_CS, OPT_DATA, OPT_ENABLE, OPT_ENABLE_PULSE,
	OPT_EXPANDER_PINS, OPT_FAREWELL, OPT_IGNORE_NAK, OPT_INDEX, OPT_INSTALL, OPT_LIGHT,
	OPT_LIGHT_ACTIVE_LOW, OPT_PINCTRL, OPT_PROPERTY, OPT_RESET, OPT_ROM, OPT_ROOT,
	OPT_ROW_ADDRESSES, OPT_RS, OPT_RW, OPT_SPEED, OPT_SPLIT_ROW, OPT_SUPPLY,
	OPT_COUNT
};

struct options {
	const char *value[OPT_COUNT];	/* NULL if not given, and "" for a flag */
	const char *properties[MAX_PROPERTIES];
	int property_count;
};

extern const struct option options_known[];

/* The chip of that name, on the bus that the options speak of. NULL for "i2c". */
const struct chip *options_chip(const struct options *options, const char *name);
/* "i2c" or "spi" */
const char *options_bus_kind(const struct chip *chip);
/* Reads one of the options that take pins, and adds them to @overlay. Returns what is wrong. */
const char *options_pins(struct overlay *overlay, int option, const char *text);
/* Microvolts, or 0 if that is too little for the chip, or too much for any. */
int options_supply(const struct chip *chip, const char *text);
/* Refuses options from which no overlay can be made. */
void options_settle(const struct options *options, const struct chip *chip,
		    struct overlay *overlay);

#endif

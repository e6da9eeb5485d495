/* SPDX-License-Identifier: GPL-2.0 */
/* A display and its wiring, and the forms in which a boot loader takes it. */
#ifndef OVERLAY_H
#define OVERLAY_H

#include "lcd/lcd.h"
#include "dt/wiring.h"

#define MAX_PROPERTIES	16
#define MAX_PIN_GROUPS	8
#define MAX_WIRES	(PORT_BITS + 6)
/* The width of a PCF2116's or a US2066's RAM in four-line mode */
#define FOUR_LINE_COLUMNS	20

/* A property that has no option of its own */
struct property {
	const char *name;
	int value;		/* -1 for a flag */
};

/* GPIO lines, each with the option that named it */
struct wires {
	int count;
	struct wire {
		const char *option;
		struct pin pin;
	} wire[MAX_WIRES];
};

struct overlay {
	const struct chip *chip;	/* NULL if the overlay only turns an I2C bus on */
	int columns;
	int rows;
	bool split_row;
	int row_addresses[2 * MAX_ROWS];
	int row_address_count;
	const char *rom;
	const char *label;
	const char *message;
	const char *farewell;
	int index;		/* -1 if not given */
	int contrast;		/* likewise */
	int microvolts;
	struct property properties[MAX_PROPERTIES];
	int property_count;

	struct place bus;	/* it has no name on GPIO lines */
	struct place groups[MAX_PIN_GROUPS];	/* they replace the bus's own pins */
	int group_count;
	int address;		/* on SPI, the chip select */
	int hz;
	bool ignore_nak;
	const char *expander_pins;	/* eight digits */

	struct pins data, rs, enable, rw, light, reset;
	struct wires wires;	/* all of those */
	bool light_active_low;
	int pulse_ns;
};

/* dts.c */

struct sources {
	const char *display;
	const char *labels;	/* an overlay that must be applied before that one, or NULL */
	bool by_number;		/* for want of labels, it holds phandles of the running tree */
};

/* Tells this overlay's file and nodes from those of a second display. */
const char *dts_suffix(const struct overlay *overlay);
/* @in_two allows a second overlay. */
struct sources dts_sources(const struct overlay *overlay, bool in_two);

/* dtoverlay.c */

/* The name of the chip's own overlay for a Raspberry Pi */
const char *dtoverlay_name(const struct chip *chip);
/* The lines for config.txt, or NULL if that overlay, which is @blob, cannot say it all. */
const char *dtoverlay_lines(const struct overlay *overlay, const char *blob, size_t size);
/* The same, for an overlay that has no chip. */
const char *dtoverlay_i2c_lines(const struct overlay *overlay);

/*
 * A check returns its objections as whole lines, or "" if it has none. An overlay with an
 * objection is printed with a warning, but never installed.
 */

/* overlay-board.c */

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

/* overlay-pending.c */

struct boot_plan;

const char *pending_check(const struct overlay *overlay, const struct boot_plan *plan);
/* Call this when the overlay has been installed. */
void pending_record(const struct overlay *overlay);

/* overlay-driver.c */

const char *driver_check(const struct overlay *overlay);
bool driver_has_property(const struct overlay *overlay, const char *name);

/* overlay.c, for lcdctl setup */

enum board_outcome { BOARD_TOLD, BOARD_EDITED };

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

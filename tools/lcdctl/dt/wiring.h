/* SPDX-License-Identifier: GPL-2.0 */
/*
 * From the names that people give buses and pins to nodes of the device tree. A label or a
 * path that the running tree lacks is taken on trust, since the overlay may be for another
 * board. A function that returns a string returns NULL if all is well, and otherwise what
 * is wrong, so that a question can be asked again.
 */
#ifndef WIRING_H
#define WIRING_H

#include "util/util.h"

#define PORT_BITS	8
#define BANK_LINES	32
#define MAX_GPIO_LINE	1023

/* A node that an overlay refers to. It has a label, a path, or both. */
struct place {
	const char *label;
	const char *path;
	const char *name;	/* a short one, for people and for the names of files */
	bool missing;		/* the running tree does not have it */
};

struct pin {
	struct place controller;
	int bank;		/* -1 unless the controller has a cell for it */
	int line;
};

struct pins {
	int count;
	struct pin pin[PORT_BITS];
};

/* @kind is "i2c" or "spi". */
const char *wiring_bus(struct place *bus, const char *kind, const char *text);
/* Whether the running tree has it, as a bus of that kind */
const char *wiring_check_bus(const struct place *bus, const char *kind);
/* The buses of that kind, ending with one that has no path. */
struct place *wiring_buses(const char *kind);
/* Those, a line each, as the end of a message. */
const char *wiring_bus_list(const char *kind);
/* A group of pins in a pin controller, or any other node. */
const char *wiring_node(struct place *node, const char *option, const char *text);
/* @option takes either @few pins or @many, with commas. */
const char *wiring_pins(struct pins *pins, const char *option, const char *text, int few, int many);
/* Whether the running tree has its controller */
const char *wiring_check_pin(const struct pin *pin, const char *option);
/* How a pin is written on this board. */
const char *wiring_pin_help(void);
/* Its controller and its cells, as in "gpio1 28". Equal pins have equal names. */
const char *wiring_pin_name(const struct pin *pin);

bool wiring_is_controller(const char *node);
bool wiring_is_allwinner(const char *node);
/* The letter of an Allwinner controller's first bank: A or L */
char wiring_first_bank(const char *node);
/* The node of a Rockchip bank, and that of the controller of a Pi's header, or NULL */
const char *wiring_rockchip(int number);
const char *wiring_pi(void);

/* Whether all of @text matches the regular expression. @groups gets what is in parentheses. */
bool has_form(const char *text, const char *form, char **groups);

#endif

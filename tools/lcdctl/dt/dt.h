/* SPDX-License-Identifier: GPL-2.0 */
/* The device tree: reading the running one, and writing the source of an overlay. */
#ifndef DT_H
#define DT_H

#include "lcd/lcd.h"

/*
 * tree.c: the only reader of the running device tree. A node is identified by its path,
 * which is "" for the root. A function that looks for a node returns NULL if there is none.
 */

/* The value of --root, or "". It is put before the path of each of the board's files. */
extern const char *board_root;

/* Returns @path with board_root before it. */
char *board_file(const char *path);

bool tree_present(void);
bool tree_is_pi(void);
/* Every node but the root, ending with NULL. */
const char **tree_nodes(void);
/* The paths of a node's children, ending with NULL. */
const char **tree_children(const char *node);
const char *tree_parent(const char *node);
bool tree_is_child(const char *node, const char *parent);

struct tree_cells {
	size_t count;
	unsigned int *cell;
};

/* The names of a node's properties, ending with NULL. */
const char **tree_properties(const char *node);
/* NULL if the node lacks that property. @size may be NULL. */
const char *tree_property(const char *node, const char *name, size_t *size);
/* A property that is absent has no cells. */
struct tree_cells tree_cells(const char *node, const char *name);
/* The property's first cell, or -1. */
long tree_cell(const char *node, const char *name);
/* The index of the first string in the property that matches the glob @pattern, or -1. */
int tree_match(const char *node, const char *name, const char *pattern);
bool tree_enabled(const char *node);
/* Whether @node is below @top, and it and every node between the two are enabled. */
bool tree_enabled_below(const char *node, const char *top);

/* Finds a node by its path, its label or its alias, in that order. */
const char *tree_find(const char *name);
const char *tree_by_phandle(long phandle);
/* The node of the device whose folder in sysfs is @dir. */
const char *tree_of_device(const char *dir);
/* The node's best label or alias, or NULL. Short names that end in a number are preferred. */
const char *tree_label(const char *node);
const char *tree_alias(const char *node);
/* Whether @name is a label or an alias of @node. Letter case is ignored. */
bool tree_is_called(const char *node, const char *name);

/*
 * wiring.c: finds the nodes of the buses and pins that the user names. A label or a path that
 * the running tree lacks is accepted unchecked, since the overlay may be for another board.
 * The functions that parse or check return NULL on success, and otherwise an error message,
 * so that the caller can ask its question again.
 */

#define PORT_BITS	8
#define BANK_LINES	32
#define MAX_GPIO_LINE	1023

/* A node that an overlay refers to. It has a label, a path, or both. */
struct place {
	const char *label;
	const char *path;
	const char *name;	/* a short name, for messages and for the names of files */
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

/* Parses the value of --bus. @kind is "i2c" or "spi". */
const char *wiring_bus(struct place *bus, const char *kind, const char *text);
/* Checks that the running tree has @bus, and that it is a bus of that kind. */
const char *wiring_check_bus(const struct place *bus, const char *kind);
/* The buses of that kind, ending with one that has no path. */
struct place *wiring_buses(const char *kind);
/* The same buses, one on each line, as text to end a message with. */
const char *wiring_bus_list(const char *kind);
/* Parses the label or path of a node, such as a pin group. */
const char *wiring_node(struct place *node, const char *option, const char *text);
/* Parses a list of pins with commas, which must have exactly @few or @many of them. */
const char *wiring_pins(struct pins *pins, const char *option, const char *text, int few, int many);
/* Checks that the running tree has the pin's controller, and that the controller has the line. */
const char *wiring_check_pin(const struct pin *pin, const char *option);
/* A sentence that tells the user how to write a pin on this board. */
const char *wiring_pin_help(void);
/* The pin's controller and cells, as in "gpio1 28". Equal pins have equal names. */
const char *wiring_pin_name(const struct pin *pin);

bool wiring_is_controller(const char *node);
bool wiring_is_allwinner(const char *node);
/* The letter of an Allwinner controller's first bank: A or L */
char wiring_first_bank(const char *node);
/* The GPIO controller of a Rockchip bank, and that of a Pi's header. NULL if there is none. */
const char *wiring_rockchip(int number);
const char *wiring_pi(void);

/* Whether all of @text matches the regular expression. @groups gets what is in parentheses. */
bool matches_regex(const char *text, const char *form, char **groups);

/* pin-use.c: which device uses which pin, according to the running device tree. */

/* A pin is identified by its GPIO controller and line, even while it has another function. */
struct pin_use {
	const char *controller;
	unsigned int line;	/* on Allwinner, 32 * bank + the line in the bank */
	const char *user;	/* the node that uses it */
	bool by_group;		/* through a pin group, and not as a GPIO or an interrupt */
};

struct pin_uses {
	struct pin_use *use;
	int count;
};

/* Adds a group's pins. Only the groups of Allwinner, Broadcom and Rockchip can be read. */
void pin_uses_add_group(struct pin_uses *uses, const char *group, const char *user);
/* Adds a node's GPIO lines and interrupt lines, and with @groups the pins of its groups. */
void pin_uses_add_node(struct pin_uses *uses, const char *node, bool groups);
/* The pins that enabled devices and GPIO hogs use */
const struct pin_uses *pin_uses_running(void);
/* The pin's name on this board, such as GPIO4_D2, PH2 or GPIO 17 */
const char *pin_use_name(const struct pin_use *use);

/* dts.c: the description of a display, and the overlay source that is made from it. */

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
	int contrast;		/* -1 if not given */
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

	struct pins data, rs, enable, rw, backlight, reset;
	struct wires wires;	/* all the pins of the line above */
	bool backlight_active_low;
	int pulse_ns;
};

struct sources {
	const char *display;
	const char *labels;	/* an overlay that must be applied before that one, or NULL */
	bool by_number;		/* the tree has no labels, so the source has raw phandles */
};

/* A name part, such as i2c1-27, that keeps the files and nodes of two displays apart. */
const char *dts_suffix(const struct overlay *overlay);
/* @in_two allows a second overlay, which only adds labels to the tree. */
struct sources dts_sources(const struct overlay *overlay, bool in_two);

#endif

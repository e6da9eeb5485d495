/* SPDX-License-Identifier: GPL-2.0 */
/* The I2C buses of the running board: what is on them, and binding a display there. */
#ifndef I2C_H
#define I2C_H

#include "dt/dt.h"

#define I2C_DEVICES	"/sys/bus/i2c/devices"
#define I2C_ADDRESSES	0x80

/* bus.c */

struct bus {
	int number;
	const char *dir;	/* under /sys/devices */
	const char *name;	/* the adapter's name; safe to print */
	const char *place;	/* where it is connected; stays when its number changes */
	const char *portable;	/* a name that is also valid on other models of the board */
	struct bus *parent;	/* for a multiplexer's channel, the bus above it */
	struct bus *next;
};

/* All buses, in the order of their numbers. The list is cached until bus_refresh(). */
struct bus *bus_all(void);
void bus_refresh(void);

/* Finds a bus by number, place, device tree label or name. NULL if none or several match. */
struct bus *bus_find(const char *text);
/* Whether @text is a bus number, written as 1, i2c-1 or /dev/i2c-1. */
bool bus_is_number(const char *text, int *number);
/* The bus of an I2C device's folder, and its address. NULL for any other device. */
struct bus *bus_of_device(const char *dir, int *address);
/* The folder that a device at that address has, or would have. */
const char *bus_device_dir(const struct bus *bus, int address);
/* Whether the device tree has an enabled node at that address. */
bool bus_describes(const struct bus *bus, int address);
/* Whether the bus belongs to a monitor's connector. */
bool bus_is_video(const struct bus *bus);

/* scan.c */

enum scan_result {
	NOT_SCANNED,
	NO_ANSWER,
	ANSWERS,
	TAKEN,		/* the kernel has a device there, so it was not probed */
	UNKNOWN,	/* this adapter cannot probe that address safely */
};

struct scan {
	const struct bus *bus;
	const char *error;	/* why the bus could not be scanned, or NULL */
	enum scan_result at[I2C_ADDRESSES];
	struct scan *next;
};

/*
 * Looks for chips, and sends no data to any. @only_bus, @only_chip and @only_address
 * narrow the search unless they are zero.
 */
struct scan *scan_buses(const struct bus *only_bus, const struct chip *only_chip,
			int only_address);

/* Opens the bus's file in /dev, loading i2c-dev if need be. Returns -1 with errno set. */
int scan_open(const struct bus *bus);

/* identify.c */

enum identity {
	IDENTITY_UNKNOWN,	/* it does not answer, or cannot be checked */
	IDENTITY_EXPANDER,	/* it behaves like the expander of that backpack */
	IDENTITY_OTHER,
};

/* Whether the common graphic OLEDs (SSD1306, SH1106) use that address */
bool is_oled_address(int address);
/*
 * Checks that the device is the expander of @chip, if @chip is a backpack. Call this only for
 * a device that is about to be bound, since the check may change an expander's pins.
 * @confirmed means that the user has named the address.
 */
enum identity identify(const struct chip *chip, const struct bus *bus, int address,
		       bool confirmed);

/* bind.c */

/* The display at that address, or NULL. */
struct display *bind_find(const struct bus *bus, int address);
/* Parses a value of supply_mv: 0 for unknown, or a plausible supply for @chip. */
bool bind_parse_supply(const char *text, int *supply_mv);
/* Whether the driver starts the chip's voltage booster even when the supply is not known. */
bool bind_starts_booster(const struct chip *chip);
/*
 * Loads the driver and creates the I2C device. @supply_mv is 0 if unknown. On failure it
 * removes the device again, sets @cause and returns NULL.
 */
struct display *bind_display(const struct chip *chip, const struct bus *bus, int address,
			     int supply_mv, const char **cause);
/* The chip that a display was bound as at run time. NULL if the firmware describes it. */
const struct chip *bind_chip_of(const struct display *lcd);
/* Deletes the I2C device that bind_display() created. Returns 0 or an errno. */
int bind_undo(const struct bus *bus, int address);

#endif

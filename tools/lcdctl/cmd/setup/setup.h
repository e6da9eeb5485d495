/* SPDX-License-Identifier: GPL-2.0 */
/* The parts of lcdctl setup. */
#ifndef SETUP_H
#define SETUP_H

#include "cmd/overlay/overlay.h"

/* What is known of the display. A member is zero until an option or an answer sets it. */
struct setup {
	bool may_ask;
	bool yes;
	const struct chip *chip;
	const struct bus *bus;
	int address;
	const char *size;	/* in the form that the sysfs file "size" takes */
	const char *rom;
	int supply_mv;
};

/* find.c */

/* A device that may be a display, or a display that is bound already. */
struct candidate {
	const struct bus *bus;	/* NULL for a display on GPIO or SPI */
	int address;
	struct display *lcd;
};

struct survey {
	const struct scan *scans;
	struct candidate *candidates;
	int count;
};

/* Scans the buses and addresses that @setup allows, and adds the bound displays. */
struct survey setup_survey(const struct setup *setup);
void setup_print_survey(const struct survey *survey);
/* Describes a candidate for a message, as in "the device at 0x27 on i2c-1". */
const char *setup_describe(const struct candidate *candidate);
/* Prints, for each candidate, the commands that would bind it. */
void setup_print_commands(const struct setup *setup, const struct survey *survey);
/* With --yes and no --address, exits unless a backpack's expander passes identify(). */
void setup_check_guess(const struct setup *setup, const struct survey *survey);
/* Whether the scan could not probe @address. With 0, whether it missed any address. */
bool setup_was_unprobed(const struct survey *survey, int address);

/* questions.c */

/* Returns the candidate that the user chooses, or NULL. */
const struct candidate *setup_ask_candidate(const struct survey *survey);
/* Returns ON_ANY_I2C, ON_GPIO or ON_SPI. */
unsigned int setup_ask_wiring(void);
bool setup_ask_bus_is_on(void);
/* Asks for a chip on @buses. Unless @address is 0, only chips with that address are offered. */
const struct chip *setup_ask_chip(unsigned int buses, int address);
/* Asks for the bus and the address of a display that the scan could not probe. */
void setup_ask_place(struct setup *setup);
int setup_ask_supply(void);
const char *setup_ask_size(const struct chip *chip, const char *by_default);
/* Parses 20x4, 2004 or "16x1 split". Returns the size in the form of sysfs, or NULL. */
const char *setup_parse_size(const char *text, int *columns, int *rows);

/* restore.c: each of these takes effect if setup does not finish. */

/* Restores the display's settings and text. Call it before the other two. */
void setup_undo_settings(const struct display *lcd);
/* Binds the display again as the chip that it is now. */
void setup_undo_unbinding(const struct candidate *place);
/* A new size drops the device tree's row addresses, and only a new probe reads them again. */
void setup_undo_resizing(const struct display *lcd);

/* raspi-config.c */

/* Offers to switch on a Raspberry Pi's I2C bus. Returns whether the bus was switched on. */
bool setup_offer_pi_i2c(bool may_ask);

/* confirm.c */

/* Sets the size and returns the updated display, or NULL with @cause set. */
struct display *setup_resize(const struct display *lcd, const char *size, const char **cause);
/* Shows the pattern until the user agrees with size and ROM. Returns NULL if they give up. */
struct display *setup_confirm(const struct setup *setup, struct display *lcd);

#endif

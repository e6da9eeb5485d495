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
	const char *size;	/* as the file of that name takes it */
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

/* Looks wherever @setup allows. */
struct survey setup_survey(const struct setup *setup);
void setup_print_survey(const struct survey *survey);
/* "0x27 on i2c-1", or the name of a display. */
const char *setup_describe(const struct candidate *candidate);
/* Prints, for each candidate, the commands that would bind it. */
void setup_print_commands(const struct setup *setup, const struct survey *survey);
/* Stops unless the one device that --yes has found may be taken for the chip. */
void setup_check_guess(const struct setup *setup, const struct survey *survey);
/* Whether the survey could not look at that address, or at any if it is 0. */
bool setup_was_unprobed(const struct survey *survey, int address);

/* questions.c */

/* Returns the candidate that the user takes for the display, or NULL. */
const struct candidate *setup_ask_candidate(const struct survey *survey);
/* Returns ON_ANY_I2C, ON_GPIO or ON_SPI. */
unsigned int setup_ask_wiring(void);
bool setup_ask_bus_is_on(void);
/* Among those that can have @address, if that is not 0. */
const struct chip *setup_ask_chip(unsigned int buses, int address);
/* For a display that cannot be seen: sets the bus and the address. */
void setup_ask_place(struct setup *setup);
int setup_ask_supply(void);
const char *setup_ask_size(const struct chip *chip, const char *by_default);
/* Takes 20x4, 2004 and "16x1 split". Returns it as sysfs has it, or NULL. */
const char *setup_parse_size(const char *text, int *columns, int *rows);

/* restore.c: each of these takes effect if setup does not finish. */

/* Restores the display's settings and text. Call it before the other two. */
void setup_undo_settings(const struct display *lcd);
/* Binds the display again as the chip that it is now. */
void setup_undo_unbinding(const struct candidate *place);
/* A new size drops the device tree's row addresses, and only a new probe reads them again. */
void setup_undo_resizing(const struct display *lcd);

/* raspi-config.c */

/* Returns whether it has switched a Raspberry Pi's bus on. Elsewhere it says nothing. */
bool setup_offer_pi_i2c(bool may_ask);

/* confirm.c */

/* Returns the display as it is with that size, or NULL with @cause set. */
struct display *setup_resize(const struct display *lcd, const char *size, const char **cause);
/* Shows the pattern until the user agrees with size and ROM. Returns NULL if they give up. */
struct display *setup_confirm(const struct setup *setup, struct display *lcd);

#endif

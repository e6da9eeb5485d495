/* SPDX-License-Identifier: GPL-2.0 */
/* One pattern that shows the wiring, the size and the ROM. */
#ifndef PATTERN_H
#define PATTERN_H

#include "util/util.h"

/* The narrowest glass that it fits. */
#define PATTERN_COLUMNS	7

/* Turns the glass and the light on. The display's encoding must be "auto". */
void pattern_send(const struct display *lcd);
/* Prints what the glass should show, with @rom_sample in the cells that tell the ROM. */
void pattern_print(const struct display *lcd, const char *rom_sample);

#endif

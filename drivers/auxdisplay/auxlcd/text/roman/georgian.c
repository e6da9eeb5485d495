// SPDX-License-Identifier: GPL-2.0
/*
 * Georgian, in the national system of 2002. The apostrophes that mark ejectives
 * are left out, as they are on road signs.
 */

#include <linux/ctype.h>
#include <linux/types.h>

#include "roman.h"

#define GEORGIAN_SMALL		0x10d0
#define GEORGIAN_CAPITAL	0x1c90

static const char georgian_letters[][3] = {
	/* ა */ "a", "b", "g", "d", "e", "v", "z", "t", "i", "k", "l", "m", "n", "o", "p", "zh",
	/* რ */ "r", "s", "t", "u", "p", "k", "gh", "q", "sh", "ch", "ts", "dz", "ts", "ch", "kh",
	/* ჯ */ "j", "h", "e", "y", "w", "q", "o",
};

/* Georgian has capitals only for whole words, so both letters of a pair are capitals. */
static unsigned int georgian_read(struct auxlcd_word *word, struct auxlcd_cells *out)
{
	u16 ch = word->ahead[0];
	const char *letter;

	if (ch < GEORGIAN_CAPITAL) {
		auxlcd_roman_put(out, georgian_letters[ch - GEORGIAN_SMALL]);
		return 1;
	}

	for (letter = georgian_letters[ch - GEORGIAN_CAPITAL]; *letter; letter++)
		auxlcd_cells_add(out, toupper(*letter));
	return 1;
}

const struct auxlcd_script auxlcd_georgian = {
	.read = georgian_read,
};

// SPDX-License-Identifier: GPL-2.0
/*
 * Eastern Armenian, in the BGN/PCGN system of 1981, without the apostrophes that
 * mark aspirates.
 */

#include <linux/ctype.h>
#include <linux/types.h>

#include "roman.h"
#include "text/unicode.h"

#define ARMENIAN_CAPITAL	0x0531
#define ARMENIAN_SMALL		0x0561
#define ARMENIAN_ECH		0x0565	/* ե */
#define ARMENIAN_VO		0x0578	/* ո */
#define ARMENIAN_VEW		0x057e	/* վ */
#define ARMENIAN_YIWN		0x0582	/* ւ */
#define ARMENIAN_EW		0x0587	/* և */

static const char armenian_letters[][3] = {
	/* ա */ "a", "b", "g", "d", "e", "z", "e", "y", "t", "zh", "i", "l", "kh", "ts", "k",
	/* հ */ "h", "dz", "gh", "ch", "m", "y", "n", "sh", "o", "ch", "p", "j", "rr", "s", "v",
	/* տ */ "t", "r", "ts", "v", "p", "k", "o", "f", "ev",
};

static bool armenian_is_capital(u16 ch)
{
	return ch && ch < ARMENIAN_SMALL;
}

static u16 armenian_to_small(u16 ch)
{
	return armenian_is_capital(ch) ? ch - ARMENIAN_CAPITAL + ARMENIAN_SMALL : ch;
}

/* The Latin letters for @ch, which stands between @last and @next. All three are small. */
static const char *armenian_sound(u16 last, u16 ch, u16 next)
{
	bool glide = !last || auxlcd_index(L"աեէըիոօւ", last) >= 0;

	if (ch == ARMENIAN_ECH && glide)
		return "ye";
	if (ch == ARMENIAN_EW && glide)
		return "yev";
	if (ch == ARMENIAN_VO && next == ARMENIAN_YIWN)
		return "u";
	if (ch == ARMENIAN_VO && !last && next != ARMENIAN_VEW)
		return "vo";
	return armenian_letters[ch - ARMENIAN_SMALL];
}

static unsigned int armenian_read(struct auxlcd_word *word, struct auxlcd_cells *out)
{
	u16 ch = armenian_to_small(word->ahead[0]);
	u16 next = armenian_to_small(word->ahead[1]);
	const char *letter = armenian_sound(armenian_to_small(word->last), ch, next);
	bool capital = armenian_is_capital(word->ahead[0]);

	/* A capital becomes "Sh" at the start of a name, but "SH" among other capitals. */
	for (; *letter; letter++) {
		auxlcd_cells_add(out, capital ? toupper(*letter) : *letter);
		if (!armenian_is_capital(word->last) && !armenian_is_capital(word->ahead[1]))
			capital = false;
	}
	return ch == ARMENIAN_VO && next == ARMENIAN_YIWN ? 2 : 1;
}

const struct auxlcd_script auxlcd_armenian = {
	.read = armenian_read,
};

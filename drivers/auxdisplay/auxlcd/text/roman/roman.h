/* SPDX-License-Identifier: GPL-2.0 */
/* Romanisation: Latin letters for the scripts that 5x8 dots cannot draw. */
#ifndef _AUXLCD_ROMAN_H
#define _AUXLCD_ROMAN_H

#include <linux/types.h>

#include "text/text.h"
#include "text/unicode.h"

/* The most letters that one character stands for. */
#define AUXLCD_ROMAN_SPLIT_MAX	4

/**
 * struct auxlcd_script - how one script is romanised
 * @split: optional. Set @letters to the letters that the character @ch stands for,
 *	and return their number. So @read sees one spelling of what Unicode can
 *	spell in several ways.
 * @read: add the cells for the first letters of @word->ahead to @out, and return
 *	how many letters that took, which is at least one. A zero in @word->ahead is
 *	the end of the word, unless it comes after all %AUXLCD_WORD_AHEAD letters.
 */
struct auxlcd_script {
	unsigned int (*split)(u16 ch, u16 *letters);
	unsigned int (*read)(struct auxlcd_word *word, struct auxlcd_cells *out);
};

/* Add a cell to @out for each of the ASCII @letters. */
static inline void auxlcd_roman_put(struct auxlcd_cells *out, const char *letters)
{
	while (*letters)
		auxlcd_cells_add(out, *letters++);
}

extern const struct auxlcd_script auxlcd_arabic;
extern const struct auxlcd_script auxlcd_armenian;
extern const struct auxlcd_script auxlcd_georgian;
extern const struct auxlcd_script auxlcd_hangul;
extern const struct auxlcd_script auxlcd_hebrew;
extern const struct auxlcd_script auxlcd_indic;
extern const struct auxlcd_script auxlcd_thai;

#ifdef CONFIG_AUXLCD_ROMANIZE
bool auxlcd_roman_add(struct auxlcd_word *word, u32 ch, struct auxlcd_cells *out);
void auxlcd_roman_end(struct auxlcd_word *word, struct auxlcd_cells *out);
#else
static inline bool auxlcd_roman_add(struct auxlcd_word *word, u32 ch, struct auxlcd_cells *out)
{
	return false;
}

static inline void auxlcd_roman_end(struct auxlcd_word *word, struct auxlcd_cells *out) { }
#endif

#endif /* _AUXLCD_ROMAN_H */

// SPDX-License-Identifier: GPL-2.0
/*
 * Two texts are compared by the pairs of neighbouring cells that they contain, at any
 * position. So a part that only moves along the row does not count as a change.
 */

#include <linux/array_size.h>
#include <linux/types.h>

#include "summary.h"
#include "unicode.h"

/* Two texts are mostly the same if at most one pair differs for this many cells. */
#define CELLS_PER_DIFFERENCE	10
/* One changed cell takes two pairs away and adds two. That is always allowed. */
#define LEAST_DIFFERENCES	4

/* An odd number near 2^32 divided by the golden ratio, which spreads a value over all bits */
#define HASH_FACTOR		0x9e3779b1

/*
 * Add a cell to the end of a text. All numbers count as the same, and so do all runs of
 * blanks and colons, so that a time can tick and blink, and a value can grow.
 */
void auxlcd_summary_add(struct auxlcd_summary *text, u32 cell)
{
	u32 kind = auxlcd_is_digit(cell) ? '0' : cell == ':' ? ' ' : cell;
	u32 pair = (text->last * HASH_FACTOR ^ kind) * HASH_FACTOR;

	if (kind != text->last || (kind != '0' && kind != ' '))
		text->pairs[pair >> (32 - AUXLCD_SUMMARY_BITS)]++;
	text->hash = text->hash * HASH_FACTOR ^ cell;
	text->last = kind;
	text->length++;
}

/* Whether @text is mostly the same as @other. An empty text is like no other. */
bool auxlcd_summary_is_mostly(const struct auxlcd_summary *text,
			      const struct auxlcd_summary *other)
{
	unsigned int i, differences = 0;

	if (!text->length || !other->length)
		return false;

	for (i = 0; i < ARRAY_SIZE(text->pairs); i++) {
		u8 ours = text->pairs[i], theirs = other->pairs[i];

		differences += ours > theirs ? ours - theirs : theirs - ours;
	}

	return differences <= LEAST_DIFFERENCES ||
	       differences <= text->length / CELLS_PER_DIFFERENCE;
}

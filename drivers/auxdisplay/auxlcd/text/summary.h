/* SPDX-License-Identifier: GPL-2.0 */
/*
 * A summary tells a scrolling text that has changed a little from a new text, without a
 * copy of the old one. The driver's marquee and lcdctl's both use this.
 */

#ifndef AUXLCD_SUMMARY_H
#define AUXLCD_SUMMARY_H

#include <linux/types.h>

#define AUXLCD_SUMMARY_BITS	6

/**
 * struct auxlcd_summary - enough of a text to recognise it; all zero for an empty one
 * @length: how many cells it has
 * @hash: a hash of its cells, which shows whether it has changed at all
 * @last: its last cell, as it counts in @pairs
 * @pairs: counts its pairs of neighbouring cells by their hash, to show how much it has changed
 */
struct auxlcd_summary {
	u32 length;
	u32 hash;
	u32 last;
	u8 pairs[1 << AUXLCD_SUMMARY_BITS];
};

void auxlcd_summary_add(struct auxlcd_summary *text, u32 cell);
bool auxlcd_summary_is_mostly(const struct auxlcd_summary *text,
			      const struct auxlcd_summary *other);

#endif /* AUXLCD_SUMMARY_H */

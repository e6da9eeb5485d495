/* SPDX-License-Identifier: GPL-2.0 */
/*
 * The scrolling of rows that are longer than the screen. These functions use only memory.
 * The caller gives the time, in milliseconds.
 */

#ifndef AUXLCD_MARQUEE_H
#define AUXLCD_MARQUEE_H

#include <linux/limits.h>
#include <linux/types.h>

#include "panel.h"
#include "text/summary.h"

#define AUXLCD_MARQUEE_NEVER	S64_MAX

/**
 * struct auxlcd_title - a long text that is in a row, or was there a moment ago
 * @text: a summary of the text
 * @began: a time at which the text was at its start
 * @arrived: when it came into the row
 * @left: when another text took its place
 */
struct auxlcd_title {
	struct auxlcd_summary text;
	s64 began;
	s64 arrived;
	s64 left;
};

/**
 * struct auxlcd_marquee - the long rows of a screen
 * @step_ms: the time of one step
 * @offset: for each row, the cell that is at the left edge of the screen
 * @shown: for each row, its text, if that is too long for the screen
 * @former: for each row, an earlier text that may come back
 */
struct auxlcd_marquee {
	u32 step_ms;
	u16 offset[AUXLCD_MAX_ROWS];
	struct auxlcd_title shown[AUXLCD_MAX_ROWS];
	struct auxlcd_title former[AUXLCD_MAX_ROWS];
};

void auxlcd_marquee_restart(struct auxlcd_marquee *marquee, u32 step_ms);
bool auxlcd_marquee_notice(struct auxlcd_marquee *marquee, unsigned int y,
			   const struct auxlcd_summary *text, s64 now);
bool auxlcd_marquee_step(struct auxlcd_marquee *marquee, s64 now, s64 *next);
bool auxlcd_marquee_source(const struct auxlcd_marquee *marquee, unsigned int y, unsigned int *x);

#endif /* AUXLCD_MARQUEE_H */

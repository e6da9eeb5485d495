// SPDX-License-Identifier: GPL-2.0
/*
 * A long row waits at its start, and then scrolls to the left in a loop, with a gap between
 * its end and its start. Its position is computed from the time since it began. So no timer
 * has to run while the screen is off, and a slow bus only skips steps.
 */

#include <linux/math64.h>
#include <linux/minmax.h>
#include <linux/string.h>

#include "marquee.h"

#define GAP_CELLS	4
#define REST_STEPS	4	/* extra steps that a row waits at its start */
#define REMEMBER_MS	2000
#define PASSING_MS	200	/* a text that lasts less was only half drawn */

static u32 title_steps_in_round(const struct auxlcd_title *title)
{
	return REST_STEPS + title->text.length + GAP_CELLS;
}

/* Return when @title's current round began. Counted from there, a new length causes no jump. */
static s64 marquee_round_began(const struct auxlcd_marquee *marquee,
			       const struct auxlcd_title *title, s64 now)
{
	u32 into_round;

	div_u64_rem(now - title->began, title_steps_in_round(title) * marquee->step_ms,
		    &into_round);

	return now - into_round;
}

/* Forget all rows, so that each starts from its beginning when it is next seen. */
void auxlcd_marquee_restart(struct auxlcd_marquee *marquee, u32 step_ms)
{
	memset(marquee, 0, sizeof(*marquee));
	marquee->step_ms = step_ms;
}

/**
 * auxlcd_marquee_notice() - record the text of a row
 * @marquee: the long rows
 * @y: the row
 * @text: a summary of the row; all zero if the row fits the screen
 * @now: the time
 *
 * A text that stays mostly the same scrolls on, and any other starts at its beginning.
 *
 * A script that clears the screen and draws it again takes a title away for a moment,
 * and may put it back in pieces. So a title that returns soon goes on from where it
 * would have been, and the pieces that pass through meanwhile do not replace it.
 *
 * Return: whether the text has changed at all.
 */
bool auxlcd_marquee_notice(struct auxlcd_marquee *marquee, unsigned int y,
			   const struct auxlcd_summary *text, s64 now)
{
	struct auxlcd_title *shown = &marquee->shown[y], *former = &marquee->former[y];
	bool is_former, is_shown = auxlcd_summary_is_mostly(text, &shown->text);
	s64 began = now;

	if (text->length == shown->text.length && text->hash == shown->text.hash)
		return false;

	if (now - former->left > REMEMBER_MS)
		former->text.length = 0;

	/*
	 * A half-written row can resemble both the current text and the previous one. Treat
	 * it as the previous text if the current one has only just appeared.
	 */
	is_former = auxlcd_summary_is_mostly(text, &former->text) &&
		    (!is_shown || now - shown->arrived < PASSING_MS);
	if (is_former) {
		began = marquee_round_began(marquee, former, now);
		former->text.length = 0;
	} else if (is_shown) {
		began = marquee_round_began(marquee, shown, now);
	}

	if (!is_shown && shown->text.length &&
	    (!former->text.length || now - shown->arrived >= PASSING_MS)) {
		*former = *shown;
		former->left = now;
	}

	if (!is_shown) {
		shown->arrived = now;
		marquee->offset[y] = 0;
	}
	shown->text = *text;
	shown->began = began;

	return true;
}

/**
 * auxlcd_marquee_step() - move the long rows to where they should be by now
 * @marquee: the long rows
 * @now: the time
 * @next: set to when a row next moves, or to %AUXLCD_MARQUEE_NEVER
 *
 * Return: whether any has moved.
 */
bool auxlcd_marquee_step(struct auxlcd_marquee *marquee, s64 now, s64 *next)
{
	bool moved = false;
	unsigned int y;

	*next = AUXLCD_MARQUEE_NEVER;
	for (y = 0; y < AUXLCD_MAX_ROWS; y++) {
		const struct auxlcd_title *title = &marquee->shown[y];
		u32 place, offset;
		u64 steps;

		if (!title->text.length)
			continue;

		steps = div_u64(now - title->began, marquee->step_ms);
		div_u64_rem(steps, title_steps_in_round(title), &place);
		offset = place > REST_STEPS ? place - REST_STEPS : 0;
		moved |= marquee->offset[y] != offset;
		marquee->offset[y] = offset;

		steps += offset ? 1 : REST_STEPS + 1 - place;
		*next = min_t(s64, *next, title->began + steps * marquee->step_ms);
	}

	return moved;
}

/* Turn a column of the screen into a column of the row's text. Returns false in the gap. */
bool auxlcd_marquee_source(const struct auxlcd_marquee *marquee, unsigned int y, unsigned int *x)
{
	unsigned int length = marquee->shown[y].text.length;

	if (!length)
		return true;

	*x = (*x + marquee->offset[y]) % (length + GAP_CELLS);

	return *x < length;
}

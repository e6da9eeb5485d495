// SPDX-License-Identifier: GPL-2.0
/*
 * The backlight: a level, a switch, a flash, and two timeouts.
 */

#include <linux/array_size.h>
#include <linux/ktime.h>

#include "backlight.h"

/* Start the timeouts again. */
void auxlcd_backlight_wake(struct auxlcd_backlight *backlight)
{
	backlight->active = ktime_get();
}

/*
 * Switch the backlight on at its last level, or off. A flash runs to its end. A repeated
 * "off" does not restart the timeouts, because a script may send it with every frame.
 */
void auxlcd_backlight_switch(struct auxlcd_backlight *backlight, bool on)
{
	if (on || backlight->on)
		auxlcd_backlight_wake(backlight);
	backlight->on = on;
	backlight->commands++;
}

/* Set the brightness, and end any flash. */
void auxlcd_backlight_set(struct auxlcd_backlight *backlight, u32 level)
{
	if (level)
		backlight->level = level;
	backlight->flash_end = 0;
	auxlcd_backlight_switch(backlight, level);
}

void auxlcd_backlight_flash(struct auxlcd_backlight *backlight, unsigned int ms)
{
	auxlcd_backlight_wake(backlight);
	backlight->flash_end = ktime_add_ms(backlight->active, ms);
	backlight->commands++;
}

/* The brightness that users have asked for, before the timeouts */
u32 auxlcd_backlight_wanted(const struct auxlcd_backlight *backlight, ktime_t now)
{
	return backlight->on || ktime_before(now, backlight->flash_end) ? backlight->level : 0;
}

bool auxlcd_backlight_blanked(const struct auxlcd_backlight *backlight, ktime_t now)
{
	return now >= auxlcd_seconds_after(backlight->active, backlight->blank_seconds);
}

/* Return whether one of the two timeouts keeps the backlight off. */
bool auxlcd_backlight_timed_out(const struct auxlcd_backlight *backlight, ktime_t now)
{
	return auxlcd_backlight_blanked(backlight, now) ||
	       now >= auxlcd_seconds_after(backlight->active, backlight->backlight_seconds);
}

/* Return the first time after @after at which a flash or a timeout ends, or KTIME_MAX. */
ktime_t auxlcd_backlight_next_change(const struct auxlcd_backlight *backlight, ktime_t after)
{
	const ktime_t times[] = {
		backlight->flash_end,
		auxlcd_seconds_after(backlight->active, backlight->backlight_seconds),
		auxlcd_seconds_after(backlight->active, backlight->blank_seconds),
	};
	ktime_t next = KTIME_MAX;
	unsigned int i;

	for (i = 0; i < ARRAY_SIZE(times); i++) {
		if (ktime_after(times[i], after) && ktime_before(times[i], next))
			next = times[i];
	}

	return next;
}

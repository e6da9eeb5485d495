// SPDX-License-Identifier: GPL-2.0
/*
 * The light: a level, a switch, a flash, and two timeouts.
 */

#include <linux/array_size.h>
#include <linux/ktime.h>

#include "backlight.h"

/* Start the timeouts again. */
void auxlcd_light_wake(struct auxlcd_light *light)
{
	light->active = ktime_get();
}

/*
 * Switch it on at its last level, or off. A flash runs to its end. To be told "off"
 * again is no reason to wake, as a script may say so with every frame.
 */
void auxlcd_light_switch(struct auxlcd_light *light, bool on)
{
	if (on || light->on)
		auxlcd_light_wake(light);
	light->on = on;
	light->commands++;
}

/* Go to a brightness now, even in a flash. */
void auxlcd_light_set(struct auxlcd_light *light, u32 level)
{
	if (level)
		light->level = level;
	light->flash_end = 0;
	auxlcd_light_switch(light, level);
}

void auxlcd_light_flash(struct auxlcd_light *light, unsigned int ms)
{
	auxlcd_light_wake(light);
	light->flash_end = ktime_add_ms(light->active, ms);
	light->commands++;
}

/* The brightness that users have asked for, before the timeouts */
u32 auxlcd_light_wanted(const struct auxlcd_light *light, ktime_t now)
{
	return light->on || ktime_before(now, light->flash_end) ? light->level : 0;
}

bool auxlcd_light_blanked(const struct auxlcd_light *light, ktime_t now)
{
	return now >= auxlcd_seconds_after(light->active, light->blank_seconds);
}

/* Whether either timeout keeps the light off */
bool auxlcd_light_timed_out(const struct auxlcd_light *light, ktime_t now)
{
	return auxlcd_light_blanked(light, now) ||
	       now >= auxlcd_seconds_after(light->active, light->light_seconds);
}

/* The first time after @after at which any of those answers changes, or KTIME_MAX */
ktime_t auxlcd_light_next_change(const struct auxlcd_light *light, ktime_t after)
{
	const ktime_t times[] = {
		light->flash_end,
		auxlcd_seconds_after(light->active, light->light_seconds),
		auxlcd_seconds_after(light->active, light->blank_seconds),
	};
	ktime_t next = KTIME_MAX;
	unsigned int i;

	for (i = 0; i < ARRAY_SIZE(times); i++) {
		if (ktime_after(times[i], after) && ktime_before(times[i], next))
			next = times[i];
	}

	return next;
}

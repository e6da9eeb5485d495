/* SPDX-License-Identifier: GPL-2.0 */
/*
 * The one owner of the light. Escape sequences, sysfs, the LED class, the kernel's
 * charlcd core and the farewell tell it what they want, and the worker asks it what
 * that comes to at any moment. It keeps the time since anything last happened, and
 * so also knows when the glass is blanked.
 *
 * This works on memory and the clock alone. The caller holds the display's lock.
 */

#ifndef AUXLCD_LIGHT_H
#define AUXLCD_LIGHT_H

#include <linux/ktime.h>
#include <linux/types.h>

/* As long as the kernel's charlcd core flashes it */
#define AUXLCD_FLASH_MS	4000

/**
 * struct auxlcd_light - what is wanted of the light
 * @max: the highest brightness, or 0 if there is no light
 * @level: the brightness when it is on
 * @on: it is switched on
 * @flash_end: until then it is lit even if it is switched off
 * @commands: counts the commands, each of which must reach the hardware
 * @active: when the screen last changed, or the light was last asked for
 * @light_seconds: so long after @active the light goes off; 0 for never
 * @blank_seconds: and so long after it the glass too
 */
struct auxlcd_light {
	u32 max;
	u32 level;
	bool on;
	ktime_t flash_end;
	unsigned int commands;
	ktime_t active;
	u32 light_seconds;
	u32 blank_seconds;
};

/* The time so many seconds after @start, where 0 seconds is never */
static inline ktime_t auxlcd_seconds_after(ktime_t start, u32 seconds)
{
	return seconds ? ktime_add(start, ktime_set(seconds, 0)) : KTIME_MAX;
}

void auxlcd_light_wake(struct auxlcd_light *light);
void auxlcd_light_switch(struct auxlcd_light *light, bool on);
void auxlcd_light_set(struct auxlcd_light *light, u32 level);
void auxlcd_light_flash(struct auxlcd_light *light, unsigned int ms);

u32 auxlcd_light_wanted(const struct auxlcd_light *light, ktime_t now);
bool auxlcd_light_blanked(const struct auxlcd_light *light, ktime_t now);
bool auxlcd_light_timed_out(const struct auxlcd_light *light, ktime_t now);
ktime_t auxlcd_light_next_change(const struct auxlcd_light *light, ktime_t after);

#endif /* AUXLCD_LIGHT_H */

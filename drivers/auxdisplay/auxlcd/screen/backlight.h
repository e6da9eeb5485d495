/* SPDX-License-Identifier: GPL-2.0 */
/*
 * The one owner of the backlight. Escape sequences, sysfs, the LED class, the kernel's
 * charlcd core and the farewell tell it what they want, and the worker asks it what
 * that comes to at any moment. It keeps the time since anything last happened, and
 * so also knows when the screen is blanked.
 *
 * This works on memory and the clock alone. The caller holds the display's lock.
 */

#ifndef AUXLCD_BACKLIGHT_H
#define AUXLCD_BACKLIGHT_H

#include <linux/ktime.h>
#include <linux/types.h>

/* As long as the kernel's charlcd core flashes it */
#define AUXLCD_FLASH_MS	4000

/**
 * struct auxlcd_backlight - what is wanted of the backlight
 * @max: the highest brightness, or 0 if there is no backlight
 * @level: the brightness when it is on
 * @on: it is switched on
 * @flash_end: until then it is lit even if it is switched off
 * @commands: counts the commands, each of which must reach the hardware
 * @active: when the screen last changed, or the backlight was last asked for
 * @backlight_seconds: so long after @active the backlight goes off; 0 for never
 * @blank_seconds: and so long after it the screen too
 */
struct auxlcd_backlight {
	u32 max;
	u32 level;
	bool on;
	ktime_t flash_end;
	unsigned int commands;
	ktime_t active;
	u32 backlight_seconds;
	u32 blank_seconds;
};

/* The time so many seconds after @start, where 0 seconds is never */
static inline ktime_t auxlcd_seconds_after(ktime_t start, u32 seconds)
{
	return seconds ? ktime_add(start, ktime_set(seconds, 0)) : KTIME_MAX;
}

void auxlcd_backlight_wake(struct auxlcd_backlight *backlight);
void auxlcd_backlight_switch(struct auxlcd_backlight *backlight, bool on);
void auxlcd_backlight_set(struct auxlcd_backlight *backlight, u32 level);
void auxlcd_backlight_flash(struct auxlcd_backlight *backlight, unsigned int ms);

u32 auxlcd_backlight_wanted(const struct auxlcd_backlight *backlight, ktime_t now);
bool auxlcd_backlight_blanked(const struct auxlcd_backlight *backlight, ktime_t now);
bool auxlcd_backlight_timed_out(const struct auxlcd_backlight *backlight, ktime_t now);
ktime_t auxlcd_backlight_next_change(const struct auxlcd_backlight *backlight, ktime_t after);

#endif /* AUXLCD_BACKLIGHT_H */

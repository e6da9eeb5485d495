/* SPDX-License-Identifier: GPL-2.0 */
/*
 * The wanted state of the backlight. Escape sequences, sysfs, the LED class, the kernel's
 * charlcd core and the shutdown code all change it here, and the worker asks here for the
 * brightness at a given time. This also keeps the idle time, which blanks the screen.
 *
 * These functions use only memory and the clock. The caller holds the display's lock.
 */

#ifndef AUXLCD_BACKLIGHT_H
#define AUXLCD_BACKLIGHT_H

#include <linux/ktime.h>
#include <linux/types.h>

/* The length of a flash, which is the same as in the kernel's charlcd core */
#define AUXLCD_FLASH_MS	4000

/**
 * struct auxlcd_backlight - the wanted state of the backlight
 * @max: the highest brightness, or 0 if there is no backlight
 * @level: the brightness when it is on
 * @on: it is switched on
 * @flash_end: until this time the backlight is lit, even if @on is false
 * @commands: counts the commands, each of which must reach the hardware
 * @active: when the screen last changed, or the backlight was last asked for
 * @backlight_seconds: the idle time after which the backlight turns off; 0 for never
 * @blank_seconds: the idle time after which the screen turns off too; 0 for never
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

/* Return the time @seconds after @start, or KTIME_MAX if @seconds is 0. */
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

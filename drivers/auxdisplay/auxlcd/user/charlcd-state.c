// SPDX-License-Identifier: GPL-2.0
/*
 * The kernel's charlcd core remembers whether the backlight, the display, the cursor and
 * so on are switched on, and passes a command on only if it would change that. While
 * it flashes the backlight, it passes on none for the backlight. But sysfs, /dev/lcd0 and the
 * timeouts change all these too, and a command to /dev/lcd must act all the same.
 *
 * The core has no function that updates its flags, so this file writes them. They are in a
 * private structure, whose first members are repeated here and checked at each registration.
 * If the check fails, nothing is written, and the core may skip some commands.
 *
 * The lock of the core's display protects this file's state. The core itself takes no
 * lock for its flags, so each is written only when the display has changed.
 */

#include <linux/bits.h>
#include <linux/cleanup.h>
#include <linux/container_of.h>
#include <linux/jiffies.h>
#include <linux/ktime.h>
#include <linux/mutex.h>
#include <linux/string.h>
#include <linux/workqueue.h>

#include "charlcd.h"
#include "primary.h"
#include "screen/backlight.h"
#include "screen/screen.h"

/*
 * The core compares its flags with a copy in an int. Where a long is wider than an int,
 * this flag makes every command look like a change. That helps when the backlight has timed
 * out: both "on" and "off" must then act, and one flag cannot give that.
 */
#define FLAG_ALWAYS	((unsigned long)BIT_ULL(40))

struct state_of_core {
	struct charlcd core;
	struct delayed_work flash_work;
	struct mutex flash_lock;	/* the core holds this while it calls us */
	bool flashing;
	bool must_clear;
	unsigned long flags;
};

/* The core's private state, or NULL if it is not laid out as above */
static struct state_of_core *state;
/* The core's flags as they were when they last agreed with the display */
static unsigned long synced_flags;

/*
 * Check the layout of the core's private state, and return whether this file can use it.
 * Call this from the last callback of charlcd_register(). At that time every flag has a
 * known value, and no program can open the device.
 */
bool auxlcd_state_find(struct charlcd *core)
{
	struct state_of_core *found = container_of(core, struct state_of_core, core);
	unsigned long expected = LCD_FLAG_D | (core->height > 1 ? LCD_FLAG_N : 0);
	u8 must_clear;

	/* Read it as a byte, because a different layout may not have a bool here. */
	memcpy(&must_clear, &found->must_clear, sizeof(must_clear));
	state = NULL;
	if ((found->flags & ~LCD_FLAG_L) != expected || must_clear != 1)
		return false;

	/* Cancel the core's first flash. The display has already set its own backlight. */
	scoped_guard(mutex, &found->flash_lock)
		found->flashing = false;
	synced_flags = found->flags;
	state = found;

	return true;
}

/* If the core turns the backlight on while its own flag says off, it is starting a flash. */
bool auxlcd_state_is_flash(void)
{
	return state && !(READ_ONCE(state->flags) & LCD_FLAG_L);
}

/* Take over a flash that the core has begun, and any command that it has held back since. */
void auxlcd_state_sync_from_core(struct auxlcd_backlight *backlight)
{
	if (!state)
		return;

	/*
	 * The core holds its lock while it calls us, so the lock cannot be waited for here.
	 * If the core holds it now, the next edit or worker pass takes over the flash.
	 */
	if (READ_ONCE(state->flashing) && mutex_trylock(&state->flash_lock)) {
		long left = state->flash_work.timer.expires - jiffies;

		if (state->flashing && left > 0)
			auxlcd_backlight_flash(backlight, jiffies_to_msecs(left));
		state->flashing = false;
		mutex_unlock(&state->flash_lock);
	}

	if ((READ_ONCE(state->flags) ^ synced_flags) & LCD_FLAG_L) {
		synced_flags ^= LCD_FLAG_L;
		auxlcd_backlight_switch(backlight, synced_flags & LCD_FLAG_L);
	}
}

void auxlcd_state_sync_to_core(const struct auxlcd_screen *screen,
			       const struct auxlcd_backlight *backlight)
{
	const struct auxlcd_modes *modes = &screen->modes;
	unsigned long flags, actual, changed;

	if (!state)
		return;

	actual = (modes->display ? LCD_FLAG_D : 0) | (modes->cursor ? LCD_FLAG_C : 0) |
		(modes->blink ? LCD_FLAG_B : 0) | (modes->tall ? LCD_FLAG_F : 0) |
		(modes->two_lines ? LCD_FLAG_N : 0);
	if (backlight->on && !auxlcd_backlight_timed_out(backlight, ktime_get()))
		actual |= LCD_FLAG_L;

	changed = actual ^ synced_flags;
	synced_flags = actual;
	flags = READ_ONCE(state->flags);
	if (changed || (flags & FLAG_ALWAYS) != FLAG_ALWAYS)
		WRITE_ONCE(state->flags, (flags & ~changed) | (actual & changed) | FLAG_ALWAYS);
}

// SPDX-License-Identifier: GPL-2.0
/*
 * The kernel's charlcd core remembers whether the light, the display, the cursor and
 * so on are switched on, and passes a command on only if it would change that. While
 * it flashes the light, it passes on none for the light. But sysfs, /dev/lcd0 and the
 * timeouts change all these too, and a command to /dev/lcd must act all the same.
 *
 * The core has no call to be told of that, so this file corrects what it remembers.
 * That lies in a structure of its own, whose beginning is repeated here and checked
 * at each registration. If it does not match, nothing is touched, and the only loss
 * is that the core skips some commands.
 *
 * The lock of the core's display covers this file's state. The core itself takes no
 * lock for its flags, so each is written only when the display has changed.
 */

#include <linux/bits.h>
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
 * The core compares its flags with a copy in an int. Where a long is wider, a flag
 * beyond that makes every command look like a change. This covers the one state that
 * the light's flag cannot: timed out, when "on" must wake it and "off" must stick.
 */
#define FLAG_ALWAYS	((unsigned long)BIT_ULL(40))

struct state_of_core {
	struct charlcd core;
	struct delayed_work flash_work;
	struct mutex flash_lock;	/* the core's, and held while it calls us */
	bool flashing;
	bool must_clear;
	unsigned long flags;
};

/* NULL if the core is not laid out as above */
static struct state_of_core *state;
/* Its flags as they were when they last agreed with the display */
static unsigned long state_agreed;

/*
 * Call this from the core's last call of its registration, when all that it remembers
 * is known and nobody can open it yet. Returns whether it can be kept in step.
 */
bool auxlcd_state_find(struct charlcd *core)
{
	struct state_of_core *found = container_of(core, struct state_of_core, core);
	unsigned long expected = LCD_FLAG_D | (core->height > 1 ? LCD_FLAG_N : 0);
	u8 must_clear;

	/* Read as a byte, since it may be no bool. */
	memcpy(&must_clear, &found->must_clear, sizeof(must_clear));
	state = NULL;
	if ((found->flags & ~LCD_FLAG_L) != expected || must_clear != 1)
		return false;

	/* The display has begun with its own light, which the core's first flash must not hold. */
	found->flashing = false;
	state_agreed = found->flags;
	state = found;

	return true;
}

/* When the core turns the light on while it remembers it as off, that is a flash. */
bool auxlcd_state_is_flash(void)
{
	return state && !(READ_ONCE(state->flags) & LCD_FLAG_L);
}

/* Take over a flash that the core has begun, and any command that it has held back since. */
void auxlcd_state_catch_up(struct auxlcd_light *light)
{
	if (!state)
		return;

	if (READ_ONCE(state->flashing)) {
		long left = READ_ONCE(state->flash_work.timer.expires) - jiffies;

		WRITE_ONCE(state->flashing, false);
		if (left > 0)
			auxlcd_light_flash(light, jiffies_to_msecs(left));
	}

	if ((READ_ONCE(state->flags) ^ state_agreed) & LCD_FLAG_L) {
		state_agreed ^= LCD_FLAG_L;
		auxlcd_light_switch(light, state_agreed & LCD_FLAG_L);
	}
}

void auxlcd_state_tell(const struct auxlcd_screen *screen, const struct auxlcd_light *light)
{
	const struct auxlcd_modes *modes = &screen->modes;
	unsigned long flags, truth, changed;

	if (!state)
		return;

	truth = (modes->display ? LCD_FLAG_D : 0) | (modes->cursor ? LCD_FLAG_C : 0) |
		(modes->blink ? LCD_FLAG_B : 0) | (modes->tall ? LCD_FLAG_F : 0) |
		(modes->two_lines ? LCD_FLAG_N : 0);
	if (light->on && !auxlcd_light_timed_out(light, ktime_get()))
		truth |= LCD_FLAG_L;

	changed = truth ^ state_agreed;
	state_agreed = truth;
	flags = READ_ONCE(state->flags);
	if (changed || (flags & FLAG_ALWAYS) != FLAG_ALWAYS)
		WRITE_ONCE(state->flags, (flags & ~changed) | (truth & changed) | FLAG_ALWAYS);
}

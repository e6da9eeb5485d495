// SPDX-License-Identifier: GPL-2.0
/*
 * Waiting for a controller, which takes some tens of microseconds for each byte.
 */

#include <linux/export.h>
#include <linux/hrtimer.h>
#include <linux/ktime.h>
#include <linux/minmax.h>
#include <linux/sched.h>

#include "auxlcd.h"

#define WAKE_NS		6000

/**
 * auxlcd_wait_until() - sleep for most of a wait, and spin for the rest
 * @time: the end of the wait, on the monotonic clock
 *
 * usleep_range() would add its rounding and its slack to every byte. Waking takes
 * some microseconds too, so the timer is set early. Without high-resolution timers
 * a sleep lasts until the next tick, so there only whole ticks are slept.
 */
void auxlcd_wait_until(ktime_t time)
{
	ktime_t alarm = ktime_sub_ns(time, max_t(u32, WAKE_NS, hrtimer_resolution));

	cond_resched();
	while (ktime_before(ktime_get(), alarm)) {
		set_current_state(TASK_UNINTERRUPTIBLE);
		schedule_hrtimeout(&alarm, HRTIMER_MODE_ABS);
	}
	while (ktime_before(ktime_get(), time))
		cpu_relax();
}
EXPORT_SYMBOL_GPL(auxlcd_wait_until);

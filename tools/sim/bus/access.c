// SPDX-License-Identifier: GPL-2.0
/*
 * The way into the model, which gives it the time, and the way that a caller
 * waits for a transfer. Both keep count of the time that the simulator costs.
 */

#include <linux/device.h>
#include <linux/hrtimer.h>
#include <linux/ktime.h>
#include <linux/sched.h>

#include "bus.h"

/*
 * Take the model, and return the time. Interrupts go off before the clock is
 * read, so that nobody else's work is booked as the simulator's.
 */
s64 sim_enter(struct sim *sim)
	__acquires(&sim->lock)
{
	unsigned long flags;
	s64 now;

	local_irq_save(flags);
	now = ktime_get_ns();
	raw_spin_lock(&sim->lock);
	sim->irq_flags = flags;
	sim->entered = now;
	sim_lines_settle(sim, now);
	return now;
}

void sim_leave(struct sim *sim)
	__releases(&sim->lock)
{
	const struct sim_stats *stats = &sim->lcd.stats;
	unsigned long flags = sim->irq_flags;
	s64 entered = sim->entered;

	if (stats->violations != sim->violations_logged) {
		sim->violations_logged = stats->violations;
		dev_info_ratelimited(sim->dev, "breach: %s\n", stats->last_violation);
	}
	raw_spin_unlock(&sim->lock);
	atomic64_add(ktime_get_ns() - entered, &sim->spent_ns);
	local_irq_restore(flags);
}

static void sim_sleep_until(ktime_t end)
{
	while (ktime_before(ktime_get(), end)) {
		set_current_state(TASK_UNINTERRUPTIBLE);
		schedule_hrtimeout(&end, HRTIMER_MODE_ABS);
	}
}

/*
 * A real bus controller ends a transfer with an interrupt, which is on time
 * whatever the kernel's timers are like. Where those only run at each tick,
 * the last stretch is therefore spun, and booked as the simulator's.
 */
void sim_wait_until(struct sim *sim, s64 end)
{
	s64 began;

	if (hrtimer_resolution <= NSEC_PER_USEC) {
		sim_sleep_until(end);
		return;
	}

	sim_sleep_until(end - 2 * (s64)hrtimer_resolution);
	began = ktime_get_ns();
	while ((s64)ktime_get_ns() < end)
		cond_resched();
	atomic64_add(max_t(s64, end - began, 0), &sim->spent_ns);
}

// SPDX-License-Identifier: GPL-2.0
/*
 * The worker that sends the wanted screen to the controller. It runs after an edit, after a
 * failure, and periodically, in case noise has changed the controller's state.
 */

#include <linux/cleanup.h>
#include <linux/delay.h>
#include <linux/device.h>
#include <linux/errno.h>
#include <linux/hrtimer.h>
#include <linux/jiffies.h>
#include <linux/ktime.h>
#include <linux/minmax.h>
#include <linux/mutex.h>
#include <linux/ratelimit.h>
#include <linux/slab.h>
#include <linux/string.h>
#include <linux/sysfs.h>
#include <linux/wait.h>
#include <linux/workqueue.h>

#include "display.h"
#include "screen/char-cache.h"
#include "screen/view.h"

/*
 * The kernel's charlcd core does not say where a write ends, and a shell script draws one
 * screen with many writes. So the worker sends a frame when the edits pause, or when they
 * have gone on for too long.
 */
#define GATHER_PAUSE_US		500
#define GATHER_LIMIT_US		20000

#define FIRST_RETRY_MS		20
#define LAST_RETRY_MS		2000
/* A dip in the supply can make a transfer fail, so a repair follows every failure. */
#define AFTER_ERROR_MS		250
#define REFRESH_SECONDS		10
#define TIMER_SLACK_NS		NSEC_PER_MSEC

#define LOG_LINES		6
#define LOG_PERIOD		(3600 * HZ)

struct workqueue_struct *auxlcd_wq;

/* What a pass sends to the controller */
enum sync_action {
	SYNC_START,		/* the data sheet's start-up, and then the whole frame */
	SYNC_RESTART,		/* the same after a failure, when power may just have come back */
	SYNC_RESEND_ALL,	/* every register and cell, without a start-up */
	SYNC_ENERGIZE,		/* the LCD voltage, as the first step of a periodic repair */
	SYNC_REFRESH,		/* the periodic repair, or its second step */
	SYNC_UPDATE,		/* only what differs from the shadow */
};

/**
 * struct sync_job - the work of one pass, which is decided under the lock
 * @action: what to send to the controller
 * @frame: what the screen should show
 * @level: the brightness of the backlight
 * @commands: the backlight's count of commands
 */
struct sync_job {
	enum sync_action action;
	const struct auxlcd_frame *frame;
	u32 level;
	unsigned int commands;
};

static void sync_run_at_once(struct auxlcd_sync *sync)
{
	if (sync->running)
		queue_work(auxlcd_wq, &sync->work);
}

/* Lock the screen and the backlight for an edit. Fails with -ENODEV if the display is gone. */
int auxlcd_edit_begin(struct auxlcd *lcd)
{
	mutex_lock(&lcd->lock);
	if (lcd->closed) {
		mutex_unlock(&lcd->lock);
		return -ENODEV;
	}

	if (lcd->watcher)
		lcd->watcher->sync_from_core(&lcd->backlight);

	return 0;
}

/* Unlock the display, and start the worker. This does not wait for the bus. */
void auxlcd_edit_end(struct auxlcd *lcd)
{
	struct auxlcd_sync *sync = &lcd->sync;

	if (lcd->watcher)
		lcd->watcher->sync_to_core(&lcd->screen, &lcd->backlight);

	sync->edited = ktime_get();
	if (!sync->dirty && sync->state != AUXLCD_NO_ANSWER)
		sync_run_at_once(sync);
	sync->dirty = true;
	mutex_unlock(&lcd->lock);
}

/* Wait until the screen shows all edits so far. Returns -EIO if the display did not answer. */
int auxlcd_flush(struct auxlcd *lcd)
{
	struct auxlcd_sync *sync = &lcd->sync;
	unsigned int ticket;
	int ret;

	scoped_guard(mutex, &lcd->lock) {
		ticket = ++sync->flushes_asked;
		sync_run_at_once(sync);
	}

	ret = wait_event_killable(sync->waiters, READ_ONCE(lcd->closed) ||
				  (int)(READ_ONCE(sync->flushes_done) - ticket) >= 0);
	if (ret)
		return ret;

	guard(mutex)(&lcd->lock);
	if (lcd->closed)
		return -ENODEV;

	return sync->state == AUXLCD_NO_ANSWER ? -EIO : 0;
}

/*
 * Give a locked display another size or supply. The worker may be on the bus with its own
 * copy of the panel. It takes the new one at its next pass, and starts the controller again.
 */
void auxlcd_reconfigure(struct auxlcd *lcd, const struct auxlcd_panel *panel)
{
	lcd->panel = *panel;
	lcd->sync.geometry_changed = true;
}

/*
 * Set the period of the repair. The caller holds the lock. The repair starts settle_ms
 * early, so that its second step also runs within @seconds.
 */
void auxlcd_set_refresh(struct auxlcd *lcd, u32 seconds)
{
	ktime_t start = ktime_sub_ms(ktime_get(), lcd->chip->family->settle_ms);

	lcd->sync.refresh_seconds = seconds;
	lcd->sync.repair_at = auxlcd_seconds_after(start, seconds);
}

/*
 * Wait until the writer pauses, and return false if it did not pause in time. The lock is
 * dropped during the wait. A writer seldom wants to end with a blank screen, so after a
 * clear the wait goes on until the limit.
 */
static bool sync_gather(struct auxlcd *lcd)
{
	ktime_t limit = ktime_add_us(ktime_get(), GATHER_LIMIT_US);
	struct auxlcd_sync *sync = &lcd->sync;

	while (sync->running && sync->dirty && sync->flushes_asked == sync->flushes_done) {
		ktime_t now = ktime_get();
		s64 left = GATHER_PAUSE_US - ktime_us_delta(now, sync->edited);

		if (left <= 0 && !lcd->screen.cleared)
			break;
		if (ktime_after(now, limit))
			return left <= 0;

		if (left <= 0)
			left = GATHER_PAUSE_US;
		mutex_unlock(&lcd->lock);
		usleep_range(left, left + 20);
		mutex_lock(&lcd->lock);
	}

	return true;
}

/* Call this with the display locked, when its ROM or the user's font has changed. */
void auxlcd_forget_char_cache(struct auxlcd *lcd)
{
	kfree(lcd->settings.char_cache);
	lcd->settings.char_cache = NULL;
}

/*
 * Return the screen to draw. A busy writer will soon finish its character, so the cells
 * that the decoder holds back are shown only if @writer_paused.
 */
static const struct auxlcd_screen *sync_screen(struct auxlcd *lcd, bool writer_paused)
{
	return writer_paused ? auxlcd_screen_preview(&lcd->screen, &lcd->preview) : &lcd->screen;
}

/* Make the next frame, and return whether it differs from the last one. */
static bool sync_render(struct auxlcd *lcd, bool writer_paused)
{
	struct auxlcd_sync *sync = &lcd->sync;
	bool differs;

	if (!auxlcd_render(sync_screen(lcd, writer_paused), &sync->frame, &sync->spare)) {
		lcd->settings.char_cache = kzalloc(sizeof(*lcd->settings.char_cache), GFP_KERNEL);
		auxlcd_render(sync_screen(lcd, writer_paused), &sync->frame, &sync->spare);
	}
	differs = memcmp(&sync->frame, &sync->spare, sizeof(sync->frame));
	memcpy(&sync->frame, &sync->spare, sizeof(sync->frame));

	return differs;
}

/*
 * Bring the frame up to date, and return whether the screen is on. Edits are rendered
 * before the long rows move, because only edits may restart the idle timeouts.
 */
static bool sync_make_frame(struct auxlcd *lcd, bool writer_paused)
{
	struct auxlcd_screen *screen = &lcd->screen;
	struct auxlcd_sync *sync = &lcd->sync;
	s64 now_ms = ktime_to_ms(sync->frame_time), step_ms;

	if (sync->dirty) {
		bool changed = auxlcd_view_notice_rows(sync_screen(lcd, writer_paused), now_ms);

		if (sync_render(lcd, writer_paused) || changed)
			auxlcd_backlight_wake(&lcd->backlight);
	}
	sync->dirty = !writer_paused;

	sync->step_at = KTIME_MAX;
	if (!screen->modes.display || auxlcd_backlight_blanked(&lcd->backlight, sync->frame_time))
		return false;
	if (!screen->scrolling)
		return true;

	if (auxlcd_marquee_step(&screen->scrolling->marquee, now_ms, &step_ms))
		sync_render(lcd, writer_paused);
	if (step_ms != AUXLCD_MARQUEE_NEVER)
		sync->step_at = ms_to_ktime(step_ms);

	return true;
}

static enum sync_action sync_choose_action(struct auxlcd *lcd)
{
	const struct auxlcd_family *family = lcd->chip->family;
	struct auxlcd_sync *sync = &lcd->sync;
	bool repair = ktime_after(sync->frame_time, sync->repair_at);
	bool reinitialize = lcd->settings.reinitialize;

	lcd->settings.reinitialize = false;
	if (repair)
		auxlcd_set_refresh(lcd, sync->refresh_seconds);
	/* SYNC_RESEND_ALL does not restart the booster, so schedule a full repair now. */
	if (reinitialize && family->energize)
		sync->repair_at = sync->frame_time;

	if (sync->state != AUXLCD_READY)
		return sync->state == AUXLCD_NO_ANSWER ? SYNC_RESTART : SYNC_START;
	if (reinitialize)
		return SYNC_RESEND_ALL;
	if (repair && family->energize)
		return SYNC_ENERGIZE;

	return repair || ktime_after(sync->frame_time, sync->refresh_at) ? SYNC_REFRESH :
									   SYNC_UPDATE;
}

/* Copy all that a pass needs into @job. The caller holds the lock. */
static void sync_plan(struct auxlcd *lcd, struct sync_job *job, bool writer_paused, bool dark)
{
	struct auxlcd_sync *sync = &lcd->sync;
	struct auxlcd_backlight *backlight = &lcd->backlight;
	bool visible;

	if (lcd->watcher && !lcd->closed)
		lcd->watcher->sync_from_core(backlight);

	sync->frame_time = ktime_get();
	visible = sync_make_frame(lcd, writer_paused);
	sync->spare.modes.display = visible && !dark;

	*job = (struct sync_job) { .frame = &sync->spare, .commands = backlight->commands };
	if (!dark && !auxlcd_backlight_timed_out(backlight, sync->frame_time))
		job->level = auxlcd_backlight_wanted(backlight, sync->frame_time);
	if (lcd->watcher)
		lcd->watcher->sync_to_core(&lcd->screen, backlight);

	if (sync->geometry_changed) {
		lcd->shadow.panel = lcd->panel;
		sync->geometry_changed = false;
		if (sync->state == AUXLCD_READY)
			sync->state = AUXLCD_NEEDS_START;
	}
	job->action = sync_choose_action(lcd);
}

static int sync_send(struct auxlcd *lcd, const struct sync_job *job)
{
	struct auxlcd_shadow *shadow = &lcd->shadow;
	int ret;

	switch (job->action) {
	case SYNC_START:
	case SYNC_RESTART:
		return auxlcd_power_on(lcd) ?:
		       auxlcd_shadow_start(shadow, job->frame, job->action == SYNC_RESTART);
	case SYNC_RESEND_ALL:
		return auxlcd_shadow_restore(shadow, job->frame);
	case SYNC_REFRESH:
		lcd->sync.refresh_at = KTIME_MAX;
		return auxlcd_shadow_refresh(shadow, job->frame);
	case SYNC_ENERGIZE:
		ret = auxlcd_shadow_energize(shadow);
		if (ret)
			return ret;
		lcd->sync.refresh_at = ktime_add_ms(ktime_get(), lcd->chip->family->settle_ms);
		break;
	case SYNC_UPDATE:
		break;
	}

	return auxlcd_shadow_update(shadow, job->frame);
}

/* Try a job once, without the lock. The job is left with the action that a retry needs. */
static int sync_try(struct auxlcd *lcd, struct sync_job *job)
{
	int ret, backlight_error;

	lcd->shadow.bus->adapted = false;
	ret = sync_send(lcd, job);
	if (ret && (job->action == SYNC_START || job->action == SYNC_RESTART))
		job->action = SYNC_RESTART;
	else
		job->action = SYNC_RESEND_ALL;

	/* The contrast PWM and the backlight may work even if the controller has failed. */
	auxlcd_power_set_contrast(lcd, job->frame->contrast);
	backlight_error = auxlcd_backlight_hw_set(lcd, job->level, job->commands);

	return ret ?: backlight_error;
}

static void sync_report(struct auxlcd *lcd, int error)
{
	struct device *dev = lcd->dev.parent;

	sysfs_notify(&lcd->dev.kobj, NULL, "state");
	if (!__ratelimit(&lcd->sync.log_limit))
		return;

	if (error)
		dev_warn(dev, "no answer (%pe), will keep trying; check the wires and %s\n",
			 ERR_PTR(error), lcd->chip->facts.hint);
	else
		dev_info(dev, "the display answers again\n");
}

/* Run one pass. The caller holds the lock, which is dropped during the transfers. */
static void sync_pass(struct auxlcd *lcd, bool writer_paused, bool dark)
{
	struct auxlcd_sync *sync = &lcd->sync;
	unsigned int ticket = sync->flushes_asked;
	bool was_silent = sync->state == AUXLCD_NO_ANSWER, retried = false;
	struct sync_job job;
	int ret;

	sync_plan(lcd, &job, writer_paused, dark);
	mutex_unlock(&lcd->lock);

	/* A new failure gets a second try, and one more each time that the bus has adapted. */
	ret = sync_try(lcd, &job);
	while (ret && (lcd->shadow.bus->adapted || !(retried || was_silent))) {
		retried = true;
		ret = sync_try(lcd, &job);
	}

	mutex_lock(&lcd->lock);
	if (retried)
		sync->repair_at = min(sync->repair_at, ktime_add_ms(ktime_get(), AFTER_ERROR_MS));
	sync->retry_ms = ret ? clamp(2 * (int)sync->retry_ms, FIRST_RETRY_MS, LAST_RETRY_MS) : 0;
	sync->state = ret ? AUXLCD_NO_ANSWER : AUXLCD_READY;
	if (was_silent != !!ret)
		sync_report(lcd, ret);
	WRITE_ONCE(sync->flushes_done, ticket);
	wake_up_all(&sync->waiters);
}

/* Set the timer for the next pass. An idle display wakes only for its repair. */
static void sync_schedule(struct auxlcd *lcd)
{
	struct auxlcd_sync *sync = &lcd->sync;
	ktime_t next;

	if (sync->dirty && sync->state != AUXLCD_NO_ANSWER) {
		sync_run_at_once(sync);
		return;
	}

	if (sync->state == AUXLCD_NO_ANSWER)
		next = ktime_add_ms(ktime_get(), sync->retry_ms);
	else
		next = min3(sync->repair_at, sync->refresh_at, sync->step_at);
	next = min(next, auxlcd_backlight_next_change(&lcd->backlight, sync->frame_time));

	if (sync->running && next != KTIME_MAX)
		hrtimer_start_range_ns(&sync->timer, next, TIMER_SLACK_NS, HRTIMER_MODE_ABS);
	else
		hrtimer_try_to_cancel(&sync->timer);
}

static enum hrtimer_restart sync_timer(struct hrtimer *timer)
{
	queue_work(auxlcd_wq, &container_of(timer, struct auxlcd_sync, timer)->work);

	return HRTIMER_NORESTART;
}

static void sync_work(struct work_struct *work)
{
	struct auxlcd *lcd = container_of(work, struct auxlcd, sync.work);

	guard(mutex)(&lcd->lock);
	sync_pass(lcd, sync_gather(lcd), false);
	sync_schedule(lcd);
}

void auxlcd_sync_init(struct auxlcd *lcd)
{
	struct auxlcd_sync *sync = &lcd->sync;

	INIT_WORK(&sync->work, sync_work);
	hrtimer_setup(&sync->timer, sync_timer, CLOCK_MONOTONIC, HRTIMER_MODE_ABS);
	init_waitqueue_head(&sync->waiters);
	ratelimit_state_init(&sync->log_limit, LOG_PERIOD, LOG_LINES);
	ratelimit_set_flags(&sync->log_limit, RATELIMIT_MSG_ON_RELEASE);
	sync->dirty = true;
	sync->geometry_changed = true;
	sync->refresh_at = KTIME_MAX;
	auxlcd_set_refresh(lcd, REFRESH_SECONDS);
}

void auxlcd_sync_start(struct auxlcd *lcd)
{
	guard(mutex)(&lcd->lock);
	lcd->sync.running = !lcd->closed;
	sync_run_at_once(&lcd->sync);
}

void auxlcd_sync_stop(struct auxlcd *lcd)
{
	scoped_guard(mutex, &lcd->lock)
		lcd->sync.running = false;
	hrtimer_cancel(&lcd->sync.timer);
	cancel_work_sync(&lcd->sync.work);
}

/* Run one pass in the caller's context. The worker must be stopped. */
void auxlcd_sync_now(struct auxlcd *lcd)
{
	guard(mutex)(&lcd->lock);
	sync_pass(lcd, true, false);
}

/*
 * Like auxlcd_sync_now(), but turn off the screen, the LCD voltage and the backlight. The
 * next pass starts the controller again, because the system may cut even a supply that this
 * driver does not control.
 */
void auxlcd_sync_go_dark(struct auxlcd *lcd)
{
	bool answered = false;

	scoped_guard(mutex, &lcd->lock) {
		sync_pass(lcd, true, true);
		answered = lcd->sync.state == AUXLCD_READY;
		if (answered)
			lcd->sync.state = AUXLCD_NEEDS_START;
	}

	if (answered)
		auxlcd_shadow_power_down(&lcd->shadow);
}

// SPDX-License-Identifier: GPL-2.0
/*
 * The worker that keeps the glass equal to the wanted screen: after an edit,
 * after a failure, and now and then in case noise has upset the controller.
 */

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
 * The kernel's core does not say where a write ends, and a shell's frame is many
 * writes. So a frame is over when the edits pause, or have gone on for too long.
 */
#define GATHER_PAUSE_US		500
#define GATHER_LIMIT_US		20000

#define FIRST_RETRY_MS		20
#define LAST_RETRY_MS		2000
/* What made a transfer fail may have been a dip in the supply. */
#define AFTER_ERROR_MS		250
#define REFRESH_SECONDS		10
#define TIMER_SLACK_NS		NSEC_PER_MSEC

#define LOG_LINES		6
#define LOG_PERIOD		(3600 * HZ)

struct workqueue_struct *auxlcd_wq;

/**
 * struct sync_job - what one pass is to do, as decided under the lock
 * @frame: for the glass
 * @level: for the light
 * @commands: the light's count of commands
 * @repair: a periodic repair is due
 * @doubt: the controller may hold anything, so all must be sent now
 */
struct sync_job {
	const struct auxlcd_frame *frame;
	u32 level;
	unsigned int commands;
	bool repair;
	bool doubt;
};

static void sync_run_at_once(struct auxlcd_sync *sync)
{
	if (sync->running)
		queue_work(auxlcd_wq, &sync->work);
}

/* Lock the screen and the light for an edit. Fails with -ENODEV if the display is gone. */
int auxlcd_edit_begin(struct auxlcd *lcd)
{
	mutex_lock(&lcd->lock);
	if (lcd->closed) {
		mutex_unlock(&lcd->lock);
		return -ENODEV;
	}

	if (lcd->watcher)
		lcd->watcher->catch_up(&lcd->light);

	return 0;
}

/* Unlock them, and see that the glass follows. This does not wait for the bus. */
void auxlcd_edit_end(struct auxlcd *lcd)
{
	struct auxlcd_sync *sync = &lcd->sync;

	if (lcd->watcher)
		lcd->watcher->tell(&lcd->screen, &lcd->light);

	sync->edited = ktime_get();
	if (!sync->dirty && !sync->no_answer)
		sync_run_at_once(sync);
	sync->dirty = true;
	mutex_unlock(&lcd->lock);
}

/* Wait until the glass shows all edits so far. -EIO if the display did not answer. */
int auxlcd_flush(struct auxlcd *lcd)
{
	struct auxlcd_sync *sync = &lcd->sync;
	unsigned int ticket;
	int ret;

	mutex_lock(&lcd->lock);
	ticket = ++sync->asked;
	sync_run_at_once(sync);
	mutex_unlock(&lcd->lock);

	ret = wait_event_killable(sync->waiters, READ_ONCE(lcd->closed) ||
				  (int)(READ_ONCE(sync->served) - ticket) >= 0);
	if (ret)
		return ret;

	mutex_lock(&lcd->lock);
	if (lcd->closed)
		ret = -ENODEV;
	else if (sync->no_answer)
		ret = -EIO;
	mutex_unlock(&lcd->lock);

	return ret;
}

/* The caller holds the lock. Both steps of a repair fall within the period. */
void auxlcd_set_refresh(struct auxlcd *lcd, u32 seconds)
{
	ktime_t start = ktime_sub_ms(ktime_get(), lcd->chip->family->settle_ms);

	lcd->sync.refresh_seconds = seconds;
	lcd->sync.repair_at = auxlcd_seconds_after(start, seconds);
}

/*
 * Wait for the end of a frame, letting go of the lock meanwhile, and tell whether
 * it came. A writer seldom means to end on a blank screen, so after a clear only
 * the limit counts.
 */
static bool sync_gather(struct auxlcd *lcd)
{
	ktime_t limit = ktime_add_us(ktime_get(), GATHER_LIMIT_US);
	struct auxlcd_sync *sync = &lcd->sync;

	while (sync->running && sync->dirty && sync->asked == sync->served) {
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
void auxlcd_forget_fallbacks(struct auxlcd *lcd)
{
	kfree(lcd->screen.fallbacks);
	lcd->screen.fallbacks = NULL;
}

/*
 * The screen to draw. A writer in full flow is about to finish its character, so the cells
 * that the decoder holds back are shown only when the writer is @at_rest.
 */
static const struct auxlcd_screen *sync_screen(struct auxlcd *lcd, bool at_rest)
{
	return at_rest ? auxlcd_screen_preview(&lcd->screen, &lcd->preview) : &lcd->screen;
}

/* Make the next frame, and tell whether it differs from the last. */
static bool sync_render(struct auxlcd *lcd, bool at_rest)
{
	struct auxlcd_sync *sync = &lcd->sync;
	bool differs;

	if (!auxlcd_render(sync_screen(lcd, at_rest), &sync->frame, &sync->spare)) {
		lcd->screen.fallbacks = kzalloc(sizeof(*lcd->screen.fallbacks), GFP_KERNEL);
		auxlcd_render(sync_screen(lcd, at_rest), &sync->frame, &sync->spare);
	}
	differs = memcmp(&sync->frame, &sync->spare, sizeof(sync->frame));
	memcpy(&sync->frame, &sync->spare, sizeof(sync->frame));

	return differs;
}

/*
 * Bring the frame up to date, and tell whether it can be seen. The long rows move only
 * after the edits have been looked at, as their steps must not keep the display awake.
 */
static bool sync_make_frame(struct auxlcd *lcd, bool at_rest)
{
	struct auxlcd_screen *screen = &lcd->screen;
	struct auxlcd_sync *sync = &lcd->sync;
	s64 now_ms = ktime_to_ms(sync->looked), step_ms;

	if (sync->dirty) {
		bool changed = auxlcd_view_notice_rows(sync_screen(lcd, at_rest), now_ms);

		if (sync_render(lcd, at_rest) || changed)
			auxlcd_light_wake(&lcd->light);
	}
	sync->dirty = !at_rest;

	sync->step_at = KTIME_MAX;
	if (!screen->modes.display || auxlcd_light_blanked(&lcd->light, sync->looked))
		return false;
	if (!screen->long_rows)
		return true;

	if (auxlcd_marquee_step(&screen->long_rows->marquee, now_ms, &step_ms))
		sync_render(lcd, at_rest);
	if (step_ms != AUXLCD_MARQUEE_NEVER)
		sync->step_at = ms_to_ktime(step_ms);

	return true;
}

/* Take from the display all that a pass needs, under the lock. */
static void sync_plan(struct auxlcd *lcd, struct sync_job *job, bool at_rest, bool dark)
{
	struct auxlcd_sync *sync = &lcd->sync;
	struct auxlcd_light *light = &lcd->light;
	bool visible;

	if (lcd->watcher && !lcd->closed)
		lcd->watcher->catch_up(light);

	sync->looked = ktime_get();
	visible = sync_make_frame(lcd, at_rest);
	sync->spare.modes.display = visible && !dark;

	*job = (struct sync_job) { .frame = &sync->spare, .commands = light->commands };
	if (!dark && !auxlcd_light_timed_out(light, sync->looked))
		job->level = auxlcd_light_wanted(light, sync->looked);
	if (lcd->watcher)
		lcd->watcher->tell(&lcd->screen, light);

	if (sync->refit) {
		lcd->glass.panel = lcd->panel;
		sync->started = false;
		sync->refit = false;
	}

	job->doubt = sync->no_answer || (lcd->screen.restarted && sync->started);
	job->repair = ktime_after(sync->looked, sync->repair_at);
	if (job->repair)
		auxlcd_set_refresh(lcd, sync->refresh_seconds);

	/* To send all at once leaves out the LCD voltage, so a whole repair follows. */
	if (lcd->screen.restarted && lcd->chip->family->energize)
		sync->repair_at = sync->looked;
	lcd->screen.restarted = false;
}

static int sync_start_glass(struct auxlcd *lcd, const struct sync_job *job)
{
	int ret;

	ret = auxlcd_power_on(lcd);
	if (ret)
		return ret;

	return auxlcd_glass_start(&lcd->glass, job->frame, job->doubt);
}

/* The usual pass: the difference, and whichever step of a repair is due */
static int sync_refresh_glass(struct auxlcd *lcd, const struct sync_job *job)
{
	const struct auxlcd_family *family = lcd->chip->family;
	struct auxlcd_sync *sync = &lcd->sync;
	int ret;

	if (job->repair && family->energize) {
		ret = auxlcd_glass_energize(&lcd->glass);
		if (ret)
			return ret;
		sync->restore_at = ktime_add_ms(ktime_get(), family->settle_ms);
	} else if (job->repair || ktime_after(ktime_get(), sync->restore_at)) {
		sync->restore_at = KTIME_MAX;
		return auxlcd_glass_refresh(&lcd->glass, job->frame);
	}

	return auxlcd_glass_update(&lcd->glass, job->frame);
}

/* One try at a job, without the lock */
static int sync_try(struct auxlcd *lcd, const struct sync_job *job)
{
	struct auxlcd_sync *sync = &lcd->sync;
	int ret, light_error;

	lcd->glass.bus->adapted = false;
	if (!sync->started) {
		ret = sync_start_glass(lcd, job);
		sync->started = !ret;
	} else if (job->doubt) {
		ret = auxlcd_glass_restore(&lcd->glass, job->frame);
	} else {
		ret = sync_refresh_glass(lcd, job);
	}

	/* These may be wired apart from a controller that has failed. */
	auxlcd_power_set_contrast(lcd, job->frame->contrast);
	light_error = auxlcd_lamp_set(lcd, job->level, job->commands);

	return ret ? ret : light_error;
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

/* One pass. It is called with the lock held, and lets go of it while on the bus. */
static void sync_pass(struct auxlcd *lcd, bool at_rest, bool dark)
{
	struct auxlcd_sync *sync = &lcd->sync;
	unsigned int ticket = sync->asked;
	bool retried = false;
	struct sync_job job;
	int ret;

	sync_plan(lcd, &job, at_rest, dark);
	mutex_unlock(&lcd->lock);

	/* A new failure gets a second try, and one more each time that the bus has adapted. */
	ret = sync_try(lcd, &job);
	while (ret && (lcd->glass.bus->adapted || !(retried || sync->no_answer))) {
		retried = true;
		job.doubt = true;
		ret = sync_try(lcd, &job);
	}
	if (ret)
		sync->started = false;

	mutex_lock(&lcd->lock);
	if (retried)
		sync->repair_at = min(sync->repair_at, ktime_add_ms(ktime_get(), AFTER_ERROR_MS));
	sync->retry_ms = ret ? clamp(2 * (int)sync->retry_ms, FIRST_RETRY_MS, LAST_RETRY_MS) : 0;
	if (sync->no_answer != !!ret) {
		sync->no_answer = ret;
		sync_report(lcd, ret);
	}
	WRITE_ONCE(sync->served, ticket);
	wake_up_all(&sync->waiters);
}

/* Sleep until there is something to do. An idle display wakes for its repair alone. */
static void sync_schedule(struct auxlcd *lcd)
{
	struct auxlcd_sync *sync = &lcd->sync;
	ktime_t next;

	if (sync->dirty && !sync->no_answer) {
		sync_run_at_once(sync);
		return;
	}

	if (sync->no_answer)
		next = ktime_add_ms(ktime_get(), sync->retry_ms);
	else
		next = min3(sync->repair_at, sync->restore_at, sync->step_at);
	next = min(next, auxlcd_light_next_change(&lcd->light, sync->looked));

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
	bool at_rest;

	mutex_lock(&lcd->lock);
	at_rest = sync_gather(lcd);
	sync_pass(lcd, at_rest, false);
	sync_schedule(lcd);
	mutex_unlock(&lcd->lock);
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
	sync->refit = true;
	sync->restore_at = KTIME_MAX;
	auxlcd_set_refresh(lcd, REFRESH_SECONDS);
}

void auxlcd_sync_start(struct auxlcd *lcd)
{
	mutex_lock(&lcd->lock);
	lcd->sync.running = !lcd->closed;
	sync_run_at_once(&lcd->sync);
	mutex_unlock(&lcd->lock);
}

void auxlcd_sync_stop(struct auxlcd *lcd)
{
	mutex_lock(&lcd->lock);
	lcd->sync.running = false;
	mutex_unlock(&lcd->lock);
	hrtimer_cancel(&lcd->sync.timer);
	cancel_work_sync(&lcd->sync.work);
}

/* A pass by the caller, while the worker is stopped */
void auxlcd_sync_now(struct auxlcd *lcd)
{
	mutex_lock(&lcd->lock);
	sync_pass(lcd, true, false);
	mutex_unlock(&lcd->lock);
}

/*
 * Likewise, but turn off the glass, its voltage and the light. The next pass starts
 * the controller afresh, since even a supply that is not ours to switch may go off.
 */
void auxlcd_sync_go_dark(struct auxlcd *lcd)
{
	mutex_lock(&lcd->lock);
	sync_pass(lcd, true, true);
	mutex_unlock(&lcd->lock);

	if (lcd->sync.started)
		auxlcd_glass_power_down(&lcd->glass);
	lcd->sync.started = false;
}

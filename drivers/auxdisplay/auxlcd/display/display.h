/* SPDX-License-Identifier: GPL-2.0 */
/*
 * One display, and the parts of the shared module that serve it.
 *
 *   /dev/lcd  --+
 *   /dev/lcdN --+--> screen --> frame --> shadow --> bus
 *   sysfs     --+          sync.c, in a worker
 *
 * Everything declared here may sleep.
 */

#ifndef AUXLCD_DISPLAY_H
#define AUXLCD_DISPLAY_H

#include <linux/cdev.h>
#include <linux/device.h>
#include <linux/hrtimer.h>
#include <linux/ktime.h>
#include <linux/list.h>
#include <linux/mutex.h>
#include <linux/notifier.h>
#include <linux/ratelimit.h>
#include <linux/types.h>
#include <linux/wait.h>
#include <linux/workqueue.h>

#include "chips/family.h"
#include "chips/shadow.h"
#include "screen/backlight.h"
#include "screen/frame.h"
#include "screen/panel.h"
#include "screen/screen.h"
#include "screen/stream.h"

struct auxlcd_led;
struct backlight_device;
struct gpio_desc;
struct pwm_device;
struct regulator;

/* What shutdown and unbinding leave on the screen */
enum auxlcd_farewell {
	AUXLCD_FAREWELL_STATUS,
	AUXLCD_FAREWELL_KEEP,
	AUXLCD_FAREWELL_OFF,
	AUXLCD_FAREWELLS
};

/**
 * struct auxlcd_backlight_hw - the hardware of the backlight; empty if it is part of the bus
 * @gpio: the line that switches it, or NULL
 * @dimmer: the device that dims it, or NULL
 * @level: the brightness last set, or -1
 * @commands: the backlight's count of commands at that time
 * @error: the error from the last try to set the dimmer, or 0
 */
struct auxlcd_backlight_hw {
	struct gpio_desc *gpio;
	struct backlight_device *dimmer;
	s64 level;
	unsigned int commands;
	int error;
};

/**
 * struct auxlcd_power - the voltages that the board gives a module; all optional
 * @supply: the module's supply
 * @reset: the reset line
 * @pwm: the source of its contrast voltage
 * @supply_stated: @supply reports its voltage
 * @on: the supply is on
 * @contrast: the contrast that the PWM was last set for, or -1
 * @error: the error from the last try to set the PWM, or 0
 */
struct auxlcd_power {
	struct regulator *supply;
	struct gpio_desc *reset;
	struct pwm_device *pwm;
	bool supply_stated;

	bool on;
	int contrast;
	int error;
};

/*
 * What the worker knows about the controller:
 *
 *                   a pass succeeds
 *   NEEDS_START -----------------------> READY
 *     |       ^-------------------------  | ^
 *     |        new geometry, or suspend   | |
 *     |                                   | | a later pass succeeds
 *     | a pass and its retry fail         v |
 *     +------------------------------> NO_ANSWER
 */
enum auxlcd_sync_state {
	AUXLCD_NEEDS_START,
	AUXLCD_READY,
	AUXLCD_NO_ANSWER,
};

/**
 * struct auxlcd_sync - the worker that keeps the controller up to date
 * @work: runs one pass, which sends the screen to the controller
 * @timer: queues the next pass. A timer_list could run a repair up to an eighth late.
 * @state: what the worker knows about the controller
 * @running: @work may be queued
 * @dirty: the screen has been edited since the last frame was made
 * @geometry_changed: the panel has changed, and the shadow still has the old one
 * @edited: the time of the last edit
 * @flushes_asked: counts the calls of auxlcd_flush()
 * @flushes_done: the value of @flushes_asked when the last finished pass began
 * @waiters: the callers of auxlcd_flush()
 * @refresh_seconds: the period of the repair, or 0
 * @repair_at: when the next repair begins, or KTIME_MAX
 * @frame: the newest frame
 * @spare: room to make the next frame
 * @frame_time: when the newest frame was made
 * @step_at: when a scrolling row next moves, or KTIME_MAX
 * @refresh_at: when the second step of a repair is due, or KTIME_MAX
 * @retry_ms: the time between tries while the display does not answer
 * @log_limit: keeps a loose wire from filling the log
 *
 * The display's lock protects the members up to @repair_at. The rest belong to
 * the worker, or to the task that has stopped it.
 */
struct auxlcd_sync {
	struct work_struct work;
	struct hrtimer timer;
	enum auxlcd_sync_state state;
	bool running;
	bool dirty;
	bool geometry_changed;
	ktime_t edited;
	unsigned int flushes_asked;
	unsigned int flushes_done;
	wait_queue_head_t waiters;
	u32 refresh_seconds;
	ktime_t repair_at;

	struct auxlcd_frame frame;
	struct auxlcd_frame spare;
	ktime_t frame_time;
	ktime_t step_at;
	ktime_t refresh_at;
	unsigned int retry_ms;
	struct ratelimit_state log_limit;
};

/**
 * struct auxlcd_watcher - calls that keep the kernel's charlcd core in step with a display
 * @sync_from_core: apply the commands that the core has accepted but not passed on
 * @sync_to_core: update the core's copy of the modes and of the backlight
 * @sync_cursor: update the core's copy of the cursor, after another writer's edit
 *
 * These are called with the display locked.
 */
struct auxlcd_watcher {
	void (*sync_from_core)(struct auxlcd_backlight *backlight);
	void (*sync_to_core)(const struct auxlcd_screen *screen,
			     const struct auxlcd_backlight *backlight);
	void (*sync_cursor)(const struct auxlcd_screen *screen);
};

/**
 * struct auxlcd - one display. An open file keeps it alive after it is unbound.
 * @dev: lcdN in sysfs; its parent is the device on the bus
 * @cdev: /dev/lcdN
 * @reboot: shows the last message at shutdown
 * @chip: the controller
 * @label: a stable name
 * @boot_message: the first text, or NULL for the kernel's name
 * @default_backlight: the firmware has the property default-brightness
 * @max_contrast: the highest contrast, or 0 if it cannot be set
 * @led: the backlight as an LED, or NULL
 * @files_lock: protects @row_files, and is taken before @lock
 * @row_files: how many rowN files there are
 * @lock: protects @closed to @last_error, and part of @sync; never held during a transfer
 * @closed: the display takes no more edits, because of unbinding or shutdown
 * @panel: the module
 * @settings: what users have chosen for the display
 * @screen: the text that it should show
 * @preview: room for auxlcd_screen_preview()
 * @backlight: the wanted state of the backlight
 * @streams: the writers
 * @open_lines: the values that were written to sysfs with no newline
 * @watcher: the kernel's charlcd core, if this is its display
 * @farewell: what the screen shows after unbinding or shutdown
 * @last_error: why a value was last refused
 * @sync: the worker
 * @shadow: a copy of what the controller holds; only the worker uses it
 * @backlight_hw: the backlight's hardware; only the worker changes it
 * @power: the supply, reset line and contrast PWM; only the worker changes them
 */
struct auxlcd {
	struct device dev;
	struct cdev cdev;
	struct notifier_block reboot;
	const struct auxlcd_chip *chip;
	const char *label;
	const char *boot_message;
	bool default_backlight;
	u32 max_contrast;
	struct auxlcd_led *led;

	struct mutex files_lock;	/* see above */
	unsigned int row_files;

	struct mutex lock;		/* see above */
	bool closed;
	struct auxlcd_panel panel;
	struct auxlcd_settings settings;
	struct auxlcd_screen screen;
	struct auxlcd_screen preview;
	struct auxlcd_backlight backlight;
	struct auxlcd_streams streams;
	struct list_head open_lines;
	const struct auxlcd_watcher *watcher;
	enum auxlcd_farewell farewell;
	char last_error[128];

	struct auxlcd_sync sync;
	struct auxlcd_shadow shadow;
	struct auxlcd_backlight_hw backlight_hw;
	struct auxlcd_power power;
};

static inline struct auxlcd *to_auxlcd(struct device *dev)
{
	return container_of(dev, struct auxlcd, dev);
}

/* messages.c */
extern const char * const auxlcd_farewells[AUXLCD_FAREWELLS];
void auxlcd_show_boot_message(struct auxlcd *lcd, struct auxlcd_backlight *backlight);
void auxlcd_shut_down(struct auxlcd *lcd, const char *status, bool lit);

/* backlight-hw.c */
int auxlcd_backlight_hw_get(struct auxlcd *lcd);
int auxlcd_backlight_hw_set(struct auxlcd *lcd, u32 level, unsigned int commands);

/* power.c */
int auxlcd_power_get(struct auxlcd *lcd);
int auxlcd_power_on(struct auxlcd *lcd);
void auxlcd_power_off(struct auxlcd *lcd);
void auxlcd_power_set_contrast(struct auxlcd *lcd, u32 contrast);

/* description.c */
int auxlcd_read_panel(struct auxlcd *lcd);
int auxlcd_read_defaults(struct auxlcd *lcd, const char **boot_message);

/* sync.c */
extern struct workqueue_struct *auxlcd_wq;
int auxlcd_edit_begin(struct auxlcd *lcd);
void auxlcd_edit_end(struct auxlcd *lcd);
int auxlcd_flush(struct auxlcd *lcd);
void auxlcd_reconfigure(struct auxlcd *lcd, const struct auxlcd_panel *panel);
void auxlcd_forget_char_cache(struct auxlcd *lcd);
void auxlcd_set_refresh(struct auxlcd *lcd, u32 seconds);
void auxlcd_sync_init(struct auxlcd *lcd);
void auxlcd_sync_start(struct auxlcd *lcd);
void auxlcd_sync_stop(struct auxlcd *lcd);
void auxlcd_sync_now(struct auxlcd *lcd);
void auxlcd_sync_go_dark(struct auxlcd *lcd);

#endif /* AUXLCD_DISPLAY_H */

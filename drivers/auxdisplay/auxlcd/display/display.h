/* SPDX-License-Identifier: GPL-2.0 */
/*
 * One display, and the parts of the shared module that serve it.
 *
 *   /dev/lcd  --+
 *   /dev/lcdN --+--> screen --> frame --> glass --> bus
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

/* What shutdown and unbinding leave on the glass */
enum auxlcd_farewell {
	AUXLCD_FAREWELL_STATUS,
	AUXLCD_FAREWELL_KEEP,
	AUXLCD_FAREWELL_OFF,
	AUXLCD_FAREWELLS
};

/**
 * struct auxlcd_lamp - the hardware of the light; none if it is part of the bus
 * @gpio: a switch
 * @dimmer: or a dimmer
 * @level: the brightness last set, or -1
 * @commands: the light's count of commands at that time
 * @error: why the dimmer is not as it should be, or 0
 */
struct auxlcd_lamp {
	struct gpio_desc *gpio;
	struct backlight_device *dimmer;
	s64 level;
	unsigned int commands;
	int error;
};

/**
 * struct auxlcd_power - the voltages that the board gives a module; all optional
 * @supply: its power
 * @reset: its reset line
 * @pwm: the source of its contrast voltage
 * @supply_stated: @supply tells its voltage
 * @on: the supply is on
 * @contrast: the contrast that the PWM was last set for, or -1
 * @error: why the PWM is not as it should be, or 0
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

/**
 * struct auxlcd_sync - the worker, and what it is told
 * @work: one pass from the screen to the glass
 * @timer: queues the next. A plain timer would run a repair up to an eighth late.
 * @running: @work may be queued
 * @dirty: the screen has been edited since the last frame was made
 * @edited: when that last happened
 * @refit: the panel has changed, so the controller must be started afresh
 * @asked: counts the callers of auxlcd_flush()
 * @served: what @asked was when the last finished pass began
 * @waiters: those callers
 * @no_answer: the last pass failed, and so did its retry
 * @refresh_seconds: the period of the repair, or 0
 * @repair_at: when the next repair begins, or KTIME_MAX
 * @frame: the newest frame
 * @spare: room to make the next
 * @looked: when that was made
 * @step_at: when a long row next moves, or KTIME_MAX
 * @started: the controller has been started, and has answered ever since
 * @restore_at: when the second step of a repair is due, or KTIME_MAX
 * @retry_ms: the back-off while there is no answer
 * @log_limit: keeps a loose wire out of the log
 *
 * The display's lock covers the members up to @repair_at. The rest belong to
 * the worker, or to whoever has stopped it.
 */
struct auxlcd_sync {
	struct work_struct work;
	struct hrtimer timer;
	bool running;
	bool dirty;
	ktime_t edited;
	bool refit;
	unsigned int asked;
	unsigned int served;
	wait_queue_head_t waiters;
	bool no_answer;
	u32 refresh_seconds;
	ktime_t repair_at;

	struct auxlcd_frame frame;
	struct auxlcd_frame spare;
	ktime_t looked;
	ktime_t step_at;
	bool started;
	ktime_t restore_at;
	unsigned int retry_ms;
	struct ratelimit_state log_limit;
};

/**
 * struct auxlcd_watcher - a front end that keeps its own idea of the display's state
 * @catch_up: apply the commands that it has taken without telling
 * @tell: bring its idea into step
 * @follow: likewise for the cursor, after an edit that was not its own
 *
 * These are called with the display locked.
 */
struct auxlcd_watcher {
	void (*catch_up)(struct auxlcd_light *light);
	void (*tell)(const struct auxlcd_screen *screen, const struct auxlcd_light *light);
	void (*follow)(const struct auxlcd_screen *screen);
};

/**
 * struct auxlcd - one display. An open file keeps it beyond its unbinding.
 * @dev: lcdN in sysfs; its parent is the device on the bus
 * @cdev: /dev/lcdN
 * @reboot: says farewell at shutdown
 * @chip: the controller
 * @label: a stable name
 * @boot_message: the first text, or NULL for the kernel's name
 * @default_light: the firmware gave the brightness to begin with
 * @max_contrast: the highest contrast, or 0 if it cannot be set
 * @led: the light as an LED, or NULL
 * @files_lock: covers @row_files, and is taken before @lock
 * @row_files: how many rowN files there are
 * @lock: covers @closed to @last_error, and part of @sync; never held on the bus
 * @closed: it is unbound, or the system is going down, and takes no more edits
 * @panel: the module
 * @screen: what is wanted of the glass
 * @preview: room for auxlcd_screen_preview()
 * @light: what is wanted of the light
 * @streams: the writers
 * @open_lines: the values that were written to sysfs with no newline
 * @watcher: the kernel's charlcd core, if this is its display
 * @farewell: what to leave at the end
 * @last_error: why a value was last refused
 * @sync: the worker
 * @glass: what the controller holds; the worker's
 * @lamp: its state is the worker's too
 * @power: and so is this one's
 */
struct auxlcd {
	struct device dev;
	struct cdev cdev;
	struct notifier_block reboot;
	const struct auxlcd_chip *chip;
	const char *label;
	const char *boot_message;
	bool default_light;
	u32 max_contrast;
	struct auxlcd_led *led;

	struct mutex files_lock;	/* see above */
	unsigned int row_files;

	struct mutex lock;		/* see above */
	bool closed;
	struct auxlcd_panel panel;
	struct auxlcd_screen screen;
	struct auxlcd_screen preview;
	struct auxlcd_light light;
	struct auxlcd_streams streams;
	struct list_head open_lines;
	const struct auxlcd_watcher *watcher;
	enum auxlcd_farewell farewell;
	char last_error[128];

	struct auxlcd_sync sync;
	struct auxlcd_glass glass;
	struct auxlcd_lamp lamp;
	struct auxlcd_power power;
};

static inline struct auxlcd *to_auxlcd(struct device *dev)
{
	return container_of(dev, struct auxlcd, dev);
}

/* farewell.c */
extern const char * const auxlcd_farewells[AUXLCD_FAREWELLS];
void auxlcd_greet(struct auxlcd *lcd, struct auxlcd_light *light);
void auxlcd_say_farewell(struct auxlcd *lcd, const char *status, bool lit);

/* lamp.c */
int auxlcd_lamp_get(struct auxlcd *lcd);
int auxlcd_lamp_set(struct auxlcd *lcd, u32 level, unsigned int commands);

/* power.c */
int auxlcd_power_get(struct auxlcd *lcd);
int auxlcd_power_on(struct auxlcd *lcd);
void auxlcd_power_off(struct auxlcd *lcd);
void auxlcd_power_set_contrast(struct auxlcd *lcd, u32 contrast);

/* properties.c */
int auxlcd_read_panel(struct auxlcd *lcd);
int auxlcd_read_defaults(struct auxlcd *lcd, const char **boot_message);

/* sync.c */
extern struct workqueue_struct *auxlcd_wq;
int auxlcd_edit_begin(struct auxlcd *lcd);
void auxlcd_edit_end(struct auxlcd *lcd);
int auxlcd_flush(struct auxlcd *lcd);
void auxlcd_forget_fallbacks(struct auxlcd *lcd);
void auxlcd_set_refresh(struct auxlcd *lcd, u32 seconds);
void auxlcd_sync_init(struct auxlcd *lcd);
void auxlcd_sync_start(struct auxlcd *lcd);
void auxlcd_sync_stop(struct auxlcd *lcd);
void auxlcd_sync_now(struct auxlcd *lcd);
void auxlcd_sync_go_dark(struct auxlcd *lcd);

/* user/cdev.c */
extern const struct file_operations auxlcd_fops;
int auxlcd_open(struct auxlcd *lcd, struct file *file);

/* user/led.c */
#if IS_REACHABLE(CONFIG_LEDS_CLASS)
void auxlcd_led_add(struct auxlcd *lcd);
void auxlcd_led_remove(struct auxlcd *lcd);
#else
static inline void auxlcd_led_add(struct auxlcd *lcd) { }
static inline void auxlcd_led_remove(struct auxlcd *lcd) { }
#endif

/* user/open-line.c */
void auxlcd_forget_open_lines(struct auxlcd *lcd);

/* user/primary.c: /dev/lcd, which is lcd0's */
int auxlcd_primary_attach(struct auxlcd *lcd);
void auxlcd_primary_detach(void);
void auxlcd_primary_exit(void);

/* user/sysfs.c */
extern const struct attribute_group *auxlcd_groups[];

#endif /* AUXLCD_DISPLAY_H */

// SPDX-License-Identifier: GPL-2.0
/*
 * The files in sysfs that say what a display is, and hold its settings.
 */

#include <linux/array_size.h>
#include <linux/errno.h>
#include <linux/ktime.h>
#include <linux/limits.h>
#include <linux/slab.h>
#include <linux/string.h>
#include <linux/sysfs.h>

#include "attribute.h"
#include "chips/geometry.h"

#define SHORTEST_STEP_MS	10
#define LONGEST_STEP_MS		60000

static const char * const encodings[] = {
	[AUXLCD_AUTO]		= "auto",
	[AUXLCD_UTF8]		= "utf-8",
	[AUXLCD_LATIN1]		= "latin1",
	[AUXLCD_RAW_CODES]	= "raw",
	[AUXLCD_MIXED]		= "mixed",
};

static const char * const overflows[] = {
	[AUXLCD_TRUNCATE]	= "truncate",
	[AUXLCD_WRAP]		= "wrap",
	[AUXLCD_SCROLL]		= "scroll",
	[AUXLCD_MARQUEE]	= "marquee",
};

/* Define NAME_show() for a file that holds one value. */
#define DEFINE_SHOW(name, format, value)					\
static int name##_show(struct auxlcd *lcd, unsigned int index, char *buf)	\
{										\
	return sysfs_emit(buf, format "\n", (value));				\
}

DEFINE_SHOW(columns, "%u", lcd->panel.columns)
DEFINE_SHOW(rows, "%u", lcd->panel.rows)
DEFINE_SHOW(controller, "%s", lcd->chip->name)
DEFINE_SHOW(label, "%s", lcd->label)
DEFINE_SHOW(state, "%s", lcd->sync.state == AUXLCD_NO_ANSWER ? "no-answer" : "ok")
DEFINE_SHOW(last_error, "%s", lcd->last_error)
DEFINE_SHOW(supply_mv, "%u", lcd->panel.vdd_mv)
DEFINE_SHOW(max_contrast, "%u", lcd->max_contrast)
DEFINE_SHOW(contrast, "%u", lcd->settings.contrast)
DEFINE_SHOW(max_backlight, "%u", lcd->backlight.max)
DEFINE_SHOW(backlight, "%u", auxlcd_backlight_wanted(&lcd->backlight, ktime_get()))
DEFINE_SHOW(backlight_seconds, "%u", lcd->backlight.backlight_seconds)
DEFINE_SHOW(blank_seconds, "%u", lcd->backlight.blank_seconds)
DEFINE_SHOW(refresh_seconds, "%u", lcd->sync.refresh_seconds)
DEFINE_SHOW(farewell, "%s", auxlcd_farewells[lcd->farewell])
DEFINE_SHOW(rom, "%s", auxlcd_rom_name(lcd->settings.rom))
DEFINE_SHOW(encoding, "%s", encodings[lcd->settings.encoding])
DEFINE_SHOW(overflow, "%s", overflows[lcd->settings.overflow])
DEFINE_SHOW(marquee_ms, "%u", lcd->settings.marquee_ms)

static int modes_show(struct auxlcd *lcd, unsigned int index, char *buf)
{
	const struct auxlcd_modes *modes = &lcd->screen.modes;
	bool blanked = auxlcd_backlight_blanked(&lcd->backlight, ktime_get());
	int len;

	len = sysfs_emit(buf, "%s%s%s%s%s%s", modes->display ? "display " : "",
			 modes->cursor ? "cursor " : "", modes->blink ? "blink " : "",
			 modes->two_lines ? "two-lines " : "", modes->tall ? "tall " : "",
			 blanked ? "blanked " : "");
	if (len)
		len--;

	return len + sysfs_emit_at(buf, len, "\n");
}

static bool size_is_split(const struct auxlcd_panel *panel)
{
	return panel->split && panel->columns == 16 && panel->rows == 1;
}

static int size_show(struct auxlcd *lcd, unsigned int index, char *buf)
{
	return sysfs_emit(buf, "%ux%u%s\n", lcd->panel.columns, lcd->panel.rows,
			  size_is_split(&lcd->panel) ? " split" : "");
}

/* Writing the size that the display already has keeps the firmware's row addresses. */
static int size_store(struct auxlcd *lcd, unsigned int index, struct auxlcd_value *value)
{
	struct auxlcd_screen *screen = &lcd->screen;
	struct auxlcd_geometry geometry = { };
	struct auxlcd_panel panel = lcd->panel;
	int ret;

	ret = auxlcd_value_size(value, &geometry);
	if (ret)
		return ret;

	if (geometry.columns == panel.columns && geometry.rows == panel.rows &&
	    geometry.split_row == size_is_split(&panel))
		return 0;

	if (auxlcd_geometry_build(&panel, &geometry))
		return auxlcd_value_refuse(value, "%s", geometry.cause);

	auxlcd_screen_end_text(screen);
	auxlcd_reconfigure(lcd, &panel);
	screen->modes.two_lines = panel.rows > 1;
	screen->shift = 0;
	auxlcd_screen_fit(screen);
	if (screen->shows_boot_message) {
		/* Do not run the message's backlight commands again. */
		struct auxlcd_backlight unused = { };

		auxlcd_show_boot_message(lcd, &unused);
	}
	if (lcd->watcher)
		lcd->watcher->sync_cursor(screen);

	return 0;
}

static int supply_mv_store(struct auxlcd *lcd, unsigned int index, struct auxlcd_value *value)
{
	const struct auxlcd_facts *facts = &lcd->chip->facts;
	struct auxlcd_panel panel = lcd->panel;
	int ret;

	if (!strcmp(auxlcd_value_word(value), "0")) {
		panel.vdd_mv = 0;
	} else {
		ret = auxlcd_value_number(value, AUXLCD_USUAL_MIN_MV, facts->max_mv, &panel.vdd_mv);
		if (ret)
			return ret;
	}

	if (panel.vdd_mv == lcd->panel.vdd_mv)
		return 0;

	ret = lcd->chip->family->configure(&panel, lcd->dev.parent);
	if (ret)
		return ret;

	auxlcd_reconfigure(lcd, &panel);
	lcd->settings.contrast = panel.contrast;

	return 0;
}

static bool supply_mv_exists(const struct auxlcd *lcd, unsigned int index)
{
	return lcd->chip->facts.assumed_mv && !lcd->power.supply_stated;
}

static int contrast_store(struct auxlcd *lcd, unsigned int index, struct auxlcd_value *value)
{
	return auxlcd_value_level(value, lcd->max_contrast, &lcd->settings.contrast);
}

static int contrast_stored(struct auxlcd *lcd)
{
	return READ_ONCE(lcd->power.error) ? -EIO : 0;
}

static bool contrast_exists(const struct auxlcd *lcd, unsigned int index)
{
	return lcd->max_contrast;
}

static int backlight_store(struct auxlcd *lcd, unsigned int index, struct auxlcd_value *value)
{
	struct auxlcd_backlight *backlight = &lcd->backlight;
	const char *word = auxlcd_value_word(value);
	u32 level;

	if (!strcmp(word, "on"))
		level = backlight->level;
	else if (!strcmp(word, "off"))
		level = 0;
	else if (auxlcd_value_level(value, backlight->max, &level))
		return auxlcd_value_refuse(value, "must be on, off, 0 to %u, or 0%% to 100%%",
					   backlight->max);

	auxlcd_backlight_set(backlight, level);
	return 0;
}

static int backlight_stored(struct auxlcd *lcd)
{
	return READ_ONCE(lcd->backlight_hw.error) ? -EIO : 0;
}

static bool backlight_exists(const struct auxlcd *lcd, unsigned int index)
{
	return lcd->backlight.max;
}

/* A timeout counts from the moment when it is set. */
static int timeout_store(struct auxlcd *lcd, struct auxlcd_value *value, u32 *seconds)
{
	int ret = auxlcd_value_number(value, 0, INT_MAX, seconds);

	if (!ret)
		auxlcd_backlight_wake(&lcd->backlight);

	return ret;
}

static int backlight_seconds_store(struct auxlcd *lcd, unsigned int index,
				   struct auxlcd_value *value)
{
	return timeout_store(lcd, value, &lcd->backlight.backlight_seconds);
}

static int blank_seconds_store(struct auxlcd *lcd, unsigned int index, struct auxlcd_value *value)
{
	return timeout_store(lcd, value, &lcd->backlight.blank_seconds);
}

static int refresh_seconds_store(struct auxlcd *lcd, unsigned int index,
				 struct auxlcd_value *value)
{
	u32 seconds;
	int ret;

	ret = auxlcd_value_number(value, 0, INT_MAX, &seconds);
	if (ret)
		return ret;

	auxlcd_set_refresh(lcd, seconds);
	return 0;
}

static int farewell_store(struct auxlcd *lcd, unsigned int index, struct auxlcd_value *value)
{
	int farewell = auxlcd_value_choice(value, auxlcd_farewells, AUXLCD_FAREWELLS);

	if (farewell < 0)
		return farewell;

	lcd->farewell = farewell;
	return 0;
}

static int rom_store(struct auxlcd *lcd, unsigned int index, struct auxlcd_value *value)
{
	const struct auxlcd_rom *rom = auxlcd_rom_find(auxlcd_value_word(value));
	const struct auxlcd_family *family = lcd->chip->family;
	const char *cause = NULL;

	if (!rom)
		return auxlcd_value_refuse(value,
					   "no ROM has that name; this controller's usual one is %s",
					   lcd->chip->facts.rom);

	if (family->refuse_rom)
		cause = family->refuse_rom(&lcd->panel, auxlcd_rom_name(rom));
	if (cause)
		return auxlcd_value_refuse(value, "%s", cause);

	lcd->settings.rom = rom;
	auxlcd_forget_char_cache(lcd);
	return 0;
}

static int encoding_store(struct auxlcd *lcd, unsigned int index, struct auxlcd_value *value)
{
	int encoding = auxlcd_value_choice(value, encodings, ARRAY_SIZE(encodings));

	if (encoding < 0)
		return encoding;

	auxlcd_screen_end_text(&lcd->screen);
	lcd->settings.encoding = encoding;
	return 0;
}

static int overflow_store(struct auxlcd *lcd, unsigned int index, struct auxlcd_value *value)
{
	int overflow = auxlcd_value_choice(value, overflows, ARRAY_SIZE(overflows));
	struct auxlcd_marquee_memory *old = lcd->screen.scrolling, *scrolling = NULL;

	if (overflow < 0)
		return overflow;
	if (overflow == lcd->settings.overflow)
		return 0;

	if (overflow == AUXLCD_MARQUEE) {
		scrolling = kmalloc(sizeof(*scrolling), GFP_KERNEL);
		if (!scrolling)
			return -ENOMEM;
	}

	auxlcd_screen_set_overflow(&lcd->screen, overflow, scrolling);
	kfree(old);
	if (lcd->watcher)
		lcd->watcher->sync_cursor(&lcd->screen);

	return 0;
}

static int marquee_ms_store(struct auxlcd *lcd, unsigned int index, struct auxlcd_value *value)
{
	u32 *step_ms = &lcd->settings.marquee_ms, before = *step_ms;
	int ret;

	ret = auxlcd_value_number(value, SHORTEST_STEP_MS, LONGEST_STEP_MS, step_ms);
	if (lcd->screen.scrolling && *step_ms != before)
		auxlcd_marquee_restart(&lcd->screen.scrolling->marquee, *step_ms);

	return ret;
}

static AUXLCD_ATTR_RO(columns);
static AUXLCD_ATTR_RO(rows);
static AUXLCD_ATTR_RO(controller);
static AUXLCD_ATTR_RO(label);
static AUXLCD_ATTR_RO(state);
static AUXLCD_ATTR_RO(last_error);
static AUXLCD_ATTR_RO(modes);
static AUXLCD_ATTR_RW(size, .stored = auxlcd_update_row_files);
static AUXLCD_ATTR_RW(supply_mv, .exists = supply_mv_exists);
static AUXLCD_ATTR_RO(max_contrast, .exists = contrast_exists);
static AUXLCD_ATTR_RW(contrast, .exists = contrast_exists, .stored = contrast_stored);
static AUXLCD_ATTR_RO(max_backlight, .exists = backlight_exists);
static AUXLCD_ATTR_RW(backlight, .exists = backlight_exists, .stored = backlight_stored);
static AUXLCD_ATTR_RW(backlight_seconds, .exists = backlight_exists);
static AUXLCD_ATTR_RW(blank_seconds);
static AUXLCD_ATTR_RW(refresh_seconds);
static AUXLCD_ATTR_RW(farewell);
static AUXLCD_ATTR_RW(rom);
static AUXLCD_ATTR_RW(encoding);
static AUXLCD_ATTR_RW(overflow);
static AUXLCD_ATTR_RW(marquee_ms);

static struct attribute *auxlcd_settings_attrs[] = {
	&attr_columns.dev_attr.attr,
	&attr_rows.dev_attr.attr,
	&attr_controller.dev_attr.attr,
	&attr_label.dev_attr.attr,
	&attr_state.dev_attr.attr,
	&attr_last_error.dev_attr.attr,
	&attr_modes.dev_attr.attr,
	&attr_size.dev_attr.attr,
	&attr_supply_mv.dev_attr.attr,
	&attr_max_contrast.dev_attr.attr,
	&attr_contrast.dev_attr.attr,
	&attr_max_backlight.dev_attr.attr,
	&attr_backlight.dev_attr.attr,
	&attr_backlight_seconds.dev_attr.attr,
	&attr_blank_seconds.dev_attr.attr,
	&attr_refresh_seconds.dev_attr.attr,
	&attr_farewell.dev_attr.attr,
	&attr_rom.dev_attr.attr,
	&attr_encoding.dev_attr.attr,
	&attr_overflow.dev_attr.attr,
	&attr_marquee_ms.dev_attr.attr,
	NULL
};

static const struct attribute_group auxlcd_settings_group = {
	.attrs = auxlcd_settings_attrs,
	.is_visible = auxlcd_attribute_mode,
};

/* The rowN files are made before "size", which can change them. */
const struct attribute_group *auxlcd_groups[] = {
	&auxlcd_content_group, &auxlcd_settings_group, NULL
};

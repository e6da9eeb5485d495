// SPDX-License-Identifier: GPL-2.0
/* Copies a display's settings from sysfs to the settings file, and back. */

#include <string.h>

#include "config/config.h"

/* A size that came from the device tree is not saved, so that a new overlay can change it. */
static bool settings_size_is_described(const struct display *lcd, const char *size)
{
	const char *node = tree_of_device(display_device(lcd));

	if (!node)
		return false;
	return !strcmp(size, format("%ldx%ld%s", tree_cell(node, "display-width-chars"),
				    tree_cell(node, "display-height-chars"),
				    tree_property(node, "split-row", NULL) ? " split" : ""));
}

static void settings_save_one(struct config *config, struct line *entry,
			      const struct display *lcd, const char *key)
{
	struct line *line = config_get(entry, key);
	const char *value = display_get(lcd, key);

	if (!line && !strcmp(key, "size") && settings_size_is_described(lcd, value))
		return;
	if (!strcmp(key, "supply_mv") && !atoi(value)) {
		/*
		 * An ST7032i that was bound as st7032 keeps its booster off, as on 5 V. Save
		 * 5000, or else apply would bind it as st7032i and start the booster.
		 */
		if (bind_chip_of(lcd) && !strcmp(display_get(lcd, "controller"), "st7032"))
			value = "5000";
		else if (!line)
			return;
	}

	if (line && *value)
		config_change(line, value);
	else if (line)
		config_remove(config, line);
	else if (*value)
		config_add(entry, key, value);
}

/* The code point that a line of the font starts with, or -1. */
static long settings_shape_char(const char *shape)
{
	return strncasecmp(shape, "U+", 2) ? -1 : strtol(shape + 2, NULL, 16);
}

static struct line *settings_find_shape(const struct line *entry, long c)
{
	for (struct line *line = config_next(entry); line; line = config_next(line))
		if (config_has_key(line, "font") && settings_shape_char(line->value) == c)
			return line;
	return NULL;
}

/* Each shape of the font has one line. An existing line keeps its position and its comment. */
static void settings_save_font(struct config *config, struct line *entry,
			       const struct display *lcd)
{
	char *shapes = display_get(lcd, "font");

	for (struct line *line = config_next(entry); line; line = config_next(line)) {
		long c = config_has_key(line, "font") ?
			 settings_shape_char(line->value) : -1;

		/* A second line for a character would replace the first when it is applied. */
		if (c >= 0 && (!strstr(shapes, format("U+%04lX ", c)) ||
			       settings_find_shape(entry, c) != line))
			config_remove(config, line);
	}

	while (shapes && *shapes) {
		const char *shape = strsep(&shapes, "\n");
		struct line *line = settings_find_shape(entry, settings_shape_char(shape));

		if (line)
			config_change(line, shape);
		else
			config_add(entry, "font", shape);
	}
}

void settings_save(struct config *config, const struct display *lcd)
{
	struct line *entry = entry_make(config, lcd);

	for (const char *const *key = config_settings; *key; key++) {
		if (!display_has(lcd, *key))
			continue;
		if (!strcmp(*key, "font"))
			settings_save_font(config, entry, lcd);
		else
			settings_save_one(config, entry, lcd, *key);
	}
}

static void settings_apply_line(struct line *line, const struct display *lcd)
{
	bool restarts = !strcmp(line->key, "size") || !strcmp(line->key, "supply_mv");
	const char *cause;

	/* Writing size or supply_mv restarts the display, so skip a value that is unchanged. */
	if (restarts && display_has(lcd, line->key) &&
	    !strcasecmp(display_get(lcd, line->key), line->value))
		return;

	cause = display_try(lcd, line->key, line->value);
	if (cause)
		line->error = format("cannot set %s of %s to '%s': %s", line->key, lcd->name,
				     printable(line->value), cause);
}

void settings_apply(const struct line *entry, const struct display *lcd)
{
	for (const char *const *key = config_settings; *key; key++)
		for (struct line *line = config_next(entry); line; line = config_next(line))
			if (config_has_key(line, *key) && !line->error)
				settings_apply_line(line, lcd);
}

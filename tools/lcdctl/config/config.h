/* SPDX-License-Identifier: GPL-2.0 */
/* The settings file /etc/auxlcd.conf: its lines, and saving and applying a display's settings. */
#ifndef CONFIG_H
#define CONFIG_H

#include "i2c/i2c.h"

#define CONFIG_PATH	"/etc/auxlcd.conf"
#define CONFIG_FORMAT	1

/* config.c: the file as lines, so that what is not changed stays as it was typed. */

struct line {
	const char *text;	/* without the line ending */
	int number;		/* 0 if it has been added */
	bool heading;		/* it is in brackets, and starts an entry */
	const char *key;	/* in lower case; NULL unless the line is KEY = VALUE */
	const char *value;
	const char *comment;	/* the end of @text, with the blanks before it */
	const char *error;	/* why the line cannot be used, or NULL */
	struct line *next;
};

struct config {
	const char *path;
	const char *newline;
	const char *as_read;
	struct line *lines;
};

/* The sysfs files that are saved, in the order in which they must be set. NULL ends them. */
extern const char *const config_settings[];

/* A missing file reads as empty. A file in a newer format ends the program. */
struct config *config_read(const char *path);
void config_write(const struct config *config);
/* Reports each bad line on standard error. Returns true if there was none. */
bool config_report(const struct config *config);

/*
 * A display's entry runs from its heading to the next one. A pointer to the heading stands for
 * it.
 */
struct line *config_first_entry(const struct config *config);
struct line *config_next_entry(const struct line *entry);
/* The line after @line, or NULL at the end of its entry. */
struct line *config_next(const struct line *line);
bool config_has_key(const struct line *line, const char *key);
/* The first line with that key, or NULL. */
struct line *config_get(const struct line *entry, const char *key);
struct line *config_add_entry(struct config *config);
void config_remove_entry(struct config *config, struct line *entry);
struct line *config_add(struct line *entry, const char *key, const char *value);
void config_change(struct line *line, const char *value);
/* Removes a line. A comment at its end stays in the file. */
void config_remove(struct config *config, struct line *line);

/* entry.c: which display an entry means. */

struct entry {
	const char *node;	/* a display that the firmware describes, or else: */
	const struct chip *chip;
	const char *bus;
	int address;
};

/* Parses an entry. If the entry names no display, it marks the bad line and returns false. */
bool entry_read(struct line *heading, struct entry *entry);
/* The display, if it is bound. */
struct display *entry_display(const struct entry *entry);
/* The heading of a display's entry, or NULL. */
struct line *entry_of(const struct config *config, const struct display *lcd);
/* The heading of the entry for a display that is not bound yet, or NULL. */
struct line *entry_at(const struct config *config, const struct chip *chip, const struct bus *bus,
		      int address);
/* Makes or updates the lines that say which display it is, and returns the heading. */
struct line *entry_make(struct config *config, const struct display *lcd);

/* settings.c */

/* Adds or updates a display's entry, with its present settings. */
void settings_save(struct config *config, const struct display *lcd);
/* Writes an entry's settings to sysfs, and marks each line that the driver refuses. */
void settings_apply(const struct line *entry, const struct display *lcd);

/* state.c: coordinates the instances of lcdctl that run at the same time. */

/* Take the lock before reading the file, and hold it until the resulting changes are made. */
void state_lock(void);
void state_unlock(void);
/* Whether the saved settings have been applied since the display appeared. */
bool state_is_set(const struct display *lcd);
void state_mark_set(const struct display *lcd);

#endif

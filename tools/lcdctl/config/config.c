// SPDX-License-Identifier: GPL-2.0
/* Reading, editing and writing the lines of the settings file. */

#include <ctype.h>
#include <errno.h>
#include <limits.h>
#include <string.h>

#include "config/config.h"

#define MAX_SIZE	(1024 * 1024)

/*
 * supply_mv and size come first: the one resets the contrast, and the other restarts the
 * display.
 */
const char *const config_settings[] = {
	"supply_mv", "size", "rom", "encoding", "overflow", "marquee_ms", "contrast",
	"backlight", "backlight_seconds", "blank_seconds", "refresh_seconds", "farewell",
	"glyph0", "glyph1", "glyph2", "glyph3", "glyph4", "glyph5", "glyph6", "glyph7",
	"glyph8", "glyph9", "glyph10", "glyph11", "glyph12", "glyph13", "glyph14", "glyph15",
	"font", NULL
};

static const char *const config_names[] = { "chip", "bus", "address", "node", NULL };

static const char *const config_preface[] = {
	"# The displays of auxlcd and their settings. They are applied at every start.",
	"# After editing, run: sudo lcdctl apply. The reference is: man lcdctl",
	"format = 1",
};

static bool is_among(const char *key, const char *const *keys)
{
	while (*keys && strcmp(*keys, key))
		keys++;
	return *keys;
}

/* A comment starts with # or ; at the start of the line, or after a blank. */
static const char *config_find_comment(const char *text)
{
	for (const char *at = text; *at; at++) {
		const char *next = skip_blanks(at);

		if ((at == text || next != at) && (*next == '#' || *next == ';'))
			return at;
		if (next != at)
			at = next - 1;
	}
	return text + strlen(text);
}

static const char *config_unquote(const char *value)
{
	int last = strlen(value) - 1;

	if (last > 0 && strchr("\"'", *value) && value[last] == *value)
		return format("%.*s", last - 1, value + 1);
	return value;
}

static void config_parse(struct line *line, const char *text)
{
	char *rest, *key;

	line->text = text;
	line->comment = config_find_comment(text);
	rest = trim(format("%.*s", (int)(line->comment - text), text));
	if (!*rest)
		return;

	/*
	 * A mistyped heading starts an entry too, so that its lines do not change the previous
	 * one.
	 */
	if (*rest == '[' || (rest[strlen(rest) - 1] == ']' && !strchr(rest, '='))) {
		line->heading = true;
		if (*rest != '[' || rest[strlen(rest) - 1] != ']' ||
		    strcasecmp(trim(format("%.*s", (int)strlen(rest) - 2, rest + 1)), "display"))
			line->error = "the only heading is [display], so this part is skipped";
		return;
	}

	key = trim(strsep(&rest, "="));
	if (!rest || !*key) {
		line->error = "this is not NAME = VALUE; a comment starts with #";
		return;
	}
	for (char *c = key; *c; c++)
		*c = *c == '-' ? '_' : tolower((unsigned char)*c);
	line->key = key;
	line->value = config_unquote(trim(rest));
}

/* Inserts a line where @place points. */
static struct line *config_insert(struct line **place, const char *text)
{
	struct line *line = resize(NULL, 1, sizeof(*line));

	*line = (struct line){ .next = *place };
	config_parse(line, text);
	*place = line;
	return line;
}

static void config_check_format(const struct config *config, const struct line *line)
{
	int version;

	if (!to_number(line->value, 1, INT_MAX, &version))
		fail("%s:%d: the format must be a number; write: format = %d",
		     printable(config->path), line->number, CONFIG_FORMAT);
	if (version > CONFIG_FORMAT)
		fail("%s:%d: this is format %d, and this lcdctl knows only %d; upgrade auxlcd",
		     printable(config->path), line->number, version, CONFIG_FORMAT);
}

static const char *config_key_fault(const struct line *entry, const struct line *line)
{
	const struct line *first;

	if (!is_among(line->key, config_names) && !is_among(line->key, config_settings))
		return format("there is no setting '%s'; see 'man lcdctl'", printable(line->key));
	if (!entry)
		return "this needs a line [display] before it";

	first = config_get(entry, line->key);
	if (first != line && strcmp(line->key, "font"))
		return format("%s is already on line %d; a second display needs a line [display]",
			      line->key, first->number);
	return NULL;
}

static void config_check(const struct config *config)
{
	const struct line *entry = NULL;

	for (struct line *line = config->lines; line; line = line->next) {
		if (line->heading)
			entry = line;
		else if (config_has_key(line, "format"))
			config_check_format(config, line);
		else if (line->key)
			line->error = config_key_fault(entry, line);
	}
}

static void config_split(struct config *config, const char *text)
{
	struct line **end = &config->lines;

	for (int number = 1; *text; number++) {
		int length = strcspn(text, "\r\n");
		struct line *line = config_insert(end, format("%.*s", length, text));

		line->number = number;
		end = &line->next;
		text += length;
		text += *text == '\r';
		text += *text == '\n';
	}
}

struct config *config_read(const char *path)
{
	struct config *config = resize(NULL, 1, sizeof(*config));
	const char *data = "";
	size_t size = 0;

	if (exists(path) || errno != ENOENT)
		data = read_input(path, MAX_SIZE, &size);
	*config = (struct config){ .path = path, .as_read = to_utf8(data, size) };
	if (!config->as_read)
		fail("%s holds a NUL: is it UTF-32, or UTF-16 without its mark? Save it as UTF-8",
		     printable(path));

	config->newline = strstr(config->as_read, "\r\n") ? "\r\n" : "\n";
	config_split(config, config->as_read);
	config_check(config);
	return config;
}

void config_write(const struct config *config)
{
	char *text;
	size_t size;
	FILE *memory = memory_open(&text, &size);
	int error;

	for (const struct line *line = config->lines; line; line = line->next)
		fprintf(memory, "%s%s", line->text, config->newline);
	memory_close(memory);

	error = strcmp(text, config->as_read) ? replace_file(config->path, text, size) : 0;
	if (error)
		fail("cannot write %s: %s; the file is unchanged%s", printable(config->path),
		     strerror(error), error == EACCES ? ". Use sudo" : "");
}

bool config_report(const struct config *config)
{
	bool valid = true;

	fflush(stdout);
	for (const struct line *line = config->lines; line; line = line->next) {
		if (!line->error)
			continue;
		warnx("%s:%d: %s", printable(config->path), line->number, line->error);
		valid = false;
	}
	return valid;
}

static struct line *config_find_heading(struct line *line)
{
	while (line && !line->heading)
		line = line->next;
	return line;
}

struct line *config_first_entry(const struct config *config)
{
	return config_find_heading(config->lines);
}

struct line *config_next_entry(const struct line *entry)
{
	return config_find_heading(entry->next);
}

struct line *config_next(const struct line *line)
{
	return line->next && !line->next->heading ? line->next : NULL;
}

bool config_has_key(const struct line *line, const char *key)
{
	return line->key && !strcmp(line->key, key);
}

struct line *config_get(const struct line *entry, const char *key)
{
	for (struct line *line = config_next(entry); line; line = config_next(line))
		if (config_has_key(line, key))
			return line;
	return NULL;
}

struct line *config_add_entry(struct config *config)
{
	struct line **end = &config->lines;
	bool has_format = false, after_blank = true;

	for (; *end; end = &(*end)->next) {
		has_format |= (*end)->heading || config_has_key(*end, "format");
		after_blank = !*skip_blanks((*end)->text);
	}
	for (size_t i = 0; !has_format && i < ARRAY_SIZE(config_preface); i++) {
		end = &config_insert(end, config_preface[i])->next;
		after_blank = false;
	}
	if (!after_blank)
		end = &config_insert(end, "")->next;
	return config_insert(end, "[display]");
}

void config_remove_entry(struct config *config, struct line *entry)
{
	for (struct line *line = config_next(entry); line; line = config_next(line))
		if (line->key || line->error)
			config_remove(config, line);
	config_remove(config, entry);
}

/*
 * Adds a line after the entry's last setting, since a comment below that is about the next
 * entry.
 */
struct line *config_add(struct line *entry, const char *key, const char *value)
{
	struct line *last = entry;

	for (struct line *line = config_next(entry); line; line = config_next(line))
		if (line->key)
			last = line;
	return config_insert(&last->next, format("%s = %s", key, value));
}

void config_change(struct line *line, const char *value)
{
	const char *equals = strchr(line->text, '=');
	const char *start = *line->value ? skip_blanks(equals + 1) : equals + 1;

	if (!strcasecmp(line->value, value))
		return;
	config_parse(line, format("%.*s%s%s%s", (int)(start - line->text), line->text,
				  *line->value ? "" : " ", value, line->comment));
}

void config_remove(struct config *config, struct line *line)
{
	struct line **place = &config->lines;

	if (*line->comment) {
		*line = (struct line){ .text = trim(line->comment), .next = line->next };
		line->comment = line->text;
		return;
	}
	while (*place != line)
		place = &(*place)->next;
	*place = line->next;
}

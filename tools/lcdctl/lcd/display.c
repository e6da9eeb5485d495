// SPDX-License-Identifier: GPL-2.0
/* Finding a display, and using its files in sysfs. */

#include <errno.h>
#include <fcntl.h>
#include <string.h>
#include <sys/stat.h>
#include <sys/statvfs.h>
#include <sys/sysmacros.h>
#include <unistd.h>

#include "lcd/lcd.h"

const char *chosen_display;

static const struct display *unanswered;

char **display_dirs(void)
{
	return matches(CLASS_DIR "/lcd[0-9]*");
}

static bool is_device_of(const struct display *lcd, const char *path)
{
	struct stat status;

	return !stat(path, &status) && S_ISCHR(status.st_mode) &&
	       !strcmp(format("%u:%u", major(status.st_rdev), minor(status.st_rdev)),
		       display_get(lcd, "dev"));
}

/* A container sees every display in its read-only /sys, but has only some of the devices. */
static bool in_container(void)
{
	struct statvfs status;

	return !statvfs(CLASS_DIR, &status) && status.f_flag & ST_RDONLY;
}

/* Finds the display's device file, which a container may have renamed. Returns NULL if none. */
static const char *find_node(const struct display *lcd)
{
	if (chosen_display && strchr(chosen_display, '/') && is_device_of(lcd, chosen_display))
		return chosen_display;
	for (char **path = matches("/dev/lcd*"); *path; path++)
		if (is_device_of(lcd, *path))
			return *path;
	return NULL;
}

void display_read_size(struct display *lcd)
{
	char *columns = display_get(lcd, "columns"), *rows = display_get(lcd, "rows");

	lcd->columns = atoi(columns);
	lcd->rows = atoi(rows);
	free(columns);
	free(rows);
}

struct display *display_at(const char *dir)
{
	struct display *lcd = resize(NULL, 1, sizeof(*lcd));

	lcd->dir = dir;
	lcd->name = file_name(dir);
	lcd->node = format("/dev/%s", lcd->name);
	if (in_container() && !is_device_of(lcd, lcd->node))
		lcd->node = find_node(lcd) ?: lcd->node;
	display_read_size(lcd);
	return lcd;
}

static bool has_name(const struct display *lcd, const char *choice)
{
	return !strcmp(choice, lcd->name) || !strcmp(choice, lcd->name + strlen("lcd"));
}

static bool has_label(const struct display *lcd, const char *choice)
{
	return !strcmp(choice, display_get(lcd, "label"));
}

/* Whether @choice is the display's device or its sysfs folder, or a link to either. */
static bool has_path(const struct display *lcd, const char *choice)
{
	struct stat given, dir;

	if (!strcmp(choice, "/dev/lcd"))
		return has_name(lcd, "0");
	if (!strchr(choice, '/') || stat(choice, &given))
		return false;
	if (S_ISCHR(given.st_mode))
		return is_device_of(lcd, choice);
	return !stat(lcd->dir, &dir) && dir.st_dev == given.st_dev && dir.st_ino == given.st_ino;
}

static struct display *find(char **dirs, bool (*match)(const struct display *, const char *))
{
	struct display *found = NULL;

	for (; *dirs; dirs++) {
		struct display *lcd = display_at(*dirs);

		if (!match(lcd, chosen_display))
			continue;
		if (found)
			fail("both %s and %s have the label '%s'; choose one by its number",
			     found->name, lcd->name, printable(chosen_display));
		found = lcd;
	}
	return found;
}

struct display *display_find(void)
{
	char **dirs = display_dirs();

	for (char **dir = dirs; !chosen_display && *dir && in_container(); dir++)
		if (find_node(display_at(*dir)))
			return display_at(*dir);
	if (!chosen_display)
		return *dirs ? display_at(*dirs) : NULL;
	return find(dirs, has_name) ?: find(dirs, has_path) ?: find(dirs, has_label);
}

struct display *display_chosen(void)
{
	struct display *lcd = display_find();
	char **dirs = display_dirs();
	const char *known = "";

	if (lcd) {
		/*
		 * In a container, this display's usual device name may belong to another
		 * display.
		 */
		if (in_container() && exists(lcd->node) && !find_node(lcd))
			fail("the device of %s is missing: %s is not that display", lcd->name,
			     lcd->node);
		cells_use_font(read_file(format("%s/font", lcd->dir), NULL) ?: "");
		return lcd;
	}
	if (!*dirs)
		fail(NO_DISPLAY);

	for (; *dirs; dirs++) {
		lcd = display_at(*dirs);
		known = format("%s\n  %s  %s", known, lcd->name,
			       printable(display_get(lcd, "label")));
	}
	fail("there is no display '%s'; choose one of these, or run 'lcdctl doctor':%s",
	     printable(chosen_display), known);
}

void display_check_has_row(const struct display *lcd, int row)
{
	if (row >= lcd->rows)
		fail("%s is %dx%d and has no row %d; rows count from 0", lcd->name, lcd->columns,
		     lcd->rows, row);
}

void display_fail(const struct display *lcd, const char *path, int error)
{
	int row;

	/* When the display gets fewer rows, the driver removes the files of the other rows. */
	if ((error == ENODEV || error == ENOENT) && sscanf(file_name(path), "row%d", &row) == 1)
		display_check_has_row(display_at(lcd->dir), row);
	if (error == EIO)
		fail("%s does not answer, and will show this when it does; run 'lcdctl doctor'",
		     lcd->name);
	if (error == EACCES || error == EPERM)
		fail("no permission for %s; use sudo, or see 'lcdctl doctor'", path);
	if (error == EROFS)
		fail("%s is read-only, as in a container; change this on the host", path);
	if (error == ENODEV || !exists(lcd->dir))
		fail("%s is gone: its driver was unbound", lcd->name);
	fail("%s: %s", path, strerror(error));
}

const char *display_device(const struct display *lcd)
{
	const char *path = format("%s/device", lcd->dir);
	const char *device = realpath(path, NULL);

	if (!device)
		display_fail(lcd, path, errno);
	return device;
}

const char *display_size(const struct display *lcd)
{
	if (display_has(lcd, "size"))
		return display_get(lcd, "size");
	return format("%dx%d", lcd->columns, lcd->rows);
}

bool display_answers(const struct display *lcd)
{
	return !strcmp(display_get(lcd, "state"), "ok");
}

bool display_in_mode(const struct display *lcd, const char *mode)
{
	/* An older driver, still loaded after an upgrade, has no such file. Assume "display". */
	const char *modes = display_has(lcd, "modes") ? display_get(lcd, "modes") : "display";

	return find_word(modes, mode);
}

bool display_has(const struct display *lcd, const char *file)
{
	return exists(format("%s/%s", lcd->dir, file));
}

char *display_get(const struct display *lcd, const char *file)
{
	char *path = format("%s/%s", lcd->dir, file);
	char *value = read_file(path, NULL);

	if (!value)
		display_fail(lcd, path, errno);
	free(path);
	return value;
}

bool display_is_read_only(const struct display *lcd, const char *file)
{
	char *path = format("%s/%s", lcd->dir, file);
	int fd = open(path, O_WRONLY);
	bool refused = fd < 0 && (errno == EROFS || errno == EACCES || errno == EPERM);

	if (fd >= 0)
		close(fd);
	free(path);
	return refused;
}

int display_write(const struct display *lcd, const char *file, const char *value)
{
	/* Without the newline, an empty value would never reach the driver. */
	char *path = format("%s/%s", lcd->dir, file), *line = format("%s\n", value);
	int error = write_file(path, line);

	free(path);
	free(line);
	return error;
}

/* Turns an errno from display_write() into the reason for a refusal, or NULL. */
static const char *display_refusal(const struct display *lcd, const char *file, int error)
{
	const char *prefix = format("%s: ", file), *cause;

	/* EIO while the display answers is a real failure, of the backlight or the supply. */
	if (!error || (error == EIO && !display_answers(lcd)))
		return NULL;
	if (error == ENOENT && exists(lcd->dir) && !starts_with(file, "row"))
		return "this display has no such setting";
	if (error == EACCES || error == EPERM || error == EROFS || error == ENODEV ||
	    error == ENOENT)
		display_fail(lcd, format("%s/%s", lcd->dir, file), error);

	/* The driver sets last_error only when it refuses a value. Ignore an older message. */
	cause = read_file(format("%s/last_error", lcd->dir), NULL) ?: "";
	if ((error == EINVAL || error == EILSEQ || error == ENOSPC) && starts_with(cause, prefix))
		return printable(cause + strlen(prefix));
	return strerror(error);
}

const char *display_try(const struct display *lcd, const char *file, const char *value)
{
	return display_refusal(lcd, file, display_write(lcd, file, value));
}

void display_check_written(const struct display *lcd, const char *file, int error)
{
	const char *cause = display_refusal(lcd, file, error);

	if (cause)
		fail("cannot set %s of %s: %s", file, lcd->name, cause);
	if (error)
		unanswered = lcd;
}

void display_set(const struct display *lcd, const char *file, const char *value)
{
	display_check_written(lcd, file, display_write(lcd, file, value));
}

int display_write_device(const struct display *lcd, const char *stream)
{
	int fd = open(lcd->node, O_WRONLY | O_NOCTTY), error;
	struct stat status;

	if (fd < 0)
		display_fail(lcd, lcd->node, errno);
	if (fstat(fd, &status) || !S_ISCHR(status.st_mode))
		fail("%s is not a device; run 'lcdctl doctor'", lcd->node);
	error = write(fd, stream, strlen(stream)) < 0 || fsync(fd) ? errno : 0;
	if (error && error != EIO)
		display_fail(lcd, lcd->node, error);
	close(fd);
	return error;
}

void display_send(const struct display *lcd, const char *stream)
{
	if (display_write_device(lcd, stream))
		unanswered = lcd;
}

void display_check_answered(void)
{
	if (unanswered)
		display_fail(unanswered, unanswered->dir, EIO);
}

bool encoding_takes_utf8(const char *encoding)
{
	return !strcmp(encoding, "auto") || !strcmp(encoding, "utf-8") ||
	       !strcmp(encoding, "mixed");
}

void display_check_row(const struct display *lcd, int row)
{
	const char *encoding = display_get(lcd, "encoding");

	display_check_has_row(lcd, row);
	if (!encoding_takes_utf8(encoding))
		fail("the encoding of %s is %s, and this needs UTF-8: echo auto > %s/encoding",
		     lcd->name, encoding, lcd->dir);
}

bool display_get_bytes(const struct display *lcd, const char *file, unsigned char *bytes,
		       int count)
{
	const char *hex = display_get(lcd, file);

	if (!*hex)
		return false;
	if (strspn(hex, "0123456789abcdefABCDEF") != 2u * count)
		fail("%s/%s does not hold %d hex digits", lcd->dir, file, 2 * count);
	for (int i = 0; i < count; i++, hex += 2)
		bytes[i] = strtol((char []){ hex[0], hex[1], '\0' }, NULL, 16);
	return true;
}

char *to_hex(const unsigned char *bytes, int count)
{
	char *hex = format("%*s", 2 * count, "");

	for (int i = 0; i < count; i++)
		sprintf(hex + 2 * i, "%02x", bytes[i]);
	return hex;
}

// SPDX-License-Identifier: GPL-2.0
/*
 * Binding the boards, and looking at their screen.
 */

#include <errno.h>
#include <fcntl.h>
#include <glob.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "rig.h"

#define SIM	"/sys/kernel/debug/auxlcd-sim"

static struct lcd boards[96];
static unsigned int used;

static const char *first_match(const char *pattern)
{
	const char *path = NULL;
	glob_t found;

	if (!glob(pattern, 0, NULL, &found))
		path = text("%s", found.gl_pathv[0]);
	globfree(&found);

	return path;
}

static const char *find_device(const char *name)
{
	static const char * const places[] = {
		"-sim/i2c-*/*-00??", "-sim/spi_master/spi*/spi*.0", "-bus/i2c-*/*-00??",
		"-sim/i2c-*/i2c-*/i2c-*/*-00??",
	};
	const char *path = text("/sys/devices/platform/%s", name), *node, *at;

	if (exists(path))
		return path;

	for (__auto_type place = places; place < END(places); place++) {
		path = first_match(text("/sys/devices/platform/%s%s", name, *place));
		if (path)
			return path;
	}

	/* One of several on a bus */
	node = first_match(text("/sys/firmware/devicetree/base/*_bus-sim/%s@*", name));
	check(node, name);
	at = strrchr(node, '@') + 1;
	node += strlen("/sys/firmware/devicetree/base/");
	path = first_match(text("/sys/devices/platform/%.*s/i2c-*/*-00%s",
				(int)strcspn(node, "/"), node, at));
	check(path, name);

	return path;
}

/* A board as it is, unbound. first_violation() watches it from now on. */
struct lcd *board(const char *name)
{
	struct lcd *lcd = boards;

	while (lcd < boards + used && strcmp(lcd->name, name))
		lcd++;
	used += lcd == boards + used;
	check(used <= COUNT(boards), "too many boards");

	*lcd = (struct lcd) { .name = name };
	if (strcmp(name, "bare"))
		snprintf(lcd->device, sizeof(lcd->device), "%s", find_device(name));

	if (exists(text(SIM "/%s-sim", name)))
		inject(lcd, "reset");

	return lcd;
}

/* Leave it to the kernel to find the driver. */
bool try_bind(struct lcd *lcd)
{
	const char *path;

	write_string(text("%s/subsystem/drivers_probe", lcd->device), basename(lcd->device));
	path = first_match(text("%s/auxlcd/lcd*", lcd->device));
	if (!path)
		return false;

	lcd->number = atoi(basename(path) + strlen("lcd"));
	snprintf(lcd->dev, sizeof(lcd->dev), "/dev/lcd%d", lcd->number);
	lcd->columns = atoi(get(lcd, "columns"));
	lcd->rows = atoi(get(lcd, "rows"));

	return true;
}

struct lcd *bind_board(const char *name)
{
	struct lcd *lcd = board(name);

	check(try_bind(lcd), name);
	return lcd;
}

/* The same node, bound to mainline's driver. Its violations are not ours to answer for. */
struct lcd *bind_mainline(const char *name)
{
	struct lcd *lcd = board(name);
	const char *override = text("%s/driver_override", lcd->device);

	check(!system("modprobe hd44780"), "modprobe hd44780");
	check(!write_string(override, "hd44780"), override);
	check(!write_string("/sys/bus/platform/drivers/hd44780/bind", name), name);
	check(!write_string(override, "\n"), override);
	lcd->number = -1;

	return lcd;
}

static void release(const char *device)
{
	check(!write_string(text("%s/driver/unbind", device), basename(device)), device);
}

void unbind(struct lcd *lcd)
{
	release(lcd->device);
}

/* Whatever an earlier test left behind goes too. */
void unbind_all(void)
{
	const char *path;

	while ((path = first_match("/sys/class/auxlcd/*/device/driver") ?:
		       first_match("/sys/bus/platform/drivers/hd44780/*/driver"))) {
		char *device = realpath(text("%.*s", (int)(strrchr(path, '/') - path), path), NULL);

		check(device, path);
		release(device);
		free(device);
	}
}

bool has_core(void)
{
	return exists("/sys/module/charlcd");
}

const char *first_violation(void)
{
	for (struct lcd *lcd = boards; lcd < boards + used; lcd++) {
		const char *stats;

		if (lcd->number < 0 || !exists(text(SIM "/%s-sim", lcd->name)))
			continue;

		stats = sim_file(lcd, "stats");
		if (value_of(stats, "breaches"))
			return text("%s: %s", lcd->name, strstr(stats, "last_breach"));
		if (!strstr(lcd->device, "/spi") && value_of(stats, "longest_message") > 32)
			return text("%s: an I2C message of more than 32 bytes", lcd->name);
	}

	return "";
}

void put_bytes(const char *path, const void *bytes, size_t len)
{
	errno = -write_file(path, bytes, len);
	check(!errno, path);
	sleep_ms(250);
}

int show(struct lcd *lcd, const char *string)
{
	int fd = open_or_fail(lcd->dev, O_WRONLY), ret = 0;

	if (write(fd, string, strlen(string)) != strlen(string) || fsync(fd))
		ret = -errno;
	close(fd);

	return ret;
}

const char *attr(struct lcd *lcd, const char *name)
{
	return text("/sys/class/auxlcd/lcd%d/%s", lcd->number, name);
}

const char *get(struct lcd *lcd, const char *name)
{
	return read_file(attr(lcd, name));
}

/* As echo would */
int set(struct lcd *lcd, const char *name, const char *value)
{
	return write_string(attr(lcd, name), text("%s\n", value));
}

const char *sim_file(struct lcd *lcd, const char *name)
{
	return read_file(text(SIM "/%s-sim/%s", lcd->name, name));
}

void inject(struct lcd *lcd, const char *command)
{
	errno = -write_string(text(SIM "/%s-sim/control", lcd->name), command);
	check(!errno, command);
}

long long value_of(const char *lines, const char *key)
{
	const char *line = strstr(text("\n%s", lines), text("\n%s ", key));

	check(line, key);
	return atoll(line + strlen(key) + 2);
}

long long state(struct lcd *lcd, const char *key)
{
	return value_of(sim_file(lcd, "state"), key);
}

long long count(struct lcd *lcd, const char *key)
{
	return value_of(sim_file(lcd, "stats"), key);
}

const char *rows_of(const char *lines)
{
	char *rows = (char *)text("%s\n", lines), *end = rows;

	for (const char *c = rows; *c; c++) {
		while (*c == '\n' && end > rows && end[-1] == ' ')
			end--;
		*end++ = *c == '\n' ? '/' : *c;
	}
	end[-1] = '\0';

	return rows;
}

const char *screen(struct lcd *lcd)
{
	return rows_of(sim_file(lcd, "text"));
}

const char *codes(struct lcd *lcd, int row, int cells)
{
	return text("%.*s", 3 * cells - 1, sim_file(lcd, "glass") + row * 3 * lcd->columns);
}

const char *slot_shape(struct lcd *lcd, int slot)
{
	return text("%.16s", sim_file(lcd, "cgram") + 17 * slot);
}

const char *look(struct lcd *lcd, int x, int y)
{
	const char *code = codes(lcd, y, x + 1) + 3 * x;

	return code[0] == '0' ? slot_shape(lcd, strtol(code, NULL, 16)) : code;
}

char *everything(struct lcd *lcd)
{
	const char *now = sim_file(lcd, "state");

	return strdup(text("%s\n%s\npower %lld light %lld %lld v0 %lld", sim_file(lcd, "dots"),
			   sim_file(lcd, "settings"), value_of(now, "power"),
			   value_of(now, "light"), value_of(now, "light_duty"),
			   value_of(now, "v0_duty")));
}

bool is_drawn(struct lcd *lcd, int x, int y)
{
	const char *seen = look(lcd, x, y);

	return strlen(seen) == 16 && strspn(seen, "0") < 16;
}

// SPDX-License-Identifier: GPL-2.0
/*
 * The I2C buses, and stable names for them.
 *
 * A bus's number depends on the order in which drivers load. Its "place" does not. The place
 * is the bus's path under /sys/devices, without the numbers that the kernel assigns in
 * sequence. Two USB adapters of one make therefore differ by their ports. A multiplexer's
 * channels differ by its address and their channel numbers.
 *
 * A place contains the I2C controller's address in the SoC, which differs between models of a
 * board. The bus's alias in the device tree is the same on all models, so the alias is saved
 * if there is one.
 */

#include <ctype.h>
#include <fnmatch.h>
#include <limits.h>
#include <string.h>
#include <unistd.h>

#include "i2c/i2c.h"

#define DEVICES		"/sys/devices/"
#define PI_SOC		"platform/soc/"
#define HEX4		"[0-9A-F][0-9A-F][0-9A-F][0-9A-F]"

#define LINK_TRIES	50
#define LINK_PAUSE_US	20000

static bool matches_glob(const char *text, const char *pattern)
{
	return !fnmatch(pattern, text, 0);
}

/* Returns one part of a sysfs path, without the numbers that change from boot to boot. */
static const char *bus_stable_part(const char *part)
{
	const char *after_number = part + strspn(part, "0123456789");

	/* A USB host, usb1 */
	if (matches_glob(part, "usb[0-9]*"))
		return "usb";
	/* A USB port, 1-1.2, or an I2C device, 1-0070: each starts with its bus's number. */
	if (after_number != part && *after_number == '-')
		return after_number + 1;
	/* A HID device, 0003:04D8:00DD.0005, ends with a count of all such devices. */
	if (matches_glob(part, HEX4 ":" HEX4 ":" HEX4 ".*"))
		return format("%.*s", (int)strcspn(part, "."), part);
	/* A platform device such as dln2-i2c.3.auto also has such a count. */
	if (matches_glob(part, "*.[0-9]*.auto"))
		return format("%.*s", (int)strcspn(part, "."), part);
	return part;
}

/* Replaces each character that would need quoting in the settings file or in a shell. */
static const char *bus_sanitize(const char *text)
{
	char *plain = format("%s", text);

	for (char *c = plain; *c; c++)
		if (!isalnum((unsigned char)*c) && !strchr("/.,:@+-", *c))
			*c = '_';
	return plain;
}

/* The kernel announces a channel just before it makes the link mux_device, so retry for a while. */
static const char *bus_multiplexer(const struct bus *bus)
{
	for (int i = 0; i < LINK_TRIES; i++) {
		const char *mux = realpath(format("%s/mux_device", bus->dir), NULL);

		if (mux)
			return bus_stable_part(file_name(mux));
		usleep(LINK_PAUSE_US);
	}
	return "";
}

static const char *bus_place(const struct bus *bus)
{
	const char *channel = strstr(bus->name, "(chan_id "), *place = "";
	char *folders = folder_of(bus->dir);

	if (bus->parent && channel)
		return bus_sanitize(format("%s/mux-%s/channel-%d", bus_place(bus->parent),
					   bus_multiplexer(bus),
					   atoi(channel + strlen("(chan_id "))));

	if (starts_with(folders, DEVICES))
		folders += strlen(DEVICES);
	else
		folders = NULL;
	while (folders)
		place = format("%s%s/", place, bus_stable_part(strsep(&folders, "/")));

	/*
	 * One device may have several buses, so the place ends with the bus's name. A USB
	 * adapter's name has numbers that change, so it is left out if the adapter has only
	 * one bus.
	 */
	if (strstr(place, "/usb/") && !matches(format("%s/../i2c-[0-9]*", bus->dir))[1])
		return bus_sanitize(format("%si2c", place));
	/* Most of a board's buses are named after their device. */
	if (*place && !strcmp(bus->name, file_name(folder_of(bus->dir))))
		return bus_sanitize(folder_of(place));
	return bus_sanitize(format("%s%s", place, bus->name));
}

/* The bus's lowest alias in the device tree, such as i2c1, or NULL. */
static const char *bus_alias(const struct bus *bus)
{
	const char *node = tree_of_device(bus->dir), *lowest = NULL;

	for (const char **name = tree_properties("/aliases"); node && *name; name++) {
		const char *path = tree_property("/aliases", *name, NULL) ?: "";

		/* On some boards, a label of the same name means another bus. */
		if (matches_glob(*name, "i2c[0-9]*") && !strcmp(node, path) &&
		    !strcmp(node, tree_property("/__symbols__", *name, NULL) ?: path) &&
		    (!lowest || strverscmp(*name, lowest) < 0))
			lowest = *name;
	}
	return lowest ? bus_sanitize(lowest) : NULL;
}

static const char *bus_portable(const struct bus *bus)
{
	const char *alias = bus_alias(bus);

	if (alias)
		return alias;
	if (bus->parent && starts_with(bus->place, format("%s/mux-", bus->parent->place)))
		return format("%s%s", bus_portable(bus->parent),
			      bus->place + strlen(bus->parent->place));
	return bus->place;
}

static struct bus *first;

void bus_refresh(void)
{
	first = NULL;
}

struct bus *bus_all(void)
{
	struct bus **end = &first;

	if (first)
		return first;

	for (char **link = matches(I2C_DEVICES "/i2c-[0-9]*"); *link; link++) {
		struct bus found = {
			.dir = realpath(*link, NULL),
			.name = printable(read_file(format("%s/name", *link), NULL) ?: ""),
		};

		/* ACPI names its devices i2c-NAME too. */
		if (!found.dir || !bus_is_number(file_name(*link), &found.number))
			continue;
		*end = resize(NULL, 1, sizeof(found));
		**end = found;
		end = &(*end)->next;
	}
	for (struct bus *bus = first; bus; bus = bus->next)
		for (struct bus *other = first; other; other = other->next)
			if (!strcmp(other->dir, folder_of(bus->dir)))
				bus->parent = other;
	for (struct bus *bus = first; bus; bus = bus->next)
		bus->place = bus_place(bus);
	for (struct bus *bus = first; bus; bus = bus->next)
		bus->portable = bus_portable(bus);
	return first;
}

bool bus_is_number(const char *text, int *number)
{
	if (!strncasecmp(text, "/dev/", strlen("/dev/")))
		text += strlen("/dev/");
	if (!strncasecmp(text, "i2c-", strlen("i2c-")))
		text += strlen("i2c-");
	return to_number(text, 0, INT_MAX, number);
}

/* From the Raspberry Pi 1 to the 4, a controller's address differs only in its top byte. */
static const char *bus_on_any_pi(const char *place)
{
	static const char *const starts[] = { PI_SOC "20", PI_SOC "3f", PI_SOC "fe" };

	for (size_t i = 0; i < ARRAY_SIZE(starts); i++)
		if (starts_with(place, starts[i]) &&
		    matches_glob(place + strlen(starts[i]), "[28]0[45]000.i2c*"))
			return format(PI_SOC "7e%s", place + strlen(starts[i]));
	return place;
}

static bool bus_has_place(const struct bus *bus, const char *text)
{
	return !strcasecmp(bus_on_any_pi(bus->place), bus_on_any_pi(text)) ||
	       !strcasecmp(bus->portable, text);
}

static bool bus_has_label(const struct bus *bus, const char *text)
{
	const char *node = tree_of_device(bus->dir);

	return node && (!strcmp(node, text) || tree_is_called(node, text + (*text == '&')));
}

static bool bus_has_name(const struct bus *bus, const char *text)
{
	return !strcasecmp(bus->name, text);
}

static struct bus *bus_only(bool (*match)(const struct bus *, const char *), const char *text)
{
	struct bus *found = NULL;

	for (struct bus *bus = bus_all(); bus; bus = bus->next) {
		if (!match(bus, text))
			continue;
		if (found)
			return NULL;
		found = bus;
	}
	return found;
}

static struct bus *bus_numbered(int number)
{
	for (struct bus *bus = bus_all(); bus; bus = bus->next)
		if (bus->number == number)
			return bus;
	return NULL;
}

struct bus *bus_find(const char *text)
{
	int number;

	if (bus_is_number(text, &number))
		return bus_numbered(number);
	return bus_only(bus_has_place, text) ?: bus_only(bus_has_label, text) ?:
	       bus_only(bus_has_name, text);
}

struct bus *bus_of_device(const char *dir, int *address)
{
	const char *dash = strchr(file_name(dir), '-');

	if (!dash || !to_number(format("0x%s", dash + 1), 0, I2C_ADDRESSES - 1, address))
		return NULL;
	for (struct bus *bus = bus_all(); bus; bus = bus->next)
		if (!strcmp(dir, bus_device_dir(bus, *address)))
			return bus;
	return NULL;
}

const char *bus_device_dir(const struct bus *bus, int address)
{
	return format("%s/%d-%04x", bus->dir, bus->number, address);
}

bool bus_describes(const struct bus *bus, int address)
{
	const char *node = tree_of_device(bus->dir);

	if (!node)
		return false;
	for (const char **child = tree_children(node); *child; child++)
		if (tree_cell(*child, "reg") == address && tree_enabled(*child))
			return true;
	return false;
}

bool bus_is_video(const struct bus *bus)
{
	static const char *const words[] = { "ddc", "hdmi", "gmbus", "dpmst", "aux ", "nvidia" };

	for (char **link = matches("/sys/class/drm/*/ddc"); *link; link++)
		if (!strcmp(realpath(*link, NULL) ?: "", bus->dir))
			return true;
	for (size_t i = 0; i < ARRAY_SIZE(words); i++)
		if (strcasestr(bus->name, words[i]))
			return true;
	return false;
}

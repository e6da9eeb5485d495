// SPDX-License-Identifier: GPL-2.0
/* Finds the buses and the GPIO lines that the user names. */

#include <regex.h>
#include <string.h>

#include "dt/dt.h"

#define LABEL		"[A-Za-z_][A-Za-z0-9_]*"
#define PATH		"/[A-Za-z0-9,._+@/-]*[A-Za-z0-9]"
#define MAX_GROUPS	3

bool matches_regex(const char *text, const char *form, char **groups)
{
	regmatch_t found[MAX_GROUPS + 1];
	regex_t regex;
	bool match;

	if (regcomp(&regex, format("^%s$", form), REG_EXTENDED))
		fail("out of memory");
	match = !regexec(&regex, text, ARRAY_SIZE(found), found, 0);
	for (size_t i = 1; match && groups && i <= regex.re_nsub; i++)
		groups[i - 1] = format("%.*s", (int)(found[i].rm_eo - found[i].rm_so),
				       text + found[i].rm_so);
	regfree(&regex);
	return match;
}

/* TI's trees have many a gpio@0, each below a node that has its address. */
static const char *wiring_short_path(const char *path)
{
	const char *name = file_name(path);

	if (matches_regex(name, ".*@0", NULL) && strchr(path + 1, '/'))
		return format("%s/%s", file_name(folder_of(path)), name);
	return name;
}

/* The name does not depend on how the user wrote the node, so a display keeps its file names. */
static struct place wiring_place(const char *path)
{
	struct place place = { .path = path, .label = tree_label(path) };

	/* A label that one of our own overlays gave the node goes away with that overlay. */
	if (place.label && starts_with(place.label, "auxlcd_"))
		place.label = NULL;
	place.name = place.label ?: tree_alias(path) ?: wiring_short_path(path);
	return place;
}

/* The text that the user can type to name @place */
static const char *wiring_place_text(const struct place *place)
{
	return place->label ?: tree_alias(place->path) ?: place->path;
}

static struct place wiring_unchecked(const char *name)
{
	struct place place = { .name = name, .missing = true };

	*(*name == '/' ? &place.path : &place.label) = name;
	return place;
}

static struct place wiring_find(const char *name)
{
	const char *path = tree_find(name);

	return path ? wiring_place(path) : wiring_unchecked(name);
}

static bool wiring_is_bus(const char *node, const char *kind)
{
	const char *name = file_name(node);

	/* Pin groups are named after their bus too, but only a bus has #size-cells = <0>. */
	return strstr(name, kind) && tree_cell(node, "#size-cells") == 0 &&
	       matches_regex(name, format("%s([-_]?gpio)?([-@][0-9a-f]+|[0-9])?", kind), NULL);
}

struct place *wiring_buses(const char *kind)
{
	struct place *buses = resize(NULL, 1, sizeof(*buses));
	int count = 0;

	for (const char **node = tree_nodes(); *node; node++) {
		if (!wiring_is_bus(*node, kind))
			continue;
		buses = resize(buses, count + 2, sizeof(*buses));
		buses[count++] = wiring_place(*node);
	}
	buses[count].path = NULL;
	return buses;
}

const char *wiring_bus_list(const char *kind)
{
	const char *list = "";

	for (struct place *bus = wiring_buses(kind); bus->path; bus++) {
		const char *text = wiring_place_text(bus);

		list = format("%s\n  %s%s%s", list, text == bus->path ? "" : format("%s is ", text),
			      bus->path, tree_enabled(bus->path) ? "" : " (off)");
	}
	return *list ? format(". This board has:%s", list) : "";
}

/* Finds a bus by the kernel's number if the bus is enabled, and otherwise by its alias. */
static const char *wiring_numbered_bus(const char *kind, const char *number)
{
	const char *node = NULL;

	if (!strcmp(kind, "i2c"))
		node = tree_of_device(format("/sys/bus/i2c/devices/i2c-%s", number));
	return node ?: tree_property("/aliases", format("%s%s", kind, number), NULL);
}

const char *wiring_bus(struct place *bus, const char *kind, const char *text)
{
	char *part[MAX_GROUPS];

	if (tree_present() && matches_regex(text, "(i2c-|/dev/i2c-|)([0-9]+)", part)) {
		const char *path = wiring_numbered_bus(kind, part[1]);

		if (!path || !tree_find(path))
			return format("the device tree has no bus '%s'%s", text,
				      wiring_bus_list(kind));
		*bus = wiring_place(path);
	} else if (starts_with(text, "/dev/")) {
		return "--bus is a device tree label (i2c1) or path, not a file in /dev";
	} else if (matches_regex(text, "&?(" LABEL "|" PATH ")", part)) {
		*bus = wiring_find(part[0]);
	} else {
		return format("--bus is a device tree label (%s1) or path, not '%s'", kind,
			      printable(text));
	}
	return NULL;
}

const char *wiring_check_bus(const struct place *bus, const char *kind)
{
	bool i2c = !strcmp(kind, "i2c");

	if (bus->missing)
		return format("The device tree has no bus '%s'%s", bus->name,
			      wiring_bus_list(kind));
	if (wiring_is_bus(bus->path, i2c ? "spi" : "i2c") ||
	    (!strstr(bus->path, kind) && tree_cell(bus->path, "#size-cells")))
		return format("%s is not an %s bus%s", bus->path, i2c ? "I2C" : "SPI",
			      wiring_bus_list(kind));
	return NULL;
}

const char *wiring_node(struct place *node, const char *option, const char *text)
{
	char *part[MAX_GROUPS];

	if (!matches_regex(text, "&?(" LABEL "|" PATH ")", part))
		return format("%s is a device tree label or path, not '%s'", option,
			      printable(text));
	*node = wiring_find(part[0]);
	if (node->missing && tree_present())
		return format("%s: the device tree has no '%s'", option, text);
	return NULL;
}

bool wiring_is_controller(const char *node)
{
	return tree_property(node, "gpio-controller", NULL);
}

/* The GR8 is Allwinner's A13 under another maker's name. */
bool wiring_is_allwinner(const char *node)
{
	return tree_match(node, "compatible", "allwinner,*-pinctrl") >= 0 ||
	       tree_match(node, "compatible", "nextthing,gr8-pinctrl") >= 0;
}

/* Allwinner's banks from L on belong to a second controller. */
char wiring_first_bank(const char *node)
{
	return tree_match(node, "compatible", "*-r-pinctrl") >= 0 ? 'L' : 'A';
}

static const char *wiring_allwinner(char first_bank)
{
	for (const char **node = tree_nodes(); *node; node++)
		if (starts_with(file_name(*node), "pinctrl") && wiring_is_allwinner(*node) &&
		    wiring_first_bank(*node) == first_bank)
			return *node;
	return NULL;
}

/*
 * Without aliases, Rockchip's banks are numbered in the order of their addresses, except
 * that the RK3066's bank 6 comes first, and the RV1108's bank 0 comes last.
 */
const char *wiring_rockchip(int number)
{
	const char *alias = tree_property("/aliases", format("gpio%d", number), NULL);

	if (alias)
		return alias;
	if (tree_match("", "compatible", "rockchip,rk3066*") >= 0)
		number = (number + 1) % 7;
	else if (tree_match("", "compatible", "rockchip,rv1108") >= 0 && number < 4)
		number = (number + 3) % 4;
	for (const char **node = tree_nodes(); *node; node++)
		if (starts_with(file_name(*node), "gpio") &&
		    tree_match(*node, "compatible", "rockchip,*gpio-bank*") >= 0 && !number--)
			return *node;
	return NULL;
}

const char *wiring_pi(void)
{
	if (!tree_is_pi())
		return NULL;
	if (tree_find("gpio"))
		return tree_find("gpio");
	for (const char **node = tree_nodes(); *node; node++)
		if (tree_match(*node, "compatible", "brcm,bcm2*-gpio") >= 0 ||
		    tree_match(*node, "compatible", "raspberrypi,rp1-gpio") >= 0)
			return *node;
	return NULL;
}

/* Finds a controller by @label. If the tree lacks that label, it uses @path unless that is NULL. */
static struct place wiring_controller(const char *label, const char *path)
{
	return path && !tree_find(label) ? wiring_place(path) : wiring_find(label);
}

/* Finds a pin by its line name, such as "GPIO17", "P9_12" or "P8_12 [gpmc_ad12]". */
static const char *wiring_named_line(struct pin *pin, const char *name)
{
	if (!matches_regex(name, "[A-Za-z0-9_.-]+", NULL))
		return NULL;
	for (const char **node = tree_nodes(); *node; node++) {
		int line = tree_match(*node, "gpio-line-names", name);

		if (line < 0)
			line = tree_match(*node, "gpio-line-names", format("%s [[]*", name));
		if (line >= 0) {
			pin->controller = wiring_place(*node);
			pin->bank = -1;
			return format("%d", line);
		}
	}
	return NULL;
}

const char *wiring_pin_help(void)
{
	const char *list = "";

	if (!tree_present())
		return "write gpio1:28, PA6 or GPIO3_A4";
	if (wiring_pi())
		return "write its GPIO number, such as 17";
	if (wiring_allwinner('A'))
		return "write its name, such as PA6";
	if (tree_match("", "compatible", "rockchip,*") >= 0 && wiring_rockchip(0))
		return "write its name, such as GPIO3_A4";

	for (const char **node = tree_nodes(); *node; node++) {
		struct place place;

		if (!wiring_is_controller(*node))
			continue;
		place = wiring_place(*node);
		list = format("%s\n  %s", list, wiring_place_text(&place));
	}
	return format("write a line's name as gpioinfo shows it, or CONTROLLER:LINE with one of:%s",
		      list);
}

/* Fills in the controller and the bank. Returns the line as text, or NULL for no such pin. */
static const char *wiring_parse_pin(struct pin *pin, const char *text)
{
	const char *line = NULL;
	char *part[MAX_GROUPS];

	pin->bank = -1;
	if (matches_regex(text, "P([A-N])([0-9]+)", part)) {
		char first = *part[0] >= 'L' ? 'L' : 'A';
		const char *path = wiring_allwinner(first);

		pin->bank = *part[0] - first;
		pin->controller = path ? wiring_place(path) :
					 wiring_unchecked(first == 'L' ? "r_pio" : "pio");
		line = part[1];
	} else if (matches_regex(text, "GPIO([0-9])_([A-D])([0-7])", part)) {
		/* Rockchip: four groups of eight lines. */
		pin->controller = wiring_controller(format("gpio%s", part[0]),
						    wiring_rockchip(atoi(part[0])));
		line = format("%d", (*part[1] - 'A') * 8 + atoi(part[2]));
	} else if (matches_regex(text, "(" LABEL "|" PATH "):([0-9]+)", part)) {
		const char *path = tree_of_device(format("/sys/bus/gpio/devices/%s", part[0]));

		pin->controller = wiring_controller(part[0], path);
		line = part[1];
	} else if (wiring_pi() && matches_regex(text, "(GPIO|)([0-9]+)", part)) {
		pin->controller = wiring_place(wiring_pi());
		line = part[1];
	}
	if (line && !pin->controller.missing)
		return line;
	return wiring_named_line(pin, text) ?: line;
}

static const char *wiring_pin(struct pin *pin, const char *option, const char *text)
{
	const char *line = wiring_parse_pin(pin, text);
	const struct place *controller = &pin->controller;
	int last = pin->bank < 0 ? MAX_GPIO_LINE : BANK_LINES - 1;

	if (!line)
		return format("%s: '%s' is not a pin; %s", option, printable(text),
			      wiring_pin_help());
	if (!to_number(line, 0, last, &pin->line))
		return format("the line in %s must be a number from 0 to %d, not '%s'", option,
			      last, line);
	if (pin->bank >= 0)
		return NULL;

	if (controller->missing && matches_regex(controller->name, "(r_)?pio", NULL))
		return format("%s: the pins of %s have a bank; write them as PA6", option,
			      controller->name);
	if (!controller->missing && wiring_is_allwinner(controller->path)) {
		pin->bank = pin->line / BANK_LINES;
		pin->line %= BANK_LINES;
	}
	return NULL;
}

const char *wiring_check_pin(const struct pin *pin, const char *option)
{
	const struct place *controller = &pin->controller;
	long lines;

	if (controller->missing || !wiring_is_controller(controller->path))
		return format("%s: the device tree has no GPIO controller '%s'; %s", option,
			      controller->name, wiring_pin_help());
	lines = tree_cell(controller->path, "ngpios");
	if (tree_match(controller->path, "compatible", "rockchip,*gpio-bank*") >= 0)
		lines = BANK_LINES;
	if (lines > 0 && pin->line >= lines)
		return format("%s: %s has only the lines 0 to %ld", option, controller->name,
			      lines - 1);
	if (pin->bank < 0 && tree_cell(controller->path, "#gpio-cells") != 2)
		return format("%s: the pins of %s have an unusual form; write the overlay by hand",
			      option, controller->path);
	return NULL;
}

const char *wiring_pins(struct pins *pins, const char *option, const char *text, int few, int many)
{
	char *list = format("%s", text);

	for (pins->count = 0; list && pins->count < many; pins->count++) {
		const char *problem = wiring_pin(&pins->pin[pins->count], option,
						 trim(strsep(&list, ",")));

		if (problem)
			return problem;
	}
	if (list || (pins->count != few && pins->count != many))
		return format("%s takes %s", option, few == many ? "one pin" :
			      format("%d or %d pins, with commas", few, many));
	return NULL;
}

const char *wiring_pin_name(const struct pin *pin)
{
	if (pin->bank >= 0)
		return format("%s %d %d", pin->controller.name, pin->bank, pin->line);
	return format("%s %d", pin->controller.name, pin->line);
}

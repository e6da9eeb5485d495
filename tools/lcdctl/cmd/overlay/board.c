// SPDX-License-Identifier: GPL-2.0
/* Checks an overlay against the running board: pins that are in use, and nodes that are missing. */

#include <ctype.h>
#include <string.h>

#include "cmd/overlay/overlay.h"

#define HEADER_PINS	40
#define HEADER_LINES	28

/* The GPIO at each pin of a Raspberry Pi's header from pin 1 on, or -1 for a supply or ground */
static const signed char header[HEADER_PINS] = {
	-1, -1, 2, -1, 3, -1, 4, 14, -1, 15, 17, 18, 27, -1, 22, 23, -1, 24, 10, -1,
	9, 25, 11, 8, -1, 7, 0, 1, 5, -1, 6, 12, 13, -1, 19, 16, 26, 20, -1, 21,
};

/* A node's name for a message, with control characters escaped */
static const char *board_node_name(const char *node)
{
	const char *name = tree_label(node) ?: tree_alias(node);

	return printable(name ? format("%s (%s)", name, node) : node);
}

static struct pin_use board_use_of(const struct pin *pin)
{
	return (struct pin_use){
		.controller = pin->controller.path,
		.line = pin->line + (pin->bank < 0 ? 0 : pin->bank * BANK_LINES),
	};
}

static bool board_same_pin(const struct pin_use *a, const struct pin_use *b)
{
	return a->line == b->line && !strcmp(a->controller, b->controller);
}

static bool board_is_display(const char *node)
{
	return chip_match(tree_property(node, "compatible", NULL) ?: "", ON_ANY);
}

/* Whether @node is the display that this overlay replaces: it has that address, or that E pin. */
static bool board_is_replaced(const struct overlay *overlay, const char *node)
{
	const struct pin *enable = overlay->enable.pin;
	struct tree_cells cells;

	if (!overlay->chip || !board_is_display(node))
		return false;
	if (overlay->bus.path)
		return tree_is_child(node, overlay->bus.path) &&
		       tree_cell(node, "reg") == overlay->address;

	cells = tree_cells(node, "enable-gpios");
	return overlay->enable.count && !enable->controller.missing && cells.count > 2 &&
	       (long)cells.cell[0] == tree_cell(enable->controller.path, "phandle") &&
	       (enable->bank < 0 ? (int)cells.cell[1] == enable->line :
		(int)cells.cell[1] == enable->bank && (int)cells.cell[2] == enable->line);
}

/*
 * In mainline's trees for older Pis, the pin controller itself sets the function of some
 * header pins. No device uses those pins. The kernel lets a GPIO request take one, but refuses
 * it to a pin group.
 */
static bool board_is_preset(const struct pin_use *use)
{
	return use->by_group && use->line < HEADER_LINES && !strcmp(use->user, wiring_pi() ?: "");
}

/* The node in @uses that has the pin, or NULL. The node that wants the pin does not count. */
static const char *board_user(const struct overlay *overlay, const struct pin_uses *uses,
			      const struct pin_use *wanted)
{
	for (const struct pin_use *use = uses->use; use < uses->use + uses->count; use++) {
		if (!board_same_pin(use, wanted) || board_is_replaced(overlay, use->user))
			continue;
		if (wanted->user && !strcmp(use->user, wanted->user))
			continue;
		if (wanted->by_group || !board_is_preset(use))
			return use->user;
	}
	return NULL;
}

bool board_presets_group(const char *group)
{
	const struct pin_uses *running = pin_uses_running();
	struct pin_uses pins = {};

	pin_uses_add_group(&pins, group, "");
	for (int i = 0; pins.count && i < running->count; i++)
		if (board_same_pin(&running->use[i], pins.use) && board_is_preset(&running->use[i]))
			return true;
	return false;
}

/* How the names of a bus's pin groups start: i2c8 for i2c8m0-xfer, r-i2c for r-i2c-pins */
static const char *board_group_prefix(const struct place *bus)
{
	const char *group = tree_by_phandle(tree_cell(bus->path, "pinctrl-0"));
	char *part[2];

	if (group && matches_regex(file_name(group), "([a-z_-]*(i2c|spi)[0-9]*).*", part))
		return part[0];
	return strcmp(bus->name, "spi") ? bus->name : "spi0";
}

/* A Rockchip tree also has a node named i2c8 around the groups of i2c8. */
static bool board_is_group_of(const char *node, const char *prefix)
{
	const char *name = file_name(node);
	bool named = starts_with(name, prefix) && !isdigit((unsigned char)name[strlen(prefix)]) &&
		     strpbrk(name, "-_");

	return (named || !strcmp(file_name(tree_parent(node)), prefix)) &&
	       !tree_property(node, "compatible", NULL) && !tree_property(node, "reg", NULL);
}

const char *board_free_groups(const struct overlay *overlay)
{
	const char *prefix = board_group_prefix(&overlay->bus), *list = "";

	for (const char **node = tree_nodes(); *node; node++) {
		const char *pins = "";
		struct pin_uses uses = {};

		if (!board_is_group_of(*node, prefix))
			continue;
		pin_uses_add_group(&uses, *node, overlay->bus.path);
		for (int i = 0; pins && i < uses.count; i++)
			pins = board_user(overlay, pin_uses_running(), &uses.use[i]) ? NULL :
			       format("%s%s%s", pins, i ? ", " : "  for ",
				      pin_use_name(&uses.use[i]));
		if (!pins)
			continue;
		list = format("%s  --pinctrl %s\n", list,
			      printable(format("%s%s", tree_label(*node) ?: *node, pins)));
	}
	if (!*list)
		return format("The device tree has no free group of pins for %s; %s%s\n",
			      overlay->bus.name, "use another bus",
			      wiring_bus_list(strstr(prefix, "spi") ? "spi" : "i2c"));
	return format("These groups of pins for %s are free. Add one to the command%s:\n%s",
		      overlay->bus.name, strstr(prefix, "spi") ? ", or several with commas" : "",
		      list);
}

/* The pins that the bus will newly use. Enabling a bus also enables the devices on it. */
static struct pin_uses board_bus_uses(const struct overlay *overlay)
{
	const char *bus = overlay->bus.path;
	struct pin_uses uses = {};

	if (!bus || overlay->bus.missing)
		return uses;
	for (int i = 0; i < overlay->group_count; i++)
		pin_uses_add_group(&uses, overlay->groups[i].path, bus);
	if (tree_enabled(bus))
		return uses;

	pin_uses_add_node(&uses, bus, !overlay->group_count);
	for (const char **node = tree_nodes(); *node; node++)
		if (tree_enabled_below(*node, bus))
			pin_uses_add_node(&uses, *node, true);
	return uses;
}

static const char *board_check_bus_pins(const struct overlay *overlay)
{
	struct pin_uses wanted = board_bus_uses(overlay);
	const char *text = "";

	for (const struct pin_use *use = wanted.use; use < wanted.use + wanted.count; use++) {
		const char *user = board_user(overlay, pin_uses_running(), use), *line;

		if (!user)
			continue;
		line = format("%s needs %s, which %s uses.\n", overlay->bus.name,
			      printable(pin_use_name(use)), board_node_name(user));
		if (!strstr(text, line))
			text = format("%s%s", text, line);
	}
	return *text ? format("%s%s", text, board_free_groups(overlay)) : "";
}

/* Whether --pinctrl takes a pin away from a bus that is running */
static bool board_moves_bus(const struct overlay *overlay)
{
	const struct pin_uses *running = pin_uses_running();
	struct pin_uses kept = board_bus_uses(overlay);

	for (int i = 0; overlay->group_count && i < running->count; i++) {
		const struct pin_use *use = &running->use[i];
		bool lost = use->by_group && !strcmp(use->user, overlay->bus.path);

		for (int k = 0; lost && k < kept.count; k++)
			lost = !board_same_pin(use, &kept.use[k]);
		if (lost)
			return true;
	}
	return false;
}

/* Returns why a group of --pinctrl cannot serve the bus, or NULL. */
static const char *board_check_groups(const struct overlay *overlay)
{
	const char *prefix = board_group_prefix(&overlay->bus);

	for (int i = 0; i < overlay->group_count && board_groups_are_known(); i++) {
		const char *group = overlay->groups[i].path;
		struct pin_uses pins = {};
		char *part[2];

		pin_uses_add_group(&pins, group, "");
		if (!pins.count && pin_uses_running()->count)
			return format("%s is not a group of pins.\n", board_node_name(group));
		/*
		 * Refuse a group only if its name starts with that of another bus, such as
		 * uart2.
		 */
		if (matches_regex(file_name(group), "((i2c|spi|uart)[0-9]+).*", part) &&
		    matches_regex(prefix, "(i2c|spi)[0-9]+", NULL) && strcmp(part[0], prefix))
			return format("%s has the pins of %s, and not those of %s.\n",
				      board_node_name(group), part[0], overlay->bus.name);
	}
	return NULL;
}

static const char *board_check_bus(const struct overlay *overlay)
{
	const char *kind = overlay->chip && overlay->chip->bus == ON_SPI ? "spi" : "i2c";
	const struct place *bus = &overlay->bus;
	const char *problem = wiring_check_bus(bus, kind);
	bool moves;

	if (problem)
		return format("%s\n", problem);
	if (tree_match(bus->path, "status", "reserved") >= 0)
		return format("%s is reserved for the board's firmware.\n", bus->name);

	problem = board_check_groups(overlay);
	if (problem)
		return format("%s%s", problem, board_free_groups(overlay));

	moves = board_moves_bus(overlay);
	for (const char **node = tree_nodes(); *node; node++) {
		if (!tree_is_child(*node, bus->path) || !tree_enabled(*node) ||
		    starts_with(file_name(*node), "spidev") || board_is_replaced(overlay, *node))
			continue;
		if (overlay->chip && tree_cell(*node, "reg") == overlay->address)
			return format("%s is taken by %s; choose another %s.\n", bus->name,
				      printable(*node), *kind == 's' ? "--cs" : "--address");
		if (moves)
			return format("--pinctrl would move %s away from the pins of %s.\n",
				      bus->name, board_node_name(*node));
	}
	return board_check_bus_pins(overlay);
}

/* A Compute Module has no header of its own, and the first models have a shorter one. */
static bool board_is_on_pi_header(const struct pin *pin)
{
	return !pin->controller.missing && !strcmp(pin->controller.path, wiring_pi() ?: "") &&
	       tree_match("", "compatible", "raspberrypi,*compute-module*") < 0 &&
	       tree_match("", "compatible", "raspberrypi,model-[ab]") < 0 &&
	       tree_match("", "compatible", "raspberrypi,model-b-rev2") < 0;
}

/* A GPIO number that the header lacks suggests that the user has given header pin numbers. */
const char *board_check_header(const struct wires *wires)
{
	const char *beyond = "", *meant = "";

	for (int i = 0; i < wires->count; i++) {
		int number = wires->wire[i].pin.line;

		if (!board_is_on_pi_header(&wires->wire[i].pin))
			continue;
		if (number >= HEADER_LINES)
			beyond = format("%s%s %d", beyond, *beyond ? "," : "", number);
		if (number >= 1 && number <= HEADER_PINS)
			meant = format("%s  %s: header pin %d is %s\n", meant,
				       wires->wire[i].option, number,
				       header[number - 1] < 0 ? "a supply or ground" :
				       format("GPIO %d", header[number - 1]));
	}
	if (!*beyond)
		return "";
	return format("The header has GPIO 0 to %d, but not%s. %s\n%s", HEADER_LINES - 1, beyond,
		      "Give GPIO numbers, and not the numbers of the header's pins.", meant);
}

const char *board_header_pins(const struct wires *wires)
{
	const char *list = "";

	for (int i = 0; i < wires->count; i++) {
		const struct pin *pin = &wires->wire[i].pin;

		for (int at = 0; at < HEADER_PINS; at++)
			if (header[at] == pin->line && board_is_on_pi_header(pin))
				list = format("%s  %s: GPIO %d is header pin %d\n", list,
					      wires->wire[i].option, pin->line, at + 1);
	}
	return list;
}

static const char *board_check_wires(const struct overlay *overlay)
{
	const struct wires *wires = &overlay->wires;
	const char *text = board_check_header(wires);
	struct pin_uses bus = board_bus_uses(overlay);

	if (*text)
		return text;
	for (const struct wire *wire = wires->wire; wire < wires->wire + wires->count; wire++) {
		const char *problem = wiring_check_pin(&wire->pin, wire->option), *user;
		struct pin_use use = board_use_of(&wire->pin);

		if (problem)
			return format("%s%s\n", text, problem);
		user = board_user(overlay, pin_uses_running(), &use) ?:
		       board_user(overlay, &bus, &use);
		if (user)
			text = format("%s%s needs %s, which %s uses.\n", text, wire->option,
				      printable(pin_use_name(&use)), board_node_name(user));
	}
	if (!*text)
		return "";
	return format("%s%s\n", text,
		      "Choose other pins, or take that device's overlay out and restart first.");
}

const char *board_check(const struct overlay *overlay)
{
	if (!tree_present())
		return "";
	return format("%s%s", overlay->bus.name ? board_check_bus(overlay) : "",
		      board_check_wires(overlay));
}

const char *board_claims(const struct overlay *overlay)
{
	const struct wires *wires = &overlay->wires;
	struct pin_uses bus = board_bus_uses(overlay);
	const char *claims = "";

	for (int i = 0; i < bus.count; i++)
		claims = format("%s%s\t%s\n", claims, printable(pin_use_name(&bus.use[i])),
				printable(overlay->bus.path));

	for (const struct wire *wire = wires->wire; wire < wires->wire + wires->count; wire++) {
		const struct place *controller = &wire->pin.controller;
		struct pin_use use = board_use_of(&wire->pin);

		if (controller->missing)
			continue;
		claims = format("%s%s\t\n", claims, printable(pin_use_name(&use)));
		/* A second overlay's phandle for the controller would replace the first one's. */
		if (tree_cell(controller->path, "phandle") <= 0)
			claims = format("%sa new phandle for %s\t\n", claims,
					printable(controller->path));
	}
	return claims;
}

bool board_groups_are_known(void)
{
	const struct pin_uses *uses = pin_uses_running();

	for (int i = 0; i < uses->count; i++)
		if (uses->use[i].by_group)
			return true;
	for (const char **node = tree_nodes(); *node; node++)
		if (tree_cell(*node, "pinctrl-0") > 0 && tree_enabled(*node))
			return false;
	return true;
}

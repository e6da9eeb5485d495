// SPDX-License-Identifier: GPL-2.0
/* Reads from the device tree which pins its devices use. */

#include <ctype.h>
#include <fnmatch.h>
#include <string.h>

#include "dt/dt.h"

#define ROCKCHIP_CELLS	4	/* bank, line, function and settings */
#define ROCKCHIP_BANKS	9
#define MAX_IRQ_PARENTS	16

static void pin_uses_add(struct pin_uses *uses, const char *controller, unsigned int line,
			 const char *user, bool by_group)
{
	if (!controller)
		return;
	uses->use = resize(uses->use, uses->count + 1, sizeof(*uses->use));
	uses->use[uses->count++] = (struct pin_use){ controller, line, user, by_group };
}

/* The GPIO controller that a group of pins is below, or NULL */
static const char *pin_use_controller_above(const char *node)
{
	while (*node && !wiring_is_controller(node))
		node = tree_parent(node);
	return *node ? node : NULL;
}

/* Allwinner writes PH2. The generic binding, as on a Raspberry Pi 5, writes gpio2. */
static void pin_uses_add_names(struct pin_uses *uses, const char *group, const char *property,
			       const char *user)
{
	size_t size;
	const char *names = tree_property(group, property, &size);
	const char *controller = names ? pin_use_controller_above(group) : NULL;

	for (const char *name = names; controller && name < names + size;
	     name += strlen(name) + 1) {
		int line, bank;

		if (!strncasecmp(name, "gpio", 4) && to_number(name + 4, 0, MAX_GPIO_LINE, &line)) {
			pin_uses_add(uses, controller, line, user, true);
		} else if (name[0] == 'P' && isupper((unsigned char)name[1]) &&
			   to_number(name + 2, 0, BANK_LINES - 1, &line)) {
			bank = name[1] - (name[1] >= 'L' ? 'L' : 'A');
			pin_uses_add(uses, controller, bank * BANK_LINES + line, user, true);
		}
	}
}

static const char *pin_use_rockchip_bank(unsigned int number)
{
	static const char *banks[ROCKCHIP_BANKS];

	if (number >= ROCKCHIP_BANKS)
		return NULL;
	banks[number] = banks[number] ?: wiring_rockchip(number);
	return banks[number];
}

void pin_uses_add_group(struct pin_uses *uses, const char *group, const char *user)
{
	struct tree_cells pins = tree_cells(group, "rockchip,pins");

	for (size_t i = 0; i + ROCKCHIP_CELLS <= pins.count; i += ROCKCHIP_CELLS)
		pin_uses_add(uses, pin_use_rockchip_bank(pins.cell[i]), pins.cell[i + 1], user,
			     true);

	pins = tree_cells(group, "brcm,pins");
	for (size_t i = 0; i < pins.count; i++)
		pin_uses_add(uses, pin_use_controller_above(group), pins.cell[i], user, true);

	pin_uses_add_names(uses, group, "pins", user);
	pin_uses_add_names(uses, group, "allwinner,pins", user);

	/* A group may have a child for each of its pins. */
	for (const char **node = tree_children(group); *node; node++)
		pin_uses_add_group(uses, *node, user);
}

/*
 * @property lists GPIOs or interrupts, and @size_name is the provider's property that says
 * how many cells each has. Each starts with its provider's phandle, unless @provider is given.
 */
static void pin_uses_add_list(struct pin_uses *uses, const char *node, const char *property,
			      const char *size_name, const char *provider)
{
	struct tree_cells list = tree_cells(node, property);

	for (size_t i = 0; i < list.count;) {
		const char *controller = provider ?: tree_by_phandle(list.cell[i++]);
		const unsigned int *cell = list.cell + i;
		long size;

		/* A phandle of 0 is a gap in the list, as for a native chip select. */
		if (!controller)
			continue;
		size = tree_cell(controller, size_name);
		if (size < 1 || (size_t)size > list.count - i)
			return;
		i += size;
		if (!wiring_is_controller(controller))
			continue;
		if (size > 1 && wiring_is_allwinner(controller))
			pin_uses_add(uses, controller, cell[0] * BANK_LINES + cell[1], node, false);
		else
			pin_uses_add(uses, controller, cell[0], node, false);
	}
}

/* A node without interrupt-parent inherits it. The steps are counted, since they may loop. */
static void pin_uses_add_interrupts(struct pin_uses *uses, const char *node)
{
	const char *parent = node;

	for (int step = 0; step < MAX_IRQ_PARENTS && *parent; step++) {
		long phandle = tree_cell(parent, "interrupt-parent");

		parent = tree_by_phandle(phandle) ?: tree_parent(parent);
		if (tree_property(parent, "#interrupt-cells", NULL)) {
			if (wiring_is_controller(parent))
				pin_uses_add_list(uses, node, "interrupts", "#interrupt-cells",
						  parent);
			return;
		}
	}
}

/* The pins of every pinctrl state count as used, since a driver may select any state. */
static void pin_uses_add_state(struct pin_uses *uses, const char *node, const char *state)
{
	struct tree_cells groups = tree_cells(node, state);

	for (size_t i = 0; i < groups.count; i++)
		if (tree_by_phandle(groups.cell[i]))
			pin_uses_add_group(uses, tree_by_phandle(groups.cell[i]), node);
}

/* The kernel takes gpios, gpio, NAME-gpios and NAME-gpio. nr-gpios is only a count. */
static bool pin_use_lists_gpios(const char *property)
{
	const char *dash = strrchr(property, '-'), *last = dash ? dash + 1 : property;

	return (!strcmp(last, "gpios") || !strcmp(last, "gpio")) && !strstr(property, "nr-gpio");
}

void pin_uses_add_node(struct pin_uses *uses, const char *node, bool groups)
{
	for (const char **name = tree_properties(node); *name; name++) {
		if (pin_use_lists_gpios(*name))
			pin_uses_add_list(uses, node, *name, "#gpio-cells",
					  tree_property(node, "gpio-hog", NULL) ?
					  tree_parent(node) : NULL);
		else if (!strcmp(*name, "interrupts-extended"))
			pin_uses_add_list(uses, node, *name, "#interrupt-cells", NULL);
		else if (!strcmp(*name, "interrupts"))
			pin_uses_add_interrupts(uses, node);
		else if (groups && !fnmatch("pinctrl-[0-9]*", *name, 0))
			pin_uses_add_state(uses, node, *name);
	}
}

const struct pin_uses *pin_uses_running(void)
{
	static struct pin_uses uses;
	static bool known;

	/* /aliases, /__symbols__ and /__overrides__ are tables whose names are not properties. */
	for (const char **node = tree_nodes(); !known && *node; node++)
		if (!starts_with(*node, "/__") && strcmp(*node, "/aliases") &&
		    tree_enabled_below(*node, ""))
			pin_uses_add_node(&uses, *node, true);
	known = true;
	return &uses;
}

const char *pin_use_name(const struct pin_use *use)
{
	const char *controller = use->controller;
	unsigned int line = use->line;

	if (wiring_is_allwinner(controller))
		return format("P%c%u", wiring_first_bank(controller) + line / BANK_LINES,
			      line % BANK_LINES);
	if (!strcmp(controller, wiring_pi() ?: ""))
		return format("GPIO %u", line);
	for (int bank = 0; bank < ROCKCHIP_BANKS && line < BANK_LINES; bank++)
		if (tree_match(controller, "compatible", "rockchip,*gpio-bank*") >= 0 &&
		    !strcmp(controller, pin_use_rockchip_bank(bank) ?: ""))
			return format("GPIO%d_%c%u", bank, 'A' + line / 8, line % 8);
	return format("%s:%u", tree_label(controller) ?: controller, line);
}

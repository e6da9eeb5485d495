// SPDX-License-Identifier: GPL-2.0
/*
 * Which display an entry of the settings file means. One that is bound at run time has a
 * chip, a bus and an address. None of them has a default, since a guess could send a
 * display's commands to some other device. One that the firmware describes has a node.
 */

#include <string.h>

#include "config/config.h"

/* This word after an address allows one that the chip is not made for. */
#define FORCE	"force"

static bool entry_read_address(struct line *line, struct entry *entry)
{
	int length = strcspn(line->value, " \t");
	const char *rest = skip_blanks(line->value + length);
	bool valid = to_number(format("%.*s", length, line->value), 1, I2C_ADDRESSES - 1,
			       &entry->address);

	if (valid && (*rest ? !strcasecmp(rest, FORCE) :
			      chip_has_address(entry->chip, entry->address)))
		return true;
	line->error = format("'%s' is not an address of the %s, which is at %s",
			     printable(line->value), entry->chip->name,
			     chip_addresses(entry->chip));
	return false;
}

bool entry_read(struct line *heading, struct entry *entry)
{
	struct line *chip = config_get(heading, "chip"), *bus = config_get(heading, "bus");
	struct line *address = config_get(heading, "address"), *node = config_get(heading, "node");

	*entry = (struct entry){};
	if (heading->error)
		return false;
	if (node && !chip && !bus && !address) {
		entry->node = node->value;
		return true;
	}
	if (node || !chip || !bus || !address) {
		heading->error = "this display needs a chip, a bus and an address, or else a node";
		return false;
	}

	entry->bus = bus->value;
	entry->chip = chip_find(chip->value, ON_ANY_I2C);
	if (entry->chip)
		return entry_read_address(address, entry);
	chip->error = format("there is no chip '%s' on I2C; choose from: %s",
			     printable(chip->value), chip_names(ON_ANY_I2C));
	return false;
}

/* The display's path in the device tree, or else the name of its device. */
static const char *entry_node_of(const struct display *lcd)
{
	const char *device = display_device(lcd);

	return printable(tree_of_device(device) ?: file_name(device));
}

struct display *entry_display(const struct entry *entry)
{
	const struct bus *bus;

	if (!entry->node) {
		bus = bus_find(entry->bus);
		return bus ? bind_find(bus, entry->address) : NULL;
	}

	for (char **dir = display_dirs(); *dir; dir++) {
		struct display *lcd = display_at(*dir);

		if (!strcasecmp(entry->node, entry_node_of(lcd)))
			return lcd;
	}
	return NULL;
}

struct line *entry_of(const struct config *config, const struct display *lcd)
{
	for (struct line *heading = config_first_entry(config); heading;
	     heading = config_next_entry(heading)) {
		const struct display *its;
		struct entry entry;

		if (!entry_read(heading, &entry))
			continue;
		its = entry_display(&entry);
		if (its && !strcmp(its->name, lcd->name))
			return heading;
	}
	return NULL;
}

struct line *entry_at(const struct config *config, const struct chip *chip, const struct bus *bus,
		      int address)
{
	struct line *heading = config_first_entry(config);
	struct entry entry;

	for (; heading; heading = config_next_entry(heading))
		if (entry_read(heading, &entry) && entry.chip == chip && entry.address == address &&
		    bus_find(entry.bus) == bus)
			break;
	return heading;
}

/* The most stable name that identifies the bus. If two buses share a place, that is the number. */
static const char *entry_bus_name(const struct bus *bus)
{
	if (bus_find(bus->portable) == bus)
		return bus->portable;
	return bus_find(bus->place) == bus ? bus->place : format("i2c-%d", bus->number);
}

/* Replaces a bus's number or platform path with its most stable name. Other names are kept. */
static void entry_update_bus(struct line *line, const struct bus *bus)
{
	int number;

	if (bus_is_number(line->value, &number) || starts_with(line->value, "platform/"))
		config_change(line, entry_bus_name(bus));
}

struct line *entry_make(struct config *config, const struct display *lcd)
{
	struct line *heading = entry_of(config, lcd);
	const struct chip *chip = bind_chip_of(lcd);
	int address;
	const struct bus *bus = bus_of_device(display_device(lcd), &address);
	struct entry entry;

	if (heading && entry_read(heading, &entry)) {
		if (entry.chip)
			entry_update_bus(config_get(heading, "bus"), bus);
		if (!chip || !entry.chip || entry.chip == chip)
			return heading;
		/* Another chip's settings would not fit this one. */
		config_remove_entry(config, heading);
	}

	heading = config_add_entry(config);
	if (!chip || !bus) {
		config_add(heading, "node", entry_node_of(lcd));
		return heading;
	}
	config_add(heading, "chip", chip->name);
	config_add(heading, "bus", entry_bus_name(bus));
	config_add(heading, "address",
		   format("%#x%s", address, chip_has_address(chip, address) ? "" : " " FORCE));
	return heading;
}

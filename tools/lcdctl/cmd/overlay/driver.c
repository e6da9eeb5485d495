// SPDX-License-Identifier: GPL-2.0
/*
 * Checks an overlay for what the driver would refuse at boot. The rules that the catalog does
 * not hold are copied from the driver's chips/ folder. A test compares the two copies.
 */

#include <string.h>

#include "cmd/overlay/overlay.h"

/* The properties that only some controllers have, and the values that each takes */
static const struct {
	const char *family;
	const char *name;
	int min, max;	/* both 0 for a flag */
} properties[] = {
#define AUXLCD_PROPERTY(family, name, min, max)	{ #family, name, min, max },
#include "chips/catalog.h"
};

/* How the controller's DDRAM is divided */
struct ram {
	int lines;
	int pitch;	/* from the address of one line to that of the next */
	int cells;	/* in each line */
};

bool driver_has_property(const struct overlay *overlay, const char *name)
{
	for (int i = 0; i < overlay->property_count; i++)
		if (!strcmp(overlay->properties[i].name, name))
			return true;
	return false;
}

static const char *driver_check_property(const struct chip *chip, const struct property *given)
{
	const char *problem = NULL;

	for (size_t i = 0; i < ARRAY_SIZE(properties); i++) {
		int min = properties[i].min, max = properties[i].max;

		if (strcmp(given->name, properties[i].name))
			continue;
		/* Two families may have the same property, so a later row can still match. */
		if (strcmp(chip_family(chip), properties[i].family)) {
			problem = format("%s is for another controller", given->name);
			continue;
		}
		if (!strcmp(given->name, "sitronix,glyph-count") && given->value != 0 &&
		    given->value != 6 && given->value != 8)
			return "sitronix,glyph-count must be 0, 6 or 8";
		if (max && (given->value < min || given->value > max))
			return format("%s must be from %d to %d", given->name, min, max);
		return NULL;
	}
	return problem;
}

bool driver_is_flag(const char *name)
{
	for (size_t i = 0; i < ARRAY_SIZE(properties); i++)
		if (!strcmp(name, properties[i].name))
			return !properties[i].max;
	return false;
}

static struct ram driver_ram(const struct overlay *overlay, bool split)
{
	const struct chip *chip = overlay->chip;
	bool four_lines = driver_has_property(overlay, "nxp,four-row-mode") ||
			  driver_has_property(overlay, "wisechip,four-line-mode");

	if (four_lines || (overlay->rows > 2 && chip_is(chip, "pcf2116")))
		return (struct ram){ 4, 0x20, FOUR_LINE_COLUMNS };
	if (overlay->rows > 2 && chip_is(chip, "us2066"))
		return (struct ram){ overlay->rows, 0x20, FOUR_LINE_COLUMNS };
	if (overlay->rows > 2 && chip_is(chip, "st7036"))
		return (struct ram){ 3, 0x10, 16 };
	if (overlay->rows > 1 || split)
		return (struct ram){ 2, 0x40, 40 };
	if (chip_is(chip, "pcf2119") && overlay->columns <= 16)
		return (struct ram){ 1, 0x80, 40 };
	return (struct ram){ 1, 0x80, 80 };
}

static const char *driver_check_rows(const struct overlay *overlay)
{
	int count = overlay->row_address_count;
	bool split = overlay->split_row || count == 2 * overlay->rows;
	int width = overlay->columns >> split;
	struct ram ram = driver_ram(overlay, split);
	const int *address = overlay->row_addresses;

	if (ram.lines > 2 && (overlay->columns > ram.cells || overlay->split_row))
		return format("in this mode a row has up to %d cells, in one piece", ram.cells);
	if (count && split && (count != 2 * overlay->rows || overlay->columns % 2))
		return "a split row needs two row addresses, and an even number of columns";

	for (int i = 0; i < count; i++) {
		/* With two E pins, each controller has half of four rows in its own RAM. */
		int first = overlay->enable.count == 2 && i >> split >= 2 ? 2 << split : 0;

		if (address[i] / ram.pitch >= ram.lines ||
		    address[i] % ram.pitch + width > ram.cells)
			return format("%d cells from %#x leave the controller's RAM", width,
				      address[i]);
		for (int other = first; other < i; other++)
			if (abs(address[other] - address[i]) < width)
				return format("%d cells from %#x overlap those from %#x", width,
					      address[i], address[other]);
	}
	return NULL;
}

static const char *driver_refusal(const struct overlay *overlay)
{
	const struct chip *chip = overlay->chip;
	int max = chip_supply(chip).max_mv;

	if (overlay->microvolts > max * 1000)
		return format("the %s takes a supply of up to %g V", chip->name, max / 1000.0);
	for (int i = 0; i < overlay->property_count; i++)
		if (driver_check_property(chip, &overlay->properties[i]))
			return driver_check_property(chip, &overlay->properties[i]);
	if (chip_is(chip, "ws0010") && overlay->data.count != PORT_BITS && overlay->rom &&
	    (!strcmp(overlay->rom, "ws0010-ft01") || !strcmp(overlay->rom, "st7066-0b")))
		return format("the ws0010 has the ROM %s only with eight data lines", overlay->rom);
	return driver_check_rows(overlay);
}

const char *driver_check(const struct overlay *overlay)
{
	const char *refusal = overlay->chip ? driver_refusal(overlay) : NULL;

	return refusal ? format("The driver would refuse this display: %s.\n", refusal) : "";
}

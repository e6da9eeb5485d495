// SPDX-License-Identifier: GPL-2.0
/* Binding a display at run time, through the file new_device of its I2C bus. */

#include <errno.h>
#include <string.h>

#include "i2c/i2c.h"

/*
 * Bound as "st7032i", the chip starts its voltage booster at once, which is unsafe on 5 V.
 * Bound under this name, it keeps the booster off until the file supply_mv is written.
 */
#define ST7032I_WAITING		"st7032"
#define ST7032I_BOOSTER_MAX_MV	3500

struct display *bind_find(const struct bus *bus, int address)
{
	const char *device = format(I2C_DEVICES "/%d-%04x", bus->number, address);
	const char *dir = *matches(format("%s/auxlcd/lcd[0-9]*", device));

	return dir ? display_at(format(CLASS_DIR "/%s", file_name(dir))) : NULL;
}

bool bind_parse_supply(const char *text, int *supply_mv)
{
	return to_number(text, 0, 0, supply_mv) ||
	       to_number(text, AUXLCD_USUAL_MIN_MV, MAX_SUPPLY_MV, supply_mv);
}

bool bind_starts_booster(const struct chip *chip)
{
	return chip->facts->assumed_mv && chip->facts->assumed_mv <= ST7032I_BOOSTER_MAX_MV;
}

static bool bind_load(const struct chip *chip)
{
	return exists(format("/sys/bus/i2c/drivers/%s", chip->driver)) || system_load(chip->driver);
}

/* Creates the device, and returns after the driver's probe. Returns NULL, or why it failed. */
static const char *bind_make(const struct chip *chip, const struct bus *bus, int address,
			     const char *name)
{
	int error;

	if (!bind_load(chip))
		return format("the module %s did not load; 'lcdctl doctor' says why", chip->driver);

	/* The device may remain from before the module was unloaded. It is bound again by now. */
	if (bind_find(bus, address))
		return NULL;

	error = write_file(format("%s/new_device", bus->dir), format("%s %#x\n", name, address));
	if (error == EBUSY)
		return "another device has that address";
	return error ? strerror(error) : NULL;
}

struct display *bind_display(const struct chip *chip, const struct bus *bus, int address,
			     int supply_mv, const char **cause)
{
	bool waits = bind_starts_booster(chip) && supply_mv > ST7032I_BOOSTER_MAX_MV;
	struct display *lcd;

	system_skip_log();
	*cause = bind_make(chip, bus, address, waits ? ST7032I_WAITING : chip->name);
	if (*cause)
		return NULL;

	lcd = bind_find(bus, address);
	if (lcd)
		return lcd;

	*cause = system_logged_reason(chip->driver, file_name(bus_device_dir(bus, address)));
	if (!*cause)
		*cause = "the driver did not take it; restart, if auxlcd has just been upgraded";
	bind_undo(bus, address);
	return NULL;
}

const struct chip *bind_chip_of(const struct display *lcd)
{
	const char *device = display_device(lcd);

	if (tree_of_device(device) || exists(format("%s/firmware_node", device)))
		return NULL;
	return chip_find(read_file(format("%s/name", device), NULL) ?: "", ON_ANY_I2C);
}

int bind_undo(const struct bus *bus, int address)
{
	return write_file(format("%s/delete_device", bus->dir), format("%#x\n", address));
}

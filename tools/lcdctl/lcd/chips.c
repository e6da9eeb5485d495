// SPDX-License-Identifier: GPL-2.0
/* The driver's catalog of controllers, as a table that lcdctl can search. */

#include <string.h>

#include "lcd/lcd.h"

#define MAX_ADDRESS	0x7f

struct controller {
	struct auxlcd_facts facts;
	const char *family;
	const char *name;
};

enum {
#define AUXLCD_CHIP(name, ...)	CONTROLLER_##name,
#include "chips/catalog.h"
};

static const struct controller controllers[] = {
#define AUXLCD_CHIP(name, family, ...)	{ { __VA_ARGS__ }, #family, #name },
#include "chips/catalog.h"
};

#define NAME_AND_COMPATIBLE(vendor, ...)	__VA_ARGS__, vendor "," __VA_ARGS__
#define ROW(chip, vendor, device, bus, driver, ...)					\
	{ NAME_AND_COMPATIBLE(vendor, device), #chip, &controllers[CONTROLLER_##chip].facts,	\
	  bus, driver, (const int []){ __VA_ARGS__, 0 } },

const struct chip chips[] = {
#define AUXLCD_ON_GPIO(...)	ROW(__VA_ARGS__, ON_GPIO, "auxlcd-gpio", 0)
#define AUXLCD_ON_SPI(...)	ROW(__VA_ARGS__, ON_SPI, "auxlcd-spi", 0)
#define AUXLCD_ON_I2C(chip, vendor, device, ...) \
	ROW(chip, vendor, device, ON_I2C, "auxlcd-i2c", __VA_ARGS__)
#define AUXLCD_ON_PCF8574(chip, vendor, device, ...) \
	ROW(chip, vendor, device, ON_PCF8574, "auxlcd-pcf8574", __VA_ARGS__)
#define AUXLCD_ON_MCP23008(chip, vendor, device, ...) \
	ROW(chip, vendor, device, ON_MCP23008, "auxlcd-mcp23008", __VA_ARGS__)
#include "chips/catalog.h"
	{}
};

/* The names that are printed on parts and their boxes. One name may have a row for each bus. */
static const struct {
	const char *known_as;
	const char *name;
} aliases[] = {
	{ "backpack", "st7066u-pcf8574" },
	{ "pcf8574", "st7066u-pcf8574" },
	{ "pcf8574a", "st7066u-pcf8574" },
	{ "pcf8574t", "st7066u-pcf8574" },
	{ "mcp23008", "st7066u-mcp23008" },
	{ "adafruit", "st7066u-mcp23008" },
	{ "hd44780", "st7066u" },
	{ "hd44780", "st7066u-pcf8574" },
	{ "st7066", "st7066u" },
	{ "st7066", "st7066u-pcf8574" },
	{ "st7032", "st7032i" },
	{ "aqm0802", "st7032i" },
	{ "aqm1602", "st7032i" },
	{ "grove", "aip31068" },
	{ "dogm", "st7036" },
	{ "ssd1311", "us2066" },
	{ "rs0010", "ws0010" },
	{ "rs0010", "ws0010-pcf8574" },
};

const struct chip *chip_match(const char *name, unsigned int buses)
{
	for (const struct chip *chip = chips; chip->name; chip++)
		if (chip->bus & buses &&
		    (!strcasecmp(name, chip->name) || !strcasecmp(name, chip->compatible)))
			return chip;
	return NULL;
}

const struct chip *chip_find(const char *name, unsigned int buses)
{
	const struct chip *found = chip_match(name, buses);

	for (size_t i = 0; !found && i < ARRAY_SIZE(aliases); i++)
		if (!strcasecmp(name, aliases[i].known_as))
			found = chip_match(aliases[i].name, buses);
	if (found)
		return found;

	/* On I2C, a parallel controller's name means its first backpack. */
	for (const struct chip *chip = chips; chip->name; chip++)
		if (chip->bus & buses && !strcasecmp(name, chip->controller))
			return chip;
	return NULL;
}

const struct chip *chip_of_display(const struct display *lcd)
{
	const char *controller = display_get(lcd, "controller");
	const char *driver = realpath(format("%s/device/driver", lcd->dir), NULL) ?: "";

	for (const struct chip *chip = chips; chip->name; chip++)
		if (chip_is(chip, controller) && !strcmp(chip->driver, file_name(driver)))
			return chip;

	/* An ST7032i that was bound as ST7032I_WAITING (see i2c/bind.c) reports "st7032". */
	if (!chip_find(controller, ON_ANY_I2C))
		fail("%s has an %s, which is newer than this lcdctl", lcd->name, controller);
	return chip_find(controller, ON_ANY_I2C);
}

const char *chip_family(const struct chip *chip)
{
	/* The facts are the first member of struct controller, so both have the same address. */
	return ((const struct controller *)chip->facts)->family;
}

bool chip_is(const struct chip *chip, const char *controller)
{
	return !strcmp(chip->controller, controller);
}

bool chip_on_i2c(const struct chip *chip)
{
	return chip->bus & ON_ANY_I2C;
}

bool chip_needs_rs(const struct chip *chip)
{
	return chip->bus == ON_GPIO || (chip->bus == ON_SPI && !chip->facts->spi_framed);
}

bool chip_has_address(const struct chip *chip, int address)
{
	for (const int *its = chip->addresses; *its; its++)
		if (*its == address)
			return true;
	return false;
}

static int chip_widest(const struct chip *chip, int rows)
{
	const struct auxlcd_facts *facts = chip->facts;

	if (rows > 2)
		return facts->columns_4;
	return rows == 2 && facts->columns_2 ? facts->columns_2 : facts->columns;
}

bool chip_drives(const struct chip *chip, int columns, int rows)
{
	return rows >= 1 && rows <= (int)chip->facts->rows && columns >= 1 &&
	       columns <= chip_widest(chip, rows);
}

struct supply chip_supply(const struct chip *chip)
{
	const struct auxlcd_facts *facts = chip->facts;

	return (struct supply){ facts->min_mv ?: AUXLCD_USUAL_MIN_MV,
				facts->max_mv ?: MAX_SUPPLY_MV };
}

const char *chip_names(unsigned int buses)
{
	const char *names = "";

	for (const struct chip *chip = chips; chip->name; chip++)
		if (chip_match(chip->name, buses) == chip)
			names = format("%s%s%s", names, *names ? " " : "", chip->name);
	return names;
}

const char *chip_addresses(const struct chip *chip)
{
	const char *text = "";

	for (int first = 1; first <= MAX_ADDRESS; first++) {
		int last = first;

		if (!chip_has_address(chip, first) || chip_has_address(chip, first - 1))
			continue;
		while (chip_has_address(chip, last + 1))
			last++;
		text = format("%s%s%#x", text, *text ? ", or " : "", first);
		if (last > first)
			text = format("%s %s %#x", text, last > first + 1 ? "to" : "or", last);
	}
	return text;
}

const char *chip_sizes(const struct chip *chip)
{
	int most = chip->facts->rows;
	const char *sizes = format("%dx%d", chip_widest(chip, most), most);

	for (int rows = most - 1; rows; rows--)
		if (chip_widest(chip, rows) > chip_widest(chip, rows + 1))
			sizes = format("%dx%d or %s", chip_widest(chip, rows), rows, sizes);
	return sizes;
}

void chip_check_address(const struct chip *chip, int address)
{
	if (!chip_has_address(chip, address))
		misuse("--address %#x is impossible: the %s is at %s%s", address, chip->name,
		       chip_addresses(chip), chip_has_address(chip, address / 2) ?
		       " (halve a data sheet's 8-bit address)" : "");
}

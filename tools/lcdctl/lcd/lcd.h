/* SPDX-License-Identifier: GPL-2.0 */
/* What lcdctl knows of controllers and their ROMs, all of it from the driver's own tables. */
#ifndef HARDWARE_H
#define HARDWARE_H

#include "chips/facts.h"
#include "util/util.h"

/* hardware.c */

/* How a controller is wired. Each is a bit, so that a search can name several. */
enum {
	ON_GPIO = 1,
	ON_SPI = 2,
	ON_I2C = 4,
	ON_PCF8574 = 8,
	ON_MCP23008 = 16,
	ON_BACKPACK = ON_PCF8574 | ON_MCP23008,
	ON_ANY_I2C = ON_I2C | ON_BACKPACK,
	ON_ANY = ON_GPIO | ON_SPI | ON_ANY_I2C,
};

/* One controller on one bus. The RW1063 is three of these, with the same name. */
struct chip {
	const char *name;	/* st7066u-pcf8574; on I2C, also its name for new_device */
	const char *compatible;
	const char *controller;	/* st7066u, as the sysfs file of that name has it */
	const struct auxlcd_facts *facts;
	unsigned int bus;
	const char *driver;	/* also its module */
	const int *addresses;	/* on I2C; the usual one is first, and 0 ends them */
};

/* In the order of the driver's catalog. A row without a name ends it. */
extern const struct chip chips[];

/*
 * The first chip on one of @buses that has this name or compatible, or that people
 * know by it (backpack, hd44780, grove). Letter case is free. NULL if there is none.
 */
const struct chip *chip_find(const char *name, unsigned int buses);
/* The same, but only by what the kernel itself matches: the name or the compatible. */
const struct chip *chip_match(const char *name, unsigned int buses);
const struct chip *chip_of_display(const struct display *lcd);
/* The name of the file under chips/ that has its instructions. */
const char *chip_family(const struct chip *chip);
bool chip_is(const struct chip *chip, const char *controller);
/* Its dots give their own light, and it has no potentiometer. */
bool chip_is_oled(const struct chip *chip);
bool chip_on_i2c(const struct chip *chip);
bool chip_has_address(const struct chip *chip, int address);
/* With one controller. A 40x4 has two. */
bool chip_drives(const struct chip *chip, int columns, int rows);

/* The supply that the driver takes, in millivolts */
struct supply {
	int least_mv;
	int most_mv;
	int assumed_mv;	/* without --supply; 0 if its settings do not depend on the supply */
};

struct supply chip_supply(const struct chip *chip);

/* For people: "pcf2116 st7032i", "0x20 to 0x27, or 0x38 to 0x3f" and "40x2 or 20x4". */
const char *chip_names(unsigned int buses);
const char *chip_addresses(const struct chip *chip);
const char *chip_sizes(const struct chip *chip);

/* roms.c */

/* ROM codes that look different in every ROM, and are not UTF-8. */
#define ROM_SAMPLE	"\xe0\xe4\xe6"

struct rom {
	const char *name;
	char sample[sizeof(ROM_SAMPLE) * UTF8_MAX];	/* what ROM_SAMPLE looks like */
	bool has_block;
};

/* NULL for an unknown one. */
const struct rom *find_rom(const char *name);
/* NULL past the last. */
const struct rom *rom_nth(int n);
/* Whether that controller is made with that ROM. */
bool rom_fits(const struct rom *rom, const struct chip *chip);
const char *rom_names(void);

#endif

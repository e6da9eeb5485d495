/* SPDX-License-Identifier: GPL-2.0 */
/*
 * The figures of a controller, as a row of catalog.h gives them. This is plain C
 * without the kernel's types, because lcdctl is built from the same rows.
 */

#ifndef AUXLCD_FACTS_H
#define AUXLCD_FACTS_H

/* The lowest supply of most controllers, and the lowest that the file supply_mv takes */
#define AUXLCD_USUAL_MIN_MV	2700

/* The ROMs that the HD44780 and its clones are made with */
#define AUXLCD_HD44780_ROMS	"a00 a02 st7066-0b cyrillic"

/**
 * struct auxlcd_facts - what the data sheet says of one controller
 * @rom: its usual character ROM
 * @other_roms: the other ROMs that it is made with, with spaces between the names
 * @glyphs: slots in its CGRAM
 * @rows: the most rows that it drives
 * @columns: the widest screen of one or two rows
 * @columns_2: the widest of two rows, if that is less than @columns
 * @columns_4: the widest screen of more than two rows
 * @i2c_hz: the fastest I2C clock, its own or that of a backpack
 * @spi_hz: the fastest SPI clock
 * @spi_framed: on SPI it has no RS wire; a start byte says what follows
 * @spi_mode_0: it works in SPI mode 0 as well as in mode 3
 * @spi_op_us: the least time from one op to the next on SPI, if more than @data_us
 * @instruction_us: an ordinary instruction, at the slowest oscillator
 * @data_us: a write to its RAM, at the slowest oscillator
 * @clear_us: Clear or Home, at the slowest oscillator
 * @max_contrast: the highest contrast that it can set itself, or 0
 * @min_mv: the lowest supply that it takes, or 0 if the driver need not know its supply
 * @max_mv: the highest supply that it takes
 * @assumed_mv: the supply that is assumed if none is stated, or 0 if no setting depends on it
 * @needs_supply: its booster stays off until the supply is known to be low enough
 * @reset_high: its reset pin is active high
 * @oled: it drives an OLED, which has no backlight
 * @found_on: the products that people know it from
 * @hint: a likely cause when it does not answer
 */
struct auxlcd_facts {
	const char *rom;
	const char *other_roms;
	unsigned int glyphs;
	unsigned int rows;
	unsigned int columns;
	unsigned int columns_2;
	unsigned int columns_4;
	unsigned int i2c_hz;
	unsigned int spi_hz;
	unsigned int spi_framed;
	unsigned int spi_mode_0;
	unsigned int spi_op_us;
	unsigned int instruction_us;
	unsigned int data_us;
	unsigned int clear_us;
	unsigned int max_contrast;
	unsigned int min_mv;
	unsigned int max_mv;
	unsigned int assumed_mv;
	unsigned int needs_supply;
	unsigned int reset_high;
	unsigned int oled;
	const char *found_on;
	const char *hint;
};

#endif /* AUXLCD_FACTS_H */

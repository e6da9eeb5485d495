/* SPDX-License-Identifier: GPL-2.0 */
/*
 * Every controller, and the buses that it is found on. The shared module, each bus
 * driver's device tables and lcdctl are all built from these rows.
 *
 * AUXLCD_CHIP(name, family, facts...)
 *	@name is what the file "controller" gives. @family is the file here that
 *	has its instructions. The rest fills in a struct auxlcd_facts.
 *
 * AUXLCD_ON_GPIO(chip, vendor, device), and AUXLCD_ON_SPI likewise
 *	Its compatible on that bus is "vendor,device".
 *
 * AUXLCD_ON_I2C(chip, vendor, device, addresses...), and _PCF8574 and _MCP23008
 *	The same. @device is also its name for new_device. The usual address is first.
 *
 * AUXLCD_I2C_NAME(chip, vendor, device)
 *	A name for new_device alone.
 *
 * AUXLCD_PROPERTY(family, name, min, max)
 *	A device tree property that only this family takes. @max is 0 for a flag.
 *
 * Define the macros that you want, and then include this file. It undefines them.
 */

#ifndef AUXLCD_CHIP
#define AUXLCD_CHIP(...)
#endif
#ifndef AUXLCD_ON_GPIO
#define AUXLCD_ON_GPIO(...)
#endif
#ifndef AUXLCD_ON_SPI
#define AUXLCD_ON_SPI(...)
#endif
#ifndef AUXLCD_ON_I2C
#define AUXLCD_ON_I2C(...)
#endif
#ifndef AUXLCD_I2C_NAME
#define AUXLCD_I2C_NAME(...)
#endif
#ifndef AUXLCD_ON_PCF8574
#define AUXLCD_ON_PCF8574(...)
#endif
#ifndef AUXLCD_ON_MCP23008
#define AUXLCD_ON_MCP23008(...)
#endif
#ifndef AUXLCD_PROPERTY
#define AUXLCD_PROPERTY(...)
#endif

/* The data sheet gives 39 us, 43 us and 1.53 ms at 270 kHz. The chip may run at 190 kHz. */
AUXLCD_CHIP(st7066u, hd44780, .rom = "a00", .other_roms = AUXLCD_HD44780_ROMS, .glyphs = 8,
	    .rows = 4, .columns = 40, .columns_4 = 20,
	    .i2c_hz = 400000,	/* a PCF8574 is rated for less, but keeps up */
	    .instruction_us = 56, .data_us = 62, .clear_us = 2180,
	    .found_on = "HD44780 and its clones",
	    .hint = "the expander's address")
AUXLCD_ON_GPIO(st7066u, "sitronix", "st7066u")
AUXLCD_ON_PCF8574(st7066u, "sitronix", "st7066u-pcf8574",
		  0x27, 0x20, 0x21, 0x22, 0x23, 0x24, 0x25, 0x26,
		  0x3f, 0x38, 0x39, 0x3a, 0x3b, 0x3c, 0x3d, 0x3e)
AUXLCD_ON_MCP23008(st7066u, "sitronix", "st7066u-mcp23008",
		   0x20, 0x21, 0x22, 0x23, 0x24, 0x25, 0x26, 0x27)

/* The data sheet gives 18.5 us and 0.76 ms at 540 kHz. The chip may run at 380 kHz. */
AUXLCD_CHIP(rw1063, hd44780, .rom = "a00", .other_roms = AUXLCD_HD44780_ROMS, .glyphs = 8,
	    .rows = 4, .columns = 40, .columns_4 = 20, .i2c_hz = 400000, .spi_hz = 1500000,
	    .instruction_us = 27, .data_us = 27, .clear_us = 1080,
	    .found_on = "Midas MC21605C6W",
	    .hint = "its address, and that CSB is low")
AUXLCD_ON_I2C(rw1063, "rockworks", "rw1063", 0x3c, 0x3d, 0x3e, 0x3f)
AUXLCD_ON_SPI(rw1063, "rockworks", "rw1063")
AUXLCD_ON_GPIO(rw1063, "rockworks", "rw1063")

/* This chip takes the times of the ST7066U. */
AUXLCD_CHIP(aip31068, hd44780, .rom = "a00", .other_roms = AUXLCD_HD44780_ROMS, .glyphs = 8,
	    .rows = 4, .columns = 40, .columns_4 = 20, .i2c_hz = 400000,
	    .instruction_us = 56, .data_us = 62, .clear_us = 2180,
	    .found_on = "Grove, Waveshare and DFRobot modules",
	    .hint = "its supply: older Grove modules need 5 V")
AUXLCD_ON_I2C(aip31068, "icore", "aip31068", 0x3e)

/* The data sheet gives 18.5 us and 0.76 ms at 540 kHz. The chip may run at 350 kHz. */
AUXLCD_CHIP(st7032i, st7032, .rom = "st7032-0d", .other_roms = AUXLCD_HD44780_ROMS, .glyphs = 8,
	    .rows = 2, .columns = 16, .i2c_hz = 400000,
	    .instruction_us = 29, .data_us = 29, .clear_us = 1180, .max_contrast = 63,
	    .min_mv = 2700, .max_mv = 5500, .assumed_mv = 3300,
	    .found_on = "Bolymin BO1602D, AQM0802 and AQM1602",
	    .hint = "the pull-ups: it is too weak to acknowledge against a Pi's 1.8 kOhm")
AUXLCD_ON_I2C(st7032i, "sitronix", "st7032i", 0x3e)

/* These modules are sold for 3.3 V or for 5 V. On 5 V the booster could harm them. */
AUXLCD_CHIP(st7032, st7032, .rom = "st7032-0d", .glyphs = 8,
	    .rows = 2, .columns = 16, .i2c_hz = 400000, .spi_hz = 3000000,
	    .instruction_us = 29, .data_us = 29, .clear_us = 1180, .max_contrast = 63,
	    .min_mv = 2700, .max_mv = 5500, .assumed_mv = 5000, .needs_supply = 1, .spi_mode_0 = 1,
	    .found_on = "chip-on-glass modules with SPI or a parallel bus",
	    .hint = "its supply")
AUXLCD_ON_SPI(st7032, "sitronix", "st7032")
AUXLCD_ON_GPIO(st7032, "sitronix", "st7032")
AUXLCD_I2C_NAME(st7032, "sitronix", "st7032")	/* an ST7032i that may be on 5 V */
AUXLCD_PROPERTY(st7032, "sitronix,follower-ratio", 0, 7)
AUXLCD_PROPERTY(st7032, "sitronix,glyph-count", 0, 8)

AUXLCD_CHIP(st7036, st7036, .rom = "st7032-0d", .other_roms = AUXLCD_HD44780_ROMS, .glyphs = 8,
	    .rows = 3, .columns = 20, .columns_4 = 16, .i2c_hz = 400000, .spi_hz = 3000000,
	    .instruction_us = 29, .data_us = 29, .clear_us = 1180, .max_contrast = 63,
	    .min_mv = 2700, .max_mv = 5500, .assumed_mv = 5000, .needs_supply = 1, .spi_mode_0 = 1,
	    .found_on = "EA DOGM, Display-O-Tron and Newhaven NHD-C0220BiZ",
	    .hint = "its address and the pull-ups")
AUXLCD_ON_I2C(st7036, "sitronix", "st7036", 0x3c, 0x3d, 0x3e, 0x3f)
AUXLCD_ON_SPI(st7036, "sitronix", "st7036")
AUXLCD_PROPERTY(st7036, "sitronix,follower-ratio", 0, 7)
AUXLCD_PROPERTY(st7036, "sitronix,glyph-count", 0, 8)
AUXLCD_PROPERTY(st7036, "sitronix,bias-ratio", 4, 5)

/*
 * An instruction takes 3 clocks, and Clear takes 165. No lowest frequency is published. The
 * data sheet allows 2 ms for Clear, which means 82.5 kHz.
 */
AUXLCD_CHIP(pcf2116, pcf2116, .rom = "pcf2116-c", .glyphs = 16,
	    .rows = 4, .columns = 24, .columns_4 = 12, .i2c_hz = 100000,
	    .instruction_us = 37, .data_us = 37, .clear_us = 2000,
	    .found_on = "Bolymin BC1602A",
	    .hint = "its address, and that the bus is shifted to 5 V")
AUXLCD_ON_I2C(pcf2116, "nxp", "pcf2116", 0x3a, 0x3b)
AUXLCD_PROPERTY(pcf2116, "nxp,four-row-mode", 0, 0)
AUXLCD_PROPERTY(pcf2116, "nxp,voltage-generator", 0, 1)

/* An instruction takes 3 clocks, and Clear takes 165. The clock may be as slow as 140 kHz. */
AUXLCD_CHIP(pcf2119, pcf2119, .rom = "pcf2119-r", .glyphs = 16,
	    .rows = 2, .columns = 32, .columns_2 = 16, .i2c_hz = 400000,
	    .instruction_us = 22, .data_us = 22, .clear_us = 1180,
	    .max_contrast = 45, .min_mv = 2200, .max_mv = 4000, .reset_high = 1,
	    .found_on = "Batron BT21605",
	    .hint = "its address, and that POR is low")
AUXLCD_ON_I2C(pcf2119, "nxp", "pcf2119", 0x3b, 0x3a)
AUXLCD_PROPERTY(pcf2119, "nxp,voltage-multiplier", 2, 4)
AUXLCD_PROPERTY(pcf2119, "nxp,mirror-columns", 0, 0)
AUXLCD_PROPERTY(pcf2119, "nxp,mirror-rows", 0, 0)

/*
 * The data sheet gives no times. On I2C a byte may follow another at once. For SPI the
 * sheet draws a wait between instructions, for which other drivers allow 40 us. Newhaven
 * waits 2 ms for Clear at 505 kHz, and the chip may run at 454 kHz.
 */
AUXLCD_CHIP(us2066, us2066, .rom = "us2066-a", .other_roms = "us2066-b us2066-c", .glyphs = 8,
	    .rows = 4, .columns = 20, .columns_4 = 20,
	    .i2c_hz = 400000, .spi_hz = 1000000, .spi_framed = 1, .spi_op_us = 40,
	    .instruction_us = 16, .data_us = 16, .clear_us = 2300, .max_contrast = 255,
	    .min_mv = 2400, .max_mv = 5500, .assumed_mv = 5000, .oled = 1,
	    .found_on = "Newhaven and Sunlike OLEDs; also the SSD1311",
	    .hint = "its address, and that SDAout is joined to SDAin")
AUXLCD_ON_I2C(us2066, "wisechip", "us2066", 0x3c, 0x3d)
AUXLCD_ON_SPI(us2066, "wisechip", "us2066")
AUXLCD_PROPERTY(us2066, "wisechip,four-line-mode", 0, 0)
AUXLCD_PROPERTY(us2066, "wisechip,scan-direction", 0, 3)
AUXLCD_PROPERTY(us2066, "wisechip,segment-wiring", 0, 3)
AUXLCD_PROPERTY(us2066, "wisechip,vcomh-level", 0, 4)

/* The data sheet gives only Clear: 6.2 ms at 250 kHz. Other drivers wait up to 50 us per byte. */
AUXLCD_CHIP(ws0010, ws0010, .rom = "a00", .glyphs = 8,
	    .other_roms = AUXLCD_HD44780_ROMS " ws0010-ft01 ws0010-ft10",
	    .rows = 4, .columns = 40, .columns_4 = 20, .i2c_hz = 400000,
	    .instruction_us = 50, .data_us = 50, .clear_us = 8200, .oled = 1,
	    .found_on = "Winstar WEH OLEDs; also the RS0010",
	    .hint = "the expander's address")
AUXLCD_ON_GPIO(ws0010, "winstar", "ws0010")
AUXLCD_ON_PCF8574(ws0010, "winstar", "ws0010-pcf8574",
		  0x27, 0x20, 0x21, 0x22, 0x23, 0x24, 0x25, 0x26,
		  0x3f, 0x38, 0x39, 0x3a, 0x3b, 0x3c, 0x3d, 0x3e)

#undef AUXLCD_CHIP
#undef AUXLCD_ON_GPIO
#undef AUXLCD_ON_SPI
#undef AUXLCD_ON_I2C
#undef AUXLCD_I2C_NAME
#undef AUXLCD_ON_PCF8574
#undef AUXLCD_ON_MCP23008
#undef AUXLCD_PROPERTY

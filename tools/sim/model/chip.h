/* SPDX-License-Identifier: GPL-2.0 */
/*
 * What a file in chips/ says about a controller. All that it leaves out is as
 * on the HD44780, from which every one of them descends.
 */
#ifndef AUXLCD_SIM_CHIP_H
#define AUXLCD_SIM_CHIP_H

#include <linux/bits.h>
#include <linux/types.h>

struct sim_controller;
struct sim_lcd;
struct sim_view;

enum sim_wiring {
	SIM_GPIO4, SIM_GPIO8, SIM_I2C, SIM_SPI,
	SIM_PCF8574, SIM_MCP23008, SIM_MCP23017, SIM_74HC595,
	SIM_WIRINGS
};

/* Sets of wirings: what the host talks to, and what the controller sees */
#define SIM_ON_GPIO	(BIT(SIM_GPIO4) | BIT(SIM_GPIO8))
#define SIM_ON_MCP	(BIT(SIM_MCP23008) | BIT(SIM_MCP23017))
#define SIM_ON_I2C	(BIT(SIM_I2C) | BIT(SIM_PCF8574) | SIM_ON_MCP)
#define SIM_ON_SPI	(BIT(SIM_SPI) | BIT(SIM_74HC595))
#define SIM_EXPANDED	(BIT(SIM_PCF8574) | SIM_ON_MCP | BIT(SIM_74HC595))
#define SIM_PARALLEL	(SIM_ON_GPIO | SIM_EXPANDED)

#define SIM_REGISTERS	24
#define SIM_OPTIONS	4
#define SIM_ROMS	4

/*
 * A register of the chip's own. Reset, upsets and the reports all work from
 * this. One with no values is a note of the model's, which only reset touches.
 */
struct sim_register {
	const char *name;
	u16 values;
	u8 reset;
	bool quiet;	/* It matters only through others, so is not among the settings. */
};

/* A property that only this chip's modules have: a number, read into config.option[] */
struct sim_option {
	const char *name;
	u32 usual, max;
};

/* Sixteen codes to a line. A space is a blank cell, and U+FFFD no known character. */
struct sim_rom {
	const char *name;
	const char *chart[16];
};

/* In ns, at the slowest rated oscillator. With no time of its own, data takes an instruction's. */
struct sim_times {
	u32 power_on, instruction, data, clear;
	u32 reset_pulse, after_reset;
};

/* In ns, the longest that any rated supply asks for */
struct sim_parallel_limits {
	u16 e_cycle, e_high, e_low;
	u16 select_setup, select_hold, data_setup, data_hold;
};

struct sim_spi_limits {
	u32 min_hz, max_hz;
	u8 modes;	/* a bit for each of the modes 0 to 3 */
	u16 rs_hold_ns;
	u32 instruction_ns;	/* if an instruction needs longer on SPI than on other buses */
};

struct sim_chip {
	const char *name;
	unsigned long wirings;
	u32 vdd_uv;
	struct sim_times times;
	struct sim_parallel_limits parallel;
	struct sim_spi_limits spi;
	u32 max_scl_hz;

	/* More than one ROM are selected by the host, through the view. */
	const char *rom[SIM_ROMS];
	u8 glyphs;
	u8 lines;		/* the most, if that is more than two */

	bool strapped_glyphs;	/* The module's wiring may leave it 6 or none. */
	bool has_icons;
	bool quick_home;	/* Home takes no longer than other instructions. */
	bool ignores_dl;
	bool readable;		/* on I2C */
	bool control_has_rw;
	bool reset_is_high;
	bool needs_reset;	/* Power alone leaves it in no known state. */

	/* Each of these lists ends with an entry that has no name. */
	const struct sim_register *registers;
	const struct sim_option *options;
	const struct sim_rom *own_roms;

	/* Carry out a byte, and hand what is as usual to sim_standard(). */
	void (*execute)(struct sim_lcd *lcd, struct sim_controller *c, bool rs, u8 byte, s64 now);
	/* Correct the view that an HD44780 with the same shared registers would have. */
	void (*look)(const struct sim_lcd *lcd, const struct sim_controller *c,
		     struct sim_view *view);
	/* These two follow the shared code's reset and upset. */
	void (*reset)(struct sim_controller *c);
	void (*upset)(struct sim_lcd *lcd, struct sim_controller *c);
	/* This follows every enable pulse. */
	void (*strobed)(struct sim_controller *c, bool rs, u8 db);
	/* Take a byte from SPI, on a chip that has no RS wire there. */
	void (*spi_byte)(struct sim_lcd *lcd, u8 byte, s64 now);
};

/* The list of chips that each file defines. The build names them: see chips.mk. */
extern const struct sim_chip SIM_FAMILY_ARRAYS;

#endif

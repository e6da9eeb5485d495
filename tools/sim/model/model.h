/* SPDX-License-Identifier: GPL-2.0 */
/*
 * A model of one LCD module: its controllers, its screen and its interface.
 *
 * This is a pure state machine. Every event brings its own time, in
 * nanoseconds; nothing here sleeps, allocates, locks or reads a clock.
 *
 * It is written from the data sheets and shares nothing with the driver, so
 * that the two cannot agree on a mistake.
 */
#ifndef AUXLCD_SIM_MODEL_H
#define AUXLCD_SIM_MODEL_H

#include <linux/bitops.h>
#include <linux/compiler.h>
#include <linux/prandom.h>
#include <linux/time64.h>
#include <linux/types.h>

#include "chip.h"

#define SIM_MAX_ROWS		4
#define SIM_MAX_COLUMNS		40
#define SIM_MAX_STRIPS		(2 * SIM_MAX_ROWS)
#define SIM_TRACE_SIZE		4096

/* Earlier than any event by more than any wait */
#define SIM_LONG_AGO		(-(s64)NSEC_PER_SEC)

/* What a cell holds in place of a code while nothing drives it */
#define SIM_UNDRIVEN		0x100

/* The module's pins, numbered as the lines of the simulated GPIO chip */
#define SIM_DB			GENMASK(7, 0)
#define SIM_DB_LOW		GENMASK(3, 0)
#define SIM_RS			BIT(8)
#define SIM_RW			BIT(9)
#define SIM_E			BIT(10)
#define SIM_E2			BIT(11)
#define SIM_LIGHT		BIT(12)
#define SIM_XRESET		BIT(13)
#define SIM_VDD			BIT(14)
#define SIM_SDA			BIT(15)
#define SIM_SCL			BIT(16)
#define SIM_PINS		17
#define SIM_BUS			GENMASK(11, 0)

/* What a fault has changed behind the host's back, and the host not yet set */
#define SIM_LOST_FUNCTION	BIT(0)
#define SIM_LOST_ENTRY		BIT(1)
#define SIM_LOST_ADDRESS	BIT(2)
#define SIM_LOST_ALL		GENMASK(2, 0)

/* The highest set bit of a command names the instruction: see fls(). */
enum sim_instruction {
	SIM_NOP, SIM_CLEAR, SIM_HOME, SIM_ENTRY_MODE, SIM_DISPLAY_CONTROL, SIM_SHIFT,
	SIM_FUNCTION_SET, SIM_CGRAM_ADDRESS, SIM_DDRAM_ADDRESS,
};

enum sim_ram { SIM_DDRAM, SIM_CGRAM, SIM_ICON_RAM };
enum sim_height { SIM_PLAIN, SIM_TALL_FONT, SIM_DOUBLED };

/* The registers of an MCP23008, and of each port of an MCP23017 */
enum sim_mcp_register {
	SIM_MCP_IODIR, SIM_MCP_IPOL, SIM_MCP_GPINTEN, SIM_MCP_DEFVAL, SIM_MCP_INTCON, SIM_MCP_IOCON,
	SIM_MCP_GPPU, SIM_MCP_INTF, SIM_MCP_INTCAP, SIM_MCP_GPIO, SIM_MCP_OLAT, SIM_MCP_REGISTERS
};

#define SIM_MCP_BANK		BIT(7)
#define SIM_MCP_SEQOP		BIT(5)

/* How a module is built. sim_config_init() gives a controller's usual 16x2. */
struct sim_config {
	const struct sim_chip *chip;
	enum sim_wiring wiring;
	const char *rom;
	u32 columns, rows;
	u32 buffer_width;	/* where rows 2 and 3 start in their lines */
	u32 screen_lines;	/* 2, or the chip's most if the screen is wired for those */
	u32 row_addresses[SIM_MAX_STRIPS];
	u32 addressed_strips;	/* how many of them are given */
	u32 glyphs;
	u32 vdd_uv;
	struct sim_times times;
	u32 max_scl_hz;
	u32 expander_pins[8];	/* the port bits of RS, R/W, E, backlight, DB4-7 */
	u32 option[SIM_OPTIONS];
	bool light_active_low;
	bool split_row;
	bool clear_keeps_address;
	bool reset_wired;
};

/* What a controller's registers add up to. This is all that the screen knows of them. */
struct sim_view {
	u16 screen_mv, v0_aim_mv, vout_mv;
	u8 lines;
	u8 length;		/* how many addresses of a line have RAM behind them */
	u8 pitch;		/* how far apart the lines' first addresses are */
	u8 shift;
	s8 doubled;		/* the line that takes up two rows, or -1 */
	u8 rom, glyphs;
	bool mirrored;		/* Codes 08-0F show glyphs 0-7 again. */
	bool tall_font;
	bool display, icons;
	bool visible;		/* The part has all that it needs to show something. */
};

struct sim_controller {
	u8 ddram[128];
	u8 cgram[128];
	u8 icons[16];
	enum sim_ram target;
	u8 address;
	u8 shift;		/* to the left, modulo 80 */
	bool display, cursor, blink;
	bool increment, autoshift;
	bool eight_bit, two_lines, tall;
	u8 pending;		/* a command that waits for its parameter, or 0 */

	/* The chip's own */
	u8 reg[SIM_REGISTERS];
	s64 since;

	struct sim_view view;
	s64 busy_until;
	u8 lost;		/* SIM_LOST_* */

	/* The parallel interface */
	bool phase, nibble_rs;
	u8 nibble;
	bool half_driven;	/* The low half of the byte in hand came from unwired pins. */
	bool stray_pulse;	/* E is high, and the host cannot know */
	s64 e_rose, e_fell;
};

/* A run of cells on the screen, wired to a run of one controller's line */
struct sim_strip {
	u8 controller, line, start;
	u8 row, column, width;
};

struct sim_cell {
	u64 shape;		/* of a CGRAM cell, top row in the top byte */
	u32 character;		/* of any other */
	u16 code;
	s8 slot;		/* -1 unless it is a CGRAM cell */
	u8 height;		/* enum sim_height */
};

struct sim_change {
	struct sim_cell cell;
	u8 row, column;
};

/* The expander in front of the parallel interface */
struct sim_port {
	u8 levels;		/* of the pins that lead to the module */
	u8 shifted;		/* the 74HC595's shift register */
	u8 mcp[2][SIM_MCP_REGISTERS];
	u8 pointer;
	u8 buttons;
};

struct sim_stats {
	u64 instructions, data, cgram_writes, clears, display_offs;
	u64 changes, blanks, traced;
	u64 messages, bytes, naks, refused, sensor_messages;
	u64 longest_message, bus_busy_ns;
	u64 violations;
	s64 last_change_ns;
	char last_violation[80];
};

struct sim_lcd {
	struct sim_config config;
	u32 rom[SIM_ROMS][256];	/* the character at each code */
	struct rnd_state junk;

	struct sim_controller controller[2];
	unsigned int controllers;
	bool power, in_reset;
	s64 power_changed, reset_began;

	struct sim_strip strip[SIM_MAX_STRIPS];
	unsigned int strips;
	struct sim_cell screen[SIM_MAX_ROWS][SIM_MAX_COLUMNS];
	unsigned int inked;	/* how many cells show something */

	/* The parallel interface */
	u16 pins;
	s64 select_changed, data_changed;
	struct sim_port port;

	/* The serial interfaces */
	u8 control;
	bool want_control;	/* The next byte says what those after it are. */
	s64 rs_sampled;

	struct sim_stats stats;
	struct sim_change *trace;	/* SIM_TRACE_SIZE of them, or NULL */
};

static inline bool sim_wired(const struct sim_config *config, unsigned long wirings)
{
	return BIT(config->wiring) & wirings;
}

/* Whether a byte is the given instruction of the standard set */
static inline bool sim_is(enum sim_instruction instruction, bool rs, u8 byte)
{
	return !rs && fls(byte) == instruction;
}

/* A choice that depends on the last seed alone */
static inline unsigned int sim_pick(struct sim_lcd *lcd, unsigned int choices)
{
	return prandom_u32_state(&lcd->junk) % choices;
}

/* catalog.c: the chips and the wirings */
const struct sim_chip *sim_chip_at(unsigned int index);
const struct sim_chip *sim_chip_named(const char *name);
int sim_wiring_named(const char *name);
void sim_config_init(struct sim_config *config, const struct sim_chip *chip,
		     enum sim_wiring wiring);

/* lcd.c: the module as a whole */
int sim_lcd_init(struct sim_lcd *lcd, const struct sim_config *config);
void sim_set_power(struct sim_lcd *lcd, bool on, s64 now);
void sim_set_reset(struct sim_lcd *lcd, bool asserted, s64 now);
void sim_noise_byte(struct sim_lcd *lcd, bool rs, u8 byte);
void sim_noise_pulse(struct sim_lcd *lcd, u8 db);
void sim_upset(struct sim_lcd *lcd, u32 seed);

/* serial.c: I2C messages that carry the module's address, and SPI */
bool sim_i2c_start(struct sim_lcd *lcd, bool read, u32 scl_hz);
void sim_i2c_write(struct sim_lcd *lcd, u8 byte, s64 now);
u8 sim_i2c_read(struct sim_lcd *lcd, s64 now);
void sim_spi_select(struct sim_lcd *lcd, bool selected, s64 now);
void sim_spi_check_clock(struct sim_lcd *lcd, unsigned int mode, u32 hz);
void sim_spi_set_rs(struct sim_lcd *lcd, bool rs, s64 now);
void sim_spi_write(struct sim_lcd *lcd, u8 byte, s64 now);

/* port.c: the expanders */
void sim_port_power(struct sim_lcd *lcd, bool on, s64 now);
void sim_port_set(struct sim_lcd *lcd, u8 levels, s64 now);
void sim_port_write(struct sim_lcd *lcd, u8 byte, s64 now);
u8 sim_port_read(struct sim_lcd *lcd);
void sim_port_upset(struct sim_lcd *lcd);
u8 sim_port_colours(const struct sim_lcd *lcd);
bool sim_port_light(const struct sim_lcd *lcd);

/* parallel.c: RS, R/W, E and DB0-7 */
void sim_latch(struct sim_lcd *lcd, struct sim_controller *c, bool rs, u8 db, s64 now);
void sim_set_pins(struct sim_lcd *lcd, u16 pins, s64 now);
void sim_check_unpowered(struct sim_lcd *lcd, u16 changed);

/* controller.c: the standard instruction set */
bool sim_ready(struct sim_lcd *lcd, struct sim_controller *c, s64 now);
void sim_execute(struct sim_lcd *lcd, struct sim_controller *c, bool rs, u8 byte, s64 now);
void sim_standard(struct sim_lcd *lcd, struct sim_controller *c, bool rs, u8 byte, s64 now);
void sim_busy_for(struct sim_controller *c, u32 ns, s64 now);

/* registers.c: a controller's state as a whole */
int sim_register_named(const struct sim_lcd *lcd, const struct sim_controller *c, const char *name);
void sim_registers_reset(struct sim_lcd *lcd, struct sim_controller *c);
void sim_registers_upset(struct sim_lcd *lcd, struct sim_controller *c);
bool sim_registers_look(const struct sim_lcd *lcd, struct sim_controller *c);
void sim_lose_track(struct sim_lcd *lcd);

/* screen.c: what can be seen */
void sim_screen_init(struct sim_lcd *lcd);
u64 sim_glyph_shape(const struct sim_controller *c, unsigned int slot);
void sim_screen_update(struct sim_lcd *lcd, s64 when);
void sim_screen_update_address(struct sim_lcd *lcd, const struct sim_controller *c, u8 address,
			       s64 when);
bool sim_find_cursor(const struct sim_lcd *lcd, const struct sim_controller *c, int *x, int *y);
bool sim_shows_cursor(const struct sim_lcd *lcd, const struct sim_controller *c);

/* violation.c: what the host is blamed for */
__printf(2, 3) void sim_violation(struct sim_lcd *lcd, const char *format, ...);
__printf(3, 4) void sim_misuse(struct sim_lcd *lcd, const struct sim_controller *c,
			       const char *format, ...);
__printf(3, 4) void sim_forbid(struct sim_lcd *lcd, const struct sim_controller *c,
			       const char *format, ...);
void sim_need(struct sim_lcd *lcd, const char *what, s64 took_ns, u32 least_ns);

/* dots.c and font.c: what it looks like */
void sim_draw_cell(const struct sim_lcd *lcd, unsigned int row, unsigned int column,
		   char dots[8][5]);
u64 sim_char_shape(u32 c);

/* rom.c */
u32 sim_next_char(const char **text);
int sim_rom_load(u32 *rom, const struct sim_chip *chip, const char *name);

#endif

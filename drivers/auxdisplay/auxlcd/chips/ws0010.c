// SPDX-License-Identifier: GPL-2.0
/*
 * The WS0010 and RS0010 OLED controllers. They take the HD44780's instructions for text.
 * But they have four ROMs, a graphic mode, a DC-DC converter that can be switched off, and
 * their own sequence to resynchronise a 4-bit bus.
 */

#include <linux/array_size.h>
#include <linux/bitfield.h>
#include <linux/bits.h>
#include <linux/minmax.h>
#include <linux/string.h>

#include "family.h"
#include "hd44780.h"
#include "shadow.h"

#define FUNCTION_ROM		GENMASK(1, 0)
#define   ROM_NEEDS_8_LINES	BIT(0)
#define WS0010_TEXT_MODE	0x13
#define   MODE_CONVERTER_ON	BIT(2)

#define WS0010_RESYNC_NIBBLES	5
#define WS0010_POWER_ON_MS	500
/* The data sheet gives no time for the converter; other drivers wait up to this. */
#define WS0010_CONVERTER_US	10000

/* Return the value of the FT bits that selects a ROM. Any other name gets the first ROM. */
static unsigned int ws0010_rom_number(const char *name)
{
	static const char * const names[] = { "a00", "ws0010-ft01", "ws0010-ft10", "st7066-0b" };

	return max(match_string(names, ARRAY_SIZE(names), name), 0);
}

static const char *ws0010_refuse_rom(const struct auxlcd_panel *panel, const char *name)
{
	if (panel->data_lines == 4 && ws0010_rom_number(name) & ROM_NEEDS_8_LINES)
		return "the ws0010 has that ROM only with eight data lines";

	return NULL;
}

static u8 ws0010_function(const struct auxlcd_panel *panel, const struct auxlcd_frame *frame)
{
	return auxlcd_hd44780_function(panel, frame) |
	       FIELD_PREP(FUNCTION_ROM, ws0010_rom_number(auxlcd_rom_name(frame->rom)));
}

/* Send an instruction to a controller that takes nibbles, on either width of bus. */
static void ws0010_send_nibbles(struct auxlcd_shadow *shadow, u8 instruction)
{
	auxlcd_shadow_send(shadow, AUXLCD_OP_NIBBLE | (instruction & 0xf0));
	auxlcd_shadow_send(shadow, AUXLCD_OP_NIBBLE | (u8)(instruction << 4));
}

/*
 * Resynchronise from any state, turn the display off, and send the function set.
 *
 * After five zeros a chip in 4-bit mode waits for a low nibble, whatever it waited for
 * before, and the 2 that follows makes a Home. In 8-bit mode that 2 selects 4-bit mode.
 * The HD44780's way must not be used: it can form 03, which starts a test mode.
 *
 * The data sheet allows a function set only while the display is off. Display Off has
 * a zero as its high nibble, so it serves as the five zeros, and on eight lines it takes
 * effect before the 2. On four lines it is sent once the nibbles are in step.
 *
 * A later function set is sure to be obeyed only if it changes the width of the bus.
 * So this goes on to 8-bit mode, and from there back to 4 bits if that is wanted.
 */
static void ws0010_realign(struct auxlcd_shadow *shadow)
{
	u8 narrow = shadow->function & ~FUNCTION_8BIT;
	unsigned int i;

	for (i = 0; i < WS0010_RESYNC_NIBBLES; i++)
		auxlcd_shadow_send(shadow, AUXLCD_OP_NIBBLE | CMD_CONTROL);
	auxlcd_shadow_send_wait(shadow, AUXLCD_OP_NIBBLE | narrow, shadow->panel.clear_us);

	ws0010_send_nibbles(shadow, CMD_CONTROL);
	ws0010_send_nibbles(shadow, narrow | FUNCTION_8BIT);
	if (shadow->panel.data_lines == 4) {
		auxlcd_shadow_send(shadow, AUXLCD_OP_NIBBLE | narrow);
		auxlcd_shadow_send(shadow, narrow);
	}
}

static void ws0010_start(struct auxlcd_shadow *shadow)
{
	ws0010_realign(shadow);
	auxlcd_shadow_send_wait(shadow, WS0010_TEXT_MODE | MODE_CONVERTER_ON, WS0010_CONVERTER_US);
	auxlcd_hd44780_clear(shadow);
	/* Only a Home ends the test mode. */
	auxlcd_shadow_send_wait(shadow, CMD_HOME, shadow->panel.clear_us);
}

static void ws0010_repair(struct auxlcd_shadow *shadow)
{
	ws0010_realign(shadow);
	auxlcd_shadow_send_wait(shadow, WS0010_TEXT_MODE | MODE_CONVERTER_ON, WS0010_CONVERTER_US);
	auxlcd_hd44780_home(shadow);
}

static void ws0010_power_down(struct auxlcd_shadow *shadow)
{
	auxlcd_shadow_send_wait(shadow, WS0010_TEXT_MODE, WS0010_CONVERTER_US);
}

const struct auxlcd_family auxlcd_family_ws0010 = {
	.refuse_rom	= ws0010_refuse_rom,
	.function	= ws0010_function,
	.start		= ws0010_start,
	.repair		= ws0010_repair,
	.power_down	= ws0010_power_down,
	.power_on_ms	= WS0010_POWER_ON_MS,
	.repair_blanks	= true,
};

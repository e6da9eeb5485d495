// SPDX-License-Identifier: GPL-2.0
/*
 * The HD44780, and the controllers that add nothing to its instructions.
 */

#include <linux/minmax.h>

#include "family.h"
#include "hd44780.h"
#include "shadow.h"

/* Start-up is rare, so every controller gets the longest wait that any data sheet asks for. */
#define FIRST_WAKE_US	4500	/* after the first function set: more than 4.1 ms */
#define FIRST_CLEAR_US	11000	/* RW1063: more than 10 ms */

u8 auxlcd_hd44780_function(const struct auxlcd_panel *panel, const struct auxlcd_frame *frame)
{
	return CMD_FUNCTION |
	       (panel->data_lines == 8 ? FUNCTION_8BIT : 0) |
	       (frame->modes.two_lines ? FUNCTION_TWO_LINES : 0) |
	       (frame->modes.tall ? FUNCTION_TALL : 0);
}

/*
 * Three function sets put a controller in 8-bit mode from any state. If the controller was
 * half way through a byte, the first one completes that byte, which may then be a Home.
 */
static void hd44780_wake(struct auxlcd_shadow *shadow, u16 op, unsigned int first_us)
{
	auxlcd_shadow_send_wait(shadow, op, max(first_us, shadow->panel.clear_us));
	auxlcd_shadow_send_wait(shadow, op, HD44780_SET_UP_US);
	auxlcd_shadow_send_wait(shadow, op, HD44780_SET_UP_US);
}

/* The first half of the data sheets' start-up: the function set, and the display off */
void auxlcd_hd44780_begin(struct auxlcd_shadow *shadow)
{
	if (shadow->panel.data_lines == 4) {
		hd44780_wake(shadow, AUXLCD_OP_NIBBLE | CMD_FUNCTION | FUNCTION_8BIT,
			     FIRST_WAKE_US);
		auxlcd_shadow_send_wait(shadow, AUXLCD_OP_NIBBLE | CMD_FUNCTION, HD44780_SET_UP_US);
	} else {
		hd44780_wake(shadow, shadow->function, FIRST_WAKE_US);
	}
	auxlcd_shadow_send_wait(shadow, shadow->function, HD44780_SET_UP_US);
	auxlcd_shadow_send_wait(shadow, CMD_CONTROL, HD44780_SET_UP_US);
}

/* The second half of the start-up: Clear, and the entry mode */
void auxlcd_hd44780_clear(struct auxlcd_shadow *shadow)
{
	auxlcd_shadow_send_wait(shadow, CMD_CLEAR,
				max_t(u32, FIRST_CLEAR_US, shadow->panel.clear_us));
	auxlcd_shadow_send_wait(shadow, CMD_ENTRY | ENTRY_INCREMENT, HD44780_SET_UP_US);
}

void auxlcd_hd44780_start(struct auxlcd_shadow *shadow)
{
	auxlcd_hd44780_begin(shadow);
	auxlcd_hd44780_clear(shadow);
}

/*
 * Make sure that the controller pairs the next two nibbles correctly.
 *
 * On a 4-bit bus, the data sheet's method goes through 8-bit mode. There the unwired
 * lines choose the line mode, which can be seen on the screen. These four nibbles
 * leave a healthy controller as it is:
 *
 *   in step          c3, c2          two addresses
 *   a nibble ahead   ?c, 3c, 2?      8-bit mode, then 4-bit
 *   in 8-bit mode    c?, 3?, c?, 2?  4-bit mode at the last
 *
 * If ?c is 3c, the controller enters 8-bit mode, and the third row applies.
 * Whatever the ? is, nothing here is a Clear, a Home or a display-off. The waits are
 * those of a start-up, since the controller may have lost its power.
 */
void auxlcd_hd44780_realign(struct auxlcd_shadow *shadow)
{
	const u16 address = AUXLCD_OP_NIBBLE | CMD_DDRAM | AUXLCD_SECOND_LINE;

	if (shadow->panel.data_lines == 8) {
		hd44780_wake(shadow, shadow->function, shadow->bus->serial ? 0 : FIRST_WAKE_US);
		return;
	}

	auxlcd_shadow_send(shadow, address);
	auxlcd_shadow_send_wait(shadow, AUXLCD_OP_NIBBLE | CMD_FUNCTION | FUNCTION_8BIT,
				FIRST_WAKE_US);
	auxlcd_shadow_send_wait(shadow, address, HD44780_SET_UP_US);
	auxlcd_shadow_send_wait(shadow, AUXLCD_OP_NIBBLE | CMD_FUNCTION, HD44780_SET_UP_US);
}

/* The last step of a repair. Only Home and Clear undo a display shift of unknown size. */
void auxlcd_hd44780_home(struct auxlcd_shadow *shadow)
{
	auxlcd_shadow_send_wait(shadow, CMD_ENTRY | ENTRY_INCREMENT, HD44780_SET_UP_US);
	auxlcd_shadow_send_wait(shadow, CMD_HOME, shadow->panel.clear_us);
}

void auxlcd_hd44780_repair(struct auxlcd_shadow *shadow)
{
	auxlcd_hd44780_realign(shadow);
	auxlcd_shadow_send_wait(shadow, shadow->function, HD44780_SET_UP_US);
	auxlcd_hd44780_home(shadow);
}

const struct auxlcd_family auxlcd_family_hd44780 = {
	.function	= auxlcd_hd44780_function,
	.start		= auxlcd_hd44780_start,
	.repair		= auxlcd_hd44780_repair,
	.tall		= AUXLCD_TALL_5X11,
	.shifts		= true,
};

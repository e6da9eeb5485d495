// SPDX-License-Identifier: GPL-2.0
/*
 * The HD44780's instruction set, which every controller has at its core.
 */

#include <linux/bitops.h>
#include <linux/minmax.h>
#include <linux/string.h>

#include "model.h"

/* Whether the controller takes what arrives now. If not, that is a violation. */
bool sim_ready(struct sim_lcd *lcd, struct sim_controller *c, s64 now)
{
	if (now >= c->busy_until)
		return true;

	sim_violation(lcd, "written while busy, %lld ns early", c->busy_until - now);
	return false;
}

/* The byte in hand takes at least this long. */
void sim_busy_for(struct sim_controller *c, u32 ns, s64 now)
{
	c->busy_until = max(c->busy_until, now + ns);
}

static u8 sim_cgram_mask(const struct sim_lcd *lcd)
{
	return 8 * lcd->config.chip->glyphs - 1;
}

/* From the end of a line the address goes on at the start of the next. */
static u8 sim_next_ddram_address(const struct sim_view *view, u8 address, bool up)
{
	unsigned int line = address / view->pitch, position = address % view->pitch;

	if (up && position == view->length - 1)
		return (line + 1) % view->lines * view->pitch;
	if (!up && !position)
		return (line + view->lines - 1) % view->lines * view->pitch + view->length - 1;
	return (up ? address + 1 : address - 1) & 0x7f;
}

static void sim_move_address(struct sim_lcd *lcd, struct sim_controller *c, bool up)
{
	int step = up ? 1 : -1;

	if (c->target == SIM_ICON_RAM)
		c->address = (c->address + step) & 0x0f;
	else if (c->target == SIM_CGRAM)
		c->address = (c->address + step) & sim_cgram_mask(lcd);
	else
		c->address = sim_next_ddram_address(&c->view, c->address, up);
}

static void sim_shift_display(struct sim_controller *c, bool left)
{
	c->shift = (c->shift + (left ? 1 : 79)) % 80;
}

static void sim_write_ddram(struct sim_lcd *lcd, struct sim_controller *c, u8 byte)
{
	const struct sim_view *view = &c->view;

	if (c->address % view->pitch >= view->length || c->address / view->pitch >= view->lines) {
		sim_misuse(lcd, c, "data for DDRAM address %02x, which does not exist", c->address);
		return;
	}

	c->ddram[c->address] = byte;
	if (c->autoshift) {
		sim_shift_display(c, c->increment);
		sim_registers_look(lcd, c);
		sim_screen_update(lcd, c->busy_until);
	} else {
		sim_screen_update_address(lcd, c, c->address, c->busy_until);
	}
}

static void sim_write_cgram(struct sim_lcd *lcd, struct sim_controller *c, u8 byte)
{
	lcd->stats.cgram_writes++;
	if (c->address / 8 >= c->view.glyphs) {
		sim_misuse(lcd, c, "data for glyph %u, which does not exist", c->address / 8);
	} else if (c->cgram[c->address] != (byte & 0x1f)) {
		c->cgram[c->address] = byte & 0x1f;
		sim_screen_update(lcd, c->busy_until);
	}
}

static void sim_write_data(struct sim_lcd *lcd, struct sim_controller *c, u8 byte)
{
	lcd->stats.data++;
	if (c->target == SIM_DDRAM)
		sim_write_ddram(lcd, c, byte);
	else if (c->target == SIM_CGRAM)
		sim_write_cgram(lcd, c, byte);
	else
		c->icons[c->address] = byte & 0x1f;
	sim_move_address(lcd, c, c->increment);
}

static void sim_set_ddram_address(struct sim_controller *c, u8 address)
{
	c->target = SIM_DDRAM;
	c->address = address;
	/* An address means something only once the modes are known. */
	if (c->lost == SIM_LOST_ADDRESS)
		c->lost = 0;
}

static void sim_clear(struct sim_lcd *lcd, struct sim_controller *c)
{
	lcd->stats.clears++;
	memset(c->ddram, 0x20, sizeof(c->ddram));
	c->increment = true;
	c->shift = 0;
	if (!lcd->config.clear_keeps_address)
		sim_set_ddram_address(c, 0);
	sim_registers_look(lcd, c);
	sim_screen_update(lcd, c->busy_until);
}

static void sim_function_set(struct sim_lcd *lcd, struct sim_controller *c, u8 byte)
{
	c->lost &= ~SIM_LOST_FUNCTION;
	c->eight_bit = (byte & BIT(4)) || lcd->config.chip->ignores_dl;
	c->two_lines = byte & BIT(3);
	c->tall = byte & BIT(2);
	if (c->eight_bit)
		c->phase = false;
	else if (!sim_wired(&lcd->config, SIM_PARALLEL))
		sim_violation(lcd, "function set %02x: DL must be 1 on a serial bus", byte);
}

/* Carry out a byte as an HD44780 does. */
void sim_standard(struct sim_lcd *lcd, struct sim_controller *c, bool rs, u8 byte, s64 now)
{
	if (rs) {
		sim_write_data(lcd, c, byte);
		return;
	}

	switch (fls(byte)) {
	case SIM_CLEAR:
		sim_busy_for(c, lcd->config.times.clear, now);
		sim_clear(lcd, c);
		break;
	case SIM_HOME:
		if (!lcd->config.chip->quick_home)
			sim_busy_for(c, lcd->config.times.clear, now);
		c->shift = 0;
		sim_set_ddram_address(c, 0);
		break;
	case SIM_ENTRY_MODE:
		c->increment = byte & BIT(1);
		c->autoshift = byte & BIT(0);
		c->lost &= ~SIM_LOST_ENTRY;
		break;
	case SIM_DISPLAY_CONTROL:
		lcd->stats.display_offs += c->display && !(byte & BIT(2));
		c->display = byte & BIT(2);
		c->cursor = byte & BIT(1);
		c->blink = byte & BIT(0);
		break;
	case SIM_SHIFT:
		if (byte & BIT(3))
			sim_shift_display(c, !(byte & BIT(2)));
		else
			sim_move_address(lcd, c, byte & BIT(2));
		break;
	case SIM_FUNCTION_SET:
		sim_function_set(lcd, c, byte);
		break;
	case SIM_CGRAM_ADDRESS:
		/* Sixteen glyphs take seven address bits, and this loads only six. */
		c->address = ((c->address & 0x40) | (byte & 0x3f)) & sim_cgram_mask(lcd);
		c->target = SIM_CGRAM;
		break;
	case SIM_DDRAM_ADDRESS:
		sim_set_ddram_address(c, byte & 0x7f);
		break;
	}
}

/* Carry out a whole byte as this chip does. The caller has asked sim_ready(). */
void sim_execute(struct sim_lcd *lcd, struct sim_controller *c, bool rs, u8 byte, s64 now)
{
	const struct sim_config *config = &lcd->config;
	bool is_text = rs && !c->pending;

	lcd->stats.instructions++;
	c->busy_until = now + (rs ? config->times.data : config->times.instruction);
	if (config->chip->execute)
		config->chip->execute(lcd, c, rs, byte, now);
	else
		sim_standard(lcd, c, rs, byte, now);

	if (!is_text && sim_registers_look(lcd, c))
		sim_screen_update(lcd, c->busy_until);
}

// SPDX-License-Identifier: GPL-2.0
/*
 * A controller's state as a whole: as reset leaves it, as an upset does, and
 * what it adds up to.
 */

#include <linux/errno.h>
#include <linux/string.h>

#include "model.h"

/* The value of one of the chip's own registers, or -ENOENT */
int sim_register_named(const struct sim_lcd *lcd, const struct sim_controller *c, const char *name)
{
	const struct sim_register *registers = lcd->config.chip->registers;
	unsigned int i;

	for (i = 0; registers && registers[i].name; i++)
		if (!strcmp(name, registers[i].name))
			return c->reg[i];
	return -ENOENT;
}

/* Work out the controller's view anew, and return whether it has changed. */
bool sim_registers_look(const struct sim_lcd *lcd, struct sim_controller *c)
{
	const struct sim_chip *chip = lcd->config.chip;
	struct sim_view view;

	/* The views are compared as bytes, so any padding must be alike too. */
	memset(&view, 0, sizeof(view));
	view.lines = c->two_lines ? 2 : 1;
	view.length = 80 / view.lines;
	view.pitch = 128 / view.lines;
	view.shift = c->shift;
	view.doubled = -1;
	view.glyphs = lcd->config.glyphs;
	view.mirrored = view.glyphs == 8;
	view.tall_font = c->tall && !c->two_lines;
	view.display = c->display;
	view.visible = lcd->power;
	if (chip->look && lcd->power)
		chip->look(lcd, c, &view);

	if (!memcmp(&view, &c->view, sizeof(view)))
		return false;
	memcpy(&c->view, &view, sizeof(view));
	return true;
}

static void sim_registers_fill_with_dots(struct sim_lcd *lcd, u8 *ram, size_t size)
{
	prandom_bytes_state(&lcd->junk, ram, size);
	while (size--)
		ram[size] &= 0x1f;
}

static void sim_registers_spoil_dots(struct sim_lcd *lcd, struct sim_controller *c)
{
	sim_registers_fill_with_dots(lcd, c->cgram, sizeof(c->cgram));
	if (lcd->config.chip->has_icons)
		sim_registers_fill_with_dots(lcd, c->icons, sizeof(c->icons));
}

/* Every one of these chips clears its DDRAM on reset, and no other RAM. */
void sim_registers_reset(struct sim_lcd *lcd, struct sim_controller *c)
{
	const struct sim_chip *chip = lcd->config.chip;
	unsigned int i;

	*c = (struct sim_controller){
		.increment = true,
		.eight_bit = true,
		.since = SIM_LONG_AGO,
		.e_rose = SIM_LONG_AGO,
		.e_fell = SIM_LONG_AGO,
	};
	memset(c->ddram, 0x20, sizeof(c->ddram));
	sim_registers_spoil_dots(lcd, c);
	for (i = 0; chip->registers && chip->registers[i].name; i++)
		c->reg[i] = chip->registers[i].reset;
	if (chip->reset)
		chip->reset(c);
	sim_registers_look(lcd, c);
}

static void sim_registers_upset_address(struct sim_lcd *lcd, struct sim_controller *c)
{
	c->target = sim_pick(lcd, lcd->config.chip->has_icons ? 3 : 2);
	if (c->target == SIM_ICON_RAM)
		c->address = sim_pick(lcd, sizeof(c->icons));
	else if (c->target == SIM_CGRAM)
		c->address = sim_pick(lcd, 8 * lcd->config.chip->glyphs);
	else
		c->address = sim_pick(lcd, sizeof(c->ddram));
}

void sim_registers_upset(struct sim_lcd *lcd, struct sim_controller *c)
{
	const struct sim_chip *chip = lcd->config.chip;
	unsigned int i;

	prandom_bytes_state(&lcd->junk, c->ddram, sizeof(c->ddram));
	sim_registers_spoil_dots(lcd, c);
	sim_registers_upset_address(lcd, c);
	c->shift = sim_pick(lcd, 80);
	c->display = sim_pick(lcd, 2);
	c->cursor = sim_pick(lcd, 2);
	c->blink = sim_pick(lcd, 2);
	c->increment = sim_pick(lcd, 2);
	c->autoshift = sim_pick(lcd, 2);
	c->two_lines = sim_pick(lcd, 2);
	c->tall = sim_pick(lcd, 2);
	c->eight_bit = chip->ignores_dl || !sim_pick(lcd, 3);
	c->since = SIM_LONG_AGO;

	if (sim_wired(&lcd->config, SIM_PARALLEL)) {
		c->phase = !c->eight_bit && sim_pick(lcd, 2);
		c->nibble = sim_pick(lcd, 16);
		c->nibble_rs = sim_pick(lcd, 2);
	}

	for (i = 0; chip->registers && chip->registers[i].name; i++)
		if (chip->registers[i].values)
			c->reg[i] = sim_pick(lcd, chip->registers[i].values);
	if (chip->upset)
		chip->upset(lcd, c);
	sim_registers_look(lcd, c);
}

/*
 * The host can no longer know the controllers' state. Until it has set that
 * again, it is not blamed for what its bytes come to mean; only for their pace.
 */
void sim_lose_track(struct sim_lcd *lcd)
{
	unsigned int i;

	for (i = 0; i < lcd->controllers; i++) {
		lcd->controller[i].lost = SIM_LOST_ALL;
		lcd->controller[i].stray_pulse = lcd->pins & SIM_E << i;
	}
}

// SPDX-License-Identifier: GPL-2.0
/*
 * The module as a whole: its supply and reset line, and the noise that a test
 * can strike it with.
 */

#include <linux/minmax.h>
#include <linux/string.h>

#include "model.h"

#define POWER_OFF_NS		NSEC_PER_MSEC

/* A chip that cannot reset itself counts a reset pulse only once its oscillator runs. */
#define OSCILLATOR_START_NS	(300 * NSEC_PER_USEC)

static void sim_lcd_reset(struct sim_lcd *lcd, s64 now, s64 busy_until)
{
	unsigned int i;

	for (i = 0; i < lcd->controllers; i++) {
		struct sim_controller *c = &lcd->controller[i];

		sim_registers_reset(lcd, c);
		c->busy_until = busy_until;
		c->stray_pulse = lcd->pins & SIM_E << i;
	}
	sim_screen_update(lcd, now);
}

/* A module with no power yet. Fails only if there is no ROM of that name. */
int sim_lcd_init(struct sim_lcd *lcd, const struct sim_config *config)
{
	const struct sim_chip *chip = config->chip;
	unsigned int i;
	int ret;

	memset(lcd, 0, sizeof(*lcd));
	lcd->config = *config;
	lcd->controllers = config->rows * config->columns > 80 ? 2 : 1;
	lcd->power_changed = SIM_LONG_AGO;
	lcd->select_changed = SIM_LONG_AGO;
	lcd->data_changed = SIM_LONG_AGO;
	lcd->rs_sampled = SIM_LONG_AGO;
	prandom_seed_state(&lcd->junk, 1);
	sim_screen_init(lcd);
	sim_lcd_reset(lcd, 0, 0);

	for (i = 0; i < SIM_ROMS && chip->rom[i]; i++) {
		ret = sim_rom_load(lcd->rom[i], chip, i ? chip->rom[i] : config->rom);
		if (ret)
			return ret;
	}
	return 0;
}

void sim_set_power(struct sim_lcd *lcd, bool on, s64 now)
{
	const struct sim_config *config = &lcd->config;

	if (on == lcd->power)
		return;

	if (on && now - lcd->power_changed < POWER_OFF_NS)
		sim_violation(lcd, "supply off for less than 1 ms");
	lcd->power_changed = now;

	/* The controller does not see the edges of an expander that comes up with it. */
	lcd->power = false;
	if (sim_wired(config, SIM_EXPANDED))
		sim_port_power(lcd, on, now);
	lcd->power = on;
	sim_lcd_reset(lcd, now, now + config->times.power_on);

	/* Where the host has no reset line, the board is taken to make the pulse. */
	if (on && config->chip->needs_reset && config->reset_wired && !lcd->in_reset)
		sim_upset(lcd, 0);
}

void sim_set_reset(struct sim_lcd *lcd, bool asserted, s64 now)
{
	const struct sim_config *config = &lcd->config;
	s64 began = lcd->reset_began;

	if (asserted == lcd->in_reset)
		return;

	if (config->chip->needs_reset)
		began = max_t(s64, began, lcd->power_changed + OSCILLATOR_START_NS);

	lcd->in_reset = asserted;
	if (asserted)
		lcd->reset_began = now;
	else if (lcd->power)
		sim_need(lcd, "reset pulse", now - began, config->times.reset_pulse);
	sim_lcd_reset(lcd, now, max(now + config->times.after_reset,
				    lcd->power_changed + config->times.power_on));
}

/* Noise takes no time, and leaves no mark in the statistics. */
static void sim_noise(struct sim_lcd *lcd, bool rs, u8 byte,
		      void (*strike)(struct sim_lcd *, struct sim_controller *, bool, u8, s64))
{
	struct sim_stats stats = lcd->stats;
	unsigned int i;

	for (i = 0; i < lcd->controllers && lcd->power; i++) {
		struct sim_controller *c = &lcd->controller[i];
		s64 busy_until = c->busy_until;

		strike(lcd, c, rs, byte, SIM_LONG_AGO);
		c->busy_until = busy_until;
	}
	sim_lose_track(lcd);
	lcd->stats = stats;
}

void sim_noise_byte(struct sim_lcd *lcd, bool rs, u8 byte)
{
	sim_noise(lcd, rs, byte, sim_execute);
}

void sim_noise_pulse(struct sim_lcd *lcd, u8 db)
{
	sim_noise(lcd, false, db, sim_latch);
}

/* Put every register and all RAM in a state that depends on the seed alone. */
void sim_upset(struct sim_lcd *lcd, u32 seed)
{
	struct sim_stats stats = lcd->stats;
	unsigned int i;

	/* The generator is linear: spread the seed, or neighbours start alike. */
	prandom_seed_state(&lcd->junk, (seed + 1ULL) * 0x9e3779b97f4a7c15ULL);
	if (lcd->power && lcd->config.wiring == SIM_MCP23008)
		sim_port_upset(lcd);
	for (i = 0; i < lcd->controllers && lcd->power; i++)
		sim_registers_upset(lcd, &lcd->controller[i]);
	sim_lose_track(lcd);
	sim_screen_update(lcd, 0);
	lcd->stats = stats;
}

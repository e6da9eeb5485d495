// SPDX-License-Identifier: GPL-2.0
/*
 * The parallel interface, and its timing.
 */

#include "model.h"

#define SELECT		(SIM_RS | SIM_RW)

/* Take what is on the bus at a falling edge of E. */
void sim_latch(struct sim_lcd *lcd, struct sim_controller *c, bool rs, u8 db, s64 now)
{
	if (c->eight_bit) {
		/* The chip pulls up the pins that are not wired. */
		c->half_driven = lcd->config.wiring != SIM_GPIO8;
		sim_execute(lcd, c, rs, c->half_driven ? db | SIM_DB_LOW : db, now);
		c->half_driven = false;
	} else if (!c->phase) {
		c->phase = true;
		c->nibble = db >> 4;
		c->nibble_rs = rs;
	} else {
		bool torn = rs != c->nibble_rs, lost = c->lost;

		c->phase = false;
		if (torn)
			sim_misuse(lcd, c, "RS differs between the nibbles of a byte");
		sim_execute(lcd, c, rs, c->nibble << 4 | db >> 4, now);
		/* A byte that the host never sent tells it nothing of the state. */
		if (torn && lost)
			c->lost = SIM_LOST_ALL;
	}

	if (lcd->config.chip->strobed)
		lcd->config.chip->strobed(c, rs, db);
}

static void sim_check_timing(struct sim_lcd *lcd, struct sim_controller *c, u16 e, u16 pins,
			     s64 now)
{
	const struct sim_parallel_limits *least = &lcd->config.chip->parallel;
	u16 changed = lcd->pins ^ pins;

	if (!(lcd->pins & e)) {
		if (changed & SELECT)
			sim_need(lcd, "RS and R/W hold", now - c->e_fell, least->select_hold);
		if (changed & SIM_DB)
			sim_need(lcd, "data hold", now - c->e_fell, least->data_hold);
		if (pins & e) {
			sim_need(lcd, "RS and R/W set-up",
				 changed & SELECT ? 0 : now - lcd->select_changed,
				 least->select_setup);
			sim_need(lcd, "E low time", now - c->e_fell, least->e_low);
			sim_need(lcd, "E cycle", now - c->e_rose, least->e_cycle);
		}
		return;
	}

	if (changed & SELECT)
		sim_violation(lcd, "RS or R/W changed while E was high");
	if (!(pins & e)) {
		sim_need(lcd, "E pulse", now - c->e_rose, least->e_high);
		sim_need(lcd, "data set-up", now - lcd->data_changed, least->data_setup);
		if (changed & SIM_DB)
			sim_need(lcd, "data hold", 0, least->data_hold);
	}
}

static void sim_end_pulse(struct sim_lcd *lcd, struct sim_controller *c, s64 now)
{
	if (lcd->pins & SIM_RW) {
		if (!c->stray_pulse)
			sim_violation(lcd, "read cycle: the module drives the data lines");
		c->phase = !c->eight_bit && !c->phase;
	} else if (sim_ready(lcd, c, now)) {
		sim_latch(lcd, c, lcd->pins & SIM_RS, lcd->pins & SIM_DB, now);
	}
	c->stray_pulse = false;
	c->e_fell = now;
}

/* All of @pins take their levels at the same instant. */
void sim_set_pins(struct sim_lcd *lcd, u16 pins, s64 now)
{
	unsigned int i;
	u16 changed;

	pins &= lcd->config.wiring == SIM_GPIO8 ? SIM_BUS : SIM_BUS & ~SIM_DB_LOW;
	changed = lcd->pins ^ pins;

	for (i = 0; i < lcd->controllers && lcd->power && !lcd->in_reset; i++) {
		struct sim_controller *c = &lcd->controller[i];
		u16 e = SIM_E << i;

		if (!c->stray_pulse)
			sim_check_timing(lcd, c, e, pins, now);
		if (changed & pins & e)
			c->e_rose = now;
		else if (changed & e)
			sim_end_pulse(lcd, c, now);
	}

	if (changed & SELECT)
		lcd->select_changed = now;
	if (changed & SIM_DB)
		lcd->data_changed = now;
	lcd->pins = pins;
}

/* A high input feeds an unpowered chip through its protection diodes. */
void sim_check_unpowered(struct sim_lcd *lcd, u16 changed)
{
	u16 high = lcd->pins & ~SIM_RW & (changed & SIM_VDD ? SIM_BUS : changed);

	if (high && !lcd->power)
		sim_violation(lcd, "lines %03x are high while the supply is off", high);
}

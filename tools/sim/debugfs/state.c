// SPDX-License-Identifier: GPL-2.0
/*
 * The reports that are lines of "key value": state, settings and stats.
 */

#include <linux/bitops.h>
#include <linux/kernel.h>
#include <linux/seq_file.h>

#include "files.h"

static void sim_state_value(struct seq_file *s, const char *prefix, const char *key, int value)
{
	seq_printf(s, "%s%s %d\n", prefix, key, value);
}

static void sim_state_registers(struct seq_file *s, const struct sim_lcd *lcd, unsigned int index,
				bool all)
{
	const struct sim_register *registers = lcd->config.chip->registers;
	const struct sim_controller *c = &lcd->controller[index];
	const char *prefix = index ? "b_" : "";
	unsigned int i;
	int x, y;

	sim_state_value(s, prefix, "display", c->display);
	sim_state_value(s, prefix, "cursor", c->cursor);
	sim_state_value(s, prefix, "blink", c->blink);
	if (all) {
		sim_find_cursor(lcd, c, &x, &y);
		sim_state_value(s, prefix, "cursor_x", x);
		sim_state_value(s, prefix, "cursor_y", y);
	}
	sim_state_value(s, prefix, "bits", c->eight_bit ? 8 : 4);
	sim_state_value(s, prefix, "phase", c->phase);
	sim_state_value(s, prefix, "pending", c->pending);
	sim_state_value(s, prefix, "lines", c->view.lines);
	sim_state_value(s, prefix, "tall", c->tall);
	sim_state_value(s, prefix, "doubled", c->view.doubled);
	sim_state_value(s, prefix, "increment", c->increment);
	sim_state_value(s, prefix, "autoshift", c->autoshift);
	sim_state_value(s, prefix, "shift", c->shift % c->view.length);
	sim_state_value(s, prefix, "visible", c->view.visible);

	for (i = 0; registers && registers[i].name; i++)
		if (registers[i].values && (all || !registers[i].quiet))
			sim_state_value(s, prefix, registers[i].name, c->reg[i]);
}

/* A register of an MCP, with an MCP23017's port B in the high byte */
static void sim_state_mcp(struct seq_file *s, const struct sim_lcd *lcd, const char *key,
			  enum sim_mcp_register reg)
{
	bool has_b = lcd->config.wiring == SIM_MCP23017 && reg != SIM_MCP_IOCON;
	u8 b = has_b ? lcd->port.mcp[1][reg] : 0;

	sim_state_value(s, "", key, b << 8 | lcd->port.mcp[0][reg]);
}

static void sim_state_expander(struct seq_file *s, const struct sim_lcd *lcd)
{
	static const char *const colours[] = { "red", "green", "blue" };
	unsigned int i;

	if (!sim_wired(&lcd->config, SIM_ON_MCP))
		return;

	sim_state_mcp(s, lcd, "iodir", SIM_MCP_IODIR);
	sim_state_mcp(s, lcd, "iocon", SIM_MCP_IOCON);
	sim_state_mcp(s, lcd, "gppu", SIM_MCP_GPPU);
	sim_state_mcp(s, lcd, "olat", SIM_MCP_OLAT);
	for (i = 0; i < ARRAY_SIZE(colours) && lcd->config.wiring == SIM_MCP23017; i++)
		sim_state_value(s, "", colours[i], sim_port_colours(lcd) >> i & 1);
}

void sim_state_print(struct seq_file *s, const struct sim_snapshot *shot)
{
	/* A test may ask any chip for these, and gets 0 from one that lacks them. */
	static const char *const common[] = {
		"table", "contrast", "booster", "follower", "ratio", "bias", "oscillator",
		"icons_on", "generator",
	};
	const struct sim_lcd *lcd = &shot->lcd;
	const struct sim_controller *c = &lcd->controller[0];
	unsigned int i, cursors = 0;

	sim_state_value(s, "", "power", lcd->power);
	for (i = 0; i < lcd->controllers; i++) {
		sim_state_registers(s, lcd, i, true);
		cursors += sim_shows_cursor(lcd, &lcd->controller[i]);
	}
	for (i = 0; i < ARRAY_SIZE(common); i++)
		if (sim_register_named(lcd, c, common[i]) < 0)
			sim_state_value(s, "", common[i], 0);

	sim_state_value(s, "", "cursors", cursors);
	sim_state_value(s, "", "v0_mv", min(c->view.v0_aim_mv, c->view.vout_mv));
	sim_state_value(s, "", "v0_aim_mv", c->view.v0_aim_mv);
	sim_state_value(s, "", "vout_mv", c->view.vout_mv);
	sim_state_value(s, "", "glass_mv", c->view.screen_mv);
	sim_state_value(s, "", "light", shot->light);
	sim_state_value(s, "", "light_duty", shot->duty[SIM_PWM_LIGHT]);
	sim_state_value(s, "", "v0_duty", shot->duty[SIM_PWM_V0]);
	sim_state_value(s, "", "lines_high", hweight16(lcd->pins));
	sim_state_expander(s, lcd);
	seq_printf(s, "icons %16phN\n", c->icons);
}

void sim_state_print_settings(struct seq_file *s, const struct sim_snapshot *shot)
{
	const struct sim_lcd *lcd = &shot->lcd;
	unsigned int i;

	for (i = 0; i < lcd->controllers; i++)
		sim_state_registers(s, lcd, i, false);

	if (sim_wired(&lcd->config, SIM_ON_MCP)) {
		u8 iocon = lcd->port.mcp[0][SIM_MCP_IOCON];

		sim_state_mcp(s, lcd, "iodir", SIM_MCP_IODIR);
		sim_state_value(s, "", "seqop", !!(iocon & SIM_MCP_SEQOP));
	}
}

void sim_state_print_stats(struct seq_file *s, const struct sim_snapshot *shot)
{
	const struct sim_stats *stats = &shot->lcd.stats;

	seq_printf(s, "instructions %llu\n", stats->instructions);
	seq_printf(s, "data %llu\n", stats->data);
	seq_printf(s, "cgram_writes %llu\n", stats->cgram_writes);
	seq_printf(s, "clears %llu\n", stats->clears);
	seq_printf(s, "display_offs %llu\n", stats->display_offs);
	seq_printf(s, "changes %llu\n", stats->changes);
	seq_printf(s, "blanks %llu\n", stats->blanks);
	seq_printf(s, "messages %llu\n", stats->messages);
	seq_printf(s, "bytes %llu\n", stats->bytes);
	seq_printf(s, "naks %llu\n", stats->naks);
	seq_printf(s, "refused %llu\n", stats->refused);
	seq_printf(s, "longest_message %llu\n", stats->longest_message);
	seq_printf(s, "bus_busy_ns %llu\n", stats->bus_busy_ns);
	seq_printf(s, "sensor_messages %llu\n", stats->sensor_messages);
	seq_printf(s, "last_change_ns %lld\n", stats->last_change_ns);
	seq_printf(s, "sim_ns %lld\n", shot->spent_ns);
	seq_printf(s, "breaches %llu\n", stats->violations);
	seq_printf(s, "last_breach %s\n", stats->violations ? stats->last_violation : "none");
}

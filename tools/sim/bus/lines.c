// SPDX-License-Identifier: GPL-2.0
/*
 * What lies between a write to the GPIO chip and the module's pins: a queue of
 * posted writes, and edges that rise slowly. Neither needs a timer. Whoever
 * next takes the model first lets all happen that has fallen due, each event
 * with the time at which it was due.
 */

#include <linux/bitops.h>
#include <linux/limits.h>
#include <linux/minmax.h>

#include "bus.h"

/* How long the first of a run of posted writes waits, and how close they arrive */
#define POSTED_DELAY_NS		20000
#define POSTED_GAP_NS		10

bool sim_lines_supply(const struct sim *sim)
{
	return !sim->unplugged && (!sim->switched_supply || (sim->lines.at_module & SIM_VDD));
}

static void sim_lines_reach_module(struct sim *sim, u32 levels, s64 now)
{
	struct sim_lcd *lcd = &sim->lcd;
	u32 changed = sim->lines.at_module ^ levels;

	sim->lines.at_module = levels;
	if (changed & SIM_VDD)
		sim_set_power(lcd, sim_lines_supply(sim), now);
	if ((changed & SIM_XRESET) && lcd->config.reset_wired)
		sim_set_reset(lcd, !!(levels & SIM_XRESET) == lcd->config.chip->reset_is_high, now);
	if ((changed & (SIM_SDA | SIM_SCL)) && sim->bit_banged)
		sim_bitbang_edge(sim, changed, levels, now);

	if (lcd->config.wiring == SIM_SPI) {
		sim_spi_set_rs(lcd, levels & SIM_RS, now);
	} else if (!sim_wired(&lcd->config, SIM_ON_GPIO)) {
		return;
	} else if (changed & SIM_BUS) {
		if (changed & lcd->pins & (SIM_E | SIM_E2))
			sim_wire_add(sim, SIM_WIRE_STROBE, lcd->pins & (changed | SIM_RS | SIM_DB));
		sim_set_pins(lcd, levels, now);
	}
	if (!sim->unplugged)
		sim_check_unpowered(lcd, changed);
}

/* Let the lines that have been rising for long enough reach the module, oldest first. */
static void sim_lines_finish_rising(struct sim *sim, s64 now)
{
	struct sim_lines *lines = &sim->lines;
	unsigned long rising;
	unsigned int line;

	while ((rising = lines->at_host & ~lines->at_module)) {
		s64 first = S64_MAX;
		u32 risen = 0;

		for_each_set_bit(line, &rising, SIM_PINS)
			first = min(first, lines->high_at[line]);
		if (first > now)
			return;

		for_each_set_bit(line, &rising, SIM_PINS)
			if (lines->high_at[line] == first)
				risen |= BIT(line);
		sim_lines_reach_module(sim, lines->at_module | risen, first);
	}
}

static void sim_lines_leave_host(struct sim *sim, u32 levels, s64 now)
{
	struct sim_lines *lines = &sim->lines;
	unsigned long starting = 0;
	unsigned int line;
	u32 slow = 0;

	if (lines->edge_ns) {
		sim_lines_finish_rising(sim, now);
		if (lines->at_host & ~lines->at_module & ~levels & (SIM_E | SIM_E2))
			sim_violation(&sim->lcd, "E pulse that ended before it had risen");
		slow = levels & ~lines->at_module & SIM_BUS;
		starting = slow & ~lines->at_host;
	}
	for_each_set_bit(line, &starting, SIM_PINS)
		lines->high_at[line] = now + lines->edge_ns;

	lines->at_host = levels;
	sim_lines_reach_module(sim, levels & ~slow, now);
}

/* Deliver every posted write, the last of them at @now. */
static void sim_lines_flush(struct sim *sim, s64 now)
{
	struct sim_lines *lines = &sim->lines;
	unsigned int i;

	for (i = 0; i < lines->queued; i++)
		sim_lines_leave_host(sim, lines->queue[i],
				     now - (lines->queued - 1 - i) * POSTED_GAP_NS);
	lines->queued = 0;
}

void sim_lines_settle(struct sim *sim, s64 now)
{
	struct sim_lines *lines = &sim->lines;

	if (lines->queued && lines->queue_due <= now)
		sim_lines_flush(sim, lines->queue_due);
	sim_lines_finish_rising(sim, now);
}

void sim_lines_write(struct sim *sim, u32 mask, u32 levels, s64 now)
{
	struct sim_lines *lines = &sim->lines;

	lines->written = (lines->written & ~mask) | (levels & mask);
	if (!lines->posted) {
		sim_lines_leave_host(sim, lines->written, now);
		return;
	}

	if (!lines->queued)
		lines->queue_due = now + POSTED_DELAY_NS;
	lines->queue[lines->queued++] = lines->written;
	if (lines->queued == SIM_QUEUE_SIZE)
		sim_lines_flush(sim, now);
}

/* A read cannot overtake the writes before it. */
u32 sim_lines_read(struct sim *sim, s64 now)
{
	sim_lines_flush(sim, now);
	return sim->lines.at_host & ~(sim->bitbang.pulls_sda ? SIM_SDA : 0);
}

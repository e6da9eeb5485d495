// SPDX-License-Identifier: GPL-2.0
/*
 * I2C bit by bit, on two GPIO lines, for the kernel's i2c-gpio to drive. This
 * turns edges into the same calls that the simulated adapter makes.
 */

#include <linux/math64.h>
#include <linux/minmax.h>

#include "bus.h"

/* A start or a stop condition. Either ends the message before it. */
static void sim_bitbang_condition(struct sim *sim, bool start, s64 now)
{
	struct sim_bitbang *bus = &sim->bitbang;

	if (bus->addressed)
		sim_target_stop(sim, now - bus->began);

	*bus = (struct sim_bitbang){
		.active = start,
		.began = now,
		.scl_rose = SIM_LONG_AGO,
		.shortest_ns = NSEC_PER_SEC,
	};
}

static void sim_bitbang_rise(struct sim_bitbang *bus, bool sda, s64 now)
{
	bus->shortest_ns = clamp_t(s64, now - bus->scl_rose, 1, bus->shortest_ns);
	bus->scl_rose = now;

	if (bus->clocks < 8 && !bus->sending)
		bus->byte = bus->byte << 1 | sda;
	else if (bus->clocks == 8 && bus->sending && sda)
		bus->active = false;	/* The host wants no more bytes. */
	bus->clocks++;
}

/* Eight bits have come in. Returns whether they are acknowledged. */
static bool sim_bitbang_take_byte(struct sim *sim, s64 now)
{
	struct sim_bitbang *bus = &sim->bitbang;

	if (bus->addressed)
		return sim_target_write(sim, bus->byte, now);

	bus->addressed = true;
	bus->read = bus->byte & 1;
	return sim_target_start(sim, bus->byte, NSEC_PER_SEC / bus->shortest_ns);
}

/* A target changes SDA only while SCL is low. */
static void sim_bitbang_fall(struct sim *sim, s64 now)
{
	struct sim_bitbang *bus = &sim->bitbang;

	if (bus->clocks == 8) {
		bus->pulls_sda = !bus->sending && sim_bitbang_take_byte(sim, now);
		return;
	}

	if (bus->clocks == 9) {
		bus->clocks = 0;
		bus->sending = bus->read && (bus->sending || bus->pulls_sda);
		if (bus->sending)
			bus->byte = sim_target_read(sim, now);
	}
	bus->pulls_sda = bus->sending && !(bus->byte & BIT(7 - bus->clocks));
}

void sim_bitbang_edge(struct sim *sim, u32 changed, u32 levels, s64 now)
{
	struct sim_bitbang *bus = &sim->bitbang;

	if (!(changed & SIM_SCL)) {
		if (levels & SIM_SCL)
			sim_bitbang_condition(sim, !(levels & SIM_SDA), now);
	} else if (bus->active && (levels & SIM_SCL)) {
		sim_bitbang_rise(bus, levels & SIM_SDA, now);
	} else if (bus->active) {
		sim_bitbang_fall(sim, now);
	}
}

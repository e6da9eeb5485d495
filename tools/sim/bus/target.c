// SPDX-License-Identifier: GPL-2.0
/*
 * The devices on the I2C bus, byte by byte: the module, with the faults that a
 * test has asked for, a sensor, and a companion chip such as an LED driver.
 */

#include <linux/bitops.h>
#include <linux/minmax.h>

#include "bus.h"

/* Whether the "nak" command strikes the byte that is now on the wire */
static bool sim_target_nak_is_due(struct sim *sim)
{
	if (!sim->nak_count)
		return false;
	if (sim->nak_after) {
		sim->nak_after--;
		return false;
	}

	sim->nak_count--;
	/* A backpack may be left with half a byte or E high, and a chip with half a command. */
	if (sim->lcd.config.wiring != SIM_I2C || sim->lcd.controller[0].pending)
		sim_lose_track(&sim->lcd);
	return true;
}

/* A module with a weak acknowledge takes its bytes, but the host cannot tell. */
static bool sim_target_module_acks(struct sim *sim)
{
	struct sim_message *message = &sim->message;
	bool ack = message->listening && !sim->weak_ack;

	message->naked |= !ack;
	return ack;
}

/* @byte is the address with its R/W bit. Returns whether it is acknowledged. */
bool sim_target_start(struct sim *sim, u8 byte, u32 scl_hz)
{
	struct sim_message *message = &sim->message;
	u8 address = byte >> 1;

	*message = (struct sim_message){ .to = SIM_TO_MODULE };
	if (address == sim->sensor_address) {
		message->to = SIM_TO_SENSOR;
		sim->lcd.stats.sensor_messages++;
		return true;
	}
	if (address == sim->companion.address) {
		message->to = SIM_TO_COMPANION;
		return true;
	}

	sim->lcd.stats.messages++;
	sim->lcd.stats.bytes++;
	sim_wire_add(sim, SIM_WIRE_I2C, byte);
	message->listening = address == sim->address &&
			     sim_i2c_start(&sim->lcd, byte & 1, scl_hz) &&
			     !sim_target_nak_is_due(sim);
	return sim_target_module_acks(sim);
}

/* The first byte of a message names a register, and each further one moves on to the next. */
static void sim_target_write_companion(struct sim_companion *chip, bool first, u8 byte)
{
	if (first) {
		chip->pointer = chip->pca9633 ? byte & 0x0f : byte;
		chip->holds_pointer = chip->pca9633 && !(byte & BIT(7));
		return;
	}

	chip->registers[chip->pointer] = byte;
	__set_bit(chip->pointer, chip->written);
	chip->pointer += !chip->holds_pointer;
}

/* @now is the byte's acknowledge clock. Returns whether it is acknowledged. */
bool sim_target_write(struct sim *sim, u8 byte, s64 now)
{
	struct sim_message *message = &sim->message;

	message->length++;
	if (message->to == SIM_TO_COMPANION)
		sim_target_write_companion(&sim->companion, message->length == 1, byte);
	if (message->to != SIM_TO_MODULE)
		return true;

	sim->lcd.stats.bytes++;
	sim_wire_add(sim, SIM_WIRE_BYTE, byte);
	/* After a byte that it has refused, a target waits for the next start. */
	if (message->listening && sim_target_nak_is_due(sim))
		message->listening = false;
	if (message->listening)
		sim_i2c_write(&sim->lcd, byte, now);
	return sim_target_module_acks(sim);
}

u8 sim_target_read(struct sim *sim, s64 now)
{
	struct sim_message *message = &sim->message;
	struct sim_companion *chip = &sim->companion;
	u8 byte = 0;

	message->length++;
	if (message->to == SIM_TO_COMPANION) {
		byte = chip->registers[chip->pointer];
		chip->pointer += !chip->holds_pointer;
	} else if (message->to == SIM_TO_MODULE) {
		byte = message->listening ? sim_i2c_read(&sim->lcd, now) : 0xff;
		sim->lcd.stats.bytes++;
		sim_wire_add(sim, SIM_WIRE_BYTE, byte);
	}
	return byte;
}

void sim_target_stop(struct sim *sim, s64 took_ns)
{
	const struct sim_message *message = &sim->message;
	struct sim_stats *stats = &sim->lcd.stats;

	if (message->to != SIM_TO_MODULE)
		return;

	stats->naks += message->naked;
	stats->bus_busy_ns += took_ns;
	stats->longest_message = max(stats->longest_message, message->length);
}

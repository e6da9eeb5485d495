/* SPDX-License-Identifier: GPL-2.0 */
/*
 * One simulated module as a device: the model, and the buses that lead to it.
 */
#ifndef AUXLCD_SIM_BUS_H
#define AUXLCD_SIM_BUS_H

#include <linux/atomic.h>
#include <linux/gpio/driver.h>
#include <linux/i2c.h>
#include <linux/spinlock.h>
#include <linux/types.h>

#include "../model/model.h"

struct device;
struct sim_snapshot;
struct spi_controller;

enum { SIM_PWM_V0, SIM_PWM_LIGHT, SIM_PWMS };

#define SIM_WIRE_SIZE	8192

/* Each kind but SIM_WIRE_BYTE begins a line of the "wire" file. */
enum sim_wire_kind { SIM_WIRE_I2C, SIM_WIRE_SPI, SIM_WIRE_STROBE, SIM_WIRE_BYTE };

struct sim_wire_event {
	u8 kind;
	u16 value;
};

struct sim_wire {
	struct sim_wire_event *event;	/* SIM_WIRE_SIZE of them */
	unsigned int count;
	bool on, overflow;
};

#define SIM_QUEUE_SIZE	32

/* The GPIO lines' levels at each stage of their way */
struct sim_lines {
	u32 written, at_host, at_module;

	bool posted;
	u32 queue[SIM_QUEUE_SIZE];
	unsigned int queued;
	s64 queue_due;

	u32 edge_ns;
	s64 high_at[SIM_PINS];	/* when a line that is rising will count as high */
};

/* The message that is on the two I2C lines */
struct sim_bitbang {
	bool active, addressed, read;
	bool sending, pulls_sda;
	u8 clocks, byte;
	u32 shortest_ns;	/* of SCL's periods */
	s64 began, scl_rose;
};

/* The I2C message under way, however it comes */
struct sim_message {
	enum { SIM_TO_MODULE, SIM_TO_SENSOR, SIM_TO_COMPANION } to;
	bool listening, naked;
	u64 length;
};

#define SIM_COMPANION_SIZE	256

/* A chip that is nothing but registers */
struct sim_companion {
	u32 address;
	bool pca9633, holds_pointer;
	u8 pointer;
	u8 registers[SIM_COMPANION_SIZE];
	DECLARE_BITMAP(written, SIM_COMPANION_SIZE);
};

struct sim {
	struct device *dev;
	struct gpio_chip gpio;
	struct i2c_adapter adapter;
	struct i2c_adapter_quirks quirks;
	struct spi_controller *spi;
	u32 i2c_functions, address, sensor_address, bus_hz, long_message_errno;
	bool switched_supply, bit_banged, pwm_fails;
	struct sim_change *trace;
	struct sim_snapshot *asleep;	/* the module as it was at the last suspend */
	atomic64_t spent_ns;

	/* Guards all below. Raw, as a GPIO may be set from any context. */
	raw_spinlock_t lock;
	unsigned long irq_flags;
	s64 entered;
	u64 violations_logged;

	struct sim_lcd lcd;
	struct sim_wire wire;
	struct sim_lines lines;
	struct sim_bitbang bitbang;
	struct sim_message message;
	struct sim_companion companion;
	bool spi_selected;
	u32 outputs;
	u16 duty[SIM_PWMS];	/* in thousandths */

	/* Faults */
	bool unplugged, weak_ack;
	u32 nak_after, nak_count, nak_errno, stall_ms, max_write_len;
};

/* Record an event for the "wire" file. The caller holds the lock. */
static inline void sim_wire_add(struct sim *sim, enum sim_wire_kind kind, u16 value)
{
	struct sim_wire *wire = &sim->wire;

	if (!wire->on)
		return;
	if (wire->count == SIM_WIRE_SIZE)
		wire->overflow = true;
	else
		wire->event[wire->count++] = (struct sim_wire_event){ kind, value };
}

/* access.c: every use of the model lies between the first two. */
s64 sim_enter(struct sim *sim) __acquires(&sim->lock);
void sim_leave(struct sim *sim) __releases(&sim->lock);
void sim_wait_until(struct sim *sim, s64 end);

/* lines.c, bitbang.c and target.c: their callers hold the model. */
bool sim_lines_supply(const struct sim *sim);
void sim_lines_settle(struct sim *sim, s64 now);
void sim_lines_write(struct sim *sim, u32 mask, u32 levels, s64 now);
u32 sim_lines_read(struct sim *sim, s64 now);
void sim_bitbang_edge(struct sim *sim, u32 changed, u32 levels, s64 now);
bool sim_target_start(struct sim *sim, u8 byte, u32 scl_hz);
bool sim_target_write(struct sim *sim, u8 byte, s64 now);
u8 sim_target_read(struct sim *sim, s64 now);
void sim_target_stop(struct sim *sim, s64 took_ns);

/* gpio.c */
int sim_add_gpio(struct sim *sim);
int sim_add_pwm(struct sim *sim);

/* i2c.c and spi.c */
int sim_add_i2c(struct sim *sim);
int sim_add_spi(struct sim *sim);

#endif

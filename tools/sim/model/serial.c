// SPDX-License-Identifier: GPL-2.0
/*
 * The module's side of I2C and SPI: a controller's own interface, or the way
 * to an expander.
 */

#include "model.h"

#define CONTROL_CO	BIT(7)	/* one byte follows, then another control byte */
#define CONTROL_RS	BIT(6)
#define CONTROL_RW	BIT(5)

/* A 74HC595 shifts on the rising edge, wherever the clock rests. */
static const struct sim_spi_limits sim_spi_74hc595 = {
	.max_hz = 20000000,
	.modes = BIT(0) | BIT(3),
};

static bool sim_serial_listens(const struct sim_lcd *lcd)
{
	return lcd->power && !lcd->in_reset;
}

/* The module's address has been sent. Returns whether it acknowledges. */
bool sim_i2c_start(struct sim_lcd *lcd, bool read, u32 scl_hz)
{
	const struct sim_config *config = &lcd->config;

	if (!lcd->power || (lcd->in_reset && config->wiring == SIM_I2C))
		return false;

	if (scl_hz > config->max_scl_hz)
		sim_violation(lcd, "SCL at %u Hz, above %u", scl_hz, config->max_scl_hz);
	if (read && config->wiring == SIM_I2C && !config->chip->readable) {
		sim_violation(lcd, "read from a write-only controller");
		return false;
	}

	lcd->want_control = true;
	return true;
}

static void sim_i2c_take_control(struct sim_lcd *lcd, u8 byte)
{
	u8 known = CONTROL_CO | CONTROL_RS;

	if (lcd->config.chip->control_has_rw)
		known |= CONTROL_RW;
	if (byte & ~known)
		sim_violation(lcd, "control byte %02x has reserved bits set", byte);

	lcd->control = byte & known;
	lcd->want_control = false;
}

/* @now is the byte's acknowledge clock, on which it takes effect. */
void sim_i2c_write(struct sim_lcd *lcd, u8 byte, s64 now)
{
	struct sim_controller *c = &lcd->controller[0];

	if (lcd->config.wiring != SIM_I2C) {
		sim_port_write(lcd, byte, now);
	} else if (lcd->want_control) {
		sim_i2c_take_control(lcd, byte);
	} else {
		/* After a control byte that sets up a read, a byte is a dummy. */
		if (!(lcd->control & CONTROL_RW) && sim_ready(lcd, c, now))
			sim_execute(lcd, c, lcd->control & CONTROL_RS, byte, now);
		lcd->want_control = lcd->control & CONTROL_CO;
	}
}

/* What an expander holds, or a controller's busy flag and address counter */
u8 sim_i2c_read(struct sim_lcd *lcd, s64 now)
{
	const struct sim_controller *c = &lcd->controller[0];

	if (lcd->config.wiring != SIM_I2C)
		return sim_port_read(lcd);

	if (lcd->control & CONTROL_RS)
		sim_violation(lcd, "read from RAM, which is not modelled");
	return (now < c->busy_until) << 7 | c->address;
}

/* A 74HC595's outputs change when it is deselected. */
void sim_spi_select(struct sim_lcd *lcd, bool selected, s64 now)
{
	lcd->want_control = true;
	if (!selected && lcd->power && lcd->config.wiring == SIM_74HC595)
		sim_port_set(lcd, lcd->port.shifted, now);
}

void sim_spi_check_clock(struct sim_lcd *lcd, unsigned int mode, u32 hz)
{
	const struct sim_spi_limits *limits = &lcd->config.chip->spi;

	if (!sim_serial_listens(lcd))
		return;

	if (lcd->config.wiring == SIM_74HC595)
		limits = &sim_spi_74hc595;
	if (!(limits->modes & BIT(mode)))
		sim_violation(lcd, "SPI mode %u is not the chip's", mode);
	if (hz < limits->min_hz || hz > limits->max_hz)
		sim_violation(lcd, "SPI clock at %u Hz, outside %u to %u", hz, limits->min_hz,
			      limits->max_hz);
}

void sim_spi_set_rs(struct sim_lcd *lcd, bool rs, s64 now)
{
	if (rs != !!lcd->pins && sim_serial_listens(lcd))
		sim_need(lcd, "RS hold", now - lcd->rs_sampled, lcd->config.chip->spi.rs_hold_ns);
	lcd->pins = rs ? SIM_RS : 0;
}

/* @now is the byte's eighth clock, on which RS is sampled and the byte takes effect. */
void sim_spi_write(struct sim_lcd *lcd, u8 byte, s64 now)
{
	struct sim_controller *c = &lcd->controller[0];

	if (!sim_serial_listens(lcd))
		return;

	if (lcd->config.wiring == SIM_74HC595) {
		lcd->port.shifted = byte;
	} else if (lcd->config.chip->spi_byte) {
		lcd->config.chip->spi_byte(lcd, byte, now);
	} else {
		lcd->rs_sampled = now;
		if (sim_ready(lcd, c, now))
			sim_execute(lcd, c, lcd->pins & SIM_RS, byte, now);
	}
}

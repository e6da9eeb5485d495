/* SPDX-License-Identifier: GPL-2.0 */
/*
 * A rig for the simulator's models: a module, a clock, and a host that does
 * everything exactly as fast as is allowed. Its figures are the data sheets',
 * stated again, so that a change to a model's does not go unnoticed.
 */
#ifndef AUXLCD_MODEL_RIG_H
#define AUXLCD_MODEL_RIG_H

#include <kunit/test.h>
#include <linux/string.h>

/* Built in, so that the simulator need export nothing. model-flags.mk adds the chips. */
#include "../tools/sim/model/violation.c"
#include "../tools/sim/model/catalog.c"
#include "../tools/sim/model/controller.c"
#include "../tools/sim/model/dots.c"
#include "../tools/sim/model/font.c"
#include "../tools/sim/model/screen.c"
#include "../tools/sim/model/lcd.c"
#include "../tools/sim/model/parallel.c"
#include "../tools/sim/model/port.c"
#include "../tools/sim/model/registers.c"
#include "../tools/sim/model/rom.c"
#include "../tools/sim/model/serial.c"

#define US(n)	((s64)(n) * NSEC_PER_USEC)
#define MS(n)	((s64)(n) * NSEC_PER_MSEC)

struct rig {
	struct sim_config config;
	struct sim_lcd lcd;
	s64 now;
};

static inline int rig_init(struct kunit *test)
{
	test->priv = kunit_kzalloc(test, sizeof(struct rig), GFP_KERNEL);
	return test->priv ? 0 : -ENOMEM;
}

/* Build the module that rig->config describes, and power it at time 0. */
static inline void rig_power(struct rig *rig)
{
	sim_lcd_init(&rig->lcd, &rig->config);
	sim_set_power(&rig->lcd, true, 0);
	rig->now = MS(500);
}

/* A controller's usual module, well past its power-on time */
static inline struct rig *rig_on(struct kunit *test, const char *name, enum sim_wiring wiring)
{
	const struct sim_chip *chip = sim_chip_named(name);
	struct rig *rig = test->priv;

	KUNIT_ASSERT_NOT_NULL_MSG(test, chip, "%s", name);
	if (wiring == SIM_WIRINGS)
		wiring = chip->wirings & BIT(SIM_I2C) ? SIM_I2C : SIM_GPIO8;
	KUNIT_ASSERT_TRUE_MSG(test, chip->wirings & BIT(wiring), "%s on %d", name, wiring);
	sim_config_init(&rig->config, chip, wiring);
	rig_power(rig);
	return rig;
}

/* The same, on I2C if the chip has that, or else on eight wires */
static inline struct rig *rig_for(struct kunit *test, const char *name)
{
	return rig_on(test, name, SIM_WIRINGS);
}

static inline void rig_resize(struct rig *rig, u32 columns, u32 rows)
{
	rig->config.columns = columns;
	rig->config.buffer_width = columns;
	rig->config.rows = rows;
	if (rows > 2 && rig->config.chip->lines)
		rig->config.screen_lines = rig->config.chip->lines;
	rig_power(rig);
}

static inline int rig_register(struct rig *rig, const char *name)
{
	return sim_register_named(&rig->lcd, rig->lcd.controller, name);
}

/* An enable pulse that ends at rig->now */
static inline void rig_pulse(struct rig *rig, u16 pins, u16 e)
{
	sim_set_pins(&rig->lcd, pins, rig->now - 540);
	sim_set_pins(&rig->lcd, pins | e, rig->now - 480);
	sim_set_pins(&rig->lcd, pins, rig->now);
}

/* A byte that takes effect at rig->now, on whatever wiring the module has */
static inline void rig_byte(struct rig *rig, bool rs, u8 byte)
{
	u16 select = rs ? SIM_RS : 0;

	if (rig->config.wiring == SIM_I2C) {
		sim_i2c_start(&rig->lcd, false, 100000);
		sim_i2c_write(&rig->lcd, rs ? 0x40 : 0x00, rig->now);
		sim_i2c_write(&rig->lcd, byte, rig->now);
	} else if (rig->config.wiring == SIM_SPI) {
		sim_spi_set_rs(&rig->lcd, rs, rig->now - 1);
		sim_spi_write(&rig->lcd, byte, rig->now);
	} else if (rig->config.wiring == SIM_GPIO8) {
		rig_pulse(rig, select | byte, SIM_E);
	} else {
		rig_pulse(rig, select | (byte & 0xf0), SIM_E);
		rig->now += 1200;
		rig_pulse(rig, select | (u8)(byte << 4), SIM_E);
	}
}

static inline void rig_send(struct rig *rig, bool rs, const char *bytes)
{
	for (; *bytes; bytes++) {
		rig_byte(rig, rs, *bytes);
		rig->now += MS(10);
	}
}

static inline void rig_commands(struct rig *rig, const char *bytes)
{
	rig_send(rig, false, bytes);
}

static inline void rig_data(struct rig *rig, const char *bytes)
{
	rig_send(rig, true, bytes);
}

/* Check that a row begins with these codes; '~' stands for an undriven cell. */
static inline void expect_row(struct kunit *test, unsigned int row, const char *codes)
{
	struct rig *rig = test->priv;
	char shown[SIM_MAX_COLUMNS + 1] = "";
	unsigned int i;

	for (i = 0; codes[i]; i++) {
		u16 code = rig->lcd.screen[row][i].code;

		shown[i] = code == SIM_UNDRIVEN ? '~' : code;
	}
	KUNIT_EXPECT_STREQ_MSG(test, &shown[0], codes, "in row %u", row);
}

static inline void expect_no_violation(struct kunit *test)
{
	struct sim_stats *stats = &((struct rig *)test->priv)->lcd.stats;

	KUNIT_EXPECT_EQ_MSG(test, stats->violations, 0, "%s", stats->last_violation);
}

/* Check for exactly one violation, whose text holds @words, and forget it. */
static inline void expect_violation(struct kunit *test, const char *words)
{
	struct sim_stats *stats = &((struct rig *)test->priv)->lcd.stats;

	KUNIT_EXPECT_TRUE_MSG(test, stats->violations == 1 && strstr(stats->last_violation, words),
			      "wanted one '%s', got %llu, the last '%s'", words, stats->violations,
			      stats->last_violation);
	stats->violations = 0;
}

static inline void expect_violation_if(struct kunit *test, bool wanted, const char *words)
{
	if (wanted)
		expect_violation(test, words);
	else
		expect_no_violation(test);
}

#endif

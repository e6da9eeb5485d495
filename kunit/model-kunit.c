// SPDX-License-Identifier: GPL-2.0
/*
 * The simulator's models catch a host that is too fast or breaks a rule, and
 * have nothing to say to one that keeps exactly to the limit.
 */

#include <kunit/test.h>
#include <linux/kernel.h>
#include <linux/module.h>

#include "model-rig.h"

static const struct limits {
	const char *name;
	enum sim_wiring wiring;
	s64 power_on, instruction, data, clear, home;
} limits[] = {
	{ "st7066u", SIM_GPIO8, MS(40), US(56), US(62), US(2180), US(2180) },
	{ "aip31068", SIM_I2C, MS(15), US(56), US(62), US(2180), US(2180) },
	{ "pcf2116", SIM_I2C, MS(2), 36360, 36360, MS(2), 36360 },
	{ "pcf2119", SIM_I2C, MS(2), 21500, 21500, US(1180), 21500 },
	{ "st7032i", SIM_I2C, MS(40), 28570, 28570, US(1170), US(1170) },
	{ "st7032", SIM_SPI, MS(40), 28570, 28570, US(1170), US(1170) },
	{ "st7036", SIM_SPI, MS(40), 28570, 28570, US(1170), US(1170) },
	{ "rw1063", SIM_I2C, MS(40), 26300, 26300, US(1080), US(1080) },
	{ "us2066", SIM_I2C, MS(1), 0, 0, MS(2), 0 },
	{ "ws0010", SIM_GPIO8, MS(10), US(40), US(40), US(6200), US(40) },
};

static void name_limits(const struct limits *chip, char *name)
{
	strscpy(name, chip->name, KUNIT_PARAM_DESC_SIZE);
}

KUNIT_ARRAY_PARAM(chip, limits, name_limits);

/* A byte at @wait after @since is taken; one a little earlier is dropped and counted. */
static void expect_busy_for(struct kunit *test, s64 since, s64 wait)
{
	struct rig *rig = test->priv;
	struct rig *saved = kunit_kmalloc(test, sizeof(*saved), GFP_KERNEL);
	u64 executed = rig->lcd.stats.instructions;

	KUNIT_ASSERT_NOT_NULL(test, saved);
	*saved = *rig;
	rig->now = since + wait - 1;
	rig_data(rig, "x");
	expect_violation(test, "busy");
	KUNIT_EXPECT_EQ(test, rig->lcd.stats.instructions, executed);

	*rig = *saved;
	rig->now = since + wait;
	rig_data(rig, "x");
	expect_no_violation(test);
	KUNIT_EXPECT_EQ(test, rig->lcd.stats.instructions, executed + 1);
}

static void expect_takes(struct kunit *test, bool rs, u8 byte, s64 wait)
{
	struct rig *rig = test->priv;

	rig_byte(rig, rs, byte);
	expect_busy_for(test, rig->now, wait);
}

static void too_fast_is_dropped_and_counted(struct kunit *test)
{
	const struct limits *chip = test->param_value;
	struct rig *rig = rig_on(test, chip->name, chip->wiring);

	/* This excuses the WS0010's wait for its supply to settle, which has its own test. */
	sim_lose_track(&rig->lcd);
	expect_busy_for(test, 0, chip->power_on);
	rig->now = MS(500);
	rig_commands(rig, "\x30\x0c\x06");
	expect_takes(test, true, 'a', chip->data);
	expect_takes(test, false, 0x80, chip->instruction);
	expect_takes(test, false, 0x01, chip->clear);
	expect_takes(test, false, 0x02, chip->home);
}

static void scl_above_the_limit_is_a_violation(struct kunit *test)
{
	static const struct {
		const char *chip;
		enum sim_wiring wiring;
		u32 hz;
	} cases[] = {
		{ "st7066u", SIM_PCF8574, 400000 }, { "st7066u", SIM_MCP23008, 400000 },
		{ "ws0010", SIM_PCF8574, 400000 }, { "pcf2116", SIM_I2C, 100000 },
		{ "pcf2119", SIM_I2C, 400000 }, { "st7032i", SIM_I2C, 400000 },
		{ "st7036", SIM_I2C, 400000 }, { "rw1063", SIM_I2C, 400000 },
		{ "aip31068", SIM_I2C, 400000 }, { "us2066", SIM_I2C, 400000 },
	};
	unsigned int i;

	for (i = 0; i < ARRAY_SIZE(cases); i++) {
		struct rig *rig = rig_on(test, cases[i].chip, cases[i].wiring);

		sim_i2c_start(&rig->lcd, false, cases[i].hz);
		expect_no_violation(test);
		sim_i2c_start(&rig->lcd, false, cases[i].hz + 1);
		expect_violation(test, "SCL");
	}
}

static void spi_has_its_modes_and_limits(struct kunit *test)
{
	static const struct {
		const char *chip;
		u32 min_hz, max_hz, rs_hold;
		bool mode_0;
	} cases[] = {
		{ "rw1063", 0, 1562500, 80 },
		{ "st7032", 0, 3125000, 250, true },
		{ "st7036", 0, 3125000, 250, true },
		{ "us2066", 50000, 1000000 },
	};
	unsigned int i, mode, early;

	for (i = 0; i < ARRAY_SIZE(cases); i++) {
		struct rig *rig = rig_on(test, cases[i].chip, SIM_SPI);

		for (mode = 0; mode < 4; mode++) {
			sim_spi_check_clock(&rig->lcd, mode, cases[i].max_hz);
			expect_violation_if(test, mode != 3 && (mode || !cases[i].mode_0), "mode");
		}
		sim_spi_check_clock(&rig->lcd, 3, cases[i].max_hz + 1);
		expect_violation(test, "clock");

		for (early = 0; early < 2 && cases[i].min_hz; early++) {
			sim_spi_check_clock(&rig->lcd, 3, cases[i].min_hz - early);
			expect_violation_if(test, early, "clock");
		}
		for (early = 0; early < 2 && cases[i].rs_hold; early++) {
			rig->now += MS(1);
			rig_byte(rig, true, 'a');
			sim_spi_set_rs(&rig->lcd, false, rig->now + cases[i].rs_hold - early);
			expect_violation_if(test, early, "RS hold");
		}
	}
}

static void some_waits_are_longer_at_start_up(struct kunit *test)
{
	struct rig *rig = rig_on(test, "rw1063", SIM_I2C);

	expect_takes(test, false, 0x38, US(100));
	expect_takes(test, false, 0x0c, US(100));
	expect_takes(test, false, 0x01, MS(10));
	expect_takes(test, false, 0x06, US(100));
	expect_takes(test, false, 0x38, 26300);

	rig_on(test, "rw1063", SIM_GPIO8);
	expect_takes(test, false, 0x38, US(4100));
	expect_takes(test, false, 0x38, US(100));

	rig_on(test, "st7032", SIM_GPIO4);
	rig_pulse(rig, 0x30, SIM_E);
	KUNIT_EXPECT_EQ(test, rig->lcd.controller->busy_until, rig->now + MS(2));
	expect_no_violation(test);

	rig_on(test, "ws0010", SIM_GPIO8);
	expect_takes(test, false, 0x17, US(500));
	expect_takes(test, false, 0x17, US(40));
	rig_power(rig);
	rig->now = MS(500) - 1;
	rig_commands(rig, "\x38");
	expect_violation(test, "500 ms");
}

/* Levels and their times, of which the last is at a limit; that is tried 1 ns early too. */
static void expect_limit(struct kunit *test, const char *chip, const char *violation,
			 const u16 *pins, const s64 *at)
{
	unsigned int early, step;

	for (early = 0; early < 2 && at[3] > at[2]; early++) {
		struct rig *rig = rig_on(test, chip, SIM_GPIO8);

		for (step = 0; step < 4; step++)
			sim_set_pins(&rig->lcd, pins[step],
				     rig->now + at[step] - (early && step == 3));
		expect_violation_if(test, early, violation);
	}
}

#define LEVELS(...)	((const u16[]){ __VA_ARGS__ })
#define TIMES(...)	((const s64[]){ __VA_ARGS__ })

static void bus_timing_is_checked_to_the_nanosecond(struct kunit *test)
{
	static const struct timing {
		const char *chip;
		s64 cycle, high, low, rs_setup, rs_hold, data_setup, data_hold;
	} cases[] = {
		{ "st7066u", 1200, 480, 0, 60, 20, 195, 10 },
		{ "rw1063", 1000, 450, 0, 60, 20, 195, 10 },
		{ "st7032", 400, 200, 150, 20, 20, 100, 40 },
		{ "ws0010", 500, 250, 0, 20, 0, 40, 20 },
	};
	const struct timing *c;

	for (c = cases; c < cases + ARRAY_SIZE(cases); c++) {
		expect_limit(test, c->chip, "RS and R/W set-up",
			     LEVELS(0, 0, SIM_RS, SIM_RS | SIM_E), TIMES(0, 0, 0, c->rs_setup));
		expect_limit(test, c->chip, "E pulse", LEVELS(0, 0, SIM_E, 0),
			     TIMES(0, 0, 0, c->high));
		expect_limit(test, c->chip, "data set-up", LEVELS(0, SIM_E, SIM_E | 0x80, 0x80),
			     TIMES(0, 0, 500, 500 + c->data_setup));
		expect_limit(test, c->chip, "data hold", LEVELS(0, SIM_E, 0, 0x80),
			     TIMES(0, 0, 500, 500 + c->data_hold));
		expect_limit(test, c->chip, "RS and R/W hold", LEVELS(0, SIM_E, 0, SIM_RS),
			     TIMES(0, 0, 500, 500 + c->rs_hold));
		expect_limit(test, c->chip, "E cycle", LEVELS(0, SIM_E, 0, SIM_E),
			     TIMES(0, 0, c->high, c->cycle));
		expect_limit(test, c->chip, "E low", LEVELS(0, SIM_E, 0, SIM_E),
			     TIMES(0, 0, 500, 500 + c->low));
	}
}

static void lines_must_not_move_with_e(struct kunit *test)
{
	static const struct {
		const char *violation;
		u16 before, high, after;
	} cases[] = {
		{ "RS and R/W set-up", 0, SIM_RS | SIM_E, SIM_RS },
		{ "while E was high", 0, SIM_E, SIM_RS },
		{ "data hold", 0, SIM_E, 0x80 },
		{ "read cycle", SIM_RW, SIM_RW | SIM_E, SIM_RW },
	};
	unsigned int i;

	for (i = 0; i < ARRAY_SIZE(cases); i++) {
		struct rig *rig = rig_for(test, "st7066u");

		sim_set_pins(&rig->lcd, cases[i].before, rig->now);
		sim_set_pins(&rig->lcd, cases[i].high, rig->now + US(1));
		sim_set_pins(&rig->lcd, cases[i].after, rig->now + US(2));
		expect_violation(test, cases[i].violation);
	}
}

static void rs_must_hold_for_both_nibbles(struct kunit *test)
{
	struct rig *rig = rig_for(test, "st7066u");

	rig_commands(rig, "\x28");
	rig_pulse(rig, SIM_RS | 0x40, SIM_E);
	rig->now += US(2);
	rig_pulse(rig, 0x10, SIM_E);
	expect_violation(test, "between the nibbles");
}

static void data_for_a_hole_is_a_violation(struct kunit *test)
{
	static const struct {
		const char *chip;
		u8 function, last;
	} cases[] = {
		{ "st7066u", 0x30, 0x4f },
		{ "st7066u", 0x38, 0x27 },
		{ "rw1063", 0x38, 0x67 },
		{ "st7032i", 0x34, 0x27 },
		{ "pcf2116", 0x2c, 0x33 },
		{ "pcf2119", 0x30, 0x4f },
		{ "pcf2119", 0x32, 0x27 },
		{ "pcf2119", 0x34, 0x67 },
		{ "aip31068", 0x28, 0x27 },
	};
	unsigned int i;

	for (i = 0; i < ARRAY_SIZE(cases); i++) {
		struct rig *rig = rig_for(test, cases[i].chip);
		const char to_last[] = { cases[i].function, 0x80 | cases[i].last, 0 };
		const char to_hole[] = { 0x81 + cases[i].last, 0 };

		rig_commands(rig, to_last);
		rig_data(rig, "ab");
		rig_commands(rig, to_hole);
		expect_no_violation(test);
		rig_data(rig, "c");
		expect_violation(test, "does not exist");
	}
}

static void data_for_a_missing_glyph_is_a_violation(struct kunit *test)
{
	struct rig *rig = rig_for(test, "st7032i");

	rig->config.glyphs = 6;
	rig_power(rig);
	rig_commands(rig, "\x6f");
	rig_data(rig, "\x1f");
	expect_no_violation(test);
	rig_data(rig, "\x1f");
	expect_violation(test, "glyph 6");
}

static void control_bytes_are_checked(struct kunit *test)
{
	static const u8 message[] = { 0x80, 0x0c, 0xc0, 'a', 0x40, 'b', 0x80 };
	struct rig *rig = rig_for(test, "st7032i");
	unsigned int i;

	sim_i2c_start(&rig->lcd, false, 100000);
	for (i = 0; i < sizeof(message); i++)
		sim_i2c_write(&rig->lcd, message[i], rig->now + i * US(90));
	expect_row(test, 0, "ab\x80 ");
	expect_no_violation(test);

	sim_i2c_start(&rig->lcd, false, 100000);
	sim_i2c_write(&rig->lcd, 0x20, rig->now + MS(1));
	expect_violation(test, "control byte");
	KUNIT_EXPECT_FALSE(test, sim_i2c_start(&rig->lcd, true, 100000));
	expect_violation(test, "write-only");
}

static void st7032i_follower_needs_200_ms(struct kunit *test)
{
	struct rig *rig = rig_for(test, "st7032i");
	s64 started;

	rig_commands(rig, "\x39\x54");
	started = rig->now;
	rig_commands(rig, "\x6c\x0c\x08");
	expect_violation(test, "follower");

	/* To set a running follower again does not start it anew. */
	rig_commands(rig, "\x6c");
	rig->now = started + MS(200);
	rig_commands(rig, "\x0c");
	expect_no_violation(test);
}

static void reset_needs_a_pulse_and_then_a_wait(struct kunit *test)
{
	static const struct {
		const char *chip;
		s64 pulse, wait;
	} cases[] = {
		{ "st7032i", US(100), MS(40) },
		{ "st7036", US(100), MS(40) },
		{ "us2066", US(3), US(100) },
		{ "pcf2119", US(215), MS(2) },
	};
	unsigned int i;

	for (i = 0; i < ARRAY_SIZE(cases); i++) {
		struct rig *rig = rig_on(test, cases[i].chip, SIM_I2C);

		sim_set_reset(&rig->lcd, true, MS(50));
		KUNIT_EXPECT_FALSE(test, sim_i2c_start(&rig->lcd, false, 100000));
		sim_set_reset(&rig->lcd, false, MS(50) + cases[i].pulse - 1);
		expect_violation(test, "reset pulse");

		sim_set_reset(&rig->lcd, true, MS(60) - cases[i].pulse);
		sim_set_reset(&rig->lcd, false, MS(60));
		expect_busy_for(test, MS(60), cases[i].wait);
	}
}

static void pcf2119_does_not_reset_itself(struct kunit *test)
{
	struct rig *rig = rig_for(test, "pcf2119");
	const u8 *ddram = rig->lcd.controller->ddram;
	unsigned int early;

	rig->config.reset_wired = true;
	for (early = 0; early < 2; early++) {
		rig_power(rig);
		KUNIT_EXPECT_NOT_NULL(test, memchr_inv(ddram, 0x20, 128));
		sim_set_reset(&rig->lcd, true, 0);
		sim_set_reset(&rig->lcd, false, US(300 + 215) - early);
		KUNIT_EXPECT_NULL(test, memchr_inv(ddram, 0x20, 128));
		expect_violation_if(test, early, "reset pulse");
	}
}

static void supply_must_stay_off_for_1_ms(struct kunit *test)
{
	struct rig *rig = rig_for(test, "rw1063");

	sim_set_power(&rig->lcd, false, MS(50));
	KUNIT_EXPECT_FALSE(test, sim_i2c_start(&rig->lcd, false, 100000));
	sim_set_power(&rig->lcd, true, MS(51));
	expect_no_violation(test);
	sim_set_power(&rig->lcd, false, MS(60));
	sim_set_power(&rig->lcd, true, MS(61) - 1);
	expect_violation(test, "supply off");
}

static void unpowered_inputs_must_be_low(struct kunit *test)
{
	struct rig *rig = rig_for(test, "st7066u");

	sim_set_pins(&rig->lcd, SIM_RS, MS(50));
	sim_check_unpowered(&rig->lcd, SIM_RS);
	expect_no_violation(test);
	sim_set_power(&rig->lcd, false, MS(51));
	sim_check_unpowered(&rig->lcd, SIM_VDD);
	expect_violation(test, "supply is off");

	sim_set_pins(&rig->lcd, 0, MS(52));
	sim_check_unpowered(&rig->lcd, SIM_RS);
	expect_no_violation(test);
	sim_set_pins(&rig->lcd, SIM_E, MS(53));
	sim_check_unpowered(&rig->lcd, SIM_E);
	expect_violation(test, "supply is off");
}

static void backpack_at_400_khz_needs_padding(struct kunit *test)
{
	/* From the power-on level: one nibble 3, a byte of padding, and two more */
	static const u8 ports[] = { 0x30, 0x34, 0x30, 0x30, 0x34, 0x30, 0x34, 0x30 };
	struct rig *rig = rig_on(test, "st7066u", SIM_PCF8574);
	unsigned int i;

	KUNIT_EXPECT_TRUE(test, sim_port_light(&rig->lcd));
	for (i = 0; i < sizeof(ports); i++) {
		expect_no_violation(test);
		sim_i2c_write(&rig->lcd, ports[i], rig->now + i * 22500);
	}
	expect_violation(test, "busy");
	KUNIT_EXPECT_EQ(test, rig->lcd.stats.instructions, 2);
	KUNIT_EXPECT_FALSE(test, sim_port_light(&rig->lcd));
}

static void noise_excuses_meaning_but_not_pace(struct kunit *test)
{
	struct rig *rig = rig_for(test, "st7066u");

	rig_commands(rig, "\x38");
	sim_noise_byte(&rig->lcd, false, 0x30);
	rig_commands(rig, "\xd4");
	expect_takes(test, true, 'a', US(62));

	/* With the modes and the address set again, there is no excuse left. */
	rig_commands(rig, "\x38\x06\xa8");
	rig_data(rig, "a");
	expect_violation(test, "does not exist");
}

static struct kunit_case model_cases[] = {
	KUNIT_CASE_PARAM(too_fast_is_dropped_and_counted, chip_gen_params),
	KUNIT_CASE(scl_above_the_limit_is_a_violation),
	KUNIT_CASE(spi_has_its_modes_and_limits),
	KUNIT_CASE(some_waits_are_longer_at_start_up),
	KUNIT_CASE(bus_timing_is_checked_to_the_nanosecond),
	KUNIT_CASE(lines_must_not_move_with_e),
	KUNIT_CASE(rs_must_hold_for_both_nibbles),
	KUNIT_CASE(data_for_a_hole_is_a_violation),
	KUNIT_CASE(data_for_a_missing_glyph_is_a_violation),
	KUNIT_CASE(control_bytes_are_checked),
	KUNIT_CASE(st7032i_follower_needs_200_ms),
	KUNIT_CASE(reset_needs_a_pulse_and_then_a_wait),
	KUNIT_CASE(pcf2119_does_not_reset_itself),
	KUNIT_CASE(supply_must_stay_off_for_1_ms),
	KUNIT_CASE(unpowered_inputs_must_be_low),
	KUNIT_CASE(backpack_at_400_khz_needs_padding),
	KUNIT_CASE(noise_excuses_meaning_but_not_pace),
	{ }
};

static struct kunit_suite model_suite = {
	.name = "auxlcd-model-violations",
	.init = rig_init,
	.test_cases = model_cases,
};

kunit_test_suite(model_suite);

MODULE_DESCRIPTION("Tests of what the LCD simulator counts as a violation");
MODULE_LICENSE("GPL");

// SPDX-License-Identifier: GPL-2.0
/*
 * What each simulated controller and expander has of its own: its forbidden
 * commands, what it needs before it shows anything, and how it is mended.
 */

#include <kunit/test.h>
#include <linux/hex.h>
#include <linux/kernel.h>
#include <linux/module.h>

#include "model-rig.h"

/* Commands in hex. A byte after '=' is data, and '.' waits for 200 ms. */
static void play(struct rig *rig, const char *script)
{
	for (; *script; script++) {
		bool rs = *script == '=';

		if (*script == '.')
			rig->now += MS(200);
		if (*script == '.' || *script == ' ')
			continue;

		script += rs;
		rig_byte(rig, rs, hex_to_bin(script[0]) << 4 | hex_to_bin(script[1]));
		rig->now += MS(10);
		script++;
	}
}

static struct rig *rig_fed(struct kunit *test, const char *chip, u32 vdd_mv)
{
	struct rig *rig = rig_for(test, chip);

	rig->config.vdd_uv = 1000 * vdd_mv;
	rig_power(rig);
	return rig;
}

/* After the same beginning, one script is just within a rule, and the other just outside it. */
static const struct rule {
	const char *chip;
	u32 vdd_mv;
	const char *before, *good, *bad, *violation;
} rules[] = {
	{ "pcf2116", 5000, "", "2c", "24", "reserved" },
	{ "pcf2116", 5000, "", "28", "29", "reserved" },
	{ "pcf2116", 5000, "", "28", "2a", "9000 mV" },
	{ "rw1063", 5000, "", "38", "28", "DL must be 1" },
	{ "st7032i", 3300, "", "34", "3c", "double-height" },
	{ "st7032i", 3300, "", "38", "28", "DL must be 1" },
	{ "st7032i", 5000, "39 50 6c", "79 . 0c", "7a . 0c", "V0 aimed at 4600" },
	{ "st7032i", 5000, "39 50 6c 79 . 0c", "53 50 38", "51 38", "V0 aimed" },
	{ "st7032i", 3300, "39 57 6c", "78 . 0c", "79 . 0c", "V0 aimed at 6138" },
	{ "st7036", 3300, "", "3a", "3b", "test mode" },
	{ "st7036", 3300, "", "34", "3c", "double-height" },
	{ "st7036", 3300, "3a", "18", "40", "test code" },
	{ "st7036", 3300, "39", "14", "15", "FX" },
	{ "st7036", 3300, "39", "1c", "1e", "reserved" },
	{ "st7036", 3300, "39 6d", ". 0c", "0c", "follower" },
	{ "st7036", 3300, "39 57 6c", "78 . 0c", "79 . 0c", "V0 aimed at 6138" },
	{ "st7036", 5000, "39 50 6c", "7c . 0c", "7d . 0c", "V0 aimed at 4900" },
	{ "us2066", 3300, "01", "02 0c", "0c", "no Home" },
	{ "us2066", 3300, "02 0c", "08 2a 72", "2a 72", "display is on" },
	{ "us2066", 3300, "2a 72", "=0b", "=0c", "ROM 3" },
	{ "us2066", 3300, "2a 72", "=00", "00", "wrong RS" },
	{ "us2066", 3300, "2a 79 81", "7f", "=7f", "wrong RS" },
	{ "us2066", 3300, "2a 71", "=5c", "=5d", "reserved" },
	{ "us2066", 3300, "2a 79", "78 28", "28", "SD is 1" },
	{ "us2066", 3300, "2a", "78", "40", "RE is 1" },
	{ "us2066", 3300, "", "28 40", "29 40", "IS is 1" },
	{ "us2066", 3300, "2a 72 =02 28", "6f =00", "70 =00", "glyph 6" },
	{ "us2066", 3300, "2a 09 20", "d3 =00", "e0 =00", "does not exist" },
	{ "ws0010", 5000, "38 0c", "08 38", "38", "display is on" },
	{ "ws0010", 5000, "", "02", "03", "test bit" },
	{ "ws0010", 5000, "", "13 14", "15", "reserved" },
	{ "ws0010", 5000, "", "17 =00", "1f =00", "graphic" },
	{ "pcf2119", 3300, "35", "ba", "bb", "step 59" },
	{ "pcf2119", 3300, "35", "80 85", "c4", "step 4" },
	{ "pcf2119", 3300, "35", "42", "43", "forbidden" },
	{ "pcf2119", 3300, "", "34 01", "35 01", "forbidden" },
	{ "pcf2119", 3300, "", "34", "38", "reserved" },
};

static void name_rule(const struct rule *rule, char *name)
{
	snprintf(name, KUNIT_PARAM_DESC_SIZE, "%s: %s", rule->chip, rule->violation);
}

KUNIT_ARRAY_PARAM(rule, rules, name_rule);

static void a_rule_has_two_sides(struct kunit *test)
{
	const struct rule *rule = test->param_value;
	unsigned int bad;

	for (bad = 0; bad < 2; bad++) {
		struct rig *rig = rig_fed(test, rule->chip, rule->vdd_mv);

		play(rig, rule->before);
		play(rig, bad ? rule->bad : rule->good);
		expect_violation_if(test, bad, rule->violation);
	}
}

static void a_supply_can_be_too_high(struct kunit *test)
{
	static const struct {
		const char *chip, *script, *violation;
		u32 most_mv;
	} cases[] = {
		{ "pcf2116", "28", "rated", 5300 },
		{ "st7032i", "39 54", "booster", 3500 },
		{ "st7032", "39 54", "booster", 3500 },
		{ "st7036", "39 54", "booster", 3500 },
		{ "us2066", "2a 71 =00", "regulator", 3600 },
		{ "pcf2119", "35 a4", "generator", 4000 },
	};
	unsigned int i, over;

	for (i = 0; i < ARRAY_SIZE(cases); i++) {
		for (over = 0; over < 2; over++) {
			struct rig *rig = rig_fed(test, cases[i].chip, cases[i].most_mv + over);

			play(rig, cases[i].script);
			expect_violation_if(test, over, cases[i].violation);
		}
	}
}

static void pcf2116_generator_suits_a_raised_v0(struct kunit *test)
{
	struct rig *rig = rig_for(test, "pcf2116");

	rig->config.option[PCF2116_V0_UV] = 4000000;
	rig_power(rig);
	play(rig, "2a");
	KUNIT_EXPECT_EQ(test, rig->lcd.controller->view.screen_mv, 5000);

	/* What noise does to the voltage is not the host's doing. */
	rig = rig_for(test, "pcf2116");
	sim_noise_byte(&rig->lcd, false, 0x2a);
	play(rig, "80 =c1");
	KUNIT_EXPECT_EQ(test, rig->lcd.controller->view.screen_mv, 9000);
	expect_no_violation(test);
}

/* A start that works from any state, and commands that each leave the screen with nothing */
static const struct start {
	const char *chip, *script, *spoilers[5];
} starts[] = {
	{ "aip31068", "28 06 0c 02", { "08" } },
	{ "st7032", "38 38 38 39 14 78 55 6d . 38 06 0c 02", { "39 51", "39 65" } },
	{ "st7036", "39 14 78 55 6d . 38 06 0c 02", { "39 51", "39 65", "39 15" } },
	{ "us2066", "78 78 28 08 2a 71 =00 08 06 80 72 =00 79 da 10 78 28 06 02 0c",
	  { "2a 09", "2a 0c", "2a 05", "2a 81", "2a 79 da 00" } },
	{ "ws0010", "00 00 00 00 00 20 30 30 08 38 17 06 0c 02", { "13", "1f", "03" } },
	{ "pcf2119", "35 04 02 08 10 42 a7 34 06 0c 02", { "35 80", "35 0c", "35 09" } },
};

static void name_start(const struct start *start, char *name)
{
	strscpy(name, start->chip, KUNIT_PARAM_DESC_SIZE);
}

KUNIT_ARRAY_PARAM(start, starts, name_start);

static void the_screen_shows_only_what_the_part_could(struct kunit *test)
{
	const struct start *start = test->param_value;
	unsigned int i;

	for (i = 0; i < ARRAY_SIZE(start->spoilers) && start->spoilers[i]; i++) {
		struct rig *rig = rig_for(test, start->chip);

		play(rig, start->script);
		rig_data(rig, "ok");
		expect_row(test, 0, "ok");
		expect_no_violation(test);
		play(rig, start->spoilers[i]);
		expect_row(test, 0, "~~");
	}
}

static void a_start_mends_every_upset(struct kunit *test)
{
	const struct start *start = test->param_value;
	struct rig *rig = rig_for(test, start->chip);
	const struct sim_register *registers = rig->config.chip->registers;
	const struct sim_controller *c = rig->lcd.controller;
	u32 seed, i, varied = 0, pending = 0;
	u8 mended[SIM_REGISTERS];

	play(rig, start->script);
	memcpy(mended, c->reg, sizeof(mended));
	for (seed = 0; seed < 100; seed++) {
		sim_upset(&rig->lcd, seed);
		for (i = 0; i < SIM_REGISTERS; i++)
			varied |= (c->reg[i] != mended[i]) << i;
		pending += !!c->pending;

		play(rig, start->script);
		rig_data(rig, "ok");
		expect_row(test, 0, "ok");
		KUNIT_EXPECT_EQ_MSG(test, c->lost, 0, "seed %u", seed);
	}
	expect_no_violation(test);

	for (i = 0; registers && registers[i].name; i++)
		if (registers[i].values)
			KUNIT_EXPECT_TRUE_MSG(test, varied & BIT(i), "%s", registers[i].name);
	KUNIT_EXPECT_EQ(test, !!pending, !strcmp(start->chip, "us2066"));
}

static void the_host_selects_a_rom(struct kunit *test)
{
	struct rig *rig = rig_for(test, "us2066");
	const struct sim_cell *cell = &rig->lcd.screen[0][0];

	play(rig, "2a 06 28 02 0c =5c");
	KUNIT_EXPECT_EQ(test, cell->character, 0xd6);
	play(rig, "08 2a 72 =04 28 0c");
	KUNIT_EXPECT_EQ(test, cell->character, '\\');
	play(rig, "08 2a 72 =08 28 0c");
	KUNIT_EXPECT_EQ(test, cell->character, 0xa5);
	expect_no_violation(test);

	/* The WS0010 takes a new one only while its display is off. */
	rig = rig_for(test, "ws0010");
	play(rig, "3a 17 06 0c =5c 3b");
	KUNIT_EXPECT_EQ(test, cell->character, 0xa2);
	expect_violation(test, "display is on");
	play(rig, "08 3b 0c");
	KUNIT_EXPECT_EQ(test, cell->character, '\\');
	expect_no_violation(test);
}

static void nibbles(struct rig *rig, const char *hex)
{
	for (; *hex; hex++) {
		rig_pulse(rig, hex_to_bin(*hex) << 4, SIM_E);
		rig->now += MS(10);
	}
}

static void ws0010_gets_in_step_after_five_zeros(struct kunit *test)
{
	struct rig *rig = rig_on(test, "ws0010", SIM_GPIO4);
	unsigned int seed;

	for (seed = 0; seed < 50; seed++) {
		sim_upset(&rig->lcd, seed);
		nibbles(rig, "000002");
		play(rig, "08 28 17 06 0c 02 =6f =6b");
		expect_row(test, 0, "ok");
	}
	play(rig, "08 2a");
	expect_no_violation(test);
	play(rig, "29");
	expect_violation(test, "8-bit bus");

	/* Four zeros change nothing, and a 3 after an odd one sets the test bit. */
	nibbles(rig, "020000");
	KUNIT_EXPECT_FALSE(test, rig->lcd.controller->phase);
	nibbles(rig, "800003");
	expect_violation(test, "test bit");
	nibbles(rig, "800000");
	KUNIT_EXPECT_TRUE(test, rig->lcd.controller->phase);
}

static void spi_message(struct rig *rig, const char *bytes, size_t size)
{
	sim_spi_select(&rig->lcd, true, rig->now);
	while (size--)
		sim_spi_write(&rig->lcd, *bytes++, rig->now += US(20));
	sim_spi_select(&rig->lcd, false, rig->now);
}

static void us2066_has_start_bytes_on_spi(struct kunit *test)
{
	struct rig *rig = rig_on(test, "us2066", SIM_SPI);

	/* Home; 2a 06 28 0c; half a byte, which the next start byte drops; then A and B */
	spi_message(rig, "\xf8\x40\x00", 3);
	spi_message(rig, "\xf8\x50\x40\x60\x00\x10\x40\x30\x00\x80\xfa\x80\x20\x40\x20", 15);
	expect_row(test, 0, "AB ");
	expect_no_violation(test);

	/* Those came 40 us apart. This one is a nanosecond early. */
	rig->now -= US(20) + 1;
	spi_message(rig, "\xfa\x80\x20", 3);
	expect_violation(test, "1 ns early");

	spi_message(rig, "\x80", 1);
	expect_violation(test, "no start byte");
	spi_message(rig, "\xfa\x81", 2);
	expect_violation(test, "four zeros");
	spi_message(rig, "\xfc", 1);
	expect_violation(test, "not that of a write");
}

static void a_74hc595_latches_when_deselected(struct kunit *test)
{
	struct rig *rig = rig_on(test, "st7066u", SIM_74HC595);

	spi_message(rig, "\x00", 1);
	spi_message(rig, "\x04\x8a", 2);
	KUNIT_EXPECT_EQ(test, rig->lcd.pins, SIM_RS | 0x80);
	KUNIT_EXPECT_TRUE(test, sim_port_light(&rig->lcd));
	KUNIT_EXPECT_EQ(test, rig->lcd.stats.instructions, 0);
	expect_no_violation(test);
}

static void i2c_message(struct rig *rig, const char *bytes, size_t size)
{
	sim_i2c_start(&rig->lcd, false, 100000);
	while (size--)
		sim_i2c_write(&rig->lcd, *bytes++, rig->now += US(90));
}

static void an_mcp23008_streams_only_with_seqop(struct kunit *test)
{
	struct rig *rig = rig_on(test, "st7066u", SIM_MCP23008);
	const u8 *reg = rig->lcd.port.mcp[0];

	/* Its pins are inputs until the pointer runs on from OLAT into IODIR. */
	i2c_message(rig, "\x09\x80", 2);
	KUNIT_EXPECT_FALSE(test, sim_port_light(&rig->lcd));
	i2c_message(rig, "\x0a\x80\x00\x55", 4);
	KUNIT_EXPECT_TRUE(test, sim_port_light(&rig->lcd));
	KUNIT_EXPECT_EQ(test, reg[SIM_MCP_IPOL], 0x55);

	i2c_message(rig, "\x05\x20", 2);
	i2c_message(rig, "\x0a\x10\x14\x10", 4);
	KUNIT_EXPECT_FALSE(test, rig->lcd.controller->eight_bit);
	expect_no_violation(test);
	i2c_message(rig, "\x0b\x00", 2);
	expect_violation(test, "does not exist");
}

static void an_upset_reaches_an_mcp23008(struct kunit *test)
{
	struct rig *rig = rig_on(test, "st7066u", SIM_MCP23008);
	const u8 *reg = rig->lcd.port.mcp[0];
	unsigned int seed, inputs = 0, advancing = 0;

	for (seed = 0; seed < 50; seed++) {
		sim_upset(&rig->lcd, seed);
		inputs += !!reg[SIM_MCP_IODIR];
		advancing += !(reg[SIM_MCP_IOCON] & SIM_MCP_SEQOP);
		rig->now += MS(10);
		i2c_message(rig, "\x05\x20", 2);
		i2c_message(rig, "\x0a\x00", 2);
		i2c_message(rig, "\x00\x00", 2);
		KUNIT_EXPECT_EQ(test, rig->lcd.pins, 0);
	}
	expect_no_violation(test);
	KUNIT_EXPECT_GT(test, inputs, 0);
	KUNIT_EXPECT_GT(test, advancing, 0);
}

static u8 read_register(struct rig *rig, char number)
{
	i2c_message(rig, &number, 1);
	sim_i2c_start(&rig->lcd, true, 100000);
	return sim_i2c_read(&rig->lcd, rig->now);
}

static void the_plate_has_buttons_colours_and_banks(struct kunit *test)
{
	struct rig *rig = rig_on(test, "st7066u", SIM_MCP23017);

	rig->lcd.port.buttons = 0x02;
	KUNIT_EXPECT_EQ(test, read_register(rig, 0x12), 0x00);
	i2c_message(rig, "\x0c\x1f", 2);
	KUNIT_EXPECT_EQ(test, read_register(rig, 0x12), 0x1d);

	KUNIT_EXPECT_EQ(test, sim_port_colours(&rig->lcd), 0);
	i2c_message(rig, "\x14\x80\x00\x3f\x00", 5);
	KUNIT_EXPECT_EQ(test, sim_port_colours(&rig->lcd), BIT(0) | BIT(2));

	/* With SEQOP the pointer alternates between the ports, and with BANK too it stays. */
	i2c_message(rig, "\x0a\x20", 2);
	i2c_message(rig, "\x15\x00\x40\x01", 4);
	KUNIT_EXPECT_EQ(test, sim_port_colours(&rig->lcd), BIT(1));
	i2c_message(rig, "\x0a\xa0", 2);
	i2c_message(rig, "\x1a\x01\x00", 3);
	KUNIT_EXPECT_EQ(test, sim_port_colours(&rig->lcd), BIT(1) | BIT(2));
	expect_no_violation(test);
}

static struct kunit_case chips_cases[] = {
	KUNIT_CASE_PARAM(a_rule_has_two_sides, rule_gen_params),
	KUNIT_CASE(a_supply_can_be_too_high),
	KUNIT_CASE(pcf2116_generator_suits_a_raised_v0),
	KUNIT_CASE_PARAM(the_screen_shows_only_what_the_part_could, start_gen_params),
	KUNIT_CASE_PARAM(a_start_mends_every_upset, start_gen_params),
	KUNIT_CASE(the_host_selects_a_rom),
	KUNIT_CASE(ws0010_gets_in_step_after_five_zeros),
	KUNIT_CASE(us2066_has_start_bytes_on_spi),
	KUNIT_CASE(a_74hc595_latches_when_deselected),
	KUNIT_CASE(an_mcp23008_streams_only_with_seqop),
	KUNIT_CASE(an_upset_reaches_an_mcp23008),
	KUNIT_CASE(the_plate_has_buttons_colours_and_banks),
	{ }
};

static struct kunit_suite chips_suite = {
	.name = "auxlcd-model-chips",
	.init = rig_init,
	.test_cases = chips_cases,
};

kunit_test_suite(chips_suite);

MODULE_DESCRIPTION("Tests of what each simulated LCD controller has of its own");
MODULE_LICENSE("GPL");

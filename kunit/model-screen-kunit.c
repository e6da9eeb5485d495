// SPDX-License-Identifier: GPL-2.0
/*
 * The simulator's models show what the data sheets say that they show.
 */

#include <kunit/test.h>
#include <linux/kernel.h>
#include <linux/module.h>

#include "model-rig.h"

static struct rig *rig_of_size(struct kunit *test, const char *chip, u32 columns, u32 rows)
{
	struct rig *rig = rig_for(test, chip);

	rig_resize(rig, columns, rows);
	return rig;
}

static void power_on_clears_ddram_only(struct kunit *test)
{
	struct rig *rig = rig_for(test, "st7032i");
	struct sim_controller *c = rig->lcd.controller;

	expect_row(test, 0, "~~");
	rig_commands(rig, "\x0c");
	expect_row(test, 0, "  ");
	expect_row(test, 1, "~~");
	KUNIT_EXPECT_NE(test, sim_glyph_shape(c, 0), sim_glyph_shape(c, 1));
	KUNIT_EXPECT_NOT_NULL(test, memchr_inv(c->icons, 0, sizeof(c->icons)));
}

static void four_rows_are_two_folded_lines(struct kunit *test)
{
	struct rig *rig = rig_of_size(test, "st7066u", 20, 4);

	rig_commands(rig, "\x38\x0c\x93");
	rig_data(rig, "ab");
	rig_commands(rig, "\xa7");
	rig_data(rig, "cd");
	expect_row(test, 0, "                   a");
	expect_row(test, 1, "d ");
	expect_row(test, 2, "b                  c");

	rig_commands(rig, "\x1c");
	expect_row(test, 0, "c ");
	expect_row(test, 2, "ab");
	rig_commands(rig, "\x02\x07");
	rig_data(rig, "e");
	expect_row(test, 0, "                  ab");
	expect_no_violation(test);
}

static void pcf2116_screen_needs_its_own_mode(struct kunit *test)
{
	struct rig *rig = rig_of_size(test, "pcf2116", 12, 4);

	rig_commands(rig, "\x2c\x0c\x93");
	rig_data(rig, "ab");
	expect_row(test, 1, "b ");
	rig_commands(rig, "\x28");
	expect_row(test, 0, "~~");
}

static void split_row_shows_both_lines(struct kunit *test)
{
	struct rig *rig = rig_of_size(test, "st7066u", 16, 1);

	rig->config.split_row = true;
	rig_power(rig);
	rig_commands(rig, "\x38\x0c\xc0");
	rig_data(rig, "a");
	expect_row(test, 0, "        a ");
	rig_commands(rig, "\x30");
	expect_row(test, 0, "        ~~");
}

static void each_enable_has_its_own_controller(struct kunit *test)
{
	struct rig *rig = rig_of_size(test, "st7066u", 40, 4);

	rig_pulse(rig, 0x0c, SIM_E | SIM_E2);
	rig->now += US(56);
	rig_pulse(rig, SIM_RS | 'a', SIM_E);
	rig->now += US(1);
	rig_pulse(rig, SIM_RS | 'b', SIM_E2);
	expect_row(test, 0, "a ");
	expect_row(test, 2, "b ");
	expect_no_violation(test);
}

static void pcf2116_keeps_address_bit_6_for_cgram(struct kunit *test)
{
	struct rig *rig = rig_for(test, "pcf2116");

	rig_commands(rig, "\x28\xc0\x48");
	rig_data(rig, "abcdefgh");
	rig_commands(rig, "\x80\x48");
	rig_data(rig, "hgfedcba");
	KUNIT_EXPECT_EQ(test, sim_glyph_shape(rig->lcd.controller, 9), 0x0102030405060708ULL);
	KUNIT_EXPECT_EQ(test, sim_glyph_shape(rig->lcd.controller, 1), 0x0807060504030201ULL);
}

static void st7032i_has_two_tables(struct kunit *test)
{
	struct rig *rig = rig_for(test, "st7032i");
	struct sim_controller *c = rig->lcd.controller;

	/* Newhaven's values, for 4.95 V */
	rig_commands(rig, "\x39\x1c\x78\x5d\x6d\x42");
	rig_data(rig, "\x10");
	KUNIT_EXPECT_EQ(test, c->view.screen_mv, 4950);
	KUNIT_EXPECT_TRUE(test, rig_register(rig, "bias") && c->view.icons && !c->shift);
	KUNIT_EXPECT_EQ(test, c->icons[2], 0x10);

	rig_commands(rig, "\x38\x18\x70");
	rig_data(rig, "\x15");
	KUNIT_EXPECT_EQ(test, rig_register(rig, "contrast"), 24);
	KUNIT_EXPECT_EQ(test, c->shift, 1);
	KUNIT_EXPECT_EQ(test, c->cgram[0x30], 0x15);
	expect_no_violation(test);
}

static void resynchronise(struct rig *rig)
{
	static const u8 nibbles[] = { 0x30, 0x30, 0x30, 0x20 };
	unsigned int i;

	for (i = 0; i < sizeof(nibbles); i++) {
		rig_pulse(rig, nibbles[i], SIM_E);
		rig->now += i ? US(56) : US(2180);
	}
	rig_commands(rig, "\x28\x0c\x06\x01");
}

static void unwired_data_lines_read_high(struct kunit *test)
{
	struct rig *rig = rig_on(test, "st7066u", SIM_GPIO4);

	rig_pulse(rig, 0x00, SIM_E);
	KUNIT_EXPECT_TRUE(test, rig->lcd.controller->display && rig->lcd.controller->blink);
}

static void a_stray_pulse_swaps_the_nibbles(struct kunit *test)
{
	struct rig *rig = rig_on(test, "st7066u", SIM_GPIO4);

	resynchronise(rig);
	sim_noise_pulse(&rig->lcd, 0x40);
	rig_pulse(rig, SIM_RS | 0x10, SIM_E);
	expect_row(test, 0, "A ");
}

static void the_classic_start_mends_every_upset(struct kunit *test)
{
	struct rig *rig = rig_on(test, "st7066u", SIM_GPIO4);
	struct sim_controller *c = rig->lcd.controller;
	unsigned int seed, pending_home = 0, eight_bit = 0;

	for (seed = 0; seed < 200; seed++) {
		sim_upset(&rig->lcd, seed);
		pending_home += c->phase && !c->nibble;
		eight_bit += c->eight_bit;
		resynchronise(rig);
		rig_data(rig, "ok");
		expect_row(test, 0, "ok ");
	}
	expect_no_violation(test);
	KUNIT_EXPECT_GT(test, pending_home, 0);
	KUNIT_EXPECT_GT(test, eight_bit, 0);
}

static void a_clone_keeps_its_address_on_clear(struct kunit *test)
{
	struct rig *rig = rig_for(test, "st7066u");

	rig->config.clear_keeps_address = true;
	rig_power(rig);
	rig_data(rig, "ab");
	rig_commands(rig, "\x0c\x01");
	rig_data(rig, "c");
	expect_row(test, 0, "  c");
}

static void only_what_can_be_seen_is_a_change(struct kunit *test)
{
	struct rig *rig = rig_for(test, "st7066u");
	struct sim_stats *stats = &rig->lcd.stats;
	struct sim_change *trace = kunit_kcalloc(test, SIM_TRACE_SIZE, sizeof(*trace), GFP_KERNEL);
	s64 sent;

	KUNIT_ASSERT_NOT_NULL(test, trace);
	rig->lcd.trace = trace;
	rig_commands(rig, "\x38\x0e\x90");
	rig_data(rig, "hidden");
	rig_commands(rig, "\x48");
	rig_data(rig, "aaaaaaaa");
	KUNIT_EXPECT_EQ(test, stats->changes, 0);

	rig_commands(rig, "\xc2");
	rig_data(rig, "\x09");
	rig_commands(rig, "\x48");
	sent = rig->now;
	rig_data(rig, "ba");
	KUNIT_ASSERT_EQ(test, stats->changes, 2);
	KUNIT_EXPECT_EQ(test, stats->last_change_ns, sent + US(62));
	KUNIT_EXPECT_TRUE(test, trace[1].row == 1 && trace[1].column == 2);
	KUNIT_EXPECT_EQ(test, trace[0].cell.shape, 0x0101010101010101ULL);
	KUNIT_EXPECT_EQ(test, trace[1].cell.shape, 0x0201010101010101ULL);

	rig_commands(rig, "\x08\x08\x0c\x01");
	KUNIT_EXPECT_EQ(test, stats->display_offs, 1);
	KUNIT_EXPECT_EQ(test, stats->blanks, 2);
}

static void expect_dots_for(struct kunit *test, const struct sim_rom *rom)
{
	unsigned int line, codes;

	for (line = 0; line < 16; line++) {
		const char *text = rom->chart[line];

		for (codes = 0; *text; codes++) {
			u32 c = sim_next_char(&text);

			KUNIT_EXPECT_EQ_MSG(test, !sim_char_shape(c), c == ' ', "U+%04X", c);
		}
		KUNIT_EXPECT_EQ_MSG(test, codes, 16, "%s, line %u", rom->name, line);
	}
}

static void every_rom_character_has_dots(struct kunit *test)
{
	const struct sim_rom *rom;
	unsigned int i;

	for (rom = sim_shared_roms; rom->name; rom++)
		expect_dots_for(test, rom);
	for (i = 0; sim_chip_at(i); i++)
		for (rom = sim_chip_at(i)->own_roms; rom && rom->name; rom++)
			expect_dots_for(test, rom);
}

static void row_addresses_wire_any_screen(struct kunit *test)
{
	static const u32 addresses[] = { 0x44, 0x00, 0x10, 0x40 };
	struct rig *rig = rig_of_size(test, "st7066u", 4, 2);

	memcpy(rig->config.row_addresses, addresses, sizeof(addresses));
	rig->config.addressed_strips = ARRAY_SIZE(addresses);
	rig_power(rig);
	rig_commands(rig, "\x38\x0c");
	rig_data(rig, "0123456789abcdefgh");
	rig_commands(rig, "\xc0");
	rig_data(rig, "ABCDEF");
	expect_row(test, 0, "EF01");
	expect_row(test, 1, "ghAB");
}

static void st7036_has_three_rows_and_doubles_two(struct kunit *test)
{
	struct rig *rig = rig_of_size(test, "st7036", 16, 3);

	/* The start-up of a DOGM163 on 3.3 V */
	rig_commands(rig, "\x39\x15\x55\x6e\x72\x38");
	rig->now += MS(200);
	rig_commands(rig, "\x0c\x8f");
	rig_data(rig, "ab");
	rig_commands(rig, "\xaf");
	rig_data(rig, "cd");
	KUNIT_EXPECT_EQ(test, rig->lcd.controller->view.screen_mv, 5346);
	expect_row(test, 0, "d              a");
	expect_row(test, 1, "b ");
	expect_row(test, 2, "               c");

	rig_commands(rig, "\x3e");
	expect_row(test, 1, "b ");
	expect_row(test, 2, "~~");
	rig_commands(rig, "\x18");
	expect_row(test, 1, "~~");
	expect_row(test, 2, "b ");
	expect_no_violation(test);
}

/* Check the leftmost dots of a row's first cell, from the top down. */
static void expect_left_edge(struct kunit *test, unsigned int row, const char *wanted)
{
	struct rig *rig = test->priv;
	char dots[8][5], edge[9] = "";
	unsigned int y;

	sim_draw_cell(&rig->lcd, row, 0, dots);
	for (y = 0; y < 8; y++)
		edge[y] = dots[y][0];
	KUNIT_EXPECT_STREQ(test, &edge[0], wanted);
}

static void dots_show_cursor_and_double_height(struct kunit *test)
{
	struct rig *rig = rig_for(test, "st7032i");

	rig_data(rig, "T");
	rig_commands(rig, "\x38\x0c\x80");
	expect_left_edge(test, 0, "#.......");
	rig_commands(rig, "\x0f");
	expect_left_edge(test, 0, "#++++++#");
	rig_commands(rig, "\x0e\x34");
	expect_left_edge(test, 0, "##......");
	expect_left_edge(test, 1, "......##");

	rig = rig_for(test, "pcf2116");
	rig_commands(rig, "\x0c");
	rig_data(rig, "T");
	expect_left_edge(test, 0, "......#.");
}

static struct kunit_case screen_cases[] = {
	KUNIT_CASE(power_on_clears_ddram_only),
	KUNIT_CASE(four_rows_are_two_folded_lines),
	KUNIT_CASE(pcf2116_screen_needs_its_own_mode),
	KUNIT_CASE(split_row_shows_both_lines),
	KUNIT_CASE(each_enable_has_its_own_controller),
	KUNIT_CASE(pcf2116_keeps_address_bit_6_for_cgram),
	KUNIT_CASE(st7032i_has_two_tables),
	KUNIT_CASE(unwired_data_lines_read_high),
	KUNIT_CASE(a_stray_pulse_swaps_the_nibbles),
	KUNIT_CASE(the_classic_start_mends_every_upset),
	KUNIT_CASE(a_clone_keeps_its_address_on_clear),
	KUNIT_CASE(only_what_can_be_seen_is_a_change),
	KUNIT_CASE(every_rom_character_has_dots),
	KUNIT_CASE(row_addresses_wire_any_screen),
	KUNIT_CASE(st7036_has_three_rows_and_doubles_two),
	KUNIT_CASE(dots_show_cursor_and_double_height),
	{ }
};

static struct kunit_suite screen_suite = {
	.name = "auxlcd-model-screen",
	.init = rig_init,
	.test_cases = screen_cases,
};

kunit_test_suite(screen_suite);

MODULE_DESCRIPTION("Tests of what the LCD simulator shows");
MODULE_LICENSE("GPL");

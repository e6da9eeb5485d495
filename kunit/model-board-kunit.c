// SPDX-License-Identifier: GPL-2.0
/*
 * What the simulator puts between a host and a module: posted writes, slow
 * edges, and I2C bit by bit.
 */

#include <kunit/test.h>
#include <linux/module.h>

#include "model-rig.h"

#include "../tools/sim/bus/bitbang.c"
#include "../tools/sim/bus/lines.c"
#include "../tools/sim/bus/target.c"

struct board {
	struct sim sim;
	s64 now;
	u32 half_period_ns;	/* of SCL */
};

static struct board *board_for(struct kunit *test, const char *chip)
{
	struct board *board = kunit_kzalloc(test, sizeof(*board), GFP_KERNEL);
	struct rig *rig = rig_for(test, chip);

	KUNIT_ASSERT_NOT_NULL(test, board);
	board->sim.lcd = rig->lcd;
	board->now = rig->now;
	return board;
}

/* The rig's checks look at its own copy of the module. */
static void expect_board_violation_if(struct kunit *test, struct board *board, bool wanted,
				      const char *words)
{
	struct rig *rig = test->priv;

	sim_lines_settle(&board->sim, board->now + MS(1));
	rig->lcd = board->sim.lcd;
	expect_violation_if(test, wanted, words);
}

static void set_lines(struct board *board, u32 mask, u32 levels, u32 then_wait_ns)
{
	sim_lines_settle(&board->sim, board->now);
	sim_lines_write(&board->sim, mask, levels, board->now);
	board->now += then_wait_ns;
}

static void a_posted_pulse_collapses_unless_read_back(struct kunit *test)
{
	unsigned int read_back;

	for (read_back = 0; read_back < 2; read_back++) {
		struct board *board = board_for(test, "st7066u");

		board->sim.lines.posted = true;
		set_lines(board, SIM_E, SIM_E, 0);
		if (read_back)
			KUNIT_EXPECT_EQ(test, sim_lines_read(&board->sim, board->now), SIM_E);
		board->now += US(2);
		set_lines(board, SIM_E, 0, 0);
		expect_board_violation_if(test, board, !read_back, "E pulse of 10 ns");
	}
}

static void a_slow_edge_eats_into_a_pulse(struct kunit *test)
{
	static const struct {
		u32 pulse_ns;
		const char *violation;
	} cases[] = {
		{ 1480 }, { 1479, "E pulse of 479 ns" }, { 999, "before it had risen" },
	};
	unsigned int i;

	for (i = 0; i < ARRAY_SIZE(cases); i++) {
		struct board *board = board_for(test, "st7066u");

		board->sim.lines.edge_ns = 1000;
		set_lines(board, SIM_RS, SIM_RS, 60);
		set_lines(board, SIM_E, SIM_E, cases[i].pulse_ns);
		set_lines(board, SIM_E, 0, 0);
		expect_board_violation_if(test, board, cases[i].violation, cases[i].violation);
	}
}

/* One clock, and the level of SDA during it */
static bool clock_bit(struct board *board, bool bit)
{
	bool seen;

	set_lines(board, SIM_SDA, bit ? SIM_SDA : 0, board->half_period_ns);
	set_lines(board, SIM_SCL, SIM_SCL, board->half_period_ns);
	seen = sim_lines_read(&board->sim, board->now) & SIM_SDA;
	set_lines(board, SIM_SCL, 0, 0);
	return seen;
}

/* Nine clocks, and SDA's nine levels. A host reads by sending 0xff. */
static u16 clock_byte(struct board *board, u8 byte)
{
	u16 seen = 0;
	int bit;

	for (bit = 7; bit >= 0; bit--)
		seen = seen << 1 | clock_bit(board, byte & BIT(bit));
	return seen << 1 | clock_bit(board, true);
}

static void start_condition(struct board *board)
{
	set_lines(board, SIM_SDA, SIM_SDA, US(5));
	set_lines(board, SIM_SCL, SIM_SCL, US(5));
	set_lines(board, SIM_SDA, 0, US(5));
	set_lines(board, SIM_SCL, 0, 0);
}

/* A message, and how many of its bytes were acknowledged */
static unsigned int bang(struct board *board, const char *bytes)
{
	unsigned int acks = 0;

	start_condition(board);
	for (; *bytes; bytes++)
		acks += !(clock_byte(board, *bytes) & 1);
	set_lines(board, SIM_SDA, 0, US(5));
	set_lines(board, SIM_SCL, SIM_SCL, US(5));
	set_lines(board, SIM_SDA, SIM_SDA, US(5));
	return acks;
}

/* A PCF2116 at 0x3a, a sensor at 0x48 and a companion at 0x62 */
static struct board *bit_banged_board(struct kunit *test, u32 half_period_ns)
{
	struct board *board = board_for(test, "pcf2116");

	board->half_period_ns = half_period_ns;
	board->sim.bit_banged = true;
	board->sim.address = 0x3a;
	board->sim.sensor_address = 0x48;
	board->sim.companion.address = 0x62;
	return board;
}

static void scl_is_timed_from_its_edges(struct kunit *test)
{
	unsigned int fast;

	for (fast = 0; fast < 2; fast++) {
		struct board *board = bit_banged_board(test, 5000 - fast);

		KUNIT_EXPECT_EQ(test, bang(board, "\x74\x80\x0c\x40ok"), 6);
		expect_board_violation_if(test, board, fast, "SCL");
		expect_row(test, 0, "ok ");
		KUNIT_EXPECT_EQ(test, board->sim.lcd.stats.longest_message, 5);
	}
}

static void a_weak_module_takes_what_it_does_not_acknowledge(struct kunit *test)
{
	struct board *board = bit_banged_board(test, 5000);

	board->sim.weak_ack = true;
	KUNIT_EXPECT_EQ(test, bang(board, "\x74\x80\x0c\x40ok"), 0);

	/* A byte that is refused is lost, and so is the rest of its message. */
	board->sim.weak_ack = false;
	board->sim.nak_after = 3;
	board->sim.nak_count = 1;
	KUNIT_EXPECT_EQ(test, bang(board, "\x74\x40xyz"), 3);
	expect_board_violation_if(test, board, false, NULL);
	expect_row(test, 0, "okx ");
	KUNIT_EXPECT_EQ(test, board->sim.lcd.stats.naks, 2);
}

static void other_devices_share_the_bus(struct kunit *test)
{
	struct board *board = bit_banged_board(test, 5000);

	KUNIT_EXPECT_EQ(test, bang(board, "\x90\x01"), 2);
	KUNIT_EXPECT_EQ(test, bang(board, "\xc4\x04\xa5\x5a"), 4);
	KUNIT_EXPECT_EQ(test, board->sim.lcd.stats.sensor_messages, 1);
	KUNIT_EXPECT_EQ(test, board->sim.lcd.stats.messages, 0);

	bang(board, "\xc4\x05");
	start_condition(board);
	clock_byte(board, 0xc5);
	KUNIT_EXPECT_EQ(test, clock_byte(board, 0xff) >> 1, 0x5a);
	KUNIT_EXPECT_EQ(test, bang(board, "\x92\x01"), 0);
}

static struct kunit_case board_cases[] = {
	KUNIT_CASE(a_posted_pulse_collapses_unless_read_back),
	KUNIT_CASE(a_slow_edge_eats_into_a_pulse),
	KUNIT_CASE(scl_is_timed_from_its_edges),
	KUNIT_CASE(a_weak_module_takes_what_it_does_not_acknowledge),
	KUNIT_CASE(other_devices_share_the_bus),
	{ }
};

static struct kunit_suite board_suite = {
	.name = "auxlcd-model-board",
	.init = rig_init,
	.test_cases = board_cases,
};

kunit_test_suite(board_suite);

MODULE_DESCRIPTION("Tests of what the LCD simulator puts between a host and a module");
MODULE_LICENSE("GPL");

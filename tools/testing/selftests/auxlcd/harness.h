/* SPDX-License-Identifier: GPL-2.0 */
/*
 * The kernel's test harness, with four fixtures:
 *
 *   one    a test binds the boards that it wants
 *   every  a test runs on each row of modules.dtsi, bound as "lcd"
 *   on_i2c likewise, on those that can tell whether the controller answers
 *   some   likewise, on the boards that its file adds as variants
 *
 * A test starts with nothing else bound, and fails if it violated a data sheet.
 */

#ifndef HARNESS_H
#define HARNESS_H

/* In the guest's seconds, most of which pass in no time */
#define TEST_TIMEOUT	7200

#include "kselftest_harness.h"
#include "rig.h"

#undef TEST_F
#define TEST_F(fixture, name)	TEST_F_TIMEOUT(fixture, name, TEST_TIMEOUT)

static struct lcd *lcd;

static void start_on(const char *name)
{
	unbind_all();
	lcd = name ? bind_board(name) : NULL;
}

static void finish(struct __test_metadata *_metadata)
{
	unbind_all();
	EXPECT_STREQ("", first_violation());
}

FIXTURE(one) { };
FIXTURE_SETUP(one) { start_on(NULL); }
FIXTURE_TEARDOWN(one) { finish(_metadata); }

FIXTURE(some) { };
FIXTURE_VARIANT(some) { const char *board; };
FIXTURE_SETUP(some) { start_on(variant->board); }
FIXTURE_TEARDOWN(some) { finish(_metadata); }

/* What a controller has beyond text and eight glyphs */
enum {
	CONTRAST = 1, ICONS = 2, MORE_GLYPHS = 4, TALL_FONT = 8, DOUBLE_HEIGHT = 16,
	FIXED_LINES = 32,
};

/* Marks a macro that is a definition, and not an expression that lacks its parentheses */
#define DEFINITION(...)	__VA_ARGS__

FIXTURE(every) { };
FIXTURE_VARIANT(every) { const char *board, *controller, *rom; int has; };
FIXTURE_SETUP(every) { start_on(variant->board); }
FIXTURE_TEARDOWN(every) { finish(_metadata); }

#define ON_I2C(board, controller, rom, has, ...) \
	DEFINITION(FIXTURE_VARIANT_ADD(every, board) { #board, #controller, rom, has })
#define ON_WIRES ON_I2C
#include "modules.dtsi"

FIXTURE(on_i2c) { };
FIXTURE_VARIANT(on_i2c) { const char *board; };
FIXTURE_SETUP(on_i2c) { start_on(variant->board); }
FIXTURE_TEARDOWN(on_i2c) { finish(_metadata); }

#define ON_I2C(board, ...) DEFINITION(FIXTURE_VARIANT_ADD(on_i2c, board) { #board })
#define ON_WIRES(...)
#include "modules.dtsi"

#define BUS_MODULES	"auxlcd_gpio auxlcd_i2c auxlcd_pcf8574 auxlcd_mcp23008 auxlcd_spi"

#define EXPECT_SCREEN(rows)	EXPECT_STREQ(rows, screen(lcd))

#endif /* HARNESS_H */

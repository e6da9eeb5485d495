// SPDX-License-Identifier: GPL-2.0
/*
 * Every size of screen.
 */

#include <fcntl.h>
#include <sys/ioctl.h>

#include "harness.h"

#define LETTERS	"abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ"

FIXTURE_VARIANT_ADD(some, size_8x1) { "size_8x1" };
FIXTURE_VARIANT_ADD(some, size_8x2) { "size_8x2" };
FIXTURE_VARIANT_ADD(some, size_16x1) { "size_16x1" };
FIXTURE_VARIANT_ADD(some, size_16x1_split) { "size_16x1_split" };
FIXTURE_VARIANT_ADD(some, size_16x4) { "size_16x4" };
FIXTURE_VARIANT_ADD(some, size_16x4_at_20) { "size_16x4_at_20" };
FIXTURE_VARIANT_ADD(some, size_20x2) { "size_20x2" };
FIXTURE_VARIANT_ADD(some, size_20x4) { "size_20x4" };
FIXTURE_VARIANT_ADD(some, size_24x2) { "size_24x2" };
FIXTURE_VARIANT_ADD(some, size_40x2) { "size_40x2" };
FIXTURE_VARIANT_ADD(some, size_40x4) { "size_40x4" };
FIXTURE_VARIANT_ADD(some, backpack_20x4) { "backpack_20x4" };
FIXTURE_VARIANT_ADD(some, rw1063_20x4) { "rw1063_20x4" };
FIXTURE_VARIANT_ADD(some, st7032i_8x2) { "st7032i_8x2" };
FIXTURE_VARIANT_ADD(some, pcf2116_24x1) { "pcf2116_24x1" };
FIXTURE_VARIANT_ADD(some, pcf2116_24x2) { "pcf2116_24x2" };
FIXTURE_VARIANT_ADD(some, pcf2116_12x4) { "pcf2116_12x4" };
FIXTURE_VARIANT_ADD(some, pcf2116_four_row) { "pcf2116_four_row" };
FIXTURE_VARIANT_ADD(some, st7036_8x1) { "st7036_8x1" };
FIXTURE_VARIANT_ADD(some, st7036_16x3) { "st7036_16x3" };
FIXTURE_VARIANT_ADD(some, st7036_20x2) { "st7036_20x2" };
FIXTURE_VARIANT_ADD(some, us2066_20x4) { "us2066_20x4" };
FIXTURE_VARIANT_ADD(some, us2066_16x3) { "us2066_16x3" };
FIXTURE_VARIANT_ADD(some, us2066_newhaven) { "us2066_newhaven" };
FIXTURE_VARIANT_ADD(some, ws0010_20x4) { "ws0010_20x4" };
FIXTURE_VARIANT_ADD(some, pcf2119_32x1) { "pcf2119_32x1" };
FIXTURE_VARIANT_ADD(some, pcf2119_16x1) { "pcf2119_16x1" };
FIXTURE_VARIANT_ADD(some, rows_swapped) { "rows_swapped" };
FIXTURE_VARIANT_ADD(some, rows_halved) { "rows_halved" };

TEST_F(some, fills_every_cell_and_is_repaired)
{
	const char *last_controller = lcd->columns * lcd->rows > 80 ? "b_" : "";
	const char *stream = "";
	char *expected = "";

	for (int y = 0; y < lcd->rows; y++) {
		stream = text("%s%s\n", stream, &LETTERS[y]);
		expected = strdup(text("%s/%.*s", expected, lcd->columns, &LETTERS[y]));
	}
	stream = text("%s\e[Lx%dy%d;\e[LC", stream, lcd->columns - 1, lcd->rows - 1);

	put_bytes("/dev/lcd", stream, strlen(stream));
	EXPECT_SCREEN(expected + 1);
	/* The periodic repair writes only the RAM of a WS0010, so only that is cleared. */
	inject(lcd, strcmp(get(lcd, "controller"), "ws0010") ? "upset 2" : "cmd 01");
	ASSERT_STRNE(expected + 1, screen(lcd));
	sleep_ms(11000);
	EXPECT_SCREEN(expected + 1);
	EXPECT_EQ(1, state(lcd, "cursors"));
	EXPECT_EQ(lcd->columns - 1, state(lcd, text("%scursor_x", last_controller)));
	EXPECT_EQ(lcd->rows - 1, state(lcd, text("%scursor_y", last_controller)));
	EXPECT_TRUE(exists(attr(lcd, text("row%d", lcd->rows - 1))));
	EXPECT_FALSE(exists(attr(lcd, text("row%d", lcd->rows))));
}

TEST_F(one, long_line_never_reaches_row_2)
{
	static const char * const cases[][2] = {
		{ "truncate", "abcdefghijklmnopqrst///" },
		{ "wrap", "abcdefghijklmnopqrst/uvwxy//" },
		{ "scroll", "abcdefghijklmnopqrst/uvwxy//" },
	};

	lcd = bind_board("size_20x4");
	for (__auto_type item = cases; item < END(cases); item++) {
		ASSERT_EQ(0, set(lcd, "overflow", (*item)[0]));
		put(lcd->dev, "\fabcdefghijklmnopqrstuvwxy");
		EXPECT_SCREEN((*item)[1]);
	}
}

TEST_F(one, full_row_and_newline_skip_no_row)
{
	lcd = bind_board("size_20x4");
	ASSERT_EQ(0, set(lcd, "overflow", "wrap"));
	put(lcd->dev, "abcdefghijklmnopqrst\nX");
	EXPECT_SCREEN("abcdefghijklmnopqrst/X//");
}

TEST_F(one, split_row_is_two_lines_of_ram)
{
	lcd = bind_board("size_16x1_split");
	put("/dev/lcd", "abcdefghijklmnop\e[LN\e[Ln");
	EXPECT_STREQ("61 62 63 64 65 66 67 68", text("%.23s", sim_file(lcd, "ddram")));
	EXPECT_STREQ("69 6a 6b 6c 6d 6e 6f 70", text("%.23s", sim_file(lcd, "ddram") + 3 * 0x40));
	EXPECT_SCREEN("abcdefghijklmnop");
}

TEST_F(one, two_controllers_have_both_the_glyph_and_one_the_cursor)
{
	lcd = bind_board("size_40x4");
	put("/dev/lcd", "A\nB\nC\nD\e[LG2040e1f0e04000000;\2\e[LC");
	EXPECT_SCREEN("A/B/C/D" G2);
	EXPECT_STREQ("040e1f0e04000000", slot_shape(lcd, 2));
	EXPECT_STREQ("040e1f0e04000000", slot_shape(lcd, 8 + 2));
	EXPECT_EQ(0, state(lcd, "cursor"));
	EXPECT_EQ(1, state(lcd, "b_cursor"));
	put("/dev/lcd", "\e[H\e[LR");
	EXPECT_SCREEN(" A/ B/ C/ D" G2);
	EXPECT_EQ(1, state(lcd, "cursor"));
	EXPECT_EQ(0, state(lcd, "b_cursor"));
}

TEST_F(one, size_changes_under_open_files)
{
	int device, core, row1;
	struct winsize size;

	lcd = bind_board("backpack_20x4");
	ASSERT_EQ(0, set(lcd, "size", "16x2"));
	EXPECT_FALSE(exists(attr(lcd, "row2")));
	device = open_or_fail(lcd->dev, O_RDWR);
	core = open_or_fail("/dev/lcd", O_WRONLY);
	row1 = open_or_fail(attr(lcd, "row1"), O_WRONLY);
	ASSERT_LT(0, dprintf(device, "%s\nkept", LETTERS));

	ASSERT_EQ(0, set(lcd, "size", " 20 X 4\r"));
	EXPECT_STREQ("20x4", get(lcd, "size"));
	EXPECT_STREQ("20", get(lcd, "columns"));
	EXPECT_SCREEN("abcdefghijklmnop/kept//");
	ASSERT_EQ(0, ioctl(device, TIOCGWINSZ, &size));
	EXPECT_EQ(20, size.ws_col);
	EXPECT_EQ(4, size.ws_row);
	ASSERT_LT(0, dprintf(core, "\e[Lx0y2;%s\nlast", LETTERS));
	ASSERT_EQ(0, set(lcd, "row0", "top"));
	EXPECT_SCREEN("top/kept/abcdefghijklmnopqrst/last");
	EXPECT_STREQ("last", get(lcd, "row3"));

	/* What no longer fits is gone, and the cursor has come along. */
	ASSERT_EQ(0, set(lcd, "size", "8x1"));
	EXPECT_EQ(ENODEV, write(row1, "x", 1) < 0 ? errno : 0);
	ASSERT_LT(0, dprintf(device, "!"));
	ASSERT_EQ(0, set(lcd, "size", "20×4"));
	EXPECT_SCREEN("top !///");
	close(device);
	close(core);
	close(row1);
}

TEST_F(one, size_keeps_to_the_chips_limits)
{
	static const char * const cases[][3] = {
		{ "st7032i", "20x2", "1 to 16 columns" }, { "st7032i", "16x4", "1 to 2 rows" },
		{ "gpio4", "40x4", "1 to 20 columns" }, { "gpio4", "4x20", "1 to 4 rows" },
		{ "gpio4", "0x0", "rows" }, { "gpio4", "20", "20x4" },
		{ "gpio4", "20x4x1", "20x4" },
		{ "gpio4", "4294967312x2", "20x4" }, { "gpio4", "16x2 split", "16x1" },
		{ "size_40x4", "40x2", "two enable lines" },
		{ "pcf2119", "32x2", "1 to 16 columns" },
	};

	for (__auto_type item = cases; item < END(cases); item++) {
		char *before;

		start_on((*item)[0]);
		before = strdup(get(lcd, "size"));
		EXPECT_EQ(-EINVAL, set(lcd, "size", (*item)[1]));
		EXPECT_EQ(1, count_of(get(lcd, "last_error"), (*item)[2]))
			TH_LOG("%s: %s", (*item)[1], get(lcd, "last_error"));
		EXPECT_STREQ(before, get(lcd, "size"));
	}
}

TEST_F(one, size_can_split_a_row_and_leaves_known_wiring_alone)
{
	lcd = bind_board("size_16x1_split");
	EXPECT_STREQ("16x1 split", get(lcd, "size"));
	ASSERT_EQ(0, show(lcd, LETTERS));
	ASSERT_EQ(0, set(lcd, "size", "16x1"));
	EXPECT_SCREEN("abcdefgh");
	ASSERT_EQ(0, set(lcd, "size", "16x1 Split"));
	EXPECT_SCREEN("abcdefghijklmnop");

	lcd = bind_board("rows_swapped");
	ASSERT_EQ(0, set(lcd, "size", "12x4"));
	ASSERT_EQ(0, show(lcd, "a\nb\nc\nd"));
	EXPECT_SCREEN("a/b/c/d");
}

TEST_HARNESS_MAIN

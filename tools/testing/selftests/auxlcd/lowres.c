// SPDX-License-Identifier: GPL-2.0
/*
 * What takes a kernel command line of its own: highres=off and auxlcd.charlcd=0.
 */

#include <fcntl.h>
#include <time.h>

#include "harness.h"

#define ROW	"abcdefghijklmnopqrst"

FIXTURE_VARIANT_ADD(some, size_20x4) { "size_20x4" };
FIXTURE_VARIANT_ADD(some, rw1063_20x4) { "rw1063_20x4" };

/* The guest's time is counted, so this is no race with the host: 80 ticks would be 320 ms. */
TEST_F(some, frame_does_not_take_a_tick_for_each_byte)
{
	struct timespec tick;
	long long start;

	ASSERT_EQ(0, clock_getres(CLOCK_MONOTONIC, &tick));
	ASSERT_LE(1000000, tick.tv_nsec);
	ASSERT_EQ(0, show(lcd, "\f"));

	start = now_ns();
	put(lcd->dev, ROW "\n" ROW "\n" ROW "\n" ROW);
	EXPECT_SCREEN(ROW "/" ROW "/" ROW "/" ROW);
	EXPECT_GT(30000000, count(lcd, "last_change_ns") - start);
}

TEST_F(one, dev_lcd_is_another_name_for_lcd0)
{
	int other;

	ASSERT_STREQ("N", read_file("/sys/module/auxlcd/parameters/charlcd"));
	lcd = bind_board("gpio4");
	other = open_or_fail("/dev/lcd", O_WRONLY | O_APPEND);
	put("/dev/lcd", "a\e[31mb\r\nc");
	EXPECT_SCREEN("ab/c");
	EXPECT_STREQ("ab/c", rows_of(read_file("/dev/lcd")));
	close(other);
	unbind(lcd);
	EXPECT_FALSE(exists("/dev/lcd"));
}

TEST_HARNESS_MAIN

// SPDX-License-Identifier: GPL-2.0
/*
 * Suspend and resume. The simulator keeps its state from the time in between.
 */

#include "harness.h"

static void suspend_and_resume(struct __test_metadata *_metadata)
{
	char *before;

	if (exists(attr(lcd, "contrast")))
		ASSERT_EQ(0, set(lcd, "contrast", "45"));
	ASSERT_EQ(0, show(lcd, "Łódź \1\n21°C\e[LG1040e1f0e04000a11;\e[LC\e[L+"));
	before = everything(lcd);

	ASSERT_EQ(0, sleep_devices());
	EXPECT_EQ(0, value_of(sim_file(lcd, "asleep"), "display"));
	EXPECT_EQ(0, value_of(sim_file(lcd, "asleep"), "light"));
	EXPECT_EQ(0, value_of(sim_file(lcd, "asleep"), "light_duty"));
	EXPECT_EQ(0, value_of(sim_file(lcd, "asleep"), "booster"));
	EXPECT_EQ(0, value_of(sim_file(lcd, "asleep"), "follower"));
	sleep_ms(1000);
	EXPECT_STREQ(before, everything(lcd));
}

TEST_F(every, goes_dark_and_comes_back)
{
	suspend_and_resume(_metadata);
}

FIXTURE_VARIANT_ADD(some, st7032i_3v3) { "st7032i_3v3" };
FIXTURE_VARIANT_ADD(some, pcf2119_reset) { "pcf2119_reset" };
FIXTURE_VARIANT_ADD(some, us2066_reset) { "us2066_reset" };
FIXTURE_VARIANT_ADD(some, dimmed) { "dimmed" };

TEST_F(some, goes_off_and_comes_back)
{
	suspend_and_resume(_metadata);
	EXPECT_EQ(0, value_of(sim_file(lcd, "asleep"), "power"));
	EXPECT_EQ(0, value_of(sim_file(lcd, "asleep"), "lines_high"));
	EXPECT_EQ(0, value_of(sim_file(lcd, "asleep"), "v0_duty"));
}

TEST_F(one, pwm_stops_even_if_the_supply_stays)
{
	lcd = bind_board("pwm_only");
	suspend_and_resume(_metadata);
	EXPECT_EQ(0, value_of(sim_file(lcd, "asleep"), "v0_duty"));
}

TEST_F(one, absent_display_does_not_keep_the_system_awake)
{
	lcd = bind_board("rw1063");
	ASSERT_EQ(0, show(lcd, "back"));
	inject(lcd, "unplug");
	EXPECT_EQ(0, sleep_devices());
	inject(lcd, "plug");
	sleep_ms(3000);
	EXPECT_SCREEN("back/");
}

TEST_HARNESS_MAIN

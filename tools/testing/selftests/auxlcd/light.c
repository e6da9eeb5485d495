// SPDX-License-Identifier: GPL-2.0
/*
 * The light and all that may switch it, and the other switches that the kernel's
 * charlcd core remembers.
 */

#include <fcntl.h>

#include "harness.h"

#define DEV	"/dev/lcd"
#define LED	"/sys/class/leds/lcd0::backlight/"
#define DIMMER	"/sys/class/backlight/dimmer/brightness"

#define EXPECT_LIGHT(on)	EXPECT_EQ(on, state(lcd, "light"))

/* It is lit by default-brightness, as with every overlay for the Pi. */
FIXTURE_VARIANT_ADD(some, st7032i_3v3) { "st7032i_3v3" };

TEST_F(some, goes_off_at_the_first_command)
{
	EXPECT_LIGHT(1);
	put(DEV, "\e[L-");
	EXPECT_LIGHT(0);
	sleep_ms(6000);
	EXPECT_LIGHT(0);
}

TEST_F(some, command_acts_whoever_switched_last)
{
	static const char * const switches[][3] = {
		{ "light", "+", "-" }, { "cursor", "C", "c" }, { "blink", "B", "b" },
		{ "display", "D", "d" }, { "tall", "F", "f" },
	};

	for (__auto_type item = switches; item < END(switches); item++) {
		for (int on = 0; on < 2; on++) {
			const char *command = strdup(text("\e[L%s", (*item)[2 - on]));

			put_bytes(DEV, command, strlen(command));
			ASSERT_EQ(0, show(lcd, text("\e[L%s", (*item)[1 + on])));
			ASSERT_EQ(!on, state(lcd, (*item)[0]));
			put_bytes(DEV, command, strlen(command));
			EXPECT_EQ(on, state(lcd, (*item)[0]))
				TH_LOG("%s", (*item)[0]);
		}
	}
	ASSERT_EQ(0, set(lcd, "backlight", "0"));
	put(DEV, "\e[L+");
	EXPECT_LIGHT(1);
}

TEST_F(one, stays_off_when_switched_off_in_the_first_seconds)
{
	static const char * const boards[] = { "st7032i_3v3", "gpio4" };

	for (__auto_type name = boards; name < END(boards); name++) {
		start_on(*name);
		put(DEV, "\e[L+");
		ASSERT_EQ(0, set(lcd, "backlight", "0"));
		for (int i = 0; i < 14; i++) {
			EXPECT_LIGHT(0);
			sleep_ms(500);
		}
	}
}

TEST_F(some, command_in_a_flash_is_kept)
{
	put(DEV, "\e[L-\e[L*\e[L+");
	sleep_ms(6000);
	EXPECT_LIGHT(1);

	put(DEV, "\e[L*\e[L-");
	sleep_ms(3000);
	EXPECT_LIGHT(1);
	sleep_ms(1500);
	EXPECT_LIGHT(0);

	put(DEV, "\e[L*");
	ASSERT_EQ(0, set(lcd, "backlight", "0"));
	EXPECT_LIGHT(0);
	put(DEV, "\e[L+");
	EXPECT_LIGHT(1);
}

/* Each way to ask for light: the two devices, a flash, sysfs and the LED */
static void ask_for_light(int how)
{
	const char * const ways[][2] = {
		{ DEV, "\e[L+" }, { lcd->dev, "\e[L+" }, { lcd->dev, "\e[L*" }, { DEV, "\e[L*" },
		{ attr(lcd, "backlight"), "1" }, { LED "brightness", "1" },
	};

	put_bytes(ways[how][0], ways[how][1], strlen(ways[how][1]));
}

TEST_F(some, any_request_for_light_wakes_a_blanked_display)
{
	ASSERT_EQ(0, show(lcd, "text"));
	ASSERT_EQ(0, set(lcd, "blank_seconds", "30"));
	for (int how = 0; how < 6; how++) {
		sleep_ms(31000);
		ASSERT_EQ(0, state(lcd, "display"));
		EXPECT_STREQ("display two-lines blanked", get(lcd, "modes"));
		ask_for_light(how);
		EXPECT_LIGHT(1);
		EXPECT_SCREEN("text/");
	}
}

TEST_F(some, backlight_seconds_put_out_the_light_alone)
{
	ASSERT_EQ(0, show(lcd, "text"));
	ASSERT_EQ(0, set(lcd, "backlight_seconds", "30"));
	for (int how = 0; how < 6; how++) {
		sleep_ms(25000);
		ASSERT_EQ(0, show(lcd, "\ftext"));
		EXPECT_LIGHT(1);
		sleep_ms(6000);
		EXPECT_LIGHT(0);
		EXPECT_SCREEN("text/");
		EXPECT_STREQ("1", get(lcd, "backlight"));
		ask_for_light(how);
	}

	sleep_ms(31000);
	ASSERT_EQ(0, show(lcd, "\fnews"));
	EXPECT_LIGHT(1);

	/* "Off" holds even if it was said in the dark. */
	sleep_ms(31000);
	put(DEV, "\e[L-\fmore");
	EXPECT_LIGHT(0);
}

TEST_F(some, is_an_led_that_triggers_can_blink)
{
	int lit = 0;

	EXPECT_STREQ("1", read_file(LED "max_brightness"));
	put(LED "brightness", "0");
	EXPECT_LIGHT(0);
	EXPECT_STREQ("0", get(lcd, "backlight"));
	put(DEV, "\e[L+");
	EXPECT_STREQ("1", read_file(LED "brightness"));

	put(LED "trigger", "timer");
	for (int i = 0; i < 20; i++) {
		lit += state(lcd, "light");
		sleep_ms(200);
	}
	EXPECT_LT(5, lit);
	EXPECT_GT(15, lit);
	unbind(lcd);
	EXPECT_FALSE(exists(LED));
}

TEST_F(one, dimmer_is_set_again_after_another_program_has_set_it)
{
	lcd = bind_board("dimmed");
	EXPECT_FALSE(exists(LED));
	put(DIMMER, "90");
	ASSERT_EQ(900, state(lcd, "light_duty"));
	ASSERT_EQ(0, show(lcd, "text leaves it alone"));
	EXPECT_EQ(900, state(lcd, "light_duty"));
	ASSERT_EQ(0, set(lcd, "backlight", "40"));
	EXPECT_EQ(400, state(lcd, "light_duty"));

	put(DIMMER, "90");
	put(lcd->dev, "\e[L+");
	EXPECT_EQ(400, state(lcd, "light_duty"));
}

TEST_F(one, dimmers_error_belongs_to_the_lights_write_alone)
{
	int log = log_open();

	lcd = bind_board("frail_dimmer");
	inject(lcd, "pwm-fails 1");
	EXPECT_EQ(-EIO, set(lcd, "backlight", "70"));
	EXPECT_EQ(0, show(lcd, "text"));
	EXPECT_EQ(0, set(lcd, "row1", "row"));
	EXPECT_SCREEN("text/row");
	EXPECT_STREQ("ok", get(lcd, "state"));
	EXPECT_EQ(1, count_of(log_read(log), "backlight: cannot be set"));

	inject(lcd, "pwm-fails 0");
	EXPECT_EQ(400, state(lcd, "light_duty"));
	sleep_ms(11000);
	EXPECT_EQ(700, state(lcd, "light_duty"));
}

TEST_F(every, farewell_keeps_all_or_turns_all_off)
{
	for (int on = 0; on < 2; on++) {
		ASSERT_EQ(0, set(lcd, "farewell", "keep"));
		ASSERT_EQ(0, set(lcd, "backlight", on ? "on" : "off"));
		put(DEV, "good\nnight");
		unbind(lcd);
		EXPECT_SCREEN("good/night");
		EXPECT_LIGHT(on);
		ASSERT_TRUE(try_bind(lcd));
	}

	ASSERT_EQ(0, set(lcd, "farewell", "off"));
	ASSERT_EQ(0, set(lcd, "backlight", "on"));
	unbind(lcd);
	EXPECT_EQ(0, state(lcd, "display"));
	EXPECT_EQ(0, state(lcd, "follower"));
	EXPECT_LIGHT(0);
}

TEST_F(one, farewell_comes_from_the_tree_and_keeps_the_contrast_voltage)
{
	EXPECT_STREQ("keep", get(bind_board("numbered"), "farewell"));
	lcd = bind_board("pwm_only");
	ASSERT_EQ(0, set(lcd, "farewell", "keep"));
	unbind(lcd);
	EXPECT_EQ(200, state(lcd, "v0_duty"));
}

TEST_HARNESS_MAIN

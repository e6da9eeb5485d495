// SPDX-License-Identifier: GPL-2.0
/*
 * Binding: what the device tree says, and what it gets wrong.
 */

#include <glob.h>

#include "harness.h"

TEST_F(every, starts_from_a_cold_controller)
{
	unbind(lcd);
	inject(lcd, "powercycle");
	ASSERT_TRUE(try_bind(lcd));
	put("/dev/lcd", "cold\nstart");
	EXPECT_SCREEN("cold/start");
}

TEST_F(every, starts_from_a_warm_controller_in_any_state)
{
	for (int i = 0; i < 12; i++) {
		unbind(lcd);
		inject(lcd, text("upset %d", 100 + i));
		ASSERT_STRNE("LCD driver unloa/", screen(lcd));
		ASSERT_TRUE(try_bind(lcd));
		ASSERT_EQ(0, show(lcd, "warm\nstart"));
		ASSERT_STREQ("warm/start", screen(lcd));
		ASSERT_EQ(0, state(lcd, "cursors"));
	}
}

#define LOAD_ALL_ALIASED \
	"grep auxlcd /lib/modules/*/modules.alias | while read -r _ pattern module; do " \
	"case $alias in $pattern) modprobe $module; esac; done"

TEST_F(every, names_a_module_that_loads_by_itself)
{
	const char *alias = strdup(read_file(text("%s/modalias", lcd->device)));

	unbind(lcd);
	ASSERT_EQ(0, system("rmmod " BUS_MODULES));
	EXPECT_FALSE(try_bind(lcd));
	/* A compatible may be on several buses. udev loads the modules of all; BusyBox, one. */
	EXPECT_EQ(0, system(text("alias='%s'; " LOAD_ALL_ALIASED, alias)));
	EXPECT_TRUE(try_bind(lcd));
	ASSERT_EQ(0, system("modprobe -a " BUS_MODULES));
}

TEST_F(one, bad_device_tree_gets_one_line_that_names_the_property)
{
	static const char * const cases[][2] = {
		{ "no_width", "display-width-chars" },
		{ "no_height", "display-height-chars" },
		{ "zero_width", "display-width-chars" },
		{ "huge_width", "display-width-chars" },
		{ "two_widths", "display-width-chars" },
		{ "five_rows", "display-height-chars" },
		{ "one_enable_40x4", "display-width-chars" },
		{ "two_enables", "enable-gpios" },
		{ "no_enable", "enable-gpios" },
		{ "no_rs", "rs-gpios" },
		{ "five_data", "data-gpios" },
		{ "narrow_buffer", "internal-buffer-width" },
		{ "wide_buffer", "internal-buffer-width" },
		{ "split_16x2", "split-row" },
		{ "unknown_rom", "character-rom" },
		{ "number_label", "label" },
		{ "hasty", "instruction-time-us" },
		{ "endless_clear", "clear-time-us" },
		{ "too_bright", "default-brightness" },
		{ "two_lights", "backlight" },
		{ "no_contrast", "default-contrast" },
		{ "hasty_pwm", "pwms" },
		{ "foreign", "sitronix,glyph-count" },
		{ "wide_pcf2116", "display-width-chars" },
		{ "pcf2116_20x4", "display-width-chars" },
		{ "third_generator", "nxp,voltage-generator" },
		{ "tall_st7032i", "display-height-chars" },
		{ "wide_st7032i", "display-width-chars" },
		{ "too_dark", "default-contrast" },
		{ "seven_glyphs", "sitronix,glyph-count" },
		{ "ninth_ratio", "sitronix,follower-ratio" },
		{ "st7032i_pwm", "pwms" },
		{ "pin_twice", "expander-pins" },
		{ "backpack_40x4", "display-width-chars" },
		{ "hurried_backpack", "clock-frequency" },
		{ "hurried_pcf2116", "clock-frequency" },
		{ "banged_fast", "i2c-gpio,delay-us" },
		{ "rows_overlap", "row-addresses" },
		{ "rows_beyond", "row-addresses" },
		{ "rows_huge", "row-addresses" },
		{ "rows_three", "row-addresses" },
		{ "rows_and_buffer", "internal-buffer-width" },
		{ "rude", "farewell" },
		{ "foreign_flag", "nxp,mirror-rows" },
		{ "st7032i_bias", "sitronix,bias-ratio" },
		{ "st7036_20x3", "display-width-chars" },
		{ "st7036_bias", "sitronix,bias-ratio" },
		{ "pcf2119_20x2", "display-width-chars" },
		{ "pcf2119_times_5", "nxp,voltage-multiplier" },
		{ "pcf2119_on_5v", "vdd-supply" },
		{ "us2066_vcomh", "wisechip,vcomh-level" },
		{ "aip31068_ratio", "sitronix,follower-ratio" },
		{ "ws0010_ft01", "character-rom" },
		{ "short_pulse", "enable-pulse-ns" },
		{ "spi_no_rs", "rs-gpios" },
		{ "us2066_rs", "rs-gpios" },
	};
	int log = log_open();

	for (__auto_type item = cases; item < END(cases); item++) {
		const char *lines;

		EXPECT_FALSE(try_bind(board((*item)[0])));
		lines = log_read(log);
		/* The driver core adds a line of its own, and an unknown supply gets one. */
		EXPECT_EQ(1, count_of(lines, "\n") - count_of(lines, "failed with error") -
			     count_of(lines, "the supply is taken"))
			TH_LOG("%s: %s", (*item)[0], lines);
		EXPECT_EQ(1, count_of(lines, text(": %s: ", (*item)[1])))
			TH_LOG("%s: %s", (*item)[0], lines);
	}
	EXPECT_FALSE(exists("/dev/lcd"));
}

static void expect_v0_near_4800_mv(struct __test_metadata *_metadata)
{
	EXPECT_EQ(1, state(lcd, "follower"));
	EXPECT_LE(4750, state(lcd, "v0_mv"));
	EXPECT_GE(4850, state(lcd, "v0_mv"));
}

TEST_F(one, st7032i_takes_an_unknown_supply_for_3v3)
{
	int log = log_open();

	lcd = bind_board("st7032i");
	EXPECT_EQ(1, count_of(log_read(log), "the supply is taken to be 3300 mV"));
	EXPECT_EQ(1, state(lcd, "booster"));
	EXPECT_STREQ("37", get(lcd, "contrast"));
	expect_v0_near_4800_mv(_metadata);
}

TEST_F(one, supply_and_reset_are_driven)
{
	lcd = board("st7032i_3v3");
	EXPECT_EQ(0, state(lcd, "power"));
	ASSERT_TRUE(try_bind(lcd));
	put("/dev/lcd", "powered");
	EXPECT_SCREEN("powered/");
	expect_v0_near_4800_mv(_metadata);
	unbind(lcd);
	EXPECT_EQ(0, state(lcd, "power"));
}

TEST_F(one, alias_fixes_the_number)
{
	EXPECT_STREQ("/dev/lcd40", bind_board("numbered")->dev);
	EXPECT_FALSE(exists("/dev/lcd"));
	/* The alias lcd0 names something that is no character display. */
	EXPECT_STREQ("/dev/lcd0", bind_board("gpio4")->dev);
}

TEST_F(one, label_message_and_brightness_come_from_the_tree)
{
	lcd = bind_board("dimmed");
	EXPECT_STREQ("front panel", get(lcd, "label"));
	EXPECT_SCREEN("Grüβe/from here");
	EXPECT_EQ(400, state(lcd, "light_duty"));
	sleep_ms(6000);
	EXPECT_EQ(400, state(lcd, "light_duty"));
	put("/dev/lcd", "x");
	EXPECT_SCREEN("x/");
}

TEST_F(one, ratio_contrast_no_message_and_no_light_come_from_the_tree)
{
	lcd = bind_board("st7032i_tuned");
	EXPECT_EQ(2, state(lcd, "ratio"));
	EXPECT_EQ(60, state(lcd, "contrast"));
	EXPECT_SCREEN("/");
	for (int i = 0; i < 12; i++) {
		sleep_ms(500);
		EXPECT_EQ(0, state(lcd, "light"));
	}
}

/* The kernel's core would still be in its first flash. */
TEST_F(one, light_turned_on_right_after_probe_is_not_lost)
{
	lcd = bind_board("st7032i_tuned");
	put("/dev/lcd", "\e[L+");
	EXPECT_EQ(1, state(lcd, "light"));
	sleep_ms(6000);
	EXPECT_EQ(1, state(lcd, "light"));
}

TEST_F(one, backpack_light_may_be_active_low)
{
	lcd = bind_board("backpack_rewired");
	ASSERT_EQ(0, set(lcd, "backlight", "1"));
	EXPECT_EQ(1, state(lcd, "light"));
	ASSERT_EQ(0, set(lcd, "backlight", "0"));
	EXPECT_EQ(0, state(lcd, "light"));
}

TEST_F(one, new_device_is_a_16x2)
{
	const char *bus;
	glob_t found;

	ASSERT_EQ(0, glob("/sys/devices/platform/bare-sim/i2c-*", 0, NULL, &found));
	bus = found.gl_pathv[0];
	lcd = board("bare");
	ASSERT_EQ(0, write_string(text("%s/new_device", bus), "rw1063 0x3c"));
	sprintf(lcd->device, "%s/%s-003c", bus, strrchr(bus, '-') + 1);
	EXPECT_TRUE(try_bind(lcd));
	put("/dev/lcd", "0123456789abcdefg\nnew");
	EXPECT_SCREEN("0123456789abcdef/new");
	EXPECT_EQ(0, write_string(text("%s/delete_device", bus), "0x3c"));

	/* Nothing answers there, which does not stop a probe. */
	ASSERT_EQ(0, write_string(text("%s/new_device", bus), "st7066u-pcf8574 0x27"));
	sprintf(lcd->device, "%s/%s-0027", bus, strrchr(bus, '-') + 1);
	EXPECT_TRUE(try_bind(lcd));
	EXPECT_STREQ("st7066u", get(lcd, "controller"));
	EXPECT_EQ(0, write_string(text("%s/delete_device", bus), "0x27"));
}

TEST_HARNESS_MAIN

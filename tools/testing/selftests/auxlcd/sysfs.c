// SPDX-License-Identifier: GPL-2.0
/*
 * /sys/class/auxlcd/lcdN
 */

#include <sys/stat.h>

#include "harness.h"

#define SHAPE	"000a1f1f0e040001"
#define SEGMENTS	"10001000100010180010001f1e000001"

static const char *icons_on_screen(void)
{
	return text("%.32s", strstr(sim_file(lcd, "state"), "icons ") + strlen("icons "));
}

TEST_F(every, has_only_the_files_that_its_hardware_can_serve)
{
	EXPECT_EQ(16, lcd->columns);
	EXPECT_EQ(2, lcd->rows);
	EXPECT_STREQ(variant->controller, get(lcd, "controller"));
	EXPECT_STREQ(basename(lcd->device), get(lcd, "label"));
	EXPECT_STREQ(variant->rom, get(lcd, "rom"));
	EXPECT_STREQ("ok", get(lcd, "state"));
	EXPECT_STREQ("truncate", get(lcd, "overflow"));
	EXPECT_STREQ("10", get(lcd, "refresh_seconds"));
	EXPECT_STREQ("0", get(lcd, "blank_seconds"));
	EXPECT_STREQ("0", get(lcd, "backlight_seconds"));
	EXPECT_STREQ("status", get(lcd, "farewell"));
	EXPECT_STREQ("400", get(lcd, "marquee_ms"));
	EXPECT_STREQ("display two-lines", get(lcd, "modes"));
	EXPECT_STREQ("1", get(lcd, "max_backlight"));
	EXPECT_EQ(!!(variant->has & CONTRAST), exists(attr(lcd, "contrast")));
	EXPECT_EQ(!!(variant->has & CONTRAST), exists(attr(lcd, "max_contrast")));
	EXPECT_EQ(!!(variant->has & ICONS), exists(attr(lcd, "icons")));
	EXPECT_TRUE(exists(attr(lcd, "glyph7")));
	EXPECT_EQ(!!(variant->has & MORE_GLYPHS), exists(attr(lcd, "glyph8")));
}

TEST_F(every, write_returns_once_the_screen_shows_it)
{
	ASSERT_EQ(0, set(lcd, "glyph3", SHAPE));
	EXPECT_STREQ(SHAPE, slot_shape(lcd, 3));
	ASSERT_EQ(0, set(lcd, "row1", "x" G3));
	EXPECT_SCREEN("/x" G3);
	ASSERT_EQ(0, set(lcd, "backlight", "0"));
	EXPECT_EQ(0, state(lcd, "light"));
	ASSERT_EQ(0, set(lcd, "backlight", "1"));
	EXPECT_EQ(1, state(lcd, "light"));

	/* The end of the flash at probe must not put it out. */
	sleep_ms(5000);
	EXPECT_EQ(1, state(lcd, "light"));
}

TEST_F(every, goes_dark_when_unchanged_and_wakes_on_a_change)
{
	ASSERT_EQ(0, show(lcd, "still\e[L+"));
	ASSERT_EQ(0, set(lcd, "blank_seconds", "30"));
	sleep_ms(25000);
	ASSERT_EQ(0, show(lcd, "\fstill"));
	EXPECT_SCREEN("still/");
	sleep_ms(7000);
	EXPECT_EQ(0, state(lcd, "display"));
	EXPECT_EQ(0, state(lcd, "light"));

	/* A repair does not wake it. */
	sleep_ms(12000);
	EXPECT_EQ(0, state(lcd, "display"));
	put("/dev/lcd", "\fawake");
	EXPECT_SCREEN("awake/");
	EXPECT_EQ(1, state(lcd, "light"));
}

TEST_F(one, bad_value_changes_nothing)
{
	static const char * const numbers[] = {
		"contrast", "backlight", "refresh_seconds", "blank_seconds", "backlight_seconds",
		"marquee_ms", "supply_mv",
	};
	static const char * const bad_numbers[] = {
		"", "-1", "1x", "one", "1 1", "4294967296", "0.5", "1,000", "101%", "%", "5%%",
	};
	static const char * const others[][2] = {
		{ "contrast", "64" }, { "backlight", "2" }, { "rom", "a01" }, { "rom", "" },
		{ "encoding", "utf-16" }, { "overflow", "wrapped" }, { "icons", "10" },
		{ "icons", SEGMENTS "00" }, { "icons", "" }, { "glyph0", "000a1f1f0e04000" },
		{ "glyph0", SHAPE "00" }, { "glyph0", "000a1f1f0e04000g" }, { "glyph0", "," },
		{ "glyph0", "0 a 1f 1f e 4 0 1" }, { "glyph0", "0x" },
		{ "glyph0", "10,10,31,31,14,14,10,10" }, { "glyph0", "10 10 31 31 14 14 10 10" },
		{ "glyph0", "{" }, { "glyph0", "{};" }, { "glyph0", "B01010 B01010" },
		{ "glyph0", "B100000 B00000 B00000 B00000 B00000 B00000 B00000 B00000" },
		{ "farewell", "kept" }, { "marquee_ms", "0" }, { "supply_mv", "5" },
		{ "blank_seconds", "50%" },
	};

	lcd = bind_board("st7032i");
	ASSERT_EQ(0, set(lcd, "glyph0", "0102030405060708"));
	inject(lcd, "reset");
	for (__auto_type file = numbers; file < END(numbers); file++) {
		for (__auto_type value = bad_numbers; value < END(bad_numbers); value++) {
			const char *before = get(lcd, *file);

			EXPECT_EQ(-EINVAL, set(lcd, *file, *value))
				TH_LOG("'%s' in %s", *value, *file);
			EXPECT_STREQ(before, get(lcd, *file));
			EXPECT_EQ(0, strncmp(*file, get(lcd, "last_error"), strlen(*file)));
		}
	}
	for (__auto_type item = others; item < END(others); item++) {
		const char *before = get(lcd, (*item)[0]);

		EXPECT_EQ(-EINVAL, set(lcd, (*item)[0], (*item)[1]))
			TH_LOG("'%s' in %s", (*item)[1], (*item)[0]);
		EXPECT_STREQ(before, get(lcd, (*item)[0]));
		EXPECT_EQ(0, strncmp((*item)[0], get(lcd, "last_error"), strlen((*item)[0])));
	}
	EXPECT_EQ(0, count(lcd, "instructions"));
}

TEST_F(one, value_is_taken_as_people_type_it)
{
	static const char * const cases[][3] = {
		{ "backlight", "70", "70" }, { "backlight", "Off", "0" },
		{ "backlight", "on", "70" },
		{ "backlight", "50%", "50" }, { "backlight", " 7 %\r", "7" },
		{ "contrast", "50%", "128" }, { "contrast", "100%", "255" },
		{ "contrast", "0%", "0" },
		{ "rom", "A02", "a02" }, { "rom", "\ufeffA00\r", "a00" },
		{ "encoding", "UTF-8", "utf-8" }, { "encoding", "Latin-1", "latin1" },
		{ "encoding", "utf8", "utf-8" }, { "overflow", " WRAP ", "wrap" },
		{ "farewell", "Keep", "keep" }, { "blank_seconds", "\t+030\r", "30" },
	};

	lcd = bind_board("dimmed");
	for (__auto_type item = cases; item < END(cases); item++) {
		EXPECT_EQ(0, set(lcd, (*item)[0], (*item)[1]))
			TH_LOG("'%s' in %s", (*item)[1], (*item)[0]);
		EXPECT_STREQ((*item)[2], get(lcd, (*item)[0]));
	}

	/* Any share of a light that can only be switched is on. */
	lcd = bind_board("gpio4");
	EXPECT_EQ(0, set(lcd, "backlight", "10%"));
	EXPECT_STREQ("1", get(lcd, "backlight"));
}

TEST_F(one, decimal_glyph_is_refused_with_its_cause)
{
	lcd = bind_board("gpio4");
	EXPECT_EQ(-EINVAL, set(lcd, "glyph0", "10,10,31,31,14,14,10,10"));
	EXPECT_EQ(1, count_of(get(lcd, "last_error"), "glyph0: this looks decimal"));
	EXPECT_EQ(1, count_of(get(lcd, "last_error"), "decimal rows in braces, or write hex"));
	EXPECT_EQ(0, set(lcd, "glyph0", "10 10 14 14 04 04 10 10"));
	EXPECT_STREQ("1010141404041010", get(lcd, "glyph0"));
}

TEST_F(one, plain_numbers_are_decimal_only_in_braces)
{
	static const char * const cases[][2] = {
		{ "{14,17,17,17,17,17,17,14}", "0e1111111111110e" },
		{ "{ 0, 10, 31, 0x1f, 14, B100, 0, 1 };", SHAPE },
		{ "{00,0a,1f,1f,0e,04,00,01}", SHAPE },
		{ "{0xe0,0xa,0xff,0x1f,0xe,0x4,0x0,0x1}", SHAPE },
		{ "14,17,17,17,17,17,17,14", "1417171717171714" },
	};

	lcd = bind_board("gpio4");
	for (__auto_type item = cases; item < END(cases); item++) {
		EXPECT_EQ(0, set(lcd, "glyph0", (*item)[0]));
		EXPECT_STREQ((*item)[1], get(lcd, "glyph0"));
	}
	EXPECT_EQ(-EINVAL, set(lcd, "glyph0", "{0x0e,17,17,17,17,17,17,40}"));
}

TEST_F(one, glyph_is_taken_as_it_is_pasted)
{
	static const char * const forms[] = {
		"000A1F1F0E040001", "00 0a 1f 1f 0e 04 00 01", "0x0,0xa,0x1f,0X1F,0xe,0x4,0x0,0x1",
		" 0x00, 0x0a, 0x1f, 0x1f,\t0x0e, 0x04, 0x00, 0x01,\r", "\ufeff" SHAPE, "0x" SHAPE,
		"e00aff1f0e040001", "B00000 B01010 B11111 B11111 B01110 B00100 B00000 B00001",
		"{ 0b00000, 0b01010,\n0b11111, 0B00011111, 0b01110, 0b00100, 0b00000, 0b00001 };",
		"{0x00,0x0A,0x1F,0x1F,0x0E,0x04,0x00,0x01}",
	};

	lcd = bind_board("gpio4");
	for (__auto_type form = forms; form < END(forms); form++) {
		EXPECT_EQ(0, set(lcd, "glyph1", ""));
		EXPECT_STREQ("", get(lcd, "glyph1"));
		EXPECT_EQ(0, set(lcd, "glyph1", *form));
		EXPECT_STREQ(SHAPE, get(lcd, "glyph1"));
	}
}

TEST_F(one, screen_is_not_for_others_to_read)
{
	struct stat info;

	lcd = bind_board("st7032i");
	const char * const paths[] = {
		attr(lcd, "row0"), attr(lcd, "glyph0"), attr(lcd, "icons"), attr(lcd, "font"),
		lcd->dev, "/dev/lcd",
	};

	for (__auto_type path = paths; path < END(paths); path++) {
		ASSERT_EQ(0, stat(*path, &info));
		EXPECT_EQ(0600, info.st_mode & 0777);
	}
}

TEST_F(one, st7032i_contrast_is_its_register)
{
	static const int values[] = { 0, 15, 16, 42, 56 };

	lcd = bind_board("st7032i");
	EXPECT_STREQ("63", get(lcd, "max_contrast"));
	for (__auto_type value = values; value < END(values); value++) {
		ASSERT_EQ(0, set(lcd, "contrast", text("%d", *value)));
		EXPECT_EQ(*value, state(lcd, "contrast"));
		EXPECT_EQ(1, state(lcd, "booster"));
		EXPECT_EQ(0, state(lcd, "table"));
	}
}

TEST_F(one, st7032i_icons_leave_text_and_glyphs_alone)
{
	lcd = bind_board("st7032i");
	EXPECT_STREQ("00000000000000000000000000000000", icons_on_screen());
	put(lcd->dev, "ab");
	ASSERT_EQ(0, set(lcd, "icons", SEGMENTS));
	EXPECT_STREQ(SEGMENTS, get(lcd, "icons"));
	EXPECT_STREQ(SEGMENTS, icons_on_screen());
	EXPECT_EQ(1, state(lcd, "icons_on"));
	put(lcd->dev, "c\e[LG1" SHAPE ";\1");
	EXPECT_SCREEN("abc" G1 "/");
	EXPECT_STREQ(SHAPE, slot_shape(lcd, 1));
}

TEST_F(one, pwm_contrast_is_darker_when_higher)
{
	lcd = bind_board("dimmed");
	EXPECT_STREQ("255", get(lcd, "max_contrast"));
	EXPECT_STREQ("204", get(lcd, "contrast"));
	EXPECT_EQ(200, state(lcd, "v0_duty"));
	ASSERT_EQ(0, set(lcd, "contrast", "0"));
	EXPECT_EQ(1000, state(lcd, "v0_duty"));
	EXPECT_EQ(-EINVAL, set(lcd, "contrast", "256"));
}

TEST_F(one, dimmer_returns_to_its_last_level)
{
	lcd = bind_board("dimmed");
	EXPECT_STREQ("100", get(lcd, "max_backlight"));
	ASSERT_EQ(0, set(lcd, "backlight", "70"));
	EXPECT_EQ(700, state(lcd, "light_duty"));
	ASSERT_EQ(0, set(lcd, "backlight", "0"));
	EXPECT_EQ(0, state(lcd, "light_duty"));
	put(lcd->dev, "\e[L+");
	EXPECT_EQ(700, state(lcd, "light_duty"));
	EXPECT_STREQ("70", get(lcd, "backlight"));
	put(lcd->dev, "\e[L-");
	EXPECT_STREQ("0", get(lcd, "backlight"));
}

TEST_F(one, no_light_no_file)
{
	lcd = bind_board("size_8x1");
	EXPECT_FALSE(exists(attr(lcd, "backlight")));
	EXPECT_FALSE(exists(attr(lcd, "max_backlight")));
}

TEST_HARNESS_MAIN

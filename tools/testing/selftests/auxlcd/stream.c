// SPDX-License-Identifier: GPL-2.0
/*
 * /dev/lcd: the language of the kernel's core, on every controller and bus.
 */

#include <fcntl.h>
#include <sys/utsname.h>

#include "harness.h"

#define DEV	"/dev/lcd"
#define A16	"aaaaaaaaaaaaaaaa"
#define B16	"bbbbbbbbbbbbbbbb"

TEST_F(every, greets_until_the_first_writer_says_hello)
{
	struct utsname system;

	uname(&system);
	EXPECT_SCREEN(text("%.16s/", text("Linux-%s", system.release)));
	EXPECT_EQ(0, state(lcd, "cursors"));
	put(DEV, "Hello\n");
	EXPECT_SCREEN("Hello/");
}

TEST_F(every, shows_the_ascii_that_all_roms_have)
{
	put(DEV, " !\"#$%&'()*+,-./\n0189:;<=>?@AZaz");
	EXPECT_SCREEN(" !\"#$%&'()*+,-.//0189:;<=>?@AZaz");
}

TEST_F(every, controls_move_and_erase)
{
	put(DEV, "abc\bX\tY\rZ\nsecond\nup");
	EXPECT_SCREEN("up/second");
	put(DEV, "\fabc\bX\tY\rZ");
	EXPECT_SCREEN("ZbX Y/");
	put(DEV, "\e[2Jab\e[Ll\e[LlX\e[Lr\e[LrY\e[HZ");
	EXPECT_SCREEN("Zb Y/");
	put(DEV, "\f" A16 "overflow");
	EXPECT_SCREEN(A16 "/");
}

TEST_F(every, keeps_its_place_over_a_reopen)
{
	put(DEV, "\e[Lx003y001;");
	put(DEV, "A");
	EXPECT_SCREEN("/   A");
}

TEST_F(every, takes_a_sequence_a_byte_at_a_time)
{
	put(DEV, "\e[LG10102030405060708;");
	for (const char *c = "\e[LG10A1f;\x01"; *c; c++)
		put_bytes(DEV, c, 1);
	EXPECT_SCREEN(G1 "/");
	EXPECT_STREQ("0a1f030405060708", slot_shape(lcd, 1));
}

TEST_F(every, skips_no_row_after_a_full_one)
{
	put(DEV, "\e[H" A16 "\n" B16 "\n");
	put(DEV, "\e[H" A16 "\n" B16 "\n");
	EXPECT_SCREEN(A16 "/" B16);
}

/* With the cursor on row 1, where the PCF2116 would take glyph 0 for glyph 8 */
TEST_F(every, redefines_a_glyph_that_is_shown)
{
	put(DEV, "\n\0\e[LC");
	EXPECT_STREQ("0000000000000000", look(lcd, 0, 1));
	put(DEV, "\e[LG0040e1f0e04000a11;x");
	EXPECT_SCREEN("/" G0 "x");
	EXPECT_STREQ("040e1f0e04000a11", look(lcd, 0, 1));
}

TEST_F(every, erases_and_then_prints)
{
	put(DEV, "abcdef\e[Lx2;\e[LkX");
	EXPECT_SCREEN("abX/");
}

TEST_F(every, drops_text_off_the_screen)
{
	put(DEV, "\e[Lx16;a\e[Lx0y2;b\e[Ly4;c\e[Lx4294967296y0;d\e[Lx0y4294967296;e\e[Lx15y1;fg");
	EXPECT_SCREEN("/               f");
}

TEST_F(every, is_sensible_at_the_right_edge)
{
	put(DEV, "0123456789abcdef  \e[LC");
	EXPECT_EQ(15, state(lcd, "cursor_x"));
	put(DEV, "\e[Lr\bX\e[Ll\e[LlY");
	EXPECT_SCREEN("0123456789abcdYX/");
}

TEST_F(every, switches_display_cursor_and_blink)
{
	put(DEV, "a\nbc\e[LC");
	EXPECT_EQ(1, state(lcd, "cursor"));
	EXPECT_EQ(0, state(lcd, "blink"));
	EXPECT_EQ(2, state(lcd, "cursor_x"));
	EXPECT_EQ(1, state(lcd, "cursor_y"));
	put(DEV, "\e[Lc\e[LB");
	EXPECT_EQ(0, state(lcd, "cursor"));
	EXPECT_EQ(1, state(lcd, "blink"));
	put(DEV, "\e[Lb\e[Ldd");
	EXPECT_EQ(0, state(lcd, "display"));
	put(DEV, "\e[LD");
	EXPECT_EQ(0, state(lcd, "cursors"));
	EXPECT_SCREEN("a/bcd");
}

TEST_F(every, shifts_the_display_until_a_clear)
{
	put(DEV, "abc\ndef\e[LL");
	EXPECT_SCREEN("bc/ef");
	put(DEV, "\e[LR\e[LR\e[LR\e[HX");
	EXPECT_SCREEN("  Xbc/  def");
	put(DEV, "\fY");
	EXPECT_SCREEN("Y/");
}

TEST_F(every, has_one_line_or_two)
{
	bool fixed = variant->has & FIXED_LINES;

	put(DEV, "one\ntwo\e[Ln!");
	EXPECT_EQ(fixed ? 2 : 1, state(lcd, "lines"));
	EXPECT_SCREEN(fixed ? "one/two!" : "one/");
	put(DEV, "\e[LN");
	EXPECT_SCREEN("one/two!");
}

TEST_F(every, has_a_large_font_where_the_controller_does)
{
	bool doubles = variant->has & DOUBLE_HEIGHT;

	put(DEV, "one\ntwo\e[LF");
	EXPECT_EQ(doubles, state(lcd, "tall"));
	EXPECT_SCREEN(doubles ? "one/" : "one/two");
	put(DEV, "\e[Ln");
	EXPECT_EQ(doubles || variant->has & TALL_FONT, state(lcd, "tall"));
	put(DEV, "\e[Lf\e[LN");
	EXPECT_EQ(0, state(lcd, "tall"));
	EXPECT_SCREEN("one/two");
}

TEST_F(every, starts_over_with_cursor_and_blink)
{
	put(DEV, "ab\ncd\e[LL\e[Ld\e[LIx");
	EXPECT_SCREEN("x/");
	EXPECT_EQ(1, state(lcd, "cursor"));
	EXPECT_EQ(1, state(lcd, "blink"));
}

TEST_F(every, flashes_and_switches_the_light)
{
	sleep_ms(100);
	EXPECT_EQ(1, state(lcd, "light"));
	sleep_ms(4500);
	EXPECT_EQ(0, state(lcd, "light"));
	put(DEV, "\e[L+");
	EXPECT_EQ(1, state(lcd, "light"));
	put(DEV, "\e[L-");
	EXPECT_EQ(0, state(lcd, "light"));
	put(DEV, "\e[L*");
	sleep_ms(3000);
	EXPECT_EQ(1, state(lcd, "light"));
	sleep_ms(1500);
	EXPECT_EQ(0, state(lcd, "light"));
}

TEST_F(every, sends_only_the_digit_that_changed)
{
	put(DEV, "\f12:00:00\nMonday");
	inject(lcd, "reset");
	put(DEV, "\f12:00:01\nMonday");
	EXPECT_SCREEN("12:00:01/Monday");
	EXPECT_EQ(1, count(lcd, "data"));
	EXPECT_EQ(2, count(lcd, "instructions"));
	EXPECT_EQ(0, count(lcd, "blanks"));

	inject(lcd, "reset");
	put(DEV, "\f12:00:01\nMonday");
	EXPECT_EQ(0, count(lcd, "instructions"));
	EXPECT_EQ(0, count(lcd, "messages"));
}

TEST_F(every, waits_for_the_text_after_a_clear)
{
	put(DEV, "\f12:00:00");
	inject(lcd, "reset");
	ASSERT_EQ(0, write_string(DEV, "\f"));
	sleep_ms(5);
	put(DEV, "12:00:01");
	EXPECT_EQ(1, count(lcd, "data"));
	put(DEV, "\f");
	EXPECT_SCREEN("/");
}

FIXTURE_VARIANT_ADD(some, st7032i_400k) { "st7032i_400k" };
FIXTURE_VARIANT_ADD(some, rw1063_400k) { "rw1063_400k" };
FIXTURE_VARIANT_ADD(some, backpack_400k) { "backpack_400k" };
FIXTURE_VARIANT_ADD(some, st7032i_unknown_hz) { "st7032i_unknown_hz" };
FIXTURE_VARIANT_ADD(some, st7032i_smbus_block) { "st7032i_smbus_block" };
FIXTURE_VARIANT_ADD(some, pcf2116_smbus_byte) { "pcf2116_smbus_byte" };
FIXTURE_VARIANT_ADD(some, rw1063_capped) { "rw1063_capped" };
FIXTURE_VARIANT_ADD(some, backpack_smbus_block) { "backpack_smbus_block" };
FIXTURE_VARIANT_ADD(some, backpack_smbus_byte) { "backpack_smbus_byte" };
FIXTURE_VARIANT_ADD(some, backpack_capped) { "backpack_capped" };
FIXTURE_VARIANT_ADD(some, backpack_usb) { "backpack_usb" };
FIXTURE_VARIANT_ADD(some, backpack_rewired) { "backpack_rewired" };
FIXTURE_VARIANT_ADD(some, expander) { "expander" };
FIXTURE_VARIANT_ADD(some, gpio4_slow) { "gpio4_slow" };
FIXTURE_VARIANT_ADD(some, rw1063_slow) { "rw1063_slow" };
FIXTURE_VARIANT_ADD(some, backpack_slow) { "backpack_slow" };
FIXTURE_VARIANT_ADD(some, homeless) { "homeless" };
FIXTURE_VARIANT_ADD(some, mcp23008_400k) { "mcp23008_400k" };
FIXTURE_VARIANT_ADD(some, mcp23008_smbus_byte) { "mcp23008_smbus_byte" };
FIXTURE_VARIANT_ADD(some, mcp23008_rewired) { "mcp23008_rewired" };
FIXTURE_VARIANT_ADD(some, aip31068_100k) { "aip31068_100k" };
FIXTURE_VARIANT_ADD(some, spi_slow) { "spi_slow" };
FIXTURE_VARIANT_ADD(some, posted) { "posted" };
FIXTURE_VARIANT_ADD(some, posted_spi) { "posted_spi" };
FIXTURE_VARIANT_ADD(some, shifted) { "shifted" };
FIXTURE_VARIANT_ADD(some, long_cable) { "long_cable" };
FIXTURE_VARIANT_ADD(some, released_times) { "released_times" };
FIXTURE_VARIANT_ADD(some, mute) { "mute" };
FIXTURE_VARIANT_ADD(some, banged) { "banged" };
FIXTURE_VARIANT_ADD(some, banged_mute) { "banged_mute" };
FIXTURE_VARIANT_ADD(some, pcf2116_generator) { "pcf2116_generator" };
FIXTURE_VARIANT_ADD(some, pcf2119_reset) { "pcf2119_reset" };
FIXTURE_VARIANT_ADD(some, us2066_reset) { "us2066_reset" };

TEST_F(some, bus_or_clone_shows_a_full_screen_and_is_repaired)
{
	ASSERT_EQ(0, show(lcd, "\e[LG7040e1f0e04000a11;" A16 "\n\7bcdefghijklmnop"));
	EXPECT_SCREEN(A16 "/" G7 "bcdefghijklmnop");
	/* An upset would change the ROM of a US2066, which the periodic repair leaves alone. */
	inject(lcd, strcmp(get(lcd, "controller"), "us2066") ? "upset 1" : "powercycle");
	ASSERT_STRNE(A16 "/" G7 "bcdefghijklmnop", screen(lcd));
	sleep_ms(11000);
	EXPECT_SCREEN(A16 "/" G7 "bcdefghijklmnop");
	EXPECT_STREQ("040e1f0e04000a11", slot_shape(lcd, 7));
	ASSERT_EQ(0, show(lcd, "\fx"));
	EXPECT_SCREEN("x/");
}

/* The proof that the fixture's check can fail */
TEST_F(one, simulator_catches_the_driver_on_a_slow_clone_or_cable_that_is_not_declared)
{
	for (int i = 0; i < 2; i++) {
		lcd = bind_board(i ? "undeclared_cable" : "undeclared_slow");
		show(lcd, "\ftext");
		EXPECT_STRNE("text/", screen(lcd));
		if (!i)
			EXPECT_STRNE("", first_violation());
		unbind(lcd);
		inject(lcd, "reset");
	}
}

TEST_F(one, core_keeps_its_one_writer)
{
	int fd;

	if (!has_core())
		SKIP(return, "this kernel has no charlcd core");

	lcd = bind_board("gpio4");
	fd = open_or_fail(DEV, O_WRONLY);
	EXPECT_EQ(-EBUSY, write_string(DEV, "x"));
	close(fd);
}

TEST_F(one, both_devices_share_the_screen_and_the_cursor)
{
	lcd = bind_board("gpio4");
	ASSERT_EQ(0, set(lcd, "row1", "kept"));
	put(DEV, "ab");
	put(lcd->dev, "cd");
	put(DEV, "ef\bg");
	EXPECT_SCREEN("abcdeg/kept");
}

TEST_F(one, backpack_sends_a_row_in_full_messages)
{
	lcd = bind_board("backpack");
	ASSERT_EQ(0, set(lcd, "backlight", "1"));
	ASSERT_EQ(0, show(lcd, "\f"));
	inject(lcd, "reset");
	put(DEV, A16);
	EXPECT_EQ(3, count(lcd, "messages"));
	/* The I2C addresses, the cell's address, two changes of RS, and the text */
	EXPECT_GE(3 + 4 + 2 + 16 * 4, count(lcd, "bytes"));
}

TEST_HARNESS_MAIN

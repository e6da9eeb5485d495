// SPDX-License-Identifier: GPL-2.0
/*
 * Several writers of /dev/lcdN, one after another and side by side.
 */

#include <fcntl.h>
#include <sys/ioctl.h>

#include "harness.h"

FIXTURE_VARIANT_ADD(some, gpio4) { "gpio4" };

#define SAY(fd, string)	ASSERT_LT(0, dprintf(fd, string))
#define EXPECT_SOON(rows) do { ASSERT_EQ(0, show(lcd, "")); EXPECT_SCREEN(rows); } while (0)

TEST_F(some, opens_in_any_mode_of_a_script)
{
	static const char * const modes[] = { "w", "a", "a+", "r+", "w+" };

	for (__auto_type mode = modes; mode < END(modes); mode++) {
		FILE *file = fopen(lcd->dev, *mode);

		ASSERT_NE(NULL, file);
		EXPECT_EQ(0, fseek(file, 0, SEEK_END));
		EXPECT_LT(0, fprintf(file, "\f%s", *mode));
		EXPECT_EQ(0, fclose(file));
		EXPECT_SOON(text("%s/", *mode));
	}
	EXPECT_EQ(0, system("printf '\\fhi' | tee -a /dev/lcd0 >/dev/null; echo ! >>/dev/lcd0"));
	EXPECT_SOON("hi!/");
}

TEST_F(some, tells_its_size_and_is_no_terminal)
{
	int fd = open_or_fail(lcd->dev, O_WRONLY);
	struct winsize size;

	ASSERT_EQ(0, ioctl(fd, TIOCGWINSZ, &size));
	EXPECT_EQ(16, size.ws_col);
	EXPECT_EQ(2, size.ws_row);
	EXPECT_EQ(EFAULT, ioctl(fd, TIOCGWINSZ, NULL) ? errno : 0);
	EXPECT_FALSE(isatty(fd));
	close(fd);
}

static const char * const halves[] = {
	"\e", "\e[", "\e[1;", "\e(", "\e]0;tit", "\ePq", "\e[L", "\e[Lx1", "\e[LG10a", "\e[Lq",
};

TEST_F(some, half_a_sequence_is_forgotten_after_a_second)
{
	for (__auto_type half = halves; half < END(halves); half++) {
		ASSERT_EQ(0, show(lcd, text("\f%s", *half)));
		sleep_ms(1100);
		ASSERT_EQ(0, show(lcd, "Hello"));
		EXPECT_SCREEN("Hello/");
	}
}

TEST_F(some, esc_form_feed_and_can_end_any_sequence)
{
	static const char * const ends[] = { "\f", "\e[H", "\x18" };

	for (__auto_type half = halves; half < END(halves); half++) {
		for (__auto_type end = ends; end < END(ends); end++) {
			ASSERT_EQ(0, show(lcd, text("\f%s", *half)));
			ASSERT_EQ(0, show(lcd, text("%sface;", *end)));
			EXPECT_SCREEN("face;/");
		}
	}
	EXPECT_STREQ("", get(lcd, "glyph1"));
}

TEST_F(some, open_writer_keeps_its_half_to_itself)
{
	int a = open_or_fail(lcd->dev, O_WRONLY);

	SAY(a, "\e[Lx1");
	ASSERT_EQ(0, show(lcd, "23"));
	EXPECT_SCREEN("23/");
	sleep_ms(5000);
	SAY(a, "y1;A");
	EXPECT_SOON("23/ A");
	close(a);
}

TEST_F(some, next_opener_goes_on_with_a_sequence_and_nobody_else)
{
	int early = open_or_fail(lcd->dev, O_WRONLY), passing = open_or_fail(lcd->dev, O_WRONLY);

	ASSERT_EQ(0, write_string(lcd->dev, "\e[Lx3"));
	SAY(early, "1");
	SAY(passing, "2");
	close(passing);
	EXPECT_STREQ("12/", rows_of(read_file(lcd->dev)));
	sleep_ms(800);
	ASSERT_EQ(0, show(lcd, "y1;A"));
	EXPECT_SCREEN("12/   A");
	close(early);
}

TEST_F(some, half_a_character_is_finished_after_another_writer)
{
	static const char * const encodings[] = { "auto", "utf-8" };
	int a = open_or_fail(lcd->dev, O_WRONLY);

	put("/dev/lcd", "\f");
	for (__auto_type encoding = encodings; encoding < END(encodings); encoding++) {
		ASSERT_EQ(0, set(lcd, "encoding", *encoding));
		SAY(a, "\fa\xc3");
		ASSERT_EQ(0, show(lcd, "b"));
		SAY(a, "\244c");
		EXPECT_SOON("aäbc/");

		SAY(a, "\f\xe2\x86");
		put("/dev/lcd", "\e[LD");
		ASSERT_EQ(0, show(lcd, "\e[0m"));
		SAY(a, "\x92x");
		EXPECT_SOON("→x/");
	}
	close(a);
}

TEST_F(some, last_rom_code_stays_when_another_writer_comes)
{
	int a = open_or_fail(lcd->dev, O_WRONLY);

	SAY(a, "5\xe4");
	ASSERT_EQ(0, show(lcd, "\xb1\xb2s"));
	SAY(a, "!");
	EXPECT_SOON("5μｱｲs!/");
	close(a);
}

TEST_F(some, cr_and_lf_may_be_far_apart)
{
	ASSERT_EQ(0, show(lcd, "one\r"));
	sleep_ms(5000);
	ASSERT_EQ(0, show(lcd, "\ntwo"));
	EXPECT_SCREEN("one/two");
}

TEST_F(some, reset_leaves_the_light_and_shows_no_cursor)
{
	ASSERT_EQ(0, show(lcd, "\e[L+\e[LC\e[LBjunk\ecOK"));
	sleep_ms(5000);
	EXPECT_SCREEN("OK/");
	EXPECT_EQ(0, state(lcd, "cursors"));
	EXPECT_EQ(1, state(lcd, "light"));
}

TEST_F(some, scroll_that_is_due_ends_with_its_rule)
{
	static const char * const rules[] = { "truncate", "wrap", "marquee" };

	for (__auto_type rule = rules; rule < END(rules); rule++) {
		ASSERT_EQ(0, set(lcd, "overflow", "scroll"));
		ASSERT_EQ(0, show(lcd, "\fone\ntwo\n"));
		ASSERT_EQ(0, set(lcd, "overflow", *rule));
		ASSERT_EQ(0, show(lcd, "x"));
		EXPECT_SCREEN("xne/two");
	}
}

TEST_HARNESS_MAIN

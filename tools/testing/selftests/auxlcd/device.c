// SPDX-License-Identifier: GPL-2.0
/*
 * /dev/lcdN: what it has over /dev/lcd.
 */

#include <fcntl.h>
#include <signal.h>
#include <sys/mman.h>
#include <sys/time.h>

#include "harness.h"

#define FOUR	"\fabcdef\nghijkl\nmnopqr\nstuvwx"

static void expect_cases(struct __test_metadata *_metadata, const char * const (*cases)[2], int n)
{
	for (; n; cases++, n--) {
		ASSERT_EQ(0, show(lcd, text("\f%s", (*cases)[0])));
		EXPECT_SCREEN((*cases)[1]);

		/* The same, a byte per write */
		for (const char *c = text("\f%s", (*cases)[0]); *c; c++)
			ASSERT_EQ(0, write_file(lcd->dev, c, 1));
		ASSERT_EQ(0, show(lcd, ""));
		EXPECT_SCREEN((*cases)[1]);
	}
}

TEST_F(one, ansi_moves_and_erases)
{
	static const char * const cases[][2] = {
		{ "\e[2;3Ha\e[;5Hb\e[3Hc\e[4;2fd", "    b/  a/c/ d" },
		{ "\e[99;999Hx\e[0;0Hy", "y///                   x" },
		{ "\e[2Ba\e[Ab\e[3Cc\e[5Dd\e[9Ae\e[9Bf", "  e/ d   c/a/   f" },
		{ "abc\e[2Gx\e[Gy\e[9Dz", "zxc///" },
		{ FOUR "\e[2;3H\e[K", "abcdef/gh/mnopqr/stuvwx" },
		{ FOUR "\e[2;3H\e[1K", "abcdef/   jkl/mnopqr/stuvwx" },
		{ FOUR "\e[2;3H\e[2Kx", "abcdef/  x/mnopqr/stuvwx" },
		{ FOUR "\e[2;3H\e[J", "abcdef/gh//" },
		{ FOUR "\e[2;3H\e[1J", "/   jkl/mnopqr/stuvwx" },
		{ FOUR "\e[H\e[2J\e[3Jx", "x///" },
		{ "ab\e[3dc\e[de\e[9df", "ab e//  c/    f" },
		{ "ab\e[Ec\e[2Ed\e[Fe\e[9Ff", "fb/c/e/d" },
		{ FOUR "\e[2;2H\e[2Xx\e[3;5H\e[X\e[4;3H\e[99X", "abcdef/gx jkl/mnop r/st" },
		{ "a\e7\e[3;3Hb\e8c\e[s\e[4Hd\e[ue", "ace//  b/d" },
		{ "junk\n\e[LL\e[Ld\ecOK\e8!", "!K///" },
	};

	lcd = bind_board("size_20x4");
	expect_cases(_metadata, cases, COUNT(cases));
}

TEST_F(one, other_ansi_is_skipped)
{
	static const char * const cases[][2] = {
		{ "\e[1;31mred\e[0m\e(B\e[m!", "red!///" },
		{ "\e[38;2;255;128;0;48;2;100;100;100;1;4ma\e[4:3mb", "ab///" },
		{ "\e]0;a títle\aa\e]8;;link\e\\b\e>c\e=d", "abcd///" },
		{ "ab\e[?1049h\e[?2Jc\e[>1Dd\e[2 De\e[2Lf", "abcdef///" },
		{ "\e[12\na\e[3ü\e\e[Cb", "/aü b//" },
	};

	lcd = bind_board("size_20x4");
	expect_cases(_metadata, cases, COUNT(cases));
}

TEST_F(one, ansi_shows_and_hides_the_cursor)
{
	lcd = bind_board("size_20x4");
	ASSERT_EQ(0, show(lcd, "\e[?25h"));
	EXPECT_EQ(1, state(lcd, "cursors"));
	ASSERT_EQ(0, show(lcd, "\e[LB\e[?25l"));
	EXPECT_EQ(0, state(lcd, "cursors"));
}

FIXTURE_VARIANT_ADD(some, gpio4) { "gpio4" };

TEST_F(some, cr_lf_is_one_newline)
{
	static const char * const cases[][2] = {
		{ "one\r\ntwo\r\n", "one/two" },
		{ "longer\e[Hone\r\r\n", "one/" },
		{ "one\rx\n", "x/" },
		{ "one\r\e[0m\ntwo", "one/two" },
		{ "one\r\e[?25l\e]0;title\a\e[L+\r\ntwo", "one/two" },
		{ "one\r\e[K\ntwo", "/two" },
		{ "one\r\e[H\ntwo", "/two" },
	};

	expect_cases(_metadata, cases, COUNT(cases));
}

TEST_F(some, wrap_goes_on_to_the_next_row_and_then_the_top)
{
	static const char * const cases[][2] = {
		{ "0123456789abcdefg", "0123456789abcdef/g" },
		{ "\n0123456789abcdefg", "g/0123456789abcdef" },
		{ "0123456789abcdeu\u0308x", "0123456789abcdeü/x" },
	};

	ASSERT_EQ(0, set(lcd, "overflow", "wrap"));
	expect_cases(_metadata, cases, COUNT(cases));
}

TEST_F(some, scroll_shows_the_last_lines)
{
	static const char * const cases[][2] = {
		{ "one\ntwo\nthree", "two/three" },
		{ "one\r\ntwo\r\nthree\r\n", "two/three" },
		{ "one\ntwo\n\n", "two/" },
		{ "one\ntwo\n\e[K\e[32mok\e[K\n\e[K", "two/ok" },
		{ "one\n0123456789abcdefg\n", "0123456789abcdef/g" },
		{ "one\ntwo\n\e[Hx", "xne/two" },
	};

	ASSERT_EQ(0, set(lcd, "overflow", "scroll"));
	expect_cases(_metadata, cases, COUNT(cases));
}

/* Until the next byte, these codes may yet begin a UTF-8 character. */
TEST_F(some, last_rom_code_wraps_and_scrolls_without_waiting)
{
	static const char * const wrap[][2] = {
		{ "0123456789abcdef\xdf", "0123456789abcdef/ﾟ" },
		{ "\n0123456789abcde\xe1\xb1", "ｱ/0123456789abcdeä" },
	};
	static const char * const scroll[][2] = {
		{ "one\ntwo\n\xdf", "two/ﾟ" },
		{ "one\n0123456789abcde\xe1\xb1", "0123456789abcdeä/ｱ" },
		/* What looked like a code was an accent, and nothing has scrolled. */
		{ "one\n0123456789abcdeu\u0308", "one/0123456789abcdeü" },
	};

	ASSERT_EQ(0, set(lcd, "overflow", "wrap"));
	expect_cases(_metadata, wrap, COUNT(wrap));
	ASSERT_EQ(0, set(lcd, "overflow", "scroll"));
	expect_cases(_metadata, scroll, COUNT(scroll));
}

TEST_F(some, last_rom_code_is_text_like_any_other)
{
	ASSERT_EQ(0, set(lcd, "overflow", "wrap"));
	ASSERT_EQ(0, show(lcd, "\e[LC0123456789abcdef\xe1"));
	EXPECT_EQ(1, state(lcd, "cursor_x"));
	EXPECT_EQ(1, state(lcd, "cursor_y"));
	EXPECT_STREQ("ä", get(lcd, "row1"));
	EXPECT_STREQ("0123456789abcdef/ä", rows_of(read_file(lcd->dev)));

	ASSERT_EQ(0, set(lcd, "row0", "top"));
	EXPECT_SCREEN("top/ä");
	ASSERT_EQ(0, set(lcd, "encoding", "raw"));
	EXPECT_SCREEN("top/ä");
}

TEST_F(some, row_is_replaced_whatever_the_last_write_left_open)
{
	ASSERT_EQ(0, show(lcd, "21\xdf"));
	ASSERT_EQ(0, set(lcd, "row0", "hello"));
	EXPECT_SCREEN("hello/");

	ASSERT_EQ(0, show(lcd, "\f\xc3"));
	ASSERT_EQ(0, set(lcd, "row1", "other"));
	ASSERT_EQ(0, show(lcd, "\xa4"));
	EXPECT_SCREEN("ä/other");

	ASSERT_EQ(0, set(lcd, "overflow", "scroll"));
	ASSERT_EQ(0, show(lcd, "\fone\ntwo\n\xdf"));
	ASSERT_EQ(0, set(lcd, "row0", "top"));
	EXPECT_SCREEN("top/ﾟ");
}

TEST_F(some, overflow_leaves_the_cores_device_as_it_is)
{
	if (!has_core())
		SKIP(return, "this kernel has no charlcd core");

	ASSERT_EQ(0, set(lcd, "overflow", "scroll"));
	put("/dev/lcd", "one\n0123456789abcdefg\nx");
	EXPECT_SCREEN("xne/0123456789abcdef");
}

TEST_F(some, without_a_core_the_first_device_is_also_dev_lcd)
{
	if (has_core())
		SKIP(return, "this kernel has the charlcd core");

	put("/dev/lcd", "a\e[31mb\r\n");
	EXPECT_STREQ("ab/", rows_of(read_file("/dev/lcd")));
}

TEST_F(some, read_gives_the_screen_as_typed)
{
	int fd = open_or_fail(lcd->dev, O_RDWR);
	char buf[4] = "";

	put(lcd->dev, "Łódź 😀\n\1\xe4.");
	EXPECT_STREQ(text("Łódź 😀%10s\n" G1 "μ.%13s", "", ""), read_file(lcd->dev));
	EXPECT_EQ(3, write(fd, "\fab", 3));
	EXPECT_EQ(1, read(fd, buf, 1));
	EXPECT_EQ(2, read(fd, buf + 1, 2));
	EXPECT_STREQ("ab ", buf);
	EXPECT_EQ(2, write(fd, "\rx", 2));
	EXPECT_EQ(3, pread(fd, buf, 3, 0));
	EXPECT_STREQ("xb ", buf);
	close(fd);
}

TEST_F(some, reading_leaves_the_boot_message)
{
	EXPECT_EQ(0, strncmp("Linux-", read_file(lcd->dev), 6));
}

TEST_F(some, bad_address_is_an_error)
{
	void *gone = mmap(NULL, 4096, PROT_NONE, MAP_PRIVATE | MAP_ANONYMOUS, -1, 0);

	EXPECT_EQ(-EFAULT, write_file(lcd->dev, gone, 10));
}

static void do_nothing(int signal)
{
}

TEST_F(some, huge_write_can_be_interrupted)
{
	struct itimerval soon = { .it_value.tv_usec = 20000 };
	size_t size = 1 << 30;
	void *zeros = mmap(NULL, size, PROT_READ, MAP_PRIVATE | MAP_ANONYMOUS, -1, 0);
	int fd = open_or_fail(lcd->dev, O_WRONLY);
	ssize_t done;

	ASSERT_NE(MAP_FAILED, zeros);
	signal(SIGALRM, do_nothing);
	setitimer(ITIMER_REAL, &soon, NULL);
	done = write(fd, zeros, size);
	EXPECT_LT(0, done);
	EXPECT_GT(size, done);
	close(fd);
}

TEST_F(some, arbitrary_bytes_do_no_harm)
{
	static const char * const overflows[] = { "truncate", "wrap", "scroll", "marquee" };
	static const char * const encodings[] = { "auto", "utf-8", "latin1", "raw" };
	static const char likely[] = "\e\e[[LL;;0123456789xyGIHJKABCDEFXdsuc78?lrkFn\b\r\n";
	char bytes[1500];

	seed(7);
	for (int round = 0; round < 48; round++) {
		ASSERT_EQ(0, set(lcd, "overflow", overflows[round / 4 % 4]));
		ASSERT_EQ(0, set(lcd, "encoding", encodings[round % 4]));
		for (int i = 0; i < sizeof(bytes); i++)
			bytes[i] = pick(4) ? likely[pick(sizeof(likely))] : pick(256);
		ASSERT_EQ(0, write_file(round % 5 ? lcd->dev : "/dev/lcd", bytes, sizeof(bytes)));
		write_file(attr(lcd, round % 2 ? "row1" : "glyph2"), bytes, 1 + pick(40));
		ASSERT_EQ(1, count_of(read_file(lcd->dev), "\n"));
	}
	ASSERT_EQ(0, show(lcd, "\n\e[LIwell"));
	EXPECT_SCREEN("well/");
}

TEST_F(one, write_does_not_wait_and_fsync_does)
{
	int fd;

	lcd = bind_board("backpack_slow");
	fd = open_or_fail(lcd->dev, O_WRONLY);
	ASSERT_EQ(0, fsync(fd));
	ASSERT_EQ(17, write(fd, "\f0123456789abcdef", 17));
	EXPECT_STRNE("0123456789abcdef/", screen(lcd));
	ASSERT_EQ(0, fsync(fd));
	EXPECT_SCREEN("0123456789abcdef/");
	close(fd);
}

TEST_F(one, fast_writer_builds_no_queue_and_the_screen_keeps_up)
{
	int fd, frames = 1000;

	lcd = bind_board("backpack_slow");
	fd = open_or_fail(lcd->dev, O_WRONLY);
	ASSERT_EQ(0, fsync(fd));
	inject(lcd, "reset");
	for (int i = 1; i <= frames; i++) {
		ASSERT_LT(0, dprintf(fd, "\f%d", i));
		usleep(100);
	}
	EXPECT_LT(3, count(lcd, "data"));
	ASSERT_EQ(0, fsync(fd));
	EXPECT_GT(frames / 4, count(lcd, "data"));
	EXPECT_SCREEN("1000/");
	close(fd);
}

TEST_HARNESS_MAIN

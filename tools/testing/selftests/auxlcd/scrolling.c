// SPDX-License-Identifier: GPL-2.0
/*
 * Text that moves: long rows under "marquee", and the display shift.
 */

#include "harness.h"

#define TITLE	"The quick brown fox jumps"
#define ROUND	TITLE "    " TITLE
#define STEP_MS	400
/* A row rests at its start for five steps. */
#define REST_MS	(5 * STEP_MS)

static long long began;

/* Sleep until the middle of the step at which a row has moved by @cells. */
static void sleep_until_moved(int cells)
{
	sleep_ms(REST_MS + (cells - 1) * STEP_MS + STEP_MS / 2 - (now_ns() - began) / 1000000);
}

static const char *window(int cells)
{
	return rows_of(text("%.16s\nstill", &ROUND[cells]));
}

static void start_title(struct __test_metadata *_metadata)
{
	ASSERT_EQ(0, set(lcd, "refresh_seconds", "0"));
	ASSERT_EQ(0, set(lcd, "backlight", "1"));
	ASSERT_EQ(0, set(lcd, "overflow", "marquee"));
	began = now_ns();
	ASSERT_EQ(0, show(lcd, TITLE "\nstill"));
}

FIXTURE_VARIANT_ADD(some, gpio4) { "gpio4" };

TEST_F(some, long_row_rests_and_goes_round_while_a_short_one_stands)
{
	start_title(_metadata);
	sleep_ms(REST_MS - STEP_MS);
	EXPECT_SCREEN(window(0));
	for (int cells = 1; cells <= strlen(TITLE) + 4; cells++) {
		sleep_until_moved(cells);
		ASSERT_STREQ(window(cells), screen(lcd));
		ASSERT_STREQ(window(cells), rows_of(read_file(lcd->dev)));
	}
	sleep_ms(REST_MS - STEP_MS);
	EXPECT_SCREEN(window(0));
	EXPECT_STREQ(TITLE, get(lcd, "row0"));
}

TEST_F(every, scrolls_a_long_row)
{
	start_title(_metadata);
	sleep_until_moved(7);
	EXPECT_SCREEN(window(7));
}

TEST_F(some, same_title_again_does_not_restart_it)
{
	start_title(_metadata);
	for (int cells = 1; cells <= 12; cells++) {
		sleep_until_moved(cells);
		if (cells % 4 == 0) {
			ASSERT_EQ(0, set(lcd, "row0", TITLE));
		} else if (cells % 4 == 1) {
			ASSERT_EQ(0, write_string("/dev/lcd", "\f" TITLE "\nstill"));
			ASSERT_EQ(0, show(lcd, ""));
		} else {
			/* A slow script, whose blank screen and half title reach the display */
			ASSERT_EQ(0, show(lcd, "\f"));
			ASSERT_EQ(0, show(lcd, "The quick brown fox"));
			ASSERT_EQ(0, show(lcd, " jumps\nstill"));
		}
		ASSERT_STREQ(window(cells), screen(lcd));
	}

	ASSERT_EQ(0, set(lcd, "row0", "The quick green dog sleeps"));
	EXPECT_SCREEN("The quick green/still");
}

/* The time gains a digit on the way, and a spinner turns. */
TEST_F(some, row_that_stays_mostly_the_same_scrolls_on)
{
	start_title(_metadata);
	for (int cells = 1; cells <= 16; cells++) {
		int seconds = 590 + cells;
		const char *row = text("%s %c %d:%02d", TITLE, "|/-+"[cells % 4], seconds / 60,
				       seconds % 60);

		if (cells == 1) {
			ASSERT_EQ(0, show(lcd, "\f"));
			sleep_ms(3000);
			began = now_ns();
			ASSERT_EQ(0, show(lcd, text("%s\nstill", row)));
		}
		sleep_until_moved(cells);
		if (cells % 2) {
			ASSERT_EQ(0, set(lcd, "row0", row));
		} else {
			ASSERT_EQ(0, show(lcd, "\f"));
			ASSERT_EQ(0, show(lcd, text("%s\nstill", row)));
		}
		ASSERT_STREQ(rows_of(text("%.16s\nstill", row + cells)), screen(lcd));
	}
}

TEST_F(some, new_title_after_the_same_artist_starts_again)
{
	start_title(_metadata);
	began = now_ns();
	ASSERT_EQ(0, set(lcd, "row0", "Now playing: The Beatles - Help"));
	sleep_until_moved(5);
	ASSERT_EQ(0, set(lcd, "row0", "Now playing: The Beatles - Yesterday"));
	EXPECT_SCREEN("Now playing: The/still");
}

TEST_F(some, text_over_the_whole_width_replaces_a_long_row)
{
	static const char * const streams[] = {
		"\e[HIntro           ", "\e[Ly0;\rIntro               ", "\e[Lx0y0;Intro\e[Lk",
	};

	start_title(_metadata);
	for (int i = 0; i < 2 * COUNT(streams); i++) {
		ASSERT_EQ(0, set(lcd, "row0", TITLE));
		put_bytes(i % 2 ? "/dev/lcd" : lcd->dev, streams[i / 2], strlen(streams[i / 2]));
		EXPECT_STREQ("Intro", get(lcd, "row0"));
		sleep_ms(REST_MS + 2 * STEP_MS);
		EXPECT_SCREEN("Intro/still");
	}

	/* A field that is changed in place leaves the rest. */
	ASSERT_EQ(0, set(lcd, "row0", TITLE));
	ASSERT_EQ(0, show(lcd, "\e[HA  \e[Lx10;BROWN FOX"));
	EXPECT_STREQ("A   quick BROWN FOX jumps", get(lcd, "row0"));
}

TEST_F(some, long_row_has_the_end_of_a_romanised_word)
{
	static const char * const words[][2] = {
		{ "안녕하세요", "annyeonghaseyo" }, { "თბილისი", "tbilisi" },
		{ "Երևան", "Yerevan" }, { "שלום", "shlom" }, { "بيروت", "birut" },
		{ "तापमान", "tapman" }, { "কলকাতা", "kolkata" },
		{ "เชียงใหม่", "chiangmai" },
	};

	start_title(_metadata);
	for (__auto_type word = words; word < END(words); word++) {
		for (int before = 13; before < 50; before += 25) {
			ASSERT_EQ(0, show(lcd, text("\f%*s%s", before, "a ", (*word)[0])));
			EXPECT_STREQ(text("%*s%s", before, "a ", (*word)[1]), get(lcd, "row0"));
		}
	}

	began = now_ns();
	ASSERT_EQ(0, show(lcd, "\fNow playing: 안녕하세요"));
	sleep_until_moved(13);
	EXPECT_SCREEN("annyeonghaseyo/");
}

TEST_F(some, row_holds_256_cells_at_the_users_pace)
{
	start_title(_metadata);
	ASSERT_EQ(0, set(lcd, "marquee_ms", "100"));
	began = now_ns();
	ASSERT_EQ(0, set(lcd, "row0", text("a%255slost", "last")));
	EXPECT_STREQ(text("a%255s", "last"), get(lcd, "row0"));
	sleep_ms((4 + 248) * 100 + 50 - (now_ns() - began) / 1000000);
	EXPECT_SCREEN("    last    a/still");

	ASSERT_EQ(0, set(lcd, "overflow", "truncate"));
	EXPECT_SCREEN("a/still");
	EXPECT_STREQ("a", get(lcd, "row0"));
}

TEST_F(some, drawn_letters_get_slots_as_they_come_into_view)
{
	const char *letters = "ą ć ę ł ń ś ź ż Ą Ć Ę Ł Ń Ś Ź Ż é è ê ô";

	start_title(_metadata);
	began = now_ns();
	ASSERT_EQ(0, set(lcd, "row0", letters));
	for (int cells = 1; cells <= 22; cells++) {
		sleep_until_moved(cells);
		for (int x = cells % 2; x < 16; x += 2)
			ASSERT_TRUE(is_drawn(lcd, x, 0));
	}
}

/* A worker that had woken would have moved the text that the device gives back. */
static void expect_rest(struct __test_metadata *_metadata)
{
	char *before = strdup(read_file(lcd->dev));

	inject(lcd, "reset");
	sleep_ms(REST_MS + 3 * STEP_MS);
	EXPECT_EQ(0, count(lcd, "instructions"));
	EXPECT_STREQ(before, read_file(lcd->dev));
}

TEST_F(some, does_nothing_while_all_fits_or_nobody_can_see)
{
	start_title(_metadata);
	ASSERT_EQ(0, show(lcd, "\e[Ld"));
	expect_rest(_metadata);

	/* Its own steps do not keep it awake. */
	ASSERT_EQ(0, show(lcd, "\e[LD"));
	ASSERT_EQ(0, set(lcd, "blank_seconds", "5"));
	sleep_ms(5500);
	EXPECT_EQ(0, state(lcd, "display"));
	expect_rest(_metadata);

	ASSERT_EQ(0, set(lcd, "blank_seconds", "0"));
	ASSERT_EQ(0, set(lcd, "row0", "0123456789abcdef     "));
	expect_rest(_metadata);
}

TEST_F(some, goes_on_after_a_suspend)
{
	char *before;

	start_title(_metadata);
	sleep_until_moved(2);
	ASSERT_EQ(0, sleep_devices());
	sleep_ms(STEP_MS);
	before = strdup(screen(lcd));
	sleep_ms(STEP_MS);
	EXPECT_STRNE(before, screen(lcd));
}

TEST_F(one, shift_is_the_controllers_own)
{
	static const char * const boards[] = {
		"backpack_20x4", "gpio4", "size_16x1", "size_16x4", "size_40x4", "pcf2116",
		"st7032i", "rw1063_spi", "aip31068", "st7036_spi",
	};

	for (__auto_type name = boards; name < END(boards); name++) {
		start_on(*name);
		for (int y = 0; y < lcd->rows; y++)
			ASSERT_EQ(0, show(lcd, text("%d%s%s\n", y, ROUND + y, ROUND)));
		sleep_ms(11000);
		ASSERT_EQ(0, set(lcd, "refresh_seconds", "0"));

		for (int step = 0; step < 90; step++) {
			inject(lcd, "reset");
			ASSERT_EQ(0, show(lcd, step < 45 ? "\e[LL" : "\e[LR"));
			ASSERT_STREQ(rows_of(read_file(lcd->dev)), screen(lcd));
			/* Each of two controllers counts the one transfer. */
			ASSERT_GE(2, count(lcd, "instructions"))
				TH_LOG("%s, step %d", *name, step);
			ASSERT_STREQ("", first_violation());
		}
	}
}

/* Whatever the controller does, the screen must show what the device says that it should. */
TEST_F(every, shift_and_edits_together_give_the_right_picture)
{
	static const char * const tokens[] = {
		"\e[LL", "\e[LL", "\e[LL\e[LL\e[LL", "\e[LR", "\e[LR\e[LR", "ab", "xyz", "0", "\n",
		"\e[H", "\e[Lx14;", "\e[Lk", "\e[Ln", "\e[LN", "\e[LN",
	};

	seed_from(lcd->name);
	for (int round = 0; round < 24; round++) {
		const char *stream = pick(12) ? "" : "\f";

		for (int n = 1 + pick(4); n; n--)
			stream = text("%s%s", stream, tokens[pick(COUNT(tokens))]);
		ASSERT_EQ(0, show(lcd, stream));
		ASSERT_STREQ(rows_of(read_file(lcd->dev)), screen(lcd));
	}
}

TEST_HARNESS_MAIN

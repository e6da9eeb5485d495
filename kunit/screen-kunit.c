// SPDX-License-Identifier: GPL-2.0
/*
 * From bytes to the instructions on the bus, with no controller behind it.
 */

#include <kunit/test.h>
#include <linux/module.h>
#include <linux/prandom.h>

#include "auxlcd/chips/geometry.c"
#include "auxlcd/chips/shadow.c"
#include "auxlcd/chips/hd44780.c"
#include "auxlcd/chips/pcf21xx.c"
#include "auxlcd/chips/queue.c"
#include "auxlcd/chips/st703x.c"
#include "auxlcd/screen/backlight.c"
#include "auxlcd/chips/property.c"
#include "auxlcd/screen/char-cache.c"
#include "auxlcd/text/font.c"
#include "auxlcd/screen/frame.c"
#include "auxlcd/screen/marquee.c"
#include "auxlcd/text/rom.c"
#include "auxlcd/screen/screen.c"
#include "auxlcd/text/decode.c"
#include "auxlcd/text/unicode.c"
#include "auxlcd/text/user-font.c"
#include "auxlcd/text/accent.c"
#include "auxlcd/text/fallback.c"
#include "auxlcd/text/roman/roman.c"
#include "auxlcd/text/roman/arabic.c"
#include "auxlcd/text/roman/armenian.c"
#include "auxlcd/text/roman/georgian.c"
#include "auxlcd/text/roman/hangul.c"
#include "auxlcd/text/roman/hebrew.c"
#include "auxlcd/text/roman/indic.c"
#include "auxlcd/text/roman/thai.c"
#include "auxlcd/text/expand.c"
#include "auxlcd/text/styled.c"
#include "auxlcd/text/summary.c"
#include "auxlcd/text/symbol.c"
#include "auxlcd/text/utf8.c"
#include "auxlcd/screen/view.c"
#include "auxlcd/screen/ansi.c"
#include "auxlcd/screen/escape.c"
#include "auxlcd/user/value.c"

#include "auxlcd/display/display.h"

/* Some rows of the catalog, as far as these tests need them */
#define CHIP(its_family, its_rom, its_glyphs)						\
	{										\
		.family = &auxlcd_family_##its_family,					\
		.facts = { .rom = its_rom, .glyphs = its_glyphs, .rows = 4,		\
			   .columns = 40, .columns_4 = 20 },				\
	}

static const struct auxlcd_chip hd44780 = CHIP(hd44780, "a00", 8);
static const struct auxlcd_chip pcf2116 = CHIP(pcf2116, "pcf2116-c", 16);
static const struct auxlcd_chip st7032i = CHIP(st7032, "st7032-0d", 8);

struct bench {
	struct auxlcd_panel panel;
	struct auxlcd_settings settings;
	struct auxlcd_screen screen;
	struct auxlcd_char_cache char_cache;
	struct auxlcd_backlight backlight;
	struct auxlcd_parser parser;
	struct auxlcd_frame last, frame, other;
	struct auxlcd_shadow shadow;
	struct auxlcd_bus bus;
	/* The ops so far: "c" and two hex digits for a command, "d" for data */
	char log[1024];
	int error;
};

static int log_ops(struct auxlcd_bus *bus, const u16 *ops, unsigned int count)
{
	struct bench *bench = container_of(bus, struct bench, bus);
	size_t len = strlen(bench->log);

	for (; count; ops++, count--)
		len += scnprintf(bench->log + len, sizeof(bench->log) - len, "%s%c%02x",
				 len ? " " : "", *ops & AUXLCD_OP_DATA ? 'd' : 'c', *ops & 0xff);

	return bench->error;
}

static const struct auxlcd_bus_ops logging_ops = { .write = log_ops };

static const char *sent_for(struct bench *bench, const char *stream)
{
	auxlcd_parse(&bench->parser, &bench->screen, &bench->backlight, stream, strlen(stream));
	bench->last = bench->frame;
	auxlcd_render(&bench->screen, &bench->last, &bench->frame);
	bench->log[0] = '\0';
	auxlcd_shadow_update(&bench->shadow, &bench->frame);

	return bench->log;
}

static struct bench *make_bench(struct kunit *test, const struct auxlcd_chip *chip,
				unsigned int columns, unsigned int rows)
{
	struct auxlcd_geometry geometry = { .columns = columns, .rows = rows };
	struct bench *bench = kunit_kzalloc(test, sizeof(*bench), GFP_KERNEL);

	KUNIT_ASSERT_NOT_NULL(test, bench);
	bench->panel = (struct auxlcd_panel) {
		.chip = chip, .controllers = 1, .data_lines = 8, .glyphs = chip->facts.glyphs,
		.tall = chip->family->tall,
	};
	KUNIT_ASSERT_EQ(test, auxlcd_geometry_build(&bench->panel, &geometry), 0);
	bench->bus = (struct auxlcd_bus) { .ops = &logging_ops, .width = 8, .controllers = 1 };
	bench->shadow.panel = bench->panel;
	bench->shadow.bus = &bench->bus;
	memset(bench->shadow.ram, ' ', sizeof(bench->shadow.ram));
	bench->screen.panel = &bench->panel;
	bench->screen.settings = &bench->settings;
	bench->settings.char_cache = &bench->char_cache;
	bench->settings.rom = auxlcd_rom_find(chip->facts.rom);
	sent_for(bench, "\e[LI\e[Lc\e[Lb");

	return bench;
}

#define EXPECT_SENT(stream, ops) KUNIT_EXPECT_STREQ(test, sent_for(bench, stream), ops)

static void only_differences_are_sent(struct kunit *test)
{
	struct bench *bench = make_bench(test, &hd44780, 16, 2);

	EXPECT_SENT("ab\nc", "c80 d61 d62 cc0 d63");
	EXPECT_SENT("d", "d64");
	EXPECT_SENT("\fab\ncd", "");
	EXPECT_SENT("\fa\ncd", "c81 d20");
	EXPECT_SENT("\e[LC", "cc2 c0e");
	EXPECT_SENT("\e[Ld\rx", "cc1 c0a cc0 d78");
}

static void row_2_follows_row_0_without_an_address(struct kunit *test)
{
	struct bench *bench = make_bench(test, &hd44780, 20, 4);

	EXPECT_SENT("\e[Lx19;a\e[Lx0y2;b\e[Lx0y3;c", "c93 d61 d62 cd4 d63");
}

static void only_the_changed_rows_of_a_glyph_are_sent(struct kunit *test)
{
	struct bench *bench = make_bench(test, &hd44780, 16, 2);

	EXPECT_SENT("\e[LG10102;", "c48 d01 d02 d00 d00 d00 d00 d00 d00");
	EXPECT_SENT("\e[LG1011f;", "c49 d1f");
}

static void pcf2116_gets_its_seventh_address_bit(struct kunit *test)
{
	struct bench *bench = make_bench(test, &pcf2116, 16, 2);
	static const u8 row = 0x1f;

	auxlcd_screen_set_glyph(&bench->screen, 9, NULL, 0);
	sent_for(bench, "\e[LG1;");
	EXPECT_SENT("\e[LG11f;", "c80 c48 d1f");
	auxlcd_screen_set_glyph(&bench->screen, 9, &row, 1);
	EXPECT_SENT("", "cc0 c48 d1f");
}

static void cell_leaves_a_slot_before_the_user_takes_it(struct kunit *test)
{
	struct bench *bench = make_bench(test, &hd44780, 16, 2);

	EXPECT_SENT("▁", "c40 d00 d00 d00 d00 d00 d00 d00 d1f c80 d00");
	EXPECT_SENT("\e[LG01f0000000000001f;",
		    "c80 d5f c40 d1f c48 d00 d00 d00 d00 d00 d00 d00 d1f c80 d01");
}

static void shape_that_comes_back_is_still_in_its_slot(struct kunit *test)
{
	struct bench *bench = make_bench(test, &hd44780, 16, 2);

	sent_for(bench, "▁");
	sent_for(bench, "\r▂");
	EXPECT_SENT("\r▁", "c80 d00");
}

static void st7032i_goes_back_to_its_first_table(struct kunit *test)
{
	struct bench *bench = make_bench(test, &st7032i, 16, 2);

	st703x_priv(&bench->shadow.panel)->booster = true;
	st703x_priv(&bench->shadow.panel)->contrast_limit = 56;
	bench->settings.contrast = 37;
	EXPECT_SENT("", "c39 c75 c56 c38");
}

static void st7032i_voltage_suits_the_display(struct kunit *test)
{
	KUNIT_EXPECT_EQ(test, st703x_usual_ratio(3300), 4);
	KUNIT_EXPECT_EQ(test, st703x_usual_contrast(3300, 4), 37);
	KUNIT_EXPECT_EQ(test, st703x_usual_ratio(5000), 2);
	KUNIT_EXPECT_EQ(test, st703x_usual_contrast(5000, 2), 28);
}

static void shift_is_one_instruction_and_a_repair_puts_it_back(struct kunit *test)
{
	struct bench *bench = make_bench(test, &hd44780, 16, 2);

	sent_for(bench, "ab\ncd");
	EXPECT_SENT("\e[LL", "c18");
	EXPECT_SENT("\e[LR\e[LR", "c1c c1c");
	/* What was written while it was out of sight is sent before it comes back. */
	EXPECT_SENT("\e[Lx15y0;z", "");
	EXPECT_SENT("\e[LL", "c8f d7a c18");

	sent_for(bench, "\e[LL\e[LL");
	bench->log[0] = '\0';
	auxlcd_shadow_restore(&bench->shadow, &bench->frame);
	KUNIT_EXPECT_NOT_NULL(test, strstr(bench->log, "c02 c18 c18 c80 d61 d62 d20"));
}

/* Under KASAN. Whatever is taken for a glyph must have come from eight rows. */
static void dots_are_read_from_any_form_and_from_nothing_else(struct kunit *test)
{
	static const char * const forms[] = { "%02x", "0x%x,", "%02X ", "0x%02x, " };
	static const char likely[] = "00011bBxX{};,,\n  9f";
	struct rnd_state random;
	unsigned int round, i;

	prandom_seed_state(&random, 2);
	for (round = 0; round < 400; round++) {
		u8 shape[AUXLCD_GLYPH_ROWS], rows[AUXLCD_GLYPH_ROWS];
		struct auxlcd_value value = { };
		char text[64], *exact;

		prandom_bytes_state(&random, shape, sizeof(shape));
		for (i = 0; i < ARRAY_SIZE(shape); i++) {
			shape[i] &= AUXLCD_DOTS;
			value.len += scnprintf(text + value.len, sizeof(text) - value.len,
					       forms[round % ARRAY_SIZE(forms)], shape[i]);
		}
		value.buf = text;
		KUNIT_ASSERT_EQ(test, auxlcd_value_dots(&value, rows, 8), 8);
		KUNIT_ASSERT_MEMEQ(test, rows, shape, sizeof(shape));
		KUNIT_ASSERT_EQ(test, auxlcd_value_dots(&value, rows, 7), -EINVAL);

		/* Fifteen bytes are too few for a glyph, and have nothing after them to stop at. */
		value.len = 1 + round % 15;
		exact = kunit_kmalloc(test, value.len, GFP_KERNEL);
		KUNIT_ASSERT_NOT_NULL(test, exact);
		for (i = 0; i < value.len; i++)
			exact[i] = likely[prandom_u32_state(&random) % strlen(likely)];
		value.buf = exact;
		KUNIT_ASSERT_LE(test, auxlcd_value_dots(&value, rows, 8), 0);
	}
}

/* No two cells of any size that is taken share an address, and all lie in the RAM. */
static void every_size_gives_each_cell_its_own_address(struct kunit *test)
{
	static const struct auxlcd_chip * const chips[] = { &hd44780, &pcf2116 };
	unsigned int i, taken = 0;

	for (i = 0; i < ARRAY_SIZE(chips) * 6 * 42; i++) {
		struct auxlcd_geometry geometry = { .columns = i % 42, .rows = i / 42 % 6 };
		struct auxlcd_panel panel = { .chip = chips[i / 42 / 6], .controllers = 1 };
		DECLARE_BITMAP(used, AUXLCD_ADDRESSES) = { };
		const struct auxlcd_strip *strip;

		if (auxlcd_geometry_build(&panel, &geometry))
			continue;

		for (strip = panel.strips; strip < panel.strips + panel.nstrips; strip++)
			bitmap_set(used, strip->address, strip->width);
		KUNIT_ASSERT_EQ(test, bitmap_weight(used, AUXLCD_ADDRESSES),
				geometry.columns * geometry.rows);
		taken++;
	}
	KUNIT_EXPECT_EQ(test, taken, ARRAY_SIZE(chips) * (2 * 40 + 2 * 20));
}

static void first_error_ends_a_run_and_is_reported_once(struct kunit *test)
{
	struct bench *bench = make_bench(test, &hd44780, 20, 4);

	bench->log[0] = '\0';
	bench->error = -ENXIO;
	KUNIT_EXPECT_EQ(test, auxlcd_shadow_restore(&bench->shadow, &bench->frame), -ENXIO);
	KUNIT_EXPECT_STREQ(test, bench->log, "c38");
	bench->error = 0;
	KUNIT_EXPECT_EQ(test, auxlcd_shadow_restore(&bench->shadow, &bench->frame), 0);
}

/* Under KASAN and UBSAN. The screen must hold each frame, whatever came before. */
static void arbitrary_bytes_make_sound_frames(struct kunit *test)
{
	static const char likely[] = "\e\e[[LL;;019xyGHJKABD?lkFnR\b\r\n\xc3\xa9\xe2\x96\x81";
	struct bench *bench = make_bench(test, &hd44780, 20, 4);
	struct rnd_state random;
	unsigned int round, ring, i;

	prandom_seed_state(&random, 1);
	for (round = 0; round < 300; round++) {
		u8 bytes[100];

		prandom_bytes_state(&random, bytes, sizeof(bytes));
		for (i = 0; i < sizeof(bytes); i++)
			if (prandom_u32_state(&random) % 4)
				bytes[i] = likely[bytes[i] % sizeof(likely)];

		bench->settings.overflow = round % 3;
		auxlcd_parse(&bench->parser, &bench->screen, &bench->backlight, bytes,
			     sizeof(bytes));
		sent_for(bench, "");
		ring = bench->frame.modes.two_lines ? 40 : 80;
		for (i = 0; i < 40; i++)
			KUNIT_ASSERT_EQ(test,
					bench->shadow.ram[0][(i + bench->shadow.shift) % ring],
					bench->frame.codes[i / 20 * 2][i % 20]);
		KUNIT_ASSERT_EQ(test, bench->frame.used & ~bench->shadow.loaded, 0);
		KUNIT_ASSERT_EQ(test, bench->frame.drawn & bench->settings.defined, 0);
	}
}

/* A frame must not depend on what the cache happens to hold, however full that is. */
static void cached_fallbacks_give_the_same_frames(struct kunit *test)
{
	static const u32 blocks[] = { 0x20, 0x100, 0x400, 0x1e00, 0x2580, 0x4e00, 0x1f300 };
	struct bench *bench = make_bench(test, &hd44780, 20, 4);
	struct auxlcd_char_cache *empty = kunit_kmalloc(test, sizeof(*empty), GFP_KERNEL);
	struct auxlcd_screen *screen = &bench->screen;
	struct rnd_state random;
	unsigned int round, i;

	KUNIT_ASSERT_NOT_NULL(test, empty);
	prandom_seed_state(&random, 3);
	for (round = 0; round < 40; round++) {
		for (i = 0; i < 30; i++) {
			u32 dice = prandom_u32_state(&random);

			screen->cells[dice % 4][dice / 4 % 20] =
				blocks[dice / 80 % ARRAY_SIZE(blocks)] + (dice >> 26);
		}
		sent_for(bench, "");

		memset(empty, 0, sizeof(*empty));
		screen->settings->char_cache = empty;
		auxlcd_render(screen, &bench->last, &bench->other);
		screen->settings->char_cache = &bench->char_cache;
		KUNIT_ASSERT_MEMEQ(test, &bench->frame, &bench->other, sizeof(bench->frame));
	}
}

static bool is_mostly(const char *text, const char *other)
{
	struct auxlcd_summary summaries[2] = { };

	while (*text)
		auxlcd_summary_add(&summaries[0], *text++);
	while (*other)
		auxlcd_summary_add(&summaries[1], *other++);

	return auxlcd_summary_is_mostly(&summaries[0], &summaries[1]);
}

static void ticking_row_is_told_from_a_new_title(struct kunit *test)
{
	static const char * const same[][2] = {
		{ "9:59 Symphony number nine -0:01", "10:00 Symphony number nine -0:00" },
		{ "CPU   9% Load 0.51 Net 812k", "CPU 100% Load 12.27 Net 9M" },
		{ "Living room 21 C 12:30:45", "Living room 21 C 12 30 46" },
		{ "Copying the files / 12 kB/s", "Copying the files - 13 kB/s" },
	};
	static const char * const other[][2] = {
		{ "Nina Simone - Feeling Good", "Nina Simone - Sinnerman" },
		{ "Now playing: The Beatles - Help", "Now playing: The Beatles - Girl" },
		{ "Now playing: Pink Floyd - The Dark Side of the Moon - Time",
		  "Now playing: Pink Floyd - The Dark Side of the Moon - Money" },
		{ "abcdefghijklmnopqrstuvwxyz", "zyxwvutsrqponmlkjihgfedcba" },
		{ "The quick brown fox jumps", "THE QUICK BROWN FOX JUMPS" },
	};
	unsigned int i;

	for (i = 0; i < ARRAY_SIZE(same); i++)
		KUNIT_EXPECT_TRUE_MSG(test, is_mostly(same[i][0], same[i][1]), "%s", same[i][0]);
	for (i = 0; i < ARRAY_SIZE(other); i++)
		KUNIT_EXPECT_FALSE_MSG(test, is_mostly(other[i][0], other[i][1]), "%s",
				       other[i][0]);
}

/* With room for the largest bus, and on a kernel whose locks are fat */
static void display_takes_under_8_kib(struct kunit *test)
{
	KUNIT_EXPECT_LT(test, sizeof(struct auxlcd) + 384, 8192);
}

static struct kunit_case screen_cases[] = {
	KUNIT_CASE(only_differences_are_sent),
	KUNIT_CASE(row_2_follows_row_0_without_an_address),
	KUNIT_CASE(only_the_changed_rows_of_a_glyph_are_sent),
	KUNIT_CASE(pcf2116_gets_its_seventh_address_bit),
	KUNIT_CASE(cell_leaves_a_slot_before_the_user_takes_it),
	KUNIT_CASE(shape_that_comes_back_is_still_in_its_slot),
	KUNIT_CASE(st7032i_goes_back_to_its_first_table),
	KUNIT_CASE(st7032i_voltage_suits_the_display),
	KUNIT_CASE(shift_is_one_instruction_and_a_repair_puts_it_back),
	KUNIT_CASE(dots_are_read_from_any_form_and_from_nothing_else),
	KUNIT_CASE(every_size_gives_each_cell_its_own_address),
	KUNIT_CASE(first_error_ends_a_run_and_is_reported_once),
	KUNIT_CASE(arbitrary_bytes_make_sound_frames),
	KUNIT_CASE(cached_fallbacks_give_the_same_frames),
	KUNIT_CASE(ticking_row_is_told_from_a_new_title),
	KUNIT_CASE(display_takes_under_8_kib),
	{ }
};

static struct kunit_suite screen_suite = {
	.name = "auxlcd-screen",
	.test_cases = screen_cases,
};

kunit_test_suite(screen_suite);

MODULE_AUTHOR("The auxlcd project");
MODULE_DESCRIPTION("KUnit tests of auxlcd's screen, frames and instructions");
MODULE_LICENSE("GPL");

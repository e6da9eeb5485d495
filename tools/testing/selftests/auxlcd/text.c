// SPDX-License-Identifier: GPL-2.0
/*
 * Text as people type and save it, on the screen.
 */

#include <fcntl.h>
#include <sys/utsname.h>

#include "harness.h"

#define DEV		"/dev/lcd"
#define NINE		"àâçèéêëîô"
#define DIAMOND		"040e1f0e04000000"

static bool drawn(int x)
{
	return is_drawn(lcd, x, 0);
}

/* The shape that a character gets when there is room; this clears the screen. */
static char *shape_of(const char *ch)
{
	check(!show(lcd, text("\f%s", ch)) && drawn(0), ch);
	return strdup(look(lcd, 0, 0));
}

FIXTURE_VARIANT_ADD(some, gpio4) { "gpio4" };

TEST_F(some, degree_is_one_cell_even_in_two_writes)
{
	put(DEV, "30°C");
	EXPECT_STREQ("33 30 df 43 20", codes(lcd, 0, 5));
	put(DEV, "\f30\xc2");
	put(DEV, "\260C");
	EXPECT_STREQ("33 30 df 43 20", codes(lcd, 0, 5));
}

TEST_F(some, split_character_leaves_the_next_cell_alone)
{
	put(DEV, "abc\r\xe2\x86");
	put(DEV, "\x92");
	EXPECT_SCREEN("→bc/");
}

TEST_F(some, rom_codes_show_without_waiting)
{
	put(DEV, "21\337C");
	EXPECT_STREQ("32 31 df 43", codes(lcd, 0, 4));
	put(DEV, "\f21\xdf");
	EXPECT_STREQ("32 31 df 20", codes(lcd, 0, 4));
	put(DEV, "\e[Ll\e[Ll.\nx\x7f\xff\xe4");
	EXPECT_STREQ("32 2e 20", codes(lcd, 0, 3));
	EXPECT_STREQ("78 7f ff e4", codes(lcd, 1, 4));
}

TEST_F(some, what_the_rom_has_takes_no_slot)
{
	inject(lcd, "reset");
	put(DEV, "äöü\u00b5\u03bc\u03a9\u2126\u0410");
	EXPECT_STREQ("e1 ef f5 e4 e4 f4 f4 41", codes(lcd, 0, 8));
	EXPECT_EQ(0, count(lcd, "cgram_writes"));
}

TEST_F(some, what_the_rom_lacks_gets_a_shape_of_its_own)
{
	static const int lacking[] = { 2, 7, 10, 12, 13, 14 };

	put(DEV, "C:\\dir ~ 5€ æøå");
	EXPECT_STREQ("0010080402010000", look(lcd, 2, 0));
	for (__auto_type x = lacking; x < END(lacking); x++) {
		EXPECT_TRUE(drawn(*x));
		for (const int *other = lacking; other < x; other++)
			EXPECT_STRNE(look(lcd, *other, 0), look(lcd, *x, 0));
	}
	EXPECT_STREQ("C:\\dir ~ 5€ æøå", get(lcd, "row0"));
}

TEST_F(some, ninth_shape_is_plain_until_a_slot_is_free)
{
	char *ninth = shape_of("ô");

	put(DEV, "\fàâçèéêëî");
	inject(lcd, "reset");
	put(DEV, "ô");
	EXPECT_STREQ("6f", look(lcd, 8, 0));
	EXPECT_EQ(1, count(lcd, "changes"));
	put(DEV, "\rx");
	EXPECT_STREQ(ninth, look(lcd, 8, 0));

	put(DEV, "\f");
	put(DEV, NINE);
	for (int x = 0; x < 8; x++)
		EXPECT_TRUE(drawn(x));
	EXPECT_STREQ("6f", look(lcd, 8, 0));
	put(DEV, "\fô");
	EXPECT_STREQ(ninth, look(lcd, 0, 0));
}

TEST_F(some, slots_go_first_to_the_letters_that_need_them_most)
{
	static const char * const pieces[] = {
		"\fНет сети. ", "Ждём\n", "подключения",
	};
	/* For each cell, # where it is drawn, or else the letter of the ROM */
	static const char * const rows[] = { "HeT ceT#. ##eM", "#o#k###eH##" };

	/* The letters that came first have slots, and must give them up. */
	for (__auto_type piece = pieces; piece < END(pieces); piece++)
		ASSERT_EQ(0, show(lcd, *piece));

	for (int y = 0; y < COUNT(rows); y++) {
		for (int x = 0; rows[y][x]; x++) {
			char seen = is_drawn(lcd, x, y) ? '#' : strtol(look(lcd, x, y), NULL, 16);

			EXPECT_EQ(rows[y][x], seen);
		}
	}
}

TEST_F(some, styled_letters_show_in_their_plain_form)
{
	put(DEV, "𝗹𝗮𝘁𝗲 mix Ⅳ E♭\nⓄⓚ ⑫ ᴍɪx 𝟚ⁿᵈ");
	EXPECT_SCREEN("late mix IV Eb/Ok 12 MIx 2nd");
}

TEST_F(some, exponent_never_becomes_part_of_its_number)
{
	char *six = shape_of("⁶");

	put(DEV, "\f" NINE " 10⁶");
	EXPECT_STREQ(six, look(lcd, 12, 0));

	/* Its slot is taken away after it was written. */
	for (int slot = 0; slot < 8; slot++)
		ASSERT_EQ(0, set(lcd, text("glyph%d", slot), DIAMOND));
	EXPECT_SCREEN("aaceeeeio 10?/");

	put(DEV, "\f10⁶ 2⁻¹² m²\n17₈ H₂O");
	EXPECT_SCREEN("10^6 2^-12 m2/17_8 H2O");
	put(DEV, "\f(1+2)² １０⁶");
	EXPECT_SCREEN("(1+2)^2 10?/");
}

TEST_F(some, mixed_encoding_takes_utf8_and_latin1)
{
	int fd = open_or_fail(lcd->dev, O_WRONLY);

	ASSERT_EQ(0, set(lcd, "encoding", "mixed"));
	EXPECT_STREQ("mixed", get(lcd, "encoding"));
	put(DEV, "\fGr\xfcn Grün \x80\ncaf\xe9");
	EXPECT_STREQ("Grün Grün €", get(lcd, "row0"));
	EXPECT_STREQ("café", get(lcd, "row1"));

	/* A character is split, and another writer comes in between. */
	ASSERT_LT(0, dprintf(fd, "\f5\xe2\x82"));
	put(DEV, "\e[Lx0y1;x");
	ASSERT_LT(0, dprintf(fd, "\xac"));
	close(fd);
	EXPECT_STREQ("5€", get(lcd, "row0"));

	EXPECT_EQ(0, set(lcd, "row1", "\xe9t\xe9 été"));
	EXPECT_STREQ("été été", get(lcd, "row1"));
}

/* Write each piece through one open file, and give what the file holds afterwards. */
static const char *after_pieces(const char *file, const char * const *pieces)
{
	int fd = open_or_fail(attr(lcd, file), O_WRONLY);

	for (; *pieces; pieces++) {
		if (**pieces)
			check(write(fd, *pieces, strlen(*pieces)) > 0, *pieces);
		else
			sleep_ms(1000);
	}
	close(fd);

	return get(lcd, file);
}

#define AFTER(file, ...)	after_pieces(file, (const char *[]){ __VA_ARGS__, NULL })
#define PAUSE			""

TEST_F(some, newline_that_comes_as_a_second_write_only_ends_the_line)
{
	EXPECT_STREQ("Next title", AFTER("row0", "Next title", "\n"));
	EXPECT_SCREEN("Next title/");
	EXPECT_STREQ("later", AFTER("row0", "later", PAUSE, "\r\n"));
	EXPECT_STREQ("Temp 21", AFTER("row0", "Temp", " ", "21", "\n"));
	EXPECT_STREQ(DIAMOND, AFTER("glyph0", DIAMOND, "\n"));
	EXPECT_STREQ("wrap", AFTER("overflow", "wrap", "\n"));

	EXPECT_STREQ("two", AFTER("row0", "one\n", "two\n"));
	EXPECT_STREQ("two", AFTER("row0", "one", "\n", "two", "\n"));
	EXPECT_STREQ("two", AFTER("row0", "one", "two"));
	EXPECT_STREQ("two", AFTER("row0", "one", PAUSE, "two", "\n"));
	EXPECT_STREQ("two", AFTER("row0", "one\r", "two\r", "\n"));

	/* An empty line still blanks the row, and so does a newline through another file. */
	EXPECT_STREQ("", AFTER("row0", "one", "\n", "\n"));
	EXPECT_STREQ("one", AFTER("row0", "one"));
	EXPECT_STREQ("", AFTER("row0", "\n"));
}

TEST_F(some, newline_ends_only_the_line_of_its_own_open_file)
{
	int fd = open_or_fail(attr(lcd, "row0"), O_WRONLY);

	ASSERT_EQ(3, write(fd, "one", 3));
	EXPECT_STREQ("", AFTER("row0", "\n"));

	ASSERT_EQ(5, write(fd, "mine\n", 5));
	ASSERT_EQ(0, system(text("exec %d>&-; printf other >%s", fd, attr(lcd, "row0"))));
	ASSERT_EQ(1, write(fd, "\n", 1));
	EXPECT_STREQ("", get(lcd, "row0"));
	close(fd);
}

TEST_F(some, boot_message_is_laid_out_for_a_new_size)
{
	struct utsname system;

	ASSERT_EQ(0, uname(&system));
	ASSERT_EQ(0, set(lcd, "size", "8x2"));
	ASSERT_EQ(0, set(lcd, "backlight", "1"));
	ASSERT_EQ(0, set(lcd, "size", "20x4"));
	EXPECT_STREQ(text("Linux-%.14s", system.release), get(lcd, "row0"));
	EXPECT_STREQ("1", get(lcd, "backlight"));

	/* It still gives way to the first writer, whose text stays. */
	put(DEV, "mine");
	ASSERT_EQ(0, set(lcd, "size", "16x2"));
	EXPECT_SCREEN("mine/");
}

TEST_F(some, equal_shapes_share_a_slot)
{
	inject(lcd, "reset");
	put(DEV, "\u00eb\u0451\u00eb");
	EXPECT_TRUE(drawn(1));
	EXPECT_EQ(8, count(lcd, "cgram_writes"));
}

TEST_F(some, users_slots_are_never_taken)
{
	put(DEV, "\e[LG0" DIAMOND ";");
	ASSERT_EQ(0, set(lcd, "glyph5", DIAMOND));
	put(DEV, NINE "\n\2");
	EXPECT_STREQ(DIAMOND, slot_shape(lcd, 0));
	EXPECT_STREQ(DIAMOND, slot_shape(lcd, 5));
	EXPECT_STREQ("0000000000000000", look(lcd, 0, 1));
	EXPECT_STREQ("65", look(lcd, 5, 0));
	ASSERT_EQ(0, set(lcd, "glyph5", ""));
	EXPECT_TRUE(drawn(5));
}

TEST_F(some, decomposed_accent_is_one_cell_even_the_last)
{
	char *acute = shape_of("é");

	put(DEV, "\fe\u0301x\n0123456789abcdee\u0301u\u0308");
	EXPECT_STREQ(acute, look(lcd, 0, 0));
	EXPECT_STREQ("78", look(lcd, 1, 0));
	EXPECT_STREQ(acute, look(lcd, 15, 1));
}

TEST_F(some, marks_spaces_quotes_and_dashes)
{
	put(DEV, "\ufeffa\u00a0b\u200bc\n“a” – b…");
	EXPECT_STREQ("61 20 62 63 20", codes(lcd, 0, 5));
	EXPECT_STREQ("22 61 22 20 2d 20 62", codes(lcd, 1, 7));
	EXPECT_EQ(16, strlen(look(lcd, 7, 1)));
}

TEST_F(some, wide_forms_and_kana)
{
	put(DEV, "ガがＡ１");
	EXPECT_STREQ("b6 de b6 de 41 31 20", codes(lcd, 0, 7));
}

TEST_F(some, emoji_is_one_replacement_cell)
{
	put(DEV, "a😀b👍🏽c");
	EXPECT_SCREEN("a?b?c/");
}

TEST_F(some, bar_graph_is_plain_text)
{
	put(DEV, "▁▄█");
	EXPECT_STREQ("000000000000001f", look(lcd, 0, 0));
	EXPECT_STREQ("000000001f1f1f1f", look(lcd, 1, 0));
	EXPECT_STREQ("ff", look(lcd, 2, 0));
}

TEST_F(some, each_encoding_reads_the_same_bytes_its_way)
{
	EXPECT_STREQ("auto", get(lcd, "encoding"));
	ASSERT_EQ(0, set(lcd, "encoding", "raw"));
	put(DEV, "\f\xc3\xa4\\~");
	EXPECT_STREQ("c3 a4 5c 7e", codes(lcd, 0, 4));
	ASSERT_EQ(0, set(lcd, "encoding", "latin1"));
	put(DEV, "\f\xe4\xb0");
	EXPECT_STREQ("e1 df", codes(lcd, 0, 2));
	ASSERT_EQ(0, set(lcd, "encoding", "utf-8"));
	put(DEV, "\f\xe4x\xc3\xa4\xe2\x82\nnext");
	EXPECT_SCREEN("?xä?/next");
}

TEST_F(some, change_of_rom_redraws)
{
	put(DEV, "ä");
	ASSERT_EQ(0, set(lcd, "rom", "a02"));
	EXPECT_STREQ("a02", get(lcd, "rom"));
	EXPECT_STREQ("e4", codes(lcd, 0, 1));
}

TEST_F(some, row_is_replaced_and_cut_and_the_cursor_stays)
{
	put(DEV, "first\nsec\e[LC");
	EXPECT_EQ(0, set(lcd, "row0", "\ufeffGrün\t01234567890123\r"));
	EXPECT_SCREEN("Grün 01234567890/sec");
	EXPECT_EQ(0, write_file(attr(lcd, "row0"), "\0b", 2));
	EXPECT_STREQ(G0 "b", get(lcd, "row0"));
	put(DEV, "ond");
	EXPECT_SCREEN(G0 "b/second");
}

TEST_F(some, row_refuses_what_is_not_a_line_in_its_encoding)
{
	static const char * const encodings[] = { "auto", "utf-8" };

	ASSERT_EQ(0, set(lcd, "row0", "kept"));
	for (__auto_type encoding = encodings; encoding < END(encodings); encoding++) {
		ASSERT_EQ(0, set(lcd, "encoding", *encoding));
		EXPECT_EQ(-EILSEQ, set(lcd, "row0", "Gr\xfcn"));
		EXPECT_EQ(-EILSEQ, write_file(attr(lcd, "row0"), "\xff\xfeh\0i\0", 6));
		EXPECT_EQ(1, count_of(get(lcd, "last_error"), "row0: this is UTF-16"));
		EXPECT_EQ(-EINVAL, write_file(attr(lcd, "row0"), "h\0i\0\n\0", 6));
		EXPECT_EQ(-EINVAL, set(lcd, "row0", "two\nlines"));
		EXPECT_EQ(-EINVAL, set(lcd, "row0", "\e[31mred"));
		EXPECT_EQ(-EINVAL, set(lcd, "row0", text("%5000s", "long")));
	}
	EXPECT_SCREEN("kept/");
	ASSERT_EQ(0, set(lcd, "encoding", "latin1"));
	EXPECT_EQ(0, set(lcd, "row0", "Gr\xfcn"));
	EXPECT_SCREEN("Grün/");
}

TEST_F(some, row_takes_glyph_0_between_letters)
{
	EXPECT_EQ(0, write_file(attr(lcd, "row0"), "1\0002\000", 4));
	EXPECT_SCREEN("1" G0 "2" G0 "/");
}

TEST_F(some, romanised_word_shows_its_end_without_a_newline)
{
	put(DEV, "안녕");
	EXPECT_SCREEN("annyeong/");
	put(lcd->dev, "\n안녕");
	EXPECT_SCREEN("annyeong/annyeong");
}

/* Each is in the ROM, where the simulator names it as typed, or else it is drawn. */
TEST_F(every, shows_all_of_ascii_and_some_of_each_alphabet)
{
	static const char * const others[] = { "é", "ñ", "ü", "Ł", "ж", "→", "♥", "€" };

	for (int i = '!'; i <= '~' + COUNT(others); i++) {
		const char *ch = i <= '~' ? text("%c", i) : others[i - '~' - 1];
		const char *seen;

		ASSERT_EQ(0, show(lcd, text("\f%s", ch)));
		seen = screen(lcd);
		if (strcmp(seen, text("%s/", ch)))
			EXPECT_TRUE(drawn(0))
				TH_LOG("%s shows as %s", ch, seen);
	}
}

TEST_F(some, users_font_comes_before_the_rom_and_the_built_in_font)
{
	put(DEV, "aé漢\nb");
	ASSERT_EQ(0, set(lcd, "font", "U+61 " DIAMOND "\nu+e9 1f00000000000001\r\n"
		  "U+6F22 1f00000000000002\nU+D55C 1f00000000000003"));
	put(DEV, "한");
	EXPECT_STREQ(DIAMOND, look(lcd, 0, 0));
	EXPECT_STREQ("1f00000000000001", look(lcd, 1, 0));
	EXPECT_STREQ("1f00000000000002", look(lcd, 2, 0));
	EXPECT_STREQ("1f00000000000003", look(lcd, 1, 1));
	EXPECT_STREQ("aé漢", get(lcd, "row0"));

	ASSERT_EQ(0, set(lcd, "font", "U+61\nU+6F22"));
	EXPECT_STREQ("61", look(lcd, 0, 0));
	EXPECT_STREQ("3f", look(lcd, 2, 0));
	EXPECT_STREQ("U+00E9 1f00000000000001\nU+D55C 1f00000000000003", get(lcd, "font"));
}

TEST_F(some, users_font_refuses_a_bad_line_or_one_too_many_and_keeps_all)
{
	const char *lines = "";
	char *before;

	for (int i = 0; i < 127; i++)
		lines = text("%sU+%X " DIAMOND "\n", lines, 0x1f300 + i);
	ASSERT_EQ(0, set(lcd, "font", lines));
	before = strdup(get(lcd, "font"));
	EXPECT_EQ(127, count_of(before, DIAMOND));

	EXPECT_EQ(-EINVAL, set(lcd, "font", "U+41 " DIAMOND "\nU+42 0102"));
	EXPECT_EQ(1, count_of(get(lcd, "last_error"), "line 2"));
	EXPECT_EQ(-ENOSPC, set(lcd, "font", "U+41 " DIAMOND "\nU+42 " DIAMOND));
	EXPECT_EQ(1, count_of(get(lcd, "last_error"), "128"));
	EXPECT_STREQ(before, get(lcd, "font"));
}

TEST_F(one, pcf2116_is_not_ascii)
{
	lcd = bind_board("pcf2116");
	put(DEV, "Hi @ $5");
	EXPECT_STREQ("c8 e9 20 80 20 82 b5", codes(lcd, 0, 7));
}

TEST_F(one, pcf2116_has_sixteen_glyphs)
{
	lcd = bind_board("pcf2116");
	ASSERT_EQ(0, set(lcd, "glyph1", "0102030405060708"));
	ASSERT_EQ(0, set(lcd, "glyph9", DIAMOND));
	put(DEV, "\1\ue009ąćęłńśźżĄĆĘŁŃŚ");
	EXPECT_STREQ("0102030405060708", look(lcd, 0, 0));
	EXPECT_STREQ(DIAMOND, look(lcd, 1, 0));
	EXPECT_TRUE(drawn(15));
}

TEST_F(one, cyrillic_has_russian)
{
	lcd = bind_board("cyrillic");
	put(DEV, "Привет");
	EXPECT_STREQ("a8 70 b8 b3 65 bf", codes(lcd, 0, 6));
}

TEST_F(one, st7032i_with_fewer_glyphs_has_more_rom)
{
	lcd = bind_board("six_glyphs");
	ASSERT_EQ(0, set(lcd, "encoding", "latin1"));
	put(DEV, "\xa9");
	EXPECT_STREQ("0f", codes(lcd, 0, 1));
	EXPECT_TRUE(exists(attr(lcd, "glyph5")));
	EXPECT_FALSE(exists(attr(lcd, "glyph6")));
	unbind(lcd);

	lcd = bind_board("no_glyphs");
	put(DEV, "\e[LG0" DIAMOND ";Łódź\1");
	EXPECT_SCREEN("Lódz?/");
	EXPECT_FALSE(exists(attr(lcd, "glyph0")));
}

TEST_HARNESS_MAIN

// SPDX-License-Identifier: GPL-2.0
/* The decoder: which cells the bytes of each encoding give. */

#include <kunit/test.h>
#include <linux/module.h>
#include <linux/prandom.h>
#include <linux/string.h>

#include "text-rig.h"

#define RAW		AUXLCD_RAW
#define BAD		UCS_REPLACEMENT

struct example {
	const char *name;
	enum auxlcd_encoding enc;
	const char *bytes;
	u32 cell[10];		/* up to the first 0 */
};

static void decode(struct kunit *test, enum auxlcd_encoding enc, const char *bytes, size_t len,
		   struct line *line)
{
	line_decode(test, line, enc, NULL, bytes, len);
}

#define AUTO(name, bytes, ...)	{ name, AUXLCD_AUTO, bytes, { __VA_ARGS__ } }
#define UTF8(name, bytes, ...)	{ name, AUXLCD_UTF8, bytes, { __VA_ARGS__ } }
#define MIXED(name, bytes, ...)	{ name, AUXLCD_MIXED, bytes, { __VA_ARGS__ } }

static const struct example examples[] = {
	MIXED("both encodings", "\xe9t\xc3\xa9\x80\xb0", 0xe9, 't', 0xe9, 0x20ac, 0xb0),
	MIXED("sharp s before a quote", "a\xdf\x93", 'a', 0xdf, 0x201c),
	MIXED("Latin-1 that begins like UTF-8", "\xe9\xbb.\xdf", 0xe9, 0xbb, '.', 0xdf),

	AUTO("degree", "30°C", '3', '0', 0xb0, 'C'),
	AUTO("quotes stay as typed", "“a”–…", 0x201c, 'a', 0x201d, 0x2013, 0x2026),
	AUTO("glyphs", "\x01\x07\x0b\x0e\x0f", 0xe001, 0xe007, 0xe003, 0xe006, 0xe007),
	AUTO("upper glyph", "\xee\x80\x8f", AUXLCD_GLYPH(15)),

	AUTO("byte-order mark", "\xef\xbb\xbfHi", 'H', 'i'),
	AUTO("no-break space", "x\xc2\xa0y", 'x', 0xa0, 'y'),
	AUTO("zero widths", "x\xe2\x80\x8b\xc2\xad\xe2\x81\xa0\xe2\x80\x8ey", 'x', 'y'),
	AUTO("joiner between letters", "x\xe2\x80\x8dy", 'x', 'y'),
	AUTO("decomposed", "e\xcc\x81x", 0xe9, 'x'),
	AUTO("decomposed twice", "e\xcc\xa3\xcc\x82", 0x1ec7),
	AUTO("decomposed Cyrillic", "и\xcc\x86е\xcc\x88і\xcc\x88у\xcc\x86",
	     0x439, 0x451, 0x457, 0x45e),
	AUTO("decomposed Greek", "α\xcc\x81ι\xcc\x88\xcc\x81", 0x3ac, 0x390),
	AUTO("decomposed Hangul", "\xe1\x84\x92\xe1\x85\xa1\xe1\x86\xab", 'h', 'a', 'n'),
	AUTO("marks with no letter", "\xcc\x81q\xcc\x81\x01\xcc\x81", 'q', 0xe001),
	AUTO("ligature and units", "ﬃ℃℉", 'f', 'f', 'i', 0xb0, 'C', 0xb0, 'F'),

	AUTO("signs too fine to draw", "©®™", '(', 'c', ')', '(', 'R', ')', 'T', 'M'),
	AUTO("two symbols for one", "🔇\xef\xb8\x8f🔂", 0x1f508, 0xd7, 0x1f501, '1'),
	AUTO("text and emoji forms", "☀\xef\xb8\x8e☀\xef\xb8\x8f🌡\xef\xb8\x8f",
	     0x2600, 0x2600, 0x1f321),
	AUTO("decomposed polytonic", "α\xcc\x93\xcc\x81\xcd\x85η\xcd\x82", 0x3ac, 0x3b7),

	AUTO("kana stay as typed", "カかＡ。", 0x30ab, 0x304b, 0xff21, 0x3002),
	AUTO("voiced kana", "ガがパヴ",
	     0xff76, 0xff9e, 0xff76, 0xff9e, 0xff8a, 0xff9f, 0xff73, 0xff9e),
	AUTO("decomposed kana", "カ\xe3\x82\x99は\xe3\x82\x9a", 0x30ab, 0xff9e, 0x306f, 0xff9f),

	AUTO("two emoji", "😀😀x", 0x1f600, 0x1f600, 'x'),
	AUTO("skin tone", "👍🏽x🏽", 0x1f44d, 'x', 0x1f3fd),
	AUTO("joined emoji", "👩🏽\xe2\x80\x8d⚕\xef\xb8\x8f😀", 0x1f469, 0x1f600),
	AUTO("family", "👨\xe2\x80\x8d👩\xe2\x80\x8d👧", 0x1f468),
	AUTO("joiner before a letter", "😀\xe2\x80\x8dЖ", 0x1f600, 0x416),
	AUTO("keycap", "1\xef\xb8\x8f\xe2\x83\xa3", '1'),
	AUTO("two flags", "🇵🇱🇺🇦", 0x1f1f5, 0x1f1fa),
	AUTO("flag with tags", "🏴\xf3\xa0\x81\xa7\xf3\xa0\x81\xbf", 0x1f3f4),

	AUTO("ROM code", "21\xdf\x43", '2', '1', RAW(0xdf), 'C'),
	AUTO("ROM code at the end", "21\xdf", '2', '1', RAW(0xdf)),
	AUTO("ROM codes", "\x10\x1f\x7f\xff\xa5", RAW(0x10), RAW(0x1f), RAW(0x7f), RAW(0xff),
	     RAW(0xa5)),
	AUTO("ROM codes before text", "\xe1\xf5\xdfé", RAW(0xe1), RAW(0xf5), RAW(0xdf), 0xe9),
	AUTO("three bytes broken off", "\xf0\x9f\x98x", RAW(0xf0), RAW(0x9f), RAW(0x98), 'x'),
	AUTO("pair that is a control", "\xc2\x9b", RAW(0xc2), RAW(0x9b)),
	AUTO("pair that is N'Ko", "\xdf\xa5", RAW(0xdf), RAW(0xa5)),
	AUTO("pair that is Syriac", "\xdc\xb2", RAW(0xdc), RAW(0xb2)),
	AUTO("pair that is Arabic", "\xd9\xb0\xd8\xb1", 'a', 'r'),
	AUTO("the same after a ROM code", "\xb1\xd9\xb0\xd8\xb1", RAW(0xb1), RAW(0xd9), RAW(0xb0),
	     RAW(0xd8), RAW(0xb1)),
	AUTO("ROM code after a word", "\xd8\xb1\xdf.", 'r', RAW(0xdf), '.'),
	AUTO("pair that is a letter", "\xb1\xc3\xbd\xc6\xb0", RAW(0xb1), 0xfd, 0x1b0),

	UTF8("no pair is ROM codes", "\xdf\xa5\xc2\x9b\x7f\x10", 0x7e5, BAD, BAD, RAW(0x10)),
	UTF8("cut short", "\xe2\x82x\xf0\x9f\x98é\xc3", BAD, 'x', BAD, 0xe9, BAD),
	UTF8("overlong", "\xc0\xaf\xe0\x9f\xbf\xf0\x8fx", BAD, BAD, BAD, BAD, BAD, BAD, BAD, 'x'),
	UTF8("surrogate", "\xed\xa0\x80\xed\x9f\xbf", BAD, BAD, BAD, 0xd7ff),
	UTF8("too large", "\xf4\x90\xf5\xf4\x8f\xbf\xbf", BAD, BAD, BAD, 0x10ffff),

	{ "latin1", AUXLCD_LATIN1, "\xc3\xa9\xad\xff\x01", { 0xc3, 0xa9, 0xff, 0xe001 } },
	{ "latin1 spells nothing", AUXLCD_LATIN1, "\xa9\xae\x99", { 0xa9, 0xae, 0x2122 } },
	{ "Windows-1252", AUXLCD_LATIN1, "\x80\x81\x93\x9f", { 0x20ac, BAD, 0x201c, 0x178 } },
	{ "raw", AUXLCD_RAW_CODES, "\x01\\°", { RAW(1), RAW(0x5c), RAW(0xc2), RAW(0xb0) } },
};

static void example_name(const struct example *example, char *desc)
{
	strscpy(desc, example->name, KUNIT_PARAM_DESC_SIZE);
}

KUNIT_ARRAY_PARAM(example, examples, example_name);

static void bytes_give_their_cells(struct kunit *test)
{
	const struct example *example = test->param_value;
	struct line line;
	unsigned int i;

	decode(test, example->enc, example->bytes, strlen(example->bytes), &line);
	for (i = 0; example->cell[i]; i++) {
		KUNIT_ASSERT_LT(test, i, line.count);
		KUNIT_EXPECT_EQ_MSG(test, line.cell[i], example->cell[i], "cell %u", i);
	}
	KUNIT_EXPECT_EQ(test, line.count, i);
}

static void nul_is_glyph_0(struct kunit *test)
{
	struct line line;

	decode(test, AUXLCD_AUTO, "", 1, &line);
	KUNIT_ASSERT_EQ(test, line.count, 1);
	KUNIT_EXPECT_EQ(test, line.cell[0], AUXLCD_GLYPH(0));
}

static void a_new_encoding_loses_no_byte(struct kunit *test)
{
	struct auxlcd_decoder d = {};
	struct auxlcd_cells out;

	auxlcd_decode(&d, AUXLCD_AUTO, 0xc3, &out);
	KUNIT_EXPECT_EQ(test, out.count, 0);
	KUNIT_EXPECT_EQ(test, d.npending, 1);
	KUNIT_EXPECT_EQ(test, d.pending[0], 0xc3);

	auxlcd_decode(&d, AUXLCD_LATIN1, 0xa9, &out);
	KUNIT_ASSERT_EQ(test, out.count, 2);
	KUNIT_EXPECT_EQ(test, out.cell[0], BAD);
	KUNIT_EXPECT_EQ(test, out.cell[1], 0xa9);
}

static void only_the_rest_of_a_sequence_continues_it(struct kunit *test)
{
	struct auxlcd_decoder d = {};
	struct auxlcd_cells out;

	KUNIT_EXPECT_FALSE(test, auxlcd_decode_continues(&d, 0xa9));
	auxlcd_decode(&d, AUXLCD_AUTO, 0xe0, &out);
	KUNIT_EXPECT_TRUE(test, auxlcd_decode_continues(&d, 0xa9));
	KUNIT_EXPECT_FALSE(test, auxlcd_decode_continues(&d, 0x9f));
	KUNIT_EXPECT_FALSE(test, auxlcd_decode_continues(&d, 'x'));
	KUNIT_EXPECT_EQ(test, auxlcd_decode_open_cells(&d, AUXLCD_AUTO), 1);
	KUNIT_EXPECT_EQ(test, auxlcd_decode_open_cells(&d, AUXLCD_UTF8), 0);
}

/*
 * After a ROM code, a pair of bytes is text only if its character has a shape or
 * a fallback. So a new entry in those tables can spoil a program's kana.
 */
static void the_same_pairs_stay_rom_codes(struct kunit *test)
{
	unsigned int codes = 0;
	char bytes[5] = "\xb1";
	struct line line;
	u32 ch;

	for (ch = 0x80; ch < 0x800; ch++) {
		auxlcd_utf8_put(ch, bytes + 1);
		decode(test, AUXLCD_AUTO, bytes, 3, &line);
		codes += line.count == 3 && line.cell[2] == RAW((u8)bytes[2]);
	}
	KUNIT_EXPECT_EQ(test, codes, 1374);
}

static void every_accent_composes(struct kunit *test)
{
	const struct auxlcd_accent *accent;
	struct line line;
	char bytes[8];
	size_t i, len;

	for (accent = auxlcd_accents; accent < auxlcd_accents + ARRAY_SIZE(auxlcd_accents);
	     accent++) {
		for (i = 0; accent->base[i]; i++) {
			len = auxlcd_utf8_put(accent->base[i], bytes);
			len += auxlcd_utf8_put(accent->mark, bytes + len);
			decode(test, AUXLCD_AUTO, bytes, len, &line);
			KUNIT_ASSERT_EQ(test, line.count, 1);
			KUNIT_ASSERT_EQ(test, line.cell[0], accent->marked[i]);
		}
		KUNIT_EXPECT_EQ(test, accent->marked[i], 0);
	}
}

static void junk_never_swallows_text(struct kunit *test)
{
	static const char text[] = "é€x";
	enum auxlcd_encoding enc;
	struct rnd_state rnd;
	struct line line;
	char bytes[16];
	size_t i, len;
	int round;

	prandom_seed_state(&rnd, 1);
	for (round = 0; round < 2000; round++) {
		len = round % 8;
		for (i = 0; i < len; i++)
			bytes[i] = prandom_u32_state(&rnd) | 0x80;
		memcpy(bytes + len, text, sizeof(text));

		for (enc = AUXLCD_AUTO; enc <= AUXLCD_UTF8; enc++) {
			decode(test, enc, bytes, strlen(bytes), &line);
			KUNIT_ASSERT_GE(test, line.count, 3);
			KUNIT_ASSERT_EQ_MSG(test, line.cell[line.count - 3], 0xe9, "%16ph", bytes);
			KUNIT_ASSERT_EQ(test, line.cell[line.count - 2], 0x20ac);
			KUNIT_ASSERT_EQ(test, line.cell[line.count - 1], 'x');
		}

		/* Under utf-8, the last in the loop, what is malformed also shows as such. */
		for (i = 0; i < line.count && line.cell[i] != BAD; i++)
			;
		if (!auxlcd_text_valid(AUXLCD_UTF8, bytes, len))
			KUNIT_ASSERT_LT_MSG(test, i, line.count, "%16ph", bytes);
	}
}

static void characters_survive_encoding(struct kunit *test)
{
	static const struct {
		u32 ch;
		const char *bytes;
	} edges[] = {
		{ 0x7e, "~" }, { 0xa1, "\xc2\xa1" }, { 0x7ff, "\xdf\xbf" },
		{ 0x800, "\xe0\xa0\x80" }, { 0xffff, "\xef\xbf\xbf" },
		{ 0x10000, "\xf0\x90\x80\x80" }, { 0x10ffff, "\xf4\x8f\xbf\xbf" },
		{ 0xd800, "�" }, { 0x110000, "�" }, { RAW(0xdf), "�" },
	};
	struct line line;
	char bytes[5];
	size_t i, len;

	for (i = 0; i < ARRAY_SIZE(edges); i++) {
		len = auxlcd_utf8_put(edges[i].ch, bytes);
		bytes[len] = '\0';
		KUNIT_EXPECT_STREQ(test, &bytes[0], edges[i].bytes);

		decode(test, AUXLCD_UTF8, bytes, len, &line);
		KUNIT_ASSERT_EQ(test, line.count, 1);
		KUNIT_EXPECT_EQ(test, line.cell[0], strcmp(bytes, "�") ? edges[i].ch : BAD);
	}
}

#define TEXT(bytes, valid)	{ bytes, sizeof(bytes) - 1, valid }

static void other_encodings_are_not_valid_utf8(struct kunit *test)
{
	static const struct {
		const char *bytes;
		size_t len;
		bool valid;
	} texts[] = {
		TEXT("", true),
		TEXT("Łódź 21°C 😀\n", true),
		TEXT("\0 low\n", true),			/* glyph 0 */
		TEXT("x\0", true),
		TEXT("\0\0\0\0", true),
		TEXT("\0\1\2\3\4\5\6\7", true),		/* all the glyphs */
		TEXT("\0\1\2\3", true),
		TEXT("x\1y\2", true),
		TEXT("1\0002\000", true),
		TEXT("\0H\0i\0\n", true),
		TEXT("x\0y\0\n", true),
		TEXT("caf\xe9", false),			/* Latin-1 */
		TEXT("21\xdf!", false),
		TEXT("\xe2\x82", false),
		TEXT("\xed\xa0\x80", false),
		TEXT("\xff\xfeH\0i\0", false),		/* UTF-16 */
		TEXT("\xfe\xff\0H\0i", false),
	};
	size_t i;

	for (i = 0; i < ARRAY_SIZE(texts); i++) {
		const u8 *bytes = texts[i].bytes;
		size_t len = texts[i].len;

		KUNIT_EXPECT_EQ_MSG(test, auxlcd_text_valid(AUXLCD_AUTO, bytes, len),
				    texts[i].valid, "text %zu", i);
		KUNIT_EXPECT_EQ(test, auxlcd_text_valid(AUXLCD_UTF8, bytes, len), texts[i].valid);
		KUNIT_EXPECT_TRUE(test, auxlcd_text_valid(AUXLCD_LATIN1, bytes, len));
		KUNIT_EXPECT_TRUE(test, auxlcd_text_valid(AUXLCD_RAW_CODES, bytes, len));
	}
}

static struct kunit_case text_cases[] = {
	KUNIT_CASE_PARAM(bytes_give_their_cells, example_gen_params),
	KUNIT_CASE(nul_is_glyph_0),
	KUNIT_CASE(a_new_encoding_loses_no_byte),
	KUNIT_CASE(only_the_rest_of_a_sequence_continues_it),
	KUNIT_CASE(the_same_pairs_stay_rom_codes),
	KUNIT_CASE(every_accent_composes),
	KUNIT_CASE(junk_never_swallows_text),
	KUNIT_CASE(characters_survive_encoding),
	KUNIT_CASE(other_encodings_are_not_valid_utf8),
	{}
};

static struct kunit_suite text_suite = {
	.name = "auxlcd-text",
	.test_cases = text_cases,
};

kunit_test_suite(text_suite);

MODULE_DESCRIPTION("KUnit tests of the auxlcd text decoder");
MODULE_LICENSE("GPL");

// SPDX-License-Identifier: GPL-2.0
/* The ROMs, the font and the fallbacks: what a cell can be shown as. */

#include <kunit/test.h>
#include <linux/module.h>
#include <linux/sizes.h>
#include <linux/string.h>

#include "text-rig.h"

static size_t length(const u16 *s)
{
	size_t len = 0;

	while (s[len])
		len++;
	return len;
}

static size_t size(const u16 *s)
{
	return (length(s) + 1) * sizeof(*s);
}

static u64 shape_of(struct kunit *test, u32 ch)
{
	u8 rows[AUXLCD_GLYPH_ROWS];

	KUNIT_ASSERT_TRUE_MSG(test, auxlcd_font_shape(ch, rows), "U+%04X", ch);
	return dots_of(ch);
}

static int in_rom(const struct auxlcd_rom *rom, u32 ch)
{
	return auxlcd_rom_code(rom, ch, FIRST_ROM_CODE);
}

/* The size of the tables that have no pointers to further ones. */
static size_t flat_tables_size(void)
{
	return sizeof(arabic_extended) + sizeof(arabic_form_counts) + sizeof(arabic_letters) +
	       sizeof(armenian_letters) + sizeof(decode_windows_1252) + sizeof(font_marks) +
	       sizeof(georgian_letters) + sizeof(hangul_finals) + sizeof(hangul_initials) +
	       sizeof(hangul_lone_consonants) + sizeof(hangul_vowels) + sizeof(hebrew_letters) +
	       sizeof(hebrew_vowels) + sizeof(indic_dotted) + sizeof(indic_letters) +
	       sizeof(fallback_lookalikes) + sizeof(fallback_polytonic) + sizeof(roman_ranges) +
	       sizeof(expand_half_width_kana) + sizeof(expand_semi_voiced_kana) +
	       sizeof(expand_voiced_kana) + sizeof(expand_words) + sizeof(expand_zeros) +
	       sizeof(symbol_substitutes) + sizeof(thai_consonants) + sizeof(fallback_alike) +
	       sizeof(styled_greek) + sizeof(styled_latin) + sizeof(styled_roman) +
	       sizeof(styled_runs);
}

static void tables_stay_under_32_kib(struct kunit *test)
{
	size_t i, total = flat_tables_size();

	for (i = 0; i < ARRAY_SIZE(font_sheets); i++)
		total += sizeof(font_sheets[i]) + size(font_sheets[i].chars);
	for (i = 0; i < ARRAY_SIZE(font_symbols); i++)
		total += sizeof(font_symbols[i]) + size(font_symbols[i].chars);
	for (i = 0; i < ARRAY_SIZE(roms); i++)
		total += sizeof(roms[i]) + size(roms[i].chars) + strlen(roms[i].name) + 1;
	for (i = 0; i < ARRAY_SIZE(auxlcd_accents); i++)
		total += sizeof(auxlcd_accents[i]) + 2 * size(auxlcd_accents[i].base);
	for (i = 0; i < ARRAY_SIZE(fallback_substitutes); i++)
		total += sizeof(fallback_substitutes[i]) + 2 * size(fallback_substitutes[i].from);
	for (i = 0; i < ARRAY_SIZE(styled_substitutes); i++)
		total += sizeof(styled_substitutes[i]) + 2 * size(styled_substitutes[i].from);
	for (i = 0; i < ARRAY_SIZE(thai_vowels); i++)
		total += sizeof(thai_vowels[i]) + size(thai_vowels[i].written);

	kunit_info(test, "font and tables: %zu bytes\n", total);
	/* The rest is for alignment, and for the short strings inside functions. */
	KUNIT_EXPECT_LT(test, total, SZ_32K - SZ_2K);
}

static void tables_are_in_order(struct kunit *test)
{
	const u16 *ch, *word;
	u32 last = 0;
	size_t i;

	for (i = 0; i < ARRAY_SIZE(font_sheets); i++) {
		KUNIT_EXPECT_LE(test, length(font_sheets[i].chars), FONT_COLUMNS);
		for (ch = font_sheets[i].chars; *ch; last = *ch++)
			KUNIT_EXPECT_GT(test, *ch, last);
	}

	for (ch = fallback_lookalikes; *ch; ch++)
		if (*ch != ' ')
			KUNIT_EXPECT_EQ(test, auxlcd_index(fallback_lookalikes, *ch),
					ch - fallback_lookalikes);
	KUNIT_EXPECT_EQ(test, ch[-1], ' ');
	KUNIT_EXPECT_EQ(test, expand_words[length(expand_words) - 1], ' ');
	KUNIT_EXPECT_EQ(test, length(fallback_polytonic), 256);
	KUNIT_EXPECT_EQ(test, auxlcd_find_word(fallback_lookalikes, ' ', &word), 0);
}

static void expect_substitutes(struct kunit *test, const struct auxlcd_substitutes *table,
			       size_t count)
{
	const u16 *from, *to;

	for (; count; table++, count--) {
		KUNIT_ASSERT_EQ(test, length(table->from), length(table->to));
		for (from = table->from, to = table->to; *from; from++, to++)
			KUNIT_EXPECT_EQ_MSG(test, auxlcd_fallback(*from), *to, "U+%04X", *from);
	}
}

/* A character that is listed twice would have only its first meaning. */
static void every_stand_in_takes_effect(struct kunit *test)
{
	const u16 *from;
	u32 ch, substitute;
	bool alike;

	expect_substitutes(test, fallback_substitutes, ARRAY_SIZE(fallback_substitutes));
	expect_substitutes(test, styled_substitutes, ARRAY_SIZE(styled_substitutes));
	for (from = fallback_alike; *from; from++)
		KUNIT_EXPECT_TRUE_MSG(test, auxlcd_fallback_step(*from, &alike) && alike, "U+%04X",
				      *from);

	for (from = symbol_substitutes; *from; from++) {
		substitute = auxlcd_wide_next(&from);
		while (*from != ' ') {
			ch = auxlcd_wide_next(&from);
			KUNIT_EXPECT_EQ_MSG(test, auxlcd_fallback(ch), substitute, "U+%04X", ch);
			expect_fallback_on_every_rom(test, ch);
		}
	}
}

static void expect_drawn_with_a_fallback(struct kunit *test, u32 ch)
{
	KUNIT_EXPECT_NE_MSG(test, shape_of(test, ch), 0, "U+%04X", ch);

	/* No simpler character means the same as a fraction. */
	if (auxlcd_index(L"¼½¾", ch) < 0)
		expect_fallback_on_every_rom(test, ch);
}

static void font_covers_what_the_manual_says(struct kunit *test)
{
	static const u16 ranges[][2] = {
		{ 0x21, 0x7e }, { 0xa1, 0xa8 }, { 0xaa, 0xac }, { 0xaf, 0x17f },
		{ 0x218, 0x21b }, { 0x386, 0x38a }, { 0x38c, 0x38c }, { 0x38e, 0x3a1 },
		{ 0x3a3, 0x3ce }, { 0x400, 0x45f }, { 0x490, 0x491 }, { 0x2190, 0x2199 },
		{ 0x2580, 0x2593 },
	};
	const u16 *sign = L"€₽₴₹₺✓✗♥♪…─│┌┐└┘├┤┬┴┼";
	u32 i, ch;

	for (i = 0; i < ARRAY_SIZE(ranges); i++)
		for (ch = ranges[i][0]; ch <= ranges[i][1]; ch++)
			expect_drawn_with_a_fallback(test, ch);
	for (; *sign; sign++)
		expect_drawn_with_a_fallback(test, *sign);
	for (ch = 0xff61; ch <= 0xff9f; ch++)
		KUNIT_EXPECT_NE(test, shape_of(test, ch), 0);

	KUNIT_EXPECT_EQ(test, shape_of(test, 'L'), 0x1010101010101f00);
	KUNIT_EXPECT_EQ(test, shape_of(test, auxlcd_fallback(UCS_BELL)), 0x040e0e0e1f000400);
}

/* Expect no shape of @sheet to be among the @count in @seen, and return the new count. */
static size_t expect_new_shapes(struct kunit *test, const struct font_sheet *sheet, u64 *seen,
				size_t count)
{
	const u16 *chars = sheet->chars;
	size_t i, column;

	for (column = 0; *chars; column++) {
		u32 ch = auxlcd_wide_next(&chars);

		KUNIT_ASSERT_LT(test, column, FONT_COLUMNS);
		if (ch >= 0x2589 && ch <= 0x258f)
			continue;	/* Seven widths of a block have to share four shapes. */

		seen[count] = shape_of(test, ch);
		for (i = 0; i < count; i++)
			if (seen[i] == seen[count])
				KUNIT_FAIL(test, "U+%04X looks like an earlier character", ch);
		count++;
	}
	return count;
}

/* Equal shapes share a slot, and could not be told apart on the screen. */
static void drawings_all_differ(struct kunit *test)
{
	size_t i, count = 0, sheets = ARRAY_SIZE(font_sheets) + ARRAY_SIZE(font_symbols);
	u64 *seen = kunit_kcalloc(test, sheets * FONT_COLUMNS, sizeof(*seen), GFP_KERNEL);

	KUNIT_ASSERT_NOT_NULL(test, seen);
	for (i = 0; i < ARRAY_SIZE(font_sheets); i++)
		count = expect_new_shapes(test, &font_sheets[i], seen, count);
	for (i = 0; i < ARRAY_SIZE(font_symbols); i++)
		count = expect_new_shapes(test, &font_symbols[i], seen, count);
}

static void status_symbols_are_drawn(struct kunit *test)
{
	const u16 *symbols =
		/* players */	L"▶⏸⏹⏺⏭⏮⏩⏪⏯⏏🔀🔁🔂"
		/* sound */	L"🔇🔈🔉🔊🎵🎶🎧🔔🔕"
		/* power */	L"🔋🪫🔌⚡⏻💡📶🛜📡"
		/* sky */	L"☀🌞🌤⛅☁🌧🌦⛈🌩❄🌨☔"
		/* air */	L"🌫💨🌙🌡💧🔥"
		/* time */	L"🕐🕧⏰⏱⌛⏳📅✉📧☎"
		/* state */	L"⚠⛔✓✔✅✗❌🔒🔓🔑"
		/* others */	L"★☆⭐♥❤♡💚🏠⬆⬇☺";
	struct auxlcd_cells cells;
	unsigned int i;
	u32 ch;

	while (*symbols) {
		cells.count = 0;
		auxlcd_expand(auxlcd_wide_next(&symbols), &cells);

		/* The first shape in the chain of fallbacks is a picture, and not ASCII. */
		for (ch = cells.cell[0]; ch && !dots_of(ch); ch = auxlcd_fallback(ch))
			;
		KUNIT_EXPECT_GT_MSG(test, ch, 0x7f, "U+%04X", cells.cell[0]);

		for (i = 0; i < cells.count; i++)
			expect_fallback_on_every_rom(test, cells.cell[i]);
	}

	/* A rating must be readable with no slots too. */
	KUNIT_EXPECT_NE(test, fallback(&roms[0], 0x2605), fallback(&roms[0], 0x2606));
	KUNIT_EXPECT_EQ(test, dots_of(0x23f8), 0x001b1b1b1b1b0000);
	KUNIT_EXPECT_EQ(test, dots_of(0x1f4f6), 0x0101050515151500);
	KUNIT_EXPECT_EQ(test, dots_of(0xf4f6), 0);
}

static void braille_is_computed(struct kunit *test)
{
	/* Dots 1 to 8, as Unicode numbers them. */
	static const u64 dots[] = {
		0x1800000000000000, 0x0000180000000000, 0x0000000018000000, 0x0300000000000000,
		0x0000030000000000, 0x0000000003000000, 0x0000000000001800, 0x0000000000000300,
	};
	unsigned int pattern, i;

	for (pattern = 1; pattern <= 0xff; pattern++) {
		u64 expected = 0;

		for (i = 0; i < ARRAY_SIZE(dots); i++)
			if (pattern & BIT(i))
				expected |= dots[i];
		KUNIT_EXPECT_EQ(test, dots_of(UCS_BRAILLE + pattern), expected);
	}
}

static void marks_are_added_where_there_is_room(struct kunit *test)
{
	KUNIT_EXPECT_EQ(test, dots_of(0x1eb9), shape_of(test, 'e') | 0x04);	/* ẹ */
	KUNIT_EXPECT_EQ(test, dots_of(0x1ec7), shape_of(test, 0xea) | 0x04);	/* ệ */
	KUNIT_EXPECT_EQ(test, dots_of(0x1e83), shape_of(test, 'w') | 0x0204ULL << 48);	/* ẃ */
	KUNIT_EXPECT_EQ(test, dots_of(0x1e82), 0);	/* Ẃ */
	KUNIT_EXPECT_EQ(test, dots_of(0x1ebf), 0);	/* ế */
}

static void latin_additional_ends_as_its_letters(struct kunit *test)
{
	static const char letters[] =
		/* 1e00 */ "AaBbBbBbCcDdDdDdDdDdEeEeEeEeEeFfGgHhHhHhHhHhIiIiKkKkKkLlLlLlLlMm"
		/* 1e40 */ "MmMmNnNnNnNnOoOoOoOoPpPpRrRrRrRrSsSsSsSsSsTtTtTtTtUuUuUuUuUuVvVv"
		/* 1e80 */ "WwWwWwWwWwXxXxYyZzZzZzhtwyassssdAaAaAaAaAaAaAaAaAaAaAaAaEeEeEeEe"
		/* 1ec0 */ "EeEeEeEeIiIiOoOoOoOoOoOoOoOoOoOoOoOoUuUuUuUuUuUuUuYyYyYyYyLlVvYy";
	unsigned int i;

	for (i = 0; i < 0x100; i++) {
		u32 ch = UCS_LATIN_ADDITIONAL + i;

		while (ch > 0x7f)
			ch = auxlcd_fallback(ch);
		KUNIT_EXPECT_EQ_MSG(test, ch, letters[i], "U+1E%02X", i);
	}
}

static void polytonic_greek_is_reduced(struct kunit *test)
{
	const u16 *polytonic = L"ἘἀῇἦὁᾄῥῶΐᾯὙ";
	const u16 *modern = L"ΕαηηοάρωΐΩΥ";
	unsigned int known = 0;
	u32 ch;

	for (; *polytonic; polytonic++, modern++)
		KUNIT_EXPECT_EQ(test, auxlcd_fallback(*polytonic), *modern);

	/* Unicode has assigned 233 of the block's code points. */
	for (ch = UCS_POLYTONIC; ch <= UCS_POLYTONIC_LAST; ch++)
		known += fallback(&roms[0], ch) >= 0;
	KUNIT_EXPECT_EQ(test, known, 233);
}

static void styled_characters_have_their_plain_form(struct kunit *test)
{
	const u16 *styled = L"𝐀𝐳𝔷𝕏𝚣𝚨𝛀𝛂𝟂𝟎𝟿";
	const u16 *plain = L"AzzXzΑΩαω09";

	while (*plain)
		KUNIT_EXPECT_EQ(test, auxlcd_fallback(auxlcd_wide_next(&styled)), *plain++);
	KUNIT_EXPECT_EQ(test, length(styled_greek), 58);

	expect_reads_as(test, NULL, "ⅠⅧⅯ ⅰⅻⅿ", "IVIIIM ixiim");
	expect_reads_as(test, NULL, "① ⑳ ⑴ ⒇ ⒈", "1 20 (1) (20) 1.");
	expect_reads_as(test, NULL, "⒜ Ⓐ ⓩ ⓪", "(a) A z 0");
	expect_reads_as(test, NULL, "⓴ ❿ ➓ ㉑ ㊿", "20 10 10 21 50");
	expect_reads_as(test, NULL, "🄩 🄰🅩🆉", "(Z) AZZ");
	expect_reads_as(test, NULL, "10⁶ 2ⁿ3 1₈", "10⁶ 2^n 3 1₈");
	expect_reads_as(test, NULL, "①12:30 5①② 1⅔x", "1 12:30 5 1 2 1 2/3x");
}

static void blocks_grow_evenly(struct kunit *test)
{
	static const u8 widths[] = { 0x10, 0x10, 0x18, 0x1c, 0x1c, 0x1e, 0x1e, 0x1f };
	u64 bar = 0;
	int i;

	for (i = 0; i < 8; i++) {
		bar = bar << 8 | 0x1f;
		KUNIT_EXPECT_EQ(test, shape_of(test, 0x2581 + i), bar);
		KUNIT_EXPECT_EQ(test, shape_of(test, 0x258f - i), widths[i] * 0x0101010101010101);
	}
}

static void quotes_dashes_and_spaces_take_no_slot(struct kunit *test)
{
	const u16 *ch = L"‘’‚“”„‐‑–—−\xa0\x2003\x2009\x202f\x3000";
	u8 rows[AUXLCD_GLYPH_ROWS];

	for (; *ch; ch++) {
		KUNIT_EXPECT_FALSE_MSG(test, auxlcd_font_shape(*ch, rows), "U+%04X", *ch);
		KUNIT_EXPECT_GE(test, auxlcd_index(L"',\"- ", auxlcd_fallback(*ch)), 0);
	}
}

static void expect_chains_end(struct kunit *test, const u16 *s)
{
	int steps;
	u32 ch;

	while (*s) {
		u32 first = auxlcd_wide_next(&s);

		for (ch = first, steps = 0; ch && steps < LONGEST_CHAIN; steps++)
			ch = auxlcd_fallback(ch);
		KUNIT_EXPECT_EQ_MSG(test, ch, 0, "U+%04X", first);
	}
}

/* A loop would have to pass through a table, as the computed steps only lead into them. */
static void every_chain_ends(struct kunit *test)
{
	size_t i;

	for (i = 0; i < ARRAY_SIZE(fallback_substitutes); i++)
		expect_chains_end(test, fallback_substitutes[i].from);
	for (i = 0; i < ARRAY_SIZE(auxlcd_accents); i++)
		expect_chains_end(test, auxlcd_accents[i].marked);
	expect_chains_end(test, fallback_lookalikes);
	expect_chains_end(test, symbol_substitutes);
}

static void roms_are_found_by_name(struct kunit *test)
{
	unsigned int n;

	for (n = 0; auxlcd_rom_nth_name(n); n++)
		KUNIT_EXPECT_PTR_EQ(test, auxlcd_rom_find(auxlcd_rom_nth_name(n)), &roms[n]);
	KUNIT_EXPECT_EQ(test, n, ARRAY_SIZE(roms));
	KUNIT_EXPECT_PTR_EQ(test, auxlcd_rom_find("A02\n"), &roms[1]);
	KUNIT_EXPECT_STREQ(test, auxlcd_rom_name(&roms[1]), "a02");
	KUNIT_EXPECT_NULL(test, auxlcd_rom_find("a000"));
	KUNIT_EXPECT_NULL(test, auxlcd_rom_find("a0"));
	KUNIT_EXPECT_NULL(test, auxlcd_rom_find(""));
}

static void every_rom_round_trips(struct kunit *test)
{
	const struct auxlcd_rom *rom;
	int code, found;
	u32 ch;

	for (rom = roms; rom < roms + ARRAY_SIZE(roms); rom++) {
		KUNIT_ASSERT_EQ(test, length(rom->chars), 256);
		KUNIT_EXPECT_GE(test, auxlcd_rom_code(rom, ' ', 16), 16);
		KUNIT_EXPECT_GE(test, auxlcd_rom_code(rom, '?', 16), 16);

		for (code = 0; code < 256; code++) {
			ch = auxlcd_rom_char(rom, code);
			found = auxlcd_rom_code(rom, ch, 0);
			if (ch == UCS_REPLACEMENT) {
				KUNIT_EXPECT_EQ(test, found, -ENOENT);
				continue;
			}
			KUNIT_ASSERT_GE_MSG(test, found, 0, "%02x on %s", code, rom->name);
			KUNIT_EXPECT_EQ(test, auxlcd_rom_char(rom, found), ch);
		}
	}
}

static void glyph_codes_are_never_rom(struct kunit *test)
{
	const struct auxlcd_rom *rom = auxlcd_rom_find("st7032-0d");

	KUNIT_EXPECT_EQ(test, auxlcd_rom_code(rom, 0x2193, 6), 6);
	KUNIT_EXPECT_EQ(test, auxlcd_rom_code(rom, 0x2193, 8), -ENOENT);
	KUNIT_EXPECT_EQ(test, auxlcd_rom_code(rom, 0x2192, 8), 0x7e);
	KUNIT_EXPECT_EQ(test, auxlcd_rom_code(rom, AUXLCD_GLYPH(0), 0), -ENOENT);
	KUNIT_EXPECT_EQ(test, auxlcd_rom_code(rom, 0x10000 + 'A', 0), -ENOENT);
}

static void lookalikes_use_every_rom(struct kunit *test)
{
	const u16 *other = L"АВЕКМНОРСТХаеорсухіјΑΒΕΖΗΙΚΜΝΟΡΤΧο";
	const u16 *latin = L"ABEKMHOPCTXaeopcyxijABEZHIKMNOPTXo";
	const struct auxlcd_rom *rom;
	int i;

	for (rom = roms; rom < roms + ARRAY_SIZE(roms); rom++) {
		for (i = 0; other[i]; i++) {
			u32 nearest = auxlcd_index(rom->chars, other[i]) < 0 ? latin[i] : other[i];
			int code = in_rom(rom, other[i]);

			KUNIT_ASSERT_GE(test, code, 0);
			KUNIT_EXPECT_EQ(test, auxlcd_rom_char(rom, code), nearest);
		}
	}
}

struct sample {
	const char *rom;
	const u16 *text;
	const char *codes;	/* 'x' where there is none */
};

static void expect_codes(struct kunit *test, const struct sample *s, size_t count,
			 int (*find)(const struct auxlcd_rom *rom, u32 ch))
{
	int i, code;

	for (; count--; s++) {
		KUNIT_ASSERT_EQ(test, length(s->text), strlen(s->codes));
		for (i = 0; s->text[i]; i++) {
			code = find(auxlcd_rom_find(s->rom), s->text[i]);
			KUNIT_EXPECT_EQ_MSG(test, code < 0 ? 'x' : code, (u8)s->codes[i],
					    "U+%04X on %s", s->text[i], s->rom);
		}
	}
}

static void text_has_its_rom_codes(struct kunit *test)
{
	static const struct sample samples[] = {
		{ "a00", L"30°Cäöüß", "30\xdf\x43\xe1\xef\xf5\xe2" },
		{ "a00", L"\xb5\x3bc\x3a9\x2126¥→·", "\xe4\xe4\xf4\xf4\x5c\x7e\xa5" },
		{ "a00", L"\\~€æøå", "xxxxxx" },
		{ "a02", L"\\~ГёßЯ█", "\\~\x92\xeb\xdf\xadx" },
		{ "st7066-0b", L"°ßПФ", "\xb2\xe0\xd9\xdc" },
		{ "cyrillic", L"Привет", "\xa8\x70\xb8\xb3\x65\xbf" },
		{ "cyrillic", L"ЬΓë{°є", "b\xa1\xb5xxx" },
		{ "st7032-0d", L"°éΩµ", "\xf2\x82\x1ex" },
		{ "pcf2116-c", L"Hi @ $5", "\xc8\xe9\x20\x80\x20\x82\xb5" },
		{ "pcf2116-c", L"_[Ä^", "\x15\x69\xdbx" },
		{ "us2066-a", L"$@_^~[\\}`", "\xa2\xa0\xc4\x1d\xce\xfa\xfb\xffx" },
		{ "us2066-b", L"$\\Яÿ°", "$\\\x9f\xffx" },
		{ "us2066-c", L"≥≤¥\\", "\xf9\xfa\x5cx" },
		{ "ws0010-ft01", L"\\°ü~", "\xda\xd2xx" },
		{ "ws0010-ft10", L"ÀЯ¢{", "\x10\xb1\x5cx" },
		{ "pcf2119-r", L"Hi ?ł►[", "\xc8\xe9\xa0\xbf\x17\x20x" },
	};

	expect_codes(test, samples, ARRAY_SIZE(samples), in_rom);
}

static void text_falls_back_to_the_nearest(struct kunit *test)
{
	static const struct sample samples[] = {
		{ "a00", L"àâçèéêëîôŁș", "aaceeeeioLs" },
		{ "a00", L"“a” – b…\xa0", "\"a\" - b. " },
		{ "a00", L"Ａｚ！\x3000ệưǚ", "Az! eu\xf5" },
		{ "a00", L"カかっヲン。ー", "\xb6\xb6\xaf\xa6\xdd\xa1\xb0" },
		{ "a00", L"Привет5ч", "npuBeT5C" },
		{ "a00", L"▁▄▅▉▏┼", "__\xff\xff|+" },
		{ "a02", L"ệждй", "\xea\x82\x81u" },
		{ "a00", L"⠀⠉⣀⣿▶⏭☀", " '.:>>*" },
		{ "us2066-a", L"21°", "21\x80" },
		{ "pcf2119-r", L"[~]", "\xa8\xad\xa9" },
	};

	expect_codes(test, samples, ARRAY_SIZE(samples), fallback);
	KUNIT_EXPECT_EQ(test, fallback(&roms[0], 0x1f600), -ENOENT);
}

static struct kunit_case font_cases[] = {
	KUNIT_CASE(tables_stay_under_32_kib),
	KUNIT_CASE(tables_are_in_order),
	KUNIT_CASE(every_stand_in_takes_effect),
	KUNIT_CASE(font_covers_what_the_manual_says),
	KUNIT_CASE(drawings_all_differ),
	KUNIT_CASE(status_symbols_are_drawn),
	KUNIT_CASE(braille_is_computed),
	KUNIT_CASE(marks_are_added_where_there_is_room),
	KUNIT_CASE(latin_additional_ends_as_its_letters),
	KUNIT_CASE(polytonic_greek_is_reduced),
	KUNIT_CASE(styled_characters_have_their_plain_form),
	KUNIT_CASE(blocks_grow_evenly),
	KUNIT_CASE(quotes_dashes_and_spaces_take_no_slot),
	KUNIT_CASE(every_chain_ends),
	KUNIT_CASE(roms_are_found_by_name),
	KUNIT_CASE(every_rom_round_trips),
	KUNIT_CASE(glyph_codes_are_never_rom),
	KUNIT_CASE(lookalikes_use_every_rom),
	KUNIT_CASE(text_has_its_rom_codes),
	KUNIT_CASE(text_falls_back_to_the_nearest),
	{}
};

static struct kunit_suite font_suite = {
	.name = "auxlcd-font",
	.test_cases = font_cases,
};

kunit_test_suite(font_suite);

MODULE_DESCRIPTION("KUnit tests of the auxlcd ROM tables and font");
MODULE_LICENSE("GPL");

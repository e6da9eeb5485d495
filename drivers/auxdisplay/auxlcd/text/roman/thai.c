// SPDX-License-Identifier: GPL-2.0
/*
 * Thai, in the Royal Thai General System, which shows neither tone nor length.
 *
 * Some vowels are written before the consonant that they follow, some in several
 * parts around it, and some not at all. A consonant sounds different at the end of
 * a syllable, and there are no spaces between words. So the text is read a
 * syllable at a time. Only a dictionary could tell where each one ends; the rules
 * here are right for most native words.
 */

#include <linux/array_size.h>
#include <linux/types.h>

#include "roman.h"
#include "text/unicode.h"

#define THAI_FIRST		0x0e01
#define THAI_YO			0x0e22	/* ย */
#define THAI_RO			0x0e23	/* ร */
#define THAI_RUE		0x0e24	/* ฤ */
#define THAI_LUE		0x0e26	/* ฦ */
#define THAI_WO			0x0e27	/* ว */
#define THAI_HO			0x0e2b	/* ห */
#define THAI_O			0x0e2d	/* อ */
#define THAI_LAST_CONSONANT	0x0e2e
#define THAI_SILENCER		0x0e4c	/* the thanthakhat */

/* The word's state: what may end the syllable whose vowel has been given. */
enum thai_state {
	THAI_CLOSED,		/* nothing, so a new syllable starts */
	THAI_MAY_CLOSE,
	THAI_MUST_CLOSE,
};

/* Each consonant at the start of a syllable, and at the end; "" if it never ends one. */
static const struct thai_consonant {
	char initial[4];
	char final[3];
} thai_consonants[] = {
	/* ก */ { "k", "k" }, { "kh", "k" }, { "kh", "k" }, { "kh", "k" }, { "kh", "k" },
	/* ฆ */ { "kh", "k" }, { "ng", "ng" }, { "ch", "t" }, { "ch", "" }, { "ch", "t" },
	/* ซ */ { "s", "t" }, { "ch", "" }, { "y", "n" }, { "d", "t" }, { "t", "t" },
	/* ฐ */ { "th", "t" }, { "th", "t" }, { "th", "t" }, { "n", "n" }, { "d", "t" },
	/* ต */ { "t", "t" }, { "th", "t" }, { "th", "t" }, { "th", "t" }, { "n", "n" },
	/* บ */ { "b", "p" }, { "p", "p" }, { "ph", "" }, { "f", "" }, { "ph", "p" },
	/* ฟ */ { "f", "p" }, { "ph", "p" }, { "m", "m" }, { "y", "i" }, { "r", "n" },
	/* ฤ */ { "rue", "" }, { "l", "n" }, { "lue", "" }, { "w", "o" }, { "s", "t" },
	/* ษ */ { "s", "t" }, { "s", "t" }, { "h", "" }, { "l", "n" }, { "", "" },
	/* ฮ */ { "h", "" },
};

/*
 * The vowels, each as it is written around "-" for the consonant. Where several
 * fit the text, the first is taken.
 */
static const struct thai_vowel {
	const u16 *written;
	char sound[4];
	u8 state;
} thai_vowels[] = {
	{ L"เ-าะ", "o", THAI_CLOSED },
	{ L"เ-า", "ao", THAI_CLOSED },
	{ L"เ-ีย", "ia", THAI_MAY_CLOSE },
	{ L"เ-ือ", "uea", THAI_MAY_CLOSE },
	{ L"เ-ิ", "oe", THAI_MUST_CLOSE },
	{ L"เ-อ", "oe", THAI_CLOSED },
	{ L"เ-ย", "oei", THAI_CLOSED },
	{ L"เ-็", "e", THAI_MUST_CLOSE },
	{ L"เ-", "e", THAI_MAY_CLOSE },
	{ L"แ-็", "ae", THAI_MUST_CLOSE },
	{ L"แ-", "ae", THAI_MAY_CLOSE },
	{ L"โ-", "o", THAI_MAY_CLOSE },
	{ L"ใ-", "ai", THAI_CLOSED },
	{ L"ไ-ย", "ai", THAI_CLOSED },
	{ L"ไ-", "ai", THAI_CLOSED },
	{ L"-ัว", "ua", THAI_CLOSED },
	{ L"-ั", "a", THAI_MUST_CLOSE },
	{ L"-ะ", "a", THAI_CLOSED },
	{ L"-า", "a", THAI_MAY_CLOSE },
	{ L"-ำ", "am", THAI_CLOSED },
	{ L"-ํา", "am", THAI_CLOSED },
	{ L"-ิ", "i", THAI_MAY_CLOSE },
	{ L"-ี", "i", THAI_MAY_CLOSE },
	{ L"-ึ", "ue", THAI_MUST_CLOSE },
	{ L"-ือ", "ue", THAI_CLOSED },
	{ L"-ื", "ue", THAI_MUST_CLOSE },
	{ L"-ุ", "u", THAI_MAY_CLOSE },
	{ L"-ู", "u", THAI_MAY_CLOSE },
	{ L"-็อ", "o", THAI_MUST_CLOSE },
	{ L"-็", "o", THAI_CLOSED },
	{ L"-อ", "o", THAI_MAY_CLOSE },
	{ L"-ฤ", "ri", THAI_MAY_CLOSE },
	{ L"-รร", "a", THAI_MAY_CLOSE },
};

static bool thai_is_consonant(u16 ch)
{
	return ch >= THAI_FIRST && ch <= THAI_LAST_CONSONANT;
}

static bool thai_is_leading_vowel(u16 ch)
{
	return ch >= 0x0e40 && ch <= 0x0e44;
}

static bool thai_is_tone(u16 ch)
{
	return ch >= 0x0e48 && ch <= 0x0e4b;
}

/* Whether @ch is a vowel sign or a tone mark, which only a syllable's start can carry. */
static bool thai_is_sign(u16 ch)
{
	return (ch >= 0x0e30 && ch <= 0x0e39) || ch == 0x0e47 || ch == 0x0e4d || thai_is_tone(ch);
}

/* Whether the first of the two letters at @at is silent, and only sets the tone. */
static bool thai_is_tone_letter(const u16 *at)
{
	if (at[0] == THAI_O)
		return at[1] == THAI_YO && thai_is_sign(at[2]);
	return at[0] == THAI_HO && auxlcd_index(L"งญนมยรลว", at[1]) >= 0;
}

/* Whether the two consonants at @at can start a syllable together. */
static bool thai_is_cluster(const u16 *at)
{
	if (at[1] == THAI_WO)
		return auxlcd_index(L"กขค", at[0]) >= 0 && thai_is_sign(at[2]);
	if (at[1] == THAI_RO)
		return auxlcd_index(L"กขคตปพ", at[0]) >= 0 && at[2] != THAI_RO;
	return at[1] == 0x0e25 && auxlcd_index(L"กขคปผพ", at[0]) >= 0;	/* ล */
}

/* Whether the letter at @at is a consonant that is followed by its written vowel. */
static bool thai_has_vowel(const u16 *at)
{
	if (!thai_is_consonant(at[0]))
		return false;
	if (at[1] == THAI_O)
		return !thai_is_sign(at[2]) && !thai_is_tone_letter(at + 1);
	return thai_is_sign(at[1]) || at[1] == THAI_RUE || (at[1] == THAI_RO && at[2] == THAI_RO);
}

/* The number of letters at @at that the silencer cancels, itself too, or 0. */
static unsigned int thai_silenced(const u16 *at)
{
	if (!thai_is_consonant(at[0]))
		return 0;
	if (at[1] == THAI_SILENCER)
		return 2;
	if (at[1] && at[2] == THAI_SILENCER && (at[1] == THAI_RO || thai_is_sign(at[1])) &&
	    (at[1] != THAI_RO || auxlcd_index(L"ตท", at[0]) >= 0))
		return 3;
	return 0;
}

/* Whether the letter at @at ends a syllable in @state, and does not start the next. */
static bool thai_is_final(const u16 *at, enum thai_state state)
{
	if (!thai_is_consonant(at[0]) || !thai_consonants[at[0] - THAI_FIRST].final[0])
		return false;
	if (state == THAI_MUST_CLOSE)
		return !thai_is_sign(at[1]);
	if (state == THAI_CLOSED || thai_has_vowel(at))
		return false;
	if (thai_is_cluster(at) && thai_has_vowel(at + 1))
		return false;

	/* Two consonants with nothing after them are a syllable of their own. */
	return !thai_is_consonant(at[1]) || (at[2] && !thai_is_leading_vowel(at[2]));
}

/*
 * Match @vowel against the leading vowel @lead, or 0, and the letters at @at, which
 * follow the consonant. Returns where the match ends, or NULL.
 */
static const u16 *thai_match(const struct thai_vowel *vowel, u16 lead, const u16 *at)
{
	const u16 *written = vowel->written;

	if (*written != '-' ? *written++ != lead : lead)
		return NULL;

	for (written++; *written; written++) {
		if (thai_is_tone(*at))
			at++;
		if (*at++ != *written)
			return NULL;
	}

	/* A consonant that carries a sign starts a syllable, and is no part of this vowel. */
	if (thai_is_consonant(written[-1]) && thai_is_sign(*at) && *at != 0x0e30)
		return NULL;
	return at;
}

/* Output the vowel of a syllable that has none in thai_vowels. @at follows the consonant. */
static const u16 *thai_read_unwritten(struct auxlcd_word *word, const u16 *at,
				      struct auxlcd_cells *out)
{
	bool toned = thai_is_tone(*at);

	at += toned;
	word->state = THAI_MUST_CLOSE;

	if (at[0] == THAI_WO && thai_is_consonant(at[1]) && !thai_has_vowel(at) &&
	    !thai_has_vowel(at + 1)) {
		auxlcd_roman_put(out, "ua");
		return at + 1;
	}

	if (toned || thai_is_final(at, THAI_MAY_CLOSE)) {
		auxlcd_roman_put(out, "o");
	} else {
		auxlcd_roman_put(out, "a");
		word->state = THAI_CLOSED;
	}
	return at;
}

/* Output the consonants at @at that start a syllable, and return what follows them. */
static const u16 *thai_read_initial(u16 lead, const u16 *at, struct auxlcd_cells *out)
{
	/* With no vowel and nothing after it, the second consonant is the final. */
	bool pair = at[1] && (lead || (at[2] && !thai_is_leading_vowel(at[2])));

	if (pair && thai_is_tone_letter(at))
		at++;
	else if (pair && thai_is_cluster(at))
		auxlcd_roman_put(out, thai_consonants[*at++ - THAI_FIRST].initial);

	auxlcd_roman_put(out, thai_consonants[*at - THAI_FIRST].initial);
	return at + 1;
}

/* Read a syllable up to the end of its vowel. */
static unsigned int thai_read_syllable(struct auxlcd_word *word, struct auxlcd_cells *out)
{
	const u16 *at = word->ahead;
	u16 lead = thai_is_leading_vowel(*at) ? *at++ : 0;
	unsigned int i;

	/* A sign that belongs to no consonant has no sound. */
	if (!thai_is_consonant(*at))
		return 1;

	at = thai_read_initial(lead, at, out);
	if (at[-1] == THAI_RUE || at[-1] == THAI_LUE)
		return at - word->ahead;

	for (i = 0; i < ARRAY_SIZE(thai_vowels); i++) {
		const u16 *end = thai_match(&thai_vowels[i], lead, at);

		if (end) {
			auxlcd_roman_put(out, thai_vowels[i].sound);
			word->state = thai_vowels[i].state;
			return end - word->ahead;
		}
	}
	return thai_read_unwritten(word, at, out) - word->ahead;
}

static unsigned int thai_read(struct auxlcd_word *word, struct auxlcd_cells *out)
{
	unsigned int silent = thai_silenced(word->ahead);
	enum thai_state state = word->state;
	u16 ch = word->ahead[0];

	/* After a silent letter, the syllable can still take its final consonant. */
	if (silent)
		return silent;
	if (thai_is_tone(ch))
		return 1;

	word->state = THAI_CLOSED;
	if (!thai_is_final(word->ahead, state))
		return thai_read_syllable(word, out);

	auxlcd_roman_put(out, thai_consonants[ch - THAI_FIRST].final);
	return 1;
}

const struct auxlcd_script auxlcd_thai = {
	.read = thai_read,
};

// SPDX-License-Identifier: GPL-2.0
/*
 * Arabic and Persian, with the letters of the BGN/PCGN systems but without their
 * diacritics. The further letters of Urdu, Pashto, Kurdish and others have their
 * nearest sound.
 *
 * Short vowels appear only where the text marks them, which it seldom does. Unicode
 * stores the letters in the order of reading, which the Latin ones need too.
 */

#include <linux/string.h>
#include <linux/types.h>

#include "roman.h"

#define ARABIC_HAMZA		0x0621
#define ARABIC_ALEF_MADDA	0x0622
#define ARABIC_ALEF_HAMZA	0x0623
#define ARABIC_ALEF_HAMZA_BELOW	0x0625
#define ARABIC_ALEF		0x0627
#define ARABIC_TEH_MARBUTA	0x0629
#define ARABIC_GHAIN		0x063a
#define ARABIC_FEH		0x0641
#define ARABIC_LAM		0x0644
#define ARABIC_HEH		0x0647
#define ARABIC_WAW		0x0648
#define ARABIC_ALEF_MAKSURA	0x0649
#define ARABIC_YEH		0x064a
#define ARABIC_FATHATAN		0x064b
#define ARABIC_SHADDA		0x0651
#define ARABIC_SUKUN		0x0652
#define ARABIC_MADDA_ABOVE	0x0653
#define ARABIC_HAMZA_ABOVE	0x0654
#define ARABIC_HAMZA_BELOW	0x0655
#define ARABIC_EXTENDED		0x0670
#define ARABIC_FARSI_YEH	0x06cc
#define ARABIC_AE		0x06d5
#define ARABIC_ALLAH		0xfdf2
#define ARABIC_SHAPED		0xfe80
#define ARABIC_SHAPED_LAM_ALEF	0xfef5

/* The letters, and from U+064B the vowel marks. */
static const char arabic_letters[][3] = {
	/* 0621 */ "'", "a", "a", "'", "i", "'", "a", "b", "a", "t", "th", "j", "h", "kh", "d",
	/* 0630 */ "dh", "r", "z", "s", "sh", "s", "d", "t",
	/* 0638 */ "z", "'", "gh", "k", "k", "y", "y", "y",
	/* 0640 */ "", "f", "q", "k", "l", "m", "n", "h", "w", "a", "y", "an", "un", "in", "a", "u",
	/* 0650 */ "i", "", "", "", "", "",
};

static const char arabic_extended[][3] = {
	/* 0670 */ "a", "a", "a", "i", "'", "a", "o", "u", "i", "t", "th", "b", "t", "t", "p", "th",
	/* 0680 */ "bh", "dz", "h", "ny", "j", "ts", "ch", "ch",
	/* 0688 */ "d", "d", "d", "d", "dh", "dh", "d", "d",
	/* 0690 */ "d", "r", "r", "r", "r", "rr", "zh", "r",
	/* 0698 */ "zh", "r", "kh", "s", "sh", "s", "s", "t",
	/* 06a0 */ "ng", "f", "f", "f", "v", "v", "ph", "q",
	/* 06a8 */ "g", "k", "k", "g", "g", "ng", "g", "g",
	/* 06b0 */ "g", "ng", "g", "g", "g", "ll", "l", "l",
	/* 06b8 */ "l", "n", "n", "n", "n", "ny", "h", "ch",
	/* 06c0 */ "h", "h", "h", "a", "o", "o", "o", "u", "u", "u", "w", "v", "y", "ey", "e", "v",
	/* 06d0 */ "e", "y", "e", "e", "", "e",
};

/* How many shaped forms each letter has from U+FE80 on: hamza to ghain, then feh to yeh. */
static const char arabic_form_counts[] = "122224242444442222444444444444444224";

/* The letter of which @ch is the isolated, final, initial or medial form. */
static u16 arabic_unshape(u16 ch)
{
	unsigned int form = ch - ARABIC_SHAPED;
	const char *count = arabic_form_counts;
	u16 letter = ARABIC_HAMZA;

	while (form >= *count - '0') {
		form -= *count++ - '0';
		letter = letter == ARABIC_GHAIN ? ARABIC_FEH : letter + 1;
	}
	return letter;
}

static unsigned int arabic_split(u16 ch, u16 *letters)
{
	static const u16 allah[] = { ARABIC_ALEF, ARABIC_LAM, ARABIC_LAM, ARABIC_HEH };
	static const u16 alefs[] = {
		ARABIC_ALEF_MADDA, ARABIC_ALEF_HAMZA, ARABIC_ALEF_HAMZA_BELOW, ARABIC_ALEF,
	};

	if (ch == ARABIC_ALLAH) {
		memcpy(letters, allah, sizeof(allah));
		return 4;
	}

	if (ch >= ARABIC_SHAPED_LAM_ALEF) {
		letters[0] = ARABIC_LAM;
		letters[1] = alefs[(ch - ARABIC_SHAPED_LAM_ALEF) / 2];
		return 2;
	}

	if (ch >= ARABIC_SHAPED)
		ch = arabic_unshape(ch);
	letters[0] = ch == ARABIC_FARSI_YEH ? ARABIC_YEH : ch;
	return 1;
}

static const char *arabic_sound(u16 ch)
{
	if (ch >= ARABIC_EXTENDED)
		return arabic_extended[ch - ARABIC_EXTENDED];
	return arabic_letters[ch - ARABIC_HAMZA];
}

static bool arabic_is_mark(u16 ch)
{
	return ch >= ARABIC_FATHATAN && ch <= ARABIC_HAMZA_BELOW;
}

/* A letter, and what the marks after it say. */
struct arabic_letter {
	u16 ch;
	u16 vowel;	/* a vowel mark, the sukun for none, or 0 if the text does not say */
	bool doubled;
};

/* The letter that decomposed text writes as @ch and a madda or hamza @mark. */
static u16 arabic_compose(u16 ch, u16 mark)
{
	if (ch == ARABIC_ALEF && mark == ARABIC_MADDA_ABOVE)
		return ARABIC_ALEF_MADDA;
	if (ch == ARABIC_ALEF)
		return mark == ARABIC_HAMZA_ABOVE ? ARABIC_ALEF_HAMZA : ARABIC_ALEF_HAMZA_BELOW;
	if ((ch == ARABIC_WAW || ch == ARABIC_YEH) && mark == ARABIC_HAMZA_ABOVE)
		return ARABIC_HAMZA;
	if (ch == ARABIC_AE && mark == ARABIC_HAMZA_ABOVE)
		return ARABIC_HEH;
	return ch;
}

/* Fill in @letter from @ahead, where its marks come in any order, and return its length. */
static unsigned int arabic_gather(const u16 *ahead, struct arabic_letter *letter)
{
	unsigned int i;

	*letter = (struct arabic_letter) { .ch = ahead[0] };
	for (i = 1; arabic_is_mark(ahead[i]); i++) {
		if (ahead[i] == ARABIC_SHADDA)
			letter->doubled = true;
		else if (ahead[i] <= ARABIC_SUKUN)
			letter->vowel = ahead[i];
		else
			letter->ch = arabic_compose(letter->ch, ahead[i]);
	}
	return i;
}

static bool arabic_is_vowel(char latin)
{
	return latin && strchr("aeiou", latin);
}

/*
 * The Latin letters for @letter itself. @next is the letter after it, and @last
 * the last Latin letter of the word so far, or 0.
 */
static const char *arabic_letter_sound(const struct arabic_letter *letter, u16 next, char last)
{
	const char *sound = arabic_sound(letter->ch);
	const char *as_vowel = letter->ch == ARABIC_WAW ? "u" : "i";

	switch (letter->ch) {
	case ARABIC_ALEF:
		/* This letter only carries the first vowel of a word, as in "iran". */
		if (!last && (next == ARABIC_WAW || next == ARABIC_YEH))
			return "";
		return letter->vowel || last == 'a' ? "" : sound;
	case ARABIC_ALEF_HAMZA:
	case ARABIC_ALEF_HAMZA_BELOW:
	case ARABIC_ALEF_MAKSURA:
		return letter->vowel || last == *sound ? "" : sound;
	case ARABIC_TEH_MARBUTA:
		if (letter->vowel)
			return "t";
		return last == 'a' ? "" : sound;
	case ARABIC_WAW:
	case ARABIC_YEH:
		if (letter->vowel || letter->doubled)
			return sound;
		if (last == *as_vowel && next != ARABIC_ALEF)
			return "";
		if (!last || arabic_is_vowel(last) || next == ARABIC_ALEF ||
		    (letter->ch == ARABIC_YEH && next == ARABIC_WAW))
			return sound;
		return as_vowel;
	default:
		return sound;
	}
}

/* Output @letters, and keep the last of them as the word's state. */
static void arabic_put(struct auxlcd_word *word, const char *letters, struct auxlcd_cells *out)
{
	auxlcd_roman_put(out, letters);
	if (*letters)
		word->state = letters[strlen(letters) - 1];
}

static unsigned int arabic_read(struct auxlcd_word *word, struct auxlcd_cells *out)
{
	struct arabic_letter letter, next = { };
	const char *sound;
	unsigned int len;
	char last;

	/* After a silent alef, waw and yeh are vowels, as they are after a consonant. */
	last = word->last && !word->state ? '\'' : word->state;

	len = arabic_gather(word->ahead, &letter);
	if (word->ahead[len])
		arabic_gather(word->ahead + len, &next);

	sound = arabic_letter_sound(&letter, next.ch, last);
	arabic_put(word, sound, out);
	if (letter.doubled)
		arabic_put(word, sound, out);
	if (letter.vowel)
		arabic_put(word, arabic_sound(letter.vowel), out);

	/* The alef that is written after the ending "an" is silent. */
	if (letter.vowel == ARABIC_FATHATAN && word->ahead[len] == ARABIC_ALEF)
		len++;
	return len;
}

const struct auxlcd_script auxlcd_arabic = {
	.split = arabic_split,
	.read = arabic_read,
};

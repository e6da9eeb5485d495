// SPDX-License-Identifier: GPL-2.0
/*
 * Characters that become other cells, whatever the ROM has: those that stand for several
 * letters, voiced kana, and the digits and punctuation of romanised scripts.
 */

#include <linux/array_size.h>
#include <linux/types.h>

#include "text.h"
#include "unicode.h"

#define UCS_KATAKANA		0x30a1
#define UCS_HIRAGANA		0x3041
#define UCS_HIRAGANA_LAST	0x3096
#define UCS_VOICED_MARK		0xff9e
#define UCS_SEMI_VOICED_MARK	0xff9f

/* Each character, then the cells that it becomes, then a space. */
static const u16 expand_words[] =
	/* ligatures */		L"ﬀff ﬁfi ﬂfl ﬃffi ﬄffl ﬅst ﬆst "
	/* digraphs */		L"ǄDŽ ǅDž ǆdž ǇLJ ǈLj ǉlj ǊNJ ǋNj ǌnj ǱDZ ǲDz ǳdz "
	/* punctuation */	L"‥.. ⁇?? ⁈?! ⁉!? ℅c/o "
	/* fractions */		L"⅔2/3 ⅕1/5 ⅖2/5 ⅗3/5 ⅘4/5 ⅙1/6 ⅚5/6 "
	/* eighths */		L"⅛1/8 ⅜3/8 ⅝5/8 ⅞7/8 "
	/* units */		L"℃°C ℉°F ㍱hPa ㎍µg ㎎mg ㎏kg ㎐Hz "
	/* lengths */		L"㎜mm ㎝cm ㎞km ㎡m² ㎥m³ ㎧m/s "
	/* too fine for 5x8 */	L"©(c) ®(R) ℗(P) ™TM ℠SM 🆗OK 🆘SOS 💤zZ 💯100 "
#ifdef CONFIG_AUXLCD_SYMBOLS
	/* two symbols */	L"⏯►⏸ 🔂🔁1 🔇🔈× 🔕🔔× "
	/* sunrise, sunset */	L"🌅☀↑ 🌄☀↑ 🌇☀↓ "
#endif
	/* currencies */	L"₪NIS ₾GEL ֏AMD ৳Tk \xfdfcRls "
	/* Armenian, Georgian */ L"։. ՝, ֊- ՚' ჻. "
	/* Hebrew */		L"\x05be- \x05c0| \x05c3: \x05f4\" "
	/* Arabic */		L"\x060c, \x061b; \x061f? \x066a% \x066b. \x066c, \x06d4. "
	/* Indic, Thai */	L"।. ॥. ॰. ฯ. ๚. ๛. ";

/* The zero of the Arabic, Persian, Devanagari, Bengali and Thai digits. */
static const u16 expand_zeros[] = { 0x0660, 0x06f0, 0x0966, 0x09e6, 0x0e50 };

/* The half-width form of each katakana from U+30A1, without its voicing mark. */
static const u16 expand_half_width_kana[] =
	/* ァ */ L"ｧｱｨｲｩｳｪｴｫｵｶｶｷｷｸｸｹｹｺｺｻｻｼ"
	/* ジ */ L"ｼｽｽｾｾｿｿﾀﾀﾁﾁｯﾂﾂﾃﾃﾄﾄﾅﾆﾇﾈﾉ"
	/* ハ */ L"ﾊﾊﾊﾋﾋﾋﾌﾌﾌﾍﾍﾍﾎﾎﾎﾏﾐﾑﾒﾓｬﾔｭ"
	/* ユ */ L"ﾕｮﾖﾗﾘﾙﾚﾛﾜﾜｲｴｦﾝｳｶｹﾜｲｴｦ";

static const u16 expand_voiced_kana[] =
	L"ガギグゲゴザジズゼゾダヂヅデドバビブベボヴヷヸヹヺ";
static const u16 expand_semi_voiced_kana[] = L"パピプペポ";

static u32 expand_as_katakana(u32 ch)
{
	if (ch >= UCS_HIRAGANA && ch <= UCS_HIRAGANA_LAST)
		return ch - UCS_HIRAGANA + UCS_KATAKANA;
	return ch;
}

/* The half-width form of the full-width kana @ch, or 0 if it is none. */
u32 auxlcd_kana_half_width(u32 ch)
{
	u32 i = expand_as_katakana(ch) - UCS_KATAKANA;

	return i < ARRAY_SIZE(expand_half_width_kana) - 1 ? expand_half_width_kana[i] : 0;
}

/* The half-width voicing mark that the kana @ch needs after it, or 0. */
static u32 expand_voicing_mark(u32 ch)
{
	if (auxlcd_index(expand_voiced_kana, expand_as_katakana(ch)) >= 0)
		return UCS_VOICED_MARK;
	if (auxlcd_index(expand_semi_voiced_kana, expand_as_katakana(ch)) >= 0)
		return UCS_SEMI_VOICED_MARK;
	return 0;
}

/* Return the cell for a character that takes only one. That is usually the character itself. */
static u32 expand_one_cell(u32 ch)
{
	unsigned int i;

	/* The ROMs give a voicing mark a cell of its own, even a combining one. */
	if (ch == 0x3099)
		return UCS_VOICED_MARK;
	if (ch == 0x309a)
		return UCS_SEMI_VOICED_MARK;

	for (i = 0; i < ARRAY_SIZE(expand_zeros); i++)
		if (ch >= expand_zeros[i] && ch <= expand_zeros[i] + 9U)
			return ch - expand_zeros[i] + '0';
	return ch;
}

/* The rest of the word in expand_words that starts with @ch, or NULL. */
static const u16 *expand_find(u32 ch)
{
	const u16 *word = expand_words;

	while (*word) {
		if (auxlcd_wide_next(&word) == ch)
			return word;
		word += auxlcd_index(word, ' ') + 1;
	}
	return NULL;
}

/* Add the cells that @ch takes to @out. */
void auxlcd_expand(u32 ch, struct auxlcd_cells *out)
{
	const u16 *word = expand_find(ch);
	u32 voicing = expand_voicing_mark(ch);

	if (word) {
		while (*word != ' ')
			auxlcd_cells_add(out, auxlcd_wide_next(&word));
	} else if (voicing) {
		auxlcd_cells_add(out, auxlcd_kana_half_width(ch));
		auxlcd_cells_add(out, voicing);
	} else if (!auxlcd_styled_expand(ch, out)) {
		auxlcd_cells_add(out, expand_one_cell(ch));
	}
}

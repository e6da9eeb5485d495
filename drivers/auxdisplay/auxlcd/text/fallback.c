// SPDX-License-Identifier: GPL-2.0
/*
 * Fallbacks: what to show when a character cannot be shown. That is another character that
 * looks the same, or else the nearest simpler one.
 */

#include <linux/array_size.h>
#include <linux/types.h>

#include "text.h"
#include "unicode.h"

#define UCS_POLYTONIC		0x1f00
#define UCS_POLYTONIC_LAST	0x1fff

/*
 * Groups of characters that have the same shape in 5x8 dots. If a ROM or the font has one
 * character of a group, it can show all of them. A group has its Latin letter first, then
 * the Greek, the Cyrillic and the symbols, and ends with a space.
 */
static const u16 fallback_lookalikes[] =
	/* A-M */	L"AΑА BΒВ CС EΕЕ HΗН IΙІӀ JЈ KΚК\x212a MΜМ "
	/* N-Z */	L"NΝ OΟО PΡР SЅ TΤТ XΧХ YΥҮ ZΖ "
	/* capitals */	L"ÄӒ Å\x212b ÆӔ ÈЀ ËЁ ÏΪЇ ÐĐƉ ÖӦ ŸΫ ƏӘ "
	/* a-z */	L"aа bЬ cс eе hһ iі jј lӏ oοо pр sѕ vν xх yу "
	/* small */	L"ßβ äӓ æӕ èѐ ëё ïї óό öӧ ÿӱ ĸκк əǝә "
	/* Greek */	L"ΓГ Δ∆ ΘӨ ΠП∏ Σ∑ ΦФ Ω\x2126 εɛ μµ φϕф "
	/* signs */	L"-─ｰ ;\x037e °˚ﾟ⁰ ·\x0387∙⋅･ ¯‾ "
	/* symbols */	L"►▶ ◄◀ ♥❤ ✓✔ ✗✘ ◆♦ ";

/*
 * Letters and signs that have no accent to lose, each above its fallback. A letter falls
 * back to one that looks like it, or else sounds like it, but never to a digit: "5ч" must
 * not become "54". Small Cyrillic letters try their capitals, which more ROMs have. Blocks
 * try their neighbours, which may already have a glyph slot.
 */
static const struct auxlcd_substitutes fallback_substitutes[] = {
	/* ASCII that some ROMs lack */
	{ L"[\\]^`{|}~",
	  L"(/)Λ'(I)-" },
	/* Latin */
	{ L"ªºÆÐØÞßæðøþđĦħıĲĳĸĿŀŁłŉŊŋŒœŦŧſẞ",
	  L"aoADOPsadopdHhiYykLlLlnNnOoTtsß" },
	{ L"ƀƁƊƏƐƑƒƗƘƙƝƳƴƵƶǤǥƆɑɓɔɖɗəɡɨɲʉ",
	  L"bBDEEFfIKkNYyZzGgOaboddeginu" },
	{ L"ẚẜẝẟỺỻỼỽỾỿ",
	  L"assdLlVvYy" },
	/* Greek */
	{ L"ΓΔΘΛΞΠΣΦΨΩαβγδεζηθιλμξπρςστυφχψω",
	  L"rDOLXnSFYOabydeznΘiΛuΞnpsotuΦxΨw" },
	/* Cyrillic */
	{ L"ЂЄЉЊЋЏБДЖЗИЛУЦЧШЩЪЫЭЮЯҐҒҖҚҢҰҲҶҺ",
	  L"ЋEЛНhЦBDXZUΛYUCWШЬYEURГГЖКНYХЧh" },
	{ L"бвгджзилмнптцчшщъыьэюяђєљњћџґғҗқңүұҳҷө",
	  L"БВГДЖЗuЛМНПТЦЧwшьЫЬЭЮЯћeлнhцггжкнyyхчo" },
	/* Quotes */
	{ L"‘’‚‛′ʹʻʼ´΄‹›«»",
	  L"'','''''''<><>" },
	{ L"“”„‟″¨˝",
	  L"\"\"\"\"\"\"\"" },
	/* The accents and breathings of polytonic Greek that stand alone */
	{ L"\x1fbd\x1fbf\x1fc0\x1fc1\x1fcd\x1fce\x1fcf\x1fdd\x1fde\x1fdf",
	  L"''~¨''''''" },
	{ L"\x1fed\x1fee\x1fef\x1ffd\x1ffe",
	  L"¨¨`´'" },
	/* Dashes and other punctuation */
	{ L"‐‑‒–—―⁃−¯…․•‣·¸¡¿¦‼⁄∕∗∶ˆ˜˙ˇ˘˛",
	  L"---------..·►.,!?|!//*:^~·''," },
	/* Signs */
	{ L"¢£¤¥€₽₴₹₺₧§¶©®™№†‡‰ℓ¬±×÷°ˣ",
	  L"cL*YEPгRLPSPCRTN+†%l-+x/ox" },
	{ L"¹²³⁰⁴⁵⁶⁷⁸⁹⁺⁻₀₁₂₃₄≈∼≠≡≤≥√∞∩∫⌀",
	  L"1230456789+-01234~~#=<>VonSØ" },
	{ L"₅₆₇₈₉₩₫₸₱₦₿฿",
	  L"56789WđTPNBB" },
	/* Arrows and shapes */
	{ L"←↑→↓↔↕↖↗↘↙↵⏎↤⇥⇐⇒⬅⬆⬇➡➔▲▼►◄⏫⏬",
	  L"<^>v-|\\/\\/←↵←→←→←↑↓→→↑↓><▲▼" },
	{ L"●○◦■□▪◆★☆♥♡♪♫♬✓✗✕✖☐☑☒⌂",
	  L"*o○█○■●*.*♥*♪♫vx××□✓✗^" },
	/* Box lines and blocks */
	{ L"│┌┐└┘├┤┬┴┼━┃═║╔╗╚╝╭╮╰╯╱╲",
	  L"|+++++++++─│=│┌┐└┘┌┐└┘/\\" },
	{ L"▁▂▃▄▅▆▇█▉▊▋▌▍▎▏▀▔▐▕░▒▓",
	  L"_▁▂▃▆▇█#█▉▊▋▎▏|¯¯||:▓█" },
	/* Japanese punctuation, and full-width forms that are not of ASCII */
	{ L"、。「」『』・ー゛゜〜〈〉《》【】￠￡￥｡｢｣､ﾞ",
	  L"､｡｢｣｢｣･ｰﾞﾟ~<>«»[]¢£¥.[],\"" },
};

/* The letters above whose fallback is another form of the same letter, or looks almost the same */
static const u16 fallback_alike[] =
	/* Latin */	L"ØøĐđĦħıĸĿŀŁłŦŧƀƗƵƶǤǥɑɡɨʉªº"
	/* Greek */	L"γηιςτυχω"
	/* Russian */	L"бвгджзлмнптцчщыьэюя"
	/* Cyrillic */	L"ҐґҒғҖҗҚқҢңүҰұҲҳҶҷҺ";

/*
 * The modern letter for each of polytonic Greek, or U+FFFD where there is no
 * letter. Only the acute and the diaeresis are kept, so the result is the same as
 * for a letter that is followed by combining marks.
 */
static const u16 fallback_polytonic[] =
	/* 1f00 */ L"ααααάάααΑΑΑΑΆΆΑΑ"
	/* 1f10 */ L"εεεεέέ��ΕΕΕΕΈΈ��"
	/* 1f20 */ L"ηηηηήήηηΗΗΗΗΉΉΗΗ"
	/* 1f30 */ L"ιιιιίίιιΙΙΙΙΊΊΙΙ"
	/* 1f40 */ L"οοοοόό��ΟΟΟΟΌΌ��"
	/* 1f50 */ L"υυυυύύυυ�Υ�Υ�Ύ�Υ"
	/* 1f60 */ L"ωωωωώώωωΩΩΩΩΏΏΩΩ"
	/* 1f70 */ L"αάεέηήιίοόυύωώ��"
	/* 1f80 */ L"ααααάάααΑΑΑΑΆΆΑΑ"
	/* 1f90 */ L"ηηηηήήηηΗΗΗΗΉΉΗΗ"
	/* 1fa0 */ L"ωωωωώώωωΩΩΩΩΏΏΩΩ"
	/* 1fb0 */ L"ααααά�ααΑΑΑΆΑ�ι�"
	/* 1fc0 */ L"��ηηή�ηηΕΈΗΉΗ���"
	/* 1fd0 */ L"ιιϊΐ��ιϊΙΙΙΊ����"
	/* 1fe0 */ L"υυϋΰρρυϋΥΥΥΎΡ���"
	/* 1ff0 */ L"��ωωώ�ωωΟΌΩΏΩ���";

/* Point @group at the characters that look like @ch, including @ch. Returns their number, or 0. */
unsigned int auxlcd_lookalikes(u32 ch, const u16 **group)
{
	return auxlcd_find_word(fallback_lookalikes, ch, group);
}

/* Return the fallback of a character that follows from its place in Unicode, or 0. */
static u32 fallback_by_range(u32 ch)
{
	switch (ch) {
	case 0x00a0:			/* spaces, and line and paragraph separators */
	case 0x1680:
	case 0x2000 ... 0x200a:
	case 0x2028 ... 0x2029:
	case 0x202f:
	case 0x205f:
	case 0x3000:
		return ' ';
	case 0xff01 ... 0xff5e:		/* full-width ASCII */
		return ch - 0xff01 + '!';
	case UCS_POLYTONIC ... UCS_POLYTONIC_LAST:
		ch = fallback_polytonic[ch - UCS_POLYTONIC];
		return ch == UCS_REPLACEMENT ? 0 : ch;
	case UCS_BRAILLE:		/* the pattern with no dots */
		return ' ';
	case UCS_BRAILLE + 1 ... UCS_BRAILLE_LAST:
		if (!(ch & UCS_BRAILLE_UPPER_DOTS))
			return '.';
		return ch & UCS_BRAILLE_LOWER_DOTS ? ':' : '\'';
	default:
		return auxlcd_kana_half_width(ch);
	}
}

/**
 * auxlcd_fallback_step() - find the fallback of a character that cannot be shown
 * @ch: a code point
 * @alike: set to whether a reader sees the fallback as the same letter
 *
 * Each step loses as little as it can: ế leads to ê, and that to e. Every
 * such chain ends.
 *
 * Return: the nearest simpler character, or 0 if there is none.
 */
u32 auxlcd_fallback_step(u32 ch, bool *alike)
{
	const u16 *group;
	u32 next, mark;

	*alike = false;
	next = fallback_by_range(ch);
	if (next)
		return next;

	next = auxlcd_find_substitute(fallback_substitutes, ARRAY_SIZE(fallback_substitutes), ch);
	if (next) {
		*alike = auxlcd_index(fallback_alike, ch) >= 0;
		return next;
	}

	next = auxlcd_accent_remove(ch, &mark);
	if (!next && auxlcd_lookalikes(ch, &group) && group[0] != ch)
		next = group[0];
	if (next) {
		*alike = true;
		return next;
	}

	return auxlcd_symbol_fallback(ch) ?: auxlcd_styled_fallback(ch);
}

u32 auxlcd_fallback(u32 ch)
{
	bool alike;

	return auxlcd_fallback_step(ch, &alike);
}

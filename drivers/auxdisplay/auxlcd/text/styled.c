// SPDX-License-Identifier: GPL-2.0
/*
 * Letters and digits in a style: bold, italic, circled, raised, in small capitals or as
 * Roman numerals. Names and song titles are full of them. They show in their plain form.
 */

#include <linux/array_size.h>
#include <linux/types.h>

#include "text.h"
#include "unicode.h"

#define UCS_MATH_LATIN		0x1d400
#define UCS_MATH_LATIN_LAST	0x1d6a3
#define UCS_MATH_GREEK		0x1d6a8
#define UCS_MATH_GREEK_LAST	0x1d7c9
#define UCS_MATH_DIGIT		0x1d7ce
#define UCS_MATH_DIGIT_LAST	0x1d7ff
#define UCS_ROMAN_ONE		0x2160
#define UCS_SMALL_ROMAN_ONE	0x2170

/* Each mathematical style has these letters, in this order. */
static const u16 styled_latin[] = L"ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz";
static const u16 styled_greek[] =
	/* capitals */	L"ΑΒΓΔΕΖΗΘΙΚΛΜΝΞΟΠΡΘΣΤΥΦΧΨΩ▼"
	/* small */	L"αβγδεζηθικλμνξοπρςστυφχψωdεθκφρπ";

static const char styled_roman[][5] = {
	"I", "II", "III", "IV", "V", "VI", "VII", "VIII", "IX", "X", "XI", "XII",
	"L", "C", "D", "M",
};

/* Letters and signs that are scattered over Unicode, each above its plain form */
static const struct auxlcd_substitutes styled_substitutes[] = {
	/* Small capitals */
	{ L"ᴀʙᴄᴅᴇꜰɢʜɪᴊᴋʟᴍɴᴏᴘꞯʀꜱᴛᴜᴠᴡʏᴢ",
	  L"ABCDEFGHIJKLMNOPQRSTUVWYZ" },
	/* Raised */
	{ L"ᵃᵇᶜᵈᵉᶠᵍʰⁱʲᵏˡᵐⁿᵒᵖʳˢᵗᵘᵛʷʸᶻ⁼⁽⁾",
	  L"abcdefghijklmnoprstuvwyz=()" },
	{ L"ᴬᴮᴰᴱᴳᴴᴵᴶᴷᴸᴹᴺᴼᴾᴿᵀᵁⱽᵂᶦᶫᶰ",
	  L"ABDEGHIJKLMNOPRTUVWILN" },
	/* Lowered */
	{ L"ₐₑₕᵢⱼₖₗₘₙₒₚᵣₛₜᵤᵥₓ₊₋₌₍₎",
	  L"aehijklmnoprstuvx+-=()" },
	/* The mathematical letters that Unicode had before the rest */
	{ L"ℂℊℋℌℍℎℐℑℒℕℙℚℛℜℝℤℨℬℭℯℰℱℳℴ",
	  L"CgHHHhIILNPQRRRZZBCeEFMo" },
	{ L"ⅅⅆⅇⅈⅉ",
	  L"Ddeij" },
	/* Small punctuation, and the signs of music */
	{ L"﹐﹒﹔﹕﹖﹗﹙﹚﹟﹠﹡﹢﹣﹦﹩﹪﹫♭♯♮",
	  L",.;:?!()#&*+-=$%@b#n" },
};

/*
 * Runs of enclosed letters and numbers. Each counts up from the letter or the number in
 * @start. Its plain form has @before in front and @after behind, where those are set.
 */
static const struct styled_run {
	u32 first;
	u32 last;
	u8 start;
	char before;
	char after;
} styled_runs[] = {
	{ 0x2460, 0x2473, 1 },			/* in a circle */
	{ 0x2474, 0x2487, 1, '(', ')' },
	{ 0x2488, 0x249b, 1, 0, '.' },
	{ 0x249c, 0x24b5, 'a', '(', ')' },
	{ 0x24b6, 0x24cf, 'A' },		/* in a circle */
	{ 0x24d0, 0x24e9, 'a' },
	{ 0x24ea, 0x24ea, 0 },
	{ 0x24eb, 0x24f4, 11 },			/* on a black disc */
	{ 0x24f5, 0x24fe, 1 },			/* in two circles */
	{ 0x24ff, 0x24ff, 0 },			/* on a black disc */
	{ 0x2776, 0x277f, 1 },
	{ 0x2780, 0x2789, 1 },			/* sans-serif, in a circle and on a disc */
	{ 0x278a, 0x2793, 1 },
	{ 0x3251, 0x325f, 21 },			/* in a circle */
	{ 0x32b1, 0x32bf, 36 },
	{ 0x1f110, 0x1f129, 'A', '(', ')' },
	{ 0x1f130, 0x1f149, 'A' },		/* in a square */
	{ 0x1f150, 0x1f169, 'A' },		/* on a black disc */
	{ 0x1f170, 0x1f189, 'A' },		/* on a black square */
};

static void styled_add_roman(u32 ch, struct auxlcd_cells *out)
{
	const char *letter = styled_roman[ch % ARRAY_SIZE(styled_roman)];

	for (; *letter; letter++)
		auxlcd_cells_add(out, ch < UCS_SMALL_ROMAN_ONE ? *letter : *letter - 'A' + 'a');
}

static void styled_add_enclosed(const struct styled_run *run, u32 ch, struct auxlcd_cells *out)
{
	unsigned int value = run->start + ch - run->first;

	if (run->before)
		auxlcd_cells_add(out, run->before);
	if (value >= 'A') {
		auxlcd_cells_add(out, value);
	} else {
		if (value >= 10)
			auxlcd_cells_add(out, '0' + value / 10);
		auxlcd_cells_add(out, '0' + value % 10);
	}
	if (run->after)
		auxlcd_cells_add(out, run->after);
}

/* Add the plain form of a Roman numeral or an enclosed character to @out, if @ch is one. */
bool auxlcd_styled_expand(u32 ch, struct auxlcd_cells *out)
{
	const struct styled_run *run;

	if (ch - UCS_ROMAN_ONE < 2 * ARRAY_SIZE(styled_roman)) {
		styled_add_roman(ch, out);
		return true;
	}

	for (run = styled_runs; run < styled_runs + ARRAY_SIZE(styled_runs); run++) {
		if (ch < run->first)
			break;
		if (ch <= run->last) {
			styled_add_enclosed(run, ch, out);
			return true;
		}
	}

	return false;
}

/* The plain form of any other styled character, which is one cell; or 0 */
u32 auxlcd_styled_fallback(u32 ch)
{
	switch (ch) {
	case UCS_MATH_LATIN ... UCS_MATH_LATIN_LAST:
		return styled_latin[(ch - UCS_MATH_LATIN) % (ARRAY_SIZE(styled_latin) - 1)];
	case UCS_MATH_GREEK ... UCS_MATH_GREEK_LAST:
		return styled_greek[(ch - UCS_MATH_GREEK) % (ARRAY_SIZE(styled_greek) - 1)];
	case UCS_MATH_DIGIT ... UCS_MATH_DIGIT_LAST:
		return '0' + (ch - UCS_MATH_DIGIT) % 10;
	default:
		return auxlcd_find_substitute(styled_substitutes, ARRAY_SIZE(styled_substitutes),
					      ch);
	}
}

/* For a raised or lowered part of a number, the '^' or '_' that can introduce it; or else 0 */
char auxlcd_script_mark(u32 ch)
{
	switch (ch) {
	case 0x00b2 ... 0x00b3:
	case 0x00b9:
	case 0x2070:
	case 0x2074 ... 0x207b:		/* up to the minus sign */
	case 0x207f:			/* n */
		return '^';
	case 0x2080 ... 0x2089:
		return '_';
	default:
		return 0;
	}
}

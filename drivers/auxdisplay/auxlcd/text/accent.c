// SPDX-License-Identifier: GPL-2.0
/* Accented letters: putting a mark on a letter, and taking one off. */

#include <linux/array_size.h>
#include <linux/types.h>

#include "text.h"
#include "unicode.h"

/*
 * The letters that each combining mark makes. Each stands below the letter that it is made
 * from, so the table also gives the fallback of an accented letter. A mark has several
 * entries if its letters do not fit on one line.
 */
static const struct auxlcd_accent {
	u16 mark;
	const u16 *base;
	const u16 *marked;
} auxlcd_accents[] = {
	{ 0x0300,	/* grave */
	  L"AEIOUaeiouÜüNnЕИеи",
	  L"ÀÈÌÒÙàèìòùǛǜǸǹЀЍѐѝ" },
	{ 0x0300,
	  L"WwÂâĂăÊêÔôƠơƯưYyĒēŌō",
	  L"ẀẁẦầẰằỀềỒồỜờỪừỲỳḔḕṐṑ" },
	{ 0x0301,	/* acute */
	  L"AEIOUYaeiouyCcLlNnRrSsZzÜüGgÅåÆæØø",
	  L"ÁÉÍÓÚÝáéíóúýĆćĹĺŃńŔŕŚśŹźǗǘǴǵǺǻǼǽǾǿ" },
	{ 0x0301,
	  L"ΑΕΗΙΟΥΩϊαεηιϋουωГКгк",
	  L"ΆΈΉΊΌΎΏΐάέήίΰόύώЃЌѓќ" },
	{ 0x0301,
	  L"KkMmPpWwÂâĂăÊêÔôƠơƯư",
	  L"ḰḱḾḿṔṕẂẃẤấẮắẾếỐốỚớỨứ" },
	{ 0x0301,
	  L"ÇçĒēÏïÕõŌōŨũ",
	  L"ḈḉḖḗḮḯṌṍṒṓṸṹ" },
	{ 0x0302,	/* circumflex */
	  L"AEIOUaeiouCcGgHhJjSsWwYyZzẠạẸẹỌọ",
	  L"ÂÊÎÔÛâêîôûĈĉĜĝĤĥĴĵŜŝŴŵŶŷẐẑẬậỆệỘộ" },
	{ 0x0303,	/* tilde */
	  L"ANOanoIiUuVvÂâĂăEeÊêÔôƠơƯưYy",
	  L"ÃÑÕãñõĨĩŨũṼṽẪẫẴẵẼẽỄễỖỗỠỡỮữỸỹ" },
	{ 0x0304,	/* macron */
	  L"AaEeIiOoUuÜüÄäÆæǪǫÖöYyИиУуGgḶḷṚṛ",
	  L"ĀāĒēĪīŌōŪūǕǖǞǟǢǣǬǭȪȫȲȳӢӣӮӯḠḡḸḹṜṝ" },
	{ 0x0306,	/* breve */
	  L"AaEeGgIiOoUuУИиуЖжАаЕеẠạȨȩ",
	  L"ĂăĔĕĞğĬĭŎŏŬŭЎЙйўӁӂӐӑӖӗẶặḜḝ" },
	{ 0x0307,	/* dot above */
	  L"CcEeGgIZzAaOo",
	  L"ĊċĖėĠġİŻżȦȧȮȯ" },
	{ 0x0307,
	  L"BbDdFfHhMmNnPpRrSsTtWwXxYy",
	  L"ḂḃḊḋḞḟḢḣṀṁṄṅṖṗṘṙṠṡṪṫẆẇẊẋẎẏ" },
	{ 0x0307,
	  L"ŚśŠšṢṣſ",
	  L"ṤṥṦṧṨṩẛ" },
	{ 0x0308,	/* diaeresis */
	  L"AEIOUaeiouyYHhWwXxtÕõŪū",
	  L"ÄËÏÖÜäëïöüÿŸḦḧẄẅẌẍẗṎṏṺṻ" },
	{ 0x0308,
	  L"ΙΥιυЕІеіАаИиОоУуЧчЫы",
	  L"ΪΫϊϋЁЇёїӒӓӤӥӦӧӰӱӴӵӸӹ" },
	{ 0x0309,	/* hook above */
	  L"AaÂâĂăEeÊêIiOoÔôƠơUuƯưYy",
	  L"ẢảẨẩẲẳẺẻỂểỈỉỎỏỔổỞởỦủỬửỶỷ" },
	{ 0x030a,	/* ring above */
	  L"AaUuwy",
	  L"ÅåŮůẘẙ" },
	{ 0x030b,	/* double acute */
	  L"OoUuУу",
	  L"ŐőŰűӲӳ" },
	{ 0x030c,	/* caron */
	  L"CcDdEeLlNnRrSsTtZzAaIiOoUuÜüGgKkjHh",
	  L"ČčĎďĚěĽľŇňŘřŠšŤťŽžǍǎǏǐǑǒǓǔǙǚǦǧǨǩǰȞȟ" },
	{ 0x031b,	/* horn */
	  L"OoUu",
	  L"ƠơƯư" },
	{ 0x0323,	/* dot below */
	  L"BbDdHhKkLlMmNnRrSsTtVvWw",
	  L"ḄḅḌḍḤḥḲḳḶḷṂṃṆṇṚṛṢṣṬṭṾṿẈẉ" },
	{ 0x0323,
	  L"ZzAaEeIiOoƠơUuƯưYyÂâĂăÊêÔô",
	  L"ẒẓẠạẸẹỊịỌọỢợỤụỰựỴỵẬậẶặỆệỘộ" },
	{ 0x0324,	/* diaeresis below */
	  L"Uu",
	  L"Ṳṳ" },
	{ 0x0325,	/* ring below */
	  L"Aa",
	  L"Ḁḁ" },
	{ 0x0326,	/* comma below */
	  L"SsTt",
	  L"ȘșȚț" },
	{ 0x0327,	/* cedilla */
	  L"CcGgKkLlNnRrSsTtEeDdHh",
	  L"ÇçĢģĶķĻļŅņŖŗŞşŢţȨȩḐḑḨḩ" },
	{ 0x0328,	/* ogonek */
	  L"AaEeIiUuOo",
	  L"ĄąĘęĮįŲųǪǫ" },
	{ 0x032d,	/* circumflex below */
	  L"DdEeLlNnTtUu",
	  L"ḒḓḘḙḼḽṊṋṰṱṶṷ" },
	{ 0x032e,	/* breve below */
	  L"Hh",
	  L"Ḫḫ" },
	{ 0x0330,	/* tilde below */
	  L"EeIiUu",
	  L"ḚḛḬḭṴṵ" },
	{ 0x0331,	/* macron below */
	  L"BbDdKkLlNnRrTtZzh",
	  L"ḆḇḎḏḴḵḺḻṈṉṞṟṮṯẔẕẖ" },
	{ 0x0338,	/* long solidus overlay */
	  L"=",
	  L"≠" },
};

/* The letter that @base and the combining @mark make, or 0. */
u32 auxlcd_accent_add(u32 base, u32 mark)
{
	unsigned int n;
	int i;

	for (n = 0; n < ARRAY_SIZE(auxlcd_accents); n++) {
		if (auxlcd_accents[n].mark != mark)
			continue;

		i = auxlcd_index(auxlcd_accents[n].base, base);
		if (i >= 0)
			return auxlcd_accents[n].marked[i];
	}
	return 0;
}

/**
 * auxlcd_accent_remove() - take one mark off a letter
 * @ch: a code point
 * @mark: set to the combining mark that was taken off
 *
 * The search starts at the table's end, where the marks below the letter are,
 * because they matter least to its look: ệ is nearer to ê than to ẹ.
 *
 * Return: the letter without that mark, or 0 if @ch has none.
 */
u32 auxlcd_accent_remove(u32 ch, u32 *mark)
{
	int i, n;

	for (n = ARRAY_SIZE(auxlcd_accents) - 1; n >= 0; n--) {
		i = auxlcd_index(auxlcd_accents[n].marked, ch);
		if (i >= 0) {
			*mark = auxlcd_accents[n].mark;
			return auxlcd_accents[n].base[i];
		}
	}
	return 0;
}

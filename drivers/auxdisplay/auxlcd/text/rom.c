// SPDX-License-Identifier: GPL-2.0
/*
 * The character ROMs: what each code shows, sixteen codes to a line. A space is
 * a blank code, and U+FFFD one whose shape is unclear or is no character.
 *
 * The tables are model-labelled from the charts in the vendors' data sheets, and
 * cross-checked with the tables of RPLCD, Marlin, LCDproc, LiquidCrystalRus,
 * LiquidCrystal_I2C_UTF8, TextLCD for mbed, eat123-lcd, potager/st7036,
 * Smdn.Devices.US2066 and luma.oled. None has been compared with a physical module.
 */

#include <linux/array_size.h>
#include <linux/errno.h>
#include <linux/string.h>
#include <linux/types.h>

#include "text.h"
#include "unicode.h"

struct auxlcd_rom {
	const char *name;
	const u16 *chars;
};

/*
 * The HD44780 A00, ST7066U 0A and RW1063 0A: Japanese. E7, EA, F0, F1 and F9
 * repeat g, j, p, q and y with the descenders of the 5x11 font.
 */
static const u16 rom_a00[] =
	/* 00 */ L"����������������"
	/* 10 */ L"                "
	/* 20 */ L" !\"#$%&'()*+,-./"
	/* 30 */ L"0123456789:;<=>?"
	/* 40 */ L"@ABCDEFGHIJKLMNO"
	/* 50 */ L"PQRSTUVWXYZ[¥]^_"
	/* 60 */ L"`abcdefghijklmno"
	/* 70 */ L"pqrstuvwxyz{|}→←"
	/* 80 */ L"                "
	/* 90 */ L"                "
	/* a0 */ L" ｡｢｣､･ｦｧｨｩｪｫｬｭｮｯ"
	/* b0 */ L"ｰｱｲｳｴｵｶｷｸｹｺｻｼｽｾｿ"
	/* c0 */ L"ﾀﾁﾂﾃﾄﾅﾆﾇﾈﾉﾊﾋﾌﾍﾎﾏ"
	/* d0 */ L"ﾐﾑﾒﾓﾔﾕﾖﾗﾘﾙﾚﾛﾜﾝﾞﾟ"
	/* e0 */ L"αäβεμσρg√�jˣ¢�ñö"
	/* f0 */ L"pqθ∞ΩüΣπ�y千万円÷ █";

/* The HD44780 A02: European, with the Cyrillic capitals that Latin lacks. */
static const u16 rom_a02[] =
	/* 00 */ L"����������������"
	/* 10 */ L"►◄“”⏫⏬●↵↑↓→←≤≥▲▼"
	/* 20 */ L" !\"#$%&'()*+,-./"
	/* 30 */ L"0123456789:;<=>?"
	/* 40 */ L"@ABCDEFGHIJKLMNO"
	/* 50 */ L"PQRSTUVWXYZ[\\]^_"
	/* 60 */ L"`abcdefghijklmno"
	/* 70 */ L"pqrstuvwxyz{|}~⌂"
	/* 80 */ L"БДЖЗИЙЛПУЦЧШЩЪЫЭ"
	/* 90 */ L"α♪ΓπΣσ♬τ⍾ΘΩδ∞♥ε∩"
	/* a0 */ L"�¡¢£¤¥¦§ƒ©ª«ЮЯ®‘"
	/* b0 */ L"°±²³₧µ¶·ω¹º»¼½¾¿"
	/* c0 */ L"ÀÁÂÃÄÅÆÇÈÉÊËÌÍÎÏ"
	/* d0 */ L"ÐÑÒÓÔÕÖ×�ÙÚÛÜÝÞß"
	/* e0 */ L"àáâãäåæçèéêëìíîï"
	/* f0 */ L"ðñòóôõö÷�ùúûüýþÿ";

/* The ST7066U 0B: European, and not the same as A02. */
static const u16 rom_st7066_0b[] =
	/* 00 */ L"����������������"
	/* 10 */ L"±≡⎲⎳����⎰⎱≈∫��²³"
	/* 20 */ L" !\"#$%&'()*+,-./"
	/* 30 */ L"0123456789:;<=>?"
	/* 40 */ L"@ABCDEFGHIJKLMNO"
	/* 50 */ L"PQRSTUVWXYZ[\\]^_"
	/* 60 */ L"`abcdefghijklmno"
	/* 70 */ L"pqrstuvwxyz{|}~�"
	/* 80 */ L"ÇüéâäàåçêëèïîìÄÅ"
	/* 90 */ L"ÉæÆôöòûùÿÖÜñÑªº¿"
	/* a0 */ L"áíóú¢£¥�ƒ¡ÃãÕõØø"
	/* b0 */ L"˙¨°`´½¼×÷≤≥«»≠√‾"
	/* c0 */ L"⌠⌡∞�↵↑↓→←┌┐└┘·®©"
	/* d0 */ L"™†§¶ΓΔΘΛΞΠΣΥΦΨΩα"
	/* e0 */ L"βγδεζηθικλμνξπρσ"
	/* f0 */ L"τυχψω▼►◄�↤�⇥����";

/* English and Russian, as on Winstar's WH1602B-CTK. */
static const u16 rom_cyrillic[] =
	/* 00 */ L"����������������"
	/* 10 */ L"����������������"
	/* 20 */ L" !\"#$%&'()*+,-./"
	/* 30 */ L"0123456789:;<=>?"
	/* 40 */ L"@ABCDEFGHIJKLMNO"
	/* 50 */ L"PQRSTUVWXYZ[�]^_"
	/* 60 */ L"`abcdefghijklmno"
	/* 70 */ L"pqrstuvwxyz���↵�"
	/* 80 */ L"����������������"
	/* 90 */ L"����������������"
	/* a0 */ L"БГЁЖЗИЙЛПУФЧШЪЫЭ"
	/* b0 */ L"ЮЯбвгёжзийклмнпт"
	/* c0 */ L"чшъыьэюя«»„”№¿ƒ£"
	/* d0 */ L"���������↑↓����·"
	/* e0 */ L"ДЦЩдфцщ´¨˜éç����"
	/* f0 */ L"¼⅓½¾���������§¶█";

/* The ST7032 0D. Codes below 0x10 are ROM only on modules with fewer than 8 glyphs. */
static const u16 rom_st7032_0d[] =
	/* 00 */ L"⌠⌡∞�↵↑↓→←┌┐└┘·®©"
	/* 10 */ L"™†§¶ΓΔΘΛΞΠΣΥΦΨΩα"
	/* 20 */ L" !\"#$%&'()*+,-./"
	/* 30 */ L"0123456789:;<=>?"
	/* 40 */ L"@ABCDEFGHIJKLMNO"
	/* 50 */ L"PQRSTUVWXYZ[¥]^_"
	/* 60 */ L"`abcdefghijklmno"
	/* 70 */ L"pqrstuvwxyz{|}→←"
	/* 80 */ L"ÇüéâäàåçêëèïîìÄÅ"
	/* 90 */ L"ÉæÆôöòûùÿÖÜñÑªº¿"
	/* a0 */ L" ｡｢｣､･ｦｧｨｩｪｫｬｭｮｯ"
	/* b0 */ L"ｰｱｲｳｴｵｶｷｸｹｺｻｼｽｾｿ"
	/* c0 */ L"ﾀﾁﾂﾃﾄﾅﾆﾇﾈﾉﾊﾋﾌﾍﾎﾏ"
	/* d0 */ L"ﾐﾑﾒﾓﾔﾕﾖﾗﾘﾙﾚﾛﾜﾝﾞﾟ"
	/* e0 */ L"áíóú¢£¥�ƒ¡ÃãÕõØø"
	/* f0 */ L"˙¨°`´½¼×÷≤≥«»≠√‾";

/*
 * The PCF2116 C: the GSM alphabet from 0x80. Most of the lower half is parts of
 * gauges, and digits and capitals upside down.
 */
static const u16 rom_pcf2116_c[] =
	/* 00 */ L"����������������"
	/* 10 */ L"�����_������|▲▼�"
	/* 20 */ L" �������������►◄"
	/* 30 */ L"������������●█��"
	/* 40 */ L"����������������"
	/* 50 */ L"����������������"
	/* 60 */ L"�����   ÷[]�����"
	/* 70 */ L"����������������"
	/* 80 */ L"@£$¥èéùìòÇ�Øø�Åå"
	/* 90 */ L"Δ ΦΓΛΩΠΨΣΘΞ ÆæßÉ"
	/* a0 */ L" !\"#¤%&'()*+,-./"
	/* b0 */ L"0123456789:;<=>?"
	/* c0 */ L"¡ABCDEFGHIJKLMNO"
	/* d0 */ L"PQRSTUVWXYZÄÖÑÜ§"
	/* e0 */ L"¿abcdefghijklmno"
	/* f0 */ L"pqrstuvwxyzäöñüà";

/*
 * The US2066 and SSD1311 A: European. The signs of ASCII that the GSM alphabet
 * displaces are elsewhere, and there is no backtick.
 */
static const u16 rom_us2066_a[] =
	/* 00 */ L"����������������"
	/* 10 */ L"►◄⏫⏬«»↖↗↙↘▲▼↵^ˇ█"
	/* 20 */ L" !\"#¤%&'()*+,-./"
	/* 30 */ L"0123456789:;<=>?"
	/* 40 */ L"¡ABCDEFGHIJKLMNO"
	/* 50 */ L"PQRSTUVWXYZÄÖÑÜ§"
	/* 60 */ L"¿abcdefghijklmno"
	/* 70 */ L"pqrstuvwxyzäöñüà"
	/* 80 */ L"⁰¹²³⁴⁵⁶⁷⁸⁹½¼±≥≤µ"
	/* 90 */ L"♪♫�♥♦�｢｣“”��αεδ�"
	/* a0 */ L"@£$¥èéùìòÇ�Øø�Åå"
	/* b0 */ L"Δ¢ΦτλΩπΨΣΘΞ●ÆæßÉ"
	/* c0 */ L"ΓΛΠΥ_ÈÊêçğŞşİı~◊"
	/* d0 */ L"�����ƒ�������·↑→"
	/* e0 */ L"↓←ÁÍÓÚÝáíóúýÔôŮů"
	/* f0 */ L"ČĚŘŠŽčěřšž[\\]{|}";

/* The US2066 and SSD1311 B: ASCII, Russian capitals and the letters of Latin-1. */
static const u16 rom_us2066_b[] =
	/* 00 */ L"����������������"
	/* 10 */ L"►◄⏫⏬£¿¡♪��✓�����"
	/* 20 */ L" !\"#$%&'()*+,-./"
	/* 30 */ L"0123456789:;<=>?"
	/* 40 */ L"@ABCDEFGHIJKLMNO"
	/* 50 */ L"PQRSTUVWXYZ[\\]^_"
	/* 60 */ L"`abcdefghijklmno"
	/* 70 */ L"pqrstuvwxyz{|}~�"
	/* 80 */ L"АБВГДЕЖЗИЙКЛМНОП"
	/* 90 */ L"РСТУФХЦЧШЩЪЫЬЭЮЯ"
	/* a0 */ L"Ă�ĆČĎĚ�ĞğıİłŃŇŐŘ"
	/* b0 */ L"ŚŞşŠŢŤŮŰŹŻŽ�����"
	/* c0 */ L"ÀÁÂÃÄÅÆÇÈÉÊËÌÍÎÏ"
	/* d0 */ L"ÐÑÒÓÔÕÖ×ØÙÚÛÜÝÞß"
	/* e0 */ L"àáâãäåæçèéêëìíîï"
	/* f0 */ L"�ñòóôõö÷øùúûüýþÿ";

/* The US2066 and SSD1311 C: as the ST7032 0D, but with F9 and FA exchanged. */
static const u16 rom_us2066_c[] =
	/* 00 */ L"⌠⌡∞�↵↑↓→←┌┐└┘·®©"
	/* 10 */ L"™†§¶ΓΔΘΛΞΠΣΥΦΨΩα"
	/* 20 */ L" !\"#$%&'()*+,-./"
	/* 30 */ L"0123456789:;<=>?"
	/* 40 */ L"@ABCDEFGHIJKLMNO"
	/* 50 */ L"PQRSTUVWXYZ[¥]^_"
	/* 60 */ L"`abcdefghijklmno"
	/* 70 */ L"pqrstuvwxyz{|}→←"
	/* 80 */ L"ÇüéâäàåçêëèïîìÄÅ"
	/* 90 */ L"ÉæÆôöòûùÿÖÜñÑªº¿"
	/* a0 */ L"�｡｢｣､･ｦｧｨｩｪｫｬｭｮｯ"
	/* b0 */ L"ｰｱｲｳｴｵｶｷｸｹｺｻｼｽｾｿ"
	/* c0 */ L"ﾀﾁﾂﾃﾄﾅﾆﾇﾈﾉﾊﾋﾌﾍﾎﾏ"
	/* d0 */ L"ﾐﾑﾒﾓﾔﾕﾖﾗﾘﾙﾚﾛﾜﾝﾞﾟ"
	/* e0 */ L"áíóú¢£¥�ƒ¡ÃãÕõØø"
	/* f0 */ L"˙¨°`´½¼×÷≥≤«»≠√‾";

/* The WS0010 with FT = 01: western European. Most codes from E1 are ten rows tall. */
static const u16 rom_ws0010_ft01[] =
	/* 00 */ L"����������������"
	/* 10 */ L"����������������"
	/* 20 */ L" !\"#$%&'()*+,-./"
	/* 30 */ L"0123456789:;<=>?"
	/* 40 */ L"@ABCDEFGHIJKLMNO"
	/* 50 */ L"PQRSTUVWXYZ[¥]^_"
	/* 60 */ L"`abcdefghijklmno"
	/* 70 */ L"pqrstuvwxyz{|}→←"
	/* 80 */ L"ÛÙÚÜûùúÔÒÓºôòóö¿"
	/* 90 */ L"ÊÈÉËêèéë�Äåâàáä�"
	/* a0 */ L"�îìíï¡Ññ�������Æ"
	/* b0 */ L"§±ĳ↑↓↵ƒ£����¶½⅓¼"
	/* c0 */ L"øĿÐßç�¤�µØÿÃ¢ãÕõ"
	/* d0 */ L"˙¨°`´˜÷«»ŀ\\×®©��"
	/* e0 */ L"α���������������"
	/* f0 */ L"��θ∞Ω�Σ��������█";

/* The WS0010 with FT = 10: Russian as in rom_cyrillic, and most letters of Latin-1. */
static const u16 rom_ws0010_ft10[] =
	/* 00 */ L"����������������"
	/* 10 */ L"ÀÁÂÃÄÅÆÇÈÉÊËÌÍÎÏ"
	/* 20 */ L" !\"#$%&'()*+,-./"
	/* 30 */ L"0123456789:;<=>?"
	/* 40 */ L"@ABCDEFGHIJKLMNO"
	/* 50 */ L"PQRSTUVWXYZ[¢]^_"
	/* 60 */ L"`abcdefghijklmno"
	/* 70 */ L"pqrstuvwxyz���↵�"
	/* 80 */ L"ÐÑÒÓ��Ö×�ÙÚÛÜÝÞß"
	/* 90 */ L"àáâãäåæçèéêëìíîï"
	/* a0 */ L"БГЁЖЗИЙЛПУФЧШЪЫЭ"
	/* b0 */ L"ЮЯбвгёжзийклмнпт"
	/* c0 */ L"чшъыьэюя«»„”№¿ƒ£"
	/* d0 */ L"���������↑↓����·"
	/* e0 */ L"ДЦЩдфцщ´¨˜éç����"
	/* f0 */ L"¼⅓½¾���������§¶█";

/*
 * The PCF2119 R: the GSM alphabet from 0x80, and central European letters below.
 * The space is A0. Code 20, with which the controller clears, is a triangle.
 */
static const u16 rom_pcf2119_r[] =
	/* 00 */ L"����������������"
	/* 10 */ L"◄□�█ąćęłńóśżź�ğĞ"
	/* 20 */ L"►■��şıİŞúíýôťášž"
	/* 30 */ L"���ïčďěřň�ăâîţêë"
	/* 40 */ L"·����…‾†♪��○●���"
	/* 50 */ L"��ľ��|����_�����"
	/* 60 */ L"����������������"
	/* 70 */ L"���������������♥"
	/* 80 */ L"@£$¥èéùìòÇ�Øø�Åå"
	/* 90 */ L"Δ��ΓΛΩΠΨΣΘΞ�ÆæßÉ"
	/* a0 */ L" !\"#¤%&'()*+,-./"
	/* b0 */ L"0123456789:;<=>?"
	/* c0 */ L"¡ABCDEFGHIJKLMNO"
	/* d0 */ L"PQRSTUVWXYZÄÖÑÜ§"
	/* e0 */ L"¿abcdefghijklmno"
	/* f0 */ L"pqrstuvwxyzäöñüà";

static const struct auxlcd_rom roms[] = {
	{ "a00", rom_a00 },
	{ "a02", rom_a02 },
	{ "st7066-0b", rom_st7066_0b },
	{ "cyrillic", rom_cyrillic },
	{ "st7032-0d", rom_st7032_0d },
	{ "pcf2116-c", rom_pcf2116_c },
	{ "us2066-a", rom_us2066_a },
	{ "us2066-b", rom_us2066_b },
	{ "us2066-c", rom_us2066_c },
	{ "ws0010-ft01", rom_ws0010_ft01 },
	{ "ws0010-ft10", rom_ws0010_ft10 },
	{ "pcf2119-r", rom_pcf2119_r },
};

/**
 * auxlcd_rom_find() - look a ROM up by name
 * @name: as in the character-rom property, in any letter case; a final newline is ignored
 *
 * Return: the ROM, or NULL.
 */
const struct auxlcd_rom *auxlcd_rom_find(const char *name)
{
	size_t len = strlen(name);
	unsigned int i;

	if (len && name[len - 1] == '\n')
		len--;

	for (i = 0; i < ARRAY_SIZE(roms); i++)
		if (strlen(roms[i].name) == len && !strncasecmp(name, roms[i].name, len))
			return &roms[i];
	return NULL;
}

/* The name of ROM number @n, for a list of them all, or NULL past the last. */
const char *auxlcd_rom_nth_name(unsigned int n)
{
	return n < ARRAY_SIZE(roms) ? roms[n].name : NULL;
}

const char *auxlcd_rom_name(const struct auxlcd_rom *rom)
{
	return rom->name;
}

static int rom_exact_code(const struct auxlcd_rom *rom, u32 ch, u8 first)
{
	int i;

	/* ASCII is mostly in its place, or 0x80 above it. */
	if (ch < 0x80)
		for (i = ch; i <= 0xff; i += 0x80)
			if (i >= first && rom->chars[i] == ch)
				return i;

	i = auxlcd_index(rom->chars + first, ch);
	return i < 0 ? -ENOENT : first + i;
}

/**
 * auxlcd_rom_code() - find a character in a ROM
 * @rom: the ROM
 * @ch: a code point
 * @first: the lowest code that is ROM on this display; those below are glyphs
 *
 * Return: the code of @ch, or else of a character that looks the same, or -ENOENT.
 */
int auxlcd_rom_code(const struct auxlcd_rom *rom, u32 ch, u8 first)
{
	unsigned int i, count;
	const u16 *group;
	int code;

	if (ch == UCS_REPLACEMENT)
		return -ENOENT;

	code = rom_exact_code(rom, ch == UCS_BELL ? UCS_BELL_SYMBOL : ch, first);
	if (code >= 0)
		return code;

	count = auxlcd_lookalikes(ch, &group);
	for (i = 0; i < count && code < 0; i++)
		code = rom_exact_code(rom, group[i], first);
	return code;
}

/**
 * auxlcd_rom_char() - tell what a ROM code shows
 * @rom: the ROM
 * @code: the code
 *
 * Return: the character: a space if the code is blank, U+FFFD if it is not known.
 */
u32 auxlcd_rom_char(const struct auxlcd_rom *rom, u8 code)
{
	return rom->chars[code] == UCS_BELL_SYMBOL ? UCS_BELL : rom->chars[code];
}

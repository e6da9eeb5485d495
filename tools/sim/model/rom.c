// SPDX-License-Identifier: GPL-2.0
/*
 * The character ROMs that are found with more than one controller. They were
 * model-labelled from the vendors' charts and cross-checked with public libraries.
 */

#include <linux/errno.h>
#include <linux/kernel.h>
#include <linux/string.h>

#include "model.h"

static const struct sim_rom sim_shared_roms[] = {
	{ "a00", {
		/* 00 */ "����������������",
		/* 10 */ "                ",
		/* 20 */ " !\"#$%&'()*+,-./",
		/* 30 */ "0123456789:;<=>?",
		/* 40 */ "@ABCDEFGHIJKLMNO",
		/* 50 */ "PQRSTUVWXYZ[¥]^_",
		/* 60 */ "`abcdefghijklmno",
		/* 70 */ "pqrstuvwxyz{|}→←",
		/* 80 */ "                ",
		/* 90 */ "                ",
		/* a0 */ " ｡｢｣､･ｦｧｨｩｪｫｬｭｮｯ",
		/* b0 */ "ｰｱｲｳｴｵｶｷｸｹｺｻｼｽｾｿ",
		/* c0 */ "ﾀﾁﾂﾃﾄﾅﾆﾇﾈﾉﾊﾋﾌﾍﾎﾏ",
		/* d0 */ "ﾐﾑﾒﾓﾔﾕﾖﾗﾘﾙﾚﾛﾜﾝﾞﾟ",
		/* e0 */ "αäβεμσρ�√��ˣ¢�ñö",
		/* f0 */ "��θ∞ΩüΣπ��千万円÷ █",
	} },
	{ "a02", {
		/* 00 */ "����������������",
		/* 10 */ "►◄“”⏫⏬●↵↑↓→←≤≥▲▼",
		/* 20 */ " !\"#$%&'()*+,-./",
		/* 30 */ "0123456789:;<=>?",
		/* 40 */ "@ABCDEFGHIJKLMNO",
		/* 50 */ "PQRSTUVWXYZ[\\]^_",
		/* 60 */ "`abcdefghijklmno",
		/* 70 */ "pqrstuvwxyz{|}~⌂",
		/* 80 */ "БДЖЗИЙЛПУЦЧШЩЪЫЭ",
		/* 90 */ "α♪ΓπΣσ♬τ🔔ΘΩδ∞♥ε∩",
		/* a0 */ "�¡¢£¤¥¦§ƒ©ª«ЮЯ®‘",
		/* b0 */ "°±²³₧µ¶·ω¹º»¼½¾¿",
		/* c0 */ "ÀÁÂÃÄÅÆÇÈÉÊËÌÍÎÏ",
		/* d0 */ "ÐÑÒÓÔÕÖ×�ÙÚÛÜÝÞß",
		/* e0 */ "àáâãäåæçèéêëìíîï",
		/* f0 */ "ðñòóôõö÷�ùúûüýþÿ",
	} },
	{ "st7066-0b", {
		/* 00 */ "����������������",
		/* 10 */ "±≡⎲⎳����⎰⎱≈∫��²³",
		/* 20 */ " !\"#$%&'()*+,-./",
		/* 30 */ "0123456789:;<=>?",
		/* 40 */ "@ABCDEFGHIJKLMNO",
		/* 50 */ "PQRSTUVWXYZ[\\]^_",
		/* 60 */ "`abcdefghijklmno",
		/* 70 */ "pqrstuvwxyz{|}~�",
		/* 80 */ "ÇüéâäàåçêëèïîìÄÅ",
		/* 90 */ "ÉæÆôöòûùÿÖÜñÑªº¿",
		/* a0 */ "áíóú¢£¥�ƒ¡ÃãÕõØø",
		/* b0 */ "˙¨°`´½¼×÷≤≥«»≠√‾",
		/* c0 */ "⌠⌡∞�↵↑↓→←┌┐└┘·®©",
		/* d0 */ "™†§¶ΓΔΘΛΞΠΣΥΦΨΩα",
		/* e0 */ "βγδεζηθικλμνξπρσ",
		/* f0 */ "τυχψω▼►◄�↤�⇥����",
	} },
	{ "cyrillic", {
		/* 00 */ "����������������",
		/* 10 */ "                ",
		/* 20 */ " !\"#$%&'()*+,-./",
		/* 30 */ "0123456789:;<=>?",
		/* 40 */ "@ABCDEFGHIJKLMNO",
		/* 50 */ "PQRSTUVWXYZ[�]^_",
		/* 60 */ "`abcdefghijklmno",
		/* 70 */ "pqrstuvwxyz���↵�",
		/* 80 */ "                ",
		/* 90 */ "                ",
		/* a0 */ "БГЁЖЗИЙЛПУФЧШЪЫЭ",
		/* b0 */ "ЮЯбвгёжзийклмнпт",
		/* c0 */ "чшъыьэюя«»„”№¿ƒ£",
		/* d0 */ "���������↑↓����·",
		/* e0 */ "ДЦЩдфцщ´¨˜éç����",
		/* f0 */ "¼⅓½¾���������§¶█",
	} },
	{ "st7032-0d", {
		/* 00 */ "⌠⌡∞�↵↑↓→←┌┐└┘·®©",
		/* 10 */ "™†§¶ΓΔΘΛΞΠΣΥΦΨΩα",
		/* 20 */ " !\"#$%&'()*+,-./",
		/* 30 */ "0123456789:;<=>?",
		/* 40 */ "@ABCDEFGHIJKLMNO",
		/* 50 */ "PQRSTUVWXYZ[¥]^_",
		/* 60 */ "`abcdefghijklmno",
		/* 70 */ "pqrstuvwxyz{|}→←",
		/* 80 */ "ÇüéâäàåçêëèïîìÄÅ",
		/* 90 */ "ÉæÆôöòûùÿÖÜñÑªº¿",
		/* a0 */ " ｡｢｣､･ｦｧｨｩｪｫｬｭｮｯ",
		/* b0 */ "ｰｱｲｳｴｵｶｷｸｹｺｻｼｽｾｿ",
		/* c0 */ "ﾀﾁﾂﾃﾄﾅﾆﾇﾈﾉﾊﾋﾌﾍﾎﾏ",
		/* d0 */ "ﾐﾑﾒﾓﾔﾕﾖﾗﾘﾙﾚﾛﾜﾝﾞﾟ",
		/* e0 */ "áíóú¢£¥�ƒ¡ÃãÕõØø",
		/* f0 */ "˙¨°`´½¼×÷≤≥«»≠√‾",
	} },
	{ "pcf2116-c", {
		/* 00 */ "����������������",
		/* 10 */ "�����_������|▲▼�",
		/* 20 */ " �������������►◄",
		/* 30 */ "������������●█��",
		/* 40 */ "����������������",
		/* 50 */ "����������������",
		/* 60 */ "�����   ÷[]�����",
		/* 70 */ "����������������",
		/* 80 */ "@£$¥èéùìòÇ�Øø�Åå",
		/* 90 */ "Δ ΦΓΛΩΠΨΣΘΞ ÆæßÉ",
		/* a0 */ " !\"#¤%&'()*+,-./",
		/* b0 */ "0123456789:;<=>?",
		/* c0 */ "¡ABCDEFGHIJKLMNO",
		/* d0 */ "PQRSTUVWXYZÄÖÑÜ§",
		/* e0 */ "¿abcdefghijklmno",
		/* f0 */ "pqrstuvwxyzäöñüà",
	} },
	{ }
};

/* Take one character from the simulator's own tables, which need no checking. */
u32 sim_next_char(const char **text)
{
	const u8 *byte = (const u8 *)*text;
	u32 c = *byte++;

	if (c >= 0x80)
		c &= c >= 0xf0 ? 0x07 : c >= 0xe0 ? 0x0f : 0x1f;
	while ((*byte & 0xc0) == 0x80)
		c = c << 6 | (*byte++ & 0x3f);

	*text = (const char *)byte;
	return c;
}

static const struct sim_rom *sim_rom_find(const struct sim_rom *roms, const char *name)
{
	for (; roms && roms->name; roms++)
		if (!strcmp(name, roms->name))
			return roms;
	return NULL;
}

int sim_rom_load(u32 *rom, const struct sim_chip *chip, const char *name)
{
	const struct sim_rom *found = sim_rom_find(chip->own_roms, name);
	const char *text = NULL;
	unsigned int code;

	if (!found)
		found = sim_rom_find(sim_shared_roms, name);
	if (!found)
		return -EINVAL;

	for (code = 0; code < 256; code++) {
		if (code % 16 == 0)
			text = found->chart[code / 16];
		rom[code] = sim_next_char(&text);
	}
	return 0;
}

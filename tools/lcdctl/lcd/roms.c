// SPDX-License-Identifier: GPL-2.0
/* The character ROMs, as the driver's tables have them. */

#include <string.h>

#include "text/text.h"
#include "lcd/lcd.h"

#define FULL_BLOCK	0x2588

const struct rom *find_rom(const char *name)
{
	const struct auxlcd_rom *table = auxlcd_rom_find(name);
	struct rom *rom;
	char *end;

	if (!table)
		return NULL;

	rom = resize(NULL, 1, sizeof(*rom));
	rom->name = auxlcd_rom_name(table);
	rom->has_block = auxlcd_rom_code(table, FULL_BLOCK, MAX_GLYPHS) >= 0;
	end = rom->sample;
	for (const char *code = ROM_SAMPLE; *code; code++)
		end = utf8_put(end, auxlcd_rom_char(table, *code));
	return rom;
}

const struct rom *rom_nth(int n)
{
	const char *name = auxlcd_rom_nth_name(n);

	return name ? find_rom(name) : NULL;
}

bool rom_fits(const struct rom *rom, const struct chip *chip)
{
	return !strcmp(rom->name, chip->facts->rom) ||
	       find_word(chip->facts->other_roms ?: "", rom->name);
}

const char *rom_names(void)
{
	const char *names = rom_nth(0)->name;

	for (int n = 1; rom_nth(n); n++)
		names = format("%s %s", names, rom_nth(n)->name);
	return names;
}

// SPDX-License-Identifier: GPL-2.0
/* Reading, setting and printing the glyphs that the user has defined on a display. */

#include "lcd/lcd.h"

#define GLYPHS_ACROSS	8

int glyph_count(const struct display *lcd)
{
	int count = 0;

	while (count < MAX_GLYPHS && display_has(lcd, format("glyph%d", count)))
		count++;
	return count;
}

bool glyph_get(const struct display *lcd, int slot, unsigned char *rows)
{
	return display_get_bytes(lcd, format("glyph%d", slot), rows, GLYPH_HEIGHT);
}

void glyph_set(const struct display *lcd, int slot, const unsigned char *rows)
{
	const char *file = format("glyph%d", slot), *hex = rows ? to_hex(rows, GLYPH_HEIGHT) : "";

	if (rows && slot < DEVICE_GLYPHS && display_is_read_only(lcd, file))
		display_send(lcd, format("\033[LG%d%s;", slot, hex));
	else
		display_set(lcd, file, hex);
}

static void print_band(const int *slots, unsigned char (*rows)[GLYPH_HEIGHT], int count)
{
	for (int i = 0; i < count; i++)
		printf("glyph%-*d", i < count - 1 ? 3 : 1, slots[i]);
	putchar('\n');
	for (int y = 0; y < GLYPH_HEIGHT; y++) {
		for (int i = 0; i < count; i++) {
			drawing_print_row(rows[i][y]);
			fputs(i < count - 1 ? "   " : "\n", stdout);
		}
	}
}

void glyph_list(const struct display *lcd, unsigned int slots)
{
	unsigned char rows[MAX_GLYPHS][GLYPH_HEIGHT];
	int total = glyph_count(lcd), defined[MAX_GLYPHS], count = 0;

	for (int slot = 0; slot < total; slot++)
		if (slots >> slot & 1 && glyph_get(lcd, slot, rows[count]))
			defined[count++] = slot;
	for (int i = 0; i < count; i += GLYPHS_ACROSS)
		print_band(defined + i, rows + i,
			   count - i < GLYPHS_ACROSS ? count - i : GLYPHS_ACROSS);
}

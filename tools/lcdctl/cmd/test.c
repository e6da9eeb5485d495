// SPDX-License-Identifier: GPL-2.0
/* lcdctl test: one pattern that shows the wiring, the size and the ROM. */

#include <string.h>

#include "cmd/cmd.h"

static const struct usage usage = {
	.options = (const struct option []) { OPTION_DISPLAY, OPTION_HELP, {} },
	.help = "Usage: lcdctl test\n"
		"Turn the backlight on, show a test pattern, and explain how to read it.\n\n",
};

static void explain(const struct display *lcd)
{
	const struct chip *chip = chip_of_display(lcd);
	const char *set = display_get(lcd, "rom");
	const struct rom *rom;

	pattern_print(lcd, find_rom(set) ? find_rom(set)->sample : "???");
	printf("Size    Every row starts and ends with its letter. If not, the size is not %dx%d.\n"
	       "        The digits count the columns. A 16x1 whose right half stays blank\n"
	       "        is a '16x1 split'.\n"
	       "Wiring  Other characters in place of U* or the digits mean that data lines\n"
	       "        are swapped or loose. If you see no text, run 'lcdctl doctor'.\n"
	       "ROM     The three characters after U* tell which ROM the display has:\n",
	       lcd->columns, lcd->rows);
	for (int n = 0; (rom = rom_nth(n)); n++)
		if (!strcmp(rom->name, set))
			printf("          %s  %s (set now)\n", rom->sample, rom->name);
		else if (rom_fits(rom, chip))
			printf("          %s  %s\n", rom->sample, rom->name);
	printf("\nTo correct the size or the ROM, run: sudo lcdctl -d %s setup\n", lcd->name);
}

int test_main(int argc, char **argv)
{
	const struct display *lcd;

	next_option(argc, argv, &usage);
	expect_arguments(argc, argv, 0, 0);

	lcd = display_chosen();
	if (lcd->columns < PATTERN_COLUMNS)
		fail("the pattern needs %d columns, and %s has %d", PATTERN_COLUMNS, lcd->name,
		     lcd->columns);
	if (strcmp(display_get(lcd, "encoding"), "auto"))
		fail("the pattern mixes text and ROM codes, so it needs: echo auto > %s/encoding",
		     lcd->dir);
	pattern_send(lcd);
	display_check_answered();
	explain(lcd);
	return EXIT_SUCCESS;
}

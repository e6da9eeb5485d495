// SPDX-License-Identifier: GPL-2.0
/* lcdctl glyph: the user's own characters. */

#include "cmd/cmd.h"

static const struct usage usage = {
	.options = (const struct option []) {
		{ "free", no_argument, NULL, 'f' },
		{ "hex", no_argument, NULL, 'x' },
		OPTION_DISPLAY,
		OPTION_HELP,
		{}
	},
	.help = "Usage: lcdctl glyph N FILE      define glyph N (- is standard input)\n"
		"       lcdctl glyph [N]         print one drawing, or all that are defined\n"
		"       lcdctl glyph --free N\n"
		"       lcdctl glyph --hex FILE\n"
		"A drawing is 7 or 8 lines of 5 dots: # or * is set, . is clear, ; is a comment.\n"
		"FILE may also be 16 hex digits, or have an array in it: { B00100, 0x0e, ... }\n"
		"Byte N (up to 7), or the character U+E000 + N, shows the glyph.\n\n"
		"  -f, --free             delete the glyph, so that the driver can use its slot\n"
		"  -x, --hex              print a drawing as 16 hex digits; needs no display\n",
};

static const struct display *display_with_slot(int slot)
{
	const struct display *lcd = display_chosen();
	int count = glyph_count(lcd);

	if (!count)
		fail("%s has no glyphs: its device tree sets the glyph count to 0", lcd->name);
	if (slot >= count)
		fail("%s has glyphs 0 to %d, and no glyph %d", lcd->name, count - 1, slot);
	return lcd;
}

static void print_glyph(int slot)
{
	const struct display *lcd = display_with_slot(slot);
	unsigned char rows[GLYPH_HEIGHT];

	if (!glyph_get(lcd, slot, rows))
		fail("glyph %d of %s is free; to define it, give a file with a drawing", slot,
		     lcd->name);
	for (int y = 0; y < GLYPH_HEIGHT; y++) {
		drawing_print_row(rows[y]);
		putchar('\n');
	}
}

int glyph_main(int argc, char **argv)
{
	unsigned char rows[GLYPH_HEIGHT];
	int option, mode = 0, slot;

	while ((option = next_option(argc, argv, &usage)) != -1) {
		if (mode && mode != option)
			misuse("--free and --hex do not go together");
		mode = option;
	}
	expect_arguments(argc, argv, mode ? 1 : 0, mode ? 1 : 2);

	if (mode == 'x') {
		drawing_read(argv[optind], rows);
		puts(to_hex(rows, GLYPH_HEIGHT));
		return EXIT_SUCCESS;
	}
	if (optind == argc) {
		glyph_list(display_chosen(), ~0u);
		return EXIT_SUCCESS;
	}

	slot = parse_number("the glyph", argv[optind++], 0, MAX_GLYPHS - 1);
	if (mode == 'f') {
		glyph_set(display_with_slot(slot), slot, NULL);
	} else if (optind < argc) {
		drawing_read(argv[optind], rows);
		glyph_set(display_with_slot(slot), slot, rows);
	} else {
		print_glyph(slot);
	}
	return EXIT_SUCCESS;
}

// SPDX-License-Identifier: GPL-2.0
/* lcdctl glyph: the user's own characters. */

#include "util/util.h"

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

/* NULL frees the slot. */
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

static const struct display *display_with_slot(int slot)
{
	const struct display *lcd = display_chosen();
	int count = glyph_count(lcd);

	if (!count)
		fail("%s has no glyphs: its device tree says so", lcd->name);
	if (slot >= count)
		fail("%s has glyphs 0 to %d, and no glyph %d", lcd->name, count - 1, slot);
	return lcd;
}

static void print_glyph(int slot)
{
	const struct display *lcd = display_with_slot(slot);
	unsigned char rows[GLYPH_HEIGHT];

	if (!glyph_get(lcd, slot, rows))
		fail("glyph %d of %s is free; to define it, name a drawing", slot, lcd->name);
	for (int y = 0; y < GLYPH_HEIGHT; y++) {
		drawing_print_row(rows[y]);
		putchar('\n');
	}
}

static int glyph_run(int argc, char **argv)
{
	unsigned char rows[GLYPH_HEIGHT];
	int option, mode = 0, slot;

	while ((option = next_option(argc, argv)) != -1) {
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

static struct command glyph_command = {
	.name = "glyph",
	.topic = TOPIC_DRAW,
	.summary = "define a character from a text drawing",
	.help = "Usage: lcdctl glyph N FILE      define glyph N (- is standard input)\n"
		"       lcdctl glyph [N]         print one drawing, or all that are defined\n"
		"       lcdctl glyph --free N\n"
		"       lcdctl glyph --hex FILE\n"
		"A drawing is 7 or 8 lines of 5 dots: # or * is set, . is clear, ; is a comment.\n"
		"FILE may also be 16 hex digits, or have an array in it: { B00100, 0x0e, ... }\n"
		"Byte N (up to 7), or the character U+E000 + N, shows the glyph.\n\n"
		"  -f, --free             give the slot back to the driver's font\n"
		"  -x, --hex              print a drawing as 16 hex digits; needs no display\n",
	.options = (const struct option []) {
		{ "free", no_argument, NULL, 'f' },
		{ "hex", no_argument, NULL, 'x' },
		OPTION_DISPLAY,
		OPTION_HELP,
		{}
	},
	.run = glyph_run,
};

REGISTER_COMMAND(glyph_command);

// SPDX-License-Identifier: GPL-2.0
/* lcdctl setup: the user compares the screen with a test pattern. */

#include <string.h>

#include "cmd/setup/setup.h"

enum screen_answer { SCREEN_RIGHT, SCREEN_BLANK, SCREEN_SIZE, SCREEN_GARBLED, SCREEN_STOP };

struct display *setup_resize(const struct display *lcd, const char *size, const char **cause)
{
	*cause = NULL;
	if (!strcmp(size, display_size(lcd)))
		return display_at(lcd->dir);
	*cause = display_try(lcd, "size", size);
	if (*cause)
		return NULL;
	setup_undo_resizing(lcd);
	return display_at(lcd->dir);
}

static struct display *setup_choose_size(const struct chip *chip, const struct display *lcd)
{
	for (;;) {
		const char *size = setup_ask_size(chip, display_size(lcd)), *cause;
		struct display *resized = setup_resize(lcd, size, &cause);

		if (resized)
			return resized;
		printf("The driver refuses %s: %s\n", size, cause);
	}
}

static void setup_adjust_contrast(const struct display *lcd)
{
	if (!display_has(lcd, "contrast")) {
		puts(chip_of_display(lcd)->facts->oled ?
		     "\nCheck its supply, and that you chose the right chip." :
		     "\nTurn the contrast screw on its back slowly from one end to the other.\n"
		     "It is often in a small blue box. Only a short part of its range shows text.\n"
		     "If the backlight is off too, check the jumper marked LED, and the supply.");
		ask_text("Press Enter when you have tried that.", "");
		return;
	}

	printf("\nTry other contrasts, from 0 to %s. Press Enter to keep the current one.\n",
	       display_get(lcd, "max_contrast"));
	for (;;) {
		const char *now = display_get(lcd, "contrast"), *next = ask_text("Contrast:", now);
		const char *cause;

		if (!strcmp(next, now))
			return;
		cause = display_try(lcd, "contrast", next);
		if (cause)
			printf("The driver refuses that: %s\n", cause);
	}
}

static void setup_explain_garbled(const struct chip *chip)
{
	puts("\nCheck the solder joints, the supply, and that you chose the right chip.");
	if (chip->bus & ON_BACKPACK)
		puts("A few backpacks join their pins to the display in another order. Those\n"
		     "need an overlay: see --expander-pins in 'lcdctl overlay --help'.");
}

static enum screen_answer setup_ask_screen(const struct display *lcd)
{
	static const char *const choices[] = {
		[SCREEN_RIGHT] = "exactly this",
		[SCREEN_BLANK] = "nothing, faint text, or solid blocks",
		[SCREEN_SIZE] = "rows that are missing, cut off or too short",
		[SCREEN_GARBLED] = "other characters, or a backlight that flickers",
		[SCREEN_STOP] = "I want to stop, and save nothing",
	};

	pattern_send(lcd);
	putchar('\n');
	pattern_print(lcd, "???");
	return ask_choice("What does it show? Any characters may stand in place of ???.", choices,
			  ARRAY_SIZE(choices), -1);
}

static bool is_offered(const struct rom *const *offered, int count, const struct rom *rom)
{
	for (int i = 0; i < count; i++)
		if (!strcmp(offered[i]->sample, rom->sample))
			return true;
	return false;
}

/* The current ROM is listed first, so it is kept if another ROM has the same sample. */
static void setup_choose_rom(const struct chip *chip, const struct display *lcd)
{
	const struct rom *rom = find_rom(display_get(lcd, "rom")), **offered = NULL;
	const char **choices = NULL, *cause;
	int count = 0;

	for (int n = 0; rom; rom = rom_nth(n++)) {
		if (count && (!rom_fits(rom, chip) || is_offered(offered, count, rom)))
			continue;
		offered = resize(offered, count + 1, sizeof(*offered));
		choices = resize(choices, count + 1, sizeof(*choices));
		offered[count] = rom;
		choices[count++] = format("%s  (%s)", rom->sample, rom->name);
	}
	if (count < 2)
		return;

	putchar('\n');
	rom = offered[ask_choice("Which three characters follow U*? They tell its character set.",
				 choices, count, 0)];
	cause = display_try(lcd, "rom", rom->name);
	if (cause)
		printf("The driver refuses %s: %s\n", rom->name, cause);
}

static struct display *setup_compare(const struct setup *setup, struct display *lcd)
{
	for (;;) {
		switch (setup_ask_screen(lcd)) {
		case SCREEN_RIGHT:
			if (!setup->rom && lcd->columns >= PATTERN_COLUMNS)
				setup_choose_rom(setup->chip, lcd);
			return lcd;
		case SCREEN_BLANK:
			setup_adjust_contrast(lcd);
			break;
		case SCREEN_SIZE:
			puts("\nThe digits count the columns. If only the left half of a 16x1\n"
			     "shows text, answer: 16x1 split");
			lcd = setup_choose_size(setup->chip, lcd);
			break;
		case SCREEN_GARBLED:
			setup_explain_garbled(setup->chip);
			break;
		case SCREEN_STOP:
			return NULL;
		}
	}
}

struct display *setup_confirm(const struct setup *setup, struct display *lcd)
{
	const char *encoding = display_get(lcd, "encoding");

	if (!setup->size)
		lcd = setup_choose_size(setup->chip, lcd);

	/* The pattern mixes text and ROM codes. */
	display_set(lcd, "encoding", "auto");
	lcd = setup_compare(setup, lcd);
	if (lcd) {
		display_set(lcd, "encoding", encoding);
		display_send(lcd, "\f");
	}
	return lcd;
}

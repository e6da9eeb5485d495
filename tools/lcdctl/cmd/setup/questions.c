// SPDX-License-Identifier: GPL-2.0
/* lcdctl setup: the questions about what a scan cannot detect. */

#include <string.h>

#include "cmd/setup/setup.h"

const struct candidate *setup_ask_candidate(const struct survey *survey)
{
	const char **choices = resize(NULL, survey->count + 1, sizeof(*choices));
	const struct candidate *first = survey->candidates;
	int choice;

	if (!survey->count)
		return NULL;
	if (!first->lcd)
		puts("Other devices have these addresses too, such as relay boards. A display's\n"
		     "commands could switch the relays. Nothing is sent until you have chosen.");
	if (survey->count == 1 && !first->lcd)
		return ask_yes(format("Is %s your display?", setup_describe(first)), false) ?
		       first : NULL;

	for (int i = 0; i < survey->count; i++)
		choices[i] = setup_describe(&survey->candidates[i]);
	choices[survey->count] = "none of these";
	choice = ask_choice("Which is your display?", choices, survey->count + 1, -1);
	return choice < survey->count ? &survey->candidates[choice] : NULL;
}

unsigned int setup_ask_wiring(void)
{
	static const unsigned int buses[] = { ON_ANY_I2C, ON_GPIO, ON_SPI };
	static const char *const choices[] = {
		"I2C: two of its pins are marked SDA and SCL",
		"GPIO: six or more wires go to the pins RS, E and DB4 to DB7",
		"SPI: it has a clock, a data line and a chip select",
	};

	return buses[ask_choice("How is your display wired?", choices, ARRAY_SIZE(choices), -1)];
}

bool setup_ask_bus_is_on(void)
{
	puts("\nThe bus on a board's header is often off at first. A Raspberry Pi's is i2c-1.");
	return ask_yes("Is your display's bus in the list above?", true);
}

static const char *setup_chip_choice(const struct chip *chip)
{
	const char *backpack = "";

	if (chip->bus == ON_PCF8574)
		backpack = "a PCF8574 backpack on ";
	else if (chip->bus == ON_MCP23008)
		backpack = "an MCP23008 backpack (Adafruit's) on ";
	return format("%-17s %s%s", chip->name, backpack, chip->facts->found_on);
}

const struct chip *setup_ask_chip(unsigned int buses, int address)
{
	const struct chip **fitting = NULL;
	const char **choices = NULL;
	int count = 0;

	for (const struct chip *chip = chips; chip->name; chip++) {
		if (!(chip->bus & buses) || (address && !chip_has_address(chip, address)))
			continue;
		fitting = resize(fitting, count + 1, sizeof(*fitting));
		choices = resize(choices, count + 1, sizeof(*choices));
		fitting[count] = chip;
		choices[count++] = setup_chip_choice(chip);
	}
	if (count == 1)
		return *fitting;

	/* A scan cannot tell these chips apart, so there is no default. */
	putchar('\n');
	return fitting[ask_choice("Which kind is it? Look at its back, or at the seller's page.",
				  choices, count, -1)];
}

void setup_ask_place(struct setup *setup)
{
	while (!setup->bus) {
		setup->bus = bus_find(ask_text("Which bus is it on?", bus_all()->next ? NULL :
					       format("i2c-%d", bus_all()->number)));
		if (!setup->bus)
			puts("Please type one of the buses above, such as i2c-1.");
	}
	while (!chip_has_address(setup->chip, setup->address)) {
		printf("The %s is at %s.\n", setup->chip->name, chip_addresses(setup->chip));
		to_number(ask_text("What is its address?", NULL), 1, I2C_ADDRESSES - 1,
			  &setup->address);
	}
}

int setup_ask_supply(void)
{
	static const char *const choices[] = { "3.3 V", "5 V" };
	static const int millivolts[] = { 3300, 5000 };

	puts("\nThis chip makes its own contrast voltage, so a wrong answer here can harm it.");
	return millivolts[ask_choice("Which supply is its pin VDD (or VCC) wired to?", choices,
				     ARRAY_SIZE(choices), -1)];
}

const char *setup_parse_size(const char *text, int *columns, int *rows)
{
	const char *rest;
	int length = 0;

	/* Modules are sold as 1602 and 2004. */
	if (strlen(text) == 4 && strspn(text, "0123456789") == 4)
		text = format("%.2sx%s", text, text + 2);
	if (sscanf(text, "%2d %*1[xX*] %2d%n", columns, rows, &length) != 2 &&
	    sscanf(text, "%2d × %2d%n", columns, rows, &length) != 2)
		return NULL;
	if (*columns < 1 || *rows < 1)
		return NULL;

	rest = skip_blanks(text + length);
	if (!*rest)
		return format("%dx%d", *columns, *rows);
	if (*columns == 16 && *rows == 1 && !strcasecmp(rest + (*rest == '-'), "split"))
		return "16x1 split";
	return NULL;
}

const char *setup_ask_size(const struct chip *chip, const char *by_default)
{
	putchar('\n');
	for (;;) {
		const char *answer = ask_text("How many columns and rows, as in 16x2 or 20x4?",
					      by_default);
		int columns, rows;
		const char *size = setup_parse_size(answer, &columns, &rows);

		if (!size) {
			puts("Please type the columns, an x and the rows.");
			continue;
		}
		/* Two controllers on GPIO lines drive twice the rows. */
		if (chip_drives(chip, columns, rows) ||
		    (chip->bus == ON_GPIO && rows == 4 && chip_drives(chip, columns, 2)))
			return size;
		printf("The %s drives up to %s, columns first.\n", chip->name, chip_sizes(chip));
	}
}

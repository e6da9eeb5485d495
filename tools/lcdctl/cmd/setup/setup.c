// SPDX-License-Identifier: GPL-2.0
/* lcdctl setup: finds a display, binds it, turns its backlight on and saves it. */

#include <string.h>

#include "cmd/setup/setup.h"

static const struct usage usage = {
	.options = (const struct option []) {
		{ "address", required_argument, NULL, 'a' },
		{ "bus", required_argument, NULL, 'b' },
		{ "chip", required_argument, NULL, 'c' },
		{ "rom", required_argument, NULL, OPT_ROM },
		{ "size", required_argument, NULL, 's' },
		{ "supply", required_argument, NULL, OPT_SUPPLY },
		{ "yes", no_argument, NULL, 'y' },
		OPTION_DISPLAY,
		OPTION_HELP,
		{}
	},
	.help = "Usage: lcdctl setup [OPTION]...\n"
		"Find the display, ask about it, bind it to the driver and save its settings.\n"
		"No data is sent to a device until you confirm the device, or give --yes.\n"
		"With no terminal and no --yes, it only prints what it finds.\n\n"
		"  -c, --chip CHIP        backpack, grove, st7032, ...; a wrong name lists all\n"
		"  -b, --bus BUS          1, i2c-1, /dev/i2c-1 or a label; or gpio, or spi\n"
		"  -a, --address ADDRESS  such as 0x27\n"
		"  -s, --size COLSxROWS   such as 20x4, or '16x1 split' (default: 16x2)\n"
		"      --rom ROM          the character ROM, as 'lcdctl test' names it\n"
		"      --supply VOLTS     3.3 or 5, for a chip that makes its own contrast\n"
		"                         (without this, an st7032i is assumed to be on 3.3 V)\n"
		"  -y, --yes              ask nothing; needs --chip. Without --address, a\n"
		"                         backpack is bound only if its expander is recognised\n",
};

static int setup_parse_supply(const char *text)
{
	char *end;
	double volts = strtod(text, &end);

	if ((*end && strcasecmp(end, "V")) || !(volts >= 1.5 && volts * 1000 <= MAX_SUPPLY_MV))
		misuse("--supply is in volts, such as 3.3 or 5, not '%s'", printable(text));
	return volts * 1000 + 0.5;
}

/* --bus may name a kind of wiring that only an overlay can describe. */
static unsigned int setup_wiring_of(const char *bus)
{
	if (!strcasecmp(bus, "gpio"))
		return ON_GPIO;
	if (!strncasecmp(file_name(bus), "spi", strlen("spi")) && !bus_find(bus))
		return ON_SPI;
	return ON_ANY_I2C;
}

static const struct chip *setup_parse_chip(const char *name, const char *bus, int address)
{
	unsigned int wiring = bus ? setup_wiring_of(bus) : ON_ANY_I2C;
	const struct chip *chip = chip_find(name, wiring);

	/* Without --bus or --address, a parallel controller's name means GPIO lines. */
	if (!bus && !address && (!chip || chip->bus & ON_BACKPACK))
		chip = chip_match(name, ON_GPIO) ?: chip ?: chip_find(name, ON_ANY);
	if (!chip)
		misuse("there is no chip '%s'%s; choose from: %s", printable(name),
		       chip_find(name, ON_ANY) ? " on that bus" : "",
		       chip_names(bus ? wiring : ON_ANY));
	return chip;
}

static void setup_check_address(const struct setup *setup)
{
	const struct chip *chip = setup->chip;

	if (chip && !chip_on_i2c(chip))
		misuse("--address is for a display on I2C");
	if (chip)
		chip_check_address(chip, setup->address);
	for (const struct chip *any = chips; any->name; any++)
		if (chip_has_address(any, setup->address))
			return;
	misuse("no display has the address %#x; write one in hex, as in 0x27", setup->address);
}

static void setup_check_size(const struct setup *setup)
{
	const struct chip *chip = setup->chip;
	int columns, rows;

	if (setup->size && chip_on_i2c(chip) && setup_parse_size(setup->size, &columns, &rows) &&
	    !chip_drives(chip, columns, rows))
		misuse("--size %s is too large: the %s drives up to %s, columns first", setup->size,
		       chip->name, chip_sizes(chip));
}

static noreturn void setup_end_with_no_chip(void)
{
	misuse("--yes needs --chip, since a scan cannot identify the chip; choose from: %s",
	       chip_names(ON_ANY_I2C));
}

/* Returns --bus as it was typed, or NULL. */
static const char *setup_parse(struct setup *setup, int argc, char **argv)
{
	const char *chip = NULL, *bus = NULL;
	int option, columns, rows;

	while ((option = next_option(argc, argv, &usage)) != -1) {
		switch (option) {
		case 'a':
			setup->address = parse_number("--address", optarg, 1, 0xff);
			break;
		case 'b':
			bus = optarg;
			break;
		case 'c':
			chip = optarg;
			break;
		case 's':
			setup->size = setup_parse_size(optarg, &columns, &rows);
			if (!setup->size)
				misuse("--size is columns and rows, as in 16x2, not '%s'",
				       printable(optarg));
			break;
		case 'y':
			setup->yes = true;
			break;
		case OPT_ROM:
			if (!find_rom(optarg))
				misuse("there is no ROM '%s'; choose from: %s", printable(optarg),
				       rom_names());
			setup->rom = find_rom(optarg)->name;
			break;
		case OPT_SUPPLY:
			setup->supply_mv = setup_parse_supply(optarg);
			break;
		}
	}
	expect_arguments(argc, argv, 0, 0);

	if (setup->yes && !chip && !chosen_display)
		setup_end_with_no_chip();
	if (chip) {
		setup->chip = setup_parse_chip(chip, bus, setup->address);
		setup_check_size(setup);
	}
	if (setup->address)
		setup_check_address(setup);
	setup->may_ask = !setup->yes && ask_possible();
	return bus;
}

static noreturn void setup_end(enum board_outcome outcome, const char *next_step)
{
	if (outcome == BOARD_EDITED) {
		puts(next_step);
		exit(EXIT_SUCCESS);
	}
	/* There is no display, so a script must not take this for success. */
	fflush(stdout);
	fail("no display was set up, and nothing was changed");
}

static noreturn void setup_end_with_overlay(struct setup *setup, unsigned int wiring)
{
	int columns = 16, rows = 2;

	if (!setup->chip || !(setup->chip->bus & wiring)) {
		if (!setup->may_ask)
			misuse("this needs --chip; choose from: %s", chip_names(wiring));
		setup->chip = (setup->chip ? chip_find(setup->chip->controller, wiring) : NULL) ?:
			      setup_ask_chip(wiring, 0);
	}
	if (!setup->size && setup->may_ask)
		setup->size = setup_ask_size(setup->chip, "16x2");
	if (setup->size)
		setup_parse_size(setup->size, &columns, &rows);
	if (setup->rom || setup->supply_mv || (setup->size && strchr(setup->size, ' ')))
		puts("For the ROM, the supply or a split row, use 'lcdctl overlay'.");
	if (setup->chip->facts->needs_supply)
		printf("On 3.3 V, the %s stays blank unless 'lcdctl overlay' gets --supply 3.3.\n",
		       setup->chip->name);
	setup_end(overlay_offer_display(setup->chip, columns, rows, setup->may_ask),
		  "Restart the board, and the display appears.");
}

static noreturn void setup_end_with_i2c_off(const struct setup *setup, const char *bus)
{
	if (bus) {
		printf("No single I2C bus is called '%s'.%s\n", printable(bus),
		       bus_all() ? " These are switched on:" : "");
		for (const struct bus *other = bus_all(); other; other = other->next)
			printf("    i2c-%d (%s)\n", other->number, other->name);
		fflush(stdout);
	}
	setup_end(overlay_offer_i2c(bus, setup->may_ask),
		  "Restart the board, and then run 'sudo lcdctl setup' again.");
}

static noreturn void setup_end_with_no_answer(const struct setup *setup)
{
	fflush(stdout);
	fail("no display answers. Check its power and ground, and that SDA and SCL are not\n"
	     "swapped. If its bus is off, run: sudo lcdctl overlay i2c --install%s",
	     setup->chip ? format("\nFor the %s, check %s.", setup->chip->name,
				  setup->chip->facts->hint) : "");
}

/* Chooses the device for --yes. The options must match exactly one. */
static struct candidate setup_take(const struct setup *setup, const struct survey *survey)
{
	if (!setup->chip && (survey->count != 1 || !survey->candidates->lcd))
		setup_end_with_no_chip();
	if (survey->count == 1) {
		setup_check_guess(setup, survey);
		return *survey->candidates;
	}
	/* The user has named the bus and the address, which only the driver can probe. */
	if (setup->bus && setup->address && setup_was_unprobed(survey, setup->address))
		return (struct candidate){ setup->bus, setup->address, NULL };

	setup_print_survey(survey);
	if (!survey->count && setup_was_unprobed(survey, 0))
		fail("some addresses cannot be probed, so name yours with --bus and --address");
	if (!survey->count)
		setup_end_with_no_answer(setup);
	setup_print_commands(setup, survey);
	fflush(stdout);
	fail("several devices could be the display; choose one with --bus and --address");
}

static struct candidate setup_choose(struct setup *setup, const struct survey *survey)
{
	const struct candidate *chosen;
	unsigned int wiring;

	setup_print_survey(survey);
	chosen = setup_ask_candidate(survey);
	if (chosen)
		return *chosen;

	wiring = setup->bus || setup->address ? ON_ANY_I2C : setup_ask_wiring();
	if (wiring != ON_ANY_I2C)
		setup_end_with_overlay(setup, wiring);
	if (!setup_was_unprobed(survey, 0)) {
		/* A board may have buses of its own while the one on its header is off. */
		if (!survey->scans || (!setup->bus && !setup_ask_bus_is_on()))
			setup_end_with_i2c_off(setup, NULL);
		setup_end_with_no_answer(setup);
	}

	if (!setup->chip)
		setup->chip = setup_ask_chip(ON_ANY_I2C, setup->address);
	setup_ask_place(setup);
	return (struct candidate){
		setup->bus, setup->address, bind_find(setup->bus, setup->address)
	};
}

static struct candidate setup_find(struct setup *setup)
{
	struct survey survey;

	if (chosen_display && !setup->bus && !setup->address && (setup->yes || setup->may_ask)) {
		struct candidate named = { .lcd = display_chosen() };

		named.bus = bus_of_device(display_device(named.lcd), &named.address);
		return named;
	}

	survey = setup_survey(setup);
	if (!survey.count && !setup->bus && setup_offer_pi_i2c(setup->may_ask))
		survey = setup_survey(setup);
	if (!survey.scans && !survey.count && !setup->may_ask) {
		setup_print_survey(&survey);
		setup_end_with_i2c_off(setup, NULL);
	}
	if (setup->yes)
		return setup_take(setup, &survey);
	if (setup->may_ask)
		return setup_choose(setup, &survey);

	setup_print_survey(&survey);
	if (!survey.count)
		setup_end_with_no_answer(setup);
	setup_print_commands(setup, &survey);
	puts("Nothing was changed, since there is no terminal to ask on.");
	exit(EXIT_SUCCESS);
}

/*
 * Returns the display's entry if it was saved before, so that setup can apply its settings and
 * does not overwrite them. A supply from --supply or a question replaces the saved one.
 * Otherwise the saved supply is used.
 */
static const struct line *setup_saved_entry(struct setup *setup, const struct candidate *place)
{
	struct line *heading = entry_at(config_read(CONFIG_PATH), setup->chip, place->bus,
					place->address);
	struct line *supply = heading ? config_get(heading, "supply_mv") : NULL;

	if (supply && setup->supply_mv)
		config_change(supply, format("%d", setup->supply_mv));
	else if (supply && !bind_parse_supply(supply->value, &setup->supply_mv))
		fail(CONFIG_PATH ":%d: supply_mv is in millivolts, such as 3300 or 5000",
		     supply->number);
	return heading;
}

/* Says what is about to happen to a device, and how to undo it. */
static void setup_announce(const struct setup *setup, const struct candidate *place)
{
	printf("Binding the device at %#x on i2c-%d as the %s.\n"
	       "If that is wrong, 'sudo lcdctl forget %d-%04x' releases it.\n", place->address,
	       place->bus->number, setup->chip->name, place->bus->number, place->address);
	if (bind_starts_booster(setup->chip) && !setup->supply_mv)
		puts("No --supply was given, so the module is taken to run on 3.3 V, and its\n"
		     "voltage booster is switched on. That can damage a module on 5 V. If yours\n"
		     "is on 5 V, run this command again at once with --supply 5.");
	fflush(stdout);
}

static struct display *setup_bind(struct setup *setup, const struct candidate *place)
{
	const struct line *saved;
	struct display *lcd;
	const char *cause;

	if (!setup->chip)
		setup->chip = setup_ask_chip(ON_ANY_I2C, place->address);
	setup_check_size(setup);
	if (bind_starts_booster(setup->chip) && !setup->supply_mv && setup->may_ask)
		setup->supply_mv = setup_ask_supply();
	saved = setup_saved_entry(setup, place);
	if (!setup->may_ask)
		setup_announce(setup, place);

	/*
	 * The lcdctl that udev starts waits for this lock, and then sees state_mark_set()'s
	 * mark.
	 */
	state_lock();
	if (place->lcd) {
		setup_undo_unbinding(place);
		bind_undo(place->bus, place->address);
	}
	lcd = bind_display(setup->chip, place->bus, place->address, setup->supply_mv, &cause);
	if (!lcd)
		fail("cannot bind the %s at %#x: %s", setup->chip->name, place->address, cause);
	undo_later(format("%s/delete_device", place->bus->dir), format("%#x", place->address));
	state_mark_set(lcd);
	if (saved)
		settings_apply(saved, lcd);
	state_unlock();
	return display_at(lcd->dir);
}

/* Returns the display, bound as the chip that the user has named. */
static struct display *setup_obtain(struct setup *setup, const struct candidate *place)
{
	const struct chip *bound;

	if (!place->lcd)
		return setup_bind(setup, place);

	setup_undo_settings(place->lcd);
	bound = bind_chip_of(place->lcd);
	if (bound && setup->chip && bound != setup->chip) {
		setup->address = place->address;
		setup_check_address(setup);
		return setup_bind(setup, place);
	}

	bound = bound ?: chip_of_display(place->lcd);
	if (setup->chip && !chip_is(setup->chip, bound->controller))
		fail("the device tree says that %s has an %s; correct its overlay",
		     place->lcd->name, bound->controller);
	setup->chip = bound;
	return place->lcd;
}

static void setup_set_supply(struct setup *setup, const struct display *lcd)
{
	int known;

	if (!display_has(lcd, "supply_mv"))
		return;
	known = atoi(display_get(lcd, "supply_mv"));
	if (!setup->supply_mv && !known && setup->may_ask)
		setup->supply_mv = setup_ask_supply();

	if (setup->supply_mv && setup->supply_mv != known)
		display_set(lcd, "supply_mv", format("%d", setup->supply_mv));
	else if (!setup->supply_mv && !known)
		printf("The supply of the %s is not known%s: add --supply 3.3 or --supply 5.\n",
		       setup->chip->name, strcmp(display_get(lcd, "controller"), "st7032i") ?
		       "" : ", and is taken to be 3.3 V");
}

static struct display *setup_configure(struct setup *setup, struct display *lcd)
{
	const char *cause;

	setup_set_supply(setup, lcd);
	if (setup->size)
		lcd = setup_resize(lcd, setup->size, &cause);
	if (!lcd)
		fail("cannot set the size to %s: %s", setup->size, cause);
	if (setup->rom)
		display_set(lcd, "rom", setup->rom);

	/* Set the backlight even if it is on, since it may be on only for a short flash. */
	if (display_has(lcd, "backlight")) {
		const char *level = display_get(lcd, "backlight");

		if (!atoi(level))
			level = display_get(lcd, "max_backlight");
		display_set(lcd, "backlight", level);
	}

	/* This write waits until the screen is drawn. Only then is the file "state" up to date. */
	display_try(lcd, "encoding", display_get(lcd, "encoding"));
	if (!display_answers(lcd))
		setup_end_with_no_answer(setup);
	return lcd;
}

static void setup_save(const struct display *lcd)
{
	struct config *config;

	/* The display works, so it stays even if it cannot be saved. */
	undo_cancel();
	state_lock();
	config = config_read(CONFIG_PATH);
	settings_save(config, lcd);
	config_write(config);
	state_unlock();
	system_settle();
}

int setup_main(int argc, char **argv)
{
	struct setup setup = {};
	const char *bus = setup_parse(&setup, argc, argv);
	unsigned int wiring = bus ? setup_wiring_of(bus) : ON_ANY_I2C;
	struct candidate place;
	struct display *lcd;

	if (setup.chip && !chip_on_i2c(setup.chip))
		wiring = setup.chip->bus;
	if (wiring != ON_ANY_I2C && !chosen_display)
		setup_end_with_overlay(&setup, wiring);
	if (bus) {
		int number;

		if (bus_is_number(bus, &number) && number == 1)
			setup_offer_pi_i2c(setup.may_ask);
		setup.bus = bus_find(bus);
		if (!setup.bus)
			setup_end_with_i2c_off(&setup, bus);
	}
	if (setup.yes || setup.may_ask) {
		system_need_root("setup");
		/* A file that cannot be used stops setup before its questions, not after. */
		config_read(CONFIG_PATH);
	}

	place = setup_find(&setup);
	lcd = setup_configure(&setup, setup_obtain(&setup, &place));
	if (setup.may_ask)
		lcd = setup_confirm(&setup, lcd);
	if (!lcd)
		fail("stopped; nothing was saved");
	setup_save(lcd);

	printf("%s%s is ready: %s, %s. It is saved in " CONFIG_PATH " for the next start.\n"
	       "Try it:\n    echo Hello > %s\n", setup.may_ask ? "\n" : "", lcd->name,
	       setup.chip->name, display_size(lcd), lcd->node);
	return EXIT_SUCCESS;
}

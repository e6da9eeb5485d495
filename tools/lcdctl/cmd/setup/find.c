// SPDX-License-Identifier: GPL-2.0
/* lcdctl setup: what on this board may be a display. */

#include <string.h>

#include "cmd/setup/setup.h"

static void setup_add(struct survey *survey, struct candidate candidate)
{
	survey->candidates = resize(survey->candidates, survey->count + 1, sizeof(candidate));
	survey->candidates[survey->count++] = candidate;
}

/* Adds the bound displays, on any kind of bus, since they can be set up again. */
static void setup_add_bound(struct survey *survey, const struct setup *setup)
{
	for (char **dir = display_dirs(); *dir; dir++) {
		struct candidate bound = { .lcd = display_at(*dir) };

		bound.bus = bus_of_device(display_device(bound.lcd), &bound.address);
		if ((setup->bus && bound.bus != setup->bus) ||
		    (setup->address && (!bound.bus || bound.address != setup->address)))
			continue;
		/* A display that is bound as another chip is offered only if --address names it. */
		if (setup->chip && !setup->address && chip_of_display(bound.lcd) != setup->chip)
			continue;
		setup_add(survey, bound);
	}
}

struct survey setup_survey(const struct setup *setup)
{
	struct survey survey = { .scans = scan_buses(setup->bus, setup->chip, setup->address) };

	for (const struct scan *scan = survey.scans; scan; scan = scan->next)
		for (int address = 1; address < I2C_ADDRESSES; address++)
			if (scan->at[address] == ANSWERS)
				setup_add(&survey, (struct candidate){ scan->bus, address, NULL });
	setup_add_bound(&survey, setup);
	return survey;
}

static const char *setup_owner(const struct bus *bus, int address)
{
	const struct display *lcd = bind_find(bus, address);
	const char *name = read_file(format("%s/name", bus_device_dir(bus, address)), NULL);

	if (lcd)
		return format("is the display %s", lcd->name);
	if (name)
		return format("belongs to the kernel's device %s, and is left alone",
			      printable(name));
	return NULL;
}

static void setup_print_scan(const struct scan *scan)
{
	bool any = scan->error;
	const char *unknown = "";

	printf("i2c-%d (%s)\n", scan->bus->number, scan->bus->name);
	for (int address = 1; address < I2C_ADDRESSES; address++) {
		const char *what = NULL;

		if (scan->at[address] == ANSWERS)
			what = "answers";
		else if (scan->at[address] == TAKEN)
			what = setup_owner(scan->bus, address);
		else if (scan->at[address] == UNKNOWN && !scan->error)
			unknown = format("%s %#x", unknown, address);
		if (what)
			printf("    %#x %s\n", address, what);
		any |= !!what;
	}

	if (scan->error)
		printf("    cannot be scanned: %s\n", scan->error);
	else if (*unknown)
		printf("    cannot safely probe%s\n", unknown);
	else if (!any)
		puts("    nothing answers at a display's address");
}

void setup_print_survey(const struct survey *survey)
{
	for (const struct scan *scan = survey->scans; scan; scan = scan->next)
		setup_print_scan(scan);
	if (!survey->scans)
		puts("This board has no I2C bus that is switched on.");
	putchar('\n');
}

const char *setup_describe(const struct candidate *candidate)
{
	const struct display *lcd = candidate->lcd;

	if (lcd)
		return format("%s (%s, %dx%d), which is set up already", lcd->name,
			      printable(file_name(display_device(lcd))), lcd->columns, lcd->rows);
	return format("the device at %#x on i2c-%d", candidate->address, candidate->bus->number);
}

static void setup_print_command(const struct setup *setup, const struct candidate *candidate,
				const struct chip *chip, int supply_mv)
{
	const char *size = setup->size ?: "16x2";

	printf("    sudo lcdctl setup --yes --chip %s --bus %d --address %#x --size %s", chip->name,
	       candidate->bus->number, candidate->address,
	       strchr(size, ' ') ? format("'%s'", size) : size);
	if (setup->rom)
		printf(" --rom %s", setup->rom);
	if (supply_mv)
		printf(" --supply %g", supply_mv / 1000.0);
	putchar('\n');
}

/* A wrong supply can damage some chips, so those get one command for each supply. */
static void setup_print_chip(const struct setup *setup, const struct candidate *candidate,
			     const struct chip *chip)
{
	if (setup->supply_mv || (!bind_starts_booster(chip) && !chip->facts->needs_supply)) {
		setup_print_command(setup, candidate, chip, setup->supply_mv);
		return;
	}
	setup_print_command(setup, candidate, chip, 3300);
	setup_print_command(setup, candidate, chip, 5000);
}

void setup_print_commands(const struct setup *setup, const struct survey *survey)
{
	for (int i = 0; i < survey->count; i++) {
		const struct candidate *candidate = &survey->candidates[i];

		if (candidate->lcd) {
			printf("To change %s, run on a terminal:\n    sudo lcdctl -d %s setup\n",
			       candidate->lcd->name, candidate->lcd->name);
			continue;
		}
		printf("If %s is a display, bind it with the line that fits it:\n",
		       setup_describe(candidate));
		for (const struct chip *chip = chips; chip->name; chip++)
			if ((!setup->chip || chip == setup->chip) &&
			    chip_has_address(chip, candidate->address))
				setup_print_chip(setup, candidate, chip);
	}
}

void setup_check_guess(const struct setup *setup, const struct survey *survey)
{
	const struct candidate *found = survey->candidates;
	enum identity identity;

	if (found->lcd || setup->address || !(setup->chip->bus & ON_BACKPACK))
		return;
	identity = identify(setup->chip, found->bus, found->address, false);
	if (identity == IDENTITY_EXPANDER)
		return;

	setup_print_commands(setup, survey);
	fflush(stdout);
	fail("%s %s, so it was not bound; only --address confirms it", setup_describe(found),
	     identity == IDENTITY_OTHER ?
	     format("does not read like the expander of the %s", setup->chip->name) :
	     "may be another kind of display, and no safe check can tell");
}

bool setup_was_unprobed(const struct survey *survey, int address)
{
	for (const struct scan *scan = survey->scans; scan; scan = scan->next)
		for (int at = 1; at < I2C_ADDRESSES; at++)
			if ((!address || at == address) && scan->at[at] == UNKNOWN)
				return true;
	return false;
}

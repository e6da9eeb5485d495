// SPDX-License-Identifier: GPL-2.0
/* lcdctl overlay: describes a display to the board's boot loader. */

#include <string.h>

#include "cmd/overlay/overlay.h"

struct proposal {
	struct overlay overlay;
	struct sources sources;
	bool known;		/* the boot loader was recognised, so @plan is valid */
	struct boot_plan plan;
	const char *objections;	/* from the board and the driver, not the boot files */
};

/* On a Pi, a shipped overlay is better than a new one: it needs no compiler. */
static const char *overlay_pi_lines(const struct overlay *overlay)
{
	const char *path, *blob;
	size_t size;

	if (!overlay->chip)
		return dtoverlay_i2c_lines(overlay);
	path = boot_pi_overlay(dtoverlay_name(overlay->chip));
	if (!path)
		return NULL;
	blob = boot_file_load(path, &size);
	return dtoverlay_lines(overlay, blob, size);
}

/* Standard output can hold only one overlay, so there may be two only if they are installed. */
static void overlay_propose(struct proposal *proposal, const struct options *options,
			    const struct chip *chip, bool install)
{
	struct boot_overlay labels = { .file = "auxlcd-labels.dts" };
	struct boot_overlay display = { .file = "auxlcd.dts" };
	struct overlay *overlay = &proposal->overlay;
	struct sources *sources = &proposal->sources;
	struct boot_plan *plan = &proposal->plan;

	options_resolve(options, chip, overlay);
	*sources = dts_sources(overlay, install);
	*plan = (struct boot_plan){};

	/* Where overlays are applied in the order of their names, the digit comes first. */
	labels.name = format(LABELS_PREFIX "%s", dts_suffix(overlay));
	labels.source = sources->labels;
	if (labels.source && !boot_plan(plan, &labels))
		*sources = dts_sources(overlay, false);

	display.name = format(OVERLAY_PREFIX "%s", dts_suffix(overlay));
	display.source = sources->display;
	display.pi_lines = overlay_pi_lines(overlay);
	proposal->known = boot_plan(plan, &display);
	proposal->objections = format("%s%s%s", driver_check(overlay), board_check(overlay),
				      pending_check(overlay, plan));
}

static void overlay_warn_of_pins(FILE *out, const struct overlay *overlay)
{
	const struct place *bus = &overlay->bus;

	if (!tree_present() && bus->name && !overlay->group_count)
		fputs("The overlay sets no pin multiplexing: keep the board's own\n"
		      "overlay for the bus.\n", out);
	if (!tree_present())
		return;

	/* A Pi's first SPI bus lacks a group only where the tree presets its pins. */
	if (bus->name && !overlay->group_count && !tree_enabled(bus->path) &&
	    !tree_property(bus->path, "pinctrl-0", NULL) &&
	    !(wiring_pi() && !strcmp(bus->name, "spi")))
		fprintf(out,
			"The device tree gives %s no pins. Load the board's own overlay\n"
			"for that bus, or name a group of pins with --pinctrl.\n%s",
			bus->name, board_free_groups(overlay));
	if (!board_groups_are_known())
		fputs("lcdctl cannot read this board's groups of pins, so it has checked only the\n"
		      "GPIO lines. Check in the board's manual that these pins are free.\n",
		      out);
	if (*board_header_pins(&overlay->wires))
		fprintf(out, "Check the wires:\n%s", board_header_pins(&overlay->wires));
}

static void overlay_warn_of_supply(FILE *out, const struct chip *chip)
{
	int assumed = chip->facts->assumed_mv;

	if (chip->facts->needs_supply)
		fprintf(out, "On 3.3 V the %s stays blank unless you add --supply 3.3.\n",
			chip->name);
	else if (assumed == 3300)
		fputs("Without --supply, the driver assumes 3.3 V and starts the voltage booster.\n"
		      "That can damage a module that runs on 5 V: in that case add --supply 5.\n",
		      out);
	else if (assumed)
		fputs("Without --supply, the driver assumes 5 V. On 3.3 V, add --supply 3.3.\n",
		      out);
}

static void overlay_warn(FILE *out, const struct proposal *proposal)
{
	const struct overlay *overlay = &proposal->overlay;

	if (proposal->known && !tree_present())
		fputs("There is no running device tree here, so no pin has been checked.\n", out);
	if (!*proposal->objections)
		overlay_warn_of_pins(out, overlay);
	if (proposal->sources.by_number)
		fputs("This device tree has no labels, so the overlay names nodes by number.\n"
		      "A new kernel's tree may number them differently, and then other pins would\n"
		      "be driven. Take the overlay out before you start a new kernel, and then\n"
		      "make it again.\n",
		      out);
	/* The driver tests only whether a flag is present, so even "=0" would turn it on. */
	for (int i = 0; i < overlay->property_count; i++)
		if (!overlay->properties[i].value && driver_is_flag(overlay->properties[i].name))
			fprintf(out, "%s is a flag and takes no value. %s\n",
				overlay->properties[i].name, "To turn it off, leave it out.");
	if (overlay->chip && !overlay->microvolts)
		overlay_warn_of_supply(out, overlay->chip);
}

/* Why the overlay is not to be installed, or "" */
static const char *overlay_objections(const struct proposal *proposal)
{
	const char *problem = boot_file_problem();

	return problem ? format("%s%s.\n", proposal->objections, problem) : proposal->objections;
}

/* The steps are left out where following them could harm the board. */
static void overlay_print_steps(FILE *out, const struct proposal *proposal)
{
	const char *objections = overlay_objections(proposal);

	if (!*objections && proposal->known)
		boot_print_steps(out, &proposal->plan);
	else if (!*objections)
		boot_print_unknown(out);
	overlay_warn(out, proposal);
	if (*objections)
		fprintf(out, "Warning: --install would refuse this overlay.\n%s", objections);
}

/* Prints the sources and the steps. The source is left out if config.txt's lines replace it. */
static void overlay_show(const struct proposal *proposal)
{
	if (proposal->sources.labels)
		printf("This is auxlcd-labels.dts:\n\n%s\n", proposal->sources.labels);
	if (!proposal->known || proposal->plan.blob_count)
		printf("This is auxlcd.dts:\n\n%s\n", proposal->sources.display);
	overlay_print_steps(stdout, proposal);
}

static bool overlay_is_refused(const struct proposal *proposal)
{
	const char *objections = overlay_objections(proposal);

	if (!*objections)
		return false;
	fflush(stdout);
	warnx("the overlay is refused, and nothing was changed.");
	fputs(objections, stderr);
	return true;
}

static enum board_outcome overlay_install(const struct proposal *proposal, bool ask)
{
	if (overlay_is_refused(proposal))
		return BOARD_UNCHANGED;
	overlay_show(proposal);
	if (!proposal->known)
		return BOARD_UNCHANGED;
	if (ask && !ask_yes("Shall I do that, and keep a copy of each file that changes?", false)) {
		puts("Nothing was changed.");
		return BOARD_UNCHANGED;
	}
	if (boot_install(&proposal->plan))
		pending_record(&proposal->overlay);
	else
		puts("All of that was in place already.");
	boot_print_recovery(&proposal->plan);
	return BOARD_EDITED;
}

static void overlay_ask_bus(struct options *options, const char *kind)
{
	struct place *buses = wiring_buses(kind);
	const char **choices = NULL;
	int count;

	if (options->value[OPT_BUS] || tree_is_pi() || !buses->path)
		return;
	for (count = 0; buses[count].path; count++) {
		choices = resize(choices, count + 1, sizeof(*choices));
		choices[count] = format("%s (%s)", buses[count].name, buses[count].path);
	}
	options->value[OPT_BUS] =
		buses[ask_choice("Which bus is the display wired to?", choices, count, -1)].path;
}

/* @usual is the default on a Pi, as in the shipped overlay. "" means that the pin is optional. */
static void overlay_ask_pins(struct options *options, int option, const char *question,
			     const char *usual)
{
	while (!options->value[option]) {
		const char *answer = ask_text(question, tree_is_pi() || !*usual ? usual : NULL);
		struct overlay trial = {};
		const char *problem;

		if (!*answer)
			return;
		problem = options_pins(&trial, option, answer);
		for (int i = 0; !problem && tree_present() && i < trial.wires.count; i++)
			problem = wiring_check_pin(&trial.wires.wire[i].pin,
						   trial.wires.wire[i].option);
		if (problem)
			printf("%s.\n", problem);
		else if (*board_check_header(&trial.wires))
			fputs(board_check_header(&trial.wires), stdout);
		else
			options->value[option] = answer;
	}
}

/* Asks for what the chip needs and the options leave open. */
static void overlay_ask(struct options *options, const struct chip *chip)
{
	bool gpio = chip && chip->bus == ON_GPIO;
	const char **given = options->value;

	if (!gpio)
		overlay_ask_bus(options, options_bus_kind(chip));
	if (chip && chip_needs_rs(chip) && !given[OPT_RS]) {
		printf("For each pin, %s%s\n", wiring_pin_help(),
		       strchr(wiring_pin_help(), '\n') ? "" : ".");
		overlay_ask_pins(options, OPT_RS, "Which pin is RS wired to?", gpio ? "20" : "25");
	}
	if (gpio && !(given[OPT_ENABLE] && given[OPT_DATA])) {
		overlay_ask_pins(options, OPT_ENABLE, "And E?", "21");
		overlay_ask_pins(options, OPT_DATA, "And DB4 to DB7, with commas?", "6,13,19,26");
		overlay_ask_pins(options, OPT_RW, "And R/W? Press Enter if it is grounded.", "");
		overlay_ask_pins(options, OPT_BACKLIGHT, "And the backlight? Press Enter for none.",
				 "");
	}

	/* There is no default: the wrong answer can harm the part. */
	while (chip && chip->facts->needs_supply && !options_supply(chip, given[OPT_SUPPLY] ?: ""))
		given[OPT_SUPPLY] = ask_text("Is the module's supply 3.3 or 5 volts?", NULL);
}

/* Prints the command to run, for when there is no terminal to ask questions on. */
static void overlay_print_command(const struct options *options, const struct chip *chip)
{
	const char *kind = options_bus_kind(chip), *more = "";

	if (chip && chip->bus == ON_GPIO)
		more = " --rs PIN --enable PIN --data PIN,PIN,PIN,PIN";
	else if (options->value[OPT_BUS])
		more = format(" --bus %s", printable(options->value[OPT_BUS]));
	else if (!tree_is_pi())
		more = " --bus BUS";
	if (chip && chip->bus == ON_SPI)
		more = format("%s --cs 0%s", more, chip->facts->spi_framed ? "" : " --rs PIN");
	if (chip)
		more = format(" --size %s%s%s", options->value[OPT_SIZE], more,
			      chip->facts->assumed_mv ? " --supply VOLTS" : "");

	printf("This shows what the boot files need, and offers to edit them:\n"
	       "  sudo lcdctl overlay %s%s --install\n", chip ? chip->name : "i2c", more);
	if (strstr(more, "PIN"))
		printf("For each PIN, %s\n", wiring_pin_help());
	if (strstr(more, "VOLTS"))
		puts("VOLTS is the module's supply: 3.3 or 5.");
	if (strstr(more, "BUS"))
		printf("BUS is a label or a path%s\n", wiring_bus_list(kind));
}

static enum board_outcome overlay_offer(struct options *options, const struct chip *chip,
					bool may_ask)
{
	struct proposal proposal;

	if (!tree_present()) {
		puts("This machine has no device tree, so there can be no overlay for it.");
		return BOARD_UNCHANGED;
	}
	if (may_ask) {
		overlay_ask(options, chip);
		overlay_propose(&proposal, options, chip, true);
		return overlay_install(&proposal, true);
	}

	/* A display's pins are never guessed, but an overlay for a known bus needs no answers. */
	if (!chip && (options->value[OPT_BUS] || tree_is_pi())) {
		overlay_propose(&proposal, options, chip, true);
		overlay_show(&proposal);
	}
	overlay_print_command(options, chip);
	return BOARD_UNCHANGED;
}

enum board_outcome overlay_offer_i2c(const char *bus, bool may_ask)
{
	struct options options = { .value[OPT_BUS] = bus };

	return overlay_offer(&options, NULL, may_ask);
}

enum board_outcome overlay_offer_display(const struct chip *chip, int columns, int rows,
					 bool may_ask)
{
	struct options options = { .value[OPT_SIZE] = format("%dx%d", columns, rows) };

	return overlay_offer(&options, chip, may_ask);
}

const char *overlay_check_pi_i2c(void)
{
	struct overlay overlay;

	if (!tree_is_pi())
		return "";
	options_resolve(&(struct options){}, NULL, &overlay);
	return overlay.bus.missing ? "" : board_check(&overlay);
}

int overlay_main(int argc, char **argv)
{
	struct options options = {};
	struct proposal proposal;
	const struct chip *chip;
	bool install, ask;

	options_parse(&options, argc, argv);
	chip = options_chip(&options, argv[optind]);
	install = options.value[OPT_INSTALL];
	ask = install && !options.value[OPT_YES];
	if (ask && ask_possible())
		overlay_ask(&options, chip);
	overlay_propose(&proposal, &options, chip, install);

	if (!install) {
		fputs(proposal.sources.display, stdout);
		if (fflush(stdout))
			return EXIT_FAILURE;
		overlay_print_steps(stderr, &proposal);
		if (proposal.known && !*overlay_objections(&proposal))
			fprintf(stderr, "Add --install to have this done for you%s.\n",
				proposal.sources.by_number ? ", without such numbers" : "");
		return EXIT_SUCCESS;
	}

	if (overlay_is_refused(&proposal))
		return *proposal.objections ? EXIT_USAGE : EXIT_FAILURE;
	if (ask && !ask_possible()) {
		overlay_show(&proposal);
		fflush(stdout);
		fail("nothing was changed, since there is no terminal to ask on; add --yes");
	}
	if (overlay_install(&proposal, ask) != BOARD_EDITED)
		return EXIT_FAILURE;
	puts("Restart the board to use it.");
	return EXIT_SUCCESS;
}

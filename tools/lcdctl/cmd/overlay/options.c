// SPDX-License-Identifier: GPL-2.0
/* lcdctl overlay: its options, and their translation into a struct overlay. */

#include <string.h>

#include "cmd/overlay/overlay.h"

#define MAX_ADDRESS	0x7f
#define MAX_CHIP_SELECT	15
#define MAX_INDEX	255
#define MAX_I2C_HZ	400000

static const struct option options_known[] = {
	{ "address", required_argument, NULL, OPT_ADDRESS },
	{ "bus", required_argument, NULL, OPT_BUS },
	{ "contrast", required_argument, NULL, OPT_CONTRAST },
	{ "cs", required_argument, NULL, OPT_CS },
	{ "data", required_argument, NULL, OPT_DATA },
	{ "enable", required_argument, NULL, OPT_ENABLE },
	{ "expander-pins", required_argument, NULL, OPT_EXPANDER_PINS },
	{ "farewell", required_argument, NULL, OPT_FAREWELL },
	{ "ignore-nak", no_argument, NULL, OPT_IGNORE_NAK },
	{ "index", required_argument, NULL, OPT_INDEX },
	{ "install", no_argument, NULL, OPT_INSTALL },
	{ "label", required_argument, NULL, OPT_LABEL },
	{ "light", required_argument, NULL, OPT_BACKLIGHT },
	{ "light-active-low", no_argument, NULL, OPT_BACKLIGHT_LOW },
	{ "message", required_argument, NULL, OPT_MESSAGE },
	{ "pinctrl", required_argument, NULL, OPT_PINCTRL },
	{ "property", required_argument, NULL, OPT_PROPERTY },
	{ "pulse-ns", required_argument, NULL, OPT_ENABLE_PULSE },
	{ "reset", required_argument, NULL, OPT_RESET },
	{ "rom", required_argument, NULL, OPT_ROM },
	{ "root", required_argument, NULL, OPT_ROOT },
	{ "row-addresses", required_argument, NULL, OPT_ROW_ADDRESSES },
	{ "rs", required_argument, NULL, OPT_RS },
	{ "rw", required_argument, NULL, OPT_RW },
	{ "size", required_argument, NULL, OPT_SIZE },
	{ "speed", required_argument, NULL, OPT_SPEED },
	{ "split-row", no_argument, NULL, OPT_SPLIT_ROW },
	{ "supply", required_argument, NULL, OPT_SUPPLY },
	{ "yes", no_argument, NULL, OPT_YES },
	OPTION_HELP,
	{}
};

static const struct usage usage = {
	.options = options_known,
	.help = "Usage: lcdctl overlay CHIP [OPTION]...\n"
		"Write a device tree overlay for this board, and say where it goes.\n"
		"CHIP: a controller, such as hd44780, backpack or st7036; i2c only turns a bus on\n"
		"PIN:  17 (Raspberry Pi), PA6 (Allwinner), GPIO3_A4 (Rockchip), a line's name\n"
		"      (P9_12), or CONTROLLER:LINE (gpio1:28)\n"
		"\n"
		"      --install          install the overlay after asking, and keep a copy of\n"
		"                         each changed file; pins that are in use are refused\n"
		"  -y, --yes              do not ask\n"
		"      --root FOLDER      read and write the board's files below FOLDER\n"
		"\nOn I2C and SPI:\n"
		"  -b, --bus BUS          its number, label (i2c1) or path; optional on a Pi\n"
		"      --pinctrl GROUP,...\n"
		"                         the pin groups that the bus is to use, by label or path\n"
		"      --speed HZ         the bus's clock frequency\n"
		"  -a, --address ADDRESS  I2C; default: the chip's usual one\n"
		"      --ignore-nak       I2C: continue when the chip does not acknowledge\n"
		"      --expander-pins LIST\n"
		"                         backpack: the port bits of RS,RW,E,backlight,DB4..DB7\n"
		"      --cs N             SPI: the chip select; default: 0\n"
		"\nOn GPIO lines:\n"
		"      --data PIN,...     DB4 to DB7, or DB0 to DB7; required\n"
		"      --rs PIN           the RS pin; required, also on SPI except for a US2066\n"
		"      --enable PIN[,PIN] the E pin, or two for a 40x4; required\n"
		"      --rw PIN           the R/W pin, unless it is tied to ground\n"
		"      --pulse-ns N       a longer E pulse, for long cables\n"
		"\nFor all:\n"
		"  -s, --size COLSxROWS   default: 16x2\n"
		"      --split-row        a 16x1 that is wired as 8x2\n"
		"      --row-addresses LIST\n"
		"                         each row's DDRAM address, for an unusual display\n"
		"      --rom ROM          the character ROM, as 'lcdctl test' names it\n"
		"      --light PIN        the pin that switches the backlight; on at boot\n"
		"      --light-active-low\n"
		"                         the backlight is on while its pin is low\n"
		"      --reset PIN        the controller's reset line\n"
		"      --supply VOLTS     an ST7032, ST7036 or US2066 needs this; without it,\n"
		"                         an ST7032i is assumed to be on 3.3 V\n"
		"      --contrast N       the contrast, if the controller can set it\n"
		"      --property VENDOR,NAME[=N]\n"
		"                         one of the controller's own properties\n"
		"      --index N          make the display /dev/lcdN\n"
		"  -l, --label TEXT       a name for the display that does not change\n"
		"  -m, --message TEXT     the text to show at boot\n"
		"      --farewell WORD    what to show after shutdown: status, keep or off\n",
};

void options_parse(struct options *options, int argc, char **argv)
{
	int option;

	while ((option = next_option(argc, argv, &usage)) != -1) {
		options->value[option] = optarg ?: "";
		if (option != OPT_PROPERTY)
			continue;
		if (options->property_count == MAX_PROPERTIES)
			misuse("--property may be given up to %d times", MAX_PROPERTIES);
		options->properties[options->property_count++] = optarg;
	}
	expect_arguments(argc, argv, 1, 1);

	board_root = options->value[OPT_ROOT] ?: "";
	if (options->value[OPT_ROOT] && (!*board_root || !exists(board_file("/."))))
		misuse("--root: there is no folder '%s'", printable(board_root));
	if (options->value[OPT_YES] && !options->value[OPT_INSTALL])
		misuse("--yes needs --install");
}

static const char *options_name(int option)
{
	const struct option *known = options_known;

	while (known->val != option)
		known++;
	return format("--%s", known->name);
}

/* Parses a numeric option. Returns @by_default if the option was not given. */
static int options_number(const struct options *options, int option, int min, int max,
			  int by_default)
{
	const char *text = options->value[option];

	return text ? parse_number(options_name(option), text, min, max) : by_default;
}

const struct chip *options_chip(const struct options *options, const char *name)
{
	const char *const *given = options->value;
	unsigned int buses = ON_ANY;
	const struct chip *chip;

	if (!strcasecmp(name, "i2c"))
		return NULL;

	if (given[OPT_DATA] || given[OPT_ENABLE])
		buses = ON_GPIO;
	else if (given[OPT_CS] || given[OPT_RS] || strstr(given[OPT_BUS] ?: "", "spi"))
		buses = ON_SPI;
	else if (given[OPT_BUS] || given[OPT_ADDRESS])
		buses = ON_ANY_I2C;

	/* A chip that is not on that bus is found anyway, so that the error names the option. */
	chip = chip_find(name, buses) ?: chip_find(name, ON_ANY);
	if (!chip)
		misuse("there is no chip '%s'; choose from: %s", printable(name),
		       chip_names(ON_ANY));
	return chip;
}

const char *options_bus_kind(const struct chip *chip)
{
	return chip && chip->bus == ON_SPI ? "spi" : "i2c";
}

const char *options_pins(struct overlay *overlay, int option, const char *text)
{
	struct pins *pins = option == OPT_DATA ? &overlay->data :
			    option == OPT_RS ? &overlay->rs :
			    option == OPT_ENABLE ? &overlay->enable :
			    option == OPT_RW ? &overlay->rw :
			    option == OPT_BACKLIGHT ? &overlay->backlight : &overlay->reset;
	int max = option == OPT_DATA ? PORT_BITS : option == OPT_ENABLE ? 2 : 1;
	const char *name = options_name(option);
	const char *problem = wiring_pins(pins, name, text, max / 2 ?: 1, max);
	struct wires *wires = &overlay->wires;

	for (int n = 0; !problem && n < pins->count; n++) {
		const char *pin = wiring_pin_name(&pins->pin[n]);

		for (int i = 0; i < wires->count; i++)
			if (!strcmp(pin, wiring_pin_name(&wires->wire[i].pin)))
				return format("the pin <&%s> is given twice", pin);
		wires->wire[wires->count++] = (struct wire){ name, pins->pin[n] };
	}
	return problem;
}

int options_supply(const struct chip *chip, const char *text)
{
	double volts = matches_regex(text, "[0-9](\\.[0-9]+)? ?[vV]?", NULL) ? atof(text) : 0;
	int microvolts = volts * 1000000 + 0.5;

	if (microvolts < chip_supply(chip).min_mv * 1000 || microvolts > MAX_SUPPLY_MV * 1000)
		return 0;
	return microvolts;
}

static void options_fail_on(const char *problem)
{
	if (problem)
		misuse("%s", problem);
}

static void options_resolve_pins(const struct options *options, struct overlay *overlay)
{
	static const int all[] = { OPT_RS, OPT_ENABLE, OPT_DATA, OPT_RW, OPT_BACKLIGHT, OPT_RESET };

	for (size_t i = 0; i < ARRAY_SIZE(all); i++)
		if (options->value[all[i]])
			options_fail_on(options_pins(overlay, all[i], options->value[all[i]]));
	overlay->backlight_active_low = options->value[OPT_BACKLIGHT_LOW];
	overlay->pulse_ns = options_number(options, OPT_ENABLE_PULSE, 500, 1000000, 0);
}

static void options_check_fit(const struct options *options, const struct chip *chip)
{
	bool gpio = chip->bus == ON_GPIO, spi = chip->bus == ON_SPI, i2c = chip_on_i2c(chip);
	bool rs = chip_needs_rs(chip), backpack = chip->bus & ON_BACKPACK;
	const struct {
		int option;
		bool allowed, needed;
	} rules[] = {
		{ OPT_BUS, !gpio, false },
		{ OPT_PINCTRL, !gpio, false },
		{ OPT_SPEED, !gpio, false },
		{ OPT_ADDRESS, i2c, false },
		{ OPT_IGNORE_NAK, i2c, false },
		{ OPT_CS, spi, false },
		{ OPT_DATA, gpio, gpio },
		{ OPT_RS, rs, rs },
		{ OPT_ENABLE, gpio, gpio },
		{ OPT_RW, gpio, false },
		{ OPT_ENABLE_PULSE, gpio, false },
		{ OPT_CONTRAST, chip->facts->max_contrast, false },
		{ OPT_BACKLIGHT, !backpack, false },
		{ OPT_EXPANDER_PINS, backpack, false },
		{ OPT_SPLIT_ROW, !chip_is(chip, "pcf2116"), false },
	};

	for (size_t i = 0; i < ARRAY_SIZE(rules); i++)
		if (options->value[rules[i].option] && !rules[i].allowed)
			misuse("%s does not apply to the %s on %s", options_name(rules[i].option),
			       chip->name, i2c ? "I2C" : spi ? "SPI" : "GPIO lines");
	for (size_t i = 0; i < ARRAY_SIZE(rules); i++)
		if (!options->value[rules[i].option] && rules[i].needed)
			misuse("the %s needs %s; see 'lcdctl overlay --help'", chip->name,
			       options_name(rules[i].option));
	if (options->value[OPT_BACKLIGHT_LOW] && !options->value[OPT_BACKLIGHT] && !backpack)
		misuse("--light-active-low needs --light");
}

static void options_resolve_size(const struct options *options, struct overlay *overlay)
{
	const char *text = options->value[OPT_SIZE] ?: "16x2", *more = "";
	const struct chip *chip = overlay->chip;
	int controllers = overlay->enable.count ?: 1;
	char *part[2];
	bool fits;

	if (!matches_regex(text, "([0-9]+)[xX]([0-9]+)", part))
		misuse("--size is columns and rows, as in 16x2, not '%s'", printable(text));
	overlay->columns = parse_number("the columns in --size", part[0], 1, MAX_COLUMNS);
	overlay->rows = parse_number("the rows in --size", part[1], 1, MAX_ROWS);

	if (controllers == 2 && (overlay->rows <= 2 || chip->facts->rows != MAX_ROWS))
		misuse("two --enable pins are for four rows, as in --size 40x4");
	fits = chip_drives(chip, overlay->columns, controllers == 2 ? 2 : overlay->rows);
	if (chip_is(chip, "pcf2116")) {
		more = ", or 20x4 with --property nxp,four-row-mode";
		fits |= driver_has_property(overlay, "nxp,four-row-mode") &&
			overlay->columns <= FOUR_LINE_COLUMNS;
	} else if (chip->bus == ON_GPIO && chip->facts->rows == MAX_ROWS) {
		more = ", or 40x4 with two --enable pins";
	}
	if (!fits)
		misuse("--size %dx%d is too large: the %s drives up to %s%s", overlay->columns,
		       overlay->rows, chip->name, chip_sizes(chip), more);

	overlay->split_row = options->value[OPT_SPLIT_ROW];
	if (overlay->split_row && (overlay->columns != 16 || overlay->rows != 1))
		misuse("--split-row needs --size 16x1");
}

static void options_resolve_rows(const char *text, struct overlay *overlay)
{
	char *list = format("%s", text);
	int count = 0;

	while (list && count < 2 * overlay->rows)
		overlay->row_addresses[count++] =
			parse_number("each of --row-addresses", strsep(&list, ","), 0, MAX_ADDRESS);
	if (list || count % overlay->rows)
		misuse("--row-addresses takes one address for each row, or two, with commas");
	overlay->row_address_count = count;
}

static const char *options_expander_pins(const char *list)
{
	bool valid = matches_regex(list, "[0-7](,[0-7]){7}", NULL);
	char *digits = format("%*s", PORT_BITS, "");

	for (int i = 0; valid && i < PORT_BITS; i++) {
		valid = strchr(list, '0' + i);
		digits[i] = list[2 * i];
	}
	if (!valid)
		misuse("--expander-pins takes each of 0 to 7 once, with commas, not '%s'",
		       printable(list));
	return digits;
}

/* Only the form and the vendor are checked here, and the value in driver_check(). */
static void options_add_property(const char *text, struct overlay *overlay)
{
	const char *compatible = overlay->chip->compatible;
	const char *vendor = format("%.*s", (int)strcspn(compatible, ","), compatible);
	struct property *property = &overlay->properties[overlay->property_count++];
	char *part[2];

	if (!matches_regex(text, format("(%s,[a-z0-9-]+)(=.*|)", vendor), part))
		misuse("--property is %s,NAME or %s,NAME=NUMBER for the %s, not '%s'", vendor,
		       vendor, overlay->chip->name, printable(text));
	property->name = part[0];
	property->value = *part[1] ? parse_number(part[0], part[1] + 1, 0, INT_MAX) : -1;
	for (struct property *other = overlay->properties; other < property; other++)
		if (!strcmp(other->name, property->name))
			misuse("--property %s is given twice", property->name);
}

static void options_resolve_settings(const struct options *options, struct overlay *overlay)
{
	struct supply supply = chip_supply(overlay->chip);
	const char *const *given = options->value;

	if (given[OPT_ROW_ADDRESSES])
		options_resolve_rows(given[OPT_ROW_ADDRESSES], overlay);
	if (given[OPT_EXPANDER_PINS])
		overlay->expander_pins = options_expander_pins(given[OPT_EXPANDER_PINS]);
	if (given[OPT_ROM] && !find_rom(given[OPT_ROM]))
		misuse("--rom: there is no ROM '%s'; choose from: %s", printable(given[OPT_ROM]),
		       rom_names());
	if (given[OPT_SUPPLY] && !options_supply(overlay->chip, given[OPT_SUPPLY]))
		misuse("--supply is from %g to %g volts, not '%s'", supply.min_mv / 1000.0,
		       supply.max_mv / 1000.0, printable(given[OPT_SUPPLY]));
	if (given[OPT_LABEL] && !*given[OPT_LABEL])
		misuse("--label is empty");
	if (given[OPT_FAREWELL] && !matches_regex(given[OPT_FAREWELL], "(status|keep|off)", NULL))
		misuse("--farewell is status, keep or off, not '%s'",
		       printable(given[OPT_FAREWELL]));

	overlay->rom = given[OPT_ROM] ? find_rom(given[OPT_ROM])->name : NULL;
	overlay->microvolts = options_supply(overlay->chip, given[OPT_SUPPLY] ?: "");
	overlay->contrast = options_number(options, OPT_CONTRAST, 0,
					   overlay->chip->facts->max_contrast, -1);
	overlay->index = options_number(options, OPT_INDEX, 0, MAX_INDEX, -1);
	overlay->label = given[OPT_LABEL];
	overlay->message = given[OPT_MESSAGE];
	overlay->farewell = given[OPT_FAREWELL];
	overlay->ignore_nak = given[OPT_IGNORE_NAK];
}

/* The bus on a Pi's header, or NULL. Mainline's trees call the first SPI bus "spi". */
static const char *options_pi_bus(const char *kind)
{
	if (!tree_is_pi())
		return NULL;
	if (!strcmp(kind, "spi"))
		return tree_find("spi0") ? "spi0" : "spi";
	return tree_find("i2c_arm") ? "i2c_arm" : "i2c1";
}

/* The list has commas between its groups, but a single path may contain a comma too. */
static void options_resolve_groups(const char *text, struct overlay *overlay)
{
	char *list = format("%s", text);

	while (list) {
		if (overlay->group_count == MAX_PIN_GROUPS)
			misuse("--pinctrl takes up to %d groups", MAX_PIN_GROUPS);
		options_fail_on(wiring_node(&overlay->groups[overlay->group_count++], "--pinctrl",
					    strsep(&list, tree_find(list) ? "" : ",")));
	}
}

static void options_resolve_bus(const struct options *options, struct overlay *overlay)
{
	const struct chip *chip = overlay->chip;
	const char *kind = options_bus_kind(chip);
	const char *bus = options->value[OPT_BUS] ?: options_pi_bus(kind);
	const char *pinctrl = options->value[OPT_PINCTRL];
	int fastest = MAX_I2C_HZ;

	if (!bus)
		misuse("%s needs --bus%s", chip ? format("the %s", chip->name) : "this",
		       tree_present() ? wiring_bus_list(kind) : "; see 'lcdctl overlay --help'");
	options_fail_on(wiring_bus(&overlay->bus, kind, bus));

	/*
	 * Mainline's trees for the Pi give the SPI bus no pin group. Add one, unless the pins
	 * are preset.
	 */
	if (!pinctrl && tree_is_pi() && !strcmp(bus, "spi") && !overlay->bus.missing &&
	    tree_find("spi0_gpio7") && !tree_property(overlay->bus.path, "pinctrl-0", NULL) &&
	    !board_presets_group(tree_find("spi0_gpio7")))
		pinctrl = "spi0_gpio7";
	if (pinctrl)
		options_resolve_groups(pinctrl, overlay);

	if (chip)
		fastest = chip->bus == ON_SPI ? chip->facts->spi_hz : chip->facts->i2c_hz;
	overlay->hz = options_number(options, OPT_SPEED, 1000, INT_MAX, 0);
	if (overlay->hz > fastest)
		misuse("--speed %d is too fast: the %s takes up to %d", overlay->hz,
		       chip ? chip->name : "fastest display", fastest);

	/* Many boards run their I2C buses at 400 kHz, so set the clock for a slower chip. */
	if (!overlay->hz && fastest < MAX_I2C_HZ && chip->bus != ON_SPI)
		overlay->hz = fastest;
}

static void options_resolve_address(const struct options *options, struct overlay *overlay)
{
	const struct chip *chip = overlay->chip;

	if (chip->bus == ON_SPI) {
		overlay->address = options_number(options, OPT_CS, 0, MAX_CHIP_SELECT, 0);
	} else {
		overlay->address = options_number(options, OPT_ADDRESS, 1, 0xff,
						  chip->addresses[0]);
		chip_check_address(chip, overlay->address);
	}

	if (overlay->index >= 0 && !overlay->bus.path)
		misuse("--index needs the bus's path: give it to --bus, or run this on the board");
}

static void options_check_bus_alone(const struct options *options)
{
	static const int allowed[] = {
		OPT_BUS, OPT_INSTALL, OPT_PINCTRL, OPT_ROOT, OPT_SPEED, OPT_YES,
	};
	struct options rest = *options;

	for (size_t i = 0; i < ARRAY_SIZE(allowed); i++)
		rest.value[allowed[i]] = NULL;
	for (int option = 0; option < OPT_COUNT; option++)
		if (rest.value[option])
			misuse("%s is for a display, and 'i2c' only turns a bus on",
			       options_name(option));
}

void options_resolve(const struct options *options, const struct chip *chip,
		     struct overlay *overlay)
{
	*overlay = (struct overlay){ .chip = chip, .index = -1, .contrast = -1 };
	if (!chip) {
		options_check_bus_alone(options);
		options_resolve_bus(options, overlay);
		return;
	}

	options_resolve_pins(options, overlay);
	options_check_fit(options, chip);
	for (int i = 0; i < options->property_count; i++)
		options_add_property(options->properties[i], overlay);
	options_resolve_size(options, overlay);
	options_resolve_settings(options, overlay);
	if (chip->bus == ON_GPIO)
		return;
	options_resolve_bus(options, overlay);
	options_resolve_address(options, overlay);
}

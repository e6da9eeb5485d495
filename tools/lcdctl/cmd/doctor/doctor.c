// SPDX-License-Identifier: GPL-2.0
/* lcdctl doctor: why a display is blank, and what to do. */

#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

#include "cmd/doctor/doctor.h"

static const struct usage usage = {
	.options = (const struct option []) { OPTION_DISPLAY, OPTION_HELP, {} },
	.help = "Usage: lcdctl doctor\n"
		"Check overlay, bus, modules, devices and settings. Nothing is changed.\n"
		"Run it as the user who has the trouble. It exits with 1 if it finds a problem,\n"
		"and checks every display unless you choose one.\n\n",
};

#define DEV_LCD_DIR	"/sys/class/misc/lcd"

static const char weak_acknowledge[] =
	"If the wiring is right and its reset pin is high, the pull-ups may be too strong:\n"
	"an ST7032i can be too weak to acknowledge against a Raspberry Pi's 1.8 kOhm.\n"
	"Use a bus with 4.7 to 10 kOhm, or a repeater such as the PCA9515,\n"
	"or set ignore-nak in the overlay.";

/* Checks that @node is a device file. @dir is its folder in sysfs, which may not exist. */
static bool check_is_device(const char *node, const char *dir)
{
	char *minor = read_file(format("%s/dev", dir), NULL);
	const char *major = strsep(&minor, ":"), *make = "";
	struct stat status;

	/* devtmpfs tries only once to create the file, so the user must create it by hand. */
	if (minor)
		make = format("Run: sudo mknod -m 600 %s c %s %s\nRun: sudo udevadm trigger %s\n",
			      node, major, minor, node);

	if (stat(node, &status)) {
		if (minor)
			report_problem("%s is missing\n%s", node, make);
		return false;
	}
	if (!S_ISREG(status.st_mode))
		return true;
	report_problem("%s is a regular file, left by a write before the driver was there\n"
		       "Run: sudo rm %s\n%sMake the script that wrote it wait for: test -c %s",
		       node, node, make, node);
	return false;
}

static bool describes_hd44780(void)
{
	for (char **dir = matches("/sys/bus/platform/devices/*"); *dir; dir++) {
		const char *node = tree_of_device(*dir);

		if (node && tree_match(node, "compatible", "hit,hd44780") == 0)
			return true;
	}
	return false;
}

static void check_dev_lcd(void)
{
	static const char replace_it[] =
		"If that is this display, replace its overlay (hd44780-lcd, hd44780-i2c-lcd)\n"
		"with auxlcd's, or its compatible with \"sitronix,st7066u\", and reboot.\n"
		"If it is another display, write to /dev/lcd0 and leave /dev/lcd to it.";

	if (*matches("/sys/bus/platform/drivers/hd44780/*/driver"))
		report_problem("mainline's hd44780 driver holds /dev/lcd\n%s", replace_it);
	else if (!exists(DEV_LCD_DIR) && describes_hd44780())
		report_problem("the device tree gives /dev/lcd to mainline's hd44780, %s\n%s",
			       "which is not bound", replace_it);
	check_is_device("/dev/lcd", DEV_LCD_DIR);
}

static void report_no_answer(const struct display *lcd)
{
	const struct chip *chip = chip_of_display(lcd);
	int address;
	const struct bus *bus = bus_of_device(display_device(lcd), &address);

	if (!bus) {
		report_problem("%s: no answer from its %s controller\n%s", lcd->name,
			       chip->bus == ON_SPI ? "SPI" : "GPIO",
			       chip->bus == ON_SPI ?
			       "The SPI controller reports errors: see dmesg." :
			       "Check the power and the bus of the GPIO expander.");
		return;
	}

	report_problem("%s: no answer at address %#x on I2C bus %d\n"
		       "Check power, ground, and that SDA and SCL are not swapped.\n"
		       "The %s is at %s.\n"
		       "'sudo lcdctl setup' shows what answers at other addresses.\n"
		       "The text appears by itself once the display answers.", lcd->name, address,
		       bus->number, chip->name, chip_addresses(chip));
	report_advice(chip_is(chip, "st7032i") ? weak_acknowledge :
						     format("Check %s.", chip->facts->hint));
}

/* This reads /etc/group itself, since getgrgid() does not work in a static program. */
static const char *group_name(gid_t gid)
{
	char *lines = read_file("/etc/group", NULL);

	while (lines) {
		char *line = strsep(&lines, "\n");
		const char *name = strsep(&line, ":");

		if (strsep(&line, ":") && line && strtoul(line, NULL, 10) == gid)
			return printable(name);
	}
	return format("%u", gid);
}

static bool check_permission(const char *path)
{
	struct stat status;

	if (!access(path, R_OK | W_OK) || stat(path, &status))
		return true;
	report_problem("no permission to use %s\n%s", path,
		       status.st_gid && (status.st_mode & 0020) ?
		       format("Join its group, then log in again: sudo usermod -aG %s \"$USER\"",
			      group_name(status.st_gid)) :
		       "Only root may use it, so auxlcd's udev rules have not run. Install them\n"
		       "('sudo make install'), then run: sudo udevadm trigger -s auxlcd");
	return false;
}

static bool is_zero(const struct display *lcd, const char *file)
{
	return display_has(lcd, file) && !atoi(display_get(lcd, file));
}

static void check_settings(const struct display *lcd)
{
	const char *lcdctl = format("lcdctl -d %s", lcd->name);
	const char *encoding = display_get(lcd, "encoding");

	if (!display_in_mode(lcd, "display"))
		report_problem("%s: the display is switched off, for example by \\e[Ld\n"
			       "To switch it on, run: printf '\\033[LD' > %s", lcd->name,
			       lcd->node);
	if (is_zero(lcd, "backlight"))
		report_problem("%s: the backlight is off; a blue module is unreadable without it\n"
			       "Run: %s backlight on\n"
			       "To have it on from boot, then run: sudo lcdctl save", lcd->name,
			       lcdctl);
	if (chip_of_display(lcd)->facts->needs_supply && is_zero(lcd, "supply_mv"))
		report_problem("%s: its supply is unknown; on 3.3 V it stays blank\n"
			       "Run: sudo %s setup", lcd->name, lcdctl);
	if (is_zero(lcd, "contrast"))
		report_problem("%s: the contrast is zero\n"
			       "Start with: %s contrast %d\n"
			       "A higher value is stronger. To keep a value, run: sudo lcdctl save",
			       lcd->name, lcdctl, atoi(display_get(lcd, "max_contrast")) * 2 / 3);
	/* A program may have chosen this encoding, so mention it but do not count a problem. */
	if (strcmp(encoding, "auto"))
		printf("%s: its encoding is %s%s. For the default, run: echo auto > %s/encoding\n",
		       lcd->name, encoding,
		       encoding_takes_utf8(encoding) ? "" : ", so UTF-8 text is garbled", lcd->dir);
}

/* Prints the possible causes that software cannot detect. */
static void print_hints(const struct display *lcd)
{
	const struct chip *chip = chip_of_display(lcd);

	printf("%s: no problem found. If 'lcdctl -d %s test' shows nothing:\n", lcd->name,
	       lcd->name);
	if (display_has(lcd, "contrast"))
		report_advice(format("Try other values with: lcdctl -d %s contrast N",
				     lcd->name));
	else if (!chip->facts->oled)
		report_advice("Turn the contrast potentiometer (pin V0) from end to end.");
	if (chip->facts->oled)
		report_advice("Check its supply: an OLED is dark until it shows text.");
	else if (!display_has(lcd, "backlight"))
		report_advice("Check the backlight's supply: the driver has no switch for it.");
	if (chip->bus == ON_SPI)
		report_advice("Check each wire, and the chip select: SPI cannot detect a fault.");
	if (chip->bus == ON_GPIO)
		report_advice("Check each wire, and that R/W is low: GPIO cannot detect a fault.");
	if (display_in_mode(lcd, "blanked"))
		report_advice("It turned off because the text has not changed.\n"
			      "New text turns it on again.");
	if (display_has(lcd, "backlight_seconds") && !is_zero(lcd, "backlight_seconds"))
		report_advice(format("Its backlight turns off after %s s: see backlight_seconds.",
				     display_get(lcd, "backlight_seconds")));
	if (!is_zero(lcd, "blank_seconds"))
		report_advice(format("It turns off after %s idle seconds: see blank_seconds.",
				     display_get(lcd, "blank_seconds")));
}

static void check_display(const struct display *lcd)
{
	int before = problem_count();

	printf("%s: %s, %dx%d, label '%s'\n", lcd->name, display_get(lcd, "controller"),
	       lcd->columns, lcd->rows, printable(display_get(lcd, "label")));

	if (check_is_device(lcd->node, lcd->dir) && check_permission(lcd->node))
		check_permission(format("%s/row0", lcd->dir));
	if (!display_answers(lcd))
		report_no_answer(lcd);
	check_settings(lcd);

	if (problem_count() == before)
		print_hints(lcd);
}

static void check_system(void)
{
	check_setup();
	check_dev_lcd();
	if (!exists(CLASS_DIR "/lcd0"))
		check_is_device("/dev/lcd0", CLASS_DIR "/lcd0");
	for (char **dir = display_dirs(); *dir; dir++)
		check_display(display_at(*dir));
}

int doctor_main(int argc, char **argv)
{
	const struct display *lcd;

	next_option(argc, argv, &usage);
	expect_arguments(argc, argv, 0, 0);

	lcd = chosen_display ? display_find() : NULL;
	if (chosen_display && !lcd)
		report_problem("there is no display '%s'\n"
			       "The lines below show its correct name, or why it is missing.",
			       printable(chosen_display));

	if (!lcd) {
		check_system();
	} else {
		if (!strcmp(lcd->name, "lcd0"))
			check_dev_lcd();
		check_display(lcd);
	}
	return problem_count() ? EXIT_FAILURE : EXIT_SUCCESS;
}

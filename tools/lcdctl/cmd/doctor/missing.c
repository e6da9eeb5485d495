// SPDX-License-Identifier: GPL-2.0
/* lcdctl doctor: why a display is missing. It checks the overlay, bus, module and probe. */

#include <string.h>
#include <sys/utsname.h>
#include <unistd.h>

#include "cmd/doctor/doctor.h"

static const char turn_i2c_on[] =
	"To switch it on, run 'sudo lcdctl overlay i2c --install' and reboot.\n"
	"On a Raspberry Pi that adds dtparam=i2c_arm=on to config.txt.";

static int displays_described;

static const char *bus_dir(const struct chip *chip)
{
	if (chip->bus == ON_SPI)
		return "/sys/bus/spi";
	return chip_on_i2c(chip) ? "/sys/bus/i2c" : "/sys/bus/platform";
}

static const char *kernel_release(void)
{
	static struct utsname system;

	uname(&system);
	return system.release;
}

static bool is_loaded(const struct chip *chip)
{
	return exists(format("%s/drivers/%s", bus_dir(chip), chip->driver));
}

static bool is_built(const struct chip *chip)
{
	const char *list = read_file(format("/lib/modules/%s/modules.dep", kernel_release()), NULL);

	return is_loaded(chip) || (list && strstr(list, format("%s.ko", chip->driver)));
}

static void report_not_built(const char *module)
{
	report_problem("the module %s is not built for this kernel (%s)\n"
		       "Install the kernel's headers, then run: sudo dkms autoinstall\n"
		       "If 'dkms status' does not list auxlcd, run 'sudo make install' in its source.",
		       module, kernel_release());
}

/* Returns whether the chip's module is loaded. Each missing module is reported only once. */
static bool check_module(const struct chip *chip)
{
	static const char *reported = "";

	if (is_loaded(chip))
		return true;
	if (strstr(reported, chip->driver))
		return false;
	reported = format("%s %s", reported, chip->driver);

	if (is_built(chip))
		report_problem("the module %s is not loaded\n"
			       "Run: sudo modprobe %s\n"
			       "If that is needed after every boot, look for a blacklist in /etc/modprobe.d.",
			       chip->driver, chip->driver);
	else
		report_not_built(chip->driver);
	return false;
}

/*
 * Whether the probe is deferred. waiting_for_supplier shows that only for a while after boot.
 * Later only debugfs shows it, which needs root.
 */
static bool is_waiting(const char *dir)
{
	const char *held = read_file(format("%s/waiting_for_supplier", dir), NULL) ?: "";
	const char *deferred = read_file("/sys/kernel/debug/devices_deferred", NULL) ?: "";

	return atoi(held) || strstr(format("\n%s", deferred), format("\n%s\t", file_name(dir)));
}

static void check_device(const struct chip *chip, const char *dir)
{
	const char *driver = realpath(format("%s/driver", dir), NULL);
	const char *name = file_name(dir), *who = format("%s (%s)", printable(name), chip->name);
	const char *reason;

	if (driver) {
		if (strcmp(file_name(driver), chip->driver))
			report_problem("%s is held by the driver %s\n"
				       "Unload that driver, and blacklist it in /etc/modprobe.d.",
				       who, file_name(driver));
		return;
	}
	if (!check_module(chip))
		return;

	if (is_waiting(dir)) {
		report_problem("%s waits for its GPIOs, supply, PWM or backlight\n"
			       "Enable each node that it refers to, and load that node's driver.",
			       who);
		return;
	}

	reason = system_logged_reason(chip->driver, name);
	report_problem("%s is not bound: its probe failed, or it was unbound\n%s\n"
		       "To try again: echo %s | sudo tee %s/drivers/%s/bind", who,
		       reason ? format("The kernel's log says: %s\nCorrect the overlay and reboot.",
				       reason) :
		       "For the reason, run this as root, or see dmesg.",
		       printable(name), bus_dir(chip), chip->driver);
}

/* The device, among those that match @pattern, that the kernel made of @node. */
static const char *device_of(const char *node, const char *pattern)
{
	for (char **dir = matches(pattern); *dir; dir++) {
		const char *its_node = tree_of_device(*dir);

		if (its_node && !strcmp(its_node, node))
			return *dir;
	}
	return NULL;
}

static void check_node(const struct chip *chip, const char *node)
{
	const char *parent = tree_parent(node);
	const char *device = device_of(node, format("%s/devices/*", bus_dir(chip)));
	const char *name = printable(node);

	if (device)
		check_device(chip, device);
	else if (!tree_enabled(node))
		report_problem("%s is disabled in the device tree\n"
			       "Set its status to \"okay\" in the overlay, and reboot.", name);
	else if (chip_on_i2c(chip) && !tree_enabled(parent))
		report_problem("I2C is off: the bus of %s is disabled\n%s", name, turn_i2c_on);
	else if (chip_on_i2c(chip) && !device_of(parent, I2C_DEVICES "/i2c-*"))
		report_problem("I2C is off: the bus of %s has no driver\n"
			       "Load the driver of the board's I2C controller (a Pi's is i2c-bcm2835),\n"
			       "and check that the overlay puts the display on an I2C bus.", name);
	else if (chip->bus == ON_SPI && !device_of(parent, "/sys/class/spi_master/*"))
		report_problem("SPI is off: the bus of %s is disabled, or has no driver\n"
			       "Raspberry Pi: put dtparam=spi=on in /boot/firmware/config.txt.\n"
			       "Other boards: enable the board's overlay for that bus. Then reboot.",
			       name);
	else
		report_problem("the kernel made no device of %s\n%s", name,
			       chip->bus != ON_GPIO ?
			       "It has no reg, or another device has that address: see dmesg." :
			       "Put the node at the root of the device tree.");
}

/* One compatible may stand for a chip on several buses, and the node's place tells which. */
static const struct chip *chip_of_node(const char *compatible, const char *node)
{
	const char *parent = tree_parent(node);
	unsigned int bus = ON_ANY_I2C;

	if (!tree_property(node, "reg", NULL))
		bus = ON_GPIO;
	else if (starts_with(file_name(parent), "spi") || tree_property(node, "rs-gpios", NULL) ||
		 device_of(parent, "/sys/class/spi_master/*"))
		bus = ON_SPI;
	return chip_match(compatible, bus) ?: chip_match(compatible, ON_ANY);
}

static void check_if_display(const char *node)
{
	size_t size;
	const char *list = tree_property(node, "compatible", &size);

	for (const char *entry = list; list && entry < list + size; entry += strlen(entry) + 1) {
		if (chip_match(entry, ON_ANY)) {
			displays_described++;
			check_node(chip_of_node(entry, node), node);
			return;
		}
	}
}

/* Checks the displays that were created through new_device. */
static void check_clients(void)
{
	for (char **dir = matches(I2C_DEVICES "/[0-9]*"); *dir; dir++) {
		const char *name = read_file(format("%s/name", *dir), NULL) ?: "";
		const struct chip *chip = chip_match(name, ON_ANY_I2C);

		if (chip && !tree_of_device(*dir)) {
			displays_described++;
			check_device(chip, *dir);
		}
	}
}

static void report_not_applied(const struct line *heading, const struct entry *entry)
{
	const char *who = format("the display on line %d of " CONFIG_PATH, heading->number);

	if (entry->node)
		report_problem("%s is missing: nothing is at %s\n"
			       "If you have removed it, run: sudo lcdctl forget --missing", who,
			       printable(entry->node));
	else if (!bus_find(entry->bus))
		report_problem("%s is missing: there is no bus %s\n"
			       "Plug its adapter into the same port as before, or switch its bus on.\n"
			       "If it has moved, run 'sudo lcdctl forget --missing' and 'sudo lcdctl setup'.",
			       who, printable(entry->bus));
	else if (!is_built(entry->chip))
		check_module(entry->chip);
	else
		report_problem("%s is not bound\n"
			       "Run: sudo lcdctl apply\n"
			       "If that is needed after every boot, auxlcd's udev rules are not installed.",
			       who);
}

/* Checks the displays in the settings file. */
static void check_saved(void)
{
	const struct config *config = access(CONFIG_PATH, R_OK) ? NULL : config_read(CONFIG_PATH);

	if (!config)
		return;
	for (struct line *heading = config_first_entry(config); heading;
	     heading = config_next_entry(heading)) {
		struct entry entry;

		if (!entry_read(heading, &entry))
			continue;
		displays_described++;
		if (!entry_display(&entry))
			report_not_applied(heading, &entry);
	}
	for (const struct line *line = config->lines; line; line = line->next)
		if (line->error)
			report_problem(CONFIG_PATH ":%d: %s\n"
				       "Correct that line, and run: sudo lcdctl apply",
				       line->number, line->error);
}

static void report_undescribed(void)
{
	bool built = false;

	for (const struct chip *chip = chips; chip->name; chip++)
		built = built || is_built(chip);
	if (!built)
		report_not_built("auxlcd");

	report_problem("no display is set up\nRun: sudo lcdctl setup");
	if (tree_present())
		report_advice("If you have added an overlay and rebooted, then\n"
			      "the boot loader rejected it: the device tree has no display.\n"
			      "Check the line dtoverlay=auxlcd-..., or run 'lcdctl overlay' again.");

	if (!*matches(I2C_DEVICES "/i2c-*"))
		report_problem("I2C is off: there is no bus (a display on GPIO needs none)\n%s",
			       turn_i2c_on);
}

void check_setup(void)
{
	for (const char **node = tree_nodes(); *node; node++)
		check_if_display(*node);
	check_clients();
	check_saved();
	if (!displays_described && !*display_dirs())
		report_undescribed();
}

// SPDX-License-Identifier: GPL-2.0
/*
 * lcdctl setup: Raspberry Pi OS comes with I2C off. Its raspi-config switches the bus on
 * in config.txt and in the running kernel, so that no restart is needed.
 */

#include "cmd/setup/setup.h"

#define RASPI_CONFIG	"/usr/bin/raspi-config"

static void setup_copy_config(void)
{
	const char *path = "/boot/firmware/config.txt";

	if (!exists(path))
		path = "/boot/config.txt";
	if (exists(path))
		printf("The old %s is kept as %s.\n", file_name(path), keep_copy(path));
}

bool setup_offer_pi_i2c(bool may_ask)
{
	static const char *const command[] = { RASPI_CONFIG, "nonint", "do_i2c", "0", NULL };
	const char *objections;

	if (!exists(RASPI_CONFIG) || bus_find("1"))
		return false;

	objections = overlay_check_pi_i2c();
	if (*objections) {
		printf("The I2C bus on the header is off, and cannot be switched on:\n%s\n",
		       objections);
		return false;
	}

	puts("The I2C bus on the header is off. For a display with pins SDA and SCL, this\n"
	     "switches it on, in config.txt and at once, with no restart:\n"
	     "    sudo raspi-config nonint do_i2c 0");
	if (!may_ask || !ask_yes("Run it now?", true)) {
		putchar('\n');
		return false;
	}

	system_need_root("setup");
	setup_copy_config();
	if (system_run(command, NULL, NULL))
		fail("raspi-config failed; 'sudo lcdctl overlay i2c --install' is the other way");
	system_settle();
	bus_refresh();
	if (!bus_find("1"))
		fail("I2C comes on at the next start; restart, and run 'sudo lcdctl setup' again");
	putchar('\n');
	return true;
}

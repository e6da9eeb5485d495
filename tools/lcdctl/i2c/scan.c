// SPDX-License-Identifier: GPL-2.0
/*
 * Scans I2C buses without disturbing the devices on them.
 *
 * An expander at a display's address may switch relays, so no data byte is ever sent. The
 * probe is an SMBus quick write, which sends only the address. If the adapter cannot do that,
 * the scan reads a byte instead, but only at addresses that only an expander can have. Most
 * LCD controllers are write-only, and a read can make them hold the bus.
 */

#include <errno.h>
#include <fcntl.h>
#include <string.h>
#include <sys/ioctl.h>
#include <unistd.h>

#include <linux/i2c.h>
#include <linux/i2c-dev.h>

#include "i2c/i2c.h"

/* If this many addresses answer and none fails to, the bus is stuck. */
#define STUCK_ANSWERS	8

/* Whether any chip on @buses can have that address. With @only_chip, only that chip counts. */
static bool scan_may_hold(const struct chip *only_chip, int address, unsigned int buses)
{
	for (const struct chip *chip = chips; chip->name; chip++)
		if ((!only_chip || chip == only_chip) && chip->bus & buses &&
		    chip_has_address(chip, address))
			return true;
	return false;
}

/* Returns 0 or an errno. */
static int scan_transfer(int fd, int direction, int size)
{
	union i2c_smbus_data data;
	struct i2c_smbus_ioctl_data request = {
		.read_write = direction,
		.size = size,
		.data = &data,
	};

	return ioctl(fd, I2C_SMBUS, &request) ? errno : 0;
}

/* Returns 0 if it answers, EOPNOTSUPP if that cannot be tried, or another errno. */
static int scan_probe(int fd, int address, bool may_read)
{
	unsigned long functions;
	int error = EOPNOTSUPP;

	/* This gives EBUSY if a driver has the address, also across a multiplexer. */
	if (ioctl(fd, I2C_SLAVE, address) || ioctl(fd, I2C_FUNCS, &functions))
		return errno;

	if (functions & I2C_FUNC_SMBUS_QUICK)
		error = scan_transfer(fd, I2C_SMBUS_WRITE, I2C_SMBUS_QUICK);
	if (error == EOPNOTSUPP && may_read && functions & I2C_FUNC_SMBUS_READ_BYTE)
		error = scan_transfer(fd, I2C_SMBUS_READ, I2C_SMBUS_BYTE);
	return error;
}

static void scan_address(struct scan *scan, int fd, int address, bool may_read)
{
	int error = EBUSY;

	if (!exists(bus_device_dir(scan->bus, address)))
		error = scan_probe(fd, address, may_read);

	if (error == ETIMEDOUT || error == EAGAIN)
		scan->error = "it hangs; check that SDA and SCL are not held low";
	else if (error == EBUSY)
		scan->at[address] = TAKEN;
	else if (error == EOPNOTSUPP)
		scan->at[address] = UNKNOWN;
	else
		scan->at[address] = error ? NO_ANSWER : ANSWERS;
}

int scan_open(const struct bus *bus)
{
	const char *path = format("/dev/i2c-%d", bus->number);

	if (!exists(path))
		system_load("i2c-dev");
	return open(path, O_RDWR | O_CLOEXEC);
}

static void scan_bus(struct scan *scan, const struct chip *only_chip, int only_address)
{
	int fd = scan_open(scan->bus), answers = 0, silent = 0;

	if (fd < 0 && errno == ENOENT)
		scan->error = "it has no file in /dev, since the module i2c-dev did not load";
	else if (fd < 0)
		scan->error = errno == EACCES ? "no permission; use sudo" : strerror(errno);

	for (int address = 1; address < I2C_ADDRESSES; address++) {
		if ((only_address && address != only_address) ||
		    !scan_may_hold(only_chip, address, ON_ANY_I2C))
			continue;
		scan->at[address] = exists(bus_device_dir(scan->bus, address)) ? TAKEN : UNKNOWN;
		if (!scan->error)
			scan_address(scan, fd, address, !scan_may_hold(only_chip, address, ON_I2C));
		answers += scan->at[address] == ANSWERS;
		silent += scan->at[address] == NO_ANSWER;
	}
	if (fd >= 0)
		close(fd);

	/* A data line that is always low reads as an acknowledge. */
	if (answers < STUCK_ANSWERS || silent)
		return;
	scan->error = "every address answers, so SDA is held low; check the wiring and the power";
	for (int address = 1; address < I2C_ADDRESSES; address++)
		if (scan->at[address] == ANSWERS)
			scan->at[address] = UNKNOWN;
}

/*
 * A device on a multiplexer's parent bus answers on every channel. A device on the selected
 * channel may also answer on the parent bus. This keeps each device on only one bus.
 */
static void scan_resolve_channels(struct scan *all, struct scan *above, int address)
{
	int channels = 0, answers = 0;

	for (const struct scan *scan = all; scan; scan = scan->next) {
		if (scan->bus->parent != above->bus)
			continue;
		channels++;
		answers += scan->at[address] == ANSWERS;
	}
	if (!answers || above->at[address] != ANSWERS)
		return;

	if (answers < channels || channels == 1) {
		above->at[address] = NO_ANSWER;
		return;
	}
	for (struct scan *scan = all; scan; scan = scan->next)
		if (scan->bus->parent == above->bus)
			scan->at[address] = NO_ANSWER;
}

struct scan *scan_buses(const struct bus *only_bus, const struct chip *only_chip,
			int only_address)
{
	struct scan *all = NULL, **end = &all;

	for (struct bus *bus = bus_all(); bus; bus = bus->next) {
		/* A monitor answers at 0x3a, and some sockets answer everywhere. */
		if (only_bus ? bus != only_bus : bus_is_video(bus))
			continue;
		*end = resize(NULL, 1, sizeof(**end));
		**end = (struct scan){ .bus = bus };
		scan_bus(*end, only_chip, only_address);
		end = &(*end)->next;
	}
	for (struct scan *scan = all; scan; scan = scan->next)
		for (int address = 1; address < I2C_ADDRESSES; address++)
			scan_resolve_channels(all, scan, address);
	return all;
}

// SPDX-License-Identifier: GPL-2.0
/*
 * Checks that a device is a backpack's expander, before a driver sends it a display's
 * commands. Graphic OLEDs and many sensors have the same addresses.
 *
 * The check reads first, and stops if the result is already clear. Otherwise it writes up to
 * three messages of one byte. Most other devices take such a byte as a register's number or as
 * a control byte, and do nothing. A relay board with the same expander passes the check.
 */

#include <string.h>
#include <sys/ioctl.h>
#include <unistd.h>

#include <linux/i2c.h>
#include <linux/i2c-dev.h>

#include "i2c/i2c.h"

/* The ST7032i and the AiP31068 have only this address. A read can make them hold the bus. */
#define WRITE_ONLY_ADDRESS	0x3e
/* The SSD1306 and the SH1106 are at this address or the next. */
#define OLED_ADDRESS		0x3c
#define OLED_BUSY		0x80

/* The port of a PCF8574 backpack. All its pins are high after power-on. */
#define PORT_RS			0x01
#define PORT_RW			0x02
#define PORT_E			0x04
#define PORT_DB6		0x40
#define PORT_DB7		0x80
#define PORT_CONTROLS		(PORT_RS | PORT_RW | PORT_E)

#define MCP23008_REGISTERS	11
#define MCP23008_IOCON		0x05
#define IOCON_HOLD_POINTER	0x20
#define IOCON_UNUSED		0xc1

bool is_oled_address(int address)
{
	return (address & ~1) == OLED_ADDRESS;
}

/* Returns the byte, or -1. */
static int identify_read(int fd)
{
	union i2c_smbus_data data;
	struct i2c_smbus_ioctl_data request = { I2C_SMBUS_READ, 0, I2C_SMBUS_BYTE, &data };

	return ioctl(fd, I2C_SMBUS, &request) ? -1 : data.byte;
}

static bool identify_write(int fd, int byte)
{
	struct i2c_smbus_ioctl_data request = { I2C_SMBUS_WRITE, byte, I2C_SMBUS_BYTE, NULL };

	return !ioctl(fd, I2C_SMBUS, &request);
}

static bool identify_echoes(int fd, int byte)
{
	return identify_write(fd, byte) && identify_read(fd) == byte;
}

/* A PCF8574 reads as the last byte that was written to it. */
static enum identity identify_pcf8574(int fd, int address, bool confirmed)
{
	int port = identify_read(fd);

	if (port < 0)
		return IDENTITY_UNKNOWN;
	/* On a backpack, R/W is high only after power-on, when RS and E are high too. */
	if (port & PORT_RW && (port & PORT_CONTROLS) != PORT_CONTROLS)
		return IDENTITY_OTHER;
	/* Any byte without the busy bit may be the status of an OLED. */
	if (!confirmed && is_oled_address(address) && !(port & OLED_BUSY))
		return IDENTITY_UNKNOWN;

	/* E must fall before the other pins change. While it is low, the display ignores them. */
	if (port & PORT_E && !identify_write(fd, port & ~PORT_E))
		return IDENTITY_OTHER;
	return identify_echoes(fd, PORT_DB7) && identify_echoes(fd, PORT_DB6) ?
	       IDENTITY_EXPANDER : IDENTITY_OTHER;
}

/* A long read of an MCP23008 cycles through its registers, unless IOCON turns that off. */
static enum identity identify_mcp23008(int fd)
{
	unsigned char bytes[2 * MCP23008_REGISTERS];
	int changes = 0, iocon;

	if (read(fd, bytes, sizeof(bytes)) != sizeof(bytes))
		return IDENTITY_UNKNOWN;
	if (memcmp(bytes, bytes + 1, sizeof(bytes) - 1)) {
		/* Many other devices send one byte and then release the bus. */
		if (!memcmp(bytes + 1, bytes + 2, sizeof(bytes) - 2))
			return IDENTITY_OTHER;
		for (int i = 0; i < MCP23008_REGISTERS; i++)
			changes += bytes[i] != bytes[i + MCP23008_REGISTERS];
		/* An input that is not connected may change one register between the rounds. */
		return changes > 1 ? IDENTITY_OTHER : IDENTITY_EXPANDER;
	}
	if ((*bytes & PORT_CONTROLS) == PORT_CONTROLS)
		return IDENTITY_OTHER;

	iocon = identify_write(fd, MCP23008_IOCON) ? identify_read(fd) : -1;
	if ((iocon & (IOCON_HOLD_POINTER | IOCON_UNUSED)) == IOCON_HOLD_POINTER)
		return IDENTITY_EXPANDER;
	/* If this is a PCF8574, the write above changed its pins. Restore them. */
	identify_write(fd, *bytes);
	return IDENTITY_OTHER;
}

enum identity identify(const struct chip *chip, const struct bus *bus, int address,
		       bool confirmed)
{
	enum identity identity = IDENTITY_UNKNOWN;
	int fd;

	if (!(chip->bus & ON_BACKPACK) || (!confirmed && address == WRITE_ONLY_ADDRESS) ||
	    exists(bus_device_dir(bus, address)))
		return IDENTITY_UNKNOWN;

	fd = scan_open(bus);
	if (fd < 0)
		return IDENTITY_UNKNOWN;
	if (!ioctl(fd, I2C_SLAVE, address))
		identity = chip->bus == ON_PCF8574 ? identify_pcf8574(fd, address, confirmed) :
						     identify_mcp23008(fd);
	close(fd);
	return identity;
}

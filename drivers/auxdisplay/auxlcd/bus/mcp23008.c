// SPDX-License-Identifier: GPL-2.0
/*
 * The MCP23008 port expander, on Adafruit's backpack and others. A message is a register's
 * number and then its values. The number normally counts up after each value. With that
 * switched off, a whole waveform can go to the output latch.
 */

#include <linux/array_size.h>
#include <linux/bits.h>
#include <linux/i2c.h>
#include <linux/module.h>
#include <linux/pm.h>

#include "expander.h"
#include "match.h"

#define MCP23008_IODIR		0x00
#define   IODIR_ALL_OUTPUTS	0x00
#define MCP23008_IOCON		0x05
#define   IOCON_HOLD_POINTER	BIT(5)
#define MCP23008_OLAT		0x0a

static int auxlcd_mcp23008_read(struct auxlcd_link *link)
{
	if (!auxlcd_link_can(link, I2C_FUNC_SMBUS_READ_BYTE_DATA))
		return 0xff;

	return i2c_smbus_read_byte_data(link->client, MCP23008_OLAT);
}

/* The latch is loaded before the pins become outputs, so that E gives no pulse. */
static int auxlcd_mcp23008_drive(struct auxlcd_link *link, u8 port)
{
	const u8 writes[][2] = {
		{ MCP23008_IOCON, IOCON_HOLD_POINTER },
		{ MCP23008_OLAT, port },
		{ MCP23008_IODIR, IODIR_ALL_OUTPUTS },
	};
	unsigned int i;
	int ret;

	for (i = 0; i < ARRAY_SIZE(writes); i++) {
		ret = auxlcd_link_send(link, writes[i], sizeof(writes[i]));
		if (ret)
			return ret;
	}

	return 0;
}

/* Adafruit's board grounds R/W, and leaves bit 0 unconnected. */
static const struct auxlcd_expander_kind auxlcd_mcp23008_kind = {
	.pins = { 1, 0, 2, 7, 3, 4, 5, 6 },
	.has_register = true,
	.port_register = MCP23008_OLAT,
	.read = auxlcd_mcp23008_read,
	.drive = auxlcd_mcp23008_drive,
};

static int auxlcd_mcp23008_probe(struct i2c_client *client)
{
	return auxlcd_expander_probe(client, i2c_get_match_data(client), &auxlcd_mcp23008_kind);
}

static const struct of_device_id auxlcd_mcp23008_of_match[] = {
#define AUXLCD_ON_MCP23008 AUXLCD_OF_ID
#include "chips/catalog.h"
	{ }
};
MODULE_DEVICE_TABLE(of, auxlcd_mcp23008_of_match);

static const struct i2c_device_id auxlcd_mcp23008_ids[] = {
#define AUXLCD_ON_MCP23008 AUXLCD_NAME_ID
#include "chips/catalog.h"
	{ }
};
MODULE_DEVICE_TABLE(i2c, auxlcd_mcp23008_ids);

static struct i2c_driver auxlcd_mcp23008_driver = {
	.driver = {
		.name = "auxlcd-mcp23008",
		.of_match_table = auxlcd_mcp23008_of_match,
		.pm = pm_sleep_ptr(&auxlcd_pm_ops),
	},
	.probe = auxlcd_mcp23008_probe,
	.id_table = auxlcd_mcp23008_ids,
};
module_i2c_driver(auxlcd_mcp23008_driver);

MODULE_AUTHOR("The auxlcd project");
MODULE_DESCRIPTION("Character displays on an MCP23008 backpack");
MODULE_IMPORT_NS("AUXLCD");
MODULE_LICENSE("GPL");

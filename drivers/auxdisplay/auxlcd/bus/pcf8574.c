// SPDX-License-Identifier: GPL-2.0
/*
 * The PCF8574 port expander, on the common "I2C backpack". It has no registers. A byte that
 * is written sets the port, and a byte that is read gives the levels of the port.
 */

#include <linux/i2c.h>
#include <linux/module.h>
#include <linux/pm.h>

#include "expander.h"
#include "match.h"

static int auxlcd_pcf8574_read(struct auxlcd_link *link)
{
	if (!auxlcd_link_can(link, I2C_FUNC_SMBUS_READ_BYTE))
		return 0xff;

	return i2c_smbus_read_byte(link->client);
}

static const struct auxlcd_expander_kind auxlcd_pcf8574_kind = {
	.pins = { 0, 1, 2, 3, 4, 5, 6, 7 },
	.read = auxlcd_pcf8574_read,
};

static int auxlcd_pcf8574_probe(struct i2c_client *client)
{
	return auxlcd_expander_probe(client, i2c_get_match_data(client), &auxlcd_pcf8574_kind);
}

static const struct of_device_id auxlcd_pcf8574_of_match[] = {
#define AUXLCD_ON_PCF8574 AUXLCD_OF_ID
#include "chips/catalog.h"
	{ }
};
MODULE_DEVICE_TABLE(of, auxlcd_pcf8574_of_match);

static const struct i2c_device_id auxlcd_pcf8574_ids[] = {
#define AUXLCD_ON_PCF8574 AUXLCD_NAME_ID
#include "chips/catalog.h"
	{ }
};
MODULE_DEVICE_TABLE(i2c, auxlcd_pcf8574_ids);

static struct i2c_driver auxlcd_pcf8574_driver = {
	.driver = {
		.name = "auxlcd-pcf8574",
		.of_match_table = auxlcd_pcf8574_of_match,
		.pm = pm_sleep_ptr(&auxlcd_pm_ops),
	},
	.probe = auxlcd_pcf8574_probe,
	.id_table = auxlcd_pcf8574_ids,
};
module_i2c_driver(auxlcd_pcf8574_driver);

MODULE_AUTHOR("The auxlcd project");
MODULE_DESCRIPTION("Character displays on a PCF8574 backpack");
MODULE_IMPORT_NS("AUXLCD");
MODULE_LICENSE("GPL");

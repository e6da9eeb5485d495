// SPDX-License-Identifier: GPL-2.0
/*
 * The bus driver for controllers that have an I2C interface of their own. A control byte
 * says whether instructions or data follow, and whether that is one byte or the rest of the
 * message. None of these chips stretches the clock, so a byte that comes too early is
 * acknowledged and then lost.
 */

#include <linux/bits.h>
#include <linux/device.h>
#include <linux/i2c.h>
#include <linux/ktime.h>
#include <linux/module.h>
#include <linux/pm.h>
#include <linux/time64.h>

#include "link.h"
#include "match.h"

#define CONTROL_ONE_BYTE	BIT(7)
#define CONTROL_DATA		BIT(6)

/* The address, a control byte and an op */
#define LONE_OP_BYTES		3

struct auxlcd_i2c {
	struct auxlcd_link link;
	u8 buf[AUXLCD_LINK_BYTES];
};

static struct auxlcd_i2c *to_auxlcd_i2c(struct auxlcd_bus *bus)
{
	return container_of(bus, struct auxlcd_i2c, link.bus);
}

/* Return whether the chip finishes any op in the time that @bytes take on the wire. */
static bool auxlcd_i2c_keeps_up(const struct auxlcd_link *link, unsigned int bytes)
{
	return bytes * link->byte_ns >= link->bus.data_us * NSEC_PER_USEC;
}

/*
 * Build one message from the first ops, and return how many it took. Data is streamed if
 * the chip keeps up with that. Otherwise a control byte before each op doubles the time. A
 * chip that is too slow even for that gets one op in each message.
 */
static unsigned int auxlcd_i2c_compose(struct auxlcd_i2c *i2c, const u16 *ops, unsigned int count,
				       unsigned int *len)
{
	const struct auxlcd_link *link = &i2c->link;
	unsigned int room = auxlcd_i2c_keeps_up(link, 2) ? link->max_len : 2;
	unsigned int taken = 0, used = 0;
	bool stream;
	u8 *control;

	do {
		bool data = ops[taken] & AUXLCD_OP_DATA;

		stream = data && auxlcd_i2c_keeps_up(link, 1);
		control = &i2c->buf[used++];
		*control = CONTROL_ONE_BYTE | (data ? CONTROL_DATA : 0);
		i2c->buf[used++] = ops[taken++] & AUXLCD_OP_BYTE;
	} while (!stream && taken < count && used + 2 <= room);
	*control &= ~CONTROL_ONE_BYTE;

	while (stream && taken < count && used < room && ops[taken] & AUXLCD_OP_DATA)
		i2c->buf[used++] = ops[taken++] & AUXLCD_OP_BYTE;

	*len = used;
	return taken;
}

static int auxlcd_i2c_write(struct auxlcd_bus *bus, const u16 *ops, unsigned int count)
{
	struct auxlcd_i2c *i2c = to_auxlcd_i2c(bus);
	unsigned int len, taken;
	int ret;

	for (; count; ops += taken, count -= taken) {
		taken = auxlcd_i2c_compose(i2c, ops, count, &len);
		ret = auxlcd_link_send(&i2c->link, i2c->buf, len);
		if (ret)
			return ret;

		if (!auxlcd_i2c_keeps_up(&i2c->link, LONE_OP_BYTES))
			auxlcd_wait_until(ktime_add_us(ktime_get(), auxlcd_op_us(bus, *ops)));
	}

	return 0;
}

/*
 * Check that the chip answers. A control byte alone is not an instruction, so it is
 * harmless in any state. If the adapter cannot send one byte, the first op finds out that a
 * chip is absent.
 */
static int auxlcd_i2c_reset_lines(struct auxlcd_bus *bus)
{
	struct auxlcd_link *link = &to_auxlcd_i2c(bus)->link;

	if (!auxlcd_link_can(link, I2C_FUNC_SMBUS_WRITE_BYTE))
		return 0;

	return i2c_smbus_write_byte(link->client, 0);
}

static const struct auxlcd_bus_ops auxlcd_i2c_ops = {
	.write = auxlcd_i2c_write,
	.reset_lines = auxlcd_i2c_reset_lines,
};

static int auxlcd_i2c_probe(struct i2c_client *client)
{
	const struct auxlcd_chip *chip = i2c_get_match_data(client);
	struct auxlcd_i2c *i2c;
	int ret;

	if (!chip)
		return -ENODEV;

	i2c = devm_kzalloc(&client->dev, sizeof(*i2c), GFP_KERNEL);
	if (!i2c)
		return -ENOMEM;

	ret = auxlcd_link_init(&i2c->link, client, chip);
	if (ret)
		return ret;

	i2c->link.bus.ops = &auxlcd_i2c_ops;
	i2c->link.bus.width = 8;
	i2c->link.bus.serial = true;

	return auxlcd_probe(&client->dev, chip, &i2c->link.bus);
}

static const struct of_device_id auxlcd_i2c_of_match[] = {
#define AUXLCD_ON_I2C AUXLCD_OF_ID
#include "chips/catalog.h"
	{ }
};
MODULE_DEVICE_TABLE(of, auxlcd_i2c_of_match);

static const struct i2c_device_id auxlcd_i2c_ids[] = {
#define AUXLCD_ON_I2C AUXLCD_NAME_ID
#define AUXLCD_I2C_NAME AUXLCD_NAME_ID
#include "chips/catalog.h"
	{ }
};
MODULE_DEVICE_TABLE(i2c, auxlcd_i2c_ids);

static struct i2c_driver auxlcd_i2c_driver = {
	.driver = {
		.name = "auxlcd-i2c",
		.of_match_table = auxlcd_i2c_of_match,
		.pm = pm_sleep_ptr(&auxlcd_pm_ops),
	},
	.probe = auxlcd_i2c_probe,
	.id_table = auxlcd_i2c_ids,
};
module_i2c_driver(auxlcd_i2c_driver);

MODULE_AUTHOR("The auxlcd project");
MODULE_DESCRIPTION("Character displays on I2C");
MODULE_IMPORT_NS("AUXLCD");
MODULE_LICENSE("GPL");

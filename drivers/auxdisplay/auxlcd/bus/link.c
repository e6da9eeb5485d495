// SPDX-License-Identifier: GPL-2.0
/*
 * Plain writes to an I2C device. They also work if the adapter supports only SMBus or
 * limits the length of a message, and if the device does not acknowledge.
 */

#include <linux/device.h>
#include <linux/errno.h>
#include <linux/export.h>
#include <linux/i2c.h>
#include <linux/minmax.h>
#include <linux/of.h>
#include <linux/property.h>
#include <linux/time64.h>

#include "link.h"

#define CLOCKS_PER_BYTE		9
#define SHORTEST_MESSAGE	2U
#define LENGTHEN_AFTER_MS	60000

#define GPIO_DELAY		"i2c-gpio,delay-us"
#define GPIO_DEFAULT_DELAY_US	5

/* Return the clock that the firmware states for a bus, or 0. @property is set to its source. */
static u32 link_stated_hz(struct i2c_adapter *adapter, const char **property)
{
	struct device *host;
	u32 hz = 0, delay_us = 0;

	/* Behind a multiplexer, the clock is that of the root adapter. */
	while (i2c_parent_is_i2c_adapter(adapter))
		adapter = i2c_parent_is_i2c_adapter(adapter);
	host = adapter->dev.parent;

	/*
	 * i2c-gpio waits twice in each clock, and ignores clock-frequency. Even at its
	 * shortest delay, the time to move the lines keeps it within fast mode.
	 */
	if (host && of_device_is_compatible(dev_of_node(host), "i2c-gpio")) {
		*property = GPIO_DELAY;
		device_property_read_u32(host, GPIO_DELAY, &delay_us);
		hz = USEC_PER_SEC / 2 / (delay_us ?: GPIO_DEFAULT_DELAY_US);
		return clamp_t(u32, hz, 1, I2C_MAX_FAST_MODE_FREQ);
	}

	*property = "clock-frequency";
	if (device_property_read_u32(&adapter->dev, *property, &hz) && host)
		device_property_read_u32(host, *property, &hz);

	return hz;
}

static int link_find_speed(struct auxlcd_link *link, const struct auxlcd_chip *chip)
{
	struct device *dev = &link->client->dev;
	const char *property;
	u32 hz;

	hz = link_stated_hz(link->client->adapter, &property);
	if (hz > chip->facts.i2c_hz)
		return dev_err_probe(dev, -EINVAL,
				     "%s: the bus runs at %u Hz, and %u is the most\n",
				     property, hz, chip->facts.i2c_hz);

	/* Assume that an unknown bus is fast. If it is slower, that only costs time. */
	if (!hz) {
		hz = I2C_MAX_FAST_MODE_FREQ;
		if (chip->facts.i2c_hz < hz)
			dev_warn(dev, "the bus's speed is not known, and the %s takes %u Hz at the most\n",
				 chip->name, chip->facts.i2c_hz);
	}
	link->byte_ns = NSEC_PER_SEC / max(hz, 1000U) * CLOCKS_PER_BYTE;

	return 0;
}

static int link_find_length(struct auxlcd_link *link)
{
	struct i2c_adapter *adapter = link->client->adapter;
	unsigned int len = 0;

	if (i2c_check_functionality(adapter, I2C_FUNC_I2C) ||
	    i2c_check_functionality(adapter, I2C_FUNC_SMBUS_WRITE_I2C_BLOCK))
		len = AUXLCD_LINK_BYTES;
	else if (i2c_check_functionality(adapter, I2C_FUNC_SMBUS_WRITE_BYTE_DATA))
		len = SHORTEST_MESSAGE;

	if (adapter->quirks && adapter->quirks->max_write_len)
		len = min_t(unsigned int, len, adapter->quirks->max_write_len);
	if (len < SHORTEST_MESSAGE)
		return dev_err_probe(&link->client->dev, -EOPNOTSUPP,
				     "the adapter cannot write two bytes in a message\n");

	link->adapter_len = len;
	link->max_len = len;

	return 0;
}

/**
 * auxlcd_link_init() - find out what the adapter of a device can do
 * @link: to fill in
 * @client: the device
 * @chip: the controller that it leads to
 *
 * Return: 0 or a negative errno, with the reason logged.
 */
int auxlcd_link_init(struct auxlcd_link *link, struct i2c_client *client,
		     const struct auxlcd_chip *chip)
{
	int ret;

	link->client = client;
	link->bus.controllers = 1;

	ret = link_find_speed(link, chip);
	if (ret)
		return ret;

	if (device_property_present(&client->dev, "ignore-nak")) {
		link->ignore_nak = i2c_check_functionality(client->adapter, I2C_FUNC_I2C |
							   I2C_FUNC_PROTOCOL_MANGLING);
		if (!link->ignore_nak)
			dev_warn(&client->dev, "ignore-nak: this adapter cannot go on without an acknowledge; use i2c-gpio on the same pins\n");
	}

	return link_find_length(link);
}
EXPORT_SYMBOL_GPL(auxlcd_link_init);

/* Return whether an SMBus call can be used. All of them need the device's acknowledge. */
bool auxlcd_link_can(const struct auxlcd_link *link, u32 smbus_function)
{
	return !link->ignore_nak && i2c_check_functionality(link->client->adapter, smbus_function);
}
EXPORT_SYMBOL_GPL(auxlcd_link_can);

static int link_transfer(struct auxlcd_link *link, const u8 *buf, unsigned int len)
{
	struct i2c_client *client = link->client;
	int ret;

	if (i2c_check_functionality(client->adapter, I2C_FUNC_I2C)) {
		ret = i2c_transfer_buffer_flags(client, (char *)buf, len,
						link->ignore_nak ? I2C_M_IGNORE_NAK : 0);
		if (ret < 0)
			return ret;

		return ret == len ? 0 : -EIO;
	}

	if (i2c_check_functionality(client->adapter, I2C_FUNC_SMBUS_WRITE_I2C_BLOCK))
		return i2c_smbus_write_i2c_block_data(client, buf[0], len - 1, buf + 1);

	return i2c_smbus_write_byte_data(client, buf[0], buf[1]);
}

/**
 * auxlcd_link_send() - write one message
 * @link: the device
 * @buf: the bytes. On SMBus the first is sent as the register number.
 * @len: from 2 to the link's max_len
 *
 * Some USB bridges have a limit that they do not declare, and each reports it with
 * another errno. So any failure halves the length of the messages that follow.
 * The cause may have been noise, so the length doubles after each minute without a failure.
 *
 * Return: 0 or a negative errno.
 */
int auxlcd_link_send(struct auxlcd_link *link, const u8 *buf, unsigned int len)
{
	int ret = link_transfer(link, buf, len);

	if (ret && len > SHORTEST_MESSAGE) {
		link->max_len = max(len / 2, SHORTEST_MESSAGE);
		link->lengthen_at = ktime_add_ms(ktime_get(), LENGTHEN_AFTER_MS);
		link->bus.adapted = true;
	}

	if (!ret && link->max_len < link->adapter_len &&
	    ktime_after(ktime_get(), link->lengthen_at)) {
		link->max_len = min(2 * link->max_len, link->adapter_len);
		link->lengthen_at = ktime_add_ms(ktime_get(), LENGTHEN_AFTER_MS);
	}

	return ret;
}
EXPORT_SYMBOL_GPL(auxlcd_link_send);

// SPDX-License-Identifier: GPL-2.0
/*
 * The waveform of a 4-bit bus, on a port expander.
 *
 * Each byte of a message sets the port, so a message is a waveform: two bytes
 * strobe a nibble, and the time of a byte covers every set-up and hold. It can be
 * cut into messages anywhere, as that only makes a step longer.
 */

#include <linux/bits.h>
#include <linux/device.h>
#include <linux/export.h>
#include <linux/i2c.h>
#include <linux/math.h>
#include <linux/property.h>
#include <linux/string.h>
#include <linux/time64.h>

#include "expander.h"

enum { PIN_RS, PIN_RW, PIN_E, PIN_BACKLIGHT, PIN_DB4 };

/* If an op needs more idle bytes than this, it is better to release the bus and wait. */
#define MAX_PADDING	2

/**
 * struct expander - one backpack
 * @link: its I2C link
 * @kind: the type of the expander chip
 * @pin: each signal's bit of the port
 * @backlight_active_low: the backlight is on while its pin is low
 * @port: the levels that the last step leaves
 * @error: the first failure since the waveform was last finished
 * @len: bytes in @buf
 * @buf: the message that is being built
 */
struct expander {
	struct auxlcd_link link;
	const struct auxlcd_expander_kind *kind;
	u8 pin[AUXLCD_EXPANDER_PINS];
	bool backlight_active_low;
	u8 port;
	int error;
	unsigned int len;
	u8 buf[AUXLCD_LINK_BYTES];
};

static struct expander *to_expander(struct auxlcd_bus *bus)
{
	return container_of(bus, struct expander, link.bus);
}

static void expander_set_pin(struct expander *expander, unsigned int pin, bool high)
{
	if (high)
		expander->port |= expander->pin[pin];
	else
		expander->port &= ~expander->pin[pin];
}

static void expander_send(struct expander *expander)
{
	/* A message needs at least two bytes. Repeating a step does no harm. */
	if (expander->len == 1)
		expander->buf[expander->len++] = expander->buf[0];

	if (expander->len && !expander->error)
		expander->error = auxlcd_link_send(&expander->link, expander->buf, expander->len);
	expander->len = 0;
}

/* Add the current levels of the port to the waveform. */
static void expander_step(struct expander *expander)
{
	if (!expander->len && expander->kind->has_register)
		expander->buf[expander->len++] = expander->kind->port_register;

	expander->buf[expander->len++] = expander->port;
	if (expander->len >= expander->link.max_len)
		expander_send(expander);
}

/* Send the rest of the waveform, and return 0 or its first error. */
static int expander_finish(struct expander *expander)
{
	int error;

	expander_send(expander);
	error = expander->error;
	expander->error = 0;

	return error;
}

/* The controller reads the data when E falls, so the data may change as E rises. RS may not. */
static void expander_strobe(struct expander *expander, bool rs, unsigned int nibble)
{
	unsigned int i;

	if (rs != !!(expander->port & expander->pin[PIN_RS])) {
		expander_set_pin(expander, PIN_RS, rs);
		expander_step(expander);
	}

	for (i = 0; i < 4; i++)
		expander_set_pin(expander, PIN_DB4 + i, nibble & BIT(i));
	expander_set_pin(expander, PIN_E, true);
	expander_step(expander);
	expander_set_pin(expander, PIN_E, false);
	expander_step(expander);
}

/* Let @us pass before E rises again. The byte that raises E counts as part of that time. */
static void expander_pause(struct expander *expander, u32 us)
{
	unsigned int padding = DIV_ROUND_UP(us * NSEC_PER_USEC, expander->link.byte_ns) - 1;

	if (padding > MAX_PADDING) {
		expander_send(expander);
		auxlcd_wait_until(ktime_add_us(ktime_get(), us));
		return;
	}

	while (padding--)
		expander_step(expander);
}

static int expander_write(struct auxlcd_bus *bus, const u16 *ops, unsigned int count)
{
	struct expander *expander = to_expander(bus);

	for (; count && !expander->error; ops++, count--) {
		expander_strobe(expander, *ops & AUXLCD_OP_DATA, *ops >> 4);
		if (!(*ops & AUXLCD_OP_NIBBLE))
			expander_strobe(expander, *ops & AUXLCD_OP_DATA, *ops);
		expander_pause(expander, auxlcd_op_us(bus, *ops));
	}

	return expander_finish(expander);
}

/*
 * The port can have any levels after power-on, or after a broken message. E must fall
 * before RS or R/W changes, so read the levels first and change only E.
 */
static int expander_reset_lines(struct auxlcd_bus *bus)
{
	struct expander *expander = to_expander(bus);
	u8 backlight = expander->port & expander->pin[PIN_BACKLIGHT];
	int found, ret;

	found = expander->kind->read(&expander->link);
	if (found < 0)
		return found;

	found &= ~(expander->pin[PIN_E] | expander->pin[PIN_BACKLIGHT]);
	expander->port = found | backlight;
	if (expander->kind->drive) {
		ret = expander->kind->drive(&expander->link, expander->port);
		if (ret)
			return ret;
	} else {
		expander_step(expander);
	}

	expander->port = backlight;
	expander_step(expander);

	return expander_finish(expander);
}

static int expander_backlight(struct auxlcd_bus *bus, bool on)
{
	struct expander *expander = to_expander(bus);

	expander_set_pin(expander, PIN_BACKLIGHT, on != expander->backlight_active_low);

	return expander_reset_lines(bus);
}

static const struct auxlcd_bus_ops expander_ops = {
	.write = expander_write,
	.reset_lines = expander_reset_lines,
	.backlight = expander_backlight,
};

static int expander_read_pins(struct expander *expander, struct device *dev)
{
	u32 bits[AUXLCD_EXPANDER_PINS];
	unsigned int i, seen = 0;

	memcpy(bits, expander->kind->pins, sizeof(bits));
	if (device_property_present(dev, "expander-pins") &&
	    (device_property_count_u32(dev, "expander-pins") != ARRAY_SIZE(bits) ||
	     device_property_read_u32_array(dev, "expander-pins", bits, ARRAY_SIZE(bits))))
		return -EINVAL;

	for (i = 0; i < ARRAY_SIZE(bits); i++) {
		if (bits[i] >= ARRAY_SIZE(bits) || seen & BIT(bits[i]))
			return -EINVAL;
		expander->pin[i] = BIT(bits[i]);
		seen |= BIT(bits[i]);
	}

	return 0;
}

/**
 * auxlcd_expander_probe() - like auxlcd_probe(), for a controller on a backpack
 * @client: the expander
 * @chip: the controller behind it, or NULL if the device matched none
 * @kind: the type of the expander chip
 *
 * Return: 0 or a negative errno, with the reason logged.
 */
int auxlcd_expander_probe(struct i2c_client *client, const struct auxlcd_chip *chip,
			  const struct auxlcd_expander_kind *kind)
{
	struct device *dev = &client->dev;
	struct expander *expander;
	int ret;

	if (!chip)
		return -ENODEV;

	expander = devm_kzalloc(dev, sizeof(*expander), GFP_KERNEL);
	if (!expander)
		return -ENOMEM;
	expander->kind = kind;

	ret = expander_read_pins(expander, dev);
	if (ret)
		return dev_err_probe(dev, ret, "expander-pins: must have each of 0 to 7 once\n");

	ret = auxlcd_link_init(&expander->link, client, chip);
	if (ret)
		return ret;

	expander->backlight_active_low = device_property_present(dev, "backlight-active-low");
	expander_set_pin(expander, PIN_BACKLIGHT, expander->backlight_active_low);
	expander->link.bus.ops = &expander_ops;
	expander->link.bus.width = 4;

	return auxlcd_probe(dev, chip, &expander->link.bus);
}
EXPORT_SYMBOL_GPL(auxlcd_expander_probe);

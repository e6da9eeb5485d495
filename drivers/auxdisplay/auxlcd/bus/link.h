/* SPDX-License-Identifier: GPL-2.0 */
/*
 * What the bus drivers on I2C share: plain writes, on any kind of adapter.
 */

#ifndef AUXLCD_LINK_H
#define AUXLCD_LINK_H

#include <linux/ktime.h>
#include <linux/types.h>

#include "auxlcd.h"

struct i2c_client;

/* No message is longer, so that a sensor on the same bus never waits for more than 3 ms. */
#define AUXLCD_LINK_BYTES	32

/**
 * struct auxlcd_link - a connection to an I2C device
 * @bus: the bus that it is part of
 * @client: the device
 * @byte_ns: the least time that a byte is on the wire
 * @max_len: the longest message to send now, 2 at the least
 * @adapter_len: the longest message that the adapter declares
 * @lengthen_at: when to try a greater @max_len
 * @ignore_nak: messages go on without an acknowledge
 */
struct auxlcd_link {
	struct auxlcd_bus bus;
	struct i2c_client *client;
	unsigned int byte_ns;
	unsigned int max_len;
	unsigned int adapter_len;
	ktime_t lengthen_at;
	bool ignore_nak;
};

int auxlcd_link_init(struct auxlcd_link *link, struct i2c_client *client,
		     const struct auxlcd_chip *chip);
int auxlcd_link_send(struct auxlcd_link *link, const u8 *buf, unsigned int len);
bool auxlcd_link_can(const struct auxlcd_link *link, u32 smbus_function);

#endif /* AUXLCD_LINK_H */

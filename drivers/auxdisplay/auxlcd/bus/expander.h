/* SPDX-License-Identifier: GPL-2.0 */
/*
 * A parallel controller behind an 8-bit I2C port expander: a "backpack".
 */

#ifndef AUXLCD_EXPANDER_H
#define AUXLCD_EXPANDER_H

#include <linux/types.h>

#include "link.h"

/* RS, R/W, E, the backlight and DB4 to DB7, in the order of the expander-pins property */
#define AUXLCD_EXPANDER_PINS	8

/**
 * struct auxlcd_expander_kind - how to control one type of expander
 * @pins: the port's bit for each signal, on its commonest board
 * @has_register: each message begins with @port_register
 * @port_register: the register that sets the port, byte after byte
 * @read: Return the levels that the port was last set to, or a negative errno.
 *        If they cannot be read, return all ones.
 * @drive: Optional. From any state, set the port to these levels and make it ready
 *	for the messages above. Returns 0 or a negative errno.
 */
struct auxlcd_expander_kind {
	u32 pins[AUXLCD_EXPANDER_PINS];
	bool has_register;
	u8 port_register;
	int (*read)(struct auxlcd_link *link);
	int (*drive)(struct auxlcd_link *link, u8 port);
};

int auxlcd_expander_probe(struct i2c_client *client, const struct auxlcd_chip *chip,
			  const struct auxlcd_expander_kind *kind);

#endif /* AUXLCD_EXPANDER_H */

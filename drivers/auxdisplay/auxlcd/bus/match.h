/* SPDX-License-Identifier: GPL-2.0 */
/*
 * These macros turn a row of chips/catalog.h into an entry of a bus driver's device table.
 */

#ifndef AUXLCD_MATCH_H
#define AUXLCD_MATCH_H

#include <linux/build_bug.h>
#include <linux/mod_devicetable.h>

#include "auxlcd.h"

#define AUXLCD_OF_ID(chip, vendor, device, ...) \
	{ .compatible = vendor "," device, .data = &auxlcd_chips[AUXLCD_CHIP_##chip] },

/* For a struct i2c_device_id or a struct spi_device_id. A row must still name its vendor. */
#define AUXLCD_NAME_ID(chip, vendor, device, ...)					\
	{										\
		.name = device,								\
		.driver_data = (kernel_ulong_t)&auxlcd_chips[AUXLCD_CHIP_##chip] +	\
			       BUILD_BUG_ON_ZERO(sizeof(vendor) == 1),			\
	},

#endif /* AUXLCD_MATCH_H */

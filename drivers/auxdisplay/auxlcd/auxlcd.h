/* SPDX-License-Identifier: GPL-2.0 */
/*
 * The interface for bus drivers. A bus driver says how bytes reach the controller, and the
 * shared module does the rest.
 */

#ifndef AUXLCD_H
#define AUXLCD_H

#include <linux/ktime.h>
#include <linux/pm.h>

#include "chips/chip.h"

struct device;

extern const struct dev_pm_ops auxlcd_pm_ops;

int auxlcd_probe(struct device *dev, const struct auxlcd_chip *chip, struct auxlcd_bus *bus);
void auxlcd_wait_until(ktime_t time);

#endif /* AUXLCD_H */

/* SPDX-License-Identifier: GPL-2.0 */
/*
 * Reading one property of the firmware's description. A value that cannot work
 * gives -EINVAL, and one line in the log that begins with the property's name.
 * An absent property leaves the value as it is.
 */

#ifndef AUXLCD_PROPERTY_H
#define AUXLCD_PROPERTY_H

#include <linux/types.h>

struct device;

int auxlcd_property_number(struct device *dev, const char *name, u32 least, u32 most, u32 *value);
int auxlcd_property_string(struct device *dev, const char *name, const char **value);
int auxlcd_property_refuse(struct device *dev, const char *name, const char *reason);

#endif /* AUXLCD_PROPERTY_H */

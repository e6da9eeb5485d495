// SPDX-License-Identifier: GPL-2.0
/*
 * Functions that read one property, for the shared code, the families and the buses.
 */

#include <linux/device.h>
#include <linux/errno.h>
#include <linux/export.h>
#include <linux/property.h>

#include "property.h"

int auxlcd_property_number(struct device *dev, const char *name, u32 least, u32 most, u32 *value)
{
	if (!device_property_present(dev, name))
		return 0;

	if (device_property_count_u32(dev, name) != 1 || device_property_read_u32(dev, name, value))
		return dev_err_probe(dev, -EINVAL, "%s: must be one number\n", name);
	if (*value < least || *value > most)
		return dev_err_probe(dev, -EINVAL, "%s: %u is not within %u to %u here\n",
				     name, *value, least, most);

	return 0;
}
EXPORT_SYMBOL_GPL(auxlcd_property_number);

int auxlcd_property_string(struct device *dev, const char *name, const char **value)
{
	if (device_property_present(dev, name) && device_property_read_string(dev, name, value))
		return dev_err_probe(dev, -EINVAL, "%s: must be a string\n", name);

	return 0;
}

/* Fail if the property is present. */
int auxlcd_property_refuse(struct device *dev, const char *name, const char *reason)
{
	if (device_property_present(dev, name))
		return dev_err_probe(dev, -EINVAL, "%s: %s\n", name, reason);

	return 0;
}
EXPORT_SYMBOL_GPL(auxlcd_property_refuse);

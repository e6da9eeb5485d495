// SPDX-License-Identifier: GPL-2.0
/*
 * What all the files in sysfs have in common.
 */

#include <linux/cleanup.h>
#include <linux/device.h>
#include <linux/errno.h>
#include <linux/mutex.h>

#include "attribute.h"

static struct auxlcd_attribute *to_auxlcd_attribute(struct attribute *file)
{
	return container_of(file, struct auxlcd_attribute, dev_attr.attr);
}

ssize_t auxlcd_attribute_show(struct device *dev, struct device_attribute *dev_attr, char *buf)
{
	struct auxlcd_attribute *attr = to_auxlcd_attribute(&dev_attr->attr);
	struct auxlcd *lcd = to_auxlcd(dev);

	guard(mutex)(&lcd->lock);

	return attr->show(lcd, attr->index, buf);
}

/* A write can only return an errno, so the reason for it goes to last_error and the log. */
static int auxlcd_attribute_take(struct auxlcd *lcd, struct auxlcd_attribute *attr,
				 const char *buf, size_t count)
{
	struct auxlcd_value value = { .buf = buf, .len = count };
	int ret;

	ret = auxlcd_edit_begin(lcd);
	if (ret)
		return ret;

	/* Sysfs would pass the rest of a longer write as a second value. */
	if (count >= PAGE_SIZE)
		ret = auxlcd_value_refuse(&value, "takes less than %lu bytes at once", PAGE_SIZE);
	else
		ret = auxlcd_store_piece(lcd, attr, &value);

	if (ret && value.cause[0]) {
		scnprintf(lcd->last_error, sizeof(lcd->last_error), "%s: %s",
			  attr->dev_attr.attr.name, value.cause);
		dev_info_ratelimited(&lcd->dev, "%s\n", lcd->last_error);
	}
	auxlcd_edit_end(lcd);

	return ret;
}

ssize_t auxlcd_attribute_store(struct device *dev, struct device_attribute *dev_attr,
			       const char *buf, size_t count)
{
	struct auxlcd_attribute *attr = to_auxlcd_attribute(&dev_attr->attr);
	struct auxlcd *lcd = to_auxlcd(dev);
	int ret, late_error = 0;

	if (!attr->store)
		return -EACCES;

	ret = auxlcd_attribute_take(lcd, attr, buf, count);
	if (ret)
		return ret;

	/* The value stays set even if the display does not answer. */
	ret = auxlcd_flush(lcd);
	if (attr->stored)
		late_error = attr->stored(lcd);
	if (ret)
		return ret;

	return late_error ? late_error : (ssize_t)count;
}

umode_t auxlcd_attribute_mode(struct kobject *kobj, struct attribute *file, int n)
{
	struct auxlcd_attribute *attr = to_auxlcd_attribute(file);

	if (attr->exists && !attr->exists(to_auxlcd(kobj_to_dev(kobj)), attr->index))
		return 0;

	return file->mode;
}

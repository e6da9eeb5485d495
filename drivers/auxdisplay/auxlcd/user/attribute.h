/* SPDX-License-Identifier: GPL-2.0 */
/*
 * A file in /sys/class/auxlcd/lcdN. The shared code does the locking and the waiting for
 * it. A bad value changes nothing, and a good one is on the screen when the write returns.
 */

#ifndef AUXLCD_ATTRIBUTE_H
#define AUXLCD_ATTRIBUTE_H

#include <linux/device.h>
#include <linux/sysfs.h>

#include "user.h"
#include "value.h"

/**
 * struct auxlcd_attribute - a file
 * @dev_attr: the attribute that sysfs uses
 * @show: called with the display locked
 * @store: called with the display locked; returns 0, or an errno before it has changed anything
 * @index: the number of the row or glyph, which is passed to @show and @store
 * @exists: Optional. Whether the hardware can do what the file is for.
 * @stored: Optional. Called unlocked when a value has been taken and the worker has
 *	dealt with it; returns 0 or an errno for the writer.
 * @joins_pieces: a line that was written in pieces is stored whole at its newline
 */
struct auxlcd_attribute {
	struct device_attribute dev_attr;
	int (*show)(struct auxlcd *lcd, unsigned int index, char *buf);
	int (*store)(struct auxlcd *lcd, unsigned int index, struct auxlcd_value *value);
	unsigned int index;
	bool (*exists)(const struct auxlcd *lcd, unsigned int index);
	int (*stored)(struct auxlcd *lcd);
	bool joins_pieces;
};

ssize_t auxlcd_attribute_show(struct device *dev, struct device_attribute *dev_attr, char *buf);
ssize_t auxlcd_attribute_store(struct device *dev, struct device_attribute *dev_attr,
			       const char *buf, size_t count);
umode_t auxlcd_attribute_mode(struct kobject *kobj, struct attribute *file, int n);

#define AUXLCD_ATTR(_name, _mode, ...)							\
	struct auxlcd_attribute attr_##_name = {					\
		__ATTR(_name, _mode, auxlcd_attribute_show, auxlcd_attribute_store),	\
		__VA_ARGS__								\
	}

#define AUXLCD_ATTR_RO(_name, ...) AUXLCD_ATTR(_name, 0444, _name##_show, __VA_ARGS__)
#define AUXLCD_ATTR_RW(_name, ...) \
	AUXLCD_ATTR(_name, 0644, _name##_show, _name##_store, __VA_ARGS__)

/* open-line.c */
int auxlcd_store_piece(struct auxlcd *lcd, const struct auxlcd_attribute *attr,
		       struct auxlcd_value *value);

/* sysfs-content.c */
extern const struct attribute_group auxlcd_content_group;
int auxlcd_update_row_files(struct auxlcd *lcd);

#endif /* AUXLCD_ATTRIBUTE_H */

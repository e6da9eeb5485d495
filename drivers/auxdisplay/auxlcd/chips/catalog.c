// SPDX-License-Identifier: GPL-2.0
/*
 * The rows of catalog.h as tables, and the checks of a display's description against them.
 */

#include <linux/array_size.h>
#include <linux/device.h>
#include <linux/errno.h>
#include <linux/export.h>
#include <linux/string.h>

#include "chip.h"
#include "family.h"
#include "property.h"

const struct auxlcd_chip auxlcd_chips[AUXLCD_CHIPS] = {
#define AUXLCD_CHIP(chip, its_family, ...) \
	{ .name = #chip, .family = &auxlcd_family_##its_family, .facts = { __VA_ARGS__ } },
#include "catalog.h"
};
EXPORT_SYMBOL_GPL(auxlcd_chips);

static const struct catalog_property {
	const struct auxlcd_family *family;
	const char *name;
	u32 min;
	u32 max;
} catalog_properties[] = {
#define AUXLCD_PROPERTY(family, ...) { &auxlcd_family_##family, __VA_ARGS__ },
#include "catalog.h"
};

static int catalog_check_property(const struct auxlcd_family *family, struct device *dev,
				  const char *name)
{
	unsigned int i;
	u32 value;

	for (i = 0; i < ARRAY_SIZE(catalog_properties); i++) {
		const struct catalog_property *row = &catalog_properties[i];

		if (row->family != family || strcmp(row->name, name))
			continue;

		return row->max ? auxlcd_property_number(dev, name, row->min, row->max, &value) : 0;
	}

	return auxlcd_property_refuse(dev, name, "is for another controller");
}

/**
 * auxlcd_catalog_check() - check a display's supply and its controller's own properties
 * @panel: has the chip and the supply
 * @dev: the device that has the properties
 *
 * After this check, the family can read its properties without checking them again.
 *
 * Return: 0, or -EINVAL with the reason logged.
 */
int auxlcd_catalog_check(const struct auxlcd_panel *panel, struct device *dev)
{
	const struct auxlcd_facts *facts = &panel->chip->facts;
	u32 mv = panel->vdd_mv;
	unsigned int i;
	int ret = 0;

	if (mv && facts->max_mv && (mv < facts->min_mv || mv > facts->max_mv))
		return dev_err_probe(dev, -EINVAL, "vdd-supply: %u mV is not within %u to %u\n",
				     mv, facts->min_mv, facts->max_mv);

	for (i = 0; i < ARRAY_SIZE(catalog_properties) && !ret; i++)
		ret = catalog_check_property(panel->chip->family, dev, catalog_properties[i].name);

	return ret;
}

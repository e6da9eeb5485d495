// SPDX-License-Identifier: GPL-2.0
/*
 * The rows of catalog.h, as the structures that the bus drivers hand to auxlcd_probe().
 */

#include <linux/array_size.h>
#include <linux/export.h>
#include <linux/string.h>

#include "auxlcd.h"
#include "family.h"
#include "property.h"

const struct auxlcd_chip auxlcd_chips[AUXLCD_CHIPS] = {
#define AUXLCD_CHIP(chip, its_family, ...) \
	{ .name = #chip, .family = &auxlcd_family_##its_family, .facts = { __VA_ARGS__ } },
#include "catalog.h"
};
EXPORT_SYMBOL_GPL(auxlcd_chips);

static bool catalog_takes(const struct auxlcd_family *family, const char *property)
{
	return family->properties && match_string(family->properties, -1, property) >= 0;
}

/* Fail, with the reason logged, if @dev has a property that only other controllers take. */
int auxlcd_catalog_refuse_foreign(const struct auxlcd_chip *chip, struct device *dev)
{
	const char * const *name;
	unsigned int i;
	int ret;

	for (i = 0; i < ARRAY_SIZE(auxlcd_chips); i++) {
		for (name = auxlcd_chips[i].family->properties; name && *name; name++) {
			if (catalog_takes(chip->family, *name))
				continue;

			ret = auxlcd_property_refuse(dev, *name, "is for another controller");
			if (ret)
				return ret;
		}
	}

	return 0;
}

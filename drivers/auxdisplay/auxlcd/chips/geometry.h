/* SPDX-License-Identifier: GPL-2.0 */
/*
 * This turns the size of a screen into its list of strips. It uses only memory.
 */

#ifndef AUXLCD_GEOMETRY_H
#define AUXLCD_GEOMETRY_H

#include <linux/types.h>

#include "screen/panel.h"

#define AUXLCD_WIDTH		"display-width-chars"
#define AUXLCD_HEIGHT		"display-height-chars"
#define AUXLCD_BUFFER_WIDTH	"internal-buffer-width"
#define AUXLCD_SPLIT_ROW	"split-row"
#define AUXLCD_ROW_ADDRESSES	"row-addresses"

/**
 * struct auxlcd_geometry - a screen as the firmware or a user describes it
 * @columns: its width
 * @rows: its height
 * @split_row: it is a 16x1 that is wired as 8x2
 * @buffer_width: where rows 2 and 3 start in the lines of rows 0 and 1, or 0 if
 *	they follow them at once
 * @addresses: where each row, or each half of each row, starts
 * @naddresses: how many @addresses there are; 0 to work them out
 * @bad_property: set to the property that is at fault, if the screen cannot be driven
 * @cause: set to what is wrong with that property
 */
struct auxlcd_geometry {
	u32 columns;
	u32 rows;
	bool split_row;
	u32 buffer_width;
	u32 addresses[AUXLCD_MAX_STRIPS];
	unsigned int naddresses;

	const char *bad_property;
	char cause[72];
};

int auxlcd_geometry_build(struct auxlcd_panel *panel, struct auxlcd_geometry *geometry);

#endif /* AUXLCD_GEOMETRY_H */

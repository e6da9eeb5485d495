// SPDX-License-Identifier: GPL-2.0
/* Splits text into the cells that it takes on a display, with the driver's own decoder. */

#include <string.h>

#include "text/text.h"
#include "text/user-font.h"
#include "lcd/lcd.h"

static struct auxlcd_user_font font;

void cells_use_font(const char *lines)
{
	char cause[128];

	memset(&font, 0, sizeof(font));
	auxlcd_user_font_edit(&font, lines, strlen(lines), cause, sizeof(cause));
}

static void cells_append(struct cells *cells, const struct auxlcd_cells *more)
{
	if (more->amend && cells->count)
		cells->count--;
	for (int i = 0; i < more->count; i++)
		cells->cell[cells->count++] = more->cell[i];
}

struct cells cells_of(const char *text)
{
	struct auxlcd_decoder decoder = { .font = &font };
	struct auxlcd_cells more;
	struct cells cells = {
		.cell = resize(NULL, strlen(text) + 1, sizeof(more.cell)),
	};

	for (; *text; text++) {
		auxlcd_decode(&decoder, AUXLCD_UTF8, *text, &more);
		cells_append(&cells, &more);
	}
	auxlcd_decode_end(&decoder, AUXLCD_UTF8, &more);
	cells_append(&cells, &more);
	return cells;
}

int count_cells(const char *text)
{
	struct cells cells = cells_of(text);

	free(cells.cell);
	return cells.count;
}

bool takes_cell(unsigned int c)
{
	char text[UTF8_MAX + 1];

	utf8_put(text, c);
	return count_cells(text);
}

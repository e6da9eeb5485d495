// SPDX-License-Identifier: GPL-2.0
/*
 * Replacing rows of a display. That is done through the rowN files, or through the device
 * where those cannot be written, as in a container. A marquee calls these functions for
 * ever, so they free what they allocate.
 */

#include <string.h>

#include "lcd/lcd.h"

/* The number of cells that a row holds while the display's overflow is "marquee" */
#define LONG_ROW	256

static bool rows_overflow_is(const struct display *lcd, const char *wanted)
{
	char *overflow = display_get(lcd, "overflow");
	bool same = !strcmp(overflow, wanted);

	free(overflow);
	return same;
}

/* The text is cut here, since the driver might wrap its end into the next row. */
static char *rows_put(char *end, int row, const char *text, int width)
{
	struct cells cells = cells_of(text);

	end += sprintf(end, "\033[%dH\033[2K", row + 1);
	for (int x = 0; x < cells.count && x < width; x++)
		end = utf8_put(end, cells.cell[x]);
	free(cells.cell);
	return end;
}

int rows_send(const struct display *lcd, int first, const char *const *texts, int count)
{
	int width = rows_overflow_is(lcd, "marquee") ? LONG_ROW : lcd->columns;
	char stream[MAX_ROWS * (LONG_ROW * UTF8_MAX + 32)], *end = stream;
	bool scrolls = rows_overflow_is(lcd, "scroll");

	/*
	 * In scroll mode, saving the cursor would perform a pending scroll and move the other
	 * rows. In that mode the cursor is not saved, and a newline ends the last row instead.
	 */
	if (!scrolls)
		end = stpcpy(end, "\0337");
	for (int i = 0; i < count; i++)
		end = rows_put(end, first + i, texts[i], width);
	if (scrolls)
		sprintf(end, "\033[Lx%dy%d;\n", lcd->columns, lcd->rows - 1);
	else
		stpcpy(end, "\0338");
	return display_write_device(lcd, stream);
}

int rows_write(const struct display *lcd, int row, const char *text)
{
	char file[sizeof("row") + 11];

	sprintf(file, "row%d", row);
	if (display_is_read_only(lcd, file))
		return rows_send(lcd, row, &text, 1);
	return display_write(lcd, file, text);
}

void display_set_row(const struct display *lcd, int row, const char *text)
{
	display_check_written(lcd, format("row%d", row), rows_write(lcd, row, text));
}

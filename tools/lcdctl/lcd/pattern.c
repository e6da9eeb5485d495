// SPDX-License-Identifier: GPL-2.0
/* The pattern of lcdctl test and lcdctl setup. */

#include "lcd/lcd.h"

/* These are 0x55 and 0x2a, so each data line changes and differs from its neighbours. */
#define WIRING_SAMPLE	"U*"

/* A row has its letter at both ends, and between them the last digit of each column's number. */
static char *pattern_row(const struct display *lcd, int y, const char *rom_sample)
{
	char *row = format("%c%s%s", 'A' + y, y ? "" : WIRING_SAMPLE, y ? "" : rom_sample);

	for (int x = y ? 2 : PATTERN_COLUMNS; x < lcd->columns; x++)
		row = format("%s%d", row, x % 10);
	return format("%s%c", row, 'A' + y);
}

/* The pattern goes through the device, because the rowN files do not accept ROM codes. */
void pattern_send(const struct display *lcd)
{
	/* Turn the display and the backlight on, then clear the screen. */
	const char *stream = "\033[LD\033[L+\f";

	for (int y = 0; y < lcd->rows; y++)
		stream = format("%s\033[%dH%s", stream, y + 1, pattern_row(lcd, y, ROM_SAMPLE));
	display_send(lcd, stream);
}

void pattern_print(const struct display *lcd, const char *rom_sample)
{
	printf("%s should now show:\n\n", lcd->name);
	for (int y = 0; y < lcd->rows; y++)
		printf("    %s\n", pattern_row(lcd, y, rom_sample));
	putchar('\n');
}

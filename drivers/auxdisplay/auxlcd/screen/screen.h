/* SPDX-License-Identifier: GPL-2.0 */
/*
 * The wanted screen, and the edits that the devices and sysfs make to it. These functions
 * use only memory and never sleep. The caller holds the display's lock.
 */

#ifndef AUXLCD_SCREEN_H
#define AUXLCD_SCREEN_H

#include <linux/bits.h>
#include <linux/minmax.h>
#include <linux/types.h>

#include "marquee.h"
#include "panel.h"
#include "settings.h"
#include "text/text.h"

/* The most cells that a row can have, under AUXLCD_MARQUEE */
#define AUXLCD_LONG_ROW		256

/* The cursor can move off the screen, but no further than this, so that no sum overflows. */
#define AUXLCD_MAX_POSITION	BIT(30)

/**
 * struct auxlcd_long_rows - the cells of long rows, beyond the widest screen
 * @cells: the text
 * @end: for each row, a column from which on it is blank, so that erasing is quick
 */
struct auxlcd_long_rows {
	u32 cells[AUXLCD_MAX_ROWS][AUXLCD_LONG_ROW - AUXLCD_MAX_COLUMNS];
	u16 end[AUXLCD_MAX_ROWS];
};

/**
 * struct auxlcd_marquee_memory - the memory that only %AUXLCD_MARQUEE needs
 * @long_rows: the long rows of the screen
 * @preview: the long rows of the copy in auxlcd_screen_preview()
 * @marquee: how far the rows have scrolled
 */
struct auxlcd_marquee_memory {
	struct auxlcd_long_rows long_rows;
	struct auxlcd_long_rows preview;
	struct auxlcd_marquee marquee;
};

/**
 * struct auxlcd_modes - the switches that escape sequences set
 * @display: the screen is on
 * @cursor: an underline marks the cursor
 * @blink: the cursor's cell blinks
 * @two_lines: both lines of the display RAM are driven
 * @tall: the large font
 */
struct auxlcd_modes {
	bool display;
	bool cursor;
	bool blink;
	bool two_lines;
	bool tall;
};

/**
 * struct auxlcd_screen - a text for a display, with its cursor
 * @panel: the module that shows it
 * @settings: the settings of that display
 * @cells: the text, as text.h describes a cell; blank beyond the end of a row
 * @scrolling: NULL, except under %AUXLCD_MARQUEE
 * @long_rows: the rest of the text, in @scrolling; or NULL
 * @x: the cursor's column. It equals the width after a full row.
 * @y: the cursor's row. Either may be off the screen, up to %AUXLCD_MAX_POSITION.
 * @saved_x: the column that a terminal's "save cursor" has kept
 * @saved_y: the row that it has kept
 * @return_x: the column before a carriage return, if nothing has been printed or
 *	moved to since; otherwise 0
 * @printed: how many cells have been printed since the cursor was last moved
 * @shift: how far the view has moved to the right along the display RAM
 * @modes: as they were asked for, whether or not the controller has them
 * @decoder: the character that is being written
 * @flow: what that character does at the end of a row; this depends on its writer
 * @last: the cell that a combining mark would change, or NULL
 * @scroll_due: a line has ended on the last row, and the next has not begun
 * @shows_boot_message: the text is the boot message
 * @cleared: nothing has been printed since a clear
 */
struct auxlcd_screen {
	const struct auxlcd_panel *panel;
	struct auxlcd_settings *settings;

	u32 cells[AUXLCD_MAX_ROWS][AUXLCD_MAX_COLUMNS];
	struct auxlcd_marquee_memory *scrolling;
	struct auxlcd_long_rows *long_rows;
	unsigned long x;
	unsigned long y;
	unsigned long saved_x;
	unsigned long saved_y;
	unsigned long return_x;
	unsigned int printed;
	unsigned int shift;
	struct auxlcd_modes modes;

	struct auxlcd_decoder decoder;
	enum auxlcd_overflow flow;
	u32 *last;
	bool scroll_due;
	bool shows_boot_message;
	bool cleared;
};

/**
 * struct auxlcd_partial_char - half a character, whose writer was interrupted by another
 * @decoder: its bytes
 * @x: the column of the placeholders that were printed for those bytes
 * @y: the row of the placeholders
 * @count: the number of placeholders
 */
struct auxlcd_partial_char {
	struct auxlcd_decoder decoder;
	unsigned long x;
	unsigned long y;
	unsigned int count;
};

static inline unsigned long auxlcd_bound_position(unsigned long position)
{
	return min(position, AUXLCD_MAX_POSITION);
}

/* How many cells a row has */
static inline unsigned int auxlcd_screen_width(const struct auxlcd_screen *screen)
{
	return screen->long_rows ? AUXLCD_LONG_ROW : screen->panel->columns;
}

/* Return a cell. It must lie within the width and the height of the screen. */
static inline u32 auxlcd_screen_cell(const struct auxlcd_screen *screen, unsigned int x,
				     unsigned int y)
{
	if (x < AUXLCD_MAX_COLUMNS)
		return screen->cells[y][x];

	return screen->long_rows->cells[y][x - AUXLCD_MAX_COLUMNS];
}

/* How many cells at the cursor are held back, because the next write may change them */
static inline unsigned int auxlcd_screen_open_cells(const struct auxlcd_screen *screen)
{
	return auxlcd_decode_open_cells(&screen->decoder, screen->settings->encoding);
}

/* The code of a character in the screen's ROM, or -ENOENT */
static inline int auxlcd_screen_rom_code(const struct auxlcd_screen *screen, u32 ch)
{
	return auxlcd_rom_code(screen->settings->rom, ch,
			       auxlcd_panel_first_rom_code(screen->panel));
}

u16 auxlcd_screen_spare_slots(const struct auxlcd_screen *screen);
unsigned int auxlcd_screen_row_length(const struct auxlcd_screen *screen, unsigned int y);

struct auxlcd_modes auxlcd_reset_modes(unsigned int rows);
void auxlcd_screen_reset(struct auxlcd_screen *screen);
void auxlcd_screen_clear(struct auxlcd_screen *screen);
void auxlcd_screen_end_boot_message(struct auxlcd_screen *screen);

void auxlcd_screen_print(struct auxlcd_screen *screen, u8 byte, enum auxlcd_overflow overflow);
void auxlcd_screen_end_text(struct auxlcd_screen *screen);
void auxlcd_screen_interrupt(struct auxlcd_screen *screen, struct auxlcd_partial_char *partial);
size_t auxlcd_screen_resume(struct auxlcd_screen *screen, struct auxlcd_partial_char *partial,
			    const u8 *buf, size_t len);
void auxlcd_screen_newline(struct auxlcd_screen *screen, enum auxlcd_overflow overflow);
void auxlcd_screen_scroll_if_due(struct auxlcd_screen *screen);
void auxlcd_screen_move(struct auxlcd_screen *screen, unsigned long x, unsigned long y);
void auxlcd_screen_move_in_row(struct auxlcd_screen *screen, unsigned long x);
void auxlcd_screen_step(struct auxlcd_screen *screen, bool left);
void auxlcd_screen_erase(struct auxlcd_screen *screen, unsigned long y, unsigned long from,
			 unsigned long to);
void auxlcd_screen_erase_at_cursor(struct auxlcd_screen *screen, unsigned long from,
				   unsigned long to);
void auxlcd_screen_shift(struct auxlcd_screen *screen, bool left);

void auxlcd_screen_set_overflow(struct auxlcd_screen *screen, enum auxlcd_overflow overflow,
				struct auxlcd_marquee_memory *scrolling);
void auxlcd_screen_fit(struct auxlcd_screen *screen);
void auxlcd_screen_set_glyph(struct auxlcd_screen *screen, unsigned int slot, const u8 *rows,
			     unsigned int count);
void auxlcd_screen_free_glyph(struct auxlcd_screen *screen, unsigned int slot);
void auxlcd_screen_set_row(struct auxlcd_screen *screen, unsigned int y, const u8 *text,
			   size_t len);

const struct auxlcd_screen *auxlcd_screen_preview(const struct auxlcd_screen *screen,
						  struct auxlcd_screen *copy);
size_t auxlcd_screen_cell_to_utf8(const struct auxlcd_screen *screen, u32 cell, char *buf);

#endif /* AUXLCD_SCREEN_H */

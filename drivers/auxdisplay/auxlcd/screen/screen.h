/* SPDX-License-Identifier: GPL-2.0 */
/*
 * The wanted screen, and the edits that the front ends make to it. All of this
 * works on memory alone and never sleeps; the caller holds the display's lock.
 */

#ifndef AUXLCD_SCREEN_H
#define AUXLCD_SCREEN_H

#include <linux/bits.h>
#include <linux/minmax.h>
#include <linux/types.h>

#include "marquee.h"
#include "panel.h"
#include "text/text.h"

/* The most cells that a row can have, under AUXLCD_MARQUEE */
#define AUXLCD_LONG_ROW		256

/* The cursor can be moved off the screen, but no further than this, so that no sum wraps. */
#define AUXLCD_MAX_POSITION	BIT(30)

/**
 * struct auxlcd_tails - the cells of long rows, beyond the widest screen
 * @cells: the text
 * @end: for each row, a column from which on it is blank, so that erasing is quick
 */
struct auxlcd_tails {
	u32 cells[AUXLCD_MAX_ROWS][AUXLCD_LONG_ROW - AUXLCD_MAX_COLUMNS];
	u16 end[AUXLCD_MAX_ROWS];
};

/**
 * struct auxlcd_long_rows - the memory that only %AUXLCD_MARQUEE needs
 * @tails: the screen's
 * @preview: those of its copy in auxlcd_screen_preview()
 * @marquee: how far the rows have scrolled
 */
struct auxlcd_long_rows {
	struct auxlcd_tails tails;
	struct auxlcd_tails preview;
	struct auxlcd_marquee marquee;
};

struct auxlcd_fallbacks;

enum auxlcd_overflow {
	AUXLCD_TRUNCATE,
	AUXLCD_WRAP,
	AUXLCD_SCROLL,
	AUXLCD_MARQUEE,
};

/**
 * struct auxlcd_modes - the switches that escape sequences set
 * @display: the glass is on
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
 * struct auxlcd_screen - all that users have asked a display to show
 * @panel: the module that it is for
 * @rom: the character ROM that is taken to be fitted
 * @encoding: what the bytes of text mean
 * @font: the user's shapes for characters, or NULL
 * @fallbacks: how the characters in view are shown with @rom and @font. It is NULL
 *	until one of them is not plain ASCII.
 * @overflow: what text does at the end of a row
 * @cells: the text, as text.h describes a cell; blank beyond the end of a row
 * @long_rows: NULL, except under %AUXLCD_MARQUEE
 * @tails: the rest of the text, in @long_rows; or NULL
 * @marquee_ms: the time of one step of a long row
 * @x: the cursor's column. It equals the width after a full row.
 * @y: the cursor's row. Either may be off the screen, up to %AUXLCD_MAX_POSITION.
 * @saved_x: the column that a terminal's "save cursor" has kept
 * @saved_y: and the row
 * @return_x: the column before a carriage return, if nothing has been printed or
 *	moved to since; otherwise 0
 * @printed: how many cells have been printed since the cursor was last moved
 * @shift: how far the view has moved to the right along the display RAM
 * @modes: as they were asked for, whether or not the controller has them
 * @decoder: the character that is being written
 * @flow: what that does at the end of a row, which depends on its writer
 * @last: the cell that a combining mark would change, or NULL
 * @scroll_due: a line has ended on the last row, and the next has not begun
 * @greeting: the text is the boot message
 * @cleared: nothing has been printed since a clear
 * @restarted: a user has asked for the controller to be set up again
 * @glyphs: the users' own shapes, all zero where there is none
 * @defined: a bit for each of @glyphs that a user has set
 * @icons: the segments beside the text, where the controller has any
 * @contrast: 0 to the display's maximum
 */
struct auxlcd_screen {
	const struct auxlcd_panel *panel;
	const struct auxlcd_rom *rom;
	enum auxlcd_encoding encoding;
	struct auxlcd_user_font *font;
	struct auxlcd_fallbacks *fallbacks;
	enum auxlcd_overflow overflow;

	u32 cells[AUXLCD_MAX_ROWS][AUXLCD_MAX_COLUMNS];
	struct auxlcd_long_rows *long_rows;
	struct auxlcd_tails *tails;
	u32 marquee_ms;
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
	bool greeting;
	bool cleared;
	bool restarted;

	u8 glyphs[AUXLCD_MAX_GLYPHS][AUXLCD_GLYPH_ROWS];
	u16 defined;
	u8 icons[AUXLCD_ICON_BYTES];
	u32 contrast;
};

/**
 * struct auxlcd_scrap - half a character, whose writer was interrupted by another
 * @decoder: its bytes
 * @x: where the cells are that stand for them meanwhile
 * @y: their row
 * @count: how many of those there are
 */
struct auxlcd_scrap {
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
	return screen->tails ? AUXLCD_LONG_ROW : screen->panel->columns;
}

/* A cell, which must lie within the screen's width and height */
static inline u32 auxlcd_screen_cell(const struct auxlcd_screen *screen, unsigned int x,
				     unsigned int y)
{
	if (x < AUXLCD_MAX_COLUMNS)
		return screen->cells[y][x];

	return screen->tails->cells[y][x - AUXLCD_MAX_COLUMNS];
}

/* How many cells at the cursor are held back, because the next write may change them */
static inline unsigned int auxlcd_screen_open_cells(const struct auxlcd_screen *screen)
{
	return auxlcd_decode_open_cells(&screen->decoder, screen->encoding);
}

/* The code of a character in the screen's ROM, or -ENOENT */
static inline int auxlcd_screen_rom_code(const struct auxlcd_screen *screen, u32 ch)
{
	return auxlcd_rom_code(screen->rom, ch, auxlcd_panel_first_rom_code(screen->panel));
}

u16 auxlcd_screen_spare_slots(const struct auxlcd_screen *screen);
unsigned int auxlcd_screen_row_length(const struct auxlcd_screen *screen, unsigned int y);

struct auxlcd_modes auxlcd_reset_modes(unsigned int rows);
void auxlcd_screen_reset(struct auxlcd_screen *screen);
void auxlcd_screen_clear(struct auxlcd_screen *screen);
void auxlcd_screen_end_greeting(struct auxlcd_screen *screen);

void auxlcd_screen_print(struct auxlcd_screen *screen, u8 byte, enum auxlcd_overflow overflow);
void auxlcd_screen_end_text(struct auxlcd_screen *screen);
void auxlcd_screen_interrupt(struct auxlcd_screen *screen, struct auxlcd_scrap *scrap);
size_t auxlcd_screen_resume(struct auxlcd_screen *screen, struct auxlcd_scrap *scrap,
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
				struct auxlcd_long_rows *long_rows);
void auxlcd_screen_fit(struct auxlcd_screen *screen);
void auxlcd_screen_set_glyph(struct auxlcd_screen *screen, unsigned int slot, const u8 *rows,
			     unsigned int count);
void auxlcd_screen_free_glyph(struct auxlcd_screen *screen, unsigned int slot);
void auxlcd_screen_set_row(struct auxlcd_screen *screen, unsigned int y, const u8 *text,
			   size_t len);

const struct auxlcd_screen *auxlcd_screen_preview(const struct auxlcd_screen *screen,
						  struct auxlcd_screen *copy);
size_t auxlcd_screen_spell(const struct auxlcd_screen *screen, u32 cell, char *buf);

#endif /* AUXLCD_SCREEN_H */

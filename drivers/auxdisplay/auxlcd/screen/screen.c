// SPDX-License-Identifier: GPL-2.0
/*
 * Edits to the wanted screen.
 */

#include <linux/array_size.h>
#include <linux/bitops.h>
#include <linux/bits.h>
#include <linux/minmax.h>
#include <linux/string.h>

#include "screen.h"
#include "text/text.h"
#include "text/unicode.h"

static u32 *screen_place(struct auxlcd_screen *screen, unsigned int x, unsigned int y)
{
	if (x < AUXLCD_MAX_COLUMNS)
		return &screen->cells[y][x];

	return &screen->long_rows->cells[y][x - AUXLCD_MAX_COLUMNS];
}

/* Return a column from which row @y is blank to its end. */
static unsigned int screen_row_end(const struct auxlcd_screen *screen, unsigned int y)
{
	return screen->long_rows ? screen->long_rows->end[y] : screen->panel->columns;
}

/* The glyph slots that the driver may draw characters in */
u16 auxlcd_screen_spare_slots(const struct auxlcd_screen *screen)
{
	const struct auxlcd_panel *panel = screen->panel;

	/* The 5x11 font uses a different layout of the CGRAM. */
	if (screen->modes.tall && !screen->modes.two_lines && !panel->ram.fixed &&
	    panel->tall == AUXLCD_TALL_5X11)
		return 0;

	return (BIT(panel->glyphs) - 1) & ~screen->settings->defined;
}

/* Return the number of cells in a row, without its trailing blanks. */
unsigned int auxlcd_screen_row_length(const struct auxlcd_screen *screen, unsigned int y)
{
	unsigned int length = screen_row_end(screen, y);

	while (length && auxlcd_screen_cell(screen, length - 1, y) == ' ')
		length--;

	return length;
}

static void screen_erase(struct auxlcd_screen *screen, unsigned int y, unsigned long from,
			 unsigned long to)
{
	unsigned int end = screen_row_end(screen, y);

	if (screen->long_rows && from < end && to >= end)
		screen->long_rows->end[y] = from;

	for (to = min_t(unsigned long, to, end); from < to; from++)
		*screen_place(screen, from, y) = ' ';
}

/* Blank the columns of row @y from @from up to @to, as far as they exist. */
void auxlcd_screen_erase(struct auxlcd_screen *screen, unsigned long y, unsigned long from,
			 unsigned long to)
{
	if (y < screen->panel->rows)
		screen_erase(screen, y, from, to);
}

/* Erase in the cursor's row. If that row has not scrolled in yet, it will be blank anyway. */
void auxlcd_screen_erase_at_cursor(struct auxlcd_screen *screen, unsigned long from,
				   unsigned long to)
{
	if (!screen->scroll_due)
		auxlcd_screen_erase(screen, screen->y, from, to);
}

/* Unlike auxlcd_screen_move(), this keeps a pending scroll. */
void auxlcd_screen_move_in_row(struct auxlcd_screen *screen, unsigned long x)
{
	screen->x = auxlcd_bound_position(x);
	screen->return_x = 0;
	screen->printed = 0;
}

void auxlcd_screen_move(struct auxlcd_screen *screen, unsigned long x, unsigned long y)
{
	auxlcd_screen_move_in_row(screen, x);
	screen->y = auxlcd_bound_position(y);
	screen->scroll_due = false;
}

/* Move the cursor by one cell, unless it is at the start or past the end of its row. */
void auxlcd_screen_step(struct auxlcd_screen *screen, bool left)
{
	if (left && screen->x > 0)
		auxlcd_screen_move_in_row(screen, screen->x - 1);
	else if (!left && screen->x < auxlcd_screen_width(screen))
		auxlcd_screen_move_in_row(screen, screen->x + 1);
}

void auxlcd_screen_clear(struct auxlcd_screen *screen)
{
	unsigned int y;

	for (y = 0; screen->long_rows && y < AUXLCD_MAX_ROWS; y++)
		screen_erase(screen, y, 0, AUXLCD_LONG_ROW);
	if (!screen->long_rows)
		memset32(screen->cells[0], ' ', AUXLCD_MAX_CELLS);
	auxlcd_screen_move(screen, 0, 0);
	screen->shift = 0;
	screen->shows_boot_message = false;
	screen->cleared = true;
}

/* The modes after \e[LI */
struct auxlcd_modes auxlcd_reset_modes(unsigned int rows)
{
	return (struct auxlcd_modes) {
		.display = true,
		.cursor = true,
		.blink = true,
		.two_lines = rows > 1,
	};
}

/* Glyphs, contrast and icons are settings, so a reset keeps them. */
void auxlcd_screen_reset(struct auxlcd_screen *screen)
{
	auxlcd_screen_clear(screen);
	screen->modes = auxlcd_reset_modes(screen->panel->rows);
}

/* The first writer removes the boot message. */
void auxlcd_screen_end_boot_message(struct auxlcd_screen *screen)
{
	if (screen->shows_boot_message)
		auxlcd_screen_clear(screen);
}

/*
 * Scrolling waits until the next line begins. Otherwise every finished line
 * would leave the last row empty, and that is half of most displays.
 */
void auxlcd_screen_scroll_if_due(struct auxlcd_screen *screen)
{
	unsigned int bottom = screen->panel->rows - 1;

	if (!screen->scroll_due)
		return;

	memmove(screen->cells[0], screen->cells[1], bottom * sizeof(screen->cells[0]));
	auxlcd_screen_erase(screen, bottom, 0, AUXLCD_LONG_ROW);
	screen->scroll_due = false;
}

void auxlcd_screen_newline(struct auxlcd_screen *screen, enum auxlcd_overflow overflow)
{
	unsigned int rows = screen->panel->rows;

	auxlcd_screen_scroll_if_due(screen);
	auxlcd_screen_erase(screen, screen->y, screen->x, AUXLCD_LONG_ROW);

	auxlcd_screen_move_in_row(screen, 0);
	if (overflow == AUXLCD_SCROLL && screen->y == rows - 1)
		screen->scroll_due = true;
	else
		screen->y = (screen->y + 1) % rows;
}

static bool screen_wraps(const struct auxlcd_screen *screen)
{
	return screen->flow == AUXLCD_WRAP || screen->flow == AUXLCD_SCROLL;
}

/*
 * Update the end of a long row after a cell has been printed. A program that writes the
 * whole width of the screen wants to replace the row, so the hidden end of the old text is
 * erased.
 */
static void screen_extend_long_row(struct auxlcd_screen *screen)
{
	u16 *end = &screen->long_rows->end[screen->y];

	*end = max_t(u16, *end, screen->x);
	if (screen->x == screen->panel->columns && screen->printed == screen->x)
		screen_erase(screen, screen->y, screen->x, AUXLCD_LONG_ROW);
}

static void screen_put(struct auxlcd_screen *screen, u32 cell)
{
	unsigned int width = auxlcd_screen_width(screen), rows = screen->panel->rows;

	/* A full row wraps at its next character, so that a newline skips no row. */
	if (screen_wraps(screen) && screen->x == width && screen->y < rows)
		auxlcd_screen_newline(screen, screen->flow);
	auxlcd_screen_scroll_if_due(screen);

	screen->last = NULL;
	if (screen->x >= width)
		return;

	if (screen->y < rows) {
		screen->last = screen_place(screen, screen->x, screen->y);
		*screen->last = cell;
		screen->cleared &= cell == ' ';
	}
	screen->x++;
	screen->printed++;
	screen->return_x = 0;

	if (screen->long_rows && screen->y < rows)
		screen_extend_long_row(screen);
}

static void screen_put_cells(struct auxlcd_screen *screen, const struct auxlcd_cells *cells)
{
	unsigned int i;

	if (cells->amend && screen->last)
		*screen->last = cells->cell[0];

	for (i = cells->amend; i < cells->count; i++)
		screen_put(screen, cells->cell[i]);
}

/* Print one byte of text. The caller handles control characters and escape sequences. */
void auxlcd_screen_print(struct auxlcd_screen *screen, u8 byte, enum auxlcd_overflow overflow)
{
	struct auxlcd_cells cells;

	screen->flow = overflow;
	screen->decoder.font = screen->settings->font;
	if (screen->decoder.npending)
		screen->decoder.only_rom = auxlcd_screen_spare_slots(screen) ? NULL :
					   screen->settings->rom;
	auxlcd_decode(&screen->decoder, screen->settings->encoding, byte, &cells);
	screen_put_cells(screen, &cells);
}

/* Flush the decoder. Call this before any edit that is not text. */
void auxlcd_screen_end_text(struct auxlcd_screen *screen)
{
	struct auxlcd_cells cells;

	screen->decoder.font = screen->settings->font;
	auxlcd_decode_end(&screen->decoder, screen->settings->encoding, &cells);
	screen_put_cells(screen, &cells);
	screen->last = NULL;
}

/*
 * Flush the decoder, because another writer is about to write. If the text ends in half a
 * character, @partial keeps those bytes until their writer comes back.
 */
void auxlcd_screen_interrupt(struct auxlcd_screen *screen, struct auxlcd_partial_char *partial)
{
	struct auxlcd_decoder half = { .npending = screen->decoder.npending };

	memcpy(half.pending, screen->decoder.pending, sizeof(half.pending));
	auxlcd_screen_end_text(screen);
	if (!half.npending)
		return;

	/* Each byte has become a cell, or all of them have become one U+FFFD. */
	partial->decoder = half;
	partial->count = auxlcd_decode_open_cells(&half, screen->settings->encoding) ?: 1;
	partial->x = screen->x - partial->count;
	partial->y = screen->y;
}

/* Return whether the screen still has the placeholder that was printed for @partial. */
static bool screen_shows_partial(const struct auxlcd_screen *screen,
				 const struct auxlcd_partial_char *partial)
{
	u32 cell;

	if (partial->x >= auxlcd_screen_width(screen) || partial->y >= screen->panel->rows)
		return false;

	cell = auxlcd_screen_cell(screen, partial->x, partial->y);

	if (screen->settings->encoding == AUXLCD_MIXED)
		return cell == partial->decoder.pending[0];

	return cell == AUXLCD_RAW(partial->decoder.pending[0]) || cell == UCS_REPLACEMENT;
}

/* Put a finished character in the place of its placeholders. */
static void screen_replace_partial(struct auxlcd_screen *screen,
				   const struct auxlcd_partial_char *partial,
			const struct auxlcd_cells *cells)
{
	unsigned long x = screen->x, y = screen->y;
	bool scroll_due = screen->scroll_due;

	auxlcd_screen_erase(screen, partial->y, partial->x, partial->x + partial->count);
	auxlcd_screen_move(screen, partial->x, partial->y);
	screen_put_cells(screen, cells);
	screen->last = NULL;

	if (x != partial->x + partial->count || y != partial->y) {
		auxlcd_screen_move(screen, x, y);
		screen->scroll_due = scroll_due;
	}
}

/* Finish the writer's @partial with the first bytes of a write. Returns how many it used. */
size_t auxlcd_screen_resume(struct auxlcd_screen *screen, struct auxlcd_partial_char *partial,
			    const u8 *buf, size_t len)
{
	bool in_place = partial->decoder.npending && screen_shows_partial(screen, partial);
	struct auxlcd_cells cells;
	size_t used = 0;

	partial->decoder.font = screen->settings->font;
	while (used < len && partial->decoder.npending) {
		if (!auxlcd_decode_continues(&partial->decoder, buf[used])) {
			partial->decoder.npending = 0;
			break;
		}

		auxlcd_decode(&partial->decoder, screen->settings->encoding, buf[used++], &cells);
		if (partial->decoder.npending)
			continue;
		if (!cells.count)
			auxlcd_decode_end(&partial->decoder, screen->settings->encoding, &cells);

		if (in_place)
			screen_replace_partial(screen, partial, &cells);
		else
			screen_put_cells(screen, &cells);
	}

	return used;
}

void auxlcd_screen_shift(struct auxlcd_screen *screen, bool left)
{
	screen->shift = (screen->shift + (left ? 1 : AUXLCD_RAM_CELLS - 1)) % AUXLCD_RAM_CELLS;
}

/* Drop what no longer fits, after the size of the screen or of a row has changed. */
void auxlcd_screen_fit(struct auxlcd_screen *screen)
{
	unsigned int width = auxlcd_screen_width(screen), rows = screen->panel->rows, y;

	for (y = 0; y < AUXLCD_MAX_ROWS; y++) {
		unsigned int keep = y < rows ? width : 0;

		if (screen->long_rows)
			screen_erase(screen, y, keep, AUXLCD_LONG_ROW);
		else
			memset32(&screen->cells[y][keep], ' ', AUXLCD_MAX_COLUMNS - keep);
	}

	auxlcd_screen_move(screen, min_t(unsigned long, screen->x, width),
			   min_t(unsigned long, screen->y, rows - 1));
	if (screen->scrolling)
		auxlcd_marquee_restart(&screen->scrolling->marquee, screen->settings->marquee_ms);
}

static void screen_start_marquee(struct auxlcd_screen *screen)
{
	unsigned int y;

	screen->long_rows = &screen->scrolling->long_rows;
	for (y = 0; y < AUXLCD_MAX_ROWS; y++) {
		memset32(screen->long_rows->cells[y], ' ', ARRAY_SIZE(screen->long_rows->cells[y]));
		screen->long_rows->end[y] = AUXLCD_MAX_COLUMNS;
	}
	auxlcd_marquee_restart(&screen->scrolling->marquee, screen->settings->marquee_ms);
}

/* @scrolling is new memory for %AUXLCD_MARQUEE, or else NULL. The caller frees the old memory. */
void auxlcd_screen_set_overflow(struct auxlcd_screen *screen, enum auxlcd_overflow overflow,
				struct auxlcd_marquee_memory *scrolling)
{
	bool was_marquee = screen->long_rows;

	auxlcd_screen_end_text(screen);

	/* Only AUXLCD_SCROLL scrolls. In the other modes the first row follows the last. */
	if (screen->scroll_due)
		auxlcd_screen_move(screen, screen->x, 0);

	screen->settings->overflow = overflow;
	screen->scrolling = scrolling;
	screen->long_rows = NULL;
	if (scrolling)
		screen_start_marquee(screen);
	else if (was_marquee)
		auxlcd_screen_fit(screen);
}

/* Set the top @count rows of a glyph, and reserve its slot for the user. */
void auxlcd_screen_set_glyph(struct auxlcd_screen *screen, unsigned int slot, const u8 *rows,
			     unsigned int count)
{
	unsigned int i;

	if (slot >= screen->panel->glyphs)
		return;

	for (i = 0; i < count; i++)
		screen->settings->glyphs[slot][i] = rows[i] & AUXLCD_DOTS;
	screen->settings->defined |= BIT(slot);
}

void auxlcd_screen_free_glyph(struct auxlcd_screen *screen, unsigned int slot)
{
	memset(screen->settings->glyphs[slot], 0, AUXLCD_GLYPH_ROWS);
	screen->settings->defined &= ~BIT(slot);
}

/* This keeps the cursor, and any half-written character at the cursor. */
static void screen_replace_row(struct auxlcd_screen *screen, unsigned int y, const u8 *text,
			       size_t len)
{
	enum auxlcd_overflow flow = screen->flow;
	struct auxlcd_decoder decoder = screen->decoder;
	unsigned long old_x = screen->x, old_y = screen->y, return_x = screen->return_x;
	u32 *last = old_y == y ? NULL : screen->last;
	unsigned int printed = screen->printed;
	bool scroll_due = screen->scroll_due;
	size_t i;

	screen->decoder = (struct auxlcd_decoder) { };
	screen->last = NULL;
	auxlcd_screen_move(screen, 0, y);
	auxlcd_screen_erase(screen, y, 0, AUXLCD_LONG_ROW);
	for (i = 0; i < len; i++)
		auxlcd_screen_print(screen, text[i] == '\t' ? ' ' : text[i], AUXLCD_TRUNCATE);
	auxlcd_screen_end_text(screen);

	auxlcd_screen_move(screen, old_x, old_y);
	screen->scroll_due = scroll_due;
	screen->return_x = return_x;
	screen->printed = old_y == y ? 0 : printed;
	screen->decoder = decoder;
	screen->flow = flow;
	screen->last = last;
}

void auxlcd_screen_set_row(struct auxlcd_screen *screen, unsigned int y, const u8 *text,
			   size_t len)
{
	unsigned int codes = auxlcd_screen_open_cells(screen);
	bool wraps = screen_wraps(screen) && screen->x + codes > screen->panel->columns;

	/* Flush the decoder's pending bytes first. Flushed later, they could overwrite this row. */
	if (codes && (screen->y == y || wraps || screen->scroll_due))
		auxlcd_screen_end_text(screen);
	screen_replace_row(screen, y, text, len);
}

/*
 * Return the screen as the user should see it. The decoder holds back the end of a
 * romanised word, and bytes that could begin a UTF-8 character. But no more text may ever
 * come, so those cells are printed on @copy.
 */
const struct auxlcd_screen *auxlcd_screen_preview(const struct auxlcd_screen *screen,
						  struct auxlcd_screen *copy)
{
	if (!auxlcd_screen_open_cells(screen))
		return screen;

	*copy = *screen;
	copy->last = NULL;
	if (screen->scrolling) {
		copy->long_rows = &screen->scrolling->preview;
		*copy->long_rows = *screen->long_rows;
	}
	auxlcd_screen_end_text(copy);

	return copy;
}

/* Write a cell as UTF-8, and return its length, which is at most 4 bytes. */
size_t auxlcd_screen_cell_to_utf8(const struct auxlcd_screen *screen, u32 cell, char *buf)
{
	u8 code = cell & 0xff;

	if (cell == AUXLCD_RAW(code)) {
		u16 slot = auxlcd_panel_slot_bit(screen->panel, code);

		cell = slot ? AUXLCD_GLYPH(__ffs(slot)) :
			      auxlcd_rom_char(screen->settings->rom, code);
	}

	return auxlcd_utf8_put(cell, buf);
}

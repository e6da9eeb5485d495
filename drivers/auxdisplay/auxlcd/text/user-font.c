// SPDX-License-Identifier: GPL-2.0
/*
 * The user's own shapes, and the lines of text that add, remove and list them:
 *
 *	U+1F321 040a0a0e0e1f1f0e	# a code point and eight rows add a shape
 *	U+1F321				# the code point alone removes it
 */

#include <linux/ctype.h>
#include <linux/errno.h>
#include <linux/hex.h>
#include <linux/sprintf.h>
#include <linux/string.h>
#include <linux/types.h>

#include "text.h"
#include "unicode.h"
#include "user-font.h"

#define USER_FONT_BOM		"\xef\xbb\xbf"
#define USER_FONT_NBSP		"\xc2\xa0"	/* as in lines copied from a web page */
#define USER_FONT_ROW_MAX	0x1f

/* The part of one line that has not been read yet. */
struct user_font_line {
	const char *at;
	const char *end;
};

/* The index of the shape of @ch, or else the index at which that shape belongs. */
static unsigned int user_font_place(const struct auxlcd_user_font *font, u32 ch)
{
	unsigned int low = 0, high = font->count;

	while (low < high) {
		unsigned int middle = (low + high) / 2;

		if (font->shapes[middle].ch < ch)
			low = middle + 1;
		else
			high = middle;
	}
	return low;
}

/**
 * auxlcd_user_font_find() - look up the user's shape for a character
 * @font: the user's shapes, or NULL for none
 * @ch: a code point
 *
 * Return: its eight rows, which last until the next edit of @font, or NULL.
 */
const u8 *auxlcd_user_font_find(const struct auxlcd_user_font *font, u32 ch)
{
	unsigned int i;

	if (!font)
		return NULL;

	i = user_font_place(font, ch);
	if (i == font->count || font->shapes[i].ch != ch)
		return NULL;
	return font->shapes[i].rows;
}

static int user_font_add(struct auxlcd_user_font *font, const struct auxlcd_user_shape *shape)
{
	unsigned int i = user_font_place(font, shape->ch);
	struct auxlcd_user_shape *place = font->shapes + i;

	if (!auxlcd_user_font_find(font, shape->ch)) {
		if (font->count == AUXLCD_USER_SHAPES)
			return -ENOSPC;
		memmove(place + 1, place, (font->count - i) * sizeof(*place));
		font->count++;
	}
	*place = *shape;
	return 0;
}

/* Removing a shape that is not there is no error, so that a script can run twice. */
static void user_font_remove(struct auxlcd_user_font *font, u32 ch)
{
	unsigned int i = user_font_place(font, ch);
	struct auxlcd_user_shape *place = font->shapes + i;

	if (!auxlcd_user_font_find(font, ch))
		return;

	font->count--;
	memmove(place, place + 1, (font->count - i) * sizeof(*place));
	memset(font->shapes + font->count, 0, sizeof(*place));
}

/* Step over @prefix if the line goes on with it. */
static bool user_font_skip(struct user_font_line *line, const char *prefix)
{
	size_t len = strlen(prefix);

	if (len > (size_t)(line->end - line->at) || memcmp(line->at, prefix, len))
		return false;

	line->at += len;
	return true;
}

/* Step over white space, and return whether more than a comment is left. */
static bool user_font_has_more(struct user_font_line *line)
{
	while (line->at < line->end) {
		if (isascii(*line->at) && isspace(*line->at))
			line->at++;
		else if (!user_font_skip(line, USER_FONT_NBSP))
			return *line->at != '#';
	}
	return false;
}

/* Read at most @max hex digits into @value, and return how many there were. */
static unsigned int user_font_read_hex(struct user_font_line *line, unsigned int max, u32 *value)
{
	unsigned int digits;

	*value = 0;
	for (digits = 0; digits < max && line->at < line->end && isxdigit(*line->at); digits++)
		*value = *value << 4 | hex_to_bin(*line->at++);
	return digits;
}

/* Read the code point that starts a line. Returns NULL, or what is wrong with it. */
static const char *user_font_read_char(struct user_font_line *line, u32 *ch)
{
	const char *after;
	bool prefixed;

	if (user_font_skip(line, "\xff\xfe") || user_font_skip(line, "\xfe\xff"))
		return "this is UTF-16; save it as UTF-8";

	prefixed = user_font_skip(line, "U+") || user_font_skip(line, "u+");
	if (!prefixed || !user_font_read_hex(line, 8, ch))
		return "it must start with a code point, such as U+1F321";

	after = line->at;
	if (user_font_has_more(line) && line->at == after)
		return "the code point must be hex digits, with a space after them";

	if (*ch > UCS_LAST)
		return "Unicode ends at U+10FFFF";
	if (auxlcd_is_surrogate(*ch))
		return "a surrogate is no character; give the whole code point, such as U+1F321";
	if (*ch < ' ' || *ch == 0x7f || auxlcd_is_c1_control(*ch))
		return "a control character cannot have a shape";
	if (*ch >= AUXLCD_GLYPH(0) && *ch <= AUXLCD_GLYPH(15))
		return "U+E000 to U+E00F are the glyphs; set those in glyphN";
	return NULL;
}

/* Read the rows that end a line. Returns NULL, or what is wrong with them. */
static const char *user_font_read_rows(struct user_font_line *line, u8 *rows)
{
	unsigned int i;
	u32 row;

	for (i = 0; i < AUXLCD_GLYPH_ROWS; i++) {
		if (!user_font_has_more(line) || user_font_read_hex(line, 2, &row) != 2)
			return "a shape is 16 hex digits, two for each of 8 rows";
		if (row > USER_FONT_ROW_MAX)
			return "a row has 5 dots, so it is 1f at the most";
		rows[i] = row;
	}

	if (user_font_has_more(line))
		return "there is more after the 8 rows; a comment starts with #";
	return NULL;
}

/* Carry out one line. Returns 0, or an error with @fault set to its cause. */
static int user_font_edit_line(struct auxlcd_user_font *font, struct user_font_line *line,
			       const char **fault)
{
	struct auxlcd_user_shape shape;

	/* Files that were joined with cat can have a byte-order mark on any line. */
	user_font_skip(line, USER_FONT_BOM);
	if (!user_font_has_more(line))
		return 0;

	*fault = user_font_read_char(line, &shape.ch);
	if (*fault)
		return -EINVAL;

	if (!user_font_has_more(line)) {
		user_font_remove(font, shape.ch);
		return 0;
	}

	*fault = user_font_read_rows(line, shape.rows);
	if (*fault)
		return -EINVAL;

	*fault = "the font is full at 128 shapes; a code point alone removes one";
	return user_font_add(font, &shape);
}

/**
 * auxlcd_user_font_edit() - add, replace and remove shapes
 * @font: the shapes; after an error, the lines before the bad one have been applied
 * @buf: lines that end in LF, CR LF or CR; the last needs no end
 * @len: bytes in @buf
 * @cause: set on an error to one line, with no newline, that names the bad line
 * @size: room in @cause
 *
 * Return: 0, -EINVAL for a malformed line, or -ENOSPC for one shape too many.
 */
int auxlcd_user_font_edit(struct auxlcd_user_font *font, const char *buf, size_t len,
			  char *cause, size_t size)
{
	struct user_font_line rest = { buf, buf + len };
	unsigned int number;

	for (number = 1; rest.at < rest.end; number++) {
		struct user_font_line line = { rest.at, rest.at };
		const char *fault = "";
		int ret;

		while (line.end < rest.end && *line.end != '\n' && *line.end != '\r')
			line.end++;

		ret = user_font_edit_line(font, &line, &fault);
		if (ret) {
			scnprintf(cause, size, "line %u: %s", number, fault);
			return ret;
		}

		rest.at = line.end;
		user_font_skip(&rest, "\r");
		user_font_skip(&rest, "\n");
	}
	return 0;
}

/**
 * auxlcd_user_font_print() - list the shapes as auxlcd_user_font_edit() takes them
 * @font: the shapes
 * @buf: set to a line for each shape, and a NUL
 * @size: room in @buf; a line has at most 26 bytes, so a page holds a full font
 *
 * Return: the length of the text in @buf.
 */
size_t auxlcd_user_font_print(const struct auxlcd_user_font *font, char *buf, size_t size)
{
	unsigned int i, row;
	size_t len = 0;

	if (size)
		buf[0] = '\0';

	for (i = 0; i < font->count; i++) {
		len += scnprintf(buf + len, size - len, "U+%04X ", font->shapes[i].ch);
		for (row = 0; row < AUXLCD_GLYPH_ROWS; row++)
			len += scnprintf(buf + len, size - len, "%02x", font->shapes[i].rows[row]);
		len += scnprintf(buf + len, size - len, "\n");
	}
	return len;
}

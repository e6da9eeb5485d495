// SPDX-License-Identifier: GPL-2.0
/* A glyph as a text file: lines of # (or *) and . that look like it. */

#include <string.h>

#include "lcd/lcd.h"

#define MAX_SIZE	65536

struct reader {
	const char *name;
	const char *next;
	int line;
	unsigned int dot_char;	/* the character that has set the dots so far, or 0 */
};

static noreturn void fail_at(const struct reader *in, const char *why)
{
	fail("%s:%d: %s", in->name, in->line, why);
}

/* Returns the next character. CR, LF, CR LF and the end of the text each give one LF. */
static unsigned int next_in_line(struct reader *in)
{
	unsigned int c = *in->next ? utf8_next(&in->next) : '\n';

	if (c != '\r')
		return c;
	in->next += *in->next == '\n';
	return '\n';
}

static noreturn void bad_char(const struct reader *in, unsigned int c)
{
	char text[UTF8_MAX + 1];

	if (c == NOT_UTF8)
		fail_at(in, "this is not UTF-8; draw with # and . alone");
	utf8_put(text, c);
	fail_at(in, format("'%s' is not a dot; # or * is set, . is clear, and ; starts a comment",
			   printable(text)));
}

/* Returns how many dots the line has. */
static int read_line(struct reader *in, unsigned char *dots)
{
	bool comment = false;
	unsigned int c;
	int count = 0;

	*dots = 0;
	in->line++;
	while ((c = next_in_line(in)) != '\n') {
		if (comment)
			continue;
		switch (c) {
		case ';':
			comment = true;
			break;
		case '#':
		case '*':
			/* If a drawing has both # and *, one of them may mean a clear dot. */
			if (in->dot_char && in->dot_char != c)
				fail_at(in, "this has both # and *; write a clear dot as .");
			in->dot_char = c;
			*dots = *dots << 1 | 1;
			count++;
			break;
		case '.':
			*dots <<= 1;
			count++;
			break;
		case 0x2026:	/* what some editors make of three dots */
			*dots <<= 3;
			count += 3;
			break;
		case ' ':
		case '\t':
		case 0xa0:	/* no-break space */
			break;
		default:
			if (c == NOT_UTF8 || takes_cell(c))
				bad_char(in, c);
		}
	}
	return count;
}

/* Whether any line has a digit. Lines that start like dots or like a comment do not count. */
static bool has_numbers(const char *text)
{
	for (text = skip_blanks(text); *text; text = skip_blanks(text)) {
		size_t length = strcspn(text, "\r\n");

		if (((!strchr("#*.;", *text) && !starts_with(text, "…")) ||
		     starts_with(text, "#define")) && strcspn(text, "0123456789") < length)
			return true;
		text += length;
	}
	return false;
}

static void read_dots(struct reader in, unsigned char *rows)
{
	int height = 0;

	do {
		unsigned char dots;
		int count = read_line(&in, &dots);

		if (!count)
			continue;
		if (count != GLYPH_WIDTH)
			fail_at(&in, format("a row needs %d dots, not %d; write a clear dot as .",
					    GLYPH_WIDTH, count));
		if (height == GLYPH_HEIGHT)
			fail_at(&in, format("one row too many: a glyph has %d", GLYPH_HEIGHT));
		rows[height++] = dots;
	} while (*in.next);

	/* The eighth row is for the cursor, so a drawing may leave it out. */
	if (height < GLYPH_HEIGHT - 1)
		fail_at(&in, format("a glyph needs %d or %d rows, not %d; a clear row is .....",
				    GLYPH_HEIGHT - 1, GLYPH_HEIGHT, height));
}

/*
 * Whether the argument is itself a glyph (sixteen hex digits, or a list) and not a file's
 * name. A full stop suggests a file's name, except in a line of code such as lcd.createChar(0,
 * [4, 14, ...]).
 */
static bool is_literal(const char *argument)
{
	bool is_code = strpbrk(argument, "{[(") && strchr(argument, ',') != strrchr(argument, ',');

	return !exists(argument) && (is_code || !strchr(argument, '.')) && has_numbers(argument) &&
	       (strpbrk(argument, "\n, ") || !argument[strspn(argument, "0123456789abcdefABCDEF")]);
}

void drawing_read(const char *path, unsigned char *rows)
{
	struct reader in = { .name = strcmp(path, "-") ? printable(path) : "standard input" };
	const char *data;
	size_t size;

	memset(rows, 0, GLYPH_HEIGHT);
	if (is_literal(path)) {
		numbers_read("the argument", path, rows);
		return;
	}

	data = read_input(path, MAX_SIZE, &size);
	in.next = to_utf8(data, size);
	if (!in.next)
		fail("%s:1: a NUL: is this UTF-32, or UTF-16 without its mark? Save it as UTF-8",
		     in.name);
	if (has_numbers(in.next))
		numbers_read(in.name, in.next, rows);
	else
		read_dots(in, rows);
}

void drawing_print_row(unsigned char dots)
{
	for (int bit = GLYPH_WIDTH - 1; bit >= 0; bit--)
		putchar(dots >> bit & 1 ? '#' : '.');
}

// SPDX-License-Identifier: GPL-2.0
/*
 * Strings and UTF-8. The locale is ignored, because the driver's files are always UTF-8, and a
 * service or a small system often has no locale.
 */

#include <ctype.h>
#include <stdarg.h>
#include <string.h>

#include "util/util.h"

#define REPLACEMENT	0xfffd

/* The lowest code points that need 1, 2, 3 and 4 bytes. */
static const unsigned int least[UTF8_MAX] = { 0, 0x80, 0x800, 0x10000 };

char *format_unchecked(const char *form, ...)
{
	va_list arguments;
	char *text;

	va_start(arguments, form);
	if (vasprintf(&text, form, arguments) < 0)
		fail("out of memory");
	va_end(arguments);
	return text;
}

FILE *memory_open(char **text, size_t *size)
{
	FILE *memory = open_memstream(text, size);

	if (!memory)
		fail("out of memory");
	return memory;
}

void memory_close(FILE *memory)
{
	if (ferror(memory) || fclose(memory))
		fail("out of memory");
}

void *resize(void *array, size_t count, size_t size)
{
	array = realloc(array, count * size ?: 1);
	if (!array)
		fail("out of memory");
	return array;
}

/* The length of the blank that @text starts with, or 0. */
static size_t blank_length(const char *text)
{
	/* Pasted text has no-break spaces, and joined files have byte-order marks. */
	static const char *const blanks[] = {
		" ", "\t", "\r", "\n", "\u00a0", "\u200b", "\u3000", BYTE_ORDER_MARK,
	};

	for (size_t i = 0; i < ARRAY_SIZE(blanks); i++)
		if (starts_with(text, blanks[i]))
			return strlen(blanks[i]);
	return 0;
}

bool starts_with(const char *text, const char *start)
{
	return !strncmp(text, start, strlen(start));
}

const char *skip_blanks(const char *text)
{
	while (blank_length(text))
		text += blank_length(text);
	return text;
}

char *trim(const char *text)
{
	const char *start = skip_blanks(text), *end = start;

	for (const char *next = start; *next; next = skip_blanks(end))
		end = next + 1;
	return format("%.*s", (int)(end - start), start);
}

bool to_number(const char *text, int min, int max, int *number)
{
	char *end;
	long long value = strtoll(text, &end, strncasecmp(text, "0x", 2) ? 10 : 16);

	if (!isdigit((unsigned char)*text) || *end || value < min || value > max)
		return false;
	*number = value;
	return true;
}

unsigned int utf8_next(const char **text)
{
	const unsigned char *bytes = (const unsigned char *)(*text)++;
	unsigned int c = bytes[0];
	int more = (c >= 0xc0) + (c >= 0xe0) + (c >= 0xf0);

	if (c < 0x80)
		return c;
	if (!more || c >= 0xf8)
		return NOT_UTF8;

	c &= 0x3f >> more;
	for (int i = 1; i <= more; i++) {
		if ((bytes[i] & 0xc0) != 0x80)
			return NOT_UTF8;
		c = c << 6 | (bytes[i] & 0x3f);
	}
	if (c < least[more] || c >= NOT_UTF8 || (c >= 0xd800 && c <= 0xdfff))
		return NOT_UTF8;
	*text += more;
	return c;
}

/* Writes @c and a NUL after it. Returns a pointer to that NUL. */
char *utf8_put(char *out, unsigned int c)
{
	int more = (c >= least[1]) + (c >= least[2]) + (c >= least[3]);

	*out++ = more ? 0xff80 >> more | c >> 6 * more : c;
	while (more--)
		*out++ = 0x80 | (c >> 6 * more & 0x3f);
	*out = '\0';
	return out;
}

/* This includes the Unicode characters that reorder or break a terminal's line. */
bool is_control(unsigned int c)
{
	return c < 0x20 || (c >= 0x7f && c < 0xa0) || (c >= 0x2028 && c <= 0x202e) ||
	       (c >= 0x2066 && c <= 0x2069);
}

char *to_utf8(const char *data, size_t size)
{
	const unsigned char *bytes = (const unsigned char *)data;
	bool big_endian = starts_with(data, "\xfe\xff");
	char *text, *end;

	if (!big_endian && !starts_with(data, "\xff\xfe"))
		return strlen(data) == size ? format("%s", data) : NULL;

	text = resize(NULL, size, UTF8_MAX);
	end = text;
	for (size_t i = 0; i + 1 < size; i += 2) {
		unsigned int c = bytes[i + !big_endian] << 8 | bytes[i + big_endian];

		if (!c)
			return NULL;
		/* A character beyond U+FFFF is a pair of surrogates. */
		if (c >= 0xd800 && c < 0xdc00 && i + 3 < size) {
			i += 2;
			c = 0x10000 + ((c & 0x3ff) << 10 | (bytes[i + !big_endian] & 3) << 8 |
				       bytes[i + big_endian]);
		}
		end = utf8_put(end, c);
	}
	return text;
}

/* Allocates a zeroed buffer in which each byte of @text can become four. */
static char *alloc_escaped(const char *text)
{
	char *room = calloc(strlen(text) + 1, 4);

	if (!room)
		fail("out of memory");
	return room;
}

char *printable(const char *text)
{
	char *safe = alloc_escaped(text), *end = safe;

	while (*text) {
		const char *start = text;
		unsigned int c = utf8_next(&text);

		if (c != NOT_UTF8 && !is_control(c))
			end = utf8_put(end, c);
		else
			while (start < text)
				end += sprintf(end, "\\x%02x", (unsigned char)*start++);
	}
	return safe;
}

char *row_text(const char *what, const char *text)
{
	char *safe = alloc_escaped(text), *end = safe;

	while (*text) {
		unsigned int c = utf8_next(&text);

		if (c == NOT_UTF8 && what)
			fail("%s is not UTF-8 (byte 0x%02x); convert it with iconv", what,
			     (unsigned char)text[-1]);
		if (c == '\r' && *text == '\n')
			continue;
		if (c >= '\t' && c <= '\r')
			c = ' ';
		end = utf8_put(end, is_control(c) || c == NOT_UTF8 ? REPLACEMENT : c);
	}
	return safe;
}

int parse_number(const char *what, const char *text, int min, int max)
{
	int value;

	if (!to_number(text, min, max, &value))
		misuse("%s must be a number from %d to %d, not '%s'", what, min, max,
		       printable(text));
	return value;
}

const char *find_word(const char *list, const char *word)
{
	for (size_t length; *list; list += length + strspn(list + length, " \t")) {
		length = strcspn(list, " \t");
		if (length == strlen(word) && starts_with(list, word))
			return list;
	}
	return NULL;
}

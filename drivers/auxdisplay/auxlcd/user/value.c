// SPDX-License-Identifier: GPL-2.0
/*
 * Parsers for the values that are written to sysfs. They accept what people type and paste.
 */

#include <linux/ctype.h>
#include <linux/errno.h>
#include <linux/hex.h>
#include <linux/kstrtox.h>
#include <linux/math.h>
#include <linux/math64.h>
#include <linux/sprintf.h>
#include <linux/stdarg.h>
#include <linux/string.h>

#include "chips/geometry.h"
#include "text/array-row.h"
#include "value.h"

#define BYTE_ORDER_MARK	"\xef\xbb\xbf"
#define TIMES_SIGN	"\xc3\x97"

int auxlcd_value_refuse(struct auxlcd_value *value, const char *format, ...)
{
	va_list args;

	va_start(args, format);
	vscnprintf(value->cause, sizeof(value->cause), format, args);
	va_end(args);

	return -EINVAL;
}

/* The kernel's isspace() and tolower() are for Latin-1, and would damage UTF-8. */
static bool value_is_space(char c)
{
	return isascii(c) && isspace(c);
}

/* Remove a byte-order mark from the start of a range, and spaces from both of its ends. */
static void value_trim(const char **start, const char **end)
{
	if (*end - *start >= strlen(BYTE_ORDER_MARK))
		*start += str_has_prefix(*start, BYTE_ORDER_MARK);

	while (*start < *end && value_is_space(**start))
		(*start)++;
	while (*start < *end && value_is_space((*end)[-1]))
		(*end)--;
}

/* Return the value trimmed and in lower case, or "" if it is too long or contains a NUL. */
const char *auxlcd_value_word(struct auxlcd_value *value)
{
	const char *start = value->buf, *end = start + value->len;
	char *to = value->word;

	/* C programs often write a string together with its final NUL. */
	if (start < end && !end[-1])
		end--;

	value_trim(&start, &end);
	if (end - start >= sizeof(value->word) || memchr(start, 0, end - start))
		end = start;

	for (; start < end; start++)
		*to++ = isascii(*start) ? tolower(*start) : *start;
	*to = '\0';

	return value->word;
}

/* Compare two words, ignoring a hyphen before a digit, so that "utf8" matches "utf-8". */
static bool value_same_word(const char *a, const char *b)
{
	for (;; a++, b++) {
		a += *a == '-' && isdigit(a[1]);
		b += *b == '-' && isdigit(b[1]);
		if (*a != *b || !*a)
			return *a == *b;
	}
}

/* Return the index of the value in @words. */
int auxlcd_value_choice(struct auxlcd_value *value, const char * const *words, int count)
{
	const char *word = auxlcd_value_word(value);
	int i, len = 0;

	for (i = 0; i < count; i++) {
		if (value_same_word(word, words[i]))
			return i;
	}

	for (i = 0; i < count; i++)
		len += scnprintf(value->cause + len, sizeof(value->cause) - len, "%s%s",
				 i ? ", " : "must be one of ", words[i]);

	return -EINVAL;
}

int auxlcd_value_number(struct auxlcd_value *value, u32 least, u32 most, u32 *number)
{
	u32 found;

	if (kstrtou32(auxlcd_value_word(value), 10, &found) || found < least || found > most)
		return auxlcd_value_refuse(value, "must be a whole number from %u to %u",
					   least, most);

	*number = found;
	return 0;
}

/* Read a number up to @most, or a percentage of it such as "50%". Only 0% gives 0. */
int auxlcd_value_level(struct auxlcd_value *value, u32 most, u32 *level)
{
	char *sign = strchr(auxlcd_value_word(value), '%');
	bool share = sign && !sign[1];
	u32 found;

	if (share)
		*sign = '\0';

	if (kstrtou32(strim(value->word), 10, &found) || found > (share ? 100 : most))
		return auxlcd_value_refuse(value, "must be a whole number up to %u, or up to 100%%",
					   most);

	if (share && found)
		found = clamp_t(u32, DIV_ROUND_CLOSEST_ULL((u64)found * most, 100), 1, most);
	*level = found;

	return 0;
}

/* Read a number of up to three digits, and the spaces after it. */
static bool value_take_count(const char **s, u32 *count)
{
	unsigned int digits = 0;

	for (*count = 0; isdigit(**s) && digits < 3; (*s)++, digits++)
		*count = *count * 10 + (**s - '0');
	*s += strspn(*s, " \t");

	return digits;
}

/* Read "20x4", or "16x1 split". The caller checks whether the controller can drive that size. */
int auxlcd_value_size(struct auxlcd_value *value, struct auxlcd_geometry *geometry)
{
	const char *s = auxlcd_value_word(value);
	size_t sign;

	if (value_take_count(&s, &geometry->columns)) {
		sign = *s == 'x' ? 1 : str_has_prefix(s, TIMES_SIGN);
		s += sign;
		s += strspn(s, " \t");
		if (sign && value_take_count(&s, &geometry->rows)) {
			geometry->split_row = !strcmp(s, "split");
			if (geometry->split_row || !*s)
				return 0;
		}
	}

	return auxlcd_value_refuse(value, "must be columns and then rows, such as 20x4");
}

static bool value_is_separator(char c)
{
	return c == ',' || value_is_space(c);
}

static bool value_has_prefix(const char *s, const char *end, char letter)
{
	return end - s >= 2 && s[0] == '0' && tolower(s[1]) == letter;
}

/*
 * Read a row such as "B01010" or "0b01010", and return where it ends, or NULL. It must have
 * five to eight digits, because "B0" and "0b" alone are pairs of hex digits.
 */
static const char *value_take_binary_row(const char *s, const char *end, unsigned int *row)
{
	const char *digits;

	if (value_has_prefix(s, end, 'b'))
		s++;
	if (tolower(*s++) != 'b')
		return NULL;

	for (*row = 0, digits = s; s < end && (*s == '0' || *s == '1'); s++)
		*row = *row << 1 | (*s - '0');
	if (s - digits < 5 || s - digits > 8 || (s < end && !value_is_separator(*s)))
		return NULL;

	return s;
}

/* Read a row of two hex digits. After "0x" one digit is enough, as glyph editors write it. */
static const char *value_take_hex_row(const char *s, const char *end, unsigned int *row)
{
	unsigned int digits, least = 2;

	if (value_has_prefix(s, end, 'x')) {
		s += 2;
		least = 1;
	}

	*row = 0;
	for (digits = 0; digits < 2 && s < end && isxdigit(*s); digits++) {
		if (value_has_prefix(s, end, 'x'))
			break;
		*row = *row << 4 | hex_to_bin(*s++);
	}

	return digits < least ? NULL : s;
}

/* Read a row that is a number in an array. Only a hex number may have more than five bits. */
static const char *value_take_array_row(const char *s, const char *end, unsigned int *row)
{
	const char *word = s;
	int number;

	while (s < end && !value_is_separator(*s))
		s++;
	number = auxlcd_array_row(word, s - word);
	if (number < 0)
		return NULL;

	*row = value_has_prefix(word, s, 'x') ? number & AUXLCD_DOTS : number;
	return s;
}

/*
 * Read rows with the function @take, and put the first @count into @rows, unmasked. Returns
 * the number of rows in the range, or 0 if the range contains anything else.
 */
static unsigned int value_take_rows(const char *s, const char *end, u8 *rows, unsigned int count,
				    const char *(*take)(const char *, const char *, unsigned int *))
{
	unsigned int row, found = 0;

	while (s < end) {
		if (value_is_separator(*s)) {
			s++;
			continue;
		}

		s = take(s, end, &row);
		if (!s)
			return 0;
		if (found < count)
			rows[found] = row;
		found++;
	}

	return found;
}

/* Whether the range could be a list of decimal numbers */
static bool value_looks_decimal(const char *s, const char *end)
{
	bool list = false;

	for (; s < end; s++) {
		if (value_is_separator(*s))
			list = true;
		else if (!isdigit(*s))
			return false;
	}

	return list;
}

/**
 * auxlcd_value_dots() - read the rows of a glyph, or the icons
 * @value: rows in hex or in binary, with or without spaces or commas between them.
 *	In braces a plain number is decimal, unless some row can only be hex, as 0a or 04.
 * @rows: the result, five bits of each
 * @count: how many there must be
 *
 * Return: @count, 0 for an empty line, or -EINVAL.
 */
int auxlcd_value_dots(struct auxlcd_value *value, u8 *rows, unsigned int count)
{
	const char *s = value->buf, *end = s + value->len;
	bool hex, too_wide = false;
	unsigned int i, found = 0;

	value_trim(&s, &end);
	if (s == end)
		return 0;

	if (*s == '{') {
		end -= end[-1] == ';';
		value_trim(&s, &end);
		if (end[-1] == '}') {
			s++;
			end--;
			found = value_take_rows(s, end, rows, count, value_take_array_row);
		}
	}

	if (!found)
		found = value_take_rows(s, end, rows, count, value_take_binary_row);
	hex = !found;
	if (hex)
		found = value_take_rows(s, end, rows, count, value_take_hex_row);
	if (found != count)
		return auxlcd_value_refuse(value,
					   "must be %u rows such as 0a, 0xa or B01010, or decimal rows in braces",
					   count);

	for (i = 0; i < count; i++) {
		too_wide |= rows[i] & ~AUXLCD_DOTS;
		rows[i] &= AUXLCD_DOTS;
	}

	/*
	 * In hex, bits beyond the fifth are dropped. In these two cases that would hide a
	 * mistake.
	 */
	if (too_wide && !hex)
		return auxlcd_value_refuse(value, "a row has five dots, and one of these has more");
	if (too_wide && value_looks_decimal(s, end))
		return auxlcd_value_refuse(value,
					   "this looks decimal; put decimal rows in braces, or write hex rows up to 0x1f");

	return count;
}

/**
 * auxlcd_value_line() - check the text for a row
 * @value: one line, which may end in LF or CR LF
 * @encoding: what its bytes mean
 *
 * Return: its length without that end; -EILSEQ if it is not in the encoding; or
 * -EINVAL if it has more lines, or controls that only a stream can carry out.
 */
ssize_t auxlcd_value_line(struct auxlcd_value *value, enum auxlcd_encoding encoding)
{
	const char *buf = value->buf;
	size_t i, len = value->len;

	if (!auxlcd_text_valid(encoding, buf, len)) {
		bool utf16 = len >= 2 &&
			     (!memcmp(buf, "\xff\xfe", 2) || !memcmp(buf, "\xfe\xff", 2));

		auxlcd_value_refuse(value, "this is %s; convert it to UTF-8%s",
				    utf16 ? "UTF-16" : "not UTF-8",
				    utf16 ? "" : ", or set encoding to mixed, latin1 or raw");
		return -EILSEQ;
	}

	if (len && buf[len - 1] == '\n')
		len--;
	if (len && buf[len - 1] == '\r')
		len--;

	for (i = 0; i < len; i++) {
		if (buf[i] && strchr("\b\n\f\r\e", buf[i]))
			return auxlcd_value_refuse(value, "takes one line, with no escape in it");
	}

	return len;
}

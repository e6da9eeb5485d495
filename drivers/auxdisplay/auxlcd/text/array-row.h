/* SPDX-License-Identifier: GPL-2.0 */
/*
 * One row of a glyph, as a number in a program's array. The driver and lcdctl both use
 * this function, so that an array cannot mean two different shapes.
 */

#ifndef AUXLCD_ARRAY_ROW_H
#define AUXLCD_ARRAY_ROW_H

#include <linux/hex.h>
#include <linux/string.h>
#include <linux/types.h>

/* Returns the value of the digits, or -1 if they are not a number from 0 to 255. */
static inline int auxlcd_array_digits(const char *digits, size_t len, int base)
{
	int value = len ? 0 : -1;

	for (; len; len--) {
		int digit = hex_to_bin(*digits++);

		value = value * base + digit;
		if (digit < 0 || digit >= base || value > 0xff)
			return -1;
	}

	return value;
}

/* Read 0x0a, 0b01010, B01010, 01010 or 10. Returns 0 to 255, or -1 for any other word. */
static inline int auxlcd_array_row(const char *word, size_t len)
{
	if (len > 2 && !strncasecmp(word, "0x", 2))
		return auxlcd_array_digits(word + 2, len - 2, 16);
	if (len > 2 && !strncasecmp(word, "0b", 2))
		return auxlcd_array_digits(word + 2, len - 2, 2);
	if (len > 1 && !strncasecmp(word, "b", 1))
		return auxlcd_array_digits(word + 1, len - 1, 2);
	if (len == 5)
		return auxlcd_array_digits(word, len, 2);

	/* C would take a leading zero for octal, but the writer most likely meant hex. */
	if (len > 1 && *word == '0')
		return -1;

	return auxlcd_array_digits(word, len, 10);
}

#endif /* AUXLCD_ARRAY_ROW_H */

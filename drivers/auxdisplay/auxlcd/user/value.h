/* SPDX-License-Identifier: GPL-2.0 */
/*
 * Parsers for the values that are written to sysfs. They keep no state. Each returns a
 * negative errno for a value that it refuses, and writes the reason into the value.
 */

#ifndef AUXLCD_VALUE_H
#define AUXLCD_VALUE_H

#include <linux/compiler.h>
#include <linux/types.h>

#include "text/text.h"

struct auxlcd_geometry;

/**
 * struct auxlcd_value - one write to a file
 * @buf: its bytes
 * @len: the length of @buf
 * @word: set by auxlcd_value_word()
 * @cause: why the value was refused; this never quotes the value
 */
struct auxlcd_value {
	const char *buf;
	size_t len;
	char word[24];
	char cause[108];
};

__printf(2, 3) int auxlcd_value_refuse(struct auxlcd_value *value, const char *format, ...);
const char *auxlcd_value_word(struct auxlcd_value *value);
int auxlcd_value_choice(struct auxlcd_value *value, const char * const *words, int count);
int auxlcd_value_number(struct auxlcd_value *value, u32 least, u32 most, u32 *number);
int auxlcd_value_level(struct auxlcd_value *value, u32 most, u32 *level);
int auxlcd_value_size(struct auxlcd_value *value, struct auxlcd_geometry *geometry);
int auxlcd_value_dots(struct auxlcd_value *value, u8 *rows, unsigned int count);
ssize_t auxlcd_value_line(struct auxlcd_value *value, enum auxlcd_encoding encoding);

#endif /* AUXLCD_VALUE_H */

// SPDX-License-Identifier: GPL-2.0
/* The rules of UTF-8. */

#include <linux/types.h>

#include "text.h"
#include "unicode.h"

/* The length of the sequence that @lead starts, or 0 if it starts none. */
unsigned int auxlcd_utf8_length(u8 lead)
{
	switch (lead) {
	case 0x00 ... 0x7f:
		return 1;
	case 0xc2 ... 0xdf:
		return 2;
	case 0xe0 ... 0xef:
		return 3;
	case 0xf0 ... 0xf4:
		return 4;
	default:
		return 0;
	}
}

/*
 * Return whether @byte can stand at @pos in the sequence that @lead starts. The second byte
 * is enough to reject overlong forms, surrogates and values beyond U+10FFFF.
 */
bool auxlcd_utf8_continues(u8 lead, unsigned int pos, u8 byte)
{
	u8 low = 0x80, high = 0xbf;

	if (pos == 1) {
		if (lead == 0xe0)
			low = 0xa0;
		else if (lead == 0xed)
			high = 0x9f;
		else if (lead == 0xf0)
			low = 0x90;
		else if (lead == 0xf4)
			high = 0x8f;
	}
	return byte >= low && byte <= high;
}

/* The character of a well-formed sequence: @count bytes at @start, and then @last. */
u32 auxlcd_utf8_value(const u8 *start, unsigned int count, u8 last)
{
	u32 ch = start[0] & (0x3f >> count);
	unsigned int i;

	for (i = 1; i < count; i++)
		ch = ch << 6 | (start[i] & 0x3f);
	return ch << 6 | (last & 0x3f);
}

/**
 * auxlcd_text_valid() - check a whole text before any of it is shown
 * @enc: the encoding; %AUXLCD_AUTO is as strict here as %AUXLCD_UTF8
 * @buf: the text, with its final newline if it has one
 * @len: bytes in @buf
 *
 * UTF-16 fails by its byte-order mark. Without one it is well-formed, and cannot
 * be told from letters that alternate with glyphs.
 *
 * Return: false if @enc wants UTF-8 and the text is malformed.
 */
bool auxlcd_text_valid(enum auxlcd_encoding enc, const u8 *buf, size_t len)
{
	unsigned int pos, length;
	size_t i;

	if (enc != AUXLCD_AUTO && enc != AUXLCD_UTF8)
		return true;

	for (i = 0; i < len; i += length) {
		length = auxlcd_utf8_length(buf[i]);
		if (!length || length > len - i)
			return false;
		for (pos = 1; pos < length; pos++)
			if (!auxlcd_utf8_continues(buf[i], pos, buf[i + pos]))
				return false;
	}
	return true;
}

/**
 * auxlcd_utf8_put() - encode a character
 * @ch: a code point; anything else is encoded as U+FFFD
 * @buf: room for four bytes; no NUL is added
 *
 * The kernel's utf32_to_utf8() would make the driver depend on CONFIG_NLS.
 *
 * Return: the number of bytes written.
 */
size_t auxlcd_utf8_put(u32 ch, char *buf)
{
	size_t i, len;

	if (ch < 0x80) {
		buf[0] = ch;
		return 1;
	}
	if (ch > UCS_LAST || auxlcd_is_surrogate(ch))
		ch = UCS_REPLACEMENT;

	len = ch < 0x800 ? 2 : ch < 0x10000 ? 3 : 4;
	for (i = len - 1; i; i--, ch >>= 6)
		buf[i] = 0x80 | (ch & 0x3f);
	buf[0] = 0xff << (8 - len) | ch;
	return len;
}

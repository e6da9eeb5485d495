// SPDX-License-Identifier: GPL-2.0
/*
 * Compiled once with our charlcd.h and once with a kernel's. The two objects must
 * hold the same numbers.
 */

#include CHARLCD_H

#define SAME_TYPE(a, b)		__builtin_types_compatible_p(__typeof__(a), b)
#define CORE(...)		(((struct charlcd *)0)->__VA_ARGS__)
#define OPS(...)		(((struct charlcd_ops *)0)->__VA_ARGS__)

/* A field's offset and size, and an op's offset and whether it has that type */
#define FIELD(...)	(__builtin_offsetof(struct charlcd, __VA_ARGS__) << 8 | \
			 sizeof(CORE(__VA_ARGS__)))
#define OP(type, ...)	(__builtin_offsetof(struct charlcd_ops, __VA_ARGS__) << 8 | \
			 SAME_TYPE(OPS(__VA_ARGS__), type))

const unsigned int charlcd_abi[] = {
	sizeof(struct charlcd),
	FIELD(ops), FIELD(char_conv), FIELD(height), FIELD(width), FIELD(addr.x), FIELD(addr.y),
	FIELD(drvdata),

	sizeof(struct charlcd_ops),
	OP(void (*)(struct charlcd *, enum charlcd_onoff), backlight),
	OP(int (*)(struct charlcd *, int), print),
	OP(int (*)(struct charlcd *, unsigned int, unsigned int), gotoxy),
	OP(int (*)(struct charlcd *), home),
	OP(int (*)(struct charlcd *), clear_display),
	OP(int (*)(struct charlcd *), init_display),
	OP(int (*)(struct charlcd *, enum charlcd_shift_dir), shift_cursor),
	OP(int (*)(struct charlcd *, enum charlcd_shift_dir), shift_display),
	OP(int (*)(struct charlcd *, enum charlcd_onoff), display),
	OP(int (*)(struct charlcd *, enum charlcd_onoff), cursor),
	OP(int (*)(struct charlcd *, enum charlcd_onoff), blink),
	OP(int (*)(struct charlcd *, enum charlcd_fontsize), fontsize),
	OP(int (*)(struct charlcd *, enum charlcd_lines), lines),
	OP(int (*)(struct charlcd *, char *), redefine_char),

	LCD_FLAG_B, LCD_FLAG_C, LCD_FLAG_D, LCD_FLAG_F, LCD_FLAG_N, LCD_FLAG_L,
	CHARLCD_OFF, CHARLCD_ON, CHARLCD_SHIFT_LEFT, CHARLCD_SHIFT_RIGHT,
	CHARLCD_FONTSIZE_SMALL, CHARLCD_FONTSIZE_LARGE, CHARLCD_LINES_1, CHARLCD_LINES_2,

	SAME_TYPE(charlcd_alloc, struct charlcd *(unsigned int)) ||
	SAME_TYPE(charlcd_alloc, struct charlcd *(void)),
	SAME_TYPE(charlcd_free, void (struct charlcd *)),
	SAME_TYPE(charlcd_register, int (struct charlcd *)),
	SAME_TYPE(charlcd_unregister, int (struct charlcd *)),
};

/* SPDX-License-Identifier: GPL-2.0 */
/*
 * The binary interface of the kernel's charlcd core, whose own header is in no
 * headers package. Neither the compiler nor MODVERSIONS can check this against
 * the kernel, so "make test-kernels" does, with tools/testing/builds/charlcd-abi.c.
 */

#ifndef AUXLCD_COMPAT_CHARLCD_H
#define AUXLCD_COMPAT_CHARLCD_H

/* The switches that the core remembers */
#define LCD_FLAG_B	0x04
#define LCD_FLAG_C	0x08
#define LCD_FLAG_D	0x10
#define LCD_FLAG_F	0x20
#define LCD_FLAG_N	0x40
#define LCD_FLAG_L	0x80

enum charlcd_onoff { CHARLCD_OFF, CHARLCD_ON };
enum charlcd_shift_dir { CHARLCD_SHIFT_LEFT, CHARLCD_SHIFT_RIGHT };
enum charlcd_fontsize { CHARLCD_FONTSIZE_SMALL, CHARLCD_FONTSIZE_LARGE };
enum charlcd_lines { CHARLCD_LINES_1, CHARLCD_LINES_2 };

/* The head of a larger private structure, so only charlcd_alloc() can make one. */
struct charlcd {
	const struct charlcd_ops *ops;
	const unsigned char *char_conv;
	int height, width;
	struct {
		unsigned long x, y;
	} addr;
	void *drvdata;
};

/*
 * The core makes these calls with no lock, and minds three results: 0 from print
 * and shift_cursor moves its column, and 0 from redefine_char asks for more bytes.
 * It applies char_conv to a writer's text, but not to the spaces that blank a row.
 */
struct charlcd_ops {
	void (*backlight)(struct charlcd *core, enum charlcd_onoff state);
	int (*print)(struct charlcd *core, int byte);
	int (*gotoxy)(struct charlcd *core, unsigned int column, unsigned int row);
	int (*home)(struct charlcd *core);
	int (*clear_display)(struct charlcd *core);
	int (*init_display)(struct charlcd *core);
	int (*shift_cursor)(struct charlcd *core, enum charlcd_shift_dir way);
	int (*shift_display)(struct charlcd *core, enum charlcd_shift_dir way);
	int (*display)(struct charlcd *core, enum charlcd_onoff state);
	int (*cursor)(struct charlcd *core, enum charlcd_onoff state);
	int (*blink)(struct charlcd *core, enum charlcd_onoff state);
	int (*fontsize)(struct charlcd *core, enum charlcd_fontsize font);
	int (*lines)(struct charlcd *core, enum charlcd_lines count);
	int (*redefine_char)(struct charlcd *core, char *command);
};

/*
 * It took no argument before 6.1.141, 6.6.93, 6.12.31 and 6.15. A 0 suits both
 * forms on every architecture, which spares a test for each stable series.
 */
struct charlcd *charlcd_alloc(unsigned int extra_bytes);
void charlcd_free(struct charlcd *core);
int charlcd_register(struct charlcd *core);
int charlcd_unregister(struct charlcd *core);

#endif /* AUXLCD_COMPAT_CHARLCD_H */

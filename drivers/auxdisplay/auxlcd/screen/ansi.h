/* SPDX-License-Identifier: GPL-2.0 */
/*
 * The actions of ANSI sequences. escape.c parses the sequences and calls these functions.
 */

#ifndef AUXLCD_ANSI_H
#define AUXLCD_ANSI_H

#include <linux/types.h>

struct auxlcd_screen;

void auxlcd_ansi_escape(struct auxlcd_screen *screen, u8 letter);
void auxlcd_ansi_control(struct auxlcd_screen *screen, u8 letter, int first, int second);
void auxlcd_ansi_private(struct auxlcd_screen *screen, u8 letter, int mode);

#endif /* AUXLCD_ANSI_H */

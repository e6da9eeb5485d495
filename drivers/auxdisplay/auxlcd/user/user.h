/* SPDX-License-Identifier: GPL-2.0 */
/*
 * The interfaces that programs use: the devices, the files in sysfs and the LED.
 * All these functions may sleep.
 */

#ifndef AUXLCD_USER_H
#define AUXLCD_USER_H

#include <linux/fs.h>
#include <linux/sysfs.h>

#include "display/display.h"

/* cdev.c */
extern const struct file_operations auxlcd_fops;
int auxlcd_open(struct auxlcd *lcd, struct file *file);

/* led.c */
#if IS_REACHABLE(CONFIG_LEDS_CLASS)
void auxlcd_led_add(struct auxlcd *lcd);
void auxlcd_led_remove(struct auxlcd *lcd);
#else
static inline void auxlcd_led_add(struct auxlcd *lcd) { }
static inline void auxlcd_led_remove(struct auxlcd *lcd) { }
#endif

/* open-line.c */
void auxlcd_forget_open_lines(struct auxlcd *lcd);

/* primary.c */
int auxlcd_primary_attach(struct auxlcd *lcd);
void auxlcd_primary_detach(void);
void auxlcd_primary_exit(void);

/* sysfs.c */
extern const struct attribute_group *auxlcd_groups[];

#endif /* AUXLCD_USER_H */

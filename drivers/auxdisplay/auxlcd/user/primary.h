/* SPDX-License-Identifier: GPL-2.0 */
/*
 * Functions shared by the files that serve /dev/lcd through the kernel's charlcd core.
 */

#ifndef AUXLCD_PRIMARY_H
#define AUXLCD_PRIMARY_H

#include <linux/types.h>

struct auxlcd;
struct auxlcd_backlight;
struct auxlcd_screen;
struct charlcd;

/* charlcd-register.c decides when to register with the core. These functions may sleep. */
int auxlcd_charlcd_attach(struct auxlcd *lcd);
void auxlcd_charlcd_detach(void);
void auxlcd_charlcd_exit(void);

/* charlcd.c serves the core's callbacks. These functions may sleep too. */
int auxlcd_bridge_register(struct charlcd *core, struct auxlcd *lcd);
void auxlcd_bridge_connect(struct auxlcd *lcd);
void auxlcd_bridge_disconnect(void);

/* charlcd-state.c keeps the core's flags in step with the display. */
bool auxlcd_state_find(struct charlcd *core);
bool auxlcd_state_is_flash(void);
void auxlcd_state_sync_from_core(struct auxlcd_backlight *backlight);
void auxlcd_state_sync_to_core(const struct auxlcd_screen *screen,
			       const struct auxlcd_backlight *backlight);

#endif /* AUXLCD_PRIMARY_H */

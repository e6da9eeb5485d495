/* SPDX-License-Identifier: GPL-2.0 */
/* Which device uses which pin, according to the running device tree. */
#ifndef PIN_USE_H
#define PIN_USE_H

#include "util/util.h"

/* A pin is known by its GPIO controller and line, even where it has another function. */
struct pin_use {
	const char *controller;
	unsigned int line;	/* on Allwinner, 32 for each bank before its own */
	const char *user;	/* the node that uses it */
	bool by_group;		/* through a pin group, and not as a GPIO or an interrupt */
};

struct pin_uses {
	struct pin_use *use;
	int count;
};

/* Adds a group's pins. Only the groups of Allwinner, Broadcom and Rockchip can be read. */
void pin_uses_add_group(struct pin_uses *uses, const char *group, const char *user);
/* Adds a node's GPIO lines and interrupt lines, and with @groups the pins of its groups. */
void pin_uses_add_node(struct pin_uses *uses, const char *node, bool groups);
/* The pins of all enabled devices and hogs */
const struct pin_uses *pin_uses_running(void);
/* The pin's name on this board, such as GPIO4_D2, PH2 or GPIO 17 */
const char *pin_use_name(const struct pin_use *use);

#endif

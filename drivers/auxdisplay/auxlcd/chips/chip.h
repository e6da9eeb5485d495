/* SPDX-License-Identifier: GPL-2.0 */
/*
 * A controller, and the bus that carries bytes to it.
 */

#ifndef AUXLCD_CHIP_H
#define AUXLCD_CHIP_H

#include <linux/bits.h>
#include <linux/types.h>

#include "facts.h"

struct auxlcd_bus;
struct auxlcd_family;

/* An op is one byte for the controller, with these flags. */
#define AUXLCD_OP_BYTE		GENMASK(7, 0)
#define AUXLCD_OP_DATA		BIT(8)		/* RS is high */
#define AUXLCD_OP_NIBBLE	BIT(9)		/* one strobe: of 4 lines, the upper half */
#define AUXLCD_OP_ENABLES	GENMASK(11, 10)	/* a bit for each controller */

#define AUXLCD_MAX_OPS		96
#define AUXLCD_MAX_CONTROLLERS	2

/**
 * struct auxlcd_chip - one row of chips/catalog.h
 * @name: the name that the file "controller" shows
 * @family: the code for its instructions
 * @facts: the figures from its data sheet
 */
struct auxlcd_chip {
	const char *name;
	const struct auxlcd_family *family;
	struct auxlcd_facts facts;
};

enum auxlcd_chip_index {
#define AUXLCD_CHIP(chip, ...) AUXLCD_CHIP_##chip,
#include "catalog.h"
	AUXLCD_CHIPS
};

extern const struct auxlcd_chip auxlcd_chips[AUXLCD_CHIPS];

/**
 * struct auxlcd_bus_ops - the functions of a bus driver
 * @write: Send up to AUXLCD_MAX_OPS ops. Give the controller its execution time after each
 *         op, including the last one of a call.
 * @reset_lines: Optional. Set the lines to their idle levels from any state, and fail if
 *               nothing answers. This must work even if the controller is not ready.
 * @backlight: Optional. Switch a backlight that is part of the bus.
 *
 * The calls may sleep, and come one at a time. They return 0 or a negative errno.
 */
struct auxlcd_bus_ops {
	int (*write)(struct auxlcd_bus *bus, const u16 *ops, unsigned int count);
	int (*reset_lines)(struct auxlcd_bus *bus);
	int (*backlight)(struct auxlcd_bus *bus, bool on);
};

/**
 * struct auxlcd_bus - embedded in a bus driver's own state
 * @ops: its functions
 * @width: 4 or 8 data lines; a serial bus counts as 8
 * @serial: whole bytes arrive, whichever bus width the controller is set to
 * @controllers: how many enable lines there are
 * @instruction_us: how long an instruction takes; set by auxlcd_probe() before any call
 * @data_us: how long a byte of data takes; never less than @instruction_us
 * @adapted: a call has failed, and the bus has changed a setting because of that, such as
 *           its message size. The caller should try once more.
 */
struct auxlcd_bus {
	const struct auxlcd_bus_ops *ops;
	unsigned int width;
	bool serial;
	unsigned int controllers;
	u32 instruction_us;
	u32 data_us;
	bool adapted;
};

static inline u32 auxlcd_op_us(const struct auxlcd_bus *bus, u16 op)
{
	return op & AUXLCD_OP_DATA ? bus->data_us : bus->instruction_us;
}

#endif /* AUXLCD_CHIP_H */

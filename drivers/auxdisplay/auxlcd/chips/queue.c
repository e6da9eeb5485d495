// SPDX-License-Identifier: GPL-2.0
/*
 * Ops on their way to the bus. They are gathered, so that a bus can send many at
 * once. After a failure the rest of the run is dropped, and only its end reports
 * the error, so that a sequence of instructions can be written down as a sequence.
 */

#include <linux/bitfield.h>
#include <linux/delay.h>
#include <linux/string.h>

#include "shadow.h"

static void queue_flush(struct auxlcd_glass *glass)
{
	if (glass->count && !glass->error)
		glass->error = glass->bus->ops->write(glass->bus, glass->ops, glass->count);
	glass->count = 0;
}

/* Send an op to the controllers whose bits are set in @enables. */
void auxlcd_glass_send_to(struct auxlcd_glass *glass, unsigned int enables, u16 op)
{
	if (glass->count == AUXLCD_MAX_OPS)
		queue_flush(glass);
	glass->ops[glass->count++] = op | FIELD_PREP(AUXLCD_OP_ENABLES, enables);
}

/* Send an op to every controller of the module. */
void auxlcd_glass_send(struct auxlcd_glass *glass, u16 op)
{
	auxlcd_glass_send_to(glass, BIT(glass->panel.controllers) - 1, op);
}

/* Wait, after all that has been sent so far. */
void auxlcd_glass_rest(struct auxlcd_glass *glass, unsigned int us)
{
	queue_flush(glass);
	if (!glass->error)
		fsleep(us);
}

/* Send an op that takes longer than the bus allows for. */
void auxlcd_glass_step(struct auxlcd_glass *glass, u16 op, unsigned int us)
{
	auxlcd_glass_send(glass, op);
	auxlcd_glass_rest(glass, us);
}

/* Begin a run by bringing the lines to rest. */
void auxlcd_glass_reach(struct auxlcd_glass *glass)
{
	if (glass->bus->ops->reach)
		glass->error = glass->bus->ops->reach(glass->bus);
}

/* Note that the address counters no longer point into the text. */
void auxlcd_glass_lose_address(struct auxlcd_glass *glass)
{
	memset(glass->address, -1, sizeof(glass->address));
}

/* End the run, and return 0 or its first error. */
int auxlcd_glass_finish(struct auxlcd_glass *glass)
{
	int error;

	queue_flush(glass);
	error = glass->error;
	glass->error = 0;
	if (error)
		glass->failed = true;

	return error;
}

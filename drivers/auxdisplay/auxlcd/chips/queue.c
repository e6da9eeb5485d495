// SPDX-License-Identifier: GPL-2.0
/*
 * The queue of ops for the bus. Ops are collected, so that a bus can send many at once.
 * After a failure the remaining ops are dropped, and auxlcd_shadow_finish() reports the
 * error. So the code for a sequence of instructions needs no check after each step.
 */

#include <linux/bitfield.h>
#include <linux/delay.h>
#include <linux/string.h>

#include "shadow.h"

static void queue_flush(struct auxlcd_shadow *shadow)
{
	if (shadow->count && !shadow->error)
		shadow->error = shadow->bus->ops->write(shadow->bus, shadow->ops, shadow->count);
	shadow->count = 0;
}

/* Send an op to the controllers whose bits are set in @enables. */
void auxlcd_shadow_send_to(struct auxlcd_shadow *shadow, unsigned int enables, u16 op)
{
	if (shadow->count == AUXLCD_MAX_OPS)
		queue_flush(shadow);
	shadow->ops[shadow->count++] = op | FIELD_PREP(AUXLCD_OP_ENABLES, enables);
}

/* Send an op to every controller of the module. */
void auxlcd_shadow_send(struct auxlcd_shadow *shadow, u16 op)
{
	auxlcd_shadow_send_to(shadow, BIT(shadow->panel.controllers) - 1, op);
}

/* Send the queued ops, and then wait. */
void auxlcd_shadow_delay(struct auxlcd_shadow *shadow, unsigned int us)
{
	queue_flush(shadow);
	if (!shadow->error)
		fsleep(us);
}

/* Send an op that takes longer than an ordinary instruction, and wait for it. */
void auxlcd_shadow_send_wait(struct auxlcd_shadow *shadow, u16 op, unsigned int us)
{
	auxlcd_shadow_send(shadow, op);
	auxlcd_shadow_delay(shadow, us);
}

/* Begin a sequence by setting the lines to their idle levels. */
void auxlcd_shadow_reset_lines(struct auxlcd_shadow *shadow)
{
	if (shadow->bus->ops->reset_lines)
		shadow->error = shadow->bus->ops->reset_lines(shadow->bus);
}

/* Note that the address counters no longer point into the text. */
void auxlcd_shadow_forget_address(struct auxlcd_shadow *shadow)
{
	memset(shadow->address, -1, sizeof(shadow->address));
}

/* End the sequence, and return 0 or its first error. */
int auxlcd_shadow_finish(struct auxlcd_shadow *shadow)
{
	int error;

	queue_flush(shadow);
	error = shadow->error;
	shadow->error = 0;
	if (error)
		shadow->failed = true;

	return error;
}

// SPDX-License-Identifier: GPL-2.0
/*
 * The "wire" file in debugfs: what the host has sent, without its times, so
 * that two versions of a driver can be compared.
 */

#include <linux/debugfs.h>
#include <linux/module.h>
#include <linux/seq_file.h>

#include "files.h"

static void sim_wire_print_event(struct seq_file *s, const struct sim_wire_event *event)
{
	u16 value = event->value;

	switch (event->kind) {
	case SIM_WIRE_I2C:
		seq_printf(s, "i2c %02x %c", value >> 1, value & 1 ? 'r' : 'w');
		break;
	case SIM_WIRE_SPI:
		seq_printf(s, "spi rs %u", value);
		break;
	case SIM_WIRE_STROBE:
		seq_printf(s, "e %u rs %u db %02x", (u8)(value / SIM_E) & 3, !!(value & SIM_RS),
			   (u8)value);
		break;
	case SIM_WIRE_BYTE:
		seq_printf(s, " %02x", value);
		break;
	}
}

/* The log is not copied: until a reset, it is only ever added to. */
static int sim_wire_show(struct seq_file *s, void *unused)
{
	struct sim *sim = s->private;
	const struct sim_wire *wire = &sim->wire;
	unsigned int i, count;
	unsigned long flags;
	bool overflow;

	raw_spin_lock_irqsave(&sim->lock, flags);
	count = wire->count;
	overflow = wire->overflow;
	raw_spin_unlock_irqrestore(&sim->lock, flags);

	for (i = 0; i < count; i++) {
		sim_wire_print_event(s, &wire->event[i]);
		if (i + 1 == count || wire->event[i + 1].kind != SIM_WIRE_BYTE)
			seq_putc(s, '\n');
	}
	if (overflow)
		seq_puts(s, "overflow\n");
	return 0;
}
DEFINE_SHOW_ATTRIBUTE(sim_wire);

void sim_wire_add_file(struct sim *sim, struct dentry *dir)
{
	debugfs_create_file("wire", 0444, dir, sim, &sim_wire_fops);
}

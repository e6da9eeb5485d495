// SPDX-License-Identifier: GPL-2.0
/*
 * The files in debugfs through which a test sees the module. Each is printed
 * from a copy of the model, so that it is consistent and holds up no bus.
 */

#include <linux/bitops.h>
#include <linux/debugfs.h>
#include <linux/device.h>
#include <linux/fs.h>
#include <linux/kernel.h>
#include <linux/minmax.h>
#include <linux/module.h>
#include <linux/seq_file.h>
#include <linux/slab.h>
#include <linux/string.h>
#include <linux/timekeeping.h>

#include "files.h"

#define FIRST_GLYPH_CHAR	0xe000
#define ROW_TEXT_SIZE		(4 * SIM_MAX_COLUMNS + 1)

static struct sim_snapshot *sim_report_snapshot(struct sim *sim)
{
	struct sim_snapshot *shot = kmalloc(sizeof(*shot), GFP_KERNEL);
	bool backpack = sim_wired(&sim->lcd.config, SIM_EXPANDED);
	unsigned long flags;

	if (!shot)
		return NULL;

	/* Not sim_enter(): looking is no part of the time that a driver costs. */
	raw_spin_lock_irqsave(&sim->lock, flags);
	sim_lines_settle(sim, ktime_get_ns());
	shot->lcd = sim->lcd;
	shot->companion = sim->companion;
	shot->trace = sim->trace;
	memcpy(shot->duty, sim->duty, sizeof(shot->duty));
	shot->light = backpack ? sim_port_light(&sim->lcd) : sim->lines.at_module & SIM_LIGHT;
	shot->spent_ns = atomic64_read(&sim->spent_ns);
	raw_spin_unlock_irqrestore(&sim->lock, flags);

	return shot;
}

static void sim_report_code(struct seq_file *s, u16 code)
{
	if (code == SIM_UNDRIVEN)
		seq_puts(s, "--");
	else
		seq_printf(s, "%02x", code);
}

static void sim_report_screen(struct seq_file *s, const struct sim_snapshot *shot)
{
	const struct sim_config *config = &shot->lcd.config;
	unsigned int row, column;

	for (row = 0; row < config->rows; row++) {
		for (column = 0; column < config->columns; column++) {
			sim_report_code(s, shot->lcd.screen[row][column].code);
			seq_putc(s, column + 1 < config->columns ? ' ' : '\n');
		}
	}
}

static char *sim_report_utf8(char *to, u32 c)
{
	static const u8 lead[] = { 0x00, 0xc0, 0xe0, 0xf0 };
	unsigned int more = (c >= 0x80) + (c >= 0x800) + (c >= 0x10000);

	*to++ = lead[more] | c >> 6 * more;
	while (more--)
		*to++ = 0x80 | (c >> 6 * more & 0x3f);
	return to;
}

static void sim_report_row_text(const struct sim_lcd *lcd, unsigned int row, char *to)
{
	unsigned int column;

	for (column = 0; column < lcd->config.columns; column++) {
		const struct sim_cell *cell = &lcd->screen[row][column];

		if (cell->slot >= 0)
			to = sim_report_utf8(to, FIRST_GLYPH_CHAR + cell->slot);
		else
			to = sim_report_utf8(to, cell->character);
	}
	*to = '\0';
}

static void sim_report_text(struct seq_file *s, const struct sim_snapshot *shot)
{
	char text[ROW_TEXT_SIZE];
	unsigned int row;

	for (row = 0; row < shot->lcd.config.rows; row++) {
		sim_report_row_text(&shot->lcd, row, text);
		seq_printf(s, "%s\n", text);
	}
}

/* For the moments at which nobody is left to read debugfs */
void sim_log_text(struct sim *sim, const char *when)
{
	struct sim_snapshot *shot = sim_report_snapshot(sim);
	char text[ROW_TEXT_SIZE];
	unsigned int row;

	for (row = 0; shot && row < shot->lcd.config.rows; row++) {
		sim_report_row_text(&shot->lcd, row, text);
		dev_info(sim->dev, "row %u at %s: |%s|\n", row, when, text);
	}
	kfree(shot);
}

static void sim_report_icon_dots(struct seq_file *s, const struct sim_lcd *lcd)
{
	const struct sim_controller *c = &lcd->controller[0];
	bool driven = c->view.visible && c->display && c->view.icons;
	unsigned int address, x;

	seq_puts(s, "\nicons");
	for (address = 0; address < ARRAY_SIZE(c->icons); address++) {
		seq_putc(s, ' ');
		for (x = 0; x < 5; x++)
			seq_putc(s, driven && (c->icons[address] & BIT(4 - x)) ? '#' : '.');
	}
	seq_putc(s, '\n');
}

static void sim_report_dots(struct seq_file *s, const struct sim_snapshot *shot)
{
	const struct sim_config *config = &shot->lcd.config;
	unsigned int row, column, y;
	char dots[8][5];

	for (row = 0; row < config->rows; row++) {
		if (row)
			seq_putc(s, '\n');
		for (y = 0; y < 8; y++) {
			for (column = 0; column < config->columns; column++) {
				sim_draw_cell(&shot->lcd, row, column, dots);
				seq_write(s, dots[y], sizeof(dots[y]));
				seq_putc(s, column + 1 < config->columns ? ' ' : '\n');
			}
		}
	}
	if (config->chip->has_icons)
		sim_report_icon_dots(s, &shot->lcd);
}

static void sim_report_cgram(struct seq_file *s, const struct sim_snapshot *shot)
{
	unsigned int i, slot;

	for (i = 0; i < shot->lcd.controllers; i++)
		for (slot = 0; slot < shot->lcd.config.glyphs; slot++)
			seq_printf(s, "%016llx\n", sim_glyph_shape(&shot->lcd.controller[i], slot));
}

static void sim_report_ddram(struct seq_file *s, const struct sim_snapshot *shot)
{
	unsigned int i;

	for (i = 0; i < shot->lcd.controllers; i++) {
		const u8 *ram = shot->lcd.controller[i].ddram;

		/* %ph stops at 64 bytes. */
		seq_printf(s, "%64ph %64ph\n", ram, ram + 64);
	}
}

/* The trace is not copied: until a reset, it is only ever added to. */
static void sim_report_trace(struct seq_file *s, const struct sim_snapshot *shot)
{
	unsigned int i, count = min_t(u64, shot->lcd.stats.traced, SIM_TRACE_SIZE);

	for (i = 0; i < count; i++) {
		const struct sim_change *change = &shot->trace[i];

		seq_printf(s, "%u %u ", change->row, change->column);
		sim_report_code(s, change->cell.code);
		if (change->cell.slot >= 0)
			seq_printf(s, " %016llx", change->cell.shape);
		seq_putc(s, '\n');
	}
	if (shot->lcd.stats.traced > count)
		seq_puts(s, "overflow\n");
}

static void sim_report_companion(struct seq_file *s, const struct sim_snapshot *shot)
{
	unsigned int i;

	for_each_set_bit(i, shot->companion.written, SIM_COMPANION_SIZE)
		seq_printf(s, "%02x %02x\n", i, shot->companion.registers[i]);
}

static const struct report {
	const char *name;
	void (*print)(struct seq_file *s, const struct sim_snapshot *shot);
} reports[] = {
	{ "glass", sim_report_screen },
	{ "text", sim_report_text },
	{ "dots", sim_report_dots },
	{ "cgram", sim_report_cgram },
	{ "ddram", sim_report_ddram },
	{ "state", sim_state_print },
	{ "settings", sim_state_print_settings },
	{ "stats", sim_state_print_stats },
	{ "trace", sim_report_trace },
	{ "companion", sim_report_companion },
};

static int sim_report_show(struct seq_file *s, void *unused)
{
	const char *name = file_dentry(s->file)->d_name.name;
	struct sim_snapshot *shot = sim_report_snapshot(s->private);
	unsigned int i;

	if (!shot)
		return -ENOMEM;

	for (i = 0; i < ARRAY_SIZE(reports); i++)
		if (!strcmp(name, reports[i].name))
			reports[i].print(s, shot);
	kfree(shot);
	return 0;
}
DEFINE_SHOW_ATTRIBUTE(sim_report);

/* User space is frozen while this is written, so the file needs no lock. */
int sim_keep_asleep(struct sim *sim)
{
	struct sim_snapshot *shot = sim_report_snapshot(sim);

	if (shot && !sim->asleep)
		sim->asleep = devm_kmalloc(sim->dev, sizeof(*shot), GFP_KERNEL);
	if (shot && sim->asleep)
		*sim->asleep = *shot;
	kfree(shot);
	return shot && sim->asleep ? 0 : -ENOMEM;
}

static int sim_asleep_show(struct seq_file *s, void *unused)
{
	struct sim *sim = s->private;

	if (sim->asleep)
		sim_state_print(s, sim->asleep);
	return 0;
}
DEFINE_SHOW_ATTRIBUTE(sim_asleep);

void sim_add_reports(struct sim *sim, struct dentry *dir)
{
	unsigned int i;

	debugfs_create_file("asleep", 0444, dir, sim, &sim_asleep_fops);
	for (i = 0; i < ARRAY_SIZE(reports); i++)
		debugfs_create_file(reports[i].name, 0444, dir, sim, &sim_report_fops);
}

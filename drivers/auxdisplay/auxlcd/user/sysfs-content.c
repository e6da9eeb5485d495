// SPDX-License-Identifier: GPL-2.0
/*
 * The files in sysfs that hold what the screen shows: rows, glyphs, icons and the font. The
 * text may be private, so only the owner can read these files.
 */

#include <linux/bits.h>
#include <linux/cleanup.h>
#include <linux/errno.h>
#include <linux/kobject.h>
#include <linux/mutex.h>
#include <linux/slab.h>
#include <linux/string.h>
#include <linux/sysfs.h>

#include "attribute.h"
#include "text/user-font.h"

static int icons_show(struct auxlcd *lcd, unsigned int index, char *buf)
{
	return sysfs_emit(buf, "%*phN\n", AUXLCD_ICON_BYTES, lcd->settings.icons);
}

static int icons_store(struct auxlcd *lcd, unsigned int index, struct auxlcd_value *value)
{
	u8 icons[AUXLCD_ICON_BYTES];
	int found = auxlcd_value_dots(value, icons, sizeof(icons));

	if (found < 0)
		return found;
	if (!found)
		return auxlcd_value_refuse(value, "is empty; 32 zeros turn all icons off");

	memcpy(lcd->settings.icons, icons, sizeof(icons));
	return 0;
}

static bool icons_exists(const struct auxlcd *lcd, unsigned int index)
{
	return lcd->chip->family->has_icons;
}

static int font_show(struct auxlcd *lcd, unsigned int index, char *buf)
{
	return lcd->settings.font ? auxlcd_user_font_print(lcd->settings.font, buf, PAGE_SIZE) : 0;
}

/* The lines are applied to a copy, so that a bad one changes nothing. */
static int font_store(struct auxlcd *lcd, unsigned int index, struct auxlcd_value *value)
{
	struct auxlcd_user_font *font;
	int ret;

	font = kzalloc(sizeof(*font), GFP_KERNEL);
	if (!font)
		return -ENOMEM;
	if (lcd->settings.font)
		*font = *lcd->settings.font;

	ret = auxlcd_user_font_edit(font, value->buf, value->len, value->cause,
				    sizeof(value->cause));
	if (!ret) {
		auxlcd_screen_end_text(&lcd->screen);
		swap(lcd->settings.font, font);
		auxlcd_forget_char_cache(lcd);
	}
	kfree(font);

	return ret;
}

static int glyph_show(struct auxlcd *lcd, unsigned int slot, char *buf)
{
	if (!(lcd->settings.defined & BIT(slot)))
		return sysfs_emit(buf, "\n");

	return sysfs_emit(buf, "%*phN\n", AUXLCD_GLYPH_ROWS, lcd->settings.glyphs[slot]);
}

static int glyph_store(struct auxlcd *lcd, unsigned int slot, struct auxlcd_value *value)
{
	u8 rows[AUXLCD_GLYPH_ROWS];
	int found = auxlcd_value_dots(value, rows, sizeof(rows));

	if (found < 0)
		return found;

	if (found)
		auxlcd_screen_set_glyph(&lcd->screen, slot, rows, found);
	else
		auxlcd_screen_free_glyph(&lcd->screen, slot);

	return 0;
}

static bool glyph_exists(const struct auxlcd *lcd, unsigned int slot)
{
	return slot < lcd->panel.glyphs;
}

/* When the size changes, a row's file exists for a moment longer than the row. */
static bool row_exists(const struct auxlcd *lcd, unsigned int y)
{
	return y < lcd->panel.rows;
}

static int row_show(struct auxlcd *lcd, unsigned int y, char *buf)
{
	const struct auxlcd_screen *screen = auxlcd_screen_preview(&lcd->screen, &lcd->preview);
	unsigned int x, length;
	char utf8[4];
	int len = 0;

	if (!row_exists(lcd, y))
		return -ENODEV;

	length = auxlcd_screen_row_length(screen, y);
	for (x = 0; x < length; x++) {
		u32 cell = auxlcd_screen_cell(screen, x, y);
		int bytes = auxlcd_screen_cell_to_utf8(screen, cell, utf8);

		len += sysfs_emit_at(buf, len, "%.*s", bytes, utf8);
	}

	/* A raw ROM code can be blank too. */
	while (len && buf[len - 1] == ' ')
		len--;

	return len + sysfs_emit_at(buf, len, "\n");
}

static int row_store(struct auxlcd *lcd, unsigned int y, struct auxlcd_value *value)
{
	ssize_t len;

	if (!row_exists(lcd, y))
		return -ENODEV;

	len = auxlcd_value_line(value, lcd->settings.encoding);
	if (len < 0)
		return len;

	auxlcd_screen_end_boot_message(&lcd->screen);
	auxlcd_screen_set_row(&lcd->screen, y, value->buf, len);
	return 0;
}

#define AUXLCD_ATTR_NTH(_name, _n, ...) \
	AUXLCD_ATTR(_name##_n, 0600, _name##_show, _name##_store, _n, _name##_exists, __VA_ARGS__)

static AUXLCD_ATTR(icons, 0600, icons_show, icons_store, .exists = icons_exists);
static AUXLCD_ATTR(font, 0600, font_show, font_store);
static AUXLCD_ATTR_NTH(row, 0, .joins_pieces = true);
static AUXLCD_ATTR_NTH(row, 1, .joins_pieces = true);
static AUXLCD_ATTR_NTH(row, 2, .joins_pieces = true);
static AUXLCD_ATTR_NTH(row, 3, .joins_pieces = true);
static AUXLCD_ATTR_NTH(glyph, 0);
static AUXLCD_ATTR_NTH(glyph, 1);
static AUXLCD_ATTR_NTH(glyph, 2);
static AUXLCD_ATTR_NTH(glyph, 3);
static AUXLCD_ATTR_NTH(glyph, 4);
static AUXLCD_ATTR_NTH(glyph, 5);
static AUXLCD_ATTR_NTH(glyph, 6);
static AUXLCD_ATTR_NTH(glyph, 7);
static AUXLCD_ATTR_NTH(glyph, 8);
static AUXLCD_ATTR_NTH(glyph, 9);
static AUXLCD_ATTR_NTH(glyph, 10);
static AUXLCD_ATTR_NTH(glyph, 11);
static AUXLCD_ATTR_NTH(glyph, 12);
static AUXLCD_ATTR_NTH(glyph, 13);
static AUXLCD_ATTR_NTH(glyph, 14);
static AUXLCD_ATTR_NTH(glyph, 15);

/* The rows come first, so that their numbers are their places here. */
static struct attribute *auxlcd_content_attrs[] = {
	&attr_row0.dev_attr.attr,
	&attr_row1.dev_attr.attr,
	&attr_row2.dev_attr.attr,
	&attr_row3.dev_attr.attr,
	&attr_glyph0.dev_attr.attr,
	&attr_glyph1.dev_attr.attr,
	&attr_glyph2.dev_attr.attr,
	&attr_glyph3.dev_attr.attr,
	&attr_glyph4.dev_attr.attr,
	&attr_glyph5.dev_attr.attr,
	&attr_glyph6.dev_attr.attr,
	&attr_glyph7.dev_attr.attr,
	&attr_glyph8.dev_attr.attr,
	&attr_glyph9.dev_attr.attr,
	&attr_glyph10.dev_attr.attr,
	&attr_glyph11.dev_attr.attr,
	&attr_glyph12.dev_attr.attr,
	&attr_glyph13.dev_attr.attr,
	&attr_glyph14.dev_attr.attr,
	&attr_glyph15.dev_attr.attr,
	&attr_icons.dev_attr.attr,
	&attr_font.dev_attr.attr,
	NULL
};

const struct attribute_group auxlcd_content_group = {
	.attrs = auxlcd_content_attrs,
	.is_visible = auxlcd_attribute_mode,
};

/*
 * Add and remove rowN files to match the size. The display must be unlocked. Files that
 * stay are not touched, because udev has set their owners. An event tells udev of the new
 * files.
 */
int auxlcd_update_row_files(struct auxlcd *lcd)
{
	struct kobject *kobj = &lcd->dev.kobj;
	unsigned int rows, before;
	int ret = 0;

	guard(mutex)(&lcd->files_lock);
	before = lcd->row_files;
	rows = before;
	scoped_guard(mutex, &lcd->lock) {
		if (!lcd->closed)
			rows = lcd->panel.rows;
	}

	while (lcd->row_files > rows)
		sysfs_remove_file_from_group(kobj, auxlcd_content_attrs[--lcd->row_files], NULL);

	while (lcd->row_files < rows && !ret) {
		ret = sysfs_add_file_to_group(kobj, auxlcd_content_attrs[lcd->row_files], NULL);
		if (!ret)
			lcd->row_files++;
	}

	if (lcd->row_files != before)
		kobject_uevent(kobj, KOBJ_CHANGE);

	return ret;
}

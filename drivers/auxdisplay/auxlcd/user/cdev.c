// SPDX-License-Identifier: GPL-2.0
/*
 * The character device /dev/lcdN.
 */

#include <linux/cleanup.h>
#include <linux/device.h>
#include <linux/fs.h>
#include <linux/minmax.h>
#include <linux/module.h>
#include <linux/mutex.h>
#include <linux/sched/signal.h>
#include <linux/seq_file.h>
#include <linux/slab.h>
#include <linux/termios.h>
#include <linux/uaccess.h>

#include "screen/view.h"
#include "user.h"

/* A write of up to this many bytes is never mixed with another write. */
#define WHOLE_WRITE	4096

/**
 * struct auxlcd_file - an open file of the device
 * @lcd: the display, to which the file holds a reference
 * @stream: the state of its parser, protected by the display's lock
 */
struct auxlcd_file {
	struct auxlcd *lcd;
	struct auxlcd_stream stream;
};

static struct auxlcd_file *to_auxlcd_file(struct file *file)
{
	struct seq_file *seq = file->private_data;

	return seq->private;
}

static int auxlcd_cdev_show(struct seq_file *seq, void *unused)
{
	struct auxlcd_file *open = seq->private;
	const struct auxlcd_screen *screen;
	struct auxlcd *lcd = open->lcd;
	unsigned int x, y;
	char utf8[4];

	guard(mutex)(&lcd->lock);
	screen = auxlcd_screen_preview(&lcd->screen, &lcd->preview);
	for (y = 0; y < lcd->panel.rows; y++) {
		for (x = 0; x < lcd->panel.columns; x++) {
			u32 cell = auxlcd_view_cell(screen, x, y);

			seq_write(seq, utf8, auxlcd_screen_cell_to_utf8(screen, cell, utf8));
		}
		seq_putc(seq, '\n');
	}

	return 0;
}

static ssize_t auxlcd_cdev_read(struct file *file, char __user *buf, size_t count, loff_t *pos)
{
	if (READ_ONCE(to_auxlcd_file(file)->lcd->closed))
		return -ENODEV;

	return seq_read(file, buf, count, pos);
}

/*
 * Writes go to the cursor, whatever the file's position is. But a program that opens a file
 * to append seeks to its end, and gives up if that fails. So SEEK_END means position 0.
 */
static loff_t auxlcd_cdev_llseek(struct file *file, loff_t offset, int whence)
{
	return seq_lseek(file, offset, whence == SEEK_END ? SEEK_SET : whence);
}

static int auxlcd_cdev_write_piece(struct auxlcd_file *open, const u8 *piece, size_t len)
{
	struct auxlcd *lcd = open->lcd;
	size_t used;
	int ret;

	ret = auxlcd_edit_begin(lcd);
	if (ret)
		return ret;

	used = auxlcd_stream_begin_write(&lcd->streams, &open->stream, &lcd->screen, piece, len);
	auxlcd_parse(&open->stream.parser, &lcd->screen, &lcd->backlight, piece + used, len - used);
	if (lcd->watcher)
		lcd->watcher->sync_cursor(&lcd->screen);
	auxlcd_edit_end(lcd);

	return 0;
}

static ssize_t auxlcd_cdev_write(struct file *file, const char __user *buf, size_t count,
				 loff_t *pos)
{
	u8 *piece = kmalloc(min_t(size_t, count, WHOLE_WRITE), GFP_KERNEL);
	size_t done = 0;
	int ret = 0;

	if (!piece)
		return -ENOMEM;

	while (done < count) {
		size_t len = min_t(size_t, count - done, WHOLE_WRITE);

		if (copy_from_user(piece, buf + done, len))
			ret = -EFAULT;
		else
			ret = auxlcd_cdev_write_piece(to_auxlcd_file(file), piece, len);
		if (ret)
			break;

		done += len;
		if (signal_pending(current))
			break;
		cond_resched();
	}
	kfree(piece);

	return done ? (ssize_t)done : ret;
}

static int auxlcd_cdev_fsync(struct file *file, loff_t start, loff_t end, int datasync)
{
	return auxlcd_flush(to_auxlcd_file(file)->lcd);
}

/*
 * TIOCGWINSZ gives the size, as it does on a terminal. Other tty ioctls fail, so isatty()
 * is false and programs keep their plain output.
 */
static long auxlcd_cdev_ioctl(struct file *file, unsigned int command, unsigned long arg)
{
	struct auxlcd *lcd = to_auxlcd_file(file)->lcd;
	struct winsize size = { };

	if (command != TIOCGWINSZ)
		return -ENOTTY;
	if (READ_ONCE(lcd->closed))
		return -ENODEV;

	scoped_guard(mutex, &lcd->lock) {
		size.ws_col = lcd->panel.columns;
		size.ws_row = lcd->panel.rows;
	}

	return copy_to_user((void __user *)arg, &size, sizeof(size)) ? -EFAULT : 0;
}

int auxlcd_open(struct auxlcd *lcd, struct file *file)
{
	struct auxlcd_file *open;
	int ret;

	if (file->f_mode & FMODE_WRITE) {
		ret = auxlcd_edit_begin(lcd);
		if (ret)
			return ret;
		auxlcd_screen_end_boot_message(&lcd->screen);
		auxlcd_edit_end(lcd);
	}

	open = kmalloc(sizeof(*open), GFP_KERNEL);
	if (!open)
		return -ENOMEM;
	open->lcd = lcd;
	auxlcd_stream_open(&open->stream);

	/* When /dev/lcd is opened, the misc core has put its own device here. */
	file->private_data = NULL;
	ret = single_open(file, auxlcd_cdev_show, open);
	if (ret) {
		kfree(open);
		return ret;
	}
	get_device(&lcd->dev);

	return 0;
}

static int auxlcd_cdev_open(struct inode *inode, struct file *file)
{
	return auxlcd_open(container_of(inode->i_cdev, struct auxlcd, cdev), file);
}

static int auxlcd_cdev_release(struct inode *inode, struct file *file)
{
	struct auxlcd_file *open = to_auxlcd_file(file);
	struct auxlcd *lcd = open->lcd;

	scoped_guard(mutex, &lcd->lock)
		auxlcd_stream_close(&lcd->streams, &open->stream, &lcd->screen);
	kfree(open);
	put_device(&lcd->dev);

	return single_release(inode, file);
}

const struct file_operations auxlcd_fops = {
	.owner = THIS_MODULE,
	.open = auxlcd_cdev_open,
	.release = auxlcd_cdev_release,
	.read = auxlcd_cdev_read,
	.write = auxlcd_cdev_write,
	.llseek = auxlcd_cdev_llseek,
	.fsync = auxlcd_cdev_fsync,
	.unlocked_ioctl = auxlcd_cdev_ioctl,
	.compat_ioctl = compat_ptr_ioctl,
};

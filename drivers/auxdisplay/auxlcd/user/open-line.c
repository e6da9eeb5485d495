// SPDX-License-Identifier: GPL-2.0
/*
 * Each write to sysfs is a value of its own. But a program whose output is not buffered, such
 * as "python3 -u", writes the newline of a line separately, and that would be an empty value.
 * So a value with no newline leaves its line open, and a newline alone through the same open
 * file only ends that line.
 */

#include <linux/fdtable.h>
#include <linux/fs.h>
#include <linux/kernfs.h>
#include <linux/ktime.h>
#include <linux/list.h>
#include <linux/magic.h>
#include <linux/overflow.h>
#include <linux/sched.h>
#include <linux/slab.h>
#include <linux/string.h>
#include <linux/sysfs.h>

#include "attribute.h"

/* Writes that are further apart than this are not the pieces of one line. */
#define PIECE_MS	200

/**
 * struct open_file - an open file in sysfs
 * @file: the file, or NULL if it is not known; the pointer is only compared
 * @position: how much has been written to it
 */
struct open_file {
	const struct file *file;
	loff_t position;
};

/**
 * struct open_file_search - a walk over the files that a process has open
 * @node: the file in sysfs
 * @found: the open file that writes to @node
 */
struct open_file_search {
	struct kernfs_node *node;
	struct open_file found;
};

/**
 * struct open_line - what was written to a file since its last newline
 * @node: in the display's list
 * @attr: the file
 * @writer: the open file that wrote it, which may have been closed since
 * @written: when the last piece came
 * @joined: @text has several pieces, of which only the last has been stored
 * @len: how long @text is
 * @text: the pieces
 */
struct open_line {
	struct list_head node;
	const struct auxlcd_attribute *attr;
	struct open_file writer;
	ktime_t written;
	bool joined;
	size_t len;
	char text[];
};

/* Returns 1, which ends the walk, if the process has opened the file a second time. */
static int open_file_visit(const void *data, struct file *file, unsigned int fd)
{
	struct open_file_search *search = (struct open_file_search *)data;
	struct inode *inode = file_inode(file);

	if (inode->i_sb->s_magic != SYSFS_MAGIC || inode->i_ino != kernfs_ino(search->node) ||
	    !(file->f_mode & FMODE_WRITE))
		return 0;
	if (search->found.file && search->found.file != file)
		return 1;

	search->found = (struct open_file) { file, file->f_pos };
	return 0;
}

/*
 * Find the open file through which the current process is writing to @attr. Sysfs passes
 * the file and its position only to a binary attribute, and a binary attribute cannot keep
 * a changing row whole between two reads.
 */
static struct open_file open_file_of_writer(struct auxlcd *lcd, const struct auxlcd_attribute *attr)
{
	struct open_file_search search = {
		.node = sysfs_get_dirent(lcd->dev.kobj.sd, attr->dev_attr.attr.name),
	};

	if (search.node && iterate_fd(current->files, 0, open_file_visit, &search))
		search.found.file = NULL;
	sysfs_put(search.node);

	return search.found;
}

/* Take a file's open line off the list. Return it if @writer wrote it, and free it otherwise. */
static struct open_line *open_line_take(struct auxlcd *lcd, const struct auxlcd_attribute *attr,
					const struct open_file *writer)
{
	struct open_line *line;

	list_for_each_entry(line, &lcd->open_lines, node) {
		if (line->attr != attr)
			continue;

		list_del(&line->node);
		if (line->writer.file == writer->file && line->writer.position == writer->position)
			return line;
		kfree(line);
		break;
	}

	return NULL;
}

/* Keep @value as an open line, after the pieces in @before if it belongs to them. */
static void open_line_keep(struct auxlcd *lcd, const struct auxlcd_attribute *attr,
			   const struct open_file *writer, const struct open_line *before,
			   const struct auxlcd_value *value)
{
	ktime_t now = ktime_get();
	struct open_line *line;
	size_t kept = 0;

	/* A progress display ends each of its values with a carriage return. */
	if (before && attr->joins_pieces && ktime_ms_delta(now, before->written) < PIECE_MS &&
	    before->text[before->len - 1] != '\r' && before->len + value->len < PAGE_SIZE)
		kept = before->len;

	line = kmalloc(struct_size(line, text, kept + value->len), GFP_KERNEL);
	if (!line)
		return;

	*line = (struct open_line) {
		.attr = attr, .written = now, .joined = kept, .len = kept + value->len,
		.writer = { writer->file, writer->position + value->len },
	};
	if (kept)
		memcpy(line->text, before->text, kept);
	memcpy(line->text + kept, value->buf, value->len);
	list_add(&line->node, &lcd->open_lines);
}

static bool open_line_is_newline(const struct auxlcd_value *value)
{
	return (value->len == 1 && value->buf[0] == '\n') ||
	       (value->len == 2 && !memcmp(value->buf, "\r\n", 2));
}

/* Store one write, which is not empty, with the display locked. Returns 0 or an errno. */
int auxlcd_store_piece(struct auxlcd *lcd, const struct auxlcd_attribute *attr,
		       struct auxlcd_value *value)
{
	struct open_file writer = open_file_of_writer(lcd, attr);
	struct open_line *line = open_line_take(lcd, attr, &writer);
	int ret = 0;

	if (!line || !open_line_is_newline(value)) {
		ret = attr->store(lcd, attr->index, value);
		if (!ret && writer.file && value->buf[value->len - 1] != '\n')
			open_line_keep(lcd, attr, &writer, line, value);
	} else if (line->joined) {
		value->buf = line->text;
		value->len = line->len;
		ret = attr->store(lcd, attr->index, value);
	}
	kfree(line);

	return ret;
}

void auxlcd_forget_open_lines(struct auxlcd *lcd)
{
	struct open_line *line, *next;

	list_for_each_entry_safe(line, next, &lcd->open_lines, node)
		kfree(line);
}

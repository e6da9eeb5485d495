// SPDX-License-Identifier: GPL-2.0
/*
 * The device /dev/lcd, which belongs to lcd0. The kernel's charlcd core serves it if the
 * kernel has that core. Otherwise, or if the user prefers, it is another name for
 * /dev/lcd0.
 */

#include <linux/fs.h>
#include <linux/miscdevice.h>
#include <linux/module.h>

#include "primary.h"
#include "user.h"

static bool charlcd = true;
module_param(charlcd, bool, 0444);
MODULE_PARM_DESC(charlcd, "Serve /dev/lcd through the charlcd core, if the kernel has it (default: 1)");

/* Set while the alias is registered; misc_deregister() waits for an open(). */
static struct auxlcd *primary_lcd;

static bool primary_uses_core(void)
{
	return IS_ENABLED(CONFIG_AUXLCD_CHARLCD) && charlcd;
}

static int primary_open(struct inode *inode, struct file *file)
{
	const struct file_operations *fops = &auxlcd_fops;

	replace_fops(file, fops_get(fops));

	return auxlcd_open(primary_lcd, file);
}

static const struct file_operations primary_fops = {
	.owner = THIS_MODULE,
	.open = primary_open,
};

static struct miscdevice primary_alias = {
	.minor = LCD_MINOR,
	.name = "lcd",
	.fops = &primary_fops,
};

int auxlcd_primary_attach(struct auxlcd *lcd)
{
	int ret;

	if (primary_uses_core())
		return auxlcd_charlcd_attach(lcd);

	if (IS_ENABLED(CONFIG_AUXLCD_CORE_TOO_NEW) && charlcd)
		dev_info(lcd->dev.parent,
			 "this kernel's charlcd core is newer than any that auxlcd was tested with, so /dev/lcd is another name for /dev/lcd0\n");

	primary_lcd = lcd;
	ret = misc_register(&primary_alias);
	if (ret)
		primary_lcd = NULL;

	return ret;
}

void auxlcd_primary_detach(void)
{
	if (primary_uses_core())
		auxlcd_charlcd_detach();
	else if (primary_lcd)
		misc_deregister(&primary_alias);
	primary_lcd = NULL;
}

void auxlcd_primary_exit(void)
{
	if (primary_uses_core())
		auxlcd_charlcd_exit();
}

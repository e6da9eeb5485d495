// SPDX-License-Identifier: GPL-2.0
/*
 * Registering with the kernel's charlcd core, around its traps:
 *
 * - A second charlcd_register(), by any driver, corrupts the list of misc devices.
 * - An open /dev/lcd holds no reference, and crashes at its next write once
 *   charlcd_unregister() has been called.
 * - /dev/lcd appears a moment before it can be opened without a crash.
 *
 * All of it is done by one work item, and so in order, and in the file system
 * of init, whoever binds and unbinds.
 */

#include <linux/cdev.h>
#include <linux/cleanup.h>
#include <linux/dcache.h>
#include <linux/delay.h>
#include <linux/err.h>
#include <linux/fcntl.h>
#include <linux/file.h>
#include <linux/fs.h>
#include <linux/fs_struct.h>
#include <linux/kdev_t.h>
#include <linux/major.h>
#include <linux/miscdevice.h>
#include <linux/module.h>
#include <linux/mutex.h>
#include <linux/of.h>
#include <linux/sched.h>
#include <linux/workqueue.h>

#include "charlcd.h"
#include "primary.h"
#include "user.h"

#define LCD_DEVT	MKDEV(MISC_MAJOR, LCD_MINOR)

#define LATE_OPENER_MS	2000
#define POLL_MS		10

/* The registration. It pins this module, and may outlive its display. */
static struct charlcd *core;
/* The display that is to have /dev/lcd; once it has been tried, whether it does */
static struct auxlcd *wanted;
static bool tried;
static int result;
/* Covers the above. */
static DEFINE_MUTEX(register_lock);
/* Held while charlcd_register() runs. */
static DEFINE_MUTEX(gate_lock);

static bool tree_has_enabled(const char *compatible)
{
	struct device_node *node;

	for_each_compatible_node(node, NULL, compatible) {
		if (of_device_is_available(node)) {
			of_node_put(node);
			return true;
		}
	}

	return false;
}

/*
 * Whether another driver has registered, or is going to. Mainline's drivers register
 * without checking, so if the device tree has a display of theirs, the core is left to
 * them even before they are loaded. Otherwise a trial of the minor number tells.
 */
static bool core_is_taken(void)
{
	static const struct file_operations no_fops = { .owner = THIS_MODULE };
	struct miscdevice trial = { .minor = LCD_MINOR, .name = "auxlcd-trial", .fops = &no_fops };

	if ((IS_ENABLED(CONFIG_HD44780) && tree_has_enabled("hit,hd44780")) ||
	    (IS_ENABLED(CONFIG_LCD2S) && tree_has_enabled("modtronix,lcd2s")))
		return true;

	if (misc_register(&trial))
		return true;
	misc_deregister(&trial);

	return false;
}

/*
 * ESTALE makes open() look the device up once more. The gate goes when its last waiter has
 * left, so that one gets through. The others may see the error, in place of the core's EBUSY.
 */
static int gate_open(struct inode *inode, struct file *file)
{
	if (mutex_lock_killable(&gate_lock))
		return -EINTR;
	mutex_unlock(&gate_lock);

	return -ESTALE;
}

/*
 * charlcd_register() offers /dev/lcd before it has set the pointer that its open() follows.
 * So openers wait at a gate meanwhile: a character device for that one number, which the
 * kernel prefers to the misc driver's whole range.
 *
 * A node that was made by hand and opened earlier still leads to the misc driver. Against
 * its openers, the high priority protects a system with one processor.
 */
static int core_register_behind_gate(struct auxlcd *lcd)
{
	static const struct file_operations gate_fops = { .owner = THIS_MODULE, .open = gate_open };
	int nice = task_nice(current), ret;
	struct cdev *gate = cdev_alloc();

	if (!gate)
		return -ENOMEM;
	gate->owner = THIS_MODULE;
	gate->ops = &gate_fops;

	guard(mutex)(&gate_lock);
	ret = cdev_add(gate, LCD_DEVT, 1);
	if (ret) {
		kobject_put(&gate->kobj);
	} else {
		sched_set_fifo(current);
		ret = auxlcd_bridge_register(core, lcd);
		sched_set_normal(current, nice);
		cdev_del(gate);
	}

	return ret;
}

static int core_register(struct auxlcd *lcd)
{
	int ret;

	if (core_is_taken())
		return -EBUSY;

	core = charlcd_alloc(0);
	if (!core)
		return -ENOMEM;

	ret = core_register_behind_gate(lcd);
	if (ret) {
		charlcd_free(core);
		core = NULL;
		return ret;
	}
	__module_get(THIS_MODULE);

	return 0;
}

/*
 * An opener that found the node just before its removal is now inside the misc driver,
 * which runs modprobe and then looks for the device again. It is past the next gate, so it
 * must have left before the next registration. Until then it holds the node's dentry.
 */
static void wait_for_late_openers(const struct dentry *node)
{
	unsigned int ms;

	for (ms = 0; ms < LATE_OPENER_MS && d_unlinked(node) && d_count(node) > 1; ms += POLL_MS)
		msleep(POLL_MS);
}

/*
 * The core allows one opener, so while we are that one there is no other. Where
 * there is no node to open nothing can be known, and the registration stays.
 */
static int core_unregister(void)
{
	struct inode *inode;
	struct file *file;
	int ret = -ENOENT;

	scoped_with_init_fs()
		file = filp_open("/dev/lcd", O_WRONLY | O_NONBLOCK | O_NOCTTY, 0);
	/* These two errors mean that an opener has yet to leave the gate. */
	if (file == ERR_PTR(-ESTALE) || file == ERR_PTR(-ENXIO))
		return -EBUSY;
	if (IS_ERR(file))
		return PTR_ERR(file);

	inode = file_inode(file);
	if (S_ISCHR(inode->i_mode) && inode->i_rdev == LCD_DEVT) {
		charlcd_unregister(core);
		wait_for_late_openers(file->f_path.dentry);
		charlcd_free(core);
		core = NULL;
		module_put(THIS_MODULE);
		ret = 0;
	}
	/*
	 * A plain fput() would call the core's release function later, from a work item,
	 * when its module may have been unloaded.
	 */
	__fput_sync(file);

	return ret;
}

static void registration_work_fn(struct work_struct *work)
{
	guard(mutex)(&register_lock);
	if (wanted && !tried) {
		result = 0;
		if (core && core_unregister())
			auxlcd_bridge_connect(wanted);
		else
			result = core_register(wanted);
		tried = true;
	} else if (!wanted && core && core_unregister() == -EBUSY) {
		/* The core has no call for a close, so ask again now and then. */
		queue_delayed_work(auxlcd_wq, to_delayed_work(work), HZ);
	}
}

static DECLARE_DELAYED_WORK(registration_work, registration_work_fn);

/* Only lcd0 comes here, so there is one caller at a time. */
static void request_registration(struct auxlcd *lcd)
{
	scoped_guard(mutex, &register_lock) {
		wanted = lcd;
		tried = false;
		mod_delayed_work(auxlcd_wq, &registration_work, 0);
	}
	flush_work(&registration_work.work);
}

int auxlcd_charlcd_attach(struct auxlcd *lcd)
{
	request_registration(lcd);

	return result;
}

void auxlcd_charlcd_detach(void)
{
	auxlcd_bridge_disconnect();
	request_registration(NULL);
}

void auxlcd_charlcd_exit(void)
{
	cancel_delayed_work_sync(&registration_work);
}

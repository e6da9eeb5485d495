// SPDX-License-Identifier: GPL-2.0
/*
 * Registration with the kernel's charlcd core. This file avoids three faults of that core:
 *
 * - A second charlcd_register(), by any driver, corrupts the list of misc devices.
 * - An open /dev/lcd holds no reference, and crashes at its next write once
 *   charlcd_unregister() has been called.
 * - /dev/lcd appears a moment before it can be opened without a crash.
 *
 * One work item registers and unregisters. So the steps happen in order, and /dev/lcd is
 * looked up in the file system of init, whichever process binds or unbinds.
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
/* The display that should have /dev/lcd, whether that was tried, and the result */
static struct auxlcd *wanted;
static bool tried;
static int result;
/* Protects the variables above. */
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
 * Return whether another driver has registered with the core, or is going to. Mainline's
 * drivers register without checking. So if the device tree has a display of theirs, the
 * core is left to them even before they are loaded. Otherwise a trial registration shows
 * whether the minor number is free.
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
 * ESTALE makes open() look the device up once more. The gate is freed when its last waiter
 * has left, so that waiter reaches the real device. Other waiters may get ESTALE where the
 * core would have returned EBUSY.
 */
static int gate_open(struct inode *inode, struct file *file)
{
	if (mutex_lock_killable(&gate_lock))
		return -EINTR;
	mutex_unlock(&gate_lock);

	return -ESTALE;
}

/*
 * charlcd_register() creates /dev/lcd before it sets the pointer that its open() uses. So
 * during that call, open() waits at a "gate": a character device for that one number, which
 * the kernel prefers to the misc driver's whole range.
 *
 * A node that was made by hand and opened earlier still leads to the misc driver. On a
 * system with one processor, the high priority keeps its users from running too early.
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
 * A process that found the node just before its removal is now inside the misc driver,
 * which runs modprobe and then looks for the device again. The gate cannot stop that
 * process, so it must leave before the next registration. Until it leaves, it holds the
 * node's dentry.
 */
static void wait_for_late_openers(const struct dentry *node)
{
	unsigned int ms;

	for (ms = 0; ms < LATE_OPENER_MS && d_unlinked(node) && d_count(node) > 1; ms += POLL_MS)
		msleep(POLL_MS);
}

/*
 * The core allows only one open file. So this function opens /dev/lcd itself, to be sure
 * that no program has it open. If there is no node to open, the registration stays.
 */
static int core_unregister(void)
{
	struct inode *inode;
	struct file *file;
	int ret = -ENOENT;

	scoped_with_init_fs()
		file = filp_open("/dev/lcd", O_WRONLY | O_NONBLOCK | O_NOCTTY, 0);
	/* These two errors mean that a process is still waiting at the gate. */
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
		/* The core does not report a close, so try again every second. */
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

// SPDX-License-Identifier: GPL-2.0
/*
 * The life of a display: probe, suspend, shutdown and unbinding.
 */

#include <linux/cdev.h>
#include <linux/device.h>
#include <linux/fs.h>
#include <linux/idr.h>
#include <linux/module.h>
#include <linux/mutex.h>
#include <linux/of.h>
#include <linux/pm.h>
#include <linux/reboot.h>
#include <linux/slab.h>
#include <linux/workqueue.h>

#include "auxlcd.h"
#include "chips/geometry.h"
#include "user/user.h"

#define MAX_DISPLAYS	256

#ifdef CONFIG_PANEL_BOOT_MESSAGE
#define BOOT_MESSAGE	CONFIG_PANEL_BOOT_MESSAGE
#else
#define BOOT_MESSAGE	NULL
#endif

static DEFINE_IDA(auxlcd_ida);
static dev_t auxlcd_devt;

static struct class auxlcd_class = {
	.name = "auxlcd",
	.dev_groups = auxlcd_groups,
};

/* The messages are those of the kernel's charlcd core, so that every display shows the same. */
static int auxlcd_reboot(struct notifier_block *nb, unsigned long event, void *unused)
{
	struct auxlcd *lcd = container_of(nb, struct auxlcd, reboot);

	if (event == SYS_RESTART)
		auxlcd_shut_down(lcd, "Reloading\nSystem...", true);
	else if (event == SYS_HALT)
		auxlcd_shut_down(lcd, "System Halted.", true);
	else
		auxlcd_shut_down(lcd, "Power off.", true);

	return NOTIFY_DONE;
}

static int auxlcd_suspend(struct device *dev)
{
	struct auxlcd *lcd = dev_get_drvdata(dev);

	auxlcd_sync_stop(lcd);
	auxlcd_sync_go_dark(lcd);
	auxlcd_power_off(lcd);

	return 0;
}

static int auxlcd_resume(struct device *dev)
{
	auxlcd_sync_start(dev_get_drvdata(dev));

	return 0;
}

const struct dev_pm_ops auxlcd_pm_ops = {
	SYSTEM_SLEEP_PM_OPS(auxlcd_suspend, auxlcd_resume)
};
EXPORT_SYMBOL_GPL(auxlcd_pm_ops);

static void auxlcd_release(struct device *dev)
{
	struct auxlcd *lcd = to_auxlcd(dev);

	mutex_destroy(&lcd->lock);
	mutex_destroy(&lcd->files_lock);
	kfree(lcd->settings.font);
	kfree(lcd->settings.char_cache);
	kfree(lcd->screen.scrolling);
	auxlcd_forget_open_lines(lcd);
	kfree(lcd);
}

static void auxlcd_put(void *dev)
{
	put_device(dev);
}

static void auxlcd_free_number(void *data)
{
	struct auxlcd *lcd = data;

	ida_free(&auxlcd_ida, lcd->dev.id);
}

/*
 * If the text stays on the screen, the contrast voltage must stay on too. But a regulator
 * must always be disabled before it is released.
 */
static void auxlcd_close(struct auxlcd *lcd)
{
	auxlcd_shut_down(lcd, "LCD driver unloaded.", false);
	if (lcd->farewell != AUXLCD_FAREWELL_KEEP || lcd->power.supply)
		auxlcd_power_off(lcd);
}

static void auxlcd_unregister(void *data)
{
	struct auxlcd *lcd = data;

	/*
	 * Close the display first. That wakes the writers in sysfs, whom cdev_device_del()
	 * waits for.
	 */
	auxlcd_close(lcd);
	auxlcd_led_remove(lcd);
	if (lcd->dev.id == 0)
		auxlcd_primary_detach();
	cdev_device_del(&lcd->cdev, &lcd->dev);
}

static struct auxlcd *auxlcd_alloc(struct device *parent, const struct auxlcd_chip *chip,
				   struct auxlcd_bus *bus)
{
	struct auxlcd *lcd = kzalloc(sizeof(*lcd), GFP_KERNEL);

	if (!lcd)
		return NULL;

	lcd->chip = chip;
	lcd->screen.panel = &lcd->panel;
	lcd->screen.settings = &lcd->settings;
	lcd->shadow.bus = bus;
	mutex_init(&lcd->lock);
	mutex_init(&lcd->files_lock);
	INIT_LIST_HEAD(&lcd->open_lines);
	auxlcd_sync_init(lcd);

	cdev_init(&lcd->cdev, &auxlcd_fops);
	lcd->cdev.owner = THIS_MODULE;
	device_initialize(&lcd->dev);
	lcd->dev.class = &auxlcd_class;
	lcd->dev.parent = parent;
	lcd->dev.release = auxlcd_release;

	if (devm_add_action_or_reset(parent, auxlcd_put, &lcd->dev))
		return NULL;

	return lcd;
}

/*
 * Return the character display that the alias "lcdN" names, or NULL. Some boards give such
 * an alias to a graphic panel. The caller may only compare the pointer.
 */
static const struct device_node *auxlcd_alias_owner(unsigned int number)
{
	struct device_node *node;
	char alias[8];
	bool ours;

	snprintf(alias, sizeof(alias), "lcd%u", number % MAX_DISPLAYS);
	node = of_find_node_by_path(alias);
	ours = of_device_is_available(node) && of_find_property(node, AUXLCD_WIDTH, NULL) &&
	       !of_device_is_compatible(node, "hit,hd44780");
	of_node_put(node);

	return ours ? node : NULL;
}

/* Take the number of the display's alias, or else the lowest that no other display has. */
static int auxlcd_take_number(struct device *dev)
{
	const struct device_node *node = dev_of_node(dev);
	unsigned int number;
	int ret = -ENOSPC;

	for (number = 0; node && number < MAX_DISPLAYS && ret == -ENOSPC; number++) {
		if (auxlcd_alias_owner(number) == node)
			ret = ida_alloc_range(&auxlcd_ida, number, number, GFP_KERNEL);
	}

	for (number = 0; number < MAX_DISPLAYS && ret == -ENOSPC; number++) {
		if (!auxlcd_alias_owner(number))
			ret = ida_alloc_range(&auxlcd_ida, number, number, GFP_KERNEL);
	}

	return ret;
}

static int auxlcd_name(struct auxlcd *lcd)
{
	int ret = auxlcd_take_number(lcd->dev.parent);

	if (ret == -ENOSPC)
		return dev_err_probe(lcd->dev.parent, ret, "all %u display numbers are in use\n",
				     MAX_DISPLAYS);
	if (ret < 0)
		return ret;

	lcd->dev.id = ret;
	lcd->dev.devt = auxlcd_devt + lcd->dev.id;
	ret = devm_add_action_or_reset(lcd->dev.parent, auxlcd_free_number, lcd);
	if (ret)
		return ret;

	return dev_set_name(&lcd->dev, "lcd%u", lcd->dev.id);
}

/* Read the firmware's description of the display, and prepare the boot message. */
static int auxlcd_describe(struct auxlcd *lcd)
{
	int ret;

	ret = auxlcd_power_get(lcd);
	if (ret)
		return ret;

	ret = auxlcd_backlight_hw_get(lcd);
	if (ret)
		return ret;

	ret = auxlcd_read_panel(lcd);
	if (ret)
		return ret;

	lcd->boot_message = BOOT_MESSAGE;
	ret = auxlcd_read_defaults(lcd, &lcd->boot_message);
	if (ret)
		return ret;

	lcd->row_files = lcd->panel.rows;
	auxlcd_show_boot_message(lcd, &lcd->backlight);

	return 0;
}

/* Start the controller, and add the devices that programs use. */
static int auxlcd_register(struct auxlcd *lcd)
{
	struct device *dev = lcd->dev.parent;
	int ret;

	auxlcd_sync_now(lcd);

	/* If the PWM or the dimmer fails at its first use, its description is wrong. */
	ret = lcd->power.error ? lcd->power.error : lcd->backlight_hw.error;
	if (!ret)
		ret = cdev_device_add(&lcd->cdev, &lcd->dev);
	if (ret) {
		auxlcd_close(lcd);
		return ret;
	}

	ret = lcd->dev.id == 0 ? auxlcd_primary_attach(lcd) : 0;
	if (ret == -EBUSY)
		dev_info(dev, "/dev/lcd belongs to another driver; use /dev/lcd0\n");
	else if (ret)
		dev_warn(dev, "cannot add /dev/lcd (%pe); use /dev/lcd0\n", ERR_PTR(ret));

	auxlcd_led_add(lcd);
	auxlcd_sync_start(lcd);

	return devm_add_action_or_reset(dev, auxlcd_unregister, lcd);
}

/**
 * auxlcd_probe() - start a display, and give it its devices
 * @dev: the device that is being probed. This function sets its driver data.
 * @chip: the controller
 * @bus: the bus, which must live as long as the managed memory of @dev
 *
 * Everything is undone when @dev is unbound. A display that does not answer is no error:
 * it starts when it does.
 *
 * Return: 0 or a negative errno, with the reason logged.
 */
int auxlcd_probe(struct device *dev, const struct auxlcd_chip *chip, struct auxlcd_bus *bus)
{
	struct auxlcd *lcd = auxlcd_alloc(dev, chip, bus);
	int ret;

	if (!lcd)
		return -ENOMEM;
	dev_set_drvdata(dev, lcd);

	ret = auxlcd_describe(lcd);
	if (ret)
		return ret;

	ret = auxlcd_name(lcd);
	if (ret)
		return ret;

	ret = auxlcd_register(lcd);
	if (ret)
		return ret;

	/*
	 * The kernel's charlcd core writes its own shutdown message, whatever "farewell"
	 * says. This notifier runs first and closes the display, so that message is
	 * dropped.
	 */
	lcd->reboot.notifier_call = auxlcd_reboot;
	lcd->reboot.priority = 1;

	return devm_register_reboot_notifier(dev, &lcd->reboot);
}
EXPORT_SYMBOL_GPL(auxlcd_probe);

static int __init auxlcd_init(void)
{
	int ret;

	/* The queue is unbound, so a display that waits for its bus delays no other display. */
	auxlcd_wq = alloc_workqueue("auxlcd", WQ_UNBOUND | WQ_HIGHPRI, MAX_DISPLAYS);
	if (!auxlcd_wq)
		return -ENOMEM;

	ret = alloc_chrdev_region(&auxlcd_devt, 0, MAX_DISPLAYS, "auxlcd");
	if (ret)
		goto destroy_workqueue;

	ret = class_register(&auxlcd_class);
	if (ret)
		goto unregister_region;

	return 0;

unregister_region:
	unregister_chrdev_region(auxlcd_devt, MAX_DISPLAYS);
destroy_workqueue:
	destroy_workqueue(auxlcd_wq);
	return ret;
}
module_init(auxlcd_init);

static void __exit auxlcd_exit(void)
{
	auxlcd_primary_exit();
	class_unregister(&auxlcd_class);
	unregister_chrdev_region(auxlcd_devt, MAX_DISPLAYS);
	destroy_workqueue(auxlcd_wq);
}
module_exit(auxlcd_exit);

MODULE_AUTHOR("The auxlcd project");
MODULE_DESCRIPTION("Character LCDs: shared code");
MODULE_LICENSE("GPL");

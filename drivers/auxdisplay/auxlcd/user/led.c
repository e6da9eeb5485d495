// SPDX-License-Identifier: GPL-2.0
/*
 * The LED lcdN::backlight, through which triggers and desktop tools can switch the
 * backlight. A dimmer gets no LED, because it has a class device of its own.
 */

#include <linux/cleanup.h>
#include <linux/device.h>
#include <linux/ktime.h>
#include <linux/leds.h>
#include <linux/mutex.h>

#include "user.h"

struct auxlcd_led {
	struct led_classdev cdev;
	struct auxlcd *lcd;
	char name[24];
};

static struct auxlcd *auxlcd_led_display(struct led_classdev *cdev)
{
	return container_of(cdev, struct auxlcd_led, cdev)->lcd;
}

/* The LED core turns an LED off when it is removed. The display is closed by then, so it stays. */
static int auxlcd_led_set(struct led_classdev *cdev, enum led_brightness level)
{
	struct auxlcd *lcd = auxlcd_led_display(cdev);

	if (auxlcd_edit_begin(lcd))
		return 0;

	auxlcd_backlight_set(&lcd->backlight, level);
	auxlcd_edit_end(lcd);

	return 0;
}

static enum led_brightness auxlcd_led_get(struct led_classdev *cdev)
{
	struct auxlcd *lcd = auxlcd_led_display(cdev);

	guard(mutex)(&lcd->lock);

	return auxlcd_backlight_wanted(&lcd->backlight, ktime_get());
}

/* The display works without the LED, so a failure is only logged. */
void auxlcd_led_add(struct auxlcd *lcd)
{
	struct device *dev = lcd->dev.parent;
	struct auxlcd_led *led;
	int ret;

	if (!lcd->backlight.max || lcd->backlight_hw.dimmer)
		return;

	led = devm_kzalloc(dev, sizeof(*led), GFP_KERNEL);
	if (!led)
		return;

	led->lcd = lcd;
	snprintf(led->name, sizeof(led->name), "%s::backlight", dev_name(&lcd->dev));
	led->cdev.name = led->name;
	led->cdev.max_brightness = lcd->backlight.max;
	led->cdev.brightness_set_blocking = auxlcd_led_set;
	led->cdev.brightness_get = auxlcd_led_get;

	ret = led_classdev_register(&lcd->dev, &led->cdev);
	if (ret)
		dev_warn(dev, "cannot add the LED %s (%pe)\n", led->name, ERR_PTR(ret));
	else
		lcd->led = led;
}

void auxlcd_led_remove(struct auxlcd *lcd)
{
	struct led_classdev *cdev;

	if (!lcd->led)
		return;

	/*
	 * The LED core stops the trigger before it removes the file "trigger". A trigger
	 * that was set in between would go on using the LED after it has been freed.
	 */
	cdev = &lcd->led->cdev;
	scoped_guard(mutex, &cdev->led_access)
		led_sysfs_disable(cdev);

	led_classdev_unregister(cdev);
}

// SPDX-License-Identifier: GPL-2.0
/*
 * The bus driver for one or two controllers on four or eight GPIO data lines. The busy flag
 * is never read, because a module on 5 V would drive 5 V into the board.
 */

#include <linux/bitfield.h>
#include <linux/bits.h>
#include <linux/delay.h>
#include <linux/device.h>
#include <linux/err.h>
#include <linux/gpio/consumer.h>
#include <linux/ktime.h>
#include <linux/minmax.h>
#include <linux/module.h>
#include <linux/platform_device.h>
#include <linux/pm.h>
#include <linux/property.h>

#include "chips/property.h"
#include "match.h"

/*
 * The time for which E is high. RS is steady for the same time before the pulse, and all
 * lines for the same time after it. The chips need at most 480 ns. The rest allows for the
 * slow edges of a level shifter, and for boards whose delay timer ticks only once in a
 * microsecond.
 */
#define DEFAULT_PULSE_NS	2000
#define SHORTEST_PULSE_NS	500
#define LONGEST_PULSE_NS	1000000

struct auxlcd_gpio {
	struct auxlcd_bus bus;
	/* The enable lines, then the data, then RS */
	struct gpio_desc *lines[AUXLCD_MAX_CONTROLLERS + 8 + 1];
	u32 pulse_ns;
	/* The level that RS has */
	bool rs;
	/* When E may rise for the next op */
	ktime_t next_pulse;
};

static struct auxlcd_gpio *to_auxlcd_gpio(struct auxlcd_bus *bus)
{
	return container_of(bus, struct auxlcd_gpio, bus);
}

/*
 * Set some lines, and return when they have changed. Behind PCIe, as on a Raspberry
 * Pi 5, a write is only posted, and two may arrive together however long the delay
 * between them was. A read cannot overtake a write, so it waits for the edge. An
 * expander's write is over when it returns, and a read would only double its time.
 */
static int auxlcd_gpio_set(struct gpio_desc **lines, unsigned int count, unsigned long values)
{
	int ret;

	ret = gpiod_set_array_value_cansleep(count, lines, NULL, &values);
	if (!ret && !gpiod_cansleep(lines[0]))
		gpiod_get_value_cansleep(lines[0]);

	return ret;
}

static void auxlcd_gpio_hold(const struct auxlcd_gpio *gpio)
{
	if (gpio->pulse_ns <= 10 * NSEC_PER_USEC)
		ndelay(gpio->pulse_ns);
	else
		auxlcd_wait_until(ktime_add_ns(ktime_get(), gpio->pulse_ns));
}

/* Only RS must be steady before E rises. The data is taken when E falls, so it is set with E. */
static int auxlcd_gpio_strobe(struct auxlcd_gpio *gpio, u16 op, unsigned long data)
{
	unsigned int enables = gpio->bus.controllers;
	int ret, fall;

	ret = auxlcd_gpio_set(gpio->lines, enables + gpio->bus.width,
			      FIELD_GET(AUXLCD_OP_ENABLES, op) | data << enables);
	auxlcd_gpio_hold(gpio);

	/* Even after a failure, E must not be left high. */
	fall = auxlcd_gpio_set(gpio->lines, enables, 0);

	return ret ? ret : fall;
}

/* Set RS, and the data lines low. They may change while the controller is busy, if E is low. */
static int auxlcd_gpio_set_rs(struct auxlcd_gpio *gpio, bool rs)
{
	unsigned int width = gpio->bus.width;
	int ret;

	auxlcd_gpio_hold(gpio);
	ret = auxlcd_gpio_set(&gpio->lines[gpio->bus.controllers], width + 1, rs << width);
	gpio->rs = rs;
	auxlcd_gpio_hold(gpio);

	return ret;
}

static int auxlcd_gpio_send(struct auxlcd_gpio *gpio, u16 op)
{
	u32 busy_ns = auxlcd_op_us(&gpio->bus, op) * NSEC_PER_USEC;
	unsigned int width = gpio->bus.width;
	bool rs = op & AUXLCD_OP_DATA;
	int ret;

	if (rs != gpio->rs) {
		ret = auxlcd_gpio_set_rs(gpio, rs);
		if (ret)
			return ret;
	}

	auxlcd_wait_until(gpio->next_pulse);
	ret = auxlcd_gpio_strobe(gpio, op, (op & AUXLCD_OP_BYTE) >> (8 - width));
	if (!ret && width == 4 && !(op & AUXLCD_OP_NIBBLE)) {
		auxlcd_gpio_hold(gpio);
		ret = auxlcd_gpio_strobe(gpio, op, op & GENMASK(3, 0));
	}

	/* The controller acts when E falls, so the next pulse may begin before this op is over. */
	gpio->next_pulse = ktime_add_ns(ktime_get(),
					max(busy_ns, 2 * gpio->pulse_ns) - gpio->pulse_ns);

	return ret;
}

static int auxlcd_gpio_write(struct auxlcd_bus *bus, const u16 *ops, unsigned int count)
{
	int ret = 0;

	while (count-- && !ret)
		ret = auxlcd_gpio_send(to_auxlcd_gpio(bus), *ops++);

	return ret;
}

static int auxlcd_gpio_reset_lines(struct auxlcd_bus *bus)
{
	struct auxlcd_gpio *gpio = to_auxlcd_gpio(bus);
	int ret;

	ret = auxlcd_gpio_set(gpio->lines, bus->controllers, 0);
	if (ret)
		return ret;

	return auxlcd_gpio_set_rs(gpio, false);
}

static const struct auxlcd_bus_ops auxlcd_gpio_ops = {
	.write = auxlcd_gpio_write,
	.reset_lines = auxlcd_gpio_reset_lines,
};

/* Request the lines of a property, and set them low. There must be @one or @other of them. */
static int auxlcd_gpio_get_lines(struct device *dev, const char *name, int one, int other,
				 struct gpio_desc **lines)
{
	int i, count = gpiod_count(dev, name);

	if (count != one && count != other)
		return dev_err_probe(dev, -EINVAL, "%s-gpios: %d is the wrong number of lines\n",
				     name, count < 0 ? 0 : count);

	for (i = 0; i < count; i++) {
		lines[i] = devm_gpiod_get_index(dev, name, i, GPIOD_OUT_LOW);
		if (IS_ERR(lines[i]))
			return dev_err_probe(dev, PTR_ERR(lines[i]), "cannot get %s-gpios\n", name);
	}

	return count;
}

static int auxlcd_gpio_probe(struct platform_device *pdev)
{
	const struct auxlcd_chip *chip = device_get_match_data(&pdev->dev);
	struct device *dev = &pdev->dev;
	struct auxlcd_gpio *gpio;
	struct gpio_desc *rw, **data;
	int ret;

	/* With driver_override there is no match. The catalog has the HD44780's row first. */
	if (!chip)
		chip = dev->driver->of_match_table[0].data;

	gpio = devm_kzalloc(dev, sizeof(*gpio), GFP_KERNEL);
	if (!gpio)
		return -ENOMEM;
	gpio->bus.ops = &auxlcd_gpio_ops;

	gpio->pulse_ns = DEFAULT_PULSE_NS;
	ret = auxlcd_property_number(dev, "enable-pulse-ns", SHORTEST_PULSE_NS, LONGEST_PULSE_NS,
				     &gpio->pulse_ns);
	if (ret)
		return ret;

	/* Request E first, so that no other line changes while E is high. */
	ret = auxlcd_gpio_get_lines(dev, "enable", 1, AUXLCD_MAX_CONTROLLERS, gpio->lines);
	if (ret < 0)
		return ret;
	gpio->bus.controllers = ret;
	data = &gpio->lines[gpio->bus.controllers];

	rw = devm_gpiod_get_optional(dev, "rw", GPIOD_OUT_LOW);
	if (IS_ERR(rw))
		return dev_err_probe(dev, PTR_ERR(rw), "cannot get rw-gpios\n");

	ret = auxlcd_gpio_get_lines(dev, "data", 4, 8, data);
	if (ret < 0)
		return ret;
	gpio->bus.width = ret;

	ret = auxlcd_gpio_get_lines(dev, "rs", 1, 1, &data[gpio->bus.width]);
	if (ret < 0)
		return ret;

	return auxlcd_probe(dev, chip, &gpio->bus);
}

static const struct of_device_id auxlcd_gpio_of_match[] = {
#define AUXLCD_ON_GPIO AUXLCD_OF_ID
#include "chips/catalog.h"
	{ }
};
MODULE_DEVICE_TABLE(of, auxlcd_gpio_of_match);

static struct platform_driver auxlcd_gpio_driver = {
	.driver = {
		.name = "auxlcd-gpio",
		.of_match_table = auxlcd_gpio_of_match,
		.pm = pm_sleep_ptr(&auxlcd_pm_ops),
	},
	.probe = auxlcd_gpio_probe,
};
module_platform_driver(auxlcd_gpio_driver);

MODULE_AUTHOR("The auxlcd project");
MODULE_DESCRIPTION("Character displays on GPIO lines");
MODULE_IMPORT_NS("AUXLCD");
MODULE_LICENSE("GPL");

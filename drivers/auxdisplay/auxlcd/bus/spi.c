// SPDX-License-Identifier: GPL-2.0
/*
 * The bus driver for controllers on SPI. Most of them also have an RS wire. The others are
 * framed: a start byte says whether instructions or data follow, and each op takes two
 * bytes.
 *
 * SPI is much faster than these chips, and they cannot ask it to wait. So the clock of each
 * transfer is lowered until an op lasts as long as the chip needs. Many ops can then go in
 * one transfer, as fast as the chip can take them.
 */

#include <linux/bitrev.h>
#include <linux/delay.h>
#include <linux/device.h>
#include <linux/err.h>
#include <linux/gpio/consumer.h>
#include <linux/ktime.h>
#include <linux/minmax.h>
#include <linux/module.h>
#include <linux/pm.h>
#include <linux/spi/spi.h>
#include <linux/time64.h>

#include "chips/property.h"
#include "match.h"

#define START_INSTRUCTIONS	0xf8
#define START_DATA		0xfa

/* A framed chip needs at least this clock. For other chips, a slower one holds the bus too long. */
#define SLOWEST_HZ		50000
/* RS is held for up to 250 ns after the last clock, and set up for 120 ns. */
#define RS_NS			1000

struct auxlcd_spi {
	struct auxlcd_bus bus;
	struct spi_device *spi;
	struct gpio_desc *rs;	/* NULL if the chip is framed */
	u32 fastest_hz;
	u32 least_op_us;
	u8 *buf;		/* allocated apart, for DMA */
};

static struct auxlcd_spi *to_auxlcd_spi(struct auxlcd_bus *bus)
{
	return container_of(bus, struct auxlcd_spi, bus);
}

/* Put ops that are all data or all instructions into the buffer, and return its length. */
static unsigned int auxlcd_spi_compose(struct auxlcd_spi *port, const u16 *ops, unsigned int count)
{
	unsigned int i, len = 0;

	if (port->rs) {
		for (i = 0; i < count; i++)
			port->buf[len++] = ops[i] & AUXLCD_OP_BYTE;
		return len;
	}

	/* The lowest bit goes first, and each nibble is followed by four zeros. */
	port->buf[len++] = ops[0] & AUXLCD_OP_DATA ? START_DATA : START_INSTRUCTIONS;
	for (i = 0; i < count; i++) {
		u8 reversed = bitrev8(ops[i] & AUXLCD_OP_BYTE);

		port->buf[len++] = reversed & 0xf0;
		port->buf[len++] = reversed << 4;
	}

	return len;
}

static int auxlcd_spi_send(struct auxlcd_spi *port, const u16 *ops, unsigned int count, u32 hz)
{
	struct spi_transfer transfer = {
		.tx_buf = port->buf,
		.len = auxlcd_spi_compose(port, ops, count),
		.speed_hz = min(hz, port->fastest_hz),
	};

	if (port->rs) {
		ndelay(RS_NS);
		gpiod_set_value_cansleep(port->rs, !!(ops[0] & AUXLCD_OP_DATA));
		/* Reading the line back waits for a write that is still on its way. */
		gpiod_get_value_cansleep(port->rs);
		ndelay(RS_NS);
	}

	return spi_sync_transfer(port->spi, &transfer, 1);
}

static int auxlcd_spi_write(struct auxlcd_bus *bus, const u16 *ops, unsigned int count)
{
	struct auxlcd_spi *port = to_auxlcd_spi(bus);
	u32 op_us = max(bus->data_us, port->least_op_us);
	u32 paced_hz = (port->rs ? 8 : 16) * USEC_PER_SEC / op_us;
	bool paced = paced_hz >= max_t(u32, SLOWEST_HZ, port->spi->controller->min_speed_hz);
	size_t longest = spi_max_transfer_size(port->spi);
	unsigned int run;
	int ret;

	if (!port->rs)
		longest = (longest - 1) / 2;

	for (; count; ops += run, count -= run) {
		for (run = 1; paced && run < count && run < longest; run++) {
			if ((ops[run] ^ ops[0]) & AUXLCD_OP_DATA)
				break;
		}

		ret = auxlcd_spi_send(port, ops, run, paced ? paced_hz : port->fastest_hz);
		if (ret)
			return ret;

		/* Where the clock cannot go slowly enough, each op is sent alone. */
		if (!paced)
			auxlcd_wait_until(ktime_add_us(ktime_get(), op_us));
	}

	return 0;
}

static int auxlcd_spi_reset_lines(struct auxlcd_bus *bus)
{
	gpiod_set_value_cansleep(to_auxlcd_spi(bus)->rs, 0);

	return 0;
}

static const struct auxlcd_bus_ops auxlcd_spi_ops = {
	.write = auxlcd_spi_write,
	.reset_lines = auxlcd_spi_reset_lines,
};

static int auxlcd_spi_get_wires(struct auxlcd_spi *port, const struct auxlcd_chip *chip)
{
	struct device *dev = &port->spi->dev;

	port->fastest_hz = min_not_zero(port->spi->max_speed_hz, chip->facts.spi_hz);
	port->least_op_us = chip->facts.spi_op_us;

	if (!chip->facts.spi_framed) {
		port->rs = devm_gpiod_get(dev, "rs", GPIOD_OUT_LOW);
		if (IS_ERR(port->rs))
			return dev_err_probe(dev, PTR_ERR(port->rs), "rs-gpios: cannot get it\n");
		return 0;
	}

	if (port->fastest_hz < SLOWEST_HZ)
		return dev_err_probe(dev, -EINVAL,
				     "spi-max-frequency: the %s needs %u Hz or more\n",
				     chip->name, SLOWEST_HZ);

	return auxlcd_property_refuse(dev, "rs-gpios", "this controller has no RS wire on SPI");
}

/*
 * Every chip takes mode 3. Some hosts lack it, such as SPI1 of a Raspberry Pi 0 to 4.
 * Mode 0 samples on the same rising edge, but its clock is low while it is idle.
 */
static int auxlcd_spi_set_mode(struct spi_device *spi, const struct auxlcd_chip *chip)
{
	int ret;

	spi->mode &= ~(SPI_LSB_FIRST | SPI_MODE_X_MASK);
	if ((spi->controller->mode_bits & SPI_MODE_3) == SPI_MODE_3)
		spi->mode |= SPI_MODE_3;
	else if (!chip->facts.spi_mode_0)
		return dev_err_probe(&spi->dev, -EINVAL,
				     "the %s needs SPI mode 3, which this bus lacks; use another SPI bus\n",
				     chip->name);

	spi->bits_per_word = 8;
	ret = spi_setup(spi);
	if (ret)
		return dev_err_probe(&spi->dev, ret, "cannot set up the SPI bus\n");

	return 0;
}

static int auxlcd_spi_probe(struct spi_device *spi)
{
	const struct auxlcd_chip *chip = device_get_match_data(&spi->dev);
	struct device *dev = &spi->dev;
	struct auxlcd_spi *port;
	int ret;

	/* Only the firmware can describe the wires and the size, so a match is required. */
	if (!chip)
		return -ENODEV;

	port = devm_kzalloc(dev, sizeof(*port), GFP_KERNEL);
	if (!port)
		return -ENOMEM;
	port->spi = spi;

	port->buf = devm_kmalloc(dev, 1 + 2 * AUXLCD_MAX_OPS, GFP_KERNEL);
	if (!port->buf)
		return -ENOMEM;

	ret = auxlcd_spi_get_wires(port, chip);
	if (ret)
		return ret;

	ret = auxlcd_spi_set_mode(spi, chip);
	if (ret)
		return ret;

	port->bus.ops = &auxlcd_spi_ops;
	port->bus.width = 8;
	port->bus.serial = true;
	port->bus.controllers = 1;

	return auxlcd_probe(dev, chip, &port->bus);
}

static const struct of_device_id auxlcd_spi_of_match[] = {
#define AUXLCD_ON_SPI AUXLCD_OF_ID
#include "chips/catalog.h"
	{ }
};
MODULE_DEVICE_TABLE(of, auxlcd_spi_of_match);

static const struct spi_device_id auxlcd_spi_ids[] = {
#define AUXLCD_ON_SPI AUXLCD_NAME_ID
#include "chips/catalog.h"
	{ }
};
MODULE_DEVICE_TABLE(spi, auxlcd_spi_ids);

static struct spi_driver auxlcd_spi_driver = {
	.driver = {
		.name = "auxlcd-spi",
		.of_match_table = auxlcd_spi_of_match,
		.pm = pm_sleep_ptr(&auxlcd_pm_ops),
	},
	.probe = auxlcd_spi_probe,
	.id_table = auxlcd_spi_ids,
};
module_spi_driver(auxlcd_spi_driver);

MODULE_AUTHOR("The auxlcd project");
MODULE_DESCRIPTION("Character displays on SPI");
MODULE_IMPORT_NS("AUXLCD");
MODULE_LICENSE("GPL");

// SPDX-License-Identifier: GPL-2.0
/*
 * The SPI controller. As on I2C, the model is given each byte with the time of
 * its last clock, and the caller then sleeps once, until the message's end.
 *
 * Like the Raspberry Pi's and most others, it sends the bytes of a transfer
 * back to back, and ignores word_delay.
 */

#include <linux/device.h>
#include <linux/math.h>
#include <linux/minmax.h>
#include <linux/property.h>
#include <linux/spi/spi.h>
#include <linux/string.h>

#include "sim-compat.h"
#include "bus.h"

#define MAX_SPI_HZ		50000000

/* What the SPI core waits after cs_change if the transfer names no time */
#define DEFAULT_CS_CHANGE_NS	10000

static s64 sim_spi_delay_ns(struct spi_delay *delay, struct spi_transfer *transfer)
{
	return max(spi_delay_to_ns(delay, transfer), 0);
}

/* This and the next take the time at which they begin, and return that at which they end. */
static s64 sim_spi_set_cs(struct sim *sim, struct spi_device *spi, bool selected, s64 time)
{
	if (selected == sim->spi_selected)
		return time;

	if (!selected)
		time += sim_spi_delay_ns(&spi->cs_hold, NULL);
	sim->spi_selected = selected;
	sim_spi_select(&sim->lcd, selected, time);
	return time + sim_spi_delay_ns(selected ? &spi->cs_setup : &spi->cs_inactive, NULL);
}

static s64 sim_spi_transfer(struct sim *sim, struct spi_device *spi, struct spi_transfer *transfer,
			    s64 time)
{
	u32 clock_ns = DIV_ROUND_UP(NSEC_PER_SEC, transfer->speed_hz);
	const u8 *bytes = transfer->tx_buf;
	struct sim_lcd *lcd = &sim->lcd;
	unsigned int i;

	transfer->effective_speed_hz = transfer->speed_hz;
	if (transfer->len)
		sim_spi_check_clock(lcd, spi->mode & SPI_MODE_X_MASK, transfer->speed_hz);

	for (i = 0; i < transfer->len; i++) {
		u8 byte = bytes ? bytes[i] : 0;
		s64 last_edge;

		time += 8LL * clock_ns;
		last_edge = time - clock_ns / 2;
		/* A posted write to RS may arrive while the bytes are on their way. */
		sim_lines_settle(sim, last_edge);
		if (!i)
			sim_wire_add(sim, SIM_WIRE_SPI, !!(sim->lines.at_module & SIM_RS));
		sim_wire_add(sim, SIM_WIRE_BYTE, byte);
		sim_spi_write(lcd, byte, last_edge);
	}

	if (transfer->rx_buf)
		memset(transfer->rx_buf, 0, transfer->len);
	return time + sim_spi_delay_ns(&transfer->delay, transfer);
}

static s64 sim_spi_clock_message(struct sim *sim, struct spi_message *message, s64 began)
{
	struct sim_stats *stats = &sim->lcd.stats;
	struct spi_device *spi = message->spi;
	struct spi_transfer *transfer;
	s64 time = began;

	list_for_each_entry(transfer, &message->transfers, transfer_list) {
		bool last = list_is_last(&transfer->transfer_list, &message->transfers);

		time = sim_spi_set_cs(sim, spi, true, time);
		time = sim_spi_transfer(sim, spi, transfer, time);

		/* On the last transfer cs_change means the opposite: stay selected. */
		if (last != transfer->cs_change)
			time = sim_spi_set_cs(sim, spi, false, time);
		if (!last && transfer->cs_change && transfer->cs_change_delay.value)
			time += sim_spi_delay_ns(&transfer->cs_change_delay, transfer);
		else if (!last && transfer->cs_change)
			time += DEFAULT_CS_CHANGE_NS;
	}

	stats->bytes += message->frame_length;
	stats->bus_busy_ns += time - began;
	stats->longest_message = max_t(u64, stats->longest_message, message->frame_length);
	return time;
}

/* The module is on chip select 0, and nothing is on 1. */
static int sim_spi_message(struct spi_controller *controller, struct spi_message *message)
{
	struct sim *sim = spi_controller_get_devdata(controller);
	bool to_module = !spi_get_chipselect(message->spi, 0);
	s64 time = sim_enter(sim);
	int ret = 0;

	sim->lcd.stats.messages += to_module;
	if (sim->stall_ms) {
		time += (s64)sim->stall_ms * NSEC_PER_MSEC;
		ret = -ETIMEDOUT;
	} else if (to_module) {
		time = sim_spi_clock_message(sim, message, time);
	}
	sim_leave(sim);

	sim_wait_until(sim, time);
	message->actual_length = ret ? 0 : message->frame_length;
	message->status = ret;
	spi_finalize_current_message(controller);
	return ret;
}

int sim_add_spi(struct sim *sim)
{
	struct spi_controller *controller;

	if (!IS_ENABLED(CONFIG_SPI_MASTER))
		return dev_err_probe(sim->dev, -ENODEV, "this kernel has no SPI\n");

	controller = devm_spi_alloc_host(sim->dev, 0);
	if (!controller)
		return -ENOMEM;

	controller->dev.of_node = sim->dev->of_node;
	controller->num_chipselect = 2;
	controller->mode_bits = SPI_CPOL;
	if (!device_property_read_bool(sim->dev, "no-cpha"))
		controller->mode_bits |= SPI_CPHA;
	controller->bits_per_word_mask = SPI_BPW_MASK(8);
	controller->max_speed_hz = MAX_SPI_HZ;
	controller->transfer_one_message = sim_spi_message;
	spi_controller_set_devdata(controller, sim);
	sim->spi = controller;

	return devm_spi_register_controller(sim->dev, controller);
}

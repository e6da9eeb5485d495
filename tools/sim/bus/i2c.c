// SPDX-License-Identifier: GPL-2.0
/*
 * The I2C adapter. A message takes as long as it would on a wire: the model is
 * given each byte with the time of its acknowledge clock, and the caller then
 * sleeps once, until the stop condition.
 */

#include <linux/device.h>
#include <linux/err.h>
#include <linux/i2c.h>
#include <linux/module.h>
#include <linux/property.h>
#include <linux/string.h>

#include "sim-compat.h"
#include "bus.h"

#define SMBUS_BYTES	(I2C_FUNC_SMBUS_WRITE_BYTE | I2C_FUNC_SMBUS_WRITE_BYTE_DATA)

/* Returns whether the message got to its end, and moves @time past its last byte. */
static bool sim_i2c_clock_bytes(struct sim *sim, struct i2c_msg *msg, s64 *time, u32 byte_ns)
{
	bool ignore_nak = (msg->flags & I2C_M_IGNORE_NAK) &&
			  (sim->i2c_functions & I2C_FUNC_PROTOCOL_MANGLING);
	unsigned int i;

	*time += byte_ns;
	if (!sim_target_start(sim, i2c_8bit_addr_from_msg(msg), sim->bus_hz) && !ignore_nak)
		return false;

	for (i = 0; i < msg->len; i++) {
		*time += byte_ns;
		if (msg->flags & I2C_M_RD)
			msg->buf[i] = sim_target_read(sim, *time);
		else if (!sim_target_write(sim, msg->buf[i], *time) && !ignore_nak)
			return false;
	}
	return true;
}

static int sim_i2c_message(struct sim *sim, struct i2c_msg *msg)
{
	u32 clock_ns = NSEC_PER_SEC / sim->bus_hz;
	s64 began = sim_enter(sim), time = began;
	int ret = 0;

	if (sim->max_write_len && msg->len > sim->max_write_len && !(msg->flags & I2C_M_RD)) {
		sim->lcd.stats.refused++;
		ret = -sim->long_message_errno;
	} else if (sim->stall_ms) {
		sim->lcd.stats.messages++;
		time += (s64)sim->stall_ms * NSEC_PER_MSEC;
		ret = -ETIMEDOUT;
	} else {
		/* The start and the stop condition take a clock each. */
		time += clock_ns;
		if (!sim_i2c_clock_bytes(sim, msg, &time, 9 * clock_ns))
			ret = -sim->nak_errno;
		time += clock_ns;
		sim_target_stop(sim, time - began);
	}
	sim_leave(sim);

	sim_wait_until(sim, time);
	return ret;
}

static int sim_i2c_xfer(struct i2c_adapter *adapter, struct i2c_msg *msgs, int count)
{
	struct sim *sim = i2c_get_adapdata(adapter);
	int i, ret;

	for (i = 0; i < count; i++) {
		ret = sim_i2c_message(sim, &msgs[i]);
		if (ret)
			return ret;
	}
	return count;
}

static int sim_smbus_xfer(struct i2c_adapter *adapter, u16 address, unsigned short flags,
			  char read_write, u8 command, int size, union i2c_smbus_data *data)
{
	struct sim *sim = i2c_get_adapdata(adapter);
	u8 bytes[1 + I2C_SMBUS_BLOCK_MAX] = { command };
	struct i2c_msg msg = { .addr = address, .buf = bytes, .len = 1 };

	if (read_write != I2C_SMBUS_WRITE)
		return -EOPNOTSUPP;

	if (size == I2C_SMBUS_BYTE_DATA) {
		bytes[msg.len++] = data->byte;
	} else if (size == I2C_SMBUS_I2C_BLOCK_DATA &&
		   (sim->i2c_functions & I2C_FUNC_SMBUS_WRITE_I2C_BLOCK)) {
		if (!data->block[0] || data->block[0] > I2C_SMBUS_BLOCK_MAX)
			return -EINVAL;
		memcpy(bytes + 1, data->block + 1, data->block[0]);
		msg.len += data->block[0];
	} else if (size != I2C_SMBUS_BYTE) {
		return -EOPNOTSUPP;
	}

	return sim_i2c_message(sim, &msg);
}

static u32 sim_i2c_functionality(struct i2c_adapter *adapter)
{
	struct sim *sim = i2c_get_adapdata(adapter);

	return sim->i2c_functions;
}

static const struct i2c_algorithm sim_i2c_algorithm = {
	.SIM_I2C_XFER = sim_i2c_xfer,
	.functionality = sim_i2c_functionality,
};

static const struct i2c_algorithm sim_smbus_algorithm = {
	.smbus_xfer = sim_smbus_xfer,
	.functionality = sim_i2c_functionality,
};

/* An address that the node does not give is one that no message has. */
static int sim_i2c_read_address(struct device *dev, const char *name, u32 *address)
{
	*address = U32_MAX;
	if (!device_property_read_u32(dev, name, address) && *address > 0x7f)
		return dev_err_probe(dev, -EINVAL, "%s is above 0x7f\n", name);
	return 0;
}

static int sim_i2c_read_targets(struct sim *sim)
{
	const char *companion = "plain";
	struct device *dev = sim->dev;
	int ret;

	if (device_property_read_u32(dev, "address", &sim->address) || sim->address > 0x7f)
		return dev_err_probe(dev, -EINVAL, "address is missing or above 0x7f\n");
	sim->weak_ack = device_property_read_bool(dev, "never-acks");

	ret = sim_i2c_read_address(dev, "sensor-address", &sim->sensor_address);
	if (ret)
		return ret;

	device_property_read_string(dev, "companion", &companion);
	sim->companion.pca9633 = !strcmp(companion, "pca9633");
	if (!sim->companion.pca9633 && strcmp(companion, "plain"))
		return dev_err_probe(dev, -EINVAL, "companion is neither plain nor pca9633\n");
	return sim_i2c_read_address(dev, "companion-address", &sim->companion.address);
}

static int sim_i2c_read_limit(struct sim *sim)
{
	struct device *dev = sim->dev;

	/* The I2C core applies the quirks to plain messages only. */
	sim->long_message_errno = sim->i2c_functions & I2C_FUNC_I2C ? EINVAL : EOPNOTSUPP;
	device_property_read_u32(dev, "long-message-errno", &sim->long_message_errno);
	if (!sim->long_message_errno || sim->long_message_errno > MAX_ERRNO)
		return dev_err_probe(dev, -EINVAL, "long-message-errno is out of range\n");

	if (device_property_read_u32(dev, "max-write-len", &sim->max_write_len))
		return 0;
	if (!sim->max_write_len || sim->max_write_len > U16_MAX)
		return dev_err_probe(dev, -EINVAL, "max-write-len is out of range\n");

	sim->quirks.max_write_len = sim->max_write_len;
	if (!device_property_read_bool(dev, "undeclared-limit"))
		sim->adapter.quirks = &sim->quirks;
	return 0;
}

int sim_add_i2c(struct sim *sim)
{
	struct i2c_adapter *adapter = &sim->adapter;
	struct device *dev = sim->dev;
	const char *smbus;
	int ret;

	ret = sim_i2c_read_targets(sim);
	if (ret)
		return ret;

	/* The adapter is then somebody else's, on two of the GPIO lines. */
	sim->bit_banged = device_property_read_bool(dev, "bit-banged");
	if (sim->bit_banged)
		return 0;

	sim->bus_hz = I2C_MAX_FAST_MODE_FREQ;
	if (device_property_read_u32(dev, "clock-frequency", &sim->bus_hz))
		device_property_read_u32(dev, "bus-hz", &sim->bus_hz);
	if (sim->bus_hz < 1000 || sim->bus_hz > I2C_MAX_ULTRA_FAST_MODE_FREQ)
		return dev_err_probe(dev, -EINVAL, "clock-frequency or bus-hz is out of range\n");

	adapter->algo = &sim_smbus_algorithm;
	if (device_property_read_string(dev, "smbus-only", &smbus)) {
		adapter->algo = &sim_i2c_algorithm;
		sim->i2c_functions = I2C_FUNC_I2C | I2C_FUNC_SMBUS_EMUL;
	} else if (!strcmp(smbus, "block")) {
		sim->i2c_functions = SMBUS_BYTES | I2C_FUNC_SMBUS_WRITE_I2C_BLOCK;
	} else if (!strcmp(smbus, "byte")) {
		sim->i2c_functions = SMBUS_BYTES;
	} else {
		return dev_err_probe(dev, -EINVAL, "smbus-only is neither block nor byte\n");
	}

	if (device_property_read_bool(dev, "protocol-mangling"))
		sim->i2c_functions |= I2C_FUNC_PROTOCOL_MANGLING;

	ret = sim_i2c_read_limit(sim);
	if (ret)
		return ret;

	adapter->owner = THIS_MODULE;
	adapter->dev.parent = dev;
	adapter->dev.of_node = dev->of_node;
	strscpy(adapter->name, dev_name(dev), sizeof(adapter->name));
	i2c_set_adapdata(adapter, sim);

	return devm_i2c_add_adapter(dev, adapter);
}

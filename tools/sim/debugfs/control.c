// SPDX-License-Identifier: GPL-2.0
/*
 * The "control" file in debugfs, through which a test injects faults.
 */

#include <linux/debugfs.h>
#include <linux/err.h>
#include <linux/fs.h>
#include <linux/kernel.h>
#include <linux/kstrtox.h>
#include <linux/module.h>
#include <linux/string.h>
#include <linux/uaccess.h>

#include "files.h"

enum verb {
	RESET, TRACE, NAK, ERRNO, UNPLUG, PLUG, POWERCYCLE, WEAK_ACK, STALL, PULSE, CMD, DATA,
	UPSET, PWM_FAILS, WIRE, MAX_WRITE_LEN, BUTTONS, VERBS
};

#define ANY		GENMASK(SIM_WIRINGS - 1, 0)
#define ON_A_BUS	(SIM_ON_I2C | SIM_ON_SPI)

static const struct {
	const char *name;
	u8 wirings;
	u8 min_args, max_args, base;
	u32 min, max;
} verbs[VERBS] = {
	[RESET]		= { "reset", ANY },
	[TRACE]		= { "trace", ANY, 1, 1, 10, 0, 1 },
	[WIRE]		= { "wire", ANY, 1, 1, 10, 0, 1 },
	[NAK]		= { "nak", SIM_ON_I2C, 1, 2, 10, 0, U32_MAX },
	[ERRNO]		= { "errno", SIM_ON_I2C, 1, 1, 10, 1, MAX_ERRNO },
	[MAX_WRITE_LEN]	= { "max-write-len", SIM_ON_I2C, 1, 1, 10, 0, U16_MAX },
	[UNPLUG]	= { "unplug", ANY },
	[PLUG]		= { "plug", ANY },
	[POWERCYCLE]	= { "powercycle", ANY },
	[WEAK_ACK]	= { "weak-ack", SIM_ON_I2C, 1, 1, 10, 0, 1 },
	[STALL]		= { "stall", ON_A_BUS, 1, 1, 10, 0, 60000 },
	[PULSE]		= { "pulse", SIM_PARALLEL, 0, 1, 16, 0, U8_MAX },
	[CMD]		= { "cmd", ANY, 1, 1, 16, 0, U8_MAX },
	[DATA]		= { "data", ANY, 1, 1, 16, 0, U8_MAX },
	[UPSET]		= { "upset", ANY, 1, 1, 10, 0, U32_MAX },
	[BUTTONS]	= { "buttons", BIT(SIM_MCP23017), 1, 1, 16, 0, 0x1f },
	[PWM_FAILS]	= { "pwm-fails", ANY, 1, 1, 10, 0, 1 },
};

static void sim_control_plug(struct sim *sim, bool plugged, s64 now)
{
	sim->unplugged = !plugged;
	/* How long the supply was away is not the host's doing. */
	if (!sim->lcd.power)
		sim->lcd.power_changed = SIM_LONG_AGO;
	sim_set_power(&sim->lcd, sim_lines_supply(sim), now);
	sim_lose_track(&sim->lcd);
}

static void sim_control_obey(struct sim *sim, enum verb verb, const u32 *args)
{
	struct sim_lcd *lcd = &sim->lcd;
	s64 now = sim_enter(sim);

	switch (verb) {
	case RESET:
		memset(&lcd->stats, 0, sizeof(lcd->stats));
		sim->violations_logged = 0;
		sim->wire.count = 0;
		sim->wire.overflow = false;
		break;
	case WIRE:
		sim->wire.on = args[0];
		break;
	case TRACE:
		lcd->trace = args[0] ? sim->trace : NULL;
		break;
	case NAK:
		sim->nak_after = args[0];
		sim->nak_count = args[1];
		break;
	case ERRNO:
		sim->nak_errno = args[0];
		break;
	case MAX_WRITE_LEN:
		sim->max_write_len = args[0];
		break;
	case UNPLUG:
	case PLUG:
		sim_control_plug(sim, verb == PLUG, now);
		break;
	case POWERCYCLE:
		if (lcd->power) {
			sim_control_plug(sim, false, now);
			sim_control_plug(sim, true, now);
		}
		break;
	case WEAK_ACK:
		sim->weak_ack = args[0];
		break;
	case PWM_FAILS:
		WRITE_ONCE(sim->pwm_fails, args[0]);
		break;
	case BUTTONS:
		lcd->port.buttons = args[0];
		break;
	case STALL:
		sim->stall_ms = args[0];
		break;
	case PULSE:
		sim_noise_pulse(lcd, args[0]);
		break;
	case CMD:
	case DATA:
		sim_noise_byte(lcd, verb == DATA, args[0]);
		break;
	default:
		sim_upset(lcd, args[0]);
		break;
	}
	sim_leave(sim);

	if (verb == RESET)
		atomic64_set(&sim->spent_ns, 0);
}

static int sim_control_parse(struct sim *sim, char *line)
{
	const char *name = strsep(&line, " ");
	u32 args[] = { 0, 1 };
	unsigned int verb, n;

	for (verb = 0; verb < VERBS && strcmp(name, verbs[verb].name); verb++)
		;
	if (verb == VERBS)
		return -EINVAL;

	for (n = 0; line; n++) {
		line = skip_spaces(line);
		if (n == verbs[verb].max_args ||
		    kstrtou32(strsep(&line, " "), verbs[verb].base, &args[n]) ||
		    args[n] < verbs[verb].min || args[n] > verbs[verb].max)
			return -EINVAL;
	}
	if (n < verbs[verb].min_args)
		return -EINVAL;
	if (!(verbs[verb].wirings & BIT(sim->lcd.config.wiring)))
		return -EOPNOTSUPP;

	sim_control_obey(sim, verb, args);
	return 0;
}

static ssize_t sim_control_write(struct file *file, const char __user *from, size_t size,
				 loff_t *pos)
{
	char line[48];
	int ret;

	if (size >= sizeof(line))
		return -EINVAL;
	if (copy_from_user(line, from, size))
		return -EFAULT;
	line[size] = '\0';

	ret = sim_control_parse(file->private_data, strim(line));
	if (ret)
		return ret;
	return size;
}

static const struct file_operations sim_control_fops = {
	.owner = THIS_MODULE,
	.open = simple_open,
	.write = sim_control_write,
};

void sim_add_control(struct sim *sim, struct dentry *dir)
{
	debugfs_create_file("control", 0200, dir, sim, &sim_control_fops);
}

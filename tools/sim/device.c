// SPDX-License-Identifier: GPL-2.0
/*
 * auxlcd-sim: character LCD modules, simulated below the unmodified drivers.
 * One device tree node is one module with its own GPIO chip, PWM and bus.
 * See Documentation/simulator.rst.
 */

#include <linux/debugfs.h>
#include <linux/device.h>
#include <linux/kernel.h>
#include <linux/mod_devicetable.h>
#include <linux/module.h>
#include <linux/platform_device.h>
#include <linux/pm.h>
#include <linux/property.h>
#include <linux/slab.h>
#include <linux/spi/spi.h>
#include <linux/timekeeping.h>

#include "bus/bus.h"
#include "debugfs/files.h"
#include "properties.h"

static struct dentry *sim_debugfs;

static void sim_free_log(void *log)
{
	kvfree(log);
}

static void sim_remove_files(void *dir)
{
	debugfs_remove(dir);
}

/* The logs are too large for devm_kcalloc(). */
static void *sim_alloc_log(struct sim *sim, size_t count, size_t size)
{
	void *log = kvcalloc(count, size, GFP_KERNEL);

	return devm_add_action_or_reset(sim->dev, sim_free_log, log) ? NULL : log;
}

static int sim_add_files(struct sim *sim)
{
	struct dentry *dir;

	sim->trace = sim_alloc_log(sim, SIM_TRACE_SIZE, sizeof(*sim->trace));
	sim->wire.event = sim_alloc_log(sim, SIM_WIRE_SIZE, sizeof(*sim->wire.event));
	if (!sim->trace || !sim->wire.event)
		return -ENOMEM;

	dir = debugfs_create_dir(fwnode_get_name(dev_fwnode(sim->dev)), sim_debugfs);
	sim_add_reports(sim, dir);
	sim_add_control(sim, dir);
	sim_wire_add_file(sim, dir);
	return devm_add_action_or_reset(sim->dev, sim_remove_files, dir);
}

static int sim_probe(struct platform_device *pdev)
{
	struct device *dev = &pdev->dev;
	struct sim_config config;
	const char *wrong;
	struct sim *sim;
	int ret;

	sim = devm_kzalloc(dev, sizeof(*sim), GFP_KERNEL);
	if (!sim)
		return -ENOMEM;

	wrong = sim_read_config(dev, &config);
	if (!wrong && sim_lcd_init(&sim->lcd, &config))
		wrong = "rom";
	if (wrong)
		return dev_err_probe(dev, -EINVAL, "%s is missing or impossible\n", wrong);

	sim->dev = dev;
	sim->nak_errno = EREMOTEIO;
	sim->switched_supply = device_property_read_bool(dev, "switched-supply");
	raw_spin_lock_init(&sim->lock);
	platform_set_drvdata(pdev, sim);
	sim_set_power(&sim->lcd, sim_lines_supply(sim), ktime_get_ns());

	ret = sim_add_files(sim);
	if (ret)
		return ret;
	ret = sim_add_gpio(sim);
	if (ret)
		return ret;
	ret = sim_add_pwm(sim);
	if (ret)
		return ret;

	/* The bus comes last: the display on it may want the others. */
	if (sim_wired(&config, SIM_ON_I2C))
		return sim_add_i2c(sim);
	if (sim_wired(&config, SIM_ON_SPI))
		return sim_add_spi(sim);
	return 0;
}

static void sim_shutdown(struct platform_device *pdev)
{
	sim_log_text(platform_get_drvdata(pdev), "shutdown");
}

/* As on a real board, a transfer that comes after this fails. */
static int sim_suspend(struct device *dev)
{
	struct sim *sim = dev_get_drvdata(dev);
	int ret = sim_keep_asleep(sim);

	if (ret)
		return ret;

	if (sim->adapter.algo)
		i2c_mark_adapter_suspended(&sim->adapter);
	if (IS_ENABLED(CONFIG_SPI_MASTER) && sim->spi)
		return spi_controller_suspend(sim->spi);
	return 0;
}

static int sim_resume(struct device *dev)
{
	struct sim *sim = dev_get_drvdata(dev);

	if (sim->adapter.algo)
		i2c_mark_adapter_resumed(&sim->adapter);
	if (IS_ENABLED(CONFIG_SPI_MASTER) && sim->spi)
		return spi_controller_resume(sim->spi);
	return 0;
}

static DEFINE_SIMPLE_DEV_PM_OPS(sim_pm_ops, sim_suspend, sim_resume);

static const struct of_device_id sim_of_match[] = {
	{ .compatible = "auxlcd,sim" },
	{ }
};
MODULE_DEVICE_TABLE(of, sim_of_match);

static struct platform_driver sim_driver = {
	.driver = {
		.name = "auxlcd-sim",
		.of_match_table = sim_of_match,
		.pm = pm_sleep_ptr(&sim_pm_ops),
	},
	.probe = sim_probe,
	.shutdown = sim_shutdown,
};

static int __init sim_init(void)
{
	int ret;

	sim_debugfs = debugfs_create_dir("auxlcd-sim", NULL);
	ret = platform_driver_register(&sim_driver);
	if (ret)
		debugfs_remove(sim_debugfs);
	return ret;
}
module_init(sim_init);

static void __exit sim_exit(void)
{
	platform_driver_unregister(&sim_driver);
	debugfs_remove(sim_debugfs);
}
module_exit(sim_exit);

MODULE_AUTHOR("The auxlcd project");
MODULE_DESCRIPTION("Simulated character LCD modules, for testing their drivers");
MODULE_LICENSE("GPL");

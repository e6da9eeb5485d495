/* SPDX-License-Identifier: GPL-2.0 */
#ifndef AUXLCD_SIM_PROPERTIES_H
#define AUXLCD_SIM_PROPERTIES_H

struct device;
struct sim_config;

const char *sim_read_config(struct device *dev, struct sim_config *config);

#endif

/* SPDX-License-Identifier: GPL-2.0 */
/* lcdctl is built with every option of the driver. */
#define IS_ENABLED(CONFIG_OPTION) (CONFIG_OPTION)

/* SPDX-License-Identifier: GPL-2.0 */
/*
 * The compiler finds this file only if the kernel has no header of this name: before 6.7.
 */

#include <linux/kernel.h>

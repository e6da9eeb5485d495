/* SPDX-License-Identifier: GPL-2.0 */
/*
 * Found only where the kernel has no header of this name: before 6.7.
 */

#include <linux/kernel.h>

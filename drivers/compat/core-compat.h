/* SPDX-License-Identifier: GPL-2.0 */
/*
 * What the shared module uses of the newest kernel, on older ones. These are macros,
 * so that a stable kernel that has been given the real thing is no matter.
 */

#ifndef AUXLCD_CORE_COMPAT_H
#define AUXLCD_CORE_COMPAT_H

#include <linux/version.h>

/* Before 6.13 the syntax of a namespace differs between stable releases, so none is used. */
#if LINUX_VERSION_CODE < KERNEL_VERSION(6, 13, 0)
#undef DEFAULT_SYMBOL_NAMESPACE
#endif

#include <linux/fs.h>
#include <linux/fs_struct.h>
#include <linux/hrtimer.h>
#include <linux/pwm.h>

#if LINUX_VERSION_CODE < KERNEL_VERSION(6, 8, 0)
#define pwm_apply_might_sleep pwm_apply_state
#endif

#if LINUX_VERSION_CODE < KERNEL_VERSION(6, 13, 0)
static inline void auxlcd_hrtimer_setup(struct hrtimer *timer,
					enum hrtimer_restart (*function)(struct hrtimer *),
					clockid_t clock, enum hrtimer_mode mode)
{
	hrtimer_init(timer, clock, mode);
	timer->function = function;
}

#define hrtimer_setup auxlcd_hrtimer_setup
#endif

/* Where there is no such scope, kernel threads are in init's file system anyway. */
#ifndef scoped_with_init_fs
#define scoped_with_init_fs()
#endif

#endif /* AUXLCD_CORE_COMPAT_H */

/* SPDX-License-Identifier: GPL-2.0 */
/*
 * The compiler finds this file only if the kernel has no header of this name: before 6.5,
 * and in the early releases of 6.1. The driver needs guards for mutexes only.
 */

#ifndef AUXLCD_COMPAT_CLEANUP_H
#define AUXLCD_COMPAT_CLEANUP_H

#include <linux/compiler.h>
#include <linux/mutex.h>

static inline struct mutex *auxlcd_guard_mutex(struct mutex *lock)
{
	mutex_lock(lock);
	return lock;
}

static inline void auxlcd_guard_end(struct mutex **lock)
{
	mutex_unlock(*lock);
}

#define __auxlcd_guarded	__attribute__((cleanup(auxlcd_guard_end), unused))

#define guard(type)	struct mutex *__UNIQUE_ID(guard) __auxlcd_guarded = auxlcd_guard_##type

#define scoped_guard(type, lock) \
	for (guard(type)(lock), *auxlcd_done = NULL; !auxlcd_done; auxlcd_done = (void *)1)

#endif /* AUXLCD_COMPAT_CLEANUP_H */

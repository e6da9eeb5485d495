/* SPDX-License-Identifier: GPL-2.0 */
#ifndef LCDCTL_LINUX_SPRINTF_H
#define LCDCTL_LINUX_SPRINTF_H

#include <stdarg.h>
#include <stdio.h>

#include <linux/types.h>

/* The length that was written, where snprintf() gives the length that was wanted. */
static inline int scnprintf(char *buf, size_t size, const char *form, ...)
{
	va_list arguments;
	size_t wanted;

	if (!size)
		return 0;
	va_start(arguments, form);
	wanted = vsnprintf(buf, size, form, arguments);
	va_end(arguments);
	return wanted < size ? wanted : size - 1;
}

#endif

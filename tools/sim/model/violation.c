// SPDX-License-Identifier: GPL-2.0
/*
 * Violations, in three kinds that differ in when the host is excused.
 */

#include <linux/kernel.h>
#include <linux/stdarg.h>

#include "model.h"

static __printf(2, 0) void sim_record(struct sim_lcd *lcd, const char *format, va_list args)
{
	lcd->stats.violations++;
	vsnprintf(lcd->stats.last_violation, sizeof(lcd->stats.last_violation), format, args);
}

/* What the host is always blamed for, such as its pace */
void sim_violation(struct sim_lcd *lcd, const char *format, ...)
{
	va_list args;

	va_start(args, format);
	sim_record(lcd, format, args);
	va_end(args);
}

/* A byte that is wrong in the controller's present state, which a fault may have hidden */
void sim_misuse(struct sim_lcd *lcd, const struct sim_controller *c, const char *format, ...)
{
	va_list args;

	if (c->lost)
		return;

	va_start(args, format);
	sim_record(lcd, format, args);
	va_end(args);
}

/*
 * A byte that is wrong in any state. The host is excused only if it may not
 * have sent that byte: on a parallel bus the controller can put one together
 * from the wrong nibbles, or from pins that are not wired.
 */
void sim_forbid(struct sim_lcd *lcd, const struct sim_controller *c, const char *format, ...)
{
	va_list args;

	if (c->half_driven || (c->lost && sim_wired(&lcd->config, SIM_PARALLEL)))
		return;

	va_start(args, format);
	sim_record(lcd, format, args);
	va_end(args);
}

void sim_need(struct sim_lcd *lcd, const char *what, s64 took_ns, u32 least_ns)
{
	if (took_ns < least_ns)
		sim_violation(lcd, "%s of %lld ns, below %u", what, took_ns, least_ns);
}

/* SPDX-License-Identifier: GPL-2.0 */
/*
 * The files in debugfs, through which a test sees a simulated module and injects faults.
 */
#ifndef AUXLCD_SIM_FILES_H
#define AUXLCD_SIM_FILES_H

#include "../bus/bus.h"

struct dentry;
struct seq_file;

/* A copy of all that the reports show */
struct sim_snapshot {
	struct sim_lcd lcd;
	struct sim_companion companion;
	const struct sim_change *trace;
	u16 duty[SIM_PWMS];
	bool light;
	s64 spent_ns;
};

/* control.c and report.c */
void sim_add_control(struct sim *sim, struct dentry *dir);
void sim_add_reports(struct sim *sim, struct dentry *dir);
int sim_keep_asleep(struct sim *sim);
void sim_log_text(struct sim *sim, const char *when);

/* state.c */
void sim_state_print(struct seq_file *s, const struct sim_snapshot *shot);
void sim_state_print_settings(struct seq_file *s, const struct sim_snapshot *shot);
void sim_state_print_stats(struct seq_file *s, const struct sim_snapshot *shot);

/* wire.c */
void sim_wire_add_file(struct sim *sim, struct dentry *dir);

#endif

/* SPDX-License-Identifier: GPL-2.0 */
/*
 * Installing an overlay for this board's boot loader. Paths are as the board sees them,
 * without board_root.
 */
#ifndef BOOT_H
#define BOOT_H

#include "dt/dt.h"

#define MAX_PLACES	16
#define MAX_EDITS	4

/* The overlay lcdctl-0-NAME gives the tree labels, so it must be applied before lcdctl-NAME. */
#define OVERLAY_PREFIX	"lcdctl-"
#define LABELS_PREFIX	OVERLAY_PREFIX "0-"

struct boot_blob {
	const char *path;
	const char *file;	/* the name under which the user is told to save the source */
	const char *source;
};

struct boot_edit {
	const char *path;
	const char *how;	/* "add at the end" */
	const char *lines;	/* the new lines, to show to the user */
	const char *text;	/* the whole file afterwards */
};

/* The changes that install an overlay. A plan can be printed, carried out, or both. */
struct boot_plan {
	const char *system;	/* "Armbian" */
	struct boot_blob blobs[MAX_PLACES];
	int blob_count;
	struct boot_edit edits[MAX_EDITS];
	int edit_count;
	const char *recovery;	/* how to start without the overlay: "delete the line ..." */
	const char *program;	/* to run afterwards, or NULL */
};

/*
 * lines.c: reads the board's boot files, and edits their text in memory. A line is a pointer
 * into a text. Each function takes time in proportion to the text.
 *
 * A bad file does not end the program, since the overlay can still be printed. The file reads
 * as empty, and boot_file_problem() then stops the plan from being carried out.
 */

/* Records why the boot files cannot be edited. Only the first reason is kept. */
void boot_file_refuse(const char *problem);
/* Returns the reason that boot_file_refuse() recorded, or NULL. */
const char *boot_file_problem(void);

bool boot_file_exists(const char *path);
/* A file's bytes, with a NUL after them. A file that is not there is empty. */
char *boot_file_load(const char *path, size_t *size);
/* The same, for a file that must be text */
const char *boot_file_read(const char *path);

const char *boot_line_next(const char *line);
/* The rest of the line after its indent and @start, or NULL if it does not begin with @start */
const char *boot_line_after(const char *line, const char *start);
/* A copy of the rest of a line, without the blanks around it */
char *boot_line_copy(const char *rest);
/* The last line that begins with @start, or NULL. The last assignment of a variable wins. */
const char *boot_line_last(const char *text, const char *start);
/* The rest of the line that boot_line_last() finds, or "" */
char *boot_line_value(const char *text, const char *start);

/* The line ending that @text uses: LF or CR LF */
const char *boot_text_newline(const char *text);
/* A copy of @text in which @lines replace the part from @from to @to. @newline ends each line. */
const char *boot_text_splice(const char *text, const char *from, const char *to,
			     const char *lines, const char *newline);
/* @text with @lines in place of the line @at, or at the end if @at is NULL. */
const char *boot_text_put(const char *text, const char *at, const char *lines, const char *newline);

/* plan.c */

/* If @name is an overlay of labels, returns the overlay that needs them. Otherwise NULL. */
const char *boot_user_of_labels(const char *name);
/* Adds the overlay @name to a list of words. An overlay of labels goes before its user. */
const char *boot_list_add(const char *list, const char *name);
/* Whether the boot files will still apply another overlay, which was installed earlier */
bool boot_plan_keeps(const struct boot_plan *plan, const char *name);
/* A file as it will be after the edits so far */
const char *boot_plan_text(const struct boot_plan *plan, const char *path);
void boot_plan_edit(struct boot_plan *plan, const char *path, const char *how, const char *lines,
		    const char *text);
/* Places the compiled overlay at ${prefix}${name}.dtbo. */
void boot_plan_blob(struct boot_plan *plan, const char *prefix, const char *name);

/* loaders.c, and a file for each boot loader */

struct boot_overlay {
	const char *name;
	const char *file;	/* the name under which the user is told to save the source */
	const char *source;
	const char *pi_lines;	/* lines for a Pi's config.txt that replace the source, or NULL */
};

struct boot_loader {
	/* Returns the loader's configuration file, or NULL if the board does not use it. */
	const char *(*find)(void);
	/* Adds to @plan what makes the loader apply @overlay. @path is what find() returned. */
	void (*plan)(struct boot_plan *plan, const char *path, const struct boot_overlay *overlay);
};

extern const struct boot_loader boot_armbian, boot_beaglebone, boot_extlinux, boot_pi,
	boot_u_boot_menu;

/*
 * Adds an overlay to a plan, which starts as zeros. No file is changed. Returns false if no
 * boot loader is recognised. The plan must not be used if boot_file_problem() is set afterwards.
 */
bool boot_plan(struct boot_plan *plan, const struct boot_overlay *overlay);
/* The path of an installed overlay that a Pi's firmware would find, or NULL. */
const char *boot_pi_overlay(const char *name);

/* dtoverlay.c */

/* The name of the chip's own overlay for a Raspberry Pi */
const char *dtoverlay_name(const struct chip *chip);
/* The lines for config.txt, or NULL if the shipped overlay @blob lacks a needed parameter. */
const char *dtoverlay_lines(const struct overlay *overlay, const char *blob, size_t size);
/* The same, for an overlay that has no chip. */
const char *dtoverlay_i2c_lines(const struct overlay *overlay);

/* install.c */

void boot_print_steps(FILE *out, const struct boot_plan *plan);
void boot_print_unknown(FILE *out);
void boot_print_recovery(const struct boot_plan *plan);
/* Carries the plan out, and keeps a copy of each changed file. Returns false if none changed. */
bool boot_install(const struct boot_plan *plan);

#endif

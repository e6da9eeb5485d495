/* SPDX-License-Identifier: GPL-2.0 */
/*
 * Reads the board's boot files, and edits their text in memory. A line is a pointer into a
 * text. Each function takes time in proportion to the text, and searching allocates nothing.
 *
 * A bad file does not end the program, since the overlay can still be printed. It reads as
 * empty, and boot_file_problem() keeps any plan from being carried out.
 */
#ifndef BOOT_FILE_H
#define BOOT_FILE_H

#include "util/util.h"

/* Records why the boot files cannot be edited. Only the first reason is kept. */
void boot_file_refuse(const char *problem);
/* That reason, or NULL */
const char *boot_file_problem(void);

bool boot_file_exists(const char *path);
/* A file's bytes, with a NUL after them. A file that is not there is empty. */
char *boot_file_load(const char *path, size_t *size);
/* The same, for a file that must be text */
const char *boot_file_read(const char *path);

const char *boot_line_next(const char *line);
/* What follows the indent and @start, or NULL if the line does not start so */
const char *boot_line_after(const char *line, const char *start);
/* A copy of the rest of a line, without the blanks around it */
char *boot_line_copy(const char *rest);
/* The last line that starts so, or NULL. Where a variable is set twice, that one counts. */
const char *boot_line_last(const char *text, const char *start);
/* The rest of that line, or "" */
char *boot_line_value(const char *text, const char *start);
/* Where @word is in a list that has blanks between its words, or NULL */
const char *boot_find_word(const char *list, const char *word);

/* The end that the text's own lines have */
const char *boot_text_newline(const char *text);
/* @text with @lines in place of all from @from up to @to. @newline ends each of them. */
const char *boot_text_splice(const char *text, const char *from, const char *to,
			     const char *lines, const char *newline);

#endif

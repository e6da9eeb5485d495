/* SPDX-License-Identifier: GPL-2.0 */
/*
 * What the commands of lcdctl share.
 *
 * A function that cannot do its job says why and exits, unless its comment
 * says otherwise. Returned strings are never freed: every command ends at
 * once, except those that loop, and their loops keep nothing.
 */
#ifndef UTIL_H
#define UTIL_H

#include <assert.h>
#include <err.h>
#include <stdbool.h>
#include <stddef.h>
#include <stdio.h>
#include <stdlib.h>
#include <stdnoreturn.h>

#define ARRAY_SIZE(a)	(sizeof(a) / sizeof(*(a)))

#define EXIT_USAGE	2

#define fail(...)	errx(EXIT_FAILURE, __VA_ARGS__)
#define misuse(...)	errx(EXIT_USAGE, __VA_ARGS__)

/* asprintf() as an expression. The call that is never made checks the arguments. */
#define format(...)	((void)(0 && printf(__VA_ARGS__)), format_unchecked(__VA_ARGS__))

/* file.c */

#define MAX_TEXT	65536
#define TEXT_HAS_NUL	"the text holds a NUL: is it UTF-16? Convert it to UTF-8 with iconv"
#define STATE_DIR	"/run/auxlcd"

/* No property, overlay or boot file is longer. */
#define MAX_BOARD_FILE	0x100000

/* Without its last newline. NULL, with errno set, if it cannot be read. */
char *read_file(const char *path, size_t *size);
/* A file that the user named, "-" being standard input. */
char *read_input(const char *path, size_t limit, size_t *size);
/* The words with blanks between them, or standard input for "-". */
char *gather_text(int count, char **words);
/* In one write(). Returns 0 or an errno. */
int write_file(const char *path, const char *text);
/*
 * Gives a file new contents all at once, or leaves it as it was. It keeps the file's
 * mode and owner, and follows a link. Returns 0 or an errno.
 */
int replace_file(const char *path, const char *data, size_t size);
/* The same, but a failure ends the program. */
void save_file(const char *path, const char *data, size_t size);
/* Copies a file to PATH.before-lcdctl, with a number if that exists. Returns the copy's path. */
const char *keep_copy(const char *path);
/* All before the last slash. */
char *folder_of(const char *path);
/* What follows the last slash. The C libraries disagree on basename(). */
const char *file_name(const char *path);
bool exists(const char *path);
/* The paths that match, in natural order, ending with NULL. */
char **matches(const char *pattern);

/* text.c */

#define NOT_UTF8	0x110000
#define GLYPH_CHAR	0xe000	/* plus n shows glyph n */
#define UTF8_MAX	4
#define BYTE_ORDER_MARK	"\ufeff"

char *format_unchecked(const char *form, ...);
/* open_memstream() and its fclose(). They end the program if memory runs out. */
FILE *memory_open(char **text, size_t *size);
void memory_close(FILE *memory);
/* realloc() that does not fail. */
void *resize(void *array, size_t count, size_t size);
bool starts_with(const char *text, const char *start);
const char *skip_blanks(const char *text);
/* Where @word is in a list that has blanks between its words, or NULL */
const char *find_word(const char *list, const char *word);
/* A copy without the blanks at its ends. */
char *trim(const char *text);
/* Ends the program with a usage error unless @text is a number from @min to @max. */
int parse_number(const char *what, const char *text, int min, int max);
/* Decimal, or hex after 0x. A leading zero does not mean octal. */
bool to_number(const char *text, int min, int max, int *number);
/* Steps over one character, or over one byte and returns NOT_UTF8. */
unsigned int utf8_next(const char **text);
char *utf8_put(char *out, unsigned int c);
bool is_control(unsigned int c);
/*
 * A text file's bytes as UTF-8, if they were UTF-16 with its mark. NULL if the text
 * holds a NUL, as UTF-32 and UTF-16 without its mark do.
 */
char *to_utf8(const char *data, size_t size);
/* Safe for a terminal: control characters and stray bytes become \xNN. */
char *printable(const char *text);
/*
 * Safe for a row of the display: one line of UTF-8 with no control character. Text that
 * is not UTF-8 is refused as @what, or mended if that is NULL.
 */
char *row_text(const char *what, const char *text);

/*
 * ask.c: questions to the user. Each is asked again until it has a valid answer. The end
 * of the input ends the program through exit(), so the exit handlers run.
 */

/* Whether someone can see a question and answer it. */
bool ask_possible(void);
/* Without blanks at its ends. If @by_default is NULL, an empty answer is not taken. */
char *ask_text(const char *question, const char *by_default);
bool ask_yes(const char *question, bool by_default);
/* Returns an index into @choices. @by_default is one too, or -1. */
int ask_choice(const char *question, const char *const *choices, int count, int by_default);

/* system.c */

/* Stops unless the user is root. @command is what to run with sudo. */
void system_need_root(const char *command);
/*
 * Runs a program and waits for it. @input and @output replace its standard input and output
 * unless they are NULL. Returns 0 on success, an errno if it cannot be started, and -1 if it fails.
 */
int system_run(const char *const *argv, FILE *input, FILE *output);
/* Runs modprobe, which says on standard error why it fails. Returns whether it worked. */
bool system_load(const char *module);
/* Waits until udev has given new files their group, if there is a udev. */
void system_settle(void);
/* Makes the next system_logged_reason() ignore all that the kernel has logged so far. */
void system_skip_log(void);
/* Why the device's last probe failed, by the kernel's log, or NULL. */
const char *system_logged_reason(const char *driver, const char *device);

/* undo.c */

/* Writes that value to that file when the program ends, unless it is cancelled first. */
void undo_later(const char *path, const char *value);
void undo_cancel(void);

#endif

/* SPDX-License-Identifier: GPL-2.0 */
/*
 * Helpers for files, strings, questions and other programs.
 *
 * Throughout lcdctl, a function that fails prints the reason and exits, unless its comment
 * says otherwise. Returned strings are not freed, because most commands end at once. The
 * commands that loop allocate nothing that outlasts one round.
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

/*
 * asprintf() as an expression. The printf() never runs; it makes the compiler check the
 * arguments.
 */
#define format(...)	((void)(0 && printf(__VA_ARGS__)), format_unchecked(__VA_ARGS__))

/* file.c */

#define MAX_TEXT	65536
#define TEXT_HAS_NUL	"the text holds a NUL: is it UTF-16? Convert it to UTF-8 with iconv"
#define STATE_DIR	"/run/auxlcd"

/* The size limit for a device tree property, an overlay or a boot file */
#define MAX_BOARD_FILE	0x100000

/* Returns a file's contents without the last newline, or NULL with errno set. */
char *read_file(const char *path, size_t *size);
/* Reads a file of up to @limit bytes. The path "-" means standard input. */
char *read_input(const char *path, size_t limit, size_t *size);
/* Joins the words with spaces. The single word "-" reads standard input instead. */
char *gather_text(int count, char **words);
/* Writes @text in one write(), as sysfs needs. Returns 0 or an errno. */
int write_file(const char *path, const char *text);
/*
 * Replaces a file's contents atomically. It keeps the file's mode and owner, and follows a
 * symbolic link. Returns 0 or an errno.
 */
int replace_file(const char *path, const char *data, size_t size);
/* The same, but a failure ends the program. */
void save_file(const char *path, const char *data, size_t size);
/* Copies a file to PATH.before-lcdctl, with a number if that exists. Returns the copy's path. */
const char *keep_copy(const char *path);
/* The part of @path before the last slash. */
char *folder_of(const char *path);
/* The part of @path after the last slash. The C libraries disagree on basename(). */
const char *file_name(const char *path);
bool exists(const char *path);
/* The paths that match a glob, ending with NULL. lcd2 sorts before lcd10. */
char **matches(const char *pattern);

/* text.c */

#define NOT_UTF8	0x110000
#define GLYPH_CHAR	0xe000	/* the character GLYPH_CHAR + n shows glyph n */
#define UTF8_MAX	4
#define BYTE_ORDER_MARK	"\ufeff"

char *format_unchecked(const char *form, ...);
/* open_memstream() and its fclose(). They end the program if memory runs out. */
FILE *memory_open(char **text, size_t *size);
void memory_close(FILE *memory);
/* realloc() for an array. It ends the program if memory runs out. */
void *resize(void *array, size_t count, size_t size);
bool starts_with(const char *text, const char *start);
const char *skip_blanks(const char *text);
/* Where @word is in a list that has blanks between its words, or NULL */
const char *find_word(const char *list, const char *word);
/* A copy without the blanks at its ends. */
char *trim(const char *text);
/* Ends the program with a usage error unless @text is a number from @min to @max. */
int parse_number(const char *what, const char *text, int min, int max);
/* Parses a decimal number, or a hex one after 0x. A leading zero does not mean octal. */
bool to_number(const char *text, int min, int max, int *number);
/* Returns the next character and advances @text. A bad byte is skipped and gives NOT_UTF8. */
unsigned int utf8_next(const char **text);
char *utf8_put(char *out, unsigned int c);
bool is_control(unsigned int c);
/*
 * Returns a text file as UTF-8, converted if it is UTF-16 with a byte-order mark. Returns NULL
 * if the text holds a NUL, as UTF-32 and unmarked UTF-16 do.
 */
char *to_utf8(const char *data, size_t size);
/* A copy that is safe to print: control characters and bad bytes become \xNN. */
char *printable(const char *text);
/*
 * A copy that is safe for a row of the display: one line of UTF-8 with no control character.
 * Bad UTF-8 ends the program with a message that names @what. If @what is NULL, each bad byte
 * is replaced instead.
 */
char *row_text(const char *what, const char *text);

/*
 * ask.c: questions to the user. Each is asked again until it has a valid answer. The end
 * of the input ends the program through exit(), so the exit handlers run.
 */

/* Whether standard input and standard output are both terminals. */
bool ask_possible(void);
/* Returns the trimmed answer. If @by_default is NULL, an empty answer repeats the question. */
char *ask_text(const char *question, const char *by_default);
bool ask_yes(const char *question, bool by_default);
/* Returns an index into @choices. @by_default is such an index, or -1 for no default. */
int ask_choice(const char *question, const char *const *choices, int count, int by_default);

/* system.c */

/* Ends the program unless the user is root. The message suggests sudo with @command. */
void system_need_root(const char *command);
/*
 * Runs a program and waits for it. @input and @output replace its standard input and output
 * unless they are NULL. Returns 0 on success, an errno if it cannot be started, and -1 if it fails.
 */
int system_run(const char *const *argv, FILE *input, FILE *output);
/* Runs modprobe, which says on standard error why it fails. Returns whether it worked. */
bool system_load(const char *module);
/* Waits until udev has set the group of new files. Without udev it returns at once. */
void system_settle(void);
/* Makes the next system_logged_reason() ignore all that the kernel has logged so far. */
void system_skip_log(void);
/* Why the device's last probe failed, by the kernel's log, or NULL. */
const char *system_logged_reason(const char *driver, const char *device);

/* undo.c */

/* Writes @value to @path when the program ends, unless undo_cancel() is called first. */
void undo_later(const char *path, const char *value);
void undo_cancel(void);

#endif

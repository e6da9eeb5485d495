/* SPDX-License-Identifier: GPL-2.0 */
/*
 * What the commands of lcdctl share.
 *
 * A function that cannot do its job says why and exits, unless its comment
 * says otherwise. Returned strings are never freed: every command ends at
 * once, except those that loop, and their loops keep nothing.
 */
#ifndef LCDCTL_H
#define LCDCTL_H

#include <assert.h>
#include <err.h>
#include <getopt.h>
#include <stdbool.h>
#include <stddef.h>
#include <stdio.h>
#include <stdlib.h>
#include <stdnoreturn.h>

#define ARRAY_SIZE(a)	(sizeof(a) / sizeof(*(a)))

#define __constructor	__attribute__((constructor))

#define EXIT_USAGE	2

#define fail(...)	errx(EXIT_FAILURE, __VA_ARGS__)
#define misuse(...)	errx(EXIT_USAGE, __VA_ARGS__)

/* asprintf() as an expression. The call that is never made checks the arguments. */
#define format(...)	((void)(0 && printf(__VA_ARGS__)), format_unchecked(__VA_ARGS__))

/* command.c */

/* The headings of --help */
enum topic { TOPIC_SETUP, TOPIC_USE, TOPIC_DRAW, TOPIC_CHECK };

struct command {
	const char *name;
	enum topic topic;
	const char *summary;
	const char *help;
	/* An option whose value is a letter has that as its short form. */
	const struct option *options;
	/* What follows the first argument is no option of ours. */
	bool options_first;
	int (*run)(int argc, char **argv);
	struct command *next;
};

/* A command's own file ends with this, and no other file need name it. */
#define REGISTER_COMMAND(command)						\
	static __constructor void command##_register(void)			\
	{									\
		command_register(&(command));					\
	}									\
	static_assert(true, "takes the semicolon")

void command_register(struct command *command);
/* Runs the command that @argv starts with, and returns its exit status. */
int command_run(int argc, char **argv);

#define OPTION_HELP	{ "help", no_argument, NULL, 'h' }
#define OPTION_DISPLAY	{ "display", required_argument, NULL, 'd' }

/* From --display or the environment; NULL for the first display. */
extern const char *chosen_display;

/* getopt_long() for the running command. Deals with --help and --display. */
int next_option(int argc, char **argv);
void expect_arguments(int argc, char **argv, int min, int max);
int parse_number(const char *what, const char *text, int min, int max);

/* file.c */

#define MAX_TEXT	65536
#define TEXT_HAS_NUL	"the text holds a NUL: is it UTF-16? Convert it to UTF-8 with iconv"
#define STATE_DIR	"/run/auxlcd"
#define TREE		"/sys/firmware/devicetree/base"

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
/* All before the last slash. */
char *folder_of(const char *path);
/* What follows the last slash. The C libraries disagree on basename(). */
const char *file_name(const char *path);
bool exists(const char *path);
/* By the status of that folder of TREE. */
bool node_is_enabled(const char *node);
/* The paths that match, in natural order, ending with NULL. */
char **matches(const char *pattern);

/* text.c */

#define NOT_UTF8	0x110000
#define GLYPH_CHAR	0xe000	/* plus n shows glyph n */
#define UTF8_MAX	4
#define BYTE_ORDER_MARK	"\ufeff"

char *format_unchecked(const char *form, ...);
/* realloc() that does not fail. */
void *resize(void *array, size_t count, size_t size);
bool starts_with(const char *text, const char *start);
const char *skip_blanks(const char *text);
/* A copy without the blanks at its ends. */
char *trim(const char *text);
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

/* cells.c */

struct cells {
	int count;
	unsigned int *cell;	/* a character that takes exactly one */
};

/* A character with a shape of the user's takes one cell. @lines is the file "font". */
void cells_use_font(const char *lines);
struct cells cells_of(const char *text);
int count_cells(const char *text);
/* False for what joins the character before it, or has no width. */
bool takes_cell(unsigned int c);

/* display.c */

#define CLASS_DIR	"/sys/class/auxlcd"
#define NO_DISPLAY	"there is no display; run 'sudo lcdctl setup', or ask 'lcdctl doctor'"
#define MAX_COLUMNS	40
#define MAX_ROWS	4
#define MAX_GLYPHS	16

struct display {
	const char *name;	/* lcd0 */
	const char *dir;	/* its folder in CLASS_DIR */
	const char *node;	/* /dev/lcd0, or the name that a container has for it */
	int columns;
	int rows;
};

/* The folders of all displays, ending with NULL. */
char **display_dirs(void);
struct display *display_at(const char *dir);
/* Reads its size again, which another program may have changed. */
void display_read_size(struct display *lcd);
/* The chosen display, or NULL. */
struct display *display_find(void);
struct display *display_chosen(void);
/* The folder of the I2C, SPI or platform device that it is bound to. */
const char *display_device(const struct display *lcd);
/* 20x4, or "16x1 split". */
const char *display_size(const struct display *lcd);
bool display_answers(const struct display *lcd);
/* Whether its file "modes" has that word. */
bool display_in_mode(const struct display *lcd, const char *mode);
bool display_has(const struct display *lcd, const char *file);
char *display_get(const struct display *lcd, const char *file);
/* Whether that file exists but cannot be written, as in a container. */
bool display_is_read_only(const struct display *lcd, const char *file);
/* These two return 0 or an errno. The second stops the program on any error but EIO. */
int display_write(const struct display *lcd, const char *file, const char *value);
int display_write_device(const struct display *lcd, const char *stream);
/* Deals with the result of either, as display_set() does. */
void display_check_written(const struct display *lcd, const char *file, int error);
/*
 * The driver keeps what a display did not acknowledge. So that it keeps all of a
 * command's work, that failure waits for display_check_answered().
 */
void display_set(const struct display *lcd, const char *file, const char *value);
/* Returns NULL, or why the driver refused the value. A missing answer is no refusal. */
const char *display_try(const struct display *lcd, const char *file, const char *value);
/* One write to its device, which reaches the glass all at once. */
void display_send(const struct display *lcd, const char *stream);
void display_check_answered(void);
/* Explains an errno from one of the display's files, and exits. */
noreturn void display_fail(const struct display *lcd, const char *path, int error);
bool encoding_takes_utf8(const char *encoding);
/* Insists that the display has that row. The second also insists that it takes UTF-8. */
void display_check_has_row(const struct display *lcd, int row);
void display_check_row(const struct display *lcd, int row);
/* A file of @count bytes in hex. Returns false if it is empty. */
bool display_get_bytes(const struct display *lcd, const char *file, unsigned char *bytes,
		       int count);
char *to_hex(const unsigned char *bytes, int count);

/* rows.c */

/* Replaces rows in one write to the device. Returns as display_write_device() does. */
int rows_send(const struct display *lcd, int first, const char *const *texts, int count);
/* Replaces a row in whichever way is allowed. Returns 0 or an errno. */
int rows_write(const struct display *lcd, int row, const char *text);
void display_set_row(const struct display *lcd, int row, const char *text);

/* glyph.c, drawing.c and numbers.c */

#define GLYPH_WIDTH	5
#define GLYPH_HEIGHT	8
/* An escape sequence can define only the first so many glyphs. */
#define DEVICE_GLYPHS	8

int glyph_count(const struct display *lcd);
/* Returns false if the slot is free. */
bool glyph_get(const struct display *lcd, int slot, unsigned char *rows);
void glyph_set(const struct display *lcd, int slot, const unsigned char *rows);
/* Draws, side by side, the slots whose bit is set. */
void glyph_list(const struct display *lcd, unsigned int slots);
/* From a file of dots or of numbers, or from numbers that stand in place of its name. */
void drawing_read(const char *path, unsigned char *rows);
/* @name is for messages. Rows that @source lacks stay as they are. */
void numbers_read(const char *name, const char *source, unsigned char *rows);
void drawing_print_row(unsigned char dots);

#endif

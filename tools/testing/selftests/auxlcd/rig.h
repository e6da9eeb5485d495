/* SPDX-License-Identifier: GPL-2.0 */
/*
 * The tests' hands and eyes. They act through the real devices and sysfs, and
 * observe through the simulator's files in debugfs.
 *
 * Returned strings last for the next few calls. When the rig itself fails, the
 * test ends there as a failure.
 */

#ifndef RIG_H
#define RIG_H

#include <stdbool.h>
#include <stddef.h>

#define COUNT(array)	(sizeof(array) / sizeof((array)[0]))
#define END(array)	((&(array))[1])

/* U+E000 + n, as the simulator and the driver spell a glyph */
#define G0	"\ue000"
#define G1	"\ue001"
#define G2	"\ue002"
#define G3	"\ue003"
#define G7	"\ue007"

/* A board of boards.dtsi */
struct lcd {
	const char *name;
	char device[128];	/* its folder in sysfs */
	char dev[32];		/* /dev/lcdN, once it is bound */
	int number, columns, rows;
};

[[gnu::format(printf, 1, 2)]] const char *text(const char *format, ...);
void check(bool ok, const char *what);
void sleep_ms(long ms);
long long now_ns(void);
void seed(unsigned int value);
void seed_from(const char *name);
unsigned int pick(unsigned int below);

bool exists(const char *path);
const char *read_file(const char *path);
int write_file(const char *path, const void *bytes, size_t len);
int write_string(const char *path, const char *string);
int open_or_fail(const char *path, int flags);
int sleep_devices(void);

/* The kernel's log from now on; log_read() gives what has come since */
int log_open(void);
const char *log_read(int log);
int count_of(const char *haystack, const char *needle);

struct lcd *board(const char *name);
bool try_bind(struct lcd *lcd);
struct lcd *bind_board(const char *name);
struct lcd *bind_mainline(const char *name);
void unbind(struct lcd *lcd);
void unbind_all(void);
bool has_core(void);
const char *first_violation(void);

/* Write a literal, NULs and all, and give the driver time with no fsync() to urge it */
#define put(path, literal)	put_bytes(path, literal, sizeof(literal) - 1)
void put_bytes(const char *path, const void *bytes, size_t len);
/* Write to /dev/lcdN and fsync(). Like set(), it returns 0 or a negative errno. */
int show(struct lcd *lcd, const char *string);

const char *attr(struct lcd *lcd, const char *name);
const char *get(struct lcd *lcd, const char *name);
int set(struct lcd *lcd, const char *name, const char *value);

const char *sim_file(struct lcd *lcd, const char *name);
void inject(struct lcd *lcd, const char *command);
long long value_of(const char *lines, const char *key);
long long state(struct lcd *lcd, const char *key);
long long count(struct lcd *lcd, const char *key);
/* The rows without their trailing blanks, with "/" between them */
const char *rows_of(const char *lines);
const char *screen(struct lcd *lcd);
const char *codes(struct lcd *lcd, int row, int cells);
const char *slot_shape(struct lcd *lcd, int slot);
/* A cell's 16 hex digits if it shows a glyph, or else its code */
const char *look(struct lcd *lcd, int x, int y);
/* Whether a cell shows a glyph that has dots */
bool is_drawn(struct lcd *lcd, int x, int y);
/* All that decides what the screen shows, now or after the next write. It is kept. */
char *everything(struct lcd *lcd);

#endif /* RIG_H */

// SPDX-License-Identifier: GPL-2.0
/*
 * Many at once. This wants several processors that truly run in parallel.
 */

#include <fcntl.h>

#include "harness.h"

#define STRESS_MS	10000

static struct lcd *all[4];
static long long deadline;

static void write_streams(void)
{
	static const char * const streams[] = {
		"\fŁódź 21°C\n▂▄▆ Привет",
		"àâçèéêëîô\e[LL", "\e[LG10a1f;\1\e[L*",
		"\e[LI", "\e[LF\e[Ln", "\n\n", "\e[Lx2147483648;\e[Lk",
		"\e[Lx18446744073709551615;", "漢字 😀 and a word that is held back: 안녕",
	};
	int fd = open(pick(3) ? text("/dev/lcd%d", pick(COUNT(all))) : "/dev/lcd", O_WRONLY);

	/* An unbind may come at any point, so errors are in order. */
	for (int i = pick(40); fd >= 0 && i; i--) {
		dprintf(fd, "%s", streams[pick(COUNT(streams))]);
		if (!pick(16))
			fsync(fd);
	}
	if (fd >= 0)
		close(fd);
}

static void use_sysfs(void)
{
	static const char * const values[][2] = {
		{ "contrast", "20" }, { "backlight", "1" }, { "row0", "żółć" },
		{ "glyph2", "0102030405060708" }, { "glyph2", "\n" }, { "refresh_seconds", "1" },
		{ "overflow", "scroll" }, { "blank_seconds", "1" }, { "rom", "a02" },
		{ "overflow", "marquee" }, { "size", "8x1" }, { "size", "16x2" }, { "row1", "x" },
		{ "font", "U+142 0102030405060708" }, { "marquee_ms", "10" },
	};
	const char * const *item = values[pick(COUNT(values))];
	const char *path = text("/sys/class/auxlcd/lcd%d/%s", pick(COUNT(all)), item[0]);
	int fd = open(pick(2) ? path : text("/dev/lcd%d", pick(COUNT(all))), O_RDONLY);
	char buf[256];

	write_string(path, item[1]);
	while (fd >= 0 && read(fd, buf, sizeof(buf)) > 0)
		;
	if (fd >= 0)
		close(fd);
}

static void rebind(void)
{
	struct lcd *victim = all[pick(COUNT(all))];

	unbind(victim);
	sleep_ms(pick(50));
	/* No probe can begin during a suspend. */
	while (!try_bind(victim))
		sleep_ms(50);
	sleep_ms(pick(200));
}

static void upset_the_bus(void)
{
	static const char * const faults[] = { "nak 3", "nak 0 4", "powercycle", "upset 5" };

	inject(all[pick(COUNT(all) - 1)], faults[pick(COUNT(faults))]);
	sleep_ms(100);
}

static void sleep_and_wake(void)
{
	sleep_ms(1500);
	check(!sleep_devices(), "suspend");
}

static pid_t repeat(void (*job)(void), unsigned int job_seed)
{
	pid_t child = fork();

	if (child)
		return child;

	seed(job_seed);
	do {
		job();
	} while (now_ns() < deadline);
	_exit(0);
}

static bool succeeded(pid_t child)
{
	int status;

	return waitpid(child, &status, 0) == child && WIFEXITED(status) && !WEXITSTATUS(status);
}

TEST_F(one, writers_sysfs_unbind_suspend_and_bus_errors_together)
{
	static void (* const jobs[])(void) = {
		write_streams, write_streams, use_sysfs, use_sysfs, rebind, upset_the_bus,
		sleep_and_wake,
	};
	static const char * const names[] = { "st7032i_3v3", "pcf2116", "backpack_400k", "gpio4" };
	pid_t children[COUNT(jobs)];

	for (int i = 0; i < COUNT(all); i++)
		all[i] = bind_board(names[i]);

	deadline = now_ns() + STRESS_MS * 1000000LL;
	for (int i = 0; i < COUNT(jobs); i++)
		children[i] = repeat(jobs[i], i);
	for (__auto_type child = children; child < END(children); child++)
		EXPECT_TRUE(succeeded(*child));

	/* Each comes through. Writing to an upset controller may well be a violation. */
	for (__auto_type each = all; each < END(all); each++) {
		lcd = *each;
		if (each < all + COUNT(all) - 1)
			inject(lcd, "nak 0 0");
		ASSERT_TRUE(try_bind(lcd));
		ASSERT_EQ(0, set(lcd, "blank_seconds", "0"));
		ASSERT_EQ(0, set(lcd, "size", "16x2"));
		ASSERT_EQ(0, set(lcd, "rom", strcmp(lcd->name, "pcf2116") ? "a00" : "pcf2116-c"));
		ASSERT_EQ(0, set(lcd, "refresh_seconds", "1"));
		ASSERT_EQ(0, show(lcd, "\n\e[LIcalm\nagain"));
	}
	for (__auto_type each = all; each < END(all); each++) {
		lcd = *each;
		for (int tries = 0; tries < 100 && strcmp("calm/again", screen(lcd)); tries++)
			sleep_ms(200);
		EXPECT_SCREEN("calm/again");
	}
	unbind_all();
	for (__auto_type each = all; each < END(all); each++)
		inject(*each, "reset");
}

/*
 * Each write is 4096 bytes, which put one letter at the top left as they begin and at
 * the bottom left as they end. So the screen shows two letters wherever it is torn.
 */
static void write_own_letter(void)
{
	char letter = 'a' + getpid() % 13 + 13 * pick(2);

	check(!write_string(lcd->dev, text("\e[H%c%4088s\n\n\n%c", letter, "", letter)), "write");
}

static void read_one_letter(void)
{
	const char *screen = read_file(lcd->dev);

	check(screen[0] == screen[3 * 21], screen);
}

TEST_F(one, whole_writes_are_never_interleaved)
{
	pid_t children[4];

	lcd = bind_board("size_20x4");
	ASSERT_EQ(0, show(lcd, "\f"));
	deadline = now_ns() + 2000 * 1000000LL;
	for (int i = 0; i < COUNT(children); i++)
		children[i] = repeat(i ? write_own_letter : read_one_letter, i);
	for (__auto_type child = children; child < END(children); child++)
		EXPECT_TRUE(succeeded(*child));
	EXPECT_NE(' ', read_file(lcd->dev)[0]);
}

TEST_HARNESS_MAIN

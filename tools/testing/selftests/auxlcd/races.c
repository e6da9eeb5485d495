// SPDX-License-Identifier: GPL-2.0
/*
 * Races with the kernel's LED and charlcd cores, and numbers that could make the charlcd
 * core loop. Each test repeats two or three jobs on processors that run in parallel.
 */

#include <fcntl.h>

#include "harness.h"

#define RACE_MS		1500
#define BINDS		30
/* A write that loops in the kernel lasts for hours, and a sound one for milliseconds. */
#define HUNG_MS		30000

static pid_t jobs[4];
static int njobs;

/* Repeat a job in a child, until stop_jobs(). */
static void start_job(void (*job)(void))
{
	jobs[njobs] = fork();
	if (jobs[njobs++])
		return;

	seed(njobs);
	for (;;)
		job();
}

/* Whether every job was still running, and could be killed. */
static bool stop_jobs(void)
{
	long long deadline = now_ns() + HUNG_MS * 1000000LL;
	bool killed = true;

	for (int i = 0; i < njobs; i++)
		kill(jobs[i], SIGKILL);

	for (; njobs; njobs--) {
		int status = 0;

		while (!waitpid(jobs[njobs - 1], &status, WNOHANG) && now_ns() < deadline)
			sleep_ms(10);
		killed &= WIFSIGNALED(status) && WTERMSIG(status) == SIGKILL;
	}

	return killed;
}

static void rebind(int times)
{
	while (times--) {
		unbind(lcd);
		sleep_ms(pick(20));
		check(try_bind(lcd), "bind");
		sleep_ms(pick(20));
	}
}

static void expect_dev_lcd_to_work(struct __test_metadata *_metadata)
{
	ASSERT_EQ(0, set(lcd, "size", "16x2"));
	ASSERT_EQ(0, write_string("/dev/lcd", "\n\e[LIcalm\nagain"));
	ASSERT_EQ(0, show(lcd, ""));
	EXPECT_SCREEN("calm/again");
}

FIXTURE_VARIANT_ADD(some, gpio4) { "gpio4" };

static void set_trigger(void)
{
	write_string("/sys/class/leds/lcd0::backlight/trigger", "timer");
}

TEST_F(some, trigger_is_set_while_the_led_goes)
{
	ASSERT_EQ(0, write_string("/sys/class/leds/lcd0::backlight/trigger", "timer"));
	start_job(set_trigger);
	rebind(BINDS);
	EXPECT_TRUE(stop_jobs());
}

static void open_dev_lcd(void)
{
	int fd = open("/dev/lcd", O_WRONLY);

	if (fd >= 0) {
		close(fd);
		/* An unbind that finds the device open keeps the registration for the next bind. */
		sleep_ms(1);
	}
}

TEST_F(some, dev_lcd_is_opened_while_it_comes_and_goes)
{
	start_job(open_dev_lcd);
	start_job(open_dev_lcd);
	rebind(2 * BINDS);
	EXPECT_TRUE(stop_jobs());
	expect_dev_lcd_to_work(_metadata);
}

static const char *extreme_stream(void)
{
	static const char * const numbers[] = {
		"0", "15", "16", "17", "255", "256", "257", "2147483647", "2147483648",
		"4294967295", "4294967296", "9223372036854775808", "18446744073709551615",
	};
	static const char * const commands[] = {
		"\e[Lk", "\n", "\b", "\e[Ll", "\e[Lr", "a", " ", "\xe2\x82", "안", "\r", "\e[9X",
	};
	const char *move = text("\e[L%c%s;", "xxy"[pick(3)], numbers[pick(COUNT(numbers))]);

	return text("%s%s%s", move, commands[pick(COUNT(commands))],
		    commands[pick(COUNT(commands))]);
}

static void write_extremes_to_dev_lcd(void)
{
	write_string("/dev/lcd", extreme_stream());
}

static void write_extremes_to_lcd0(void)
{
	write_string("/dev/lcd0", extreme_stream());
}

static void move_to_largest_column(void)
{
	write_string("/dev/lcd0", "\e[Lx18446744073709551615;");
}

static void write_newlines_to_dev_lcd(void)
{
	write_string("/dev/lcd", "\n\n\n\n\n\n\n\n");
}

static void resize(void)
{
	static const char * const values[][2] = {
		{ "size", "8x1" }, { "size", "40x2" }, { "size", "20x4" },
		{ "overflow", "marquee" }, { "overflow", "scroll" },
	};
	const char * const *item = values[pick(COUNT(values))];

	write_string(text("/sys/class/auxlcd/lcd0/%s", item[0]), item[1]);
}

TEST_F(some, extreme_positions_on_dev_lcd_with_and_without_a_display)
{
	int fd = open_or_fail("/dev/lcd", O_WRONLY);

	for (int bound = 1; bound >= 0; bound--) {
		for (int i = 0; i < 300; i++)
			dprintf(fd, "%s", extreme_stream());
		if (bound)
			unbind(lcd);
	}
	close(fd);
	ASSERT_TRUE(try_bind(lcd));
	expect_dev_lcd_to_work(_metadata);
}

TEST_F(some, newlines_end_wherever_another_writer_puts_the_cursor)
{
	start_job(write_newlines_to_dev_lcd);
	start_job(move_to_largest_column);
	sleep_ms(RACE_MS);
	EXPECT_TRUE(stop_jobs());
	expect_dev_lcd_to_work(_metadata);
}

TEST_F(some, size_changes_while_the_display_is_bound_and_written_to)
{
	start_job(resize);
	start_job(write_extremes_to_dev_lcd);
	start_job(write_extremes_to_lcd0);
	rebind(BINDS);
	EXPECT_TRUE(stop_jobs());
	expect_dev_lcd_to_work(_metadata);
}

TEST_HARNESS_MAIN

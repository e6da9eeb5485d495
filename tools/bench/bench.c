// SPDX-License-Identifier: GPL-2.0
/*
 * The figures of Documentation/performance.rst. A missed target is marked, and is
 * no failure; a wrong screen or a violation of a data sheet by our driver is.
 */

#include <fcntl.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "rig.h"

#define TRACING	"/sys/kernel/tracing/"
#define FRAMES	11

/* A byte on I2C at 100 kHz and at 400 kHz, and one on SPI at 1 MHz */
#define BYTE_MS		0.09
#define FAST_BYTE_MS	0.0225

typedef double (*measure_fn)(struct lcd *lcd);

static struct lcd *ours(const char *name)
{
	struct lcd *lcd = bind_board(name);

	/* Let the flash of the light pass, and keep the repair out of the figures. */
	check(!set(lcd, "refresh_seconds", "0"), "refresh_seconds");
	sleep_ms(5000);

	return lcd;
}

static double on_ours(const char *name, measure_fn measure)
{
	double result = measure(ours(name));

	unbind_all();
	check(!*first_violation(), first_violation());

	return result;
}

static double on_mainline(const char *name, measure_fn measure)
{
	struct lcd *lcd = bind_mainline(name);
	const char *screen = sim_file(lcd, "text");
	double result;

	lcd->columns = strcspn(screen, "\n");
	lcd->rows = count_of(screen, "\n") + 1;
	result = measure(lcd);
	unbind_all();

	return result;
}

/* A screen that differs in every cell from the one before it */
static const char *screen_of(const struct lcd *lcd, int n)
{
	char *screen = (char *)text("%*s", lcd->rows * (lcd->columns + 1) - 1, "");

	for (int i = 0; screen[i]; i++)
		screen[i] = (i + 1) % (lcd->columns + 1) ? 'a' + (i + n) % 26 : '\n';

	return screen;
}

static void write_all(int fd, const char *string)
{
	check(write(fd, string, strlen(string)) == strlen(string), "write");
}

static int by_size(const void *a, const void *b)
{
	const double *x = a, *y = b;

	return (*x > *y) - (*x < *y);
}

/* From the write() to the last cell on the display: the median of the frames, in ms */
static double frame_time(struct lcd *lcd)
{
	int fd = open_or_fail("/dev/lcd", O_WRONLY);
	double took[FRAMES];

	for (int n = 0; n < FRAMES; n++) {
		const char *frame = text("\e[H%s", screen_of(lcd, n));
		long long start;

		sleep_ms(100);
		start = now_ns();
		write_all(fd, frame);
		sleep_ms(100);
		took[n] = (count(lcd, "last_change_ns") - start) / 1e6;
		check(!strcmp(sim_file(lcd, "text"), screen_of(lcd, n)), "the screen");
	}
	close(fd);

	qsort(took, FRAMES, sizeof(took[0]), by_size);
	return took[FRAMES / 2];
}

static const char *verdict(bool met)
{
	return met ? "" : "  MISSED";
}

static long long longest_message;

static double frame_time_and_message(struct lcd *lcd)
{
	double took = frame_time(lcd);

	sleep_ms(100);
	check(!set(lcd, "refresh_seconds", "1"), "refresh_seconds");
	sleep_ms(1500);
	if (strstr(lcd->device, "/i2c-") && count(lcd, "longest_message") > longest_message)
		longest_message = count(lcd, "longest_message");

	return took;
}

/*
 * Each limit is the slower of the controller and the bus. On wires, that is so many ops
 * of the slowest oscillator. On I2C a row is one message: the address, a control byte and
 * an instruction, a control byte, and the cells. A backpack takes four bytes for an op.
 */
static void frame_times(void)
{
	static const struct {
		const char *title, *board, *mainline;
		double limit;
	} cases[] = {
		{ "20x4 ST7066U, 4-bit GPIO", "gpio4", "gpio4", 81 * 0.062 },
		{ "20x4 ST7066U, 8-bit GPIO", "gpio8", "gpio8", 81 * 0.062 },
		{ "20x4 ST7066U, PCF8574 at 100 kHz", "backpack", "expander", 81 * 4 * BYTE_MS },
		{ "20x4 ST7066U, MCP23008 at 100 kHz", "mcp23008", NULL, 81 * 4 * BYTE_MS },
		{ "16x2 PCF2116, I2C at 100 kHz", "pcf2116", NULL, 2 * 20 * BYTE_MS },
		{ "16x2 PCF2119, I2C at 400 kHz", "pcf2119", NULL, 2 * 20 * FAST_BYTE_MS },
		{ "16x2 ST7032i, I2C at 100 kHz", "st7032i", NULL, 2 * 20 * BYTE_MS },
		{ "16x2 ST7032, SPI", "st7032_spi", NULL, 34 * 0.0286 },
		{ "16x2 ST7032, 4-bit GPIO", "st7032_gpio4", NULL, 34 * 0.0286 },
		{ "16x2 ST7032, 8-bit GPIO", "st7032_gpio8", NULL, 34 * 0.0286 },
		{ "20x2 ST7036, I2C at 100 kHz", "st7036_i2c", NULL, 2 * 24 * BYTE_MS },
		{ "16x3 ST7036, SPI", "st7036_spi", NULL, 49 * 0.0286 },
		{ "16x2 RW1063, I2C at 100 kHz", "rw1063", NULL, 2 * 20 * BYTE_MS },
		{ "16x2 RW1063, SPI", "rw1063_spi", NULL, 34 * 0.0263 },
		{ "16x2 RW1063, 4-bit GPIO", "rw1063_gpio4", NULL, 34 * 0.0263 },
		{ "16x2 RW1063, 8-bit GPIO", "rw1063_gpio8", NULL, 34 * 0.0263 },
		{ "16x2 AiP31068, I2C at 100 kHz", "aip31068", NULL, 2 * 20 * BYTE_MS },
		{ "16x2 AiP31068, I2C at 400 kHz", "aip31068_400k", NULL, 34 * 3 * FAST_BYTE_MS },
		{ "20x4 US2066, I2C at 400 kHz", "us2066_i2c", NULL, 4 * 24 * FAST_BYTE_MS },
		{ "20x4 US2066, SPI", "us2066_spi", NULL, 4 * 22 * 0.040 },
		{ "16x2 WS0010, 4-bit GPIO", "ws0010_gpio4", NULL, 34 * 0.050 },
		{ "16x2 WS0010, 8-bit GPIO", "ws0010_gpio8", NULL, 34 * 0.050 },
		{ "16x2 WS0010, PCF8574 at 100 kHz", "ws0010_backpack", NULL, 34 * 4 * BYTE_MS },
	};

	printf("\n%-36s %9s %9s %9s %9s\n", "Every cell changes, ms", "hd44780", "auxlcd", "limit",
	       "target");
	for (__auto_type item = cases; item < END(cases); item++) {
		double theirs = item->mainline ? on_mainline(item->mainline, frame_time) : 0;
		double took = on_ours(item->board, frame_time_and_message);
		double target = 1.15 * item->limit + 1;

		printf("%-36s %9s %9.2f %9.2f %9.2f%s\n", item->title,
		       theirs ? text("%.2f", theirs) : "-", took, item->limit, target,
		       verdict(took <= target));
	}
	printf("\nThe longest I2C message, in drawing or in repair: %lld bytes%s\n",
	       longest_message, verdict(longest_message <= 32));
}

/* The share of a minute for which the bus is free, in per cent, with the repairs running */
static double idle_share(struct lcd *lcd, bool ticking)
{
	long long start;

	check(!set(lcd, "refresh_seconds", "10"), "refresh_seconds");
	check(!show(lcd, text("\f%s", screen_of(lcd, 0))), "fsync");
	inject(lcd, "reset");
	start = now_ns();
	for (int second = 0; second < 60; second++) {
		if (ticking)
			check(!show(lcd, text("\e[H12:00:%02d", second)), "fsync");
		sleep_ms(1000);
	}

	return 100 - 100.0 * count(lcd, "bus_busy_ns") / (now_ns() - start);
}

static void idle_shares(void)
{
	struct lcd *lcd = ours("backpack");
	double still = idle_share(lcd, false);

	printf("The bus of a 20x4 backpack is idle for %.2f%% at rest, and %.2f%% under a clock\n",
	       still, idle_share(lcd, true));
	unbind_all();
}

static double shift_step(struct lcd *lcd)
{
	const char *frame = text("\e[H%s", screen_of(lcd, 0));

	put_bytes("/dev/lcd", frame, strlen(frame));
	inject(lcd, "reset");
	put("/dev/lcd", "\e[LL");

	return count(lcd, "instructions");
}

static double clock_tick(struct lcd *lcd, const char *next, const char *figure)
{
	put("/dev/lcd", "\fTime    12:00:00\nDate  2026-12-21");
	inject(lcd, "reset");
	put_bytes("/dev/lcd", next, strlen(next));

	return count(lcd, figure);
}

static double one_digit(struct lcd *lcd)
{
	return clock_tick(lcd, "\fTime    12:00:01\nDate  2026-12-21", "instructions");
}

static double same_again(struct lcd *lcd)
{
	return clock_tick(lcd, "\fTime    12:00:00\nDate  2026-12-21", "instructions");
}

static double blanks(struct lcd *lcd)
{
	return clock_tick(lcd, "\fTime    12:00:01\nDate  2026-12-21", "blanks");
}

/* All the time that the processor has not been idle, interrupts included */
static long long busy_ns(void)
{
	const char *idle = strstr(read_file("/proc/timer_list"), ".idle_sleeptime");

	check(idle, "idle_sleeptime");
	return now_ns() - atoll(strchr(idle, ':') + 1);
}

/* The processor's time for a frame on each of @displays, less the simulator's, in ms */
static double cpu_time_of(struct lcd **lcds, int displays)
{
	long long used = 0;
	int fds[10];

	for (int i = 0; i < displays; i++) {
		fds[i] = open_or_fail(i ? lcds[i]->dev : "/dev/lcd", O_WRONLY);
		used += count(lcds[i], "sim_ns");
	}

	/* The same loop without its writes is taken off. */
	for (int writing = 0; writing < 2; writing++) {
		long long start = busy_ns();

		for (int n = 0; n < FRAMES; n++) {
			const char *frame = text("\e[H%s", screen_of(lcds[0], n));

			for (int i = 0; writing && i < displays; i++)
				write_all(fds[i], frame);
			sleep_ms(50);
		}
		used += (busy_ns() - start) * (writing ? 1 : -1);
	}

	for (int i = 0; i < displays; i++) {
		used -= count(lcds[i], "sim_ns");
		close(fds[i]);
	}

	return used / 1e6 / FRAMES;
}

static double cpu_time(struct lcd *lcd)
{
	return cpu_time_of(&lcd, 1);
}

static const char *utf8(unsigned int ch)
{
	int more = (ch > 0x7f) + (ch > 0x7ff) + (ch > 0xffff);
	char bytes[5] = "";

	for (int i = more; i; i--, ch >>= 6)
		bytes[i] = 0x80 | (ch & 0x3f);
	bytes[0] = (more ? 0xff80 >> more : 0) | ch;

	return text("%s", bytes);
}

/*
 * The share of the processor, in per cent, that four rows of 250 cells take as they scroll.
 * The rows run through @letters characters from @first on, each from a different start.
 */
static double marquee_share(struct lcd *lcd, unsigned int first, int letters, int step_ms)
{
	long long start, used, took;

	check(!set(lcd, "marquee_ms", text("%d", step_ms)), "marquee_ms");
	for (int y = 0; y < lcd->rows; y++) {
		char row[1024] = "";

		for (int x = 0; x < 250; x++)
			strcat(row, utf8(first + (x + y * letters / lcd->rows) % letters));
		check(!set(lcd, text("row%d", y), row), "row");
	}

	sleep_ms(10 * step_ms);
	used = count(lcd, "sim_ns") - busy_ns();
	start = now_ns();
	sleep_ms(100 * step_ms);
	took = now_ns() - start;
	used += busy_ns();

	return 100.0 * (used - count(lcd, "sim_ns")) / took;
}

static void marquee_shares(void)
{
	static const struct {
		const char *title;
		unsigned int first, letters;
	} cases[] = {
		{ "ASCII", '!', 90 },
		{ "Chinese", 0x4e00, 1000 },
		{ "Emoji", 0x1f400, 500 },
		{ "Cyrillic", 0x400, 192 },
		{ "Accented Latin", 0x1e00, 256 },
		{ "Polytonic Greek", 0x1f00, 256 },
		{ "Blocks, shapes and symbols", 0x2580, 256 },
		{ "Weather symbols", 0x1f30d, 32 },
		{ "Braille", 0x2801, 250 },
	};
	struct lcd *lcd = ours("gpio4");

	printf("\n%-36s %9s %9s\n", "Four marquee rows, % of the processor", "50 ms", "10 ms");
	check(!set(lcd, "overflow", "marquee"), "overflow");
	for (__auto_type item = cases; item < END(cases); item++) {
		double slow = marquee_share(lcd, item->first, item->letters, 50);
		double fast = marquee_share(lcd, item->first, item->letters, 10);

		printf("%-36s %9.2f %9.2f%s\n", item->title, slow, fast,
		       verdict(slow < 5 && fast < 20));
	}
	unbind_all();
	check(!*first_violation(), first_violation());
}

static void compare(const char *title, const char *name, measure_fn measure, int digits,
		    double fixed_target, double share)
{
	double theirs = on_mainline(name, measure), result = on_ours(name, measure);
	double target = fixed_target + share * theirs;

	printf("%-36s %9.*f %9.*f %9s %9.*f%s\n", title, digits, theirs, digits, result, "",
	       digits, target, verdict(result <= target));
}

static void trace_on(const char *event)
{
	close(open_or_fail(TRACING "trace", O_WRONLY | O_TRUNC));
	check(!write_string(TRACING "set_event", event), event);
}

static char *trace_off(void)
{
	close(open_or_fail(TRACING "set_event", O_WRONLY | O_TRUNC));
	return (char *)read_file(TRACING "trace");
}

static void idle_and_size(void)
{
	struct lcd *lcd;
	int bytes = 0;

	trace_on("kmem:kmalloc");
	lcd = bind_board("backpack");
	for (char *line = strtok(trace_off(), "\n"); line; line = strtok(NULL, "\n"))
		if (strstr(line, "[auxlcd") || strstr(line, "devm_kmalloc"))
			bytes += atoi(strstr(line, "bytes_req=") + strlen("bytes_req="));
	printf("\nState of a display, on a backpack: %d bytes%s\n", bytes,
	       verdict(bytes && bytes < 8192));

	sleep_ms(5000);
	for (int period = 10; period >= 0; period -= 10) {
		int runs;

		check(!set(lcd, "refresh_seconds", text("%d", period)), "refresh_seconds");
		trace_on("workqueue:workqueue_execute_start");
		sleep_ms(65000);
		runs = count_of(trace_off(), "[auxlcd]");
		printf("Wake-ups in 65 idle seconds, refresh_seconds %d: %d%s\n", period, runs,
		       verdict(runs == (period ? 65 / period : 0)));
	}
	unbind_all();
}

static void flood(struct lcd *lcd, const char *path, int megabytes)
{
	int fd = open_or_fail(path, O_WRONLY);
	long long start, took, cells;
	char *frames[26];

	for (int n = 0; n < COUNT(frames); n++)
		frames[n] = strdup(text("\e[H%s", screen_of(lcd, n)));
	inject(lcd, "reset");

	start = now_ns();
	for (long n = 0; n * strlen(frames[0]) < megabytes * 1000000L; n++)
		write_all(fd, frames[n % COUNT(frames)]);
	took = now_ns() - start;
	cells = count(lcd, "data");
	check(!show(lcd, ""), "fsync");

	printf("%2d MB to %-9s %7.1f ms, %4lld cells sent meanwhile, the last %.1f ms after\n",
	       megabytes, path, took / 1e6, cells, (now_ns() - start - took) / 1e6);
	check(!*first_violation(), first_violation());
	close(fd);
	for (__auto_type frame = frames; frame < END(frames); frame++)
		free(*frame);
}

/* Text that must be looked up, drawn or romanised, in rows that are longer than the display */
static void flood_with_any_text(struct lcd *lcd, int megabytes)
{
	const char *frame = text("\f%s\n%s\n%s\n%s",
				 "▶ Łódź, Việt Nam ⣷ 🔋",
				 "Привет, ἀρχὴ ☀️",
				 "안녕하세요 สวัสดี",
				 "नमस्ते שלום مرحبا");
	int fd = open_or_fail(lcd->dev, O_WRONLY);
	long long start = now_ns();

	for (long n = 0; n * strlen(frame) < megabytes * 1000000L; n++)
		write_all(fd, frame);
	printf("%2d MB of eight scripts and symbols, with the marquee: %.1f ms\n", megabytes,
	       (now_ns() - start) / 1e6);
	close(fd);
}

/* Other writers wait for as long as one write of 4096 bytes takes. */
static void longest_write(struct lcd *lcd)
{
	static const char * const units[] = {
		"\f", "\n", "\e[Lx255;a\f", "\ec", "\r漢", "\r😀",
	};
	int fd = open_or_fail(lcd->dev, O_WRONLY);
	double longest = 0;

	for (__auto_type unit = units; unit < END(units); unit++) {
		char bytes[4097] = "";
		double took;

		for (int n = 4096 / strlen(*unit); n; n--)
			strcat(bytes, *unit);
		sleep_ms(100);
		took = now_ns();
		write_all(fd, bytes);
		took = now_ns() - took;
		longest = took > longest ? took : longest;
	}
	printf("The longest write of 4096 bytes, with the marquee: %.1f ms\n", longest / 1e6);
	close(fd);
}

static void scaling(void)
{
	struct lcd *crowd[10];
	double one;

	crowd[0] = ours("crowd0");
	printf("\nA writer faster than the bus, on 20x4 4-bit GPIO\n");
	for (int megabytes = 1; megabytes <= 10; megabytes *= 10)
		flood(crowd[0], "/dev/lcd0", megabytes);
	for (int megabytes = 1; megabytes <= 10; megabytes *= 10)
		flood(crowd[0], "/dev/lcd", megabytes);

	check(!set(crowd[0], "overflow", "marquee"), "overflow");
	for (int megabytes = 1; megabytes <= 10; megabytes *= 10)
		flood_with_any_text(crowd[0], megabytes);
	longest_write(crowd[0]);
	check(!set(crowd[0], "overflow", "truncate"), "overflow");

	one = cpu_time(crowd[0]);
	for (int i = 1; i < COUNT(crowd); i++)
		crowd[i] = ours(strdup(text("crowd%d", i)));
	printf("\nProcessor time for a frame on each: 1 display %.2f ms, 10 displays %.2f ms\n",
	       one, cpu_time_of(crowd, COUNT(crowd)));
	unbind_all();
	check(!*first_violation(), first_violation());
}

int main(void)
{
	frame_times();
	idle_shares();
	putchar('\n');
	compare("Processor ms a frame, 4-bit GPIO", "gpio4", cpu_time, 2, 0, 0.2);
	compare("Clock: transfers for one digit", "clock", one_digit, 0, 3, 0);
	compare("Clock: transfers for the same screen", "clock", same_again, 0, 0, 0);
	compare("Clock: times that the screen is blank", "clock", blanks, 0, 0, 0);
	compare("Full 20x4: transfers for a shift", "gpio4", shift_step, 0, 3, 0);
	marquee_shares();
	idle_and_size();
	scaling();

	return 0;
}

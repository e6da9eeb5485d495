// SPDX-License-Identifier: GPL-2.0
/*
 * Draw the demo's simulated modules in a terminal, dot for dot.
 *
 *   glass [MODULE]   draw one, or all
 *   glass -r         reserve the top of the terminal for them
 *   glass -c         clear the rest of it
 *   glass -w         keep the top up to date, until killed
 *
 * /etc/demo-modules has a line of "NODE COLOUR CAPTION" for each module.
 *
 * The last line of a drawing of all has no newline, so that it can fill
 * a terminal of 24 lines.
 */

#include <err.h>
#include <limits.h>
#include <stdbool.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/ioctl.h>
#include <unistd.h>

#define MAX_MODULES	64
#define STYLES		3

/* Two rows of 16 cells in dots, with the gaps between them and a margin */
#define WIDTH		100
#define HEIGHT		20

#define SHELL_LINES	7
#define POLL_US		100000
#define POLLS_PER_BLINK	4

enum dot { GAP, OFF, ON, DOT_KINDS };

struct glass {
	char dots[HEIGHT][WIDTH];	/* as in the simulator's file */
	bool blinks, light;
};

/* Colours are those of a 256-colour terminal, for each kind of dot. */
static const struct palette {
	const char *name;
	unsigned char lit[DOT_KINDS];
	bool needs_light;
} palettes[] = {
	{ "green", { 148, 112, 16 }, true },
	{ "blue", { 26, 25, 231 }, true },
	{ "white", { 254, 252, 17 }, true },
	{ "amber", { 214, 178, 16 }, true },
	{ "oled", { 16, 234, 226 }, false },
	{ }
};

static const unsigned char unlit[DOT_KINDS] = { 241, 240, 16 };

/* How many dots one character holds: half blocks, quadrants, and Braille */
static const struct style {
	int across, down;
} styles[STYLES] = { { 1, 2 }, { 2, 2 }, { 2, 4 } };

struct layout {
	const struct style *style;
	int first, count, abreast;
};

static struct module {
	char node[32], caption[40];
	const struct palette *palette;
} modules[MAX_MODULES];

static int module_count;
static struct glass glasses[MAX_MODULES];
static bool colour, numbered, blink;

static const struct palette *find_palette(const char *name)
{
	const struct palette *palette;

	for (palette = palettes; palette->name; palette++)
		if (!strcmp(name, palette->name))
			return palette;
	errx(1, "there is no colour named %s", name);
}

static void read_modules(void)
{
	static const char path[] = "/etc/demo-modules";
	struct module *module = modules;
	FILE *file = fopen(path, "r");
	char name[16];

	if (!file)
		err(1, "%s", path);

	while (module_count < MAX_MODULES &&
	       fscanf(file, "%31s %15s %39[^\n]", module->node, name, module->caption) == 3) {
		module->palette = find_palette(name);
		module = &modules[++module_count];
	}
	fclose(file);
}

static FILE *open_report(int module, const char *name)
{
	char path[PATH_MAX];
	FILE *file;

	snprintf(path, sizeof(path), "/sys/kernel/debug/auxlcd-sim/%s/%s",
		 modules[module].node, name);
	file = fopen(path, "r");
	if (!file)
		err(1, "%s", path);
	return file;
}

/* Returns whether the module looks different from last time. */
static bool look_at(int module)
{
	FILE *file = open_report(module, "dots");
	struct glass glass = { 0 };
	char line[256];
	bool changed;
	int y;

	for (y = 1; y < HEIGHT - 1 && fgets(line, sizeof(line), file); y++) {
		memcpy(&glass.dots[y][2], line, strnlen(line, WIDTH - 2));
		glass.blinks |= !!strchr(line, '+');
		y += line[0] == '\n';
	}
	fclose(file);

	glass.light = !modules[module].palette->needs_light;
	file = open_report(module, "state");
	while (fgets(line, sizeof(line), file))
		glass.light |= !strcmp(line, "light 1\n");
	fclose(file);

	changed = memcmp(&glass, &glasses[module], sizeof(glass));
	glasses[module] = glass;
	return changed;
}

/* The serial console is slow, so a colour is sent only when it changes. */
static void set_colours(int ink, int paper)
{
	static int last_ink = -1, last_paper = -1;

	if (!colour)
		return;

	if (ink < 0)
		fputs("\033[m", stdout);
	if (ink >= 0 && ink != last_ink)
		printf("\033[38;5;%dm", ink);
	if (paper >= 0 && paper != last_paper)
		printf("\033[48;5;%dm", paper);
	last_ink = ink;
	last_paper = paper;
}

static enum dot dot_at(const struct glass *glass, int x, int y)
{
	switch (glass->dots[y][x]) {
	case '#':
		return ON;
	case '+':
		return blink ? ON : OFF;
	case '.':
		return OFF;
	default:
		return GAP;
	}
}

static void draw_character(int module, const struct style *style, int x, int y)
{
	static const char *const quadrants[] = {
		" ", "▘", "▝", "▀", "▖", "▌", "▞", "▛",
		"▗", "▚", "▐", "▜", "▄", "▙", "▟", "█",
	};
	static const int braille_bit[] = { 0, 3, 1, 4, 2, 5, 6, 7 };
	const struct glass *glass = &glasses[module];
	const unsigned char *palette = glass->light ? modules[module].palette->lit : unlit;
	int i, on = 0;

	/* With two dots to a character, even those that are off can have a shade. */
	if (colour && style->across == 1) {
		set_colours(palette[dot_at(glass, x, y)], palette[dot_at(glass, x, y + 1)]);
		fputs("▀", stdout);
		return;
	}

	for (i = 0; i < 2 * style->down; i++)
		if (dot_at(glass, x + i % style->across, y + i / 2) == ON)
			on |= 1 << (style->down == 4 ? braille_bit[i] : i);

	set_colours(palette[ON], palette[GAP]);
	if (style->down == 4 && on)
		printf("\xe2%c%c", 0xa0 | on >> 6, 0x80 | (on & 0x3f));
	else
		fputs(quadrants[on], stdout);
}

/* Line 0 is the caption. */
static void draw_line(int module, const struct style *style, int line)
{
	int x, width = WIDTH / style->across;

	if (!line) {
		if (numbered)
			width -= printf("/dev/lcd%d  ", module);
		printf("%-*s", width, modules[module].caption);
		return;
	}

	for (x = 0; x < WIDTH; x += style->across) {
		/* Without a colour behind the display, only an edge shows where it is. */
		if (!colour && (x == 0 || x + style->across == WIDTH))
			fputs("│", stdout);
		else
			draw_character(module, style, x, (line - 1) * style->down);
	}
	set_colours(-1, -1);
}

static int height(const struct layout *layout)
{
	int ranks = (layout->count + layout->abreast - 1) / layout->abreast;

	return ranks * (1 + HEIGHT / layout->style->down);
}

static void draw(const struct layout *layout, const char *line_end)
{
	int lines = 1 + HEIGHT / layout->style->down, line, i;

	for (line = 0; line < height(layout); line++) {
		int first = line / lines * layout->abreast;

		if (line)
			fputs(line_end, stdout);
		for (i = first; i < first + layout->abreast && i < layout->count; i++) {
			if (i > first)
				fputs("  ", stdout);
			draw_line(layout->first + i, layout->style, line % lines);
		}
	}
}

/* The largest style that leaves @spare lines free. False if not even the smallest does. */
static bool fit(struct layout *layout, int first, int count, int spare)
{
	struct winsize size;
	int i;

	if (ioctl(STDOUT_FILENO, TIOCGWINSZ, &size) || !size.ws_col)
		size = (struct winsize){ .ws_row = USHRT_MAX, .ws_col = 80 };

	for (i = 0; i < STYLES; i++) {
		int width = WIDTH / styles[i].across;
		bool pairs = count > 1 && 2 * width + 2 <= size.ws_col;

		*layout = (struct layout){ &styles[i], first, count, pairs ? 2 : 1 };
		if (width <= size.ws_col && height(layout) + spare <= size.ws_row)
			return true;
	}
	return false;
}

/* Above a shell: all if they fit, or else one. */
static struct layout fit_above_shell(void)
{
	struct layout layout;

	if (!fit(&layout, 0, module_count, SHELL_LINES + 1))
		fit(&layout, 0, 1, SHELL_LINES + 1);
	return layout;
}

/* Let only the lines below the drawing scroll, and clear them. */
static void clear_shell(void)
{
	struct layout layout = fit_above_shell();
	int top = height(&layout) + 2;

	printf("\033[%dr\033[%dH\033[J", top, top);
}

/* Push what is on the terminal into its history, to make room. */
static void reserve(void)
{
	struct winsize size = { 0 };

	ioctl(STDOUT_FILENO, TIOCGWINSZ, &size);
	while (size.ws_row--)
		putchar('\n');
	clear_shell();
}

static void watch(void)
{
	struct layout layout = fit_above_shell();
	unsigned int poll;
	int i;

	for (poll = 0; ; poll++) {
		bool stale = !poll;

		for (i = module_count - 1; i >= 0; i--) {
			if (look_at(i)) {
				stale = true;
				if (layout.count == 1)
					layout.first = i;
			}
			stale |= glasses[i].blinks && poll % POLLS_PER_BLINK == 0;
		}

		if (stale) {
			blink = poll / POLLS_PER_BLINK % 2;
			fputs("\0337\033[H", stdout);
			draw(&layout, "\n");
			fputs("\0338", stdout);
			fflush(stdout);
		}
		usleep(POLL_US);
	}
}

int main(int argc, char **argv)
{
	/* A frame goes out in one write, which the shell's output cannot split. */
	static char frame[1 << 17];
	const char *no_colour = getenv("NO_COLOR");
	struct layout layout;
	int i;

	setvbuf(stdout, frame, _IOFBF, sizeof(frame));
	colour = !no_colour || !*no_colour;
	numbered = argc == 1 || argv[1][0] == '-';
	read_modules();
	for (i = 0; i < module_count; i++)
		look_at(i);

	if (argc == 1) {
		fit(&layout, 0, module_count, 0);
		draw(&layout, "\n");
	} else if (!strcmp(argv[1], "-r")) {
		reserve();
	} else if (!strcmp(argv[1], "-c")) {
		clear_shell();
	} else if (!strcmp(argv[1], "-w")) {
		watch();
	} else {
		for (i = 0; strcmp(argv[1], modules[i].node); i++)
			if (i == module_count - 1)
				errx(2, "there is no module named %s", argv[1]);
		fit(&layout, i, 1, 0);
		draw(&layout, "\n");
		putchar('\n');
	}
	return 0;
}

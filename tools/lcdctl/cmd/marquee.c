// SPDX-License-Identifier: GPL-2.0
/* lcdctl marquee: scrolls a text, called the title here, through a row. */

#include <errno.h>
#include <poll.h>
#include <signal.h>
#include <string.h>
#include <time.h>
#include <unistd.h>

#include "text/summary.h"
#include "cmd/cmd.h"

#define GAP		4	/* blanks between the end of the text and its start */
#define AT_ONCE_MS	100	/* an input that ends within this time is one text */

/* Standard input, as a source of titles. */
struct feed {
	bool open;
	size_t size;
	char data[MAX_TEXT + 1];
};

struct marquee {
	struct display *lcd;
	int row;
	const char *path;	/* of the row's sysfs file */
	int rounds;		/* of each title; 0 is for ever */
	int delay_ms;
	char *title;
	struct cells cells;
	long long step;		/* steps since the title was set */
	int error;		/* the errno of the last write, or 0 */
};

static const struct usage usage = {
	.options = (const struct option []) {
		{ "delay", required_argument, NULL, 't' },
		{ "rounds", required_argument, NULL, 'n' },
		{ "row", required_argument, NULL, 'r' },
		OPTION_DISPLAY,
		OPTION_HELP,
		{}
	},
	.help = "Usage: lcdctl marquee [OPTION]... TEXT...\n"
		"Scroll TEXT through a row. Text that fits stands still. With - as TEXT, each\n"
		"new line of standard input replaces the text. A signal does not clear the row.\n"
		"\n"
		"  -r, --row N            the row, from 0 (default: 0)\n"
		"  -n, --rounds N         end after N rounds (default: at a signal)\n"
		"  -t, --delay MS         milliseconds between steps (default: 300)\n",
};

static struct marquee parse_args(int argc, char **argv)
{
	struct marquee marquee = { .delay_ms = 300 };
	int option;

	while ((option = next_option(argc, argv, &usage)) != -1) {
		if (option == 'r')
			marquee.row = parse_number("--row", optarg, 0, MAX_ROWS - 1);
		else if (option == 'n')
			marquee.rounds = parse_number("--rounds", optarg, 1, 1000000);
		else
			marquee.delay_ms = parse_number("--delay", optarg, 1, 60000);
	}
	expect_arguments(argc, argv, 1, INT_MAX);
	return marquee;
}

static long long now_ms(void)
{
	struct timespec now;

	clock_gettime(CLOCK_MONOTONIC, &now);
	return now.tv_sec * 1000LL + now.tv_nsec / 1000000;
}

/* Waits until @deadline, or for ever if that is negative. Returns whether input came. */
static bool feed_read(struct feed *feed, long long deadline)
{
	struct pollfd input = { .fd = feed->open ? STDIN_FILENO : -1, .events = POLLIN };
	long long left = deadline - now_ms();
	ssize_t got;

	if (poll(&input, 1, deadline < 0 ? -1 : left > 0 ? left : 0) <= 0)
		return false;
	if (feed->size == MAX_TEXT)
		fail("a line of standard input is too long: the limit is %d bytes", MAX_TEXT);

	got = read(STDIN_FILENO, feed->data + feed->size, MAX_TEXT - feed->size);
	if (got < 0)
		err(EXIT_FAILURE, "cannot read standard input");
	if (memchr(feed->data + feed->size, '\0', got))
		fail(TEXT_HAS_NUL);
	feed->size += got;
	feed->data[feed->size] = '\0';
	feed->open = got;
	return true;
}

/* Takes all whole lines, and returns the last of them. NULL if there is none yet. */
static char *feed_take_title(struct feed *feed)
{
	char *end = memrchr(feed->data, '\n', feed->size), *start, *title;
	size_t taken;

	if (!feed->open && feed->size && feed->data[feed->size - 1] != '\n')
		end = feed->data + feed->size;
	if (!end)
		return NULL;

	taken = end - feed->data + (*end == '\n');
	start = memrchr(feed->data, '\n', end - feed->data);
	start = start ? start + 1 : feed->data;
	if (end > start && end[-1] == '\r')
		end--;
	*end = '\0';
	title = row_text(NULL, start);

	feed->size -= taken;
	memmove(feed->data, feed->data + taken, feed->size);
	feed->data[feed->size] = '\0';
	return title;
}

/* If standard input ends within AT_ONCE_MS, returns all of it as one text. Otherwise NULL. */
static char *feed_take_whole(struct feed *feed)
{
	long long deadline;

	feed_read(feed, -1);
	deadline = now_ms() + AT_ONCE_MS;
	while (feed->open && now_ms() < deadline && feed->size < MAX_TEXT)
		feed_read(feed, deadline);
	/* The end may have come while this process was waiting for a processor. */
	if (feed->open && feed->size < MAX_TEXT)
		feed_read(feed, deadline);
	if (feed->open)
		return NULL;

	while (feed->size && strchr("\r\n", feed->data[feed->size - 1]))
		feed->data[--feed->size] = '\0';
	feed->size = 0;
	return row_text("the text", feed->data);
}

static bool marquee_fits(const struct marquee *marquee)
{
	return marquee->cells.count <= marquee->lcd->columns;
}

/* The steps in one round. A title that fits stands still, for one step for each column. */
static int marquee_round(const struct marquee *marquee)
{
	return marquee_fits(marquee) ? marquee->lcd->columns : marquee->cells.count + GAP;
}

static bool marquee_is_over(const struct marquee *marquee)
{
	return marquee->rounds && marquee->step >= 1LL * marquee->rounds * marquee_round(marquee);
}

static void marquee_draw(struct marquee *marquee)
{
	char frame[MAX_COLUMNS * UTF8_MAX + 1], *end = frame;
	int first, error;

	display_read_size(marquee->lcd);
	display_check_has_row(marquee->lcd, marquee->row);
	first = marquee_fits(marquee) ? 0 : marquee->step % marquee_round(marquee);
	for (int x = 0; x < marquee->lcd->columns; x++) {
		int i = (first + x) % marquee_round(marquee);

		end = utf8_put(end, i < marquee->cells.count ? marquee->cells.cell[i] : ' ');
	}

	/* Carry on after EIO, since the display may answer again. */
	error = rows_write(marquee->lcd, marquee->row, frame);
	if (error && error != EIO)
		display_fail(marquee->lcd, marquee->path, error);
	if (error && !marquee->error)
		warnx("%s does not answer; carrying on", marquee->lcd->name);
	marquee->error = error;
}

static struct auxlcd_summary summary_of(struct cells cells)
{
	struct auxlcd_summary summary = { };

	for (int i = 0; i < cells.count; i++)
		auxlcd_summary_add(&summary, cells.cell[i]);
	return summary;
}

/*
 * Sets the title. A music player may repeat its title, or change only the time in it. In both
 * cases the scrolling continues from where it is. Returns true if the scrolling starts again.
 */
static bool marquee_set_title(struct marquee *marquee, char *title)
{
	int old_round = marquee_round(marquee), place = marquee->step % old_round;
	struct auxlcd_summary old = summary_of(marquee->cells), new;
	bool scrolls_on = !marquee_fits(marquee);

	if (!title || (marquee->title && !strcmp(title, marquee->title))) {
		free(title);
		return false;
	}
	free(marquee->title);
	free(marquee->cells.cell);
	marquee->title = title;
	marquee->cells = cells_of(title);

	new = summary_of(marquee->cells);
	scrolls_on &= !marquee_fits(marquee) && auxlcd_summary_is_mostly(&new, &old);
	if (scrolls_on)
		marquee->step = marquee->step / old_round * marquee_round(marquee) + place;
	else
		marquee->step = 0;
	marquee_draw(marquee);
	return !scrolls_on;
}

/* Each round ends with the start of the title on the screen. */
static void marquee_scroll(struct marquee *marquee, struct feed *feed)
{
	long long due = now_ms() + marquee->delay_ms;

	while (feed->open || !marquee_is_over(marquee)) {
		bool idle = !marquee->title || marquee_is_over(marquee) ||
			    (marquee_fits(marquee) && !marquee->rounds);

		if (feed_read(feed, idle ? -1 : due) &&
		    marquee_set_title(marquee, feed_take_title(feed)))
			due = now_ms() + marquee->delay_ms;
		if (idle || now_ms() < due)
			continue;

		marquee->step++;
		if (!marquee_fits(marquee))
			marquee_draw(marquee);
		due = now_ms() + marquee->delay_ms;
	}
}

/* The row is not cleared, because the sender of the signal may have written to it already. */
static void marquee_stop(int number)
{
	(void)number;
	_exit(EXIT_SUCCESS);
}

/*
 * Makes a signal end the marquee with status 0, unless it is ignored, as under nohup. This is
 * not used for SIGINT, which must kill the process so that a shell's loop ends too.
 */
static void marquee_exit_on(int number)
{
	struct sigaction action;

	if (!sigaction(number, NULL, &action) && action.sa_handler != SIG_IGN)
		signal(number, marquee_stop);
}

int marquee_main(int argc, char **argv)
{
	struct marquee marquee = parse_args(argc, argv);
	static struct feed feed;
	char *text;

	marquee_exit_on(SIGTERM);
	marquee_exit_on(SIGHUP);

	feed.open = argc - optind == 1 && !strcmp(argv[optind], "-");
	text = feed.open ? feed_take_whole(&feed) :
			   row_text("the text", gather_text(argc - optind, argv + optind));
	if (text && !count_cells(text))
		fail("the text is empty");

	marquee.lcd = display_chosen();
	display_check_row(marquee.lcd, marquee.row);
	marquee.path = format("%s/row%d", marquee.lcd->dir, marquee.row);
	marquee_set_title(&marquee, text ?: feed_take_title(&feed));
	marquee_scroll(&marquee, &feed);
	if (marquee.error)
		display_fail(marquee.lcd, marquee.path, marquee.error);
	return EXIT_SUCCESS;
}

// SPDX-License-Identifier: GPL-2.0
/* The input of lcdctl run: keys from the user's terminal, or bytes from a pipe or a file. */

#include <errno.h>
#include <string.h>
#include <termios.h>
#include <unistd.h>

#include "cmd/run/run.h"

/* How often to check for the changes that poll() does not report */
#define RECHECK_MS	250

#define READ_SIZE	256
/* A terminal drops what a line has beyond 4095 bytes, so longer lines go in pieces. */
#define LINE_PIECE	2048

static bool from_terminal;
static bool ended;

/* While @taken, lcdctl has changed the terminal's modes, and @user_modes has the old ones. */
static bool taken;
static struct termios user_modes;

/* What has been read, and has yet to be passed on */
static char pending[2 * READ_SIZE + 1];
static size_t pending_start, pending_end;

/* A job in the background would be stopped for touching its terminal. */
static bool input_in_background(void)
{
	pid_t foreground = tcgetpgrp(STDIN_FILENO);

	return foreground > 0 && foreground != getpgrp();
}

/*
 * Passes keys to the program one by one, since its own terminal does the editing and the echo.
 * Ctrl-C, Ctrl-Z and Ctrl-\ still send signals here. A program that treats its terminal as a
 * serial port turns them off there, and the user could otherwise not stop it.
 */
static void input_take(void)
{
	struct termios modes;

	if (taken || tcgetattr(STDIN_FILENO, &user_modes))
		return;

	modes = user_modes;
	modes.c_iflag &= ~(ICRNL | INLCR | IGNCR | IXON);
	modes.c_lflag &= ~(ICANON | ECHO | ECHONL | IEXTEN);
	modes.c_cc[VMIN] = 1;
	modes.c_cc[VTIME] = 0;
	taken = !tcsetattr(STDIN_FILENO, TCSANOW, &modes);
}

void input_release(void)
{
	if (taken && !input_in_background())
		tcsetattr(STDIN_FILENO, TCSANOW, &user_modes);
	taken = false;
}

/*
 * Bytes from a pipe are data, and must not edit the line, send signals or stop the output.
 * Only two special characters stay, which input_quote() needs.
 */
static void input_make_plain(struct termios *modes)
{
	struct termios usual = *modes;

	modes->c_lflag &= ~ECHO;
	modes->c_iflag &= ~(ICRNL | IXON);
	memset(modes->c_cc, _POSIX_VDISABLE, sizeof(modes->c_cc));
	modes->c_cc[VEOF] = usual.c_cc[VEOF];
	modes->c_cc[VLNEXT] = usual.c_cc[VLNEXT];
	modes->c_cc[VMIN] = 1;
	modes->c_cc[VTIME] = 0;
}

void input_start(const struct pty *pty)
{
	struct termios modes;

	from_terminal = isatty(STDIN_FILENO);
	atexit(input_release);

	if (tcgetattr(pty->slave, &modes))
		return;
	modes.c_iflag |= IUTF8;
	if (!from_terminal)
		input_make_plain(&modes);
	tcsetattr(pty->slave, TCSANOW, &modes);
}

int input_prepare(const struct pty *pty, struct pollfd *watch)
{
	*watch = (struct pollfd) { .fd = -1 };
	if (pending_start < pending_end) {
		*watch = (struct pollfd) { .fd = pty->master, .events = POLLOUT };
		return -1;
	}
	/* The shell's "fg" sends no signal to a job that is running. */
	if (ended || (from_terminal && input_in_background()))
		return RECHECK_MS;

	if (from_terminal)
		input_take();
	*watch = (struct pollfd) { .fd = STDIN_FILENO, .events = POLLIN };
	return -1;
}

/* Queues data so that a terminal which collects lines hands it to the program unchanged. */
static void input_quote(const struct pty *pty, const unsigned char *data, size_t size)
{
	static size_t line_length;
	struct termios modes;
	bool by_lines = !from_terminal && !tcgetattr(pty->slave, &modes) && modes.c_lflag & ICANON;

	for (size_t i = 0; i < size; i++) {
		if (by_lines && modes.c_lflag & IEXTEN && modes.c_cc[VLNEXT] &&
		    (data[i] == modes.c_cc[VEOF] || data[i] == modes.c_cc[VLNEXT]))
			pending[pending_end++] = modes.c_cc[VLNEXT];
		pending[pending_end++] = data[i];
		line_length = by_lines && data[i] != '\n' ? line_length + 1 : 0;
	}
	/* In the middle of a line, Ctrl-D only hands over what has been collected. */
	if (by_lines && line_length >= LINE_PIECE) {
		pending[pending_end++] = modes.c_cc[VEOF];
		line_length = 0;
	}
}

static void input_read(const struct pty *pty)
{
	unsigned char data[READ_SIZE];
	ssize_t size = read(STDIN_FILENO, data, sizeof(data));

	if (size < 0 && errno == EAGAIN)
		return;
	ended = size <= 0;
	pending_start = 0;
	pending_end = 0;
	if (!ended)
		input_quote(pty, data, size);
}

static void input_write(const struct pty *pty)
{
	ssize_t size = write(pty->master, pending + pending_start, pending_end - pending_start);

	if (size > 0)
		pending_start += size;
}

/*
 * A terminal has no permanent end of file. Each Ctrl-D ends one read, and only in canonical
 * mode. This sends another Ctrl-D whenever the program has read the previous one.
 */
static void input_send_end(const struct pty *pty)
{
	struct pollfd unread = { .fd = pty->slave, .events = POLLIN };
	struct termios modes;

	if (tcgetattr(pty->slave, &modes) || !(modes.c_lflag & ICANON) || poll(&unread, 1, 0))
		return;
	pending[0] = modes.c_cc[VEOF];
	pending_start = 0;
	pending_end = 1;
}

void input_pass_on(const struct pty *pty, const struct pollfd *watch)
{
	if (watch->fd == STDIN_FILENO && watch->revents)
		input_read(pty);
	else if (watch->revents)
		input_write(pty);
	else if (ended && watch->fd < 0)
		input_send_end(pty);
}

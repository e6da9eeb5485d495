// SPDX-License-Identifier: GPL-2.0
/*
 * lcdctl run: a program on a pseudo-terminal of the display's size.
 *
 * No terminal is emulated here: the terminfo entry tells the program what the display
 * understands.
 */

#include <errno.h>
#include <fcntl.h>
#include <signal.h>
#include <string.h>
#include <sys/ioctl.h>
#include <sys/signalfd.h>
#include <sys/stat.h>
#include <sys/wait.h>
#include <termios.h>
#include <unistd.h>

#include "cmd/run/run.h"
#include "cmd/run/terminfo.h"

static const struct usage usage = {
	.options = (const struct option []) {
		{ "link", required_argument, NULL, 'l' },
		OPTION_DISPLAY,
		OPTION_HELP,
		{}
	},
	.options_first = true,
	.help = "Usage: lcdctl run [--link PATH] [--] PROGRAM [ARGUMENT]...\n"
		"Run a program on a terminal of the display's size, and show its output there.\n"
		"Your keys go to the program, its errors appear here, and Ctrl-C stops it. Try:\n"
		"lcdctl run watch -t -n 1 date +%T\n"
		"\n"
		"  -l, --link PATH        make PATH a link to the terminal, for a program that\n"
		"                         expects a serial port\n",
};

/* The exit statuses that a shell uses */
#define EXIT_CANNOT_RUN	126
#define EXIT_NOT_FOUND	127
#define EXIT_SIGNAL	128

/* The driver mixes no other program's output into a write of this size. */
#define WHOLE_WRITE	4096

#define CLEAR		"\033[H\033[2J"
#define CURSOR_OFF	"\033[?25l"
#define CURSOR_ON	"\033[?25h"
#define BLINK_ON	"\033[LB"

struct session {
	const struct display *lcd;
	int device;
	bool shown;		/* there has been output */
	const char *cursor;	/* escape sequences that restore the cursor's style */
	struct pty pty;
	pid_t program;
	int errors;		/* the program's standard error, or -1 if it has ours */
	int signals;
	sigset_t old_mask;
};

/* A descriptor that is opened later must not be taken for one of the standard three. */
static void run_fill_standard_files(void)
{
	int fd;

	do {
		fd = open("/dev/null", O_RDWR);
	} while (fd >= 0 && fd <= STDERR_FILENO);
	close(fd);
}

static void run_open_display(struct session *session)
{
	const struct display *lcd = display_chosen();
	struct stat status;

	session->lcd = lcd;
	session->device = open(lcd->node, O_WRONLY | O_CLOEXEC);
	if (session->device < 0 || fstat(session->device, &status))
		display_fail(lcd, lcd->node, errno);
	/* A pipe is allowed in place of the device, since it can record the program's output. */
	if (S_ISREG(status.st_mode))
		fail("%s is not a device; run 'lcdctl doctor'", lcd->node);
	session->cursor = format(CURSOR_OFF "%s%s",
				 display_in_mode(lcd, "cursor") ? CURSOR_ON : "",
				 display_in_mode(lcd, "blink") ? BLINK_ON : "");
}

static void run_open_terminal(struct session *session)
{
	struct winsize size = { .ws_row = session->lcd->rows, .ws_col = session->lcd->columns };
	struct pty *pty = &session->pty;

	pty->master = posix_openpt(O_RDWR | O_NOCTTY | O_NONBLOCK | O_CLOEXEC);
	if (pty->master < 0 || grantpt(pty->master) || unlockpt(pty->master))
		fail("cannot make a pseudo-terminal: %s; is devpts mounted on /dev/pts?",
		     strerror(errno));
	pty->name = format("%s", ptsname(pty->master));

	/* While this is open, the program may close its terminal and open it again. */
	pty->slave = open(pty->name, O_RDWR | O_NOCTTY | O_CLOEXEC);
	if (pty->slave < 0 || ioctl(pty->master, TIOCSWINSZ, &size))
		fail("cannot set up %s: %s", pty->name, strerror(errno));
}

/* From here on, no signal that can be caught ends lcdctl before the program. */
static void run_catch_signals(struct session *session)
{
	static const int caught[] = {
		SIGCHLD, SIGTSTP, SIGCONT, SIGPIPE,
		SIGHUP, SIGINT, SIGQUIT, SIGTERM, SIGUSR1, SIGUSR2, SIGALRM,
	};
	sigset_t set;

	/* If the caller ignores this one, the kernel would throw the exit status away. */
	signal(SIGCHLD, SIG_DFL);

	sigemptyset(&set);
	for (size_t i = 0; i < ARRAY_SIZE(caught); i++)
		sigaddset(&set, caught[i]);
	sigprocmask(SIG_BLOCK, &set, &session->old_mask);
	session->signals = signalfd(-1, &set, SFD_CLOEXEC);
	if (session->signals < 0)
		fail("cannot wait for signals: %s", strerror(errno));
}

static void run_set_environment(void)
{
	setenv("TERM", "auxlcd", 1);
	/* These describe the user's terminal, and curses would use them for the display. */
	unsetenv("LINES");
	unsetenv("COLUMNS");
	unsetenv("COLORTERM");

	if (exists("/etc/terminfo/a/auxlcd") || exists("/usr/share/terminfo/a/auxlcd"))
		return;
	/* ncurses accepts the compiled entry itself in TERMINFO, in place of a folder's name. */
	setenv("TERMINFO", format("hex:%s", to_hex(run_terminfo, sizeof(run_terminfo))), 1);
}

/* Runs in the child. It ends with _exit(), because the exit handlers belong to the parent. */
static noreturn void run_execute(const struct session *session, char **argv, int errors)
{
	int slave = session->pty.slave;
	int error;

	if (setsid() < 0 || ioctl(slave, TIOCSCTTY, 0) || dup2(slave, STDIN_FILENO) < 0 ||
	    dup2(slave, STDOUT_FILENO) < 0 || dup2(errors, STDERR_FILENO) < 0) {
		warn("cannot give %s to the program", session->pty.name);
		_exit(EXIT_CANNOT_RUN);
	}
	run_set_environment();
	sigprocmask(SIG_SETMASK, &session->old_mask, NULL);

	execvp(*argv, argv);
	error = errno;
	warnx("cannot run '%s': %s", printable(*argv), strerror(error));
	_exit(error == ENOENT ? EXIT_NOT_FOUND : EXIT_CANNOT_RUN);
}

/*
 * The program's errors would not fit on the display, so they go to lcdctl's standard error. If
 * that is a terminal, they pass through a pipe. Otherwise tput, less and others would use that
 * terminal's size.
 */
static void run_start(struct session *session, char **argv)
{
	int errors[2] = { -1, STDERR_FILENO };

	if (isatty(STDERR_FILENO) && pipe2(errors, O_CLOEXEC))
		fail("cannot make a pipe: %s", strerror(errno));

	session->program = fork();
	if (session->program < 0)
		fail("cannot start a process: %s", strerror(errno));
	if (!session->program)
		run_execute(session, argv, errors[1]);

	session->errors = errors[0];
	if (session->errors >= 0)
		close(errors[1]);
}

static void run_write(const struct session *session, const char *bytes, size_t size)
{
	if (write(session->device, bytes, size) < 0)
		display_fail(session->lcd, session->lcd->node, errno);
}

/* Copies the display's size to the terminal. If it has changed, the kernel sends SIGWINCH. */
static void run_follow_size(const struct session *session)
{
	struct winsize size;

	if (!ioctl(session->device, TIOCGWINSZ, &size))
		ioctl(session->pty.master, TIOCSWINSZ, &size);
}

/*
 * lcd4linux adds 1 to the last digit of a column without carrying, and so writes column 10 as
 * "0:" and 20 as "1:". No terminal gives those another meaning, so they are safe to correct.
 */
static void run_fix_columns(char *bytes, size_t size)
{
	static const size_t length = sizeof("\033[1;0:H") - 1;

	for (char *move = bytes; move + length <= bytes + size; move++) {
		if (memcmp(move, "\033[", 2) || move[3] != ';' || memcmp(move + 5, ":H", 2))
			continue;
		if (move[4] >= '0' && move[4] < '9') {
			move[4]++;
			move[5] = '0';
		}
	}
}

/* Copies the program's output to the display. Returns whether there was any. */
static bool run_show_output(struct session *session)
{
	char bytes[WHOLE_WRITE];
	ssize_t size = read(session->pty.master, bytes, sizeof(bytes));

	if (size <= 0)
		return false;

	/*
	 * Clear only at the first output, so that a program which fails leaves the screen as
	 * it is.
	 */
	if (!session->shown)
		run_write(session, CLEAR, strlen(CLEAR));
	session->shown = true;
	run_fix_columns(bytes, size);
	run_write(session, bytes, size);
	run_follow_size(session);
	return true;
}

/* One read takes all that a pipe of the usual size can hold. */
static void run_relay_errors(struct session *session)
{
	static char bytes[64 * 1024];
	ssize_t size = read(session->errors, bytes, sizeof(bytes));

	if (size > 0) {
		fwrite(bytes, 1, size, stderr);
	} else {
		close(session->errors);
		session->errors = -1;
	}
}

/* The program's foreground job, in the form that kill() takes */
static pid_t run_job(const struct session *session)
{
	pid_t group = tcgetpgrp(session->pty.master);

	return group > 0 ? -group : session->program;
}

/* This sends SIGSTOP, because the program's process group is orphaned and so ignores SIGTSTP. */
static void run_suspend(const struct session *session)
{
	kill(run_job(session), SIGSTOP);
	input_release();
	raise(SIGSTOP);
}

/* Returns the exit status if the program has ended, or else -1. */
static int run_reap(const struct session *session)
{
	int status;

	if (waitpid(session->program, &status, WNOHANG) <= 0)
		return -1;
	return WIFSIGNALED(status) ? EXIT_SIGNAL + WTERMSIG(status) : WEXITSTATUS(status);
}

/* Returns as run_reap() does. */
static int run_take_signal(const struct session *session)
{
	struct signalfd_siginfo info;

	if (read(session->signals, &info, sizeof(info)) < 0)
		fail("cannot wait for signals: %s", strerror(errno));

	switch (info.ssi_signo) {
	case SIGCHLD:
		return run_reap(session);
	case SIGTSTP:
		run_suspend(session);
		break;
	case SIGCONT:
		/* The shell changed the terminal's modes during the stop, so set them again. */
		input_release();
		kill(run_job(session), SIGCONT);
		break;
	default:
		/*
		 * A signal from the keyboard goes to the whole job, and one from kill(1) to
		 * one process.
		 */
		kill(info.ssi_code == SI_KERNEL ? run_job(session) : session->program,
		     info.ssi_signo);
	}
	return -1;
}

static int run_serve(struct session *session)
{
	enum { SIGNALS, OUTPUT, ERRORS, INPUT };
	int status = -1;

	while (status < 0) {
		struct pollfd watch[] = {
			[SIGNALS] = { .fd = session->signals, .events = POLLIN },
			[OUTPUT] = { .fd = session->pty.master, .events = POLLIN },
			[ERRORS] = { .fd = session->errors, .events = POLLIN },
			[INPUT] = { },
		};
		int timeout = input_prepare(&session->pty, &watch[INPUT]);

		if (poll(watch, ARRAY_SIZE(watch), timeout) < 0 && errno != EINTR)
			fail("cannot wait for the program: %s", strerror(errno));

		if (watch[OUTPUT].revents)
			run_show_output(session);
		if (watch[ERRORS].revents)
			run_relay_errors(session);
		if (watch[SIGNALS].revents)
			status = run_take_signal(session);
		else
			input_pass_on(&session->pty, &watch[INPUT]);
	}
	return status;
}

/* Shows what the program wrote last, but waits for no process that it left behind. */
static void run_finish(struct session *session)
{
	struct pollfd errors = { .fd = session->errors, .events = POLLIN };

	tcflow(session->pty.slave, TCOOFF);
	while (run_show_output(session))
		continue;
	if (poll(&errors, 1, 0) > 0)
		run_relay_errors(session);
	if (!session->shown)
		return;

	run_write(session, session->cursor, strlen(session->cursor));
	/* Only warn, because the exit status must be the program's. */
	if (fsync(session->device) && errno == EIO)
		warnx("%s does not answer; run 'lcdctl doctor'", session->lcd->name);
}

int run_main(int argc, char **argv)
{
	struct session session = { };
	const char *link_path = NULL;
	int status;

	while (next_option(argc, argv, &usage) != -1)
		link_path = optarg;
	expect_arguments(argc, argv, 1, INT_MAX);

	run_fill_standard_files();
	run_open_display(&session);
	if (link_path)
		link_remove_stale(link_path);
	run_open_terminal(&session);
	run_catch_signals(&session);
	if (link_path)
		link_create(link_path, &session.pty);
	input_start(&session.pty);
	run_start(&session, argv + optind);

	status = run_serve(&session);
	run_finish(&session);
	return status;
}

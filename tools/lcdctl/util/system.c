// SPDX-License-Identifier: GPL-2.0
/* Running other programs, never through a shell, and reading the kernel's log. */

#include <errno.h>
#include <fcntl.h>
#include <spawn.h>
#include <string.h>
#include <sys/wait.h>
#include <unistd.h>

#include "util/util.h"

/* /dev/kmsg, positioned by system_skip_log(), or -1 */
static int log_fd = -1;

void system_need_root(const char *command)
{
	if (geteuid())
		fail("this needs root; run: sudo lcdctl %s", command);
}

int system_run(const char *const *argv, FILE *input, FILE *output)
{
	posix_spawn_file_actions_t actions;
	int error, status;
	pid_t child;

	fflush(NULL);
	posix_spawn_file_actions_init(&actions);
	if (input)
		posix_spawn_file_actions_adddup2(&actions, fileno(input), STDIN_FILENO);
	if (output)
		posix_spawn_file_actions_adddup2(&actions, fileno(output), STDOUT_FILENO);
	error = posix_spawnp(&child, *argv, &actions, NULL, (char *const *)argv, environ);
	posix_spawn_file_actions_destroy(&actions);
	if (error)
		return error;
	return waitpid(child, &status, 0) < 0 || status ? -1 : 0;
}

/* Under udev there is no PATH, and after su the PATH may lack the sbin folders. */
static bool system_run_tool(const char **argv)
{
	static const char *const folders[] = { "/sbin", "/usr/sbin", "/bin", "/usr/bin" };
	int error = system_run(argv, NULL, NULL);

	for (size_t i = 0; error > 0 && i < ARRAY_SIZE(folders); i++) {
		*argv = format("%s/%s", folders[i], file_name(*argv));
		error = system_run(argv, NULL, NULL);
	}
	return !error;
}

bool system_load(const char *module)
{
	return system_run_tool((const char *[]){ "modprobe", module, NULL });
}

void system_settle(void)
{
	if (exists("/run/udev/control"))
		system_run_tool((const char *[]){ "udevadm", "settle", "--timeout=10", NULL });
}

static int system_open_log(void)
{
	return open("/dev/kmsg", O_RDONLY | O_NONBLOCK | O_CLOEXEC);
}

void system_skip_log(void)
{
	if (log_fd < 0)
		log_fd = system_open_log();
	lseek(log_fd, 0, SEEK_END);
}

const char *system_logged_reason(const char *driver, const char *device)
{
	const char *prefix = format(";%s %s: ", driver, device), *reason = NULL, *last = NULL;
	int fd = log_fd < 0 ? system_open_log() : log_fd;
	char record[8192];
	ssize_t size;

	if (fd < 0)
		return NULL;
	while ((size = read(fd, record, sizeof(record) - 1)) > 0 || (size && errno == EPIPE)) {
		char *text;

		record[size > 0 ? size : 0] = '\0';
		record[strcspn(record, "\n")] = '\0';
		text = strstr(record, prefix);
		if (!text)
			continue;
		text = printable(text + strlen(prefix));
		if (!starts_with(text, "probe with driver")) {
			last = text;
			continue;
		}
		/* The kernel logs this line after a probe. Prefer the driver's line before it. */
		reason = last ?: text;
		last = NULL;
	}
	close(fd);
	log_fd = -1;
	return last ?: reason;
}

// SPDX-License-Identifier: GPL-2.0
/* Reading and writing whole files. */

#include <errno.h>
#include <fcntl.h>
#include <glob.h>
#include <stdint.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

#include "util/util.h"

/* Stops soon after @limit bytes, so that an endless input ends. */
static char *read_all(int fd, size_t limit, size_t *size)
{
	char chunk[4096], *data;
	FILE *memory = memory_open(&data, size);
	ssize_t got;
	int error;

	while ((got = read(fd, chunk, sizeof(chunk))) > 0)
		if (!fwrite(chunk, got, 1, memory) || (size_t)ftell(memory) > limit)
			break;
	error = errno;
	memory_close(memory);
	close(fd);
	errno = error;
	return got < 0 ? NULL : data;
}

char *read_file(const char *path, size_t *size)
{
	int fd = open(path, O_RDONLY);
	size_t length;
	char *data = fd < 0 ? NULL : read_all(fd, SIZE_MAX, &length);

	if (!data)
		return NULL;
	if (length && data[length - 1] == '\n')
		data[--length] = '\0';
	if (size)
		*size = length;
	return data;
}

char *read_input(const char *path, size_t limit, size_t *size)
{
	bool piped = !strcmp(path, "-");
	const char *name = piped ? "standard input" : printable(path);
	int fd = piped ? STDIN_FILENO : open(path, O_RDONLY);
	char *data = fd < 0 ? NULL : read_all(fd, limit, size);

	if (!data)
		err(EXIT_FAILURE, "cannot read %s", name);
	if (*size > limit)
		fail("%s is too long: the limit is %zu bytes", name, limit);
	return data;
}

char *gather_text(int count, char **words)
{
	char *text = words[0];
	size_t size;

	if (count == 1 && !strcmp(text, "-")) {
		text = read_input("-", MAX_TEXT, &size);
		if (strlen(text) != size)
			fail(TEXT_HAS_NUL);
		while (size && strchr("\r\n", text[size - 1]))
			text[--size] = '\0';
	}
	for (int i = 1; i < count; i++)
		text = format("%s %s", text, words[i]);
	return text;
}

int write_file(const char *path, const char *text)
{
	int fd = open(path, O_WRONLY);
	int error;

	if (fd < 0)
		return errno;
	error = write(fd, text, strlen(text)) < 0 ? errno : 0;
	close(fd);
	return error;
}

/*
 * Writes @data to @fd, and gives it the owner and mode of the file @model. EPERM is ignored,
 * because a FAT boot partition has no owners or modes. Returns 0 or an errno.
 */
static int fill_like(int fd, const char *model, const char *data, size_t size)
{
	struct stat old = { .st_mode = 0644, .st_uid = -1, .st_gid = -1 };

	if (stat(model, &old) && errno != ENOENT)
		return errno;
	if (fchown(fd, old.st_uid, old.st_gid) && errno != EPERM)
		return errno;
	if (fchmod(fd, old.st_mode & 07777) && errno != EPERM)
		return errno;

	while (size) {
		ssize_t written = write(fd, data, size);

		if (written < 0)
			return errno;
		data += written;
		size -= written;
	}
	return fsync(fd) ? errno : 0;
}

int replace_file(const char *path, const char *data, size_t size)
{
	const char *target = realpath(path, NULL) ?: path;
	char *draft = format("%s.XXXXXX", target);
	int fd = mkstemp(draft), error;

	if (fd < 0)
		return errno;
	error = fill_like(fd, target, data, size);
	if (close(fd) && !error)
		error = errno;
	if (!error && rename(draft, target))
		error = errno;
	if (error) {
		unlink(draft);
		return error;
	}

	/* Sync the folder too, because these boards often lose power without a shutdown. */
	fd = open(folder_of(target), O_RDONLY);
	if (fd >= 0) {
		fsync(fd);
		close(fd);
	}
	return 0;
}

void save_file(const char *path, const char *data, size_t size)
{
	int error = replace_file(path, data, size);

	if (error)
		fail("cannot write %s: %s; %s", printable(path), strerror(error),
		     error == EACCES ? "run this with sudo" : "fix that, and try again");
}

const char *keep_copy(const char *path)
{
	const char *copy = format("%s.before-lcdctl", path);
	size_t size;
	const char *data = read_input(path, MAX_BOARD_FILE, &size);

	for (int number = 2; exists(copy); number++)
		copy = format("%s.before-lcdctl-%d", path, number);
	save_file(copy, data, size);
	return copy;
}

char *folder_of(const char *path)
{
	const char *slash = strrchr(path, '/');

	if (!slash)
		return format(".");
	return format("%.*s", slash == path ? 1 : (int)(slash - path), path);
}

const char *file_name(const char *path)
{
	const char *slash = strrchr(path, '/');

	return slash ? slash + 1 : path;
}

bool exists(const char *path)
{
	return !access(path, F_OK);
}

static int by_version(const void *a, const void *b)
{
	return strverscmp(*(char *const *)a, *(char *const *)b);
}

char **matches(const char *pattern)
{
	static char *none[1];
	glob_t found;

	if (glob(pattern, GLOB_NOSORT, NULL, &found))
		return none;
	qsort(found.gl_pathv, found.gl_pathc, sizeof(*found.gl_pathv), by_version);
	return found.gl_pathv;
}

// SPDX-License-Identifier: GPL-2.0
/* Boot files as lines of text. */

#include <errno.h>
#include <string.h>
#include <sys/stat.h>

#include "boot/boot.h"

static const char *first_problem;

void boot_file_refuse(const char *problem)
{
	first_problem = first_problem ?: printable(problem);
}

const char *boot_file_problem(void)
{
	return first_problem;
}

bool boot_file_exists(const char *path)
{
	return exists(board_file(path));
}

char *boot_file_load(const char *path, size_t *size)
{
	struct stat status;
	FILE *file;
	char *data;

	*size = 0;
	if (stat(board_file(path), &status))
		return format("%s", "");
	if (!S_ISREG(status.st_mode) || status.st_size > MAX_BOARD_FILE) {
		boot_file_refuse(!S_ISREG(status.st_mode) ? format("%s is not a file", path) :
				 format("%s is too long: the limit is 1 MiB", path));
		return format("%s", "");
	}

	data = resize(NULL, status.st_size + 1, 1);
	file = fopen(board_file(path), "r");
	if (file)
		*size = fread(data, 1, status.st_size, file);
	if (!file || *size != (size_t)status.st_size)
		boot_file_refuse(format("%s cannot be read: %s", path,
					strerror(file ? EIO : errno)));
	if (file)
		fclose(file);
	data[*size] = '\0';
	return data;
}

const char *boot_file_read(const char *path)
{
	size_t size;
	const char *text = boot_file_load(path, &size);

	if (strlen(text) != size)
		boot_file_refuse(format("%s is not plain text; save it as UTF-8", path));
	else if (strchr(text, '\r') && !strchr(text, '\n'))
		boot_file_refuse(format("%s ends its lines with CR alone; save it with LF", path));
	return first_problem ? "" : text;
}

const char *boot_line_next(const char *line)
{
	const char *end = strchrnul(line, '\n');

	return *end ? end + 1 : end;
}

const char *boot_line_after(const char *line, const char *start)
{
	while (*line == ' ' || *line == '\t')
		line++;
	return starts_with(line, start) ? line + strlen(start) : NULL;
}

char *boot_line_copy(const char *rest)
{
	return trim(format("%.*s", (int)(strchrnul(rest, '\n') - rest), rest));
}

const char *boot_line_last(const char *text, const char *start)
{
	const char *last = NULL;

	for (const char *line = text; *line; line = boot_line_next(line))
		if (boot_line_after(line, start))
			last = line;
	return last;
}

char *boot_line_value(const char *text, const char *start)
{
	const char *line = boot_line_last(text, start);

	return boot_line_copy(line ? boot_line_after(line, start) : "");
}

const char *boot_text_newline(const char *text)
{
	return strstr(text, "\r\n") ? "\r\n" : "\n";
}

const char *boot_text_splice(const char *text, const char *from, const char *to,
			     const char *lines, const char *newline)
{
	char *result;
	size_t size;
	FILE *out = memory_open(&result, &size);

	fwrite(text, 1, from - text, out);
	if (from > text && from[-1] != '\n')
		fputs(newline, out);
	for (const char *c = lines; *c; c++) {
		if (*c == '\n')
			fputs(newline, out);
		else if (*c != '\r')
			fputc(*c, out);
	}
	fputs(to, out);
	memory_close(out);
	return result;
}

const char *boot_text_put(const char *text, const char *at, const char *lines, const char *newline)
{
	at = at ?: text + strlen(text);
	return boot_text_splice(text, at, boot_line_next(at), lines, newline);
}

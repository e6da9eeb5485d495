// SPDX-License-Identifier: GPL-2.0
/* Prints the steps of a plan, or carries them out. */

#include <errno.h>
#include <string.h>
#include <sys/stat.h>

#include "boot/boot.h"

/* The lines may come from the board's files, so control characters are escaped. */
static void boot_print_lines(FILE *out, const char *lines)
{
	for (char *rest = format("%s", lines); rest && *rest;)
		fprintf(out, "      %s\n", printable(trim(strsep(&rest, "\n"))));
}

void boot_print_steps(FILE *out, const struct boot_plan *plan)
{
	fprintf(out, "This board starts through %s.\n", plan->system);
	for (int i = 0; i < plan->blob_count; i++) {
		const struct boot_blob *blob = &plan->blobs[i];

		if (!i || blob->source != blob[-1].source)
			fprintf(out, "  Save the source as %s, and compile it:\n", blob->file);
		if (!exists(board_file(folder_of(blob->path))))
			boot_print_lines(out, format("sudo mkdir -p %s", folder_of(blob->path)));
		boot_print_lines(out, format("sudo dtc -q -@ -o %s %s", blob->path, blob->file));
	}
	for (int i = 0; i < plan->edit_count; i++) {
		fprintf(out, "  In %s, %s:\n", plan->edits[i].path, plan->edits[i].how);
		boot_print_lines(out, plan->edits[i].lines);
	}
	if (plan->program)
		fprintf(out, "  Run:\n      sudo %s\n", plan->program);
	fputs("  Then restart the board.\n", out);
}

void boot_print_recovery(const struct boot_plan *plan)
{
	printf("If the board does not start with the overlay, %s.\n", printable(plan->recovery));
}

void boot_print_unknown(FILE *out)
{
	if (exists(board_file("/etc/flash-kernel")) && exists(board_file("/boot/boot.scr"))) {
		fputs("This board starts through flash-kernel's boot script, which applies no\n"
		      "overlays. Install the package u-boot-menu, and run this again.\n", out);
		return;
	}
	fputs("The place for the overlay is not known, since no known boot files are here.\n"
	      "Save it as auxlcd.dts, install it as your system wants, and restart:\n"
	      "  Armbian     sudo armbian-add-overlay auxlcd.dts\n"
	      "  BeagleBone  sudo dtc -@ -o /lib/firmware/auxlcd.dtbo auxlcd.dts\n"
	      "              and in /boot/uEnv.txt: enable_uboot_overlays=1\n"
	      "                                     uboot_overlay_addr4=/lib/firmware/auxlcd.dtbo\n"
	      "  extlinux    sudo dtc -@ -o /boot/extlinux/auxlcd.dtbo auxlcd.dts\n"
	      "              and last in your entry of extlinux.conf: fdtoverlays auxlcd.dtbo\n",
	      out);
}

/* Like system_run(), but a failure ends lcdctl. @package is the one that has the program. */
static void boot_run(const char *const *argv, const char *package, FILE *input, FILE *output)
{
	int error = system_run(argv, input, output);

	if (error > 0)
		fail("cannot run %s: %s; install the package %s, and try again", argv[0],
		     strerror(error), package);
	if (error)
		fail("%s failed; fix the error that it printed above, and try again", argv[0]);
}

static char *boot_compile(const char *source, size_t *size)
{
	FILE *input = tmpfile(), *output = tmpfile();
	char *blob;

	if (!input || !output || fputs(source, input) < 0 || fseek(input, 0, SEEK_SET))
		err(EXIT_FAILURE, "cannot write a temporary file for dtc");
	boot_run((const char *[]){ "dtc", "-q", "-@", "-I", "dts", "-O", "dtb", NULL },
		 "device-tree-compiler", input, output);

	blob = resize(NULL, MAX_BOARD_FILE, 1);
	rewind(output);
	*size = fread(blob, 1, MAX_BOARD_FILE, output);
	if (!*size || ferror(output))
		fail("dtc gave no overlay; make room in /tmp, and try again");
	return blob;
}

static void boot_make_folder(const char *folder)
{
	if (!*folder || exists(folder))
		return;
	boot_make_folder(folder_of(folder));
	if (mkdir(folder, 0755))
		err(EXIT_FAILURE, "cannot make %s%s", printable(folder),
		    errno == EACCES ? " without sudo" : "");
}

/* Returns whether the file changed. */
static bool boot_update(const char *name, const char *data, size_t size)
{
	const char *path = board_file(name), *copy, *old;
	size_t old_size;

	boot_make_folder(folder_of(path));
	if (!exists(path)) {
		save_file(path, data, size);
		printf("Wrote %s.\n", printable(name));
		return true;
	}

	old = read_input(path, MAX_BOARD_FILE, &old_size);
	if (old_size == size && !memcmp(old, data, size))
		return false;
	copy = keep_copy(path) + strlen(board_root);
	save_file(path, data, size);
	printf("Changed %s. What it held is in %s.\n", printable(name), printable(copy));
	return true;
}

/* Each edit includes the earlier edits of its file, so only the last one is written. */
static bool boot_is_last_edit(const struct boot_plan *plan, int nth)
{
	for (int later = nth + 1; later < plan->edit_count; later++)
		if (!strcmp(plan->edits[later].path, plan->edits[nth].path))
			return false;
	return true;
}

/* The overlays are written before the files that name them, so an interrupted run still boots. */
bool boot_install(const struct boot_plan *plan)
{
	bool changed = false;

	for (int i = 0; i < plan->blob_count; i++) {
		size_t size;
		const char *blob = boot_compile(plan->blobs[i].source, &size);

		changed |= boot_update(plan->blobs[i].path, blob, size);
	}
	for (int i = 0; i < plan->edit_count; i++) {
		const struct boot_edit *edit = &plan->edits[i];

		if (boot_is_last_edit(plan, i))
			changed |= boot_update(edit->path, edit->text, strlen(edit->text));
	}

	if (plan->program && *board_root)
		printf("Run %s on that system.\n", plan->program);
	else if (plan->program)
		boot_run((const char *[]){ plan->program, NULL }, "u-boot-menu", NULL, NULL);
	return changed;
}

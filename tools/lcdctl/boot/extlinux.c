// SPDX-License-Identifier: GPL-2.0
/*
 * Adds an overlay to an extlinux.conf that no program rewrites. The file is read by the
 * rules of U-Boot's boot/pxe_utils.c.
 */

#include <ctype.h>
#include <string.h>

#include "boot/boot.h"

#define RECOVERY_SUFFIX	"-without-lcdctl"
#define MENU_TIME	30	/* in tenths of a second */

/*
 * The kinds of line. Those up to OVERLAYS belong in an entry, and each of INITRD to
 * OVERLAYS may appear only once in it. KERNEL also stands for the kernel's command line.
 */
enum kind {
	BLANK, MENU, OTHER_SETTING, KERNEL, INITRD, FDT, FDTDIR, OVERLAYS,
	LABEL, DEFAULT, INCLUDE, PROMPT, TIMEOUT, UNKNOWN
};

static const struct {
	const char *word;
	enum kind kind;
} keywords[] = {
	{ "menu", MENU }, { "localboot", OTHER_SETTING }, { "ipappend", OTHER_SETTING },
	{ "kaslrseed", OTHER_SETTING }, { "say", OTHER_SETTING },
	{ "kernel", KERNEL }, { "linux", KERNEL }, { "fit", KERNEL }, { "append", KERNEL },
	{ "initrd", INITRD }, { "fdt", FDT }, { "devicetree", FDT },
	{ "fdtdir", FDTDIR }, { "devicetreedir", FDTDIR },
	{ "fdtoverlays", OVERLAYS }, { "devicetree-overlay", OVERLAYS },
	{ "label", LABEL }, { "default", DEFAULT }, { "ontimeout", DEFAULT },
	{ "include", INCLUDE }, { "prompt", PROMPT }, { "timeout", TIMEOUT },
};

struct entry {
	const char *start;	/* its line "label" */
	const char *name;	/* the rest of that line */
	const char *end;	/* the line after its last setting */
	const char *line[OVERLAYS + 1];	/* its line of each kind, or NULL */
	const char *ignored;	/* a setting that comes after U-Boot has ended the entry */
};

struct menu {
	struct entry *entries;
	int count;
	const char *default_name;
	bool prompts;
	bool times_out;
	bool includes;
};

/* Returns the kind of the word at *@text, in any letter case, and advances to the next word. */
static enum kind extlinux_word(const char **text)
{
	const char *word = boot_line_after(*text, ""), *end = word;

	while (*end && !isspace((unsigned char)*end))
		end++;
	*text = boot_line_after(end, "");
	if (end == word || *word == '#')
		return BLANK;
	for (size_t i = 0; i < ARRAY_SIZE(keywords); i++)
		if (strlen(keywords[i].word) == (size_t)(end - word) &&
		    !strncasecmp(word, keywords[i].word, end - word))
			return keywords[i].kind;
	return UNKNOWN;
}

static int extlinux_length(const char *rest)
{
	return strcspn(rest, "\r\n");
}

/* Returns false if the line ends the entry. U-Boot ends an entry at any unexpected line. */
static bool extlinux_entry_line(struct menu *menu, struct entry *entry, const char *line)
{
	const char *rest = line;
	enum kind kind = extlinux_word(&rest);

	if (kind > OVERLAYS || (kind >= INITRD && entry->line[kind]))
		return false;
	if (kind == MENU && extlinux_word(&rest) == DEFAULT && !menu->default_name)
		menu->default_name = entry->name;
	if (kind != BLANK)
		entry->end = boot_line_next(line);
	entry->line[kind] = line;
	return true;
}

static struct menu extlinux_read(const char *text)
{
	struct menu menu = {};
	struct entry *entry = NULL;
	bool open = false;

	for (const char *line = text; *line; line = boot_line_next(line)) {
		const char *rest = line;
		enum kind kind = extlinux_word(&rest);

		open = open && extlinux_entry_line(&menu, entry, line);
		if (open)
			continue;
		if (kind == LABEL) {
			/* The array doubles whenever it is full. */
			if (!(menu.count & (menu.count - 1)))
				menu.entries = resize(menu.entries, 2 * menu.count ?: 1,
						      sizeof(*entry));
			entry = &menu.entries[menu.count++];
			*entry = (struct entry){ line, rest, boot_line_next(line), {}, NULL };
			open = true;
		} else if (kind == DEFAULT) {
			menu.default_name = rest;
		} else if (kind == TIMEOUT) {
			menu.times_out = strtol(rest, NULL, 10) > 0;
		} else if (entry && kind >= KERNEL && kind <= OVERLAYS) {
			entry->ignored = entry->ignored ?: line;
		}
		menu.prompts |= kind == MENU || (kind == PROMPT && *rest != '0');
		menu.includes |= (kind == MENU ? extlinux_word(&rest) : kind) == INCLUDE;
	}
	return menu;
}

/* Blanks at its end are part of a name. If entries have the same name, U-Boot takes the last. */
static const struct entry *extlinux_entry(const struct menu *menu, const char *name)
{
	int length = name ? extlinux_length(name) : 0;

	for (int i = menu->count - 1; name && i >= 0; i--)
		if (extlinux_length(menu->entries[i].name) == length &&
		    !memcmp(menu->entries[i].name, name, length))
			return &menu->entries[i];
	return NULL;
}

/* The entry that U-Boot starts, or NULL if an overlay cannot safely be added to it */
static const struct entry *extlinux_default(const struct menu *menu, const char *path)
{
	const struct entry *entry = extlinux_entry(menu, menu->default_name) ?: menu->entries;
	const char *name = entry ? boot_line_copy(entry->name) : "", *problem;

	if (menu->includes)
		problem = "includes another file; add the overlay to the default entry by hand";
	else if (!entry)
		problem = "has no label to add the overlay to";
	else if (strstr(name, RECOVERY_SUFFIX))
		problem = format("has lcdctl's copy '%s' as its default; %s", name,
				 "make the original entry the default again");
	else if (entry->ignored)
		problem = format("has '%s' where U-Boot has already ended the entry '%s'; %s",
				 boot_line_copy(entry->ignored), name,
				 "remove the repeated or unknown line that ends it");
	else if (!entry->line[FDT] && !entry->line[FDTDIR])
		problem = format("has no fdt or fdtdir in the entry '%s', %s", name,
				 "so U-Boot would apply no overlay; add one");
	else
		return entry;
	boot_file_refuse(format("%s %s", path, problem));
	return NULL;
}

static void extlinux_copy_overlays(FILE *out, const char *list)
{
	bool any = false;

	for (char *rest = boot_line_copy(list); rest;) {
		const char *overlay = strsep(&rest, " ");

		if (!*overlay || starts_with(file_name(overlay), OVERLAY_PREFIX))
			continue;
		fprintf(out, "%s %s", any ? "" : "\tfdtoverlays", overlay);
		any = true;
	}
	fputs(any ? "\n" : "", out);
}

/* A copy of the entry under another name, without its lines "menu" and lcdctl's overlays */
static const char *extlinux_recovery_entry(const struct entry *entry, const char *name)
{
	char *lines;
	size_t size;
	FILE *out = memory_open(&lines, &size);

	fprintf(out, "label %s\n", name);
	for (const char *line = boot_line_next(entry->start); line < entry->end;
	     line = boot_line_next(line)) {
		const char *rest = line;
		enum kind kind = extlinux_word(&rest);

		if (kind == OVERLAYS)
			extlinux_copy_overlays(out, rest);
		else if (kind != BLANK && kind != MENU)
			fprintf(out, "%.*s\n", extlinux_length(line), line);
	}
	memory_close(out);
	return lines;
}

/* The recovery entry is rewritten each time, so that it starts the same kernel as the original. */
static void extlinux_add_recovery(struct boot_plan *plan, const char *path)
{
	const char *text = boot_plan_text(plan, path), *end = text + strlen(text), *edited;
	struct menu menu = extlinux_read(text);
	const struct entry *entry = extlinux_default(&menu, path), *old;
	const char *name, *lines;

	if (!entry)
		return;
	name = format("%s" RECOVERY_SUFFIX, boot_line_copy(entry->name));
	lines = extlinux_recovery_entry(entry, name);
	old = extlinux_entry(&menu, name);
	plan->recovery = format("start the entry '%s' of %s, %s", name, path,
				"from the menu or with a line 'default'");

	/* Some U-Boots skip a menu of one entry. With two and no timeout, they wait for ever. */
	if (menu.count == 1 && menu.prompts && !menu.times_out)
		lines = format("timeout %d\n%s", MENU_TIME, lines);
	edited = boot_text_splice(text, old ? old->start : end, old ? old->end : end,
				  format("%s%s", old ? "" : "\n", lines), boot_text_newline(text));
	if (strcmp(edited, text))
		boot_plan_edit(plan, path, "add this entry, which starts without the overlay",
			       lines, edited);
}

static const char *extlinux_find(void)
{
	const char *path = "/boot/extlinux/extlinux.conf";

	if (!boot_file_exists(path))
		path = "/boot/firmware/extlinux/extlinux.conf";
	return boot_file_exists(path) ? path : NULL;
}

static void extlinux_plan(struct boot_plan *plan, const char *path,
			  const struct boot_overlay *overlay)
{
	const char *text, *at, *list, *line, *label, *name = overlay->name;
	const struct entry *entry;
	struct menu menu;

	/* A path that does not start with a slash is taken from this folder, on any partition. */
	plan->system = "a U-Boot menu";
	boot_plan_blob(plan, format("%s/", folder_of(path)), name);
	extlinux_add_recovery(plan, path);

	text = boot_plan_text(plan, path);
	menu = extlinux_read(text);
	entry = extlinux_default(&menu, path);
	if (!entry)
		return;
	label = printable(boot_line_copy(entry->name));
	at = entry->line[OVERLAYS];
	list = at ?: "";
	extlinux_word(&list);

	if (!at) {
		/* The line goes last, because a U-Boot without fdtoverlays ends the entry there. */
		line = format("\tfdtoverlays %s.dtbo\n", name);
		boot_plan_edit(plan, path, format("add this at the end of the entry '%s'", label),
			       line, boot_text_splice(text, entry->end, entry->end, line,
						      boot_text_newline(text)));
	} else if (!find_word(boot_line_copy(list), format("%s.dtbo", name))) {
		line = format("%.*s%s%s\n", (int)(list - at), at, isblank(list[-1]) ? "" : " ",
			      boot_list_add(boot_line_copy(list), format("%s.dtbo", name)));
		boot_plan_edit(plan, path, format("change the overlays of '%s' to", label),
			       line, boot_text_splice(text, at, boot_line_next(at), line,
						      boot_text_newline(text)));
	}
}

const struct boot_loader boot_extlinux = { .find = extlinux_find, .plan = extlinux_plan };

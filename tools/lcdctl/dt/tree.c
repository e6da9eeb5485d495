// SPDX-License-Identifier: GPL-2.0
/* The running device tree, which the kernel lays out as folders and files. */

#include <ctype.h>
#include <dirent.h>
#include <endian.h>
#include <fnmatch.h>
#include <limits.h>
#include <string.h>
#include <sys/stat.h>

#include "dt/dt.h"

#define TREE		"/sys/firmware/devicetree/base"
#define CELL_SIZE	4

const char *board_root = "";

char *board_file(const char *path)
{
	return format("%s%s", board_root, path);
}

static char *tree_file(const char *node, const char *name)
{
	return format("%s" TREE "%s/%s", board_root, node, name);
}

static bool tree_has(const char *node)
{
	struct stat status;

	return !stat(tree_file(node, "."), &status) && !strstr(node, "/.");
}

bool tree_present(void)
{
	return tree_has("");
}

bool tree_is_pi(void)
{
	return tree_match("", "compatible", "raspberrypi,*") >= 0;
}

/* The names of a node's children, or else of its properties, ending with NULL */
static const char **tree_entries(const char *node, bool children)
{
	struct dirent **entries;
	int count = scandir(tree_file(node, ""), &entries, NULL, alphasort), kept = 0;
	const char **names = resize(NULL, count < 0 ? 1 : count + 1, sizeof(*names));

	for (int i = 0; i < count; i++) {
		const char *name = entries[i]->d_name;
		bool is_node = entries[i]->d_type == DT_DIR;

		if (entries[i]->d_type == DT_UNKNOWN)
			is_node = tree_has(format("%s/%s", node, name));
		if (*name != '.' && is_node == children)
			names[kept++] = name;
	}
	names[kept] = NULL;
	return names;
}

const char **tree_properties(const char *node)
{
	return tree_entries(node, false);
}

const char **tree_children(const char *node)
{
	const char **children = tree_entries(node, true);

	for (const char **child = children; *child; child++)
		*child = format("%s/%s", node, *child);
	return children;
}

const char **tree_nodes(void)
{
	static const char **nodes;
	size_t count = 1;

	if (nodes)
		return nodes + 1;

	/* The list is also the queue of the nodes whose children are still to be added. */
	nodes = resize(NULL, count + 1, sizeof(*nodes));
	nodes[0] = "";
	for (size_t i = 0; i < count; i++) {
		for (const char **child = tree_children(nodes[i]); *child; child++) {
			nodes = resize(nodes, count + 2, sizeof(*nodes));
			nodes[count++] = *child;
		}
	}
	nodes[count] = NULL;
	return nodes + 1;
}

const char *tree_parent(const char *node)
{
	return format("%.*s", (int)((strrchr(node, '/') ?: node) - node), node);
}

bool tree_is_child(const char *node, const char *parent)
{
	return starts_with(node, parent) && strrchr(node, '/') == node + strlen(parent);
}

const char *tree_property(const char *node, const char *name, size_t *size)
{
	const char *path = tree_file(node, name);
	struct stat status;

	if (stat(path, &status) || !S_ISREG(status.st_mode))
		return NULL;

	/* read_file() is not used, because it would drop a last byte of 10 as a newline. */
	return read_input(path, MAX_BOARD_FILE, size ?: &(size_t){ 0 });
}

struct tree_cells tree_cells(const char *node, const char *name)
{
	size_t size = 0;
	const char *bytes = tree_property(node, name, &size);
	struct tree_cells cells = { size / CELL_SIZE, resize(NULL, size, 1) };

	for (size_t i = 0; i < cells.count; i++) {
		memcpy(&cells.cell[i], bytes + i * CELL_SIZE, CELL_SIZE);
		cells.cell[i] = be32toh(cells.cell[i]);
	}
	return cells;
}

long tree_cell(const char *node, const char *name)
{
	struct tree_cells cells = tree_cells(node, name);

	return cells.count ? (long)cells.cell[0] : -1;
}

int tree_match(const char *node, const char *name, const char *pattern)
{
	size_t size;
	const char *list = tree_property(node, name, &size);
	int place = 0;

	for (const char *text = list; list && text < list + size; text += strlen(text) + 1, place++)
		if (!fnmatch(pattern, text, 0))
			return place;
	return -1;
}

bool tree_enabled(const char *node)
{
	const char *status = tree_property(node, "status", NULL);

	return !status || !strcmp(status, "okay") || !strcmp(status, "ok");
}

bool tree_enabled_below(const char *node, const char *top)
{
	if (!starts_with(node, top) || node[strlen(top)] != '/')
		return false;
	for (; strcmp(node, top); node = tree_parent(node))
		if (!tree_enabled(node))
			return false;
	return true;
}

const char *tree_by_phandle(long phandle)
{
	static long *phandles;
	const char **nodes = tree_nodes();

	if (!phandles) {
		for (size_t i = 0; nodes[i]; i++) {
			phandles = resize(phandles, i + 1, sizeof(*phandles));
			phandles[i] = tree_cell(nodes[i], "phandle");
		}
	}
	for (size_t i = 0; phandle > 0 && nodes[i]; i++)
		if (phandles[i] == phandle)
			return nodes[i];
	return NULL;
}

const char *tree_find(const char *name)
{
	const char *path = name;

	if (*name != '/')
		path = tree_property("/__symbols__", name, NULL) ?:
		       tree_property("/aliases", name, NULL);
	return path && *path == '/' && tree_has(path) ? path : NULL;
}

const char *tree_of_device(const char *dir)
{
	const char *base = realpath(tree_file("", ""), NULL);
	const char *node = realpath(board_file(format("%s/of_node", dir)), NULL);

	return base && node && starts_with(node, base) ? node + strlen(base) : NULL;
}

/* The name with the lowest cost is preferred. Of i2c, i2c1 and i2c_arm, that is i2c1. */
static size_t tree_name_cost(const char *name)
{
	size_t length = strlen(name);

	return length + (isdigit((unsigned char)name[length - 1]) ? 0 : NAME_MAX);
}

/* @table is a node whose properties hold paths. */
static const char *tree_name_in(const char *table, const char *node)
{
	const char *best = NULL;

	for (const char **name = tree_properties(table); *name; name++) {
		const char *path = tree_property(table, *name, NULL);

		if (path && !strcmp(path, node) &&
		    (!best || tree_name_cost(*name) < tree_name_cost(best)))
			best = *name;
	}
	return best;
}

const char *tree_label(const char *node)
{
	return tree_name_in("/__symbols__", node);
}

const char *tree_alias(const char *node)
{
	return tree_name_in("/aliases", node);
}

static bool tree_is_listed(const char *table, const char *name, const char *node)
{
	for (const char **entry = tree_properties(table); *entry; entry++)
		if (!strcasecmp(*entry, name))
			return !strcmp(node, tree_property(table, *entry, NULL) ?: "");
	return false;
}

bool tree_is_called(const char *node, const char *name)
{
	return tree_is_listed("/__symbols__", name, node) || tree_is_listed("/aliases", name, node);
}

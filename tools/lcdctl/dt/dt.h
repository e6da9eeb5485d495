/* SPDX-License-Identifier: GPL-2.0 */
/*
 * The device tree that the board is running with. A node is known by its path, which
 * is empty for the root. A function that looks for a node returns NULL if there is none.
 */
#ifndef TREE_H
#define TREE_H

#include "util/util.h"

/* No property, overlay or boot file is longer. */
#define MAX_BOARD_FILE	0x100000

/* The folder that stands for / wherever the board's files are read or written; "" at first. */
extern const char *board_root;

/* A path of the board's system, below board_root. */
char *board_file(const char *path);

bool tree_present(void);
bool tree_is_pi(void);
/* Every node but the root, ending with NULL. */
const char **tree_nodes(void);
const char *tree_parent(const char *node);
bool tree_is_child(const char *node, const char *parent);

struct tree_cells {
	size_t count;
	unsigned int *cell;
};

/* The names of a node's properties, ending with NULL. */
const char **tree_properties(const char *node);
/* NULL if the node lacks that property. @size may be NULL. */
const char *tree_property(const char *node, const char *name, size_t *size);
/* A property that is absent has no cells. */
struct tree_cells tree_cells(const char *node, const char *name);
/* The property's first cell, or -1. */
long tree_cell(const char *node, const char *name);
/* The place in a list of strings of the first that matches the shell's @pattern, or -1. */
int tree_match(const char *node, const char *name, const char *pattern);
bool tree_enabled(const char *node);
/* Whether @node is below @top, and it and every node between the two are enabled. */
bool tree_enabled_below(const char *node, const char *top);

/* By its path, or else a label, or else an alias. */
const char *tree_find(const char *name);
const char *tree_by_phandle(long phandle);
/* The node of a device, such as "i2c/devices/i2c-1" below /sys/bus. */
const char *tree_of_device(const char *device);
/* The plainest label or alias that the node has, or NULL. */
const char *tree_label(const char *node);
const char *tree_alias(const char *node);

#endif

/* SPDX-License-Identifier: GPL-2.0 */
/* What numbers.c needs of source.c, which finds the lists in a program's text. */
#ifndef NUMBERS_H
#define NUMBERS_H

#include <stdbool.h>

/* A part of the text */
struct span {
	const char *start;
	const char *end;
	bool dashed;	/* it is a sequence in YAML */
};

/* Blanks take the place of comments, so that everything else stays where it is. */
void source_blank_comments(char *text);
/* Takes the first word off @rest. Returns false if there is none. */
bool source_take_word(struct span *rest, struct span *word);
/*
 * Steps @list to the inside of the next list in @text: innermost brackets, a sequence in
 * YAML, or Python's bytes. Begin with @list empty at @text. Returns false at the end.
 */
bool source_next_list(const char *text, struct span *list);

#endif

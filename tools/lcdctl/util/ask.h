/* SPDX-License-Identifier: GPL-2.0 */
/*
 * Questions to the user. Each is asked again until it has a valid answer. The end of
 * the input ends the program through exit(), so its clean-up runs.
 */
#ifndef ASK_H
#define ASK_H

#include "util/util.h"

/* Whether someone can see a question and answer it. */
bool ask_possible(void);
/* Without blanks at its ends. If @by_default is NULL, an empty answer is not taken. */
char *ask_text(const char *question, const char *by_default);
bool ask_yes(const char *question, bool by_default);
/* Returns an index into @choices. @by_default is one too, or -1. */
int ask_choice(const char *question, const char *const *choices, int count, int by_default);

#endif

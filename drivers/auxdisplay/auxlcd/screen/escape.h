/* SPDX-License-Identifier: GPL-2.0 */
/*
 * The parser for /dev/lcdN. It uses only memory, and the caller holds the display's lock.
 */

#ifndef AUXLCD_ESCAPE_H
#define AUXLCD_ESCAPE_H

#include <linux/types.h>

#include "screen.h"

struct auxlcd_backlight;

/* The kernel's charlcd core gives up on a sequence this many bytes after its "\e[L". */
#define AUXLCD_COMMAND_BYTES	22

enum auxlcd_parser_state {
	AUXLCD_IN_TEXT,
	AUXLCD_IN_ESCAPE,	/* after ESC */
	AUXLCD_IN_SHORT,	/* after ESC and an intermediate, as in "\e(B" */
	AUXLCD_IN_STRING,	/* a window title or the like */
	AUXLCD_IN_CSI,		/* after "\e[" */
	AUXLCD_IN_COMMAND,	/* after "\e[L" */
};

/**
 * struct auxlcd_parser - the state of the parser; all zero at the start
 * @state: what the next byte belongs to
 * @len: how long @command is; in an ANSI sequence, 1 once it has begun
 * @command: the bytes of a "\e[L" command, as a string
 * @args: the first numbers of an ANSI sequence
 * @arg: which of them is being read
 * @dec: the ANSI sequence began with '?'
 * @foreign: the ANSI sequence has a form that this driver ignores
 */
struct auxlcd_parser {
	enum auxlcd_parser_state state;
	u8 len;
	char command[AUXLCD_COMMAND_BYTES + 1];
	u8 args[2];
	u8 arg;
	bool dec;
	bool foreign;
};

void auxlcd_parse(struct auxlcd_parser *parser, struct auxlcd_screen *screen,
		  struct auxlcd_backlight *backlight, const u8 *buf, size_t len);

/* The kernel's charlcd core parses these commands, and leaves the work to its driver. */
void auxlcd_reinitialize(struct auxlcd_screen *screen, struct auxlcd_backlight *backlight);
bool *auxlcd_mode(struct auxlcd_modes *modes, char letter);
bool auxlcd_glyph_complete(const char *command);
void auxlcd_parse_glyph(struct auxlcd_screen *screen, const char *command);

#endif /* AUXLCD_ESCAPE_H */

// SPDX-License-Identifier: GPL-2.0
/*
 * The parser for /dev/lcdN. It reads the language of the kernel's charlcd core, and treats
 * a malformed command as that core does. It adds CR LF and the common ANSI sequences.
 */

#include <linux/array_size.h>
#include <linux/ctype.h>
#include <linux/hex.h>
#include <linux/limits.h>
#include <linux/minmax.h>
#include <linux/string.h>

#include "ansi.h"
#include "backlight.h"
#include "escape.h"
#include "screen.h"

#define CAN	0x18
#define ESC	0x1b

/* A glyph command is "G", a slot from 0 to 7, up to 8 rows of two hex digits, and ";". */
bool auxlcd_glyph_complete(const char *command)
{
	return strchr(command, ';');
}

void auxlcd_parse_glyph(struct auxlcd_screen *screen, const char *command)
{
	u8 rows[AUXLCD_GLYPH_ROWS] = { };
	unsigned int count = 0;
	const char *pair;

	if (command[1] < '0' || command[1] > '7')
		return;

	/* A bad first digit counts as 0; a bad second one leaves the row unfinished. */
	for (pair = command + 2; pair[0] && pair[1] && count < AUXLCD_GLYPH_ROWS; pair += 2) {
		int low = hex_to_bin(pair[1]);

		rows[count] |= max(hex_to_bin(pair[0]), 0) << 4;
		if (low >= 0)
			rows[count++] |= low;
	}
	auxlcd_screen_set_glyph(screen, command[1] - '0', rows, count);
}

/* A move is any number of "xN" and "yN", and then ";". Any other text moves nothing. */
static void escape_move(struct auxlcd_screen *screen, const char *s)
{
	unsigned long x = screen->x, y = screen->y;
	bool new_row = false;

	while (*s != ';') {
		unsigned long *axis = *s == 'x' ? &x : &y;

		if ((*s != 'x' && *s != 'y') || !isdigit(s[1]))
			return;

		new_row |= axis == &y;
		for (*axis = 0, s++; isdigit(*s); s++)
			*axis = *axis * 10 + (*s - '0');
	}

	if (new_row)
		auxlcd_screen_move(screen, x, y);
	else
		auxlcd_screen_move_in_row(screen, x);
}

/* Return the mode that a letter stands for, or NULL. The capital letter turns the mode on. */
bool *auxlcd_mode(struct auxlcd_modes *modes, char letter)
{
	switch (tolower(letter)) {
	case 'd':
		return &modes->display;
	case 'c':
		return &modes->cursor;
	case 'b':
		return &modes->blink;
	case 'n':
		return &modes->two_lines;
	case 'f':
		return &modes->tall;
	default:
		return NULL;
	}
}

/* Carry out "\e[LI". Scripts also send it to repair a garbled display at once. */
void auxlcd_reinitialize(struct auxlcd_screen *screen, struct auxlcd_backlight *backlight)
{
	auxlcd_screen_reset(screen);
	screen->settings->reinitialize = true;
	auxlcd_backlight_switch(backlight, false);
}

/* Carry out the text that follows "\e[L", and return whether it was a whole command. */
static bool escape_run_command(struct auxlcd_screen *screen, struct auxlcd_backlight *backlight,
			       const char *command, unsigned int len)
{
	char letter = command[0];
	bool *mode = auxlcd_mode(&screen->modes, letter);

	if (mode) {
		*mode = isupper(letter);
		return true;
	}

	switch (letter) {
	case '+':
	case '-':
		auxlcd_backlight_switch(backlight, letter == '+');
		return true;
	case '*':
		auxlcd_backlight_flash(backlight, AUXLCD_FLASH_MS);
		return true;
	case 'l':
	case 'r':
		auxlcd_screen_step(screen, letter == 'l');
		return true;
	case 'L':
	case 'R':
		auxlcd_screen_shift(screen, letter == 'L');
		return true;
	case 'k':
		auxlcd_screen_erase_at_cursor(screen, screen->x, AUXLCD_LONG_ROW);
		return true;
	case 'I':
		auxlcd_reinitialize(screen, backlight);
		return true;
	case 'G':
		if (!auxlcd_glyph_complete(command))
			return false;
		auxlcd_parse_glyph(screen, command);
		return true;
	case 'x':
	case 'y':
		if (command[len - 1] != ';')
			return false;
		escape_move(screen, command);
		return true;
	default:
		return false;
	}
}

static void escape_begin(struct auxlcd_parser *parser, enum auxlcd_parser_state state)
{
	*parser = (struct auxlcd_parser) { .state = state };
}

/* Handle the byte that follows ESC. */
static void escape_take_first(struct auxlcd_parser *parser, struct auxlcd_screen *screen, u8 byte)
{
	if (byte == '[') {
		parser->state = AUXLCD_IN_CSI;
	} else if (strchr("]PX^_", byte)) {
		parser->state = AUXLCD_IN_STRING;
	} else if (byte < '0') {
		parser->state = AUXLCD_IN_SHORT;
	} else {
		auxlcd_ansi_escape(screen, byte);
		parser->state = AUXLCD_IN_TEXT;
	}
}

static void escape_take_csi(struct auxlcd_parser *parser, struct auxlcd_screen *screen, u8 byte)
{
	bool first = !parser->len;

	parser->len = 1;
	if (first && byte == 'L') {
		escape_begin(parser, AUXLCD_IN_COMMAND);
	} else if (first && byte == '?') {
		parser->dec = true;
	} else if (isdigit(byte)) {
		if (parser->arg < ARRAY_SIZE(parser->args)) {
			u8 *arg = &parser->args[parser->arg];

			*arg = min_t(int, *arg * 10 + (byte - '0'), U8_MAX);
		}
	} else if (byte == ';') {
		parser->arg += parser->arg < ARRAY_SIZE(parser->args);
	} else if (byte < '@') {
		parser->foreign = true;
	} else {
		if (!parser->foreign && parser->dec)
			auxlcd_ansi_private(screen, byte, parser->args[0]);
		else if (!parser->foreign)
			auxlcd_ansi_control(screen, byte, parser->args[0], parser->args[1]);
		parser->state = AUXLCD_IN_TEXT;
	}
}

/* If the cursor is off the screen, the kernel's charlcd core steps back twice. This does too. */
static void escape_backspace(struct auxlcd_screen *screen)
{
	auxlcd_screen_step(screen, true);

	if (screen->x < auxlcd_screen_width(screen))
		auxlcd_screen_erase_at_cursor(screen, screen->x, screen->x + 1);
	else
		auxlcd_screen_step(screen, true);
}

static void escape_take_text(struct auxlcd_parser *parser, struct auxlcd_screen *screen, u8 byte)
{
	if (byte != ESC && byte != '\b' && byte != '\n' && byte != '\f' && byte != '\r') {
		auxlcd_screen_print(screen, byte == '\t' ? ' ' : byte, screen->settings->overflow);
		return;
	}

	auxlcd_screen_end_text(screen);
	switch (byte) {
	case ESC:
		escape_begin(parser, AUXLCD_IN_ESCAPE);
		break;
	case '\b':
		escape_backspace(screen);
		break;
	case '\f':
		auxlcd_screen_clear(screen);
		break;
	case '\r':
		screen->return_x = max(screen->return_x, screen->x);
		screen->x = 0;
		screen->printed = 0;
		break;
	case '\n':
		/* A newline blanks the rest of the row, which after a CR would be all of it. */
		screen->x = max(screen->return_x, screen->x);
		auxlcd_screen_newline(screen, screen->settings->overflow);
		break;
	}
}

/*
 * A newline, a form feed, ESC and CAN end any sequence, so that a program can always get a
 * clean start. An ANSI sequence also ends at any byte that cannot be part of it.
 */
static bool escape_breaks_off(enum auxlcd_parser_state state, u8 byte)
{
	if (state == AUXLCD_IN_COMMAND || state == AUXLCD_IN_STRING)
		return byte == '\n' || byte == '\f' || byte == ESC || byte == CAN;

	return byte < ' ' || byte > '~';
}

static void escape_take_byte(struct auxlcd_parser *parser, struct auxlcd_screen *screen,
			     struct auxlcd_backlight *backlight, u8 byte)
{
	if (parser->state != AUXLCD_IN_TEXT && escape_breaks_off(parser->state, byte)) {
		parser->state = AUXLCD_IN_TEXT;
		/* Inside a sequence CAN is dropped. Outside, it is a code of the ROM. */
		if (byte == CAN)
			return;
	}

	switch (parser->state) {
	case AUXLCD_IN_TEXT:
		escape_take_text(parser, screen, byte);
		break;
	case AUXLCD_IN_ESCAPE:
		escape_take_first(parser, screen, byte);
		break;
	case AUXLCD_IN_SHORT:
		if (byte >= '0')
			parser->state = AUXLCD_IN_TEXT;
		break;
	case AUXLCD_IN_STRING:
		if (byte == '\a')
			parser->state = AUXLCD_IN_TEXT;
		break;
	case AUXLCD_IN_CSI:
		escape_take_csi(parser, screen, byte);
		break;
	case AUXLCD_IN_COMMAND:
		parser->command[parser->len++] = byte;
		if (escape_run_command(screen, backlight, parser->command, parser->len) ||
		    parser->len == AUXLCD_COMMAND_BYTES)
			parser->state = AUXLCD_IN_TEXT;
		break;
	}
}

/* A character or a sequence may be split anywhere between calls. */
void auxlcd_parse(struct auxlcd_parser *parser, struct auxlcd_screen *screen,
		  struct auxlcd_backlight *backlight, const u8 *buf, size_t len)
{
	while (len--)
		escape_take_byte(parser, screen, backlight, *buf++);
}

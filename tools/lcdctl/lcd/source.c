// SPDX-License-Identifier: GPL-2.0
/*
 * Finds the lists in a program's text. It knows only what C, Python, Go, JavaScript,
 * Rust and YAML have in common, and does not need to be told the language.
 */

#include <ctype.h>
#include <string.h>

#include "lcd/lcd.h"

#define LINE_ENDS	"\r\n"
#define OPENERS		"{[("
#define CLOSERS		"}])"
/* How far before a list its name is looked for */
#define NAME_BYTES	40

/* Returns the quote that ends the string at @text, or NULL if its line has none. */
static const char *string_end(const char *text)
{
	for (const char *c = text + 1; !strchr(LINE_ENDS, *c); c++) {
		if (*c == *text)
			return c;
		c += *c == '\\' && !strchr(LINE_ENDS, c[1]);
	}
	return NULL;
}

void source_blank_comments(char *text)
{
	/*
	 * A semicolon starts a comment after rows, as in a drawing. It does not after a
	 * statement, or as a spreadsheet's separator in 04;0e.
	 */
	const char *start = text;
	bool in_code = false;

	while (*text) {
		const char *end = text;

		if (*text == ';' && text > start && isalnum((unsigned char)text[-1]) &&
		    isdigit((unsigned char)text[1])) {
			text++;
		} else if (starts_with(text, "(byte)")) {
			/* Blank Java's cast out like a comment. */
			end = text + strlen("(byte)");
		} else if (starts_with(text, "/*")) {
			end = strstr(text + 2, "*/");
			end = end ? end + 2 : text + strlen(text);
		} else if (starts_with(text, "//") || (*text == ';' && !in_code) ||
			   (*text == '#' && !starts_with(text, "#define"))) {
			end = text + strcspn(text, LINE_ENDS);
		} else if (*text == '\\' && text[1] && strchr("\"'", text[1])) {
			text += 2;
		} else if (strchr("\"'", *text) && string_end(text)) {
			text += string_end(text) + 1 - text;
		} else {
			if (strchr(LINE_ENDS, *text))
				in_code = false;
			else if (isgraph((unsigned char)*text))
				in_code |= !strchr("0123456789abcdefxABCDEFX,-" OPENERS, *text);
			text++;
		}

		for (; text < end; text++)
			if (!strchr(LINE_ENDS, *text))
				*text = ' ';
	}
}

/* A backslash continues a macro's line, and separates Python's bytes. */
static bool is_separator(const char *c)
{
	return strchr(",;\"'\\" OPENERS CLOSERS, *c) || skip_blanks(c) != c;
}

bool source_take_word(struct span *rest, struct span *word)
{
	const char *at = skip_blanks(rest->start);

	/* The items of a sequence in YAML each have a dash before them. */
	while (at < rest->end && (is_separator(at) || (rest->dashed && starts_with(at, "- "))))
		at = skip_blanks(at + 1);
	word->start = at;
	while (at < rest->end && !is_separator(at))
		at++;
	word->end = at;
	rest->start = at;
	return word->end > word->start;
}

/* Returns the end of what comes before @at on its line, without the blanks. */
static const char *before(const char *text, const char *at)
{
	while (at > text && isblank((unsigned char)at[-1]))
		at--;
	return at;
}

static bool begins_line(const char *text, const char *at)
{
	at = before(text, at);
	return at == text || strchr(LINE_ENDS, at[-1]);
}

/* Whether @opener starts a call's arguments, as in lcd(12, 11, 5). array(...) is a list instead. */
static bool opens_arguments(const char *text, const char *opener)
{
	const char *end = before(text, opener), *name = end;

	while (name > text && (isalnum((unsigned char)name[-1]) || name[-1] == '_'))
		name--;
	return *opener == '(' && name < end &&
	       !strcasestr(format("%.*s", (int)(end - name), name), "array") &&
	       strncmp(name, "return", end - name);
}

/* Whether the list is assigned to a name such as pins, lcdPins or DATA_PINS. */
static bool is_of_pins(const char *text, const char *opener)
{
	const char *start = opener;

	while (start > text && opener - start < NAME_BYTES && !strchr(LINE_ENDS ";}", start[-1]))
		start--;
	return strcasestr(format("%.*s", (int)(opener - start), start), "pins");
}

/* Whether the list is part of an expression, such as [0] + [4, 14], and so lacks some rows. */
static bool is_operand(const char *text, const char *opener, const char *closer)
{
	const char *left = before(text, opener);
	const char *right = *closer ? closer + 1 + strspn(closer + 1, " \t") : closer;

	return (left > text && left[-1] == '+') || *right == '+' || *right == '*';
}

/* Returns the end of the lines from @at on that are plain items of a YAML sequence. */
static const char *sequence_end(const char *at)
{
	const char *end = at;

	while (starts_with(at, "- ")) {
		at += strcspn(at, LINE_ENDS ":" OPENERS);
		if (!strchr(LINE_ENDS, *at))
			break;
		end = at;
		at = skip_blanks(end);
	}
	return end;
}

bool source_next_list(const char *text, struct span *list)
{
	for (const char *at = list->end; *at; at++) {
		const char *end;

		if (strchr(OPENERS, *at)) {
			end = at + 1 + strcspn(at + 1, OPENERS CLOSERS);
			if ((*end && strchr(OPENERS, *end)) || opens_arguments(text, at) ||
			    is_operand(text, at, end) || is_of_pins(text, at))
				continue;
			*list = (struct span){ .start = at + 1, .end = end };
			return true;
		}
		if ((starts_with(at, "b\"\\") || starts_with(at, "b'\\")) && string_end(at + 1)) {
			*list = (struct span){ .start = at + 2, .end = string_end(at + 1) };
			return true;
		}
		if (*at != '-' || !begins_line(text, at))
			continue;
		end = sequence_end(at);
		if (end > at) {
			*list = (struct span){ .start = at, .end = end, .dashed = true };
			return true;
		}
	}
	return false;
}

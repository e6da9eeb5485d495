// SPDX-License-Identifier: GPL-2.0
/*
 * Parses a glyph that is given as numbers: the output of "lcdctl glyph --hex", a bare list of
 * rows, or an array in a program. Any text that the driver's glyphN file also accepts must
 * give the same rows here.
 */

#include <ctype.h>
#include <string.h>

#include "lcd/lcd.h"
#include "text/array-row.h"

#define DIGITS		"0123456789"
#define HEX_DIGITS	DIGITS "abcdefABCDEF"
#define FULL_ROW	((1 << GLYPH_WIDTH) - 1)
#define QUOTED_BYTES	48

struct numbers {
	const char *name;
	const char *source;
	const char *text;	/* the source without its comments */
};

struct glyph {
	unsigned char rows[GLYPH_HEIGHT];
	int count;
	const char *at;		/* where it starts, or where its error is */
	const char *error;
};

static int line_of(const struct numbers *in, const char *at)
{
	int line = 1;

	for (const char *c = in->text; c < at; c++)
		line += *c == '\n' || (*c == '\r' && c[1] != '\n');
	return line;
}

static bool consists_of(const char *word, const char *characters)
{
	return *word && !word[strspn(word, characters)];
}

/* The number that one of Python's escapes stands for, given what follows the backslash */
static const char *unescape(const char *escape)
{
	const char *letters = "tnvfr";

	if (*escape == 'x')
		return format("0%s", escape);
	if (consists_of(escape, "01234567") && strlen(escape) <= 3)
		return format("%ld", strtol(escape, NULL, 8));
	if (!escape[1] && strchr(letters, *escape))
		return format("%d", '\t' + (int)(strchr(letters, *escape) - letters));
	return format("\\%s", escape);
}

/* Takes the first word off @rest and returns a copy, or NULL. */
static const char *take_word(struct span *rest, const char **at)
{
	const char *first = rest->start, *copy;
	struct span word;

	if (!source_take_word(rest, &word))
		return NULL;
	*at = word.start;
	copy = format("%.*s", (int)(word.end - word.start), word.start);
	return *at > first && (*at)[-1] == '\\' ? unescape(copy) : copy;
}

static bool is_whole_glyph(const char *word)
{
	return strlen(word) == 2 * GLYPH_HEIGHT && consists_of(word, HEX_DIGITS);
}

/* Returns the dots of a row, or -1 if @word is not a row. */
static int row_value(const char *word, bool is_array)
{
	const char *digits = word + (strncasecmp(word, "0x", 2) ? 0 : 2);

	if (is_array)
		return auxlcd_array_row(word, strlen(word));

	/*
	 * Outside an array, two hex digits are a row. Four are refused: the driver reads two
	 * rows.
	 */
	if (strlen(digits) == 2 && consists_of(digits, HEX_DIGITS))
		return strtol(digits, NULL, 16);
	if (strlen(digits) == 4 && consists_of(digits, HEX_DIGITS))
		return -1;
	if (consists_of(word, DIGITS) && strlen(word) != GLYPH_WIDTH)
		return -1;
	return auxlcd_array_row(word, strlen(word));
}

/* Returns NULL, or what is wrong. */
static const char *glyph_add(struct glyph *glyph, const char *word, bool is_array)
{
	const char *advice = is_array ? "write rows as B01010, 0x0a or 10" :
			     "write two hex digits a row, or put decimal rows in braces";
	int value = row_value(word, is_array);

	if (value < 0)
		return format("'%s' is not a row; %s", printable(word), advice);
	if (value > FULL_ROW)
		return format("'%s' has more than %d dots; %s", word, GLYPH_WIDTH, advice);
	if (glyph->count == GLYPH_HEIGHT)
		return format("one row too many: a glyph has %d", GLYPH_HEIGHT);
	glyph->rows[glyph->count++] = value;
	return NULL;
}

/* Reads all of @list, or with @in_table only the next eight rows. */
static struct glyph glyph_read(struct span *list, bool is_array, bool in_table)
{
	struct glyph glyph = { .at = list->start };
	const char *word, *at = list->start;

	while (!(in_table && glyph.count == GLYPH_HEIGHT) && (word = take_word(list, &at))) {
		if (in_table && !glyph.count)
			glyph.at = at;
		if (!is_whole_glyph(word))
			glyph.error = glyph_add(&glyph, word, is_array);
		else
			for (; *word && !glyph.error; word += 2)
				glyph.error = glyph_add(&glyph, format("0x%.2s", word), is_array);
		if (glyph.error)
			break;
	}

	if (!glyph.error && glyph.count < GLYPH_HEIGHT - 1)
		glyph.error = format("a glyph needs %d or %d rows, not %d",
				     GLYPH_HEIGHT - 1, GLYPH_HEIGHT, glyph.count);
	if (glyph.error)
		glyph.at = at;
	return glyph;
}

/* Whether a bare list could also be read as decimal. A row such as 04 or 0e can only be hex. */
static bool is_ambiguous(struct span list)
{
	bool differs = false;
	const char *word, *at;

	while ((word = take_word(&list, &at))) {
		if (strlen(word) != 2)
			continue;
		if (!consists_of(word, DIGITS) || *word == '0')
			return false;
		differs = true;
	}
	return differs;
}

static struct glyph read_bare_list(const struct numbers *in)
{
	/* A name may come first, as in a line of the settings file. */
	const char *equals = strchr(in->text, '=');
	struct span list = { .start = equals ? equals + 1 : in->text, .end = strchr(in->text, 0) };
	struct span rest = list;
	struct glyph glyph = glyph_read(&rest, false, false);

	if (!glyph.error && is_ambiguous(list)) {
		glyph.at = skip_blanks(list.start);
		glyph.error = format("these rows could be decimal or hex; %s; %s or %s",
				     "for decimal, put them in braces: { 14, 17, ... }",
				     "for hex, write 0x14, 0x17, ...",
				     to_hex(glyph.rows, GLYPH_HEIGHT));
	}
	return glyph;
}

/**
 * struct tally - the words of a list
 * @words: all of them
 * @numbers: those that are numbers up to 255
 * @rows: those that fit in five dots
 * @binary: those of the rows that are written in binary
 */
struct tally {
	int words;
	int numbers;
	int rows;
	int binary;
};

static struct tally tally_of(struct span list)
{
	struct tally tally = { };
	const char *word, *at;

	while ((word = take_word(&list, &at))) {
		int weight = is_whole_glyph(word) ? GLYPH_HEIGHT : 1;
		int value = weight > 1 ? 0 : row_value(word, true);

		tally.words += weight;
		tally.numbers += value >= 0 ? weight : 0;
		tally.rows += value >= 0 && value <= FULL_ROW ? weight : 0;
		tally.binary += value >= 0 && value <= FULL_ROW && strlen(word) >= GLYPH_WIDTH;
	}
	return tally;
}

/*
 * Whether a list looks like a glyph, and not like a list of pins or of notes. A list with one
 * small mistake counts too, so that the mistake is reported and no other array is used
 * instead.
 */
static bool resembles_glyph(struct tally tally)
{
	return tally.binary > 2 || (abs(tally.words - GLYPH_HEIGHT) <= 1 &&
				    tally.rows >= tally.words - 1);
}

/* Returns how many glyphs the text has. If it returns 0, @glyphs holds the closest match. */
static int find_glyphs(const struct numbers *in, struct glyph **glyphs)
{
	struct span list = { .end = in->text }, nearest = { };
	int count = 0, most_numbers = 1;

	*glyphs = resize(NULL, 1, sizeof(**glyphs));
	while (source_next_list(in->text, &list)) {
		struct tally tally = tally_of(list);
		bool is_table = tally.rows == tally.words && tally.rows > GLYPH_HEIGHT &&
				tally.rows % GLYPH_HEIGHT == 0;
		int in_list = is_table ? tally.rows / GLYPH_HEIGHT : resembles_glyph(tally);

		for (struct span rest = list; in_list; in_list--) {
			*glyphs = resize(*glyphs, count + 1, sizeof(**glyphs));
			(*glyphs)[count++] = glyph_read(&rest, true, is_table);
		}
		if (tally.numbers > most_numbers) {
			most_numbers = tally.numbers;
			nearest = list;
		}
	}

	if (count)
		return count;
	if (nearest.start)
		**glyphs = glyph_read(&nearest, true, false);
	else if (!strpbrk(in->text, "{[("))
		**glyphs = read_bare_list(in);
	else
		fail("%s has no array of %d or %d rows in brackets, such as %s", in->name,
		     GLYPH_HEIGHT - 1, GLYPH_HEIGHT, "{ B00100, 0x0e, 14, ... }");
	return 0;
}

/* Quotes the start of the line that @at is on, so that the user can recognise the array. */
static const char *quote_line(const struct numbers *in, const char *at)
{
	const char *start = in->source + (at - in->text);
	size_t length;

	while (start > in->source && !strchr("\r\n", start[-1]))
		start--;
	start += strspn(start, " \t");
	length = strcspn(start, "\t\r\n");
	return printable(format("%.*s", length < QUOTED_BYTES ? (int)length : QUOTED_BYTES, start));
}

static noreturn void offer_choice(const struct numbers *in, const struct glyph *glyphs, int count)
{
	warnx("%s has %d glyphs; to choose one, give its 16 digits in place of the file:", in->name,
	      count);
	for (const struct glyph *glyph = glyphs; glyph < glyphs + count; glyph++)
		fprintf(stderr, "  %-16s  line %d: %s\n",
			glyph->error ? "(unreadable)" : to_hex(glyph->rows, GLYPH_HEIGHT),
			line_of(in, glyph->at), glyph->error ?: quote_line(in, glyph->at));
	exit(EXIT_FAILURE);
}

void numbers_read(const char *name, const char *source, unsigned char *rows)
{
	const char *body = source + (starts_with(source, BYTE_ORDER_MARK) ?
				     strlen(BYTE_ORDER_MARK) : 0);
	char *text = format("%s", body);
	const struct numbers in = { .name = name, .source = body, .text = text };
	struct glyph *glyphs;
	int count;

	source_blank_comments(text);
	count = find_glyphs(&in, &glyphs);

	/* A generator may print one shape twice, in binary and in hex. Ask only if they differ. */
	for (int i = 1; i < count; i++)
		if (glyphs->error || glyphs[i].error ||
		    memcmp(glyphs->rows, glyphs[i].rows, GLYPH_HEIGHT))
			offer_choice(&in, glyphs, count);

	if (glyphs->error)
		fail("%s:%d: %s", name, line_of(&in, glyphs->at), glyphs->error);
	memcpy(rows, glyphs->rows, glyphs->count);
}

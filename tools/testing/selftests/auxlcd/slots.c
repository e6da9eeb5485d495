// SPDX-License-Identifier: GPL-2.0
/*
 * A property, over seeded random text and users' glyphs on each ROM: at every
 * moment a cell shows its character's true shape or its plain letter, and the
 * plain letter lasts only while no slot is free.
 */

#include "harness.h"

#define ROUNDS	120
#define CELLS	32
#define LOOK	17

/* More shapes than any controller has slots, and what each falls back to */
static const char * const alphabet[][2] = {
	{ " ", " " }, { "x", "x" }, { "ä", "a" }, { "é", "e" }, { "è", "e" }, { "ñ", "n" },
	{ "ç", "c" }, { "ô", "o" }, { "ą", "a" }, { "ć", "c" }, { "ę", "e" }, { "ł", "l" },
	{ "ń", "n" }, { "ś", "s" }, { "ź", "z" }, { "ż", "z" }, { "Ł", "L" }, { "Ž", "Z" },
	{ "ő", "o" }, { "ű", "u" }, { "ș", "s" }, { "ț", "t" }, { "ğ", "g" }, { "ř", "r" },
	{ "ů", "u" }, { "ė", "e" }, { "Š", "S" }, { "Ň", "N" },
};

#define LETTERS	((int)COUNT(alphabet))

/* A cell's content is an index of the alphabet, or LETTERS + the slot of a glyph. */
struct wanted {
	int cells[CELLS];
	char glyphs[16][LOOK];	/* empty where the slot is free */
};

static char true_look[LETTERS][LOOK], plain_look[LETTERS][LOOK];
static int slots;

/* Show each letter alone. Where the ROM serves, the simulator must name it as typed. */
static void learn(struct __test_metadata *_metadata)
{
	for (int i = 0; i < LETTERS; i++) {
		ASSERT_EQ(0, show(lcd, text("\f%s\n%s", alphabet[i][0], alphabet[i][1])));
		snprintf(true_look[i], LOOK, "%s", look(lcd, 0, 0));
		snprintf(plain_look[i], LOOK, "%s", look(lcd, 0, 1));
		if (i && strlen(true_look[i]) == 2)
			ASSERT_STREQ(text("%s/%s", alphabet[i][0], alphabet[i][1]), screen(lcd));
		for (int other = 0; other < i; other++)
			ASSERT_STRNE(true_look[other], true_look[i]);
	}
	ASSERT_EQ(0, show(lcd, "\f"));
}

static const char *right_look(const struct wanted *wanted, int cell)
{
	int content = wanted->cells[cell];

	if (content < LETTERS)
		return true_look[content];

	return *wanted->glyphs[content - LETTERS] ? wanted->glyphs[content - LETTERS] :
						    "0000000000000000";
}

/* A glyph waits for its slot as a blank. */
static const char *fallback(const struct wanted *wanted, int cell)
{
	return plain_look[wanted->cells[cell] < LETTERS ? wanted->cells[cell] : 0];
}

static bool may_show(const struct wanted *wanted, int cell, const char *seen)
{
	return !strcmp(seen, right_look(wanted, cell)) || !strcmp(seen, fallback(wanted, cell));
}

static void write_text(struct wanted *wanted)
{
	int variety = 4 + pick(LETTERS - 3), first = pick(LETTERS), changes = 1 + pick(CELLS);
	const char *stream = "";

	while (changes--) {
		int cell = pick(CELLS);
		int content = pick(24) ? (first + pick(variety)) % LETTERS : LETTERS + pick(3);

		wanted->cells[cell] = content;
		stream = text("%s\e[Lx%dy%d;%s", stream, cell % 16, cell / 16,
			      content < LETTERS ? alphabet[content][0] :
			      text("\xee\x80%c", 0x80 + content - LETTERS));
	}
	check(!show(lcd, stream), "fsync");
}

static int change_glyph(struct wanted *wanted)
{
	int slot = pick(slots);

	/* No letter has its whole top row set. */
	snprintf(wanted->glyphs[slot], LOOK, "%s",
		 pick(3) ? "" : text("1f%02x0000000000%02x", pick(32), pick(32)));
	check(!set(lcd, text("glyph%d", slot), wanted->glyphs[slot]), "glyph");

	return slot;
}

/* Every change that the simulator saw on the way */
static void check_trace(struct __test_metadata *_metadata, const struct wanted *before,
			const struct wanted *after, int redefined)
{
	char *trace = strdup(sim_file(lcd, "trace"));

	for (char *line = strtok(trace, "\n"); line; line = strtok(NULL, "\n")) {
		char code[3], shape[LOOK];
		int y, x, cell, fields = sscanf(line, "%d %d %2s %16s", &y, &x, code, shape);
		const char *seen = fields == 4 ? shape : code;

		ASSERT_LE(3, fields);
		cell = 16 * y + x;
		/* A user's glyph is redefined where it stands, row by row. */
		if (redefined >= 0 && after->cells[cell] == LETTERS + redefined)
			continue;
		ASSERT_TRUE(may_show(before, cell, seen) || may_show(after, cell, seen))
			TH_LOG("a wrong shape on the way: %s", line);
	}
	free(trace);
}

static int check_screen(struct __test_metadata *_metadata, const struct wanted *wanted)
{
	char *all_codes = strdup(sim_file(lcd, "glass")), *cgram = strdup(sim_file(lcd, "cgram"));
	unsigned int taken = 0, fallbacks = 0;

	for (int slot = 0; slot < slots; slot++) {
		if (!*wanted->glyphs[slot])
			continue;
		EXPECT_EQ(0, strncmp(wanted->glyphs[slot], cgram + LOOK * slot, 16));
		taken |= 1 << slot;
	}

	for (int cell = 0; cell < CELLS; cell++) {
		int code = strtol(all_codes + 3 * cell, NULL, 16);
		const char *seen = code < slots ? text("%.16s", cgram + LOOK * code) :
						  text("%02x", code);

		if (code < slots)
			taken |= 1 << code;
		if (!strcmp(seen, right_look(wanted, cell)))
			continue;

		EXPECT_GT(LETTERS, wanted->cells[cell]);
		EXPECT_STREQ(fallback(wanted, cell), seen);
		fallbacks++;
	}

	if (fallbacks)
		EXPECT_EQ((1 << slots) - 1, taken);
	free(all_codes);
	free(cgram);

	return fallbacks;
}

FIXTURE_VARIANT_ADD(some, gpio4) { "gpio4" };
FIXTURE_VARIANT_ADD(some, a02) { "a02" };
FIXTURE_VARIANT_ADD(some, european) { "european" };
FIXTURE_VARIANT_ADD(some, cyrillic) { "cyrillic" };
FIXTURE_VARIANT_ADD(some, st7032i) { "st7032i" };
FIXTURE_VARIANT_ADD(some, pcf2116) { "pcf2116" };
FIXTURE_VARIANT_ADD(some, us2066_i2c) { "us2066_i2c" };
FIXTURE_VARIANT_ADD(some, pcf2119) { "pcf2119" };

TEST_F(some, never_shows_a_wrong_shape)
{
	struct wanted before, after = { };
	int fallbacks = 0;

	slots = exists(attr(lcd, "glyph15")) ? 16 : 8;
	seed(lcd->name[0] + strlen(lcd->name));
	learn(_metadata);
	inject(lcd, "trace 1");
	ASSERT_STREQ("", first_violation());

	for (int round = 0; round < ROUNDS; round++) {
		int redefined = -1;

		before = after;
		inject(lcd, "reset");
		if (pick(4))
			write_text(&after);
		else
			redefined = change_glyph(&after);

		check_trace(_metadata, &before, &after, redefined);
		fallbacks += check_screen(_metadata, &after);
		ASSERT_STREQ("", first_violation());
		ASSERT_TRUE(__test_passed(_metadata))
			TH_LOG("in round %d", round);
	}

	inject(lcd, "trace 0");
	/* The PCF2119 has so many of these letters that its slots never run out. */
	if (strcmp(lcd->name, "pcf2119"))
		EXPECT_LT(0, fallbacks);
}

TEST_HARNESS_MAIN

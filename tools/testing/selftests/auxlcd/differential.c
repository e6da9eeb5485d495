// SPDX-License-Identifier: GPL-2.0
/*
 * Seeded random streams: ours against mainline's hd44780 on the same simulator,
 * and the parser of /dev/lcdN against the kernel's core.
 */

#include "harness.h"

#define PIECES	40
#define TOKENS	12
#define FILLER	"012345678901234567890123"

struct piece {
	char bytes[TOKENS * 40];
	size_t len;
	bool cursor_agrees;
};

static struct piece pieces[PIECES];
static int columns, rows, x;
static bool after_cr;

static void add(struct piece *piece, const char *token)
{
	piece->len += sprintf(piece->bytes + piece->len, "%s", token);
}

static void add_char(struct piece *piece, char c)
{
	piece->bytes[piece->len++] = c;
	x += x < columns;
	after_cr = false;
}

static const char *glyph_command(int slot, int glyph_rows)
{
	const char *digits = "";

	while (glyph_rows--)
		digits = text(pick(2) ? "%s%02x" : "%s%02X", digits, pick(256));

	return text("\e[LG%d%s;", slot, digits);
}

/*
 * A token that works with mainline. Its hardware cursor parts from its stored one
 * at the right edge and after \e[LI, so no step is taken from there.
 */
static void add_sound_token(struct piece *piece)
{
	static const char printable[] = " !\"#$%&'()*+,-.0189:;<=>?@ABXYZ[]_abcxyz|\t\1\2\7\v\16";
	static const char * const switches[] = {
		"\e[LD", "\e[LD", "\e[LD", "\e[Ld", "\e[LC", "\e[Lc", "\e[LB", "\e[Lb", "\e[LL",
		"\e[LR", "\e[Lk", "\e[Lk", "\e[Lx;", "\e[LG8;",
	};
	static const char * const homes[] = { "\f", "\e[2J", "\e[H", "\e[H", "\e[LI\e[H" };
	unsigned int kind = pick(32);

	if (kind < 5) {
		add(piece, switches[pick(COUNT(switches))]);
	} else if (kind < 8 && !after_cr) {
		add(piece, "\n");
		x = 0;
	} else if (kind == 8) {
		add(piece, "\r");
		after_cr = true;
		x = 0;
	} else if (kind == 9) {
		add(piece, homes[pick(COUNT(homes))]);
		after_cr = false;
		x = 0;
	} else if (kind < 13) {
		x = pick(columns);
		add(piece, text("\e[Ly%dx%03d;", pick(rows), x));
		after_cr = false;
	} else if (kind < 15 && x < columns) {
		add(piece, pick(2) ? "\b" : "\e[Ll");
		x -= x > 0;
	} else if (kind == 15 && x < columns - 1) {
		add(piece, "\e[Lr");
		x++;
	} else if (kind == 16) {
		add(piece, glyph_command(pick(8), pick(9)));
	} else if (kind == 17 && rows == 2 && columns == 16) {
		add(piece, pick(3) ? "\e[LN" : "\e[Ln");
	} else {
		for (int n = 1 + pick(7); n; n--)
			add_char(piece, printable[pick(sizeof(printable))]);
	}
}

/*
 * Anything at all, but for what /dev/lcdN adds: CR LF, the ANSI sequences, and that
 * ESC and a form feed end a sequence. So a command that is left open gets its 22 bytes.
 */
static void add_wild_token(struct piece *piece)
{
	static const char * const tokens[] = {
		"\b", "\b", "\e[Ll", "\e[Lr", "\e[Lr", "\e[LI", "\e[LF", "\e[Lf", "\e[Ln", "\e[LN",
		"          ", "ü", "ガ", "o\u0308", "\xdf.", "\xe2\x82.", "€", "😀.",
		"\e[L" FILLER, "\e[Lq" FILLER, "\e[Lx" FILLER, "\e[Lx1y;", "\e[Lxx2;",
		"\e[LG" FILLER, "\e[LG1 ;", "\e[LG2g1;", "\e[Lx1\r\b;", "\e[Hx\e[LG1\n",
		"\e[LG31g02;", "\e[LG4123;", ";", ";", "\e[Lx99999999999;", "\e[Ly4294967297;",
		"\e[Lx17;\b", "\e[Lx18;\b\b", "\e[Lx16;\e[Lr\e[Ll", "\e[Lx17; \e[Ll\e[Ll",
		"\e[Lx2147483648;\e[Lk", "\e[Lx4294967295;\e[Lk", "\e[Ly2147483648;\e[Lk",
		"\e[Lx18446744073709551615;", "\e[Ly18446744073709551615;",
	};
	unsigned int kind = pick(8);

	if (kind < 3) {
		add(piece, tokens[pick(COUNT(tokens))]);
	} else if (kind == 3) {
		add(piece, text("\e[L%c%d;", "xy"[pick(2)],
				pick(2) ? columns - 2 + pick(5) : pick(4)));
	} else {
		x = 0;
		add_sound_token(piece);
	}
}

static void generate(int from_seed, void (*add_token)(struct piece *piece))
{
	seed(from_seed);
	memset(pieces, 0, sizeof(pieces));
	after_cr = false;
	x = 0;

	/* Mainline's glyphs are junk until they are defined. */
	add(pieces, "\f");
	for (int slot = 0; slot < 8; slot++)
		add(pieces, glyph_command(slot, 8));

	for (struct piece *piece = pieces + 1; piece < pieces + PIECES; piece++) {
		for (int i = 0; i < TOKENS; i++)
			add_token(piece);
		piece->cursor_agrees = x < columns;
	}
}

/* All that a person could see */
static const char *appearance(struct lcd *of, bool with_cursor)
{
	const char *now = sim_file(of, "state"), *marks = "";

	if (with_cursor && value_of(now, "cursors"))
		marks = text("cursor %lld blink %lld at %lld,%lld", value_of(now, "cursor"),
			     value_of(now, "blink"), value_of(now, "cursor_x"),
			     value_of(now, "cursor_y"));

	return text("%s %s\n%.135s", screen(of), marks, sim_file(of, "cgram"));
}

/* In real time a look could fall into a repair, when the cursor is on its way. */
static struct lcd *bind_quiet(const char *name)
{
	struct lcd *quiet = bind_board(name);

	check(!set(quiet, "refresh_seconds", "0"), name);
	return quiet;
}

static void send_piece(struct lcd *to, const char *path, const struct piece *piece)
{
	check(!write_file(path, piece->bytes, piece->len), path);
	check(to->number < 0 || !show(to, ""), "fsync");
}

/*
 * Mainline waits for Clear in jiffies, which pass in a rush when the host has held the
 * guest up. The chip then drops a byte, and such a run is no reference.
 */
static bool record_mainline(const char *name, char **screens)
{
	lcd = bind_mainline(name);
	for (int i = 0; i < PIECES; i++) {
		send_piece(lcd, "/dev/lcd", &pieces[i]);
		screens[i] = strdup(appearance(lcd, pieces[i].cursor_agrees));
	}
	unbind(lcd);

	return !count(lcd, "breaches");
}

static void compare_with_mainline(struct __test_metadata *_metadata, int width, int height,
				  const char * const *boards)
{
	char *expected[PIECES];

	if (!has_core())
		SKIP(return, "this kernel has no charlcd core");

	columns = width;
	rows = height;
	generate(width * height, add_sound_token);

	for (int tries = 1; !record_mainline(boards[0], expected); tries++) {
		TH_LOG("mainline: %s", strstr(sim_file(lcd, "stats"), "last_breach"));
		ASSERT_LT(tries, 20);
	}

	for (; *boards; boards++) {
		lcd = bind_quiet(*boards);
		for (int i = 0; i < PIECES; i++) {
			send_piece(lcd, "/dev/lcd", &pieces[i]);
			ASSERT_STREQ(expected[i], appearance(lcd, pieces[i].cursor_agrees))
				TH_LOG("on %s, after piece %d", *boards, i);
		}
		unbind(lcd);
	}
}

#define SAME_AS_MAINLINE(width, height, ...) \
	compare_with_mainline(_metadata, width, height, (const char *[]){ __VA_ARGS__, NULL })

TEST_F(one, match_mainline_on_every_16x2)
{
	SAME_AS_MAINLINE(16, 2, "gpio4", "gpio8", "pcf2116", "st7032i", "rw1063", "backpack");
}

TEST_F(one, match_mainline_on_every_20x4)
{
	SAME_AS_MAINLINE(20, 4, "size_20x4", "backpack_20x4", "rw1063_20x4");
}

TEST_F(one, match_mainline_on_a_16x4)
{
	SAME_AS_MAINLINE(16, 4, "size_16x4_at_20");
}

TEST_F(one, match_mainline_on_a_16x1)
{
	SAME_AS_MAINLINE(16, 1, "size_16x1", "size_16x1_split");
}

TEST_F(one, are_parsed_as_the_core_parses_them)
{
	struct lcd *ours;

	if (!has_core())
		SKIP(return, "this kernel has no charlcd core");

	lcd = bind_quiet("gpio4");
	ours = bind_quiet("gpio8");
	columns = 16;
	rows = 2;
	for (int round = 0; round < 5; round++) {
		generate(round, add_wild_token);
		/* End what the last round left open. */
		add(&pieces[PIECES - 1], ".\n");
		for (int i = 0; i < PIECES; i++) {
			send_piece(lcd, "/dev/lcd", &pieces[i]);
			send_piece(ours, ours->dev, &pieces[i]);
			ASSERT_STREQ(read_file(lcd->dev), read_file(ours->dev))
				TH_LOG("in round %d, after piece %d", round, i);
			ASSERT_STREQ(appearance(lcd, true), appearance(ours, true))
				TH_LOG("in round %d, after piece %d", round, i);
		}
	}
}

TEST_HARNESS_MAIN

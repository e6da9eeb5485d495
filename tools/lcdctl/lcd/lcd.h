/* SPDX-License-Identifier: GPL-2.0 */
/* A display's files and device, its cells and glyphs, and the facts of chips and ROMs. */
#ifndef LCD_H
#define LCD_H

#include "chips/facts.h"
#include "util/util.h"

/* cells.c */

struct cells {
	int count;
	unsigned int *cell;	/* one code point for each cell */
};

/* Loads the display's file "font", because a character that it defines takes one cell. */
void cells_use_font(const char *lines);
struct cells cells_of(const char *text);
int count_cells(const char *text);
/* False for a combining character, and for one that has no width. */
bool takes_cell(unsigned int c);

/* display.c */

#define CLASS_DIR	"/sys/class/auxlcd"
#define NO_DISPLAY	"there is no display; run 'sudo lcdctl setup', or ask 'lcdctl doctor'"
#define MAX_COLUMNS	40
#define MAX_ROWS	4
#define MAX_GLYPHS	16

/* From --display or the environment; NULL for the first display. */
extern const char *chosen_display;

struct display {
	const char *name;	/* lcd0 */
	const char *dir;	/* its folder in CLASS_DIR */
	const char *node;	/* /dev/lcd0, or the name that a container has for it */
	int columns;
	int rows;
};

/* The folders of all displays, ending with NULL. */
char **display_dirs(void);
struct display *display_at(const char *dir);
/* Reads the display's size again, since another program may have changed it. */
void display_read_size(struct display *lcd);
/* Both return the chosen display. If there is none, the first returns NULL and the second exits. */
struct display *display_find(void);
struct display *display_chosen(void);
/* The sysfs folder of the display's I2C, SPI or platform device. */
const char *display_device(const struct display *lcd);
/* The size as text, such as "20x4" or "16x1 split". */
const char *display_size(const struct display *lcd);
bool display_answers(const struct display *lcd);
/* Whether the display's file "modes" lists @mode. */
bool display_in_mode(const struct display *lcd, const char *mode);
bool display_has(const struct display *lcd, const char *file);
char *display_get(const struct display *lcd, const char *file);
/* Whether that file exists but cannot be written, as in a container. */
bool display_is_read_only(const struct display *lcd, const char *file);
/* These two return 0 or an errno. display_write_device() exits on any error but EIO. */
int display_write(const struct display *lcd, const char *file, const char *value);
int display_write_device(const struct display *lcd, const char *stream);
/* Handles the result of either function in the way that display_set() does. */
void display_check_written(const struct display *lcd, const char *file, int error);
/*
 * Writes a sysfs file, and exits if the driver refuses the value. If the display does not
 * answer, the driver still stores the value. That error is therefore reported later, by
 * display_check_answered(), so that the command can finish its other writes.
 */
void display_set(const struct display *lcd, const char *file, const char *value);
/* Returns why the driver refused the value, or NULL. A display that does not answer gives NULL. */
const char *display_try(const struct display *lcd, const char *file, const char *value);
/* Sends @stream to the device in one write, so that the screen changes in one step. */
void display_send(const struct display *lcd, const char *stream);
void display_check_answered(void);
/* Explains an errno from one of the display's files, and exits. */
noreturn void display_fail(const struct display *lcd, const char *path, int error);
bool encoding_takes_utf8(const char *encoding);
/* Both exit unless the display has that row. The second also needs a UTF-8 encoding. */
void display_check_has_row(const struct display *lcd, int row);
void display_check_row(const struct display *lcd, int row);
/* Reads a file that holds @count bytes in hex. Returns false if the file is empty. */
bool display_get_bytes(const struct display *lcd, const char *file, unsigned char *bytes,
		       int count);
char *to_hex(const unsigned char *bytes, int count);

/* rows.c */

/* Replaces rows in one write to the device. Returns as display_write_device() does. */
int rows_send(const struct display *lcd, int first, const char *const *texts, int count);
/*
 * Replaces a row through sysfs, or through the device if sysfs is read-only. Returns 0 or an
 * errno.
 */
int rows_write(const struct display *lcd, int row, const char *text);
void display_set_row(const struct display *lcd, int row, const char *text);

/* glyphs.c, drawing.c and numbers.c */

#define GLYPH_WIDTH	5
#define GLYPH_HEIGHT	8
/* The number of glyphs that an escape sequence can define */
#define DEVICE_GLYPHS	8

int glyph_count(const struct display *lcd);
/* Returns false if the slot is free. */
bool glyph_get(const struct display *lcd, int slot, unsigned char *rows);
/* NULL for @rows frees the slot. */
void glyph_set(const struct display *lcd, int slot, const unsigned char *rows);
/* Prints, side by side, the glyphs whose bits are set in @slots. */
void glyph_list(const struct display *lcd, unsigned int slots);
/* Reads a glyph from a file of dots or of numbers. @path may also be the numbers themselves. */
void drawing_read(const char *path, unsigned char *rows);
/* Parses a glyph's numbers. @name is for messages. Rows that @source lacks are not changed. */
void numbers_read(const char *name, const char *source, unsigned char *rows);
void drawing_print_row(unsigned char dots);

/* source.c: finds the lists in a program's text, for numbers.c. */

/* A part of the text */
struct span {
	const char *start;
	const char *end;
	bool dashed;	/* it is a sequence in YAML */
};

/* Replaces comments with spaces, so that the rest of the text keeps its position. */
void source_blank_comments(char *text);
/* Takes the first word off @rest. Returns false if there is none. */
bool source_take_word(struct span *rest, struct span *word);
/*
 * Steps @list to the inside of the next list in @text: innermost brackets, a sequence in
 * YAML, or Python's bytes. Begin with @list empty at @text. Returns false at the end.
 */
bool source_next_list(const char *text, struct span *list);

/* chips.c */

/* How a controller is wired. Each is a bit, so that a search can name several. */
enum {
	ON_GPIO = 1,
	ON_SPI = 2,
	ON_I2C = 4,
	ON_PCF8574 = 8,
	ON_MCP23008 = 16,
	ON_BACKPACK = ON_PCF8574 | ON_MCP23008,
	ON_ANY_I2C = ON_I2C | ON_BACKPACK,
	ON_ANY = ON_GPIO | ON_SPI | ON_ANY_I2C,
};

/* One controller on one bus. The RW1063 is three of these, with the same name. */
struct chip {
	const char *name;	/* st7066u-pcf8574; on I2C, also its name for new_device */
	const char *compatible;
	const char *controller;	/* st7066u, as the sysfs file of that name has it */
	const struct auxlcd_facts *facts;
	unsigned int bus;
	const char *driver;	/* also its module */
	const int *addresses;	/* on I2C; the usual one is first, and 0 ends them */
};

/* In the order of the driver's catalog. A row without a name ends it. */
extern const struct chip chips[];

/*
 * The first chip on one of @buses that has this name, compatible or common name (backpack,
 * hd44780, grove). Letter case is ignored. Returns NULL if there is none.
 */
const struct chip *chip_find(const char *name, unsigned int buses);
/* The same, but only by what the kernel itself matches: the name or the compatible. */
const struct chip *chip_match(const char *name, unsigned int buses);
const struct chip *chip_of_display(const struct display *lcd);
/* The chip's family, as the catalog names it. */
const char *chip_family(const struct chip *chip);
bool chip_is(const struct chip *chip, const char *controller);
bool chip_on_i2c(const struct chip *chip);
/* Whether a GPIO line must be wired to the chip's RS pin. */
bool chip_needs_rs(const struct chip *chip);
bool chip_has_address(const struct chip *chip, int address);
/* Ends the program with a usage error if the chip cannot have the address from --address. */
void chip_check_address(const struct chip *chip, int address);
/* Whether a single controller can drive that size. A 40x4 needs two. */
bool chip_drives(const struct chip *chip, int columns, int rows);

/* No chip takes a higher supply. */
#define MAX_SUPPLY_MV	5500

/* The range of supplies that the driver accepts for a chip */
struct supply {
	int min_mv;
	int max_mv;
};

struct supply chip_supply(const struct chip *chip);

/* Lists for messages: "pcf2116 st7032i", "0x20 to 0x27, or 0x38 to 0x3f" and "40x2 or 20x4". */
const char *chip_names(unsigned int buses);
const char *chip_addresses(const struct chip *chip);
const char *chip_sizes(const struct chip *chip);

/* roms.c */

/* ROM codes that look different in every ROM, and are not UTF-8. */
#define ROM_SAMPLE	"\xe0\xe4\xe6"

struct rom {
	const char *name;
	char sample[sizeof(ROM_SAMPLE) * UTF8_MAX];	/* what ROM_SAMPLE looks like */
	bool has_block;
};

/* Returns NULL if no ROM has that name. */
const struct rom *find_rom(const char *name);
/* Returns NULL if @n is past the last ROM. */
const struct rom *rom_nth(int n);
/* Whether that controller is made with that ROM. */
bool rom_fits(const struct rom *rom, const struct chip *chip);
const char *rom_names(void);

/* pattern.c: one test pattern that shows the wiring, the size and the ROM. */

/* The pattern needs at least this many columns. */
#define PATTERN_COLUMNS	7

/* Turns the display and the backlight on, and shows the pattern. The encoding must be "auto". */
void pattern_send(const struct display *lcd);
/* Prints what the screen should show, with @rom_sample in the cells that identify the ROM. */
void pattern_print(const struct display *lcd, const char *rom_sample);

#endif

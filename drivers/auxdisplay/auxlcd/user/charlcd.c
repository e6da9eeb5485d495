// SPDX-License-Identifier: GPL-2.0
/*
 * The callbacks of the kernel's charlcd core, which turn writes to /dev/lcd into edits of
 * the screen. charlcd-register.c decides when it is safe to register with that core.
 *
 * The core keeps a cursor position, takes no lock for it, and loops from it to the end of
 * the row. So the screen's cursor is the true one, and the core only gets a bounded copy,
 * from bridge_set_position(). bridge_blank_rest_of_row() makes sure that the loops end.
 */

#include <linux/array_size.h>
#include <linux/cleanup.h>
#include <linux/compiler.h>
#include <linux/minmax.h>
#include <linux/mutex.h>
#include <linux/sched.h>

#include "charlcd.h"
#include "primary.h"
#include "user.h"

/* A callback returns this to keep the core from moving its own column. */
#define POSITION_IS_SET	1

/*
 * The core prints spaces to blank the rest of a row. It passes a writer's own characters
 * through a table first, which turns a space into this byte, so that the two can be told
 * apart. The core never prints a tab itself.
 */
#define WRITTEN_SPACE	'\t'

/**
 * struct bridge - the link between the core and a display; the core serves only one
 * @core: the registration
 * @lcd: the display; without one, the core's calls do nothing
 * @registrar: the task that is registering with the core; its calls do nothing
 * @stream: /dev/lcd, among the writers of the display
 * @modes: the modes that were set through /dev/lcd, for a display that is bound later
 * @backlight: the same for the backlight
 * @can_sync: charlcd-state.c can update the core's flags
 * @opened: /dev/lcd has been opened
 * @blanking: the core is in a loop that blanks the rest of a row. While there is a
 *	display, this changes under that display's lock too.
 * @char_conv: the table for %WRITTEN_SPACE
 */
static struct bridge {
	struct charlcd *core;
	struct auxlcd *lcd;
	struct task_struct *registrar;
	struct auxlcd_stream stream;
	struct auxlcd_modes modes;
	bool backlight;
	bool can_sync;
	bool opened;
	bool blanking;
	u8 char_conv[256];
} bridge;

/* Protects the bridge, and is taken before a display's lock. */
static DEFINE_MUTEX(bridge_lock);

/* Lock the screen, or return NULL if there is none. In both cases, call bridge_end() later. */
static struct auxlcd_screen *bridge_begin(void)
{
	mutex_lock(&bridge_lock);
	if (!bridge.lcd || bridge.registrar == current || auxlcd_edit_begin(bridge.lcd))
		return NULL;

	return &bridge.lcd->screen;
}

static int bridge_end(struct auxlcd_screen *screen)
{
	if (screen)
		auxlcd_edit_end(bridge.lcd);
	mutex_unlock(&bridge_lock);

	return 0;
}

/* Like bridge_begin(), for a command. A command ends any unfinished character. */
static struct auxlcd_screen *bridge_begin_command(void)
{
	struct auxlcd_screen *screen = bridge_begin();

	if (screen) {
		auxlcd_screen_end_boot_message(screen);
		auxlcd_stream_begin_write(&bridge.lcd->streams, &bridge.stream, screen, NULL, 0);
		auxlcd_screen_end_text(screen);
		bridge.stream.partial_char.decoder.npending = 0;
	}

	return screen;
}

/* Return the cursor's column, counting the cells that the decoder still holds back. */
static unsigned long bridge_next_column(const struct auxlcd_screen *screen)
{
	unsigned long columns = auxlcd_screen_width(screen);
	unsigned int pending = auxlcd_screen_open_cells(screen);

	if (!pending && screen->decoder.npending)
		pending = 1;

	if (screen->x >= columns)
		return screen->x;

	return min(screen->x + pending, columns);
}

/*
 * Give the core its size and its position. This is the only place that does. Without a
 * screen, the position that a writer has just asked for is bounded.
 *
 * The core drops what comes past its last column, which may be the accent of the letter
 * in that column. So it is told of one column more than there is.
 */
static void bridge_set_position(const struct auxlcd_screen *screen)
{
	struct charlcd *core = bridge.core;
	unsigned long x = READ_ONCE(core->addr.x), y = READ_ONCE(core->addr.y);

	if (screen) {
		WRITE_ONCE(core->width, auxlcd_screen_width(screen) + 1);
		WRITE_ONCE(core->height, screen->panel->rows);
		x = bridge_next_column(screen);
		y = screen->y;
	}
	WRITE_ONCE(core->addr.x, auxlcd_bound_position(x));
	WRITE_ONCE(core->addr.y, auxlcd_bound_position(y));
}

/* Like bridge_end(), after a call that may have moved the cursor */
static int bridge_end_move(struct auxlcd_screen *screen)
{
	bridge.blanking = false;
	bridge_set_position(screen);

	return bridge_end(screen);
}

/* Another writer has moved the cursor. The core must not learn that in its blanking loop. */
static void bridge_sync_cursor(const struct auxlcd_screen *screen)
{
	if (!bridge.blanking)
		bridge_set_position(screen);
}

/*
 * The core blanks the rest of a row, for a newline or for "\e[Lk". Do all of that at its
 * first call, and put its column at the end. It calls bridge_gotoxy() when it has finished.
 */
static void bridge_blank_rest_of_row(struct charlcd *core)
{
	struct auxlcd_screen *screen = bridge_begin_command();

	if (screen && !bridge.blanking) {
		auxlcd_screen_scroll_if_due(screen);
		auxlcd_screen_erase_at_cursor(screen, screen->x, AUXLCD_LONG_ROW);
	}
	bridge.blanking = true;
	WRITE_ONCE(core->addr.x, core->width);
	bridge_end(screen);
}

static int bridge_print(struct charlcd *core, int c)
{
	u8 byte = c == WRITTEN_SPACE ? ' ' : c;
	struct auxlcd_screen *screen;

	if (c == ' ') {
		bridge_blank_rest_of_row(core);
		return POSITION_IS_SET;
	}

	screen = bridge_begin();
	if (screen) {
		auxlcd_screen_end_boot_message(screen);
		if (!auxlcd_stream_begin_write(&bridge.lcd->streams, &bridge.stream, screen,
					       &byte, 1))
			auxlcd_screen_print(screen, byte, AUXLCD_TRUNCATE);
	}
	bridge_end_move(screen);

	return POSITION_IS_SET;
}

/* The arguments have lost their upper bits, so the position is taken from @core. */
static int bridge_gotoxy(struct charlcd *core, unsigned int x, unsigned int y)
{
	struct auxlcd_screen *screen = bridge_begin_command();

	if (screen)
		auxlcd_screen_move(screen, READ_ONCE(core->addr.x), READ_ONCE(core->addr.y));

	return bridge_end_move(screen);
}

/* This is also the last call that the core makes as it registers. */
static int bridge_home(struct charlcd *core)
{
	if (bridge.registrar == current)
		bridge.can_sync = auxlcd_state_find(core);

	return bridge_gotoxy(core, 0, 0);
}

static int bridge_shift_cursor(struct charlcd *core, enum charlcd_shift_dir dir)
{
	struct auxlcd_screen *screen = bridge_begin_command();

	if (screen)
		auxlcd_screen_step(screen, dir == CHARLCD_SHIFT_LEFT);
	bridge_end_move(screen);

	return POSITION_IS_SET;
}

static int bridge_shift_display(struct charlcd *core, enum charlcd_shift_dir dir)
{
	struct auxlcd_screen *screen = bridge_begin_command();

	if (screen)
		auxlcd_screen_shift(screen, dir == CHARLCD_SHIFT_LEFT);

	return bridge_end(screen);
}

/* The core clears at the first open, to remove the boot message. Other writers' text stays. */
static int bridge_clear_display(struct charlcd *core)
{
	struct auxlcd_screen *screen = bridge_begin_command();

	if (screen && bridge.opened)
		auxlcd_screen_clear(screen);
	else if (screen)
		auxlcd_screen_move(screen, 0, 0);
	bridge.opened |= bridge.registrar != current;

	return bridge_end(screen);
}

static int bridge_init_display(struct charlcd *core)
{
	struct auxlcd_screen *screen = bridge_begin_command();

	bridge.modes = auxlcd_reset_modes(core->height);
	bridge.backlight = false;
	if (screen)
		auxlcd_reinitialize(screen, &bridge.lcd->backlight);

	return bridge_end_move(screen);
}

static int bridge_mode(char letter, bool on)
{
	struct auxlcd_screen *screen = bridge_begin_command();

	*auxlcd_mode(&bridge.modes, letter) = on;
	if (screen)
		*auxlcd_mode(&screen->modes, letter) = on;

	return bridge_end(screen);
}

static int bridge_display(struct charlcd *core, enum charlcd_onoff on)
{
	return bridge_mode('D', on == CHARLCD_ON);
}

static int bridge_cursor(struct charlcd *core, enum charlcd_onoff on)
{
	return bridge_mode('C', on == CHARLCD_ON);
}

static int bridge_blink(struct charlcd *core, enum charlcd_onoff on)
{
	return bridge_mode('B', on == CHARLCD_ON);
}

static int bridge_fontsize(struct charlcd *core, enum charlcd_fontsize size)
{
	return bridge_mode('F', size == CHARLCD_FONTSIZE_LARGE);
}

static int bridge_lines(struct charlcd *core, enum charlcd_lines lines)
{
	return bridge_mode('N', lines == CHARLCD_LINES_2);
}

static int bridge_redefine_char(struct charlcd *core, char *command)
{
	struct auxlcd_screen *screen = bridge_begin_command();
	bool complete = auxlcd_glyph_complete(command);

	if (screen && complete)
		auxlcd_parse_glyph(screen, command);
	bridge_end(screen);

	return complete;
}

static void bridge_backlight(struct charlcd *core, enum charlcd_onoff on)
{
	struct auxlcd_screen *screen = bridge_begin();

	if (screen && on == CHARLCD_ON && auxlcd_state_is_flash()) {
		auxlcd_backlight_flash(&bridge.lcd->backlight, AUXLCD_FLASH_MS);
	} else if (bridge.registrar != current) {
		bridge.backlight = on == CHARLCD_ON;
		if (screen)
			auxlcd_backlight_switch(&bridge.lcd->backlight, bridge.backlight);
	}
	bridge_end(screen);
}

static const struct charlcd_ops bridge_ops = {
	.backlight	= bridge_backlight,
	.print		= bridge_print,
	.gotoxy		= bridge_gotoxy,
	.home		= bridge_home,
	.clear_display	= bridge_clear_display,
	.init_display	= bridge_init_display,
	.shift_cursor	= bridge_shift_cursor,
	.shift_display	= bridge_shift_display,
	.display	= bridge_display,
	.cursor		= bridge_cursor,
	.blink		= bridge_blink,
	.fontsize	= bridge_fontsize,
	.lines		= bridge_lines,
	.redefine_char	= bridge_redefine_char,
};

static const struct auxlcd_watcher bridge_watcher = {
	.sync_from_core	= auxlcd_state_sync_from_core,
	.sync_to_core		= auxlcd_state_sync_to_core,
	.sync_cursor		= bridge_sync_cursor,
};

/* Register @core for @lcd, which keeps its own boot message. */
int auxlcd_bridge_register(struct charlcd *core, struct auxlcd *lcd)
{
	struct auxlcd_screen *screen;
	unsigned int i;
	int ret;

	core->ops = &bridge_ops;
	core->char_conv = bridge.char_conv;
	mutex_lock(&bridge_lock);
	/* The core has its own parser, so this stream inherits no unfinished sequence. */
	bridge = (struct bridge) {
		.core = core, .lcd = lcd, .registrar = current, .stream.written = true,
	};
	for (i = 0; i < ARRAY_SIZE(bridge.char_conv); i++)
		bridge.char_conv[i] = i == ' ' ? WRITTEN_SPACE : i;
	mutex_lock(&lcd->lock);
	bridge_set_position(&lcd->screen);
	mutex_unlock(&lcd->lock);
	mutex_unlock(&bridge_lock);

	ret = charlcd_register(core);

	scoped_guard(mutex, &bridge_lock) {
		bridge.registrar = NULL;
		if (ret)
			bridge.lcd = NULL;
	}

	screen = bridge_begin();
	if (screen) {
		/* The size and the cursor may have changed while there was no watcher. */
		lcd->watcher = &bridge_watcher;
		bridge_sync_cursor(screen);
		auxlcd_state_sync_from_core(&lcd->backlight);
		if (IS_ENABLED(CONFIG_CHARLCD_BL_ON) && !lcd->default_backlight)
			auxlcd_backlight_switch(&lcd->backlight, true);
		if (!bridge.can_sync)
			dev_warn(lcd->dev.parent, "this charlcd core may skip a command to /dev/lcd; /dev/lcd0 does not\n");
	}
	bridge_end(screen);

	return ret;
}

/* Give a registration that has outlived its display to @lcd. */
void auxlcd_bridge_connect(struct auxlcd *lcd)
{
	struct auxlcd_screen *screen;

	scoped_guard(mutex, &bridge_lock) {
		bridge.lcd = lcd;
		bridge.stream.partial_char = (struct auxlcd_partial_char) { };
	}

	screen = bridge_begin();
	if (screen) {
		if (bridge.core->height != lcd->panel.rows)
			bridge.modes.two_lines = lcd->panel.rows > 1;
		screen->modes = bridge.modes;
		if (bridge.backlight)
			auxlcd_backlight_switch(&lcd->backlight, true);
		lcd->watcher = &bridge_watcher;
		bridge_sync_cursor(screen);
	}
	bridge_end(screen);
}

void auxlcd_bridge_disconnect(void)
{
	guard(mutex)(&bridge_lock);
	if (bridge.lcd) {
		guard(mutex)(&bridge.lcd->lock);
		bridge.lcd->watcher = NULL;
	}
	bridge.lcd = NULL;
}

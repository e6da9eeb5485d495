/* SPDX-License-Identifier: GPL-2.0 */
/*
 * Several writers to one screen. These functions use only memory and the clock. The caller
 * holds the display's lock.
 */

#ifndef AUXLCD_STREAM_H
#define AUXLCD_STREAM_H

#include <linux/ktime.h>
#include <linux/types.h>

#include "escape.h"
#include "screen.h"

/**
 * struct auxlcd_stream - what one writer has left unfinished
 * @parser: half a sequence
 * @partial_char: half a character, if another writer has come since
 * @opened: when the file was opened
 * @written: it has had its first write
 */
struct auxlcd_stream {
	struct auxlcd_parser parser;
	struct auxlcd_partial_char partial_char;
	ktime_t opened;
	bool written;
};

/**
 * struct auxlcd_streams - the writers of a screen; all zero at the start
 * @turn: the stream that wrote last, whose text is in the screen's decoder; or NULL
 * @left: the state of a closed stream, for the next one that is opened
 * @left_at: when it was closed
 */
struct auxlcd_streams {
	struct auxlcd_stream *turn;
	struct auxlcd_stream left;
	ktime_t left_at;
};

void auxlcd_stream_open(struct auxlcd_stream *stream);
size_t auxlcd_stream_begin_write(struct auxlcd_streams *all, struct auxlcd_stream *stream,
				 struct auxlcd_screen *screen, const u8 *buf, size_t len);
void auxlcd_stream_close(struct auxlcd_streams *all, struct auxlcd_stream *stream,
			 const struct auxlcd_screen *screen);

#endif /* AUXLCD_STREAM_H */

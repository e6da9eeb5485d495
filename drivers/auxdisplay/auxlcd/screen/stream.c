// SPDX-License-Identifier: GPL-2.0
/*
 * Each open file has a parser of its own, so that one writer's unfinished sequence never
 * swallows another writer's text. But a shell opens the device again for each command, and
 * may split a sequence between two commands. So the state of a closed file is kept for a
 * moment, and the next file that is opened continues with it.
 */

#include <linux/ktime.h>

#include "stream.h"

#define KEEP_MS		1000

void auxlcd_stream_open(struct auxlcd_stream *stream)
{
	*stream = (struct auxlcd_stream) { .opened = ktime_get() };
}

static bool stream_left_is_fresh(const struct auxlcd_streams *all)
{
	return all->left.written && ktime_ms_delta(ktime_get(), all->left_at) < KEEP_MS;
}

static void stream_inherit(struct auxlcd_streams *all, struct auxlcd_stream *stream)
{
	if (!stream_left_is_fresh(all) || ktime_before(stream->opened, all->left_at))
		return;

	*stream = all->left;
	all->left.written = false;
	if (all->turn == &all->left)
		all->turn = stream;
}

/**
 * auxlcd_stream_begin_write() - prepare the screen for a write
 * @all: the writers of the screen
 * @stream: the writer
 * @screen: the screen
 * @buf: what it writes
 * @len: bytes in @buf
 *
 * Return: how many bytes have been used up, to finish a character that another
 * writer interrupted. The caller parses the rest.
 */
size_t auxlcd_stream_begin_write(struct auxlcd_streams *all, struct auxlcd_stream *stream,
				 struct auxlcd_screen *screen, const u8 *buf, size_t len)
{
	if (!stream->written)
		stream_inherit(all, stream);
	stream->written = true;

	if (all->turn && all->turn != stream)
		auxlcd_screen_interrupt(screen, &all->turn->partial_char);
	else if (!all->turn)
		auxlcd_screen_end_text(screen);
	all->turn = stream;

	if (!stream->partial_char.decoder.npending)
		return 0;

	return auxlcd_screen_resume(screen, &stream->partial_char, buf, len);
}

static bool stream_is_unfinished(const struct auxlcd_streams *all,
				 const struct auxlcd_stream *stream,
				 const struct auxlcd_screen *screen)
{
	return stream->parser.state != AUXLCD_IN_TEXT || stream->partial_char.decoder.npending ||
	       (all->turn == stream && screen->decoder.npending);
}

/* After this nothing points to @stream. */
void auxlcd_stream_close(struct auxlcd_streams *all, struct auxlcd_stream *stream,
			 const struct auxlcd_screen *screen)
{
	bool its_turn = all->turn == stream;

	/*
	 * Keep the state even after a whole letter, because an accent may follow. But do
	 * not let that replace another writer's unfinished sequence.
	 */
	if (!stream_is_unfinished(all, stream, screen) &&
	    (!its_turn ||
	     (stream_left_is_fresh(all) && stream_is_unfinished(all, &all->left, screen)))) {
		if (its_turn)
			all->turn = NULL;
		return;
	}

	if (its_turn)
		all->turn = &all->left;
	else if (all->turn == &all->left)
		all->turn = NULL;
	all->left = *stream;
	all->left_at = ktime_get();
}

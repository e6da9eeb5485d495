// SPDX-License-Identifier: GPL-2.0
/*
 * Noise, lost power and a failing bus. Nothing is written after the fault.
 */

#include <fcntl.h>
#include <poll.h>

#include "harness.h"

/* The default period, and the repair itself */
#define PERIOD_MS	10100
#define SCENE		"\fRelay \1 on\nŁódź 21°C\e[LG1040e1f0e04000a11;\e[L+"

static char *set_scene(void)
{
	if (exists(attr(lcd, "contrast")))
		check(!set(lcd, "contrast", "45"), "contrast");
	if (exists(attr(lcd, "icons")))
		check(!set(lcd, "icons", "10001000100010180010001f1e000001"), "icons");
	check(!show(lcd, SCENE), "the scene");

	return everything(lcd);
}

#define EXPECT_AS(before)	EXPECT_STREQ(before, everything(lcd))
#define EXPECT_NOT_AS(before)	EXPECT_NE(0, strcmp(before, everything(lcd)))

static bool is(const char *controller)
{
	return !strcmp(controller, get(lcd, "controller"));
}

static void start_over(void)
{
	check(!show(lcd, "\e[LI\e[Lc\e[Lb" SCENE), "starting over");
}

/* The periodic repair writes only the RAM of a WS0010, so there the user starts over. */
static void repair_registers(void)
{
	if (is("ws0010")) {
		sleep_ms(600);
		start_over();
	} else {
		sleep_ms(PERIOD_MS);
	}
}

TEST_F(every, noise_overwrites_a_cell_and_a_glyph)
{
	char *before = set_scene();

	inject(lcd, "cmd 82");
	inject(lcd, "data d8");
	inject(lcd, "cmd 48");
	inject(lcd, "data 15");
	EXPECT_NOT_AS(before);
	sleep_ms(PERIOD_MS);
	EXPECT_AS(before);
}

TEST_F(every, noise_turns_the_cursor_on)
{
	char *before = set_scene();

	inject(lcd, "cmd 0f");
	EXPECT_NOT_AS(before);
	repair_registers();
	EXPECT_AS(before);
}

TEST_F(every, display_alone_loses_power)
{
	char *before = set_scene();

	inject(lcd, "powercycle");
	EXPECT_NOT_AS(before);
	repair_registers();
	EXPECT_AS(before);
}

TEST_F(every, healthy_display_is_repaired_unseen)
{
	set_scene();
	ASSERT_EQ(0, show(lcd, "\e[LC"));
	inject(lcd, "reset");
	sleep_ms(2 * PERIOD_MS);
	EXPECT_LE(2 * 32, count(lcd, "data"));
	EXPECT_EQ(0, count(lcd, "changes"));
	EXPECT_EQ(0, count(lcd, "clears"));
	EXPECT_EQ(0, count(lcd, "display_offs"));
	EXPECT_EQ(9, state(lcd, "cursor_x"));
}

TEST_F(every, repair_restores_the_display_shift)
{
	char *before;

	set_scene();
	ASSERT_EQ(0, show(lcd, "\e[LC\e[LL\e[LL\e[LL"));
	before = everything(lcd);
	if (is("ws0010")) {
		inject(lcd, "cmd 81");
		inject(lcd, "data d8");
	} else {
		inject(lcd, is("us2066") ? "cmd 18" : "upset 3");
	}
	EXPECT_NOT_AS(before);
	sleep_ms(PERIOD_MS);
	EXPECT_AS(before);

	/* What was out of sight has been repaired too. */
	ASSERT_EQ(0, show(lcd, "\e[LR\e[LR\e[LR\e[LR\e[LR"));
	EXPECT_EQ(0, strncmp("  Relay " G1 " on/  ", screen(lcd), strlen("  Relay " G1 " on/  ")));
}

/* No periodic repair helps here. A controller that makes its own voltage takes its 200 ms. */
TEST_F(every, start_over_gives_a_working_display_at_once)
{
	ASSERT_EQ(0, set(lcd, "refresh_seconds", "0"));
	for (int i = 0; i < 2; i++) {
		ASSERT_EQ(0, show(lcd, "\fbefore"));
		inject(lcd, text("upset %d", 7 + i));
		ASSERT_STRNE("before/", screen(lcd));
		put(i ? lcd->dev : "/dev/lcd", "\e[LIwell");
		sleep_ms(100);
		EXPECT_SCREEN("well/");
	}
}

TEST_F(one, start_over_after_a_stray_enable_pulse)
{
	lcd = bind_board("gpio4");
	ASSERT_EQ(0, show(lcd, "before"));
	inject(lcd, "pulse 40");
	ASSERT_EQ(1, state(lcd, "phase"));
	ASSERT_EQ(0, show(lcd, "\e[LIwell"));
	EXPECT_SCREEN("well/");
}

TEST_F(every, repair_can_be_turned_off_and_hurried)
{
	char *before = set_scene();

	ASSERT_EQ(0, set(lcd, "refresh_seconds", "0"));
	inject(lcd, "reset");
	inject(lcd, "cmd 82");
	inject(lcd, "data d8");
	sleep_ms(60000);
	EXPECT_EQ(0, count(lcd, "instructions"));
	EXPECT_NOT_AS(before);
	ASSERT_EQ(0, set(lcd, "refresh_seconds", "1"));
	sleep_ms(1200);
	EXPECT_AS(before);
}

/* The modules share over a thousand upsets. Each falls between two repairs, never into one. */
TEST_F(every, any_upset_is_repaired)
{
	char *before = set_scene();
	char *text_before = strdup(sim_file(lcd, "text"));
	char *settings = strdup(sim_file(lcd, "settings"));

	seed_from(lcd->name);
	ASSERT_EQ(0, set(lcd, "refresh_seconds", "0"));
	for (int i = 0; i < 48; i++) {
		char *after;

		inject(lcd, text("upset %u", pick(1 << 30)));
		ASSERT_STRNE(text_before, sim_file(lcd, "text"));
		if (is("ws0010")) {
			start_over();
		} else {
			ASSERT_EQ(0, set(lcd, "refresh_seconds", "1"));
			sleep_ms(1300);
		}
		if (is("us2066")) {
			/* The periodic repair has mended every register but the choice of ROM. */
			inject(lcd, "cmd 2a");
			inject(lcd, "cmd 72");
			inject(lcd, "data 00");
			inject(lcd, "cmd 28");
			ASSERT_STREQ(settings, sim_file(lcd, "settings"));
			start_over();
		}
		after = everything(lcd);
		ASSERT_STREQ(before, after);
		free(after);
	}
}

static void pulse_each_nibble(struct __test_metadata *_metadata, const char *before)
{
	for (int nibble = 0; nibble < 16; nibble++) {
		ASSERT_EQ(0, set(lcd, "refresh_seconds", "10"));
		inject(lcd, text("pulse %x0", nibble));
		EXPECT_EQ(1, state(lcd, "phase"));
		repair_registers();
		EXPECT_AS(before);
	}
}

/* What is written out of step is garbage, in the glyphs too, and may be too fast. */
static void pulse_and_write(struct __test_metadata *_metadata, const char *before)
{
	ASSERT_STREQ("", first_violation());
	ASSERT_EQ(0, show(lcd, "\f\e[LG1ffff;Some other text"));
	inject(lcd, "pulse 40");
	ASSERT_EQ(0, show(lcd, SCENE));
	EXPECT_NOT_AS(before);
	inject(lcd, "reset");
	repair_registers();
	EXPECT_AS(before);
}

TEST_F(one, stray_enable_pulse_on_a_4_bit_bus)
{
	static const char * const boards[] = {
		"gpio4", "backpack", "mcp23008", "rw1063_gpio4", "st7032_gpio4", "ws0010_gpio4",
	};

	for (__auto_type name = boards; name < END(boards); name++) {
		char *before;

		start_on(*name);
		before = set_scene();
		pulse_each_nibble(_metadata, before);
		pulse_and_write(_metadata, before);
	}
}

/* Out of step, the addresses and the data of a periodic repair become other instructions. */
TEST_F(one, ws0010_out_of_step_never_enters_its_test_mode)
{
	char *before;

	lcd = bind_board("ws0010_gpio4");
	before = set_scene();
	for (int nibble = 0; nibble <= 16; nibble++) {
		ASSERT_EQ(0, set(lcd, "refresh_seconds", "10"));
		inject(lcd, nibble < 16 ? text("pulse %x0", nibble) : "powercycle");
		sleep_ms(PERIOD_MS);
		EXPECT_EQ(0, state(lcd, "test"));
		/* Their pace was wrong too, which the driver could not know. */
		inject(lcd, "reset");
		start_over();
		EXPECT_AS(before);
		EXPECT_STREQ("", first_violation());
	}
}

/* Messages are shorter after a failure, so each place gets a display that has had none. */
static void start_afresh_with_other_text(void)
{
	unbind(lcd);
	check(try_bind(lcd), lcd->name);
	free(set_scene());
	check(!show(lcd, "\f\e[LG1ffff;Some other text"), "the other text");
	check(!*first_violation(), first_violation());
	inject(lcd, "reset");
}

TEST_F(on_i2c, one_nak_anywhere_in_a_frame)
{
	static const int errnos[] = { EREMOTEIO, ENXIO, EIO, ETIMEDOUT };
	char *before = set_scene();
	int log = log_open(), places;

	start_afresh_with_other_text();
	ASSERT_EQ(0, show(lcd, SCENE));
	places = count(lcd, "bytes");
	ASSERT_LT(24, places);

	for (int at = 0; at < places; at++) {
		start_afresh_with_other_text();
		inject(lcd, text("errno %d", errnos[at % COUNT(errnos)]));
		inject(lcd, text("nak %d", at));
		EXPECT_EQ(0, show(lcd, SCENE));
		EXPECT_EQ(1, count(lcd, "naks"));
		EXPECT_EQ(0, count(lcd, "clears"));
		/* A WS0010 takes its function set only with the display off. */
		EXPECT_EQ(is("ws0010"), !!count(lcd, "blanks"));
		EXPECT_AS(before);
		EXPECT_EQ(0, count_of(log_read(log), "answer"));
	}
}

/* The supply dips during a transfer, and is lost just after the retry has gone well. */
TEST_F(on_i2c, failure_is_followed_by_a_second_repair)
{
	char *before = set_scene();

	ASSERT_EQ(0, set(lcd, "refresh_seconds", "0"));
	ASSERT_EQ(0, show(lcd, "\fother"));
	inject(lcd, "nak 0");
	ASSERT_EQ(0, show(lcd, SCENE));
	inject(lcd, "powercycle");
	EXPECT_NOT_AS(before);
	sleep_ms(1000);
	EXPECT_AS(before);

	/* That was one repair, and no period has begun. */
	inject(lcd, "reset");
	sleep_ms(2 * PERIOD_MS);
	EXPECT_EQ(0, count(lcd, "messages"));
}

TEST_F(on_i2c, unplugged_for_an_hour)
{
	char *before = set_scene();
	int log = log_open();

	ASSERT_EQ(0, show(lcd, "\fold"));
	inject(lcd, "unplug");
	sleep_ms(PERIOD_MS);
	EXPECT_STREQ("no-answer", get(lcd, "state"));
	EXPECT_EQ(-EIO, show(lcd, "\fnot the latest"));
	EXPECT_EQ(-EIO, set(lcd, "glyph1", "040e1f0e04000a11"));
	EXPECT_STREQ("040e1f0e04000a11", get(lcd, "glyph1"));
	put("/dev/lcd", "\fRelay \1 on\nŁódź 21°C");

	sleep_ms(3600 * 1000);
	EXPECT_GT(3600, count(lcd, "naks") / 2);
	inject(lcd, "plug");
	sleep_ms(3000);
	EXPECT_STREQ("ok", get(lcd, "state"));
	EXPECT_AS(before);
	EXPECT_EQ(2, count_of(log_read(log), "\n"));
}

TEST_F(on_i2c, absent_at_boot_and_plugged_in_at_any_moment)
{
	int log = log_open();

	for (int ms = 0; ms < 100; ms += 20) {
		unbind(lcd);
		inject(lcd, "unplug");
		ASSERT_TRUE(try_bind(lcd));
		EXPECT_STREQ("no-answer", get(lcd, "state"));
		EXPECT_EQ(1, count_of(log_read(log), "no answer"));
		ASSERT_EQ(0, write_string(lcd->dev, "here"));
		sleep_ms(ms);
		inject(lcd, "plug");
		sleep_ms(3000);
		EXPECT_SCREEN("here/");
	}
}

TEST_F(one, state_wakes_poll)
{
	struct pollfd watch = { .events = POLLPRI };
	char buf[16];

	lcd = bind_board("rw1063");
	watch.fd = open_or_fail(attr(lcd, "state"), O_RDONLY);
	ASSERT_EQ(3, read(watch.fd, buf, sizeof(buf)));
	EXPECT_EQ(0, poll(&watch, 1, 2 * PERIOD_MS));
	inject(lcd, "unplug");
	EXPECT_EQ(1, poll(&watch, 1, PERIOD_MS));
	EXPECT_EQ(strlen("no-answer\n"), pread(watch.fd, buf, sizeof(buf), 0));
	inject(lcd, "plug");
	EXPECT_EQ(1, poll(&watch, 1, PERIOD_MS));
	EXPECT_STREQ("ok", get(lcd, "state"));
}

TEST_F(one, loose_wire_does_not_fill_the_log)
{
	int log = log_open();

	lcd = bind_board("rw1063");
	for (int i = 0; i < 30; i++) {
		inject(lcd, "unplug");
		EXPECT_EQ(-EIO, show(lcd, "\fout"));
		inject(lcd, "plug");
		EXPECT_EQ(0, show(lcd, "\fin"));
	}
	EXPECT_GE(6, count_of(log_read(log), "\n"));
}

TEST_F(one, failing_pwm_is_named_and_leaves_the_controller_alone)
{
	int log = log_open();

	lcd = bind_board("dimmed");
	inject(lcd, "reset");
	inject(lcd, "pwm-fails 1");
	EXPECT_EQ(-EIO, set(lcd, "contrast", "51"));
	EXPECT_EQ(0, show(lcd, "text"));
	sleep_ms(2 * PERIOD_MS);
	inject(lcd, "pwm-fails 0");
	EXPECT_SCREEN("text/");
	EXPECT_STREQ("ok", get(lcd, "state"));
	EXPECT_EQ(0, count(lcd, "clears"));
	EXPECT_EQ(1, count_of(log_read(log), "pwms: cannot be set"));
	sleep_ms(PERIOD_MS);
	EXPECT_EQ(800, state(lcd, "v0_duty"));
}

TEST_F(one, weak_st7032i_is_told_of_its_pull_ups)
{
	int log = log_open();

	lcd = board("st7032i");
	inject(lcd, "weak-ack 1");
	EXPECT_TRUE(try_bind(lcd));
	inject(lcd, "weak-ack 0");
	EXPECT_EQ(1, count_of(log_read(log), "pull-ups"));
}

TEST_HARNESS_MAIN

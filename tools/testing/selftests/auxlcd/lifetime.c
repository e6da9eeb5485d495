// SPDX-License-Identifier: GPL-2.0
/*
 * Displays that come and go, beside each other and beside mainline's driver.
 */

#include <fcntl.h>

#include "harness.h"

#define UNLOAD	"rmmod " BUS_MODULES
#define LOAD	"modprobe -a " BUS_MODULES

/* A corrupt list of misc devices has no end, and read_file() gives up on it. */
static int misc_lcds(void)
{
	return count_of(text("%s\n", read_file("/proc/misc")), " lcd\n");
}

TEST_F(every, says_farewell_and_puts_the_light_out)
{
	ASSERT_EQ(0, set(lcd, "encoding", "raw"));
	put("/dev/lcd", "\e[L+\e[LC\n\e[Lx");
	unbind(lcd);
	EXPECT_SCREEN("LCD driver unloa/");
	EXPECT_EQ(0, state(lcd, "light"));
	EXPECT_EQ(0, state(lcd, "cursors"));
	EXPECT_FALSE(exists("/dev/lcd"));
	EXPECT_FALSE(exists(lcd->dev));
}

TEST_F(one, second_display_binds_and_leaves_dev_lcd_to_the_first)
{
	struct lcd *first = bind_board("st7032i");

	lcd = bind_board("gpio4");
	EXPECT_EQ(1, misc_lcds());
	put("/dev/lcd", "first");
	ASSERT_EQ(0, set(lcd, "row0", "second"));
	put("/dev/lcd1", "\e[Ly1;too");
	EXPECT_STREQ("first/", screen(first));
	EXPECT_SCREEN("second/too");

	/* A script's text never ends up on another display. */
	unbind(first);
	EXPECT_FALSE(exists("/dev/lcd"));
}

TEST_F(one, mainline_keeps_dev_lcd_if_it_came_first)
{
	struct lcd *theirs;

	if (!has_core())
		SKIP(return, "this kernel has no charlcd core");

	theirs = bind_mainline("gpio8");
	lcd = bind_board("gpio4");
	EXPECT_EQ(1, misc_lcds());
	put("/dev/lcd", "theirs");
	put("/dev/lcd0", "ours");
	EXPECT_SCREEN("ours/");
	unbind(lcd);
	put("/dev/lcd", " still");
	EXPECT_STREQ("theirs still/", screen(theirs));
}

TEST_F(one, open_device_gives_enodev_after_an_unbind)
{
	char byte;
	int fd;

	lcd = bind_board("rw1063");
	fd = open_or_fail(lcd->dev, O_RDWR);
	unbind(lcd);
	ASSERT_TRUE(try_bind(lcd));
	EXPECT_EQ(ENODEV, write(fd, "x", 1) < 0 ? errno : 0);
	EXPECT_EQ(ENODEV, read(fd, &byte, 1) < 0 ? errno : 0);
	EXPECT_EQ(ENODEV, fsync(fd) ? errno : 0);
	close(fd);
}

TEST_F(one, unload_with_dev_lcd_open_does_no_harm)
{
	static const char stream[] = "x\n\b\f\e[L*\e[LI\e[LG000;\e[Lk\e[Lx1;";
	int fd;

	lcd = bind_board("gpio4");
	fd = open_or_fail("/dev/lcd", O_WRONLY);
	ASSERT_EQ(0, system(UNLOAD));
	EXPECT_NE(0, system("rmmod auxlcd 2>/dev/null"));
	EXPECT_EQ(has_core() ? strlen(stream) : -1, write(fd, stream, strlen(stream)));
	sleep_ms(5000);
	EXPECT_SCREEN("LCD driver unloa/");

	close(fd);
	sleep_ms(2000);
	EXPECT_FALSE(exists("/dev/lcd"));
	EXPECT_EQ(0, system("rmmod auxlcd"));
	ASSERT_EQ(0, system(LOAD));
}

TEST_F(one, writer_that_holds_the_cores_device_goes_on_with_the_next_display)
{
	int fd;

	if (!has_core())
		SKIP(return, "this kernel has no charlcd core");

	lcd = bind_board("size_16x1");
	fd = open_or_fail("/dev/lcd", O_WRONLY);
	ASSERT_LT(0, dprintf(fd, "old\n\e[LC"));
	unbind(lcd);
	lcd = bind_board("size_20x4");
	EXPECT_EQ(1, misc_lcds());
	ASSERT_LT(0, dprintf(fd, "0123456789abcdefghijk\n\nnew"));
	ASSERT_EQ(0, show(lcd, ""));
	EXPECT_SCREEN("0123456789abcdefghij//new/");
	EXPECT_EQ(1, state(lcd, "cursor"));
	close(fd);
}

static void write_once_it_is_there(void)
{
	while (write_string("/dev/lcd", "first\fsecond"))
		usleep(20);
	_exit(0);
}

TEST_F(one, writer_that_waits_for_dev_lcd_loses_nothing)
{
	pid_t child;

	lcd = board("gpio4");
	child = fork();
	if (!child)
		write_once_it_is_there();
	ASSERT_TRUE(try_bind(lcd));
	ASSERT_EQ(child, waitpid(child, NULL, 0));
	ASSERT_EQ(0, show(lcd, ""));
	EXPECT_SCREEN("second/");
}

TEST_F(one, sixteen_displays_come_and_go_in_any_order)
{
	static const char * const names[] = {
		"pcf2116", "st7032i", "rw1063", "gpio4", "gpio8", "backpack", "st7032i_400k",
		"rw1063_capped", "backpack_400k", "expander", "cyrillic", "size_8x2", "size_40x4",
		"pcf2116_24x2", "dimmed", "backpack_20x4",
	};
	struct lcd *all[COUNT(names)];

	for (int i = 0; i < COUNT(all); i++)
		all[i] = bind_board(names[i]);
	EXPECT_STREQ("/dev/lcd15", all[15]->dev);

	seed(16);
	for (int round = 0; round < 8; round++) {
		unsigned int out = pick(1 << COUNT(all)), start = pick(COUNT(all));

		/* The writes are still on their way while their neighbours go. */
		for (int i = 0; i < COUNT(all); i++) {
			ASSERT_EQ(0, write_string(all[i]->dev, text("\f%d:%d", i, round)));
			if (out & 1 << i)
				unbind(all[i]);
		}
		for (int n = 0; n < COUNT(all); n++) {
			int i = (start + 7 * n) % COUNT(all);

			if (out & 1 << i) {
				ASSERT_TRUE(try_bind(all[i]));
				ASSERT_EQ(0, write_string(all[i]->dev, text("%d:%d", i, round)));
			}
		}

		sleep_ms(500);
		for (int i = 0; i < COUNT(all); i++)
			ASSERT_STREQ(text("%d:%d", i, round), strtok((char *)screen(all[i]), "/"));
		ASSERT_EQ(1, misc_lcds());
	}
}

TEST_F(one, hung_bus_delays_no_other_display)
{
	static const char * const names[] = { "st7032i", "rw1063", "backpack" };
	struct lcd *hung[COUNT(names)];

	for (int i = 0; i < COUNT(hung); i++) {
		hung[i] = bind_board(names[i]);
		ASSERT_EQ(0, show(hung[i], "\f"));
		inject(hung[i], "stall 30000");
	}
	lcd = bind_board("pcf2116");

	put("/dev/lcd", "stuck");
	for (__auto_type other = hung; other < END(hung); other++)
		put((*other)->dev, "stuck");
	EXPECT_EQ(0, show(lcd, "free"));
	EXPECT_SCREEN("free/");

	/* They are all still in their first transfer. */
	for (__auto_type other = hung; other < END(hung); other++) {
		EXPECT_STREQ("ok", get(*other, "state"));
		inject(*other, "stall 0");
	}
}

TEST_HARNESS_MAIN

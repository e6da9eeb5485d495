// SPDX-License-Identifier: GPL-2.0
/*
 * Buses as real boards have them, and the voltages and ROMs of single controllers.
 * Boards that need only show text and be repaired are variants in stream.c.
 */

#include <fcntl.h>
#include <linux/i2c-dev.h>
#include <sys/ioctl.h>

#include "harness.h"

#define ROW	"abcdefghijklmnopqrst"
#define FULL	"\f" ROW "\n" ROW "\n" ROW "\n" ROW
#define SHOWN	ROW "/" ROW "/" ROW "/" ROW

TEST_F(one, sensor_is_read_in_the_middle_of_a_frame)
{
	int sensor, during = 0;
	char byte;

	lcd = bind_board("crowded");
	sensor = open_or_fail(text("/dev/i2c-%d", atoi(basename(lcd->device))), O_RDWR);
	ASSERT_EQ(0, ioctl(sensor, I2C_SLAVE, 0x48));
	ASSERT_EQ(0, show(lcd, "\f"));
	inject(lcd, "reset");

	ASSERT_EQ(0, write_string(lcd->dev, FULL));
	for (int sent = 0; sent < 80; sent = count(lcd, "data")) {
		ASSERT_EQ(1, read(sensor, &byte, 1));
		during += sent > 0;
	}
	EXPECT_LE(5, during);
	ASSERT_EQ(0, show(lcd, ""));
	EXPECT_SCREEN(SHOWN);
	close(sensor);
}

TEST_F(one, adapter_that_fails_long_messages_gets_short_ones_and_long_ones_later)
{
	int log = log_open();

	lcd = bind_board("bridged");
	ASSERT_EQ(0, show(lcd, FULL));
	EXPECT_SCREEN(SHOWN);
	EXPECT_LT(0, count(lcd, "refused"));

	/* It goes on trying longer ones, unseen. */
	sleep_ms(1000);
	inject(lcd, "reset");
	sleep_ms(300000);
	EXPECT_LT(0, count(lcd, "refused"));
	EXPECT_GT(10, count(lcd, "refused"));
	EXPECT_EQ(0, count(lcd, "clears") + count(lcd, "blanks"));
	EXPECT_SCREEN(SHOWN);

	inject(lcd, "max-write-len 0");
	sleep_ms(300000);
	inject(lcd, "max-write-len 7");
	EXPECT_EQ(32, count(lcd, "longest_message"));
	EXPECT_STREQ("", log_read(log));
}

TEST_F(one, adapter_that_cannot_ignore_a_nak_says_what_can)
{
	int log = log_open();

	lcd = bind_board("mute_unaided");
	EXPECT_EQ(1, count_of(log_read(log), "i2c-gpio"));
	EXPECT_STREQ("no-answer", get(lcd, "state"));
}

TEST_F(one, unknown_speed_is_logged_where_it_matters)
{
	int log = log_open();

	bind_board("pcf2116_unknown_hz");
	EXPECT_EQ(1, count_of(log_read(log), "speed is not known"));
	bind_board("banged");
	bind_board("st7032i_unknown_hz");
	EXPECT_EQ(0, count_of(log_read(log), "speed is not known"));
}

TEST_F(one, behind_a_multiplexer_the_root_bus_sets_the_speed)
{
	int log = log_open();

	if (!exists("/sys/bus/platform/drivers/i2c-mux-gpio"))
		SKIP(return, "this kernel has no i2c-mux-gpio");

	lcd = bind_board("muxed");
	ASSERT_EQ(0, show(lcd, "behind\nthe mux"));
	EXPECT_SCREEN("behind/the mux");
	EXPECT_STREQ("", log_read(log));
	EXPECT_FALSE(try_bind(board("muxed_fast")));
	EXPECT_EQ(1, count_of(log_read(log), "the bus runs at 400000 Hz"));
}

/* SPI1 of a Raspberry Pi 0 to 4 is such a host. The model objects to a wrong mode. */
TEST_F(one, spi_host_without_cpha_drives_the_chips_that_work_in_mode_0)
{
	static const char * const works[] = { "st7032_no_cpha", "st7036_no_cpha", "rw1063_mode_3" };
	static const char * const fails[] = { "rw1063_no_cpha", "us2066_no_cpha" };
	int log = log_open();

	for (__auto_type name = works; name < END(works); name++) {
		start_on(*name);
		ASSERT_EQ(0, show(lcd, "on SPI"));
		EXPECT_SCREEN("on SPI/");
		EXPECT_STREQ("", first_violation());
	}
	for (__auto_type name = fails; name < END(fails); name++) {
		EXPECT_FALSE(try_bind(board(*name)));
		EXPECT_EQ(1, count_of(log_read(log), "needs SPI mode 3"));
	}
}

TEST_F(one, pcf2116_generator_is_off_unless_it_is_asked_for)
{
	lcd = bind_board("pcf2116");
	EXPECT_EQ(0, state(lcd, "generator"));
	EXPECT_EQ(5000, state(lcd, "glass_mv"));
	EXPECT_EQ(1, state(bind_board("pcf2116_generator"), "generator"));
}

TEST_F(one, st7032i_aims_half_a_volt_under_vout_at_the_most)
{
	lcd = bind_board("st7032i_5v");
	EXPECT_EQ(0, state(lcd, "booster"));
	EXPECT_EQ(4500, state(lcd, "v0_aim_mv"));
	ASSERT_EQ(0, set(lcd, "contrast", "63"));
	EXPECT_EQ(4500, state(lcd, "v0_aim_mv"));
	EXPECT_FALSE(exists(attr(lcd, "supply_mv")));

	lcd = bind_board("st7032i");
	ASSERT_EQ(0, set(lcd, "contrast", "63"));
	EXPECT_STREQ("63", get(lcd, "contrast"));
	EXPECT_EQ(6072, state(lcd, "v0_aim_mv"));
}

TEST_F(one, st7036_has_no_booster_until_its_supply_is_known_to_be_low)
{
	lcd = bind_board("st7036_5v_unknown");
	ASSERT_EQ(0, show(lcd, "five volts"));
	EXPECT_SCREEN("five volts/");
	EXPECT_EQ(0, state(lcd, "booster"));

	lcd = bind_board("st7036_3v3_unknown");
	ASSERT_EQ(0, show(lcd, "three"));
	EXPECT_EQ(0, state(lcd, "booster"));
	EXPECT_STREQ("0", get(lcd, "supply_mv"));
	ASSERT_EQ(0, set(lcd, "supply_mv", "3300"));
	EXPECT_EQ(1, state(lcd, "booster"));
	EXPECT_EQ(4818, state(lcd, "v0_mv"));
	EXPECT_SCREEN("three/");
}

/* The chip works from 2400 mV, but the file has one range for all controllers. */
TEST_F(one, supply_mv_starts_at_2700_on_a_us2066_too)
{
	lcd = bind_board("us2066_20x4");
	EXPECT_NE(0, set(lcd, "supply_mv", "2699"));
	EXPECT_EQ(0, set(lcd, "supply_mv", "2700"));
}

/* The contrasts are those of the manual, and the voltages those of the makers' examples. */
TEST_F(one, named_modules_reach_the_voltage_of_their_makers)
{
	static const struct { const char *board, *contrast; int v0_mv; } cases[] = {
		{ "st7032i_8x2", "32", 4488 },		/* AQM0802 */
		{ "st7032i", "35", 4686 },		/* AQM1602 */
		{ "st7032_spi", "49", 5610 },		/* NHD-C0216CZ */
		{ "st7036_20x2", "49", 5610 },		/* NHD-C0220BiZ */
		{ "st7036_8x1", "44", 5280 },		/* DOGM081 */
		{ "st7036_spi", "39", 4950 },		/* DOGM162 */
		{ "st7036_16x3", "45", 5346 },		/* DOGM163 */
		{ "st7036_5v_unknown", "20", 4200 },	/* DOGM081 on 5 V */
		{ "st7036_5v_unknown", "24", 4500 },	/* DOGM162 on 5 V */
	};

	for (__auto_type item = cases; item < END(cases); item++) {
		start_on(item->board);
		ASSERT_EQ(0, set(lcd, "contrast", item->contrast));
		EXPECT_EQ(item->v0_mv, state(lcd, "v0_mv"));
	}
}

TEST_F(one, st7036_on_5v_reaches_4800_mv_only_if_asked_and_never_more)
{
	EXPECT_EQ(4500, state(bind_board("st7036_5v_unknown"), "v0_aim_mv"));

	lcd = bind_board("dogm163_5v");
	EXPECT_EQ(4800, state(lcd, "v0_aim_mv"));
	ASSERT_EQ(0, set(lcd, "contrast", "63"));
	EXPECT_EQ(4800, state(lcd, "v0_aim_mv"));

	lcd = bind_board("st7036_spi");
	ASSERT_EQ(0, set(lcd, "contrast", "63"));
	EXPECT_EQ(6072, state(lcd, "v0_aim_mv"));
}

TEST_F(one, us2066_sets_its_brightness_and_regulator)
{
	lcd = bind_board("us2066_i2c");
	EXPECT_EQ(127, state(lcd, "contrast"));
	EXPECT_EQ(1, state(lcd, "regulator"));
	ASSERT_EQ(0, set(lcd, "contrast", "255"));
	EXPECT_EQ(255, state(lcd, "contrast"));
	EXPECT_EQ(0, state(bind_board("us2066_newhaven"), "regulator"));
}

TEST_F(one, oled_selects_the_rom_that_is_named)
{
	static const char * const cases[][3] = {
		{ "us2066_spi", "us2066-b", "ЖЯ$@" }, { "us2066_spi", "us2066-c", "ｱ$@" },
		{ "us2066_spi", "us2066-a", "Ñ$@[" }, { "ws0010_gpio4", "ws0010-ft10", "жя" },
		{ "ws0010_gpio8", "ws0010-ft01", "Ûê\\" }, { "ws0010_gpio8", "st7066-0b", "é~" },
	};

	for (__auto_type item = cases; item < END(cases); item++) {
		start_on((*item)[0]);
		ASSERT_EQ(0, show(lcd, (*item)[2]));
		ASSERT_EQ(0, set(lcd, "rom", (*item)[1]));
		EXPECT_SCREEN(text("%s/", (*item)[2]));
		inject(lcd, "powercycle");
		sleep_ms(600);
		ASSERT_EQ(0, show(lcd, text("\e[LI%s", (*item)[2])));
		EXPECT_SCREEN(text("%s/", (*item)[2]));
		EXPECT_STREQ("", first_violation());
	}

	lcd = bind_board("ws0010_backpack");
	EXPECT_EQ(-EINVAL, set(lcd, "rom", "ws0010-ft01"));
	EXPECT_EQ(1, count_of(get(lcd, "last_error"), "eight data lines"));
}

TEST_F(one, us2066_gets_its_rom_after_a_failure_anywhere_in_the_change)
{
	for (int at = 0; at < 20; at++) {
		start_on("us2066_i2c");
		ASSERT_EQ(0, show(lcd, "Ж"));
		inject(lcd, "reset");
		inject(lcd, text("nak %d", at));
		ASSERT_EQ(0, set(lcd, "rom", "us2066-b"));
		EXPECT_EQ(1, count(lcd, "naks"));
		EXPECT_EQ(1, state(lcd, "rom"));
		EXPECT_SCREEN("Ж/");
		EXPECT_STREQ("", first_violation());
	}
}

TEST_F(one, idle_ws0010_is_sent_only_addresses_and_data)
{
	int commands = 0;

	lcd = bind_board("ws0010_gpio8");
	ASSERT_EQ(0, show(lcd, "\e[LIŁódź"));
	inject(lcd, "wire 1");
	sleep_ms(21000);
	for (const char *at = sim_file(lcd, "wire"); (at = strstr(at, "rs 0 db ")); commands++) {
		at += strlen("rs 0 db ");
		/* Set CGRAM Address is 0x40 and up, and Set DDRAM Address follows it. */
		EXPECT_LE(0x40, strtol(at, NULL, 16));
	}
	EXPECT_LE(2 * 3, commands);
}

TEST_F(one, pcf2119_keeps_its_voltage_within_the_limit)
{
	lcd = bind_board("pcf2119_reset");
	EXPECT_EQ(4940, state(lcd, "glass_mv"));
	EXPECT_EQ(1, state(lcd, "mirror_columns"));
	EXPECT_EQ(0, state(lcd, "mirror_rows"));
	ASSERT_EQ(0, set(lcd, "contrast", "100%"));
	EXPECT_EQ(50, state(lcd, "va"));
	ASSERT_EQ(0, set(lcd, "contrast", "0"));
	EXPECT_EQ(5, state(lcd, "va"));
}

TEST_HARNESS_MAIN

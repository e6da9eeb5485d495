// SPDX-License-Identifier: GPL-2.0
/*
 * Sitronix' ST7032 and ST7036, which make their own LCD voltage. A booster may
 * double the supply to VOUT, and from that a follower makes
 *
 *   V0 = gain * VDD * (contrast + 36) / 100
 *
 * All of it is set in a second table of instructions, which takes the place of the
 * shift and CGRAM instructions. So that table is never left selected.
 */

#include <linux/array_size.h>
#include <linux/bitfield.h>
#include <linux/bits.h>
#include <linux/device.h>
#include <linux/math.h>
#include <linux/minmax.h>
#include <linux/property.h>
#include <linux/string.h>

#include "family.h"
#include "hd44780.h"
#include "property.h"
#include "shadow.h"

#define FUNCTION_TABLE_1	BIT(0)

/* The second table */
#define ST703X_BIAS		0x14	/* 1/5; on the ST7032 also 183 frames a second */
#define   BIAS_QUARTER		BIT(3)
#define   BIAS_THREE_LINES	BIT(0)
#define ST703X_ICON		0x40
#define ST703X_POWER		0x50
#define   POWER_ICONS		BIT(3)
#define   POWER_BOOSTER		BIT(2)
#define   POWER_CONTRAST_HIGH	GENMASK(1, 0)
#define ST703X_FOLLOWER		0x60
#define   FOLLOWER_ON		BIT(3)
#define ST703X_CONTRAST		0x70
#define   CONTRAST_LOW		GENMASK(3, 0)

#define ST703X_MAX_CONTRAST	63
#define ST703X_CONTRAST_OFFSET	36
#define ST703X_SETTLE_MS	200

#define ST703X_BOOSTER_MAX_MV	3500
#define ST703X_V0_MV		4800	/* the usual LCD voltage of these modules */
#define ST703X_HEADROOM_MV	500	/* how far V0 must stay under VOUT */

#define ST7036_HEADROOM_MV	200	/* the same with the booster off, as EA sets a DOGM163 */
#define ST7036_LINE_CELLS	16	/* in its three-line mode */

static const u16 st703x_gain_percent[] = { 100, 125, 150, 180, 200, 250, 300, 375 };

/**
 * struct st703x - the family's settings
 * @ratio: the follower's gain, as an index of st703x_gain_percent[]
 * @contrast_limit: the highest contrast whose V0 the follower can make
 * @booster: the supply is low enough to use the booster
 * @quarter_bias: 1/4 in place of 1/5
 */
struct st703x {
	u32 ratio;
	u8 contrast_limit;
	bool booster;
	bool quarter_bias;
};

static struct st703x *st703x_priv(const struct auxlcd_panel *panel)
{
	return auxlcd_panel_priv(panel, struct st703x);
}

/* Return the contrast that is nearest to the usual V0. It may be outside the register's range. */
static int st703x_usual_contrast(unsigned int vdd_mv, unsigned int ratio)
{
	return DIV_ROUND_CLOSEST(ST703X_V0_MV * 100 * 100, st703x_gain_percent[ratio] * vdd_mv) -
	       ST703X_CONTRAST_OFFSET;
}

/* Return the ratio that puts the usual contrast nearest to the middle of its range. */
static unsigned int st703x_usual_ratio(unsigned int vdd_mv)
{
	const int middle = (ST703X_MAX_CONTRAST + 1) / 2;
	unsigned int ratio, best = 0;

	for (ratio = 1; ratio < ARRAY_SIZE(st703x_gain_percent); ratio++) {
		if (abs(st703x_usual_contrast(vdd_mv, ratio) - middle) <
		    abs(st703x_usual_contrast(vdd_mv, best) - middle))
			best = ratio;
	}

	return best;
}

/* Return the highest contrast that keeps V0 @headroom_mv under VOUT, or a negative number. */
static int st703x_highest_contrast(const struct st703x *st, unsigned int vdd_mv,
				   unsigned int headroom_mv)
{
	unsigned int v0_mv = (st->booster ? 2 * vdd_mv : vdd_mv) - headroom_mv;
	int percent = v0_mv * 100 * 100 / (st703x_gain_percent[st->ratio] * vdd_mv);

	return min(percent - ST703X_CONTRAST_OFFSET, ST703X_MAX_CONTRAST);
}

static int st703x_configure(struct auxlcd_panel *panel, struct device *dev)
{
	struct st703x *st = st703x_priv(panel);
	u32 vdd_mv = auxlcd_supply_mv(panel);

	if (!panel->vdd_mv)
		dev_info(dev, "the supply is taken to be %u mV; say otherwise with vdd-supply or supply_mv\n",
			 vdd_mv);

	device_property_read_u32(dev, "sitronix,glyph-count", &panel->glyphs);
	if (panel->glyphs != 0 && panel->glyphs != 6 && panel->glyphs != 8)
		return auxlcd_property_refuse(dev, "sitronix,glyph-count", "must be 0, 6 or 8");

	st->booster = vdd_mv <= ST703X_BOOSTER_MAX_MV;
	st->ratio = st703x_usual_ratio(vdd_mv);
	device_property_read_u32(dev, "sitronix,follower-ratio", &st->ratio);

	/* If V0 would be too high even at contrast 0, lower the ratio. */
	while (st703x_highest_contrast(st, vdd_mv, ST703X_HEADROOM_MV) < 0)
		st->ratio--;

	st->contrast_limit = st703x_highest_contrast(st, vdd_mv, ST703X_HEADROOM_MV);
	panel->contrast = clamp_t(int, st703x_usual_contrast(vdd_mv, st->ratio), 0,
				  st->contrast_limit);

	return 0;
}

static int st7036_configure(struct auxlcd_panel *panel, struct device *dev)
{
	struct st703x *st = st703x_priv(panel);
	u32 bias;
	int ret;

	ret = st703x_configure(panel, dev);
	if (ret)
		return ret;

	/*
	 * Electronic Assembly's settings for its DOGM modules. The data sheet states the
	 * headroom for a running booster. Without one, a user may go as high as EA does.
	 */
	if (!st->booster)
		st->contrast_limit = st703x_highest_contrast(st, auxlcd_supply_mv(panel),
							     ST7036_HEADROOM_MV);
	bias = st->booster ? 5 : 4;
	device_property_read_u32(dev, "sitronix,bias-ratio", &bias);
	st->quarter_bias = bias == 4;

	return 0;
}

static void st7036_choose_ram(const struct auxlcd_panel *panel, struct auxlcd_ram *ram)
{
	if (panel->rows != 3)
		return;

	ram->lines = 3;
	ram->pitch = ST7036_LINE_CELLS;
	ram->cells = ST7036_LINE_CELLS;
	ram->fixed = true;
}

static void st703x_send_contrast(struct auxlcd_shadow *shadow)
{
	const struct st703x *st = st703x_priv(&shadow->panel);
	u8 contrast = min(shadow->contrast, st->contrast_limit);
	u8 power = ST703X_POWER | FIELD_PREP(POWER_CONTRAST_HIGH, contrast >> 4);

	if (memchr_inv(shadow->icons, 0, AUXLCD_ICON_BYTES))
		power |= POWER_ICONS;
	if (st->booster)
		power |= POWER_BOOSTER;

	auxlcd_shadow_send(shadow, ST703X_CONTRAST | (contrast & CONTRAST_LOW));
	auxlcd_shadow_send(shadow, power);
}

static void st703x_send_voltages(struct auxlcd_shadow *shadow)
{
	const struct st703x *st = st703x_priv(&shadow->panel);
	u8 bias = ST703X_BIAS;

	if (st->quarter_bias)
		bias |= BIAS_QUARTER;
	if (shadow->panel.ram.lines == 3)
		bias |= BIAS_THREE_LINES;

	auxlcd_shadow_send(shadow, shadow->function | FUNCTION_TABLE_1);
	auxlcd_shadow_send(shadow, bias);
	st703x_send_contrast(shadow);
	auxlcd_shadow_send(shadow, ST703X_FOLLOWER | FOLLOWER_ON | st->ratio);
	auxlcd_shadow_send(shadow, shadow->function);
}

static void st703x_start(struct auxlcd_shadow *shadow)
{
	auxlcd_hd44780_begin(shadow);
	st703x_send_voltages(shadow);
	auxlcd_shadow_delay(shadow, ST703X_SETTLE_MS * USEC_PER_MSEC);
	auxlcd_hd44780_clear(shadow);
}

static void st703x_energize(struct auxlcd_shadow *shadow)
{
	if (!shadow->bus->serial)
		auxlcd_hd44780_realign(shadow);
	st703x_send_voltages(shadow);
}

static void st703x_update(struct auxlcd_shadow *shadow, const struct auxlcd_frame *frame, bool all)
{
	unsigned int i;

	if (!all && shadow->contrast == frame->contrast &&
	    !memcmp(shadow->icons, frame->icons, AUXLCD_ICON_BYTES))
		return;

	auxlcd_shadow_send(shadow, shadow->function | FUNCTION_TABLE_1);
	for (i = 0; i < AUXLCD_ICON_BYTES; i++) {
		if (!all && shadow->icons[i] == frame->icons[i])
			continue;

		auxlcd_shadow_send(shadow, ST703X_ICON | i);
		auxlcd_shadow_send(shadow, AUXLCD_OP_DATA | frame->icons[i]);
		shadow->icons[i] = frame->icons[i];
		auxlcd_shadow_forget_address(shadow);
	}
	shadow->contrast = frame->contrast;
	st703x_send_contrast(shadow);
	auxlcd_shadow_send(shadow, shadow->function);
}

static void st703x_power_down(struct auxlcd_shadow *shadow)
{
	auxlcd_shadow_send(shadow, shadow->function | FUNCTION_TABLE_1);
	auxlcd_shadow_send(shadow, ST703X_FOLLOWER);
	auxlcd_shadow_send(shadow, ST703X_POWER);
	auxlcd_shadow_send(shadow, shadow->function);
}

#define ST703X_FAMILY					\
	.function	= auxlcd_hd44780_function,	\
	.start		= st703x_start,			\
	.repair		= auxlcd_hd44780_repair,	\
	.energize	= st703x_energize,		\
	.update		= st703x_update,		\
	.power_down	= st703x_power_down,		\
	.settle_ms	= ST703X_SETTLE_MS,		\
	.tall		= AUXLCD_TALL_DOUBLE,		\
	.has_icons	= true,				\
	.shifts		= true

const struct auxlcd_family auxlcd_family_st7032 = {
	ST703X_FAMILY,
	.configure	= st703x_configure,
};

const struct auxlcd_family auxlcd_family_st7036 = {
	ST703X_FAMILY,
	.configure	= st7036_configure,
	.choose_ram	= st7036_choose_ram,
};

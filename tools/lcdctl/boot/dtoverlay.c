// SPDX-License-Identifier: GPL-2.0
/* A display as the parameters of one of the overlays that are shipped for the Raspberry Pi. */

#include <string.h>

#include "boot/boot.h"

/* The firmware ignores the rest of a line after this many characters. */
#define MAX_LINE	98

struct dtoverlay {
	const char *blob;
	size_t size;
	const char *lines;
	bool incomplete;	/* something had no parameter */
};

/*
 * The overlay has the chip's name. "-spi" is added on SPI, and "-gpio" on GPIO lines if the
 * chip has another bus too. The overlays for the HD44780's backpacks have only the expander's
 * name.
 */
const char *dtoverlay_name(const struct chip *chip)
{
	if (chip->bus == ON_SPI)
		return format("auxlcd-%s-spi", chip->name);
	if (chip->bus == ON_GPIO && chip_match(chip->name, ON_ANY & ~ON_GPIO))
		return format("auxlcd-%s-gpio", chip->name);
	if (chip->bus & ON_BACKPACK && chip_is(chip, "st7066u"))
		return format("auxlcd%s", strchr(chip->name, '-'));
	return format("auxlcd-%s", chip->name);
}

static void dtoverlay_add(struct dtoverlay *pi, const char *parameter)
{
	const char *line = strrchr(pi->lines, '\n');
	size_t used = strlen(line ? line + 1 : pi->lines);
	bool fits = used + 1 + strlen(parameter) <= MAX_LINE;
	const char *name = format("%.*s", (int)strcspn(parameter, "="), parameter);

	/* The firmware skips unknown parameters, so look for the name and its NUL in the blob. */
	if (!memmem(pi->blob, pi->size, name, strlen(name) + 1))
		pi->incomplete = true;
	if (strlen("dtparam=") + strlen(parameter) > MAX_LINE)
		pi->incomplete = true;
	pi->lines = format("%s%s%s", pi->lines, fits ? "," : "\ndtparam=", parameter);
}

static void dtoverlay_flag(struct dtoverlay *pi, const char *name, bool given)
{
	if (given)
		dtoverlay_add(pi, name);
}

static void dtoverlay_number(struct dtoverlay *pi, const char *name, bool given, int value)
{
	if (given)
		dtoverlay_add(pi, format("%s=%d", name, value));
}

/* config.txt has no quoting, so anything but a plain word goes into a compiled overlay. */
static void dtoverlay_text(struct dtoverlay *pi, const char *name, const char *text)
{
	if (!text)
		return;
	if (!matches_regex(text, "[A-Za-z0-9_.-]+", NULL))
		pi->incomplete = true;
	dtoverlay_add(pi, format("%s=%s", name, text));
}

static bool dtoverlay_is(const struct place *place, const char *label)
{
	const char *path = tree_property("/__symbols__", label, NULL);

	return path && place->path && !strcmp(path, place->path);
}

static void dtoverlay_pin(struct dtoverlay *pi, const char *name, const struct pins *pins, int n)
{
	if (n >= pins->count)
		return;
	if (!dtoverlay_is(&pins->pin[n].controller, "gpio"))
		pi->incomplete = true;
	dtoverlay_number(pi, name, true, pins->pin[n].line);
}

static void dtoverlay_wires(struct dtoverlay *pi, const struct overlay *overlay)
{
	static const char *const port[PORT_BITS] = {
		"pin_rs", "pin_rw", "pin_en", "pin_bl", "pin_d4", "pin_d5", "pin_d6", "pin_d7",
	};

	dtoverlay_pin(pi, "pin_rs", &overlay->rs, 0);
	dtoverlay_pin(pi, "pin_rw", &overlay->rw, 0);
	dtoverlay_pin(pi, "pin_en", &overlay->enable, 0);
	dtoverlay_pin(pi, "pin_en2", &overlay->enable, 1);
	for (int i = 0; i < overlay->data.count; i++)
		dtoverlay_pin(pi, format("pin_d%d", PORT_BITS - overlay->data.count + i),
			      &overlay->data, i);
	dtoverlay_pin(pi, "pin_reset", &overlay->reset, 0);
	dtoverlay_pin(pi, "pin_bl", &overlay->backlight, 0);
	for (int i = 0; overlay->expander_pins && i < PORT_BITS; i++)
		dtoverlay_number(pi, port[i], true, overlay->expander_pins[i] - '0');
	dtoverlay_flag(pi, "bl_active_low", overlay->backlight_active_low);
	dtoverlay_number(pi, "enable_pulse_ns", overlay->pulse_ns, overlay->pulse_ns);
}

static void dtoverlay_bus(struct dtoverlay *pi, const struct overlay *overlay)
{
	if (overlay->chip->bus == ON_GPIO) {
		/* Without a name of its own, a second display would take the first one's node. */
		dtoverlay_text(pi, "node", overlay->index < 0 ?
			       format("display-%s", dts_suffix(overlay)) : NULL);
	} else if (overlay->chip->bus == ON_SPI) {
		pi->incomplete |= !dtoverlay_is(&overlay->bus, "spi0") || overlay->address > 1;
		dtoverlay_number(pi, "cs", overlay->address, overlay->address);
		dtoverlay_number(pi, "speed", overlay->hz, overlay->hz);
	} else {
		pi->incomplete |= !dtoverlay_is(&overlay->bus, "i2c1");
		pi->incomplete |= overlay->hz && overlay->bus.path &&
				  overlay->hz != tree_cell(overlay->bus.path, "clock-frequency");
		dtoverlay_add(pi, format("addr=%#x", overlay->address));
		dtoverlay_flag(pi, "ignore_nak", overlay->ignore_nak);
	}
}

/* The parameter for a property such as nxp,four-row-mode is named four_row_mode. */
static void dtoverlay_property(struct dtoverlay *pi, const struct property *property)
{
	char *name = format("%s", strchr(property->name, ',') + 1);

	for (char *dash = name; (dash = strchr(dash, '-'));)
		*dash = '_';
	dtoverlay_flag(pi, name, property->value < 0);
	dtoverlay_number(pi, name, property->value >= 0, property->value);
}

/* Debian's trees for the Pi lack the parameter i2c_arm, and already have that bus enabled. */
const char *dtoverlay_i2c_lines(const struct overlay *overlay)
{
	if (!tree_property("/__overrides__", "i2c_arm", NULL) || overlay->hz ||
	    overlay->group_count || !dtoverlay_is(&overlay->bus, "i2c_arm"))
		return NULL;
	return "dtparam=i2c_arm=on\n";
}

const char *dtoverlay_lines(const struct overlay *overlay, const char *blob, size_t size)
{
	struct dtoverlay pi = { .blob = blob, .size = size };

	if (!tree_is_pi() || overlay->group_count)
		return NULL;

	pi.lines = format("dtoverlay=%s", dtoverlay_name(overlay->chip));
	dtoverlay_number(&pi, "display_width", true, overlay->columns);
	dtoverlay_number(&pi, "display_height", true, overlay->rows);
	dtoverlay_bus(&pi, overlay);
	dtoverlay_wires(&pi, overlay);
	dtoverlay_flag(&pi, "split_row", overlay->split_row);
	for (int i = 0; i < overlay->row_address_count; i++)
		dtoverlay_number(&pi, format("row_address%d", i), true, overlay->row_addresses[i]);
	dtoverlay_number(&pi, "vdd_microvolt", overlay->microvolts, overlay->microvolts);
	dtoverlay_text(&pi, "vdd_node", overlay->microvolts ?
		       format("regulator-lcd-%s", dts_suffix(overlay)) : NULL);
	dtoverlay_number(&pi, "contrast", overlay->contrast >= 0, overlay->contrast);
	for (int i = 0; i < overlay->property_count; i++)
		dtoverlay_property(&pi, &overlay->properties[i]);
	dtoverlay_text(&pi, "rom", overlay->rom);
	dtoverlay_text(&pi, "label", overlay->label);
	dtoverlay_text(&pi, "boot_message", overlay->message);
	dtoverlay_text(&pi, "farewell", overlay->farewell);
	pi.incomplete |= overlay->index > 3;
	dtoverlay_number(&pi, "index", overlay->index >= 0, overlay->index);
	return pi.incomplete ? NULL : format("%s\n", pi.lines);
}

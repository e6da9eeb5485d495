// SPDX-License-Identifier: GPL-2.0
/* Device tree source that dtc takes as it is, with no preprocessor. */

#include <ctype.h>
#include <string.h>

#include "dt/dt.h"

#define DEFAULT_SPI_HZ	1000000
#define NEW_LABEL	"auxlcd_new_"
#define HEAD		"// %s for auxlcd, from 'lcdctl overlay'.\n\n/dts-v1/;\n/plugin/;\n"

struct dts {
	const struct overlay *overlay;
	FILE *out;
	bool in_two;
	const char *new_phandles;	/* fragments that give nodes of the tree a phandle */
	const char *labels;		/* the properties for __symbols__ */
	bool by_number;
};

/* Writes a string property, with escapes. The user's text must be written only through this. */
static void dts_string(FILE *out, const char *property, const char *text)
{
	if (!text)
		return;
	fprintf(out, "\t\t%s = \"", property);
	while (*text) {
		const char *start = text;
		unsigned int c = utf8_next(&text);

		if (c == '"' || c == '\\')
			fprintf(out, "\\%c", c);
		else if (c == '\n')
			fputs("\\n", out);
		else if (c != NOT_UTF8 && !is_control(c))
			fwrite(start, text - start, 1, out);
		else
			while (start < text)
				fprintf(out, "\\%03o", (unsigned char)*start++);
	}
	fputs("\";\n", out);
}

static char *dts_identifier(const char *text, char separator)
{
	char *word = format("%s", text + (*text == '/'));

	for (char *c = word; *c; c++)
		*c = isalnum((unsigned char)*c) ? tolower(*c) : separator;
	return word;
}

const char *dts_suffix(const struct overlay *overlay)
{
	if (!overlay->bus.name)
		return dts_identifier(wiring_pin_name(&overlay->enable.pin[0]), '-');
	if (!overlay->chip)
		return dts_identifier(overlay->bus.name, '-');
	return dts_identifier(format("%s %x", overlay->bus.name, overlay->address), '-');
}

/* The reference that opens a fragment for @place */
static const char *dts_target(const struct place *place)
{
	return place->label ? format("&%s", place->label) : format("&{%s}", place->path);
}

static void dts_add_once(const char **text, const char *part)
{
	if (!strstr(*text, part))
		*text = format("%s%s", *text, part);
}

/*
 * Returns the text that refers to @place in a cell. An overlay can refer to a node of the base
 * tree only by a label, and most trees are built without labels. There are three ways around
 * that:
 *
 * 1. If the node has no phandle, this overlay gives it a label, and so a phandle.
 *
 * 2. A node that has a phandle must keep it, or other references to the node would break. A
 * separate overlay, applied before this one, adds a label for the node's path.
 *
 * 3. If there can be only one overlay, the phandle is written as a number. That number is
 * valid only for the running tree.
 */
static const char *dts_reference(struct dts *dts, const struct place *place)
{
	const char *label, *parent;
	long phandle;

	if (place->label)
		return format("&%s", place->label);
	if (!tree_present())
		misuse("%s needs a label, or the board's device tree: run this on the board",
		       place->path);

	/* If the tree has this label, the phandle came from the overlay that this one replaces. */
	label = format(NEW_LABEL "%s %s", dts_suffix(dts->overlay), place->name);
	label = dts_identifier(label, '_');
	phandle = tree_cell(place->path, "phandle");
	if (phandle <= 0 || tree_find(label)) {
		parent = strchr(place->path + 1, '/') ? folder_of(place->path) : "/";
		dts_add_once(&dts->new_phandles, format("\n&{%s} {\n\t%s: %s {\n\t};\n};\n", parent,
							label, file_name(place->path)));
		return format("&%s", label);
	}

	/*
	 * Another display's overlay may have made the phandle, and may be applied after this
	 * one.
	 */
	if (dts->in_two && !starts_with(tree_label(place->path) ?: "", NEW_LABEL)) {
		label = dts_identifier(format("auxlcd%s", place->path), '_');
		dts_add_once(&dts->labels, format("\t\t%s = \"%s\";\n", label, place->path));
		return format("&%s", label);
	}
	dts->by_number = true;
	return format("%#lx /* %s */", phandle, place->name);
}

static void dts_pins(struct dts *dts, const char *name, const struct pins *pins, bool active_low)
{
	if (!pins->count)
		return;
	fprintf(dts->out, "\t\t%s-gpios = ", name);
	for (const struct pin *pin = pins->pin; pin < pins->pin + pins->count; pin++)
		fprintf(dts->out, "%s<%s%s %d %d>", pin > pins->pin ? ",\n\t\t\t" : "",
			dts_reference(dts, &pin->controller),
			pin->bank < 0 ? "" : format(" %d", pin->bank), pin->line, active_low);
	fputs(active_low ? "; /* active low */\n" : ";\n", dts->out);
}

static void dts_number(FILE *out, const char *property, bool given, int value)
{
	if (given)
		fprintf(out, "\t\t%s = <%d>;\n", property, value);
}

static void dts_flag(FILE *out, const char *property, bool given)
{
	if (given)
		fprintf(out, "\t\t%s;\n", property);
}

static void dts_supply(const struct overlay *overlay, FILE *out)
{
	fprintf(out, "\n&{/} {\n\tauxlcd_vdd: regulator-lcd-%s {\n", dts_suffix(overlay));
	dts_string(out, "compatible", "regulator-fixed");
	dts_string(out, "regulator-name", "lcd-vdd");
	dts_number(out, "regulator-min-microvolt", true, overlay->microvolts);
	dts_number(out, "regulator-max-microvolt", true, overlay->microvolts);
	dts_flag(out, "regulator-always-on", true);
	fputs("\t};\n};\n", out);
}

static const char *dts_node_name(const struct overlay *overlay)
{
	if (overlay->bus.name)
		return format("display@%x", overlay->address);
	return format("display-%s", dts_suffix(overlay));
}

/* U-Boot copies an alias as it is, so this must be the node's path in the finished tree. */
static void dts_alias(const struct overlay *overlay, FILE *out)
{
	fputs("\n&{/} {\n\taliases {\n", out);
	dts_string(out, format("lcd%d", overlay->index),
		   format("%s/%s", overlay->bus.path ?: "", dts_node_name(overlay)));
	fputs("\t};\n};\n", out);
}

/* Many trees give each chip select to spidev. Disable the node that has the display's. */
static void dts_free_chip_select(const struct overlay *overlay, FILE *out)
{
	for (const char **node = tree_nodes(); *node; node++)
		if (overlay->bus.path && tree_is_child(*node, overlay->bus.path) &&
		    starts_with(file_name(*node), "spidev") &&
		    tree_cell(*node, "reg") == overlay->address)
			fprintf(out, "\n\t%s {\n\t\tstatus = \"disabled\";\n\t};\n",
				file_name(*node));
}

static void dts_open_bus(struct dts *dts)
{
	const struct overlay *overlay = dts->overlay;
	bool spi = overlay->chip && overlay->chip->bus == ON_SPI;
	FILE *out = dts->out;

	fprintf(out, "\n%s {\n", dts_target(&overlay->bus));
	if (overlay->chip)
		fputs("\t#address-cells = <1>;\n\t#size-cells = <0>;\n", out);
	if (overlay->hz && !spi)
		fprintf(out, "\tclock-frequency = <%d>;\n", overlay->hz);
	if (overlay->group_count)
		fputs("\tpinctrl-names = \"default\";\n\tpinctrl-0 = ", out);
	for (int i = 0; i < overlay->group_count; i++)
		fprintf(out, "<%s>%s", dts_reference(dts, &overlay->groups[i]),
			i + 1 < overlay->group_count ? ", " : ";\n");
	fputs("\tstatus = \"okay\";\n", out);
	if (spi)
		dts_free_chip_select(overlay, out);
}

static void dts_wires(struct dts *dts)
{
	const struct overlay *overlay = dts->overlay;
	bool backpack = overlay->chip->bus & ON_BACKPACK;
	FILE *out = dts->out;

	dts_pins(dts, "data", &overlay->data, false);
	dts_pins(dts, "rs", &overlay->rs, false);
	dts_pins(dts, "enable", &overlay->enable, false);
	dts_pins(dts, "rw", &overlay->rw, false);
	dts_pins(dts, "reset", &overlay->reset, !overlay->chip->facts->reset_high);
	dts_pins(dts, "backlight", &overlay->backlight, overlay->backlight_active_low);
	dts_number(out, "enable-pulse-ns", overlay->pulse_ns, overlay->pulse_ns);
	dts_flag(out, "ignore-nak", overlay->ignore_nak);
	if (overlay->expander_pins) {
		fputs("\t\texpander-pins = <", out);
		for (int i = 0; i < PORT_BITS; i++)
			fprintf(out, "%s%c", i ? " " : "", overlay->expander_pins[i]);
		fputs(">;\n", out);
	}
	dts_flag(out, "backlight-active-low", backpack && overlay->backlight_active_low);
	/* A blue module is unreadable without its backlight, so turn the backlight on at boot. */
	dts_number(out, "default-brightness", backpack || overlay->backlight.count, 1);
}

static void dts_display(struct dts *dts)
{
	const struct overlay *overlay = dts->overlay;
	FILE *out = dts->out;

	fprintf(out, "%s\t%s {\n", overlay->bus.name ? "\n" : "", dts_node_name(overlay));
	dts_string(out, "compatible", overlay->chip->compatible);
	if (overlay->bus.name)
		fprintf(out, "\t\treg = <%#x>;\n", overlay->address);
	dts_number(out, "spi-max-frequency", overlay->chip->bus == ON_SPI,
		   overlay->hz ?: DEFAULT_SPI_HZ);
	dts_number(out, "display-width-chars", true, overlay->columns);
	dts_number(out, "display-height-chars", true, overlay->rows);
	dts_flag(out, "split-row", overlay->split_row);
	for (int i = 0; i < overlay->row_address_count; i++)
		fprintf(out, "%s%#x%s", i ? " " : "\t\trow-addresses = <",
			overlay->row_addresses[i],
			i + 1 < overlay->row_address_count ? "" : ">;\n");
	dts_wires(dts);

	dts_number(out, "default-contrast", overlay->contrast >= 0, overlay->contrast);
	if (overlay->microvolts)
		fputs("\t\tvdd-supply = <&auxlcd_vdd>;\n", out);
	for (int i = 0; i < overlay->property_count; i++) {
		const struct property *property = &overlay->properties[i];

		dts_flag(out, property->name, property->value < 0);
		dts_number(out, property->name, property->value >= 0, property->value);
	}
	dts_string(out, "character-rom", overlay->rom);
	dts_string(out, "label", overlay->label);
	dts_string(out, "boot-message", overlay->message);
	dts_string(out, "farewell", overlay->farewell);
	fputs("\t};\n", out);
}

struct sources dts_sources(const struct overlay *overlay, bool in_two)
{
	struct dts dts = { .overlay = overlay, .in_two = in_two, .new_phandles = "", .labels = "" };
	struct sources sources = {};
	const char *what = "An I2C bus";
	char *body;
	size_t size;

	dts.out = memory_open(&body, &size);
	if (overlay->microvolts)
		dts_supply(overlay, dts.out);
	if (overlay->index >= 0)
		dts_alias(overlay, dts.out);
	if (overlay->bus.name)
		dts_open_bus(&dts);
	else
		fputs("\n&{/} {\n", dts.out);
	if (overlay->chip) {
		what = format("A %dx%d display", overlay->columns, overlay->rows);
		dts_display(&dts);
	}
	fputs("};\n", dts.out);
	memory_close(dts.out);

	sources.display = format(HEAD "%s%s", what, dts.new_phandles, body);
	if (*dts.labels)
		sources.labels = format(HEAD "\n&{/} {\n\t__symbols__ {\n%s\t};\n};\n", "Labels",
					dts.labels);
	sources.by_number = dts.by_number;
	return sources;
}

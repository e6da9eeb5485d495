// SPDX-License-Identifier: GPL-2.0
/*
 * The expanders that stand in front of a parallel interface: the PCF8574 and
 * the 74HC595, which are a bare port, and the MCP23008 and MCP23017, whose
 * ports lie behind registers. The MCP23017 is wired as on Adafruit's plate.
 */

#include <linux/kernel.h>
#include <linux/string.h>

#include "model.h"

enum { PORT_A, PORT_B };
enum { PORT_PIN_RS, PORT_PIN_RW, PORT_PIN_E, PORT_PIN_LIGHT };

#define MCP_BANKED_B	0x10	/* where port B's registers begin while BANK is 1 */

#define PLATE_RED	BIT(6)	/* of port A */
#define PLATE_GREEN	BIT(7)
#define PLATE_BLUE	BIT(0)	/* of port B */

static u16 sim_port_pins(const struct sim_lcd *lcd, u8 levels)
{
	static const u16 wired_to[] = { SIM_RS, SIM_RW, SIM_E, 0, BIT(4), BIT(5), BIT(6), BIT(7) };
	unsigned int i;
	u16 pins = 0;

	for (i = 0; i < ARRAY_SIZE(wired_to); i++)
		if (levels & BIT(lcd->config.expander_pins[i]))
			pins |= wired_to[i];
	return pins;
}

void sim_port_set(struct sim_lcd *lcd, u8 levels, s64 now)
{
	lcd->port.levels = levels;
	sim_set_pins(lcd, sim_port_pins(lcd, levels), now);
}

static bool sim_port_is_plate(const struct sim_lcd *lcd)
{
	return lcd->config.wiring == SIM_MCP23017;
}

/*
 * The levels on one port of an MCP. The controller pulls up all its inputs but
 * E, and a backlight that nothing drives is off.
 */
static u8 sim_port_mcp_levels(const struct sim_lcd *lcd, unsigned int port)
{
	const struct sim_config *config = &lcd->config;
	const u8 *reg = lcd->port.mcp[port];
	u8 undriven = reg[SIM_MCP_GPPU];

	if (sim_port_is_plate(lcd) && port == PORT_A) {
		undriven &= ~lcd->port.buttons;
	} else {
		u8 low = BIT(config->expander_pins[PORT_PIN_E]);

		if (!config->light_active_low)
			low |= BIT(config->expander_pins[PORT_PIN_LIGHT]);
		undriven |= ~low;
	}
	return (reg[SIM_MCP_OLAT] & ~reg[SIM_MCP_IODIR]) | (undriven & reg[SIM_MCP_IODIR]);
}

static u8 sim_port_mcp_to_module(const struct sim_lcd *lcd)
{
	return sim_port_mcp_levels(lcd, sim_port_is_plate(lcd) ? PORT_B : PORT_A);
}

void sim_port_power(struct sim_lcd *lcd, bool on, s64 now)
{
	struct sim_port *port = &lcd->port;
	/* A PCF8574 comes up with every pin high, E included; a 74HC595 may. */
	u8 levels = 0xff;

	if (sim_wired(&lcd->config, SIM_ON_MCP)) {
		memset(port->mcp, 0, sizeof(port->mcp));
		port->mcp[PORT_A][SIM_MCP_IODIR] = 0xff;
		port->mcp[PORT_B][SIM_MCP_IODIR] = 0xff;
		port->pointer = 0;
		levels = sim_port_mcp_to_module(lcd);
	}
	port->shifted = levels;
	sim_port_set(lcd, on ? levels : 0, now);
}

/* The register that an MCP's pointer names, or SIM_MCP_REGISTERS and above for none */
static unsigned int sim_port_pointed_at(const struct sim_lcd *lcd, unsigned int *port)
{
	u8 pointer = lcd->port.pointer;

	*port = PORT_A;
	if (!sim_port_is_plate(lcd))
		return pointer;
	if (lcd->port.mcp[PORT_A][SIM_MCP_IOCON] & SIM_MCP_BANK) {
		*port = !!(pointer & MCP_BANKED_B);
		return pointer & ~MCP_BANKED_B;
	}
	*port = pointer % 2;
	return pointer / 2;
}

static void sim_port_move_pointer(struct sim_lcd *lcd)
{
	u8 iocon = lcd->port.mcp[PORT_A][SIM_MCP_IOCON];
	bool paired = sim_port_is_plate(lcd) && !(iocon & SIM_MCP_BANK);
	u8 *pointer = &lcd->port.pointer;

	if (iocon & SIM_MCP_SEQOP)
		*pointer ^= paired;
	else if (paired)
		*pointer = (*pointer + 1) % (2 * SIM_MCP_REGISTERS);
	else if (*pointer % MCP_BANKED_B != SIM_MCP_OLAT)
		*pointer += 1;
	else
		*pointer = sim_port_is_plate(lcd) && *pointer < MCP_BANKED_B ? MCP_BANKED_B : 0;
}

static void sim_port_store(struct sim_lcd *lcd, u8 byte)
{
	unsigned int port, reg = sim_port_pointed_at(lcd, &port);

	if (reg >= SIM_MCP_REGISTERS) {
		sim_violation(lcd, "expander register %02x does not exist", lcd->port.pointer);
	} else if (reg == SIM_MCP_IOCON) {
		byte &= sim_port_is_plate(lcd) ? 0xfe : 0x3e;
		lcd->port.mcp[PORT_A][reg] = byte;
		lcd->port.mcp[PORT_B][reg] = byte;
	} else if (reg != SIM_MCP_INTF && reg != SIM_MCP_INTCAP) {
		lcd->port.mcp[port][reg == SIM_MCP_GPIO ? SIM_MCP_OLAT : reg] = byte;
	}
}

/* Whether a fault has left an MCP23008 so that bytes do not reach the pins as sent */
static bool sim_port_is_astray(const struct sim_lcd *lcd)
{
	const u8 *reg = lcd->port.mcp[PORT_A];

	return lcd->controller[0].lost && !sim_port_is_plate(lcd) &&
	       (reg[SIM_MCP_IODIR] || !(reg[SIM_MCP_IOCON] & SIM_MCP_SEQOP));
}

/* The edges that an expander makes by itself are noise, for which nobody is blamed. */
static void sim_port_glitch(struct sim_lcd *lcd, u8 levels, s64 now)
{
	struct sim_controller *c = &lcd->controller[0];
	struct sim_stats stats = lcd->stats;
	s64 busy_until = c->busy_until;

	sim_port_set(lcd, levels, now);
	sim_lose_track(lcd);
	c->busy_until = busy_until;
	lcd->stats = stats;
}

/* A byte of an I2C message. An MCP takes the first as the number of a register. */
void sim_port_write(struct sim_lcd *lcd, u8 byte, s64 now)
{
	if (!sim_wired(&lcd->config, SIM_ON_MCP)) {
		sim_port_set(lcd, byte, now);
	} else if (lcd->want_control) {
		lcd->port.pointer = byte;
		lcd->want_control = false;
	} else {
		bool astray = sim_port_is_astray(lcd);

		sim_port_store(lcd, byte);
		sim_port_move_pointer(lcd);
		if (astray)
			sim_port_glitch(lcd, sim_port_mcp_to_module(lcd), now);
		else
			sim_port_set(lcd, sim_port_mcp_to_module(lcd), now);
	}
}

u8 sim_port_read(struct sim_lcd *lcd)
{
	unsigned int port, reg;
	const u8 *mcp;

	if (!sim_wired(&lcd->config, SIM_ON_MCP))
		return lcd->port.levels;

	reg = sim_port_pointed_at(lcd, &port);
	mcp = lcd->port.mcp[port];
	sim_port_move_pointer(lcd);
	if (reg == SIM_MCP_GPIO)
		return sim_port_mcp_levels(lcd, port) ^ (mcp[SIM_MCP_IPOL] & mcp[SIM_MCP_IODIR]);
	return reg < SIM_MCP_REGISTERS ? mcp[reg] : 0;
}

/* For an MCP23008. The controller is upset next, so what the edges do to it does not matter. */
void sim_port_upset(struct sim_lcd *lcd)
{
	struct sim_port *port = &lcd->port;

	prandom_bytes_state(&lcd->junk, port->mcp[PORT_A], SIM_MCP_REGISTERS);
	port->mcp[PORT_A][SIM_MCP_IOCON] &= 0x3e;
	port->pointer = sim_pick(lcd, SIM_MCP_REGISTERS);
	port->levels = sim_port_mcp_to_module(lcd);
	lcd->pins = sim_port_pins(lcd, port->levels);
}

/* The plate's red, green and blue, in bits 0 to 2. Each is lit by a pin that is driven low. */
u8 sim_port_colours(const struct sim_lcd *lcd)
{
	const u8 *a = lcd->port.mcp[PORT_A], *b = lcd->port.mcp[PORT_B];
	u8 low_a = ~(a[SIM_MCP_IODIR] | a[SIM_MCP_OLAT]);
	u8 low_b = ~(b[SIM_MCP_IODIR] | b[SIM_MCP_OLAT]);

	if (!lcd->power)
		return 0;
	return (low_a & PLATE_RED ? BIT(0) : 0) | (low_a & PLATE_GREEN ? BIT(1) : 0) |
	       (low_b & PLATE_BLUE ? BIT(2) : 0);
}

bool sim_port_light(const struct sim_lcd *lcd)
{
	bool high = lcd->port.levels & BIT(lcd->config.expander_pins[PORT_PIN_LIGHT]);

	if (sim_port_is_plate(lcd))
		return sim_port_colours(lcd);
	return lcd->power && high != lcd->config.light_active_low;
}

# SPDX-License-Identifier: (GPL-2.0-only OR BSD-2-Clause)
%YAML 1.2
---
$id: http://devicetree.org/schemas/auxdisplay/auxlcd-backpack.yaml#
$schema: http://devicetree.org/meta-schemas/core.yaml#

title: Character LCD modules on an I2C backpack

maintainers:
  - The auxlcd project <auxlcd@example.org>

description:
  A backpack is a small board on the back of a module. Its 8-bit port expander
  drives the module's 4-bit bus and its backlight.

select: false

properties:
  expander-pins:
    description:
      The expander's port bits that are wired to RS, R/W, E, the backlight and
      DB4 to DB7, in that order. No bit may appear twice. The default is 0 to 7
      on a PCF8574, and 1, 0, 2, 7, 3, 4, 5 and 6 on an MCP23008.
    $ref: /schemas/types.yaml#/definitions/uint32-array
    minItems: 8
    maxItems: 8
    items:
      maximum: 7

  backlight-active-low:
    description: The backlight is on while its port bit is low.
    type: boolean

  default-brightness:
    maximum: 1

  backlight: false
  backlight-gpios: false

allOf:
  - $ref: auxlcd-i2c.yaml#

additionalProperties: true

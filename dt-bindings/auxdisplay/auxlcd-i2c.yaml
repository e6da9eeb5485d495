# SPDX-License-Identifier: (GPL-2.0-only OR BSD-2-Clause)
%YAML 1.2
---
$id: http://devicetree.org/schemas/auxdisplay/auxlcd-i2c.yaml#
$schema: http://devicetree.org/meta-schemas/core.yaml#

title: Character LCD modules on I2C

maintainers:
  - The auxlcd project <auxlcd@example.org>

description: The properties that all character LCD modules on an I2C bus have.

select: false

properties:
  reg:
    maxItems: 1

  ignore-nak:
    description:
      The controller is too weak to pull SDA low against this bus's pull-up
      resistors, so a missing acknowledge is not an error.
    type: boolean

required:
  - reg

additionalProperties: true

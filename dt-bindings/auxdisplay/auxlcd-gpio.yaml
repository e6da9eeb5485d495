# SPDX-License-Identifier: (GPL-2.0-only OR BSD-2-Clause)
%YAML 1.2
---
$id: http://devicetree.org/schemas/auxdisplay/auxlcd-gpio.yaml#
$schema: http://devicetree.org/meta-schemas/core.yaml#

title: Character LCD modules on GPIO lines

maintainers:
  - The auxlcd project <auxlcd@example.org>

description:
  The 4- or 8-bit parallel bus of the HD44780. A 40x4 module has two controllers
  on it. The lines are named as for hit,hd44780.

select: false

properties:
  data-gpios:
    description: DB4 to DB7, or DB0 to DB7.
    oneOf:
      - maxItems: 4
      - maxItems: 8

  enable-gpios:
    minItems: 1
    items:
      - description: E, or that of the upper two rows of a 40x4
      - description: E of the lower two rows

  rs-gpios:
    description: RS, which tells data from instructions.
    maxItems: 1

  rw-gpios:
    description:
      R/W, which the driver holds low. Leave it out if R/W is tied to ground.
    maxItems: 1

  enable-pulse-ns:
    description:
      How long E is high, and how long the other lines are steady before and
      after that pulse. Long cables and slow level shifters need a longer time.
    minimum: 500
    maximum: 1000000
    default: 2000

required:
  - data-gpios
  - enable-gpios
  - rs-gpios

allOf:
  - if:
      properties:
        display-width-chars:
          minimum: 21
        display-height-chars:
          minimum: 3
    then:
      properties:
        enable-gpios:
          minItems: 2

  - if:
      properties:
        display-height-chars:
          maximum: 2
    then:
      properties:
        enable-gpios:
          maxItems: 1

additionalProperties: true

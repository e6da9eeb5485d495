# SPDX-License-Identifier: (GPL-2.0-only OR BSD-2-Clause)
%YAML 1.2
---
$id: http://devicetree.org/schemas/auxdisplay/winstar,ws0010-pcf8574.yaml#
$schema: http://devicetree.org/meta-schemas/core.yaml#

title: Winstar WS0010 character OLED controller on a PCF8574 backpack

maintainers:
  - The auxlcd project <auxlcd@example.org>

description:
  A WS0010 or RS0010 module of up to 40x2 or 20x4 cells, behind a PCF8574 or
  PCF8574A expander.

properties:
  compatible:
    const: winstar,ws0010-pcf8574

  reg:
    description: 0x20 to 0x27 for a PCF8574, 0x38 to 0x3f for a PCF8574A.
    enum: [0x20, 0x21, 0x22, 0x23, 0x24, 0x25, 0x26, 0x27,
           0x38, 0x39, 0x3a, 0x3b, 0x3c, 0x3d, 0x3e, 0x3f]

  character-rom:
    description:
      ws0010-ft10 selects that ROM, and any other name selects the English and
      Japanese ROM. The data sheet forbids ws0010-ft01 and st7066-0b on a 4-bit
      bus.
    not:
      contains:
        enum: [ws0010-ft01, st7066-0b]
    default: a00

  instruction-time-us:
    minimum: 50

  clear-time-us:
    minimum: 8200

  default-contrast: false
  pwms: false

required:
  - compatible

allOf:
  - $ref: auxlcd-common.yaml#
  - $ref: auxlcd-backpack.yaml#

unevaluatedProperties: false

examples:
  - |
    i2c {
        #address-cells = <1>;
        #size-cells = <0>;

        lcd@27 {
            compatible = "winstar,ws0010-pcf8574";
            reg = <0x27>;
            display-width-chars = <16>;
            display-height-chars = <2>;
        };
    };

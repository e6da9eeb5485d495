# SPDX-License-Identifier: (GPL-2.0-only OR BSD-2-Clause)
%YAML 1.2
---
$id: http://devicetree.org/schemas/auxdisplay/icore,aip31068.yaml#
$schema: http://devicetree.org/meta-schemas/core.yaml#

title: I-CORE AiP31068 character LCD controller

maintainers:
  - The auxlcd project <auxlcd@example.org>

description:
  Drives up to 40x2 or 20x4 cells, with the instructions of the HD44780 on an
  I2C bus of up to 400 kHz. On its boards, a separate LED controller drives the
  backlight.

properties:
  compatible:
    const: icore,aip31068

  reg:
    const: 0x3e

  character-rom:
    default: a00

  instruction-time-us:
    minimum: 56

  clear-time-us:
    minimum: 2180

required:
  - compatible

dependencies:
  default-contrast: [pwms]

allOf:
  - $ref: auxlcd-common.yaml#
  - $ref: auxlcd-i2c.yaml#

unevaluatedProperties: false

examples:
  - |
    i2c {
        #address-cells = <1>;
        #size-cells = <0>;

        lcd@3e {
            compatible = "icore,aip31068";
            reg = <0x3e>;
            display-width-chars = <16>;
            display-height-chars = <2>;
            backlight = <&lcd_light>;
            default-brightness = <255>;
        };
    };

# SPDX-License-Identifier: (GPL-2.0-only OR BSD-2-Clause)
%YAML 1.2
---
$id: http://devicetree.org/schemas/auxdisplay/nxp,pcf2116.yaml#
$schema: http://devicetree.org/meta-schemas/core.yaml#

title: NXP PCF2116 character LCD controller

maintainers:
  - The auxlcd project <auxlcd@example.org>

description:
  Drives up to 24x2 or 12x4 cells, and has 16 user-defined glyphs. Its I2C bus
  must not run faster than 100 kHz.

properties:
  compatible:
    const: nxp,pcf2116

  reg:
    enum: [0x3a, 0x3b]

  character-rom:
    default: pcf2116-c

  instruction-time-us:
    minimum: 37

  clear-time-us:
    minimum: 2000

  internal-buffer-width: false
  split-row: false

  nxp,voltage-generator:
    description:
      The G bit, which switches on the voltage generator. With 0, the LCD gets
      VDD - V0. With 1, it gets another 0.8 times VDD, which is too much for a
      module whose V0 is grounded.
    $ref: /schemas/types.yaml#/definitions/uint32
    enum: [0, 1]
    default: 0

  nxp,four-row-mode:
    description:
      The rows start at addresses 0x00, 0x20, 0x40 and 0x60. A display with more
      than two rows always uses these addresses, but it needs this property to
      be wider than 12 cells.
    type: boolean

required:
  - compatible

dependencies:
  default-contrast: [pwms]

allOf:
  - $ref: auxlcd-common.yaml#
  - $ref: auxlcd-i2c.yaml#

  - properties:
      display-width-chars:
        maximum: 24

  - if:
      required: ["nxp,four-row-mode"]
    then:
      properties:
        display-width-chars:
          maximum: 20
    else:
      if:
        properties:
          display-height-chars:
            minimum: 3
      then:
        properties:
          display-width-chars:
            maximum: 12

unevaluatedProperties: false

examples:
  - |
    i2c {
        #address-cells = <1>;
        #size-cells = <0>;
        clock-frequency = <100000>;

        lcd@3a {
            compatible = "nxp,pcf2116";
            reg = <0x3a>;
            display-width-chars = <16>;
            display-height-chars = <2>;
            label = "front";
        };
    };

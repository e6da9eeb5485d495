# SPDX-License-Identifier: (GPL-2.0-only OR BSD-2-Clause)
%YAML 1.2
---
$id: http://devicetree.org/schemas/auxdisplay/wisechip,us2066.yaml#
$schema: http://devicetree.org/meta-schemas/core.yaml#

title: WiseChip US2066 character OLED controller

maintainers:
  - The auxlcd project <auxlcd@example.org>

description:
  Drives up to 20x4 cells, on SPI or on an I2C bus of up to 400 kHz. The SSD1311
  is the same to software.

properties:
  compatible:
    const: wisechip,us2066

  display-width-chars:
    maximum: 20

  character-rom:
    description:
      us2066-b and us2066-c select those ROMs, and any other name selects ROM A.
    default: us2066-a

  instruction-time-us:
    minimum: 16

  clear-time-us:
    minimum: 2300

  default-contrast:
    description: The brightness.
    default: 127

  vdd-supply:
    description:
      The chip's internal regulator runs unless this supply is known to be 3.6 V
      or less.

  reset-gpios:
    description: The RES pin, which is active low.

  pwms: false
  rs-gpios: false

  wisechip,four-line-mode:
    description:
      A screen of one or two rows is wired for the four-line mode (NW = 1). Its
      rows start at addresses 0x00 and 0x20.
    type: boolean

  wisechip,scan-direction:
    description:
      The directions in which the screen is scanned. Bit 1 is BDC, and bit 0 is
      BDS.
    $ref: /schemas/types.yaml#/definitions/uint32
    maximum: 3
    default: 2

  wisechip,segment-wiring:
    description:
      How the segments are wired to the screen, as bits 5 and 4 of the parameter
      of instruction 0xda.
    $ref: /schemas/types.yaml#/definitions/uint32
    maximum: 3
    default: 1

  wisechip,vcomh-level:
    description:
      The level of the voltage VCOMH, as bits 6 to 4 of the parameter of
      instruction 0xdb.
    $ref: /schemas/types.yaml#/definitions/uint32
    maximum: 4
    default: 2

required:
  - compatible

allOf:
  - $ref: auxlcd-common.yaml#

  - if:
      required: [spi-max-frequency]
    then:
      $ref: auxlcd-spi.yaml#
    else:
      $ref: auxlcd-i2c.yaml#
      properties:
        reg:
          enum: [0x3c, 0x3d]

unevaluatedProperties: false

examples:
  - |
    i2c {
        #address-cells = <1>;
        #size-cells = <0>;

        lcd@3c {
            compatible = "wisechip,us2066";
            reg = <0x3c>;
            display-width-chars = <20>;
            display-height-chars = <4>;
            character-rom = "us2066-b";
        };
    };

  - |
    spi {
        #address-cells = <1>;
        #size-cells = <0>;

        lcd@0 {
            compatible = "wisechip,us2066";
            reg = <0>;
            spi-max-frequency = <1000000>;
            display-width-chars = <16>;
            display-height-chars = <2>;
            wisechip,segment-wiring = <0>;
        };
    };

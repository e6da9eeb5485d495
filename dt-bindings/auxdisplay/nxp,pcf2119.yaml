# SPDX-License-Identifier: (GPL-2.0-only OR BSD-2-Clause)
%YAML 1.2
---
$id: http://devicetree.org/schemas/auxdisplay/nxp,pcf2119.yaml#
$schema: http://devicetree.org/meta-schemas/core.yaml#

title: NXP PCF2119 character LCD controller

maintainers:
  - The auxlcd project <auxlcd@example.org>

description:
  Drives up to 32x1 or 16x2 cells, has 16 user-defined glyphs, and makes its own
  LCD voltage. Its I2C bus must not run faster than 400 kHz.

properties:
  compatible:
    const: nxp,pcf2119

  reg:
    enum: [0x3a, 0x3b]

  display-width-chars:
    maximum: 32

  display-height-chars:
    maximum: 2

  character-rom:
    default: pcf2119-r

  instruction-time-us:
    minimum: 22

  clear-time-us:
    minimum: 1180

  default-contrast:
    description: The LCD gets 2.22 V at 0, and 80 mV more for each step.
    maximum: 45
    default: 34

  vdd-supply:
    description:
      The supply must be from 2.2 to 4 V, which is the range of the voltage
      generator.

  reset-gpios:
    description: The POR pin, which is active high.

  pwms: false

  nxp,voltage-multiplier:
    description:
      The factor by which the voltage generator multiplies the supply.
    $ref: /schemas/types.yaml#/definitions/uint32
    enum: [2, 3, 4]
    default: 4

  nxp,mirror-columns:
    description: The columns are wired from right to left.
    type: boolean

  nxp,mirror-rows:
    description: The rows are wired from the bottom up.
    type: boolean

required:
  - compatible

allOf:
  - $ref: auxlcd-common.yaml#
  - $ref: auxlcd-i2c.yaml#

  - if:
      properties:
        display-height-chars:
          minimum: 2
    then:
      properties:
        display-width-chars:
          maximum: 16

unevaluatedProperties: false

examples:
  - |
    #include <dt-bindings/gpio/gpio.h>

    i2c {
        #address-cells = <1>;
        #size-cells = <0>;

        lcd@3b {
            compatible = "nxp,pcf2119";
            reg = <0x3b>;
            display-width-chars = <16>;
            display-height-chars = <2>;
            reset-gpios = <&gpio 17 GPIO_ACTIVE_HIGH>;
            nxp,mirror-columns;
        };
    };

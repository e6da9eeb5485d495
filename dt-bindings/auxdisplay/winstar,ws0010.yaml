# SPDX-License-Identifier: (GPL-2.0-only OR BSD-2-Clause)
%YAML 1.2
---
$id: http://devicetree.org/schemas/auxdisplay/winstar,ws0010.yaml#
$schema: http://devicetree.org/meta-schemas/core.yaml#

title: Winstar WS0010 character OLED controller on GPIO lines

maintainers:
  - The auxlcd project <auxlcd@example.org>

description:
  Drives up to 40x2 or 20x4 cells, and has no control of its brightness. The
  RS0010 is the same to software.

properties:
  compatible:
    const: winstar,ws0010

  character-rom:
    description:
      ws0010-ft01, ws0010-ft10 and st7066-0b select those ROMs, and any other
      name selects the English and Japanese ROM.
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
  - $ref: auxlcd-gpio.yaml#

  # The data sheet forbids these two on a 4-bit bus.
  - if:
      properties:
        data-gpios:
          maxItems: 4
    then:
      properties:
        character-rom:
          not:
            contains:
              enum: [ws0010-ft01, st7066-0b]

unevaluatedProperties: false

examples:
  - |
    #include <dt-bindings/gpio/gpio.h>

    lcd {
        compatible = "winstar,ws0010";
        display-width-chars = <16>;
        display-height-chars = <2>;
        data-gpios = <&gpio 6 GPIO_ACTIVE_HIGH>, <&gpio 13 GPIO_ACTIVE_HIGH>,
                     <&gpio 19 GPIO_ACTIVE_HIGH>, <&gpio 26 GPIO_ACTIVE_HIGH>;
        enable-gpios = <&gpio 21 GPIO_ACTIVE_HIGH>;
        rs-gpios = <&gpio 25 GPIO_ACTIVE_HIGH>;
        character-rom = "ws0010-ft10";
    };

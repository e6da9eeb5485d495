# SPDX-License-Identifier: (GPL-2.0-only OR BSD-2-Clause)
%YAML 1.2
---
$id: http://devicetree.org/schemas/auxdisplay/rockworks,rw1063.yaml#
$schema: http://devicetree.org/meta-schemas/core.yaml#

title: RockWorks RW1063 character LCD controller

maintainers:
  - The auxlcd project <auxlcd@example.org>

description:
  Drives up to 40x2 or 20x4 cells. Each module is made for one bus, which is I2C
  of up to 400 kHz, SPI or the parallel bus.

properties:
  compatible:
    const: rockworks,rw1063

  character-rom:
    default: a00

  instruction-time-us:
    minimum: 27

  clear-time-us:
    minimum: 1080

required:
  - compatible

dependencies:
  default-contrast: [pwms]

allOf:
  - $ref: auxlcd-common.yaml#

  - if:
      required: [data-gpios]
    then:
      $ref: auxlcd-gpio.yaml#
    else:
      if:
        required: [spi-max-frequency]
      then:
        $ref: auxlcd-spi.yaml#
        required: [rs-gpios]
      else:
        $ref: auxlcd-i2c.yaml#
        properties:
          reg:
            enum: [0x3c, 0x3d, 0x3e, 0x3f]

unevaluatedProperties: false

examples:
  - |
    i2c {
        #address-cells = <1>;
        #size-cells = <0>;

        lcd@3c {
            compatible = "rockworks,rw1063";
            reg = <0x3c>;
            display-width-chars = <16>;
            display-height-chars = <2>;
            backlight = <&lcd_light>;
            default-brightness = <128>;
            pwms = <&pwm 0 50000 0>;
            default-contrast = <200>;
        };
    };

  - |
    #include <dt-bindings/gpio/gpio.h>

    spi {
        #address-cells = <1>;
        #size-cells = <0>;

        lcd@0 {
            compatible = "rockworks,rw1063";
            reg = <0>;
            spi-max-frequency = <1000000>;
            display-width-chars = <16>;
            display-height-chars = <2>;
            rs-gpios = <&gpio 25 GPIO_ACTIVE_HIGH>;
        };
    };

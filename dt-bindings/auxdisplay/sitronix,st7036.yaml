# SPDX-License-Identifier: (GPL-2.0-only OR BSD-2-Clause)
%YAML 1.2
---
$id: http://devicetree.org/schemas/auxdisplay/sitronix,st7036.yaml#
$schema: http://devicetree.org/meta-schemas/core.yaml#

title: Sitronix ST7036 character LCD controller

maintainers:
  - The auxlcd project <auxlcd@example.org>

description:
  Drives up to 20x2 or 16x3 cells, on SPI or, as the ST7036i, on an I2C bus of up
  to 400 kHz.

properties:
  compatible:
    const: sitronix,st7036

  display-width-chars:
    maximum: 20

  display-height-chars:
    maximum: 3

  sitronix,bias-ratio:
    description: The bias that the LCD needs. 4 means 1/4, and 5 means 1/5.
    $ref: /schemas/types.yaml#/definitions/uint32
    enum: [4, 5]

required:
  - compatible

allOf:
  - $ref: auxlcd-common.yaml#
  - $ref: auxlcd-st703x.yaml#

  - if:
      properties:
        display-height-chars:
          minimum: 3
    then:
      properties:
        display-width-chars:
          maximum: 16

  - if:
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
    #include <dt-bindings/gpio/gpio.h>

    spi {
        #address-cells = <1>;
        #size-cells = <0>;

        lcd@0 {
            compatible = "sitronix,st7036";
            reg = <0>;
            spi-max-frequency = <1000000>;
            display-width-chars = <16>;
            display-height-chars = <3>;
            rs-gpios = <&gpio 25 GPIO_ACTIVE_HIGH>;
            vdd-supply = <&vcc_3v3>;
            sitronix,bias-ratio = <5>;
        };
    };

# SPDX-License-Identifier: (GPL-2.0-only OR BSD-2-Clause)
%YAML 1.2
---
$id: http://devicetree.org/schemas/auxdisplay/auxlcd-spi.yaml#
$schema: http://devicetree.org/meta-schemas/core.yaml#

title: Character LCD modules on SPI

maintainers:
  - The auxlcd project <auxlcd@example.org>

description:
  The properties that all character LCD modules on an SPI bus have. The bus is
  only written, and no faster than the controller allows. Every controller works
  in mode 3, and the ST7032 and ST7036 also work in mode 0. The driver chooses a
  mode that the host supports, so spi-cpha and spi-cpol are not needed. A host
  that does not support mode 3 refuses a node that has spi-cpha.

select: false

properties:
  reg:
    maxItems: 1

  rs-gpios:
    description: RS, which tells data from instructions.
    maxItems: 1

  spi-cpha: true
  spi-cpol: true

required:
  - reg
  - spi-max-frequency

allOf:
  - $ref: /schemas/spi/spi-peripheral-props.yaml#

additionalProperties: true

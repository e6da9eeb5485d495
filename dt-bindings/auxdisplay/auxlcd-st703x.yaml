# SPDX-License-Identifier: (GPL-2.0-only OR BSD-2-Clause)
%YAML 1.2
---
$id: http://devicetree.org/schemas/auxdisplay/auxlcd-st703x.yaml#
$schema: http://devicetree.org/meta-schemas/core.yaml#

title: Common properties of the Sitronix ST7032 and ST7036

maintainers:
  - The auxlcd project <auxlcd@example.org>

description:
  These controllers have 80 icon segments, and make their own LCD voltage, which
  software sets.

select: false

properties:
  character-rom:
    default: st7032-0d

  default-contrast:
    description:
      The default is the value that brings the LCD voltage V0 nearest to 4.8 V,
      while V0 stays at least 0.5 V below the booster's output VOUT. The maker
      of a module may recommend another value.
    maximum: 63

  vdd-supply:
    description:
      The supply's voltage decides the ratio of the follower, which makes V0,
      and whether the booster doubles the supply. The booster must not run above
      3.5 V. If the voltage is unknown, an ST7032i is assumed to be on 3.3 V.
      The other controllers then keep their booster off, and are blank on 3.3 V.

  reset-gpios:
    description: The XRESET pin, which is active low.

  instruction-time-us:
    minimum: 29

  clear-time-us:
    minimum: 1180

  pwms: false

  sitronix,glyph-count:
    description:
      Number of user-defined glyphs. It depends on how the module wires the pins
      OPR1 and OPR2.
    $ref: /schemas/types.yaml#/definitions/uint32
    enum: [0, 6, 8]
    default: 8

  sitronix,follower-ratio:
    description:
      The Rab field, which gives the follower a gain of 1, 1.25, 1.5, 1.8, 2,
      2.5, 3 or 3.75. The default depends on the supply's voltage.
    $ref: /schemas/types.yaml#/definitions/uint32
    maximum: 7

additionalProperties: true

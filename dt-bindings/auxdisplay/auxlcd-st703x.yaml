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
      If absent, the value that puts V0 nearest to 4.8 V while it stays 0.5 V
      under VOUT. The maker of a module may recommend another.
    maximum: 63

  vdd-supply:
    description:
      Its voltage decides the follower's ratio and whether the booster runs,
      which it must not above 3.5 V. If it is unknown, an ST7032i is taken to be
      on 3.3 V. The others then keep their booster off, and are blank on 3.3 V.

  reset-gpios:
    description: The XRESET pin, which is active low.

  instruction-time-us:
    minimum: 29

  clear-time-us:
    minimum: 1180

  pwms: false

  sitronix,glyph-count:
    description: Number of user-defined glyphs, as OPR1 and OPR2 are strapped on the glass.
    $ref: /schemas/types.yaml#/definitions/uint32
    enum: [0, 6, 8]
    default: 8

  sitronix,follower-ratio:
    description:
      The Rab field, for a gain of 1, 1.25, 1.5, 1.8, 2, 2.5, 3 or 3.75. If
      absent, it follows from the supply.
    $ref: /schemas/types.yaml#/definitions/uint32
    maximum: 7

additionalProperties: true

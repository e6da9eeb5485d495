# SPDX-License-Identifier: (GPL-2.0-only OR BSD-2-Clause)
%YAML 1.2
---
$id: http://devicetree.org/schemas/auxdisplay/auxlcd-common.yaml#
$schema: http://devicetree.org/meta-schemas/core.yaml#

title: Common properties of character LCD modules

maintainers:
  - The auxlcd project <auxlcd@example.org>

description:
  A character LCD module has a controller, a screen with rows of 5x8 dot cells,
  and often a backlight. The controller cannot report the size of the screen,
  nor which character set it was made with. An alias lcdN gives a display the
  number N.

select: false

properties:
  display-width-chars:
    description: Number of cells in a row.
    $ref: /schemas/types.yaml#/definitions/uint32
    minimum: 1
    maximum: 40

  display-height-chars:
    description: Number of rows.
    $ref: /schemas/types.yaml#/definitions/uint32
    minimum: 1
    maximum: 4

  internal-buffer-width:
    description:
      The distance from the start of rows 0 and 1 to the start of rows 2 and 3
      in the controller's text memory (DDRAM). The default is the width of the
      display.
    $ref: /schemas/types.yaml#/definitions/uint32
    minimum: 1
    maximum: 80

  split-row:
    description:
      The screen has one row of 16 cells, which the controller sees as two rows
      of 8.
    type: boolean

  row-addresses:
    description:
      The DDRAM address at which each row starts, for a display with an unusual
      layout. With two addresses for each row, they are the starts of its left
      half and of its right half. The rows must not overlap, and must fit in the
      DDRAM.
    $ref: /schemas/types.yaml#/definitions/uint32-array
    minItems: 1
    maxItems: 8
    items:
      maximum: 0x7f

  character-rom:
    description: The character set that the controller was made with.
    $ref: /schemas/types.yaml#/definitions/string
    enum: [a00, a02, st7066-0b, cyrillic, st7032-0d, pcf2116-c, pcf2119-r,
           us2066-a, us2066-b, us2066-c, ws0010-ft01, ws0010-ft10]

  backlight-gpios:
    description: The line that switches the backlight.
    maxItems: 1

  backlight:
    description: The backlight device, for a backlight that can be dimmed.
    $ref: /schemas/types.yaml#/definitions/phandle

  default-brightness:
    description:
      Level of the backlight at start-up. 0 is off, and 1 switches on a
      backlight that cannot be dimmed. Without this property, the backlight
      flashes once and then stays off.
    $ref: /schemas/types.yaml#/definitions/uint32

  pwms:
    description:
      A PWM that drives the contrast pin V0 through a low-pass filter. Its duty
      cycle is (255 - contrast) / 255.
    maxItems: 1

  default-contrast:
    description:
      Contrast at start-up. A higher value is darker. With a PWM, the default is
      204.
    $ref: /schemas/types.yaml#/definitions/uint32
    maximum: 255

  vdd-supply:
    description: Supply of the controller.

  reset-gpios:
    description: The controller's reset pin, if the module has a pin for it.
    maxItems: 1

  instruction-time-us:
    description:
      How long an instruction takes, for a clone that is slower than the worst
      case of the data sheet.
    maximum: 10000

  clear-time-us:
    description:
      How long the instructions Clear Display and Return Home take, for a slow
      clone.
    maximum: 100000

  label:
    description: A name that tells this display from the others.

  boot-message:
    description:
      UTF-8 text to show at start-up in place of the kernel's version. It may be
      empty.
    $ref: /schemas/types.yaml#/definitions/string

  farewell:
    description:
      What the display shows after shutdown. "status" shows a message such as
      "Power off.", "keep" leaves the text and the backlight as they are, and
      "off" turns both off.
    $ref: /schemas/types.yaml#/definitions/string
    enum: [status, keep, "off"]
    default: status

required:
  - display-width-chars
  - display-height-chars

allOf:
  - not:
      required: [backlight, backlight-gpios]

  - if:
      required: [backlight-gpios]
    then:
      properties:
        default-brightness:
          maximum: 1

  - if:
      required: [split-row]
    then:
      properties:
        display-width-chars:
          const: 16
        display-height-chars:
          const: 1

  # One controller has memory for 80 cells.
  - if:
      properties:
        display-height-chars:
          minimum: 3
        enable-gpios: false
    then:
      properties:
        display-width-chars:
          maximum: 20

additionalProperties: true

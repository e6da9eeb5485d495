# SPDX-License-Identifier: GPL-2.0
i2c:
  sda: D0
  scl: D1

display:
  - platform: lcd_pcf8574
    dimensions: 20x4
    address: 0x27
    user_characters:
      - position: 1
        data:  # a bell
          - 0b00100
          - 0b01110
          - 0b01110
          - 0b01110
          - 0b11111  # the rim
          - 0b00000
          - 0b00100
          - 0b00000
    lambda: |-
      it.print(0, 1, "Ring \x01");

// SPDX-License-Identifier: GPL-2.0
package main

import (
	"machine"

	"tinygo.org/x/drivers/hd44780i2c"
)

func main() {
	lcd := hd44780i2c.New(machine.I2C0, 0x27)
	lcd.Configure(hd44780i2c.Config{Width: 16, Height: 2})
	lcd.CreateCharacter(0x0, []byte{0x04, 0x0E, 0x0E, 0x0E, 0x1F, 0x00, 0x04, 0x00})
	lcd.Print([]byte{0x0})
}

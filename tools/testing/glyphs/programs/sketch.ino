// SPDX-License-Identifier: GPL-2.0
// See https://example.org/lcd (version 2)
#include <LiquidCrystal.h>

LiquidCrystal lcd(12, 11, 10, 5, 4, 3, 2); // RS, R/W, E, D4, D5, D6, D7
int buttons[] = {6, 7, 8, 9, 13, 14};
int tune[8] = {262, 294, 330, 349, 392, 440, 494, 523};

/* byte old[] = {1, 2, 3, 4, 5, 6, 7, 8}; */
byte bell[] = {
  B00100,
  B01110,
  B01110,
  B01110,
  B11111,
  B00000,
  B00100,
  B00000
};

void setup() {
  lcd.begin(16, 2);
  lcd.createChar(0, bell);
  lcd.print("Ring :( /* #1");
  lcd.write(byte(0));
}

void loop() { }

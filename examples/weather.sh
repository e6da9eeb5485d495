#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
#
# weather.sh [lcdN [SENSOR]]: show the weather, read from a BME280 sensor.

lcd=/sys/class/auxlcd/${1:-lcd0}
sensor=${2:-/sys/bus/iio/devices/iio:device0}
[ -d "$lcd" ] || { echo "$0: there is no $lcd; try 'lcdctl doctor'" >&2; exit 1; }
overflow=$(cat "$lcd/overflow")
trap 'echo "$overflow" >"$lcd/overflow"' EXIT
trap 'exit 1' HUP INT TERM
echo marquee >"$lcd/overflow" || exit

# The sensor gives thousandths of a degree and of a per cent, and kilopascals.
while values=$(cd "$sensor" && cat in_temp_input in_humidityrelative_input in_pressure_input); do
	echo "$values" | awk -v RS= -v lcd="$lcd" '{
		sky = $3 >= 102 ? "☀ Fair" : $3 >= 100 ? "⛅ Changeable" : "🌧 Rain"
		printf "🌡%.1f°C  💧%.0f%%\n", $1 / 1000, $2 / 1000 >(lcd "/row0")
		printf "%s, %.0f hPa\n", sky, $3 * 10 >(lcd "/row1") }' || exit
	sleep 10
done
echo "$0: cannot read the sensor; name the folder of a BME280 in /sys/bus/iio/devices" >&2
exit 1

#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
#
# The bindings are well-formed, their examples pass, and they tell good nodes from
# bad. The dt-schema tools exit with 0 after an error, so their silence is the test.

# shellcheck source=tools/testing/lib/host.sh
. "$(dirname "$0")/../lib/host.sh"
# shellcheck source=tools/testing/lib/trees.sh
. "$LIB/trees.sh"

# Each line: the chip and its bus; "good", or a word that the complaint must have; the
# size; and what is added to, or changed in, the least node for that chip. These are
# the limits that the catalog does not hold.
cases() {
	"$HERE/limits.py"
	cat <<'END'
pcf2116:i2c good 24x2 nxp,voltage-generator = <1>;
pcf2116:i2c good 20x4 nxp,four-row-mode;
pcf2116:i2c good 16x2 pwms = <&pwm 0 50000>; default-contrast = <255>;
pcf2116:i2c display-width-chars 21x2 nxp,four-row-mode;
pcf2116:i2c nxp,voltage-generator 16x2 nxp,voltage-generator = <2>;
pcf2116:i2c False 16x1 split-row;
pcf2116:i2c False 16x2 internal-buffer-width = <20>;
pcf2116:i2c pwms 16x2 default-contrast = <100>;
pcf2119:i2c good 16x2 nxp,voltage-multiplier = <2>; nxp,mirror-columns; nxp,mirror-rows;
pcf2119:i2c nxp,voltage-multiplier 16x2 nxp,voltage-multiplier = <5>;
pcf2119:i2c nxp,voltage-generator 16x2 nxp,voltage-generator = <0>;
st7032i:i2c good 16x2 sitronix,follower-ratio = <7>;
st7032i:i2c good 8x2 sitronix,glyph-count = <6>; reset-gpios = <&gpio 0 1>; boot-message = "";
st7032i:i2c sitronix,glyph-count 16x2 sitronix,glyph-count = <7>;
st7032i:i2c sitronix,follower-ratio 16x2 sitronix,follower-ratio = <8>;
st7032i:i2c sitronix,bias-ratio 16x2 sitronix,bias-ratio = <4>;
st7032i:i2c False 16x2 pwms = <&pwm 0 50000>;
st7036:spi good 16x3 sitronix,bias-ratio = <4>; sitronix,follower-ratio = <3>;
st7036:spi sitronix,bias-ratio 16x3 sitronix,bias-ratio = <6>;
us2066:i2c good 16x2 wisechip,four-line-mode; character-rom = "us2066-c";
us2066:i2c good 16x2 wisechip,scan-direction = <3>; wisechip,vcomh-level = <4>;
us2066:i2c wisechip,scan-direction 16x2 wisechip,scan-direction = <4>;
us2066:i2c wisechip,segment-wiring 16x2 wisechip,segment-wiring = <4>;
us2066:i2c wisechip,vcomh-level 16x2 wisechip,vcomh-level = <5>;
ws0010:gpio good 16x2 character-rom = "ws0010-ft01"; data-gpios = EIGHT;
ws0010:gpio character-rom 16x2 character-rom = "ws0010-ft01";
ws0010:gpio False 16x2 default-contrast = <1>;
ws0010-pcf8574:pcf8574 character-rom 16x2 character-rom = "st7066-0b";
rw1063:i2c good 40x2 instruction-time-us = <10000>; clear-time-us = <100000>;
rw1063:i2c good 20x4 internal-buffer-width = <20>; label = "front"; character-rom = "a02";
rw1063:i2c good 16x1 split-row; backlight-gpios = <&gpio 0 0>; default-brightness = <1>;
rw1063:i2c good 16x4 row-addresses = <0 8 16 24 64 72 80 88>;
rw1063:i2c row-addresses 16x2 row-addresses = <0 128>;
rw1063:i2c row-addresses 16x4 row-addresses = <0 1 2 3 4 5 6 7 8>;
rw1063:i2c farewell 16x2 farewell = "bye";
rw1063:i2c display-width-chars 16x2 /delete-property/ display-width-chars;
rw1063:i2c display-height-chars 16x2 /delete-property/ display-height-chars;
rw1063:i2c display-width-chars 0x2
rw1063:i2c display-height-chars 16x2 split-row;
rw1063:i2c character-rom 16x2 character-rom = "a01";
rw1063:i2c instruction-time-us 16x2 instruction-time-us = <10001>;
rw1063:i2c clear-time-us 16x2 clear-time-us = <100001>;
rw1063:i2c default-brightness 16x2 backlight-gpios = <&gpio 0 0>; default-brightness = <2>;
rw1063:i2c backlight 16x2 backlight-gpios = <&gpio 0 0>; backlight = <&pwm>;
rw1063:i2c default-contrast 16x2 pwms = <&pwm 0 50000>; default-contrast = <256>;
rw1063:i2c contrast 16x2 contrast = <1>;
st7066u:gpio good 20x4 rw-gpios = <&gpio 6 0>; backlight = <&pwm>; default-brightness = <200>;
st7066u:gpio good 40x4 enable-gpios = <&gpio 4 0>, <&gpio 6 0>; enable-pulse-ns = <1000000>;
st7066u:gpio enable-gpios 40x4 enable-gpios = <&gpio 4 0>, <&gpio 6 0>, <&gpio 7 0>;
st7066u:gpio enable-gpios 40x2 enable-gpios = <&gpio 4 0>, <&gpio 6 0>;
st7066u:gpio enable-pulse-ns 16x2 enable-pulse-ns = <499>;
st7066u:gpio enable-pulse-ns 16x2 enable-pulse-ns = <1000001>;
st7066u:gpio data-gpios 16x2 data-gpios = <&gpio 0 0>, <&gpio 1 0>, <&gpio 2 0>;
st7066u:gpio rs-gpios 16x2 /delete-property/ rs-gpios;
st7066u-pcf8574:pcf8574 good 20x4 expander-pins = <6 5 4 7 0 1 2 3>;
st7066u-pcf8574:pcf8574 expander-pins 16x2 expander-pins = <0 1 2 3 4 5 6>;
st7066u-pcf8574:pcf8574 expander-pins 16x2 expander-pins = <0 1 2 3 4 5 6 8>;
st7066u-pcf8574:pcf8574 False 16x2 backlight-gpios = <&gpio 0 0>;
END
}

# node NUMBER CHIP:BUS SIZE CHANGE
node() {
	local four='<&gpio 0 0>, <&gpio 1 0>, <&gpio 2 0>, <&gpio 3 0>' rs='rs-gpios = <&gpio 5 0>;'
	local wiring="reg = <${addresses[$2]}>;" compatible=${compatibles[$2]}

	case ${2#*:} in
	gpio) wiring="data-gpios = $four; enable-gpios = <&gpio 4 0>; $rs" ;;
	spi)
		wiring+=' spi-max-frequency = <1000000>;'
		! has_rs_wire "$compatible" || wiring+=$rs
		;;
	esac
	echo "&bus { case$1: case$1 { compatible = \"$compatible\"; $wiring"
	echo "display-width-chars = <${3%x*}>; display-height-chars = <${3#*x}>; }; };"
	echo "&case$1 { ${4//EIGHT/"$four, $four"} };"
}

tree() {
	local number=0 chip size change

	cat <<'END'
/dts-v1/;
/ {
	gpio: gpio { gpio-controller; #gpio-cells = <2>; };
	pwm: pwm { #pwm-cells = <2>; };
	bus: lcds { #address-cells = <1>; #size-cells = <0>; };
};
END
	while read -r chip _ size change; do
		node $((++number)) "$chip" "$size" "$change"
	done <cases.txt
}

# judged NUMBER WORD
judged() {
	local said=${complaints[$1]:-}

	echo "the schema said: $said"
	if [[ $2 == good ]]; then
		[[ -z $said ]]
	else
		[[ $said == *"$2"* ]]
	fi
}

need dt-schema device-tree-compiler cpp yamllint python3
source=$(kernel_source)

ok "the bindings pass the kernel's yamllint rules" prints '' /usr/bin/yamllint -s \
	-c "$source/Documentation/devicetree/bindings/.yamllint" "$TOP/dt-bindings"
ok "the bindings compile" prints '' make_schema schema.json
ok "the bindings pass the meta-schema" prints '' \
	dt-doc-validate -u bindings bindings/auxdisplay/*.yaml

declare -A compatibles addresses
while read -r bus compatible address; do
	compatibles[${compatible#*,}:$bus]=$compatible addresses[${compatible#*,}:$bus]=$address
	ok "$compatible on $bus has a binding" test -e "bindings/auxdisplay/$compatible.yaml"
done < <("$LIB/catalog.py")
((failures == 0)) || die "mend the bindings above first"

for binding in "$TOP"/dt-bindings/*/*,*.yaml; do
	name=$(basename "$binding" .yaml)
	dt-extract-example "$binding" >"$name.dts"
	ok "$name: the examples compile" prints '' \
		compile_tree "$name.dts" "$name.dtb" -Wno-avoid_unnecessary_addr_size
	ok "$name: an example has that compatible" grep -F "\"$name\"" "$name.dts"
	ok "$name: the driver knows it" grep -w -- "$name" <<<"${compatibles[*]}"
done
ok "the examples pass, and each has a binding" prints '' \
	dt-validate -m -s schema.json ./*.dtb

cases >cases.txt
tree | dtc -q -O dtb -o cases.dtb
complaints=()
while read -r number said; do
	complaints[number]+="$said "
done < <(dt-validate -s schema.json cases.dtb 2>&1 | sed -n 's/^.*cases.dtb: case\([0-9]*\):/\1/p')
number=0
while read -r chip word rest; do
	verdict=rejects
	[[ $word != good ]] || verdict=accepts
	number=$((number + 1))
	ok "$chip $verdict $rest" judged $number "$word"
done <cases.txt

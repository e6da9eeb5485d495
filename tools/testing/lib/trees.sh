# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
#
# What the checks of the bindings, the overlays and the boards share.

# The kernel's bindings that ours refer to, and those of the other chips in the overlays
KERNEL_BINDINGS=(
	'spi/*-peripheral-props.yaml' 'memory-controllers/*-peripheral-props.yaml'
	leds/{common,leds-gpio,leds-class-multicolor}.yaml
	leds/{nxp\,pca963x,kinetic\,ktd202x,issi\,is31fl319x}.yaml
	leds/backlight/{common,led-backlight}.yaml
	input/{input,gpio-keys}.yaml 'gpio/fairchild,74hc595.yaml' pinctrl/{pinmux,pincfg}-node.yaml
	regulator/{regulator,fixed-regulator}.yaml
)

# make_schema FILE: those, our own and dt-schema's, compiled for dt-validate.
make_schema() {
	local kernel
	kernel=$(kernel_source)/Documentation/devicetree/bindings

	cp -r "$TOP/dt-bindings" bindings
	# shellcheck disable=SC2068 # patterns
	(cd "$kernel" && cp --parents -t "$OLDPWD/bindings" ${KERNEL_BINDINGS[@]})
	dt-mk-schema -j -o "$1" bindings
}

# compile_tree SOURCE BLOB [DTC-OPTION...]: as kbuild does, with the kernel's headers.
compile_tree() {
	cpp -nostdinc -undef -x assembler-with-cpp \
		-I "$(kernel_source)/scripts/dtc/include-prefixes" "$1" |
		dtc -O dtb -o "$2" "${@:3}"
}

# firmware BASE OUT OVERLAY[,PARAMETER]...: what a Pi's firmware makes of those lines.
firmware() {
	"$LIB/firmware.py" "$@"
}

# has_rs_wire COMPATIBLE: on SPI, by its binding.
has_rs_wire() {
	grep -qF 'required: [rs-gpios]' "$TOP/dt-bindings/auxdisplay/$1.yaml"
}

# SPDX-License-Identifier: GPL-2.0
#
# make [O=OUTDIR] builds $(O)/lcdctl, with nothing but the C library. A cross build
# sets CC, or CROSS_COMPILE, and may set CPPFLAGS, CFLAGS, LDFLAGS and LDLIBS.

O ?= .
CFLAGS ?= -O2 -g
ifeq ($(origin CC),default)
CC := $(CROSS_COMPILE)$(if $(CROSS_COMPILE),gcc,cc)
endif

here := $(dir $(lastword $(MAKEFILE_LIST)))
driver := $(here)../../drivers/auxdisplay/auxlcd
version := $(here)../../VERSION

# The folders, from the top down. A file includes only the headers of its own folder and of
# the folders below it in this list.
own := main
own += $(addprefix cmd/setup/,setup confirm find questions raspi-config restore)
own += $(addprefix cmd/overlay/,overlay board driver options pending)
own += $(addprefix cmd/doctor/,doctor missing report)
own += $(addprefix cmd/run/,run input link)
own += $(addprefix cmd/,command apply bar big forget glyph icon level list marquee print save \
	show test)
own += $(addprefix boot/,loaders armbian beaglebone extlinux pi u-boot-menu \
	dtoverlay install lines plan)
own += $(addprefix config/,config entry settings state)
own += $(addprefix i2c/,bind bus identify scan)
own += $(addprefix dt/,dts pin-use tree wiring)
own += $(addprefix lcd/,cells chips display drawing glyphs numbers pattern roms rows source)
own += $(addprefix util/,ask file system text undo)
own := $(own:%=$(O)/obj/%.o)

# The driver's text/ turns bytes into cells. kernel/ has the headers that it needs.
shared := accent decode expand fallback font rom styled summary symbol unicode user-font utf8
shared += $(addprefix roman/,roman arabic armenian georgian hangul hebrew indic thai)
shared := $(shared:%=$(O)/obj/driver/%.o)

flags := -std=gnu11 -Wall -Werror=implicit-function-declaration \
	-I$(here). -I$(driver) -I$(here)kernel \
	-D_GNU_SOURCE -D_FILE_OFFSET_BITS=64 -DVERSION='"$(file <$(version))"' $(CPPFLAGS) $(CFLAGS)

$(O)/lcdctl: $(own) $(shared) $(O)/obj/command-line
	$(CC) $(CFLAGS) $(LDFLAGS) -o $@ $(own) $(shared) $(LDLIBS)

$(O)/obj/%.o: $(here)%.c $(O)/obj/command-line
	$(CC) -Wextra $(flags) -MMD -MP -c -o $@ $<

# As the kernel compiles it. Its tables are wide strings of 16 bits.
$(O)/obj/driver/%.o: $(driver)/text/%.c $(O)/obj/command-line
	$(CC) -fshort-wchar -funsigned-char -Wno-pointer-sign \
		-DCONFIG_AUXLCD_ROMANIZE -DCONFIG_AUXLCD_SYMBOLS $(flags) -MMD -MP -c -o $@ $<

# This file changes only with the compiler, its flags or the list of sources.
$(O)/obj/command-line: export line := $(CC) $(flags) $(LDFLAGS) $(LDLIBS) $(own) $(shared)
$(O)/obj/command-line: FORCE
	@mkdir -p $(sort $(dir $(own) $(shared)))
	@printf '%s\n' "$$line" | cmp -s - $@ || printf '%s\n' "$$line" >$@

clean:
	rm -rf $(O)/lcdctl $(O)/obj

-include $(own:.o=.d) $(shared:.o=.d)

.PHONY: clean FORCE

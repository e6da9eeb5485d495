# SPDX-License-Identifier: GPL-2.0
#
# What Kconfig would choose, from what the kernel that is built for offers.

CONFIG_AUXLCD := m
CONFIG_AUXLCD_GPIO := m
CONFIG_AUXLCD_I2C := $(if $(CONFIG_I2C),m)
CONFIG_AUXLCD_MCP23008 := $(CONFIG_AUXLCD_I2C)
CONFIG_AUXLCD_PCF8574 := $(CONFIG_AUXLCD_I2C)
CONFIG_AUXLCD_SPI := $(if $(CONFIG_SPI_MASTER),m)
CONFIG_AUXLCD_ROMANIZE := y
CONFIG_AUXLCD_SYMBOLS := y

# charlcd.h is our own copy of the charlcd core's interface. This is the newest kernel series
# that "make test-kernels" has compared it with. A newer kernel's core is not used, unless
# make is given CONFIG_AUXLCD_CHARLCD=y.
AUXLCD_NEWEST_CORE := 7.3
auxlcd-core-compared := $(shell printf '%s\n' $(VERSION).$(PATCHLEVEL) $(AUXLCD_NEWEST_CORE) | \
	sort -c -t . -k 1,1n -k 2,2n 2>/dev/null && echo y)

# The symbols also reveal a core that was built apart from its kernel.
auxlcd-has-core := $(shell grep -qsw charlcd_register \
	$(objtree)/Module.symvers $(KBUILD_EXTRA_SYMBOLS) && echo y)
CONFIG_AUXLCD_CHARLCD := $(and $(auxlcd-has-core),$(auxlcd-core-compared))

ccflags-$(CONFIG_AUXLCD_CHARLCD) += -DCONFIG_AUXLCD_CHARLCD
ccflags-$(CONFIG_AUXLCD_ROMANIZE) += -DCONFIG_AUXLCD_ROMANIZE
ccflags-$(CONFIG_AUXLCD_SYMBOLS) += -DCONFIG_AUXLCD_SYMBOLS
ccflags-$(if $(auxlcd-core-compared),,$(auxlcd-has-core)) += -DCONFIG_AUXLCD_CORE_TOO_NEW

compat := $(src)/../../compat
ccflags-y += -include $(compat)/core-compat.h -Wno-declaration-after-statement
CFLAGS_bus/i2c.o := -include $(compat)/i2c-compat.h
CFLAGS_bus/mcp23008.o := -include $(compat)/i2c-compat.h
CFLAGS_bus/pcf8574.o := -include $(compat)/i2c-compat.h

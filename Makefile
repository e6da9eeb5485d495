# SPDX-License-Identifier: GPL-2.0

# KERNEL_SRC is Yocto's name for it.
KDIR ?= $(or $(KERNEL_SRC),/lib/modules/$(shell uname -r)/build)

.PHONY: modules modules_install clean check test test-kernels bench

modules modules_install:
	@test -e "$(KDIR)/Makefile" || { \
		echo "No kernel headers in $(KDIR): install them, or set KDIR." >&2; exit 1; }
	$(MAKE) -C "$(KDIR)" M="$(CURDIR)" $@

# Not kbuild's own, which needs the headers.
clean:
	rm -rf build
	find . -name .git -prune -o -type f \( -name '*.o' -o -name '*.ko' -o -name '*.mod' \
		-o -name '*.mod.c' -o -name '.*.cmd' -o -name '.*.d' -o -name modules.order \
		-o -name Module.symvers \) -exec rm -f {} +

check test test-kernels:
	@tools/testing/run.sh $@

bench:
	@tools/bench/bench.sh

include $(wildcard mk/*.mk)

# SPDX-License-Identifier: GPL-2.0
#
# sources.mk names the programs and the rig that they share.
# Outside a kernel tree, KSELFTEST names a tree's selftests folder.

KSELFTEST ?= ..

include sources.mk
driver := ../../../../drivers/auxdisplay/auxlcd

TEST_GEN_PROGS := $(programs)
TEST_FILES := setup.sh $(wildcard *.dtsi)
EXTRA_CLEAN = $(rig_objects)
LOCAL_HDRS := $(wildcard *.h modules.dtsi $(driver)/chips/*.h)
CFLAGS += -O1 -Wall -I$(driver) -isystem $(KSELFTEST)

include $(KSELFTEST)/lib.mk

rig_objects := $(rig:%.c=$(OUTPUT)/%.o)

.PHONY: rig
rig $(TEST_GEN_PROGS): $(rig_objects)

$(rig_objects): $(OUTPUT)/%.o: %.c $(LOCAL_HDRS)
	$(call msg,CC,,$@)
	$(Q)$(COMPILE.c) $< -o $@

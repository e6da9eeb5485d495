# SPDX-License-Identifier: GPL-2.0
#
# The suites of the simulator's models take in every file of its chips/ folder.

sim-dir := $(src)/../tools/sim/model
include $(sim-dir)/chips.mk

model-flags := $(sim-flags) $(sim-families:%=-include $(sim-dir)/chips/%.c)
model-suites := $(basename $(notdir $(wildcard $(src)/model-*kunit.c)))
$(foreach suite,$(model-suites),$(eval CFLAGS_$(suite).o += $$(model-flags)))

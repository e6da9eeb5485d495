# SPDX-License-Identifier: GPL-2.0
#
# Every file in chips/ is a family of controllers: NAME.c defines sim_NAME_chips[].
# Whoever includes this sets sim-dir, and compiles with $(sim-flags).

sim-families := $(sort $(basename $(notdir $(wildcard $(sim-dir)/chips/*.c))))
sim-names := $(subst $(space),$(comma),$(sim-families:%=sim_%_chips))
sim-flags := -DSIM_FAMILIES=$(sim-names) '-DSIM_FAMILY_ARRAYS=$(subst _chips,_chips[],$(sim-names))'

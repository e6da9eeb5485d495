# SPDX-License-Identifier: GPL-2.0

# Each of these is NAME.c, with a TEST_HARNESS_MAIN.
programs := device differential faults geometry hardware lifetime light lowres probe races
programs += scrolling slots stream stress suspend sysfs text writers

# The rig, which is linked into every program
rig := files.c rig.c

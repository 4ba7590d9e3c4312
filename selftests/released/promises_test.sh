#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
#
# The program of release 1.0.0 prints what it printed then.

# shellcheck source=selftests/guest/helpers.sh
. /tests/helpers.sh
ktap_print_header

program.sh >/tmp/transcript
check "the same transcript" "" "$(diff /released/transcript.txt /tmp/transcript 2>&1)"
finish

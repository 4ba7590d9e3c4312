#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
#
# The program of each release still works. Where CHANGELOG.md has an upgrade step, it has taken that.

# shellcheck source=selftests/lib/helpers.sh
. /tests/helpers.sh
ktap_print_header

# differences PROGRAM TRANSCRIPT
differences() {
	"$1" | diff "/released/$2" - 2>&1
}

check "the transcript of 1.3.0" "" "$(differences program-1.3.sh transcript-1.3.txt)"
check "the transcript of 1.2.0" "" "$(differences program-1.2.sh transcript-1.2.txt)"
check "the transcript of 1.1.0" "" "$(differences program-1.1.sh transcript-1.1.txt)"
check "the transcript of 1.0.0" "" "$(differences program.sh transcript.txt)"
finish

# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash
#
# The manual's own scripts, for the tests that run them.

# take_blocks PAGE FOLDER: a file for each block of code, by the name after its language.
take_blocks() {
	mkdir -p "$2"
	awk -v folder="$2" '/^```$/ { file = ""; next }
		file { print >file }
		/^```./ { file = folder "/" ($2 ? $2 : "unnamed") }' "$1"
}

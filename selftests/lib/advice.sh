# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=dash
#
# For the tests that do what seglcd doctor says.

# Prints the commands that the doctor's output advises for its first fault.
advised_commands() {
	awk '/^[^ ]/ { on = /^WRONG/ && !faults++; next } on' |
		sed -n -E '/^  Or/d; s/    \(.*//; s/^  ([^:]*: )?((sudo|seglcd|echo) .*)/\2/p'
}

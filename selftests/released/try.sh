# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=dash
#
# How the program of each release writes its transcript.

describe_display() {
	echo "RAM $(sim ram | sed 's/0*$//')"
}

# try COMMAND: prints it, its output and status, and then the state of the display.
try() {
	echo "\$ $1"
	sh -c "$1" 2>/dev/null
	status=$?
	sleep 0.3
	echo "status $status, $(describe_display)"
}

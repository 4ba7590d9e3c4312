# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash
#
# Mock cards, for the tests of seglcd setup.

PI=card/boot/firmware

setup() {
	seglcd setup --root card "$@"
}

snapshot() {
	find card -type f -exec sha256sum {} + | sort -k2
	find card -type f -printf '%p %m\n' | sort
}

# new_card BOOT_FILE CONTENTS [FOLDER...]
new_card() {
	rm -rf card
	mkdir -p "${1%/*}" "${@:3}"
	printf %b "$2" >"$1"
	boot_file=$1
	pristine=$(snapshot)
}

new_pi() {
	new_card $PI/config.txt "$1" $PI/overlays "${@:2}"
}

new_beaglebone() {
	new_card card/boot/uEnv.txt "$1" card/lib/firmware
}

holds() {
	diff <(printf %b "$1") "$boot_file"
}

# A second run changes nothing, and --remove gives back every byte.
repeats_and_undoes() {
	local once

	once=$(snapshot)
	expect "*already*" "$(setup "$@")"
	expect "$once" "$(snapshot)"
	setup --remove
	expect "$pristine" "$(snapshot)"
}

refused() {
	expect "$1" "$(outcome setup "${@:2}")"
	expect "$pristine" "$(snapshot)"
}

# become_board TREE BOOT_FILE: makes this system look like that board, until /sys and /boot are unmounted.
become_board() {
	mount -t tmpfs boot /boot
	mount -t tmpfs sys /sys
	mkdir -p /sys/module/seglcd /sys/firmware/devicetree "${2%/*}/overlays"
	: >"$2"
	python3 "$TOP/selftests/mocks/unfold_tree.py" "$1" /sys/firmware/devicetree/base
}

# Starts the script anew with mounts of its own, in an empty folder.
start_card_tests() {
	((EUID == 0)) || die "this needs root, for its mounts"
	[[ ${1:-} == unshared ]] || exec unshare --mount "$0" unshared
	need_packages make gcc cpp device-tree-compiler libfdt-dev libgpiod-dev pkg-config python3
	make -s "-j$JOBS" -C "$TOP" tools
	PATH=$TOP/build/tools:$PATH
	scratch=$(mktemp -d)
	trap 'rm -rf "$scratch"' EXIT
	cd "$scratch" || exit
}

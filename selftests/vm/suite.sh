# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash
#
# Building the test programs, running them in guests, and adding up the results.

# 1.3.0, from which the tests upgrade
export LAST_RELEASE=0b6350c
PASSED=0
FAILED=0
HOST_OUT=$TOP/build/host

need_kselftest() {
	KSELFTEST=$CACHE/kselftests/tools/testing/selftests
	once "$CACHE/kselftests" unpack_linux_source \
		tools/testing/selftests/{kselftest.h,kselftest_harness.h,kselftest,watchdog} \
		tools/testing/selftests/{lib.mk,run_kselftest.sh}
}

# install_board_test DIRECTORY [VARIABLE=VALUE...]: lays it out as the kernel's `make install` does.
install_board_test() {
	local objects

	need_packages make gcc rsync
	objects=$(mktemp -d)
	quietly make -C "$TOP/selftests/board" "KSELFTEST=$KSELFTEST" "OUTPUT=$objects" \
		"INSTALL_PATH=$1/seglcd" "${@:2}" install
	rm -r "$objects"
	cp -r "$KSELFTEST"/{kselftest,run_kselftest.sh} "$1"
	echo seglcd:seglcd_board >"$1/kselftest-list.txt"
}

make_selftests() {
	make -s "-j$JOBS" -C "$TOP/selftests" "KSELFTEST=$KSELFTEST" "$@"
}

# The guest has no cpp or dtc. Two scripts stand in, and give what the real ones made of each panel.
stage_panels() {
	local root=$1 panel

	mkdir -p "$root"/{bin,compiled,share/seglcd/dt-bindings}
	cp -r "$TOP"/dt-bindings/{panels,overlays} "$root/share/seglcd/dt-bindings"
	cp "$TOP"/selftests/mocks/no-compiler/* "$root/bin"
	for panel in "$TOP"/dt-bindings/panels/*.dtsi; do
		printf '#define PANEL "%s"\n#include <dt-bindings/overlays/no-wiring.dtso>\n' "$panel" |
			compile_source /dev/stdin "$root/compiled/${panel##*/}"
	done
}

# Sets up $OUT/test.dtb and $OUT/test.cpio for kernel $1.
prepare_suite() {
	local bus

	prepare_guest "$1"
	need_kselftest
	say "Building the tests"
	make_selftests "O=$HOST_OUT" "$HOST_OUT"/{generate,verdicts}
	make_selftests "O=$TOP/build/$DEB_ARCH" "CC=$TRIPLET-gcc" guest
	build_guest_tool

	"$HOST_OUT/generate" >"$OUT/generated.dtsi"
	TEST_NODES=(displays.dtsi bad-displays.dtsi meters.dtsi buses.dtsi i2c.dtsi ht16c2x.dtsi
		bare-glass.dtsi outages.dtsi "$OUT/generated.dtsi")
	build_devicetree "$OUT/test.dtb" "${TEST_NODES[@]}"
	for bus in spi i2c; do
		dtc -q -O dts "$OUT/test.dtb" | awk -v bus=$bus -f "$TOP/selftests/dts/to-bus.awk" |
			dtc -q -o "$OUT/$bus.dtb"
	done
	rm -rf "$OUT/root"
	stage_panels "$OUT/root"
	mkdir "$OUT/root/verdicts"
	"$HOST_OUT/verdicts" "$OUT/test.dtb" "$OUT/root/verdicts"
	EXTRA_ROOT=$OUT/root build_initramfs "$OUT/test.cpio" "$TOP/build/$DEB_ARCH"/guest/* "$GUEST_TOOL" \
		"$TOP"/selftests/{drivers,command,lib}/*.sh "$KSELFTEST/kselftest/ktap_helpers.sh" \
		"$TOP/packaging/check-kernel"
	mkdir -p "$OUT/logs"
}

# run_guest NAME PARAMETERS [DEVICETREE]: leaves the console in $OUT/logs/NAME.log.
# In a guest named spi-* or i2c-*, the displays are moved to that bus.
run_guest() {
	local reboot=(-no-reboot) started=$SECONDS tree=$OUT/test.dtb

	[[ $1 != @(spi|i2c)-* ]] || tree=$OUT/${1%%-*}.dtb
	[[ $1 != restart ]] || reboot=()
	boot "${3:-$tree}" "$OUT/test.cpio" "$2" "${reboot[@]}" \
		</dev/null >"$OUT/logs/$1.log" 2>&1 ||
		echo "@report the emulator ended with status $?" >>"$OUT/logs/$1.log"
	say "Guest '$1' ended after $((SECONDS - started)) s"
}

# judge NAME LOG: adds a log's results to the totals.
judge() {
	local verdict passed failed

	verdict=$(awk -f "$TOP/selftests/vm/results.awk" "$2")
	read -r passed failed <<<"${verdict##*$'\n'}"
	PASSED=$((PASSED + passed))
	FAILED=$((FAILED + failed))
	if ((failed)); then
		echo "${verdict%$'\n'*}"
		echo "not ok $1: $failed of $((passed + failed)) tests failed; see ${2#"$TOP"/}"
	else
		echo "ok $1: $passed tests"
	fi
}

# run_on_host PROGRAM [ARGUMENT...]: runs and judges a program that prints KTAP.
run_on_host() {
	local name=${1##*/} status=0

	mkdir -p "$HOST_OUT/logs"
	{
		echo "@begin $name"
		"$@" </dev/null || status=$?
		printf '@end %s %s\n@done\n' "$name" "$status"
	} >"$HOST_OUT/logs/$name.log" 2>&1
	judge "$name" "$HOST_OUT/logs/$name.log"
}

# step NAME COMMAND...: one test, which passes if COMMAND and all within it succeed.
step() {
	local name=$1 log status

	shift
	log=$(mktemp)
	# Inside a condition the shell would ignore failures, so this is not one.
	set +e
	(
		set -e
		"$@"
	) >"$log" 2>&1 </dev/null
	status=$?
	set -e

	if ((status)); then
		tail -n 200 "$log" | sed 's/^/# /'
		echo "not ok $name"
		FAILED=$((FAILED + 1))
	else
		echo "ok $name"
		PASSED=$((PASSED + 1))
	fi
	rm "$log"
}

# Fails if the command fails or prints anything.
silent() {
	local output status=0

	output=$("$@" 2>&1) || status=$?
	[[ -z $output ]] || die "$output"
	return $status
}

# Prints all that a command says, and then its status.
outcome() {
	local status=0

	"$@" 2>&1 || status=$?
	echo "$status"
}

# expect PATTERN TEXT: fails unless TEXT matches the shell pattern.
expect() {
	# shellcheck disable=SC2053
	[[ $2 == $1 ]] || die "expected '$1', but saw '$2'"
}

# import_files LOG DIRECTORY: unpacks what a guest sent with export-files.
import_files() {
	local name

	mkdir -p "$2"
	for name in $(awk '$1 == "@file" { print $2 }' "$1" | uniq); do
		awk -v "name=$name" '$1 == "@file" && $2 == name { print $3 }' "$1" |
			tr -d '\r' | base64 -d | gunzip >"$2/$name"
	done
}

finish() {
	echo "$PASSED passed, $FAILED failed"
	((PASSED && !FAILED))
}

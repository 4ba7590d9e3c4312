# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash
#
# Putting a guest together for the selected kernel, and booting it.

need_guest_packages() {
	GUEST_ROOT=$CACHE/guest-root-$DEB_ARCH
	once "$GUEST_ROOT" unpack_packages {busybox-static,beep,libc6,libgcc-s1}":$DEB_ARCH" \
		{libgpiod-dev,libfdt-dev}":$DEB_ARCH"
}

# Sets GUEST_TOOL, the seglcd command linked with the guest's real libgpiod.
# With GPIOD=2 that is Debian 13's, on any release.
build_guest_tool() {
	local libraries=usr/lib/$TRIPLET gpiod=$GUEST_ROOT version

	if [[ ${GPIOD:-} == 2 ]]; then
		gpiod=$CACHE/libgpiod2-$DEB_ARCH
		once "$gpiod" unpack_from trixie main "libgpiod-dev:$DEB_ARCH"
	fi
	version=$(sed -n 's/^Version: \(.\).*/\1/p' "$gpiod/$libraries/pkgconfig/libgpiod.pc")
	GUEST_TOOL=$TOP/build/$DEB_ARCH/tool-$version/seglcd
	make -s "-j$JOBS" -C "$TOP/userspace-tools" "O=${GUEST_TOOL%/*}" "CC=$TRIPLET-gcc" \
		"GPIOD_VERSION=$version" "GPIOD_CFLAGS=-isystem $gpiod/usr/include -isystem $GUEST_ROOT/usr/include" \
		"GPIOD_LIBS=$gpiod/$libraries/libgpiod.a" "FDT_LIBS=$GUEST_ROOT/$libraries/libfdt.a" \
		CFLAGS=-O2 LDFLAGS=-s "$GUEST_TOOL"
}

unpack_python() {
	local python

	python=$(dependency python3-minimal:arm64 'python3\.')
	unpack_packages {"$python","lib$python",python3-minimal,libexpat1,zlib1g}:arm64
}

# Puts Debian's smallest Python into the guest's root $1.
stage_python() {
	local python=$CACHE/python-$DEB_ARCH

	once "$python" unpack_python
	mkdir -p "$1/lib"
	cp -a "$python/usr" "$1"
	cp -P "$python"/lib/"$TRIPLET"/*.so* "$GUEST_ROOT/lib/$TRIPLET/libm.so.6" "$1/lib"
}

# add_overlay DEVICETREE WIRING PANEL [CHIP]
add_overlay() {
	make -s "-j$JOBS" -C "$TOP" overlay-tool
	"$TOP/build/tools/seglcd-overlay" "$2" "$3" "$1o" "${@:4}"
	fdtoverlay -i "$1" -o "$1" "$1o"
}

# compile_source SOURCE OUTPUT: a tree or an overlay, with symbols
compile_source() {
	cpp -nostdinc -undef -D__DTS__ -x assembler-with-cpp -I "$TOP" \
		-I "$CACHE/linux-source/scripts/dtc/include-prefixes" "$1" |
		dtc -q -@ -i "$(dirname "$1")" -o "$2"
}

# A mainline board's, from source, as Debian's BeagleBone trees have no symbols.
compile_tree() {
	compile_source "$CACHE/linux-source/arch/$1" "$2"
}

# Sets MACHINE, the emulator's command line. Guest time counts instructions, one
# to the nanosecond, so that pulse widths do not depend on the host's load.
select_machine() {
	PROCESSORS=1
	! is_debug_kernel || PROCESSORS=2
	case $KERNEL_ARCH in
	arm64) MACHINE=(qemu-system-aarch64 -cpu cortex-a53) ;;
	arm) MACHINE=(qemu-system-arm -cpu cortex-a15) ;;
	esac
	MACHINE+=(-M "virt,highmem=off" -smp "$PROCESSORS" -m 768 -nodefaults -display none
		-rtc clock=vm)
}

# build_devicetree OUTPUT SOURCE...: the machine's own tree, extended.
build_devicetree() {
	local output=$1 source

	shift
	quietly "${MACHINE[@]}" -M "dumpdtb=$output"
	dtc -q -I dtb -O dts -o "$output.dts" "$output"
	for source; do
		echo "#include \"$source\""
	done | cpp -nostdinc -undef -x assembler-with-cpp -I "$TOP" -I "$TOP/selftests/dts" \
		>>"$output.dts"
	dtc -q -@ -o "$output" "$output.dts"
}

# build_initramfs OUTPUT PROGRAM...
# If set, MODULES is where the drivers come from and EXTRA_ROOT holds more files.
build_initramfs() {
	local output=$1 root=$1.root

	shift
	rm -rf "$root"
	mkdir -p "$root"/{bin,dev,etc,lib,modules/kernel,proc,sys,tests,tmp}
	cp "$GUEST_ROOT/bin/busybox" "$TOP/selftests/vm/export-files" "$root/bin"
	cp "$GUEST_ROOT/usr/bin/beep" "$root/bin/debian-beep"
	cp -L "$GUEST_ROOT"/lib/ld-linux* "$GUEST_ROOT/lib/$TRIPLET"/{libc.so.6,libgcc_s.so.1} \
		"$root/lib"
	cp "$TOP/selftests/vm/init" "$root"
	[[ -z ${EXTRA_ROOT:-} ]] || cp -a "$EXTRA_ROOT/." "$root"
	cp "$@" "$root/tests"
	find "$KERNEL_DIR/modules" -name '*.ko' -exec cp {} "$root/modules/kernel" \;
	find "${MODULES:-$OUT/modules/drivers}" "$OUT/modules/selftests" -name '*.ko' \
		-exec cp {} "$root/modules" \;
	find "$root/modules" -maxdepth 1 -name '*.ko' -exec "$TRIPLET-strip" --strip-debug {} +
	(cd "$root" && find . | cpio --quiet -o -H newc -R 0:0) >"$output"
	rm -rf "$root"
}

# boot DEVICETREE INITRAMFS PARAMETERS [OPTION...]: the console is standard output.
boot() {
	local devicetree=$1 initramfs=$2 parameters=$3

	shift 3
	# Many test nodes name the same pins, which a new kernel would put behind proxies.
	[[ $parameters == *=proxy_test.sh ]] || parameters+=" initcall_blacklist=gpio_shared_init"
	# With page table isolation, the emulator empties its TLB at every system call.
	parameters+=" kpti=off"
	timeout --foreground "${BOOT_TIMEOUT:-$((PROCESSORS * 900))}" "${MACHINE[@]}" \
		-icount "shift=0,sleep=${GUEST_SLEEPS:-off}" -serial "${GUEST_SERIAL:-stdio}" \
		-kernel "$KERNEL_DIR/Image" -dtb "$devicetree" -initrd "$initramfs" \
		-append "console=ttyAMA0 loglevel=3 panic=-1 panic_on_warn=1 oops=panic \
cryptomgr.notests log_buf_len=4M $parameters" "$@"
}

# Makes the drivers, the simulators and the seglcd command ready for kernel $1.
prepare_guest() {
	need_debian
	need_packages qemu-system-arm device-tree-compiler cpio cpp libfdt-dev
	need_kernel "$1"
	need_guest_packages
	say "Building the modules for kernel ${KERNEL_DIR##*/}"
	build_modules
	select_machine
}

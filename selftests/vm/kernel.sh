# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash
#
# The guest's kernels. A kernel is a directory that holds Image, build/ (what
# modules are built against) and modules/ (those of its own that the tests load).

GUEST_MODULES=(evdev fixed ledtrig-timer ledtrig-netdev gpio-shared-proxy)

# Sets the variables that depend on the guest's architecture.
select_architecture() {
	case $1 in
	arm64) DEB_ARCH=arm64 TRIPLET=aarch64-linux-gnu ;;
	arm) DEB_ARCH=armhf TRIPLET=arm-linux-gnueabihf ;;
	esac
	KERNEL_ARCH=$1
	KBUILD_FLAGS=("ARCH=$1" "CROSS_COMPILE=$TRIPLET-")
	if [[ $(dpkg --print-architecture) == "$DEB_ARCH" ]]; then
		need_packages make gcc libc6-dev xz-utils
	else
		need_packages make gcc libc6-dev xz-utils "gcc-$TRIPLET" "libc6-dev-$DEB_ARCH-cross"
	fi
}

# unpack_debian_kernel FLAVOUR [SUITE]
unpack_debian_kernel() {
	local flavour=$1 image headers common kbuild module packages

	export APT_SUITE=${2:-}
	image=$(dependency "linux-image-$flavour:arm64" linux-image)
	headers=${image/image/headers}
	common=$(dependency "$headers:arm64" 'linux-headers-[^:]*-common[^:]*')
	kbuild=$(dependency "$headers:arm64" linux-kbuild)
	# Newer releases split the image into several packages.
	mapfile -t packages < <(private_apt apt-cache depends "$image:arm64" |
		sed -n 's/.*Depends: \(linux-\(binary\|modules\|base\)-[0-9][^:]*\).*/\1:arm64/p')
	unpack_packages "$image:arm64" "$headers:arm64" "$common" "$kbuild" "${packages[@]}"

	sed -i "s|/usr/src/|$PWD&|" "usr/src/$headers/Makefile"
	ln -s "usr/src/$headers" build
	[[ -d boot ]] || mkdir boot
	find . -path "*/modules/*/vmlinuz" -exec mv {} "boot/vmlinuz-${image#linux-image-}" \;
	ln -s boot/vmlinuz-* Image
	ln -s "usr/lib/$image" dtbs
	mkdir modules
	for module in "${GUEST_MODULES[@]}"; do
		find . -path '*/kernel/*' -name "$module.ko*" -exec cp {} modules \;
	done
	find modules -name '*.xz' -exec unxz {} +
	rm -rf lib/modules usr/lib/modules
}

need_kernel_tools() {
	need_packages bc bison flex
	need_linux_source
}

# build_kernel FRAGMENT...: tinyconfig and the fragments, from Debian's source.
build_kernel() {
	local make=(make -C "$CACHE/linux-source" "O=$PWD/build" "${KBUILD_FLAGS[@]}" "-j$JOBS")
	local option image=Image

	[[ $KERNEL_ARCH != arm ]] || image=zImage
	need_kernel_tools
	say "Building kernel ${PWD##*/}; this takes minutes, once"
	quietly "${make[@]}" tinyconfig
	cat "$@" >>build/.config
	quietly "${make[@]}" olddefconfig
	while read -r option; do
		grep -qx "$option" build/.config || die "the kernel's configuration dropped $option"
	done < <(grep -h '^CONFIG.*=[^n]' "$@")
	quietly "${make[@]}" "$image" modules
	ln -s "build/arch/$KERNEL_ARCH/boot/$image" Image
	mkdir modules
}

need_built_kernel() {
	local name=$1 fragments

	shift
	fragments=("${@/#/$TOP/selftests/vm/config/}")
	KERNEL_DIR=$CACHE/kernels/$name-$(grep -h ^CONFIG "${fragments[@]}" | sha256sum | cut -c-8)
	once "$KERNEL_DIR" build_kernel "${fragments[@]}"
}

is_debug_kernel() {
	grep -qx CONFIG_KASAN=y "$KERNEL_DIR/build/.config"
}

# need_kernel NAME|DIRECTORY: sets KERNEL_DIR and selects its architecture.
need_kernel() {
	if [[ $1 == arm32 ]] || grep -qsx CONFIG_ARM=y "$1/build/.config"; then
		select_architecture arm
	else
		select_architecture arm64
	fi

	KERNEL_DIR=$CACHE/kernels/$1
	case $DEBIAN/$1 in
	debian-12/6.12) once "$KERNEL_DIR" unpack_debian_kernel 6.12-arm64 ;;
	debian-12/rt) once "$KERNEL_DIR" unpack_debian_kernel 6.12-rt-arm64 ;;
	debian-12/6.1 | debian-13/6.12) once "$KERNEL_DIR" unpack_debian_kernel arm64 ;;
	debian-13/rt) once "$KERNEL_DIR" unpack_debian_kernel rt-arm64 ;;
	debian-13/backports)
		need_packages pahole
		once "$KERNEL_DIR" unpack_debian_kernel arm64 trixie-backports
		;;
	debian-1[23]/arm32) need_built_kernel "$1" bare.config guest.config arm32.config ;;
	debian-1[23]/debug) need_built_kernel "$1" bare.config guest.config debug.config ;;
	debian-1[23]/bare) need_built_kernel "$1" bare.config ;;
	*)
		[[ -e $1/Image && -d $1/build ]] ||
			die "KERNEL=$1 is not 6.12, rt, arm32, debug, 6.1 on Debian 12, backports on 13," \
				"or a directory with Image and build/"
		KERNEL_DIR=$(realpath "$1")
		;;
	esac
}

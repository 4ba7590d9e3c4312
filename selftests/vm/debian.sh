# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash
#
# A whole Debian 13 on a disk, which boots as a Raspberry Pi would. All of it needs root.

SYSTEM_ROOT=$CACHE/system-root

# The packages' scripts run under an emulator, whose registration ends with its mount.
make_system_root() {
	local mirror emulate=true

	need_packages mmdebstrap qemu-user-static debian-archive-keyring
	mirror=$(debian_mirror)
	[[ $(dpkg --print-architecture) == arm64 ]] || emulate='
		mount -t binfmt_misc binfmt_misc /proc/sys/fs/binfmt_misc
		test -e /proc/sys/fs/binfmt_misc/qemu-aarch64 ||
			cat /usr/lib/binfmt.d/qemu-aarch64.conf >/proc/sys/fs/binfmt_misc/register'

	say "Making a Debian 13 for arm64 from $mirror; this takes minutes, once"
	# shellcheck disable=SC2016
	quietly unshare --mount sh -ec "$emulate"'; exec "$@"' sh \
		mmdebstrap --architectures=arm64 --variant=apt --skip=check/qemu \
		--dpkgopt='path-exclude=/usr/share/doc/*' --dpkgopt='path-exclude=/usr/share/locale/*' \
		--include=systemd-sysv,udev,dbus,sudo,adduser,kmod,iproute2,make,python3,cpp,device-tree-compiler \
		--customize-hook='chroot "$1" useradd -m -s /bin/bash pi' trixie root "$mirror"
	apt-config dump Acquire | grep -i '::proxy' >root/etc/apt/apt.conf.d/90proxy || true
}

need_system_root() {
	once "$SYSTEM_ROOT" make_system_root
}

# unpack_modules RELEASE: a newer kernel has them in a package of their own.
unpack_modules() {
	if private_apt apt-cache show "linux-modules-$1:arm64" &>/dev/null; then
		unpack_packages "linux-modules-$1:arm64"
	else
		unpack_packages "linux-image-$1:arm64"
	fi
}

# make_disk FOLDER IMAGE SIZE
make_disk() {
	rm -f "$2"
	quietly mke2fs -t ext4 -d "$1" "$2" "$3"
}

# Copies folders or files out of disk.img, into the folder called seen.
read_disk() {
	rm -rf seen
	mkdir seen
	quietly debugfs -R "rdump $* seen" disk.img
}

# mounting_initramfs RELEASE OUTPUT: mounts the disk, with the modules in seen/modules.
mounting_initramfs() {
	local module number=10

	rm -rf initramfs
	mkdir -p initramfs/{dev,root} seen/lib
	mv seen/modules seen/lib
	cp "$GUEST_ROOT/bin/busybox" initramfs
	for module in $(modprobe -d seen -S "$1" -a --show-depends virtio_pci virtio_blk crc32c ext4 2>/dev/null |
		awk '$1 == "insmod" && !seen[$2]++ { print $2 }'); do
		xzcat -f "$module" >initramfs/$number.ko
		number=$((number + 1))
	done
	cat >initramfs/init <<-'END'
		#!/busybox sh
		for module in /*.ko; do /busybox insmod $module; done
		/busybox mount -t devtmpfs devtmpfs /dev
		/busybox mount -t ext4 /dev/vda /root
		exec /busybox switch_root /root /sbin/init
	END
	chmod +x initramfs/init
	(cd initramfs && find . | cpio --quiet -o -H newc) >"$2"
}

# boot_system PARAMETERS [OPTION...]: boots the disk's newest kernel, with the overlays of its
# config.txt. The second disk is tests.img. Time is real here, as disks and networks take it.
# The header has no driver, so the kernel must not wait for one.
boot_system() {
	local MACHINE=(qemu-system-aarch64 -cpu cortex-a53 -M "virt,highmem=off" -smp "$JOBS" -m 2048
		-nodefaults -display none)
	local kernel

	read_disk /boot /usr/lib/modules
	kernel=$(printf '%s\n' seen/boot/vmlinuz-* | sort -V | tail -n 1)
	mounting_initramfs "${kernel#*vmlinuz-}" system.cpio
	build_devicetree system.dtb pi.dtsi
	python3 "$TOP/selftests/mocks/firmware.py" seen/boot/firmware system.dtb || return

	timeout --foreground "${BOOT_TIMEOUT:-1200}" "${MACHINE[@]}" -serial stdio -no-reboot \
		-drive file=disk.img,format=raw,if=virtio,cache=unsafe \
		-drive file=tests.img,format=raw,if=virtio,readonly=on \
		-kernel "$kernel" -dtb system.dtb -initrd system.cpio \
		-append "console=ttyAMA0 loglevel=3 panic=-1 panic_on_warn=1 oops=panic kpti=off net.ifnames=0 \
fw_devlink=permissive cryptomgr.notests systemd.show_status=0 systemd.getty_auto=0 systemd.firstboot=0 $1" "${@:2}" </dev/null
}

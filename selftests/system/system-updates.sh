# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=dash
#
# The boots of system_test.sh that upgrade. Those that build in the guest reach Debian's archive.

join_network() {
	ip link set eth0 up
	ip address add 10.0.2.15/24 dev eth0
	ip route add default via 10.0.2.2
	echo nameserver 10.0.2.3 >/etc/resolv.conf
	export DEBIAN_FRONTEND=noninteractive
}

debians_kernel() {
	# The host makes the initramfs.
	dpkg-divert --no-rename /usr/sbin/update-initramfs
	ln -s /bin/true /usr/sbin/update-initramfs
	succeeds "Debian's kernel installs" \
		'sudo apt-get update && sudo apt-get install -y --no-install-recommends linux-image-arm64'
	rm -r "/boot/vmlinuz-$(uname -r)" "/lib/modules/$(uname -r)"
}

# DKMS builds it for later kernels too.
install_simulator() {
	cp -r /tests/seglcd/selftests/sim /usr/src/simulator-1
	(
		cd /usr/src/simulator-1 || exit
		sed -i -n '/^ht162x-sim-y/{p; s/.*/obj-m := ht162x-sim.o/p}' Kbuild
		printf '%s\n' PACKAGE_NAME=simulator PACKAGE_VERSION=1 AUTOINSTALL=yes \
			'BUILT_MODULE_NAME[0]=ht162x-sim' 'DEST_MODULE_LOCATION[0]=/updates/dkms' >dkms.conf
	)
	succeeds "the simulator builds" 'sudo dkms install simulator/1'
}

last_release() {
	succeeds "1.3.0 installs, and sets a display up" \
		'cd /tests/last-release && sudo make install && sudo seglcd setup pdc-6x1 refresh=5000'
	succeeds "and a program for the boot" \
		'cp /tests/old-recipes/* . && sed s/--now// at-boot | sh -e'
	[ ! -e /tests/builds-here ] || install_simulator
}

# What first_commands then installs is an upgrade, on a system with no headers and no lists.
before_upgrade() {
	eventually "the program of 1.3.0 runs at boot" "48.31°C" cat "$LCD/message"
	dpkg --purge --force-depends "linux-headers-$(uname -r)"
	rm -r /var/lib/apt/lists/*
}

upgrade() {
	eventually "the program of 1.3.0 runs at boot" "48.31°C" cat "$LCD/message"
	succeeds "the README's commands upgrade it" 'cd /tests/seglcd && head -n 2 /tests/recipes/first | sh -e'
	check "and the program goes on until the reboot" active "$(systemctl is-active lcd@temperature.py.service)"
}

# The same program and boot line, on the new driver and module
after_upgrade() {
	check "the new driver runs" "$(cat /tests/seglcd/VERSION)" "$(cat /sys/module/seglcd/version)"
	eventually "the program of 1.3.0 still runs at boot" "48.31°C" cat "$LCD/message"
	check "and the display has kept its parameter" 5000 "$(cat "$LCD/refresh_ms")"
	eventually "it shows on the glass" "*48.3*" cat "$LCD/shown"
	systemctl disable --now lcd@temperature.py.service
	seglcd show --overflow auto --expire 0 ''
}

# The backports stand in for an update, as Debian 13 itself offers one kernel at a time.
newer_kernel() {
	dkms uninstall "seglcd/$(cat /tests/seglcd/VERSION)"
	rmmod ht162x
	mends "there is no kernel module ht162x"
	modprobe ht162x

	sed -n '1s/ trixie / trixie-backports /p' /etc/apt/sources.list >/etc/apt/sources.list.d/new.list
	printf 'Package: src:linux src:linux-signed-arm64 linux-base\nPin: release n=trixie-backports\nPin-Priority: 500\n' \
		>/etc/apt/preferences.d/new
	succeeds "an update brings a newer kernel" \
		'sudo apt-get update && sudo apt-get dist-upgrade -y --no-install-recommends'
	uname -r >/var/tmp/old-kernel
}

removal() {
	check "that kernel runs" newer "$([ "$(uname -r)" = "$(cat /var/tmp/old-kernel)" ] || echo newer)"
	echo "# The kernel is $(uname -r)."
	user 'seglcd -d hall show 123456'
	eventually "and the display still works" "*ram $RAM_OF_123456*" cat /sys/kernel/debug/sim-hall/state

	succeeds "it all comes off" 'sudo seglcd setup --remove && cd /tests/seglcd && sudo make uninstall'
	check "and leaves nothing" "arm_64bit=1" "$(cat /boot/firmware/config.txt
		dkms status seglcd
		find /boot /usr /var/lib/dkms -name '*seglcd*' -o -name 'ht162x.ko*')"
}

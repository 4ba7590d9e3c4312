#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
#
# seglcd doctor, with each fault caused in turn.

# shellcheck source=selftests/lib/helpers.sh
. /tests/helpers.sh
# shellcheck source=selftests/lib/advice.sh
. /tests/advice.sh
ktap_print_header

tree=/sys/firmware/devicetree/base
pi=/boot/firmware

# The test tree has hundreds of displays, so the doctor is shown only those named.
show_only() {
	umount $tree 2>/dev/null
	rm -rf /tmp/tree
	mkdir /tmp/tree
	for node; do
		cp -r "$tree/$node" /tmp/tree
	done
	printf '%s\0' "${board:-linux,dummy-virt}" >/tmp/tree/compatible
	mount -o bind /tmp/tree $tree
}

diagnoses() {
	check "$1" "*WRONG: $2*1" "$(outcome doctor)"
}

# mends NAME FAULT [COMMAND...]: once COMMAND has done what needs hands, the advice does the rest.
mends() {
	said=$(outcome doctor)
	check "$1" "*WRONG: $2*1" "$said"
	name=$1 fault=$2
	shift 2
	"$@"
	echo "$said" | advised_commands | sed 's/sudo //' | sh -e >/dev/null
	sleep 1.5
	# shellcheck disable=SC2254
	case $(outcome doctor) in
	*WRONG:\ $fault*) ktap_test_fail "the advice for $name" ;;
	*) ktap_test_pass "the advice for $name" ;;
	esac
}

order() {
	echo "$2" >"/sys/kernel/debug/sim-$1/control"
}

probe() {
	echo "$1" >/sys/bus/platform/drivers_probe
}

show_only
diagnoses "an unknown board" "*no Raspberry Pi or BeagleBone*seglcd-overlay"
board=raspberrypi,4-model-b
show_only
mkdir -p $pi/overlays
echo '#dtoverlay=seglcd-bare' >$pi/config.txt
diagnoses "no line" "$pi/config.txt loads no overlay*sudo seglcd setup"
printf '[pi5]\ndtoverlay=seglcd-bare,chip=ht1622\n' >$pi/config.txt
diagnoses "no overlay" "$pi/overlays/seglcd-bare.dtbo is missing*sudo seglcd setup bare chip=ht1622"
touch $pi/overlays/seglcd-bare.dtbo
diagnoses "a filter" "line 2 of * stands under [[]pi5]"
printf 'dtoverlay=seglcd-bare,message=%090d\n' 1 >$pi/config.txt
diagnoses "a long line" "line 1 of * the firmware cuts it"
echo dtoverlay=seglcd-bare >$pi/config.txt
diagnoses "no reboot" "*not have that display yet*sudo reboot"
board=ti,am335x-bone
show_only
echo uboot_overlay_addr4=/lib/firmware/seglcd-bare.dtbo >/boot/uEnv.txt
diagnoses "U-Boot's overlays are off" "*lacks enable_uboot_overlays=1"
printf 'enable_uboot_overlays=1\nuboot_overlay_addr4=cape.dtbo\n' >>/boot/uEnv.txt
diagnoses "a slot that was taken later" "line 3 of * takes the slot of line 1*sudo seglcd setup?"

board=
show_only pdc-6x1
rmmod ht162x
diagnoses "no module" "there is no kernel module ht162x for the running kernel*sudo dkms autoinstall"
mkdir -p /share/seglcd
cp /tests/check-kernel /share/seglcd
diagnoses "no headers" "there is no kernel module ht162x*no kernel headers in*linux-headers"
mkdir -p "/lib/modules/$(uname -r)"
echo updates/dkms/ht162x.ko.xz: >"/lib/modules/$(uname -r)/modules.dep"
diagnoses "a module that is not loaded" "the kernel module ht162x is not loaded*sudo modprobe ht162x"
insmod /modules/ht162x.ko
mends "no probe" "the driver has not taken pdc-6x1"
unbind pdc-6x1

order ht1621 "absent 1"
probe pdc-6x1
mends "no chip" "*no chip answers" order ht1621 "absent 0"
unbind pdc-6x1
diagnoses "a fault that was mended is forgotten" "the driver has not taken pdc-6x1"

show_only pdc-6x1 sim-ht1621
probe three-wires
probe pdc-6x1
mends "a busy pin" "line 0, which cs-gpios needs, is held by 'cs'" unbind three-wires
unbind pdc-6x1
probe three-wires
probe pdc-6x1
show_only pdc-6x1 sim-ht1621 three-wires
# They share three pins, and the order of the files decides which is named.
diagnoses "a pin that two nodes name" "line [012], which *-gpios needs, is held by three-wires*"
show_only pdc-6x1 sim-ht1621
unbind three-wires
mends "a pin that was busy" "a line of cs-gpios was busy"
unbind pdc-6x1

show_only pcf85176
order pcf85176 "absent 1"
basename /sys/devices/platform/pcf85176/i2c-*/*-0038 >/sys/bus/i2c/drivers_probe
mends "no chip on I2C" "*no chip answers at 0x38" order pcf85176 "absent 0"
order pcf85176 "absent 1"
seglcd segment 0 0 on 2>/dev/null
mends "a bus that fails" "updates do not reach the chip" order pcf85176 "absent 0"
check "what cannot be read is named" "*not checked: whether the chip holds*" "$(outcome doctor)"
check "and so are the other chips of its address" "*not checked: that the chip at 0x38 is a pcf85176*ht16c21*" \
	"$(outcome doctor)"
unbind_i2c pcf85176

show_only ht16c21-eight
bind ht16c2x ht16c21-eight
seglcd show 12
check "a chip that reads back is known" 0 "$(seglcd doctor | grep -c 'WRONG\|that the chip at')"
check "and passes the production test" "*held all three*0" "$(outcome test --once --hold 0)"
seglcd segment 19 7 on
check "the command knows eight commons" "*80" "$(od -An -tx1 "$LCD/ram")"
order vk2c21 "flip 2"
diagnoses "one that does not may be another" "the chip of seglcd0 does not hold"
check "which is said" "*that the chip at 0x38 is a ht16c21*pcf8562*" "$(outcome doctor)"
unbind_i2c ht16c21-eight

show_only inverted sim-inverted
check "inverters" "*not checked: active high*inverter: cs-gpios, wr-gpios*" "$(outcome doctor)"
printf '\1' | dd of=/tmp/tree/inverted/cs-gpios bs=1 seek=11 conv=notrunc 2>/dev/null
diagnoses "one line that is active high" "active high*inverter: wr-gpios.*GPIO_ACTIVE_LOW"

show_only bad-seg
probe bad-seg
diagnoses "a bad map" "*segments: <32 0> is outside*sudo seglcd setup FILE"

show_only pdc-6x1
mkdir /tmp/tree/off-the-bus
printf 'holtek,ht1621\0' >/tmp/tree/off-the-bus/compatible
diagnoses "no device" "the kernel made no device of*off-the-bus"
printf 'disabled\0' >/tmp/tree/off-the-bus/status

probe pdc-6x1
lcd=/sys/class/seglcd/seglcd0
mends "nothing to show" "seglcd0 has been given nothing"
echo 0 >$lcd/enable
mends "switched off" "seglcd0 is switched off"

order ht1621 "absent 1"
diagnoses "a module that was unplugged" "the chip of seglcd0 does not hold its image"
order ht1621 "absent 0"
order ht1621 "flip 3 1"
mends "a chip that lost a bit" "the chip of seglcd0 does not hold its image" sleep 10

for wire in "1 stays low" "2 does not follow the chip"; do
	order ht1621 "irq_wire ${wire%% *}"
	mends "an IRQ wire that ${wire#* }" "the IRQ wire of seglcd0 ${wire#* }" order ht1621 "irq_wire 0"
done
echo 1 >$lcd/timebase_hz
check "an IRQ wire in use" "*not checked: the IRQ wire*using it*0" "$(outcome doctor)"
echo 0 >$lcd/timebase_hz

echo 20 >$lcd/scroll_step_ms
echo 0123-56789 >$lcd/message
check "fast scrolling is no fault" "*Nothing is wrong*0" "$(outcome doctor)"
echo 1 >$lcd/message
check "all is well" "*ok: the chip holds*ok: the IRQ wire*Nothing is wrong*0" "$(outcome doctor)"

printf 'root:x:0:0::/:/bin/sh\nuser:x:1000:100::/:/bin/sh\n' >/etc/passwd
export SUDO_USER=user
diagnoses "no group" "there is no group seglcd"
echo seglcd:x:900: >/etc/group
diagnoses "no udev rule" "udev has not given seglcd0*sudo udevadm trigger"
chgrp seglcd $lcd/ram
chmod g+w $lcd/ram
diagnoses "not a member" "user is not in the group*sudo adduser user seglcd"
su user -c 'sleep 1; /tests/seglcd doctor' >/tmp/said &
sleep 0.5
echo seglcd:x:900:user >/etc/group
wait
check "an old login" "*WRONG: this login began before*Log in again." "$(cat /tmp/said)"
check "a member" "*not checked: the IRQ wire*sudo*Nothing is wrong*" "$(su user -c '/tests/seglcd doctor')"

unbind pdc-6x1
check "the log is root's" "*the kernel's log says why*sudo seglcd doctor" \
	"$(echo 1 >/proc/sys/kernel/dmesg_restrict; su user -c '/tests/seglcd doctor')"
finish

#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
#
# The seglcd command with no driver, through libgpiod.

# shellcheck source=selftests/lib/helpers.sh
. /tests/helpers.sh
ktap_print_header

use_sim() {
	SIM=/sys/kernel/debug/$1
	echo scramble >"$SIM/control"
	echo reset >"$SIM/control"
	chip=$(basename "/sys/devices/platform/$1"/gpiochip*)
}

for model in 1620 1621 1622 16220 1623 1625 1626 1627 16270; do
	use_sim sim-ht$model
	set -- --chip ht$model --cs "$chip:0" --wr "/dev/$chip:1" --data "${chip#gpiochip}:2"
	check "ht$model: only one segment" 2 "$(ram_after "$@" segment 0 1 on | sed 's/0*$//')"
	check "ht$model: it answers" "*a chip answers*?0" "$(outcome "$@" --rd "$chip:3" segment 0 0 on)"
	check "ht$model: the first is kept" 3 "$(sim ram | sed 's/0*$//')"
	check "ht$model: shown with no fault" "1 0 0" "$(sim showing) $(sim tone_hz) $(sim faults)"
	echo brownout >"$SIM/control"
done

use_sim sim-two-1
second=$chip
use_sim sim-two-0
set -- --cs "$chip:0,$second:0" --wr "$chip:1" --data "$chip:2"
seglcd "$@" segment 0 0 on
check "two chips answer" "*a chip answers*0" "$(outcome "$@" --rd "$chip:3" segment 33 2 on)"
check "the first keeps its segment" "10000000000000000000000000000000 0" "$(sim ram) $(sim faults)"
SIM=/sys/kernel/debug/sim-two-1
check "the second has the next" "04000000000000000000000000000000 0" "$(sim ram) $(sim faults)"
check "map counts them all" "*[[]256 left]*" "$(outcome "$@" map --progress /tmp/two </dev/null)"
check "too many of them" "*only 1 of the ht1627*2" "$(outcome "$@" --chip ht1627 clear)"

use_sim sim-named
set -- --cs CS --wr WR --data DATA
check "lines by name" 00000000000000000000000000000000 "$(ram_after "$@" clear)"
check "test" 65 "$(seglcd "$@" --commons 2 --bias 2 --clock crystal test --delay 0 | wc -l)"
check "its settings" "32 20 0" "$(sim bias) $(sim clock) $(sim faults)"

echo "fragile 1" >"$SIM/control"
echo "stall 310 0 1" >"$SIM/control"
seglcd "$@" segment 2 3 on
check "a stretched frame is repaired" 00800000000000000000000000000000 "$(sim ram)"
check "and there was one" "[1-9]*" "$(sim stretched_frames)"
echo "fragile 0" >"$SIM/control"

echo reset >"$SIM/control"
for order in "wake_us 10" "stall_any_pin 1" "stall_us 40" "stall 0 6 10000"; do
	echo "$order" >"$SIM/control"
done
seglcd "$@" --rd RD segment 2 2 on 2>/dev/null
check "writes that land late break no minimum" "00c0* 0" "$(sim ram) $(sim faults)"
echo "stall 0 0 0" >"$SIM/control"

echo "absent 1" >"$SIM/control"
check "no chip" "*no chip answers: check*1" "$(outcome "$@" --rd RD clear)"
echo "absent 0" >"$SIM/control"

check "unknown name" "*--wr GPIO99: no line has that name*1" "$(outcome "$@" --wr GPIO99 clear)"
check "offset out of range" "*cannot get line 99*1" "$(outcome "$@" --wr "$chip:99" clear)"
check "one line twice" "*busy, held by 'seglcd'*1" "$(outcome "$@" --wr CS clear)"
check "a pin missing" "*give all of*2" "$(outcome --cs CS clear)"
check "unknown chip" "*unknown chip*2" "$(outcome "$@" --chip ht1624 clear)"
check "a chip on I2C" "*setup bare chip=bu9796*2" "$(outcome "$@" --chip bu9796 clear)"
check "bias on a chip without" "*fixed*2" "$(outcome "$@" --chip ht1622 --bias 2 clear)"
check "a clock that it lacks" "*no 'rc' clock*2" "$(outcome "$@" --chip ht1620 --clock rc clear)"
echo 'nobody:x:65534:65534::/:/bin/sh' >/etc/passwd
check "no permission" "*no permission*gpio*" "$(su nobody -c "/tests/seglcd $* clear" 2>&1)"

# One digit, and nothing on the other pairs
finished_mapping() {
	printf 'seglcd-map 3 32x3\nis 0,0=1a 0,1=1b 0,2=1c 1,0=1d 1,1=1e 1,2=1f 2,0=1g\n'
	printf 'checked 0,0 0,1 0,2 1,0 1,1 1,2 2,0\nunused 2,1 2,2'
	for seg in $(seq 3 31); do
		printf ' %s' "$seg,0" "$seg,1" "$seg,2"
	done
	echo
}

use_sim sim-ht1620
mapper="--cs $chip:0 --wr $chip:1 --data $chip:2 --chip ht1620 --commons 3 --bias 2 map"
# mapping ANSWER OPTION...
mapping() {
	answer=$1
	shift
	# shellcheck disable=SC2086
	echo "$answer" | outcome $mapper "$@"
}

mkdir /tmp/mapping && cd /tmp/mapping || exit
finished_mapping >seglcd-map.progress
echo old >"Bob's.dtsi"
check "a finished mapping is not used unasked" "*same glass*nothing was mapped*1 old" \
	"$(mapping 1a -o "Bob's.dtsi") $(cat "Bob's.dtsi")"
check "the advice has all that setup needs" \
	"*setup 'Bob'?''s.dtsi' chip=ht1620 commons=3 bias=2 cs_pin=0 wr_pin=1 data_pin=2?0" \
	"$(mapping y -o "Bob's.dtsi")"
check "and so has the panel" '*"holtek,ht1620";?holtek,commons = <3>;?holtek,bias = <2>;*' "$(cat "Bob's.dtsi")"
check "another glass starts afresh" "*kept in seglcd-map.progress.1*What is SEG 0 COM 0*not finished*1" \
	"$(mapping n -o "Bob's.dtsi")"
check "and loses nothing" "$(finished_mapping)*digit@0*" "$(cat seglcd-map.progress.1 "Bob's.dtsi")"
mknod null c 1 3
check "a device is not replaced" "*null: it is not a regular file?1" "$(mapping y --progress null)"
check "nor are the answers" "*would replace seglcd-map.progress*1" "$(mapping y -o seglcd-map.progress)"

bind ht162x named
check "a line that the driver holds" "*--cs CS: the line is busy, held by 'cs'*1" \
	"$(outcome "$@" clear)"
unbind named
finish

#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
#
# The bits that the Pi's own GPIO driver puts on the overlay's pins.

# shellcheck source=selftests/lib/helpers.sh
. /tests/helpers.sh
ktap_print_header

trace=/sys/kernel/tracing
base=$(sed -n 's/.*GPIOs \([0-9]*\)-.*pinctrl-bcm2835.*/\1/p' /sys/kernel/debug/gpio)

# Prints DATA, whose level was $1 at first, at each rise of WR while CS is low.
frames() {
	awk -v "base=$base" -v "data=$1" '
		/gpio_value/ { pin = $(NF - 2) - base; level = $NF }
		pin == 24 { data = level }
		pin == 22 { selected = !level; if (level) print "" }
		pin == 23 && level && selected { printf "%d", data }
	' $trace/trace
}

# The spare processors spin, so sleeping would take the emulator minutes.
show() {
	printf '\f%s' "$1" | dd of=/dev/seglcd0 conv=fsync 2>/dev/null
}

pin_level() {
	sed -n "s/.*pin $1 (gpio$1).* function gpio_out in \(..\).*/\1/p" \
		/sys/kernel/debug/pinctrl/*gpio*/pins
}

check "the overlay bound the driver" 6 "$(cat /sys/class/seglcd/seglcd0/num_chars)"
show 000000
mount -t tracefs tracefs $trace
echo 1 >$trace/events/gpio/gpio_value/enable

data=$(pin_level 24 | sed 's/hi/1/; s/lo/0/')
show 123456
# Write, address 0, then the nibbles afad6ce5c760 with their low bits first
check "123456 on the pins" 101000000010111110101101101100011011110100011111001100000 \
	"$(frames "$data")"
check "the controller holds CS and WR high" "hi hi" "$(pin_level 22) $(pin_level 23)"
finish

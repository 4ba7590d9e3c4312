# SPDX-License-Identifier: GPL-2.0-only
#
# Takes the test tree as dtc prints it, and puts each HT162x display that has
# one chip under an SPI controller of its own. That takes the display's name.

function flush(	chip, hz) {
	if (body !~ /\n\t\tcompatible = "[^\n]*holtek,/ || name ~ /^\t(bad|fuzzed|inverted)/ ||
	    !match(body, /\n\t\tcs-gpios = <0x[0-9a-f]+ 0x00 0x01>/)) {
		printf "%s%s\n\t};\n", name, body
		return
	}

	chip = substr(body, RSTART + 15, RLENGTH - 26)
	hz = match(body, /clock-frequency = <[^>]*>/) ? substr(body, RSTART + 18, RLENGTH - 18) : "<150000>"
	match(body, /\tsim = "[^"]*";/)
	printf "%s compatible = \"seglcd,spi-sim\"; chip = <%s>; %s\n", name, chip, substr(body, RSTART, RLENGTH)
	printf "#address-cells = <1>; #size-cells = <0>; lcd@0 { reg = <0>; spi-max-frequency = %s;", hz
	gsub(/\n\t\t((cs|wr|data|rd)-gpios|clock-frequency) = [^\n]*/, "", body)
	printf "%s\n}; };\n", body
}

/^\t[^\t]* \{$/ { name = $0; body = ""; inside = 1; next }
inside && /^\t\};$/ { flush(); inside = 0; next }
inside { body = body "\n" $0; next }
{ print }

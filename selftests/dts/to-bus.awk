# SPDX-License-Identifier: GPL-2.0-only
#
# Takes the test tree as dtc prints it, and puts each display that can go there
# under a controller of the bus, spi or i2c. That takes the display's name.

function to_spi(	chip, hz) {
	chip = substr(body, RSTART + 15, RLENGTH - 26)
	hz = match(body, /clock-frequency = <[^>]*>/) ? substr(body, RSTART + 18, RLENGTH - 18) : "<150000>"
	match(body, /\tsim = "[^"]*";/)
	printf "%s compatible = \"seglcd,spi-sim\"; chip = <%s>; %s\n", name, chip, substr(body, RSTART, RLENGTH)
	printf "#address-cells = <1>; #size-cells = <0>; lcd@0 { reg = <0>; spi-max-frequency = %s;", hz
	gsub(/\n\t\t((cs|wr|data|rd)-gpios|clock-frequency) = [^\n]*/, "", body)
	printf "%s\n}; };\n", body
}

# A PCF85176 has room for any glass of an HT1621 with four commons.
function to_i2c() {
	printf "%s compatible = \"seglcd,i2c-sim\"; chip = <&{/sim-pcf85176}>; sim = \"/sim-pcf85176\";\n", name
	printf "#address-cells = <1>; #size-cells = <0>; lcd@38 { reg = <0x38>;"
	sub(/"holtek,ht1621"/, "\"nxp,pcf85176\"", body)
	sub(/backlight-gpios = <0x[0-9a-f]+/, "backlight-gpios = <\\&{/sim-pcf85176}", body)
	gsub(/\n\t\t(cs|wr|data|rd|irq)-gpios = [^\n]*/, "", body)
	printf "%s\n}; };\n", body
}

function flush(	single) {
	single = body ~ /\n\t\tcompatible = "[^\n]*holtek,/ && name !~ /^\t(bad|fuzzed|inverted)/ &&
		 match(body, /\n\t\tcs-gpios = <0x[0-9a-f]+ 0x00 0x01>/)
	if (single && bus == "spi")
		to_spi()
	else if (single && body ~ /= "holtek,ht1621"/ && body !~ /-supply|commons = <0x0[23]>/)
		to_i2c()
	else
		printf "%s%s\n\t};\n", name, body
}

/^\t[^\t]* \{$/ { name = $0; body = ""; inside = 1; next }
inside && /^\t\};$/ { flush(); inside = 0; next }
inside { body = body "\n" $0; next }
{ print }

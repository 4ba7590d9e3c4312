# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash
#
# Completion for seglcd.

_seglcd_icons() {
	local led

	for led in /sys/class/seglcd/*/seglcd*:*; do
		[[ ! -e $led ]] || echo "${led##*:}"
	done
}

_seglcd() {
	local word=${COMP_WORDS[COMP_CWORD]} previous=${COMP_WORDS[COMP_CWORD - 1]}
	local commands="list show icon beep draw clear segment test map import panels setup doctor"
	local pins="--display --cs --wr --data --rd --chip --commons --bias --clock"
	local table="--rows --segs --coms --as"
	local command="" choices earlier

	for earlier in "${COMP_WORDS[@]:1:COMP_CWORD-1}"; do
		[[ -n $command || " $commands " != *" $earlier "* ]] || command=$earlier
	done

	case $previous in
	--chip) choices="ht1620 ht1621 ht1622 ht16220 ht1623 ht1625 ht1626 ht1627 ht16270" ;;
	--commons) choices="2 3 4" ;;
	--bias) choices="2 3" ;;
	--clock) choices="rc crystal external" ;;
	-d | --display) choices=$(ls /sys/class/seglcd 2>/dev/null) ;;
	icon) choices=$(_seglcd_icons) ;;
	--panel | setup) choices=$(seglcd panels 2>/dev/null | cut -d' ' -f1) ;;
	--ram | --progress | --table | --root | import) choices="" ;;
	*)
		case $command in
		"") choices="$commands $pins --help --version" ;;
		setup) choices="spi --dry-run --remove --root" ;;
		doctor | panels) choices="" ;;
		list) choices=--json ;;
		draw) choices="--display --live --ram --panel --svg" ;;
		clear) choices=$pins ;;
		segment) choices="on off $pins" ;;
		test) choices="--delay $pins" ;;
		map) choices="--table --progress $table $pins" ;;
		import) choices=$table ;;
		icon) choices="on off --display" ;;
		*) choices=--display ;;
		esac
		;;
	esac
	mapfile -t COMPREPLY < <(compgen -W "$choices" -- "$word")
}

complete -o default -F _seglcd seglcd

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

# The help of a command lists its options, each at the start of a line.
_seglcd_options() {
	seglcd help "$@" 2>/dev/null | sed -n 's/^  \(--[a-z-]*\).*/\1/p'
}

_seglcd() {
	local word=${COMP_WORDS[COMP_CWORD]} previous=${COMP_WORDS[COMP_CWORD - 1]}
	local command="" commands choices earlier

	commands=$(seglcd help 2>/dev/null | sed -n 's/^  \([a-z][a-z]*\) .*/\1/p' | xargs)
	for earlier in "${COMP_WORDS[@]:1:COMP_CWORD-1}"; do
		[[ -n $command || " $commands " != *" $earlier "* ]] || command=$earlier
	done

	case $previous in
	--chip) choices="ht1620 ht1621 ht1622 ht16220 ht1623 ht1625 ht1626 ht1627 ht16270" ;;
	--encoding) choices="UTF-8 GBK Big5 Shift_JIS Windows-1252" ;;
	--commons) choices="2 3 4" ;;
	--bias) choices="2 3" ;;
	--clock) choices="rc crystal external" ;;
	-d | --display) choices=$(ls /sys/class/seglcd 2>/dev/null) ;;
	icon) choices=$(_seglcd_icons) ;;
	--panel | setup) choices=$(seglcd panels 2>/dev/null | cut -d' ' -f1) ;;
	--align) choices="left right" ;;
	--overflow) choices="auto scroll dashes round" ;;
	-o | --output | --ram | --progress | --table | --root | import) choices="" ;;
	*)
		case $command in
		"" | help) choices=$commands ;;
		segment) choices="on off" ;;
		icon) choices="on off blink" ;;
		esac
		;;
	esac
	# The pins and the display may also come before the command.
	[[ $word != -* ]] || choices="--help $(_seglcd_options "${command:-clear}")"
	[[ -n $command ]] || choices+=" --version"
	mapfile -t COMPREPLY < <(compgen -W "$choices" -- "$word")
}

complete -o default -F _seglcd seglcd

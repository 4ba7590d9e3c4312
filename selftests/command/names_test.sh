#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
#
# A display that is set up again keeps its number.

# shellcheck source=selftests/lib/helpers.sh
. /tests/helpers.sh
ktap_print_header

bind ht162x pdc-6x1
exec 3>/dev/seglcd0
unbind pdc-6x1
bind ht162x pdc-6x1
check "while its old device node is open" seglcd0 "${LCD##*/}"
check "which reaches no display" "*No such device" "$(/bin/echo 1 2>&1 >&3)"
printf '\f123456' >/dev/seglcd0
exec 3>&-
sleep 0.1
check "while the new one does" "afad6ce5c760*" "$(sim ram)"
unbind pdc-6x1

bind ht162x dm8ba10
bind ht162x segment-lcd-hall
unbind dm8ba10
unbind segment-lcd-hall
bind ht162x segment-lcd-hall
check "even if a lower number is free by then" seglcd1 "${LCD##*/}"
unbind segment-lcd-hall
bind ht162x segment-lcd-shed
check "which goes to a new display" seglcd0 "${LCD##*/}"
unbind segment-lcd-shed
finish

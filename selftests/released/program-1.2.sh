#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
#
# A user of release 1.2.0: the files, commands and flags that it added, and what it had stored.
# transcript-1.2.txt is what this printed there. Neither may change.
# shellcheck disable=SC2016

# shellcheck source=selftests/guest/helpers.sh
. /tests/helpers.sh
cd /released || exit

try() {
	echo "\$ $1"
	sh -c "$1" 2>/dev/null
	status=$?
	sleep 0.3
	echo "status $status, RAM $(sim ram | sed 's/0*$//')"
}

bind ht162x segment-lcd-hall
ln -s "$LCD" lcd
try 'cd lcd; cat num_chars overflow fold_marks'
try 'seglcd -d hall show 1234 5678'
try 'echo round >lcd/overflow; seglcd -d hall show 12345 1.25; cat lcd/overflow lcd/message'
try 'echo 0 >lcd/fold_marks; printf "\f12" >"/dev/$(basename "$(readlink lcd)")"; cat lcd/fold_marks'
try 'seglcd -d hall icon celsius on'
try 'seglcd -d kitchen show 1'
try 'seglcd help show >/dev/null && seglcd show --help >/dev/null'
try 'cp progress-1.2.txt /tmp/map; seglcd -d hall map --progress /tmp/map <answers-1.2.txt'
try 'cp /tmp/map /tmp/done; seglcd -d hall map --progress /tmp/done </dev/null | grep -c reg'
try 'seglcd import table-1.2.txt'
unbind segment-lcd-hall
rm lcd

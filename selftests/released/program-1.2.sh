#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
#
# A user of release 1.2.0: the files, commands and flags that it added, and what it had stored.
# transcript-1.2.txt is what this has to print. Each may change only as CHANGELOG.md says.
# shellcheck disable=SC2016

# shellcheck source=selftests/lib/helpers.sh
. /tests/helpers.sh
# shellcheck source=selftests/released/try.sh
. /tests/try.sh
cd /released || exit

bind ht162x segment-lcd-hall
ln -s "$LCD" lcd
try 'cd lcd; cat num_chars overflow fold_marks'
try 'seglcd -d hall show 1234 5678'
try 'echo round >lcd/overflow; seglcd -d hall show 12345 1.25; cat lcd/overflow lcd/message'
try 'echo 0 >lcd/fold_marks; printf "\f12" >"/dev/$(basename "$(readlink lcd)")"; cat lcd/fold_marks'
try 'seglcd -d hall icon celsius on'
try 'seglcd -d kitchen show 1'
try 'seglcd help show >/dev/null && seglcd show --help >/dev/null'
# Upgrade step of 2.0.0: a script gives map its facts, and no answers.
{
	cat progress-1.2.txt
	printf '%s\n' 'is 1,0=1c 1,1=1d 2,0=1e 2,1=1f 3,0=1g' 'is 3,1=icon:bat' 'is 4,0=icon:bat' \
		'unused 4,1' 'checked 0,0 0,1 1,0 1,1 2,0 2,1 3,0' 'checked 3,1 4,0'
	seq 1 31 | sed 's/.*/unused &,2 &,3/'
	seq 5 31 | sed 's/.*/unused &,0 &,1/'
} >/tmp/map
try 'seglcd -d hall map --progress /tmp/map </dev/null'
try 'cp /tmp/map /tmp/done; seglcd -d hall map --progress /tmp/done </dev/null | grep -c reg'
try 'seglcd import --accept table-1.2.txt'
unbind segment-lcd-hall
rm lcd

# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash
#
# Runs whole suites one after another, and adds up their totals. The caller sets pipefail.

passed=0
failed=0
log=$(mktemp)
trap 'rm "$log"' EXIT

# A stage ends with its own totals. One that fails with none counts as one failure.
stage() {
	local started=$SECONDS status=0 good bad

	echo "### $*"
	"$@" 2>&1 | tee "$log" | sed -u -E 's/^([0-9]+) passed, ([0-9]+) failed$/good \1, bad \2/' ||
		status=$?
	read -r good bad < <(sed -n -E 's/^([0-9]+) passed, ([0-9]+) failed$/\1 \2/p' "$log")
	passed=$((passed + ${good:-0}))
	failed=$((failed + (${bad:-0} ? ${bad:-0} : status || ! ${good:-0})))
	echo "### took $((SECONDS - started)) s"
}

finish_stages() {
	echo "$passed passed, $failed failed"
	((!failed))
}

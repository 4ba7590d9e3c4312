# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash
#
# What the project's scripts share.

set -euo pipefail

TOP=$(cd "$(dirname "${BASH_SOURCE[0]}")/.." && pwd)
JOBS=$(nproc)
PATH=$PATH:/usr/sbin:/sbin
export TOP JOBS
# A parent make's variables and job server must not reach a kernel build.
unset MAKEFLAGS MFLAGS MAKELEVEL MAKEOVERRIDES

say() {
	echo "==> $*" >&2
}

die() {
	echo "${0##*/}: $*" >&2
	exit 1
}

# Runs a command, and shows its output only if it fails.
quietly() {
	local output

	output=$("$@" 2>&1) || die "'$*' failed:"$'\n'"$(tail -n 60 <<<"$output")"
}

need_packages() {
	local package missing=() sudo=()

	command -v dpkg-query >/dev/null || die "this needs Debian or a relative, for its packages: $*"
	for package; do
		[[ $(dpkg-query -W -f '${db:Status-Status}' "$package" 2>/dev/null) == installed* ]] ||
			missing+=("$package")
	done
	((${#missing[@]})) || return 0

	((EUID == 0)) || sudo=(sudo)
	say "Installing with ${sudo[*]:+sudo }apt-get: ${missing[*]}"
	"${sudo[@]}" apt-get -qq update >&2 || say "Some package lists could not be updated"
	quietly "${sudo[@]}" env DEBIAN_FRONTEND=noninteractive \
		apt-get install -y --no-install-recommends "${missing[@]}"
}

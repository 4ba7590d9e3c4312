# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash
#
# The cache, and the Debian packages that are unpacked into it.

CACHE=${SEGLCD_CACHE:-${XDG_CACHE_HOME:-~/.cache}/seglcd}
# shellcheck source=/dev/null
DEBIAN=$(. /etc/os-release 2>/dev/null && echo "${ID:-}-${VERSION_ID:-}") || true
# Another release has another compiler, so nothing that was kept for this one fits.
[[ $DEBIAN == debian-12 ]] || CACHE+=/$DEBIAN

need_debian() {
	[[ $DEBIAN == debian-1[23] ]] ||
		die "the guests are made of Debian's packages, and need Debian 12 or 13, not '$DEBIAN'.
Run this in a container of either, such as:
  docker run -it -v \"\$PWD:/seglcd\" -w /seglcd debian:13 sh -c 'apt update; apt install -y make; bash'"
}

# once DIR COMMAND...: fills DIR with COMMAND, unless an earlier run finished it.
once() {
	local dir=$1

	shift
	mkdir -p "${dir%/*}"
	(
		flock 9
		[[ ! -e $dir/.complete ]] || exit 0
		rm -rf "$dir"
		mkdir "$dir"
		cd "$dir" || exit
		"$@"
		touch "$dir/.complete"
	) 9>"$dir.lock"
}

# apt-get or apt-cache with lists of our own, so the host gains no architecture.
private_apt() {
	local tool=$1 state=$CACHE/apt${APT_SOURCES:+-${APT_SOURCES##*/}}

	shift
	local options=(-o APT::Architectures::=arm64 -o APT::Architectures::=armhf
		-o "Dir::State::Lists=$state/lists" -o "Dir::Cache=$state/cache"
		-o Dir::State::status=/dev/null -o "APT::Sandbox::User=$(id -un)")

	[[ -z ${APT_SOURCES:-} ]] || options+=(-o "Dir::Etc::SourceList=$APT_SOURCES" -o Dir::Etc::SourceParts=-)
	[[ -z ${APT_SUITE:-} ]] || options+=(-o "APT::Default-Release=$APT_SUITE")

	# The archive drops superseded kernels, so old lists name missing files.
	if [[ -z $(find "$state/updated" -mmin -60 2>/dev/null) ]]; then
		mkdir -p "$state/lists/partial" "$state/cache"
		apt-get "${options[@]}" -qq update >&2 || say "Some package lists could not be updated"
		touch "$state/updated"
	fi
	"$tool" "${options[@]}" "$@"
}

# dependency PACKAGE PREFIX: the dependency of PACKAGE whose name starts so.
dependency() {
	private_apt apt-cache depends "$1" |
		sed -n "s/.*Depends: <\?\($2[^:>]*\).*/\1/p" | sed -n 1p | grep . ||
		die "apt knows no $1 that depends on $2*; are Debian's security updates, or its backports, enabled?"
}

# Unpacks packages into the current directory.
unpack_packages() {
	local deb folder

	say "Downloading $*"
	quietly private_apt apt-get download "$@"
	for deb in ./*.deb; do
		dpkg-deb -x "$deb" .
		rm "$deb"
	done
	# Debian 13 has everything below usr.
	for folder in bin lib; do
		[[ -e $folder || ! -d usr/$folder ]] || ln -s "usr/$folder" .
	done
}

# Likewise for the guest, with every library that they depend on but the C library
unpack_with_libraries() {
	local wanted=("${@/%/:$DEB_ARCH}") i library

	for ((i = 0; i < ${#wanted[@]}; i++)); do
		for library in $(private_apt apt-cache depends "${wanted[i]}" |
			sed -n 's/.*Depends: \(lib[^:]*\|zlib[^:]*\).*/\1/p' | grep -vx libc6); do
			[[ " ${wanted[*]} " == *" $library:"* ]] || wanted+=("$library:$DEB_ARCH")
		done
	done
	unpack_packages "${wanted[@]}"
}

# The address of the Debian archive that this machine's apt uses
debian_mirror() {
	apt-get -qq update >&2 || say "Some package lists could not be updated"
	# shellcheck disable=SC2016
	apt-get indextargets --format '$(REPO_URI)' 'Label: Debian' | sed -n 1p | grep . ||
		die "this machine's apt has no Debian mirror"
}

# unpack_from SUITE COMPONENT PACKAGE...: from a part of the archive that apt may not have enabled
unpack_from() {
	local APT_SOURCES=$CACHE/$1-$2.list

	echo "deb [signed-by=/usr/share/keyrings/debian-archive-keyring.gpg] $(debian_mirror) $1 $2" >"$APT_SOURCES"
	unpack_packages "${@:3}"
}

# unpack_linux_source [MEMBER...]: all or part of the source, into the current directory.
unpack_linux_source() {
	once "$CACHE/linux-archive" unpack_packages linux-source-6.12
	say "Unpacking ${*:-the kernel source}"
	tar -xf "$CACHE/linux-archive/usr/src/linux-source-6.12.tar.xz" -I 'xz -T0' \
		--strip-components=1 "${@/#/linux-source-6.12/}"
}

need_linux_source() {
	once "$CACHE/linux-source" unpack_linux_source
}

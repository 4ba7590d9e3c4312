# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash
#
# Building the drivers and the simulators for the selected kernel.

# Kbuild writes beside the sources, so each kernel gets its own tree of links.
link_module_sources() {
	local tree=$1

	mkdir -p "$tree"
	find "$tree" -xtype l -delete
	(cd "$TOP" && find Kbuild drivers dt-bindings/seglcd.h selftests/sim \
		\( -name '*.[ch]' ! -name '*.mod.c' -o -name Kbuild -o -name Makefile \) -print0) |
		while IFS= read -rd '' file; do
			[[ -L $tree/$file ]] || mkdir -p "$(dirname "$tree/$file")"
			[[ -L $tree/$file ]] || ln -s "$TOP/$file" "$tree/$file"
		done
}

# kbuild DIRECTORY [VARIABLE=VALUE...]: prints only warnings and errors.
# With WERROR=1, a source file that has a warning at W=1 leaves no object.
kbuild() {
	local directory=$1 flags=(KCFLAGS=-g0)

	shift
	((!${WERROR:-0})) || flags=(W=1 "KCFLAGS=-g0 -Werror")
	make -s "-j$JOBS" -C "$KERNEL_DIR/build" "${KBUILD_FLAGS[@]}" "M=$directory" \
		CONFIG_DEBUG_INFO_BTF_MODULES= "${flags[@]}" "$@" modules
}

# Sets OUT, which holds everything that is built for this kernel.
build_modules() {
	OUT=$TOP/build/${KERNEL_DIR##*/}
	link_module_sources "$OUT/modules"
	# Link again: a module whose sources have moved would stay, and modpost would not warn twice.
	find "$OUT/modules" \( -name '*.ko' -o -name Module.symvers \) -delete
	kbuild "$OUT/modules" GCOV_PROFILE=y
	kbuild "$OUT/modules/selftests/sim"
}

# SPDX-License-Identifier: GPL-2.0-only

KVER ?= $(shell uname -r)
KERNEL_SRC ?= /lib/modules/$(KVER)/build
KDIR ?= $(KERNEL_SRC)
PREFIX ?= /usr/local
KERNEL ?= 6.12
O ?= build

PANELS := $(basename $(notdir $(wildcard dt-bindings/panels/*.dtsi)))

# Overlays are built by a program of ours, so a build for another machine needs that twice.
ifeq ($(origin CC)$(CROSS_COMPILE),default)
HOST_TOOLS := $(O)/tools
else
HOST_TOOLS := $(O)/host-tools
CC_FOR_BUILD ?= cc
HOST_FLAGS := CC="$(CC_FOR_BUILD)" CFLAGS="$(CFLAGS_FOR_BUILD)" CPPFLAGS="$(CPPFLAGS_FOR_BUILD)" \
	LDFLAGS="$(LDFLAGS_FOR_BUILD)" GPIOD_CFLAGS= FDT_LIBS=-lfdt
endif
BUILD_OVERLAY := $(HOST_TOOLS)/seglcd-overlay
OVERLAY_SOURCES := $(wildcard dt-bindings/overlays/*) dt-bindings/seglcd.h
# Only the Pi has wiring for glass with no controller.
OVERLAYS := $(patsubst %,$(O)/overlays/rpi/seglcd-%.dtbo,bare $(PANELS)) \
	$(patsubst %,$(O)/overlays/beaglebone/seglcd-%.dtbo,bare $(filter-out example-4x8,$(PANELS)))

.PHONY: modules modules_install tools overlay-tool overlays overlay install install-tools uninstall deb demo test test-unit test-full check-board bench lint clean help

modules modules_install:
	@packaging/check-kernel "$(KVER)" "$(KDIR)"
	$(MAKE) -C "$(KDIR)" M="$(CURDIR)" $@

tools: $(if $(HOST_FLAGS),,overlay-tool)
	$(MAKE) -C userspace-tools O="$(abspath $(O))/tools"

overlay-tool:
	$(MAKE) -C userspace-tools O="$(abspath $(HOST_TOOLS))" $(HOST_FLAGS) overlay-tool

overlays: $(OVERLAYS)

$(O)/overlays/%.dtbo: $(OVERLAY_SOURCES) $(wildcard dt-bindings/panels/*) | overlay-tool
	@mkdir -p $(@D)
	$(BUILD_OVERLAY) $(*D) $(or $(wildcard $(*F:seglcd-%=dt-bindings/panels/%.dtsi)),bare) $@

overlay: overlay-tool
	@test -n "$(BOARD)" -a -n "$(PANEL)" || { echo "usage: make overlay" \
		"BOARD=rpi|beaglebone PANEL=FILE.dtsi [CHIP=ht1621] [WITH='rd irq ...']" >&2; exit 2; }
	@mkdir -p $(O)
	$(BUILD_OVERLAY) "$(BOARD)" "$(PANEL)" "$(O)/seglcd-$$(basename "$(PANEL)" .dtsi).dtbo" $(CHIP)

install install-tools uninstall:
	@DESTDIR="$(DESTDIR)" PREFIX="$(PREFIX)" KVER="$(KVER)" packaging/install $@

deb:
	@packaging/build-deb "$(O)/deb"

demo:
	@selftests/demo "$(KERNEL)" "$(PANEL)" $(CHIP)

test:
	@selftests/run "$(KERNEL)"

test-unit:
	@selftests/run unit

test-full:
	@selftests/full $(PART)

check-board:
	@selftests/check-board

bench:
	@selftests/bench "$(KERNEL)"

lint:
	@selftests/ci/lint

clean:
	rm -rf build
	! test -d "$(KDIR)" || $(MAKE) -C "$(KDIR)" M="$(CURDIR)" clean

help:
	@echo 'make [KDIR=DIR]         the modules, for the running kernel or the one in DIR'
	@echo 'make modules_install    [KDIR=DIR] [INSTALL_MOD_PATH=DIR]'
	@echo 'make tools              the seglcd command, in build/tools'
	@echo 'make overlays           the shipped overlays, in build/overlays'
	@echo 'make overlay BOARD=rpi|beaglebone PANEL=FILE [CHIP=NAME] [WITH=EXTRAS]'
	@echo 'make install|uninstall  [PREFIX=DIR] [DESTDIR=DIR] [KVER=RELEASE]'
	@echo 'make install-tools      the command and the panels alone, with no driver'
	@echo 'make deb                Debian packages, in build/deb'
	@echo 'make demo               [PANEL=NAME|FILE] [CHIP=NAME]'
	@echo 'make test|bench         [KERNEL=6.12|6.1|rt|arm32|debug|DIR]'
	@echo 'make test-full          [PART=6.12|6.1|rt|arm32|debug|upgrade|system|built-in|demo]'
	@echo 'make test-unit          the unit tests alone, with no guest'
	@echo 'make check-board        the test for a real board and its displays; needs root'
	@echo 'make lint'

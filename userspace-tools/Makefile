# SPDX-License-Identifier: GPL-2.0-only

O ?= ../build/tools
PKG_CONFIG ?= pkg-config
CFLAGS ?= -O2 -g
ifeq ($(origin CC),default)
CC := $(if $(CROSS_COMPILE),$(CROSS_COMPILE)gcc,cc)
endif
VERSION := $(file <../VERSION)

FDT_LIBS ?= -lfdt
GPIOD_VERSION ?= $(firstword $(subst ., ,$(shell $(PKG_CONFIG) --modversion libgpiod 2>/dev/null)))
GPIOD_CFLAGS ?= $(shell $(PKG_CONFIG) --cflags libgpiod 2>/dev/null)
GPIOD_LIBS ?= $(shell $(PKG_CONFIG) --libs libgpiod)

include sources.mk
PURE_OBJECTS := $(PURE_SOURCES:%.c=$(O)/%.o)
SOURCES := userspace-tools/main.c userspace-tools/usage.c userspace-tools/lib/interrupts.c \
	$(addprefix drivers/auxdisplay/ht162x/,bitbang.c link.c) \
	$(filter-out %/gpio-v$(if $(filter 2,$(GPIOD_VERSION)),1,2).c, \
		$(call in_tree,$(patsubst %,userspace-tools/%/*.c,commands doctor setup display)))
OBJECTS := $(SOURCES:%.c=$(O)/%.o)

.PHONY: all overlay-tool links has-libgpiod has-libfdt
all: $(O)/seglcd overlay-tool
overlay-tool: $(O)/seglcd-overlay

$(O)/seglcd: $(OBJECTS) $(PURE_OBJECTS) | links
	$(CC) $(CFLAGS) $(LDFLAGS) -o $@ $^ $(GPIOD_LIBS) $(FDT_LIBS)

$(O)/seglcd-overlay: $(O)/userspace-tools/overlay-main.o $(PURE_OBJECTS) | links
	$(CC) $(CFLAGS) $(LDFLAGS) -o $@ $^ $(FDT_LIBS)

# The programs find the panels and wirings from their own path.
links:
	@mkdir -p $(O)
	@ln -sfn "$(abspath ../dt-bindings)" $(O)/dt-bindings
	@ln -sfn "$(abspath ../packaging/check-kernel)" $(O)/check-kernel

$(OBJECTS): | has-libgpiod
has-libgpiod:
	@test -n "$(GPIOD_VERSION)" || \
		{ echo "The seglcd command needs: sudo apt install libgpiod-dev pkg-config" >&2; exit 1; }

has-libfdt:
	@$(CC) $(GPIOD_CFLAGS) $(CPPFLAGS) -E -include libfdt.h -x c /dev/null >/dev/null 2>&1 || \
		{ echo "The seglcd command needs: sudo apt install libfdt-dev" >&2; exit 1; }

$(O)/%.o: ../%.c ../VERSION | has-libfdt
	@mkdir -p $(@D)
	$(CC) -std=gnu11 -D_GNU_SOURCE -DVERSION='"$(VERSION)"' -I. -Ikernel-shim -I../drivers/auxdisplay \
		-I.. -Wall -Wextra -Wno-missing-field-initializers -Wno-sign-compare -MMD -MP \
		$(GPIOD_CFLAGS) $(CPPFLAGS) $(CFLAGS) -c -o $@ $<

-include $(OBJECTS:.o=.d) $(PURE_OBJECTS:.o=.d) $(O)/userspace-tools/overlay-main.d

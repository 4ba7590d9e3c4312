# SPDX-License-Identifier: GPL-2.0-only

O ?= ../build/tools
PKG_CONFIG ?= pkg-config
CFLAGS ?= -O2 -g
VERSION := $(file <../VERSION)

GPIOD_VERSION ?= $(firstword $(subst ., ,$(shell $(PKG_CONFIG) --modversion libgpiod 2>/dev/null)))
GPIOD_CFLAGS ?= $(shell $(PKG_CONFIG) --cflags libgpiod)
GPIOD_LIBS ?= $(shell $(PKG_CONFIG) --libs libgpiod)
ifeq ($(GPIOD_VERSION),)
$(error The seglcd command needs libgpiod: sudo apt install libgpiod-dev pkg-config)
endif

include sources.mk
SOURCES := $(PURE_SOURCES) userspace-tools/main.c \
	$(addprefix drivers/auxdisplay/ht162x/,bus.c link.c) \
	$(filter-out %/gpio-v$(if $(filter 1,$(GPIOD_VERSION)),2,1).c, \
		$(call in_tree,userspace-tools/commands/*.c userspace-tools/device/*.c))
OBJECTS := $(SOURCES:%.c=$(O)/%.o)

$(O)/seglcd: $(OBJECTS)
	$(CC) $(CFLAGS) $(LDFLAGS) -o $@ $^ $(GPIOD_LIBS)

$(O)/%.o: ../%.c ../VERSION
	@mkdir -p $(@D)
	$(CC) -std=gnu11 -D_GNU_SOURCE -DVERSION='"$(VERSION)"' -I. -Iinclude -I../drivers/auxdisplay \
		-I.. -Wall -Wextra -Wno-missing-field-initializers -Wno-sign-compare -MMD -MP \
		$(GPIOD_CFLAGS) $(CPPFLAGS) $(CFLAGS) -c -o $@ $<

-include $(OBJECTS:.o=.d)

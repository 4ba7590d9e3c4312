# SPDX-License-Identifier: GPL-2.0-only
#
# The test programs. The scripts in this directory call it with O, the output
# directory, and KSELFTEST, the kernel's tools/testing/selftests.

DRIVERS := ../drivers/auxdisplay
CPPFLAGS := -D_GNU_SOURCE -Ilib -isystem $(KSELFTEST)
CFLAGS := -std=gnu11 -O1 -Wall -Wextra -Werror -Wno-unused-parameter -Wno-sign-compare \
	  -Wno-missing-field-initializers

LIB := $(patsubst lib/%.c,$(O)/lib/%.o,$(wildcard lib/*.c))
# The programs that run in a guest
GUEST_FOLDERS := drivers command benchmarks
vpath %.c $(GUEST_FOLDERS)
GUEST := $(patsubst %.c,$(O)/guest/%,$(notdir $(wildcard $(GUEST_FOLDERS:%=%/*.c)))) \
	 $(O)/guest/watchdog-test
UNIT := $(patsubst unit/%.c,$(O)/unit/%,$(wildcard unit/*.c))

include ../userspace-tools/sources.mk
PURE_FLAGS := -I../userspace-tools -I../userspace-tools/kernel-shim -I$(DRIVERS) -I..
HEADERS := $(wildcard lib/*.h $(DRIVERS)/*.h $(DRIVERS)/*/*.h ../userspace-tools/*/*.h)

.PHONY: guest unit fuzz
.SECONDARY:

guest: $(GUEST)
unit: $(UNIT)
fuzz: $(patsubst fuzz/%.c,$(O)/fuzz/%,$(wildcard fuzz/*.c))

$(O)/lib/%.o: lib/%.c $(wildcard lib/*.h)
	@mkdir -p $(@D)
	$(CC) $(CPPFLAGS) $(CFLAGS) -c -o $@ $<

$(O)/guest/%: %.c $(LIB)
	@mkdir -p $(@D)
	$(CC) $(CPPFLAGS) $(CFLAGS) -s -o $@ $^

$(O)/guest/watchdog-test: $(KSELFTEST)/watchdog/watchdog-test.c
	@mkdir -p $(@D)
	$(CC) -O1 -s -o $@ $<

SANITIZE := -g1 -fsanitize=address,undefined -fno-sanitize-recover=all

$(O)/pure/%.o: ../%.c $(HEADERS)
	@mkdir -p $(@D)
	$(CC) $(CPPFLAGS) $(PURE_FLAGS) $(CFLAGS) $(SANITIZE) -c -o $@ $<

$(O)/pure.o: $(PURE_SOURCES:%.c=$(O)/pure/%.o)
	$(CC) -r -nostdlib -o $@ $^

$(O)/unit/%: unit/%.c $(O)/pure.o
	@mkdir -p $(@D)
	$(CC) $(CPPFLAGS) $(PURE_FLAGS) $(CFLAGS) $(SANITIZE) -o $@ $^ -lfdt

$(O)/verdicts: dts/verdicts.c $(O)/pure.o
	$(CC) $(CPPFLAGS) $(PURE_FLAGS) $(CFLAGS) $(SANITIZE) -o $@ $^ -lfdt

FUZZ_FLAGS := -D_GNU_SOURCE $(PURE_FLAGS) -std=gnu11 -O1 $(SANITIZE)
FUZZ_OBJECTS := $(PURE_SOURCES:%.c=$(O)/fuzz/%.o)

$(O)/fuzz/%.o: ../%.c $(HEADERS)
	@mkdir -p $(@D)
	clang $(FUZZ_FLAGS) -fsanitize=fuzzer-no-link -c -o $@ $<

$(O)/fuzz/%_fuzz: fuzz/%_fuzz.c fuzz/glass.h $(FUZZ_OBJECTS)
	clang $(FUZZ_FLAGS) -fsanitize=fuzzer -o $@ $< $(FUZZ_OBJECTS) -lfdt

$(O)/generate: dts/generate.c lib/random.h
	@mkdir -p $(@D)
	$(CC) $(CFLAGS) -o $@ $<

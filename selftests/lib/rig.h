/* SPDX-License-Identifier: GPL-2.0-only */
/* A display node of the test devicetree, and the simulator on its pins. */
#ifndef SELFTESTS_RIG_H
#define SELFTESTS_RIG_H

#include "guest.h"

#define DEVICETREE	"/sys/firmware/devicetree/base"
#define MAX_RAM		128
/* Patterns for rig_child_node() */
#define BEEPER		"input/input*/event*"
#define WATCHDOG	"watchdog/watchdog*"

struct rig {
	char node[48];
	char sim[48];
	/* "platform", or the bus of the controller @node, whose one child is the display */
	const char *bus;
	const char *driver;
	/* The display's own node in the devicetree, and its device's name */
	char path[128];
	char device[48];
	/* seglcdN, while bound */
	char name[16];
};

/* Names @node without touching it. */
void rig_find(struct rig *rig, const char *node);
/* Unbinds every display, and puts the simulator of @node in its power-on state. */
void rig_prepare(struct rig *rig, const char *node);
/* Returns 0 or a negative errno. */
int rig_try_bind(struct rig *rig);
void rig_bind(struct rig *rig);
void rig_unbind(struct rig *rig);
void rig_start(struct rig *rig, const char *node);
/* Unbinds, and tells whether the simulator saw no fault and was left quiet. */
bool rig_finish(struct rig *rig);

bool rig_is_on(const struct rig *rig, const char *bus);
const char *rig_driver_file(const struct rig *rig, const char *file);
const char *rig_file(const struct rig *rig, const char *file);
const char *rig_device(const struct rig *rig);
const char *rig_led(const struct rig *rig, const char *name, const char *file);
/* The first match of @pattern below the controller's device, or NULL */
const char *rig_child(const struct rig *rig, const char *pattern);
const char *rig_child_node(const struct rig *rig, const char *pattern);
const char *rig_read_ram(const struct rig *rig, const char *file);
/* Returns 0 or a negative errno. */
int rig_try_sync(const struct rig *rig);
void rig_sync(const struct rig *rig);

/* Each of these writes, waits for the glass, and returns what the simulator holds. */
const char *rig_set(const struct rig *rig, const char *file, const char *text);
const char *rig_set_ram(const struct rig *rig, const unsigned char *ram, size_t size);
const char *rig_set_led(const struct rig *rig, const char *name, unsigned int brightness);
const char *rig_show(const struct rig *rig, const char *message);
const char *rig_print(const struct rig *rig, const char *text);

/* Steps for repeat_in_child(). They ignore errors, as the display may be unbound. */
void flood_ram(const void *rig, unsigned int count);
void flood_message(const void *rig, unsigned int count);

int rig_open_beeper(const struct rig *rig);
int send_sound(int fd, int code, int value);
/* Sends a sound, waits, and returns the pitch that the simulator plays. */
long long tone_after(const struct rig *rig, int fd, int code, int value);

PRINTF(2, 3) void sim_order(const struct rig *rig, const char *fmt, ...);
const char *sim_text(const struct rig *rig, const char *key);
long long sim_get(const struct rig *rig, const char *key);
const char *sim_ram(const struct rig *rig);
int sim_count_changes(const struct rig *rig, int ms);
bool sim_blank(const struct rig *rig);

#endif

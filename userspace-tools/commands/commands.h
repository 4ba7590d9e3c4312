/* SPDX-License-Identifier: GPL-2.0-only */
/* The commands. Each returns only if it succeeds. */
#ifndef SEGLCD_COMMANDS_H
#define SEGLCD_COMMANDS_H

#include "options.h"

void cmd_list(const struct arguments *args);
void cmd_show(const struct arguments *args);
void show_with_no_driver(const struct arguments *args);
void show_as_preview(const struct arguments *args, const char *panel_name);
void cmd_serve_preview(const struct arguments *args);
void cmd_icon(const struct arguments *args);
void cmd_beep(const struct arguments *args);
void cmd_draw(const struct arguments *args);
void cmd_clear(const struct arguments *args);
void cmd_segment(const struct arguments *args);
void cmd_test(const struct arguments *args);
void test_once(const struct arguments *args);
void cmd_map(const struct arguments *args);
void cmd_import(const struct arguments *args);
void cmd_panels(const struct arguments *args);
void cmd_setup(const struct arguments *args);
void cmd_doctor(const struct arguments *args);

#endif

// SPDX-License-Identifier: GPL-2.0-only
/*
 * serve-preview: a glass for the Python module, with files much like the driver's.
 *
 * Standard input is a socket of packets. A request is a file's name, and for a write a NUL and
 * the bytes. With it comes a pipe for the answer, so that no thread, fork or signal handler of the
 * program can take another's. An answer is "+" and the file's text, or "-" for a refusal.
 * What is written to the file "remark" is printed beside the picture.
 */

#include <poll.h>
#include <signal.h>
#include <stdlib.h>
#include <string.h>
#include <sys/socket.h>
#include <unistd.h>

#include "commands.h"
#include "display/screen.h"
#include "open.h"
#include "panel/files.h"

#define MAX_REQUEST	(2UL * SEGLCD_MAX_MESSAGE)

/* Returns the pipe for the answer, or -1 once the program has gone. */
static int receive(char *request, size_t *size)
{
	union {
		char bytes[CMSG_SPACE(sizeof(int))];
		struct cmsghdr alignment;
	} control;
	struct iovec part = { request, MAX_REQUEST };
	struct msghdr packet = { .msg_iov = &part, .msg_iovlen = 1, .msg_control = &control,
				 .msg_controllen = sizeof(control) };
	ssize_t received = recvmsg(STDIN_FILENO, &packet, 0);
	int pipe = -1;

	if (received > 0 && CMSG_FIRSTHDR(&packet)) {
		memcpy(&pipe, CMSG_DATA(CMSG_FIRSTHDR(&packet)), sizeof(pipe));
		request[received] = '\0';
		*size = received;
	}
	return pipe;
}

static void draw(const struct stand_in *glass)
{
	struct image image = panel_image(glass->text->panel, false);
	static const struct image blank;
	static bool has_drawn;

	stand_in_draw(glass, &image);
	has_drawn |= isatty(STDOUT_FILENO) || memcmp(image.ram, blank.ram, sizeof(blank.ram)) != 0;
	if (has_drawn)
		screen_draw(glass->text->panel, &image);
}

static bool serve_one(struct stand_in *glass, bool draws)
{
	char request[MAX_REQUEST + 1], *text = NULL;
	size_t size = 0, len;
	int pipe = receive(request, &size);
	bool ok = true;

	if (pipe < 0)
		return false;

	stand_in_advance(glass);
	len = strlen(request) + 1;
	if (len > size) {
		text = stand_in_read_file(glass, request);
		ok = text;
	} else if (!strcmp(request, "remark")) {
		fputs(request + len, stdout);
	} else {
		ok = stand_in_write_file(glass, request, request + len, size - len);
	}

	/* What the program prints next must come after the picture. */
	stand_in_advance(glass);
	if (draws)
		draw(glass);
	fflush(stdout);
	dprintf(pipe, "%c%s", ok ? '+' : '-', text ?: "");
	close(pipe);
	free(text);
	return true;
}

void cmd_serve_preview(const struct arguments *args)
{
	static const int ignored[] = { SIGINT, SIGTERM, SIGHUP, SIGQUIT, SIGPIPE };
	struct pollfd input = { STDIN_FILENO, POLLIN };
	struct panel *panel = open_panel(args->operand[0], false);
	struct stand_in *glass = stand_in_new(panel, args->style);
	bool draws = args->operand[1];
	struct problem problem;
	int wait_ms;

	/* The program may handle these and still show a last text. This ends when that does. */
	for (size_t i = 0; i < ARRAY_SIZE(ignored); i++)
		signal(ignored[i], SIG_IGN);
	screen_open(stdout, isatty(STDOUT_FILENO));
	stand_in_write(glass, ALL_ROWS, panel->message, strlen(panel->message), &problem);

	do {
		wait_ms = stand_in_advance(glass);
		if (draws)
			draw(glass);
	} while (poll(&input, 1, wait_ms) <= 0 || serve_one(glass, draws));

	stand_in_free(glass);
	free(panel);
	/* A terminal that has gone is no failure. */
	clearerr(stdout);
}

// SPDX-License-Identifier: GPL-2.0-only

#include <errno.h>
#include <fcntl.h>
#include <limits.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

#include "devicetree/read-panel.h"
#include "live-tree.h"
#include "sysfs.h"

#define MAX_ATTRIBUTE	4096

const char *display_path(const struct display *display, const char *file)
{
	static char path[PATH_MAX];

	snprintf(path, sizeof(path), CLASS_FOLDER "/%.*s/%s", (int)sizeof(display->name),
		 display->name, file);
	return path;
}

int display_list(struct display *displays)
{
	int count = 0;

	for (int number = 0; number < MAX_DISPLAYS; number++) {
		snprintf(displays[count].name, sizeof(displays->name), "seglcd%d", number);
		count += !access(display_path(&displays[count], ""), F_OK);
	}
	return count;
}

const char *display_absence_reason(void)
{
	if (access(CLASS_FOLDER, F_OK))
		return "the seglcd module is not loaded: 'seglcd doctor' says why";
	return "no display found: 'seglcd doctor' says why";
}

char *display_own_name(const struct display *display)
{
	char *path = realpath(display_path(display, "device/of_node"), NULL);
	char *name = name_in_node(path ? strrchr(path, '/') + 1 : "");

	free(path);
	return name;
}

char *display_label(const struct display *display)
{
	return display_read(display, "label") ?: allocate_text("%s", "");
}

static bool find_by(char *(*name_of)(const struct display *), const char *name,
		    struct display *display)
{
	struct display displays[MAX_DISPLAYS];
	int count = display_list(displays);
	bool found = false;

	for (int i = 0; i < count && !found; i++) {
		char *its = name_of(&displays[i]);

		found = !strcmp(its, name);
		*display = displays[i];
		free(its);
	}
	return found;
}

bool display_find_named(const char *name, struct display *display)
{
	return find_by(display_own_name, name, display);
}

struct display display_find(const char *wanted)
{
	struct display displays[MAX_DISPLAYS], named;
	int count = display_list(displays);

	if (!count)
		fail("%s", display_absence_reason());

	/* The numbers follow the order of the probes, which may differ from boot to boot. */
	if (display_find_named(wanted ?: "", &named) && (!wanted || *wanted))
		return named;

	for (int i = 0; i < count; i++)
		if (!wanted || !strcmp(wanted, displays[i].name) ||
		    !strcmp(wanted, displays[i].name + strlen("seglcd")))
			return displays[i];

	if (wanted && *wanted && find_by(display_label, wanted, &named))
		return named;
	fail("no display '%s' found; 'seglcd list' shows those there are", wanted);
}

int display_row_width(const struct display *display, int y)
{
	char *file = allocate_text("row%d/num_chars", y);
	int width = access(display_path(display, file), F_OK) ? 0 :
								display_read_number(display, file);

	free(file);
	return width;
}

int display_count_rows(const struct display *display)
{
	int rows = 0;

	while (display_row_width(display, rows))
		rows++;
	return rows;
}

char *display_read_row(const struct display *display, int y, const char *file)
{
	char *path = allocate_text("row%d/%s", y, file), *text = display_read(display, path);

	if (!text)
		fail("%s: %m%s", display_path(display, path),
		     errno == ENOENT ? "; if seglcd was just upgraded, reboot" : "");
	free(path);
	return text;
}

void display_print_shown(const struct display *display)
{
	for (int y = 0, rows = display_count_rows(display); y < rows; y++) {
		char *shown = display_read_row(display, y, "shown");

		printf("  row %d shows \"%s\"\n", y, shown);
		free(shown);
	}
}

glob_t display_glob(const struct display *display, const char *pattern)
{
	glob_t found = {};

	glob(display_path(display, pattern), 0, NULL, &found);
	return found;
}

int open_device_file(const char *path, int flags)
{
	int fd = open(path, flags | O_CLOEXEC);

	if (fd < 0 && errno == EACCES)
		fail("no permission for %s: join the group seglcd, or use sudo\n%s", path,
		     "To join: sudo adduser $USER seglcd, then log in again.");
	if (fd < 0)
		fail("%s: %m", path);
	return fd;
}

char *display_read(const struct display *display, const char *file)
{
	size_t size;
	char *text = read_file(display_path(display, file), MAX_ATTRIBUTE, &size);

	if (text)
		text[strcspn(text, "\n")] = '\0';
	return text;
}

int display_read_number(const struct display *display, const char *file)
{
	char *text = display_read(display, file);
	int number;

	if (!text)
		fail("%s: %m", display_path(display, file));
	number = take_number(&(const char *){ text });
	free(text);
	return number;
}

bool display_write(const struct display *display, const char *file, const void *bytes, size_t size)
{
	int fd = open_device_file(display_path(display, file), O_WRONLY);
	int error = write(fd, bytes, size) < 0 ? errno : 0;

	close(fd);
	errno = error;
	return !error;
}

void display_set(const struct display *display, const char *folder, const char *file,
		 const char *fmt, ...)
{
	char *path = allocate_text("%s%s%s", folder, *folder ? "/" : "", file), *text;
	va_list args;

	va_start(args, fmt);
	text = vallocate_text(fmt, args);
	va_end(args);

	if (!display_write(display, path, text, strlen(text)))
		fail("%s: %m", display_path(display, path));
	free(text);
	free(path);
}

/* For a driver of someone else's, the size of the ram file has to tell it. */
static int find_stride(const struct display *display, int segs, int coms)
{
	void *fdt = live_flatten(display_path(display, "device/of_node"));
	const struct controller *controller = controller_of_node(fdt, 0);
	struct stat ram;

	free(fdt);
	if (controller)
		return coms > controller->stride ? coms : controller->stride;

	if (stat(display_path(display, "ram"), &ram))
		fail("%s: %m", display_path(display, "ram"));
	return (int)(8 * ram.st_size / segs);
}

struct image display_read_image(const struct display *display, const char *ram_path)
{
	struct image image = {
		.segs = display_read_number(display, "num_segs"),
		.coms = display_read_number(display, "num_coms"),
	};
	const char *path;
	size_t size;
	char *ram;

	if (image.segs < 1 || image.segs > MAX_SEGS || image.coms > MAX_COMS)
		fail("%s has %d SEGs and %d COMs, and this command can take 1 to %d and %d",
		     display->name, image.segs, image.coms, MAX_SEGS, MAX_COMS);

	image.stride = find_stride(display, image.segs, image.coms);
	path = ram_path ?: display_path(display, "ram");
	ram = read_file(path, sizeof(image.ram), &size);
	if (!ram)
		fail("%s: %m", path);
	if (size != image_size(&image))
		fail("%s: has %zu bytes, but the display's RAM has %zu", path, size,
		     image_size(&image));

	memcpy(image.ram, ram, size);
	free(ram);
	return image;
}

void display_sync(const struct display *display)
{
	char *path = allocate_text("/dev/%s", display->name);
	int fd = open_device_file(path, O_WRONLY);

	if (fsync(fd) && errno != EINTR)
		fail("%s: %m", path);
	close(fd);
	free(path);
}

// SPDX-License-Identifier: GPL-2.0-only

#include <dirent.h>
#include <errno.h>
#include <fcntl.h>
#include <glob.h>
#include <sched.h>
#include <signal.h>
#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/prctl.h>
#include <sys/wait.h>
#include <time.h>
#include <unistd.h>

#include "guest.h"

#define STRING_SIZE	8192

static char arena[4 << 20];
static char *unused = arena;

/* Keeps the string that was just written at @unused. */
static char *keep_string(void)
{
	char *text = unused;

	unused += strlen(text) + 1;
	if (unused + STRING_SIZE > arena + sizeof(arena))
		unused = arena;
	return text;
}

static char *vformat(const char *fmt, va_list args)
{
	vsnprintf(unused, STRING_SIZE, fmt, args);
	return keep_string();
}

char *format(const char *fmt, ...)
{
	va_list args;
	char *text;

	va_start(args, fmt);
	text = vformat(fmt, args);
	va_end(args);
	return text;
}

void fatal(const char *fmt, ...)
{
	va_list args;

	va_start(args, fmt);
	printf("# cannot go on: %s\n", vformat(fmt, args));
	va_end(args);
	exit(1);
}

int run(const char *fmt, ...)
{
	va_list args;
	int status;

	va_start(args, fmt);
	status = system(vformat(fmt, args));
	va_end(args);
	return WIFEXITED(status) ? WEXITSTATUS(status) : -1;
}

long guest_parameter(const char *name)
{
	long value = strtol(getenv(name) ?: "0", NULL, 10);

	if (value <= 0)
		fatal("the kernel's command line lacks %s=", name);
	return value;
}

bool exists(const char *path)
{
	return !access(path, F_OK);
}

const char *first_match(const char *pattern)
{
	const char *path;
	glob_t found;

	if (glob(pattern, 0, NULL, &found))
		return NULL;
	path = format("%s", found.gl_pathv[0]);
	globfree(&found);
	return path;
}

int must_open(const char *path, int flags)
{
	int fd = open(path, flags | O_CLOEXEC);

	if (fd < 0)
		fatal("%s: %m", path);
	return fd;
}

static int close_with(int fd, ssize_t result)
{
	int ret = result < 0 ? -errno : (int)result;

	close(fd);
	return ret;
}

int read_bytes(const char *path, void *bytes, size_t size)
{
	int fd = open(path, O_RDONLY);

	return fd < 0 ? -errno : close_with(fd, read(fd, bytes, size));
}

int write_bytes(const char *path, const void *bytes, size_t size)
{
	int fd = open(path, O_WRONLY);

	return fd < 0 ? -errno : close_with(fd, write(fd, bytes, size));
}

const char *read_text(const char *path)
{
	char *text = unused;
	int len = read_bytes(path, text, STRING_SIZE - 1);

	if (len < 0)
		fatal("%s: %s", path, strerror(-len));
	text[len && text[len - 1] == '\n' ? len - 1 : len] = '\0';
	return keep_string();
}

long long read_number(const char *path)
{
	return strtoll(read_text(path), NULL, 10);
}

int write_text(const char *path, const char *text)
{
	int ret = write_bytes(path, text, strlen(text));

	return ret < 0 ? ret : 0;
}

const char *to_nibbles(const unsigned char *bytes, size_t size)
{
	char *text = unused;

	for (size_t i = 0; i < 2 * size; i++)
		text[i] = "0123456789abcdef"[bytes[i / 2] >> (i % 2 * 4) & 0xf];
	text[2 * size] = '\0';
	return keep_string();
}

long long now_ns(void)
{
	struct timespec now;

	clock_gettime(CLOCK_MONOTONIC, &now);
	return now.tv_sec * SECOND + now.tv_nsec;
}

void sleep_ms(long long ms)
{
	struct timespec left = { (time_t)(ms / 1000), (long)(ms % 1000 * MS) };

	while (nanosleep(&left, &left))
		;
}

pid_t repeat_in_child(void (*step)(const void *arg, unsigned int count), const void *arg)
{
	pid_t child = fork();

	if (child < 0)
		fatal("fork: %m");
	if (child)
		return child;

	prctl(PR_SET_PDEATHSIG, SIGKILL);
	for (unsigned int count = 0;; count++)
		step(arg, count);
}

void stop_child(pid_t child)
{
	int status;

	kill(child, SIGKILL);
	if (waitpid(child, &status, 0) < 0 || !WIFSIGNALED(status) || WTERMSIG(status) != SIGKILL)
		fatal("a child had ended by itself");
}

/* The test is at the end, as Thumb's forward branch would not reach over the block. */
void do_work(unsigned int rounds)
{
	do {
		__asm__ __volatile__(".rept 64\nnop\n.endr");
	} while (--rounds);
}

void spin_ms(long long ms)
{
	/* The emulator is far quicker at plain instructions than at reading the clock. */
	for (long long end = now_ns() + ms * MS; now_ns() < end;)
		do_work(2000);
}

void become_real_time(int priority)
{
	struct sched_param param = { .sched_priority = priority };

	if (sched_setscheduler(0, SCHED_FIFO, &param))
		fatal("SCHED_FIFO: %m");
}

int try_to_suspend(unsigned int seconds)
{
	return write_text("/sys/class/rtc/rtc0/wakealarm", "0") ?:
	       write_text("/sys/class/rtc/rtc0/wakealarm", format("+%u", seconds)) ?:
	       write_text("/sys/power/state", "freeze");
}

void suspend_for(unsigned int seconds)
{
	int ret = try_to_suspend(seconds);

	if (ret)
		fatal("suspend: %s", strerror(-ret));
	/* The glass is lit again by an update, once programs run. */
	sleep_ms(50);
}

/* The path in /proc of the next thread after number *@pid that has @name in its own, or NULL */
static const char *next_thread(const char *name, long *pid)
{
	DIR *proc = opendir("/proc");
	const char *path = NULL;
	struct dirent *entry;

	if (!proc)
		fatal("/proc: %m");
	while (!path && (entry = readdir(proc))) {
		char comm[64] = "";

		if (strtol(entry->d_name, NULL, 10) <= *pid)
			continue;
		*pid = strtol(entry->d_name, NULL, 10);
		read_bytes(format("/proc/%ld/comm", *pid), comm, sizeof(comm) - 1);
		if (strstr(comm, name))
			path = format("/proc/%ld", *pid);
	}
	closedir(proc);
	return path;
}

const char *thread_file(const char *name, const char *file)
{
	const char *thread = next_thread(name, &(long){ 0 });

	if (!thread)
		fatal("no thread %s", name);
	return format("%s/%s", thread, file);
}

/* How often the drivers' threads have slept. A worker bears the name of its last queue. */
long long driver_wakeups(void)
{
	static const char key[] = "\nvoluntary_ctxt_switches:";
	long long total = 0;
	const char *thread;

	for (long pid = 0; (thread = next_thread("seglcd", &pid));) {
		char status[STRING_SIZE] = "";

		read_bytes(format("%s/status", thread), status, sizeof(status) - 1);
		if (strstr(status, key))
			total += strtoll(strstr(status, key) + strlen(key), NULL, 10);
	}
	return total;
}

static int log_fd = -1;
static char log_lines[1 << 16];

void log_mark(void)
{
	if (log_fd < 0)
		log_fd = must_open("/dev/kmsg", O_RDONLY | O_NONBLOCK);
	lseek(log_fd, 0, SEEK_END);
	log_lines[0] = '\0';
}

int log_count(const char *text)
{
	size_t used = strlen(log_lines);
	int count = 0;
	ssize_t len;

	while ((len = read(log_fd, log_lines + used, sizeof(log_lines) - 1 - used)) > 0)
		used += len;
	log_lines[used] = '\0';

	for (const char *p = log_lines; (p = strstr(p, text)); p++)
		count++;
	return count;
}

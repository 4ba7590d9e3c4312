// SPDX-License-Identifier: GPL-2.0-only
/* doctor: is what runs now what the user asked for? */

#include <stdlib.h>

#include "commands.h"
#include "display/live-tree.h"
#include "doctor/doctor.h"

static int check_displays(void)
{
	const struct controller *controller;
	int faults = 0;
	char *node;

	for (int n = 0; (node = live_find_display(n, &controller)); n++) {
		if (in_next_part(&faults)) {
			struct display display = check_driver(node, controller);

			check_display_works(&display, node);
			exit(EXIT_SUCCESS);
		}
		free(node);
	}
	return faults;
}

void cmd_doctor(const struct arguments *args)
{
	int faults = 0;

	(void)args;
	if (in_next_part(&faults))
		exit(check_boot_file() ? EXIT_FAILURE : EXIT_SUCCESS);
	faults += check_displays();
	if (in_next_part(&faults)) {
		check_watchdog_links();
		check_systemds_watchdog();
		exit(EXIT_SUCCESS);
	}
	if (faults)
		exit(EXIT_FAILURE);

	puts("Nothing is wrong that software can see. Run 'seglcd test', and look at the glass.\n"
	     "  If nothing shows, check the wires, and that the display's VLCD pin is connected.\n"
	     "  If all is faint or has shadows, try: sudo seglcd setup bias=2\n"
	     "  On the six-digit module, a smaller resistor on VLCD makes the glass darker.\n"
	     "  If segments show but text is scrambled, the map is another panel's: seglcd map");
}

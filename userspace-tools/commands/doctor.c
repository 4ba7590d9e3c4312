// SPDX-License-Identifier: GPL-2.0-only
/* doctor: is what runs now what the user asked for? */

#include <stdlib.h>

#include "commands.h"
#include "display/live-tree.h"
#include "doctor/doctor.h"

void cmd_doctor(const struct arguments *args)
{
	bool faulty = check_boot_file();

	(void)args;
	for (int node = 0; (node = live_next_display(node)) >= 0;) {
		struct display display;

		faulty |= check_driver(node, &display) ?: check_display_works(&display, node);
		faulty |= check_bare_glass(node);
	}
	faulty |= check_watchdog();
	if (faulty)
		exit(EXIT_FAILURE);

	puts("Nothing is wrong that software can see. Run 'seglcd test', and look at the glass.\n"
	     "  If nothing shows, check the wires, and that the display's VLCD pin is connected.\n"
	     "  If all is faint or has shadows, try: sudo seglcd setup bias=2\n"
	     "  On the six-digit module, a smaller resistor on VLCD makes the glass darker.\n"
	     "  If segments show but text is scrambled, the map is another panel's: seglcd map");
}

#!/usr/bin/python3
# SPDX-License-Identifier: GPL-2.0-only
"""usage: thermometer.py [SENSOR]

Shows a sensor file that holds thousandths of a degree, by default the processor's.
"""

import sys
import time

DISPLAY = "/sys/class/seglcd/seglcd0"
SENSOR = "/sys/class/thermal/thermal_zone0/temp"


def write(name: str, text: str) -> None:
    with open(f"{DISPLAY}/{name}", "w", encoding="utf-8") as file:
        file.write(text)


def reading(sensor: str) -> str:
    try:
        with open(sensor, encoding="ascii") as file:
            return f"{int(file.read()) / 1000:.3f}°C"
    except (OSError, ValueError):
        # The last number must not stay, as if it were still true.
        return "Err"


def main() -> None:
    # The driver shows as many decimals as the glass has room for.
    write("overflow", "round")
    write("align", "right")
    while True:
        write("message", reading(sys.argv[1] if len(sys.argv) > 1 else SENSOR))
        time.sleep(2)


if __name__ == "__main__":
    main()

#!/usr/bin/python3
# SPDX-License-Identifier: GPL-2.0-only
"""usage: thermometer.py [SENSOR]

Shows a sensor file that holds thousandths of a degree, by default the processor's.
"""

import sys
import time
from pathlib import Path

from seglcd import Display

sensor = Path(sys.argv[1] if len(sys.argv) > 1 else "/sys/class/thermal/thermal_zone0/temp")
lcd = Display()
lcd.align = "right"
lcd.expire = 10

while True:
    try:
        text = f"{int(sensor.read_text()) / 1000:.3f}°C"
    except (OSError, ValueError):
        text = "Err"
    lcd.show(text)
    time.sleep(2)

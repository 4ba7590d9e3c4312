# SPDX-License-Identifier: GPL-2.0-only
"""Prints how long a unit test waits for a preview."""

import os
import time

from seglcd import Display

# Waking the command on another processor can cost more than its work, and varies from run to run.
os.sched_setaffinity(0, {min(os.sched_getaffinity(0))})

start = time.perf_counter()
lcd = Display.preview("pdc-6x1")
opened = time.perf_counter()
for number in range(1000):
    lcd.show(number / 8)
    assert float(lcd.shown) == number / 8
ended = time.perf_counter()
print(f"\nA preview opens in {1000 * (opened - start):.0f} ms.")
print(f"1,000 calls of show(), each with a read of shown: {1000 * (ended - opened):.0f} ms")

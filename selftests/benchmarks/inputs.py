# SPDX-License-Identifier: GPL-2.0-only
"""usage: inputs.py SEGLCD

Prints the command's time and memory for each kind of input, at a usual size and ten times that.
"""

import os
import statistics
import subprocess
import sys
import tempfile
from pathlib import Path

RUNS = 9


def panel(digits):
    nodes = "".join(
        f"digit@{n:x} {{ reg = <{n}>; segments = <"
        + " ".join(f"{n} {com}" for com in range(7))
        + ">; };\n"
        for n in range(digits)
    )
    Path("input").write_text(f"digits {{ #address-cells = <1>; #size-cells = <0>;\n{nodes}}};\n")
    return ["draw", "--panel", "input"]


def table(digits):
    rows = "".join(
        f"SEG{n}," + ",".join(f"{n + 1}{part}" for part in "ABCDEFG") + "\n" for n in range(digits)
    )
    Path("input").write_text("".join(f",COM{com}" for com in range(7)) + "\n" + rows)
    return ["import", "input"]


def boot_file(name, line):
    def prepare(lines):
        card = Path(f"{name}-{lines}")
        (card / "boot").mkdir(parents=True)
        (card / "boot" / name).write_text("".join(line.format(n) for n in range(lines)))
        return ["setup", "--dry-run", "--root", card, "pdc-6x1"]

    return prepare


def measure(command):
    """Returns milliseconds of processor time, and the MiB of the largest process."""
    timed = ["time", "-f", "%M", "-o", "memory", *command]
    child = subprocess.Popen(timed, stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL)
    _, status, usage = os.wait4(child.pid, 0)
    assert status == 0, command
    return 1000 * (usage.ru_utime + usage.ru_stime), int(Path("memory").read_text()) / 1024


def main(seglcd):
    inputs = [
        ("digits of a panel", panel, 6),
        ("digits of a table", table, 6),
        ("lines of config.txt", boot_file("config.txt", "dtparam=name{}=1\n"), 100),
        ("lines of uEnv.txt", boot_file("uEnv.txt", "name{}=1\n"), 100),
    ]
    print("\nThe command, on this machine    ms   MiB")
    for name, prepare, usual in inputs:
        for size in (usual, 10 * usual):
            command = [seglcd, *prepare(size)]
            times, sizes = zip(*(measure(command) for _ in range(RUNS)), strict=True)
            print(f"{size:5} {name:22}{statistics.median(times):6.0f}{max(sizes):6.1f}")


with tempfile.TemporaryDirectory() as scratch:
    os.chdir(scratch)
    main(sys.argv[1])

# SPDX-License-Identifier: GPL-2.0-only
"""usage: boot_model.py [FIRST_SEED [COUNT]]

Runs seglcd setup on random boot files, with edits by hand in between. After each
run, a model of the boot loader must give every setting but ours what it gave before.
"""

import itertools
import random
import re
import subprocess
import sys
import tempfile
from pathlib import Path

BASE_PARAMETERS = {"spi", "audio", "i2c_arm"}
OVERLAY_PARAMETERS = {
    "w1-gpio": {"gpiopin"},
    "i2c-rtc": {"addr", "ds3231"},
    "mcp2515-can0": {"speed", "oscillator"},
}
OUR_PARAMETERS = {"cs_pin", "wr_pin", "data_pin", "rd_pin", "bias", "speed", "buzzer"}


class Firmware:
    """The Pi's rules, followed once for each board that the file could be in."""

    path = "boot/firmware/config.txt"
    lines = [
        "[all]", "[all]", "[pi4]", "[pi5]", "[none]", "[gpio4=1]", "", "# a remark",
        "arm_boost=1", "arm_boost=0", "include extra.txt", "dtoverlay=", "dtparam=spi=on",
        "dtparam=audio=on,i2c_arm=on", "dtparam=gpiopin=5", "dtparam=speed=100000",
        "dtparam=addr=0x39", "dtparam=rd_pin=25", "dtparam=bias=2,spi=off",
        "dtoverlay=w1-gpio", "dtoverlay=i2c-rtc,ds3231", "dtoverlay=mcp2515-can0",
        "dtoverlay=seglcd-pdc-6x1", "dtoverlay=seglcd-bare,buzzer,i2c_arm=on",
        "#dtoverlay=seglcd-bare",
    ]
    hall = ["cs_pin=4", "wr_pin=5", "data_pin=6"]
    extra = "[pi5]\ndtoverlay=w1-gpio\n"

    def in_force(self, text, model, pin_high):
        text = text.replace("include extra.txt", self.extra)
        right_model = right_pin = not_none = True
        for line in text.splitlines():
            if line == "[all]":
                right_model = right_pin = not_none = True
            elif line == "[none]":
                not_none = False
            elif line.startswith("[pi"):
                right_model = line == f"[{model}]"
            elif line.startswith("[gpio"):
                right_pin = pin_high
            elif right_model and right_pin and not_none and line[:1] not in "#":
                yield line[:98].partition("=")

    def boot(self, text, model, pin_high):
        plain, base, overlays = [], [], []
        current, has_hat, first = None, True, True
        for key, _, value in self.in_force(text, model, pin_high):
            if key not in ("dtoverlay", "dtparam"):
                plain.append((key, value))
                continue
            words = value.split(",")
            if key == "dtoverlay":
                name = words.pop(0)
                has_hat &= bool(name) or not first
                current = [name] if name else None
                overlays += [current] if name else []
            first = False
            for word in words:
                name = word.partition("=")[0]
                if current and name in OVERLAY_PARAMETERS.get(current[0], OUR_PARAMETERS):
                    current.append(word)
                elif name in BASE_PARAMETERS:
                    base.append(word)
        ours = [overlay for overlay in overlays if overlay[0].startswith("seglcd-")]
        return (plain, base, has_hat, [o for o in overlays if o not in ours]), ours

    def boots(self, text):
        cases = itertools.product(["pi3", "pi4", "pi5"], [False, True])
        return [self.boot(text, *case) for case in cases]

    def is_kept(self, before, after, _text):
        return before == after


class UBoot:
    """The last line for a name wins, and the slots count only if they are enabled."""

    path = "boot/uEnv.txt"
    slots = [f"uboot_overlay_addr{n}" for n in range(8)] + ["dtb_overlay"]
    lines = [
        "", "# a remark", "uname_r=6.12", "cmdline=quiet", "cmdline=loud",
        "enable_uboot_overlays=1", "enable_uboot_overlays=1", "#enable_uboot_overlays=1",
        "uboot_overlay_addr4=cape.dtbo", "uboot_overlay_addr7=relay.dtbo",
        "uboot_overlay_addr7=", "dtb_overlay=own.dtbo", "#dtb_overlay=off.dtbo",
        "uboot_overlay_addr5=/lib/firmware/seglcd-bare.dtbo",
    ]
    hall = ["cs_pin=P9_12", "wr_pin=P8_17", "data_pin=P8_18"]
    extra = ""

    def boots(self, text):
        names = dict(re.findall(r"^(\w+)=(.*?)\r?$", text, re.M))
        enabled = names.pop("enable_uboot_overlays", "") == "1"
        files = [names.pop(slot, "") for slot in self.slots]
        loaded = [Path(file).stem for file in files if file and enabled]
        others = [name for name in loaded if not name.startswith("seglcd-")]
        return [((names, others), [[name] for name in loaded if name not in others])]

    def is_kept(self, before, after, text):
        """An overlay comes back if a line of ours had taken its slot."""
        slots = re.findall(r"^(\w+)=.*seglcd-", text, re.M)
        hidden = [n for slot in slots for n in re.findall(rf"^{slot}=(\w+)\.", text, re.M)]
        stayed = [name for name in after[1] if name in before[1] or name not in hidden]
        return before[0] == after[0] and set(before[1]) == set(stayed)


def random_operands(rng, loader):
    """Returns them, and the overlay that must then be loaded."""
    return rng.choice([
        (["pdc-6x1"], ["seglcd-pdc-6x1"]),
        (["pdc-6x1", "bias=2", "buzzer"], ["seglcd-pdc-6x1", "bias=2", "buzzer"]),
        (["dm8ba10", "speed=50000"], ["seglcd-dm8ba10", "speed=50000"]),
        (["--name", "hall", "pdc-6x1", *loader.hall], ["seglcd--hall", *loader.hall]),
        (["--remove", "--name", "hall"], None),
        (["--remove"], None),
    ])


def check_run(loader, card, operands, wanted):
    """Returns whether setup did it."""
    file = card / loader.path
    old = file.read_bytes().decode()
    command = ["seglcd", "setup", "--root", card, *operands]
    run = subprocess.run(command, capture_output=True, text=True)
    new = file.read_bytes().decode()
    story = f"setup {' '.join(operands)}: {run.stderr}\n--- of\n{old}\n--- made\n{new}"

    if run.returncode:
        assert run.returncode == 1 and run.stderr and new == old, story
        return False
    for (before, _), (after, ours) in zip(loader.boots(old), loader.boots(new), strict=True):
        assert loader.is_kept(before, after, old), story
        if wanted:
            named = "--" in wanted[0]
            found = [sorted(o) for o in ours if ("--" in o[0]) == named]
            given = set(wanted if isinstance(loader, Firmware) else wanted[:1])
            assert len(found) == 1 and given <= set(found[0]), story
            # Any other parameter is one that the display had.
            assert all(word in old for word in set(found[0]) - given), story
    return True


def try_seed(seed, card):
    rng = random.Random(seed)
    loader = UBoot() if seed % 4 == 0 else Firmware()
    ending = rng.choice(["\n", "\n", "\r\n"])
    text = ending.join(rng.choices(loader.lines, k=rng.randrange(9))) + rng.choice([ending, ""])
    file = card / loader.path
    file.parent.mkdir(parents=True)
    file.write_bytes(text.encode())
    file.with_name("extra.txt").write_text(loader.extra)
    edits = rng.random() < 0.7
    results = []

    for _ in range(4):
        results.append(check_run(loader, card, *random_operands(rng, loader)))
        for _ in range(rng.randrange(3) * edits):
            lines = file.read_bytes().splitlines(keepends=True)
            place = rng.randint(0, sum(line.endswith(b"\n") for line in lines))
            lines.insert(place, (rng.choice(loader.lines) + ending).encode())
            file.write_bytes(b"".join(lines))

    results.append(check_run(loader, card, ["--remove"], None))
    assert edits or file.read_bytes().decode() == text, f"not given back: {text!r}"
    return results


def main(first=1, count=120):
    results = []
    for seed in range(first, first + count):
        with tempfile.TemporaryDirectory() as card:
            try:
                results += try_seed(seed, Path(card))
            except AssertionError as error:
                sys.exit(f"seed {seed}: {error}")
    print(f"{sum(results)} of {len(results)} runs were done, and the rest refused")
    assert sum(results) > 0.7 * len(results)


main(*map(int, sys.argv[1:]))

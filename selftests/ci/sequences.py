# SPDX-License-Identifier: GPL-2.0-only
"""usage: sequences.py CARD rpi|beaglebone SEED OLD_CLONE NEW_CLONE

Installs an earlier release on an empty mock card, and then takes random steps of setup, upgrade,
removal and the user's own work. After each, the user has lost nothing and nothing has leaked.
"""

import random
import re
import shutil
import subprocess
import sys
from pathlib import Path

STEPS = 24
SECRET = "password=hunter2"
BOARDS = {
    "rpi": ("boot/firmware/config.txt", "boot/firmware/overlays", [str(n) for n in range(9, 28)]),
    "beaglebone": ("boot/uEnv.txt", "lib/firmware", [f"P8_{n:02}" for n in range(7, 20)]),
}
WIRES = ("cs", "wr", "data", "irq")


def run(*command):
    done = subprocess.run(command, text=True, capture_output=True, check=False)
    assert done.returncode == 0, f"{command}: {done.stdout}{done.stderr}"
    return done.stdout


class Card:
    def __init__(self, root, board, rng, clone):
        boot_file, overlays, self.pins = BOARDS[board]
        self.root, self.rng, self.clone = root, rng, clone
        self.boot_file, self.overlays = root / boot_file, root / overlays
        self.share = root / "usr/local/share/seglcd"
        # What the user has: each file's bytes, the lines of the boot file, each display's pins
        self.files, self.lines, self.wirings = {}, [SECRET], {}

        for folder in (self.boot_file.parent, self.overlays, root / "home"):
            folder.mkdir(parents=True, exist_ok=True)
        self.boot_file.write_text(SECRET + "\n")
        self.boot_file.chmod(0o600)
        self.boot_mode = self.boot_file.stat().st_mode

    def make(self, target, clone):
        return run("make", "-s", "-C", clone, target, f"DESTDIR={self.root}")

    def setup(self, name, *operands):
        named = ["--name", name] if name else []
        return run("seglcd", "setup", "--root", self.root, *named, *operands)

    def keep(self, path, content):
        if not path.exists() or path.parent == self.overlays:
            path.parent.mkdir(parents=True, exist_ok=True)
            path.write_bytes(content)
            path.chmod(0o600)
            self.files[path] = (content, path.stat().st_mode)

    def upgrade(self):
        self.make("install", self.clone)

    def uninstall(self):
        said = self.make("uninstall", self.clone)
        assert not self.wirings or str(self.boot_file.relative_to(self.root)) in said, said

    def write_file(self):
        panel = (self.clone / "dt-bindings/panels/pdc-6x1.dtsi").read_bytes()
        folder = self.rng.choice(["dt-bindings/panels", "examples", "overlays/rpi", "."])
        self.keep(self.share / folder / f"mine-{len(self.files)}.dtsi", panel)

    def build_overlay(self):
        name = self.rng.choice(["ts125", "khm1207a", "mine"])
        self.keep(self.overlays / f"seglcd-{name}.dtbo", b"the user's own")

    def edit_boot_file(self):
        self.lines.append(f"setting{len(self.lines)}=1")
        lines = self.boot_file.read_text().splitlines()
        lines.insert(self.rng.choice([0, len(lines)]), self.lines[-1])
        self.boot_file.write_text("\n".join(lines) + "\n")

    def set_up(self):
        name = self.rng.choice(["", "", "hall"])
        panel = self.rng.choice(["pdc-6x1", "dm8ba10", "glass.dtsi", "Glass.dtsi", "TS119.dtsi"])
        if panel.endswith(".dtsi"):
            source = self.clone / "dt-bindings/panels/pdc-6x1.dtsi"
            panel = shutil.copy(source, self.root / "home" / panel)

        taken = [pin for wiring in self.wirings.values() for pin in wiring.values()]
        wires = self.rng.sample(WIRES, self.rng.randrange(2)) if name in self.wirings else WIRES
        free = [pin for pin in self.pins if pin not in taken]
        moved = dict(zip(wires, self.rng.sample(free, len(wires)), strict=True))
        self.setup(name, panel, *(f"{wire}_pin={pin}" for wire, pin in moved.items()))
        self.wirings.setdefault(name, {}).update(moved)

    def take_away(self):
        self.setup("", "--remove")
        self.wirings = {}

    def check(self):
        for path, (content, mode) in self.files.items():
            assert (path.read_bytes(), path.stat().st_mode) == (content, mode), path
        assert set(self.lines) <= set(self.boot_file.read_text().splitlines())
        for path in self.root.rglob("*"):
            if path.is_file() and SECRET.encode() in path.read_bytes():
                assert path.stat().st_mode == self.boot_mode, path
        # This reads the boot line and the overlay back, and fails if either is gone.
        for name, wiring in self.wirings.items():
            said = self.setup(name, "--dry-run")
            for wire, pin in wiring.items():
                assert re.search(rf"^  {wire.upper()} .*(GPIO| ){pin}\)?$", said, re.M), said


def main(root, board, seed, old_clone, new_clone):
    rng = random.Random(seed)
    card = Card(Path(root).resolve(), board, rng, Path(new_clone))
    steps = [card.set_up] * 5 + [card.write_file, card.build_overlay, card.edit_boot_file]
    steps += [card.upgrade, card.uninstall, card.take_away]

    card.make("install", old_clone)
    for step in [*rng.choices(steps, k=STEPS), card.upgrade, card.uninstall]:
        print(step.__name__, flush=True)
        step()
        card.check()

    card.take_away()
    left = {path for path in (card.root / "usr").rglob("*") if path.is_file()}
    assert left <= set(card.files), left - set(card.files)


main(*sys.argv[1:])

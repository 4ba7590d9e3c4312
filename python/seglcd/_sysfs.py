# SPDX-License-Identifier: GPL-2.0-only
"""A display of the driver, through its folder in sysfs."""

from __future__ import annotations

import errno
import os
import time
from collections.abc import Callable
from contextlib import AbstractContextManager
from pathlib import Path
from typing import TypeVar

from ._files import Level, Refused
from ._tone import sounding

_CLASS = Path("/sys/class/seglcd")
_NODE_PREFIX = "segment-lcd-"
# How long a display may be away, or still be root's, while `seglcd setup` replaces it
_REPLACEMENT_SECONDS = 5.0

_T = TypeVar("_T")


def _read(path: Path) -> str:
    return path.read_bytes().decode(errors="replace").removesuffix("\n")


def _write(path: Path, data: bytes) -> None:
    """One write, which is one message, to a file that must exist already."""
    fd = os.open(path, os.O_WRONLY)
    try:
        os.write(fd, data)
    finally:
        os.close(fd)


def _setup_name(folder: Path) -> str:
    node = (folder / "device/of_node").resolve().name.partition("@")[0]
    return node.removeprefix(_NODE_PREFIX) if node.startswith(_NODE_PREFIX) else ""


def _find(name: str | None) -> Path:
    """As the seglcd command does: by the name from setup, then by number, then by label."""
    folders = sorted(_CLASS.glob("seglcd*"), key=lambda f: int(f.name.removeprefix("seglcd")))
    if name is None:
        found = [f for f in folders if not _setup_name(f)] or folders
    else:
        found = (
            [f for f in folders if name and _setup_name(f) == name]
            or [f for f in folders if f.name in (name, f"seglcd{name}")]
            or [f for f in folders if name and _read(f / "label") == name]
        )
    if found:
        return found[0]
    if folders:
        raise FileNotFoundError(f"no display {name!r}; 'seglcd list' shows those there are")
    raise FileNotFoundError(
        "no display found; 'sudo seglcd doctor' says why. "
        "To work with no display, set SEGLCD_PANEL to a name from 'seglcd panels'."
    )


class Sysfs:
    """If `seglcd setup` replaces the display, the new one is given what was set through this."""

    def __init__(self, which: str | Path | None) -> None:
        self._which = which
        self._settings: dict[str, str] = {}
        self._inode = self.path.stat().st_ino
        self._patience = 0.0

    @property
    def path(self) -> Path:
        if not isinstance(self._which, Path):
            return _find(self._which)
        if not (self._which / "num_chars").exists():
            raise FileNotFoundError(f"{self._which} is no display's folder; see {_CLASS}")
        return self._which

    def read(self, file: str) -> str:
        return self._use(lambda folder: _read(self._locate(folder, file)))

    def write(self, file: str, text: str) -> None:
        try:
            self._use(lambda folder: _write(self._locate(folder, file), f"{text}\n".encode()))
        except OSError as error:
            if error.errno not in (errno.EINVAL, errno.EMSGSIZE, errno.ERANGE):
                raise
            raise Refused from None
        # Only a display that has once taken a write is worth waiting for.
        self._patience = _REPLACEMENT_SECONDS
        if Path(file).name != "message":
            # The order counts, as the display's own files set every row.
            self._settings.pop(file, None)
            self._settings[file] = text

    def count_rows(self) -> int:
        return self._use(lambda folder: len(list(folder.glob("row[0-9]*"))))

    def icons(self) -> list[str]:
        return list(self._icon_folders())

    def level(self, icon: str) -> int:
        return int(self.read(f"{self._icon_folders()[icon]}/brightness"))

    def highest_level(self, icon: str) -> int:
        return int(self.read(f"{self._icon_folders()[icon]}/max_brightness"))

    def set_level(self, icon: str, level: Level) -> None:
        folder = self._icon_folders()[icon]
        blinks = self._blinks_in_step(folder)
        if level != "blink":
            if blinks:
                self.write(f"{folder}/trigger", "none")
            self.write(f"{folder}/brightness", str(level))
        # Choosing the trigger again would first switch the icon off, and so lose its level.
        elif not blinks:
            try:
                self.write(f"{folder}/trigger", "timer")
            except Refused:
                raise OSError("icons cannot blink; try: sudo modprobe ledtrig-timer") from None

    def tone(self, hz: int, seconds: float) -> AbstractContextManager[None]:
        events = self._use(lambda folder: list(folder.glob("device/input/input*/event*")))
        if not events:
            raise FileNotFoundError("the display has no buzzer; try: sudo seglcd setup buzzer")
        device = Path("/dev/input", events[0].name)
        return sounding(self._use(lambda _: os.open(device, os.O_WRONLY)), hz)

    def _icon_folders(self) -> dict[str, str]:
        """Each icon's folder, without the seglcdN in front, which may change."""
        paths = self._use(lambda folder: sorted(folder.glob("seglcd*:*")))
        tails = (path.name.partition(":")[2] for path in paths)
        return {tail.removeprefix(":"): f":{tail}" for tail in tails}

    def _blinks_in_step(self, icon_folder: str) -> bool:
        """Only the timer trigger has delays. Any other period was the user's own choice."""

        def compare(folder: Path) -> bool:
            delays = self._locate(folder, icon_folder).glob("delay_o*")
            # A display with only a backlight has no period of its own.
            period = _read(folder / "blink_ms") if (folder / "blink_ms").exists() else "500"
            return [_read(delay) for delay in delays] == [period, period]

        return self._use(compare)

    def _use(self, action: Callable[[Path], _T]) -> _T:
        """Runs action on the display's folder, and waits for a display that is being replaced."""
        deadline = time.monotonic() + self._patience
        while True:
            try:
                return action(self._current_folder())
            except OSError as error:
                passing = isinstance(error, FileNotFoundError | PermissionError)
                if (passing or error.errno == errno.ENODEV) and time.monotonic() < deadline:
                    time.sleep(0.05)
                elif isinstance(error, PermissionError):
                    advice = "to get it, run 'sudo adduser $USER seglcd' and log in again"
                    raise PermissionError(
                        error.errno, f"no permission; {advice}", error.filename
                    ) from None
                else:
                    raise

    def _current_folder(self) -> Path:
        folder = self.path
        inode = folder.stat().st_ino
        if inode != self._inode:
            for file, text in self._settings.items():
                # Another panel may lack that row or icon.
                if self._locate(folder, file).exists():
                    _write(self._locate(folder, file), f"{text}\n".encode())
            self._inode = inode
        return folder

    @staticmethod
    def _locate(folder: Path, file: str) -> Path:
        if not file.startswith(":"):
            return folder / file
        # A container may have the folder under another name.
        led = next(folder.glob("seglcd*:*"), folder)
        return folder / (led.name.partition(":")[0] + file)

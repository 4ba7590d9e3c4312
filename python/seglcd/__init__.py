# SPDX-License-Identifier: GPL-2.0-only
"""Text, numbers and icons on a segment LCD of the seglcd driver.

    lcd = Display()
    lcd.show(21.456, "48%")

This only reads and writes the display's files. The driver lays the text out.
"""

from __future__ import annotations

import errno
import math
import os
import struct
import time
from collections.abc import Callable, Iterator, Mapping
from pathlib import Path
from typing import TypeVar

__all__ = ["Display", "Icons", "Row"]

_CLASS = Path("/sys/class/seglcd")
_NODE_PREFIX = "segment-lcd-"
# How long a display may be away, or still be root's, while `seglcd setup` replaces it
_REPLACEMENT_SECONDS = 5.0
_EV_SND, _SND_TONE = 0x12, 0x02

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
    raise FileNotFoundError("no display found; 'sudo seglcd doctor' says why")


def _plain_decimals(number: float) -> str:
    """The figures of repr(), with no exponent."""
    figures, _, exponent = repr(number).partition("e")
    if not exponent:
        return figures
    decimals = len(figures.partition(".")[2]) - int(exponent)
    return f"{number:.{max(decimals, 0)}f}"


class _Text:
    """What a row has, and what a display has for all its rows."""

    def __init__(self, display: Display, folder: str) -> None:
        self._display = display
        self._folder = folder

    @property
    def align(self) -> str:
        """Where a short line goes: "left" or "right"."""
        return self._display._get(self._folder + "align")

    @align.setter
    def align(self, side: str) -> None:
        self._display._set(self._folder + "align", side, "left or right")

    @property
    def overflow(self) -> str:
        """What becomes of a line that does not fit: "auto", "scroll", "dashes" or "round"."""
        return self._display._get(self._folder + "overflow")

    @overflow.setter
    def overflow(self, how: str) -> None:
        self._display._set(self._folder + "overflow", how, "auto, scroll, dashes or round")

    @property
    def expire(self) -> float:
        """The seconds after which text that is not written again shows dashes; 0 is never."""
        return int(self._display._get(self._folder + "expire_ms")) / 1000

    @expire.setter
    def expire(self, seconds: float) -> None:
        if not 0 <= seconds <= 4294967:
            raise ValueError(f"expire must be 0 to 4294967 seconds, not {seconds!r}")
        ms = max(round(seconds * 1000), 1 if seconds else 0)
        self._display._set(self._folder + "expire_ms", str(ms), "a number")

    @property
    def message(self) -> str:
        """The text as it was written."""
        return self._display._get(self._folder + "message")

    @property
    def digits(self) -> int:
        return int(self._display._get(self._folder + "num_chars"))

    def _show(self, text: str) -> None:
        allowed = "under 4095 bytes, with no more lines than rows"
        self._display._put(self._folder + "message", text, allowed)


class Row(_Text):
    """One row of digits. The other rows stay as they are."""

    def show(self, value: str | float) -> None:
        self._show(self._format(value))

    def _format(self, value: str | float) -> str:
        if isinstance(value, str):
            return value
        if isinstance(value, int):
            return f"{value:d}"
        return _plain_decimals(float(value)) if math.isfinite(value) else "-" * self.digits


class Icons(Mapping[str, int]):
    """The level of each icon, by its name. A level above the highest lights all of it."""

    def __init__(self, display: Display) -> None:
        self._display = display

    def _folders(self) -> dict[str, str]:
        """Each icon's folder, without the seglcdN in front, which may change."""
        paths = self._display._use(lambda folder: sorted(folder.glob("seglcd*:*")))
        tails = (path.name.partition(":")[2] for path in paths)
        return {tail.removeprefix(":"): f":{tail}" for tail in tails}

    def _file(self, name: str) -> str:
        folders = self._folders()
        for known, folder in folders.items():
            # sysfs spells a slash as an exclamation mark.
            if known.lower() == name.lower().replace("/", "!"):
                return f"{folder}/brightness"
        raise KeyError(f"no icon {name!r}; the display has: {', '.join(folders) or 'none'}")

    def __getitem__(self, name: str) -> int:
        return int(self._display._get(self._file(name)))

    def __setitem__(self, name: str, level: int) -> None:
        self._display._set(self._file(name), f"{level:d}", "0 or more")

    def __iter__(self) -> Iterator[str]:
        return iter(self._folders())

    def __len__(self) -> int:
        return len(self._folders())


class Display(_Text):
    """The display of that name, the one in that sysfs folder, or else the one with no name.

    If `seglcd setup` replaces the display, the new one is given what was set through this.
    """

    def __init__(self, which: str | Path | None = None) -> None:
        super().__init__(self, "")
        self._which = which
        self._settings: dict[str, str] = {}
        self._inode = self.path.stat().st_ino
        self._patience = 0.0
        self.icons = Icons(self)

    @property
    def path(self) -> Path:
        """The display's folder in sysfs."""
        if not isinstance(self._which, Path):
            return _find(self._which)
        if not (self._which / "num_chars").exists():
            raise FileNotFoundError(f"{self._which} is no display's folder; see {_CLASS}")
        return self._which

    @property
    def label(self) -> str:
        return self._get("label")

    @property
    def rows(self) -> list[Row]:
        count = self._use(lambda folder: len(list(folder.glob("row[0-9]*"))))
        return [Row(self, f"row{y}/") for y in range(count)]

    def show(self, *values: str | float) -> None:
        """Shows a text or a number on each row, from the first. Any further rows go blank."""
        rows = self.rows
        if not rows or len(values) > len(rows):
            raise ValueError(f"{len(values)} values, but the display has {len(rows)} rows")
        self._show("\n".join(rows[y]._format(value) for y, value in enumerate(values)))

    def beep(self, seconds: float = 0.2, hz: int = 2000) -> None:
        """Sounds the buzzer, and returns once it has stopped."""
        events = self._use(lambda folder: list(folder.glob("device/input/input*/event*")))
        if not events:
            raise FileNotFoundError("the display has no buzzer; try: sudo seglcd setup buzzer")

        def sound(pitch: int) -> None:
            event = struct.pack("llHHi", 0, 0, _EV_SND, _SND_TONE, pitch)
            self._use(lambda _: _write(Path("/dev/input", events[0].name), event))

        sound(hz)
        try:
            time.sleep(seconds)
        finally:
            sound(0)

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

    def _get(self, file: str) -> str:
        return self._use(lambda folder: _read(self._locate(folder, file)))

    def _put(self, file: str, text: str, allowed: str) -> None:
        try:
            self._use(lambda folder: _write(self._locate(folder, file), f"{text}\n".encode()))
        except OSError as error:
            if error.errno not in (errno.EINVAL, errno.EMSGSIZE, errno.ERANGE):
                raise
            raise ValueError(f"{Path(file).name} must be {allowed}, not {text[:60]!r}") from None
        # Only a display that has once taken a write is worth waiting for.
        self._patience = _REPLACEMENT_SECONDS

    def _set(self, file: str, text: str, allowed: str) -> None:
        self._put(file, text, allowed)
        # The order counts, as the display's own files set every row.
        self._settings.pop(file, None)
        self._settings[file] = text

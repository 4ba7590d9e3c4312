# SPDX-License-Identifier: GPL-2.0-only
"""A display, and its rows."""

from __future__ import annotations

import os
import time
from collections.abc import Iterable
from pathlib import Path

from ._files import Files, Refused
from ._icons import Icons
from ._preview import Preview
from ._sysfs import Sysfs
from ._values import Value, as_digit_list, as_milliseconds, as_text, digits_in


class _Text:
    """What a row has, and what a display has for all its rows."""

    # With slots, a misspelt attribute cannot be set.
    __slots__ = ("__weakref__", "_files", "_folder")

    def __init__(self, files: Files, folder: str) -> None:
        self._files = files
        self._folder = folder

    @property
    def align(self) -> str:
        """Where a short line goes: "left" or "right"."""
        return self._get("align")

    @align.setter
    def align(self, side: str) -> None:
        self._set("align", side, "left or right")

    @property
    def overflow(self) -> str:
        """What becomes of a line that does not fit: "auto", "scroll", "dashes" or "round"."""
        return self._get("overflow")

    @overflow.setter
    def overflow(self, how: str) -> None:
        self._set("overflow", how, "auto, scroll, dashes or round")

    @property
    def expire(self) -> float:
        """The seconds after which text that is not written again shows dashes; 0 is never."""
        return int(self._get("expire_ms")) / 1000

    @expire.setter
    def expire(self, seconds: float) -> None:
        self._set("expire_ms", as_milliseconds(seconds), "a number")

    @property
    def message(self) -> str:
        """The text as it was written."""
        return self._get("message")

    @property
    def shown(self) -> str:
        """What the digits show now, with a line for each row."""
        return self._get("shown")

    @property
    def digits(self) -> int:
        return int(self._get("num_chars"))

    def _get(self, file: str) -> str:
        return self._files.read(self._folder + file)

    def _set(self, file: str, text: str, allowed: str) -> None:
        try:
            self._files.write(self._folder + file, text)
        except Refused:
            raise ValueError(f"{file} must be {allowed}, not {str(text)[:60]!r}") from None

    def _show(self, text: str) -> None:
        self._set("message", text, "under 4095 bytes, with no more lines than rows")


class Row(_Text):
    """One row of digits. The other rows stay as they are."""

    __slots__ = ()

    def show(self, value: Value) -> None:
        self._show(self._format(value))

    def _format(self, value: Value) -> str:
        text = as_text(value)
        return "-" * self.digits if text is None else text


class Display(_Text):
    """The display of that name, the one in that sysfs folder, or else the one with no name.

    If SEGLCD_PANEL names a panel, it is a preview of that, which is drawn on standard error.
    """

    __slots__ = ()

    def __init__(self, which: str | Path | None = None) -> None:
        panel = os.environ.get("SEGLCD_PANEL")
        label = which if isinstance(which, str) else ""
        if panel:
            super().__init__(Preview(panel, True, label), "")
        else:
            super().__init__(Sysfs(which), "")

    @classmethod
    def preview(cls, panel: str | Path, draw: bool = False) -> Display:
        """A shipped panel or a panel file, with no driver. It is drawn only if you ask."""
        display = cls.__new__(cls)
        _Text.__init__(display, Preview(panel, bool(draw)), "")
        return display

    @property
    def path(self) -> Path:
        """The display's folder in sysfs."""
        return self._files.path

    @property
    def label(self) -> str:
        return self._get("label")

    @property
    def rows(self) -> list[Row]:
        return [Row(self._files, f"row{y}/") for y in range(self._files.count_rows())]

    @property
    def icons(self) -> Icons:
        return Icons(self._files)

    @property
    def enable(self) -> bool:
        """False makes the glass dark. It keeps its text and icons."""
        return self._get("enable") == "1"

    @enable.setter
    def enable(self, lit: bool) -> None:
        if lit not in (True, False):
            raise ValueError(f"enable must be True or False, not {lit!r}")
        self._set("enable", "1" if lit else "0", "True or False")

    @property
    def blink_digits(self) -> frozenset[int]:
        """The digits whose segments blink, counted from 0 and row after row."""
        return digits_in(self._get("blink_digits"))

    @blink_digits.setter
    def blink_digits(self, digits: Iterable[int]) -> None:
        self._set("blink_digits", as_digit_list(digits, self.digits), "a set of digits")

    @property
    def blink_marks(self) -> frozenset[int]:
        """The digits whose point, comma or colon blinks."""
        return digits_in(self._get("blink_marks"))

    @blink_marks.setter
    def blink_marks(self, digits: Iterable[int]) -> None:
        self._set("blink_marks", as_digit_list(digits, self.digits), "a set of digits")

    def show(self, *values: Value) -> None:
        """Shows a text or a number on each row, from the first. Any further rows go blank."""
        rows = self.rows
        if not rows or len(values) > len(rows):
            raise ValueError(f"{len(values)} values, but the display has {len(rows)} rows")
        self._show("\n".join(rows[y]._format(value) for y, value in enumerate(values)))

    def beep(self, seconds: float = 0.2, hz: int = 2000) -> None:
        """Sounds the buzzer, and returns once it has stopped."""
        with self._files.tone(hz, seconds):
            time.sleep(seconds)

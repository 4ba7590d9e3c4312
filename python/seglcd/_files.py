# SPDX-License-Identifier: GPL-2.0-only
"""What the module needs of a display, be it the driver's or a preview."""

from __future__ import annotations

from contextlib import AbstractContextManager
from pathlib import Path
from typing import Literal, Protocol

Level = int | Literal["blink"]


class Refused(Exception):
    """The display does not take that text for that file."""


class Files(Protocol):
    """A file has the name that it has in sysfs, and an icon the name that icons() gives."""

    @property
    def path(self) -> Path: ...

    def read(self, file: str) -> str: ...

    def write(self, file: str, text: str) -> None: ...

    def count_rows(self) -> int: ...

    def icons(self) -> list[str]: ...

    def level(self, icon: str) -> int: ...

    def highest_level(self, icon: str) -> int: ...

    def set_level(self, icon: str, level: Level) -> None: ...

    def tone(self, hz: int, seconds: float) -> AbstractContextManager[None]:
        """It sounds until the context is left, which is to be after those seconds."""

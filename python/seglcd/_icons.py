# SPDX-License-Identifier: GPL-2.0-only
"""A display's icons, as a dictionary."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from typing import SupportsIndex

from ._files import Files
from ._values import as_level


class Icons(Mapping[str, int]):
    """The level of each icon, by its name. It also takes True, "60%" and "blink"."""

    __slots__ = ("_files",)

    def __init__(self, files: Files) -> None:
        self._files = files

    def _find(self, name: str) -> str:
        names = self._files.icons()
        for known in names:
            # sysfs spells a slash as an exclamation mark.
            if known.lower() == name.lower().replace("/", "!"):
                return known
        raise KeyError(f"no icon {name!r}; the display has: {', '.join(names) or 'none'}")

    def __getitem__(self, name: str) -> int:
        return self._files.level(self._find(name))

    def __setitem__(self, name: str, level: SupportsIndex | str) -> None:
        icon = self._find(name)
        self._files.set_level(icon, as_level(level, self._files.highest_level(icon)))

    def __iter__(self) -> Iterator[str]:
        return iter(self._files.icons())

    def __len__(self) -> int:
        return len(self._files.icons())

# SPDX-License-Identifier: GPL-2.0-only
"""From a program's values to the text of a file, and back."""

from __future__ import annotations

import operator
import re
from collections.abc import Iterable
from typing import SupportsFloat, SupportsIndex

from ._files import Level

Value = str | SupportsFloat | None

# The driver counts an expiry in 32 bits of milliseconds.
_LONGEST_EXPIRY = 4294967
_LONGEST_MESSAGE = 4095
_NUMBER = re.compile(r"(-?)(\d+)\.?(\d*)(?:[eE]([-+]?\d+))?")


def _without_exponent(sign: str, whole: str, decimals: str, exponent: int) -> str:
    if abs(exponent) > _LONGEST_MESSAGE:
        raise ValueError(f"the number would have more than {_LONGEST_MESSAGE} figures")
    point = len(whole) + exponent
    figures = "0" * -point + (whole + decimals).ljust(point, "0")
    whole, decimals = figures[: max(point, 0)], figures[max(point, 0) :]
    return f"{sign}{whole.lstrip('0') or 0}{'.' if decimals else ''}{decimals}"


def as_text(value: Value) -> str | None:
    """A number gets the figures of str(), with no exponent. One that is missing gets None."""
    if value is None or isinstance(value, str):
        return value
    if isinstance(value, int):
        return f"{value:d}"
    if not hasattr(value, "__float__"):
        raise TypeError(f"a row shows a text, a number or None, not {type(value).__name__}")
    # Neither matches nan or an infinity. The second is for such as a Fraction.
    number = _NUMBER.fullmatch(str(value)) or _NUMBER.fullmatch(str(float(value)))
    if not number:
        return None
    return _without_exponent(number[1], number[2], number[3], int(number[4] or 0))


def as_milliseconds(seconds: float) -> str:
    if not 0 <= seconds <= _LONGEST_EXPIRY:
        raise ValueError(f"expire must be 0 to {_LONGEST_EXPIRY} seconds, not {seconds!r}")
    return str(max(round(seconds * 1000), 1 if seconds else 0))


def as_level(level: SupportsIndex | str, highest: int) -> Level:
    """As the seglcd command reads it. A share above 0 always lights something."""
    text = str(level).lower()
    if text == "blink":
        return "blink"
    if text in ("on", "true", "off", "false"):
        return highest if text in ("on", "true") else 0
    if re.fullmatch(r"(\d+\.?\d*|\.\d+)%", text) and (share := float(text[:-1])) <= 100:
        return max(int((share * highest + 50) / 100), 1 if share else 0)
    if isinstance(level, SupportsIndex):
        text = str(operator.index(level))
    if text.isdecimal() and int(text) <= highest:
        return int(text)
    raise ValueError(
        f'a level must be 0 to {highest}, True, False, a share such as "60%" or "blink", '
        f"not {level!r}"
    )


def as_digit_list(digits: Iterable[int], count: int) -> str:
    numbers = sorted({operator.index(digit) for digit in digits})
    if numbers and not 0 <= numbers[0] <= numbers[-1] < count:
        raise ValueError(f"the digits are 0 to {count - 1}, not {numbers}")
    return ",".join(map(str, numbers))


def digits_in(text: str) -> frozenset[int]:
    """Reads a list such as "0-1,4"."""
    ranges = (part.split("-") for part in text.split(",") if part)
    return frozenset(n for ends in ranges for n in range(int(ends[0]), int(ends[-1]) + 1))

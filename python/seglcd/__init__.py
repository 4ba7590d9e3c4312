# SPDX-License-Identifier: GPL-2.0-only
"""Text, numbers and icons on a segment LCD of the seglcd driver, or on a preview of one.

    lcd = Display()
    lcd.show(21.456, "48%")

The driver's own code lays the text out, also in a preview.
"""

from ._display import Display, Row
from ._icons import Icons

__all__ = ["Display", "Icons", "Row"]

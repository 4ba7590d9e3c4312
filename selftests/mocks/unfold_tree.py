# SPDX-License-Identifier: GPL-2.0-only
"""usage: unfold_tree.py DTB FOLDER

Writes a devicetree out as the kernel shows it in /sys/firmware.
"""

import struct
import sys
from pathlib import Path

BEGIN_NODE, END_NODE, PROPERTY, END = 1, 2, 3, 9

blob = Path(sys.argv[1]).read_bytes()
folder = Path(sys.argv[2])
at, strings = struct.unpack_from(">II", blob, 8)


def string(start):
    return blob[start : blob.index(0, start)].decode()


while (token := struct.unpack_from(">I", blob, at)[0]) != END:
    at += 4
    if token == BEGIN_NODE:
        folder /= string(at)
        folder.mkdir()
        at += len(string(at)) + 1
    elif token == END_NODE:
        folder = folder.parent
    elif token == PROPERTY:
        size, name = struct.unpack_from(">II", blob, at)
        (folder / string(strings + name)).write_bytes(blob[at + 8 : at + 8 + size])
        at += 8 + size
    at += -at % 4

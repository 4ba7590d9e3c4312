# SPDX-License-Identifier: GPL-2.0-only
"""A tone that ends with the program, however that ends."""

from __future__ import annotations

import os
import struct
import subprocess
from collections.abc import Iterator
from contextlib import contextmanager

_EV_SND, _SND_TONE = 0x12, 0x02
# Only the main thread could have signal handlers, and none for SIGKILL. This shell waits instead
# until its input closes, and then writes the event that it was given.
_GUARD = 'trap "" HUP INT QUIT TERM; echo >&2; read _; printf "$0"'


def _event(hz: int) -> bytes:
    return struct.pack("llHHi", 0, 0, _EV_SND, _SND_TONE, hz)


@contextmanager
def sounding(beeper: int, hz: int) -> Iterator[None]:
    """Takes over the file descriptor of the input device."""
    silence = "".join(f"\\{byte:03o}" for byte in _event(0))
    pipe = subprocess.PIPE
    with (
        open(beeper, "wb", buffering=0),
        subprocess.Popen(
            ["/bin/sh", "-c", _GUARD, silence], stdin=pipe, stdout=beeper, stderr=pipe
        ) as guard,
    ):
        assert guard.stderr
        guard.stderr.readline()
        try:
            os.write(beeper, _event(hz))
            yield
        finally:
            os.write(beeper, _event(0))
            guard.kill()

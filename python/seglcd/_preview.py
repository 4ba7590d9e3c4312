# SPDX-License-Identifier: GPL-2.0-only
"""A glass that the seglcd command stands in for. userspace-tools/panel/files.h has its files."""

from __future__ import annotations

import os
import socket
import subprocess
import weakref
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from pathlib import Path

from ._files import Level, Refused

_STANDARD_ERROR = 2
# Longer than any text that is taken, and shorter than the largest packet
_LONGEST_REQUEST = 8000
# It is the board's and not the panel's, and any board may have one.
_BACKLIGHT = "backlight"


def _close(channel: socket.socket, server: subprocess.Popen[bytes], owner: int) -> None:
    """The server also ends if this is never called, as its socket closes with the program."""
    if os.getpid() == owner:
        with suppress(OSError):
            channel.shutdown(socket.SHUT_RDWR)
        server.wait()
    channel.close()


class Preview:
    def __init__(self, panel: str | Path, draw: bool, label: str = "") -> None:
        self._label = label
        self._backlight: Level = 0
        self._channel, theirs = socket.socketpair(socket.AF_UNIX, socket.SOCK_SEQPACKET)
        try:
            server = subprocess.Popen(
                ["seglcd", "serve-preview", "--", panel, *["draw"] * draw],
                stdin=theirs.fileno(),
                stdout=_STANDARD_ERROR if draw else subprocess.DEVNULL,
                stderr=subprocess.PIPE,
            )
        except FileNotFoundError:
            self._channel.close()
            advice = "run 'sudo make install-tools' in a clone of seglcd"
            raise FileNotFoundError(f"a preview needs the seglcd command; {advice}") from None
        finally:
            theirs.close()
        weakref.finalize(self, _close, self._channel, server, os.getpid())

        assert server.stderr
        with server.stderr:
            try:
                self._rows = int(self.read("rows"))
            except OSError:
                reason = server.stderr.read().decode(errors="replace").strip()
                raise ValueError(f"cannot preview {str(panel)!r}: {reason}") from None

        # For each icon by its name in sysfs: its file, and its highest level
        self._icons = {_BACKLIGHT: ("", 1)}
        for index, line in enumerate(self.read("icons").split("\n")[:-1]):
            highest, _, name = line.partition(" ")
            self._icons[name.replace("/", "!")] = (f"icon{index}", int(highest))

    @property
    def path(self) -> Path:
        raise FileNotFoundError("a preview has no folder in sysfs")

    def read(self, file: str) -> str:
        try:
            return self._label if file == "label" else self._ask(file)
        except Refused:
            raise FileNotFoundError(f"the panel has no digits, and so no {file}") from None

    def write(self, file: str, text: str) -> None:
        self._ask(f"{file}\0{text}\n")

    def count_rows(self) -> int:
        return self._rows

    def icons(self) -> list[str]:
        return sorted(self._icons)

    def level(self, icon: str) -> int:
        file = self._icons[icon][0]
        return int(self.read(file)) if file else int(self._backlight != 0)

    def highest_level(self, icon: str) -> int:
        return self._icons[icon][1]

    def set_level(self, icon: str, level: Level) -> None:
        if file := self._icons[icon][0]:
            self.write(file, str(level))
        elif level != self._backlight:
            self._backlight = level
            state = "blinks" if level == "blink" else "on" if level else "off"
            self.write("remark", f"{_BACKLIGHT} {state}")

    @contextmanager
    def tone(self, hz: int, seconds: float) -> Iterator[None]:
        self.write("remark", f"beep: {hz} Hz for {seconds} s")
        yield

    def _ask(self, request: str) -> str:
        ours, theirs = os.pipe()
        with open(ours, "rb", buffering=0) as pipe:
            try:
                socket.send_fds(self._channel, [request.encode()[:_LONGEST_REQUEST]], [theirs])
            finally:
                os.close(theirs)
            answer = pipe.readall().decode(errors="replace")
        if not answer:
            raise BrokenPipeError("the seglcd command that held the preview has ended")
        if answer == "-":
            raise Refused
        return answer[1:]

# SPDX-License-Identifier: GPL-2.0-only
"""usage: firmware.py BOOT_FOLDER TREE

Applies the overlays of config.txt to TREE, with their parameters, as a Pi's firmware does.
It knows no filters, and only the kinds of parameter that our overlays have.
"""

import re
import subprocess
import sys
import tempfile
from pathlib import Path

ESCAPES = dict(zip(b"abfnrtv\\'\"", b"\a\b\f\n\r\t\v\\'\"", strict=True))


def run(*command, text=None):
    result = subprocess.run(command, input=text, text=True, check=True, stdout=subprocess.PIPE)
    return result.stdout


def get(overlay, node, name):
    listed = run("fdtget", "-tbx", "-d", "", overlay, node, name)
    return bytes(int(byte, 16) for byte in listed.split())


def put(overlay, node, name, value):
    run("fdtput", "-tbx", overlay, node, name, *(f"{byte:x}" for byte in value))


def node_of(overlay, phandle):
    labels = run("fdtget", "-p", overlay, "/__symbols__").split()
    paths = (get(overlay, "/__symbols__", label)[:-1].decode() for label in labels)
    return next(path for path in paths if get(overlay, path, "phandle") == phandle)


def number(value):
    if value in ("y", "yes", "on", "true"):
        return 1
    if value in ("", "n", "no", "off", "false"):
        return 0
    return int(value, 8) if re.fullmatch(r"0\d+", value) else int(value, 0)


def unescape(value):
    def byte(escape):
        code = escape[1]
        if len(code) == 1 and code[0] in ESCAPES:
            return bytes([ESCAPES[code[0]]])
        return bytes([int(code[1:], 16) if code.startswith(b"x") else int(code, 8)])

    return re.sub(rb"\\(x[0-9a-fA-F]{2}|[0-7]{1,3}|.?)", byte, value.encode())


def look_up(table, value):
    """An entry with no key is for any other value, and an empty entry lets it through."""
    entries = dict(re.findall(r"(\w*)=('[^']*'|[^,]*)", table))
    if value not in entries and "" not in entries and table.endswith(",,"):
        return value
    return entries[value if value in entries else ""].strip("'")


def set_target(overlay, node, target, value, awake):
    target, _, table = target.rstrip("}").partition("{")
    value = look_up(table, value) if table else value
    name, _, offset = target.partition(":")
    if name == "name":
        awake[int(re.search(r"\d+", node)[0])] = value == "__overlay__"
    elif name.endswith("?"):
        put(overlay, node, name[:-1], b"")
        if not number(value):
            run("fdtput", "-d", overlay, node, name[:-1])
    elif offset:
        old, at = get(overlay, node, name), int(offset)
        put(overlay, node, name, old[:at] + number(value).to_bytes(4, "big") + old[at + 4 :])
    else:
        put(overlay, node, name, unescape(value) + b"\0")


def apply_overlay(tree, source, parameters):
    with tempfile.NamedTemporaryFile() as copy:
        overlay, awake = copy.name, {}
        Path(overlay).write_bytes(source.read_bytes())
        for parameter in parameters:
            name, equals, value = parameter.partition("=")
            value = value if equals else "true"
            targets = get(overlay, "/__overrides__", name)
            assert targets, f"{source} has no parameter {name}"
            for phandle, target in re.findall(rb"(....)([^\0]*)\0", targets, re.DOTALL):
                if any(phandle):
                    set_target(overlay, node_of(overlay, phandle), target.decode(), value, awake)
                else:
                    awake[int(target[1:])] = target.startswith(b"+") or bool(number(value))
        woken = [fragment for fragment in awake if awake[fragment]]

        # Unlike libfdt, the firmware does not copy a fragment's own phandle over its target's.
        for n in woken:
            run("fdtput", "-d", overlay, f"/fragment@{n}/__dormant__", "phandle")
        text = run("dtc", "-q", "-I", "dtb", "-O", "dts", overlay)
        for n in woken:
            text = re.sub(rf"(fragment@{n}(/| {{[^{{]*))__dormant__", r"\1__overlay__", text)
        run("dtc", "-q", "-o", overlay, "-O", "dtb", text=text)
        run("fdtoverlay", "-i", tree, "-o", tree, overlay)


def main(folder, tree):
    overlays = []
    for line in (folder / "config.txt").read_text().splitlines():
        key, _, value = line.partition("=")
        if key == "dtoverlay":
            overlays.append(value.split(","))
        elif key == "dtparam":
            overlays[-1] += value.split(",")
    for name, *parameters in overlays:
        apply_overlay(tree, folder / f"overlays/{name}.dtbo", parameters)


main(Path(sys.argv[1]), sys.argv[2])

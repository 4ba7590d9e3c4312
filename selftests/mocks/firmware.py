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


def set_target(overlay, node, target, value):
    target, _, table = target.rstrip("}").partition("{")
    value = dict(re.findall(r"(\w+)='?([^',]*(?:,[^',=]*(?='))?)", table)).get(value, value)
    name, _, offset = target.partition(":")
    if name.endswith("?"):
        put(overlay, node, name[:-1], b"")
    elif offset:
        old, at = get(overlay, node, name), int(offset)
        put(overlay, node, name, old[:at] + int(value, 0).to_bytes(4, "big") + old[at + 4 :])
    else:
        put(overlay, node, name, value.encode() + b"\0")


def apply_overlay(tree, source, parameters):
    with tempfile.NamedTemporaryFile() as copy:
        overlay, woken = copy.name, []
        Path(overlay).write_bytes(source.read_bytes())
        for parameter in parameters:
            name, _, value = parameter.partition("=")
            targets = get(overlay, "/__overrides__", name)
            assert targets, f"{source} has no parameter {name}"
            for phandle, target in re.findall(rb"(....)([^\0]*)\0", targets, re.DOTALL):
                if any(phandle):
                    set_target(overlay, node_of(overlay, phandle), target.decode(), value or "true")
                else:
                    woken.append(int(target))

        # Unlike libfdt, the firmware does not copy a fragment's own phandle over its target's.
        for number in woken:
            run("fdtput", "-d", overlay, f"/fragment@{number}/__dormant__", "phandle")
        text = run("dtc", "-q", "-I", "dtb", "-O", "dts", overlay)
        for number in woken:
            text = re.sub(rf"(fragment@{number}(/| {{[^{{]*))__dormant__", r"\1__overlay__", text)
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

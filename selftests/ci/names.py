# SPDX-License-Identifier: GPL-2.0-only
"""usage: names.py TOP

Checks that the properties that a panel may have are exactly those of the schemas.
"""

import re
import sys
from pathlib import Path

import yaml

top = Path(sys.argv[1])
schemas = {path.stem: yaml.safe_load(path.read_text()) for path in top.glob("dt-bindings/*.yaml")}
source = (top / "userspace-tools/devicetree/names.c").read_text()
listed = {
    kind: set(re.findall(r'"(.*?)"', text))
    for kind, text in re.findall(r"const (\w+)_names\[\] =(.*?);", source, re.S)
}

digits, leds = (schemas["segment-lcd"]["properties"][name] for name in ("digits", "leds"))
(digit,), (led,) = digits["patternProperties"].values(), leds["patternProperties"].values()
(marks,) = digit["patternProperties"]
kinds, ending = re.fullmatch(r"\^\((.*)\)(.*)\$", marks).groups()
wanted = {
    "display": {name for schema in schemas.values() for name in schema["properties"]}
    - {"digits", "leds"},
    "digits": set(digits["properties"]),
    "digit": {*digit["properties"], *(kind + ending for kind in kinds.split("|"))},
    "leds": set(leds["properties"]),
    "led": set(led["properties"]),
}
assert listed == wanted, {kind: listed[kind] ^ wanted[kind] for kind in wanted}

# SPDX-License-Identifier: GPL-2.0-only
"""usage: examples.py FOLDER PAGE_OR_SCHEMA...

Writes each devicetree example into FOLDER as a whole tree, with the simulator of its chip.
Its lines go to that simulator's pins, and keep their flags. In the manual, the word after ```dts
says what an example is a part of.
"""

import re
import sys
from pathlib import Path

PINS = {"cs": 0, "wr": 1, "data": 2, "rd": 3, "irq": 4, "backlight": 5, "common": 0, "segment": 4}
DIGIT = "digits { CELLS(1); digit@0 { reg = <0>; SEVEN(0); %s }; };"
NODE = '/ { lcd: segment-lcd { compatible = "holtek,ht1621"; WIRES(sim); %s }; }; &lcd { %%s };'
SURROUNDINGS = {
    "board": "%s",
    "overlay": "%s",
    "schema": "/ { %s };",
    "panel": NODE % "",
    "display": NODE % (DIGIT % ""),
    "digit": NODE % "" % DIGIT,
    "leds": NODE % (DIGIT % "") % "leds { CELLS(2); %s };",
}


def examples(path):
    text = path.read_text()
    if path.suffix == ".md":
        return re.findall(r"^```dts *(\w*)\n(.*?)^```", text, re.MULTILINE | re.DOTALL)
    return [("schema", part) for part in text.partition("\nexamples:\n")[2].split("  - |\n")[1:]]


def rewire(match):
    name, lines = match[1], []
    for number, flags in enumerate(re.findall(r"(\w+)>", match[2])):
        pin = "second 0" if name == "cs" and number else f"sim {PINS[name] + number}"
        lines.append(f"<&{pin} {flags}>")
    return f"{name}-gpios = {', '.join(lines)};"


def simulator(source):
    chip = re.findall(r'compatible = .*?("[^"]*");', source)[-1]
    if "common-gpios" in source:
        segments = re.search(r"segment-gpios = ([^;]*)", source)[1].count("&")
        return f"sim: sim {{ GLASS(4, {segments}); }};"
    if "i2c {" in source:
        return f"sim: sim {{ I2C_CHIP({chip}); }}; i2c {{ I2C(sim); }};"
    one = f"SIMULATOR_OF({chip});"
    return f"second: second {{ {one} }}; sim: sim {{ {one} neighbour = <&second>; }};"


def whole_tree(kind, example):
    example = re.sub(r"/dts-v1/;|/plugin/;", "", example).replace("&{/}", "/")
    example = example.replace("PANEL", '"pdc-6x1.dtsi"')
    source = SURROUNDINGS[kind] % ("\n" + re.sub(r"(\w+)-gpios = ([^;]*);", rewire, example))
    headers = '#include <dt-bindings/gpio/gpio.h>\n#include "wiring.dtsi"\n'
    return f"{headers}{source}\n/ {{ {simulator(source)} }};\n"


for page in map(Path, sys.argv[2:]):
    for count, (kind, example) in enumerate(examples(page), 1):
        assert kind in SURROUNDINGS, f"{page}: example {count} does not say what it is a part of"
        name = f"{page.stem.replace(',', '-')}-{count}.dtsi"
        Path(sys.argv[1], name).write_text(whole_tree(kind, example))

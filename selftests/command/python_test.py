#!/usr/bin/python3
# SPDX-License-Identifier: GPL-2.0-only
"""The Python module, on the displays of recipes.dtsi."""

import os
import random
import subprocess
import sys
import time
import traceback
from pathlib import Path

from seglcd import Display

DRIVER = Path("/sys/bus/platform/drivers/ht162x")
NODES = ["segment-lcd-hall", "segment-lcd-shed", "segment-lcd"]


def sim(field, chip="first"):
    time.sleep(0.1)
    lines = Path(f"/sys/kernel/debug/sim-{chip}/state").read_text().splitlines()
    return dict(line.partition(" ")[::2] for line in lines)[field]


def later(command):
    return subprocess.Popen(["sh", "-c", command])


def raises(kind, words, action, *arguments):
    try:
        action(*arguments)
    except kind as error:
        assert words in str(error), str(error)
    else:
        raise AssertionError(f"no {kind.__name__}")


def test_finds_a_display_as_the_command_does():
    for name in [None, "hall", "shed", "Tool shed", "seglcd0", "1"]:
        text = str(random.randrange(10000))
        subprocess.run(["seglcd", *(["-d", name] if name else []), "show", text], check=True)
        assert Display(name).message == text, name
    assert Display().path.name == "seglcd0"
    assert Display(Path("/sys/class/seglcd/seglcd2")).label == "Tool shed"


def test_text_reaches_the_chip():
    lcd = Display()
    lcd.overflow = "round"
    lcd.align = "right"
    lcd.show(123.45649)
    assert sim("ram").startswith("afad7ce5c7600")
    assert (lcd.overflow, lcd.align, lcd.digits) == ("round", "right", 6)


def test_rows_are_written_together_or_alone():
    lcd = Display("shed")
    lcd.show(21.5, "48%")
    assert lcd.message == "21.5\n48%"
    lcd.rows[1].overflow = "dashes"
    lcd.rows[1].show(47)
    assert [(r.message, r.overflow) for r in lcd.rows] == [("21.5", "auto"), ("47", "dashes")]
    lcd.show()
    assert lcd.message == ""


def test_a_float_has_no_exponent_and_keeps_its_value():
    lcd = Display()
    lcd.overflow = "dashes"
    seeded = random.Random(1)
    numbers = [seeded.uniform(-10, 10) * 10 ** seeded.randint(-30, 30) for _ in range(60)]
    for number in [*numbers, 5e-324, sys.float_info.max]:
        lcd.show(number)
        text = lcd.message
        assert "e" not in text and float(text) == number, (number, text)
    for number, text in [(1e-7, "0.0000001"), (1e16, "10000000000000000"), (True, "1")]:
        lcd.show(number)
        assert lcd.message == text
    for name in ["nan", "inf", "-inf"]:
        lcd.show(float(name))
        assert lcd.message == "------"


def test_a_reading_expires():
    lcd = Display()
    lcd.show("------")
    dashes = sim("ram")
    lcd.expire = 1.5
    lcd.show(1)
    assert lcd.expire == 1.5 and sim("ram") != dashes
    time.sleep(1.5)
    assert sim("ram") == dashes
    lcd.expire = 0.0001
    assert lcd.expire == 0.001


def test_icons():
    lcd = Display()
    lcd.show(123456)
    lcd.icons["battery"] = 2
    assert sim("ram").startswith("afad6cf5d7600")
    assert dict(lcd.icons) == {"backlight": 0, "battery": 2}


def test_beep():
    os.system("(sleep 0.5; grep tone_hz /sys/kernel/debug/sim-first/state >/tmp/tone) &")
    Display().beep(seconds=1, hz=4000)
    assert (Path("/tmp/tone").read_text(), sim("tone_hz")) == ("tone_hz 4000\n", "0")


def test_errors_say_what_to_do_and_change_nothing():
    lcd = Display()
    lcd.show(7)
    raises(FileNotFoundError, "seglcd list", Display, "attic")
    raises(FileNotFoundError, "no display's folder", Display, Path("/tmp"))
    raises(FileNotFoundError, "seglcd setup buzzer", Display("hall").beep)
    raises(KeyError, "backlight, battery", lcd.icons.__setitem__, "wifi", 1)
    raises(ValueError, "0 or more", lcd.icons.__setitem__, "battery", -1)
    raises(ValueError, "has 1 rows", lcd.show, 1, 2)
    raises(ValueError, "no more lines than rows", lcd.show, "1\n2")
    raises(ValueError, "under 4095 bytes", lcd.show, "1" * 5000)
    raises(ValueError, "left or right", setattr, lcd, "align", "middle")
    for seconds in [-1, float("nan"), 1e9]:
        raises(ValueError, "expire must be", setattr, lcd, "expire", seconds)
    os.seteuid(1000)
    try:
        raises(PermissionError, "adduser", Display().show, 1)
    finally:
        os.seteuid(0)
    assert (lcd.message, lcd.align, lcd.expire, lcd.icons["battery"]) == ("7", "left", 0, 0)


def test_carries_on_with_a_replaced_display():
    lcd = Display("hall")
    row = lcd.rows[0]
    lcd.overflow = "round"
    row.expire = 30
    lcd.icons["battery"] = 2
    (DRIVER / "unbind").write_text("segment-lcd-hall")
    binding = later(f"sleep 1; echo segment-lcd-hall >{DRIVER}/bind")
    row.show(123456.2)
    binding.wait()
    assert sim("ram", "hall").startswith("afad6cf5d7600")
    assert (lcd.path.name, lcd.expire, Display().message) == ("seglcd1", 30, "")


def test_gives_up_on_a_display_that_stays_away():
    lcd = Display("hall")
    lcd.show(1)
    (DRIVER / "unbind").write_text("segment-lcd-hall")
    raises(FileNotFoundError, "no display 'hall'", lcd.show, 2)


def passes(test):
    for node in NODES:
        (DRIVER / "bind").write_text(node)
    try:
        test()
        return True
    except Exception:
        print("\n".join(f"# {line}" for line in traceback.format_exc().splitlines()))
        return False
    finally:
        for device in DRIVER.glob("segment-lcd*"):
            (DRIVER / "unbind").write_text(device.name)


tests = {name: test for name, test in globals().items() if name.startswith("test_")}
print(f"TAP version 13\n1..{len(tests)}")
for number, (name, test) in enumerate(tests.items(), 1):
    print("ok" if passes(test) else "not ok", number, name)

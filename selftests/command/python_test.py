#!/usr/bin/python3
# SPDX-License-Identifier: GPL-2.0-only
"""The Python module, on the displays of recipes.dtsi.

A test that takes `display` runs twice: on the driver, and on a preview of the same panel.
"""

import os
import random
import signal
import subprocess
import sys
import time
import traceback
from pathlib import Path

from seglcd import Display

DRIVER = Path("/sys/bus/platform/drivers/ht162x")
PANELS = {None: "pdc-6x1", "shed": "sonoff-elite"}
NODES = ["segment-lcd-hall", "segment-lcd-shed", "segment-lcd"]


def sim(field, chip="first"):
    time.sleep(0.1)
    lines = Path(f"/sys/kernel/debug/sim-{chip}/state").read_text().splitlines()
    return dict(line.partition(" ")[::2] for line in lines)[field]


def preview(name=None):
    return Display.preview(PANELS[name])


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


def test_rows_are_written_together_or_alone(display):
    lcd = display("shed")
    lcd.show(21.5, "48%")
    assert lcd.message == "21.5\n48%"
    lcd.rows[1].overflow = "dashes"
    lcd.rows[1].show(47)
    assert [(r.message, r.overflow) for r in lcd.rows] == [("21.5", "auto"), ("47", "dashes")]
    lcd.show()
    assert lcd.message == ""


def test_a_float_has_no_exponent_and_keeps_its_value(display):
    lcd = display()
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


def test_a_program_that_is_stopped_leaves_no_tone():
    beep = "import seglcd, threading\n"
    beep += "threading.Thread(target=seglcd.Display().beep, args=[99]).start()"
    for number in (signal.SIGTERM, signal.SIGHUP, signal.SIGKILL):
        with subprocess.Popen([sys.executable, "-c", beep], start_new_session=True) as program:
            assert any(sim("tone_hz") == "2000" for _ in range(50))
            (os.kill if number == signal.SIGKILL else os.killpg)(program.pid, number)
        assert (program.returncode, sim("tone_hz")) == (-number, "0")


def test_what_is_missing_shows_dashes(display):
    lcd = display("shed")
    lcd.show(None, 48)
    assert (lcd.shown, lcd.rows[1].shown) == ("----\n48", "48")


def test_scrolling_and_expiry(display):
    lcd = display()
    lcd.expire = 1.4
    lcd.show("ABCDEFGH")
    seen = []
    for pause in (0.25, 0.5, 0.5, 0.5):
        time.sleep(pause)
        seen.append(lcd.shown)
    lcd.expire = 0
    time.sleep(0.1)
    assert [*seen, lcd.shown] == ["ABCDEF", "BCDEFG", "CDEFGH", "------", "DEFGHA"], lcd.shown


def test_icons_take_what_the_command_takes(display):
    icons = display().icons
    for level, bars in [(True, 3), (False, 0), ("60%", 2), ("0.1%", 1), ("ON", 3), (0, 0)]:
        icons["Battery"] = level
        assert icons["battery"] == bars, level
    icons["backlight"] = True
    icons["battery"] = "blink"
    assert dict(icons) == {"backlight": 1, "battery": 3}


def test_settings_read_back(display):
    lcd = display()
    lcd.enable = False
    lcd.blink_digits = [4, 0, 1, 2]
    lcd.blink_marks |= {5}
    assert (lcd.enable, lcd.blink_digits, lcd.blink_marks) == (False, {0, 1, 2, 4}, {5})
    lcd.blink_digits = set()
    assert lcd.blink_digits == set()


def test_blinking_and_switching_off_reach_the_chip():
    def looks():
        return {sim("ram")[:12] for _ in range(12)}

    lcd = Display()
    lcd.show(123456)
    lcd.icons["battery"] = 1
    lcd.icons["battery"] = "blink"
    lcd.icons["battery"] = "blink"
    assert looks() == {"afad6ce5c760", "afad6cf5c760"}
    lcd.icons["battery"] = 2
    assert looks() == {"afad6cf5d760"}
    lcd.blink_digits = {0}
    assert looks() == {"afad6cf5d760", "afad6cf5d700"}
    lcd.enable = False
    assert sim("showing") == "0"


def test_errors_say_what_to_do_and_change_nothing(display):
    lcd = display()
    lcd.show(7)
    raises(KeyError, "backlight, battery", lcd.icons.__setitem__, "wifi", 1)
    for level in [-1, 5, 1.5, "101%", "much", None]:
        raises(ValueError, "0 to 3", lcd.icons.__setitem__, "battery", level)
    raises(ValueError, "has 1 rows", lcd.show, 1, 2)
    raises(ValueError, "no more lines than rows", lcd.show, "1\n2")
    raises(ValueError, "under 4095 bytes", lcd.show, "1" * 50000)
    raises(ValueError, "message must be", lcd.show, "1\0")
    raises(TypeError, "not bytes", lcd.show, b"1")
    raises(ValueError, "left or right", setattr, lcd, "align", "middle")
    raises(ValueError, "0 to 5", setattr, lcd, "blink_digits", {6})
    raises(ValueError, "True or False", setattr, lcd, "enable", "off")
    raises(AttributeError, "expires", setattr, lcd, "expires", 10)
    raises(AttributeError, "enable", setattr, lcd.rows[0], "enable", False)
    for seconds in [-1, float("nan"), 4294968]:
        raises(ValueError, "expire must be", setattr, lcd, "expire", seconds)
    assert (lcd.message, lcd.align, lcd.expire, lcd.icons["battery"]) == ("7", "left", 0, 0)


def test_a_missing_display_says_what_to_do():
    raises(FileNotFoundError, "seglcd list", Display, "attic")
    raises(FileNotFoundError, "no display's folder", Display, Path("/tmp"))
    raises(FileNotFoundError, "seglcd setup buzzer", Display("hall").beep)
    os.seteuid(1000)
    try:
        raises(PermissionError, "adduser", Display().show, 1)
    finally:
        os.seteuid(0)


def random_value(rng):
    number = round(rng.uniform(-2, 9) * 10 ** rng.randrange(7), rng.randrange(5))
    text = "".join(rng.choices("0123456789.,:- AbcOs°\t\r\n", k=rng.randrange(10)))
    readings = [number, int(number), f"{number:,}", f"{number} °C", f"{number}k"]
    return rng.choice([*readings, text, None])


def random_step(rng, lcd):
    target = rng.choice([lcd, *lcd.rows])
    values = [random_value(rng) for _ in range(rng.randint(1, 2) if target is lcd else 1)]
    setting = rng.choice(
        [("align", "right"), ("align", "left"), ("expire", 99), ("expire", 0)]
        + [("overflow", how) for how in ("auto", "scroll", "dashes", "round")]
    )
    icon = rng.choice(sorted(set(lcd.icons) - {"backlight"})), rng.choice([0, 1, 2, "50%", "blink"])
    steps = [(target.show, values)] * 3
    steps += [(setattr, (target, *setting)), (lcd.icons.__setitem__, icon)]
    step, arguments = rng.choice(steps)
    try:
        step(*arguments)
    except ValueError as error:
        return str(error)
    rows = [(row.shown, row.message, row.align, row.overflow, row.expire) for row in lcd.rows]
    return lcd.shown, lcd.message, rows, lcd.icons[icon[0]]


def test_seeded_programs_show_the_same_on_a_preview():
    for name in PANELS:
        pair = Display(name), preview(name)
        for seed in range(60):
            results = []
            for lcd in pair:
                rng = random.Random(seed)
                # A blank glass restarts the scrolling, and these steps end before it moves.
                lcd.show()
                results.append([random_step(rng, lcd) for _ in range(5)])
            assert results[0] == results[1], (name, seed, results)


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


def passes(test, *arguments):
    for node in NODES:
        (DRIVER / "bind").write_text(node)
    try:
        test(*arguments)
        return True
    except Exception:
        print("\n".join(f"# {line}" for line in traceback.format_exc().splitlines()))
        return False
    finally:
        for device in DRIVER.glob("segment-lcd*"):
            (DRIVER / "unbind").write_text(device.name)


tests = [test for name, test in globals().items() if name.startswith("test_")]
runs = [
    (test, *display)
    for test in tests
    for display in ([(Display,), (preview,)] if test.__code__.co_argcount else [()])
]
print(f"TAP version 13\n1..{len(runs)}")
for number, run in enumerate(runs, 1):
    print("ok" if passes(*run) else "not ok", number, *(part.__name__ for part in run))

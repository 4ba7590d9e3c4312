# SPDX-License-Identifier: GPL-2.0-only
"""Programs with no display. ci/preview runs this with the module and the command installed."""

import os
import pty
import signal
import subprocess
import sys
import threading
import time
import unittest
from decimal import Decimal
from fractions import Fraction
from pathlib import Path

import numpy
from seglcd import Display

PROGRAM = "import os, signal, time, seglcd; lcd = seglcd.Display(); "


def run(command, panel="pdc-6x1", **options):
    options = {"stderr": subprocess.PIPE, "env": {**os.environ, "SEGLCD_PANEL": panel}, **options}
    return subprocess.run(command, stdout=subprocess.PIPE, text=True, timeout=60, **options)


def python(code, panel="pdc-6x1", **options):
    return run([sys.executable, "-W", "error", "-c", code], panel, **options)


def picture(*operands, panel="pdc-6x1"):
    return run(["seglcd", "draw", "--panel", panel, *operands]).stdout + "\n"


def servers():
    return run(["pgrep", "-g", "0", "-r", "RSD", "-f", "serve-preview"]).stdout


class PreviewTest(unittest.TestCase):
    def test_each_change_is_drawn_once_on_standard_error(self):
        done = python(PROGRAM + "lcd.show(1); lcd.show(1); lcd.icons['battery'] = 2; lcd.beep(0)")
        drawn = picture("1") + picture("1", "--icon", "battery=2")
        self.assertEqual((done.stdout, done.stderr), ("", drawn + "beep: 2000 Hz for 0 s\n"))

    def test_a_pipe_into_show_has_rows_and_ends_with_its_input(self):
        done = run(["seglcd", "show", "--expire", "999"], "sonoff-elite", input="1\t2\n1\t2\n3\n")
        drawn = picture("1", "2", panel="sonoff-elite") + picture("3", panel="sonoff-elite")
        self.assertEqual((done.returncode, done.stderr), (0, drawn))
        done = run(["seglcd", "show"], input="a long text\n12345678\n")
        self.assertEqual(done.stderr.count("does not fit"), 1)

    def test_blinking_and_expiry_are_drawn_while_the_program_sleeps(self):
        steps = "lcd.show(12); lcd.blink_digits = {0}; lcd.expire = 2; time.sleep(4)"
        done = python(PROGRAM + steps)
        self.assertTrue(done.stderr.startswith(picture("12") + picture(" 2") + picture("12")))
        self.assertIn(picture("--", "------"), done.stderr)

    def test_a_terminal_is_drawn_on_in_place_and_given_back(self):
        ours, theirs = pty.openpty()
        python(PROGRAM + "lcd.show(1); lcd.show(2)", stderr=theirs)
        os.close(theirs)
        seen = b""
        with self.assertRaises(OSError):
            while True:
                seen += os.read(ours, 4096)
        self.assertEqual(seen.count(b"\033[H+="), 3)
        self.assertTrue(seen.endswith(b"\033[r\0338"))

    def test_a_preview_for_a_test_draws_nothing(self):
        done = python("import seglcd; seglcd.Display.preview('pdc-6x1').show(1)")
        self.assertEqual((done.returncode, done.stderr), (0, ""))

    def test_nothing_is_left_running(self):
        for ending in ("pass", "1 / 0", "os._exit(0)", "os.kill(os.getpid(), signal.SIGKILL)"):
            # This waits for all who have the program's standard error.
            python(PROGRAM + "lcd.show('a long text'); " + ending)
            self.assertEqual(servers(), "")

    def test_a_last_text_shows_after_ctrl_c(self):
        code = PROGRAM + "signal.signal(2, lambda *_: lcd.show(0)); os.killpg(0, 2)"
        self.assertEqual(python(code, start_new_session=True).stderr, picture("0"))

    def test_threads_and_signal_handlers_get_their_own_answers(self):
        lcd, wrong = Display.preview("sonoff-elite"), []

        def count(row):
            for number in range(500):
                row.show(number)
                if row.shown != str(number):
                    wrong.append(number)

        signal.signal(signal.SIGALRM, lambda *_: lcd.align)
        signal.setitimer(signal.ITIMER_REAL, 0.01, 0.01)
        other = threading.Thread(target=count, args=[lcd.rows[1]])
        other.start()
        count(lcd.rows[0])
        other.join()
        signal.setitimer(signal.ITIMER_REAL, 0)
        self.assertEqual(wrong, [])

    def test_errors_say_what_to_do(self):
        self.assertRegex(python(PROGRAM, "pdc").stderr, "ValueError.*'seglcd panels' lists")
        self.assertIn("'seglcd panels' lists", run(["seglcd", "show", "1"], "pdc").stderr)
        env = {**os.environ, "SEGLCD_PANEL": "pdc-6x1", "PATH": "/nowhere"}
        self.assertRegex(python(PROGRAM, env=env).stderr, "FileNotFoundError.*make install-tools")
        self.assertIn("SEGLCD_PANEL", python(PROGRAM, "").stderr)

    def test_a_panel_file_starts_with_its_own_text(self):
        shipped = Path(__file__).parents[2] / "dt-bindings/panels/pdc-6x1.dtsi"
        Path("-my panel").write_text('default-message = "boot";' + shipped.read_text())
        self.assertEqual(Display.preview(Path("-my panel")).shown, "boot")

    def test_values_keep_their_figures(self):
        lcd = Display.preview("pdc-6x1")
        for value, text in [
            (Decimal("12.50"), "12.50"), (Decimal("1.5E+3"), "1500"),
            (Decimal("-25E-4"), "-0.0025"),
            (Decimal("NaN"), "------"), (numpy.int64(48), "48"), (numpy.float32(21.3), "21.3"),
            (numpy.float64(1e-7), "0.0000001"), (numpy.float32("inf"), "------"),
            (Fraction(1, 4), "0.25"), (20.0, "20.0"),
        ]:  # fmt: skip
            lcd.show(value)
            self.assertEqual(lcd.message, text)
        self.assertRaises(ValueError, lcd.show, Decimal("1E+999999999"))
        lcd.icons["battery"] = numpy.int64(2)
        self.assertEqual(lcd.icons["battery"], 2)

    def test_a_missing_value_looks_as_an_expired_one_on_every_panel(self):
        for line in run(["seglcd", "panels"]).stdout.splitlines():
            lcd = Display.preview(line.split()[0])
            lcd.show(*[None] * len(lcd.rows))
            dashes = lcd.shown
            lcd.show(*[8] * len(lcd.rows))
            lcd.expire = 0.001
            time.sleep(0.01)
            self.assertEqual(lcd.shown, dashes, line)


unittest.main()

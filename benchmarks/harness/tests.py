"""Run from benchmarks/ with `python3 -m unittest harness.tests`. They need no build."""
import contextlib
import dataclasses
import io
import os
import sys
import tempfile
import unittest
from collections import Counter
from pathlib import Path
from unittest import mock
from xml.etree import ElementTree

from . import ROOT, Refusal, cactus, cases, judge, process, report
from .cases import Case, exact
from .contenders import Run
from .store import Store

FRONT = exact([[1, 2.5], [2, 0]])
CASE = Case("small-case", {}, {}, FRONT)


def proven(seconds=1.0, points=FRONT):
    return Run("proven", seconds, 100, points, points)


class Scripted:
    name = "scripted"

    def __init__(self, *seconds, version="1"):
        self.left = list(seconds)
        self.version = lambda: version

    def run(self, _case, _limit):
        return proven(self.left.pop(0))


class HarnessTest(unittest.TestCase):
    def setUp(self):
        stack = contextlib.ExitStack()
        self.addCleanup(stack.close)
        self.file = Path(stack.enter_context(tempfile.TemporaryDirectory()), "lines.jsonl")
        stack.enter_context(contextlib.redirect_stdout(io.StringIO()))

    def test_the_quarter_spreads_over_tiers_families_and_objectives(self):
        names = [case.name.split("-") for case in cases.quarter(cases.read([ROOT / "benchmarks/suite.jsonl"]))]
        self.assertEqual(Counter(name[0] for name in names), {"small": 4, "medium": 9, "whole": 6, "large": 3})
        for family in ("gabriel", "tree", "sparse", "grid"):
            self.assertGreaterEqual(sum(name[1] == family for name in names), 4, family)
        self.assertEqual({name[-1] for name in names}, {"degree", "height", "wiring", "cost"})

    def test_a_bad_case_is_refused_with_its_line(self):
        for line in ("{", "[]", '{"name": "a"}', '{"name": "a", "instance": "absent.json", "model": {}}'):
            self.file.write_text("\n" + line)
            self.assertRaisesRegex(Refusal, "line 2", cases.read, [self.file])

    def test_contradictions_are_found(self):
        short = proven(points=FRONT[:1])
        unknown = dataclasses.replace(CASE, front=None)
        for case, runs, count in (
            (CASE, [proven(), Run("time", 60, 1, exact([[2, 1]]))], 0),
            (CASE, [short], 1),
            (CASE, [Run("time", 60, 1, exact([[1, 2]]))], 1),
            (CASE, [Run("time", 60, 1, exact([[2, 1]]), exact([[2, 1]]))], 1),
            (CASE, [Run("failed", 1, 1)], 1),
            (unknown, [proven(), short], 1),
            (dataclasses.replace(unknown, includes=(FRONT[1],)), [short], 1),
        ):
            self.assertEqual(len(judge.faults(case, [("any", run) for run in runs])), count, runs)

    def test_short_runs_repeat_and_a_torn_file_resumes(self):
        self.assertEqual(Store(self.file, 9).measure(Scripted(1, 2, 0.5), CASE, 60, 3, True), proven(1))
        self.file.write_bytes(self.file.read_bytes()[:-9])
        self.assertEqual(Store(self.file, 9).measure(Scripted(2.5), CASE, 60, 3, True), proven(2))
        self.assertEqual(Store(self.file, 9).measure(Scripted(), CASE, 60, 3, True), proven(2))
        self.assertEqual(Store(self.file, 9).measure(Scripted(20, version="2"), CASE, 60, 3, True), proven(20))

    def test_no_run_starts_that_could_overrun(self):
        store = Store(self.file, 0.5)
        self.assertIsNone(store.measure(Scripted(), CASE, 60, 1, True))
        self.assertTrue(store.out_of_time)

    def test_a_timeout_counts_as_the_limit(self):
        own = report.Column("espalier", 60, {"a": proven(1), "b": proven(30)})
        other = report.Column("other", 60, {"a": Run("time", 60.2, 300), "b": proven(2)})
        row = "| other | 60 s | 1 of 2 | 2 of 2 | 2.00 | 0.07, b | 60.00, a | 300 MB |"
        self.assertIn(row, report.comparison(own, [other], "baseline"))
        self.assertIn("other: 1 in 60 s", ElementTree.fromstring(cactus.render([own, other], ["a", "b"])).itertext())

    @unittest.skipUnless(sys.platform == "linux", "needs /proc")
    def test_a_process_is_stopped_at_its_limits(self):
        sleeper = [sys.executable, "-c", "import time; time.sleep(60)"]
        self.assertEqual(process.measure(sleeper, dict(os.environ), 0.1).killed_for, "time")
        with mock.patch.object(process, "MEGABYTES", 1):
            self.assertEqual(process.measure(sleeper, dict(os.environ), 60).killed_for, "memory")

"""One run of the benchmark: which contender meets which case, and the report on it."""
from __future__ import annotations

import argparse
import os
import platform
import re
from pathlib import Path

from . import Refusal, cactus, cases, contenders, generated, judge, process, report
from .cases import Case
from .contenders import Baseline, Contender, Espalier, Run
from .report import Column
from .store import SHORT_SECONDS, Store


class Study:
    """Only the chosen parts start runs. The report also has the other parts' saved runs, where they are still valid."""

    def __init__(self, options: argparse.Namespace):
        self.options = options
        every = cases.read(options.cases)
        self.cases = cases.matching(every, options.only)
        if not self.cases:
            raise Refusal(f"no case matches --only '{options.only}'; give a part of a case's name")
        compared = {case.name for case in (every if options.all else cases.quarter(every))}
        options.out.mkdir(parents=True, exist_ok=True)
        if options.redraw is not None:
            self.cases = [generated.redrawn(case, options.redraw, options.out) for case in self.cases]
        self.compared = [case for case in self.cases if case.name in compared]
        self.store = Store(options.out / "runs.jsonl", options.minutes)
        self.notes: list[str] = []

    def run(self) -> tuple[str, list[str]]:
        """Returns the report and the faults found, and saves the report and the plot."""
        options, parts = self.options, self.options.parts
        espalier = self._espalier()
        baselines = self._baselines()
        switched = self._techniques(espalier)
        growth = self._growth()
        faults = [fault for case, runs in self.store.seen.values() for fault in judge.faults(case, runs)]
        if not self.compared and parts & {"textbook", "gecode", "techniques"}:
            self.notes.append("No chosen case is in the fixed quarter; --all compares on every case.")
        if self.store.out_of_time:
            self.notes.append(f"INCOMPLETE: the {options.minutes:g} minutes ran out. The same command resumes.")
        ratio = "A ratio is its time over Espalier's. Both are cut off at the limit, and no proof counts as the limit."
        agreed = "No run contradicts a known front or another run."
        sections = {
            "Method": " ".join([self._method(), *self.notes]),
            "Fronts": "\n".join(f"- {fault}" for fault in faults) or agreed,
            "Espalier": espalier.runs and report.tiers(self.cases, espalier),
            "Baselines": baselines and f"{ratio}\n\n{report.comparison(espalier, baselines, 'baseline')}",
            "Cactus plot": self._plot([espalier, *baselines]),
            "Techniques": switched and "Each is switched off alone, for one run of each compared case that Espalier "
            f"proves within the limit. {ratio}\n\n{report.comparison(espalier, switched, 'switched off')}",
            "Growth": growth,
            "Cases": espalier.runs and report.every_case(self.cases, [espalier, *baselines]),
        }
        text = "# Benchmark\n" + "".join(f"\n## {title}\n{body}\n" for title, body in sections.items() if body)
        (options.out / "report.md").write_text(text, encoding="utf-8")
        return text, faults

    def _column(self, contender: Contender, chosen: list[Case], limit: float, repeats: int, start: bool) -> Column:
        runs = {case.name: self.store.measure(contender, case, limit, repeats, start) for case in chosen}
        return Column(contender.name, limit, {name: run for name, run in runs.items() if run})

    def _espalier(self) -> Column:
        """A comparison needs Espalier's own time on its cases, even where the part `espalier` is not chosen."""
        options, runs = self.options, {}
        for case in self.cases:
            start = "espalier" in options.parts or (case in self.compared and bool(options.parts - {"growth"}))
            runs.update(self._column(Espalier(), [case], options.seconds, options.repeats, start).runs)
        for name, run in runs.items():
            if run.outcome == "refused":
                self.notes.append(f"Espalier refused {name}: {run.detail}.")
        return Column("espalier", options.seconds, runs)

    def _baselines(self) -> list[Column]:
        options, columns = self.options, []
        for name, limit in (("textbook", options.seconds), ("gecode", options.short_seconds)):
            start = name in options.parts
            if start and name == "gecode" and not contenders.has_gecode():
                self.notes.append("Gecode was not run, because MiniZinc with Gecode is not installed.")
                start = False
            column = self._column(Baseline(name), self.compared, limit, options.repeats, start)
            refused = [case for case, run in column.runs.items() if run.outcome == "refused"]
            if refused:
                self.notes.append(f"Left out for {name}, which cannot express them: {', '.join(refused)}.")
            if len(column.runs) > len(refused):
                columns.append(column)
        return columns

    def _techniques(self, espalier: Column) -> list[Column]:
        limit, start = self.options.short_seconds, "techniques" in self.options.parts
        quick = [case for case in self.compared if case.name in espalier.runs and espalier.charged(case.name, limit) < limit]
        columns = [self._column(variant, quick, limit, 1, start) for variant in contenders.switched_off()]
        return [column for column in columns if column.runs]

    def _growth(self) -> str:
        if "growth" not in self.options.parts:
            return ""
        tables = [
            report.growth(variable, {objective: self._series(steps, objective) for objective in generated.OBJECTIVES})
            for variable, steps in generated.SERIES.items()
        ]
        method = (
            "One run of the front of `balance`, up to 3, against each objective, on a `sparse` instance with a "
            "planted solution. Clusters have 3 items in the first table, and there are 48 items in the second. "
            f"A series ends at its first run without a proof in {self.options.short_seconds:g} s."
        )
        return "\n\n".join([method, *tables])

    def _series(self, steps: dict[int, tuple[int, str]], objective: str) -> dict[int, Run]:
        options, runs = self.options, {}
        for step, (items, target) in steps.items():
            seed = 1 if options.redraw is None else options.redraw
            case = generated.growth_case(items, target, objective, seed, options.out)
            run = self.store.measure(Espalier(), case, options.short_seconds, 1, True)
            if run:
                runs[step] = run
            if not run or not run.proven:
                break
        return runs

    def _plot(self, columns: list[Column]) -> str:
        shared = [case.name for case in self.cases if all(case.name in column.runs for column in columns)]
        if not shared:
            return ""
        (self.options.out / "cactus.svg").write_text(cactus.render(columns, shared), encoding="utf-8")
        return "![Cases proven against time](cactus.svg)"

    def _method(self) -> str:
        options = self.options
        processor = re.search(r"model name\s*: (.*)", Path("/proc/cpuinfo").read_text(encoding="utf-8"))
        return (
            f"Whole processes, one at a time, on {len(os.sched_getaffinity(0))} cores of "
            f"{processor[1] if processor else platform.machine()}, with {options.seconds:g} s and "
            f"{process.MEGABYTES} MB a case. Comparisons use {len(self.compared)} of the {len(self.cases)} cases."
            + (f" A time under {SHORT_SECONDS} s is the median of {options.repeats} runs." if options.repeats > 1 else "")
            + ("" if options.redraw is None else f" The instances are redrawn with seed {options.redraw}.")
        )

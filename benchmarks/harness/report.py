"""The tables of the report, in Markdown."""
from __future__ import annotations

import statistics
from dataclasses import dataclass

from .cases import Case, by_tier, show
from .contenders import Run

LONG_SECONDS = 2


@dataclass(frozen=True)
class Column:
    """One contender's runs, by the name of the case."""

    name: str
    limit: float
    runs: dict[str, Run]

    def charged(self, case: str, limit: float) -> float:
        """The time of a proof, and the limit where there was none within it."""
        run = self.runs[case]
        return min(run.seconds, limit) if run.proven else limit


def table(head: list[str], rows: list[list[str]]) -> str:
    return "\n".join("| " + " | ".join(row) + " |" for row in [head, ["---"] * len(head), *rows])


def cell(run: Run | None) -> str:
    if run is None:
        return ""
    return f"{run.seconds:.2f} s" if run.proven else {"time": "timeout", "memory": "out of memory"}.get(run.outcome, run.outcome)


def tiers(cases: list[Case], espalier: Column) -> str:
    rows = []
    for tier, members in by_tier([case for case in cases if case.name in espalier.runs]).items():
        runs = {case.name: espalier.runs[case.name] for case in members}
        proven = {name: run.seconds for name, run in runs.items() if run.proven}
        slowest = max(proven, key=proven.__getitem__, default=None)
        rows.append([
            tier,
            f"{len(proven)} of {len(runs)}",
            f"{statistics.median(espalier.charged(name, espalier.limit) for name in runs):.2f} s",
            f"{cell(runs[slowest])}, {slowest}" if slowest else "",
            f"{max(run.megabytes for run in runs.values())} MB",
            ", ".join(name for name in runs if name not in proven),
        ])
    return table(["tier", "proven", "median", "slowest proven", "peak memory", "not proven"], rows)


def comparison(espalier: Column, others: list[Column], title: str) -> str:
    """A ratio is the other's time over Espalier's, with both cut off at the shorter limit."""
    rows = []
    for other in others:
        limit = min(other.limit, espalier.limit)
        shared = [name for name, run in other.runs.items() if name in espalier.runs and run.outcome != "refused"]
        if not shared:
            continue
        own = {name: espalier.charged(name, limit) for name in shared}
        theirs = {name: other.charged(name, limit) for name in shared}
        ratios = {name: theirs[name] / own[name] for name in shared}
        long = [name for name in shared if own[name] > LONG_SECONDS]
        worst = min(long, key=ratios.__getitem__, default=None)
        best = max(shared, key=ratios.__getitem__)
        rows.append([
            other.name,
            f"{limit:g} s",
            f"{sum(seconds < limit for seconds in theirs.values())} of {len(shared)}",
            f"{sum(seconds < limit for seconds in own.values())} of {len(shared)}",
            f"{statistics.geometric_mean(ratios.values()):.2f}",
            f"{ratios[worst]:.2f}, {worst}" if worst else "no such case",
            f"{ratios[best]:.2f}, {best}",
            f"{max(other.runs[name].megabytes for name in shared)} MB",
        ])
    head = [title, "limit", "it proves", "Espalier proves", "geometric mean ratio"]
    return table([*head, f"lowest ratio where Espalier takes over {LONG_SECONDS} s", "highest ratio", "peak memory"], rows)


def growth(variable: str, series: dict[str, dict[int, Run]]) -> str:
    steps = sorted({step for runs in series.values() for step in runs})
    return table([variable, *series], [[str(step), *(cell(runs.get(step)) for runs in series.values())] for step in steps])


def every_case(cases: list[Case], columns: list[Column]) -> str:
    rows = []
    for case in cases:
        runs = [column.runs.get(case.name) for column in columns]
        front = next((show(run.points) for run in runs if run and run.proven), "")
        if any(runs):
            rows.append([case.name, *map(cell, runs), front + (", new" if front and case.front is None else "")])
    return table(["case", *(column.name for column in columns), "front"], rows)

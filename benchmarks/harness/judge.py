"""Finds the runs that contradict a known front, or each other."""
from __future__ import annotations

import operator

from .cases import Case, Front, show
from .contenders import Run


def faults(case: Case, runs: list[tuple[str, Run]]) -> list[str]:
    """The runs are named by their contenders. Without a known front, the first proven one stands in for it."""
    source, front = "the known front", case.front
    if front is None:
        source, front = next(((f"{name}'s front", run.points) for name, run in runs if run.proven), ("", None))
    found = []
    for name, run in runs:
        if run.outcome == "failed":
            found.append(f"{name} failed: {run.detail}")
        elif front is not None and not _fits(run, front):
            found.append(f"{name} gives {show(run.points)}, and {source} is {show(front)}")
        elif run.proven and not set(case.includes) <= set(run.points):
            found.append(f"{name} gives {show(run.points)}, and the front includes {show(list(case.includes))}")
    return [f"{case.name}: {fault}" for fault in dict.fromkeys(found)]


def _fits(run: Run, front: Front) -> bool:
    if run.proven:
        return run.points == front
    return set(run.claimed) <= set(front) and not any(_beats(point, front) for point in run.points)


def _beats(point: tuple, front: Front) -> bool:
    """Under any method and tie-breaks, no solution comes before the first point, or dominates one."""
    return not front or point < front[0] or any(point != known and all(map(operator.le, point, known)) for known in front)

"""Cases on instances from `espalier generate`: the suite with another seed, and the series of the growth study."""
from __future__ import annotations

import json
import re
from collections import Counter
from pathlib import Path

from . import LAUNCHER, Refusal, process
from .cases import Case

OBJECTIVES = ("wiring", "degree:3", "cost")
SERIES = {
    "items": {items: (items, "abc") for items in (30, 120, 480, 1920)},
    "cluster size": {len(target): (48, target) for target in ("abc", "aabc", "aabbcc", "aaabbbcc", "aaaabbbbcccc")},
}


def redrawn(case: Case, seed: int, folder: Path) -> Case:
    """The same model on a new instance of the same family, whose front is not known."""
    name = re.fullmatch(r"\w+-([a-z]+)-(\d+)-([a-z]+)-.*", case.name)
    if not name:
        raise Refusal(f"cannot redraw {case.name}; its name must be tier-family-items-target-objective")
    instance, model = _instance(name[1], int(name[2]), name[3], seed, folder), case.model
    if isinstance(model, dict) and "from" in model:
        model = {**model, "from": _earlier_solution(instance, model)}
    return Case(case.name, instance, model)


def growth_case(items: int, target: str, objective: str, seed: int, folder: Path) -> Case:
    """A solution is planted, because a quick proof of infeasibility would say nothing about growth."""
    model = {"target": _counts(target), "objectives": ["balance", objective], "require": ["balance<=3"]}
    name = f"growth-sparse-{items}-{target}-{objective.split(':')[0]}"
    return Case(name, _instance("sparse", items, target, seed, folder, "--planted"), model)


def _earlier_solution(instance: Path, model: dict) -> dict[str, str]:
    """The clusters of `span-edge`. Those of another instance would not even be connected on this one."""
    file = instance.with_name(f"{instance.stem}-earlier.json")
    target = ",".join(f"{kind}={count}" for kind, count in model["target"].items())
    process.prepare([LAUNCHER, "heuristic", str(instance), "--strategy", "span-edge", "--target", target,
                     "--clusters", str(model["clusters"]), "-o", str(file)])
    clusters = json.loads(file.read_text(encoding="utf-8"))["points"][0]["clusters"]
    return {item: f"c{number}" for number, cluster in enumerate(clusters) for item in cluster["items"]}


def _counts(target: str) -> dict[str, int]:
    return dict(Counter(target.upper()))


def _instance(family: str, items: int, target: str, seed: int, folder: Path, *flags: str) -> Path:
    file = folder / "instances" / f"{family}-{items}-{target}-seed-{seed}{''.join(flags)}.json"
    if not file.exists():
        file.parent.mkdir(exist_ok=True)
        mix = ",".join(f"{kind}={count}" for kind, count in _counts(target).items())
        process.prepare([LAUNCHER, "generate", "--family", family, "--items", str(items), "--types", mix,
                         "--seed", str(seed), *flags, "-o", str(file)])
    return file

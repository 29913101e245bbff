"""Files of cases, one JSON object a line."""
from __future__ import annotations

import hashlib
import json
import re
from collections import Counter
from dataclasses import dataclass
from decimal import Decimal
from pathlib import Path

from . import Refusal

Front = list[tuple[Decimal, ...]]


@dataclass(frozen=True)
class Case:
    name: str
    instance: Path | dict
    model: Path | dict
    front: Front | None = None
    includes: tuple = ()
    confirmed: tuple[str, ...] = ()

    @property
    def tier(self) -> str:
        return self.name.split("-")[0]

    def digest(self) -> str:
        return digest(content(self.instance) + content(self.model))

    def files(self, folder: Path) -> tuple[str, str]:
        """The paths of the instance and the model. Inline ones are written into the folder."""

        def path(part: Path | dict, name: str) -> str:
            if isinstance(part, Path):
                return str(part)
            (folder / name).write_bytes(content(part))
            return str(folder / name)

        return path(self.instance, "instance.json"), path(self.model, "model.json")


def content(part: Path | dict) -> bytes:
    return part.read_bytes() if isinstance(part, Path) else json.dumps(part).encode()


def digest(data: bytes) -> str:
    return hashlib.sha256(data).hexdigest()[:16]


def exact(points) -> Front:
    return sorted(tuple(Decimal(str(value)) for value in point) for point in points)


def show(front: Front) -> str:
    return " ".join("(" + ", ".join(f"{value:f}" for value in point) + ")" for point in front) or "no solution"


def read(files: list[Path]) -> list[Case]:
    cases: dict[str, Case] = {}
    for file in files:
        for number, line in enumerate(file.read_text(encoding="utf-8").splitlines(), 1):
            if not line.strip():
                continue
            try:
                case = _case(json.loads(line), file.parent)
            except (ValueError, KeyError, TypeError, ArithmeticError) as fault:
                cause = f"it lacks {fault}" if isinstance(fault, KeyError) else fault
                raise Refusal(f"{file}, line {number}: {cause}; benchmarks/README.md has the format") from fault
            if cases.setdefault(case.name, case) is not case:
                raise Refusal(f"{file}, line {number}: the name {case.name} is used twice; rename one case")
    return list(cases.values())


def _case(fields: dict, folder: Path) -> Case:
    def part(key: str) -> Path | dict:
        if isinstance(fields[key], dict):
            return fields[key]
        if not (folder / fields[key]).is_file():
            raise ValueError(f"there is no file {folder / fields[key]}")
        return (folder / fields[key]).resolve()

    name, instance, model = str(fields["name"]), part("instance"), part("model")
    front = None if fields.get("front") is None else exact(fields["front"])
    return Case(name, instance, model, front, tuple(exact(fields.get("includes", []))), tuple(fields.get("confirmed", [])))


def matching(cases: list[Case], pattern: str) -> list[Case]:
    try:
        return [case for case in cases if re.search(pattern, case.name)]
    except re.error as fault:
        raise Refusal(f"--only {pattern}: {fault}; give a regular expression") from fault


def by_tier(cases: list[Case]) -> dict[str, list[Case]]:
    tiers: dict[str, list[Case]] = {}
    for case in cases:
        tiers.setdefault(case.tier, []).append(case)
    return tiers


def quarter(cases: list[Case]) -> list[Case]:
    """A quarter of each tier, rounded up, chosen from the names alone.

    A name's words give its family, size, target and objective. The next case is the one whose words are furthest
    behind their share of the tier, and the name's hash breaks a tie.
    """
    chosen: set[str] = set()
    for tier in by_tier(cases).values():
        words = {case.name: sorted(set(case.name.split("-"))) for case in tier}
        total = Counter(word for name in words for word in words[name])
        taken: Counter[str] = Counter()
        for _ in range((len(tier) + 3) // 4):
            name = min(words, key=lambda n: (sum(taken[w] / total[w] for w in words[n]), digest(n.encode())))
            taken.update(words.pop(name))
            chosen.add(name)
    return [case for case in cases if case.name in chosen]

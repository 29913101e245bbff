"""Certifies a case, and verifies the folder in a second process."""
from __future__ import annotations

import json
import os
import tempfile
from collections import Counter
from dataclasses import dataclass
from decimal import Decimal
from pathlib import Path

from . import LAUNCHER, process
from .cases import Case, exact
from .contenders import HEAP, SECONDS_TO_STOP, Run, build_espalier


@dataclass(frozen=True)
class Proof:
    """The run is proven only if `verify` accepted the level `proved`. Its seconds are those of `certify`."""

    run: Run
    verify_seconds: float | None = None
    boxes: str = ""
    kilobytes: int = 0


@dataclass(frozen=True)
class Certified:
    name: str = "certificate"

    def run(self, case: Case, limit: float) -> Run:
        return self.prove(case, limit).run

    def prove(self, case: Case, limit: float) -> Proof:
        build_espalier()
        with tempfile.TemporaryDirectory() as scratch:
            instance, model = case.files(Path(scratch))
            folder = Path(scratch, "certificate")
            made = _espalier(limit, "certify", instance, "--model", model, "-o", str(folder))
            measured = round(made.seconds, 3), made.megabytes
            if made.code not in (0, 3):
                return Proof(Run(_shortfall(made), *measured, detail=_detail(made)), boxes=_boxes(made))
            checked = _espalier(limit, "verify", str(folder), "--level", "proved")
            if checked.code != 0:
                return Proof(Run(_shortfall(checked), *measured, detail=_detail(checked)), checked.seconds, _boxes(made))
            points = exact(point["values"].values() for point in json.loads(checked.output, parse_float=Decimal)["points"])
            size = sum(file.stat().st_size for file in folder.iterdir() if file.suffix in (".txt", ".drat"))
            return Proof(Run("proven", *measured, points, points), checked.seconds, _boxes(checked), -(-size // 1000))


def _espalier(limit: float, *words: str) -> process.Ending:
    command = [LAUNCHER, *words, "--json", "--time-limit", f"{limit:g}s"]
    return process.measure(command, {**os.environ, "ESPALIER_JAVA_OPTS": HEAP}, limit + SECONDS_TO_STOP)


def _shortfall(ending: process.Ending) -> str:
    return ending.killed_for or {2: "refused", 4: "stopped"}.get(ending.code, "failed")


def _detail(ending: process.Ending) -> str:
    return "" if ending.code == 4 else f"exit {ending.code}: {' '.join((ending.errors + ending.output).split())[-300:]}"


def _boxes(ending: process.Ending) -> str:
    boxes = json.loads(ending.output).get("boxes", []) if ending.code in (0, 3, 4) else []
    return ", ".join(f"{count} {kind}" for kind, count in sorted(Counter(box["evidence"] for box in boxes).items()))

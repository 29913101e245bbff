"""The programs that solve a case: Espalier with some flags, and the two baselines."""
from __future__ import annotations

import functools
import json
import os
import re
import shutil
import subprocess
import tempfile
from dataclasses import dataclass, field
from decimal import Decimal
from pathlib import Path

from . import LAUNCHER, ROOT, Refusal, process
from .cases import Case, Front, digest, exact

TECHNIQUES = ROOT / "src/main/java/org/espalier/internal/exact/Technique.java"
BASELINES = ROOT / "src/test/java/org/espalier/benchmark"
SOURCES = (ROOT / "pom.xml", ROOT / "src/main")
HEAP = "-Xmx3g"
SECONDS_TO_STOP = 10


@dataclass(frozen=True)
class Run:
    """The outcome is proven, time, memory, stopped, refused or failed. Claimed points are marked as proven."""

    outcome: str
    seconds: float
    megabytes: int
    points: Front = field(default_factory=list)
    claimed: Front = field(default_factory=list)
    detail: str = ""

    @property
    def proven(self) -> bool:
        return self.outcome == "proven"


@dataclass(frozen=True)
class Espalier:
    name: str = "espalier"
    flags: tuple[str, ...] = ()
    off: str = ""

    def version(self) -> str:
        return _fingerprint(*SOURCES) + " ".join(self.flags)

    def run(self, case: Case, limit: float) -> Run:
        build_espalier()
        # The launcher would rebuild, and the build would count as solving time.
        if _fingerprint(*SOURCES) != _fingerprint.__wrapped__(*SOURCES):
            raise Refusal("the sources changed during the run; start it again, in a copy that nobody edits")
        with tempfile.TemporaryDirectory() as scratch:
            instance, model = case.files(Path(scratch))
            command = [LAUNCHER, "solve", instance, "--model", model, "--json", "--time-limit", f"{limit:g}s"]
            environment = {**os.environ, "ESPALIER_OFF": self.off, "ESPALIER_JAVA_OPTS": HEAP}
            return _outcome(process.measure([*command, *self.flags], environment, limit + SECONDS_TO_STOP), limit)


@dataclass(frozen=True)
class Baseline:
    name: str

    def version(self) -> str:
        return _fingerprint(BASELINES, ROOT / "models/espalier.mzn")

    def run(self, case: Case, limit: float) -> Run:
        classpath = _build_baselines()
        # A killed JVM leaves its unpacked native library behind, so its temporary folder is the scratch one.
        with tempfile.TemporaryDirectory() as scratch:
            command = ["java", HEAP, "-XX:+UseSerialGC", f"-Djava.io.tmpdir={scratch}", "-cp", classpath]
            command += ["org.espalier.benchmark.Baseline", self.name, *case.files(Path(scratch))]
            return _outcome(process.measure(command, dict(os.environ), limit), limit)


Contender = Espalier | Baseline


def switched_off() -> list[Espalier]:
    """Espalier without its warm starts, and without each technique alone."""
    source = re.sub(r"/\*.*?\*/|//[^\n]*", "", TECHNIQUES.read_text(encoding="utf-8"), flags=re.DOTALL)
    constants = re.search(r"enum Technique[^{]*\{([^;}]*)", source)
    if not constants:
        raise Refusal(f"{TECHNIQUES} has no enum Technique; correct the path in {__file__}")
    names = [name.lower().replace("_", "-") for name in re.findall(r"\b[A-Z][A-Z0-9_]*\b", constants[1])]
    return [Espalier("warm-start", ("--no-warm-start",))] + [Espalier(name, off=name) for name in names]


def has_gecode() -> bool:
    return bool(shutil.which("minizinc")) and b"org.gecode.gecode" in subprocess.check_output(["minizinc", "--solvers"])


def _outcome(ending: process.Ending, limit: float) -> Run:
    measured = round(ending.seconds, 3), ending.megabytes
    if ending.killed_for:
        return Run(ending.killed_for, *measured)
    detail = f"exit {ending.code}: {' '.join(ending.errors.split())[-300:]}"
    if ending.code not in (0, 3, 4):
        return Run("refused" if ending.code == 2 else "failed", *measured, detail=detail)
    try:
        result = json.loads(ending.output, parse_float=Decimal)
        points = exact(point["values"].values() for point in result["points"])
        claimed = exact(point["values"].values() for point in result["points"] if point["proven"])
        ended = ending.code, result["status"]
    except (ValueError, KeyError) as fault:
        return Run("failed", *measured, detail=f"unreadable result ({fault}); {detail}")
    if ending.code == 4 or ending.seconds > limit:
        return Run("time" if ending.seconds >= limit else "stopped", *measured, points, claimed, result.get("reason", ""))
    if ended != ((0, "optimal") if points else (3, "infeasible")):
        return Run("failed", *measured, detail=f"status {ended[1]} with {len(points)} points; {detail}")
    return Run("proven", *measured, points, claimed)


@functools.cache
def _fingerprint(*paths: Path) -> str:
    files = sorted(file for path in paths for file in (path, *path.rglob("*")) if file.is_file())
    return digest(b"".join(file.read_bytes() for file in files))


@functools.cache
def build_espalier() -> None:
    """Builds, and fills the cache of the native library, so that the first case pays for neither."""
    process.prepare([LAUNCHER, "solve", "instances/levin-19.json", "--objectives", "balance,links", "--no-warm-start"])


@functools.cache
def _build_baselines() -> str:
    listed = ROOT / "target/baseline.classpath"
    process.prepare(["mvn", "-B", "-q", "-Dquick", "test-compile", "dependency:build-classpath",
                     "-DincludeScope=runtime", f"-Dmdep.outputFile={listed}"])
    return os.pathsep.join([str(ROOT / "target/test-classes"), str(ROOT / "target/classes"), listed.read_text()])

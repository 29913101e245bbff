"""The finished runs, in a file that grows by a line at a time, so that a stopped benchmark resumes."""
from __future__ import annotations

import dataclasses
import json
import statistics
import time
from pathlib import Path

from .cases import Case, exact
from .contenders import Contender, Run

SHORT_SECONDS = 3


class Store:
    def __init__(self, file: Path, minutes: float):
        self.file = file
        self.deadline = time.monotonic() + 60 * minutes
        self.out_of_time = False
        self.runs: dict[str, list[Run]] = {}
        self.seen: dict[str, tuple[Case, list[tuple[str, Run]]]] = {}
        if file.exists():
            self._load()

    def measure(self, contender: Contender, case: Case, limit: float, repeats: int, start: bool) -> Run | None:
        """The median run, with the highest memory; None if there is none. Missing runs are made only with `start`."""
        key = f"{contender.name} {contender.version()} {case.name} {case.digest()} {limit:g}"
        runs = self.runs.setdefault(key, [])
        while start and (not runs or (len(runs) < repeats and runs[0].proven and runs[0].seconds < SHORT_SECONDS)):
            if time.monotonic() + limit > self.deadline:
                self.out_of_time = True
                break
            run = contender.run(case, limit)
            runs.append(run)
            with self.file.open("a", encoding="utf-8") as file:
                file.write(json.dumps({"key": key, **dataclasses.asdict(run)}, default=str) + "\n")
            print(f"{contender.name:20} {case.name:36} {run.seconds:6.2f} s {run.megabytes:5} MB  {run.outcome}", flush=True)
        if not runs:
            return None
        self.seen.setdefault(case.name, (case, []))[1].extend((contender.name, run) for run in runs)
        median = statistics.median_high(run.seconds for run in runs)
        middle = next(run for run in runs if run.seconds == median)
        return dataclasses.replace(middle, megabytes=max(run.megabytes for run in runs))

    def _load(self) -> None:
        data = self.file.read_bytes()
        whole = data[: data.rfind(b"\n") + 1]
        if whole != data:
            # A kill cut the last line short; that run is made again.
            with self.file.open("r+b") as file:
                file.truncate(len(whole))
        for line in whole.splitlines():
            fields = json.loads(line)
            fields.update(points=exact(fields["points"]), claimed=exact(fields["claimed"]))
            key = fields.pop("key")
            self.runs.setdefault(key, []).append(Run(**fields))

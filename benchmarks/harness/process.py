"""Measures one command as a whole process, under limits on time and memory. It needs Linux's /proc."""
from __future__ import annotations

import contextlib
import os
import signal
import subprocess
import tempfile
import threading
import time
from dataclasses import dataclass
from pathlib import Path

from . import ROOT, Refusal

MEGABYTES = 4096
POLL_SECONDS = 0.2


@dataclass(frozen=True)
class Ending:
    code: int
    output: str
    errors: str
    seconds: float
    megabytes: int
    killed_for: str | None


def measure(command: list[str], environment: dict[str, str], seconds: float) -> Ending:
    with tempfile.TemporaryFile() as output, tempfile.TemporaryFile() as errors:
        start = time.monotonic()
        process = subprocess.Popen(
            command, cwd=ROOT, env=environment, stdin=subprocess.DEVNULL, stdout=output, stderr=errors,
            start_new_session=True,
        )
        watch = _Watch(process.pid, start + seconds)
        watch.start()
        try:
            _, status, usage = os.wait4(process.pid, 0)
            took = time.monotonic() - start
            process.returncode = os.waitstatus_to_exitcode(status)
        finally:
            watch.over.set()
            watch.join()
            watch.kill()
        megabytes = max(watch.megabytes, usage.ru_maxrss // 1024)
        return Ending(process.returncode, _text(output), _text(errors), took, megabytes, watch.killed_for)


def prepare(command: list[str]) -> None:
    """Runs a step that is not measured, such as a build."""
    done = subprocess.run(command, cwd=ROOT, capture_output=True, text=True, check=False)
    if done.returncode != 0:
        raise Refusal(f"{' '.join(command)} failed:\n{(done.stdout + done.stderr).strip()[-2000:]}")


def _text(file) -> str:
    file.seek(0)
    return file.read().decode(errors="replace")


class _Watch(threading.Thread):
    """Follows a whole session, because MiniZinc starts its solver in a process group of its own."""

    def __init__(self, session: int, deadline: float):
        super().__init__(daemon=True)
        self.session = session
        self.deadline = deadline
        self.over = threading.Event()
        self.megabytes = 0
        self.killed_for: str | None = None

    def run(self) -> None:
        while not self.killed_for and not self.over.wait(POLL_SECONDS):
            resident = sum(self._pages().values()) * os.sysconf("SC_PAGE_SIZE")
            self.megabytes = max(self.megabytes, resident >> 20)
            if self.megabytes > MEGABYTES or time.monotonic() > self.deadline:
                self.killed_for = "memory" if self.megabytes > MEGABYTES else "time"
                self.kill()

    def kill(self) -> None:
        for pid in self._pages():
            with contextlib.suppress(ProcessLookupError):
                os.kill(pid, signal.SIGKILL)

    def _pages(self) -> dict[int, int]:
        """The resident pages of each process of the session."""
        pages = {}
        for pid in map(int, filter(str.isdigit, os.listdir("/proc"))):
            with contextlib.suppress(OSError):
                if os.getsid(pid) == self.session:
                    pages[pid] = int(Path(f"/proc/{pid}/statm").read_text().split()[1])
        return pages

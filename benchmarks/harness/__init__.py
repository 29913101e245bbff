"""Runs cases as whole processes. benchmarks/run and instances/check share it."""
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]
LAUNCHER = str(ROOT / "espalier")


class Refusal(Exception):
    """Bad input or a missing tool. The message has the cause and the remedy."""

"""What the commands have in common: how they read numbers, and how they end."""
import argparse
import math
import signal
import sys
from collections.abc import Callable

from . import Refusal


def positive(kind: type) -> Callable[[str], float]:
    def number(text: str) -> float:
        if not 0 < kind(text) < math.inf:
            raise argparse.ArgumentTypeError(f"{text} is out of range; give a number above 0")
        return kind(text)

    return number


def run(main: Callable[[], int]) -> None:
    """Exits with the command's code, 2 for bad input, or 4 when stopped. A stop also ends the measured process."""
    for stop in (signal.SIGTERM, signal.SIGHUP):
        signal.signal(stop, signal.default_int_handler)
    try:
        sys.exit(main())
    except (Refusal, OSError) as fault:
        print(f"{sys.argv[0]}: {fault}", file=sys.stderr)
        sys.exit(2)
    except KeyboardInterrupt:
        print(f"{sys.argv[0]}: stopped", file=sys.stderr)
        sys.exit(4)

"""The cactus plot: how many cases each contender proves within a time."""
from __future__ import annotations

import math

from .report import Column

WIDTH, HEIGHT = 680, 400
LEFT, RIGHT, TOP, BOTTOM = 56, 470, 20, 350
EARLIEST = 0.1
# Dashes tell the lines apart without colour.
STYLES = (("#0072b2", "none"), ("#d55e00", "8 4"), ("#333333", "2 3"))


def render(columns: list[Column], cases: list[str]) -> str:
    latest = max(1, *(column.limit for column in columns))

    def x(seconds: float) -> float:
        return round(LEFT + (RIGHT - LEFT) * math.log(max(seconds, EARLIEST) / EARLIEST, latest / EARLIEST), 1)

    def y(count: int) -> float:
        return round(BOTTOM - (BOTTOM - TOP) * count / len(cases), 1)

    parts = [f'<rect width="{WIDTH}" height="{HEIGHT}" fill="white"/>']
    for seconds in (tick for tick in (0.1, 0.3, 1, 3, 10, 30, 60, 300, 1000, 3600) if tick <= latest):
        parts += [_line(f"M{x(seconds)} {TOP}V{BOTTOM}"), _text(x(seconds), BOTTOM + 18, f"{seconds:g}")]
    for count in range(0, len(cases) + 1, math.ceil(len(cases) / 11)):
        parts += [_line(f"M{LEFT} {y(count)}H{RIGHT}"), _text(LEFT - 8, y(count) + 4, str(count), "end")]
    parts.append(_text((LEFT + RIGHT) / 2, BOTTOM + 40, "seconds for a case, as a whole process"))
    parts.append(f'<g transform="rotate(-90)">{_text(-(TOP + BOTTOM) / 2, 20, f"cases proven, of {len(cases)}")}</g>')
    for place, (column, (colour, dashes)) in enumerate(zip(columns, STYLES)):
        times = sorted(run.seconds for name, run in column.runs.items() if name in cases and run.proven)
        steps = "".join(f"H{x(seconds)}V{y(count)}" for count, seconds in enumerate(times, 1))
        key = TOP + 10 + 22 * place
        parts.append(_line(f"M{LEFT} {BOTTOM}{steps}H{x(column.limit)}M{RIGHT + 14} {key}h28", colour, 2, dashes))
        parts.append(_text(RIGHT + 48, key + 4, f"{column.name}: {len(times)} in {column.limit:g} s", "start"))
    head = f'<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 {WIDTH} {HEIGHT}" font-family="sans-serif" font-size="13">'
    return "\n".join([head, "<title>Cases proven against time</title>", *parts, "</svg>\n"])


def _line(path: str, colour: str = "#dddddd", width: int = 1, dashes: str = "none") -> str:
    return f'<path d="{path}" fill="none" stroke="{colour}" stroke-width="{width}" stroke-dasharray="{dashes}"/>'


def _text(x: float, y: float, words: str, anchor: str = "middle") -> str:
    return f'<text x="{x}" y="{y}" text-anchor="{anchor}">{words}</text>'

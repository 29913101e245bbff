"""A set-partitioning integer program on HiGHS, which asks whether any solution keeps two bounds."""
from __future__ import annotations

from collections.abc import Hashable

import numpy as np
from scipy.optimize import LinearConstraint, linprog, milp
from scipy.sparse import csc_array

from harness import Refusal
from question import Question, penalty

SOLVED, INFEASIBLE = 0, 2
# Values are whole numbers, so half a unit absorbs the solver's rounding.
MARGIN = 0.5


class Program:
    """Minimises over variables from 0 up, under equations. Rows are named, and their right sides default to 0."""

    def __init__(self) -> None:
        self.rows: dict[Hashable, int] = {}
        self.sides: dict[Hashable, int] = {}
        self.costs: list[int] = []
        self.whole: list[bool] = []
        self.entries: tuple[list[int], list[int], list[int]] = ([], [], [])

    def variable(self, terms: dict[Hashable, int], cost: int = 0, whole: bool = False) -> None:
        for row, factor in terms.items():
            for entries, entry in zip(self.entries, (factor, self.rows.setdefault(row, len(self.rows)), len(self.costs))):
                entries.append(entry)
        self.costs.append(cost)
        self.whole.append(whole)

    def reaches(self, most: float) -> bool:
        if not set(self.sides) <= set(self.rows):
            return False
        matrix = csc_array((self.entries[0], self.entries[1:]), shape=(len(self.rows), len(self.costs)))
        sides = [self.sides.get(row, 0) for row in self.rows]
        costs, whole = np.array(self.costs), np.array(self.whole)
        relaxed = linprog(costs, A_eq=matrix, b_eq=sides)
        if not _within(relaxed, most):
            return False
        # A whole variable above 0 adds at least its reduced cost to the relaxation's value.
        useful = ~whole | (relaxed.fun + relaxed.lower.marginals <= most + MARGIN)
        equations = LinearConstraint(matrix[:, useful], sides, sides)
        return _within(milp(costs[useful], constraints=equations, integrality=whole[useful], options={"mip_rel_gap": 0}), most)


def _within(outcome, most: float) -> bool:
    if outcome.status not in (SOLVED, INFEASIBLE):
        raise Refusal(f"HiGHS gave no answer: {outcome.message}")
    return outcome.status == SOLVED and outcome.fun <= most + MARGIN


def has_solution(question: Question, most_deviation: int, most: float) -> bool:
    """An infinite bound on the criterion asks for any partition, since each can be linked into a tree."""
    criterion = question.criterion if most < np.inf else None
    if criterion == "degree:3" and len(question.edges) >= question.items:
        raise Refusal("`degree:3` above 0 can be confirmed only on a tree")
    program = Program()
    program.sides = {("cover", item): 1 for item in range(question.items)} | {"count": question.k}
    for cluster in question.clusters(most_deviation):
        terms: dict[Hashable, int] = {("cover", item): 1 for item in cluster} | {"count": 1}
        inner = question.inner_edges(cluster)
        wires = question.forest(inner)
        if criterion == "cost":
            terms |= {("inside", edge): 1 for edge in inner} | {("tree", edge): 1 for edge in wires}
        # On a tree, every edge that leaves a cluster is a link.
        leaving = sum(len(question.incident[item]) for item in cluster) - 2 * len(inner)
        cost = 0 if criterion is None else penalty(leaving) if criterion == "degree:3" else question.weight(wires)
        program.variable(terms, cost, whole=True)
    if criterion == "cost":
        _span(question, program)
    return program.reaches(most)


def _span(question: Question, program: Program) -> None:
    """Wires and links, each given a direction, carry one unit from item 0 to each other item."""
    program.sides["links"] = question.k - 1
    for sink in range(1, question.items):
        program.sides["flow", sink, sink], program.sides["flow", sink, 0] = 1, -1
    for edge, (weight, source, target) in enumerate(question.edges):
        program.sides["inside", edge] = 1
        program.variable({("inside", edge): 1})
        program.variable({("inside", edge): 1, ("tree", edge): 1, "links": 1}, weight, whole=True)
        for tail, head in ((source, target), (target, source)):
            program.variable({("tree", edge): -1} | {("room", sink, tail, head): -1 for sink in range(1, question.items)})
            for sink in range(1, question.items):
                program.variable({("room", sink, tail, head): 1})
                program.variable({("room", sink, tail, head): 1, ("flow", sink, head): 1, ("flow", sink, tail): -1})

"""A case of the suite, with definitions of its own: it shares no code with Espalier."""
from __future__ import annotations

from collections import Counter
from collections.abc import Iterable, Iterator

from harness import Refusal

CRITERIA = ("wiring", "cost", "degree:3")


class Question:
    """The front of `balance` against one of CRITERIA, with k clusters. Items and edges are numbered from 0."""

    def __init__(self, instance: dict, model: dict) -> None:
        objectives, required = model.get("objectives", []), model.get("require", [])
        if (set(model) - {"require"} != {"target", "clusters", "objectives"}
                or objectives not in [["balance", criterion] for criterion in CRITERIA]
                or not all(bound.startswith("balance<=") for bound in required)):
            raise Refusal(f"only models like the suite's can be confirmed: `balance` against one of {', '.join(CRITERIA)}")
        self.criterion, self.k, self.target = objectives[1], model["clusters"], Counter(model["target"])
        self.number = {node["id"]: place for place, node in enumerate(instance["nodes"])}
        self.types = [node["type"] for node in instance["nodes"]]
        self.items = len(self.types)
        self.edges = sorted((edge["weight"], self.number[edge["source"]], self.number[edge["target"]])
                            for edge in instance["edges"])
        self.most_deviation = min([int(bound.split("<=")[1]) for bound in required] + [self.items + self.target.total()])
        self.incident: list[dict[int, int]] = [{} for _ in self.types]
        for edge, (_, source, target) in enumerate(self.edges):
            self.incident[source][target] = self.incident[target][source] = edge

    def deviation(self, cluster: Iterable[int]) -> int:
        counts = Counter(self.types[item] for item in cluster)
        return (counts - self.target).total() + (self.target - counts).total()

    def inner_edges(self, cluster: Iterable[int]) -> list[int]:
        inside = set(cluster)
        return sorted({edge for item in inside for other, edge in self.incident[item].items() if other in inside})

    def forest(self, edges: Iterable[int]) -> list[int]:
        """The edges that close no cycle with earlier ones. Edges are numbered by weight, so this is Kruskal's rule."""
        parent: dict[int, int] = {}

        def top(item: int) -> int:
            while item in parent:
                item = parent[item]
            return item

        kept = []
        for edge in edges:
            source, target = top(self.edges[edge][1]), top(self.edges[edge][2])
            if source != target:
                parent[source] = target
                kept.append(edge)
        return kept

    def weight(self, edges: Iterable[int]) -> int:
        return sum(self.edges[edge][0] for edge in edges)

    def floor(self) -> int:
        """Wires are a forest of n - k edges, and with the links a spanning tree."""
        lightest = self.forest(range(len(self.edges)))
        return self.weight({"cost": lightest, "wiring": lightest[: self.items - self.k]}.get(self.criterion, []))

    def score(self, point: dict) -> tuple[int, int] | None:
        """The two values of a point of a result file, or None if it is no solution."""
        clusters = [[self.number[item] for item in cluster["items"]] for cluster in point["clusters"]]
        links = [self.incident[self.number[link["source"]]].get(self.number[link["target"]]) for link in point["links"]]
        wires = [edge for cluster in clusters for edge in self.forest(self.inner_edges(cluster))]
        if (sorted(item for cluster in clusters for item in cluster) != list(range(self.items))
                or (len(clusters), len(links), len(wires)) != (self.k, self.k - 1, self.items - self.k)
                or None in links or len(self.forest(wires + links)) != self.items - 1):
            return None
        degrees = [sum(end in cluster for link in links for end in self.edges[link][1:]) for cluster in clusters]
        values = {"wiring": self.weight(wires), "cost": self.weight(wires + links), "degree:3": sum(map(penalty, degrees))}
        return max(map(self.deviation, clusters)), values[self.criterion]

    def clusters(self, most_deviation: int) -> Iterator[tuple[int, ...]]:
        """Every connected set within the deviation, once."""
        size = self.target.total()

        def grow(chosen: tuple[int, ...], surplus: int, waiting: list[int], met: set[int]) -> Iterator[tuple[int, ...]]:
            if 2 * surplus + size - len(chosen) <= most_deviation:
                yield chosen
            for place, item in enumerate(waiting):
                kind = self.types[item]
                more = surplus + (sum(self.types[other] == kind for other in chosen) >= self.target[kind])
                if more <= most_deviation:
                    new = [other for other in self.incident[item] if other > chosen[0] and other not in met]
                    yield from grow((*chosen, item), more, waiting[place + 1:] + new, met.union(new))

        for first in range(self.items):
            later = [other for other in self.incident[first] if other > first]
            yield from grow((first,), int(self.target[self.types[first]] == 0), later, set(later))


def penalty(degree: int) -> int:
    return abs(degree - 3) if degree > 1 else 0

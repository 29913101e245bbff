package org.espalier.internal.study.generate;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import org.espalier.internal.geometry.Neighbours;
import org.espalier.internal.model.DisjointSets;
import org.espalier.internal.model.ItemGraph;
import org.espalier.problem.Position;

/**
 * A graph of one family, before its items have types.
 *
 * @param pieces connected sets of one size that cover the items, where they were asked for
 */
record UntypedGraph(List<Position> positions, List<Wire> wires, List<List<Integer>> pieces) {
    private static final int SPACING = 100;
    private static final int HEAVIEST_GRID_EDGE = 20;
    private static final int ITEMS_PER_EXTRA_EDGE = 6;

    record Wire(int source, int target, long weight) {}

    private record Pair(int first, int second) {}

    /** A piece size of 0 asks for no pieces. */
    static UntypedGraph of(Family family, int items, int pieceSize, Random random) {
        if (family == Family.GRID) {
            return grid(items, pieceSize, random);
        }
        return pieceSize == 0
                ? wired(family, scatter(items, random), List.of(), random)
                : planted(family, items, pieceSize, random);
    }

    private static UntypedGraph grid(int items, int pieceSize, Random random) {
        int side = (int) Math.ceil(Math.sqrt(items));
        int columns = IntStream.rangeClosed(side, side * 4 / 3)
                .filter(width -> items % width == 0)
                .findFirst()
                .orElse(side);
        List<Position> positions = new ArrayList<>();
        List<Wire> wires = new ArrayList<>();
        for (int item = 0; item < items; item++) {
            int row = item / columns;
            positions.add(new Position(SPACING * (item % columns), SPACING * row, false));
            if (item + 1 < items && (item + 1) % columns > 0) {
                wires.add(new Wire(item, item + 1, 1L + random.nextInt(HEAVIEST_GRID_EDGE)));
            }
            if (item + columns < items) {
                wires.add(new Wire(item, item + columns, 1L + random.nextInt(HEAVIEST_GRID_EDGE)));
            }
        }
        // The pieces are stretches of one winding path, which starts at the open end of the last row.
        List<Integer> path = new ArrayList<>();
        int lastRow = (items - 1) / columns;
        for (int row = lastRow; row >= 0; row--) {
            int width = Math.min(columns, items - row * columns);
            for (int step = 0; step < width; step++) {
                path.add(row * columns + ((lastRow - row) % 2 == 0 ? width - 1 - step : step));
            }
        }
        List<List<Integer>> pieces = new ArrayList<>();
        for (int from = 0; pieceSize > 0 && from < items; from += pieceSize) {
            pieces.add(path.subList(from, from + pieceSize));
        }
        return new UntypedGraph(positions, wires, pieces);
    }

    private static List<Position> scatter(int items, Random random) {
        int side = (int) (SPACING * Math.sqrt(items));
        Set<Position> positions = new LinkedHashSet<>();
        while (positions.size() < items) {
            positions.add(new Position(random.nextInt(side), random.nextInt(side), false));
        }
        return List.copyOf(positions);
    }

    /**
     * Cuts the pieces from the minimum spanning tree of more points, and drops the other points. An edge of that tree
     * is also in the tree of any subset that holds its ends, so the pieces are connected in every family.
     */
    private static UntypedGraph planted(Family family, int items, int pieceSize, Random random) {
        List<Position> scattered = List.of();
        List<List<Integer>> pieces = List.of();
        for (int count = items + items / 2; pieces.size() < items / pieceSize; count += count / 2 + 1) {
            scattered = scatter(count, random);
            pieces = wired(Family.TREE, scattered, List.of(), random).subtrees(pieceSize);
        }
        List<Position> all = scattered;
        List<List<Integer>> kept = pieces.stream()
                .sorted(Comparator.comparingDouble(piece -> Math.max(
                        all.get(piece.get(0)).x(), all.get(piece.get(0)).y())))
                .limit(items / pieceSize)
                .toList();
        List<Integer> points = kept.stream().flatMap(List::stream).sorted().toList();
        Map<Integer, Integer> itemOf = new HashMap<>();
        points.forEach(point -> itemOf.put(point, itemOf.size()));
        return wired(
                family,
                points.stream().map(all::get).toList(),
                kept.stream()
                        .map(piece -> piece.stream().map(itemOf::get).toList())
                        .toList(),
                random);
    }

    private static UntypedGraph wired(
            Family family, List<Position> positions, List<List<Integer>> pieces, Random random) {
        List<Pair> pairs = new ArrayList<>();
        new Neighbours(positions).gabriel((one, other) -> pairs.add(new Pair(one, other)));
        pairs.sort(Comparator.<Pair>comparingDouble(pair -> squaredLength(positions, pair))
                .thenComparingInt(Pair::first)
                .thenComparingInt(Pair::second));
        List<Wire> wires = new ArrayList<>();
        List<Wire> others = new ArrayList<>();
        DisjointSets joined = new DisjointSets(positions.size());
        for (Pair pair : pairs) {
            Wire wire = new Wire(pair.first(), pair.second(), Math.round(Math.sqrt(squaredLength(positions, pair))));
            (joined.union(pair.first(), pair.second()) || family == Family.GABRIEL ? wires : others).add(wire);
        }
        if (family == Family.SPARSE) {
            Collections.shuffle(others, random);
            wires.addAll(others.subList(0, Math.min(others.size(), positions.size() / ITEMS_PER_EXTRA_EDGE)));
        }
        wires.sort(Comparator.comparingInt(Wire::source).thenComparingInt(Wire::target));
        return new UntypedGraph(positions, wires, pieces);
    }

    /** It is exact, since the coordinates are whole. */
    private static double squaredLength(List<Position> positions, Pair pair) {
        double dx =
                positions.get(pair.first()).x() - positions.get(pair.second()).x();
        double dy =
                positions.get(pair.first()).y() - positions.get(pair.second()).y();
        return dx * dx + dy * dy;
    }

    /** Disjoint connected sets of one size, cut from the leaves up. The wires must be a tree. */
    private List<List<Integer>> subtrees(int size) {
        ItemGraph tree = new ItemGraph(
                positions.size(),
                wires.stream().mapToInt(Wire::source).toArray(),
                wires.stream().mapToInt(Wire::target).toArray(),
                new long[wires.size()]);
        int[] parent = new int[tree.items()];
        int[] uncut = new int[tree.items()];
        List<Integer> order = new ArrayList<>(List.of(0));
        for (int i = 0; i < order.size(); i++) {
            int item = order.get(i);
            for (int child : tree.neighbours(item)) {
                if (child != parent[item]) {
                    parent[child] = item;
                    order.add(child);
                }
            }
        }
        Collections.reverse(order);
        List<List<Integer>> found = new ArrayList<>();
        for (int top : order) {
            if (++uncut[top] < size) {
                uncut[parent[top]] += uncut[top];
                continue;
            }
            List<Integer> piece = new ArrayList<>(List.of(top));
            for (int i = 0; piece.size() < size; i++) {
                for (int child : tree.neighbours(piece.get(i))) {
                    if (child != parent[piece.get(i)] && uncut[child] < size && piece.size() < size) {
                        piece.add(child);
                    }
                }
            }
            found.add(piece);
        }
        return found;
    }
}

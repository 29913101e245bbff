package org.espalier.internal.exact.cluster;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.espalier.internal.budget.Budget;
import org.espalier.internal.budget.Stopped;
import org.espalier.internal.model.ItemGraph;
import org.jspecify.annotations.Nullable;

/**
 * Finds an order of the items with a narrow <i>frontier</i>: at any point, few of the items so far have a neighbour among
 * the later ones. It is a beam search over orders that stay connected.
 */
public final class ItemOrder {
    private static final int BEAM = 96;
    private static final int MOST_COPIED = 30_000_000;
    // A diagram's level has about this many times more nodes for each further item in its frontier.
    private static final double GROWTH = 3;
    private static final int LOOK_AHEAD = 4;

    /** The start of an order. It counts each item's neighbours that are not yet placed. */
    @SuppressWarnings("ArrayRecordComponent")
    private record Prefix(
            @Nullable Prefix before, int item, BitSet placed, short[] open, int[] frontier, long hash, double nodes) {}

    private record Extension(@Nullable Prefix before, int item, long hash, double nodes, double promise) {}

    private final ItemGraph graph;
    private final int widest;
    private final long[] hashOf;

    private ItemOrder(ItemGraph graph, int widest) {
        this.graph = graph;
        this.widest = widest;
        hashOf = new SplittableRandom(0).longs(graph.items()).toArray();
    }

    /** The items in order, or nothing if no order was found whose frontier stays within the width. */
    public static Optional<int[]> narrow(ItemGraph graph, int widest, Budget budget) {
        long square = (long) graph.items() * graph.items();
        return square > MOST_COPIED
                ? Optional.empty()
                : new ItemOrder(graph, widest).search((int) Math.min(BEAM, MOST_COPIED / square), budget);
    }

    private Optional<int[]> search(int beam, Budget budget) {
        List<Prefix> prefixes = IntStream.range(0, graph.items())
                .boxed()
                .sorted(Comparator.comparingInt(item -> graph.neighbours(item).length))
                .limit(2L * beam)
                .map(item -> place(new Extension(null, item, hashOf[item], 0, 0)))
                .toList();
        for (int length = 1; length < graph.items() && !prefixes.isEmpty(); length++) {
            Stopped.ifSpent(budget);
            Map<Long, Extension> extensions = new LinkedHashMap<>();
            for (Prefix prefix : prefixes) {
                extend(prefix, extensions);
            }
            List<Extension> ranked = new ArrayList<>(extensions.values());
            ranked.sort(Comparator.comparingDouble(Extension::promise));
            prefixes = ranked.stream().limit(beam).map(this::place).toList();
        }
        return prefixes.stream().findFirst().map(this::items);
    }

    /** Of two prefixes with the same items, only the better is kept. */
    private void extend(Prefix prefix, Map<Long, Extension> extensions) {
        for (int[] near : candidates(prefix)) {
            for (int item : near) {
                if (prefix.placed().get(item)) {
                    continue;
                }
                int width = prefix.frontier().length + (prefix.open()[item] > 0 ? 1 : 0);
                for (int neighbour : graph.neighbours(item)) {
                    width -= prefix.placed().get(neighbour) && prefix.open()[neighbour] == 1 ? 1 : 0;
                }
                double level = 1;
                for (int i = 0; i < width; i++) {
                    level *= GROWTH;
                }
                long hash = prefix.hash() ^ hashOf[item];
                double promise = prefix.nodes() + LOOK_AHEAD * level;
                Extension known = extensions.get(hash);
                if (width <= widest && (known == null || promise < known.promise())) {
                    extensions.put(hash, new Extension(prefix, item, hash, prefix.nodes() + level, promise));
                }
            }
        }
    }

    /** The neighbours of the frontier; or, once a part of the graph is done, every item. */
    private int[][] candidates(Prefix prefix) {
        int[][] near = new int[prefix.frontier().length][];
        Arrays.setAll(near, place -> graph.neighbours(prefix.frontier()[place]));
        return near.length > 0
                ? near
                : new int[][] {IntStream.range(0, graph.items()).toArray()};
    }

    private Prefix place(Extension extension) {
        Prefix before = extension.before();
        int item = extension.item();
        BitSet placed = before == null ? new BitSet() : (BitSet) before.placed().clone();
        short[] open = before == null ? degrees() : before.open().clone();
        placed.set(item);
        for (int neighbour : graph.neighbours(item)) {
            open[neighbour]--;
        }
        int[] earlier = before == null ? new int[0] : before.frontier();
        int[] frontier = Arrays.copyOf(earlier, earlier.length + 1);
        frontier[earlier.length] = item;
        int width = 0;
        for (int member : frontier) {
            if (open[member] > 0) {
                frontier[width++] = member;
            }
        }
        return new Prefix(
                before, item, placed, open, Arrays.copyOf(frontier, width), extension.hash(), extension.nodes());
    }

    private short[] degrees() {
        short[] degrees = new short[graph.items()];
        for (int item = 0; item < degrees.length; item++) {
            degrees[item] = (short) graph.neighbours(item).length;
        }
        return degrees;
    }

    private int[] items(Prefix whole) {
        int[] order = new int[graph.items()];
        int place = order.length;
        for (Prefix at = whole; at != null; at = at.before()) {
            order[--place] = at.item();
        }
        return order;
    }
}

package org.espalier.internal.study.generate;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.espalier.internal.model.DisjointSets;
import org.espalier.internal.study.generate.UntypedGraph.Wire;
import org.espalier.problem.Cluster;
import org.espalier.problem.Edge;
import org.espalier.problem.InputException;
import org.espalier.problem.Instance;
import org.espalier.problem.Item;
import org.espalier.problem.Link;
import org.espalier.problem.Solution;

/** Makes seeded instances with positions. The same arguments always give the same instance. */
public final class Generator {
    private static final int MOST_ITEMS = 10_000_000;

    /**
     * An instance that was made.
     *
     * @param planted a solution whose every cluster has exactly the mix of types, if one was asked for
     */
    public record Generated(Instance instance, Optional<Solution> planted) {}

    private Generator() {}

    /**
     * Makes an instance.
     *
     * @param mix the proportions of the types, as in a target: A=3, B=1
     * @param plant whether to deal the types so that a solution has balance 0 for the mix as target, instead of at random
     * @throws InputException if the size or the mix is out of range, or a planted solution does not fit the size
     */
    public static Generated generate(Family family, int items, Map<String, Integer> mix, boolean plant, long seed) {
        long makeUp = checkedSize(items, mix, plant);
        // Random's sequence is fixed by its specification, but near seeds start alike unless they are mixed first.
        Random random = new Random(new SplittableRandom(seed).nextLong());
        UntypedGraph layout = UntypedGraph.of(
                family == Family.MAP ? Family.GABRIEL : family, items, plant ? (int) makeUp : 0, random);
        String[] types = new String[items];
        for (List<Integer> piece : plant
                ? layout.pieces()
                : List.of(IntStream.range(0, items).boxed().toList())) {
            List<String> dealt = deal(mix, makeUp, piece.size(), random);
            for (int i = 0; i < piece.size(); i++) {
                types[piece.get(i)] = dealt.get(i);
            }
        }
        Instance instance = Instance.of(
                IntStream.range(0, items)
                        .mapToObj(item -> new Item(
                                id(item),
                                null,
                                types[item],
                                BigDecimal.ONE,
                                null,
                                layout.positions().get(item)))
                        .toList(),
                layout.wires().stream()
                        .map(wire -> Edge.of(id(wire.source()), id(wire.target()), wire.weight()))
                        .toList());
        // Gabriel neighbours share a border too, so what is planted on their graph holds on the map.
        return new Generated(
                family == Family.MAP ? InventedMap.around(instance.items(), random) : instance,
                plant ? Optional.of(solution(layout)) : Optional.empty());
    }

    private static long checkedSize(int items, Map<String, Integer> mix, boolean plant) {
        if (items < 1 || items > MOST_ITEMS) {
            throw new InputException("cannot generate " + items + " items; give a number from 1 to " + MOST_ITEMS);
        }
        long makeUp = mix.values().stream().mapToLong(Integer::longValue).sum();
        if (makeUp == 0 || mix.values().stream().anyMatch(count -> count < 0)) {
            throw new InputException("the mix of types " + new TreeMap<>(mix)
                    + " has no proportions; give counts of 0 or more, and one above 0, such as A=3,B=1");
        }
        if (plant && items % makeUp != 0) {
            throw new InputException("a planted solution has clusters of " + makeUp + " items, which cannot hold "
                    + items + "; give a multiple of " + makeUp + ", such as " + (items / makeUp + 1) * makeUp);
        }
        return makeUp;
    }

    /** Rounding the running total keeps each type within one item of its share. */
    private static List<String> deal(Map<String, Integer> mix, long makeUp, int count, Random random) {
        List<String> dealt = new ArrayList<>();
        long total = 0;
        for (Map.Entry<String, Integer> type : new TreeMap<>(mix).entrySet()) {
            total += type.getValue();
            dealt.addAll(
                    Collections.nCopies((int) ((total * count + makeUp / 2) / makeUp) - dealt.size(), type.getKey()));
        }
        Collections.shuffle(dealt, random);
        return dealt;
    }

    /** The pieces, joined by the lightest links. */
    private static Solution solution(UntypedGraph layout) {
        DisjointSets joined = new DisjointSets(layout.positions().size());
        List<Cluster> clusters = new ArrayList<>();
        for (List<Integer> piece : layout.pieces()) {
            piece.forEach(item -> joined.union(piece.get(0), item));
            clusters.add(new Cluster(piece.stream().sorted().map(Generator::id).toList(), null));
        }
        List<Wire> wires = new ArrayList<>(layout.wires());
        wires.sort(Comparator.comparingLong(Wire::weight));
        List<Link> links = new ArrayList<>();
        for (Wire wire : wires) {
            if (joined.union(wire.source(), wire.target())) {
                links.add(new Link(id(wire.source()), id(wire.target())));
            }
        }
        return new Solution(clusters, links, 0);
    }

    private static String id(int item) {
        return "v" + (item + 1);
    }
}

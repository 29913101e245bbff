package org.espalier.internal.bound;

import java.util.Arrays;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.espalier.internal.model.ItemGraph;
import org.espalier.internal.model.Problem;
import org.espalier.problem.Criterion;

/** A rooted tree without labels. Its nodes are in preorder, so the root is 0 and each parent comes before its children. */
final class RootedForm {
    private final int[] depth;
    private final int[] parent;
    private final int[] degree;

    private RootedForm(int[] depth) {
        this.depth = depth;
        parent = new int[depth.length];
        degree = new int[depth.length];
        int[] lastAt = new int[depth.length];
        for (int node = 1; node < depth.length; node++) {
            parent[node] = lastAt[depth[node] - 1];
            lastAt[depth[node]] = node;
            degree[node]++;
            degree[parent[node]]++;
        }
    }

    /** Visits each rooted tree on k nodes once, from the chain to the star, by the rule of Beyer and Hedetniemi (1980). */
    static void forEach(int k, Consumer<RootedForm> visitor) {
        int[] depth = IntStream.range(0, k).toArray();
        while (true) {
            RootedForm tree = new RootedForm(depth.clone());
            visitor.accept(tree);
            int last = k - 1;
            while (last > 0 && depth[last] == 1) {
                last--;
            }
            if (last == 0) {
                return;
            }
            for (int node = last; node < k; node++) {
                depth[node] = depth[node - last + tree.parent[last]];
            }
        }
    }

    /** The value of a criterion on the form of the tree; for shape, a lower bound. */
    long atLeast(Criterion criterion, Problem problem) {
        int wanted = criterion.parameter();
        return switch (criterion.kind()) {
            case DEGREE ->
                Arrays.stream(degree)
                        .filter(links -> links > 1)
                        .mapToLong(links -> Math.abs(links - wanted))
                        .sum();
            case MAX_DEGREE -> Arrays.stream(degree).max().orElseThrow();
            case HUBS -> Arrays.stream(degree).filter(links -> links > 1).count();
            case HEIGHT ->
                IntStream.range(0, depth.length)
                        .filter(node -> children(node) == 0)
                        .map(node -> Math.abs(depth[node] - wanted))
                        .max()
                        .orElseThrow();
            case DEPTH -> depth();
            case DIAMETER -> diameter();
            case SUBTREE_SPREAD -> subtreeSpread();
            case SHAPE -> missesOf(problem.shape().orElseThrow());
            // Nothing is claimed of a criterion that is not named here.
            default -> 0;
        };
    }

    long depth() {
        return Arrays.stream(depth).max().orElseThrow();
    }

    long diameter() {
        int[] below = new int[depth.length];
        int longest = 0;
        for (int node = depth.length - 1; node > 0; node--) {
            longest = Math.max(longest, below[parent[node]] + below[node] + 1);
            below[parent[node]] = Math.max(below[parent[node]], below[node] + 1);
        }
        return longest;
    }

    private int children(int node) {
        return degree[node] - (node == 0 ? 0 : 1);
    }

    private long subtreeSpread() {
        int k = depth.length;
        int[] descendants = new int[k];
        int[] largest = new int[k];
        int[] smallest = new int[k];
        for (int node = k - 1; node > 0; node--) {
            int size = descendants[node] + 1;
            int above = parent[node];
            smallest[above] = descendants[above] == 0 ? size : Math.min(smallest[above], size);
            largest[above] = Math.max(largest[above], size);
            descendants[above] += size;
        }
        return IntStream.range(0, k)
                .map(node -> largest[node] - (children(node) == 1 ? 0 : smallest[node]))
                .max()
                .orElseThrow();
    }

    /** A node keeps no more links than its place has, and pairing both lists of degrees in order keeps the most. */
    private long missesOf(ItemGraph shape) {
        if (shape.items() != degree.length) {
            return 0;
        }
        int[] own = Arrays.stream(degree).sorted().toArray();
        int[] places = IntStream.range(0, own.length)
                .map(place -> shape.incident(place).length)
                .sorted()
                .toArray();
        return shape.edges()
                - IntStream.range(0, own.length)
                                .mapToLong(i -> Math.min(own[i], places[i]))
                                .sum()
                        / 2;
    }
}

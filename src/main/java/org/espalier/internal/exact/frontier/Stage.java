package org.espalier.internal.exact.frontier;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.espalier.internal.model.Problem;
import org.jspecify.annotations.Nullable;

/**
 * The partial solutions that are kept at one point of a route. Each is an <i>entry</i>: a skeleton, a load for each open
 * cluster, and the least sum that leads there. A skeleton's entries lie together, the cheapest first.
 */
final class Stage {
    private static final int BYTES_PER_ENTRY = 16;
    private static final int BYTES_PER_SKELETON = 100;

    /** How many steps of the route are done. */
    final int done;
    /** How the entries of the stage before were reached; null at the start. */
    final @Nullable Trail before;

    final SliceIndex skeletons;
    /** The places of the frontier, and the length of an entry's slice of loads. */
    final int width;
    /** A skeleton's entries are those from its index here up to the next skeleton's. */
    final int[] first;
    /** For each skeleton, a lower bound on the rest of the sum. */
    final long[] rest;

    int size;
    char[] loads = new char[0];
    long[] sums = new long[0];
    /** The entry of the stage before, and the decision that led from it. */
    int[] parents = new int[0];

    byte[] decisions = new byte[0];

    /** The stage after the given one, without any entry yet. */
    Stage(Stage last, SliceIndex skeletons, int width, long[] rest) {
        this(last.done + 1, last.trail(), skeletons, width, rest);
    }

    Stage(int done, @Nullable Trail before, SliceIndex skeletons, int width, long[] rest) {
        this.done = done;
        this.before = before;
        this.skeletons = skeletons;
        this.width = width;
        this.rest = rest;
        first = new int[skeletons.size() + 1];
    }

    /** The one partial solution in which nothing is decided. */
    static Stage start(TreeQuestion question) {
        char[] empty = new char[new Skeleton(question).length(0)];
        SliceIndex skeletons = new SliceIndex(empty.length);
        skeletons.numberOf(empty);
        Stage start = new Stage(0, null, skeletons, 0, new long[1]);
        start.add(empty, 0, 0, 0, Problem.NONE, Decision.UNUSED.with(0));
        start.first[1] = 1;
        return start;
    }

    Trail trail() {
        return new Trail(Arrays.copyOf(parents, size), Arrays.copyOf(decisions, size), before);
    }

    boolean holds(int skeleton) {
        return first[skeleton] < first[skeleton + 1];
    }

    /** Of a skeleton that it holds. */
    long leastSum(int skeleton) {
        return sums[first[skeleton]];
    }

    int links(int skeleton) {
        return Skeleton.linksOf(skeletons.slices, skeleton * skeletons.length());
    }

    void read(int skeleton, Skeleton into) {
        into.read(skeletons.slices, skeleton * skeletons.length(), width);
    }

    /** No solution that extends an entry has a lower sum. It is {@link RestBound#NEVER} if there is no entry. */
    long lowerBound() {
        return IntStream.range(0, skeletons.size())
                .filter(this::holds)
                .mapToLong(skeleton -> leastSum(skeleton) + rest[skeleton])
                .min()
                .orElse(RestBound.NEVER);
    }

    /** About the memory that it takes, without its trail. */
    long bytes() {
        return (long) sums.length * (BYTES_PER_ENTRY + Character.BYTES * width)
                + (long) skeletons.size() * BYTES_PER_SKELETON
                + (long) Character.BYTES * skeletons.slices.length;
    }

    void add(char[] from, int start, int length, long sum, int parent, byte decision) {
        if (size == sums.length) {
            int room = size + size / 2 + 16;
            loads = Arrays.copyOf(loads, room * width);
            sums = Arrays.copyOf(sums, room);
            parents = Arrays.copyOf(parents, room);
            decisions = Arrays.copyOf(decisions, room);
        }
        System.arraycopy(from, start, loads, size * width, length);
        sums[size] = sum;
        parents[size] = parent;
        decisions[size++] = decision;
    }
}

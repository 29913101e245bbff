package org.espalier.internal.exact.frontier;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.espalier.internal.bound.ClusterLimits;
import org.espalier.internal.model.Interval;
import org.espalier.internal.model.Problem;
import org.espalier.internal.model.Target;

/**
 * What an unfinished cluster must remember of its items, as a small number: its <i>load</i>. That is its count of each
 * type up to a cap, and how many items it has beyond those. Size and deviation follow from it, and so does the load of a
 * union. Load 0 is the empty set. It is immutable.
 */
final class Loads {
    /** The load of a set that no cluster can hold. */
    static final char TOO_MUCH = Character.MAX_VALUE;

    private static final int MOST = 600;
    private static final int MOST_UNCAPPED = 64;

    private final Problem problem;
    private final ClusterLimits limits;
    // For each type that is counted, at least its highest target in any layer.
    private final int[] caps;
    // The counts up to the caps, and then the number of further items.
    private final List<int[]> counts = new ArrayList<>();
    private final SliceIndex numbers;
    private final char[] ofOneItem;
    private final int[] sizes;
    private final char[] unions;
    private final boolean[][] finished;
    private final char[][] dominated;

    private Loads(Problem problem, ClusterLimits limits, int[] caps, int most) {
        this.problem = problem;
        this.limits = limits;
        this.caps = caps;
        int types = problem.types().size();
        numbers = new SliceIndex(caps.length + 1);
        number(new int[caps.length + 1]);
        ofOneItem = new char[types];
        for (int load = 0; load < counts.size() && counts.size() <= most; load++) {
            for (int type = 0; type < types; type++) {
                int[] grown = counts.get(load).clone();
                grown[Math.min(type, caps.length)]++;
                char number = number(grown);
                ofOneItem[type] = load == 0 ? number : ofOneItem[type];
            }
        }
        int count = counts.size() <= most ? counts.size() : 0;
        sizes = IntStream.range(0, count)
                .map(load -> Arrays.stream(counts.get(load)).sum())
                .toArray();
        unions = new char[count * count];
        int[] both = new int[caps.length + 1];
        for (int a = 0; a < count; a++) {
            for (int b = 0; b <= a; b++) {
                for (int i = 0; i < both.length; i++) {
                    both[i] = counts.get(a)[i] + counts.get(b)[i];
                }
                unions[a * count + b] = number(both);
                unions[b * count + a] = unions[a * count + b];
            }
        }
        finished = new boolean[problem.layers()][count];
        for (int layer = 0; layer < finished.length; layer++) {
            for (int load = 0; load < count; load++) {
                finished[layer][load] = limits.size().contains(sizes[load])
                        && deviation(counts.get(load), layer, true) <= limits.deviation();
            }
        }
        dominated = dominance();
    }

    /** Loads that decide exactly which sets are clusters; or nothing if they are too many. */
    static Optional<Loads> ofTypes(Problem problem, ClusterLimits limits) {
        int[] uncapped = new int[problem.types().size()];
        Arrays.fill(uncapped, problem.items());
        int[] targets = IntStream.range(0, uncapped.length)
                .map(type -> highestTarget(problem, type))
                .toArray();
        return of(problem, limits, uncapped, MOST_UNCAPPED).or(() -> of(problem, limits, targets, MOST));
    }

    /** Loads that know only the size, which is a relaxation; or nothing if they are too many. */
    static Optional<Loads> ofSizes(Problem problem, ClusterLimits limits) {
        return of(problem, limits, new int[0], MOST);
    }

    private static Optional<Loads> of(Problem problem, ClusterLimits limits, int[] caps, int most) {
        return Optional.of(new Loads(problem, limits, caps, most)).filter(loads -> loads.count() > 0);
    }

    static int highestTarget(Problem problem, int type) {
        return IntStream.range(0, problem.layers())
                .map(layer -> problem.makeUp(layer).most(type))
                .max()
                .orElseThrow();
    }

    boolean knowsTypes() {
        return caps.length > 0;
    }

    /** Whether {@link #ofType} may be asked. */
    boolean knowsEveryCount() {
        return knowsTypes() && Arrays.stream(caps).allMatch(cap -> cap >= problem.items());
    }

    int ofType(char load, int type) {
        return counts.get(load)[type];
    }

    int count() {
        return sizes.length;
    }

    char ofItem(int item) {
        return ofOneItem[problem.type(item)];
    }

    /** Neither load may be {@link #TOO_MUCH}. */
    char union(char a, char b) {
        return unions[a * sizes.length + b];
    }

    int size(char load) {
        return sizes[load];
    }

    boolean isCluster(char load, int layer) {
        return finished[layer][load];
    }

    /** It dominates a load if all items that would make a cluster of that load would make one of it too. */
    char[] dominatedBy(char load) {
        return dominated[load];
    }

    private char[][] dominance() {
        int count = count();
        long[][] completions = new long[count][(count * finished.length + Long.SIZE - 1) / Long.SIZE];
        for (char load = 0; load < count; load++) {
            for (int bit = 0; bit < count * finished.length; bit++) {
                char whole = union(load, (char) (bit % count));
                completions[load][bit / Long.SIZE] |=
                        whole != TOO_MUCH && isCluster(whole, bit / count) ? 1L << bit : 0;
            }
        }
        char[][] lists = new char[count][];
        char[] list = new char[count];
        for (int load = 0; load < count; load++) {
            int length = 0;
            for (char other = 0; other < count; other++) {
                if (includes(completions[load], completions[other])) {
                    list[length++] = other;
                }
            }
            lists[load] = Arrays.copyOf(list, length);
        }
        return lists;
    }

    private static boolean includes(long[] all, long[] some) {
        for (int word = 0; word < all.length; word++) {
            if ((some[word] & ~all[word]) != 0) {
                return false;
            }
        }
        return true;
    }

    /** Brings the counts within their caps. More items never lower the size or the surplus over a target. */
    private char number(int[] held) {
        char[] slice = new char[held.length];
        int size = held[caps.length];
        for (int type = 0; type < caps.length; type++) {
            size += held[type];
            held[caps.length] += Math.max(0, held[type] - caps[type]);
            held[type] = Math.min(held[type], caps[type]);
            slice[type] = (char) held[type];
        }
        slice[caps.length] = (char) held[caps.length];
        boolean fits = false;
        for (int layer = 0; layer < problem.layers(); layer++) {
            fits |= size <= limits.size().max() && deviation(held, layer, false) <= limits.deviation();
        }
        if (!fits) {
            return TOO_MUCH;
        }
        int number = numbers.numberOf(slice);
        if (number == counts.size()) {
            counts.add(held.clone());
        }
        return (char) number;
    }

    /** The surplus over the target, and if asked also what is missing of it. Without types it is a lower bound. */
    private long deviation(int[] held, int layer, boolean withMissing) {
        Target target = problem.makeUp(layer);
        long further = held[caps.length];
        Interval size = knowsTypes() ? new Interval(0, 0) : target.size();
        long deviation = Math.max(0, Math.max(further - size.max(), withMissing ? size.min() - further : 0));
        for (int type = 0; type < caps.length; type++) {
            deviation += withMissing || held[type] > target.most(type) ? target.deviation(type, held[type]) : 0;
        }
        return deviation;
    }
}

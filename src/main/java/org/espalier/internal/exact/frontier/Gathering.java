package org.espalier.internal.exact.frontier;

import java.util.Arrays;
import org.espalier.internal.exact.Effort;
import org.espalier.internal.model.Problem;
import org.jspecify.annotations.Nullable;

/** Carries the entries of a stage along the transitions, one target at a time, and keeps those that no other dominates. */
final class Gathering {
    private static final int TICKS_PER_ENTRY = 60;
    private static final int SLOT_MASK = (1 << Skeleton.BITS_PER_SLOT) - 1;
    // An entry's place in the order is one long: its sum, then its size, then its number.
    private static final int NUMBER_BITS = 28;
    private static final int SIZE_BITS = 7;

    private final TreeQuestion question;
    private final Loads loads;
    private final Dominators dominators;
    private final char[] moved = new char[SLOT_MASK + 1];
    private final SliceIndex gathered = new SliceIndex(0);
    private long[] sums = new long[0];
    private int[] parents = new int[0];
    private byte[] decisions = new byte[0];
    private long[] order = new long[0];

    Gathering(TreeQuestion question, Loads loads) {
        this.question = question;
        this.loads = loads;
        dominators = new Dominators(loads);
    }

    /** The stage after one more step, with the entries that may still have a sum within the allowance. */
    Stage after(Route route, Stage from, @Nullable FarSide far, long allowance, Effort effort) {
        Transitions transitions = new Transitions(question, route, from, far, allowance, effort);
        Stage to = new Stage(from, transitions.skeletons, route.frontiers.get(from.done + 1).length, transitions.rest);
        int item = route.steps.get(from.done).entering();
        char entering = item == Problem.NONE ? 0 : loads.ofItem(item);
        Headroom headroom = new Headroom(question, loads, route, to.done);
        Skeleton skeleton = new Skeleton(question);
        for (int target = 0; target < transitions.into.size() && entering != Loads.TOO_MUCH; target++) {
            int arriving = 0;
            for (Transition way = transitions.into.get(target); way != null; way = way.next()) {
                arriving += from.first[way.source() + 1] - from.first[way.source()];
            }
            effort.spend((long) TICKS_PER_ENTRY * arriving);
            to.read(target, skeleton);
            makeRoom(skeleton.openClusters(), arriving);
            for (Transition way = transitions.into.get(target); way != null; way = way.next()) {
                carry(from, way, entering, allowance - to.rest[target] - way.charge());
            }
            headroom.aim(skeleton);
            keepBest(to, headroom);
            to.first[target + 1] = to.size;
        }
        return to;
    }

    private void makeRoom(int open, int entries) {
        gathered.reset(open, entries);
        if (sums.length < entries) {
            sums = new long[2 * entries];
            parents = new int[2 * entries];
            decisions = new byte[2 * entries];
            order = new long[2 * entries];
        }
    }

    private void carry(Stage from, Transition way, char entering, long highest) {
        int end = from.first[way.source() + 1];
        for (int entry = from.first[way.source()]; entry < end && from.sums[entry] <= highest; entry++) {
            if (moveLoads(from.loads, entry * from.width, way, entering)) {
                int known = gathered.size();
                int number = gathered.numberOf(moved);
                long sum = from.sums[entry] + way.charge();
                if (number == known || sum < sums[number]) {
                    sums[number] = sum;
                    parents[number] = entry;
                    decisions[number] = way.decision();
                }
            }
        }
    }

    private boolean moveLoads(char[] slices, int start, Transition way, char entering) {
        Arrays.fill(moved, (char) 0);
        long slots = way.slots();
        moved[(int) (slots >>> (Skeleton.BITS_PER_SLOT * way.open())) & SLOT_MASK] = entering;
        for (int cluster = 0; cluster < way.open(); cluster++, slots >>>= Skeleton.BITS_PER_SLOT) {
            int slot = (int) slots & SLOT_MASK;
            moved[slot] = loads.union(moved[slot], slices[start + cluster]);
            if (moved[slot] == Loads.TOO_MUCH) {
                return false;
            }
        }
        return closes(moved[Skeleton.CLOSING], way.firstLayer())
                && closes(moved[Skeleton.CLOSING + 1], way.secondLayer());
    }

    private boolean closes(char load, int layer) {
        return load == 0 || loads.isCluster(load, layer);
    }

    /** Only a cheaper entry can dominate. Among equal sums, the smaller ones are the likelier to. */
    private void keepBest(Stage to, Headroom headroom) {
        int open = gathered.length();
        long[] ranks = ranksOfSums();
        int count = 0;
        for (int number = 0; number < gathered.size(); number++) {
            int size = headroom.size(gathered.slices, number * open, open);
            if (size >= 0) {
                order[count++] =
                        (((ranks[number] << SIZE_BITS) | Math.min(size, (1 << SIZE_BITS) - 1)) << NUMBER_BITS) | number;
            }
        }
        Arrays.sort(order, 0, count);
        dominators.clear(open);
        for (int i = 0; i < count; i++) {
            int number = (int) (order[i] & ((1 << NUMBER_BITS) - 1));
            if (count == 1 || dominators.admits(gathered.slices, number * open)) {
                to.add(gathered.slices, number * open, open, sums[number], parents[number], decisions[number]);
            }
        }
    }

    /** Numbers in the order of the sums, and small enough to be packed. */
    private long[] ranksOfSums() {
        if (question.largest < 1L << NUMBER_BITS) {
            return sums;
        }
        long[] sorted = Arrays.copyOf(sums, gathered.size());
        Arrays.sort(sorted);
        long[] ranks = new long[sorted.length];
        Arrays.setAll(ranks, number -> Arrays.binarySearch(sorted, sums[number]));
        return ranks;
    }
}

package org.espalier.internal.heuristic.local;

/** The criteria that depend on whole trees. Each excess is summed over all clusters that pass the limit. */
final class RootedTree {
    private final State state;
    private final BreadthFirstTree layout;
    private final int[] reach;

    RootedTree(State state) {
        this.state = state;
        layout = new BreadthFirstTree(state.clustering.capacity);
        reach = new int[state.clustering.capacity];
    }

    long heightExcess(int wanted, long limit) {
        hang();
        long excess = 0;
        for (int at = 0; at < layout.size; at++) {
            // Inner clusters that lie too deep count as well, or a long branch would cost no more than its one leaf.
            int off = layout.depth[at] - wanted;
            excess += Math.max(0, (layout.children(at) == 0 ? Math.abs(off) : Math.max(0, off)) - limit);
        }
        return excess;
    }

    private void hang() {
        layout.join(state.forest);
        layout.hang(state.roots);
    }

    long depthExcess(long limit) {
        return heightExcess(0, limit);
    }

    long diameterExcess(long limit) {
        hang();
        long excess = 0;
        for (int at = layout.size - 1; at >= 0; at--) {
            int longest = 0;
            int second = 0;
            for (int child = layout.firstChild[at]; child < layout.firstChild[at + 1]; child++) {
                second = Math.max(second, Math.min(longest, reach[child] + 1));
                longest = Math.max(longest, reach[child] + 1);
            }
            reach[at] = longest;
            excess += Math.max(0, longest + second - limit);
        }
        return excess;
    }

    long spreadExcess(long limit) {
        hang();
        long excess = 0;
        for (int at = 0; at < layout.size; at++) {
            int most = 0;
            int least = layout.children(at) > 1 ? layout.size : 0;
            for (int child = layout.firstChild[at]; child < layout.firstChild[at + 1]; child++) {
                most = Math.max(most, layout.subtree[child]);
                least = Math.min(least, layout.subtree[child]);
            }
            excess += Math.max(0, most - least - limit);
        }
        return excess;
    }
}

package org.espalier.internal.exact.pricing;

import org.espalier.internal.exact.Effort;

/** Searches the clusters that one branch allows by their reduced cost. It is for one thread at a time. */
interface Pricer {
    /** Takes what a search finds. Each cluster has one of its items as its <i>leader</i>, so no two of a solution share one. */
    interface Sink {
        /** The highest reduced cost that is still wanted of a cluster with this leader. It never rises. */
        long cutoff(int leader);

        void offer(int leader, Pattern pattern, long reducedCost);
    }

    /**
     * Offers each allowed cluster that is within its cutoff, some perhaps more than once.
     *
     * @param patience the search for one leader is cut short after about so many ticks
     * @return whether the search was whole. If not, it says nothing of the clusters that it did not offer
     */
    boolean search(WholeDuals duals, Sink sink, long patience, Effort effort);
}

package org.espalier.internal.certificate.check;

import org.espalier.internal.model.Problem;

/** A search through all allowed clusters, for those with a low reduced cost. It is for one thread at a time. */
public interface Pricing {
    /** Takes what a search finds. */
    interface Finds {
        /** Only reduced costs below this are wanted of a cluster that starts with this item. It is asked at every step. */
        long cutoff(int first);

        /** The set is a cluster below its cutoff, and changes after the call. */
        void offer(Selection cluster, long reducedCost);
    }

    /** Offers the cheapest cluster that starts with each item, if that is below its cutoff. The set starts and ends empty. */
    void search(Selection set, Finds finds);

    /** Searches for each layer, and for each earlier cluster to match, or none. */
    default void searchAll(Prices prices, Finds finds) {
        for (int layer = 0; layer < prices.rules.problem.layers(); layer++) {
            for (int match = Problem.NONE; match < prices.rules.earlierClusters(); match++) {
                search(new Selection(prices, layer, match), finds);
            }
        }
    }
}

package org.espalier.internal.heuristic.local;

/** What each cluster adds to a {@link ClusterTerm}. */
interface ClusterShare {
    /** With the changes of this step. The cluster is not empty. */
    long of(int cluster);

    /** The step is kept. Each cluster that it changed, and left with items, has been measured. */
    default void accept() {}

    default ClusterShare plus(ClusterShare other) {
        return new ClusterShare() {
            @Override
            public long of(int cluster) {
                return ClusterShare.this.of(cluster) + other.of(cluster);
            }

            @Override
            public void accept() {
                ClusterShare.this.accept();
                other.accept();
            }
        };
    }
}

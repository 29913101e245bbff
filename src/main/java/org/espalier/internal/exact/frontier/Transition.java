package org.espalier.internal.exact.frontier;

import org.jspecify.annotations.Nullable;

/**
 * A way from one skeleton to another.
 *
 * @param open the open clusters of the source
 * @param slots where each load goes; see {@link Skeleton#slots}
 * @param firstLayer the layer of the first cluster that closes, if one does
 * @param secondLayer the same for the second
 * @param charge what it adds to the sum
 * @param decision packed by {@link Decision#with}
 * @param next another way to the same skeleton
 */
record Transition(
        int source,
        byte open,
        long slots,
        byte firstLayer,
        byte secondLayer,
        long charge,
        byte decision,
        @Nullable Transition next) {}

package org.espalier.internal.exact.cluster;

import java.util.Arrays;

/** A cluster that a solution could use. Callers must not change the arrays it returns. */
public final class Column {
    private final int[] items;
    private final int[] wires;
    private final int layer;
    private final long deviation;
    private final int fewestLinks;

    Column(int[] items, int[] wires, int layer, long deviation, int fewestLinks) {
        this.items = items;
        this.wires = wires;
        this.layer = layer;
        this.deviation = deviation;
        this.fewestLinks = fewestLinks;
    }

    /** In rising order. */
    public int[] items() {
        return items;
    }

    /** The edges of its minimum spanning tree. */
    public int[] wires() {
        return wires;
    }

    public int layer() {
        return layer;
    }

    public long deviation() {
        return deviation;
    }

    /** Each piece that it cuts its part of the graph into needs a link to it, or else a further tree. */
    public int fewestLinks() {
        return fewestLinks;
    }

    public boolean holds(int item) {
        return Arrays.binarySearch(items, item) >= 0;
    }
}

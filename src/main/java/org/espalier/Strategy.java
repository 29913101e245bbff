package org.espalier;

import java.util.Locale;

/** The heuristics of Levin's paper (arXiv 1812.03535). */
public enum Strategy {
    /** Strategy 1: grow balanced clusters, then build a tree over them. */
    BALANCE_SPAN,
    /** Scheme 2.1: cut clusters from a minimum spanning tree, starting at its lightest edge. */
    SPAN_EDGE,
    /** Scheme 2.2: the same, starting at the lightest edge of a leaf. */
    SPAN_LEAF,
    /** Scheme 2.3: the same, starting at the root. */
    SPAN_ROOT,
    /** Scheme 2.4: the same, starting at the items of one type. */
    SPAN_CENTRE,
    /** Strategy 3: merge the closest groups while their union suits the target. */
    DIRECT,
    /** Strategy 4: divide the items into layers, cluster each, and connect them. */
    LAYERED;

    /** Returns the name on the command line. */
    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}

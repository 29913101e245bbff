package org.espalier.internal.study.generate;

import java.util.Locale;

/** The kinds of graph that {@link Generator} makes. */
public enum Family {
    /** The Gabriel graph of random points in a square of side 100 times the root of n; weights are rounded lengths. */
    GABRIEL,
    /** The minimum spanning tree of such a graph. */
    TREE,
    /** That tree with n/6 more Gabriel edges. */
    SPARSE,
    /** A near-square grid, with random weights from 1 to 20. */
    GRID,
    /** The polygons around random points, as an invented map; neighbours share a border. */
    MAP;

    /** Returns the name on the command line. */
    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}

package org.espalier.internal.exact.pricing;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** A node of the search tree, with all that its column generation needs to go on in a later turn. */
final class Node {
    final Branch branch;
    final int depth;
    /** No useful solution in the branch has a lower sum. */
    long lower;
    /** The duals that gave the best bound so far, here or in the parent. */
    double[] centre;
    /** The half-width of the box around them. */
    double radius;
    /** The work that a pricer may spend on each leader. It rises when a search that was cut short finds nothing. */
    long patience = ColumnGeneration.FIRST_PATIENCE;
    /** The patterns to start the master with. Some may not be allowed here. */
    List<Pattern> patterns;
    /** A list with every cluster that a useful solution in the branch could have, if one is known. */
    @Nullable
    List<Pattern> all;

    Node(Branch branch, int depth, long lower, double[] centre, double radius, List<Pattern> patterns) {
        this.branch = branch;
        this.depth = depth;
        this.lower = lower;
        this.centre = centre;
        this.radius = radius;
        this.patterns = patterns;
    }

    Node child(Branch narrower) {
        Node child = new Node(narrower, depth + 1, lower, centre, ColumnGeneration.FIRST_RADIUS, patterns);
        child.all = all;
        child.patience = patience;
        return child;
    }
}

package org.espalier.problem;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.espalier.internal.text.Words;
import org.jspecify.annotations.Nullable;

/**
 * A measure of a solution. Every criterion is minimised.
 *
 * @param kind what is measured
 * @param parameter the D of {@code degree:D} or the H of {@code height:H}; 0 for the other kinds
 */
public record Criterion(Kind kind, int parameter) {
    private static final int LARGEST_PARAMETER = 999_999;

    /** What a criterion measures. Later releases may add kinds. */
    public enum Kind {
        /** The largest deviation of a cluster from its target. */
        BALANCE,
        /** The sum of the deviations. */
        BALANCE_SUM,
        /** Items in the largest cluster less items in the smallest. */
        SIZE_SPREAD,
        /** Weight of the heaviest cluster less weight of the lightest. */
        WEIGHT_SPREAD,
        /** The number of clusters. */
        CLUSTERS,
        /** The sum of |degree - D| over clusters with two or more links. */
        DEGREE,
        /** The most links at one cluster. */
        MAX_DEGREE,
        /** The number of clusters with two or more links. */
        HUBS,
        /** The largest |depth - H| over clusters without a child. */
        HEIGHT,
        /** The most links between a cluster and the root. */
        DEPTH,
        /** The most links between two clusters. */
        DIAMETER,
        /** The largest gap between the child subtrees of one cluster; an only child is compared with 0. */
        SUBTREE_SPREAD,
        /** Links that are not edges of the required tree, under the best placing of the clusters on it. */
        SHAPE,
        /** The total weight of the links. */
        LINKS,
        /** The total weight of a minimum spanning tree inside each cluster. */
        WIRING,
        /** Links plus wiring. */
        COST,
        /** The total weight of the edges between clusters. */
        CUT,
        /** The number of edges between clusters. */
        CUT_EDGES,
        /** Items that change cluster against an earlier solution, under the best matching of clusters. */
        MOVES,
        /** The largest total item weight of a cluster. */
        HEAVIEST,
        /** The sum over items of weight times distance to the cluster's head, the item that makes this sum least. */
        DISTANCE,
        /** The same with the distance squared, and with its own best heads. */
        INERTIA;

        /** Returns whether the kind takes a number, as {@code degree:3} does. */
        public boolean hasParameter() {
            return this == DEGREE || this == HEIGHT;
        }

        /** Returns the name that models use, such as {@code balance-sum}. */
        @Override
        public String toString() {
            return name().toLowerCase(Locale.ROOT).replace('_', '-');
        }
    }

    /** Refuses a parameter that the kind cannot have. */
    public Criterion {
        if (parameter < 0 || parameter > LARGEST_PARAMETER || (parameter != 0 && !kind.hasParameter())) {
            throw new InputException("the criterion '" + kind + "' cannot have the parameter " + parameter + "; give "
                    + (kind.hasParameter() ? "one from 0 to " + LARGEST_PARAMETER : "0"));
        }
    }

    /** Returns the criterion of this kind with the parameter 0. */
    public static Criterion of(Kind kind) {
        return new Criterion(kind, 0);
    }

    /**
     * Reads a name such as {@code balance} or {@code degree:3}.
     *
     * @throws InputException if there is no such criterion
     */
    public static Criterion parse(String text) {
        String[] parts = text.split(":", 2);
        String name = parts[0].strip().toLowerCase(Locale.ROOT);
        List<String> names = Arrays.stream(Kind.values()).map(Kind::toString).toList();
        if (!names.contains(name)) {
            throw new InputException("unknown criterion '" + text + "'. " + Words.didYouMean(name, names)
                    + "Use one of: " + String.join(", ", names));
        }
        Kind kind = Kind.values()[names.indexOf(name)];
        if (!kind.hasParameter()) {
            if (parts.length > 1) {
                throw new InputException("the criterion '" + text + "' takes no number; write '" + name + "'");
            }
            return of(kind);
        }
        if (parts.length < 2 || !parts[1].strip().matches("[0-9]{1,6}")) {
            throw new InputException(
                    "the criterion '" + text + "' needs a whole number below a million; write it as '" + name + ":3'");
        }
        return new Criterion(kind, Integer.parseInt(parts[1].strip()));
    }

    /** Returns the name that {@link #parse} reads. */
    @Override
    public String toString() {
        return kind.hasParameter() ? kind + ":" + parameter : kind.toString();
    }

    // Written out, since the generated methods are slow to link, and every short run would pay for that.
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Criterion that && kind == that.kind && parameter == that.parameter;
    }

    @Override
    public int hashCode() {
        return 31 * kind.name().hashCode() + parameter;
    }
}

package org.espalier.internal.exact;

import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import org.espalier.problem.InputException;

/** The speed-ups that can be switched off one by one, to measure them. None changes a proven front. */
public enum Technique {
    /** Local search in each subproblem, toward its lower bound. */
    LOCAL_SEARCH,
    /** Ending a subproblem without a solver when a solution meets the lower bound that counting gives. */
    FLOORS,
    /** Removing edges by their reduced cost against the minimum spanning tree. */
    EDGE_PRICES,
    /** Removing listed clusters by their reduced cost in the linear relaxation. */
    COLUMN_PRICES,
    /** Encoding the spanning tree of a planar graph through its faces, instead of by a flow. */
    FACES,

    /** Solving each connected part of the graph by itself. */
    PARTS,
    /** Peeling off clusters with a short boundary, for the least cut. */
    PEELING,
    /** Splitting a few adjacent clusters anew, to bring their weights into a narrow window. */
    RECOMBINATION,
    /** Growing a few clusters item by item, for the least wiring or cost. */
    CLUSTER_GROWTH,
    /** Column generation, for the sums over clusters. */
    BRANCH_AND_PRICE,
    /** A column for each cluster and level, where the bounds leave only shallow trees. */
    LEVELS,
    /** Dynamic programming over whole solutions, along a narrow frontier. */
    FRONTIER_PROGRAM,
    /** Assigning items to the heads of a few clusters, under a Lagrangian bound. */
    HEADS,
    /** Trying every solution of a tiny instance. */
    ENUMERATION,
    /** Dynamic programming, where the instance is a tree. */
    TREE_PROGRAM;

    /** All but those that the environment variable ESPALIER_OFF lists. */
    public static Set<Technique> enabled() {
        Set<Technique> enabled = EnumSet.allOf(Technique.class);
        List<String> names = enabled.stream().map(Technique::toString).toList();
        for (String name :
                Objects.requireNonNullElse(System.getenv("ESPALIER_OFF"), "").split(",", -1)) {
            if (!name.isBlank() && !names.contains(name.strip())) {
                throw new InputException(
                        "ESPALIER_OFF: unknown technique '" + name + "'. Use any of: " + String.join(", ", names));
            }
            enabled.removeIf(technique -> technique.toString().equals(name.strip()));
        }
        return enabled;
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}

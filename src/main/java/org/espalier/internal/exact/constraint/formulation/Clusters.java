package org.espalier.internal.exact.constraint.formulation;

import java.util.List;
import java.util.Map;
import java.util.function.IntToLongFunction;
import java.util.function.IntUnaryOperator;
import org.espalier.internal.exact.engine.Bool;
import org.espalier.internal.exact.engine.IntVar;
import org.espalier.internal.exact.engine.Term;
import org.espalier.internal.exact.engine.Values;
import org.espalier.internal.model.Candidate;
import org.espalier.internal.model.HeadCosts;

/**
 * A partition of the items, as variables. Each cluster sits in one slot, and a slot holds one cluster or none. The
 * encoders see only this, so each criterion is written once for both formulations. Callers copy a term to add to it.
 */
interface Clusters {
    int slots();

    Bool used(int slot);

    /** The number of clusters. */
    Term count();

    /** Holds for exactly one item of each cluster. */
    Bool leads(int item);

    /** 1 exactly where both ends share a cluster. */
    Term inside(int edge);

    /** 1 for the edges that wire a cluster together; a minimum spanning tree is always among the choices. */
    Term wire(int edge);

    /** Whether the clusters are connected even without {@link ItemTree}. */
    boolean connectedByThemselves();

    /** The sum of a number over the slot's items. */
    Term total(int slot, IntToLongFunction ofItem);

    /**
     * At most the number of the slot's items in the one group that is picked, if any, and able to equal it.
     *
     * @param groupOf each item's group, or a number that is not among the picks
     * @param picks whether each group is picked; at most one holds
     */
    Term inPickedGroup(int slot, IntUnaryOperator groupOf, Map<Integer, Bool> picks);

    /** The sum of a variable, never negative, over the slot's items; it is at most the given number. */
    Term sum(int slot, List<? extends Term> ofItem, long most);

    /** The value of a label that all the slot's items share; any value where the slot is not used. */
    Term shared(int slot, List<IntVar> label);

    /** At least the deviation of the slot's cluster, and able to equal it. */
    Term deviation(int slot);

    /** At least the clusters' costs with their best heads, and able to equal that wherever it is at most the given number. */
    Term aroundHeads(HeadCosts costs, long most);

    Bool inLayer(int item, int layer);

    /** For each number of links from 0 up, a term that is 0 where the slot's cluster cannot have that many. */
    List<? extends Term> possibleDegrees(int slot);

    /** Suggests the clusters of a known solution. */
    void hint(Candidate known);

    /** Each item's slot. */
    int[] slotOfItems(Values values);

    int layerOf(int slot, Values values);
}

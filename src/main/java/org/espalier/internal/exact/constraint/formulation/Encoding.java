package org.espalier.internal.exact.constraint.formulation;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.espalier.internal.budget.Budget;
import org.espalier.internal.exact.cluster.Column;
import org.espalier.internal.exact.engine.Bool;
import org.espalier.internal.exact.engine.ConstraintModel;
import org.espalier.internal.exact.engine.Linear;
import org.espalier.internal.exact.engine.Values;
import org.espalier.internal.model.Bounds;
import org.espalier.internal.model.Candidate;
import org.espalier.problem.Criterion;
import org.espalier.problem.Criterion.Kind;

/** The constraint model that minimises one criterion within a scope, and the way back from its values to a solution. */
public final class Encoding {
    private final Parts parts;
    private final List<Bool> columns;

    private Encoding(Parts parts, Criterion objective, List<Bool> columns) {
        this.parts = parts;
        this.columns = columns;
        boolean listed = parts.clusters.connectedByThemselves();
        if (!listed) {
            parts.tree();
        }
        if (parts.problem.ranksLayers()) {
            TreeEncoders.keepLayers(parts);
        }
        Bounds others = parts.scope.bounds().without(objective);
        others.limits().forEach((criterion, bound) -> {
            // A catalogue holds only clusters that keep the bound on balance.
            if (bound < parts.scope.counting().upper(criterion) && !(listed && criterion.kind() == Kind.BALANCE)) {
                parts.model.atMost(Encoders.encode(criterion, parts), bound);
            }
        });
        boolean constant = objective.kind() == Kind.CLUSTERS
                && parts.scope.limits().clusters().isFixed();
        parts.model.minimise(
                constant ? Linear.constant(parts.scope.limits().clusters().min()) : Encoders.encode(objective, parts),
                parts.scope.most(objective));
    }

    /** The catalogue formulation. It ranges over the solutions in scope that use only these clusters. */
    public static Encoding listed(
            Scope scope, Criterion objective, List<Column> columns, EncodingStyle style, Budget budget) {
        ConstraintModel model = new ConstraintModel(budget);
        SetPartitioning clusters = new SetPartitioning(model, scope, columns);
        return new Encoding(new Parts(model, scope, clusters, style), objective, clusters.chosen);
    }

    /** The assignment formulation. */
    public static Encoding assigned(Scope scope, Criterion objective, EncodingStyle style, Budget budget) {
        ConstraintModel model = new ConstraintModel(budget);
        return new Encoding(new Parts(model, scope, new Assignment(model, scope), style), objective, List.of());
    }

    public ConstraintModel model() {
        return parts.model;
    }

    /** The variable of each listed cluster, in the list's order. */
    public List<Bool> columns() {
        return columns;
    }

    /** Suggests a known solution as the place to start. */
    public void hint(Candidate known) {
        parts.clusters.hint(known);
        parts.treeIfMade()
                .ifPresent(tree ->
                        Arrays.stream(known.links()).forEach(link -> parts.model.hint(tree.links.get(link), true)));
    }

    /** Where no criterion in scope looks at the tree or the root, the lightest tree and the first cluster serve. */
    public Candidate decode(Values values) {
        int[] slotOf = parts.clusters.slotOfItems(values);
        List<Integer> slots = Arrays.stream(slotOf).distinct().boxed().toList();
        int[] clusterOfSlot = new int[parts.clusters.slots()];
        IntStream.range(0, slots.size()).forEach(cluster -> clusterOfSlot[slots.get(cluster)] = cluster);
        int[] clusterOf = Arrays.stream(slotOf).map(slot -> clusterOfSlot[slot]).toArray();
        int[] layerOf = slots.stream()
                .mapToInt(slot -> parts.clusters.layerOf(slot, values))
                .toArray();
        int[] links = parts.treeIfMade()
                .map(tree -> holding(tree.links, values).toArray())
                .orElseGet(() ->
                        Candidate.withLightestTree(parts.problem, clusterOf).links());
        return parts.rootingIfMade()
                .map(rooting -> new Candidate(
                        clusterOf,
                        layerOf,
                        links,
                        holding(rooting.isRoot, values)
                                .map(item -> clusterOf[item])
                                .toArray()))
                .orElseGet(() -> Candidate.withFirstRoots(parts.problem, clusterOf, layerOf, links));
    }

    private static IntStream holding(List<Bool> literals, Values values) {
        return IntStream.range(0, literals.size()).filter(i -> values.holds(literals.get(i)));
    }
}

package org.espalier.internal.exact.constraint.formulation;

import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.IntToLongFunction;
import org.espalier.internal.exact.engine.ConstraintModel;
import org.espalier.internal.exact.engine.IntVar;
import org.espalier.internal.exact.engine.Linear;
import org.espalier.internal.exact.engine.Term;
import org.espalier.internal.model.ItemGraph;
import org.espalier.internal.model.Problem;
import org.espalier.problem.Criterion;
import org.jspecify.annotations.Nullable;

/** The variables that the encoders share. The tree, its root and the depths are made when one first asks for them. */
final class Parts {
    final ConstraintModel model;
    final Scope scope;
    final Problem problem;
    final ItemGraph graph;
    final Clusters clusters;

    private final EncodingStyle style;
    private @Nullable ItemTree tree;
    private @Nullable Rooting rooting;
    private @Nullable List<IntVar> depth;

    Parts(ConstraintModel model, Scope scope, Clusters clusters, EncodingStyle style) {
        this.model = model;
        this.scope = scope;
        this.problem = scope.problem();
        this.graph = problem.graph();
        this.clusters = clusters;
        this.style = style;
    }

    ItemTree tree() {
        if (tree == null) {
            tree = new ItemTree(model, scope, clusters, style.faces());
        }
        return tree;
    }

    Rooting rooting() {
        if (rooting == null) {
            rooting = new Rooting(model, problem, clusters, tree(), problem.rootItems());
        }
        return rooting;
    }

    /** The depth of each item's cluster. */
    List<IntVar> depth() {
        if (depth == null) {
            List<IntVar> label = tree().clusterLabel(scope.mostLinks());
            for (int item = 0; item < graph.items(); item++) {
                model.equal(label.get(item), 0, rooting().isRoot.get(item));
            }
            for (Rooting.Arc arc : rooting().arcs) {
                model.equal(Linear.of(label.get(arc.from())).minus(label.get(arc.to())), 1, arc.asLink());
            }
            depth = label;
        }
        return depth;
    }

    Optional<ItemTree> treeIfMade() {
        return Optional.ofNullable(tree);
    }

    Optional<Rooting> rootingIfMade() {
        return Optional.ofNullable(rooting);
    }

    /** A variable for the value of a criterion. */
    IntVar valueOf(Criterion criterion) {
        return model.integer(0, scope.most(criterion));
    }

    /** A weighted sum of a term, 0 or 1, of each edge. */
    Linear overEdges(IntToLongFunction weight, IntFunction<? extends Term> ofEdge) {
        Linear sum = Linear.zero();
        for (int edge = 0; edge < graph.edges(); edge++) {
            sum.plus(
                    weight.applyAsLong(edge),
                    style.shortSums() ? model.asBool(ofEdge.apply(edge)) : ofEdge.apply(edge));
        }
        return sum;
    }
}

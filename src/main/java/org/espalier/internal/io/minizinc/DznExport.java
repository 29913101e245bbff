package org.espalier.internal.io.minizinc;

import static org.espalier.internal.io.minizinc.DznLimits.LARGEST_NUMBER;
import static org.espalier.internal.io.minizinc.DznText.numbered;

import java.util.List;
import org.espalier.internal.model.Bounds;
import org.espalier.internal.model.Distances;
import org.espalier.internal.model.ItemGraph;
import org.espalier.internal.model.Problem;
import org.espalier.internal.model.Quota;
import org.espalier.problem.Criterion;
import org.espalier.problem.Criterion.Kind;

/** The data file of {@code models/espalier.mzn}. It minimises the first objective, under the model's requirements. */
public final class DznExport {
    private final Problem problem;
    private final DznText text = new DznText();

    private DznExport(Problem problem) {
        this.problem = problem;
    }

    /** Throws {@link InputException} if the problem has anything that the MiniZinc model would ignore or overflow on. */
    public static String render(Problem problem) {
        DznLimits.require(problem);
        return new DznExport(problem).render();
    }

    private String render() {
        text.comment("Data for Espalier's models/espalier.mzn.");
        problem.notes().forEach(note -> text.comment("Note: " + note + "."));
        criteria();
        keys();
        instance();
        if (problem.layered() || !problem.makeUp(0).isFixed()) {
            layers();
        }
        quotas(DznQuota.of(problem));
        if (DznLimits.uses(problem, Kind.HEAVIEST, Kind.DISTANCE, Kind.INERTIA)) {
            itemWeights();
        }
        if (DznLimits.uses(problem, Kind.DISTANCE, Kind.INERTIA)) {
            distances();
        }
        return text.toString();
    }

    private void criteria() {
        List<Criterion> criteria = problem.criteria();
        text.heading("The criteria: " + numbered(criteria.size(), criteria::get) + ".");
        text.comment("To walk the front, change 'objective' and 'bound'.");
        text.array("kind", criteria.size(), i -> criteria.get(i).kind().name());
        text.array("parameter", criteria.size(), i -> criteria.get(i).parameter());
        text.array("bound", criteria.size(), i -> bound(problem.required().of(criteria.get(i))));
        text.assign("objective", 1);
    }

    private static String bound(long limit) {
        return limit == Bounds.OPEN ? "infinity" : Long.toString(cutOff(limit));
    }

    /** No criterion, count or total is negative or reaches the largest number, so this changes no rule. */
    private static long cutOff(long limit) {
        return Math.max(-1, Math.min(LARGEST_NUMBER, limit));
    }

    private void keys() {
        int[] roots = problem.rootItems();
        text.heading("The types: " + numbered(problem.types().size(), problem.types()::get) + ".");
        text.array("target", problem.types().size(), problem.makeUp(0)::fewest);
        text.assign("fewest_clusters", problem.clusters().min());
        text.assign("most_clusters", problem.clusters().max());
        text.assign("root_item", roots.length == 0 ? "<>" : roots[0] + 1);
        if (roots.length > 1) {
            text.assign("other_roots", roots.length - 1);
            text.array("other_root", roots.length - 1, i -> roots[i + 1] + 1);
        }
        if (problem.trees() > 1) {
            text.assign("trees", problem.trees());
        }
    }

    private void instance() {
        ItemGraph graph = problem.graph();
        text.heading("The items: " + numbered(problem.items(), problem::id) + ".");
        text.assign("items", problem.items());
        text.assign("types", problem.types().size());
        text.assign("edges", graph.edges());
        text.array("type_of", problem.items(), item -> problem.type(item) + 1);
        text.array("one_end", graph.edges(), edge -> graph.source(edge) + 1);
        text.array("other_end", graph.edges(), edge -> graph.target(edge) + 1);
        text.comment("Weights, links, wiring and cost are in units of " + unit(Kind.COST) + ".");
        text.array("weight", graph.edges(), graph::weight);
    }

    private void layers() {
        int layers = problem.layers();
        int types = problem.types().size();
        text.heading(
                problem.layered()
                        ? (problem.ranksLayers() ? "The layers: " : "The groups: ")
                                + numbered(
                                        layers,
                                        layer -> problem.kinds().get(layer).name()) + "."
                        : "The target's ranges, as a single layer.");
        text.assign("layers", layers);
        text.assign("ranked", problem.ranksLayers());
        text.array(
                "fewest_in_layer",
                layers,
                layer -> cutOff(problem.clustersIn(layer).min()));
        text.array(
                "most_in_layer",
                layers,
                layer -> cutOff(problem.clustersIn(layer).max()));
        text.table("fewest_of_type", layers, types, layer -> problem.makeUp(layer)::fewest);
        text.table("most_of_type", layers, types, layer -> problem.makeUp(layer)::most);
        text.array("pin", problem.items(), item -> problem.pin(item) == Problem.NONE ? 0 : problem.pin(item) + 1);
    }

    private void quotas(List<DznQuota> quotas) {
        int count = quotas.size();
        if (count == 0) {
            return;
        }
        text.heading("The quotas: " + numbered(count, i -> quotas.get(i).name()) + ".");
        text.assign("quotas", count);
        text.array(
                "quota_layer",
                count,
                i -> quotas.get(i).layer() == Quota.EVERY_LAYER
                        ? 0
                        : quotas.get(i).layer() + 1);
        text.array("least_total", count, i -> cutOff(quotas.get(i).allowed().min()));
        text.array("most_total", count, i -> cutOff(quotas.get(i).allowed().max()));
        text.table("amount", count, problem.items(), i -> quotas.get(i).amount()::applyAsLong);
    }

    private void itemWeights() {
        text.heading("Item weights and heaviest are in units of " + unit(Kind.HEAVIEST) + ".");
        text.assign("has_item_weights", true);
        text.array("item_weight", problem.items(), problem::itemWeight);
    }

    private void distances() {
        text.heading("The criterion distance is in units of " + unit(Kind.DISTANCE) + ", and inertia of "
                + unit(Kind.INERTIA) + ".");
        text.assign("has_distances", true);
        text.table("distance", problem.items(), problem.items(), head -> {
            long[] row = problem.distances().from(head);
            // No cluster holds two items that no path joins, so any number will do there.
            return item -> row[item] == Distances.UNREACHABLE ? 0 : row[item];
        });
    }

    private String unit(Kind kind) {
        return problem.decimal(Criterion.of(kind), 1).toPlainString();
    }
}

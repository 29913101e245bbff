package org.espalier.internal.io.minizinc;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.espalier.internal.model.Bounds;
import org.espalier.internal.model.ItemGraph;
import org.espalier.internal.model.Problem;
import org.espalier.problem.Criterion;
import org.espalier.problem.Criterion.Kind;
import org.espalier.problem.InputException;
import org.espalier.problem.Model;
import org.espalier.problem.Range;

/** The data file of {@code models/espalier.mzn}. It minimises the first objective, under the model's requirements. */
public final class DznExport {
    private static final Set<Kind> WEIGHED = EnumSet.of(Kind.LINKS, Kind.WIRING, Kind.COST);
    private static final Set<Kind> EXPRESSED =
            EnumSet.of(Kind.BALANCE, Kind.DEGREE, Kind.HEIGHT, Kind.LINKS, Kind.WIRING, Kind.COST);
    // Gecode's integers end here.
    private static final long LARGEST_NUMBER = Integer.MAX_VALUE - 1;

    private final Problem problem;
    private final StringBuilder text = new StringBuilder();

    private DznExport(Problem problem) {
        this.problem = problem;
    }

    /** Throws {@link InputException} if the problem has anything that the MiniZinc model would ignore or overflow on. */
    public static String render(Problem problem) {
        requireExpressible(problem);
        DznExport export = new DznExport(problem);
        export.comment("Data for Espalier's models/espalier.mzn.");
        problem.notes().forEach(note -> export.comment("Note: " + note + "."));
        export.criteria();
        export.keys();
        export.instance();
        return export.text.toString();
    }

    private static void requireExpressible(Problem problem) {
        List<String> beyond = new ArrayList<>();
        problem.criteria().stream()
                .filter(criterion -> !EXPRESSED.contains(criterion.kind()))
                .forEach(criterion -> beyond.add("the criterion '" + criterion + "'"));
        rulesBeyondCore(problem.model()).forEach(key -> beyond.add("the key '" + key + "'"));
        if (!beyond.isEmpty()) {
            throw new InputException("the MiniZinc model cannot express " + String.join(", ", beyond)
                    + ". It has the criteria balance, degree:D, height:H, links, wiring and cost, and the keys target,"
                    + " clusters, require and root. Leave the rest out, or use 'espalier solve'");
        }
        boolean weighed = problem.criteria().stream().anyMatch(criterion -> WEIGHED.contains(criterion.kind()));
        // The model adds up one edge for each item, so a solver's bound on the sum may count an edge twice.
        if (weighed && 2 * problem.totalEdgeWeight() > LARGEST_NUMBER) {
            throw new InputException(
                    "the edge weights are too large for the MiniZinc model: as whole numbers they total "
                            + problem.totalEdgeWeight() + ", and Gecode's 32-bit integers allow " + LARGEST_NUMBER / 2
                            + ". Give a lower --precision, or the weights in a larger unit");
        }
    }

    private static List<String> rulesBeyondCore(Model model) {
        List<String> keys = new ArrayList<>();
        if (!model.size().equals(Range.ANY)) {
            keys.add("size");
        }
        if (!model.weight().equals(Range.ANY)) {
            keys.add("weight");
        }
        if (!model.together().isEmpty()) {
            keys.add("together");
        }
        if (!model.apart().isEmpty()) {
            keys.add("apart");
        }
        if (!model.layers().isEmpty()) {
            keys.add("layers");
        }
        if (model.shape().isPresent()) {
            keys.add("shape");
        }
        return keys;
    }

    private void criteria() {
        List<Criterion> criteria = problem.criteria();
        text.append('\n');
        comment("The criteria: " + numbered(criteria.size(), criteria::get) + ".");
        comment("To walk the front, change 'objective' and 'bound'.");
        array("kind", criteria.size(), i -> criteria.get(i).kind().name());
        array("parameter", criteria.size(), i -> criteria.get(i).parameter());
        array("bound", criteria.size(), i -> bound(problem.required().of(criteria.get(i))));
        assign("objective", 1);
    }

    private static String bound(long limit) {
        // No criterion is negative or reaches the largest number, so cutting a limit off there changes nothing.
        return limit == Bounds.OPEN ? "infinity" : Long.toString(Math.max(-1, Math.min(LARGEST_NUMBER, limit)));
    }

    private void keys() {
        text.append('\n');
        comment("The types: " + numbered(problem.types().size(), problem.types()::get) + ".");
        array("target", problem.types().size(), type -> problem.target(0)[type]);
        assign("fewest_clusters", problem.clusters().min());
        assign("most_clusters", problem.clusters().max());
        assign("root_item", problem.rootItem() == Problem.NONE ? "<>" : problem.rootItem() + 1);
    }

    private void instance() {
        ItemGraph graph = problem.graph();
        text.append('\n');
        comment("The items: " + numbered(problem.items(), problem::id) + ".");
        assign("items", problem.items());
        assign("types", problem.types().size());
        assign("edges", graph.edges());
        array("type_of", problem.items(), item -> problem.type(item) + 1);
        array("one_end", graph.edges(), edge -> graph.source(edge) + 1);
        array("other_end", graph.edges(), edge -> graph.target(edge) + 1);
        BigDecimal unit = problem.decimal(Criterion.of(Kind.COST), 1);
        comment("Weights, links, wiring and cost are in units of " + unit.toPlainString() + ".");
        array("weight", graph.edges(), graph::weight);
    }

    private static String numbered(int count, IntFunction<Object> name) {
        return joined(count, i -> (i + 1) + " = " + name.apply(i));
    }

    private static String joined(int count, IntFunction<Object> element) {
        return IntStream.range(0, count).mapToObj(element).map(String::valueOf).collect(Collectors.joining(", "));
    }

    private void array(String name, int length, IntFunction<Object> element) {
        assign(name, "[" + joined(length, element) + "]");
    }

    private void assign(String name, Object value) {
        text.append(name).append(" = ").append(value).append(";\n");
    }

    /** An id or a type may hold a line break, which would end the comment. */
    private void comment(String words) {
        text.append("% ").append(words.replaceAll("\\p{Cntrl}", " ")).append('\n');
    }
}

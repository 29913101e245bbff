package org.espalier.internal.report;

import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.Collectors;
import org.espalier.internal.text.Words;
import org.espalier.problem.Method;
import org.espalier.problem.Model;
import org.espalier.problem.Point;
import org.espalier.problem.Range;
import org.espalier.problem.Result;

/** A result and its model in words. */
final class Summary {
    private Summary() {}

    /** What is established, and no more. */
    static String headline(Result result) {
        String points = Words.count(result.points().size(), "point");
        long proven = result.points().stream().filter(Point::proven).count();
        return switch (result.status()) {
            case OPTIMAL -> seeksFront(result.model()) ? "The complete front, proven: " + points : "The proven optimum";
            case FEASIBLE ->
                seeksFront(result.model())
                        ? points + " found, " + (proven == 0 ? "none" : proven) + " proven; the front may have others"
                        : "The best solution found, not proven optimal";
            case INFEASIBLE -> "Infeasible: it is proven that there is no solution";
            case UNKNOWN -> "No solution was found, and none is ruled out";
        };
    }

    static String plotTitle(Model model) {
        return seeksFront(model) ? "Front" : model.objectives().size() == 1 ? "Objective" : "Objectives";
    }

    /** The keys that the model sets, with their values. */
    static Map<String, String> keys(Model model) {
        Map<String, String> keys = new LinkedHashMap<>();
        keys.put("objectives", joined(model.objectives()));
        keys.put("method", model.method().toString());
        keys.put("then", joined(model.then()));
        keys.put("require", joined(model.require()));
        model.clusters().ifPresent(clusters -> keys.put("clusters", clusters.toString()));
        model.target().ifPresent(target -> keys.put("target", joined(target.entrySet())));
        keys.put(
                "layers",
                model.layers().stream()
                        .map(layer -> layer.name() + ": " + layer.clusters() + " of " + layer.target())
                        .collect(Collectors.joining("; ")));
        keys.put("size", model.size().equals(Range.ANY) ? "" : model.size().toString());
        keys.put(
                "weight", model.weight().equals(Range.ANY) ? "" : model.weight().toString());
        keys.put("together", joined(model.together()));
        keys.put("apart", joined(model.apart()));
        model.root().ifPresent(root -> keys.put("root", root));
        model.shape().ifPresent(shape -> keys.put("shape", shape.toString()));
        model.from().ifPresent(from -> keys.put("from", "an earlier solution of " + Words.count(from.size(), "item")));
        model.precision().ifPresent(places -> keys.put("precision", String.valueOf(places)));
        keys.values().removeIf(String::isEmpty);
        return keys;
    }

    private static boolean seeksFront(Model model) {
        return model.method() == Method.PARETO && model.objectives().size() > 1;
    }

    private static String joined(Collection<?> parts) {
        return parts.stream().map(String::valueOf).collect(Collectors.joining(", "));
    }
}

package org.espalier.internal.report;

import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.Map;
import org.espalier.internal.io.ModelFiles;
import org.espalier.internal.text.Words;
import org.espalier.problem.Method;
import org.espalier.problem.Model;
import org.espalier.problem.Point;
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
        ModelFiles.tree(model).forEach((key, value) -> keys.put(key, text(value, false)));
        keys.values().removeIf(String::isEmpty);
        return keys;
    }

    private static boolean seeksFront(Model model) {
        return model.method() == Method.PARETO && model.objectives().size() > 1;
    }

    private static String text(Object value, boolean nested) {
        if (value instanceof Map.Entry<?, ?> entry) {
            return entry.getKey() + "=" + text(entry.getValue(), true);
        }
        Object parts = value instanceof Map<?, ?> map ? map.entrySet() : value;
        if (parts instanceof Collection<?> collection) {
            String list =
                    Words.list(collection.stream().map(part -> text(part, true)).toList());
            return nested ? "{" + list + "}" : list;
        }
        return value.toString();
    }
}

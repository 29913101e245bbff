package org.espalier.internal.io;

import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.espalier.problem.Criterion;
import org.espalier.problem.Layer;
import org.espalier.problem.Model;
import org.espalier.problem.Range;
import org.espalier.problem.Requirement;

/** What a model, resolved or not, asks of a file. */
public final class ModelUses {
    private ModelUses() {}

    /** The objectives, the tie-breaks and what is required. */
    static Stream<Criterion> criteria(Model model) {
        return Stream.of(
                        model.objectives().stream(),
                        model.then().stream(),
                        model.require().stream().map(Requirement::criterion))
                .flatMap(Function.identity());
    }

    /** The attributes in its totals, and in those of its layers or groups, each once. */
    static Stream<String> totals(Model model) {
        return Stream.concat(Stream.of(model.totals()), kinds(model).map(Layer::totals))
                .flatMap(totals -> totals.keySet().stream())
                .distinct();
    }

    /** Those of them that are not the item weight. */
    public static List<String> attributes(Model model) {
        return totals(model).filter(name -> !name.equals("weight")).toList();
    }

    /** Whether a range bounds some clusters' total item weight. */
    static boolean boundsWeight(Model model) {
        return Stream.concat(Stream.of(model.weight()), kinds(model).map(Layer::weight))
                        .anyMatch(range -> !range.equals(Range.ANY))
                || totals(model).anyMatch("weight"::equals);
    }

    private static Stream<Layer> kinds(Model model) {
        return Stream.concat(model.layers().stream(), model.groups().stream());
    }
}

package org.espalier.internal.io;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.espalier.internal.io.syntax.Source;
import org.espalier.internal.model.Traits;
import org.espalier.problem.Criterion;
import org.espalier.problem.Model;
import org.espalier.problem.Range;
import org.espalier.problem.Requirement;
import org.jspecify.annotations.Nullable;

/** Where a model and a file's weights miss each other. */
final class WeightCaveats {
    private WeightCaveats() {}

    /** The model uses weights, these are all the default, and the file has numbers that could be meant. */
    static Caveat unread(Traits.Unit unit, List<String> attributes) {
        return model -> user(model, unit)
                .filter(user -> !attributes.isEmpty())
                .map(user -> "'" + user + "' uses " + owner(unit) + " weights, but every " + owner(unit)
                        + " has the default weight 1; name one of the numeric attributes with --" + owner(unit)
                        + "-weight: " + Columns.listed(attributes));
    }

    /** A flag names the weights, and the model does not use them. */
    static Caveat unused(Traits.Unit unit, @Nullable String named) {
        return model -> Optional.ofNullable(named)
                .filter(name -> ReadOptions.names(name) && user(model, unit).isEmpty())
                .map(name -> "the " + owner(unit) + " weight " + Source.quote(name)
                        + " plays no part in this model; to use it, "
                        + (unit == Traits.Unit.ITEM_WEIGHT
                                ? "add weight-spread to --objectives, or bound each cluster with --weight"
                                : "add cost, wiring, links or cut to --objectives or --then"));
    }

    /** The objectives, the tie-breaks and what is required. */
    static Stream<Criterion> criteria(Model model) {
        return Stream.of(
                        model.objectives().stream(),
                        model.then().stream(),
                        model.require().stream().map(Requirement::criterion))
                .flatMap(Function.identity());
    }

    private static Optional<String> user(Model model, Traits.Unit unit) {
        return criteria(model)
                .filter(criterion -> Traits.of(criterion).unit() == unit)
                .map(Criterion::toString)
                .findFirst()
                .or(() -> Optional.of("weight")
                        .filter(key -> unit == Traits.Unit.ITEM_WEIGHT
                                && !model.weight().equals(Range.ANY)));
    }

    private static String owner(Traits.Unit unit) {
        return unit == Traits.Unit.ITEM_WEIGHT ? "item" : "edge";
    }
}

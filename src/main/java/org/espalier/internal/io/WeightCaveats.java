package org.espalier.internal.io;

import java.util.List;
import java.util.Optional;
import org.espalier.internal.io.syntax.Names;
import org.espalier.internal.io.syntax.Source;
import org.espalier.internal.model.Traits;
import org.espalier.problem.Criterion;
import org.espalier.problem.Metric;
import org.espalier.problem.Model;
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
                .filter(name -> ReadOptions.names(name)
                        && user(model, unit).isEmpty()
                        && !servesHeads(model, unit)
                        && ModelUses.totals(model)
                                .noneMatch(total -> unit == Traits.Unit.ITEM_WEIGHT && Names.means(total, name)))
                .map(name -> "the " + owner(unit) + " weight " + Source.quote(name)
                        + " plays no part in this model; to use it, "
                        + (unit == Traits.Unit.ITEM_WEIGHT
                                ? "add weight-spread to --objectives, or bound each cluster with --weight"
                                : "add cost, wiring, links or cut to --objectives or --then"));
    }

    private static Optional<String> user(Model model, Traits.Unit unit) {
        return ModelUses.criteria(model)
                .filter(criterion -> Traits.of(criterion).unit() == unit)
                .map(Criterion::toString)
                .findFirst()
                .or(() -> Optional.of("weight")
                        .filter(key -> unit == Traits.Unit.ITEM_WEIGHT && ModelUses.boundsWeight(model)));
    }

    /** Heads weigh each item, and measure along the edges unless the metric is straight. */
    private static boolean servesHeads(Model model, Traits.Unit unit) {
        return ModelUses.criteria(model).map(Traits::of).anyMatch(Traits::hasHeads)
                && (unit == Traits.Unit.ITEM_WEIGHT
                        || model.metric().filter(Metric::straight).isEmpty());
    }

    private static String owner(Traits.Unit unit) {
        return unit == Traits.Unit.ITEM_WEIGHT ? "item" : "edge";
    }
}

package org.espalier.internal.io;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.espalier.internal.model.Traits;
import org.espalier.problem.Criterion;
import org.espalier.problem.Instance;
import org.espalier.problem.Model;
import org.espalier.problem.Range;
import org.espalier.problem.Requirement;

/**
 * An instance as it came from a file.
 *
 * @param warnings what was changed, left out or made, each with its place
 * @param unusedItemNumbers the numeric attributes of the items, if their weights are all the default
 * @param unusedEdgeNumbers the numeric attributes of the edges, if their weights are all the default
 */
public record LoadedInstance(
        Instance instance, List<String> warnings, List<String> unusedItemNumbers, List<String> unusedEdgeNumbers) {

    public LoadedInstance {
        warnings = List.copyOf(warnings);
        unusedItemNumbers = List.copyOf(unusedItemNumbers);
        unusedEdgeNumbers = List.copyOf(unusedEdgeNumbers);
    }

    /** Further warnings: the model uses weights, these are all the default, and the file has numbers that could be meant. */
    public List<String> weightWarnings(Model model) {
        List<Criterion> criteria = Stream.of(
                        model.objectives(),
                        model.then(),
                        model.require().stream().map(Requirement::criterion).toList())
                .flatMap(List::stream)
                .toList();
        List<String> found = new ArrayList<>();
        if (!unusedEdgeNumbers.isEmpty()) {
            firstIn(criteria, Traits.Unit.EDGE_WEIGHT)
                    .ifPresent(user -> found.add(warning(user, "edge", unusedEdgeNumbers)));
        }
        Optional<String> user = firstIn(criteria, Traits.Unit.ITEM_WEIGHT);
        if (!unusedItemNumbers.isEmpty() && (user.isPresent() || !model.weight().equals(Range.ANY))) {
            found.add(warning(user.orElse("weight"), "item", unusedItemNumbers));
        }
        return found;
    }

    private static Optional<String> firstIn(List<Criterion> criteria, Traits.Unit unit) {
        return criteria.stream()
                .filter(criterion -> Traits.of(criterion).unit() == unit)
                .map(Criterion::toString)
                .findFirst();
    }

    private static String warning(String user, String owner, List<String> attributes) {
        return "'" + user + "' uses " + owner + " weights, but every " + owner
                + " has the default weight 1; name one of the numeric attributes with --" + owner + "-weight: "
                + Columns.listed(attributes);
    }
}

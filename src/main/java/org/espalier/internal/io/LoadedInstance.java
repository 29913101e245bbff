package org.espalier.internal.io;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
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
    private static final Set<Criterion.Kind> ON_EDGE_WEIGHTS =
            Set.of(Criterion.Kind.LINKS, Criterion.Kind.WIRING, Criterion.Kind.COST, Criterion.Kind.CUT);

    public LoadedInstance {
        warnings = List.copyOf(warnings);
        unusedItemNumbers = List.copyOf(unusedItemNumbers);
        unusedEdgeNumbers = List.copyOf(unusedEdgeNumbers);
    }

    /** Further warnings: the model uses weights, these are all the default, and the file has numbers that could be meant. */
    public List<String> weightWarnings(Model model) {
        List<Criterion.Kind> kinds = Stream.of(
                        model.objectives(),
                        model.then(),
                        model.require().stream().map(Requirement::criterion).toList())
                .flatMap(List::stream)
                .map(Criterion::kind)
                .toList();
        List<String> found = new ArrayList<>();
        if (!unusedEdgeNumbers.isEmpty()) {
            kinds.stream()
                    .filter(ON_EDGE_WEIGHTS::contains)
                    .findFirst()
                    .ifPresent(kind -> found.add(warning(kind.toString(), "edge", unusedEdgeNumbers)));
        }
        boolean spread = kinds.contains(Criterion.Kind.WEIGHT_SPREAD);
        if (!unusedItemNumbers.isEmpty() && (spread || !model.weight().equals(Range.ANY))) {
            found.add(warning(spread ? "weight-spread" : "weight", "item", unusedItemNumbers));
        }
        return found;
    }

    private static String warning(String user, String owner, List<String> attributes) {
        return "'" + user + "' uses " + owner + " weights, but every " + owner
                + " has the default weight 1; name one of the numeric attributes with --" + owner + "-weight: "
                + Columns.listed(attributes);
    }
}

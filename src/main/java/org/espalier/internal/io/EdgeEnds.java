package org.espalier.internal.io;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.espalier.internal.io.format.RawGraph;
import org.espalier.internal.io.syntax.Names;
import org.espalier.internal.io.syntax.Value;
import org.espalier.problem.Item;

/** Decides what the ends of given edges are: ids, the values of another attribute, or row numbers. */
record EdgeEnds(RawGraph graph, EdgeReader edges, ItemReader itemReader, List<Item> items) {
    /** For edges in the items' own file. They keep that file's ids, whatever {@code --id} names. */
    ToIntFunction<Value> inSameFile() {
        ItemNames ids = new ItemNames(items);
        Optional<ItemNames> own = itemReader.replacedIds().map(names -> new ItemNames(items, names));
        // The first column of a sheet is only a guess at its ids.
        ItemNames names = own.filter(found ->
                        !graph.has(RawGraph.Trait.TABLE) || edges.ends().allMatch(found::hasId))
                .orElse(ids);
        return graph.has(RawGraph.Trait.POSITIONAL)
                ? end -> end.is(Value.Kind.NUMBER) && end.integer() >= 0 && end.integer() < items.size()
                        ? end.integer()
                        : names.index(end)
                : names::index;
    }

    /** For the edges that {@code --edges} names. */
    ToIntFunction<Value> inOtherFile(List<String> warnings) {
        ItemNames ids = new ItemNames(items);
        if (!graph.has(RawGraph.Trait.NUMBERED)) {
            return ids::index;
        }
        List<Value> listed = graph.items().isEmpty()
                ? edges.ends().toList()
                : graph.items().stream().map(item -> item.get("id")).toList();
        Optional<ItemNames> keyed = Optional.ofNullable(graph.key())
                .flatMap(itemReader::valuesOf)
                .map(names -> new ItemNames(items, names));
        if (keyed.isPresent() && listed.stream().allMatch(keyed.get()::hasId)) {
            return keyed.get()::index;
        }
        Set<String> numbers =
                listed.stream().map(name -> Names.whole(name.text())).collect(Collectors.toSet());
        int first = numbers.contains("0") ? 0 : 1;
        boolean rows = numbers.size() == items.size()
                && IntStream.range(first, first + items.size()).allMatch(row -> numbers.contains(String.valueOf(row)));
        if (!rows) {
            return ids::index;
        }
        if (listed.stream().allMatch(ids::hasId)) {
            if (listed.stream().anyMatch(name -> ids.index(name) != name.integer() - first)) {
                warnings.add(
                        graph.source()
                                .at(
                                        0,
                                        "the numbers were taken as the items' ids, and not as their rows, which are in another order"));
            }
            return ids::index;
        }
        warnings.add(graph.source()
                .at(0, "the numbers are not the items' ids, so they were taken as the items' rows, from " + first));
        return new ItemNames(
                items,
                IntStream.range(first, first + items.size())
                        .mapToObj(String::valueOf)
                        .toList())::index;
    }
}

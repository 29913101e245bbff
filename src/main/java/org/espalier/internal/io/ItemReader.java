package org.espalier.internal.io;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.espalier.internal.io.Columns.Column;
import org.espalier.internal.io.format.RawGraph;
import org.espalier.internal.io.format.Role;
import org.espalier.internal.io.syntax.Names;
import org.espalier.internal.io.syntax.Numbers;
import org.espalier.internal.io.syntax.Source;
import org.espalier.internal.io.syntax.Value;
import org.espalier.internal.text.Words;
import org.espalier.problem.Item;
import org.espalier.problem.Position;
import org.jspecify.annotations.Nullable;

/** Makes items of what a file says about them. */
final class ItemReader {
    private final RawGraph graph;
    private final List<Value> rows;
    private final List<String> warnings;
    private final Columns columns;
    private final Column type;
    private final Column weight;
    private final Column id;
    private final Column replacedId;
    private final Column label;
    private final Column layer;
    private final PositionReader positions;
    private final Numbers numbers;
    private final AttributeReader attributes;
    private final Map<String, String> typeOfSpelling = new HashMap<>();
    private final Map<String, String> typeOfKey = new HashMap<>();
    private final List<String> mergedTypes = new ArrayList<>();

    ItemReader(RawGraph graph, List<Value> rows, ReadOptions options, List<String> warnings) {
        this.graph = graph;
        this.rows = rows;
        this.warnings = warnings;
        columns = new Columns(graph, rows, "item");
        boolean renamed = ReadOptions.names(options.id());
        replacedId = renamed ? columns.ownId() : Column.ABSENT;
        Column namedId = columns.find(Role.ID, renamed ? options.id() : null, "--id");
        label = columns.label();
        type = columns.find(Role.TYPE, options.type(), "--type");
        weight = columns.find(Role.ITEM_WEIGHT, options.itemWeight(), "--item-weight");
        layer = columns.find(Role.LAYER);
        positions = new PositionReader(columns, graph.atlas());
        id = namedId.exists() || !graph.has(RawGraph.Trait.TABLE) ? namedId : columns.first();
        if (id.exists() && !namedId.exists()) {
            warnings.add(graph.source()
                    .at(
                            0,
                            "no column is called id or name, so the ids were taken from " + Source.quote(id.name())
                                    + "; choose with --id"));
        }
        numbers = columns.numbers(options.decimal(), weight, positions.x(), positions.y());
        attributes = new AttributeReader(
                rows, columns.unusedAnd(weight), values -> options.decimal() != null ? numbers : numbers.and(values));
    }

    /** The items of the rows. Where edges are to be made from them, every item must have sound coordinates. */
    List<Item> read(boolean needPositions) {
        List<@Nullable Position> places = positions.read(rows, numbers, needPositions, warnings);
        List<Item> items = new ArrayList<>();
        Map<String, Value> rowOfId = new HashMap<>();
        List<String> untyped = new ArrayList<>();
        for (Value row : rows) {
            String name = id.textIn(row);
            if (name == null) {
                throw row.error(
                        "an item has no id; give each item an 'id' or a 'name', or name the attribute with --id");
            }
            Value earlier = rowOfId.put(name, row);
            if (earlier != null) {
                throw row.error("the id " + Source.quote(name) + " is already used on line " + earlier.line()
                        + "; give each item its own id, or name another attribute with --id");
            }
            String spelling = type.textIn(row);
            if (spelling == null && type.exists()) {
                untyped.add(name);
            }
            String pin = layer.textIn(row);
            items.add(new Item(
                    name,
                    label.textIn(row),
                    typeOfSpelling.computeIfAbsent(spelling == null ? Item.DEFAULT_TYPE : spelling, this::typeOf),
                    columns.weight(row, weight, numbers, () -> "the item " + Source.quote(name)),
                    pin == null ? null : Names.trim(pin),
                    places.get(items.size()),
                    attributes.of(items.size())));
        }
        warnOfMisleadingLabels(items, rowOfId.keySet());
        warnOfTwoSpellings(items, rowOfId);
        if (!untyped.isEmpty()) {
            warnings.add(Objects.requireNonNull(rowOfId.get(untyped.get(0)))
                    .at(Source.quote(type.name()) + " is missing on " + Words.count(untyped.size(), "item") + " ("
                            + Words.list(untyped) + "); such items count as the further type '" + Item.DEFAULT_TYPE
                            + "'. Fill it in, or ignore all types with --type none"));
        }
        if (!mergedTypes.isEmpty()) {
            warnings.add(graph.source()
                    .at(0, "types that differ only in case or spaces count as one: " + Words.list(mergedTypes)));
        }
        return items;
    }

    /** The file's own id of each item, if {@code --id} names another attribute. */
    Optional<List<String>> replacedIds() {
        return values(replacedId);
    }

    /** Each item's value of an attribute, if the items have it. */
    Optional<List<String>> valuesOf(String attribute) {
        return values(columns.called(attribute));
    }

    private Optional<List<String>> values(Column column) {
        return Optional.of(column)
                .filter(Column::exists)
                .map(found -> rows.stream()
                        .map(row -> Objects.requireNonNullElse(found.textIn(row), ""))
                        .toList());
    }

    /** Two that a file declares are kept apart, since it may be one that Espalier wrote. */
    private void warnOfTwoSpellings(List<Item> items, Map<String, Value> rowOfId) {
        UnaryOperator<String> identity = Names.identity(rowOfId.keySet());
        for (Item item : graph.has(RawGraph.Trait.EDGES_ONLY) ? List.<Item>of() : items) {
            String usual = identity.apply(item.id());
            if (!usual.equals(item.id()) && rowOfId.containsKey(usual)) {
                warnings.add(
                        Objects.requireNonNull(rowOfId.get(item.id()))
                                .at(
                                        Source.quote(item.id()) + " and " + Source.quote(usual)
                                                + " are two spellings of one id, but each is listed as an item, and counts as one; if they are the same, remove one"));
                return;
            }
        }
    }

    /** What would mislead a model that reads the positions or the other attributes. */
    List<Caveat> caveats() {
        return List.of(attributes, positions, model -> {
            Column own = columns.called("weight");
            if (own.exists() && !own.equals(weight) && ModelUses.totals(model).anyMatch("weight"::equals)) {
                throw graph.source()
                        .error("in 'totals', weight is the item weight, and that is not the attribute "
                                + Source.quote(own.name())
                                + " here; rename the attribute, or bound the item weight with --weight");
            }
            return Optional.empty();
        });
    }

    boolean hasPositions() {
        return positions.exist();
    }

    List<String> unusedNumbers() {
        return weight.exists() ? List.of() : columns.unusedNumbers();
    }

    /** NetworkX numbers a GML file's ids from 0, and keeps the user's own numbers as labels. */
    private void warnOfMisleadingLabels(List<Item> items, Set<String> ids) {
        items.stream()
                .filter(item -> item.label() != null && !item.label().equals(item.id()) && ids.contains(item.label()))
                .findFirst()
                .ifPresent(item -> warnings.add(graph.source()
                        .at(
                                0,
                                "the label of item " + Source.quote(item.id()) + " is also another item's id, "
                                        + Source.quote(String.valueOf(item.label()))
                                        + "; in flags, models and solutions, such a name means the id")));
    }

    private String typeOf(String spelling) {
        String tidy = Names.loose(spelling);
        String first = typeOfKey.putIfAbsent(Words.typeKey(tidy), tidy);
        if (first != null) {
            mergedTypes.add(Source.quote(spelling) + " is " + Source.quote(first));
        }
        return first == null ? tidy : first;
    }
}

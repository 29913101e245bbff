package org.espalier.internal.io;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.espalier.internal.io.format.RawGraph;
import org.espalier.internal.io.format.Role;
import org.espalier.internal.io.syntax.Names;
import org.espalier.internal.io.syntax.Numbers;
import org.espalier.internal.io.syntax.Source;
import org.espalier.internal.io.syntax.Value;
import org.espalier.internal.text.Words;
import org.espalier.problem.InputException;
import org.jspecify.annotations.Nullable;

/** The attributes that a file's items, or its edges, have, and which of them plays which role. */
final class Columns {
    private static final int LISTED = 60;

    private final RawGraph graph;
    private final List<Value> rows;
    private final String noun;
    private final Map<String, List<String>> namesOfKey = new LinkedHashMap<>();
    private final Set<String> names = new LinkedHashSet<>();
    private final Set<String> taken = new HashSet<>();

    /** One attribute. Where there is none, no row has a value. */
    record Column(List<String> spellings) {
        static final Column ABSENT = new Column(List.of());

        boolean exists() {
            return !spellings.isEmpty();
        }

        String name() {
            return spellings.get(0);
        }

        /** The row's value, unless it is blank. */
        @Nullable
        Value in(Value row) {
            for (String spelling : spellings) {
                Value value = row.fields().get(spelling);
                if (value != null && !value.isBlank()) {
                    return value;
                }
            }
            return null;
        }

        @Nullable
        String textIn(Value row) {
            Value value = in(row);
            return value == null ? null : value.text();
        }
    }

    Columns(RawGraph graph, List<Value> rows, String noun) {
        this.graph = graph;
        this.rows = rows;
        this.noun = noun;
        for (Value row : rows) {
            row.fields().forEach((name, value) -> {
                if (!value.isBlank() && names.add(name)) {
                    namesOfKey
                            .computeIfAbsent(Names.key(name), key -> new ArrayList<>())
                            .add(name);
                }
            });
        }
    }

    /** The attribute that has the role's best name, among those that have no role yet. */
    Column find(Role role) {
        for (String key : role.keys(graph.has(RawGraph.Trait.TABLE))) {
            List<String> spellings = namesOfKey.getOrDefault(key, List.of());
            if (!spellings.isEmpty() && Collections.disjoint(spellings, taken)) {
                return take(spellings, key);
            }
        }
        return Column.ABSENT;
    }

    /** A label only helps to name an item, so one that a row has in two inexact spellings is left out. */
    Column label() {
        try {
            return find(Role.LABEL);
        } catch (InputException e) {
            return Column.ABSENT;
        }
    }

    /** The attribute that the user named with the flag, or else the one for the role. */
    Column find(Role role, @Nullable String named, String flag) {
        if (named == null) {
            return find(role);
        }
        List<String> spellings = namesOfKey.getOrDefault(Names.key(named), List.of()).stream()
                .filter(name -> Names.means(named, name))
                .toList();
        if (!spellings.isEmpty()) {
            return take(spellings, named);
        }
        if (named.equalsIgnoreCase("none")) {
            return Column.ABSENT;
        }
        throw graph.source()
                .error("no " + noun + " has the attribute " + Source.quote(named) + " that " + flag + " names. "
                        + Words.didYouMean(named, names) + "Use one of: " + listed());
    }

    /** The attribute of this name, whether or not it has a role. */
    Column called(String name) {
        return new Column(names.contains(name) ? List.of(name) : namesOfKey.getOrDefault(Names.key(name), List.of()));
    }

    /** The attribute that would be the id if no flag named one. It is left free for other roles. */
    Column ownId() {
        boolean table = graph.has(RawGraph.Trait.TABLE);
        return Stream.concat(Role.ID.keys(table).stream(), names.stream().limit(table ? 1 : 0))
                .map(this::called)
                .filter(Column::exists)
                .findFirst()
                .orElse(Column.ABSENT);
    }

    /** The first attribute, unless it has a role. */
    Column first() {
        return names.stream()
                .limit(1)
                .filter(name -> !taken.contains(name))
                .findFirst()
                .map(name -> take(List.of(name), name))
                .orElse(Column.ABSENT);
    }

    /** The attributes without a role, and this one. */
    List<String> unusedAnd(Column column) {
        return names.stream()
                .filter(name -> !taken.contains(name) || column.spellings().contains(name))
                .toList();
    }

    /** The attributes without a role that hold nothing but numbers. */
    List<String> unusedNumbers() {
        Set<String> numeric = new LinkedHashSet<>(names);
        numeric.removeAll(taken);
        numeric.removeAll(Set.of("id", "Id", "key"));
        for (int i = 0; i < rows.size() && !numeric.isEmpty(); i++) {
            rows.get(i).fields().forEach((name, value) -> {
                if (numeric.contains(name) && !value.isBlank() && !Numbers.isNumber(value)) {
                    numeric.remove(name);
                }
            });
        }
        return List.copyOf(numeric);
    }

    /** How the numbers in these attributes are spelled. */
    Numbers numbers(@Nullable DecimalMark mark, Column... columns) {
        if (mark != null) {
            return Numbers.marked(mark == DecimalMark.COMMA);
        }
        List<Value> values = Arrays.stream(columns)
                .filter(Column::exists)
                .flatMap(column -> rows.stream().map(column::in))
                .filter(Objects::nonNull)
                .toList();
        return Numbers.shownBy(values, graph.has(RawGraph.Trait.SEMICOLONS));
    }

    /** The weight in a row: 1 if no row has one, and otherwise required. */
    BigDecimal weight(Value row, Column column, Numbers numbers, Supplier<String> owner) {
        if (!column.exists()) {
            return BigDecimal.ONE;
        }
        Value value = column.in(row);
        if (value == null) {
            throw row.error(owner.get() + " has no " + Source.quote(column.name()) + ", but other " + noun
                    + "s have; fill it in, or ignore all weights with --" + noun + "-weight none");
        }
        BigDecimal weight = numbers.read(value, "the weight");
        if (weight.signum() < 0) {
            throw value.error(owner.get() + " has the negative weight " + Numbers.text(weight)
                    + "; give a weight of 0 or more, or ignore all weights with --" + noun + "-weight none");
        }
        return weight;
    }

    String listed() {
        return listed(names);
    }

    /** A longer list than most messages have, since the user must pick from it. */
    static String listed(Collection<String> attributes) {
        return attributes.stream().limit(LISTED).collect(Collectors.joining(", "))
                + (attributes.size() > LISTED ? " and " + (attributes.size() - LISTED) + " more" : "");
    }

    /** Spellings of one name are one attribute, unless a row has two: then only the exact one can be meant. */
    private Column take(List<String> spellings, String exact) {
        List<String> meant = spellings;
        for (int i = 0; i < rows.size() && meant.size() > 1; i++) {
            Value row = rows.get(i);
            List<String> present =
                    row.fields().keySet().stream().filter(spellings::contains).toList();
            if (present.size() > 1) {
                if (!spellings.contains(exact)) {
                    throw row.error("the attributes " + Words.list(present)
                            + " have nearly the same name; rename all but the one that is meant");
                }
                meant = List.of(exact);
            }
        }
        taken.addAll(meant);
        return new Column(meant);
    }
}

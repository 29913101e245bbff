package org.espalier.internal.io;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import org.espalier.internal.io.Columns.Column;
import org.espalier.internal.io.format.Role;
import org.espalier.internal.io.syntax.Names;
import org.espalier.internal.io.syntax.Numbers;
import org.espalier.internal.io.syntax.Source;
import org.espalier.internal.io.syntax.Value;
import org.espalier.problem.InputException;
import org.espalier.problem.Model;
import org.jspecify.annotations.Nullable;

/**
 * Reads the items' other numbers, for a model's totals. An attribute with a value that is no number of 0 or more is left
 * out. That is a fault only under a model that names it.
 */
final class AttributeReader implements Caveat {
    private final Map<String, List<@Nullable BigDecimal>> columns = new LinkedHashMap<>();
    private final Map<String, String> faults = new LinkedHashMap<>();

    /** @param numbers gives the spelling of the file's numbers, once it has seen one attribute's values */
    AttributeReader(List<Value> rows, List<String> names, Function<List<Value>, Numbers> numbers) {
        for (String name : names) {
            try {
                if (!Role.reserves(name)) {
                    columns.put(name, read(rows, name, numbers));
                }
            } catch (InputException e) {
                faults.put(name, String.valueOf(e.getMessage()));
            }
        }
    }

    /** The attributes of the item in this row. */
    Map<String, BigDecimal> of(int row) {
        if (columns.isEmpty()) {
            return Map.of();
        }
        Map<String, BigDecimal> attributes = new HashMap<>();
        columns.forEach((name, values) -> {
            BigDecimal value = values.get(row);
            if (value != null) {
                attributes.put(name, value);
            }
        });
        return attributes;
    }

    @Override
    public Optional<String> under(Model model) {
        ModelUses.totals(model)
                .forEach(total -> faults.forEach((name, fault) -> {
                    if (name.equals(total) || (Names.means(total, name) && !columns.containsKey(total))) {
                        throw new InputException(fault);
                    }
                }));
        return Optional.empty();
    }

    private List<@Nullable BigDecimal> read(List<Value> rows, String name, Function<List<Value>, Numbers> spelling) {
        Column column = new Column(List.of(name));
        String what = "in 'totals', the " + Source.quote(name) + " of an item:";
        // Most attributes that are no numbers show it at once.
        rows.stream()
                .map(column::in)
                .filter(Objects::nonNull)
                .findFirst()
                .filter(first -> !Numbers.isNumber(first))
                .ifPresent(first -> Numbers.marked(false).read(first, what));
        Numbers numbers = spelling.apply(
                rows.stream().map(column::in).filter(Objects::nonNull).toList());
        List<@Nullable BigDecimal> values = new ArrayList<>(rows.size());
        for (Value row : rows) {
            Value cell = column.in(row);
            BigDecimal value = cell == null ? null : numbers.read(cell, what);
            if (value == null) {
                faults.computeIfAbsent(
                        name,
                        key -> row.at("an item has no " + Source.quote(name)
                                + ", which 'totals' adds up; fill in a number of 0 or more"));
            } else if (value.signum() < 0) {
                throw row.error(what + " " + Numbers.text(value) + " is negative; give a number of 0 or more");
            }
            values.add(value);
        }
        return values;
    }
}

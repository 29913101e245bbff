package org.espalier.internal.io;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.espalier.internal.io.syntax.Names;
import org.espalier.internal.io.syntax.Source;
import org.espalier.internal.io.syntax.Value;
import org.espalier.internal.text.Words;
import org.espalier.problem.Item;
import org.jspecify.annotations.Nullable;

/** Finds the item that a file names: by id, by unique label, or by either with other spaces, accents or zero decimals. */
final class ItemNames {
    private static final int SEVERAL = -1;

    private final List<Item> items;
    private final List<String> names;
    private final Map<String, Integer> ids = new HashMap<>();
    private final Map<String, Integer> looseIds = new HashMap<>();
    private final Map<String, Integer> labels = new HashMap<>();
    private UnaryOperator<String> identity = UnaryOperator.identity();

    ItemNames(List<Item> items) {
        this(items, items.stream().map(Item::id).toList());
    }

    /** @param names what stands for each item, in place of its id */
    ItemNames(List<Item> items, List<String> names) {
        this.items = items;
        this.names = names;
        for (int i = 0; i < names.size(); i++) {
            ids.merge(names.get(i), i, (first, second) -> SEVERAL);
        }
    }

    String id(Value name) {
        return items.get(index(name)).id();
    }

    /** Whether the name is one item's id. */
    boolean hasId(Value name) {
        Integer index = byId(name.text());
        return index != null && index != SEVERAL;
    }

    int index(Value name) {
        String text = name.text();
        Integer index = byId(text);
        index = index != null ? index : labels.get(Names.loose(text));
        if (index == null) {
            List<String> known = Stream.concat(names.stream(), items.stream().map(Item::label))
                    .filter(Objects::nonNull)
                    .toList();
            throw name.error(
                    "unknown item " + Source.quote(text) + ". "
                            + (text.length() > 100 ? "" : Words.didYouMean(text, known))
                            + "Correct the name, add the item to the instance, or name the attribute that holds such ids with --id");
        }
        if (index == SEVERAL) {
            throw name.error("several items are called " + Source.quote(text) + "; name one by its exact id");
        }
        return index;
    }

    private @Nullable Integer byId(String text) {
        Integer index = ids.get(text);
        if (index != null) {
            return index;
        }
        if (looseIds.isEmpty()) {
            indexOtherNames();
        }
        return looseIds.get(identity.apply(Names.loose(text)));
    }

    private void indexOtherNames() {
        identity = Names.identity(names);
        for (int i = 0; i < items.size(); i++) {
            looseIds.merge(identity.apply(Names.loose(names.get(i))), i, (first, second) -> SEVERAL);
            String label = items.get(i).label();
            if (label != null) {
                labels.merge(Names.loose(label), i, (first, second) -> SEVERAL);
            }
        }
    }
}

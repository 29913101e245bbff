package org.espalier.internal.io;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.espalier.internal.io.syntax.Names;
import org.espalier.internal.io.syntax.Source;
import org.espalier.internal.io.syntax.Value;
import org.espalier.internal.text.Words;
import org.espalier.problem.Item;

/** Finds the item that a file names: by id, by unique label, or by either with other spaces or spelling of accents. */
final class ItemNames {
    private static final int SEVERAL = -1;

    private final List<Item> items;
    private final Map<String, Integer> ids = new HashMap<>();
    private final Map<String, Integer> looseIds = new HashMap<>();
    private final Map<String, Integer> labels = new HashMap<>();

    ItemNames(List<Item> items) {
        this.items = items;
        for (int i = 0; i < items.size(); i++) {
            ids.put(items.get(i).id(), i);
        }
    }

    String id(Value name) {
        return items.get(index(name)).id();
    }

    int index(Value name) {
        String text = name.text();
        Integer index = ids.get(text);
        if (index == null) {
            indexOtherNames();
            index = looseIds.getOrDefault(Names.loose(text), labels.get(Names.loose(text)));
        }
        if (index == null) {
            List<String> known = items.stream()
                    .flatMap(item -> Stream.of(item.id(), item.label()))
                    .filter(Objects::nonNull)
                    .toList();
            throw name.error("unknown item " + Source.quote(text) + ". "
                    + (text.length() > 100 ? "" : Words.didYouMean(text, known))
                    + "Correct the name, or add the item to the instance");
        }
        if (index == SEVERAL) {
            throw name.error("several items are called " + Source.quote(text) + "; name one by its exact id");
        }
        return index;
    }

    private void indexOtherNames() {
        for (int i = looseIds.isEmpty() ? 0 : items.size(); i < items.size(); i++) {
            Item item = items.get(i);
            looseIds.merge(Names.loose(item.id()), i, (first, second) -> SEVERAL);
            if (item.label() != null) {
                labels.merge(Names.loose(item.label()), i, (first, second) -> SEVERAL);
            }
        }
    }
}

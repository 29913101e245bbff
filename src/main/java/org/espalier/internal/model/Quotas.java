package org.espalier.internal.model;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.espalier.internal.text.Words;
import org.espalier.problem.InputException;
import org.espalier.problem.Instance;
import org.espalier.problem.Item;
import org.espalier.problem.Layer;
import org.espalier.problem.Model;
import org.espalier.problem.Range;

/** Makes a resolved model's {@link Quota}s, and scales each attribute once. */
final class Quotas {
    final List<Quota> all = new ArrayList<>();

    private final Instance instance;
    private final int precision;
    private final Interval clusters;
    private final List<String> notes;
    private final Map<String, Weights> attributes = new HashMap<>();

    Quotas(Instance instance, Model model, Weights sizes, Weights weights, Interval clusters, List<String> notes) {
        this.instance = instance;
        this.clusters = clusters;
        this.notes = notes;
        precision = model.precision().orElse(Problem.DEFAULT_PRECISION);
        attributes.put("weight", weights);
        addTotals(model.totals(), Quota.EVERY_LAYER);
        List<Layer> kinds = ModelResolver.kinds(model);
        for (int layer = 0; layer < kinds.size(); layer++) {
            add("size", layer, kinds.get(layer).size(), sizes);
            add("weight", layer, kinds.get(layer).weight(), weights);
            addTotals(kinds.get(layer).totals(), layer);
        }
    }

    private void addTotals(Map<String, Range> totals, int layer) {
        totals.forEach((name, range) -> add(name, layer, range, attributes.computeIfAbsent(name, this::scaled)));
    }

    private void add(String name, int layer, Range range, Weights amounts) {
        if (!range.equals(Range.ANY)) {
            all.add(new Quota(name, layer, range, amounts, clusters));
        }
    }

    private Weights scaled(String name) {
        List<String> lacking = instance.items().stream()
                .filter(item -> !item.attributes().containsKey(name))
                .map(Item::id)
                .toList();
        if (lacking.size() == instance.items().size()) {
            List<String> known = instance.items().stream()
                    .flatMap(item -> item.attributes().keySet().stream())
                    .distinct()
                    .toList();
            throw new InputException("totals: no item has a number of 0 or more as its '" + name + "'. "
                    + Words.didYouMean(name, known)
                    + (known.isEmpty() ? "Add that attribute to the items" : "Use one of: " + Words.list(known)));
        }
        if (!lacking.isEmpty()) {
            throw new InputException("totals: there is no '" + name + "' for " + Words.list(lacking)
                    + "; give every item a number of 0 or more there");
        }
        return new Weights(
                instance.items().stream()
                        .map(item -> Objects.requireNonNull(item.attributes().get(name)))
                        .toList(),
                precision,
                "'" + name + "'",
                notes);
    }
}

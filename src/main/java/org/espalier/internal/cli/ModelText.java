package org.espalier.internal.cli;

import java.util.Collection;
import java.util.List;
import org.espalier.internal.text.Words;
import org.espalier.problem.Instance;
import org.espalier.problem.Layer;
import org.espalier.problem.Model;
import org.espalier.problem.Range;

/** The question that was asked: the instance's size and the resolved model, in the spelling of the flags. */
final class ModelText {
    private final StringBuilder text = new StringBuilder();

    private ModelText() {}

    static String of(Instance instance, Model model, Style style) {
        ModelText lines = new ModelText();
        lines.text.append(style.heading("Model for " + instance)).append('\n');
        model.targetRanges().ifPresent(target -> lines.add("target", Phrases.counts(target)));
        model.clusters().ifPresent(clusters -> lines.add("clusters", clusters));
        model.layers().forEach(layer -> lines.add("layer", describe(layer)));
        model.groups().forEach(group -> lines.add("group", describe(group)));
        lines.addAll("objectives", model.objectives());
        lines.add("method", model.method());
        lines.addAll("then", model.then());
        lines.addAll("require", model.require());
        lines.addRange("size", model.size());
        lines.addRange("weight", model.weight());
        if (!model.totals().isEmpty()) {
            lines.add("totals", Phrases.counts(model.totals()));
        }
        lines.addGroups("together", model.together());
        lines.addGroups("apart", model.apart());
        model.trees().ifPresent(trees -> lines.add("trees", trees));
        model.roots().forEach(root -> lines.add("root", root));
        model.metric().ifPresent(metric -> lines.add("metric", metric));
        model.shape().ifPresent(shape -> lines.add("shape", shape));
        model.from()
                .ifPresent(from -> lines.add(
                        "from",
                        Words.count(from.size(), "item") + " in "
                                + Words.count(from.values().stream().distinct().count(), "cluster")));
        model.precision().ifPresent(places -> lines.add("precision", places));
        return lines.text.toString();
    }

    private static String describe(Layer layer) {
        return layer.name() + ": clusters " + layer.clusters() + ", target " + Phrases.counts(layer.targetRanges())
                + (layer.size().equals(Range.ANY) ? "" : ", size " + layer.size())
                + (layer.weight().equals(Range.ANY) ? "" : ", weight " + layer.weight())
                + (layer.totals().isEmpty() ? "" : ", totals " + Phrases.counts(layer.totals()));
    }

    private void add(String key, Object value) {
        text.append("  ").append(key).append(" ".repeat("objectives  ".length() - key.length()));
        text.append(Style.printable(value.toString())).append('\n');
    }

    private void addAll(String key, Collection<?> values) {
        if (!values.isEmpty()) {
            add(key, Phrases.joined(values, ","));
        }
    }

    private void addRange(String key, Range range) {
        if (!range.equals(Range.ANY)) {
            add(key, range);
        }
    }

    private void addGroups(String key, List<List<String>> groups) {
        groups.forEach(group -> addAll(key, group));
    }
}

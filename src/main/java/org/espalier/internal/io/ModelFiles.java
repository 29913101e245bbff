package org.espalier.internal.io;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.espalier.internal.io.syntax.Json;
import org.espalier.internal.io.syntax.JsonWriter;
import org.espalier.internal.io.syntax.Source;
import org.espalier.internal.io.syntax.Value;
import org.espalier.problem.Instance;
import org.espalier.problem.Layer;
import org.espalier.problem.Model;
import org.espalier.problem.Range;
import org.espalier.problem.Shape;
import org.jspecify.annotations.Nullable;

/** Reads and writes models as JSON. */
public final class ModelFiles {
    /** The keys of a model. Each is also a flag. */
    public static final List<String> KEYS = List.of(
            "target",
            "clusters",
            "objectives",
            "method",
            "then",
            "require",
            "size",
            "weight",
            "totals",
            "together",
            "apart",
            "trees",
            "root",
            "metric",
            "shape",
            "from",
            "layers",
            "groups",
            "precision");

    // A range or a requirement is read with at most so many digits on each side of the point.
    private static final int MOST_DIGITS = 30;

    private ModelFiles() {}

    /** Reads a model whose {@code from}, if it has one, is no METIS part file, and gives no warnings. */
    public static Model read(Path file) {
        return read(file, null, warning -> {});
    }

    /** Reads a model. The instance gives the order of the items, where {@code from} names a METIS part file. */
    public static Model read(Path file, @Nullable Instance instance, Consumer<String> warnings) {
        return new ModelKeys(file, instance, warnings).model(Json.parse(Source.readAndWarn(file, warnings)));
    }

    /** The text of a model file. */
    public static String render(Model model) {
        return JsonWriter.write(tree(model));
    }

    public static void write(Model model, Path file) {
        OutputFile.check(file, List.of()).write(render(model));
    }

    /** The solution file that a model file names under {@code from}. It is an input too, and must not be overwritten. */
    public static Optional<Path> fromFile(Path file) {
        return Json.read(file)
                .find("from")
                .filter(from -> from.is(Value.Kind.TEXT))
                .map(from -> ModelKeys.solutionFile(file, from));
    }

    /** The keys that the model gives, in a form that {@link JsonWriter} writes. */
    public static Map<String, Object> tree(Model model) {
        Map<String, Object> tree = JsonWriter.object(
                "target",
                model.targetRanges().map(ModelFiles::ranges).orElse(null),
                "clusters",
                model.clusters().map(ModelFiles::range).orElse(null),
                "objectives",
                model.objectives(),
                "method",
                model.method(),
                "then",
                model.then(),
                "require",
                model.require().stream()
                        .map(required -> required.criterion() + "<=" + text(required.bound()))
                        .toList(),
                "size",
                bounded(model.size()),
                "weight",
                bounded(model.weight()),
                "totals",
                model.totals().isEmpty() ? null : ranges(model.totals()),
                "together",
                model.together(),
                "apart",
                model.apart(),
                "trees",
                model.trees().isPresent() ? trees(model.trees().getAsInt()) : null,
                "root",
                model.roots().size() == 1 ? model.roots().get(0) : model.roots(),
                "metric",
                model.metric().orElse(null),
                "shape",
                model.shape().map(ModelFiles::shape).orElse(null),
                "from",
                model.from().orElse(null),
                "layers",
                model.layers().stream().map(ModelFiles::layer).toList(),
                "groups",
                model.groups().stream().map(ModelFiles::layer).toList(),
                "precision",
                model.precision().isPresent() ? model.precision().getAsInt() : null);
        tree.entrySet()
                .removeIf(key -> key.getValue() instanceof List<?> list
                        && list.isEmpty()
                        && !key.getKey().equals("shape"));
        return tree;
    }

    /**
     * The same resolved model in one spelling, for comparing and hashing. The order of the items in {@code from} and the
     * names of its clusters mean nothing, and both may come from the order of JSON keys.
     */
    public static Model canonical(Model model) {
        if (model.from().isEmpty()) {
            return model;
        }
        Map<String, String> numbers = new HashMap<>();
        Map<String, String> from = new TreeMap<>(model.from().get());
        from.replaceAll(
                (item, cluster) -> numbers.computeIfAbsent(cluster, name -> String.valueOf(numbers.size() + 1)));
        return model.withFrom(from);
    }

    private static Map<String, Object> layer(Layer layer) {
        return JsonWriter.object(
                "name",
                layer.name(),
                "clusters",
                range(layer.clusters()),
                "target",
                ranges(layer.targetRanges()),
                "size",
                bounded(layer.size()),
                "weight",
                bounded(layer.weight()),
                "totals",
                layer.totals().isEmpty() ? null : ranges(layer.totals()));
    }

    private static Object trees(int trees) {
        return trees == Model.ONE_PER_PART ? "parts" : trees;
    }

    private static Map<String, Object> ranges(Map<String, Range> ranges) {
        Map<String, Object> tree = new LinkedHashMap<>();
        ranges.forEach((name, range) -> tree.put(name, range(range)));
        return tree;
    }

    private static @Nullable Object bounded(Range range) {
        return range.equals(Range.ANY) ? null : range(range);
    }

    private static Object range(Range range) {
        if (range.percent() != null) {
            return text(range.percent()) + "%";
        }
        if (range.isFixed()) {
            BigDecimal only = Objects.requireNonNull(range.min());
            return exponent(only) == 0 ? only : text(only);
        }
        return range.equals(Range.ANY) ? range.toString() : text(range.min()) + ".." + text(range.max());
    }

    private static String text(@Nullable BigDecimal bound) {
        if (bound == null) {
            return "";
        }
        int exponent = exponent(bound);
        return exponent == 0
                ? bound.toPlainString()
                : bound.movePointLeft(exponent).stripTrailingZeros().toPlainString() + "e" + exponent;
    }

    /** The power of ten nearest to 0 that leaves few enough digits to be read again. */
    private static int exponent(BigDecimal bound) {
        int wholeDigits = bound.precision() - bound.scale();
        return wholeDigits > MOST_DIGITS ? wholeDigits - MOST_DIGITS : Math.min(0, MOST_DIGITS - bound.scale());
    }

    private static Object shape(Shape shape) {
        return shape instanceof Shape.Listed listed
                ? listed.edges().stream()
                        .map(edge -> List.of(edge.source(), edge.target()))
                        .toList()
                : shape.toString();
    }
}

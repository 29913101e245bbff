package org.espalier.internal.io;

import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.espalier.internal.io.syntax.Names;
import org.espalier.internal.io.syntax.Source;
import org.espalier.internal.io.syntax.Value;
import org.espalier.internal.text.Words;
import org.espalier.problem.Cluster;
import org.espalier.problem.Criterion;
import org.espalier.problem.InputException;
import org.espalier.problem.Instance;
import org.espalier.problem.Item;
import org.espalier.problem.Layer;
import org.espalier.problem.Link;
import org.espalier.problem.Method;
import org.espalier.problem.Metric;
import org.espalier.problem.Model;
import org.espalier.problem.Range;
import org.espalier.problem.Requirement;
import org.espalier.problem.Shape;
import org.espalier.problem.Solution;
import org.jspecify.annotations.Nullable;

/** Gives a model's keys their meaning. A value may be JSON, or text as it stands in a flag. */
final class ModelKeys {
    private static final List<String> LAYER_KEYS = List.of("name", "clusters", "target", "size", "weight", "totals");
    private static final Pattern POINT_SUFFIX = Pattern.compile("(?s)(.+)#([0-9]{1,6})");

    private final @Nullable Path modelFile;
    private final @Nullable Instance instance;
    private final Consumer<String> warnings;

    /** Paths are relative to the model file, or else to the working directory. */
    ModelKeys(@Nullable Path modelFile, @Nullable Instance instance, Consumer<String> warnings) {
        this.modelFile = modelFile;
        this.instance = instance;
        this.warnings = warnings;
    }

    Model model(Value object) {
        Model model = Model.defaults();
        for (Map.Entry<String, Value> field : known(object, ModelFiles.KEYS).entrySet()) {
            if (!field.getValue().is(Value.Kind.NULL)) {
                model = apply(model, field.getKey(), field.getValue());
            }
        }
        return model;
    }

    Model apply(Model model, String key, Value value) {
        return switch (key) {
            case "target" -> set(value, target(value), model::withTargetRanges);
            case "clusters" -> model.withClusters(range(value));
            case "objectives" -> set(value, each(value, Criterion::parse), model::withObjectives);
            case "method" -> model.withMethod(method(value));
            case "then" -> model.withThen(each(value, Criterion::parse));
            case "require" -> model.withRequire(each(value, Requirement::parse));
            case "size" -> model.withSize(range(value));
            case "weight" -> model.withWeight(range(value));
            case "together" -> model.withTogether(groups(value));
            case "apart" -> model.withApart(groups(value));
            case "totals" -> model.withTotals(totals(value));
            case "trees" -> set(value, trees(value), model::withTrees);
            case "root" -> model.withRoots(roots(value));
            case "metric" -> model.withMetric(value.parsed(Metric::parse));
            case "groups" -> model.withGroups(value.list(this::layer));
            case "shape" -> model.withShape(shape(value));
            case "from" -> model.withFrom(from(value));
            case "layers" -> model.withLayers(value.list(this::layer));
            case "precision" -> set(value, value.integer(), model::withPrecision);
            default -> throw unknown(value, key, ModelFiles.KEYS);
        };
    }

    /** The file that {@code from} names, without the "#2" that picks a point. */
    static Path solutionFile(@Nullable Path modelFile, Value from) {
        Path whole = path(modelFile, from, from.text());
        Matcher suffix = POINT_SUFFIX.matcher(from.text());
        return suffix.matches() && !Files.exists(whole) ? path(modelFile, from, suffix.group(1)) : whole;
    }

    private static Path path(@Nullable Path modelFile, Value place, String text) {
        try {
            return modelFile == null ? Path.of(text) : modelFile.resolveSibling(text);
        } catch (InvalidPathException e) {
            throw place.error(Source.quote(text) + " is no path; name a solution file");
        }
    }

    private static <T> Model set(Value place, T content, Function<T, Model> setter) {
        return place.placing(() -> setter.apply(content));
    }

    private static Map<String, Value> known(Value object, List<String> keys) {
        Map<String, Value> fields = new LinkedHashMap<>();
        object.fields().forEach((spelling, value) -> {
            String key = Names.trim(spelling).toLowerCase(Locale.ROOT);
            if (!keys.contains(key)) {
                throw unknown(value, spelling, keys);
            }
            if (fields.put(key, value) != null) {
                throw value.error("the key '" + key + "' is given twice; keep one");
            }
        });
        return fields;
    }

    private static InputException unknown(Value place, String key, List<String> keys) {
        return place.error("unknown key " + Source.quote(key) + ". " + Words.didYouMean(key, keys) + "Use only: "
                + String.join(", ", keys));
    }

    /** The elements of a list, or the parts of a text between its commas. */
    private static List<Value> parts(Value value) {
        if (value.is(Value.Kind.LIST)) {
            return value.list();
        }
        return Arrays.stream(value.spelling().split(",", -1))
                .map(Names::trim)
                .filter(part -> !part.isEmpty())
                .map(part -> part(value, part))
                .toList();
    }

    private static Value part(Value whole, String text) {
        return Value.ofText(whole.source(), whole.line(), text);
    }

    private static <T> List<T> each(Value value, Function<String, T> parser) {
        if (value.is(Value.Kind.TEXT)) {
            refuseDecimalComma(value);
        }
        return parts(value).stream()
                .map(part -> part.parsed(text -> parser.apply(withPoint(text))))
                .toList();
    }

    private static void refuseDecimalComma(Value value) {
        if (value.text().matches("(?s).*[0-9],[0-9].*")) {
            throw value.error("a comma separates the entries of " + Source.quote(value.text())
                    + "; write numbers as 1234.5, without commas");
        }
    }

    /** Turns decimal commas into points, except before exactly three digits, which may be thousands. */
    private static String withPoint(String text) {
        if (text.contains(",") && text.matches("(?s).*[0-9],[0-9]{3}([^0-9].*)?")) {
            throw new InputException(
                    Source.quote(text)
                            + " is ambiguous: its comma may separate decimals or thousands; write numbers as 1234.5, without commas");
        }
        return text.contains(",") ? Names.trim(text).replaceAll("(?<=[0-9]),(?=[0-9])", ".") : Names.trim(text);
    }

    private static Range range(Value value) {
        if (value.is(Value.Kind.LIST)) {
            throw value.error("a range is not a list; write 3, \"2..5\", \"2..\", \"..5\" or \"any\"");
        }
        return value.parsed(text -> Range.parse(withPoint(text)));
    }

    private static Method method(Value value) {
        String name = Names.trim(value.text()).toLowerCase(Locale.ROOT);
        return Arrays.stream(Method.values())
                .filter(method -> method.toString().equals(name))
                .findFirst()
                .orElseThrow(() -> value.error("unknown method " + Source.quote(value.text()) + "; use pareto or lex"));
    }

    private static Map<String, Range> target(Value value) {
        Map<String, Range> target = new LinkedHashMap<>();
        pairs(
                        value,
                        "the target",
                        "TYPE=COUNT, as in A=3,B=1..2, or " + Item.DEFAULT_TYPE + "=4 where the items have no types",
                        "the type",
                        "count")
                .forEach((type, count) -> target.put(
                        type,
                        count.is(Value.Kind.LIST) || count.spelling().matches("(?is).*(\\.\\.|any|%).*")
                                ? range(count)
                                : Range.exactly(count.integer())));
        return target;
    }

    private Map<String, Range> totals(Value value) {
        Map<String, Range> totals = new LinkedHashMap<>();
        pairs(value, "'totals'", "ATTRIBUTE=RANGE, as in area=..50.5,beds=2%", "the attribute", "range")
                .forEach((name, range) -> {
                    if (totals.put(attribute(name), range(range)) != null) {
                        throw range.error("'totals' names the attribute " + Source.quote(attribute(name))
                                + " twice; keep one range");
                    }
                });
        return totals;
    }

    /** The attribute's name as the instance spells it. Any other is left for the resolver to refuse. */
    private String attribute(String name) {
        if (instance == null || name.equals("weight")) {
            return name;
        }
        Set<String> known = new HashSet<>(Set.of("weight"));
        instance.items().forEach(item -> known.addAll(item.attributes().keySet()));
        List<String> meant =
                known.stream().filter(header -> Names.means(name, header)).toList();
        return meant.size() == 1 ? meant.get(0) : name;
    }

    /** The fields of an object, or of a text such as A=3,B=1. */
    private static Map<String, Value> pairs(Value value, String key, String form, String left, String right) {
        if (value.is(Value.Kind.OBJECT)) {
            return value.fields();
        }
        Map<String, Value> pairs = new LinkedHashMap<>();
        for (Value part : parts(value)) {
            String text = part.text();
            int sign = text.lastIndexOf('=');
            if (sign < 1) {
                throw part.error("cannot read " + Source.quote(text) + " in " + key + "; write " + form);
            }
            String name = Names.trim(text.substring(0, sign));
            if (pairs.put(name, part(part, text.substring(sign + 1))) != null) {
                throw part.error(key + " names " + left + " " + Source.quote(name) + " twice; keep one " + right);
            }
        }
        return pairs;
    }

    private static int trees(Value value) {
        String text = Names.trim(value.text());
        if (text.equalsIgnoreCase("parts")) {
            return Model.ONE_PER_PART;
        }
        if (!text.matches("0*[1-9][0-9]{0,8}")) {
            throw value.error(Source.quote(text)
                    + " is no number of trees; give a whole number from 1, or parts for one in each connected part");
        }
        return Integer.parseInt(text);
    }

    /** A list is one item where the instance has such an id, which is how NetworkX saves a tuple. */
    private List<String> roots(Value value) {
        boolean several = value.is(Value.Kind.LIST) && (instance == null || instance.indexOf(value.text()) < 0);
        return several ? value.list(this::name) : List.of(name(value));
    }

    private List<List<String>> groups(Value value) {
        return value.list(group -> {
            List<Value> names = parts(group);
            if (names.size() == 1 && !group.is(Value.Kind.LIST)) {
                throw group.error(Source.quote(group.text())
                        + " is no group; write a,b in a flag, and [[\"a\", \"b\"]] in a file");
            }
            return names.stream().map(this::name).toList();
        });
    }

    /** A name that the instance lacks is tried without outer spaces, and is otherwise left for the resolver to refuse. */
    private String name(Value value) {
        String text = value.text();
        return instance != null && instance.indexOf(text) < 0 && instance.indexOf(Names.loose(text)) >= 0
                ? Names.loose(text)
                : text;
    }

    private static Shape shape(Value value) {
        if (!value.is(Value.Kind.LIST) && !value.spelling().matches("(?s)[^:]+-.+")) {
            return value.parsed(Shape::parse);
        }
        List<Link> edges = new ArrayList<>();
        for (Value edge : parts(value)) {
            List<String> ends = edge.is(Value.Kind.LIST)
                    ? edge.list(Value::text)
                    : Arrays.stream(edge.text().split("-", -1)).map(Names::trim).toList();
            if (ends.size() != 2 || ends.contains("")) {
                throw edge.error(
                        "an edge of the shape must have two ends; write p-q,q-r in a flag, and [[\"p\", \"q\"], [\"q\", \"r\"]] in a file");
            }
            edges.add(new Link(ends.get(0), ends.get(1)));
        }
        return new Shape.Listed(edges);
    }

    private Map<String, String> from(Value value) {
        Map<String, String> clusterOfItem = new LinkedHashMap<>();
        if (value.is(Value.Kind.OBJECT)) {
            value.fields().forEach((item, cluster) -> clusterOfItem.put(item, cluster.text()));
            return clusterOfItem;
        }
        Path file = solutionFile(modelFile, value);
        List<Solution> solutions = value.placing(() -> SolutionFiles.read(file, instance, warnings));
        boolean picked = !file.equals(path(modelFile, value, value.text()));
        int point =
                picked ? Integer.parseInt(value.text().substring(value.text().lastIndexOf('#') + 1)) : 1;
        if (point < 1 || point > solutions.size() || (!picked && solutions.size() > 1)) {
            throw value.error(file + " holds " + Words.count(solutions.size(), "solution")
                    + "; pick one by its number, as in '" + file.getFileName() + "#1'");
        }
        List<Cluster> clusters = solutions.get(point - 1).clusters();
        for (int c = 0; c < clusters.size(); c++) {
            for (String item : clusters.get(c).items()) {
                if (clusterOfItem.put(item, String.valueOf(c + 1)) != null) {
                    throw value.error(file + " lists the item " + Source.quote(item) + " twice; keep one");
                }
            }
        }
        return clusterOfItem;
    }

    private Layer layer(Value value) {
        known(value, LAYER_KEYS);
        String name = value.get("name").text();
        Range clusters = range(value.get("clusters"));
        Map<String, Range> target = target(value.get("target"));
        Range size = value.find("size").map(ModelKeys::range).orElse(Range.ANY);
        Range weight = value.find("weight").map(ModelKeys::range).orElse(Range.ANY);
        Map<String, Range> totals = value.find("totals").map(this::totals).orElse(Map.of());
        return value.placing(() -> new Layer(name, clusters, target, size, weight, totals));
    }
}

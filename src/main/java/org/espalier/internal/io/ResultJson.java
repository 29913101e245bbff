package org.espalier.internal.io;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.espalier.internal.evaluation.Interiors;
import org.espalier.internal.io.format.NodeLink;
import org.espalier.internal.io.syntax.Json;
import org.espalier.internal.io.syntax.JsonWriter;
import org.espalier.internal.io.syntax.Names;
import org.espalier.internal.io.syntax.Source;
import org.espalier.internal.io.syntax.Value;
import org.espalier.internal.model.Problem;
import org.espalier.internal.text.Decimals;
import org.espalier.problem.Cluster;
import org.espalier.problem.Criterion;
import org.espalier.problem.Instance;
import org.espalier.problem.Interior;
import org.espalier.problem.Item;
import org.espalier.problem.Link;
import org.espalier.problem.Model;
import org.espalier.problem.Point;
import org.espalier.problem.Result;
import org.espalier.problem.Solution;
import org.espalier.problem.Status;

/** The result file. It holds the instance and the resolved model, so that it needs no other file. */
public final class ResultJson {
    /** The format that this release writes, and the newest that it reads. */
    public static final int FORMAT = 1;

    private static final int NANO_PLACES = 9;
    private static final BigDecimal MOST_SECONDS = BigDecimal.valueOf(Long.MAX_VALUE, NANO_PLACES);

    private ResultJson() {}

    /** The text of the file. */
    public static String write(Result result) {
        return JsonWriter.write(tree(result));
    }

    /** The result in a form that {@link JsonWriter} writes. The caller may add fields; readers skip those that they do not know. */
    public static Map<String, Object> tree(Result result) {
        Problem problem = Problem.of(result.instance(), result.model());
        String version = ResultJson.class.getPackage().getImplementationVersion();
        return JsonWriter.object(
                "format",
                FORMAT,
                "status",
                result.status(),
                "reason",
                result.reason(),
                "points",
                result.points().stream()
                        .map(point -> tree(point, result, problem))
                        .toList(),
                "bounds",
                result.bounds(),
                "notes",
                result.notes(),
                "model",
                ModelFiles.tree(result.model()),
                "versions",
                JsonWriter.object(
                        "espalier",
                        version == null ? "development" : version,
                        "solver",
                        result.solver(),
                        "java",
                        System.getProperty("java.version")),
                "seconds",
                Decimals.plain(BigDecimal.valueOf(result.elapsed().toNanos(), NANO_PLACES)),
                "instanceHash",
                result.instance().hash(),
                "dataHash",
                DataHash.of(result.instance(), result.model()).orElse(null),
                "instance",
                NodeLink.tree(result.instance()));
    }

    /**
     * The fields {@code clusters}, {@code links}, {@code root} and {@code roots} of a solution.
     *
     * @param interiors one for each cluster, or none for a solution that failed its check
     */
    public static Map<String, Object> tree(Solution solution, Instance instance, List<Interior> interiors) {
        List<Object> clusters = new ArrayList<>();
        for (Cluster cluster : solution.clusters()) {
            Map<String, Object> tree = tree(cluster, instance);
            if (!interiors.isEmpty()) {
                Interior interior = interiors.get(clusters.size());
                tree.putAll(JsonWriter.object("head", interior.head(), "wires", pairs(interior.wires())));
            }
            clusters.add(tree);
        }
        return JsonWriter.object(
                "clusters",
                clusters,
                "links",
                pairs(solution.links()),
                "root",
                solution.roots().isEmpty() ? null : solution.root(),
                "roots",
                solution.roots().size() > 1 ? solution.roots() : null);
    }

    private static List<Map<String, Object>> pairs(List<Link> edges) {
        return edges.stream()
                .map(edge -> JsonWriter.object("source", edge.source(), "target", edge.target()))
                .toList();
    }

    /** Reads a whole result. Its values and proofs are the file's claims: they are not checked here. */
    public static Result read(Path file) {
        Source source = Source.read(file, null);
        if (source.firstCharacter() != '{') {
            throw source.error("this is no whole result; give the file that 'solve -o FILE.json' saves");
        }
        return read(Json.parse(source));
    }

    /** Reads a whole result from parsed JSON. */
    public static Result read(Value document) {
        requireKnownFormat(document.get("format"));
        if (document.find("instance").isEmpty() || document.find("model").isEmpty()) {
            throw document.error(
                    "the file lacks the instance or the model, so it can serve only as a solution; save a whole result with 'solve -o FILE.json'");
        }
        Instance instance = NodeLink.instance(document.get("instance"));
        Value hash = document.get("instanceHash");
        if (!hash.text().equals(instance.hash())) {
            throw hash.error(
                    "the instance in the file does not match its hash, so the file was altered; save the result again");
        }
        Model model = model(document);
        if (!document.find("dataHash").map(Value::text).equals(DataHash.of(instance, model))) {
            throw document.find("dataHash")
                    .orElse(hash)
                    .error(
                            "the positions or attributes in the file do not match their hash, so the file was altered; save the result again");
        }
        if (model.trees().isEmpty()) {
            document.get("instance").placing(instance::requireConnected);
        }
        requireIds(model, instance, document.get("model"));
        ItemNames names = new ItemNames(instance.items());
        List<Criterion> ranked = Stream.concat(model.objectives().stream(), model.then().stream())
                .toList();
        return new Result(
                instance,
                model,
                status(document.get("status")),
                document.get("points")
                        .list(point -> new Point(
                                values(point.get("values"), ranked),
                                point.get("proven").truth(),
                                SolutionJson.solution(point, names::id),
                                point.find("origin").map(Value::text).orElse(""))),
                document.get("bounds").list(bound -> values(bound, model.objectives())),
                document.find("reason").map(Value::spelling).orElse(null),
                document.get("notes").list(Value::spelling),
                document.get("versions").get("solver").text(),
                elapsed(document.get("seconds")));
    }

    /** The model that a result was saved with. It names no other file. */
    public static Model model(Value document) {
        Value keys = document.get("model");
        if (keys.find("from").filter(from -> !from.is(Value.Kind.OBJECT)).isPresent()) {
            throw keys.error("'from' must list the items in a result file; save the result again");
        }
        return new ModelKeys(null, null, warning -> {}).model(keys);
    }

    static void requireKnownFormat(Value format) {
        if (format.integer() > FORMAT) {
            throw format.error("the file has format " + format.integer() + ", and this release reads up to format "
                    + FORMAT + "; open it with a newer Espalier");
        }
        if (format.integer() < 1) {
            throw format.error("there is no format " + format.integer() + "; save the result again");
        }
    }

    private static Map<String, Object> tree(Point point, Result result, Problem problem) {
        Map<String, Object> tree =
                JsonWriter.object("values", point.values(), "proven", point.proven(), "origin", point.origin());
        if (!point.proven() && !result.lowerBounds(point).isEmpty()) {
            tree.put("lowerBounds", result.lowerBounds(point));
        }
        tree.putAll(tree(point.solution(), result.instance(), Interiors.of(problem, point.solution())));
        if (NewEdges.matter(problem)) {
            tree.put(
                    "toBuild",
                    Arrays.stream(NewEdges.of(problem, point.solution()))
                            .mapToObj(result.instance().edges()::get)
                            .map(edge -> JsonWriter.object(
                                    "source", edge.source(), "target", edge.target(), "weight", edge.weight()))
                            .toList());
        }
        return tree;
    }

    private static Map<String, Object> tree(Cluster cluster, Instance instance) {
        Map<String, Integer> types = new TreeMap<>();
        BigDecimal weight = BigDecimal.ZERO;
        for (String id : cluster.items()) {
            // A solution that failed its check may name an item that does not exist.
            if (instance.indexOf(id) >= 0) {
                Item item = instance.items().get(instance.indexOf(id));
                types.merge(item.type(), 1, Integer::sum);
                weight = weight.add(item.weight());
            }
        }
        return JsonWriter.object(
                "items", cluster.items(), "layer", cluster.layer(), "types", types, "weight", Decimals.plain(weight));
    }

    /** In the model's order, and any others after them by name, since a tool may have reordered the keys. */
    private static Map<Criterion, BigDecimal> values(Value object, List<Criterion> required) {
        Map<Criterion, BigDecimal> given = new TreeMap<>(Comparator.comparing(Criterion::toString));
        object.fields().forEach((name, value) -> {
            Criterion criterion = value.placing(() -> Criterion.parse(name));
            if (given.put(criterion, value.decimal()) != null) {
                throw value.error("the value of '" + criterion + "' is given twice; keep one");
            }
        });
        Map<Criterion, BigDecimal> values = new LinkedHashMap<>();
        for (Criterion criterion : required) {
            BigDecimal value = given.get(criterion);
            if (value == null) {
                throw object.error("a value is needed for each of " + required + "; save the result again");
            }
            values.put(criterion, value);
        }
        values.putAll(given);
        return values;
    }

    /** Labels are outside the instance's hash. A model that used one could change its meaning under the same hash. */
    private static void requireIds(Model model, Instance instance, Value place) {
        Stream.of(
                        model.together().stream().flatMap(List::stream),
                        model.apart().stream().flatMap(List::stream),
                        model.roots().stream(),
                        model.from().orElse(Map.of()).keySet().stream())
                .flatMap(names -> names)
                .forEach(name -> {
                    int item = instance.indexOf(name);
                    if (item >= 0 && !instance.items().get(item).id().equals(name)) {
                        throw place.error("the model names the item " + Source.quote(name)
                                + " by its label, and a saved model has only ids, so the file was altered;"
                                + " save the result again");
                    }
                });
    }

    private static Status status(Value value) {
        return Arrays.stream(Status.values())
                .filter(status -> status.toString().equalsIgnoreCase(Names.trim(value.text())))
                .findFirst()
                .orElseThrow(() -> value.error("unknown status " + Source.quote(value.text())
                        + "; use optimal, feasible, infeasible or unknown"));
    }

    private static Duration elapsed(Value value) {
        BigDecimal seconds = value.decimal();
        if (seconds.signum() < 0 || seconds.compareTo(MOST_SECONDS) > 0) {
            throw value.error(Source.quote(value.spelling()) + " is no running time; save the result again");
        }
        return Duration.ofNanos(seconds.movePointRight(NANO_PLACES).longValue());
    }
}

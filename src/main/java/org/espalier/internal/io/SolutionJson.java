package org.espalier.internal.io;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.espalier.internal.io.syntax.Value;
import org.espalier.internal.text.Words;
import org.espalier.problem.Cluster;
import org.espalier.problem.Link;
import org.espalier.problem.Solution;

/** Solutions in JSON: a result file, one of its points, a list of lists of items, or an object from item to cluster. */
final class SolutionJson {
    private SolutionJson() {}

    static List<Solution> read(Value document, Function<Value, String> idOf) {
        if (document.is(Value.Kind.LIST)) {
            return List.of(Solution.of(document.list(cluster -> cluster(cluster, idOf))));
        }
        boolean points = hasList(document, "points");
        if (points || hasList(document, "clusters")) {
            document.find("format").ifPresent(ResultJson::requireKnownFormat);
            return points
                    ? document.get("points").list(point -> solution(point, idOf))
                    : List.of(solution(document, idOf));
        }
        if (document.fields().values().stream()
                .anyMatch(value -> value.is(Value.Kind.LIST) || value.is(Value.Kind.OBJECT))) {
            document.find("format").ifPresent(ResultJson::requireKnownFormat);
            throw document.error(
                    "there is no list 'points' or 'clusters'; give a result file, or each item's cluster as {\"a1\": \"west\", ...}");
        }
        Map<String, List<String>> members = new LinkedHashMap<>();
        document.fields()
                .forEach((item, cluster) -> members.computeIfAbsent(cluster.text(), name -> new ArrayList<>())
                        .add(idOf.apply(Value.ofText(cluster.source(), cluster.line(), item))));
        return List.of(SolutionFiles.partition(members));
    }

    static Solution solution(Value point, Function<Value, String> idOf) {
        List<Cluster> clusters = point.get("clusters").list(cluster -> cluster(cluster, idOf));
        List<Link> links = point.find("links")
                .map(list ->
                        list.list(link -> new Link(idOf.apply(link.get("source")), idOf.apply(link.get("target")))))
                .orElse(List.of());
        Optional<Integer> first = point.find("root").map(root -> root(root, clusters.size()));
        List<Integer> roots = point.find("roots")
                .map(list -> list.list(root -> root(root, clusters.size())))
                .orElse(first.stream().toList());
        if (first.isPresent() && !first.equals(roots.stream().findFirst())) {
            throw point.get("root").error("'root' is not the first of 'roots'; correct it, or leave it out");
        }
        return new Solution(clusters, links, roots);
    }

    private static int root(Value root, int clusters) {
        if (root.integer() < 0 || root.integer() >= clusters) {
            throw root.error("the root " + root.integer() + " is none of the " + Words.count(clusters, "cluster")
                    + "; give a cluster's place, counted from 0");
        }
        return root.integer();
    }

    private static boolean hasList(Value document, String name) {
        return document.findAll(name).stream().anyMatch(value -> value.is(Value.Kind.LIST));
    }

    private static Cluster cluster(Value cluster, Function<Value, String> idOf) {
        return cluster.is(Value.Kind.LIST)
                ? new Cluster(cluster.list(idOf), null)
                : new Cluster(
                        cluster.get("items").list(idOf),
                        cluster.find("layer").map(Value::text).orElse(null));
    }
}

package org.espalier.internal.evaluation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.espalier.internal.model.Candidate;
import org.espalier.internal.model.Problem;
import org.espalier.internal.text.Words;
import org.espalier.problem.Cluster;
import org.espalier.problem.Layer;
import org.espalier.problem.Link;
import org.espalier.problem.Solution;

/**
 * A user's solution, turned from names into numbers.
 *
 * @param candidate absent if the clusters are no partition of the items. A cluster without a known layer is in layer 0,
 *     and a link that is no edge is left out
 * @param faults every name that does not fit the problem
 */
public record Numbering(Optional<Candidate> candidate, List<String> faults) {
    public static Numbering of(Problem problem, Solution solution) {
        List<String> faults = new ArrayList<>();
        int[] home = homes(problem, solution, faults);
        boolean partition = faults.isEmpty();
        List<String> layers = problem.kinds().stream().map(Layer::name).toList();
        int[] layerOf = new int[solution.clusters().size()];
        for (int c = 0; c < layerOf.length && problem.layered(); c++) {
            Cluster cluster = solution.clusters().get(c);
            int layer = cluster.layer() == null ? -1 : layers.indexOf(cluster.layer());
            if (layer < 0) {
                String key = problem.ranksLayers() ? "layers" : "groups";
                faults.add(key + ": the cluster {" + Words.list(cluster.items()) + "} is in none of the " + key + " "
                        + Words.list(layers));
            }
            layerOf[c] = Math.max(0, layer);
        }
        IntStream.Builder links = IntStream.builder();
        for (Link link : solution.links()) {
            int source = problem.instance().indexOf(link.source());
            int target = problem.instance().indexOf(link.target());
            int edge = source < 0 || target < 0 ? -1 : problem.graph().edgeBetween(source, target);
            if (edge < 0) {
                faults.add("the link from " + link.source() + " to " + link.target() + " is not an edge of the graph");
            } else {
                links.add(edge);
            }
        }
        return new Numbering(
                partition
                        ? Optional.of(new Candidate(
                                home,
                                layerOf,
                                links.build().toArray(),
                                solution.roots().stream()
                                        .mapToInt(Integer::intValue)
                                        .toArray()))
                        : Optional.empty(),
                List.copyOf(faults));
    }

    private static int[] homes(Problem problem, Solution solution, List<String> faults) {
        int[] home = new int[problem.items()];
        Arrays.fill(home, Problem.NONE);
        Set<String> unknown = new LinkedHashSet<>();
        Set<String> repeated = new LinkedHashSet<>();
        for (int c = 0; c < solution.clusters().size(); c++) {
            for (String name : solution.clusters().get(c).items()) {
                int item = problem.instance().indexOf(name);
                if (item < 0) {
                    unknown.add(name);
                } else if (home[item] != Problem.NONE) {
                    repeated.add(name);
                } else {
                    home[item] = c;
                }
            }
        }
        List<String> absent = IntStream.range(0, home.length)
                .filter(item -> home[item] == Problem.NONE)
                .mapToObj(problem::id)
                .toList();
        if (!unknown.isEmpty()) {
            faults.add("the instance has no item " + Words.list(unknown));
        }
        if (!repeated.isEmpty()) {
            faults.add("listed more than once: " + Words.list(repeated));
        }
        if (!absent.isEmpty()) {
            faults.add("in no cluster: " + Words.list(absent));
        }
        return home;
    }
}

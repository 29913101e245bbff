package org.espalier.internal.evaluation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.espalier.internal.model.Candidate;
import org.espalier.internal.model.DisjointSets;
import org.espalier.internal.model.ItemGraph;
import org.espalier.internal.model.Problem;
import org.espalier.internal.text.Words;
import org.espalier.problem.Criterion;
import org.espalier.problem.Layer;
import org.espalier.problem.Model;

/** Finds every rule that a candidate breaks, apart from the requirements on criteria. */
final class Rules {
    private final Problem problem;
    private final ItemGraph graph;
    private final Candidate candidate;
    private final int[] home;
    private final int[][] members;
    private final List<String> broken = new ArrayList<>();
    private final boolean connected;
    private final boolean tree;

    /** Without the tree, only the rules on the clusters are looked at. */
    Rules(Problem problem, Candidate candidate, boolean withTree) {
        this.problem = problem;
        this.graph = problem.graph();
        this.candidate = candidate;
        home = candidate.clusterOf();
        members = candidate.members();
        connected = checkConnected();
        checkClusters();
        checkGroups();
        tree = withTree && checkTree();
        if (tree && problem.rootItem() != Problem.NONE && home[problem.rootItem()] != candidate.root()) {
            broken.add("root: the root cluster " + name(candidate.root()) + " does not hold "
                    + problem.id(problem.rootItem()));
        }
        if (withTree && problem.layered()) {
            checkLayers();
        }
    }

    List<String> broken() {
        return broken;
    }

    /** Whether the candidate is whole enough for the criterion to have a value. */
    boolean defines(Criterion criterion) {
        return switch (criterion.kind()) {
            case BALANCE, BALANCE_SUM -> problem.hasTarget();
            case SIZE_SPREAD, WEIGHT_SPREAD, CLUSTERS, CUT, CUT_EDGES -> true;
            case MOVES -> problem.model().from().isPresent();
            case WIRING -> connected;
            case COST -> connected && tree;
            case SHAPE ->
                tree
                        && problem.shape()
                                .filter(shape -> shape.items() == members.length)
                                .isPresent();
            case DEGREE, MAX_DEGREE, HUBS, HEIGHT, DEPTH, DIAMETER, SUBTREE_SPREAD, LINKS -> tree;
        };
    }

    private boolean checkConnected() {
        DisjointSets pieces = new DisjointSets(graph.items());
        for (int edge = 0; edge < graph.edges(); edge++) {
            if (home[graph.source(edge)] == home[graph.target(edge)]) {
                pieces.union(graph.source(edge), graph.target(edge));
            }
        }
        for (int cluster = 0; cluster < members.length; cluster++) {
            int[] items = members[cluster];
            if (items.length == 0) {
                broken.add("cluster " + (cluster + 1) + " is empty");
            } else if (Arrays.stream(items).anyMatch(item -> pieces.find(item) != pieces.find(items[0]))) {
                Map<Integer, List<String>> byPiece = Arrays.stream(items)
                        .boxed()
                        .collect(Collectors.groupingBy(
                                pieces::find, TreeMap::new, Collectors.mapping(problem::id, Collectors.toList())));
                broken.add("the cluster " + name(cluster) + " is not connected; its pieces are "
                        + Words.list(byPiece.values().stream()
                                .map(piece -> "{" + Words.list(piece) + "}")
                                .toList()));
            }
        }
        return broken.isEmpty();
    }

    private void checkClusters() {
        Model model = problem.model();
        if (!problem.layered() && !problem.clusters().contains(members.length)) {
            broken.add("clusters: the solution has " + members.length + ", and the model asks for "
                    + model.clusters().orElseThrow());
        }
        for (int cluster = 0; cluster < members.length; cluster++) {
            int size = members[cluster].length;
            if (size > 0 && !problem.size().contains(size)) {
                broken.add("size: the cluster " + name(cluster) + " has " + Words.count(size, "item") + ", outside "
                        + model.size());
            }
            long weight = Arrays.stream(members[cluster])
                    .mapToLong(problem::itemWeight)
                    .sum();
            if (!problem.weight().contains(weight)) {
                broken.add("weight: the cluster " + name(cluster) + " weighs "
                        + problem.decimalWeight(weight).toPlainString() + ", outside " + model.weight());
            }
        }
    }

    private void checkGroups() {
        for (int[] group : problem.together()) {
            if (homes(group) > 1) {
                broken.add("together: " + name(group) + " lie in " + homes(group) + " clusters");
            }
        }
        for (int[] group : problem.apart()) {
            Map<Integer, List<String>> byHome = Arrays.stream(group)
                    .boxed()
                    .collect(Collectors.groupingBy(
                            item -> home[item], TreeMap::new, Collectors.mapping(problem::id, Collectors.toList())));
            byHome.values().stream()
                    .filter(sharing -> sharing.size() > 1)
                    .forEach(sharing -> broken.add("apart: {" + Words.list(sharing) + "} share a cluster"));
        }
    }

    private boolean checkTree() {
        int before = broken.size();
        DisjointSets joined = new DisjointSets(members.length);
        for (int link : candidate.links()) {
            int a = home[graph.source(link)];
            int b = home[graph.target(link)];
            if (!joined.union(a, b)) {
                broken.add(linkName(link) + (a == b ? " lies inside one cluster" : " closes a cycle of clusters"));
            }
        }
        List<String> unreached = IntStream.range(0, members.length)
                .filter(cluster -> joined.find(cluster) != joined.find(0))
                .mapToObj(this::name)
                .toList();
        if (!unreached.isEmpty()) {
            broken.add("the links do not join " + Words.list(unreached) + " to " + name(0));
        }
        if (candidate.root() < 0 || candidate.root() >= members.length) {
            broken.add("the root must be the place of a cluster, from 0 to " + (members.length - 1) + ", and is "
                    + candidate.root());
        }
        return broken.size() == before;
    }

    private void checkLayers() {
        int[] layerOf = candidate.layerOf();
        for (int rank = 0; rank < problem.layers(); rank++) {
            int layer = rank;
            long count = Arrays.stream(layerOf).filter(other -> other == layer).count();
            if (!problem.clustersIn(layer).contains(count)) {
                Layer wanted = problem.model().layers().get(layer);
                broken.add("layers: '" + wanted.name() + "' has " + Words.count(count, "cluster")
                        + ", and the model asks for " + wanted.clusters());
            }
        }
        for (int item = 0; item < home.length; item++) {
            if (problem.pin(item) != Problem.NONE && problem.pin(item) != layerOf[home[item]]) {
                broken.add("layers: " + problem.id(item) + " is pinned to '"
                        + problem.instance().items().get(item).layer() + "', and lies in '" + layerName(home[item])
                        + "'");
            }
        }
        int[] upward = new int[members.length];
        for (int link : candidate.links()) {
            int a = home[graph.source(link)];
            int b = home[graph.target(link)];
            if (Math.abs(layerOf[a] - layerOf[b]) == 1) {
                upward[layerOf[a] > layerOf[b] ? a : b]++;
            } else if (layerOf[a] + layerOf[b] > 0) {
                broken.add("layers: " + linkName(link) + " joins '" + layerName(a) + "' to '" + layerName(b)
                        + "'; a link joins adjacent layers, or lies in the top one");
            }
        }
        for (int cluster = 0; cluster < members.length; cluster++) {
            if (layerOf[cluster] > 0 && upward[cluster] != 1) {
                broken.add("layers: the cluster " + name(cluster) + " has " + upward[cluster]
                        + " links upward, and needs exactly one");
            }
        }
        if (tree && layerOf[candidate.root()] != 0) {
            broken.add("layers: the root cluster " + name(candidate.root()) + " is not in the top layer");
        }
    }

    private long homes(int[] group) {
        return Arrays.stream(group).map(item -> home[item]).distinct().count();
    }

    private String layerName(int cluster) {
        return problem.model().layers().get(candidate.layerOf()[cluster]).name();
    }

    private String linkName(int link) {
        return "the link from " + problem.id(graph.source(link)) + " to " + problem.id(graph.target(link));
    }

    private String name(int cluster) {
        return name(members[cluster]);
    }

    private String name(int[] items) {
        return "{" + Words.list(Arrays.stream(items).mapToObj(problem::id).toList()) + "}";
    }
}

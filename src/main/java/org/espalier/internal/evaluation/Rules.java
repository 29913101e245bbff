package org.espalier.internal.evaluation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.espalier.internal.model.Candidate;
import org.espalier.internal.model.DisjointSets;
import org.espalier.internal.model.ItemGraph;
import org.espalier.internal.model.Problem;
import org.espalier.internal.model.Quota;
import org.espalier.internal.text.Words;
import org.espalier.problem.Criterion;
import org.espalier.problem.Layer;
import org.espalier.problem.Model;
import org.espalier.problem.Solution;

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
        if (tree) {
            checkRootItems();
        }
        checkQuotas(withTree);
        if (withTree && problem.layered()) {
            checkLayers();
        }
        if (withTree && problem.ranksLayers()) {
            checkRanks();
        }
    }

    List<String> broken() {
        return broken;
    }

    /** Whether the candidate is whole enough for the criterion to have a value. */
    boolean defines(Criterion criterion) {
        return switch (criterion.kind()) {
            case BALANCE, BALANCE_SUM -> problem.hasTarget();
            case SIZE_SPREAD, WEIGHT_SPREAD, HEAVIEST, CLUSTERS, CUT, CUT_EDGES -> true;
            case DISTANCE, INERTIA -> connected && problem.canMeasure(criterion);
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
        if (!problem.layered() && !problem.clustersIn(0).contains(members.length)) {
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

    /** A layer's own quotas are looked at only with the tree, since the layers are chosen with it. */
    private void checkQuotas(boolean withLayers) {
        for (Quota quota : problem.quotas()) {
            for (int cluster = 0; cluster < members.length; cluster++) {
                long total =
                        Arrays.stream(members[cluster]).mapToLong(quota::amount).sum();
                boolean own = quota.layer() != Quota.EVERY_LAYER;
                if ((!own || (withLayers && quota.holdsIn(candidate.layerOf()[cluster])))
                        && !quota.allowed().contains(total)) {
                    broken.add((own ? key() + ": in '" + layerName(cluster) + "', the" : "totals: the") + " cluster "
                            + name(cluster) + " has a total " + quota.name() + " of "
                            + quota.decimal(total).toPlainString() + ", outside " + quota.range());
                }
            }
        }
    }

    private void checkRootItems() {
        int[] named = problem.rootItems();
        for (int item : named) {
            if (Arrays.stream(candidate.roots()).noneMatch(root -> root == home[item])) {
                broken.add(
                        problem.trees() == 1
                                ? "root: the root cluster " + name(candidate.roots()[0]) + " does not hold "
                                        + problem.id(item)
                                : "root: no root cluster holds " + problem.id(item));
            }
        }
        if (homes(named) < named.length) {
            broken.add("root: two of " + name(named) + " share a cluster, and each needs a tree of its own");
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
        int[] treeOf = joined.numbered();
        int trees = Arrays.stream(treeOf).max().orElse(0) + 1;
        if (trees != problem.trees()) {
            List<String> unreached = IntStream.range(0, members.length)
                    .filter(cluster -> treeOf[cluster] > 0)
                    .mapToObj(this::name)
                    .toList();
            broken.add(
                    problem.trees() == 1
                            ? "the links do not join " + Words.list(unreached) + " to " + name(0)
                            : "trees: the links make " + trees + ", and the model asks for " + problem.trees());
        }
        int[] roots = candidate.roots().length == 0 ? new int[] {Solution.NO_ROOT} : candidate.roots();
        OptionalInt stray = Arrays.stream(roots)
                .filter(root -> root < 0 || root >= members.length)
                .findFirst();
        if (stray.isPresent()) {
            broken.add("the root must be the place of a cluster, from 0 to " + (members.length - 1) + ", and is "
                    + stray.getAsInt());
        } else if (trees == problem.trees()
                && (roots.length != trees
                        || Arrays.stream(roots)
                                        .map(root -> treeOf[root])
                                        .distinct()
                                        .count()
                                != trees)) {
            broken.add("each tree needs exactly one root, and the roots are "
                    + Words.list(Arrays.stream(roots).mapToObj(this::name).toList()));
        }
        return broken.size() == before;
    }

    private void checkLayers() {
        int[] layerOf = candidate.layerOf();
        for (int rank = 0; rank < problem.layers(); rank++) {
            int layer = rank;
            long count = Arrays.stream(layerOf).filter(other -> other == layer).count();
            if (!problem.clustersIn(layer).contains(count)) {
                Layer wanted = problem.kinds().get(layer);
                broken.add(key() + ": '" + wanted.name() + "' has " + Words.count(count, "cluster")
                        + ", and the model asks for " + wanted.clusters());
            }
        }
        for (int item = 0; item < home.length; item++) {
            if (problem.pin(item) != Problem.NONE && problem.pin(item) != layerOf[home[item]]) {
                broken.add(key() + ": " + problem.id(item) + " is pinned to '"
                        + problem.instance().items().get(item).layer() + "', and lies in '" + layerName(home[item])
                        + "'");
            }
        }
    }

    private void checkRanks() {
        int[] layerOf = candidate.layerOf();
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
        for (int root : candidate.roots()) {
            if (tree && layerOf[root] != 0) {
                broken.add("layers: the root cluster " + name(root) + " is not in the top layer");
            }
        }
    }

    private String key() {
        return problem.ranksLayers() ? "layers" : "groups";
    }

    private long homes(int[] group) {
        return Arrays.stream(group).map(item -> home[item]).distinct().count();
    }

    private String layerName(int cluster) {
        return problem.kinds().get(candidate.layerOf()[cluster]).name();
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

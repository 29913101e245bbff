package org.espalier.internal.cli;

import java.math.BigDecimal;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.espalier.internal.text.Decimals;
import org.espalier.internal.text.Words;
import org.espalier.problem.Cluster;
import org.espalier.problem.Instance;
import org.espalier.problem.Item;
import org.espalier.problem.Link;
import org.espalier.problem.Solution;

/** A feasible solution as a table: one row for each cluster, in the order of the tree that the first column draws. */
final class SolutionText {
    private static final int MOST_CLUSTERS = 40;
    private static final int DEEPEST_DRAWN = 12;

    private final Instance instance;
    private final boolean whole;
    private final boolean weighted;

    /** A cluster in its place: the link that it hangs by, and the lines drawn before it and before its children. */
    private record Branch(int cluster, int parent, int depth, String link, String lead, String childLead) {}

    private record Neighbour(int cluster, String link) {}

    /** @param whole whether to list every cluster and item, however many there are */
    SolutionText(Instance instance, boolean whole) {
        this.instance = instance;
        this.whole = whole;
        weighted = instance.items().stream().anyMatch(item -> item.weight().compareTo(BigDecimal.ONE) != 0);
    }

    String render(Solution solution) {
        List<Branch> branches = branches(solution);
        List<Branch> shown = whole ? branches : branches.subList(0, Math.min(MOST_CLUSTERS, branches.size()));
        boolean drawn = shown.stream().allMatch(branch -> branch.depth() <= DEEPEST_DRAWN);
        boolean layered = solution.clusters().get(0).layer() != null;
        TextTable table = new TextTable().add(row(layered, "cluster", "link", "layer", "make-up", "weight", "items"));
        for (Branch branch : shown) {
            Cluster cluster = solution.clusters().get(branch.cluster());
            List<Item> items = cluster.items().stream().map(this::item).toList();
            Map<String, Integer> makeUp = new TreeMap<>();
            items.forEach(item -> makeUp.merge(item.type(), 1, Integer::sum));
            BigDecimal weight = items.stream().map(Item::weight).reduce(BigDecimal.ZERO, BigDecimal::add);
            List<String> names = cluster.items().stream().map(this::name).toList();
            table.add(row(
                    layered,
                    place(branch, drawn),
                    branch.link(),
                    String.valueOf(cluster.layer()),
                    Phrases.counts(makeUp),
                    Decimals.plain(weight).toPlainString(),
                    whole ? String.join(", ", names) : Words.list(names)));
        }
        int hidden = branches.size() - shown.size();
        return table + (hidden == 0 ? "" : "  and " + hidden + " more; --verbose shows all, and -o saves all\n");
    }

    private List<String> row(
            boolean layered, String place, String link, String layer, String makeUp, String weight, String items) {
        List<String> cells = new ArrayList<>(List.of(place, link));
        if (layered) {
            cells.add(layer);
        }
        cells.add(makeUp);
        if (weighted) {
            cells.add(weight);
        }
        cells.add(items);
        return cells;
    }

    private static String place(Branch branch, boolean drawn) {
        int number = branch.cluster() + 1;
        return drawn || branch.depth() == 0 ? branch.lead() + number : number + " under " + (branch.parent() + 1);
    }

    /** Depth first from each root, without recursion, since a tree may be a very long chain. */
    private List<Branch> branches(Solution solution) {
        List<List<Neighbour>> neighbours = neighbours(solution);
        List<Branch> order = new ArrayList<>();
        Deque<Branch> waiting = new ArrayDeque<>();
        solution.roots().forEach(root -> waiting.add(new Branch(root, -1, 0, "root", "", "")));
        while (!waiting.isEmpty()) {
            Branch branch = waiting.pop();
            order.add(branch);
            List<Neighbour> children = neighbours.get(branch.cluster()).stream()
                    .filter(neighbour -> neighbour.cluster() != branch.parent())
                    .sorted(Comparator.comparingInt(Neighbour::cluster).reversed())
                    .toList();
            String lead = branch.depth() < DEEPEST_DRAWN ? branch.childLead() : "";
            for (int i = 0; i < children.size(); i++) {
                boolean last = i == 0;
                waiting.push(new Branch(
                        children.get(i).cluster(),
                        branch.cluster(),
                        branch.depth() + 1,
                        children.get(i).link(),
                        lead + (last ? "`- " : "|- "),
                        lead + (last ? "   " : "|  ")));
            }
        }
        return order;
    }

    private List<List<Neighbour>> neighbours(Solution solution) {
        Map<Item, Integer> clusterOf = new HashMap<>();
        List<List<Neighbour>> neighbours = new ArrayList<>();
        for (Cluster cluster : solution.clusters()) {
            cluster.items().forEach(id -> clusterOf.put(item(id), neighbours.size()));
            neighbours.add(new ArrayList<>());
        }
        for (Link link : solution.links()) {
            int source = clusterOf.getOrDefault(item(link.source()), -1);
            int target = clusterOf.getOrDefault(item(link.target()), -1);
            neighbours.get(source).add(new Neighbour(target, name(link.source()) + " - " + name(link.target())));
            neighbours.get(target).add(new Neighbour(source, name(link.target()) + " - " + name(link.source())));
        }
        return neighbours;
    }

    private Item item(String id) {
        return instance.items().get(instance.indexOf(id));
    }

    /** The label where it can be typed in place of the id; else the id, and any label in brackets. */
    private String name(String id) {
        Item item = item(id);
        String label = item.label();
        if (label == null) {
            return item.id();
        }
        return instance.indexOf(label) == instance.indexOf(id) ? label : item.id() + " (" + label + ")";
    }
}

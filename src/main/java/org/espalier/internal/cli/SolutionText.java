package org.espalier.internal.cli;

import java.math.BigDecimal;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Stream;
import org.espalier.internal.evaluation.Interiors;
import org.espalier.internal.io.ModelUses;
import org.espalier.internal.io.NewEdges;
import org.espalier.internal.model.Problem;
import org.espalier.internal.text.Decimals;
import org.espalier.internal.text.Words;
import org.espalier.problem.Cluster;
import org.espalier.problem.Edge;
import org.espalier.problem.Instance;
import org.espalier.problem.Interior;
import org.espalier.problem.Item;
import org.espalier.problem.Link;
import org.espalier.problem.Solution;

/** A feasible solution as a table: one row for each cluster, in the order of the tree that the first column draws. */
final class SolutionText {
    private static final int MOST_ROWS = 40;
    private static final int DEEPEST_DRAWN = 12;

    private final Optional<Problem> problem;
    private final Instance instance;
    private final boolean whole;
    private final boolean weighted;

    /** A cluster in its place: the link that it hangs by, and the lines drawn before it and before its children. */
    private record Branch(int cluster, int parent, int depth, String link, String lead, String childLead) {}

    /** A column of the table. */
    private record Field(String heading, Function<Branch, String> cell) {}

    private record Neighbour(int cluster, String link) {}

    /** @param whole whether to list every cluster and item, however many there are */
    SolutionText(Problem problem, boolean whole) {
        this(problem.instance(), Optional.of(problem), whole);
    }

    /** Leaves out what depends on a model: heads, totals and the edges to build. */
    SolutionText(Instance instance, boolean whole) {
        this(instance, Optional.empty(), whole);
    }

    private SolutionText(Instance instance, Optional<Problem> problem, boolean whole) {
        this.problem = problem;
        this.instance = instance;
        this.whole = whole;
        weighted = instance.items().stream().anyMatch(item -> item.weight().compareTo(BigDecimal.ONE) != 0);
    }

    String render(Solution solution) {
        List<Branch> branches = branches(solution);
        List<Branch> shown = whole ? branches : branches.subList(0, Math.min(MOST_ROWS, branches.size()));
        boolean drawn = shown.stream().allMatch(branch -> branch.depth() <= DEEPEST_DRAWN);
        List<Interior> interiors =
                problem.map(known -> Interiors.of(known, solution)).orElse(List.of());
        List<Field> fields = fields(solution, interiors, drawn);
        TextTable table =
                new TextTable().add(fields.stream().map(Field::heading).toList());
        shown.forEach(branch -> table.add(
                fields.stream().map(field -> field.cell().apply(branch)).toList()));
        return table
                + more(branches.size() - shown.size())
                + problem.filter(NewEdges::matter)
                        .map(known -> toBuild(NewEdges.of(known, solution)))
                        .orElse("");
    }

    private List<Field> fields(Solution solution, List<Interior> interiors, boolean drawn) {
        Function<Branch, Cluster> cluster = branch -> solution.clusters().get(branch.cluster());
        List<Field> fields = new ArrayList<>();
        fields.add(new Field("cluster", branch -> place(branch, drawn)));
        fields.add(new Field("link", Branch::link));
        if (solution.clusters().get(0).layer() != null) {
            fields.add(new Field(
                    problem.map(Problem::ranksLayers).orElse(true) ? "layer" : "group",
                    branch -> String.valueOf(cluster.apply(branch).layer())));
        }
        if (interiors.stream().anyMatch(interior -> interior.head() != null)) {
            fields.add(new Field(
                    "head",
                    branch -> name(Objects.requireNonNull(
                            interiors.get(branch.cluster()).head()))));
        }
        fields.add(new Field("make-up", cluster.andThen(this::makeUp)));
        if (weighted) {
            fields.add(new Field("weight", branch -> total(cluster.apply(branch), Item::weight)));
        }
        for (String attribute :
                problem.map(Problem::model).map(ModelUses::attributes).orElse(List.of())) {
            fields.add(new Field(
                    attribute,
                    branch -> total(
                            cluster.apply(branch),
                            item -> Objects.requireNonNull(item.attributes().get(attribute)))));
        }
        fields.add(new Field("items", cluster.andThen(this::names)));
        return fields;
    }

    private String makeUp(Cluster cluster) {
        Map<String, Integer> makeUp = new TreeMap<>();
        cluster.items().forEach(id -> makeUp.merge(item(id).type(), 1, Integer::sum));
        return Phrases.counts(makeUp);
    }

    private String total(Cluster cluster, Function<Item, BigDecimal> amount) {
        return sum(cluster.items().stream().map(this::item).map(amount));
    }

    private static String sum(Stream<BigDecimal> amounts) {
        return Decimals.plain(amounts.reduce(BigDecimal.ZERO, BigDecimal::add)).toPlainString();
    }

    private String names(Cluster cluster) {
        List<String> names = cluster.items().stream().map(this::name).toList();
        return whole ? String.join(", ", names) : Words.list(names);
    }

    private String toBuild(int[] places) {
        List<Edge> edges = Arrays.stream(places).mapToObj(instance.edges()::get).toList();
        if (edges.isEmpty()) {
            return "To build: nothing, since every wire and link weighs 0\n";
        }
        List<Edge> shown = whole ? edges : edges.subList(0, Math.min(MOST_ROWS, edges.size()));
        TextTable table = new TextTable();
        shown.forEach(edge -> table.add(List.of(
                name(edge.source()) + " - " + name(edge.target()), edge.weight().toPlainString())));
        return "To build: " + Words.count(edges.size(), "edge") + " of total weight "
                + sum(edges.stream().map(Edge::weight)) + "\n" + table + more(edges.size() - shown.size());
    }

    private static String more(int hidden) {
        return hidden == 0 ? "" : "  and " + hidden + " more; --verbose shows all, and -o saves all\n";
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

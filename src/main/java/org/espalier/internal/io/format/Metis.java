package org.espalier.internal.io.format;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.espalier.internal.io.syntax.Lines;
import org.espalier.internal.io.syntax.Names;
import org.espalier.internal.io.syntax.Numbers;
import org.espalier.internal.io.syntax.Row;
import org.espalier.internal.io.syntax.Source;
import org.espalier.internal.io.syntax.Value;
import org.espalier.internal.text.Decimals;
import org.espalier.internal.text.Words;
import org.espalier.problem.Edge;
import org.espalier.problem.Instance;
import org.espalier.problem.Item;

/** The graph files of METIS. Items are numbered from 1, and each has a line that lists its neighbours. */
public final class Metis {
    private final Source source;
    private final RawGraph graph;
    private final Set<List<Integer>> arcs = new LinkedHashSet<>();

    private Metis(Source source) {
        this.source = source;
        graph = new RawGraph(source);
        graph.mark(RawGraph.Trait.MIRRORED, true);
        graph.mark(RawGraph.Trait.NUMBERED, true);
    }

    public static RawGraph read(Source source) {
        Metis reader = new Metis(source);
        reader.read();
        return reader.graph;
    }

    /** METIS takes only whole weights, so decimals are scaled up by a power of ten, and a note says so. */
    public static String write(Instance instance, List<String> notes) {
        List<BigDecimal> itemWeights =
                whole(instance.items().stream().map(Item::weight).toList(), "item", notes);
        List<BigDecimal> edgeWeights =
                whole(instance.edges().stream().map(Edge::weight).toList(), "edge", notes);
        if (edgeWeights.stream().anyMatch(weight -> weight.signum() == 0)) {
            notes.add("some edges weigh 0, which METIS itself refuses");
        }
        List<StringBuilder> lines = new ArrayList<>();
        for (int i = 0; i < instance.items().size(); i++) {
            lines.add(new StringBuilder(itemWeights.isEmpty() ? "" : " " + Numbers.text(itemWeights.get(i))));
        }
        for (int e = 0; e < instance.edges().size(); e++) {
            int one = instance.indexOf(instance.edges().get(e).source());
            int other = instance.indexOf(instance.edges().get(e).target());
            String weight = edgeWeights.isEmpty() ? "" : " " + Numbers.text(edgeWeights.get(e));
            lines.get(one).append(' ').append(other + 1).append(weight);
            lines.get(other).append(' ').append(one + 1).append(weight);
        }
        String code = " 0" + (itemWeights.isEmpty() ? 0 : 1) + (edgeWeights.isEmpty() ? 0 : 1);
        return lines.size() + " " + instance.edges().size() + (code.equals(" 000") ? "" : code) + "\n"
                + lines.stream().map(line -> line.toString().strip() + "\n").collect(Collectors.joining());
    }

    /** The weights to write; none if all are 1. */
    private static List<BigDecimal> whole(List<BigDecimal> weights, String owner, List<String> notes) {
        int places =
                Math.max(0, weights.stream().mapToInt(BigDecimal::scale).max().orElse(0));
        if (places > 0) {
            notes.add("METIS takes whole numbers, so the " + owner + " weights were multiplied by "
                    + Numbers.text(BigDecimal.ONE.scaleByPowerOfTen(places)));
        }
        List<BigDecimal> scaled = weights.stream()
                .map(weight -> Decimals.plain(weight.scaleByPowerOfTen(places)))
                .toList();
        if (scaled.stream()
                        .reduce(BigDecimal.ZERO, BigDecimal::add)
                        .compareTo(BigDecimal.valueOf(Integer.MAX_VALUE / 2))
                > 0) {
            notes.add(
                    "the " + owner + " weights may overflow a 32-bit build of METIS; round them, or use a larger unit");
        }
        return weights.stream().allMatch(BigDecimal.ONE::equals) ? List.of() : scaled;
    }

    private void read() {
        List<Row> rows = new ArrayList<>();
        int line = 0;
        for (Iterator<String> lines = source.text().lines().iterator(); lines.hasNext(); ) {
            String text = Names.trim(lines.next());
            line++;
            if (!text.startsWith("%") && !(rows.isEmpty() && text.isEmpty())) {
                rows.add(new Row(line, Lines.fields(text.replace("%", " %"), "%")));
            }
        }
        Row head = rows.isEmpty() ? new Row(1, List.of()) : rows.get(0);
        if (!String.join(" ", head.cells()).matches("\\d{1,9} \\d{1,9}( [01]{1,3}( \\d{1,3})?)?")) {
            throw source.error(
                    head.line(),
                    "a METIS file starts with the numbers of items and edges, and then a code such as 011; correct it, or name the file's format with --format");
        }
        int items = Integer.parseInt(head.cell(0));
        List<Row> body = rows.subList(1, rows.size());
        // A blank line is an item without neighbours only where it is needed for the count.
        List<Row> filled = body.stream().filter(row -> row.width() > 0).toList();
        body = filled.size() >= items ? filled : body.subList(0, Math.min(items, body.size()));
        if (body.size() != items || body.stream().filter(row -> row.width() > 0).count() != filled.size()) {
            throw source.error(
                    head.line(),
                    "the header counts " + Words.count(items, "item") + ", but " + Words.count(filled.size(), "line")
                            + " follow; give one line for each item");
        }
        int code = head.width() > 2 ? Integer.parseInt(head.cell(2), 2) : 0;
        List<String> leading = new ArrayList<>((code & 4) != 0 ? List.of("size") : List.of());
        int weights = (code & 2) == 0 ? 0 : head.width() > 3 ? Math.max(1, Integer.parseInt(head.cell(3))) : 1;
        IntStream.rangeClosed(1, weights).forEach(i -> leading.add(i == 1 ? "weight" : "weight" + i));
        if (weights > 1) {
            graph.warn(
                    head.line(),
                    "each item has " + weights
                            + " weights; the first counts, unless --item-weight names another, such as weight2; --totals can bound the others");
        }
        for (Row row : body) {
            readItem(row, items, leading, (code & 1) != 0);
        }
        requireMirrored(body, head);
    }

    private void readItem(Row row, int items, List<String> leading, boolean weighted) {
        int step = weighted ? 2 : 1;
        int item = graph.items().size() + 1;
        if (row.width() < leading.size() || (row.width() - leading.size()) % step != 0) {
            throw source.error(
                    row.line(),
                    "a number is missing; give the item's weights, and then each neighbour"
                            + (weighted ? " with its edge's weight" : ""));
        }
        Value id = Value.ofText(source, row.line(), String.valueOf(item));
        Map<String, Value> attributes = new LinkedHashMap<>(Map.of("id", id));
        IntStream.range(0, leading.size()).forEach(i -> attributes.put(leading.get(i), graph.cell(row, i)));
        graph.addItem(row.line(), attributes);
        for (int i = leading.size(); i < row.width(); i += step) {
            int neighbour = graph.cell(row, i).integer();
            if (neighbour < 1 || neighbour > items) {
                throw id.error("there is no item " + neighbour + "; METIS numbers the items from 1 to " + items);
            }
            arcs.add(List.of(item, neighbour));
            graph.addEdge(
                    id,
                    Value.ofText(source, row.line(), String.valueOf(neighbour)),
                    weighted ? Map.of("weight", graph.cell(row, i + 1)) : Map.of());
        }
    }

    private void requireMirrored(List<Row> body, Row head) {
        for (List<Integer> arc : arcs) {
            if (!arcs.contains(List.of(arc.get(1), arc.get(0)))) {
                throw source.error(
                        body.get(arc.get(0) - 1).line(),
                        "item " + arc.get(0) + " lists item " + arc.get(1)
                                + ", which does not list it in turn; give each edge at both its ends");
            }
        }
        int stated = Integer.parseInt(head.cell(1));
        long edges = arcs.stream().filter(arc -> arc.get(0) < arc.get(1)).count();
        // Writers differ in whether they count loops and repeated edges.
        if (stated < edges || stated > graph.edges().size() - edges) {
            throw source.error(
                    head.line(),
                    "the header counts " + Words.count(stated, "edge") + ", but the lines hold " + edges
                            + "; correct the count, or the code that says which weights there are");
        }
    }
}

package org.espalier.internal.io.format;

import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.espalier.internal.io.syntax.Lines;
import org.espalier.internal.io.syntax.Numbers;
import org.espalier.internal.io.syntax.Row;
import org.espalier.internal.io.syntax.Source;
import org.espalier.internal.io.syntax.Value;

/** The graph files of the DIMACS challenges on cliques, colouring, shortest paths and flows, and those of PACE. */
public final class Dimacs {
    private static final Set<String> PROBLEMS =
            Set.of("edge", "edges", "col", "clq", "sp", "max", "tw", "td", "tdp", "cep", "ds", "tww");

    private final Source source;
    private final RawGraph graph;
    private final Set<Integer> weighted = new HashSet<>();

    private Dimacs(Source source) {
        this.source = source;
        graph = new RawGraph(source);
    }

    /** Whether the first line that is no comment states a problem. */
    public static boolean isShownBy(Source source) {
        return source.text()
                .lines()
                .map(line -> String.join(" ", Lines.fields(line, "")))
                .filter(line -> !line.isEmpty() && !line.startsWith("c"))
                .findFirst()
                .filter(line -> line.matches("p [a-zA-Z]+ \\d+ \\d+"))
                .isPresent();
    }

    public static RawGraph read(Source source) {
        Dimacs reader = new Dimacs(source);
        reader.read(Lines.of(source, "").stream()
                .filter(row -> !row.cell(0).matches("[cC#%].*"))
                .toList());
        return reader.graph;
    }

    private void read(List<Row> rows) {
        Row head = rows.isEmpty() ? new Row(1, List.of()) : rows.get(0);
        if (!head.cell(0).equalsIgnoreCase("p") || head.width() != 4) {
            throw source.error(
                    head.line(),
                    "a DIMACS file starts with a line such as 'p edge 4 3', which counts the items and"
                            + " the edges; add it, or name the file's format with --format");
        }
        String problem = head.cell(1).toLowerCase(Locale.ROOT);
        if (!PROBLEMS.contains(problem)) {
            throw source.error(
                    head.line(),
                    "the DIMACS problem " + Source.quote(problem)
                            + " is not a graph with one weight for each edge; write it as 'p edge', with lines such as 'e 1 2 2.5'");
        }
        graph.addNumberedItems(graph.cell(head, 2));
        graph.mark(RawGraph.Trait.MIRRORED, true);
        for (Row row : rows.subList(1, rows.size())) {
            switch (row.cell(0).toLowerCase(Locale.ROOT)) {
                case "e", "a" -> edge(row, 1);
                // In a flow problem, such a line only marks the source or the sink.
                case "n" -> {
                    if (!problem.equals("max")) {
                        weight(row);
                    }
                }
                // These record how a generator made the graph.
                case "d", "x" -> {}
                default -> edge(row, 0);
            }
        }
        // An item without a weight weighs 1 in this format.
        for (Value item : weighted.isEmpty() ? List.<Value>of() : graph.items()) {
            item.fields().putIfAbsent("weight", Value.ofText(source, head.line(), "1"));
        }
        long stated = graph.cell(head, 3).integer();
        boolean countedOnce =
                2 * stated == graph.edges().size() && Arcs.oneWay(graph).isEmpty();
        graph.requireCount(
                head.line(), stated, countedOnce ? stated : graph.edges().size(), "edge");
    }

    private void edge(Row row, int first) {
        if (row.width() < first + 2 || row.width() > first + 3 || !Numbers.isPlain(row.cell(first))) {
            throw source.error(
                    row.line(),
                    "cannot read " + Source.quote(String.join(" ", row.cells()))
                            + "; write an edge as 'e 1 2' or 'e 1 2 2.5', an item's weight as 'n 1 5', and a comment after 'c'");
        }
        graph.mark(RawGraph.Trait.DIRECTED, row.cell(0).equalsIgnoreCase("a"));
        graph.addEdge(
                graph.numbered(graph.cell(row, first)),
                graph.numbered(graph.cell(row, first + 1)),
                row.width() > first + 2 ? Map.of("weight", graph.cell(row, first + 2)) : Map.of());
    }

    private void weight(Row row) {
        if (row.width() != 3 || !weighted.add(graph.numbered(graph.cell(row, 1)).integer())) {
            throw source.error(row.line(), "give each item's weight once, as in 'n 1 5'");
        }
        graph.items().get(graph.cell(row, 1).integer() - 1).fields().put("weight", graph.cell(row, 2));
    }
}

package org.espalier.internal.io.format;

import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.espalier.internal.io.syntax.CsvWriter;
import org.espalier.internal.io.syntax.Names;
import org.espalier.internal.io.syntax.Numbers;
import org.espalier.internal.io.syntax.Row;
import org.espalier.internal.io.syntax.Source;
import org.espalier.internal.io.syntax.Table;
import org.espalier.internal.io.syntax.Value;
import org.espalier.problem.Instance;
import org.espalier.problem.Item;

/** Tables: of items, of edges with or without a header, and of distances. */
public final class TableGraph {
    private static final Set<String> HEADERS = Role.headers(Role.values());
    private static final List<String> EDGE_COLUMNS = List.of("source", "target", "weight");
    private static final Pattern SPACED_EDGE = Pattern.compile("[^\\s,;|]++ ++[^\\s,;|]++ ++(\\d++(,\\d++)?|\\{.*\\})");
    private static final Pattern PYTHON_ENTRY =
            Pattern.compile("'([^']*+)': ?+(?:'([^']*+)'|(?:np\\.\\w++\\()?+([^,})]++))");

    /** What the caller knows about a table. */
    public enum Content {
        ITEMS,
        EDGES,
        MATRIX,
        UNKNOWN
    }

    private final Table table;
    private final List<Row> rows;
    private final RawGraph graph;

    private TableGraph(Source source) {
        // The commas in "a b 2,5" and in NetworkX's "a b {'weight': 2, 'kind': 1}" separate no cells.
        boolean spaced = source.text()
                .lines()
                .map(String::strip)
                .filter(line -> !line.isEmpty() && !line.startsWith("#"))
                .limit(Table.SAMPLE)
                .allMatch(line -> SPACED_EDGE.matcher(line).matches());
        table = spaced ? Table.read(source, ' ') : Table.read(source, HEADERS);
        rows = table.rows();
        graph = new RawGraph(source);
        graph.mark(RawGraph.Trait.TABLE, true);
        graph.mark(RawGraph.Trait.SEMICOLONS, table.separator() == ';');
    }

    public static RawGraph read(Source source, Content content) {
        TableGraph reader = new TableGraph(source);
        reader.read(content);
        return reader.graph;
    }

    /** The items table. */
    public static String writeItems(Instance instance, char separator) {
        Attributes attributes = new Attributes(instance);
        Set<String> columns = new LinkedHashSet<>(List.of("id"));
        instance.items().forEach(item -> columns.addAll(attributes.of(item).keySet()));
        CsvWriter out = new CsvWriter(separator);
        out.row(List.copyOf(columns));
        for (Item item : instance.items()) {
            Map<String, Object> cells = attributes.of(item);
            cells.put("id", item.id());
            out.row(columns.stream()
                    .map(column -> cells.getOrDefault(column, ""))
                    .toList());
        }
        return out.sheet();
    }

    /** The edges table. */
    public static String writeEdges(Instance instance, char separator) {
        return edgeRows(instance, separator).sheet();
    }

    /** The edges alone, under a header that other tools take for a comment. */
    public static String writeEdgeList(Instance instance) {
        return "# " + edgeRows(instance, '\t').text();
    }

    private static CsvWriter edgeRows(Instance instance, char separator) {
        CsvWriter out = new CsvWriter(separator);
        out.row(EDGE_COLUMNS);
        instance.edges().forEach(edge -> out.row(List.of(edge.source(), edge.target(), edge.weight())));
        return out;
    }

    private void read(Content content) {
        int header = table.headerAmong(HEADERS);
        if (content == Content.ITEMS) {
            readItems(header);
        } else if (content == Content.MATRIX || Matrix.isShownBy(table)) {
            Matrix.read(table, graph);
        } else if (header < 0 || isEdge(header)) {
            readEdgeList();
        } else if (content == Content.EDGES
                || (has(header, Role.SOURCE) && has(header, Role.TARGET))
                || (has(header, Role.EDGE_WEIGHT)
                        && !has(header, Role.ID)
                        && !has(header, Role.X)
                        && !has(header, Role.LATITUDE))) {
            readEdges(header);
        } else {
            readItems(header);
        }
    }

    private boolean has(int header, Role role) {
        return keys(header).stream().anyMatch(role.keys(true)::contains);
    }

    private List<String> keys(int row) {
        return rows.get(row).cells().stream().map(Names::key).toList();
    }

    /** Items may be called u, v or x, so a row that looks like a header is an edge if it has a number, or its names recur. */
    private boolean isEdge(int header) {
        List<String> keys = keys(header);
        if (keys.containsAll(List.of("source", "target"))
                || keys.containsAll(List.of("from", "to"))
                || keys.contains("id")
                || keys.contains("name")) {
            return false;
        }
        Row head = rows.get(header);
        List<String> ends = Stream.of(head.cell(0), head.cell(1))
                .filter(cell -> !cell.isEmpty())
                .toList();
        return head.cells().stream().limit(3).anyMatch(Numbers::isNumber)
                || (head.width() == 1 && rows.stream().anyMatch(row -> row.width() > 1))
                || rows.stream()
                        .anyMatch(row -> !row.cells().equals(head.cells())
                                && (ends.contains(row.cell(0)) || ends.contains(row.cell(1))));
    }

    private void readItems(int header) {
        if (header < 0 && rows.stream().allMatch(row -> row.width() == 1)) {
            rows.forEach(row -> graph.addItem(table.record(row, List.of("id"))));
            return;
        }
        int head = header >= 0 ? header : firstWideRow();
        if (header < 0 && rows.get(head).cells().stream().anyMatch(Numbers::isNumber)) {
            throw table.source()
                    .error(
                            rows.get(head).line(),
                            "the table of items has no header; put one such as id,type,weight above it");
        }
        records(head).forEach(graph::addItem);
        if (graph.items().isEmpty()) {
            throw table.source().error(rows.get(head).line(), "no items follow the header; give one row for each");
        }
    }

    private void readEdges(int header) {
        graph.mark(RawGraph.Trait.EDGES_ONLY, true);
        Row head = rows.get(header);
        boolean named = has(header, Role.SOURCE) && has(header, Role.TARGET);
        List<String> ends = head.cells().stream()
                .filter(name -> !name.isEmpty() && !Role.EDGE_WEIGHT.keys(true).contains(Names.key(name)))
                .limit(2)
                .toList();
        if (!named && ends.size() < 2) {
            throw table.source()
                    .error(
                            head.line(),
                            "a table of edges needs two columns for their ends; call them source and target");
        }
        if (!named) {
            graph.warn(
                    head.line(),
                    "no columns are called source and target, so the edges' ends were taken from "
                            + Source.quote(ends.get(0)) + " and " + Source.quote(ends.get(1)));
        }
        for (Value record : records(header)) {
            // Gephi marks each edge.
            graph.mark(
                    RawGraph.Trait.DIRECTED,
                    record.find("type")
                            .filter(type -> type.spelling().equalsIgnoreCase("directed"))
                            .isPresent());
            if (named) {
                graph.addEdge(record);
            } else {
                Map<String, Value> others = new LinkedHashMap<>(record.fields());
                others.keySet().removeAll(ends);
                graph.addEdge(record.get(ends.get(0)), record.get(ends.get(1)), others);
            }
        }
    }

    private void readEdgeList() {
        int first = firstWideRow();
        Row head = rows.get(first);
        boolean unknownHeader = head.width() > 2
                && head.cells().stream().noneMatch(cell -> Numbers.isNumber(cell) || cell.startsWith("{"))
                && first + 1 < rows.size()
                && rows.get(first + 1).cells().stream().skip(2).anyMatch(Numbers::isNumber)
                && rows.stream()
                        .skip(first + 1L)
                        .flatMap(row -> row.cells().stream())
                        .noneMatch(cell -> cell.equals(head.cell(0)) || cell.equals(head.cell(1)));
        if (unknownHeader) {
            readEdges(first);
            return;
        }
        graph.mark(RawGraph.Trait.EDGES_ONLY, true);
        rows.stream()
                .limit(first)
                .filter(row -> !row.cell(0).matches("(?s)[#%].*"))
                .findFirst()
                .ifPresent(row ->
                        graph.warn(row.line(), Source.quote(row.cell(0)) + " was taken for a title, and left out"));
        for (Row row : rows.subList(first, rows.size())) {
            if (row.cell(2).startsWith("{")) {
                graph.addEdge(table.value(row, 0), table.value(row, 1), pythonAttributes(row));
            } else if (row.width() > EDGE_COLUMNS.size()) {
                throw table.source()
                        .error(
                                row.line(),
                                "the row has " + row.width() + " cells, and an edge has two ends and a weight;"
                                        + " put a header such as source,target,weight or id,type,x,y above the table, or name another format, as in --format matrix");
            } else if (!row.isComment()) {
                graph.addEdge(table.record(row, EDGE_COLUMNS));
            }
        }
    }

    private Map<String, Value> pythonAttributes(Row row) {
        Map<String, Value> attributes = new LinkedHashMap<>();
        String text = String.join(" ", row.cells().subList(2, row.width())).replace('"', '\'');
        Matcher entry = PYTHON_ENTRY.matcher(text);
        while (entry.find()) {
            attributes.put(
                    entry.group(1),
                    Value.ofText(table.source(), row.line(), entry.group(entry.group(2) != null ? 2 : 3)));
        }
        if (!text.endsWith("}") || (attributes.isEmpty() && !text.equals("{}"))) {
            throw table.source()
                    .error(
                            row.line(),
                            "cannot read the attributes " + Source.quote(text) + "; write them as {'weight': 2.5}");
        }
        return attributes;
    }

    private int firstWideRow() {
        return IntStream.range(0, rows.size())
                .filter(i -> rows.get(i).filled() > 1 && !rows.get(i).cell(0).matches("(?s)[#%]( .*)?"))
                .findFirst()
                .orElseThrow(
                        () -> table.source()
                                .error(
                                        rows.get(0).line(),
                                        "no row has two cells, so there is no graph here;"
                                                + " write one edge a line, such as a,b,2.5, or name the file's format with --format"));
    }

    private List<Value> records(int header) {
        long columns = Math.max(2, rows.get(header).filled());
        rows.stream()
                .limit(header)
                .filter(row -> row.filled() >= columns && !row.cell(0).startsWith("#"))
                .findFirst()
                .ifPresent(row -> graph.warn(
                        row.line(),
                        "the rows above the header on line " + rows.get(header).line() + " were left out"));
        return table.records(header);
    }
}

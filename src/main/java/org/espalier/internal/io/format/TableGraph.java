package org.espalier.internal.io.format;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.espalier.internal.io.syntax.Names;
import org.espalier.internal.io.syntax.Numbers;
import org.espalier.internal.io.syntax.PythonDict;
import org.espalier.internal.io.syntax.Row;
import org.espalier.internal.io.syntax.Source;
import org.espalier.internal.io.syntax.Table;
import org.espalier.internal.io.syntax.Value;
import org.espalier.internal.text.Words;
import org.jspecify.annotations.Nullable;

/** Tables: of items, of edges with or without a header, and of distances. */
public final class TableGraph {
    private static final Set<String> HEADERS = Role.headers(Role.values());
    private static final List<List<String>> END_WORDS = Stream.of(
                    "from to",
                    "source target",
                    "src dst",
                    "src nbr",
                    "start end",
                    "origin destination",
                    "f t",
                    "0 1",
                    "1 2")
            .map(pair -> List.of(pair.split(" ", -1)))
            .toList();
    static final List<String> EDGE_COLUMNS = List.of("source", "target", "weight");

    /** How to have a table read as items, for the messages about one that was taken for edges. */
    public static final String IF_ITEMS =
            "If each row is an item, and any items may share a cluster, give --connect complete";

    /** What the caller knows about a table. */
    public enum Content {
        ITEMS,
        /** The flags would suit a table of items. */
        LIKELY_ITEMS,
        EDGES,
        /** Edges, in the format that needs no header. */
        EDGE_LIST,
        MATRIX,
        UNKNOWN
    }

    private final Table table;
    private final List<Row> rows;
    private final Map<Integer, String> dictionaries;
    private final RawGraph graph;
    private final int header;

    private TableGraph(Table table, Map<Integer, String> dictionaries) {
        this.table = table;
        this.dictionaries = dictionaries;
        rows = table.rows();
        header = table.headerAmong(HEADERS);
        graph = new RawGraph(table.source());
        graph.mark(RawGraph.Trait.TABLE, true);
        graph.mark(RawGraph.Trait.SEMICOLONS, table.separator() == ';');
        graph.mark(RawGraph.Trait.EXACT, isOwnEdgeList(table.source()));
    }

    public static RawGraph read(Source source, Content content, @Nullable Zeros zeros) {
        EdgeLines lines = content == Content.ITEMS
                ? new EdgeLines(Table.read(source, HEADERS), Map.of())
                : EdgeLines.read(source, HEADERS, content == Content.EDGE_LIST);
        return new TableGraph(lines.table(), lines.dictionaries()).read(content, zeros);
    }

    static RawGraph read(Table table, Content content, @Nullable Zeros zeros) {
        return new TableGraph(table, Map.of()).read(content, zeros);
    }

    /** What the table's header, or its shape, plainly shows: items, edges, or neither. */
    static Content shownBy(Table table) {
        TableGraph reader = new TableGraph(table, Map.of());
        if (Matrix.isShownBy(table) || (reader.header >= 0 && reader.headsEdges())) {
            return Content.EDGES;
        }
        return reader.header >= 0 && (reader.has(Role.ID) || reader.has(Role.X) || reader.has(Role.LATITUDE))
                ? Content.ITEMS
                : Content.UNKNOWN;
    }

    static boolean isOwnEdgeList(Source source) {
        return source.text().startsWith("# " + String.join("\t", EDGE_COLUMNS));
    }

    private RawGraph read(Content content, @Nullable Zeros zeros) {
        boolean edges = content == Content.EDGES || content == Content.EDGE_LIST;
        if (content == Content.ITEMS) {
            readItems(header);
        } else if (!dictionaries.isEmpty()) {
            readEdgeList(
                    header >= 0 && !dictionaries.containsKey(rows.get(header).line()) && !isEdge(content)
                            ? header + 1
                            : firstWideRow());
        } else if (content != Content.MATRIX && isIndexedEdgeList()) {
            graph.warn(
                    rows.get(0).line(),
                    "the first row and column only number the others, so each row was read as an edge; if this is a matrix, give --format matrix");
            graph.mark(RawGraph.Trait.EDGES_ONLY, true);
            graph.mark(RawGraph.Trait.GUESSED_EDGES, !edges);
            rows.stream().skip(1).forEach(row -> graph.addEdge(table.record(row.from(1), EDGE_COLUMNS)));
        } else if (content == Content.MATRIX || Matrix.isShownBy(table)) {
            Matrix.read(table, graph, zeros);
        } else if (!edges && !namesEnds() && listsItems(content == Content.LIKELY_ITEMS)) {
            // An item may be called X or Lat.
            readItems(
                    header >= 0
                                    && !has(Role.ID)
                                    && Numbers.isNumber(rows.get(header).cell(1))
                            ? -1
                            : header);
        } else if (header < 0 || isEdge(content)) {
            graph.mark(RawGraph.Trait.GUESSED_EDGES, !edges);
            questionCounts(content);
            readHeadless();
            warnIfInDoubt(content, "an edge; if it is the header, make it source,target");
        } else if (edges || headsEdges()) {
            graph.mark(RawGraph.Trait.GUESSED_EDGES, !edges && !namesEnds());
            readEdges(header);
            warnIfInDoubt(content, "the header; if it is an edge, give --format edgelist");
        } else {
            readItems(header);
        }
        return graph;
    }

    /** A first row of two names, such as u,v, is a header or an edge alike if items have these names. */
    private void warnIfInDoubt(Content content, String reading) {
        if (content != Content.EDGE_LIST
                && header == 0
                && namesEnds()
                && rows.get(0).width() == 2
                && recurs()) {
            graph.warn(rows.get(0).line(), "this row has the names of items, and was read as " + reading);
        }
    }

    /** Whether another row has one of the header's first two cells as an end. */
    private boolean recurs() {
        Row head = rows.get(header);
        List<String> ends = Stream.of(head.cell(0), head.cell(1))
                .filter(cell -> !cell.isEmpty())
                .toList();
        return rows.stream()
                .anyMatch(row -> !row.cells().equals(head.cells())
                        && (ends.contains(row.cell(0)) || ends.contains(row.cell(1))));
    }

    private boolean namesEnds() {
        return header >= 0 && has(Role.SOURCE) && has(Role.TARGET);
    }

    private boolean headsEdges() {
        return namesEnds() || (has(Role.EDGE_WEIGHT) && !has(Role.ID) && !has(Role.X) && !has(Role.LATITUDE));
    }

    /**
     * Whether a table without a telling header has a row for each item, as a table of scores has: no name comes twice,
     * and numbers follow the names. Where the flags suit items, it is enough that the rows do not join up as edges do.
     */
    private boolean listsItems(boolean likely) {
        List<Row> wide = rows.stream()
                .filter(row -> row.filled() > 1 && !row.cell(0).startsWith("#"))
                .toList();
        if (wide.size() < 3) {
            return likely && wide.isEmpty();
        }
        List<Row> body = wide.subList(1, wide.size());
        Set<String> names = new HashSet<>();
        if (!body.stream().allMatch(row -> names.add(row.cell(0)))) {
            return false;
        }
        boolean scores =
                !Numbers.isNumber(wide.get(0).cell(1)) && body.stream().allMatch(row -> Numbers.isNumber(row.cell(1)));
        return likely
                ? scores || wide.stream().noneMatch(row -> names.contains(row.cell(1)))
                : scores
                        && names.stream().noneMatch(Numbers::isNumber)
                        && !names.contains(wide.get(0).cell(1));
    }

    private boolean has(Role role) {
        return keys(header).stream().anyMatch(role.keys(true)::contains);
    }

    private List<String> keys(int row) {
        return rows.get(row).cells().stream().map(Names::key).toList();
    }

    /**
     * Items may be called u, x or even source, so a row that looks like a header is an edge if it has a number, or its
     * names recur as ends. The plainest headers give way only where the names recur and something else speaks for it too.
     */
    private boolean isEdge(Content content) {
        List<String> keys = keys(header);
        Row head = rows.get(header);
        boolean recurs = recurs();
        if (rows.size() == 1 && content == Content.EDGE_LIST && !graph.has(RawGraph.Trait.EXACT)) {
            return true;
        }
        if (head.width() > 2
                && namesEnds()
                && has(Role.EDGE_WEIGHT)
                && head.cells().stream().noneMatch(Numbers::isNumber)) {
            return false;
        }
        boolean pair = keys.containsAll(List.of("source", "target")) || keys.containsAll(List.of("from", "to"));
        if (pair || keys.contains("id") || keys.contains("name")) {
            boolean weighted = head.width() == 3
                    && (Numbers.isNumber(head.cell(2)) || head.cell(2).startsWith("{"));
            boolean belowEdges = rows.stream()
                    .limit(header)
                    .anyMatch(row -> row.filled() > 1 && !row.cell(0).startsWith("#"));
            boolean listed = content == Content.EDGE_LIST || (content == Content.EDGES && !pair);
            return recurs
                    && !head.cell(0).startsWith("#")
                    && (weighted || (head.width() == 2 && (belowEdges || listed)));
        }
        return recurs
                || head.cells().stream().limit(3).anyMatch(Numbers::isNumber)
                || (head.width() == 1 && rows.stream().anyMatch(row -> row.width() > 1));
    }

    private void readItems(int header) {
        if (header < 0 && rows.stream().allMatch(row -> row.width() == 1)) {
            graph.warn(
                    rows.get(0).line(),
                    "the list has no header, so " + Source.quote(rows.get(0).cell(0))
                            + " is an item; if it is the header, call it id");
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
        boolean named = header == this.header && namesEnds();
        List<String> others = head.cells().stream()
                .filter(name -> !name.isEmpty() && !Role.EDGE_WEIGHT.keys(true).contains(Names.key(name)))
                .limit(3)
                .toList();
        // In "line,from_bus,to_bus", the first column names the edge itself.
        List<String> ends =
                others.size() == 3 && !arePair(others.get(0), others.get(1)) && arePair(others.get(1), others.get(2))
                        ? others.subList(1, 3)
                        : others.stream().limit(2).toList();
        if (!named && ends.size() < 2) {
            throw table.source()
                    .error(
                            head.line(),
                            "a table of edges needs two columns for their ends; call them source and target. "
                                    + IF_ITEMS);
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
                    record.findAll("type").stream()
                            .anyMatch(type -> type.spelling().equalsIgnoreCase("directed")));
            if (named) {
                graph.addEdge(record);
            } else {
                Map<String, Value> attributes = new LinkedHashMap<>(record.fields());
                attributes.keySet().removeAll(ends);
                graph.addEdge(record.get(ends.get(0)), record.get(ends.get(1)), attributes);
            }
        }
    }

    /** Whether two headers differ only in a word for each end, at their start or at their end. */
    private static boolean arePair(String first, String second) {
        String one = Names.key(first);
        String other = Names.key(second);
        return END_WORDS.stream().anyMatch(words -> {
            String from = words.get(0);
            String to = words.get(1);
            return (one.startsWith(from) && other.equals(to + one.substring(from.length())))
                    || (one.endsWith(from) && other.equals(one.substring(0, one.length() - from.length()) + to));
        });
    }

    /** pandas writes an array under the header ",0,1", with its index at the left. A matrix would be square. */
    private boolean isIndexedEdgeList() {
        Row head = rows.get(0);
        return (head.cells().equals(List.of("", "0", "1")) || head.cells().equals(List.of("", "0", "1", "2")))
                && rows.size() > head.width()
                && rows.stream().skip(1).allMatch(row -> row.width() == head.width() && Numbers.isDigits(row.cell(0)))
                && !IntStream.range(1, head.width())
                        .allMatch(i -> MatrixEntries.isZero(rows.get(i).cell(i))
                                || Matrix.isNoEdge(rows.get(i).cell(i)));
    }

    /** Many collections start a list of edges with the numbers of items and of edges, which look like an edge too. */
    private void questionCounts(Content content) {
        int first = firstWideRow();
        Row head = rows.get(first);
        List<Row> body = rows.subList(first + 1, rows.size());
        if (graph.has(RawGraph.Trait.EXACT)
                || head.width() != 2
                || body.size() < 2
                || !head.cell(1).equals(String.valueOf(body.size()))) {
            return;
        }
        Set<String> ids = new HashSet<>();
        body.forEach(row -> ids.addAll(List.of(row.cell(0), row.cell(1))));
        if (!head.cell(0).equals(String.valueOf(ids.size()))) {
            return;
        }
        String doubt = "this row may count the " + ids.size() + " items and " + body.size() + " edges below it";
        if (content != Content.EDGE_LIST) {
            throw table.source()
                    .error(
                            head.line(),
                            doubt + ", or be an edge; if it counts them, remove it, and otherwise give "
                                    + (content == Content.EDGES
                                            ? "the file the extension .edgelist"
                                            : "--format edgelist"));
        }
        graph.warn(head.line(), doubt + ", but was read as an edge; if it counts them, remove it");
    }

    private void readHeadless() {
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
        } else {
            readEdgeList(first);
        }
    }

    private void readEdgeList(int first) {
        graph.mark(RawGraph.Trait.EDGES_ONLY, true);
        rows.stream()
                .limit(first)
                .filter(row -> row.filled() == 1 && !row.cell(0).matches("(?s)[#%].*"))
                .findFirst()
                .ifPresent(row ->
                        graph.warn(row.line(), Source.quote(row.cell(0)) + " was taken for a title, and left out"));
        for (Row row : rows.subList(first, rows.size())) {
            String dictionary = row.cell(2).startsWith("{")
                    ? String.join(" ", row.cells().subList(2, row.width()))
                    : row.width() == 2 ? dictionaries.get(row.line()) : null;
            if (dictionary != null) {
                graph.addEdge(
                        table.value(row, 0),
                        table.value(row, 1),
                        PythonDict.read(table.source(), row.line(), dictionary));
            } else if (dictionaries.containsKey(row.line())) {
                throw table.source()
                        .error(
                                row.line(),
                                "the line has " + Words.count(row.width(), "name")
                                        + " before its attributes; give two, and put a name that has spaces in quotes");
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

    private int firstWideRow() {
        return IntStream.range(0, rows.size())
                .filter(i -> rows.get(i).filled() > 1 && !rows.get(i).cell(0).matches("(?s)[#%]( .*)?"))
                .findFirst()
                .orElseThrow(() -> table.source()
                        .error(
                                rows.get(0).line(),
                                "no row has two cells, so there is no graph here;"
                                        + " write one edge a line, such as a,b,2.5, or name the file's format with --format. "
                                        + IF_ITEMS));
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

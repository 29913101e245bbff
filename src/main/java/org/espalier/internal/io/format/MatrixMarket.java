package org.espalier.internal.io.format;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.espalier.internal.io.syntax.Lines;
import org.espalier.internal.io.syntax.Row;
import org.espalier.internal.io.syntax.Source;
import org.espalier.internal.io.syntax.Value;
import org.espalier.internal.text.Words;
import org.jspecify.annotations.Nullable;

/** The Matrix Market exchange format, sparse or dense. Rows and columns are the items, numbered from 1. */
public final class MatrixMarket {
    /** Some collections write the banner with one percent sign. */
    public static final Pattern BANNER = Pattern.compile("(?i)[\\s\\p{Z}]*%%?MatrixMarket\\b");

    private MatrixMarket() {}

    public static RawGraph read(Source source, @Nullable Zeros zeros) {
        String first = source.text().stripLeading().lines().findFirst().orElse("");
        String kind = String.join(" ", Lines.fields(first.toLowerCase(Locale.ROOT), ""));
        if (!kind.matches(
                "%%?matrixmarket matrix (coordinate (real|double|(unsigned-)?integer|pattern)|array (real|double|(unsigned-)?integer)) (general|symmetric)")) {
            throw source.error(
                    1,
                    "expected a first line such as '%%MatrixMarket matrix coordinate real symmetric', but found "
                            + Source.quote(first)
                            + "; save a real, integer or pattern matrix that is general or symmetric");
        }
        List<Row> rows = Lines.of(source, "%");
        boolean sparse = kind.contains("coordinate");
        if (rows.isEmpty() || rows.get(0).width() != (sparse ? 3 : 2)) {
            throw source.error(
                    rows.isEmpty() ? 1 : rows.get(0).line(),
                    "the line of sizes is missing; give the numbers of rows and columns"
                            + (sparse ? ", and of entries" : ""));
        }
        RawGraph graph = new RawGraph(source);
        Row head = rows.get(0);
        if (graph.cell(head, 0).integer() != graph.cell(head, 1).integer()) {
            throw source.error(
                    head.line(),
                    "the matrix has " + head.cell(0) + " rows and " + head.cell(1)
                            + " columns; give a square one, with a row and a column for each item");
        }
        graph.addNumberedItems(graph.cell(head, 0));
        graph.mark(RawGraph.Trait.MIRRORED, true);
        List<Row> body = rows.subList(1, rows.size());
        if (sparse) {
            graph.requireCount(head.line(), graph.cell(head, 2).integer(), body.size(), "value");
            readSparse(graph, body, kind.contains("pattern"), zeros);
        } else {
            readDense(graph, head, body, kind.endsWith("symmetric"), zeros);
        }
        return graph;
    }

    private static void readSparse(RawGraph graph, List<Row> body, boolean pattern, @Nullable Zeros zeros) {
        List<Row> entries = new ArrayList<>();
        for (Row row : body) {
            if (row.width() != (pattern ? 2 : 3)) {
                throw graph.source()
                        .error(
                                row.line(),
                                "the line has " + Words.count(row.width(), "field") + "; give a row"
                                        + (pattern
                                                ? " and a column, or declare the matrix as real"
                                                : ", a column and a value"));
            }
            Value from = graph.numbered(graph.cell(row, 0));
            Value to = graph.numbered(graph.cell(row, 1));
            if (pattern || from.text().equals(to.text())) {
                graph.addEdge(from, to, Map.of());
            } else {
                entries.add(row);
            }
        }
        MatrixEntries.addEdges(
                graph,
                visitor -> entries.forEach(row -> visitor.visit(
                        graph.numbered(graph.cell(row, 0)), graph.numbered(graph.cell(row, 1)), graph.cell(row, 2))),
                true,
                zeros);
    }

    /** The values run down each column in turn; in a symmetric matrix, from the diagonal. */
    private static void readDense(RawGraph graph, Row head, List<Row> body, boolean symmetric, @Nullable Zeros zeros) {
        int size = graph.items().size();
        List<Value> values = body.stream()
                .flatMap(row -> IntStream.range(0, row.width()).mapToObj(column -> graph.cell(row, column)))
                .toList();
        graph.requireCount(
                head.line(), symmetric ? size * (size + 1L) / 2 : (long) size * size, values.size(), "value");
        List<Value> ids = graph.items().stream().map(item -> item.get("id")).toList();
        MatrixEntries.addEdges(
                graph,
                visitor -> {
                    Iterator<Value> next = values.iterator();
                    for (int column = 0; column < size; column++) {
                        for (int row = symmetric ? column : 0; row < size; row++) {
                            Value entry = next.next();
                            if (row != column && !Matrix.isNoEdge(entry.spelling())) {
                                visitor.visit(ids.get(row), ids.get(column), entry);
                            }
                        }
                    }
                },
                values.stream().anyMatch(entry -> Matrix.isNoEdge(entry.spelling())),
                zeros);
    }
}

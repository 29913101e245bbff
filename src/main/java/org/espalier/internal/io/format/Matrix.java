package org.espalier.internal.io.format;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.espalier.internal.io.syntax.CsvWriter;
import org.espalier.internal.io.syntax.Names;
import org.espalier.internal.io.syntax.Numbers;
import org.espalier.internal.io.syntax.Row;
import org.espalier.internal.io.syntax.Source;
import org.espalier.internal.io.syntax.Table;
import org.espalier.internal.io.syntax.Value;
import org.espalier.internal.text.Words;
import org.espalier.problem.Edge;
import org.espalier.problem.InputException;
import org.espalier.problem.Instance;
import org.jspecify.annotations.Nullable;

/** A table of distances, full or triangular, with ids along both sides; or a square of numbers without ids. */
public final class Matrix {
    private static final int MOST_WRITTEN_ITEMS = 5_000;
    private static final Set<String> NO_EDGE =
            Set.of("", "*", "-", "\u2013", "\u2014", "\u221e", "inf", "infinity", "na", "n/a", "nan");

    /** Stands in the corner of a written matrix that has zeros and no gap, which would pass for an adjacency matrix. */
    private static final String ZEROS_ARE_EDGES = "zeros are edges";

    private static final Pattern NOT_IN_R_NAMES = Pattern.compile("[^\\p{L}\\p{N}._]");

    private Matrix() {}

    public static String write(Instance instance) {
        int size = instance.items().size();
        if (size > MOST_WRITTEN_ITEMS) {
            throw new InputException("a matrix is written for at most " + MOST_WRITTEN_ITEMS + " items, and there are "
                    + size + "; choose another format");
        }
        Object[][] cells = new Object[size + 1][size + 1];
        boolean complete = instance.edges().size() == size * (size - 1) / 2;
        cells[0][0] = complete
                        && instance.edges().stream()
                                .anyMatch(edge -> edge.weight().signum() == 0)
                ? ZEROS_ARE_EDGES
                : "";
        for (int i = 1; i <= size; i++) {
            Arrays.fill(cells[i], "*");
            cells[0][i] = instance.items().get(i - 1).id();
            cells[i][0] = cells[0][i];
            cells[i][i] = BigDecimal.ZERO;
        }
        for (Edge edge : instance.edges()) {
            int one = instance.indexOf(edge.source()) + 1;
            int other = instance.indexOf(edge.target()) + 1;
            cells[one][other] = edge.weight();
            cells[other][one] = edge.weight();
        }
        CsvWriter out = new CsvWriter(',');
        Arrays.stream(cells).forEach(row -> out.row(Arrays.asList(row)));
        return out.sheet();
    }

    /** Whether the ids of the first row come again down the first column, or the table is a bare square. */
    static boolean isShownBy(Table table) {
        List<Row> rows = body(table);
        if (isSquareUnderIds(rows) || (!rows.isEmpty() && rows.get(0).cell(0).equals(ZEROS_ARE_EDGES))) {
            return true;
        }
        List<String> cells = rows.stream()
                .skip(1)
                .limit(Table.SAMPLE)
                .flatMap(row -> row.cells().stream().skip(1))
                .toList();
        // A few bad cells are reported later, with their line. The ends in a list of edges are more than a few.
        if (cells.stream()
                                .filter(cell -> isNoEdge(cell) || Numbers.isNumber(cell))
                                .count()
                        * 3
                <= cells.size() * 2L) {
            return false;
        }
        Row head = rows.get(0);
        // In a list of edges between numbered items, a weight may equal an id.
        if (head.width() <= 3 && !head.cell(0).isEmpty() && Numbers.isNumber(head.cell(2))) {
            return isBareSquare(rows) && rows.size() == 3;
        }
        Set<String> columns = head.cells().stream().skip(1).map(Matrix::folded).collect(Collectors.toSet());
        long recurring = rows.stream()
                .skip(1)
                .map(row -> folded(row.cell(0)))
                .distinct()
                .filter(columns::contains)
                .count();
        return (rows.size() > 2 && isBareSquare(rows))
                || (recurring >= (head.cell(0).isEmpty() ? 1 : 2)
                        && recurring * 2 >= Math.min(columns.size(), rows.size() - 1));
    }

    static void read(Table table, RawGraph graph, @Nullable Zeros zeros) {
        graph.mark(RawGraph.Trait.MIRRORED, true);
        graph.mark(RawGraph.Trait.NUMBERED, isBareSquare(body(table)));
        List<Row> all = withIds(table);
        Row head = spelledAsRows(all);
        List<Row> rows = all.subList(1, all.size());
        addItems(table, head, rows, graph);
        rows.forEach(row -> requireWidth(table, head, row));
        MatrixEntries.addEdges(
                graph,
                visitor -> visit(table, head, rows, visitor),
                marksGaps(table, head, rows, graph),
                zeros == null && head.cell(0).equals(ZEROS_ARE_EDGES) ? Zeros.EDGES : zeros);
        List<String> loops = rows.stream()
                .filter(row -> {
                    String diagonal = row.cell(head.cells().lastIndexOf(row.cell(0)));
                    return !isNoEdge(diagonal) && !MatrixEntries.isZero(diagonal);
                })
                .map(row -> row.cell(0))
                .toList();
        if (!loops.isEmpty()) {
            graph.warn(0, "left out what is not 0 on the diagonal, for: " + Words.list(loops));
        }
    }

    /** The header, with each id that differs from a row's only in case or spelling spelled as the row spells it. */
    private static Row spelledAsRows(List<Row> rows) {
        Map<String, List<String>> spellings =
                rows.stream().skip(1).map(row -> row.cell(0)).collect(Collectors.groupingBy(Matrix::folded));
        List<String> ids = rows.get(0).cells();
        Set<String> exact = new HashSet<>(ids);
        return new Row(
                rows.get(0).line(),
                ids.stream()
                        .map(id -> {
                            List<String> alike = spellings.getOrDefault(folded(id), List.of());
                            return alike.size() == 1 && !exact.contains(alike.get(0)) ? alike.get(0) : id;
                        })
                        .toList());
    }

    private static void addItems(Table table, Row head, List<Row> rows, RawGraph graph) {
        Map<String, Value> columnIds = new LinkedHashMap<>();
        IntStream.range(1, head.width()).forEach(column -> addId(columnIds, table.value(head, column)));
        Map<String, Value> rowIds = new LinkedHashMap<>();
        rows.forEach(row -> addId(rowIds, table.value(row, 0)));
        // An upper triangle has no column for its first item.
        Map<String, Value> ids = new LinkedHashMap<>();
        rowIds.keySet().stream().takeWhile(id -> !columnIds.containsKey(id)).forEach(id -> ids.put(id, rowIds.get(id)));
        ids.putAll(columnIds);
        rowIds.forEach(ids::putIfAbsent);
        ids.values().forEach(id -> graph.addItem(id.line(), Map.of("id", id)));
        // Only the two corners of a triangle lack a row or a column.
        List<String> order = List.copyOf(ids.keySet());
        List<String> oneSided = order.stream()
                .filter(id -> !(rowIds.containsKey(id) && columnIds.containsKey(id)))
                .toList();
        if (!oneSided.isEmpty()
                && !(oneSided.equals(List.of(order.get(0), order.get(order.size() - 1)))
                        && rowIds.size() == columnIds.size())) {
            graph.warn(
                    head.line(),
                    "these stand on only one side of the matrix, and count as items too: " + Words.list(oneSided));
        }
    }

    private static void requireWidth(Table table, Row head, Row row) {
        if (row.width() > head.width() || (table.separator() == ' ' && row.width() < head.width())) {
            throw table.source()
                    .error(
                            row.line(),
                            "the row has " + Words.count(row.width() - 1L, "distance") + " for "
                                    + Words.count(head.width() - 1L, "column")
                                    + "; give one for each column, with * for no edge, and put a number that has a comma in quotes");
        }
    }

    private static void visit(Table table, Row head, List<Row> rows, MatrixEntries.EntryVisitor visitor) {
        List<Value> ids = IntStream.range(0, head.width())
                .mapToObj(column -> table.value(head, column))
                .toList();
        for (Row row : rows) {
            Value id = table.value(row, 0);
            for (int column = 1; column < row.width(); column++) {
                if (!isNoEdge(row.cell(column)) && !row.cell(0).equals(head.cell(column))) {
                    visitor.visit(id, ids.get(column), table.value(row, column));
                }
            }
        }
    }

    /** Whether a triangle has both numbers and marks for no edge. A triangle without any number is only left out. */
    private static boolean marksGaps(Table table, Row head, List<Row> rows, RawGraph graph) {
        Map<String, Integer> places = new HashMap<>();
        graph.items().forEach(item -> places.put(item.get("id").text(), places.size()));
        int[] columns = IntStream.range(0, head.width())
                .map(column -> places.getOrDefault(table.value(head, column).text(), 0))
                .toArray();
        boolean[] numbers = new boolean[2];
        boolean[] gaps = new boolean[2];
        for (Row row : rows) {
            int place = places.getOrDefault(table.value(row, 0).text(), 0);
            for (int column = 1; column < head.width(); column++) {
                if (columns[column] != place) {
                    (isNoEdge(row.cell(column)) ? gaps : numbers)[columns[column] > place ? 0 : 1] = true;
                }
            }
        }
        return (numbers[0] && gaps[0]) || (numbers[1] && gaps[1]);
    }

    /** The rows, with a corner cell, and with the numbers from 1 as ids if there are none. */
    private static List<Row> withIds(Table table) {
        List<Row> rows = new ArrayList<>(body(table));
        if (rows.size() < 2) {
            throw table.source()
                    .error("there is no matrix here; give a row of ids, and then a row of distances for each id");
        }
        if (isBareSquare(rows)) {
            List<String> ids = IntStream.rangeClosed(1, rows.size())
                    .mapToObj(String::valueOf)
                    .toList();
            for (int i = 0; i < rows.size(); i++) {
                rows.set(i, rows.get(i).after(ids.get(i)));
            }
            rows.add(0, new Row(rows.get(0).line(), ids).after(""));
        } else if (isSquareUnderIds(rows)) {
            // NumPy writes the header as a comment.
            Row head = rows.get(0);
            rows.set(
                    0,
                    head.cell(0).startsWith("# ") && !head.cell(1).startsWith("#")
                            ? head.from(1).after(head.cell(0).substring(2))
                            : head);
            for (int i = 1; i < rows.size(); i++) {
                rows.set(i, rows.get(i).after(rows.get(0).cell(i - 1)));
            }
            rows.set(0, rows.get(0).after(""));
        } else if (!rows.get(0).cell(0).isEmpty()
                && rows.get(0).cell(0).equals(rows.get(1).cell(0))) {
            rows.set(0, rows.get(0).after(""));
        }
        return rows;
    }

    private static List<Row> body(Table table) {
        return withRowIdsAbove(withTruthsAsNumbers(table.rows().stream()
                .dropWhile(row -> row.width() < 2)
                .filter(row -> !row.isComment())
                .toList()));
    }

    /** pandas, R and spreadsheets write a logical matrix as words. */
    private static List<Row> withTruthsAsNumbers(List<Row> rows) {
        if (rows.size() < 3
                || !rows.stream()
                        .skip(1)
                        .allMatch(row -> row.width() >= rows.size() - 1
                                && row.cells().stream()
                                        .skip(1)
                                        .allMatch(cell ->
                                                cell.equalsIgnoreCase("true") || cell.equalsIgnoreCase("false")))) {
            return rows;
        }
        return rows.stream()
                .map(row -> new Row(
                        row.line(),
                        row.cells().stream()
                                .map(cell -> cell.equalsIgnoreCase("true")
                                        ? "1"
                                        : cell.equalsIgnoreCase("false") ? "0" : cell)
                                .toList()))
                .toList();
    }

    /** R calls the columns V1, V2 and so on, or respells their ids: 7 as X7, and New York as New.York. */
    private static List<Row> withRowIdsAbove(List<Row> rows) {
        int size = rows.size();
        if (size < 3 || rows.get(0).width() != size || !rows.get(0).cell(0).isEmpty()) {
            return rows;
        }
        Row head = rows.get(0);
        boolean respelled = IntStream.range(1, size).allMatch(i -> {
            String id = NOT_IN_R_NAMES.matcher(rows.get(i).cell(0)).replaceAll(".");
            return head.cell(i).equals(id) || head.cell(i).equals("X" + id);
        });
        boolean numbered = IntStream.range(1, size).allMatch(i -> head.cell(i).equals("V" + i))
                && rows.stream().noneMatch(row -> row.cell(0).matches("(?i)V\\d+"));
        if (!(respelled || numbered) || rows.stream().skip(1).anyMatch(row -> row.width() != size)) {
            return rows;
        }
        // Two or three numbered edges are a square too, and their columns have such names.
        List<Row> square = rows.stream().skip(1).map(row -> row.from(1)).toList();
        boolean named = respelled && rows.stream().skip(1).anyMatch(row -> !Numbers.isDigits(row.cell(0)));
        if (!named && size <= 4 && !isBareSquare(square)) {
            return rows;
        }
        Row ids = new Row(head.line(), rows.stream().map(row -> row.cell(0)).toList());
        return Stream.concat(Stream.of(ids), rows.stream().skip(1)).toList();
    }

    /** A row of ids such as ",0,1" or "*,1,2" must not pass, so the diagonal is written as zeros, or every cell as 0 or 1. */
    private static boolean isBareSquare(List<Row> rows) {
        return IntStream.range(0, rows.size())
                        .allMatch(i -> rows.get(i).width() <= rows.size()
                                && MatrixEntries.isZero(rows.get(i).cell(i)))
                || (rows.size() > 2
                        && rows.stream()
                                .allMatch(row -> row.width() == rows.size()
                                        && row.cells().stream().allMatch(MatrixEntries::isBinary)));
    }

    /** A square with ids above it and none beside it, as R and pandas write one without row names. */
    private static boolean isSquareUnderIds(List<Row> rows) {
        int size = rows.size() - 1;
        if (size < 3 || rows.get(0).filled() != size || rows.get(0).width() != size) {
            return false;
        }
        List<Row> square = rows.subList(1, rows.size());
        // Three edges under a header are a square too, but hardly a symmetric one.
        return isBareSquare(square)
                && (size > 3
                        || IntStream.range(0, 9)
                                .allMatch(i -> square.get(i / 3)
                                        .cell(i % 3)
                                        .equals(square.get(i % 3).cell(i / 3))));
    }

    private static void addId(Map<String, Value> ids, Value id) {
        if (id.isBlank()) {
            throw id.error("a row or column of the matrix has no id; give it one, or remove it");
        }
        if (ids.put(id.text(), id) != null) {
            throw id.error("the id " + Source.quote(id.text())
                    + " is used twice along one side of the matrix; give each item its own id");
        }
    }

    private static String folded(String id) {
        return Names.whole(Names.loose(id)).toLowerCase(Locale.ROOT);
    }

    static boolean isNoEdge(String cell) {
        return NO_EDGE.contains(cell.toLowerCase(Locale.ROOT));
    }
}

package org.espalier.internal.io.format;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.espalier.internal.io.syntax.CsvWriter;
import org.espalier.internal.io.syntax.Numbers;
import org.espalier.internal.io.syntax.Row;
import org.espalier.internal.io.syntax.Source;
import org.espalier.internal.io.syntax.Table;
import org.espalier.internal.io.syntax.Value;
import org.espalier.internal.text.Words;
import org.espalier.problem.Edge;
import org.espalier.problem.InputException;
import org.espalier.problem.Instance;

/** A table of distances, full or triangular, with ids along both sides; or a square of numbers without ids. */
public final class Matrix {
    private static final int MOST_WRITTEN_ITEMS = 5_000;
    private static final Set<String> NO_EDGE =
            Set.of("", "*", "-", "\u2013", "\u2014", "\u221e", "inf", "infinity", "na", "n/a", "nan");

    private Matrix() {}

    public static String write(Instance instance) {
        int size = instance.items().size();
        if (size > MOST_WRITTEN_ITEMS) {
            throw new InputException("a matrix is written for at most " + MOST_WRITTEN_ITEMS + " items, and there are "
                    + size + "; choose another format");
        }
        Object[][] cells = new Object[size + 1][size + 1];
        cells[0][0] = "";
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

    static void read(Table table, RawGraph graph) {
        graph.mark(RawGraph.Trait.MIRRORED, true);
        List<Row> rows = withIds(table);
        Row head = spelledAsRows(rows);
        addItems(table, head, rows.subList(1, rows.size()), graph);
        addEdges(table, head, rows.subList(1, rows.size()), graph);
    }

    /** The header, with each id that differs from a row's only in case spelled as the row spells it. */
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

    private static void addEdges(Table table, Row head, List<Row> rows, RawGraph graph) {
        int firstZero = 0;
        for (Row row : rows) {
            if (row.width() > head.width() || (table.separator() == ' ' && row.width() < head.width())) {
                throw table.source()
                        .error(
                                row.line(),
                                "the row has " + Words.count(row.width() - 1L, "distance") + " for "
                                        + Words.count(head.width() - 1L, "column")
                                        + "; give one for each column, with * for no edge, and put a number that has a comma in quotes");
            }
            for (int column = 1; column < row.width(); column++) {
                boolean diagonal = row.cell(0).equals(head.cell(column));
                if (!isNoEdge(row.cell(column)) && !(diagonal && isZero(row.cell(column)))) {
                    graph.addEdge(
                            table.value(row, 0),
                            table.value(new Row(row.line(), head.cells()), column),
                            Map.of("weight", table.value(row, column)));
                    firstZero = firstZero == 0 && isZero(row.cell(column)) ? row.line() : firstZero;
                }
            }
        }
        if (firstZero > 0) {
            graph.warn(
                    firstZero,
                    "a 0 off the diagonal is an edge of weight 0; where there is no edge, leave a blank or write *");
        }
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
                rows.set(i, prefixed(ids.get(i), rows.get(i)));
            }
            rows.add(0, prefixed("", new Row(rows.get(0).line(), ids)));
        } else if (!rows.get(0).cell(0).isEmpty()
                && rows.get(0).cell(0).equals(rows.get(1).cell(0))) {
            rows.set(0, prefixed("", rows.get(0)));
        }
        return rows;
    }

    private static Row prefixed(String cell, Row row) {
        return new Row(
                row.line(), Stream.concat(Stream.of(cell), row.cells().stream()).toList());
    }

    private static List<Row> body(Table table) {
        return table.rows().stream()
                .dropWhile(row -> row.width() < 2)
                .filter(row -> !row.isComment())
                .toList();
    }

    /** A row of ids such as ",0,1" or "*,1,2" must not pass, so the diagonal has to be written as zeros. */
    private static boolean isBareSquare(List<Row> rows) {
        return IntStream.range(0, rows.size())
                .allMatch(i ->
                        rows.get(i).width() <= rows.size() && isZero(rows.get(i).cell(i)));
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
        return id.toLowerCase(Locale.ROOT);
    }

    private static boolean isNoEdge(String cell) {
        return NO_EDGE.contains(cell.toLowerCase(Locale.ROOT));
    }

    private static boolean isZero(String cell) {
        return cell.startsWith("0") && cell.matches("0+([.,]0*)?([eE][+-]?0+)?");
    }
}

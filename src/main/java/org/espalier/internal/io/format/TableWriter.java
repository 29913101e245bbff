package org.espalier.internal.io.format;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.espalier.internal.io.syntax.CsvWriter;
import org.espalier.internal.io.syntax.Names;
import org.espalier.internal.io.syntax.WorkbookWriter;
import org.espalier.problem.Instance;
import org.espalier.problem.Item;

/** An instance as a table of items and a table of edges. */
public final class TableWriter {
    private TableWriter() {}

    public static String items(Instance instance, char separator) {
        return csv(itemRows(instance), separator).sheet();
    }

    public static String edges(Instance instance, char separator) {
        return csv(edgeRows(instance), separator).sheet();
    }

    /** The edges alone, under a header that other tools take for a comment. */
    public static String edgeList(Instance instance) {
        return "# " + csv(edgeRows(instance), '\t').text();
    }

    public static byte[] workbook(Instance instance) {
        Map<String, List<List<?>>> sheets = new LinkedHashMap<>();
        sheets.put("items", itemRows(instance));
        sheets.put("edges", edgeRows(instance));
        return WorkbookWriter.write(sheets);
    }

    /** Whether another attribute of this name can be a column. A table has more names for each role than other formats. */
    public static boolean holds(String attribute) {
        // A header keeps the apostrophe that guards it from being taken for a formula.
        return !attribute.matches("(?s)[-=+@'].*")
                && !Role.headers(Role.TYPE, Role.ITEM_WEIGHT, Role.X, Role.Y).contains(Names.key(attribute));
    }

    static CsvWriter csv(List<List<?>> rows, char separator) {
        CsvWriter out = new CsvWriter(separator);
        rows.forEach(out::row);
        return out;
    }

    private static List<List<?>> itemRows(Instance instance) {
        Attributes attributes = new Attributes(instance, TableWriter::holds);
        Set<String> columns = new LinkedHashSet<>(List.of("id"));
        instance.items().forEach(item -> columns.addAll(attributes.of(item).keySet()));
        List<List<?>> rows = new ArrayList<>();
        rows.add(List.copyOf(columns));
        for (Item item : instance.items()) {
            Map<String, Object> cells = attributes.of(item);
            cells.put("id", item.id());
            rows.add(columns.stream()
                    .map(column -> cells.getOrDefault(column, ""))
                    .toList());
        }
        return rows;
    }

    private static List<List<?>> edgeRows(Instance instance) {
        List<List<?>> rows = new ArrayList<>();
        rows.add(TableGraph.EDGE_COLUMNS);
        instance.edges().forEach(edge -> rows.add(List.of(edge.source(), edge.target(), edge.weight())));
        return rows;
    }
}

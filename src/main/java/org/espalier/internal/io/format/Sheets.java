package org.espalier.internal.io.format;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.espalier.internal.io.format.TableGraph.Content;
import org.espalier.internal.io.syntax.Names;
import org.espalier.internal.io.syntax.Row;
import org.espalier.internal.io.syntax.Source;
import org.espalier.internal.io.syntax.WorkbookReader;
import org.espalier.internal.io.syntax.WorkbookReader.Sheet;
import org.espalier.internal.text.Words;
import org.espalier.problem.InputException;
import org.jspecify.annotations.Nullable;

/**
 * The sheets of a workbook that hold the items and the edges, in any order and under any names.
 *
 * @param edges the same graph as the items, if one sheet holds all there is
 */
public record Sheets(RawGraph items, RawGraph edges) {
    private static final Set<String> ITEM_NAMES = Set.of("items", "nodes", "vertices");
    private static final Set<String> EDGE_NAMES = Set.of("edges", "links");

    /**
     * Reads the sheets that are named, or else those that show what they hold.
     *
     * @param wanted ITEMS or EDGES where the other half comes from elsewhere
     * @param itemSheet the name that {@code --sheet} gives
     * @param edgeSheet the name that {@code --edge-sheet} gives
     */
    public static Sheets read(
            String file,
            byte[] bytes,
            Content wanted,
            @Nullable String itemSheet,
            @Nullable String edgeSheet,
            @Nullable Zeros zeros) {
        List<Sheet> all = WorkbookReader.read(file, bytes);
        Sheet items = wanted == Content.EDGES ? null : named(file, all, itemSheet);
        Sheet edges = wanted == Content.ITEMS ? null : named(file, all, edgeSheet);
        List<Sheet> open =
                new ArrayList<>(all.stream().filter(sheet -> !sheet.hidden()).toList());
        if (open.size() == 1 && items == null && edges == null) {
            RawGraph graph = graph(open.get(0), wanted, zeros);
            return new Sheets(graph, graph);
        }
        Stream.of(items, edges).forEach(open::remove);
        if (items != null
                && edges == null
                && TableGraph.shownBy(items.table()) == Content.EDGES
                && wanted != Content.ITEMS) {
            edges = items;
            items = null;
        } else {
            items = items != null || wanted == Content.EDGES ? items : shown(file, open, Content.ITEMS);
            edges = edges != null || wanted == Content.ITEMS ? edges : shown(file, open, Content.EDGES);
            items = items == null && edges != null && wanted != Content.EDGES ? namedBy(edges, open) : items;
            edges = edges == null && items != null && wanted != Content.ITEMS ? naming(items, open) : edges;
        }
        Sheet first = items != null ? items : edges;
        if (first == null) {
            throw new InputException(
                    file + ": no sheet has a header such as id,type or source,target; add one, or name the"
                            + " sheets with --sheet and --edge-sheet: " + names(all));
        }
        RawGraph itemGraph = graph(first, items != null ? Content.ITEMS : Content.EDGES, zeros);
        open.remove(first);
        if (!open.isEmpty() && wanted != Content.ITEMS && wanted != Content.EDGES) {
            itemGraph
                    .warnings()
                    .add(file + ": these sheets were not read: " + names(open)
                            + "; to read one, name it with --sheet or --edge-sheet");
        }
        return new Sheets(itemGraph, items != null && edges != null ? graph(edges, Content.EDGES, zeros) : itemGraph);
    }

    private static RawGraph graph(Sheet sheet, Content content, @Nullable Zeros zeros) {
        RawGraph graph = TableGraph.read(sheet.table(), content, zeros);
        graph.warnings().addAll(sheet.warnings());
        return graph;
    }

    private static @Nullable Sheet named(String file, List<Sheet> all, @Nullable String name) {
        return name == null
                ? null
                : all.stream()
                        .filter(sheet -> Names.loose(sheet.name()).equalsIgnoreCase(Names.loose(name)))
                        .findFirst()
                        .orElseThrow(() -> new InputException(file + ": no sheet with data is called "
                                + Source.quote(name) + "; use one of: " + names(all)));
    }

    /** Takes the one sheet that its name, or else its header, shows to have this content. */
    private static @Nullable Sheet shown(String file, List<Sheet> open, Content content) {
        boolean items = content == Content.ITEMS;
        List<Sheet> found = open.stream()
                .filter(sheet -> (items ? ITEM_NAMES : EDGE_NAMES).contains(Names.withUnit(sheet.name())))
                .toList();
        if (found.isEmpty()) {
            found = open.stream()
                    .filter(sheet -> !(items ? EDGE_NAMES : ITEM_NAMES).contains(Names.withUnit(sheet.name()))
                            && TableGraph.shownBy(sheet.table()) == content)
                    .toList();
        }
        if (found.size() > 1) {
            throw new InputException(file + ": each of the sheets " + names(found) + " could hold the "
                    + (items ? "items; name one with --sheet" : "edges; name one with --edge-sheet"));
        }
        return take(open, found);
    }

    /** Takes the sheet of items, whatever its headers, if only one has the names that the edges use. */
    private static @Nullable Sheet namedBy(Sheet edges, List<Sheet> open) {
        return take(open, open.stream().filter(sheet -> joins(edges, sheet)).toList());
    }

    /** Takes the sheet of edges in the same way. */
    private static @Nullable Sheet naming(Sheet items, List<Sheet> open) {
        return take(open, open.stream().filter(sheet -> joins(sheet, items)).toList());
    }

    /** Whether one column of the items has the first two cells of the last edge. */
    private static boolean joins(Sheet edges, Sheet items) {
        Row last = edges.table().rows().get(edges.table().rows().size() - 1);
        List<Row> rows = items.table().rows();
        return !last.cell(0).isEmpty()
                && last.width() > 1
                && IntStream.range(0, rows.get(rows.size() - 1).width())
                        .anyMatch(column -> last.cells().stream()
                                .limit(2)
                                .allMatch(end -> rows.stream()
                                        .anyMatch(row -> row.cell(column).equals(end))));
    }

    private static @Nullable Sheet take(List<Sheet> open, List<Sheet> found) {
        return found.size() == 1 && open.remove(found.get(0)) ? found.get(0) : null;
    }

    private static String names(List<Sheet> sheets) {
        return Words.list(
                sheets.stream().map(sheet -> Source.quote(sheet.name())).toList());
    }
}

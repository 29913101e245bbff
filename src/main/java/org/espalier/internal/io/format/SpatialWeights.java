package org.espalier.internal.io.format;

import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.espalier.internal.io.syntax.Lines;
import org.espalier.internal.io.syntax.Names;
import org.espalier.internal.io.syntax.Row;
import org.espalier.internal.io.syntax.Source;
import org.espalier.internal.io.syntax.Value;
import org.espalier.internal.text.Words;

/** The neighbour files of GeoDa, PySAL and spdep: GAL lists each item's neighbours, and GWT weighted pairs. */
public final class SpatialWeights {
    private final Source source;
    private final RawGraph graph;
    private final Row head;
    private final List<Row> body;
    private final int count;

    private SpatialWeights(Source source, String format) {
        this.source = source;
        graph = new RawGraph(source);
        graph.mark(RawGraph.Trait.MIRRORED, true);
        graph.mark(RawGraph.Trait.NUMBERED, true);
        List<Row> rows = Lines.of(source, "#");
        head = rows.isEmpty() ? new Row(1, List.of()) : rows.get(0);
        String header = String.join(" ", head.cells());
        if (!header.matches("\\d{1,9}|0 \\d{1,9}( \\S+ .+| \\S*[^\\s\\d.]\\S*)?")) {
            throw source.error(
                    head.line(),
                    "a " + format + " file starts with the number of items, alone or as in"
                            + " '0 49 zones ID'; correct it, or name the file's format with --format");
        }
        count = Integer.parseInt(head.cell(head.width() == 1 ? 0 : 1));
        body = rows.subList(1, rows.size());
        if (head.width() > 3) {
            graph.setKey(head.cell(head.width() - 1).replace("\"", ""));
        }
    }

    public static RawGraph readGal(Source source) {
        SpatialWeights reader = new SpatialWeights(source, "GAL");
        for (Iterator<Row> rows = reader.body.iterator(); rows.hasNext(); ) {
            reader.item(rows);
        }
        return reader.finish(reader.graph.items().size());
    }

    public static RawGraph readGwt(Source source) {
        SpatialWeights reader = new SpatialWeights(source, "GWT");
        RawGraph graph = reader.graph;
        graph.mark(RawGraph.Trait.EDGES_ONLY, true);
        Set<String> ids = new HashSet<>();
        for (Row row : reader.body) {
            if (row.width() != 3) {
                throw source.error(
                        row.line(),
                        "the line has " + Words.count(row.width(), "field") + "; give two items and a weight");
            }
            graph.addEdge(graph.cell(row, 0), graph.cell(row, 1), Map.of("weight", graph.cell(row, 2)));
            row.cells().subList(0, 2).forEach(id -> ids.add(Names.whole(Names.loose(id))));
        }
        if (ids.size() < reader.count) {
            throw source.error(
                    reader.head.line(),
                    "the header counts " + Words.count(reader.count, "item") + ", but only " + ids.size()
                            + " have a neighbour; if the file was cut short, copy it again, or else give every item a neighbour");
        }
        return reader.finish(ids.size());
    }

    /** A line with an id and a count, and then that many neighbours, which some writers wrap over several lines. */
    private void item(Iterator<Row> rows) {
        Row row = rows.next();
        if (row.width() != 2 || !row.cell(1).matches("\\d{1,9}")) {
            throw source.error(
                    row.line(),
                    "expected an item and its number of neighbours, but found "
                            + Source.quote(String.join(" ", row.cells()))
                            + "; correct this line, or the count before it");
        }
        Value id = graph.cell(row, 0);
        graph.addItem(row.line(), Map.of("id", id));
        int stated = Integer.parseInt(row.cell(1));
        int found = 0;
        while (found < stated && rows.hasNext()) {
            Row neighbours = rows.next();
            IntStream.range(0, neighbours.width()).forEach(i -> graph.addEdge(id, graph.cell(neighbours, i), Map.of()));
            found += neighbours.width();
        }
        if (found != stated) {
            throw id.error(
                    "item " + Source.quote(id.text()) + " should have " + Words.count(stated, "neighbour")
                            + ", but the lines after it do not list that many; correct the count, or copy the file again if it was cut short");
        }
    }

    private RawGraph finish(int items) {
        graph.requireCount(head.line(), count, items, "item");
        List<Value> oneWay = Arcs.oneWay(graph);
        if (!oneWay.isEmpty()) {
            Value last = oneWay.get(oneWay.size() - 1);
            if (oneWay.size() <= 2
                    && last.line() == body.get(body.size() - 1).line()
                    && source.text().stripTrailing().equals(source.text())) {
                throw last.error("the last line has no end, and lists a neighbour that does not list it in turn;"
                        + " if the file was cut short, copy it again, or else end the line");
            }
            graph.warn(
                    oneWay.get(0).line(),
                    "neighbours that only one of the two items lists count as edges too: "
                            + Words.list(oneWay.stream()
                                    .map(edge -> String.join("-", Arcs.ends(edge, "source", "target")))
                                    .toList()));
        }
        return graph;
    }
}

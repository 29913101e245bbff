package org.espalier.internal.report;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.espalier.internal.io.NewEdges;
import org.espalier.internal.model.Problem;
import org.espalier.internal.model.Traits;
import org.espalier.problem.Item;

/** What the marks in the graph mean, in rows that wrap. */
final class Legend {
    private static final double ROW = 26;
    private static final double SYMBOL = 30;

    private record Entry(Consumer<Markup> symbol, String text, Spot spot) {}

    private final List<Entry> entries = new ArrayList<>();
    private final double width;
    private Spot next = new Spot(0, ROW / 2);

    /** @param map whether the items are drawn as polygons */
    Legend(Problem problem, boolean solved, boolean map, double width) {
        this.width = width;
        List<String> types = problem.types();
        for (int i = 0; i < Math.min(types.size(), Ink.TYPE_MARKS); i++) {
            int type = i;
            String name = Ink.fit(types.get(type), 160);
            add(svg -> Ink.typeMark(svg, type, 6.5), name.equals(Item.DEFAULT_TYPE) ? name : "type " + name);
        }
        if (types.size() > Ink.TYPE_MARKS) {
            add(svg -> Ink.write(svg, "…", 0, 0, "middle"), "further types repeat these marks");
        }
        boolean augmented = NewEdges.matter(problem);
        if (map && solved) {
            add(svg -> Ink.stroke(svg, "M-11 0H11", Ink.TINTS.get(0).rim(), 1.5), "tree inside a cluster");
        } else {
            add(svg -> Ink.stroke(svg, "M-11 0H11", Ink.EDGE, 1), augmented ? "existing edge" : "edge");
            if (augmented) {
                add(svg -> Ink.dashes(svg, "M-11 0H11", Ink.EDGE, 1, 4), "possible edge");
            }
        }
        if (solved && augmented) {
            add(svg -> Ink.dashes(svg, "M-10 0H11", Ink.NEW, 3.5, 2), "to build");
        }
        if (solved && problem.criteria().stream().map(Traits::of).anyMatch(Traits::hasHeads)) {
            add(svg -> GraphDrawing.ring(svg, 6), "head");
        }
        if (solved) {
            add(svg -> Ink.stroke(svg, "M-10 0H10", Ink.LINK, 3.4), "link");
            add(svg -> GraphDrawing.tag(svg, "n", Ink.TINTS.get(0), false, 9), "cluster n");
            add(svg -> GraphDrawing.tag(svg, "n", Ink.TINTS.get(0), true, 8), "root");
        }
    }

    double height() {
        return next.y() + ROW / 2;
    }

    void draw(Markup svg) {
        for (Entry entry : entries) {
            svg.at(entry.spot.x() + SYMBOL / 2, entry.spot.y());
            entry.symbol.accept(svg);
            Ink.write(svg, entry.text, SYMBOL / 2, 0, "start");
            svg.close().newline();
        }
    }

    private void add(Consumer<Markup> symbol, String text) {
        double length = SYMBOL + Ink.width(text, Ink.FONT_SIZE) + 8;
        Spot spot = next.x() + length > width ? new Spot(0, next.y() + ROW) : next;
        entries.add(new Entry(symbol, text, spot));
        next = new Spot(spot.x() + length, spot.y());
    }
}

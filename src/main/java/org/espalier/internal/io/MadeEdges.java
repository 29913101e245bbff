package org.espalier.internal.io;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.espalier.internal.geometry.Borders;
import org.espalier.internal.geometry.Neighbours;
import org.espalier.internal.io.format.Atlas;
import org.espalier.internal.io.syntax.InputLimits;
import org.espalier.internal.io.syntax.Source;
import org.espalier.internal.model.Problem;
import org.espalier.internal.text.Words;
import org.espalier.problem.Edge;
import org.espalier.problem.InputException;
import org.espalier.problem.Item;
import org.espalier.problem.Position;
import org.jspecify.annotations.Nullable;

/** The edges that a rule makes from the items' coordinates or polygons, and the words that tell the user so. */
final class MadeEdges {
    private static final String BORDER = "border";

    final List<Edge> edges = new ArrayList<>();
    final List<String> warnings = new ArrayList<>();
    /** Such as "made 3 edges from the coordinates (the Gabriel graph), with ...". */
    final String description;
    /** The rule that would give more edges; empty if there is none. */
    final String wider;

    private final List<Item> items;

    private final Map<Long, BigDecimal> borders = new HashMap<>();
    private final Set<Long> pairs = new HashSet<>();

    /**
     * Every item has a position, unless the rule joins all pairs and none has.
     *
     * @param weight what {@code --edge-weight} names
     */
    MadeEdges(List<Item> items, Connection rule, @Nullable Atlas atlas, @Nullable String weight) {
        this.items = items;
        List<Position> positions =
                items.stream().map(Item::position).filter(Objects::nonNull).toList();
        boolean located = positions.size() == items.size();
        boolean polygons = rule instanceof Connection.Contiguity;
        boolean byBorder = polygons && BORDER.equalsIgnoreCase(weight);
        if (ReadOptions.names(weight) && !byBorder) {
            throw new InputException("the edges are made, and have no attribute " + Source.quote(String.valueOf(weight))
                    + "; leave out --edge-weight, give it as " + (polygons ? "border or none" : "none")
                    + ", or name a table of edges with --edges");
        }
        Neighbours neighbours = located ? new Neighbours(positions) : null;
        String how = rule instanceof Connection.Contiguity contiguity
                ? joinPolygons(Objects.requireNonNull(atlas), contiguity.queen())
                : rule instanceof Connection.Complete
                        ? joinAll()
                        : joinPoints(rule, Objects.requireNonNull(neighbours));
        pairs.stream().mapToLong(Long::longValue).sorted().forEach(pair -> {
            int one = (int) (pair / items.size());
            int other = (int) (pair % items.size());
            BigDecimal length = weight == null && neighbours != null ? neighbours.length(one, other) : BigDecimal.ONE;
            edges.add(new Edge(
                    items.get(one).id(),
                    items.get(other).id(),
                    byBorder ? Objects.requireNonNull(borders.get(pair)) : length));
        });
        boolean geographic = located && positions.get(0).geographic();
        String lengths = byBorder
                ? "the lengths of their borders" + (geographic ? " in km" : "")
                : (geographic ? "great-circle lengths in km" : "straight-line lengths")
                        + (polygons ? " between their centres" : "");
        boolean weighed = byBorder || (weight == null && located);
        description = "made " + Words.count(edges.size(), "edge") + " " + how + ", "
                + (weighed ? "with " + lengths + " as weights" : "each of weight 1");
        wider = wider(rule);
        if (weighed && atlas == null && !geographic && lookLikeDegrees(positions)) {
            warnings.add("x and y look like degrees, but were taken as a plane, which distorts the lengths; if they are"
                    + " longitude and latitude, call them lon and lat");
        }
    }

    private static String wider(Connection rule) {
        if (rule instanceof Connection.Contiguity contiguity && !contiguity.queen()) {
            return "--connect queen";
        }
        if (rule instanceof Connection.Nearest || rule instanceof Connection.Radius) {
            return "--connect gabriel or a larger number";
        }
        return rule instanceof Connection.Complete ? "" : "--connect nearest:K or --connect complete";
    }

    private String joinAll() {
        if (items.size() * (items.size() - 1L) / 2 > InputLimits.EDGES) {
            throw tooMany("use another rule, such as nearest:10");
        }
        for (int one = 0; one < items.size(); one++) {
            for (int other = 0; other < one; other++) {
                join(one, other);
            }
        }
        return "between all pairs";
    }

    private String joinPoints(Connection rule, Neighbours neighbours) {
        if (rule instanceof Connection.Nearest nearest) {
            neighbours.nearest(nearest.count(), this::join);
            return "from the coordinates (each item to its " + nearest.count() + " nearest)";
        }
        if (rule instanceof Connection.Radius radius) {
            neighbours.within(radius.length(), this::join);
            return "from the coordinates (all pairs within " + radius.length().toPlainString() + ")";
        }
        neighbours.gabriel(this::join);
        return "from the coordinates (the Gabriel graph)";
    }

    private String joinPolygons(Atlas atlas, boolean queen) {
        List<String> overlaps = new ArrayList<>();
        List<String> slivers = new ArrayList<>();
        for (Borders.Contact contact : Borders.of(atlas.footprints(), atlas.geographic())) {
            String name = items.get(contact.one()).id() + "-"
                    + items.get(contact.other()).id();
            if (contact.touch().compareTo(queen ? Borders.Touch.POINT : Borders.Touch.OVERLAP) >= 0) {
                borders.put(
                        join(contact.one(), contact.other()),
                        BigDecimal.valueOf(contact.length()).setScale(Problem.DEFAULT_PRECISION, RoundingMode.HALF_UP));
            } else if (contact.sliver()) {
                slivers.add(name);
            }
            if (contact.touch() == Borders.Touch.OVERLAP) {
                overlaps.add(name);
            }
        }
        if (!overlaps.isEmpty()) {
            warnings.add("polygons that overlap count as neighbours: " + Words.list(overlaps));
        }
        if (!slivers.isEmpty()) {
            warnings.add("a thin gap parts these polygons, so they are not neighbours: " + Words.list(slivers)
                    + "; if they should be, snap their borders together in a GIS, or name the edges with --edges");
        }
        return "between polygons that share " + (queen ? "a point (queen)" : "a line (rook)");
    }

    private long join(int one, int other) {
        long pair = (long) Math.min(one, other) * items.size() + Math.max(one, other);
        if (pairs.add(pair) && pairs.size() > InputLimits.EDGES) {
            throw tooMany("give a smaller number");
        }
        return pair;
    }

    private static InputException tooMany(String remedy) {
        return new InputException("--connect makes more than the limit of " + InputLimits.EDGES + " edges; " + remedy);
    }

    /** Drawn coordinates are whole, or start near the origin. A region of the Earth is a patch away from it, or spans the globe. */
    private static boolean lookLikeDegrees(List<Position> positions) {
        DoubleSummaryStatistics xs = positions.stream().mapToDouble(Position::x).summaryStatistics();
        DoubleSummaryStatistics ys = positions.stream().mapToDouble(Position::y).summaryStatistics();
        double farX = Math.max(-xs.getMin(), xs.getMax());
        double farY = Math.max(-ys.getMin(), ys.getMax());
        double wide = xs.getMax() - xs.getMin();
        return Math.max(farX, farY) <= 180
                && Math.min(farX, farY) <= 90
                && positions.stream().anyMatch(position -> position.x() % 1 != 0 || position.y() % 1 != 0)
                && (farX > 1.5 * wide + 1 || farY > 1.5 * (ys.getMax() - ys.getMin()) + 1 || wide > 180);
    }
}

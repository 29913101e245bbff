package org.espalier.internal.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.espalier.internal.io.NewEdges;
import org.espalier.internal.model.DisjointSets;
import org.espalier.internal.model.ItemGraph;
import org.espalier.internal.model.Problem;
import org.espalier.problem.Item;
import org.jspecify.annotations.Nullable;

/**
 * The graph with a solution on it. A cluster is an outlined band along its minimum spanning tree: unlike a hull, a band
 * does not enclose the items of other clusters that lie between its own. On a map, a cluster is its filled polygons, and
 * that tree is drawn in place of the edges, which the borders show.
 */
final class GraphDrawing {
    /** Half the width of a band, in radii of an item's mark. */
    static final double BAND = 1.85;

    private static final double TAG = 1.3;

    final FittedPlaces places;
    final ItemLabels labels;
    final String source;
    private final Problem problem;
    private final ItemGraph graph;
    private final double radius;
    private final boolean augmented;
    private final @Nullable MapDrawing map;
    private final List<Integer> cheapestFirst;

    GraphDrawing(Problem problem, double width, double mostHeight) {
        Coordinates coordinates = Coordinates.of(problem);
        this.problem = problem;
        graph = problem.graph();
        augmented = NewEdges.matter(problem);
        source = coordinates.source();
        List<Spot> corners = coordinates.outlines().stream()
                .flatMap(List::stream)
                .flatMap(List::stream)
                .toList();
        places = FittedPlaces.fit(coordinates.spots(), corners, width, mostHeight);
        map = corners.isEmpty() ? null : new MapDrawing(coordinates.outlines(), places);
        radius = places.radius();
        labels = new ItemLabels(problem, places);
        // Of equal trees the shortest looks best, but the edges to build belong to the one that the result lists.
        cheapestFirst = augmented
                ? Arrays.stream(graph.byWeight()).boxed().toList()
                : IntStream.range(0, graph.edges())
                        .boxed()
                        .sorted(Comparator.<Integer>comparingLong(graph::weight).thenComparingDouble(this::length))
                        .toList();
    }

    boolean isMap() {
        return map != null;
    }

    /** Without a solution, this is the bare graph. Text that is too small to read is drawn only if one can zoom in. */
    void draw(Markup svg, @Nullable DrawnSolution solution, boolean zoomable) {
        if (solution != null) {
            bands(svg, solution);
        }
        if (map != null) {
            map.borders(svg);
        }
        if (map == null || solution == null) {
            boolean dense = graph.edges() > 4L * graph.items();
            svg.open("g", "class", "lines", "stroke-opacity", dense ? 0.3 : 1);
            double width = Math.max(0.13 * radius, Math.min(0.5, radius / 4));
            Ink.stroke(
                    svg,
                    path(IntStream.range(0, graph.edges()).filter(edge -> !isPossible(edge))),
                    Ink.EDGE,
                    augmented ? 1.6 * width : width);
            if (augmented) {
                Ink.dashes(svg, path(IntStream.range(0, graph.edges()).filter(this::isPossible)), Ink.EDGE, width, 4);
            }
            svg.close().newline();
        }
        if (solution != null) {
            links(svg, solution);
        }
        for (int item = 0; item < graph.items(); item++) {
            item(svg, item, zoomable || labels.fit());
        }
        if (solution != null) {
            tags(svg, solution, zoomable);
        }
    }

    /** Draws only the parts that differ between solutions. */
    void drawParts(Markup svg, DrawnSolution solution) {
        bands(svg, solution);
        links(svg, solution);
        tags(svg, solution, true);
    }

    /** Draws a cluster's number at the origin. The root's has a double outline. */
    static void tag(Markup svg, String name, Ink.Tint tint, boolean root, double radius) {
        double size = 1.25 * radius;
        double halfWidth = Math.max(radius, Ink.width(name, size) / 2 + 0.35 * radius);
        if (root) {
            pill(svg, halfWidth + 0.3 * radius, 1.3 * radius, Ink.PAPER, Ink.TEXT);
        }
        pill(svg, halfWidth, radius, tint.fill(), root ? Ink.TEXT : tint.rim());
        svg.open("g", "font-weight", "bold");
        Ink.write(svg, name, 0, 0, "middle", size, Ink.TEXT);
        svg.close();
    }

    /** Draws the ring of a cluster's head around the origin, for an item's mark of this radius. */
    static void ring(Markup svg, double radius) {
        svg.empty("circle", "r", 1.6 * radius, "fill", "none", "stroke", Ink.TEXT, "stroke-width", 0.3 * radius);
    }

    /** Whether the edge does not exist yet. */
    private boolean isPossible(int edge) {
        return augmented && problem.instance().edges().get(edge).weight().signum() > 0;
    }

    private static void pill(Markup svg, double halfWidth, double halfHeight, String fill, String rim) {
        svg.empty(
                "rect",
                "x",
                -halfWidth,
                "y",
                -halfHeight,
                "width",
                2 * halfWidth,
                "height",
                2 * halfHeight,
                "rx",
                halfHeight,
                "fill",
                fill,
                "stroke",
                rim,
                "stroke-width",
                halfHeight / 9);
    }

    private void bands(Markup svg, DrawnSolution solution) {
        List<List<Integer>> wiring = wiring(solution);
        svg.open("g", "data-part", "bands", "class", "lines");
        for (int cluster = 0; cluster < solution.size(); cluster++) {
            Spot first = places.of(solution.members[cluster][0]);
            String path = wiring.get(cluster).isEmpty()
                    ? first.lineTo(new Spot(first.x() + 0.02, first.y()))
                    : path(wiring.get(cluster).stream().mapToInt(Integer::intValue));
            String items = Arrays.stream(solution.members[cluster])
                    .mapToObj(String::valueOf)
                    .collect(Collectors.joining(" "));
            svg.open("g", "data-cluster", DrawnSolution.name(cluster), "data-items", items);
            if (map != null) {
                map.cluster(svg, solution.members[cluster], solution.tint(cluster));
            } else {
                Ink.stroke(svg, path, solution.tint(cluster).rim(), 2 * BAND * radius);
                Ink.stroke(svg, path, solution.tint(cluster).fill(), 2 * (BAND - 0.16) * radius);
            }
            svg.close().newline();
        }
        svg.close();
    }

    private void links(Markup svg, DrawnSolution solution) {
        svg.open("g", "data-part", "links", "class", "lines");
        if (map != null) {
            List<List<Integer>> wiring = wiring(solution);
            for (int cluster = 0; cluster < solution.size(); cluster++) {
                if (!wiring.get(cluster).isEmpty()) {
                    Ink.stroke(
                            svg,
                            path(wiring.get(cluster).stream().mapToInt(Integer::intValue)),
                            solution.tint(cluster).rim(),
                            0.22 * radius);
                }
            }
        }
        if (solution.size() > 1) {
            Ink.stroke(
                    svg,
                    path(Arrays.stream(solution.candidate.links())),
                    Ink.LINK,
                    (places.legible() ? 0.48 : 0.62) * radius);
        }
        if (solution.newEdges.length > 0) {
            svg.open("g", "class", "new");
            Ink.dashes(svg, path(Arrays.stream(solution.newEdges)), Ink.NEW, 0.62 * radius, 2);
            svg.close();
        }
        svg.close().newline();
    }

    private void item(Markup svg, int index, boolean withLabel) {
        Item item = problem.instance().items().get(index);
        svg.at(places.of(index).x(), places.of(index).y()).open("g", "class", "sized", "data-item", index);
        svg.element(
                "title",
                ItemLabels.name(item) + (item.label() == null ? "" : " (" + item.id() + ")") + ": type " + item.type()
                        + ", weight " + item.weight().toPlainString());
        Ink.typeMark(svg, problem.type(index), radius);
        if (withLabel) {
            svg.open("g", "class", labels.fit() ? "name" : "name fine");
            labels.draw(svg, index);
            svg.close();
        }
        svg.close().close().newline();
    }

    private void tags(Markup svg, DrawnSolution solution, boolean zoomable) {
        List<List<Integer>> wiring = wiring(solution);
        svg.open("g", "data-part", "tags");
        for (int head : solution.heads) {
            svg.at(places.of(head).x(), places.of(head).y())
                    .open("g", "class", "sized", "data-head", head, "pointer-events", "none");
            ring(svg, radius);
            svg.close().close().newline();
        }
        for (int cluster = 0; cluster < solution.size(); cluster++) {
            boolean root = solution.isRoot(cluster);
            boolean fine = !root && !places.legible();
            if (fine && !zoomable) {
                continue;
            }
            Spot spot = tagSpot(solution.members[cluster], wiring.get(cluster));
            svg.at(spot.x(), spot.y())
                    .open("g", "class", fine ? "sized fine" : "sized", "data-cluster", DrawnSolution.name(cluster));
            tag(
                    svg,
                    DrawnSolution.name(cluster),
                    solution.tint(cluster),
                    root,
                    TAG * radius * (root && !places.legible() ? 2 : 1));
            svg.close().close().newline();
        }
        svg.close();
    }

    /** The middle of the band's longest stretch if the number fits there, or else the freest place beside an item. */
    private Spot tagSpot(int[] members, List<Integer> wiring) {
        List<Spot> choices = wiring.stream()
                .filter(edge -> length(edge) > 2 * (TAG + 1) * radius)
                .sorted(Comparator.comparingDouble(edge -> -length(edge)))
                .map(edge -> places.of(graph.source(edge)).halfwayTo(places.of(graph.target(edge))))
                .collect(Collectors.toCollection(ArrayList::new));
        for (int side = 0; side < 8; side++) {
            choices.add(places.of(members[0]).moved(side * Math.PI / 4, (BAND + 0.7) * radius));
        }
        if (graph.items() > ItemLabels.MOST_AT_ONCE) {
            return choices.get(0);
        }
        return choices.stream()
                .filter(spot -> !labels.covers(spot, TAG * radius)
                        && places.spots().stream().allMatch(item -> item.distance(spot) > (TAG + 1) * radius))
                .findFirst()
                .orElse(choices.get(0));
    }

    /** The edges of each cluster's minimum spanning tree. */
    private List<List<Integer>> wiring(DrawnSolution solution) {
        List<List<Integer>> wiring = new ArrayList<>();
        Arrays.stream(solution.members).forEach(cluster -> wiring.add(new ArrayList<>()));
        int[] home = solution.candidate.clusterOf();
        DisjointSets joined = new DisjointSets(graph.items());
        for (int edge : cheapestFirst) {
            int cluster = home[graph.source(edge)];
            if (cluster == home[graph.target(edge)] && joined.union(graph.source(edge), graph.target(edge))) {
                wiring.get(cluster).add(edge);
            }
        }
        return wiring;
    }

    private double length(int edge) {
        return places.of(graph.source(edge)).distance(places.of(graph.target(edge)));
    }

    private String path(IntStream edges) {
        return edges.mapToObj(edge -> places.of(graph.source(edge)).lineTo(places.of(graph.target(edge))))
                .collect(Collectors.joining());
    }
}

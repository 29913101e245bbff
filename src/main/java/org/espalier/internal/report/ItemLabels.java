package org.espalier.internal.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.espalier.internal.model.Problem;
import org.espalier.problem.Item;

/** The items' names, each on the side of its item where it hides least. */
final class ItemLabels {
    /** With more items than this, names are shown only on zooming in. */
    static final int MOST_AT_ONCE = 100;

    private static final int SIDES = 16;
    private static final double LONGEST = 130;

    private final Problem problem;
    private final FittedPlaces places;
    private final List<Box> boxes = new ArrayList<>();
    private final double size;

    ItemLabels(Problem problem, FittedPlaces places) {
        this.problem = problem;
        this.places = places;
        size = places.radius() * (problem.items() > 30 ? 1.5 : 1.8);
        for (int item = 0; item < problem.items(); item++) {
            boxes.add(bestBox(item));
        }
        // The first labels were placed without knowing the later ones.
        for (int item = 0; item < problem.items() && fit(); item++) {
            boxes.set(item, bestBox(item));
        }
    }

    static String name(Item item) {
        return Objects.requireNonNullElse(item.label(), item.id());
    }

    /** Whether all names can be shown without zooming. */
    boolean fit() {
        return problem.items() <= MOST_AT_ONCE && places.legible();
    }

    /** Whether a name that is always shown comes within the margin of this place. */
    boolean covers(Spot spot, double margin) {
        return fit() && boxes.stream().anyMatch(box -> box.holds(spot, margin));
    }

    /** Draws the name relative to its item. */
    void draw(Markup svg, int item) {
        Spot centre = boxes.get(item).centre();
        Spot home = places.of(item);
        Ink.write(svg, text(item), centre.x() - home.x(), centre.y() - home.y(), "middle", size, Ink.TEXT);
    }

    private String text(int item) {
        return Ink.fit(name(problem.instance().items().get(item)), LONGEST);
    }

    private Box bestBox(int item) {
        Box best = box(item, 0);
        double least = cost(item, best);
        for (int side = 1; side < SIDES; side++) {
            Box box = box(item, side);
            double cost = cost(item, box);
            if (cost < least) {
                best = box;
                least = cost;
            }
        }
        return best;
    }

    private Box box(int item, int side) {
        double angle = 2 * Math.PI * side / SIDES - Math.PI / 2;
        double halfWidth = Ink.width(text(item), size) / 2 + 0.15 * size;
        double halfHeight = 0.55 * size;
        Spot touch = places.of(item).moved(angle, (GraphDrawing.BAND + 0.25) * places.radius());
        return new Box(
                new Spot(
                        touch.x() + halfWidth * Math.max(-1, Math.min(1, 1.6 * StrictMath.cos(angle))),
                        touch.y() + halfHeight * Math.max(-1, Math.min(1, 1.6 * StrictMath.sin(angle)))),
                halfWidth,
                halfHeight);
    }

    private double cost(int item, Box box) {
        Spot home = places.of(item);
        double radius = places.radius();
        double cost = 0;
        for (int other : problem.graph().neighbours(item)) {
            double turn = home.angleTo(box.centre()) - home.angleTo(places.of(other));
            cost += StrictMath.exp(3 * StrictMath.cos(turn) - 3);
        }
        if (!fit()) {
            return cost;
        }
        for (int other = 0; other < problem.items(); other++) {
            if (other != item) {
                cost += box.overlap(new Box(places.of(other), 2 * radius, 2 * radius)) / (radius * radius);
                cost += other < boxes.size() ? 2 * box.overlap(boxes.get(other)) / (radius * radius) : 0;
            }
        }
        return cost + edgesUnder(box) + (box.within(places.width()) ? 0 : 100);
    }

    /** Grows with the length of the edges that pass under the box. Dense graphs have edges under every box. */
    private double edgesUnder(Box box) {
        double cost = 0;
        for (int edge = 0; edge < problem.graph().edges() && problem.graph().edges() < 4 * problem.items(); edge++) {
            Spot from = places.of(problem.graph().source(edge));
            Spot to = places.of(problem.graph().target(edge));
            double steps = from.distance(to) / places.radius();
            for (int step = 1; step < steps; step++) {
                Spot spot = new Spot(
                        from.x() + (to.x() - from.x()) * step / steps, from.y() + (to.y() - from.y()) * step / steps);
                cost += box.holds(spot, places.radius() / 2) ? 0.3 : 0;
            }
        }
        return cost;
    }
}

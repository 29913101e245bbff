package org.espalier.internal.geometry;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.noding.BasicSegmentString;
import org.locationtech.jts.noding.MCIndexNoder;
import org.locationtech.jts.noding.SegmentIntersector;
import org.locationtech.jts.noding.SegmentString;
import org.locationtech.jts.operation.relateng.RelateNG;

/** Finds where polygons meet. It compares sides, not corners, so the two sides of a border may be split differently. */
public final class Borders {
    private static final String INSIDES_MEET = "T********";

    /** How two polygons meet; each kind outranks those before it. */
    public enum Touch {
        NONE,
        POINT,
        OVERLAP,
        LINE
    }

    /**
     * Two items that meet, or nearly do, by their places; the first is the lower.
     *
     * @param sliver whether two of their sides run along each other with a thin gap, and they share no line
     * @param length of the lines that they share; in kilometres for longitude and latitude
     */
    public record Contact(int one, int other, Touch touch, boolean sliver, double length) {}

    private static final class Meeting {
        Touch touch = Touch.NONE;
        boolean sliver;
        double length;

        void raise(Touch found) {
            touch = found.compareTo(touch) > 0 ? found : touch;
        }
    }

    /** A side as a frame of reference. */
    private record Segment(Coordinate start, double dx, double dy, double length) {
        static Segment of(Coordinate start, Coordinate end) {
            double dx = end.x - start.x;
            double dy = end.y - start.y;
            return new Segment(start, dx, dy, Math.sqrt(dx * dx + dy * dy));
        }

        double along(Coordinate point) {
            return ((point.x - start.x) * dx + (point.y - start.y) * dy) / length;
        }

        double beside(Coordinate point) {
            return ((point.y - start.y) * dx - (point.x - start.x) * dy) / length;
        }
    }

    private final List<Footprint> footprints;
    private final boolean geographic;
    private final Tolerance tolerance;
    private final Map<Long, Meeting> meetings = new HashMap<>();

    private Borders(List<Footprint> footprints, boolean geographic) {
        this.footprints = footprints;
        this.geographic = geographic;
        tolerance = Tolerance.of(footprints.stream()
                .flatMap(footprint -> footprint.rings().stream())
                .toList());
    }

    /** The contacts, sorted by their items. */
    public static List<Contact> of(List<Footprint> footprints, boolean geographic) {
        Borders borders = new Borders(footprints, geographic);
        borders.compareSides();
        return borders.meetings.entrySet().stream()
                .sorted(Map.Entry.comparingByKey())
                .map(entry -> borders.contact(entry.getKey(), entry.getValue()))
                .toList();
    }

    private void compareSides() {
        List<SegmentString> lines = new ArrayList<>();
        for (int item = 0; item < footprints.size(); item++) {
            for (double[] ring : footprints.get(item).rings()) {
                lines.add(new BasicSegmentString(Footprint.corners(ring), item));
                // The date line is both edges of the map.
                for (int i = 2; geographic && i < ring.length; i += 2) {
                    if (ring[i] == -180 && ring[i - 2] == -180) {
                        lines.add(new BasicSegmentString(
                                Footprint.corners(new double[] {180, ring[i - 1], 180, ring[i + 1]}), item));
                    }
                }
            }
        }
        SegmentIntersector comparer = new SegmentIntersector() {
            @Override
            public void processIntersections(SegmentString one, int i, SegmentString other, int j) {
                long a = (Integer) one.getData();
                long b = (Integer) other.getData();
                if (a != b) {
                    compare(
                            Math.min(a, b) * footprints.size() + Math.max(a, b),
                            one.getCoordinate(i),
                            one.getCoordinate(i + 1),
                            other.getCoordinate(j),
                            other.getCoordinate(j + 1));
                }
            }

            @Override
            public boolean isDone() {
                return false;
            }
        };
        new MCIndexNoder(comparer, tolerance.reach()).computeNodes(lines);
    }

    private void compare(long pair, Coordinate a, Coordinate b, Coordinate p, Coordinate q) {
        Segment first = Segment.of(a, b);
        Segment second = Segment.of(p, q);
        if (first.length() == 0 || second.length() == 0) {
            return;
        }
        if (first.length() >= second.length()) {
            compareAlong(pair, first, p, q);
        } else {
            compareAlong(pair, second, a, b);
        }
        if (holds(first, p) || holds(first, q) || holds(second, a) || holds(second, b)) {
            meeting(pair).raise(Touch.POINT);
        } else if (separates(first, p, q) && separates(second, a, b)) {
            meeting(pair).raise(Touch.OVERLAP);
        }
    }

    /** Looks at the stretch of the shorter side, from p to q, that lies abreast of the longer. */
    private void compareAlong(long pair, Segment side, Coordinate p, Coordinate q) {
        double atP = side.along(p);
        double atQ = side.along(q);
        double from = Math.max(0, Math.min(atP, atQ));
        double to = Math.min(side.length(), Math.max(atP, atQ));
        if (to - from <= 3 * tolerance.noise()) {
            return;
        }
        double slope = (side.beside(q) - side.beside(p)) / (atQ - atP);
        double gap = Math.max(
                Math.abs(side.beside(p) + slope * (from - atP)), Math.abs(side.beside(p) + slope * (to - atP)));
        // A stretch that is hardly longer than its gap is a corner.
        if (gap <= across(side) && to - from > 10 * gap) {
            Meeting meeting = meeting(pair);
            meeting.raise(Touch.LINE);
            meeting.length += (to - from) * scale(side, (from + to) / 2);
        } else if (gap <= tolerance.reach() && to - from > 100 * gap) {
            meeting(pair).sliver = true;
        }
    }

    private boolean holds(Segment side, Coordinate point) {
        double along = side.along(point);
        return along >= -tolerance.noise()
                && along <= side.length() + tolerance.noise()
                && Math.abs(side.beside(point)) <= across(side);
    }

    private boolean separates(Segment side, Coordinate p, Coordinate q) {
        double margin = across(side);
        return Math.min(side.beside(p), side.beside(q)) < -margin && Math.max(side.beside(p), side.beside(q)) > margin;
    }

    private double across(Segment side) {
        return tolerance.across(side.dx(), side.dy(), side.length());
    }

    /** The length of one unit of the side, at this distance from its start. */
    private double scale(Segment side, double along) {
        if (!geographic) {
            return 1;
        }
        double east = side.dx() * StrictMath.cos(Math.toRadians(side.start().y + side.dy() * along / side.length()));
        return Math.toRadians(Math.sqrt(east * east + side.dy() * side.dy())) * Neighbours.EARTH_RADIUS / side.length();
    }

    private Meeting meeting(long pair) {
        return meetings.computeIfAbsent(pair, key -> new Meeting());
    }

    private Contact contact(long pair, Meeting meeting) {
        int one = (int) (pair / footprints.size());
        int other = (int) (pair % footprints.size());
        // A sliver may as well be an overlap, which shows in no crossing where the two share its ends.
        if (meeting.sliver
                && meeting.touch == Touch.POINT
                && RelateNG.relate(
                        footprints.get(one).area(), footprints.get(other).area(), INSIDES_MEET)) {
            meeting.raise(Touch.OVERLAP);
        }
        return new Contact(
                one,
                other,
                meeting.touch,
                meeting.sliver && meeting.touch.compareTo(Touch.OVERLAP) < 0,
                meeting.length);
    }
}

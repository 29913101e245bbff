package org.espalier.problem;

import java.util.Locale;

/**
 * The distance between two items, for the criteria {@code distance} and {@code inertia}.
 *
 * @param straight whether it is the straight line between their positions, rather than the shortest path in the graph
 * @param places the decimal places that a straight line is rounded half up to; 0 for a path
 */
public record Metric(boolean straight, int places) {
    /** The shortest path in the whole graph. */
    public static final Metric PATH = new Metric(false, 0);

    private static final int MOST_PLACES = 6;

    /** Refuses places that it cannot have. */
    public Metric {
        if (places < 0 || places > (straight ? MOST_PLACES : 0)) {
            throw new InputException("the metric cannot have " + places
                    + " decimal places; write path, or straight:N with N from 0 to " + MOST_PLACES);
        }
    }

    /**
     * Reads {@code path} or {@code straight:N}.
     *
     * @throws InputException if the text has another form
     */
    public static Metric parse(String text) {
        String name = text.strip().toLowerCase(Locale.ROOT);
        if (name.matches("straight: ?[0-9]{1,3}")) {
            return new Metric(
                    true, Integer.parseInt(name.substring(name.indexOf(':') + 1).strip()));
        }
        if (!name.equals("path")) {
            throw new InputException("unknown metric '" + text
                    + "'; write path, or straight:N for the straight line to N decimal places");
        }
        return PATH;
    }

    /** Returns the text that {@link #parse} reads. */
    @Override
    public String toString() {
        return straight ? "straight:" + places : "path";
    }
}

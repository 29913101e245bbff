package org.espalier.problem;

import java.math.BigDecimal;
import org.espalier.internal.text.Decimals;

/**
 * An undirected edge of an instance.
 *
 * @param source the id of one end
 * @param target the id of the other end
 * @param weight a distance or cost, zero or more
 */
public record Edge(String source, String target, BigDecimal weight) {
    /** Refuses a negative weight. */
    public Edge {
        if (weight.signum() < 0) {
            throw new InputException("the edge from '" + source + "' to '" + target + "' has the negative weight "
                    + weight + "; give a weight of 0 or more");
        }
        weight = Decimals.plain(weight);
    }

    /** Returns an edge with a whole weight. */
    public static Edge of(String source, String target, long weight) {
        return new Edge(source, target, BigDecimal.valueOf(weight));
    }
}

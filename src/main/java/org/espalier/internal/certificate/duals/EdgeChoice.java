package org.espalier.internal.certificate.duals;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import org.espalier.internal.certificate.check.Subcase;
import org.espalier.internal.model.ItemGraph;

/**
 * Chooses the edge to branch on, for a small tree. It probes the master with both sides of the most promising edges, and
 * remembers what each side gained (reliability branching, after Achterberg, Koch and Martin, 2005).
 */
final class EdgeChoice {
    private static final double WHOLE = 1e-4;
    private static final int PROBED = 8;
    private static final int RELIABLE = 2;
    // Above every score.
    private static final double UNTRIED = 100;
    // A side that gains nothing still counts as this share of the gap, so that the other side decides.
    private static final double LEAST_GAIN = 0.05;

    private final BoxProgram program;
    private final ProofMaster master;
    // For each edge, its probes, and the sums of their gains for each unit of change: together, and then apart.
    private final int[] probed;
    private final double[][] gains;

    EdgeChoice(BoxProgram program, ProofMaster master) {
        this.program = program;
        this.master = master;
        probed = new int[program.graph.edges()];
        gains = new double[2][probed.length];
    }

    /** An edge that the solution has partly inside a cluster, if there is one. The gap is that to the limit. */
    OptionalInt choose(Subcase subcase, Map<ProofColumn, Double> support, double gap) {
        double[] inside = inside(support);
        List<Integer> edges = program.rules.edges.stream()
                .filter(edge -> inside[edge] > WHOLE && inside[edge] < 1 - WHOLE)
                .boxed()
                .sorted(Comparator.comparingDouble(edge -> -expected(edge, inside[edge], gap)))
                .toList();
        OptionalInt best = OptionalInt.empty();
        double bestScore = -1;
        int left = PROBED;
        for (int edge : edges) {
            double score = probed[edge] >= RELIABLE
                    ? expected(edge, inside[edge], gap)
                    : left-- > 0 ? probe(subcase, edge, inside[edge], gap) : 0;
            if (score > bestScore) {
                best = OptionalInt.of(edge);
                bestScore = score;
            }
        }
        return best;
    }

    private double[] inside(Map<ProofColumn, Double> support) {
        ItemGraph graph = program.graph;
        double[] inside = new double[graph.edges()];
        support.forEach((column, share) -> column.identity.items().stream().forEach(item -> {
            for (int edge : graph.incident(item)) {
                inside[edge] += graph.source(edge) == item && column.holds(graph.target(edge)) ? share : 0;
            }
        }));
        return inside;
    }

    private double probe(Subcase subcase, int edge, double inside, double gap) {
        double[] gain = subcase.onEdge(edge).stream()
                .mapToDouble(side -> Math.max(0, master.probe(side).orElse(program.limit()) - program.limit() + gap))
                .toArray();
        probed[edge]++;
        gains[0][edge] += gain[0] / (1 - inside);
        gains[1][edge] += gain[1] / inside;
        return score(gain[0], gain[1], gap);
    }

    /** An edge that was never probed comes first, the more so the nearer it is to a half. */
    private double expected(int edge, double inside, double gap) {
        return probed[edge] == 0
                ? UNTRIED + inside * (1 - inside)
                : score(gains[0][edge] * (1 - inside) / probed[edge], gains[1][edge] * inside / probed[edge], gap);
    }

    private static double score(double together, double apart, double gap) {
        double room = Math.max(gap, WHOLE);
        return (LEAST_GAIN + Math.min(2, together / room)) * (LEAST_GAIN + Math.min(2, apart / room));
    }
}

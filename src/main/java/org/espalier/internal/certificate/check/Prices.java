package org.espalier.internal.certificate.check;

import java.util.Arrays;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.espalier.internal.model.Interval;
import org.espalier.internal.model.ItemGraph;
import org.espalier.internal.model.Problem;
import org.espalier.problem.Criterion;
import org.espalier.problem.Criterion.Kind;

/**
 * What one leaf's multipliers make each part of a cluster cost. If a solution lay in the leaf, the reduced costs of its
 * clusters would add up to at most minus the {@link #surplus}. So the leaf is empty if the surplus is positive, and no
 * allowed cluster has a negative reduced cost.
 */
public final class Prices {
    /** Stands for "no way". All prices together stay so far below it that no sum in a search can overflow. */
    static final long INFINITE = 1L << 62;

    private static final long MOST = 1L << 59;

    public final BoxRules rules;
    public final Subcase subcase;
    public final Multipliers multipliers;
    public final long surplus;
    /** For each edge, its price as one of the cluster's wires. */
    public final long[] ofWire;
    /** Its price where the cluster has both its ends, and where it has one. Neither is negative. */
    final long[] inside;

    final long[] across;

    /** Throws {@link ArithmeticException} if the numbers are too large. */
    public Prices(BoxRules rules, Subcase subcase, Multipliers multipliers) {
        this.rules = rules;
        this.subcase = subcase;
        this.multipliers = multipliers;
        Problem problem = rules.problem;
        ItemGraph graph = problem.graph();
        long total = requireSmall();
        ofWire = new long[graph.edges()];
        inside = new long[graph.edges()];
        across = new long[graph.edges()];
        long[] inForest = new long[rules.tiedEdges()];
        long perWire = rate(Kind.WIRING) - rate(Kind.LINKS);
        long perCut = rate(Kind.CUT);
        long perCutEdge = rate(Kind.CUT_EDGES);
        long perSpanning = rate(Kind.COST) + rate(Kind.LINKS);
        for (int edge = 0; edge < graph.edges(); edge++) {
            ofWire[edge] = perWire * graph.weight(edge);
            // No solution of the leaf breaks a branching, so that may cost any fine. This one outweighs all else.
            inside[edge] = subcase.apart().get(edge) ? total : 0;
            across[edge] = perCut * graph.weight(edge)
                    + perCutEdge
                    + (subcase.together().get(edge) ? total : 0);
            if (edge < inForest.length) {
                ofWire[edge] += multipliers.edges()[edge];
                inForest[edge] = perSpanning * graph.weight(edge) - multipliers.edges()[edge];
            }
        }
        IntStream cheapestFirst = Kruskal.sorted(IntStream.range(0, inForest.length), inForest);
        long sum = Arrays.stream(Kruskal.forest(graph, cheapestFirst, problem.items() - problem.trees()))
                        .mapToLong(edge -> inForest[edge])
                        .sum()
                + Arrays.stream(multipliers.items()).sum()
                - Arrays.stream(multipliers.earlier()).sum();
        for (int layer = 0; layer < problem.layers(); layer++) {
            long each = multipliers.layers()[layer];
            Interval count = rules.clustersIn(layer);
            sum = Math.addExact(sum, Math.multiplyExact(each, each > 0 ? count.min() : count.max()));
        }
        for (int i = 0; i < rules.sums.size(); i++) {
            long rate = multipliers.rates()[i];
            sum = rate == 0 ? sum : Math.subtractExact(sum, Math.multiplyExact(rate, rules.most(rules.sums.get(i))));
        }
        surplus = sum;
    }

    /** The multiplier of the bound on a criterion without a parameter, or 0 if there is none. */
    long rate(Kind kind) {
        int place = rules.sums.indexOf(Criterion.of(kind));
        return place < 0 ? 0 : multipliers.rates()[place];
    }

    /** Returns a number above the size of any reduced cost without its fines. */
    private long requireSmall() {
        Problem problem = rules.problem;
        long total = Stream.of(multipliers.items(), multipliers.layers(), multipliers.earlier(), multipliers.edges())
                .flatMapToLong(Arrays::stream)
                .map(Math::absExact)
                .reduce(1, Math::addExact);
        long targets = IntStream.range(0, problem.layers())
                .mapToLong(layer -> problem.makeUp(layer).size().min())
                .sum();
        for (int i = 0; i < rules.sums.size(); i++) {
            Criterion sum = rules.sums.get(i);
            long largest =
                    switch (sum.kind()) {
                        case LINKS, WIRING, COST, CUT -> problem.totalEdgeWeight();
                        default -> targets + problem.items() + problem.graph().edges() + sum.parameter();
                    };
            total = Math.addExact(total, Math.multiplyExact(multipliers.rates()[i], largest + 1));
        }
        if (total
                > MOST / (1 + subcase.together().cardinality() + subcase.apart().cardinality()) / 4) {
            throw new ArithmeticException();
        }
        return total;
    }
}

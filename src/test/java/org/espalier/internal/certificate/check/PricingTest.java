package org.espalier.internal.certificate.check;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.BitSet;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.espalier.internal.budget.Budget;
import org.espalier.internal.model.Bounds;
import org.espalier.internal.model.ItemGraph;
import org.espalier.internal.model.Problem;
import org.espalier.internal.model.Traits;
import org.espalier.problem.Criterion;
import org.espalier.problem.Criterion.Kind;
import org.espalier.testing.RandomProblems;
import org.junit.jupiter.api.Test;

/** Holds both kinds of pricing against every set of items, under random duals and branchings. */
class PricingTest {
    private static final long NO_CLUSTER = 1L << 40;

    @Test
    void bothFindTheLowestReducedCost() {
        int priced = 0;
        for (long seed = 0; seed < 1_500; seed++) {
            SplittableRandom random = new SplittableRandom(seed);
            Problem problem = RandomProblems.of(seed, 1 + (int) (seed % 10));
            Bounds box = Bounds.NONE;
            for (Criterion criterion : problem.criteria()) {
                boolean weighed = Traits.of(criterion).unit() != Traits.Unit.COUNT;
                box = box.and(
                        criterion,
                        random.nextLong(weighed ? 2 + problem.totalEdgeWeight() + problem.totalItemWeight() / 2 : 9));
            }
            BoxRules rules = new BoxRules(problem, box, Budget.unlimited());
            Subcase subcase = rules.root();
            for (int edge :
                    rules.edges.stream().filter(edge -> random.nextInt(6) == 0).toArray()) {
                subcase = subcase.onEdge(edge).get(random.nextInt(2));
            }
            subcase = subcase.onSize(random.nextInt(3), box).get(random.nextInt(2));
            Prices prices = new Prices(
                    rules,
                    subcase,
                    new Multipliers(
                            random.longs(problem.items(), -20, 60).toArray(),
                            random.longs(problem.layers(), -30, 30).toArray(),
                            random.longs(rules.sums.size(), 0, 6).toArray(),
                            random.longs(rules.earlierClusters(), 0, 9).toArray(),
                            random.longs(rules.tiedEdges(), 0, 30).toArray()));
            int[] order = Kruskal.sorted(
                            IntStream.range(0, problem.items()),
                            random.longs(problem.items()).toArray())
                    .toArray();
            long lowest = lowestOfAllSets(prices);
            assertThat(lowest(new GrowthPricing(rules), prices))
                    .as("growth, seed %d", seed)
                    .isEqualTo(lowest);
            assertThat(lowest(
                            new DiagramPricing(rules, new SetDiagram(rules, order, 100_000, Budget.unlimited())),
                            prices))
                    .as("diagram, seed %d", seed)
                    .isEqualTo(lowest);
            priced += lowest < 0 ? 1 : 0;
        }
        assertThat(priced).isGreaterThan(500);
    }

    private static long lowest(Pricing pricing, Prices prices) {
        long[] lowest = {0};
        pricing.searchAll(prices, new Pricing.Finds() {
            @Override
            public long cutoff(int first) {
                return lowest[0];
            }

            @Override
            public void offer(Selection cluster, long reducedCost) {
                lowest[0] = reducedCost;
            }
        });
        return lowest[0];
    }

    private static long lowestOfAllSets(Prices prices) {
        Problem problem = prices.rules.problem;
        long lowest = 0;
        for (int layer = 0; layer < problem.layers(); layer++) {
            for (int match = Problem.NONE; match < prices.rules.earlierClusters(); match++) {
                for (long items = 1; items < 1L << problem.items(); items++) {
                    Selection set = new Selection(prices, layer, match);
                    BitSet.valueOf(new long[] {items}).stream().forEach(set::add);
                    lowest = Math.min(lowest, set.isCluster() ? reducedCost(set) : NO_CLUSTER);
                }
            }
        }
        return lowest;
    }

    private static long reducedCost(Selection set) {
        Prices prices = set.prices;
        ItemGraph graph = prices.rules.problem.graph();
        long cost = set.constant() + set.rest();
        IntStream.Builder inside = IntStream.builder();
        for (int edge : prices.rules.edges.stream().toArray()) {
            int ends = (set.holds(graph.source(edge)) ? 1 : 0) + (set.holds(graph.target(edge)) ? 1 : 0);
            if ((ends == 1 && prices.subcase.together().get(edge))
                    || (ends == 2 && prices.subcase.apart().get(edge))) {
                return NO_CLUSTER;
            }
            cost += ends == 1 ? prices.rate(Kind.CUT) * graph.weight(edge) + prices.rate(Kind.CUT_EDGES) : 0;
            if (ends == 2) {
                inside.add(edge);
            }
        }
        int[] wires = Kruskal.forest(graph, Kruskal.sorted(inside.build(), prices.ofWire), graph.items());
        return wires.length < set.size() - 1
                ? NO_CLUSTER
                : cost
                        + Arrays.stream(wires)
                                .mapToLong(edge -> prices.ofWire[edge])
                                .sum()
                        + IntStream.range(0, set.size())
                                .mapToLong(place -> set.ofItem[set.member(place)])
                                .sum();
    }
}

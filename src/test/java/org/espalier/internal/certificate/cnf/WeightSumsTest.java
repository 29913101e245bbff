package org.espalier.internal.certificate.cnf;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.SplittableRandom;
import org.espalier.internal.budget.Budget;
import org.espalier.internal.certificate.prover.Sat4j;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class WeightSumsTest {
    @TempDir
    Path scratch;

    /** Small weights are added in unary, and large ones in binary. */
    @ParameterizedTest
    @ValueSource(longs = {1, 9, 50_000_000_000_000L})
    void totalsAndSpreadsAreExact(long heaviest) throws IOException {
        for (long seed = 0; seed < 3; seed++) {
            assertThat(isSatisfiable(formula(seed, heaviest, true)))
                    .as("seed %d", seed)
                    .isTrue();
            assertThat(isSatisfiable(formula(seed, heaviest, false)))
                    .as("seed %d", seed)
                    .isFalse();
        }
    }

    @ParameterizedTest
    @ValueSource(longs = {1, 9, 50_000_000_000_000L})
    void aSumByRankIsExactAndHoldsItsCount(long heaviest) throws IOException {
        for (long seed = 0; seed < 30; seed++) {
            SplittableRandom random = new SplittableRandom(seed);
            long[] weights = random.longs(8, 0, heaviest + 1).toArray();
            BitSet holding = BitSet.valueOf(new long[] {random.nextInt(1 << weights.length)});
            long total = holding.stream().mapToLong(i -> weights[i]).sum();
            int fewest = random.nextInt(6);
            int most = fewest + random.nextInt(4);
            boolean allowed = fewest <= holding.cardinality() && holding.cardinality() <= most;
            for (boolean truthful : List.of(true, false)) {
                Cnf cnf = new Cnf(Budget.unlimited());
                int[] literals = Cnf.each(weights.length, i -> fixed(cnf, holding.get(i)));
                int exact =
                        WeightSums.byRank(cnf, literals, weights, fewest, most).within(cnf, total, total);
                cnf.require(truthful ? exact : -exact);
                assertThat(isSatisfiable(cnf)).as("seed %d", seed).isEqualTo(allowed && truthful);
            }
        }
    }

    @Test
    void buildingStopsWithTheBudget() {
        Cnf cnf = new Cnf(Budget.unlimited().atMost(Duration.ZERO));
        assertThatThrownBy(() -> Cnf.each(100_000, i -> cnf.variable())).isInstanceOf(GaveUpException.class);
    }

    /** Fixes the terms at random, and says that the numbers all have their true values, or that one has not. */
    private static Cnf formula(long seed, long heaviest, boolean truthful) {
        SplittableRandom random = new SplittableRandom(seed);
        Cnf cnf = new Cnf(Budget.unlimited());
        List<List<Unary>> sums = new ArrayList<>();
        LongSummaryStatistics counted = new LongSummaryStatistics();
        int[] among = {fixed(cnf, true), fixed(cnf, false), fixed(cnf, true)};
        int exact = Cnf.TRUE;
        for (int sum = 0; sum < among.length; sum++) {
            List<Unary> terms = new ArrayList<>();
            long total = 0;
            for (int term = 0; term < 13; term++) {
                long weight = random.nextLong(heaviest + 1);
                boolean holds = random.nextBoolean();
                terms.add(Unary.weighted(cnf, fixed(cnf, holds), weight));
                total += holds ? weight : 0;
            }
            sums.add(terms);
            if (sum == 1) {
                exact = WeightSums.total(cnf, terms).within(cnf, total, total);
            } else {
                counted.accept(total);
            }
        }
        long spread = counted.getMax() - counted.getMin();
        exact = cnf.and(exact, WeightSums.spread(cnf, sums, among).within(cnf, spread, spread));
        cnf.require(truthful ? exact : -exact);
        return cnf;
    }

    private static int fixed(Cnf cnf, boolean value) {
        int variable = cnf.variable();
        cnf.require(value ? variable : -variable);
        return variable;
    }

    private boolean isSatisfiable(Cnf cnf) throws IOException {
        return new Sat4j()
                .solve(cnf, scratch.resolve("unused"), scratch.resolve("proof"), Budget.unlimited())
                .isPresent();
    }
}

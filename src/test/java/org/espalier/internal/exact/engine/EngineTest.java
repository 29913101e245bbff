package org.espalier.internal.exact.engine;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.espalier.internal.budget.Budget;
import org.espalier.internal.model.Interval;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The contract of an engine, against trying every assignment. */
class EngineTest {
    private static final int VARIABLES = 7;
    private static final Engine.Settings SETTINGS = new Engine.Settings(1, 1, Double.POSITIVE_INFINITY);

    static Stream<Engine> engines() {
        return Stream.of(CpSatEngine.load().orElseThrow(), new ChocoEngine());
    }

    @ParameterizedTest
    @MethodSource("engines")
    void provesTheTrueOptimum(Engine engine) {
        for (int seed = 0; seed < 300; seed++) {
            ConstraintModel model = randomModel(new Random(seed), new ArrayList<>());
            AtomicLong lower = new AtomicLong(Long.MIN_VALUE);
            AtomicLong upper = new AtomicLong(Long.MAX_VALUE);
            boolean complete = engine.solve(model, SETTINGS, Budget.unlimited(), new Engine.Listener() {
                @Override
                public void solution(Values values) {
                    upper.accumulateAndGet(value(model, values), Math::min);
                }

                @Override
                public void bound(long bound) {
                    lower.accumulateAndGet(bound, Math::max);
                }
            });
            assertThat(complete).as("seed %d", seed).isTrue();
            assertThat(List.of(lower.get(), upper.get()))
                    .as("seed %d", seed)
                    .containsOnly(least(model, values -> true));
        }
    }

    @Test
    void pricesNeverExceedTheTrueOptimum() {
        assertThat(CpSatEngine.load()).isPresent();
        int tight = 0;
        for (int seed = 0; seed < 300; seed++) {
            List<Bool> bools = new ArrayList<>();
            ConstraintModel model = randomModel(new Random(seed), bools);
            Duals duals =
                    Relaxation.price(model, bools, 1000, Budget.unlimited()).orElse(null);
            if (duals != null) {
                long least = least(model, values -> true);
                assertThat(duals.lowerBound()).as("seed %d", seed).isLessThanOrEqualTo(least);
                tight += duals.lowerBound() == least ? 1 : 0;
                for (Bool bool : bools) {
                    assertThat(duals.lowerWith(bool))
                            .as("seed %d", seed)
                            .isLessThanOrEqualTo(least(model, values -> values.holds(bool)));
                }
            }
        }
        assertThat(tight).isGreaterThan(30);
    }

    @Test
    void cpSatRunsWithoutItsKnownTraps() {
        var parameters = CpSatEngine.parameters(SETTINGS);
        assertThat(parameters.getPresolveInclusionWorkLimit()).isZero();
        assertThat(parameters.getAbsoluteGapLimit()).isZero();
        assertThat(parameters.getCatchSigintSignal()).isFalse();
    }

    private static ConstraintModel randomModel(Random random, List<Bool> bools) {
        ConstraintModel model = new ConstraintModel(Budget.unlimited());
        bools.addAll(model.bools(VARIABLES - 2));
        List<Term> terms = new ArrayList<>(bools);
        terms.addAll(model.integers(2, -1, 3));
        bools.forEach(bool -> terms.add(bool.not()));
        Supplier<Linear> sum = () -> {
            Linear linear = Linear.constant(random.nextInt(3));
            for (int i = random.nextInt(5); i >= 0; i--) {
                linear.plus(random.nextInt(9) - 4, terms.get(random.nextInt(terms.size())));
            }
            return linear;
        };
        for (int row = random.nextInt(6); row > 0; row--) {
            Bool[] conditions = Stream.generate(() ->
                            new Bool(bools.get(random.nextInt(bools.size())).index(), random.nextBoolean()))
                    .limit(random.nextInt(3))
                    .toArray(Bool[]::new);
            int min = random.nextInt(7) - 4;
            model.between(sum.get(), min, min + random.nextInt(3) * 3L, conditions);
        }
        model.minimise(sum.get(), random.nextInt(12) - 2);
        return model;
    }

    private static long least(ConstraintModel model, Predicate<Values> wanted) {
        return model.contradictory ? Long.MAX_VALUE : least(model, wanted, new long[model.variables], 0);
    }

    private static long least(ConstraintModel model, Predicate<Values> wanted, long[] values, int next) {
        if (next == values.length) {
            return wanted.test(variable -> values[variable])
                    ? value(model, variable -> values[variable])
                    : Long.MAX_VALUE;
        }
        long least = Long.MAX_VALUE;
        for (values[next] = model.lower[next]; values[next] <= model.upper[next]; values[next]++) {
            least = Math.min(least, least(model, wanted, values, next + 1));
        }
        return least;
    }

    /** The objective, or the largest long where a row is broken. */
    private static long value(ConstraintModel model, Values values) {
        boolean valid = Stream.concat(model.rows.stream(), Stream.of(model.objective))
                .allMatch(row -> !row.conditions.stream().allMatch(values::holds)
                        || new Interval(row.min, row.max).contains(sum(row, values)));
        return valid ? sum(model.objective, values) + model.objectiveOffset : Long.MAX_VALUE;
    }

    private static long sum(LinearRow row, Values values) {
        return IntStream.range(0, row.variables.length)
                .mapToLong(i -> row.weights[i] * values.of(row.variables[i]))
                .sum();
    }
}

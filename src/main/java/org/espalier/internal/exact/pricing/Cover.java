package org.espalier.internal.exact.pricing;

import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import java.util.function.ToLongFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.espalier.internal.budget.Budget;
import org.espalier.internal.exact.engine.Bool;
import org.espalier.internal.exact.engine.ConstraintModel;
import org.espalier.internal.exact.engine.Engine;
import org.espalier.internal.exact.engine.IntVar;
import org.espalier.internal.exact.engine.Linear;
import org.espalier.internal.exact.engine.Values;
import org.espalier.internal.model.Interval;
import org.espalier.internal.model.Problem;

/** The whole-number problem over a short list of patterns, on the constraint solver. */
final class Cover {
    private final Question question;
    private final List<Pattern> patterns;
    private final ConstraintModel model;
    private final List<Bool> chosen;

    /** It asks for the least sum that is at most the cutoff. */
    Cover(WholeDuals duals, List<Pattern> patterns, long cutoff, Budget budget) {
        question = duals.question;
        this.patterns = patterns;
        model = new ConstraintModel(budget);
        model.trustRelaxation();
        chosen = model.bools(patterns.size());
        byItem(pattern -> 1).forEach(covering -> model.equal(covering, 1));
        Interval clusters = question.limits.clusters();
        model.between(Linear.sum(chosen), clusters.min(), clusters.max());
        for (int match = 0; match < question.matches; match++) {
            int counted = match;
            model.atMost(sum(pattern -> pattern.match == counted ? 1 : 0), 1);
        }
        question.sides.forEach(side -> model.atMost(sum(pattern -> pattern.cost(side.cost())), side.most()));
        Spread.of(question.box).forEach(this::keep);
        // Each item is covered once, so its dual can be taken off every pattern. The solver then starts near the bound.
        long[] shift = IntStream.range(0, question.problem.items())
                .mapToLong(item -> duals.ofItem(item) / question.scale)
                .toArray();
        long each = clusters.isFixed() ? duals.ofCluster(Problem.NONE) / question.scale : 0;
        model.minimise(
                sum(pattern -> pattern.cost(question.cost)
                                - each
                                - Arrays.stream(pattern.items)
                                        .mapToLong(item -> shift[item])
                                        .sum())
                        .plus(Arrays.stream(shift).sum() + each * clusters.min()),
                cutoff);
    }

    /** Passes on each better partition, and returns a sum below which the list has none; {@link Goal#NO_SOLUTION} if none is within the cutoff. */
    long solve(Engine engine, Engine.Settings settings, Budget budget, Consumer<List<Pattern>> found) {
        AtomicLong lower = new AtomicLong();
        engine.solve(model, settings, budget, new Engine.Listener() {
            @Override
            public void solution(Values values) {
                found.accept(IntStream.range(0, patterns.size())
                        .filter(i -> values.holds(chosen.get(i)))
                        .mapToObj(patterns::get)
                        .toList());
            }

            @Override
            public void bound(long proven) {
                lower.accumulateAndGet(proven, Math::max);
            }
        });
        return lower.get();
    }

    private void keep(Spread spread) {
        Interval allowed = spread.allowed(question.limits);
        if (allowed.max() - allowed.min() > spread.most()) {
            IntVar smallest = model.integer(allowed.min(), allowed.max());
            byItem(spread::measure).forEach(measure -> model.between(measure.minus(smallest), 0, spread.most()));
        }
    }

    /** For each item, the amount of the pattern that holds it. */
    private List<Linear> byItem(ToLongFunction<Pattern> amount) {
        List<Linear> sums =
                Stream.generate(Linear::zero).limit(question.problem.items()).toList();
        for (int i = 0; i < patterns.size(); i++) {
            for (int item : patterns.get(i).items) {
                sums.get(item).plus(amount.applyAsLong(patterns.get(i)), chosen.get(i));
            }
        }
        return sums;
    }

    private Linear sum(ToLongFunction<Pattern> amount) {
        Linear sum = Linear.zero();
        for (int i = 0; i < patterns.size(); i++) {
            sum.plus(amount.applyAsLong(patterns.get(i)), chosen.get(i));
        }
        return sum;
    }
}

package org.espalier.internal.certificate.check;

import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.espalier.internal.budget.Budget;
import org.espalier.internal.certificate.cnf.GaveUpException;
import org.espalier.internal.certificate.drat.BadProofException;
import org.espalier.internal.model.Bounds;
import org.espalier.internal.model.Problem;
import org.jspecify.annotations.Nullable;

/** Checks the evidence that some boxes are empty. It throws {@link GaveUpException} if it runs out of time or of room. */
public final class EvidenceChecker {
    public static final int MOST_DEPTH = 1_000;
    public static final int MOST_STATES = 3_000_000;
    private static final int STEPS_BETWEEN_CHECKS = 1_024;

    private final Problem problem;
    private final EvidenceReader in;
    private final Budget budget;
    // Both kinds of pricing find the same, so the evidence may choose.
    private @Nullable Pricing pricing;

    private EvidenceChecker(Problem problem, InputStream evidence, Budget budget) {
        this.problem = problem;
        this.budget = budget;
        in = new EvidenceReader(evidence, budget);
    }

    /** The evidence must name exactly these boxes, in this order. Returns what it says of each. */
    public static List<Ground> check(Problem problem, List<Bounds> boxes, InputStream evidence, Budget budget)
            throws IOException, BadProofException {
        EvidenceChecker checker = new EvidenceChecker(problem, evidence, budget);
        List<Ground> grounds = new ArrayList<>();
        try {
            for (Bounds box : boxes) {
                grounds.add(checker.box(box));
            }
        } catch (ArithmeticException e) {
            throw checker.in.fault("the numbers are too large for exact arithmetic in 64 bits");
        }
        checker.in.expect("", "the end of the file, as the front leaves out no further box");
        return grounds;
    }

    private Ground box(Bounds box) throws IOException, BadProofException {
        List<String> words = OpenBoxes.words(problem, box);
        for (String word : words) {
            in.expect(word, "'" + String.join(" ", words) + "', the next box that the front leaves out");
        }
        Ground ground = named(in.word(), Ground.values());
        if (ground == Ground.LEMMA) {
            List<Lemma> lemmas = new ArrayList<>();
            for (String name : in.word().split(",", -1)) {
                lemmas.add(named(name, Lemma.values()));
            }
            if (!Lemma.ruleOut(lemmas, problem, box, budget)) {
                throw in.fault("the lemmas " + lemmas + " do not show that this box is empty");
            }
        } else if (ground == Ground.DUALS) {
            BoxRules rules = new BoxRules(problem, box, budget);
            pricing = new GrowthPricing(rules);
            tree(rules, rules.root(), 0);
        }
        return ground;
    }

    private <T> T named(String word, T[] choices) throws BadProofException {
        return Arrays.stream(choices)
                .filter(choice -> String.valueOf(choice).equals(word))
                .findFirst()
                .orElseThrow(() -> in.unexpected(word, "one of " + Arrays.toString(choices)));
    }

    private Pricing alongOrder(BoxRules rules) throws IOException, BadProofException {
        int[] order = new int[problem.items()];
        for (int place = 0; place < order.length; place++) {
            order[place] = (int) in.number(0, order.length - 1);
        }
        if (Arrays.stream(order).distinct().count() < order.length) {
            throw in.fault("the order names an item twice");
        }
        return new DiagramPricing(rules, new SetDiagram(rules, order, MOST_STATES, budget));
    }

    private void tree(BoxRules rules, Subcase subcase, int depth) throws IOException, BadProofException {
        if (depth > MOST_DEPTH) {
            throw in.fault("the branchings are nested over " + MOST_DEPTH + " deep");
        }
        String word = in.word();
        if (word.equals("order")) {
            pricing = alongOrder(rules);
            word = in.word();
        }
        List<Subcase> parts =
                switch (named(word, new String[] {"edge", "size", "weight", "leaf"})) {
                    case "edge" ->
                        subcase.onEdge((int) in.number(0, problem.graph().edges() - 1));
                    case "size" -> subcase.onSize(in.number(0, problem.items()), rules.box);
                    case "weight" -> subcase.onWeight(in.number(0, problem.totalItemWeight()), rules.box);
                    default -> List.of();
                };
        if (parts.isEmpty()) {
            leaf(new Prices(rules, subcase, Multipliers.read(in, rules)));
        }
        for (Subcase part : parts) {
            tree(rules, part, depth + 1);
        }
    }

    private void leaf(Prices prices) throws BadProofException {
        if (prices.surplus <= 0) {
            throw in.fault("the duals do not exceed the box's bounds: their surplus is " + prices.surplus);
        }
        AnyNegative found = new AnyNegative();
        Objects.requireNonNull(pricing).searchAll(prices, found);
        if (found.cluster != null) {
            throw in.fault("the cluster " + found.cluster + " has a negative reduced cost under these duals");
        }
    }

    /** Ends the search at the first cluster with a negative reduced cost. */
    private final class AnyNegative implements Pricing.Finds {
        private @Nullable List<String> cluster;
        private long steps;

        @Override
        public long cutoff(int first) {
            if (steps++ % STEPS_BETWEEN_CHECKS == 0) {
                GaveUpException.ifSpent(budget, "the duals were checked");
            }
            return cluster == null ? 0 : Long.MIN_VALUE;
        }

        @Override
        public void offer(Selection set, long reducedCost) {
            cluster = IntStream.range(0, set.size())
                    .map(set::member)
                    .mapToObj(problem::id)
                    .toList();
        }
    }
}

package org.espalier.internal.exact.pricing;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.PriorityQueue;
import org.espalier.internal.exact.Context;
import org.espalier.internal.exact.Effort;
import org.espalier.internal.exact.Goal;
import org.espalier.internal.model.Candidate;

/**
 * The search tree of one {@link Question}, lowest bound first. At each node it solves the relaxation. If few clusters have
 * a reduced cost within the gap, the constraint solver settles the node over those; otherwise the node is split.
 */
final class BranchAndPrice {

    // The open nodes times their rows. Beyond the first, a node keeps only its duals; beyond the second, the search
    // gives up.
    private static final long MOST_ROWS_WITH_PATTERNS = 200_000;
    private static final long MOST_ROWS = 20_000_000;
    private static final int LONGER_IF_IT_SETTLES = 3;

    private record Open(Node node, long lower, long number) {}

    private final Context context;
    private final Question question;
    private final Goal goal;
    private final Pricers pricers;
    private final SolvedRoots roots;
    private final PricingLimits limits;
    // Among equal bounds the newest goes first, so that the search dives to a solution.
    private final PriorityQueue<Open> open =
            new PriorityQueue<>(Comparator.comparingLong(Open::lower).thenComparingLong(entry -> -entry.number()));
    private long entries;
    private long solved;
    private long reported;
    private boolean answered;
    // A list failed at a gap not much wider than this.
    private long narrowEnough = Long.MAX_VALUE;

    BranchAndPrice(
            Context context, Question question, Goal goal, Pricers pricers, SolvedRoots roots, PricingLimits limits) {
        this.context = context;
        this.question = question;
        this.goal = goal;
        this.pricers = pricers;
        this.roots = roots;
        this.limits = limits;
    }

    Question question() {
        return question;
    }

    /** Works until the turn or the tree is at an end, or the question is outdated. Returns false if it is stuck for good. */
    boolean advance(Effort effort, Workspace space) {
        if (entries == 0) {
            Node root = roots.start(question, question.minimised.equals(goal.objective()) ? goal.lower() : 0);
            root.all = pricers.all(question, space, effort.budget).orElse(null);
            push(root);
        }
        boolean able = true;
        while (able && !open.isEmpty() && !effort.isUsedUp() && isCurrent()) {
            Open entry = open.remove();
            List<Node> rest = List.of(entry.node());
            try {
                Optional<List<Node>> children =
                        entry.node().lower > cutoff() ? Optional.of(List.of()) : work(entry.node(), effort, space);
                able = children.isPresent() && (long) open.size() * question.rows() <= MOST_ROWS;
                rest = children.orElse(rest);
            } finally {
                // A node that is broken off stays open.
                for (int i = rest.size() - 1; i >= 0; i--) {
                    push(rest.get(i));
                }
            }
            report();
        }
        return able;
    }

    /** Whether it is unanswered, and the goal still asks it. Its box may be narrower than the goal's, or wider in the minimised sum. */
    boolean isCurrent() {
        return !goal.reached()
                && !answered
                && question.box
                        .without(question.minimised)
                        .implies(goal.wanted().without(question.minimised));
    }

    /** Whether it was broken off in its first relaxation, over a list of all clusters. That is soon solved, and a cover follows. */
    boolean isAtListedRoot() {
        return open.size() == 1
                && open.element().node().depth == 0
                && open.element().node().all != null;
    }

    private void push(Node node) {
        if ((long) open.size() * question.rows() > MOST_ROWS_WITH_PATTERNS) {
            node.patterns = List.of();
            node.all = null;
        }
        open.add(new Open(node, node.lower, entries++));
    }

    private long cutoff() {
        return Math.min(
                question.largest,
                Math.min(question.box.of(question.minimised), goal.wanted().of(question.minimised)));
    }

    /** Whatever was pruned lies above the cutoff, which never rises. */
    private void report() {
        long cutoff = cutoff();
        if (open.isEmpty() || open.element().lower() > cutoff) {
            answered = true;
            goal.ruleOut(cutoff == question.largest ? question.box : question.box.and(question.minimised, cutoff));
        } else if (open.element().lower() > reported && question.minimised.equals(goal.objective())) {
            reported = open.element().lower();
            goal.raise(question.box, reported);
        }
    }

    /** The nodes that take its place, or nothing if it cannot be solved. */
    private Optional<List<Node>> work(Node node, Effort effort, Workspace space) {
        if (node.branch.limits.isEmpty()) {
            return Optional.of(List.of());
        }
        Pricer pricer = pricers.of(question, node, space);
        ColumnGeneration relaxation = new ColumnGeneration(question, node, pricer, this::cutoff, effort);
        ColumnGeneration.Ending ending = relaxation.run();
        // The duals of a question without any solution run off toward infinity, and help no other.
        if (node.depth == 0 && node.lower <= question.largest) {
            roots.add(question, node);
            if (question.sides.isEmpty()) {
                context.duals().put(question.minimised, question.box, question.logged(node.centre, node.patterns));
            }
        }
        return switch (ending) {
            case PRUNED -> Optional.of(List.of());
            case PAUSED -> Optional.of(List.of(node));
            case FAILED -> Optional.empty();
            case SOLVED -> settleOrSplit(node, relaxation, pricer, effort);
        };
    }

    private Optional<List<Node>> settleOrSplit(Node node, ColumnGeneration relaxation, Pricer pricer, Effort effort) {
        Map<Pattern, Double> support = relaxation.support();
        List<Branch> parts = Branching.onSpread(question, node.branch, support.keySet());
        if (parts.isEmpty()) {
            offerIfWhole(support);
            if (node.lower <= cutoff() && isCurrent()) {
                closeGap(node, new GapClosing(context, node, relaxation, pricer, this::cutoff, effort));
            }
            if (node.lower > cutoff()) {
                return Optional.of(List.of());
            }
            parts = Branching.onEdge(question, node.branch, support);
        }
        return parts.isEmpty() && isCurrent()
                ? Optional.empty()
                : Optional.of(
                        parts.isEmpty()
                                ? List.of(node)
                                : parts.stream().map(node::child).toList());
    }

    private void closeGap(Node node, GapClosing closing) {
        // A list that leaves a part of the gap mostly serves to find solutions, so ever fewer nodes try one.
        if (Long.bitCount(++solved) == 1) {
            closing.tryCheapest(limits.covered(), this::offer);
        }
        if (node.lower <= cutoff()
                && (node.all != null || closing.gap() < narrowEnough)
                && !closing.tryAll(LONGER_IF_IT_SETTLES * limits.covered(), this::offer)) {
            narrowEnough = Math.min(narrowEnough, closing.gap() - closing.gap() / 4);
        }
    }

    /** Floating point only suggests the partition; it is checked in whole numbers. */
    private void offerIfWhole(Map<Pattern, Double> support) {
        List<Pattern> whole = support.keySet().stream()
                .filter(pattern -> support.getOrDefault(pattern, 0.0) > 0.5)
                .toList();
        if (question.isSolvedBy(whole)) {
            offer(whole);
        }
    }

    private void offer(List<Pattern> partition) {
        int[] clusterOf = new int[question.problem.items()];
        for (int cluster = 0; cluster < partition.size(); cluster++) {
            for (int item : partition.get(cluster).items) {
                clusterOf[item] = cluster;
            }
        }
        // How long a solver runs on after the goal is reached depends on timing.
        if (!goal.reached()) {
            goal.accept(Candidate.withLightestTree(question.problem, clusterOf));
        }
    }
}

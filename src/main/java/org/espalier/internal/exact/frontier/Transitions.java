package org.espalier.internal.exact.frontier;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.espalier.internal.exact.Effort;
import org.espalier.internal.model.Problem;
import org.jspecify.annotations.Nullable;

/** The skeletons that one step leads to from a stage, and the ways that lead to each. Loads play no part in it. */
final class Transitions {
    private static final int TICKS_PER_TRANSITION = 90;

    final SliceIndex skeletons;
    /** For each of those skeletons, the first way. */
    final List<Transition> into = new ArrayList<>();
    /** For each, a lower bound on the rest of the sum. */
    long[] rest = new long[1];

    private final TreeQuestion question;
    private final Route.Step step;
    private final RestBound bound;
    private final Skeleton skeleton;
    private final char[] slice;

    /** It leaves out the ways after which every sum exceeds the allowance. */
    Transitions(TreeQuestion question, Route route, Stage from, @Nullable FarSide far, long allowance, Effort effort) {
        this.question = question;
        step = route.steps.get(from.done);
        bound = new RestBound(question, route, from.done + 1, far);
        skeleton = new Skeleton(question);
        slice = new char[skeleton.length(route.frontiers.get(from.done + 1).length)];
        skeletons = new SliceIndex(slice.length);
        Decision[] allowed = Decision.ALL.stream().filter(this::isAllowed).toArray(Decision[]::new);
        int[] layers = step.entering() == Problem.NONE ? new int[1] : layersOf(question.problem, step.entering());
        effort.spend((long) TICKS_PER_TRANSITION * route.steps.size());
        for (int source = 0; source < from.skeletons.size(); source++) {
            if (from.holds(source)) {
                effort.spend((long) (TICKS_PER_TRANSITION + slice.length) * layers.length * allowed.length);
                for (int layer : layers) {
                    for (Decision decision : allowed) {
                        add(from, source, layer, decision, allowance - from.leastSum(source));
                    }
                }
            }
        }
    }

    private static int[] layersOf(Problem problem, int item) {
        return IntStream.range(0, problem.layers())
                .filter(layer -> problem.pin(item) == Problem.NONE || problem.pin(item) == layer)
                .filter(layer ->
                        layer == 0 || Arrays.stream(problem.rootItems()).noneMatch(root -> root == item))
                .toArray();
    }

    private boolean isAllowed(Decision decision) {
        return switch (decision) {
            case UNUSED -> true;
            case WIRE -> step.edge() != Problem.NONE && question.edges.allowsWires(step.edge());
            case LINK -> step.edge() != Problem.NONE && question.edges.allowsLink(step.edge());
        };
    }

    private void add(Stage from, int source, int layer, Decision decision, long slack) {
        from.read(source, skeleton);
        int open = skeleton.openClusters();
        long least = take(layer, decision) ? bound.of(skeleton) : RestBound.NEVER;
        boolean charged = decision == Decision.WIRE
                ? question.chargesWires
                : (decision == Decision.LINK && question.chargesLinks);
        long charge = skeleton.charge + (charged ? question.problem.graph().weight(step.edge()) : 0);
        if (charge + least > slack) {
            return;
        }
        skeleton.write(slice);
        int target = skeletons.numberOf(slice);
        boolean known = target < into.size();
        Transition way = new Transition(
                source,
                (byte) open,
                skeleton.slots(),
                (byte) skeleton.closingLayers[0],
                (byte) skeleton.closingLayers[1],
                charge,
                decision.with(layer),
                known ? into.get(target) : null);
        if (known) {
            into.set(target, way);
        } else {
            into.add(way);
            rest = target < rest.length ? rest : Arrays.copyOf(rest, 2 * target);
            rest[target] = least;
        }
    }

    private boolean take(int layer, Decision decision) {
        if (step.entering() != Problem.NONE) {
            skeleton.enter(layer);
        }
        boolean joined =
                switch (decision) {
                    case UNUSED -> true;
                    case WIRE -> skeleton.wire(step.lower(), step.higher());
                    case LINK -> skeleton.link(step.lower(), step.higher());
                };
        return joined
                && (!step.higherLeaves() || skeleton.leave(step.higher()))
                && (!step.lowerLeaves() || skeleton.leave(step.lower()));
    }
}

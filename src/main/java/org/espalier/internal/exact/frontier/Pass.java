package org.espalier.internal.exact.frontier;

import java.util.Comparator;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.espalier.internal.exact.Effort;
import org.espalier.internal.model.Candidate;
import org.espalier.internal.model.Problem;

/**
 * Goes along a route, one stage after another. An exact pass keeps every entry. A <i>beam</i> keeps only those with the
 * lowest bounds, so each solution that it misses is no better than the lowest bound that it has dropped.
 */
final class Pass {
    static final int EXACT = Integer.MAX_VALUE;

    // Each partition of one side is tried against each of the other.
    private static final int MOST_PARTITIONS = 2_000;

    final Route route;
    final Loads loads;

    private final TreeQuestion question;
    private final Gathering gathering;
    private final int width;
    // By the number of edges that the opposite direction has decided.
    private final Map<Integer, FarSide> farSides;
    private Stage stage;
    private long dropped = RestBound.NEVER;
    private long entries;

    Pass(TreeQuestion question, Route route, Loads loads) {
        this(question, route, loads, EXACT, new HashMap<>(), Stage.start(question));
    }

    private Pass(
            TreeQuestion question, Route route, Loads loads, int width, Map<Integer, FarSide> farSides, Stage stage) {
        this.question = question;
        this.route = route;
        this.loads = loads;
        this.width = width;
        this.farSides = farSides;
        this.stage = stage;
        gathering = new Gathering(question, loads);
    }

    /** A beam that goes on from here with so many entries. This pass stays as it is. */
    Pass beam(int most) {
        return new Pass(question, route, loads, most, farSides, stage);
    }

    /** A pass of the same width from the start, with loads that allow no further cluster. It keeps the bounds. */
    Pass refined(Loads finer) {
        return new Pass(question, route, finer, width, farSides, Stage.start(question));
    }

    boolean isOver() {
        return stage.size == 0 || stage.done == route.steps.size();
    }

    boolean isExact() {
        return width == EXACT;
    }

    Stage stage() {
        return stage;
    }

    /** In all its stages together. */
    long entries() {
        return entries;
    }

    int edgesDecided() {
        return route.edgesIn(stage.done);
    }

    /** Takes the next step. If it is broken off, nothing has changed. The allowance must never rise. */
    void step(long allowance, Effort effort) {
        Trimming trimming = stage.size > width ? new Trimming(stage, width) : null;
        FarSide far = decidesEdge(stage.done) ? farSides.get(route.edges.size() - edgesDecided() - 1) : null;
        stage = gathering.after(route, trimming == null ? stage : trimming.kept, far, allowance, effort);
        dropped = trimming == null ? dropped : Math.min(dropped, trimming.dropped);
        entries += stage.size;
    }

    /** After a step of this exact pass, gives the opposite direction a bound for when it gets here. */
    void tell(Pass opposite) {
        if (decidesEdge(stage.done - 1)) {
            FarSide side = new FarSide(question, route, stage);
            if (side.partitions() <= MOST_PARTITIONS) {
                opposite.farSides.put(edgesDecided(), side);
            }
        }
    }

    /** No solution within the last allowance has a lower sum. It may be {@link RestBound#NEVER}. */
    long lowerBound() {
        return Math.min(dropped, stage.lowerBound());
    }

    /** Once it is over: the best solution that it has found. */
    Optional<Candidate> best() {
        return IntStream.range(0, stage.size)
                .boxed()
                .min(Comparator.comparingLong(entry -> stage.sums[entry]))
                .map(entry -> stage.trail().solution(question.problem, route, entry));
    }

    private boolean decidesEdge(int step) {
        return route.steps.get(step).edge() != Problem.NONE;
    }
}

package org.espalier.internal.exact.frontier;

import java.util.Objects;
import java.util.Optional;
import org.espalier.internal.exact.Effort;
import org.jspecify.annotations.Nullable;

/**
 * Two exact passes from the two ends of a route, which share the work equally. Once they have met, one goes on with the
 * other's bounds. Ever wider beams in between find solutions, and so lower the allowance.
 */
final class Bidirectional {

    private static final int BEAM_GROWTH = 4;
    private static final int STEPS_AHEAD = 8;
    private static final int FIRST_CHECK = 100_000;
    private static final double FIRST_PROGRESS = 0.3;
    // A beam starts when the exact passes have had so many times the entries that it may have.
    private static final int EXACT_PER_BEAM = 2;

    final TreeQuestion question;
    final Route route;

    private final int firstBeam;
    private Pass forward;
    private Pass backward;
    private @Nullable Pass survivor;
    private @Nullable Pass beam;
    private long beamWidth;

    Bidirectional(TreeQuestion question, Route route, Loads loads, int firstBeam) {
        this.firstBeam = firstBeam;
        beamWidth = firstBeam;
        this.question = question;
        this.route = route;
        forward = new Pass(question, route, loads);
        backward = new Pass(question, route.reversed(), loads);
    }

    /** Takes one step, and returns the pass if that has ended it. It must not be over. */
    Optional<Pass> step(long allowance, Effort effort) {
        Pass due = due();
        due.step(allowance, effort);
        if (due.isExact()) {
            due.tell(due.route == route ? backward : forward);
        } else if (due.isOver()) {
            beam = null;
        }
        return Optional.of(due).filter(Pass::isOver);
    }

    /**
     * Repeats the pass that has just ended, with finer loads. An exact one has left bounds at every stage, so the finer one
     * goes the other way, and uses them.
     */
    void refine(Pass ended, Loads finer) {
        if (ended.isExact()) {
            forward = forward.refined(finer);
            backward = backward.refined(finer);
            survivor = ended.route == route ? backward : forward;
            beamWidth = firstBeam;
            beam = survivor.beam(firstBeam);
        } else {
            beam = ended.refined(finer);
        }
    }

    boolean isOver() {
        return forward.isOver() || backward.isOver();
    }

    long entries() {
        return forward.entries() + backward.entries();
    }

    /** Whether it gets on as searches do that end within seconds: by a tenth of the route for four times the entries. */
    boolean isOnCourse(boolean presumed) {
        return entries() < FIRST_CHECK
                ? presumed
                : progress()
                        >= FIRST_PROGRESS + StrictMath.log((double) entries() / FIRST_CHECK) / StrictMath.log(4) / 10;
    }

    /** The share of the edges that the exact passes have decided. */
    double progress() {
        return (double) (forward.edgesDecided() + backward.edgesDecided()) / route.edges.size();
    }

    long bytes() {
        return forward.stage().bytes() + backward.stage().bytes() + Trail.BYTES_PER_ENTRY * entries();
    }

    private Pass due() {
        Pass further =
                survivor != null ? survivor : forward.edgesDecided() >= backward.edgesDecided() ? forward : backward;
        int ahead = route.edges.size() - further.edgesDecided();
        if (beam == null && entries() >= EXACT_PER_BEAM * beamWidth * ahead && further.stage().size > beamWidth) {
            beam = further.beam((int) beamWidth);
            beamWidth *= BEAM_GROWTH;
        }
        if (survivor == null && progress() >= 1) {
            survivor = forward.stage().size <= backward.stage().size ? forward : backward;
        }
        if (beam != null || survivor != null) {
            return Objects.requireNonNull(beam != null ? beam : survivor);
        }
        return burden(forward) <= burden(backward) ? forward : backward;
    }

    /** Its work so far, and that of the next few steps. */
    private static long burden(Pass pass) {
        return pass.entries() + (long) STEPS_AHEAD * pass.stage().size;
    }
}

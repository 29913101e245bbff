package org.espalier.internal.evaluation;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.espalier.internal.model.Bounds;
import org.espalier.problem.Criterion;

/** The solutions that no other one seen so far covers. Threads may share it. */
public final class Archive {
    private final List<Scored> kept = new ArrayList<>();

    /** Keeps the solution unless another covers it, drops those that it covers, and returns whether it was kept. */
    public synchronized boolean add(Scored solution) {
        if (kept.stream().anyMatch(other -> other.covers(solution))) {
            return false;
        }
        kept.removeIf(solution::covers);
        kept.add(solution);
        kept.sort(Scored::compareRanked);
        return true;
    }

    /** The solutions, sorted by their values. The first is the lexicographic best. */
    public synchronized List<Scored> solutions() {
        return List.copyOf(kept);
    }

    /** The solution within the bounds that is lowest in the criterion. */
    public synchronized Optional<Scored> best(Criterion criterion, Bounds bounds) {
        return kept.stream()
                .filter(solution -> solution.keeps(bounds))
                .min(Comparator.comparingLong(solution -> solution.value(criterion)));
    }
}

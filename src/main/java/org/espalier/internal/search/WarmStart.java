package org.espalier.internal.search;

import java.util.ArrayList;
import java.util.List;
import org.espalier.internal.evaluation.Numbering;
import org.espalier.internal.heuristic.Heuristics;
import org.espalier.internal.heuristic.TreeChoice;
import org.espalier.internal.model.Candidate;
import org.espalier.internal.model.ClusterCost.Part;
import org.espalier.internal.model.DisjointSets;
import org.espalier.internal.model.ItemGraph;
import org.espalier.internal.model.Traits;
import org.espalier.problem.Evaluation;
import org.espalier.problem.Solution;

/** Gives the search the user's solutions and the heuristics' before it begins, and a start for each local search. */
final class WarmStart {
    private final Run run;
    private final List<Candidate> starts = new ArrayList<>();

    WarmStart(Run run) {
        this.run = run;
    }

    /** Adds a note for each of the user's solutions that is not feasible. */
    void gather(List<String> notes) {
        run.reporter.show("warm start");
        List<Solution> own = run.options.starts();
        for (int i = 0; i < own.size(); i++) {
            Evaluation verdict = TreeChoice.check(run.problem, own.get(i), run.budget);
            if (verdict.feasible()) {
                run.offer(
                        Numbering.of(run.problem, verdict.solution())
                                .candidate()
                                .orElseThrow(),
                        "start");
            } else {
                notes.add("start " + (i + 1) + " is not feasible, and was left out: "
                        + verdict.violations().get(0));
            }
        }
        if (run.options.warmStart()) {
            starts.addAll(Heuristics.starts(run.problem, run.budget));
            if (!run.problem.layered()
                    && run.problem.objectives().stream()
                            .map(Traits::of)
                            .anyMatch(traits -> traits.addsUpOverClusters() && traits.charges(Part.WIRE_WEIGHT))) {
                run.offer(lightestForest(), "heuristic");
            }
            for (Candidate start : starts) {
                // Scoring moves on a large instance is slow, so after the time is up one solution must do.
                if (!run.budget.spent() || run.knowledge.archive.solutions().isEmpty()) {
                    run.offer(start, "heuristic");
                }
            }
        }
    }

    /** Where no rule forbids its clusters, this is the loose end of a front on wiring. */
    private Candidate lightestForest() {
        ItemGraph graph = run.problem.graph();
        DisjointSets parts = new DisjointSets(graph.items());
        long count = graph.items();
        for (int edge : graph.byWeight()) {
            count -=
                    count > run.problem.clusters().max() && parts.union(graph.source(edge), graph.target(edge)) ? 1 : 0;
        }
        return Candidate.withLightestTree(run.problem, parts.numbered());
    }

    /** The heuristics' candidates, feasible or not. */
    List<Candidate> starts() {
        return List.copyOf(starts);
    }

    LocalAttempt localSearch(Subproblem subproblem) {
        boolean wanted = run.context.tuning().searchesLocally(run.options);
        return new LocalAttempt(
                run,
                subproblem,
                wanted
                        ? subproblem
                                .nearest()
                                .or(() -> starts.stream().findFirst())
                                .orElse(null)
                        : null);
    }
}

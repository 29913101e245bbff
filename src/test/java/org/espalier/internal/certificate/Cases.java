package org.espalier.internal.certificate;

import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.function.BiFunction;
import org.espalier.Options;
import org.espalier.internal.certificate.prover.Prover;
import org.espalier.internal.exact.DualLog;
import org.espalier.internal.model.Problem;
import org.espalier.problem.Model;
import org.espalier.problem.Point;
import org.espalier.problem.Result;
import org.espalier.problem.Status;
import org.espalier.testing.Exhaustive;
import org.espalier.testing.Fixtures;

/** A small problem, and exhaustive search in the place of the solvers. */
final class Cases {
    static final String ITEMS = "a:A b:A c:B d:B e:A f:B";
    static final String EDGES = "a-b:1 b-c:3 c-d:1 d-e:2 e-f:1.5 a-d:4";
    static final Model MODEL = Model.defaults().withObjectives("balance", "wiring");
    static final Problem PROBLEM = Problem.of(Fixtures.parse(ITEMS, EDGES), MODEL);

    /** Neither counting nor duals can tell that its clusters cannot form a star, so its second box needs a refutation. */
    static final Problem NO_STAR = Problem.of(
            Fixtures.parse("a b c d e f g h i", "a-b b-c c-d d-e e-f f-g g-h h-i i-a"),
            Model.defaults().withClusters(4).withObjectives("size-spread", "depth"));

    private Cases() {}

    static Result search(Problem problem, Options options) {
        return result(problem, Exhaustive.front(problem), options.solver().toString());
    }

    static Result result(Problem problem, List<Point> points, String solver) {
        return result(problem, points.isEmpty() ? Status.INFEASIBLE : Status.OPTIMAL, points, solver);
    }

    static Result result(Problem problem, Status status, List<Point> points, String solver) {
        return new Result(
                problem.instance(), problem.model(), status, points, List.of(), null, List.of(), solver, Duration.ZERO);
    }

    static Certificate certify(
            Result result, Path path, Level wanted, BiFunction<Problem, Options, Result> search, Prover... provers) {
        try (Draft draft = Draft.open(path, List.of())) {
            return new Certifier(draft, Options.defaults(), List.of(provers), step -> {}, search, new DualLog())
                    .certify(result, wanted);
        }
    }
}

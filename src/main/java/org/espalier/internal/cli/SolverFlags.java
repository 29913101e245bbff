package org.espalier.internal.cli;

import org.espalier.Formulation;
import org.espalier.Options;
import org.espalier.Solver;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flags of the exact search. None changes a proven front. */
final class SolverFlags {
    @Option(names = "--solver", paramLabel = "NAME", order = 510, description = "cp-sat (default) or choco.")
    private Solver solver = Solver.CP_SAT;

    @Option(
            names = "--formulation",
            paramLabel = "NAME",
            order = 511,
            description = "auto (default), catalogue or assignment.")
    private Formulation formulation = Formulation.AUTO;

    @Option(
            names = "--threads",
            paramLabel = "N",
            order = 512,
            description = "Default: all cores. With 1, a run that finishes gives the same solutions every time.")
    private @Nullable Integer threads;

    @Option(names = "--no-warm-start", order = 513, description = "Search without the heuristics' solutions.")
    private boolean noWarmStart;

    Options applyTo(Options options) {
        Options chosen = options.withSolver(solver).withFormulation(formulation).withWarmStart(!noWarmStart);
        return threads == null ? chosen : chosen.withThreads(threads);
    }
}

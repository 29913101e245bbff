package org.espalier.internal.exact.engine;

import com.google.ortools.sat.ConstraintProto;
import com.google.ortools.sat.CpModelProto;
import com.google.ortools.sat.CpSolverResponse;
import com.google.ortools.sat.IntegerVariableProto;
import com.google.ortools.sat.LinearConstraintProto;
import com.google.ortools.sat.SatParameters;
import com.google.ortools.sat.SolutionCallback;
import com.google.ortools.sat.SolveWrapper;
import java.util.List;
import java.util.Optional;
import org.espalier.internal.budget.Budget;
import org.espalier.internal.budget.FirstFailure;
import org.espalier.internal.budget.Stopped;
import org.espalier.internal.model.Interval;

/** The translation to CP-SAT. */
public final class CpSatEngine implements Engine {
    // With two workers the default portfolio leaves out the strong LP, which proves most of these models.
    private static final List<String> SUBSOLVERS = List.of(
            "max_lp",
            "quick_restart_no_lp",
            "default_lp",
            "reduced_costs",
            "core",
            "quick_restart_max_lp",
            "pseudo_costs",
            "no_lp");

    private static final int ROOT_ITERATIONS = 100_000;
    private static final int ROOT_CUT_ROUNDS = 5;
    private static final long EXACT_IN_A_DOUBLE = 1L << 52;

    private CpSatEngine() {}

    /** The engine, or nothing where its native library cannot load. */
    public static Optional<Engine> load() {
        try {
            NativeLibrary.load();
            return Optional.of(new CpSatEngine());
        } catch (LinkageError | RuntimeException e) {
            return Optional.empty();
        }
    }

    public static String label() {
        return "cp-sat " + NativeLibrary.VERSION;
    }

    @Override
    public String name() {
        return label();
    }

    @Override
    public boolean hasLinearSolver() {
        return true;
    }

    @Override
    public boolean solve(ConstraintModel model, Settings settings, Budget budget, Listener listener) {
        if (model.contradictory) {
            listener.bound(Long.MAX_VALUE);
            return true;
        }
        CpModelProto translated = translate(model, budget);
        SolveWrapper solver = new SolveWrapper();
        Relay relay = new Relay(listener, model);
        try (Watchdog watchdog = new Watchdog(budget, solver::stopSearch)) {
            SatParameters.Builder parameters = parameters(settings).toBuilder();
            // Some of its steps heed a time limit sooner than a request to stop.
            parameters.setMaxTimeInSeconds(budget.remaining().toMillis() / 1000.0 + 0.01);
            if (model.tightRelaxation) {
                parameters
                        .setAddLpConstraintsLazily(false)
                        .setRootLpIterations(ROOT_ITERATIONS)
                        .setMaxCutRoundsAtLevelZero(ROOT_CUT_ROUNDS);
            }
            solver.setParameters(parameters.build());
            solver.addSolutionCallback(relay);
            CpSolverResponse response = solver.solve(translated);
            relay.rethrow();
            boolean complete = report(model, response, listener);
            if (!complete) {
                watchdog.throwIfOutOfMemory();
            }
            return complete;
        } finally {
            solver.delete();
            relay.delete();
        }
    }

    private static boolean report(ConstraintModel model, CpSolverResponse response, Listener listener) {
        switch (response.getStatus()) {
            case OPTIMAL -> {
                listener.solution(response::getSolution);
                long value = model.objectiveOffset;
                for (int i = 0; i < model.objective.variables.length; i++) {
                    value += model.objective.weights[i] * response.getSolution(model.objective.variables[i]);
                }
                listener.bound(value);
                return true;
            }
            case INFEASIBLE -> {
                listener.bound(Long.MAX_VALUE);
                return true;
            }
            case FEASIBLE, UNKNOWN -> {
                reportBound(response.getBestObjectiveBound(), model, listener);
                return false;
            }
            default -> {
                if (response.getSolutionInfo().contains("overflow")) {
                    throw new ArithmeticException(response.getSolutionInfo());
                }
                throw new IllegalStateException("CP-SAT refused the model: " + response.getSolutionInfo());
            }
        }
    }

    /**
     * Only a bound that a double surely holds exactly is passed on. 0 is also what a solve reports that was stopped before it had a bound. The
     * callback for bounds is not used, since it crashes the JVM in this version.
     */
    private static void reportBound(double bound, ConstraintModel model, Listener listener) {
        Interval reach = model.objective.reach;
        if (bound != 0 && Double.isFinite(bound) && Math.max(-reach.min(), reach.max()) < EXACT_IN_A_DOUBLE) {
            listener.bound((long) Math.floor(bound) + model.objectiveOffset);
        }
    }

    static SatParameters parameters(Settings settings) {
        SatParameters.Builder parameters = SatParameters.newBuilder()
                // This presolve rule has certified wrong optima (OR-Tools issue 5293).
                .setPresolveInclusionWorkLimit(0)
                // Reaching a gap limit would be reported as optimal.
                .setAbsoluteGapLimit(0)
                .setRelativeGapLimit(0)
                // Ctrl-C belongs to the JVM.
                .setCatchSigintSignal(false)
                // These models have no symmetry left, and more presolve costs more than it saves.
                .setSymmetryLevel(0)
                .setCpModelProbingLevel(0)
                .setMaxPresolveIterations(1)
                .setRandomSeed(Long.hashCode(settings.seed()) & Integer.MAX_VALUE)
                .setMaxDeterministicTime(settings.effort())
                .setNumWorkers(settings.threads());
        if (settings.threads() == 1) {
            parameters.setLinearizationLevel(2);
        } else {
            parameters
                    .addAllSubsolvers(SUBSOLVERS)
                    .setNumFullSubsolvers(Math.min(SUBSOLVERS.size(), Math.max(2, settings.threads() * 2 / 3)));
        }
        return parameters.build();
    }

    private static CpModelProto translate(ConstraintModel model, Budget budget) {
        CpModelProto.Builder proto = CpModelProto.newBuilder();
        for (int variable = 0; variable < model.variables; variable++) {
            proto.addVariables(IntegerVariableProto.newBuilder()
                    .addDomain(model.lower[variable])
                    .addDomain(model.upper[variable]));
        }
        for (LinearRow row : model.rows) {
            Stopped.ifSpent(budget);
            proto.addConstraints(translate(row));
        }
        LinearRow objective = model.objective;
        if (!objective.reach.isFixed()) {
            for (int i = 0; i < objective.variables.length; i++) {
                proto.getObjectiveBuilder().addVars(objective.variables[i]).addCoeffs(objective.weights[i]);
            }
            proto.getObjectiveBuilder().addDomain(objective.min).addDomain(objective.max);
        }
        model.hints.forEach((variable, value) ->
                proto.getSolutionHintBuilder().addVars(variable).addValues(value ? 1 : 0));
        return proto.build();
    }

    private static ConstraintProto translate(LinearRow row) {
        LinearConstraintProto.Builder linear =
                LinearConstraintProto.newBuilder().addDomain(row.min).addDomain(row.max);
        for (int i = 0; i < row.variables.length; i++) {
            linear.addVars(row.variables[i]).addCoeffs(row.weights[i]);
        }
        ConstraintProto.Builder constraint = ConstraintProto.newBuilder().setLinear(linear);
        for (Bool condition : row.conditions) {
            constraint.addEnforcementLiteral(condition.positive() ? condition.index() : -condition.index() - 1);
        }
        return constraint.build();
    }

    /** Passes solutions and bounds on, and holds back a listener's exception, which must not unwind through native code. */
    private static final class Relay extends SolutionCallback {
        private final Listener listener;
        private final ConstraintModel model;
        private final FirstFailure faults = new FirstFailure();

        Relay(Listener listener, ConstraintModel model) {
            this.model = model;
            this.listener = listener;
        }

        @Override
        public void onSolutionCallback() {
            faults.guard(() -> {
                listener.solution(this::solutionIntegerValue);
                reportBound(bestObjectiveBound(), model, listener);
            });
            if (faults.any()) {
                stopSearch();
            }
        }

        void rethrow() {
            faults.rethrow();
        }
    }
}

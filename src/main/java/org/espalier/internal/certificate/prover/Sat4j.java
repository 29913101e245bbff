package org.espalier.internal.certificate.prover;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Optional;
import org.espalier.internal.budget.Budget;
import org.espalier.internal.certificate.cnf.Cnf;
import org.espalier.internal.certificate.cnf.GaveUpException;
import org.sat4j.core.LiteralsUtils;
import org.sat4j.core.VecInt;
import org.sat4j.minisat.SolverFactory;
import org.sat4j.specs.ContradictionException;
import org.sat4j.specs.IConstr;
import org.sat4j.specs.ISolver;
import org.sat4j.specs.ISolverService;
import org.sat4j.specs.SearchListenerAdapter;
import org.sat4j.specs.TimeoutException;

/** The embedded prover. */
public final class Sat4j implements Prover {
    @Override
    public String name() {
        return "sat4j";
    }

    @Override
    public Optional<BitSet> solve(Cnf cnf, Path dimacs, Path proof, Budget budget) throws IOException {
        ISolver solver = SolverFactory.newGlucose21();
        // A limit in seconds would start a timer thread. The listener keeps the budget.
        solver.setTimeoutOnConflicts(Integer.MAX_VALUE);
        try (Writer out = Files.newBufferedWriter(proof)) {
            solver.setSearchListener(new ProofWriter(out, () -> ProofLimits.keep(proof, budget)));
            if (!isSatisfiable(solver, cnf)) {
                out.write(Cnf.line());
                return Optional.empty();
            }
        } catch (UncheckedIOException e) {
            throw new IOException(e.getMessage(), e);
        }
        BitSet assignment = new BitSet();
        Arrays.stream(solver.model()).filter(literal -> literal > 0).forEach(assignment::set);
        return Optional.of(assignment);
    }

    private static boolean isSatisfiable(ISolver solver, Cnf cnf) {
        try {
            solver.newVar(cnf.variables());
            for (int[] clause : cnf.clauses()) {
                solver.addClause(new VecInt(clause.clone()));
            }
            return solver.isSatisfiable();
        } catch (ContradictionException e) {
            return false;
        } catch (TimeoutException e) {
            throw new GaveUpException("Sat4j reached its limit on conflicts");
        }
    }

    /** Sat4j's own RupSearchListener is unbuffered, hides write errors, and cannot stop the search. */
    private static final class ProofWriter extends SearchListenerAdapter<ISolverService> {
        private static final int LINES_BETWEEN_CHECKS = 64;

        private final Writer out;
        private final Runnable keepLimits;
        private long lines;

        ProofWriter(Writer out, Runnable keepLimits) {
            this.out = out;
            this.keepLimits = keepLimits;
        }

        @Override
        public void learn(IConstr clause) {
            write(line(clause));
        }

        @Override
        public void learnUnit(int literal) {
            write(Cnf.line(literal));
        }

        @Override
        public void delete(IConstr clause) {
            write("d " + line(clause));
        }

        private static String line(IConstr clause) {
            return Cnf.line(Cnf.each(clause.size(), i -> LiteralsUtils.toDimacs(clause.get(i))));
        }

        private void write(String line) {
            if (lines++ % LINES_BETWEEN_CHECKS == 0) {
                keepLimits.run();
            }
            try {
                out.write(line);
            } catch (IOException e) {
                throw new UncheckedIOException(e.getMessage(), e);
            }
        }
    }
}

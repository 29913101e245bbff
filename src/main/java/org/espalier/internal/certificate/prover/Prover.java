package org.espalier.internal.certificate.prover;

import java.io.IOException;
import java.nio.file.Path;
import java.util.BitSet;
import java.util.Optional;
import org.espalier.internal.budget.Budget;
import org.espalier.internal.certificate.cnf.Cnf;
import org.espalier.internal.certificate.cnf.GaveUpException;

/** A SAT solver that writes DRAT in text form. */
public interface Prover {
    String name();

    /**
     * Returns the true variables of a satisfying assignment, or else writes a refutation.
     *
     * @param dimacs a file that holds the formula
     * @throws GaveUpException if it ends with neither
     */
    Optional<BitSet> solve(Cnf cnf, Path dimacs, Path proof, Budget budget) throws IOException;
}

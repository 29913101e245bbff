package org.espalier.internal.certificate.prover;

import java.nio.file.Path;
import org.espalier.internal.budget.Budget;
import org.espalier.internal.certificate.cnf.GaveUpException;

/** When a prover must stop. A proof grows for as long as it runs, and must not fill the disk. */
final class ProofLimits {
    private static final long MOST_GIGABYTES = 4;

    private ProofLimits() {}

    static void keep(Path proof, Budget budget) {
        GaveUpException.ifSpent(budget, "a refutation was found");
        if (proof.toFile().length() > MOST_GIGABYTES * 1_000_000_000) {
            throw new GaveUpException("the unfinished refutation grew beyond " + MOST_GIGABYTES + " GB");
        }
    }
}

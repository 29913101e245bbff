package org.espalier.internal.certificate;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.espalier.internal.budget.Budget;
import org.espalier.internal.certificate.Certificate.Refutation;
import org.espalier.internal.certificate.cnf.GaveUpException;
import org.espalier.internal.certificate.drat.BadProofException;
import org.espalier.internal.certificate.formula.Formula;
import org.espalier.internal.certificate.prover.Prover;
import org.espalier.internal.evaluation.Evaluator;
import org.espalier.internal.model.Bounds;

/** Has a SAT solver refute the formula of one box. Whatever it answers is checked. Threads may share it. */
final class Refuter {
    private final Claim claim;
    private final Folder folder;
    private final List<Prover> provers;
    private final Consumer<String> steps;

    /** Each prover is tried if those before it fail. */
    Refuter(Claim claim, Folder folder, List<Prover> provers, Consumer<String> steps) {
        this.claim = claim;
        this.folder = folder;
        this.provers = provers;
        this.steps = steps;
    }

    /** Leaves the box's two files in the folder if it succeeds, and otherwise tells the consumer why not. */
    Optional<Refutation> refute(int number, Bounds box, Budget budget, Consumer<String> shortfalls) throws IOException {
        Optional<Refutation> refutation = Optional.empty();
        try {
            steps.accept("building the formula of box " + number);
            Formula formula = Formula.of(claim.problem(), box, budget);
            try (Writer out = Files.newBufferedWriter(folder.file(Folder.formula(number)))) {
                formula.cnf().writeDimacs(out);
            }
            for (int next = 0;
                    refutation.isEmpty() && next < provers.size() && (next == 0 || !budget.spent());
                    next++) {
                refutation = refute(number, formula, provers.get(next), budget, shortfalls);
            }
            return refutation;
        } finally {
            if (refutation.isEmpty()) {
                Files.deleteIfExists(folder.file(Folder.formula(number)));
                Files.deleteIfExists(folder.file(Folder.proof(number)));
            }
        }
    }

    private Optional<Refutation> refute(
            int number, Formula formula, Prover prover, Budget budget, Consumer<String> shortfalls) throws IOException {
        String shortfall;
        try {
            steps.accept("refuting box " + number + " with " + prover.name());
            Path proof = Files.write(folder.file(Folder.proof(number)), new byte[0]);
            Optional<BitSet> assignment =
                    prover.solve(formula.cnf(), folder.file(Folder.formula(number)), proof, budget);
            if (assignment.isEmpty()) {
                steps.accept("checking the refutation of box " + number);
                return Optional.of(folder.checkProof(formula.cnf(), Folder.proof(number), prover.name(), budget));
            }
            if (formula.cnf().isSatisfiedBy(assignment.get())) {
                claim.requireCovers(new Evaluator(claim.problem())
                        .score(formula.decode(assignment.get()), "the certificate's formula")
                        .orElseThrow(() -> new IllegalStateException("the formula allows an invalid solution")));
                throw new IllegalStateException("the formula allows a solution that the front covers");
            }
            shortfall = "its assignment does not satisfy the formula";
        } catch (GaveUpException e) {
            shortfall = e.getMessage();
        } catch (BadProofException e) {
            shortfall = "its refutation is wrong, at " + e.getMessage();
        }
        shortfalls.accept("not proved by " + prover.name() + ": " + shortfall);
        return Optional.empty();
    }
}

package org.espalier.internal.certificate;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.time.Duration;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import org.espalier.Options;
import org.espalier.internal.budget.Budget;
import org.espalier.internal.certificate.Certificate.Refutation;
import org.espalier.internal.certificate.cnf.GaveUpException;
import org.espalier.internal.certificate.drat.BadProofException;
import org.espalier.internal.certificate.formula.Formula;
import org.espalier.internal.certificate.prover.Prover;
import org.espalier.internal.evaluation.Evaluator;
import org.espalier.internal.evaluation.Scored;
import org.espalier.internal.evaluation.ScoringLimitException;
import org.espalier.internal.model.Problem;
import org.espalier.internal.search.Search;
import org.espalier.problem.Result;

/** Gathers the evidence for one result, and writes its certificate. Its clock starts when it is made. */
public final class Certifier {
    private static final int SHARES_OF_TIME = 4;
    private static final Duration CROSS_CHECK_WITHOUT_LIMIT = Duration.ofMinutes(1);

    private final Draft draft;
    private final Folder folder;
    private final Options options;
    private final Budget budget;
    private final List<Prover> provers;
    private final Consumer<String> steps;
    private final BiFunction<Problem, Options, Result> search;
    private final List<String> notes = new ArrayList<>();

    /**
     * @param provers each is tried if those before it fail
     * @param steps is told what is being done
     */
    public Certifier(Draft draft, Options options, List<Prover> provers, Consumer<String> steps) {
        this(draft, options, provers, steps, Search::solve);
    }

    Certifier(
            Draft draft,
            Options options,
            List<Prover> provers,
            Consumer<String> steps,
            BiFunction<Problem, Options, Result> search) {
        this.draft = draft;
        this.folder = draft.folder();
        this.options = options;
        this.budget = Budget.of(options);
        this.provers = List.copyOf(provers);
        this.steps = steps;
        this.search = search;
    }

    /** Solves the problem, and certifies the outcome. A search that stops early is saved at the level none. */
    public Certificate certify(Problem problem, Level wanted) {
        Result result = search.apply(problem, options);
        if (Claim.isFinished(result)) {
            return certify(result, wanted);
        }
        notes.add("the search did not finish: " + result.reason());
        return certify(result, Level.NONE);
    }

    /** Certifies that the result's points are the whole front, whatever its status. A false claim writes nothing. */
    public Certificate certify(Result result, Level wanted) {
        try {
            folder.writeStatement(result);
            // The claim is read back, so that the evidence is for exactly what a verifier will read.
            Claim claim = folder.readClaim(Folder.RESULT);
            notes.addAll(result.notes());
            Certificate certificate =
                    wanted == Level.NONE ? new Certificate(result, Level.NONE, null, notes) : gather(claim, wanted);
            Refutation refutation = certificate.refutation();
            folder.writeManifest(claim.problem(), certificate.level(), refutation == null ? null : refutation.prover());
            draft.publish();
            return certificate;
        } catch (IOException e) {
            throw draft.failure(e);
        }
    }

    private Certificate gather(Claim claim, Level wanted) throws IOException {
        claim.requireFront();
        CrossCheck crossCheck = new CrossCheck(claim, options, search);
        if (wanted == Level.PROVED) {
            // The cross-check is what remains if the proof runs out of time, so it goes first, but only for a share.
            Duration share = options.timeLimit().isPresent()
                    ? budget.remaining().dividedBy(SHARES_OF_TIME)
                    : CROSS_CHECK_WITHOUT_LIMIT;
            crossCheck.run(folder, budget.atMost(share));
            Optional<Refutation> refutation = prove(claim);
            if (refutation.isPresent()) {
                notes.addAll(crossCheck.notes());
                return new Certificate(claim.result(), Level.PROVED, refutation.get(), notes);
            }
            Files.deleteIfExists(folder.file(Folder.FORMULA));
            Files.deleteIfExists(folder.file(Folder.PROOF));
        }
        if (wanted != Level.PROVED || !budget.spent()) {
            crossCheck.run(folder, budget);
        }
        notes.addAll(crossCheck.notes());
        return new Certificate(claim.result(), crossCheck.passed() ? Level.CROSS_CHECKED : Level.NONE, null, notes);
    }

    private Optional<Refutation> prove(Claim claim) throws IOException {
        try {
            steps.accept("building the formula");
            Formula formula = claim.formula(budget);
            try (Writer out = Files.newBufferedWriter(folder.file(Folder.FORMULA))) {
                formula.cnf().writeDimacs(out);
            }
            for (Prover prover : provers) {
                Optional<Refutation> refutation = refute(claim, formula, prover);
                if (refutation.isPresent() || budget.spent()) {
                    return refutation;
                }
            }
        } catch (GaveUpException | ScoringLimitException e) {
            notes.add("not proved: " + e.getMessage());
        } catch (OutOfMemoryError e) {
            notes.add("not proved: the memory ran out; give Java more, as in ESPALIER_JAVA_OPTS=-Xmx8g");
        }
        return Optional.empty();
    }

    /** Whatever the prover answers is checked: a refutation by the checker, and a solution by the evaluator. */
    private Optional<Refutation> refute(Claim claim, Formula formula, Prover prover) throws IOException {
        String shortfall;
        try {
            steps.accept("refuting the formula with " + prover.name());
            Files.write(folder.file(Folder.PROOF), new byte[0]);
            Optional<BitSet> assignment =
                    prover.solve(formula.cnf(), folder.file(Folder.FORMULA), folder.file(Folder.PROOF), budget);
            if (assignment.isEmpty()) {
                steps.accept("checking the refutation");
                return Optional.of(folder.checkProof(formula.cnf(), prover.name(), budget));
            }
            if (formula.cnf().isSatisfiedBy(assignment.get())) {
                claim.requireCovers(evaluated(claim, formula, assignment.get()));
                throw new IllegalStateException("the formula allows a solution that the front covers");
            }
            shortfall = "its assignment does not satisfy the formula";
        } catch (GaveUpException e) {
            shortfall = e.getMessage();
        } catch (BadProofException e) {
            shortfall = "its refutation is wrong, at " + e.getMessage();
        }
        notes.add("not proved by " + prover.name() + ": " + shortfall);
        return Optional.empty();
    }

    private static Scored evaluated(Claim claim, Formula formula, BitSet assignment) {
        return new Evaluator(claim.problem())
                .score(formula.decode(assignment), "the certificate's formula")
                .orElseThrow(() -> new IllegalStateException("the formula allows an invalid solution"));
    }
}

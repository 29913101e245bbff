package org.espalier.internal.certificate;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import org.espalier.Options;
import org.espalier.Solver;
import org.espalier.internal.budget.Budget;
import org.espalier.internal.certificate.Certificate.Refutation;
import org.espalier.internal.certificate.cnf.GaveUpException;
import org.espalier.internal.certificate.prover.Prover;
import org.espalier.internal.exact.DualLog;
import org.espalier.internal.exact.engine.Engines;
import org.espalier.internal.model.Problem;
import org.espalier.internal.search.Search;
import org.espalier.problem.Result;
import org.jspecify.annotations.Nullable;

/** Gathers the evidence for one result, and writes its certificate. Its clock starts when it is made. */
public final class Certifier {
    // The proof has this share of the time to itself, and keeps the rest if it has got at least so far by then.
    private static final double SHARE = 0.75;

    private final Draft draft;
    private final Folder folder;
    private final Options options;
    private final Budget budget;
    private final List<Prover> provers;
    private final Consumer<String> steps;
    private final BiFunction<Problem, Options, Result> search;
    private final DualLog log;
    private final List<String> notes = new ArrayList<>();
    private @Nullable String prover;

    /**
     * @param provers each is tried if those before it fail
     * @param steps is told what is being done
     */
    public Certifier(Draft draft, Options options, List<Prover> provers, Consumer<String> steps) {
        this(draft, options, provers, steps, new DualLog());
    }

    private Certifier(Draft draft, Options options, List<Prover> provers, Consumer<String> steps, DualLog log) {
        this(draft, options, provers, steps, (problem, given) -> Search.solve(problem, given, log), log);
    }

    Certifier(
            Draft draft,
            Options options,
            List<Prover> provers,
            Consumer<String> steps,
            BiFunction<Problem, Options, Result> search,
            DualLog log) {
        this.log = log;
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
        return certify(result, wanted, false);
    }

    /** Certifies that the result's points are the whole front, whatever its status. A false claim writes nothing. */
    public Certificate certify(Result result, Level wanted) {
        return certify(result, wanted, true);
    }

    private Certificate certify(Result result, Level wanted, boolean isFront) {
        try {
            folder.writeStatement(result);
            // The claim is read back, so that the evidence is for exactly what a verifier will read.
            Claim claim = folder.readClaim(Folder.RESULT);
            notes.addAll(result.notes());
            Certificate certificate =
                    isFront ? gather(claim, wanted) : new Certificate(result, Level.NONE, List.of(), null, notes);
            folder.writeManifest(claim.problem(), certificate.level(), prover);
            if (!certificate.level().reaches(wanted)) {
                draft.requireNoLoss();
            }
            draft.publish();
            return certificate;
        } catch (IOException e) {
            throw draft.failure(e);
        } catch (UncheckedIOException e) {
            throw draft.failure(Objects.requireNonNull(e.getCause()));
        }
    }

    private Certificate gather(Claim claim, Level wanted) throws IOException {
        claim.requireFront();
        List<Certificate.Region> boxes = List.of();
        if (wanted == Level.PROVED) {
            try {
                BoxProofs proofs = prove(claim);
                boxes = proofs.regions();
                prover = proofs.refutation().equals(Refutation.NONE)
                        ? null
                        : proofs.refutation().prover();
                if (proofs.isComplete()) {
                    return new Certificate(claim.result(), Level.PROVED, boxes, proofs.refutation(), notes);
                }
            } catch (GaveUpException e) {
                notes.add("not proved: " + e.getMessage());
            }
        }
        CrossCheck crossCheck = new CrossCheck(claim, options, search);
        if (wanted != Level.PROVED || !budget.spent()) {
            crossCheck.run(folder, budget);
        }
        notes.addAll(crossCheck.notes());
        return new Certificate(
                claim.result(), crossCheck.passed() ? Level.CROSS_CHECKED : Level.NONE, boxes, null, notes);
    }

    private BoxProofs prove(Claim claim) throws IOException {
        BoxProofs proofs = new BoxProofs(claim, claim.boxes(budget), folder, options.threads(), steps);
        Budget ownShare = budget.atMost(
                Duration.ofMillis((long) (SHARE * (double) budget.remaining().toMillis())));
        Budget time = budget.until(() -> ownShare.spent() && proofs.progress() < SHARE);
        proofs.count(time);
        if (!proofs.isComplete() && !new Engines(Solver.CP_SAT).isChoco()) {
            proofs.findDuals(log, time);
        }
        proofs.refute(provers, time);
        proofs.write();
        notes.addAll(proofs.notes());
        if (!proofs.isComplete() && time.spent()) {
            notes.add("not proved: "
                    + GaveUpException.before(budget, "every box was shown to be empty")
                            .getMessage());
        }
        return proofs;
    }
}

package org.espalier.internal.certificate;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collection;
import java.util.EnumSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.Stream;
import org.espalier.Solver;
import org.espalier.internal.budget.Budget;
import org.espalier.internal.budget.Detached;
import org.espalier.internal.certificate.Certificate.Refutation;
import org.espalier.internal.certificate.check.EvidenceChecker;
import org.espalier.internal.certificate.check.Ground;
import org.espalier.internal.certificate.cnf.GaveUpException;
import org.espalier.internal.certificate.drat.BadProofException;
import org.espalier.internal.certificate.formula.Formula;
import org.espalier.internal.io.syntax.Source;
import org.espalier.internal.model.Bounds;
import org.espalier.internal.model.Problem;
import org.espalier.problem.InputException;
import org.jspecify.annotations.Nullable;

/** Checks a certificate without any solver. The hashes catch accidents; no proof rests on them. */
public final class Verifier {
    private static final Duration GRACE = Duration.ofMillis(200);

    private final Folder folder;
    private final Manifest manifest;
    private final Budget budget;

    private Verifier(Folder folder, Manifest manifest, Budget budget) {
        this.budget = budget;
        this.folder = folder;
        this.manifest = manifest;
    }

    /**
     * Returns what the folder shows, if it shows all that it says.
     *
     * @throws FalseClaimException if it does not
     * @throws InputException if it is no certificate, or one of a newer release
     * @throws GaveUpException if the budget is spent first
     */
    public static Certificate verify(Path path, Budget budget) {
        Folder folder = new Folder(path);
        if (!Files.isRegularFile(folder.file(Folder.MANIFEST))) {
            throw new InputException(path + ": "
                    + (Files.isDirectory(path) ? "the folder has no " + Folder.MANIFEST : "there is no such folder")
                    + "; name a folder that 'espalier certify' wrote");
        }
        // A huge file can keep a step from looking at the clock. The check writes nothing, so it can be left behind.
        AtomicReference<@Nullable Certificate> shown = new AtomicReference<>();
        Detached.run("espalier-verify", budget, GRACE, () -> shown.set(verify(folder, budget)));
        Certificate certificate = shown.get();
        if (certificate == null) {
            throw GaveUpException.before(budget, "the certificate was read");
        }
        return certificate;
    }

    private static Certificate verify(Folder folder, Budget budget) {
        try {
            return new Verifier(folder, Manifest.read(folder.file(Folder.MANIFEST)), budget).verify();
        } catch (OutOfMemoryError e) {
            throw new GaveUpException("the memory ran out; give Java more, as in ESPALIER_JAVA_OPTS=-Xmx8g");
        } catch (IOException e) {
            throw new InputException(folder.path() + ": cannot read the certificate (" + Source.cause(e)
                    + "); make all its files readable");
        }
    }

    private Certificate verify() throws IOException {
        requireFilesAsHashed();
        Claim claim = folder.readClaim(Folder.RESULT);
        manifest.requireAbout(claim.problem());
        Level level = manifest.level();
        if (level.reaches(Level.CROSS_CHECKED) || manifest.format() == Manifest.BY_BOXES) {
            claim.requireFront();
        }
        Set<Solver> agreeing = agreeingSolvers(claim);
        if (level == Level.CROSS_CHECKED && agreeing.size() < 2) {
            throw new FalseClaimException(
                    "the level is " + level + ", but the folder lacks finished runs of two solvers");
        }
        if (manifest.format() == Manifest.BY_BOXES) {
            return checkBoxes(claim);
        }
        Refutation refutation =
                level == Level.PROVED ? checkRefutation(claim.formula(budget), Folder.FORMULA, Folder.PROOF) : null;
        return new Certificate(
                claim.result(), level, List.of(), refutation, claim.problem().notes());
    }

    /** Evidence for a part of the boxes is checked too, whatever the level. */
    private Certificate checkBoxes(Claim claim) throws IOException {
        Problem problem = claim.problem();
        List<Bounds> boxes = claim.boxes(budget);
        List<Ground> grounds;
        try (InputStream in = Files.newInputStream(folder.file(Folder.BOXES))) {
            grounds = EvidenceChecker.check(problem, boxes, in, budget);
        } catch (BadProofException e) {
            throw new FalseClaimException(Folder.BOXES + ", " + e.getMessage());
        }
        boolean proved = manifest.level() == Level.PROVED;
        if (proved && grounds.contains(Ground.OPEN)) {
            throw new FalseClaimException("the level is proved, but " + Folder.BOXES + " leaves box "
                    + (grounds.indexOf(Ground.OPEN) + 1) + " open");
        }
        Refutation refutations = Refutation.NONE;
        List<Certificate.Region> regions = new ArrayList<>();
        for (int box = 0; box < boxes.size(); box++) {
            if (grounds.get(box) == Ground.DRAT) {
                // The files that the manifest names have been hashed, so only one that it leaves out can fail here.
                requireAsHashed(Stream.of(Folder.formula(box + 1), Folder.proof(box + 1))
                        .filter(name -> !manifest.hashes().containsKey(name))
                        .toList());
                Formula formula = Formula.of(problem, boxes.get(box), budget);
                refutations =
                        refutations.plus(checkRefutation(formula, Folder.formula(box + 1), Folder.proof(box + 1)));
            }
            regions.add(Certificate.Region.of(problem, boxes.get(box), grounds.get(box)));
        }
        return new Certificate(claim.result(), manifest.level(), regions, proved ? refutations : null, problem.notes());
    }

    private void requireFilesAsHashed() throws IOException {
        Set<String> names = new TreeSet<>(manifest.hashes().keySet());
        names.addAll(List.of(Folder.INSTANCE, Folder.MODEL, Folder.RESULT));
        if (manifest.format() == Manifest.BY_BOXES) {
            names.add(Folder.BOXES);
        } else if (manifest.level() == Level.PROVED) {
            names.addAll(List.of(Folder.FORMULA, Folder.PROOF));
        }
        requireAsHashed(names);
    }

    private void requireAsHashed(Collection<String> names) throws IOException {
        List<String> faults = new ArrayList<>();
        for (String name : names) {
            if (!Files.isRegularFile(folder.file(name))) {
                faults.add(name + " is missing");
            } else if (!folder.hash(name, budget).equals(manifest.hashes().get(name))) {
                faults.add(name + " does not match its hash in " + Folder.MANIFEST);
            }
        }
        if (!faults.isEmpty()) {
            throw new FalseClaimException(faults);
        }
    }

    private Set<Solver> agreeingSolvers(Claim claim) {
        Set<Solver> agreeing = EnumSet.noneOf(Solver.class);
        claim.vouchedBy().ifPresent(agreeing::add);
        for (Solver solver : Solver.values()) {
            String name = Folder.crossCheck(solver);
            if (manifest.hashes().containsKey(name)) {
                Claim other = folder.readClaim(name);
                claim.requireCovers(other);
                if (!other.vouchedBy().equals(Optional.of(solver)) || !other.hasValuesOf(claim)) {
                    throw new FalseClaimException(name + " is no finished run of " + solver + " with the same front");
                }
                agreeing.add(solver);
            }
        }
        return agreeing;
    }

    private Refutation checkRefutation(Formula formula, String stored, String proof) throws IOException {
        // Other checkers read the stored formula, so it must be the right one too.
        if (!Folder.hash(formula.cnf()).equals(manifest.hashes().get(stored))) {
            throw new FalseClaimException(stored + " is not the formula of this instance, model and front");
        }
        try {
            return folder.checkProof(
                    formula.cnf(), proof, Objects.requireNonNullElse(manifest.prover(), "unknown"), budget);
        } catch (BadProofException e) {
            throw new FalseClaimException(proof + ", " + e.getMessage());
        }
    }
}

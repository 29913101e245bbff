package org.espalier.internal.certificate;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.DigestOutputStream;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.espalier.Solver;
import org.espalier.internal.budget.Budget;
import org.espalier.internal.certificate.cnf.Cnf;
import org.espalier.internal.certificate.cnf.GaveUpException;
import org.espalier.internal.certificate.drat.BadProofException;
import org.espalier.internal.certificate.drat.DratChecker;
import org.espalier.internal.io.ModelFiles;
import org.espalier.internal.io.ResultJson;
import org.espalier.internal.io.format.NodeLink;
import org.espalier.internal.io.syntax.Json;
import org.espalier.internal.io.syntax.JsonWriter;
import org.espalier.internal.model.Problem;
import org.espalier.problem.InputException;
import org.espalier.problem.Result;
import org.jspecify.annotations.Nullable;

/** The files of a certificate. */
record Folder(Path path) {
    static final String MANIFEST = "certificate.json";
    static final String INSTANCE = "instance.json";
    static final String MODEL = "model.json";
    static final String RESULT = "result.json";
    static final String BOXES = "evidence.txt";
    /** In format 1, one formula and one refutation cover all boxes. */
    static final String FORMULA = "formula.cnf";

    static final String PROOF = "proof.drat";

    private static final int HASHED_AT_ONCE = 1 << 20;
    private static final Set<String> FIXED_NAMES =
            Set.of(INSTANCE, MODEL, RESULT, crossCheck(Solver.CP_SAT), crossCheck(Solver.CHOCO), BOXES, FORMULA, PROOF);
    private static final Pattern OF_BOX = Pattern.compile("box-[1-9][0-9]{0,8}\\.(cnf|drat)");

    /** Whether a manifest may name this file. */
    static boolean mayHold(String name) {
        return FIXED_NAMES.contains(name) || OF_BOX.matcher(name).matches();
    }

    /** Boxes are numbered from 1. */
    static String formula(int box) {
        return "box-" + box + ".cnf";
    }

    static String proof(int box) {
        return "box-" + box + ".drat";
    }

    static String crossCheck(Solver solver) {
        return "cross-check-" + solver + ".json";
    }

    /** A certificate is written whole, so a file of it that cannot be understood was altered. */
    static <T> T parsed(Supplier<T> reading) {
        try {
            return reading.get();
        } catch (InputException e) {
            throw new FalseClaimException(String.valueOf(e.getMessage()));
        }
    }

    Path file(String name) {
        return path.resolve(name);
    }

    void writeStatement(Result result) throws IOException {
        Files.writeString(file(INSTANCE), JsonWriter.write(NodeLink.tree(result.instance())));
        Files.writeString(file(MODEL), ModelFiles.render(result.model()));
        writeResult(RESULT, result);
    }

    void writeResult(String name, Result result) throws IOException {
        Files.writeString(file(name), ResultJson.write(result));
    }

    /** Names and hashes the files that are there. */
    void writeManifest(Problem problem, Level level, @Nullable String prover) throws IOException {
        Map<String, String> hashes = new TreeMap<>();
        try (Stream<Path> files = Files.list(path)) {
            for (String name : files.map(file -> String.valueOf(file.getFileName()))
                    .filter(Folder::mayHold)
                    .toList()) {
                hashes.put(name, hash(name, Budget.unlimited()));
            }
        }
        Files.writeString(
                file(MANIFEST), Manifest.of(problem, level, prover, hashes).render());
    }

    /** Reads and evaluates a result, which must be about the folder's instance and model. */
    Claim readClaim(String name) {
        Result result = parsed(() -> ResultJson.read(file(name)));
        if (!result.instance().equals(parsed(() -> NodeLink.instance(Json.read(file(INSTANCE)))))) {
            throw new FalseClaimException(name + " is about another instance than " + INSTANCE);
        }
        // A model that names another file would not stand alone.
        if (parsed(() -> ModelFiles.fromFile(file(MODEL))).isPresent()
                || !result.model().equals(parsed(() -> ModelFiles.read(file(MODEL))))) {
            throw new FalseClaimException(name + " is about another model than " + MODEL);
        }
        try {
            return new Claim(result, name);
        } catch (InputException e) {
            throw new FalseClaimException(MODEL + " does not fit " + INSTANCE + ": " + e.getMessage());
        }
    }

    /** Checks the stored proof against this formula, never against the stored one. */
    Certificate.Refutation checkProof(Cnf cnf, String name, String prover, Budget budget)
            throws IOException, BadProofException {
        try (InputStream proof = Files.newInputStream(file(name))) {
            long lemmas = DratChecker.check(cnf.variables(), cnf.clauses(), proof, budget);
            return new Certificate.Refutation(
                    prover, cnf.variables(), cnf.clauses().size(), lemmas, Files.size(file(name)));
        }
    }

    String hash(String name, Budget budget) throws IOException {
        return sha256(out -> {
            try (InputStream in = Files.newInputStream(file(name))) {
                for (byte[] part = in.readNBytes(HASHED_AT_ONCE);
                        part.length > 0;
                        part = in.readNBytes(HASHED_AT_ONCE)) {
                    GaveUpException.ifSpent(budget, "the certificate was read");
                    out.write(part);
                }
            }
        });
    }

    /** The hash that the formula has as a file. */
    static String hash(Cnf cnf) throws IOException {
        return sha256(out -> {
            Writer text = new BufferedWriter(new OutputStreamWriter(out, StandardCharsets.UTF_8));
            cnf.writeDimacs(text);
            text.flush();
        });
    }

    private interface Content {
        void writeTo(OutputStream out) throws IOException;
    }

    private static String sha256(Content content) throws IOException {
        try {
            MessageDigest digest = MessageDigest.getInstance("SHA-256");
            content.writeTo(new DigestOutputStream(OutputStream.nullOutputStream(), digest));
            return HexFormat.of().formatHex(digest.digest());
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("this Java platform lacks SHA-256", e);
        }
    }
}

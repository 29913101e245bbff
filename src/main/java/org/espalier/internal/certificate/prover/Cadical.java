package org.espalier.internal.certificate.prover;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.espalier.internal.budget.Budget;
import org.espalier.internal.certificate.cnf.Cnf;
import org.espalier.internal.certificate.cnf.GaveUpException;

/** CaDiCaL, run as a program. */
public final class Cadical implements Prover {
    private static final int SATISFIABLE = 10;
    private static final int UNSATISFIABLE = 20;
    private static final int POLL_MILLIS = 50;

    private final Path program;

    public Cadical(Path program) {
        this.program = program;
    }

    public static Optional<Prover> onPath() {
        return Arrays.stream(
                        Objects.requireNonNullElse(System.getenv("PATH"), "").split(File.pathSeparator, -1))
                .filter(folder -> !folder.isEmpty())
                .flatMap(folder -> Stream.of(new File(folder, "cadical"), new File(folder, "cadical.exe")))
                .filter(file -> file.isFile() && file.canExecute())
                .findFirst()
                .map(file -> new Cadical(file.toPath()));
    }

    @Override
    public String name() {
        return "cadical";
    }

    @Override
    public Optional<BitSet> solve(Cnf cnf, Path dimacs, Path proof, Budget budget) throws IOException {
        Path output = proof.resolveSibling(proof.getFileName() + ".out");
        try {
            int exit = await(start(dimacs, proof, output), proof, budget);
            if (exit == UNSATISFIABLE) {
                return Optional.empty();
            }
            List<String> lines = Files.readAllLines(output, StandardCharsets.ISO_8859_1);
            if (exit == SATISFIABLE) {
                return Optional.of(assignment(lines));
            }
            ProofLimits.keep(proof, budget);
            throw new GaveUpException(
                    program + " failed with exit code " + exit + (lines.isEmpty() ? "" : ": " + lines.get(0)));
        } finally {
            Files.deleteIfExists(output);
        }
    }

    private Process start(Path dimacs, Path proof, Path output) {
        try {
            return new ProcessBuilder(
                            program.toString(),
                            "-q",
                            "--no-binary",
                            dimacs.toAbsolutePath().toString(),
                            proof.toAbsolutePath().toString())
                    .redirectErrorStream(true)
                    .redirectOutput(output.toFile())
                    .start();
        } catch (IOException e) {
            throw new GaveUpException("cadical did not start: " + e.getMessage());
        }
    }

    private static int await(Process process, Path proof, Budget budget) {
        try {
            while (!process.waitFor(POLL_MILLIS, TimeUnit.MILLISECONDS)) {
                ProofLimits.keep(proof, budget);
            }
            return process.exitValue();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new GaveUpException("the run was stopped before a refutation was found");
        } finally {
            process.destroyForcibly().onExit().join();
        }
    }

    private static BitSet assignment(List<String> lines) {
        BitSet assignment = new BitSet();
        lines.stream()
                .filter(line -> line.startsWith("v "))
                .flatMap(line -> Arrays.stream(line.split("\\s+")))
                .filter(word -> word.matches("[1-9][0-9]{0,7}"))
                .forEach(word -> assignment.set(Integer.parseInt(word)));
        return assignment;
    }
}

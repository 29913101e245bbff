package org.espalier.benchmark;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.espalier.internal.io.minizinc.DznExport;
import org.espalier.internal.model.Bounds;
import org.espalier.internal.model.Problem;
import org.espalier.problem.Criterion;

/** Runs {@code models/espalier.mzn} on Gecode, changing the two lines of the exported data that a user would. */
public final class Gecode implements PlainSolver {
    private static final Pattern VALUES = Pattern.compile("value = \\[(.*)];");

    private final List<Criterion> criteria;
    private final String exported;
    private final int threads;

    public Gecode(Problem problem, int threads) {
        criteria = problem.criteria();
        exported = DznExport.render(problem);
        this.threads = threads;
    }

    public static boolean isInstalled() {
        try {
            return minizinc("--solvers").contains("org.gecode.gecode");
        } catch (IOException absent) {
            return false;
        }
    }

    @Override
    public Optional<Long> minimum(Criterion objective, Bounds bounds) {
        int index = criteria.indexOf(objective);
        String limits = criteria.stream()
                .map(bounds::of)
                .map(limit -> limit == Bounds.OPEN ? "infinity" : limit.toString())
                .collect(Collectors.joining(", "));
        String output = solve(exported.replaceFirst("(?m)^objective = .*", "objective = " + (index + 1) + ";")
                .replaceFirst("(?m)^bound = .*", "bound = [" + limits + "];"));
        if (output.contains("=====UNSATISFIABLE=====")) {
            return Optional.empty();
        }
        Matcher values = VALUES.matcher(output);
        if (!output.contains("==========") || !values.find()) {
            throw new IllegalStateException("MiniZinc ended without a proof: " + output);
        }
        return Optional.of(Long.parseLong(values.group(1).split(", ", -1)[index]));
    }

    /** What MiniZinc prints for a data file. */
    public String solve(String data) {
        try {
            Path file = Files.writeString(Files.createTempFile("espalier", ".dzn"), data);
            try {
                return minizinc("--solver", "gecode", "-p", "" + threads, "models/espalier.mzn", file.toString());
            } finally {
                Files.delete(file);
            }
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    private static String minizinc(String... arguments) throws IOException {
        ProcessBuilder builder = new ProcessBuilder("minizinc").redirectErrorStream(true);
        builder.command().addAll(List.of(arguments));
        Process process = builder.start();
        String output = new String(process.getInputStream().readAllBytes(), UTF_8);
        process.onExit().join();
        return output;
    }
}

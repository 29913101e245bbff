package org.espalier.benchmark;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.espalier.internal.io.InstanceFiles;
import org.espalier.internal.io.ModelFiles;
import org.espalier.internal.io.ReadOptions;
import org.espalier.internal.model.Problem;
import org.espalier.problem.Criterion;
import org.espalier.problem.InputException;

/**
 * The program that benchmarks/run starts: {@code Baseline textbook|gecode INSTANCE MODEL}. It prints the status and the
 * values of Espalier's result format, with the same exit codes, and runs until it has a proof or is killed.
 */
public final class Baseline {
    // Fewer workers would leave out parts of CP-SAT's portfolio, such as its strongest LP.
    private static final int FULL_PORTFOLIO = 8;

    private Baseline() {}

    public static void main(String[] arguments) {
        try {
            Problem problem = Problem.of(
                    InstanceFiles.read(Path.of(arguments[1]), ReadOptions.defaults())
                            .instance(),
                    ModelFiles.read(Path.of(arguments[2])));
            List<List<Long>> front = solver(arguments[0], problem).front(problem);
            System.out.printf(
                    "{\"status\": \"%s\", \"points\": [%s]}%n",
                    front.isEmpty() ? "infeasible" : "optimal",
                    front.stream().map(point -> json(problem, point)).collect(Collectors.joining(", ")));
            System.exit(front.isEmpty() ? 3 : 0);
        } catch (InputException refusal) {
            System.err.println(refusal.getMessage());
            System.exit(2);
        }
    }

    private static PlainSolver solver(String name, Problem problem) {
        return switch (name) {
            case "textbook" -> new Textbook(problem, FULL_PORTFOLIO);
            case "gecode" -> new Gecode(problem, Runtime.getRuntime().availableProcessors());
            default -> throw new InputException("unknown baseline '" + name + "'; give textbook or gecode");
        };
    }

    private static String json(Problem problem, List<Long> point) {
        List<Criterion> ranked = problem.ranked();
        return IntStream.range(0, point.size())
                .mapToObj(i -> "\"" + ranked.get(i) + "\": "
                        + problem.decimal(ranked.get(i), point.get(i)).toPlainString())
                .collect(Collectors.joining(", ", "{\"proven\": true, \"values\": {", "}}"));
    }
}

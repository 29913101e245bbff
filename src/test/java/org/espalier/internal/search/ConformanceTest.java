package org.espalier.internal.search;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.espalier.Espalier;
import org.espalier.Formulation;
import org.espalier.Options;
import org.espalier.Reading;
import org.espalier.Solver;
import org.espalier.internal.io.ModelFiles;
import org.espalier.internal.io.syntax.Json;
import org.espalier.internal.io.syntax.Value;
import org.espalier.internal.text.Decimals;
import org.espalier.problem.Model;
import org.espalier.problem.Result;
import org.espalier.problem.Status;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** The fronts of these cases come from an exhaustive search that shares no code with the product, evaluator included. */
class ConformanceTest {
    static Stream<Arguments> cases() throws IOException {
        Stream<Arguments> small = lines("small").map(line -> Arguments.of(name(line), line, Options.defaults()));
        List<Options> others = List.of(
                Options.defaults().withFormulation(Formulation.CATALOGUE),
                Options.defaults().withFormulation(Formulation.ASSIGNMENT),
                Options.defaults().withSolver(Solver.CHOCO));
        // Each wider case is also solved in one other way.
        return Stream.concat(
                small,
                lines("wider")
                        .flatMap(line -> Stream.of(
                                        Options.defaults(),
                                        others.get(Math.floorMod(name(line).hashCode(), others.size())))
                                .map(way -> Arguments.of(
                                        name(line) + " on " + way.solver() + ", " + way.formulation(), line, way))));
    }

    private static Stream<String> lines(String file) throws IOException {
        return Files.readAllLines(Path.of("src/test/resources/conformance", file + ".jsonl")).stream();
    }

    private static String name(String line) {
        return line.split("\"", -1)[3];
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("cases")
    void provesTheKnownFront(String name, String line, Options options, @TempDir Path folder) throws IOException {
        Map<String, Value> fields =
                Json.read(Files.writeString(folder.resolve("case.json"), line)).fields();
        // The line is one object, with the model, the front and the instance in this order.
        Path model = Files.writeString(
                folder.resolve("model.json"),
                line.substring(line.indexOf("\"model\":") + "\"model\":".length(), line.indexOf(",\"front\":")));
        Path instance = Files.writeString(
                folder.resolve("instance.json"),
                line.substring(line.indexOf("\"instance\":") + "\"instance\":".length(), line.length() - 1));
        Model keys = ModelFiles.read(model);
        Result result =
                Espalier.solve(Espalier.readInstance(instance, Reading.defaults(), keys, warning -> {}), keys, options);
        List<List<BigDecimal>> known =
                fields.get("front").list(point -> point.list(value -> Decimals.plain(value.decimal())));
        assertThat(result.points().stream()
                        .map(point -> List.copyOf(point.values().values())))
                .as(name)
                .containsExactlyElementsOf(known);
        assertThat(result.status()).isEqualTo(known.isEmpty() ? Status.INFEASIBLE : Status.OPTIMAL);
    }
}

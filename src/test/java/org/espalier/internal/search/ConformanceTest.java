package org.espalier.internal.search;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.espalier.Options;
import org.espalier.internal.io.InstanceFiles;
import org.espalier.internal.io.ModelFiles;
import org.espalier.internal.io.ReadOptions;
import org.espalier.internal.io.syntax.Json;
import org.espalier.internal.io.syntax.Value;
import org.espalier.internal.model.Problem;
import org.espalier.internal.text.Decimals;
import org.espalier.problem.Result;
import org.espalier.problem.Status;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** The fronts of these cases come from an exhaustive search that shares no code with the product, evaluator included. */
class ConformanceTest {
    static Stream<Arguments> cases() throws IOException {
        return Files.readAllLines(Path.of("src/test/resources/conformance/small.jsonl")).stream()
                .map(line -> Arguments.of(line.split("\"", -1)[3], line));
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("cases")
    void provesTheKnownFront(String name, String line, @TempDir Path folder) throws IOException {
        Map<String, Value> fields =
                Json.read(Files.writeString(folder.resolve("case.json"), line)).fields();
        // The line is one object, with the model, the front and the instance in this order.
        Path model = Files.writeString(
                folder.resolve("model.json"),
                line.substring(line.indexOf("\"model\":") + "\"model\":".length(), line.indexOf(",\"front\":")));
        Path instance = Files.writeString(
                folder.resolve("instance.json"),
                line.substring(line.indexOf("\"instance\":") + "\"instance\":".length(), line.length() - 1));
        Result result = Search.solve(
                Problem.of(InstanceFiles.read(instance, ReadOptions.defaults()).instance(), ModelFiles.read(model)),
                Options.defaults());
        List<List<BigDecimal>> known =
                fields.get("front").list(point -> point.list(value -> Decimals.plain(value.decimal())));
        assertThat(result.points().stream()
                        .map(point -> List.copyOf(point.values().values())))
                .as(name)
                .containsExactlyElementsOf(known);
        assertThat(result.status()).isEqualTo(known.isEmpty() ? Status.INFEASIBLE : Status.OPTIMAL);
    }
}

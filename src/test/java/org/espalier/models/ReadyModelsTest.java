package org.espalier.models;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.espalier.Espalier;
import org.espalier.Options;
import org.espalier.Reading;
import org.espalier.internal.io.InstanceFiles;
import org.espalier.internal.io.ModelFiles;
import org.espalier.internal.io.ReadOptions;
import org.espalier.internal.model.Problem;
import org.espalier.internal.search.Search;
import org.espalier.problem.Criterion;
import org.espalier.problem.Instance;
import org.espalier.problem.Model;
import org.espalier.problem.Result;
import org.espalier.problem.Status;
import org.espalier.testing.Fixtures;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class ReadyModelsTest {
    static List<List<String>> index() throws IOException {
        return Tables.rows("models/README.md", "| model |");
    }

    @Test
    void theIndexListsEveryModel() throws IOException {
        try (Stream<Path> files = Files.list(Path.of("models"))) {
            assertThat(files.map(file -> file.getFileName().toString()).filter(name -> name.endsWith(".json")))
                    .containsExactlyInAnyOrderElementsOf(
                            index().stream().map(row -> row.get(0)).toList());
        }
    }

    @ParameterizedTest
    @MethodSource("index")
    void hasTheFrontThatTheIndexGives(List<String> row) {
        Model model = ModelFiles.read(Path.of("models", row.get(0)));
        Problem problem = Problem.of(
                Espalier.readInstance(Path.of("instances", row.get(3)), Reading.defaults(), model, warning -> {}),
                model);
        Result result = Search.solve(problem, Options.defaults());
        assertThat(problem.ranked())
                .map(Criterion::toString)
                .containsExactly(row.get(2).split(", ", -1));
        assertThat(result.status()).isEqualTo(Status.OPTIMAL);
        assertThat(Fixtures.show(result.points())).isEqualTo(row.get(4));
    }

    @Test
    void thePapersExampleIsTheOneThatTheTestsUse() {
        assertThat(instance("levin-19.json")).isEqualTo(Fixtures.levin());
    }

    private static Instance instance(String name) {
        return InstanceFiles.read(Path.of("instances", name), ReadOptions.defaults())
                .instance();
    }
}

package org.espalier.models;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.espalier.Options;
import org.espalier.internal.evaluation.Evaluator;
import org.espalier.internal.io.ModelFiles;
import org.espalier.internal.model.Problem;
import org.espalier.internal.search.Search;
import org.espalier.problem.Cluster;
import org.espalier.problem.Criterion;
import org.espalier.problem.Link;
import org.espalier.problem.Model;
import org.espalier.problem.Result;
import org.espalier.problem.Shape;
import org.espalier.problem.Solution;
import org.espalier.problem.Status;
import org.espalier.testing.Fixtures;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Runs the examples of docs/model.md. */
class ModelPageTest {
    private static final String PAGE = "docs/model.md";
    private static final Solution DRAWN = new Solution(
            Stream.of("a1 a2 a3", "a4 a7 a8", "a5 a9 a10", "a6 a11 a12", "a13 a15 a16", "a14 a17 a18 a19")
                    .map(items -> new Cluster(List.of(items.split(" ", -1)), null))
                    .toList(),
            List.of(
                    new Link("a2", "a4"),
                    new Link("a3", "a5"),
                    new Link("a3", "a6"),
                    new Link("a7", "a13"),
                    new Link("a7", "a14")),
            0);

    static List<List<String>> criteria() throws IOException {
        return Tables.rows(PAGE, "| criterion |");
    }

    static List<List<String>> models() throws IOException {
        return Tables.rows(PAGE, "| model |");
    }

    @Test
    void listsEveryCriterion() throws IOException {
        assertThat(criteria()).map(row -> Criterion.parse(row.get(0)).kind()).containsExactly(Criterion.Kind.values());
    }

    @ParameterizedTest
    @MethodSource("criteria")
    void theDrawnSolutionScoresAsStated(List<String> row) {
        Map<String, String> earlier = new HashMap<>();
        DRAWN.clusters()
                .forEach(cluster -> cluster.items()
                        .forEach(item -> earlier.put(item, cluster.items().get(0))));
        earlier.put("a19", "alone");
        Model model = Model.defaults()
                .withObjectives(row.get(0))
                .withShape(Shape.parse("chain"))
                .withFrom(earlier);
        assertThat(new Evaluator(Problem.of(Fixtures.levin(), model))
                        .check(DRAWN)
                        .scores()
                        .get(Criterion.parse(row.get(0))))
                .isEqualByComparingTo(row.get(2));
    }

    @ParameterizedTest
    @MethodSource("models")
    void eachModelHasTheStatedFront(List<String> row, @TempDir Path folder) throws IOException {
        Model model = ModelFiles.read(Files.writeString(folder.resolve("model.json"), row.get(0)));
        Result result = Search.solve(Problem.of(Fixtures.levin(), model), Options.defaults());
        boolean infeasible = row.get(1).equals("infeasible");
        assertThat(result.status()).isEqualTo(infeasible ? Status.INFEASIBLE : Status.OPTIMAL);
        assertThat(Fixtures.show(result.points())).isEqualTo(infeasible ? "" : row.get(1));
    }
}

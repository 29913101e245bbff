package org.espalier.internal.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.abort;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import org.espalier.internal.evaluation.Evaluator;
import org.espalier.internal.model.Problem;
import org.espalier.problem.Cluster;
import org.espalier.problem.Criterion;
import org.espalier.problem.Edge;
import org.espalier.problem.Evaluation;
import org.espalier.problem.InputException;
import org.espalier.problem.Instance;
import org.espalier.problem.Item;
import org.espalier.problem.Link;
import org.espalier.problem.Model;
import org.espalier.problem.Point;
import org.espalier.problem.Result;
import org.espalier.problem.Solution;
import org.espalier.problem.Status;
import org.espalier.testing.Exhaustive;
import org.espalier.testing.Fixtures;
import org.espalier.testing.RandomProblems;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Results on their way out and back in. */
class ResultFilesTest {
    private static final Path SAVED = Path.of("src/test/resources/format-1/result.json");

    @TempDir
    Path folder;

    @Test
    void aSavedResultOfFormatOneStillOpens() {
        Instance instance = Fixtures.parse("a:A:2.5 b:B c:A", "a-b:0.5 b-c:2");
        Model model = Model.defaults()
                .withTarget(Map.of("A", 1, "B", 1))
                .withClusters(2)
                .withObjectives("balance", "links");
        Solution solution =
                new Solution(List.of(Cluster.of("a"), Cluster.of("b", "c")), List.of(new Link("a", "b")), 1);
        assertThat(ResultJson.read(SAVED))
                .isEqualTo(new Result(
                        instance,
                        model,
                        Status.FEASIBLE,
                        List.of(new Point(values("1", "0.5"), false, solution, "span-leaf")),
                        List.of(values("0", "0.5")),
                        "the time limit was reached",
                        List.of("a note"),
                        "cp-sat 9.15",
                        Duration.ofMillis(1250)));
        assertThat(SolutionFiles.read(SAVED, instance, warning -> {})).containsExactly(solution);
        assertThat(InstanceFiles.read(SAVED, ReadOptions.defaults()).instance()).isEqualTo(instance);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            "format": 1   | "format": 2   | the file has format 2, and this release reads up to format 1
            "weight": 0.5 | "weight": 0.6 | does not match its hash
            "root": 1     | "root": 2     | the root 2 is none of the 2 clusters
            "instance":   | "graph":      | it can serve only as a solution
            """)
    void anAlteredResultIsRefused(String before, String after, String message) throws IOException {
        Path file = Samples.file(folder, "r.json", Files.readString(SAVED).replace(before, after));
        assertThatThrownBy(() -> ResultJson.read(file))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(message);
    }

    @Test
    void jsonGivesAnEqualResultAndCsvTheSameScores() {
        int points = 0;
        for (long seed = 0; seed < 60; seed++) {
            Problem problem = seed % 2 == 0 ? RandomProblems.of(seed, 5) : awkward(seed);
            Result result = solved(problem);
            assertThat(ResultJson.read(saved(result, "json")))
                    .as("seed %d", seed)
                    .isEqualTo(result);
            if (!result.points().isEmpty()) {
                Evaluator evaluator = new Evaluator(problem);
                List<Evaluation> back =
                        SolutionFiles.read(saved(result, "csv"), problem.instance(), warning -> {}).stream()
                                .map(evaluator::check)
                                .toList();
                assertThat(back)
                        .as("seed %d", seed)
                        .allMatch(Evaluation::feasible)
                        .extracting(Evaluation::scores)
                        .isEqualTo(result.points().stream()
                                .map(point -> evaluator.check(point.solution()).scores())
                                .toList());
                points += back.size();
            }
        }
        assertThat(points).isGreaterThan(30);
    }

    @Test
    void noCellIsAFormula() {
        Instance instance =
                Instance.of(List.of(Item.of("=1+1", "@A"), Item.of("-b", "+B")), List.of(Edge.of("=1+1", "-b", 1)));
        assertThat(ResultFiles.render(
                        solved(Problem.of(instance, Model.defaults().withClusters(1))), "csv"))
                .isEqualTo("""
                        point,item,cluster,label,type,weight,layer,root,link_to,proven,balance,degree:3,wire_to
                        1,'=1+1,1,,'@A,1,,true,,true,0,0,
                        1,'-b,1,,'+B,1,,true,,true,0,0,'=1+1
                        """);
    }

    @Test
    void graphMlHoldsTheInstanceAndItsClusters() {
        Result result = ResultJson.read(SAVED);
        Path file = saved(result, "graphml");
        assertThat(InstanceFiles.read(file, ReadOptions.defaults()).instance()).isEqualTo(result.instance());
        assertThat(InstanceFiles.read(file, ReadOptions.defaults().withType("cluster"))
                        .instance()
                        .items())
                .extracting(Item::type)
                .containsExactly("1", "2", "2");
    }

    @Test
    void graphvizDrawsEveryItem() throws IOException, InterruptedException {
        for (long seed = 0; seed < 10; seed++) {
            Result result = solved(awkward(seed));
            Path picture = folder.resolve("r.svg");
            Process dot;
            try {
                dot = new ProcessBuilder("dot", "-Tsvg", saved(result, "dot").toString())
                        .redirectOutput(picture.toFile())
                        .redirectError(ProcessBuilder.Redirect.DISCARD)
                        .start();
            } catch (IOException e) {
                dot = abort("Graphviz is not installed");
            }
            assertThat(dot.waitFor()).as("seed %d", seed).isZero();
            assertThat(Files.readString(picture).split("class=\"node\"", -1))
                    .as("seed %d", seed)
                    .hasSize(1
                            + result.points().size() * result.instance().items().size());
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"json", "csv"})
    void aDamagedResultIsRefusedOrRead(String extension) throws IOException {
        Result result = ResultJson.read(SAVED);
        Path file = saved(result, extension);
        byte[] sound = Files.readAllBytes(file);
        for (long seed = 0; seed < 10L * Integer.getInteger("seeds", 60); seed++) {
            Files.write(file, Samples.damaged(sound, new SplittableRandom(seed)));
            try {
                assertThat(SolutionFiles.read(file, result.instance(), warning -> {}))
                        .isNotEmpty();
                assertThat(ResultJson.read(file).instance().hash())
                        .isEqualTo(result.instance().hash());
            } catch (InputException e) {
                assertThat(e).as("seed %d", seed).hasMessageStartingWith(file.toString());
            } catch (RuntimeException e) {
                throw new AssertionError("seed " + seed, e);
            }
        }
    }

    private Path saved(Result result, String extension) {
        return Samples.file(folder, "r." + extension, ResultFiles.render(result, extension));
    }

    private static Problem awkward(long seed) {
        return Problem.of(
                Samples.awkward(seed), Model.defaults().withClusters(2).withObjectives("balance", "cost"));
    }

    private static Result solved(Problem problem) {
        List<Point> front = Exhaustive.front(problem);
        return new Result(
                problem.instance(),
                problem.model(),
                front.isEmpty() ? Status.INFEASIBLE : Status.OPTIMAL,
                front,
                List.of(),
                null,
                problem.notes(),
                "exhaustive",
                Duration.ofNanos(1_234_567_891));
    }

    private static Map<Criterion, BigDecimal> values(String balance, String links) {
        return Map.of(
                Criterion.parse("balance"), new BigDecimal(balance), Criterion.parse("links"), new BigDecimal(links));
    }
}

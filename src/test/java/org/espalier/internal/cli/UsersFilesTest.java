package org.espalier.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.espalier.internal.io.format.NodeLink;
import org.espalier.internal.io.syntax.Json;
import org.espalier.internal.io.syntax.JsonWriter;
import org.espalier.internal.io.syntax.Source;
import org.espalier.internal.io.syntax.Value;
import org.espalier.problem.Edge;
import org.espalier.problem.Instance;
import org.espalier.problem.Item;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Small files as users bring them, each with a command and what must come of it. */
class UsersFilesTest {
    private static final Path INPUTS = Path.of("src/test/resources/files");

    @TempDir
    Path folder;

    static Stream<Arguments> cases() throws IOException {
        return Files.readAllLines(INPUTS.resolve("cases.jsonl")).stream()
                .map(line -> Json.parse(Source.of("a case", line)))
                .map(wanted -> arguments(wanted.get("name").text(), wanted));
    }

    /** The command "read" stands for an export, whose items, labels and edges are then compared. */
    @ParameterizedTest(name = "{0}")
    @MethodSource
    void cases(String name, Value wanted) {
        Path saved = folder.resolve(name + ".json");
        String command = wanted.get("command").text();
        Outcome outcome = run(
                command.startsWith("read ") ? command.replaceFirst("read", "export") : command + " --json",
                command.startsWith("read ") ? List.of("-o", saved) : List.of());

        assertThat(outcome.exit())
                .as(outcome.err())
                .isEqualTo(wanted.find("exit").map(Value::integer).orElse(0));
        wanted.find("says")
                .ifPresent(says -> assertThat(outcome.err() + outcome.out()).containsPattern("(?i)" + says.text()));
        wanted.find("front")
                .ifPresent(front -> assertThat(outcome.json()
                                .get("points")
                                .list(point -> point.get("values").fields().values().stream()
                                        .map(Value::text)
                                        .toList()))
                        .isEqualTo(front.list(point -> point.list(Value::text))));
        if (Files.exists(saved)) {
            compare(NodeLink.instance(Json.read(saved)), wanted);
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            solve path.csv --clusters 2 --objectives balance --objectives cut --seed=4       | 0 |
            solve path.csv --clusters 2 --seed 1 --seed=2                                    | 0 | --seed is given more than once; only the last counts: 2
            solve towns.csv --edges path.csv --item-weight pop --clusters 2 --weight ..1000  | 0 |
            check path.csv plan.csv --clusters 2                                             | 0 | 'north' is 'North'
            solve streets.graphml --edge-weight length --clusters 2                          | 0 | edge weight 'length' plays no part
            solve circuits.csv --clusters 2 --require cut-edges<=3                           | 2 | 'cut-edges' depends on
            solve circuits.csv --clusters 2 --objectives cut-edges --repeated sum            | 0 | counts merged edges as one
            solve circuits.csv --clusters 2 --keep-lightest --repeated sum                   | 2 | contradict
            gap shops.csv --clusters 2 --size 2 --objectives wiring                          | 3 | edges that Espalier made
            solve path.csv --clusters 2 -o zones.geojson                                     | 2 | GeoJSON needs a place
            export path.csv -o path.gal                                                      | 2 | no format that is written
            """)
    void theUserIsToldWhatMatters(String command, int exit, String message) {
        Outcome outcome = Outcome.of(Arrays.stream((command + " -q").split(" ", -1))
                .map(word -> word.startsWith("zones.") || word.endsWith(".gal") ? folder.resolve(word) : located(word))
                .toArray());
        assertThat(outcome.exit()).as(outcome.err()).isEqualTo(exit);
        if (message == null) {
            assertThat(outcome.err()).isEmpty();
        } else {
            assertThat(outcome.err()).contains(message);
        }
    }

    @Test
    void twoDirectionsAgreeAtTheModelsPrecision() throws IOException {
        Path roads = Files.writeString(folder.resolve("roads.csv"), "from,to,km\na,b,2.501\nb,a,2.503\n");
        Path model = Files.writeString(folder.resolve("model.json"), "{\"precision\": 2, \"clusters\": 1}");
        assertThat(Outcome.of("heuristic", roads, "--clusters", 1).err()).contains("--repeated");
        assertThat(Outcome.of("heuristic", roads, "--clusters", 1, "--precision", 2)
                        .exit())
                .isZero();
        assertThat(Outcome.of("heuristic", roads, "--model", model).exit()).isZero();
    }

    @Test
    void aMapSurvivesTheResultFileAndKeepsItsProperties() throws IOException {
        Path front = folder.resolve("front.json");
        Path zones = folder.resolve("zones.geojson");
        Path page = folder.resolve("zones.html");
        assertThat(run(
                                "solve zones.geojson --item-weight pop --clusters 2 --size 2 --objectives weight-spread",
                                List.of("-o", front))
                        .exit())
                .isZero();
        assertThat(Outcome.of("report", front, "-o", zones, "-o", page).exit()).isZero();

        List<Value> features = Json.read(zones).get("features").list();
        assertThat(features)
                .map(feature -> feature.get("properties").get("pop").text())
                .containsExactly("10", "20", "30", "40");
        List<Integer> clusters = features.stream()
                .map(feature -> feature.get("properties").get("cluster").integer())
                .toList();
        assertThat(clusters).isIn(List.of(1, 2, 1, 2), List.of(2, 1, 2, 1));
        assertThat(JsonWriter.write(features.get(0).get("geometry"))).contains("[[[0,0],[1,0],[1,1],[0,1],[0,0]]]");
        assertThat(Files.readString(page)).containsPattern("<path class=\"area\" d=\"(M[^MZ\"]+Z){2}\" fill=\"#");

        Path again = folder.resolve("again.geojson");
        assertThat(Outcome.of("solve", zones, "--clusters", 1, "-o", again).exit())
                .isZero();
        List<Value> kept = Json.read(again).get("features").list(feature -> feature.get("properties"));
        assertThat(kept).map(own -> own.get("cluster").integer()).isEqualTo(clusters);
        assertThat(kept).map(own -> own.get("new_cluster").integer()).containsOnly(1);
    }

    private static void compare(Instance instance, Value wanted) {
        wanted.find("labels")
                .ifPresent(
                        labels -> assertThat(instance.items()).map(Item::label).isEqualTo(labels.list(Value::text)));
        wanted.find("items").ifPresent(items -> {
            assertThat(instance.items())
                    .hasSize(
                            items.is(Value.Kind.NUMBER)
                                    ? items.integer()
                                    : items.fields().size());
            if (items.is(Value.Kind.OBJECT)) {
                assertThat(instance.items())
                        .allMatch(item -> items.get(item.id()).text().equals(item.type()));
            }
        });
        wanted.find("edges").ifPresent(edges -> {
            if (edges.is(Value.Kind.NUMBER)) {
                assertThat(instance.edges()).hasSize(edges.integer());
            } else {
                List<Edge> right = edges.list(edge -> new Edge(
                        edge.list().get(0).text(),
                        edge.list().get(1).text(),
                        edge.list().size() > 2 ? edge.list().get(2).decimal() : BigDecimal.ONE));
                assertThat(instance.hash())
                        .as("%s", instance.edges())
                        .isEqualTo(Instance.of(instance.items(), right).hash());
            }
        });
    }

    private static Outcome run(String command, List<Object> more) {
        return Outcome.of(
                Stream.concat(Arrays.stream(command.split(" ", -1)).map(UsersFilesTest::located), more.stream())
                        .toArray());
    }

    private static Object located(String word) {
        return word.matches("[\\w-]+\\.[a-z]+") ? INPUTS.resolve(word) : word;
    }
}

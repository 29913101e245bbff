package org.espalier.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.espalier.Espalier;
import org.espalier.Reading;
import org.espalier.internal.io.syntax.Json;
import org.espalier.internal.io.syntax.Value;
import org.espalier.problem.InputException;
import org.espalier.problem.Model;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A graph in two parts, from the flags to every output. */
class ForestCommandsTest {
    private static final String GRAPH = """
            {"nodes": [{"id": "a", "x": 0, "y": 0}, {"id": "b", "x": 1, "y": 0}, {"id": "c", "x": 2, "y": 0},
                       {"id": "d", "x": 3, "y": 0}, {"id": "e", "x": 9, "y": 0}, {"id": "f", "x": 9, "y": 1}],
             "edges": [["a", "b", 0], ["b", "c", 2], ["a", "c", 9], ["c", "d", 3], ["e", "f", 0]]}
            """;
    private static final String MODEL = """
            {"trees": "parts", "root": ["d", "e"], "objectives": ["cost"], "then": ["distance"], "metric": "straight:0",
             "together": [["a", "b", "c"]], "apart": [["c", "d"]],
             "groups": [{"name": "large", "clusters": 1, "target": {"item": "3.."}, "size": "3.."},
                        {"name": "small", "clusters": 2, "target": {"item": 1}, "weight": "..2"}]}
            """;

    @TempDir
    Path folder;

    private Path graph;
    private Path model;

    @BeforeEach
    void write() throws IOException {
        graph = Files.writeString(folder.resolve("g.json"), GRAPH);
        model = Files.writeString(folder.resolve("m.json"), MODEL);
    }

    @Test
    void onlyAModelWithTreesTakesTheGraph() {
        Path copy = folder.resolve("g.gml");
        for (Outcome refused :
                List.of(Outcome.of("solve", graph, "--clusters", 2), Outcome.of("export", graph, "-o", copy))) {
            assertThat(refused.exit()).isEqualTo(2);
            assertThat(refused.err()).hasLineCount(1).contains("g.json", "{a, b, c, d}, {e, f}", "--trees parts");
        }
        assertThatThrownBy(() -> Espalier.readInstance(graph, warning -> {}))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("--trees parts");
        assertThat(Outcome.of("solve", graph, "--clusters", 2, "--trees", 1).exit())
                .isEqualTo(3);
        assertThat(Outcome.of("export", graph, "--trees", "parts", "-o", copy).exit())
                .isZero();
        assertThat(Espalier.readInstance(
                                copy, Reading.defaults(), Model.defaults().withTrees(2), warning -> {})
                        .parts())
                .hasSize(2);
    }

    @Test
    void madeEdgesMayLeaveParts() {
        Object[] flags = {"solve", graph, "--connect=radius:1", "--clusters=2", "--trees=parts", "--root=a", "--root=f"
        };
        assertThat(Outcome.of(Arrays.copyOf(flags, 4)).err()).contains("--trees parts", "--connect gabriel");
        assertThat(Outcome.of(flags).out())
                .containsSubsequence("trees       2", "root        a", "root        f", "Proven");
    }

    @Test
    void theTerminalShowsTreesGroupsHeadsAndWhatToBuild() {
        assertThat(Outcome.of("solve", graph, "--model", model).out())
                .contains(
                        "large: clusters 1, target item=3.., size 3..",
                        "metric      straight:0",
                        "To build: 2 edges of total weight 5\n  b - c  2\n  c - d  3\n")
                .containsPattern("d - c +large +b +item=3 +a, b, c")
                .containsPattern("root +small +e +item=2 +e, f");
    }

    @Test
    void theResultHasRootsHeadsWiresAndWhatToBuild() {
        Value point = Outcome.of("solve", graph, "--model", model, "--json")
                .json()
                .get("points")
                .list()
                .get(0);
        List<Value> clusters = point.get("clusters").list();
        assertThat(point.get("roots")
                        .list(root -> clusters.get(root.integer()).get("head").text()))
                .containsExactlyInAnyOrder("d", "e");
        assertThat(point.get("root").integer())
                .isEqualTo(point.get("roots").list().get(0).integer());
        assertThat(clusters.stream().flatMap(cluster -> pairs(cluster.get("wires")).stream()))
                .containsExactlyInAnyOrder("ab", "bc", "ef");
        assertThat(pairs(point.get("toBuild"))).containsExactly("bc", "cd");
    }

    @ParameterizedTest
    @ValueSource(strings = {"json", "csv", "xlsx"})
    void aSavedResultScoresTheSameWithNoTreeChosen(String extension) {
        Path saved = folder.resolve("r." + extension);
        Outcome.of("solve", graph, "--model", model, "-o", saved);
        Outcome checked = Outcome.of("check", graph, saved, "--model", model, "--json");
        Value point = checked.json().get("points").list().get(0);
        assertThat(checked.exit()).isZero();
        assertThat(point.get("notes").list()).isEmpty();
        assertThat(point.get("values").fields().values()).map(Value::integer).containsExactly(5, 3);
    }

    @Test
    void theOtherFormatsMarkRootsHeadsAndWires() throws IOException {
        Outcome.of(
                "solve",
                graph,
                "--model",
                model,
                "-o",
                folder.resolve("r.geojson"),
                "-o",
                folder.resolve("r.graphml"),
                "-o",
                folder.resolve("r.dot"));
        assertThat(Json.read(folder.resolve("r.geojson"))
                        .get("features")
                        .list(feature -> Stream.of("root", "cluster_head", "wire_to", "link_to")
                                .map(name -> feature.get("properties")
                                        .find(name)
                                        .map(Value::text)
                                        .orElse("-"))
                                .collect(Collectors.joining(" "))))
                .containsExactly(
                        "false false b -",
                        "false true - -",
                        "false false b d",
                        "true true - -",
                        "true true - -",
                        "true false e -");
        List<String> graphMl = Files.readAllLines(folder.resolve("r.graphml"));
        for (String marked : List.of("node_root", "node_cluster_head", "edge_wire")) {
            assertThat(graphMl)
                    .as(marked)
                    .filteredOn(line -> line.contains(marked + "\">true"))
                    .hasSize(3);
        }
        List<String> dot = Files.readAllLines(folder.resolve("r.dot"));
        assertThat(dot).filteredOn(line -> line.contains("peripheries")).hasSize(3);
        assertThat(dot).filteredOn(line -> line.contains(", root")).hasSize(2);
        assertThat(dot)
                .filteredOn(line -> line.contains("dashed"))
                .singleElement()
                .asString()
                .contains("\"a\" -- \"c\"");
    }

    private static List<String> pairs(Value edges) {
        return edges.list(edge -> edge.get("source").text() + edge.get("target").text());
    }
}

package org.espalier.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each way in which docs/model.md says that a model is malformed. */
class MalformedModelsTest {
    private static final String GRAPH = """
            {"nodes": [{"id": "a", "area": 1, "beds": 2, "debt": -1, "note": "big", "x": 0, "y": 0},
                       {"id": "b", "area": 1}, {"id": "c", "area": 1}, {"id": "d", "area": 1}],
             "edges": [["a", "b"], ["b", "c"], ["c", "d"]]}
            """;
    private static final String KINDS = "[{'name': 'p', 'clusters': 2, 'target': {'item': 2}}]";

    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            'tres': 2                                        | unknown key 'tres'           | Did you mean 'trees'
            'clusters': 2, 'objectives': ['inertial']        | unknown criterion            | inertia
            'clusters': 2, 'trees': 2, 'root': ['a', 'z']    | root: unknown item 'z'       | Give the id
            'clusters': 2, 'target': {'item': '3..2'}        | 3..2 is empty                | smaller number first
            'clusters': 2, 'totals': {'area': '3..2'}        | 3..2 is empty                | smaller number first
            'clusters': 3, 'shape': [['p', 'q']]             | shape                        | ;
            'layers': KINDS, 'target': {'item': 2}           | 'layers' replaces            | remove those
            'layers': KINDS, 'clusters': 2                   | 'layers' replaces            | remove those
            'groups': KINDS, 'target': {'item': 2}           | 'groups' replaces            | remove those
            'groups': KINDS, 'clusters': 2                   | 'groups' replaces            | remove those
            'groups': KINDS, 'layers': KINDS                 | not both                     | remove one
            'clusters': 2, 'trees': 2, 'shape': 'chain'      | 'shape' is one tree          | remove 'shape' or 'trees'
            'clusters': 2, 'objectives': ['shape']           | needs the required tree      | --shape
            'clusters': 2, 'objectives': ['moves']           | needs the earlier solution   | --from
            'clusters': 2, 'totals': {'aera': '..2'}         | no item has                  | Did you mean 'area'
            'clusters': 2, 'totals': {'beds': '..2'}         | line 2: an item has no 'beds' | fill in
            'clusters': 2, 'totals': {'debt': '..2'}         | -1 is negative               | 0 or more
            'clusters': 2, 'totals': {'note': '..2'}         | 'big' is not a number        | write one
            'clusters': 2, 'metric': 'straight:1'            | none for b, c, d             | --metric path
            'clusters': 2, 'metric': 'straight'              | unknown metric               | straight:N
            'clusters': '2..3', 'target': {'item': 2}, 'size': '2%'             | fixed number of clusters | --clusters
            'clusters': '2..3', 'target': {'item': 2}, 'weight': '2%'           | fixed number of clusters | --clusters
            'clusters': '2..3', 'target': {'item': 2}, 'totals': {'area': '2%'} | fixed number of clusters | --clusters
            'target': {'item': '1..2'}                       | the target has a range       | --clusters
            'clusters': 2, 'target': {'item': '2%'}          | asks for 2% items            | give a count
            'clusters': '2%'                                 | is no count                  | write one
            'clusters': 2, 'trees': 0                        | no number of trees           | or parts
            'clusters': 2, 'trees': -1                       | no number of trees           | or parts
            """)
    void isRefusedWithItsCauseAndRemedy(String keys, String cause, String remedy) throws IOException {
        Path model = Files.writeString(
                folder.resolve("m.json"), "{" + keys.replace("KINDS", KINDS).replace('\'', '"') + "}");
        Outcome outcome = Outcome.of("solve", Files.writeString(folder.resolve("g.json"), GRAPH), "--model", model);
        assertThat(outcome.exit()).as(outcome.err()).isEqualTo(2);
        assertThat(outcome.out()).isEmpty();
        assertThat(outcome.err().lines().filter(line -> !line.startsWith("warning: ")))
                .singleElement()
                .asString()
                .contains(folder.toString(), cause, remedy);
    }
}

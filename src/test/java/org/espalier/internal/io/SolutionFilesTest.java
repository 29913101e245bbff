package org.espalier.internal.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.List;
import org.espalier.problem.Cluster;
import org.espalier.problem.InputException;
import org.espalier.problem.Instance;
import org.espalier.problem.Link;
import org.espalier.problem.Solution;
import org.espalier.testing.Fixtures;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Solutions as users and other tools write them. */
class SolutionFilesTest {
    private static final Instance PATH = Fixtures.parse("a b c", "a-b b-c");

    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(
            strings = {
                "item,cluster\na,west\nb,west\nc,east\n",
                "a,1\nb,1.0\nc,2",
                "My plan\r\n\r\n Group ; Name \r\n1;a\r\n1;b\r\n2;c\r\n",
                "Ort\tBezirk\na\t1\nb\t1\nc\t2\n",
                "a 0\nb 0\nc 1\n",
                "Id,Label,modularity_class\na,A,0\nb,B,0\nc,C,1\n",
                "0\n0\n1\n",
                "{\"a\": 1, \"b\": 1, \"c\": 2}",
                "[[\"a\", \"b\"], [\"c\"]]"
            })
    void spellingsOfOnePartition(String text) {
        assertThat(read(text)).containsExactly(Solution.of(List.of(Cluster.of("a", "b"), Cluster.of("c"))));
    }

    @Test
    void theLeastResultFileIsASolution() {
        assertThat(read("""
                {"format": 1, "status": "optimal", "points": [{"values": {"balance": 1}, "proven": true,
                 "clusters": [{"items": ["a", "b"]}, {"items": ["c"]}], "links": [{"source": "b", "target": "c"}], "root": 1}]}"""))
                .containsExactly(
                        new Solution(List.of(Cluster.of("a", "b"), Cluster.of("c")), List.of(new Link("b", "c")), 1));
    }

    @Test
    void anItemThatIsListedTwiceIsLeftForTheEvaluator() {
        assertThat(read("a,1\na,2\n").get(0).clusters()).containsExactly(Cluster.of("a"), Cluster.of("a"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            0~1~                               | the file has 2 labels, and the instance has 3 items
            a,1~b,#N/A                         | line 2: '#N/A' stands for a missing value
            item,cluster~a,1~z,2               | line 3: unknown item 'z'
            item,cluster~a,1~b,                | line 3: the row lacks its cluster
            {"format": 1, "points": []}        | the file holds no solution
            {"format": 2, "points": []}        | the file has format 2
            """)
    void refusals(String text, String message) {
        assertThatThrownBy(() -> read(text.replace('~', '\n')))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(message);
    }

    private List<Solution> read(String text) {
        return SolutionFiles.read(Samples.file(folder, "solution.txt", text), PATH, warning -> {});
    }
}

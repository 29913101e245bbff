package org.espalier.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import org.espalier.problem.Cluster;
import org.espalier.problem.Edge;
import org.espalier.problem.Instance;
import org.espalier.problem.Item;
import org.espalier.problem.Link;
import org.espalier.problem.Solution;
import org.espalier.testing.Fixtures;
import org.junit.jupiter.api.Test;

class SolutionTextTest {
    @Test
    void drawsTheTreeFromItsRootAndKeepsControlCharactersOffTheTerminal() {
        Instance instance = Fixtures.parse("a:X:2 b:Y:0.5 c d e\033f", "a-b b-c c-d b-e\033f");
        Solution solution = new Solution(
                List.of(Cluster.of("c"), Cluster.of("a", "b"), Cluster.of("d"), Cluster.of("e\033f")),
                List.of(new Link("c", "b"), new Link("c", "d"), new Link("b", "e\033f")),
                1);
        assertThat(new SolutionText(instance, false).render(solution)).isEqualTo("""
                  cluster  link        make-up  weight  items
                  2        root        X=1,Y=1     2.5  a, b
                  |- 1     b - c       A=1           1  c
                  |  `- 3  c - d       A=1           1  d
                  `- 4     b - e\\x1bf  A=1           1  e\\x1bf
                """);
    }

    @Test
    void aLongChainIsCutShortAndNotIndented() {
        List<String> ids = IntStream.range(0, 5000).mapToObj(String::valueOf).toList();
        List<Link> links = IntStream.range(1, ids.size())
                .mapToObj(i -> new Link(ids.get(i - 1), ids.get(i)))
                .toList();
        Instance instance = Instance.of(
                ids.stream().map(id -> Item.of(id, "A")).toList(),
                links.stream()
                        .map(link -> Edge.of(link.source(), link.target(), 1))
                        .toList());
        Solution chain = new Solution(ids.stream().map(Cluster::of).toList(), links, 0);
        assertThat(new SolutionText(instance, false).render(chain)).contains("40 under 39", "and 4960 more");
        assertThat(new SolutionText(instance, true).render(chain))
                .contains("5000 under 4999")
                .hasLineCount(5001);
    }
}

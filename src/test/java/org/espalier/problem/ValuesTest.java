package org.espalier.problem;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.espalier.testing.Fixtures;
import org.jgrapht.Graph;
import org.jgrapht.Graphs;
import org.jgrapht.graph.DefaultWeightedEdge;
import org.jgrapht.graph.SimpleWeightedGraph;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ValuesTest {
    @ParameterizedTest
    @ValueSource(strings = {"3", "2..5", "2..", "..5", "any", "0.5..1.25"})
    void aRangeReadsBackAsItIsWritten(String text) {
        assertThat(Range.parse(text)).hasToString(text);
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "..", "5..2", "1...5", "1..2..3", "-1", "2-5", "1e999"})
    void refusesOtherRanges(String text) {
        assertThatThrownBy(() -> Range.parse(text)).isInstanceOf(InputException.class);
    }

    @ParameterizedTest
    @CsvSource({
        "balence,Did you mean 'balance'?",
        "degree,write it as 'degree:3'",
        "height:-1,needs a whole number",
        "cost:2,takes no number"
    })
    void explainsAMistypedCriterion(String text, String message) {
        assertThatThrownBy(() -> Criterion.parse(text)).hasMessageContaining(message);
    }

    @Test
    void namesThePartsOfADisconnectedGraph() {
        assertThatThrownBy(() -> Fixtures.parse("a b c", "a-c"))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("2 parts: {a, c}, {b}");
    }

    @Test
    void theHashIgnoresOrderButNoWeight() {
        String hash = Fixtures.parse("a b c", "a-b:1.0 b-c:2").hash();
        assertThat(Fixtures.parse("c a b", "c-b:2 a-b:1").hash()).isEqualTo(hash);
        assertThat(Fixtures.parse("a b c", "a-b:2 b-c:1").hash()).isNotEqualTo(hash);
    }

    @Test
    void takesTheShortestDecimalOfAJGraphTWeight() {
        Graph<Integer, DefaultWeightedEdge> graph = new SimpleWeightedGraph<>(DefaultWeightedEdge.class);
        Graphs.addEdgeWithVertices(graph, 1, 2, 0.1);
        assertThat(Instance.from(graph, vertex -> "A")).isEqualTo(Fixtures.parse("1 2", "1-2:0.1"));
    }
}

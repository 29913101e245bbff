package org.espalier.internal.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.espalier.problem.Criterion;
import org.espalier.problem.InputException;
import org.espalier.problem.Layer;
import org.espalier.problem.Link;
import org.espalier.problem.Method;
import org.espalier.problem.Model;
import org.espalier.problem.Range;
import org.espalier.problem.Shape;
import org.espalier.testing.Fixtures;
import org.espalier.testing.RandomProblems;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Models from files and from flags. */
class ModelFilesTest {
    private static final Model EVERY_KEY = Model.defaults()
            .withTarget(Map.of("A", 3, "B", 1))
            .withClusters(Range.parse("4..8"))
            .withObjectives("balance", "shape")
            .withMethod(Method.LEX)
            .withThen(List.of(Criterion.parse("moves")))
            .withRequire("cost<=2.5", "depth<=3")
            .withSize(Range.parse("2.."))
            .withWeight(Range.parse("..7.5"))
            .withTogether(List.of(List.of("a", "7"), List.of("c", "d")))
            .withApart(List.of(List.of("a", "c")))
            .withRoot("a")
            .withShape(new Shape.Listed(List.of(new Link("p", "q"), new Link("q", "r"))))
            .withFrom(Map.of("a", "west"))
            .withLayers(List.of(new Layer("core", Range.exactly(1), Map.of("A", 2))))
            .withPrecision(2);

    @TempDir
    Path folder;

    @Test
    void aSavedModelOfFormatOneStillOpens() {
        assertThat(ModelFiles.read(Path.of("src/test/resources/format-1/model.json")))
                .isEqualTo(EVERY_KEY);
    }

    @Test
    void aWrittenModelIsReadBack() {
        for (long seed = 0; seed < 100; seed++) {
            Model model = seed == 0 ? EVERY_KEY : RandomProblems.small(seed).model();
            assertThat(ModelFiles.read(Samples.file(folder, "m.json", ModelFiles.render(model))))
                    .as("seed %d", seed)
                    .isEqualTo(model);
        }
    }

    @Test
    void everyKeyIsAFlag() {
        Model model = Model.defaults().withTogether(List.of(List.of("x", "y")));
        for (String flag : List.of(
                "target A=3, B=1",
                "clusters 4..8",
                "objectives balance,shape",
                "method lex",
                "then moves",
                "require cost<=2.5|depth<=3",
                "size 2..",
                "weight ..7,5",
                "together a,7|c,d",
                "apart [\"a\", \"c\"]",
                "root a",
                "shape p-q,q-r",
                "from {\"a\": \"west\"}",
                "layers [{\"name\": \"core\", \"clusters\": 1, \"target\": {\"A\": 2}}]",
                "precision 2")) {
            String[] words = flag.split(" ", 2);
            model = ModelFlags.apply(model, words[0], List.of(words[1].split("\\|", -1)), null, warning -> {});
        }
        assertThat(model).isEqualTo(EVERY_KEY);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            "objective": ["cost"]      | unknown key 'objective'. Did you mean 'objectives'?
            "objectives": ["balanse"]  | unknown criterion 'balanse'. Did you mean 'balance'?
            "objectives": []           | the list of objectives is empty
            "clusters": "5..2"         | the range 5..2 is empty
            "weight": "1,234..2,000"   | '1,234..2,000' is ambiguous
            "target": {"A": 1.5}       | '1.5' is not a whole number
            "together": ["a", "b"]     | 'a' is no group
            "layers": [{"name": "c"}]  | 'clusters' is missing
            "size": 2, "size": 3       | the key 'size' is given twice
            """)
    void aMalformedModelIsRefusedWithItsLine(String field, String message) {
        Path file = Samples.file(folder, "m.json", "{\n" + field + "}");
        assertThatThrownBy(() -> ModelFiles.read(file))
                .isInstanceOf(InputException.class)
                .hasMessageStartingWith(file + ", line 2: " + message);
    }

    @Test
    void aBadFlagIsNamed() {
        assertThatThrownBy(() -> ModelFlags.apply(Model.defaults(), "target", "A:3"))
                .hasMessageStartingWith("--target: cannot read 'A:3'");
    }

    @Test
    void fromIsRelativeToTheModelFile() {
        Path parts = Samples.file(folder, "old.part.2", "4\n4\n0\n");
        Path file = Samples.file(folder, "m.json", "{\"from\": \"old.part.2\"}");
        assertThat(ModelFiles.read(file, Fixtures.parse("a b c", "a-b b-c"), warning -> {})
                        .from())
                .hasValue(Map.of("a", "1", "b", "1", "c", "2"));
        assertThat(ModelFiles.fromFile(file)).hasValue(parts);
    }

    @Test
    void oneOfSeveralEarlierSolutionsMustBePicked() {
        Path file = Samples.file(folder, "old.csv", "point,item,cluster\n1,a,1\n1,b,1\n2,a,1\n2,b,2\n");
        assertThatThrownBy(() -> ModelFlags.apply(Model.defaults(), "from", file.toString()))
                .hasMessageContaining("pick one by its number, as in 'old.csv#1'");
        assertThat(ModelFlags.apply(Model.defaults(), "from", file + "#2").from())
                .hasValue(Map.of("a", "1", "b", "2"));
    }
}

package org.espalier.internal.io;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.UnaryOperator;
import org.espalier.internal.io.format.NodeLink;
import org.espalier.internal.io.syntax.Json;
import org.espalier.internal.io.syntax.JsonWriter;
import org.espalier.internal.io.syntax.Source;
import org.espalier.problem.Edge;
import org.espalier.problem.InputException;
import org.espalier.problem.Instance;
import org.espalier.problem.Item;
import org.espalier.testing.Fixtures;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Seeded properties that every format has. */
class RoundTripTest {
    private static final int SEEDS = Integer.getInteger("seeds", 60);

    @TempDir
    Path folder;

    @ParameterizedTest
    @EnumSource(names = {"JSON", "GML", "GRAPHML", "DOT", "CSV", "TSV", "XLSX"})
    void fullFormatsKeepEverything(Format format) {
        for (long seed = 0; seed < SEEDS; seed++) {
            Instance instance = Samples.awkward(seed);
            LoadedInstance back = roundTrip(instance, format, seed);
            assertThat(back.instance().items()).as("seed %d", seed).isEqualTo(instance.items());
            assertThat(back.instance().edges()).as("seed %d", seed).isEqualTo(instance.edges());
            assertThat(back.warnings()).as("seed %d", seed).isEmpty();
        }
    }

    @ParameterizedTest
    @EnumSource(names = {"EDGELIST", "MATRIX"})
    void edgeFormatsKeepIdsAndEdges(Format format) {
        for (long seed = 0; seed < SEEDS; seed++) {
            Instance full = Samples.awkward(seed);
            Instance bare = Instance.of(
                    full.items().stream()
                            .map(item -> Item.of(item.id(), Item.DEFAULT_TYPE))
                            .toList(),
                    full.edges());
            assertThat(roundTrip(full, format, seed).instance().hash())
                    .as("seed %d", seed)
                    .isEqualTo(bare.hash());
        }
    }

    @Test
    void metisKeepsOrderAndWholeWeights() {
        for (long seed = 0; seed < SEEDS; seed++) {
            Instance full = Samples.awkward(seed);
            assertThat(roundTrip(whole(full, id -> id), Format.METIS, seed)
                            .instance()
                            .hash())
                    .as("seed %d", seed)
                    .isEqualTo(whole(full, id -> String.valueOf(full.indexOf(id) + 1))
                            .hash());
        }
    }

    @ParameterizedTest
    @EnumSource(names = {"JSON", "GML", "GRAPHML", "DOT", "CSV", "TSV", "XLSX"})
    void anAttributeOfAnyNameIsKeptOrNamedAsLost(Format format) {
        for (String name : List.of(
                "Area (km\u00b2)",
                "a\"<&>",
                "=1+1",
                "node",
                "2020",
                "kind",
                "easting",
                "x",
                "Weight",
                "source",
                "distance",
                "graphics",
                "cluster")) {
            List<Item> items = List.of(Item.of("a", Item.DEFAULT_TYPE), Item.of("b", Item.DEFAULT_TYPE));
            Instance bare = Instance.of(items, List.of(Edge.of("a", "b", 1)));
            Instance full = Instance.of(
                    items.stream()
                            .map(item -> item.withAttribute(name, new BigDecimal("2.5")))
                            .toList(),
                    bare.edges());
            boolean lost = InstanceFiles.write(full, folder.resolve("g." + format)).stream()
                    .anyMatch(note -> note.contains("cannot hold an attribute"));
            assertThat(roundTrip(full, format, 0).instance().items()).as(name).isEqualTo((lost ? bare : full).items());
            assertThat(NodeLink.instance(Json.parse(Source.of("a result", JsonWriter.write(NodeLink.tree(full))))))
                    .as(name)
                    .isEqualTo(full);
        }
    }

    @Test
    void lossesAreNamed() throws IOException {
        Path file = folder.resolve("g.graph");
        assertThat(InstanceFiles.write(Fixtures.parse("a b", "a-b:2.5"), file))
                .containsExactly(
                        "the format metis cannot hold the items' ids (they are numbered from 1, in order), types",
                        "METIS takes whole numbers, so the edge weights were multiplied by 10");
        assertThat(Files.readString(file)).isEqualTo("2 1 001\n2 25\n1 25\n");
    }

    @ParameterizedTest
    @EnumSource(
            mode = EnumSource.Mode.EXCLUDE,
            names = {"GAL", "GWT", "MTX", "DIMACS"})
    @Timeout(300)
    void aDamagedFileIsRefusedOrValid(Format format) throws IOException {
        Path file = folder.resolve("g." + format);
        int refused = 0;
        for (long seed = 0; seed < SEEDS / 6; seed++) {
            InstanceFiles.write(Samples.awkward(seed), file);
            Path victim = options(format).edges() != null && seed % 2 == 0 ? InstanceFiles.edgesBeside(file) : file;
            byte[] sound = Files.readAllBytes(victim);
            SplittableRandom random = new SplittableRandom(seed);
            for (int round = 0; round < 40; round++) {
                Files.write(victim, Samples.damaged(sound, random));
                try {
                    assertThat(InstanceFiles.read(file, options(format))
                                    .instance()
                                    .items())
                            .isNotEmpty();
                } catch (InputException e) {
                    assertThat(e)
                            .as("seed %d, round %d", seed, round)
                            .hasMessageStartingWith(folder.toString())
                            .hasMessageNotContaining("Exception");
                    refused++;
                } catch (RuntimeException e) {
                    throw new AssertionError("seed " + seed + ", round " + round, e);
                }
            }
        }
        assertThat(refused).isPositive();
    }

    private LoadedInstance roundTrip(Instance instance, Format format, long seed) {
        Path file = folder.resolve("g." + format);
        InstanceFiles.write(instance, file);
        try {
            return InstanceFiles.read(file, options(format));
        } catch (InputException e) {
            throw new AssertionError("seed " + seed, e);
        }
    }

    private ReadOptions options(Format format) {
        return ReadOptions.defaults()
                .withEdges(format == Format.CSV || format == Format.TSV ? folder.resolve("g-edges." + format) : null);
    }

    private static Instance whole(Instance instance, UnaryOperator<String> rename) {
        return Instance.of(
                instance.items().stream()
                        .map(item -> Item.of(rename.apply(item.id()), Item.DEFAULT_TYPE)
                                .withWeight(item.weight().movePointRight(3)))
                        .toList(),
                instance.edges().stream()
                        .map(edge -> new Edge(
                                rename.apply(edge.source()),
                                rename.apply(edge.target()),
                                edge.weight().movePointRight(3)))
                        .toList());
    }
}

package org.espalier.internal.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.espalier.Espalier;
import org.espalier.Heuristic;
import org.espalier.Options;
import org.espalier.Strategy;
import org.espalier.internal.io.syntax.InputLimits;
import org.espalier.internal.io.syntax.JsonWriter;
import org.espalier.internal.io.syntax.WorkbookWriter;
import org.espalier.problem.InputException;
import org.espalier.problem.Instance;
import org.espalier.problem.Item;
import org.espalier.problem.Model;
import org.espalier.problem.Result;
import org.espalier.problem.Solution;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Workbooks, read and written. */
class WorkbooksTest {
    private static final List<List<?>> SITES = List.of(List.of("Name", "Code"), List.of("x", "a"), List.of("x", "b"));
    private static final List<List<?>> ROADS = List.of(List.of("From", "To", "km"), List.of("a", "b", 0.1 + 0.2));

    @TempDir
    Path folder;

    @Test
    void sheetsAreFoundInAnyOrderAndUnderAnyNames() throws IOException {
        Path file = book(
                "Strassen",
                List.of(List.of("Von", "Nach", "km"), List.of("a", "b", 0.1 + 0.2)),
                "Read me",
                List.of(List.of("A survey")),
                "Orte",
                SITES);
        LoadedInstance loaded = InstanceFiles.read(file, ReadOptions.defaults().withId("Code"));
        assertThat(Samples.edges(loaded.instance())).isEqualTo("a-b:0.3");
        assertThat(loaded.instance().items()).map(Item::label).containsExactly("x", "x");
        assertThat(loaded.warnings()).anyMatch(warning -> warning.contains("not read: 'Read me'"));
    }

    @Test
    void twoSheetsOfEdgesNeedAChoice() throws IOException {
        Path file =
                book("Sites", SITES, "2023", ROADS, "2024", List.of(List.of("From", "To", "km"), List.of("a", "b", 7)));
        assertThatThrownBy(() -> InstanceFiles.read(file, ReadOptions.defaults()))
                .hasMessageContainingAll("'2023', '2024'", "--edge-sheet");
        assertThat(Samples.edges(InstanceFiles.read(file, ReadOptions.defaults().withEdgeSheet("2024"))
                        .instance()))
                .isEqualTo("a-b:7");
    }

    @Test
    void aStoredNumberSaysNothingAboutTheDecimalMarkOfText() throws IOException {
        Path file =
                book("Roads", List.of(List.of("From", "To", "km"), List.of("a", "b", 1.234), List.of("b", "c", "2,5")));
        assertThat(Samples.edges(
                        InstanceFiles.read(file, ReadOptions.defaults()).instance()))
                .isEqualTo("a-b:1.234 b-c:2.5");
    }

    @Test
    void cellsAreReadAsTheyAreShown() throws IOException {
        assertThat(Samples.edges(withCell(sheet -> {
                    sheet.value(1, 0, 1001);
                    sheet.style(1, 0).format("00000").set();
                })))
                .isEqualTo("01001-b:2");
        assertThatThrownBy(() ->
                        withCell(sheet -> sheet.style(1, 2).format("d-mmm").set()))
                .hasMessageContaining("sheet 'Roads', line 2: the weight '1900-01-02' is not a number");
        assertThatThrownBy(() -> withCell(sheet -> sheet.formula(1, 2, "1+1")))
                .hasMessageContaining("the weight '=1+1' is not a number");
    }

    @Test
    void aWorkbookThatIsCutShortOrUnpacksBeyondTheLimitIsRefused() throws IOException {
        Path file = book("Roads", ROADS);
        byte[] whole = Files.readAllBytes(file);
        Files.write(file, Arrays.copyOf(whole, whole.length - 40));
        assertThatThrownBy(() -> InstanceFiles.read(file, ReadOptions.defaults()))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("cut short");

        try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(file))) {
            zip.setLevel(1);
            zip.putNextEntry(new ZipEntry("xl/workbook.xml"));
            byte[] megabyte = new byte[1 << 20];
            for (int i = 0; i <= InputLimits.FILE_MEGABYTES; i++) {
                zip.write(megabyte);
            }
        }
        assertThatThrownBy(() -> InstanceFiles.read(file, ReadOptions.defaults()))
                .hasMessageContaining("unpacks to more than the limit of 256 MB");
    }

    @Test
    void aFormulasErrorDoesNotBecomeAnItemInSilence() throws IOException {
        Path file = book("Roads", List.of(List.of("from", "to"), List.of("a", "b"), List.of("b", "#N/A")));
        assertThat(InstanceFiles.read(file, ReadOptions.defaults()).warnings())
                .anyMatch(warning -> warning.contains("line 3: the error #N/A"));
    }

    @Test
    void aResultKeepsTextAsTextAndIsReadBack() throws IOException {
        Path file = folder.resolve("front.xlsx");
        for (long seed = 0; seed < 20; seed++) {
            Instance instance = Samples.awkward(seed);
            Result result = Espalier.heuristic(
                    instance, Model.defaults().withClusters(2), Heuristic.of(Strategy.SPAN_LEAF), Options.defaults());
            Espalier.save(result, file);

            Solution back =
                    Espalier.readSolutions(file, instance, warning -> {}).get(0);
            assertThat(back.clusters())
                    .as("seed %d", seed)
                    .isEqualTo(result.points().get(0).solution().clusters());
            assertThat(back.links()).hasSize(1);
            try (ZipFile parts = new ZipFile(file.toFile())) {
                assertThat(new String(
                                parts.getInputStream(parts.getEntry("xl/worksheets/sheet1.xml"))
                                        .readAllBytes(),
                                StandardCharsets.UTF_8))
                        .contains("t=\"s\"")
                        .doesNotContain("<f>");
            }
        }
    }

    private Instance withCell(Consumer<Worksheet> change) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        try (Workbook book = new Workbook(out, "test", null)) {
            Worksheet sheet = book.newWorksheet("Roads");
            List<String> cells = List.of("from", "to", "km", "a", "b");
            IntStream.range(0, cells.size()).forEach(i -> sheet.value(i / 3, i % 3, cells.get(i)));
            sheet.value(1, 2, 2);
            change.accept(sheet);
        }
        return InstanceFiles.read(Files.write(folder.resolve("g.xlsx"), out.toByteArray()), ReadOptions.defaults())
                .instance();
    }

    /** Takes a name, its rows, the next name and so on. */
    @SuppressWarnings("unchecked")
    private Path book(Object... namesAndRows) throws IOException {
        return Files.write(folder.resolve("g.xlsx"), WorkbookWriter.write((Map<String, List<List<?>>>)
                (Map<String, ?>) JsonWriter.object(namesAndRows)));
    }
}

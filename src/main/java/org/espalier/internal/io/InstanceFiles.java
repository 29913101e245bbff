package org.espalier.internal.io;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import org.espalier.internal.io.format.DotWriter;
import org.espalier.internal.io.format.GeoJson;
import org.espalier.internal.io.format.GeoJsonWriter;
import org.espalier.internal.io.format.Gml;
import org.espalier.internal.io.format.GraphMlWriter;
import org.espalier.internal.io.format.Matrix;
import org.espalier.internal.io.format.Metis;
import org.espalier.internal.io.format.NodeLink;
import org.espalier.internal.io.format.RawGraph;
import org.espalier.internal.io.format.Role;
import org.espalier.internal.io.format.Sheets;
import org.espalier.internal.io.format.TableWriter;
import org.espalier.internal.io.syntax.Json;
import org.espalier.internal.io.syntax.JsonWriter;
import org.espalier.internal.io.syntax.Source;
import org.espalier.internal.text.Words;
import org.espalier.problem.InputException;
import org.espalier.problem.Instance;
import org.espalier.problem.Item;
import org.espalier.problem.Model;
import org.jspecify.annotations.Nullable;

/** Reads and writes instances in every format. */
public final class InstanceFiles {
    /** The usual extension of each format that is written. */
    public static final String EXTENSIONS =
            ".json, .gml, .graphml, .dot, .graph (METIS), .csv, .tsv, .edgelist, .matrix, .geojson, .xlsx";

    private InstanceFiles() {}

    /**
     * Reads an instance, whose graph must be connected.
     *
     * @throws InputException with the file, the line, the cause and the remedy
     */
    public static LoadedInstance read(Path file, ReadOptions options) {
        return readParts(file, options).fitting(Model.defaults());
    }

    /** Reads an instance whose graph may be disconnected. {@link LoadedInstance#fitting} says whether a model takes it. */
    public static LoadedInstance readParts(Path file, ReadOptions options) {
        return new InstanceReader(options).read(file);
    }

    /** Reads GeoJSON that is in no file. */
    public static Instance readMap(Source geoJson) {
        RawGraph graph = GeoJson.read(Json.parse(geoJson), false);
        return new InstanceReader(ReadOptions.defaults())
                .read(new Sheets(graph, graph))
                .instance();
    }

    /** The format in which an instance is saved under this name. */
    public static Format formatOf(Path file) {
        return Format.of(file)
                .filter(Format::isWritten)
                .orElseThrow(() -> new InputException(file
                        + ": the extension names no format that is written; end the name in one of: " + EXTENSIONS));
    }

    /** Writes the format that the extension stands for, and returns notes on what the file cannot hold. */
    public static List<String> write(Instance instance, Path file) {
        return write(instance, file, null, List.of());
    }

    /**
     * Writes an instance. CSV and TSV need a second file, {@link #edgesBeside} the first.
     *
     * @param format null leaves it to the extension
     * @param inputs files that must not be overwritten
     * @return notes on what the format cannot hold, and on how to read it back
     */
    public static List<String> write(Instance instance, Path file, @Nullable Format format, Collection<Path> inputs) {
        Format chosen = format != null ? format : formatOf(file);
        OutputFile output = OutputFile.check(file, inputs);
        List<String> notes = new ArrayList<>();
        if (Set.of(Format.CSV, Format.TSV, Format.XLSX).contains(chosen)) {
            noteNames(instance, chosen, TableWriter::holds, notes);
        }
        if (chosen == Format.CSV || chosen == Format.TSV) {
            char separator = chosen == Format.CSV ? ',' : '\t';
            OutputFile.check(edgesBeside(file), inputs).write(TableWriter.edges(instance, separator));
            output.write(TableWriter.items(instance, separator));
            notes.add("the edges are in a second table; read both with: " + file + " --edges " + edgesBeside(file));
        } else if (chosen == Format.XLSX) {
            output.write(TableWriter.workbook(instance));
        } else {
            output.write(render(instance, chosen, notes));
        }
        return notes;
    }

    /** The text of a format that needs only one file. Notes on what it cannot hold are added to the list. */
    public static String render(Instance instance, Format format, List<String> notes) {
        if (Set.of(Format.METIS, Format.EDGELIST, Format.MATRIX).contains(format)) {
            noteLosses(instance, format, notes);
        } else {
            noteNames(instance, format, name -> format != Format.GML || Gml.holds(name), notes);
        }
        if (format == Format.GEOJSON && instance.map().isEmpty()) {
            notes.add("the format geojson cannot hold the edges; they are made from the coordinates when it is read");
        }
        return switch (format) {
            case JSON -> JsonWriter.write(NodeLink.tree(instance));
            case GML -> Gml.write(instance);
            case GRAPHML -> GraphMlWriter.write(instance);
            case DOT -> DotWriter.write(instance);
            case METIS -> Metis.write(instance, notes);
            case EDGELIST -> TableWriter.edgeList(instance);
            case MATRIX -> Matrix.write(instance);
            case GEOJSON -> GeoJsonWriter.write(instance);
            case XLSX, GAL, GWT, MTX, DIMACS ->
                throw new InputException(format + " is not written as text; choose another format");
            case CSV, TSV ->
                throw new InputException(
                        format
                                + " needs two files, for the items and the edges; name the first with -o, or use the format edgelist");
        };
    }

    /** Where the edges of an items table are written: sites-edges.csv for sites.csv. */
    public static Path edgesBeside(Path items) {
        return items.resolveSibling(String.valueOf(items.getFileName()).replaceFirst("(\\.[^.]*)?$", "-edges$1"));
    }

    private static void noteNames(Instance instance, Format format, Predicate<String> holds, List<String> notes) {
        List<String> lost = instance.items().stream()
                .flatMap(item -> item.attributes().keySet().stream())
                .distinct()
                .filter(name -> Role.reserves(name) || !holds.test(name))
                .map(Source::quote)
                .toList();
        if (!lost.isEmpty()) {
            notes.add("the format " + format + " cannot hold an attribute called " + Words.list(lost)
                    + "; rename it to keep it");
        }
    }

    private static void noteLosses(Instance instance, Format format, List<String> notes) {
        Set<String> lost = new LinkedHashSet<>();
        for (int i = 0; i < instance.items().size(); i++) {
            Item item = instance.items().get(i);
            lost.addAll(JsonWriter.object(
                            "ids (they are numbered from 1, in order)",
                            format == Format.METIS && !item.id().equals(String.valueOf(i + 1)) ? item : null,
                            "types",
                            item.type().equals(Item.DEFAULT_TYPE) ? null : item,
                            "weights",
                            format == Format.METIS || item.weight().compareTo(BigDecimal.ONE) == 0 ? null : item,
                            "labels",
                            item.label(),
                            "layers",
                            item.layer(),
                            "coordinates",
                            item.position(),
                            "other attributes",
                            item.attributes().isEmpty() ? null : item)
                    .keySet());
        }
        if (!lost.isEmpty()) {
            notes.add("the format " + format + " cannot hold the items' " + String.join(", ", lost));
        }
    }
}

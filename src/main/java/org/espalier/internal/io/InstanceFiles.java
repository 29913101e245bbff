package org.espalier.internal.io;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.espalier.internal.io.format.DotReader;
import org.espalier.internal.io.format.DotWriter;
import org.espalier.internal.io.format.Gml;
import org.espalier.internal.io.format.GraphMlReader;
import org.espalier.internal.io.format.GraphMlWriter;
import org.espalier.internal.io.format.Matrix;
import org.espalier.internal.io.format.Metis;
import org.espalier.internal.io.format.NodeLink;
import org.espalier.internal.io.format.RawGraph;
import org.espalier.internal.io.format.TableGraph;
import org.espalier.internal.io.syntax.JsonWriter;
import org.espalier.internal.io.syntax.Source;
import org.espalier.internal.io.syntax.Value;
import org.espalier.problem.Edge;
import org.espalier.problem.InputException;
import org.espalier.problem.Instance;
import org.espalier.problem.Item;
import org.jspecify.annotations.Nullable;

/** Reads and writes instances in every format. */
public final class InstanceFiles {
    private InstanceFiles() {}

    /**
     * Reads an instance.
     *
     * @throws InputException with the file, the line, the cause and the remedy
     */
    public static LoadedInstance read(Path file, ReadOptions options) {
        RawGraph graph = parse(file, options);
        List<String> warnings = new ArrayList<>(graph.warnings());
        RawGraph edgeGraph = graph;
        if (options.edges() != null) {
            if (options.connect() != null) {
                throw new InputException("--edges and --connect both give the edges; keep one");
            }
            edgeGraph = TableGraph.read(Source.read(options.edges(), options.encoding()), TableGraph.Content.EDGES);
            warnings.addAll(edgeGraph.warnings());
        }
        if (!graph.edges().isEmpty() && (options.edges() != null || options.connect() != null)) {
            warnings.add(graph.source()
                    .at(0, (options.edges() != null ? "--edges" : "--connect") + " replaces the edges in this file"));
        }
        boolean given = options.connect() == null
                && (options.edges() != null || !graph.edges().isEmpty());
        return given ? withGivenEdges(graph, edgeGraph, options, warnings) : withMadeEdges(graph, options, warnings);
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
        Format chosen = format != null
                ? format
                : Format.of(file)
                        .orElseThrow(
                                () -> new InputException(
                                        file
                                                + ": the extension names no format of instances; use .json, .gml, .graphml, .dot, .graph, .csv, .tsv, .edgelist or .matrix"));
        OutputFile output = OutputFile.check(file, inputs);
        List<String> notes = new ArrayList<>();
        if (chosen == Format.CSV || chosen == Format.TSV) {
            char separator = chosen == Format.CSV ? ',' : '\t';
            OutputFile.check(edgesBeside(file), inputs).write(TableGraph.writeEdges(instance, separator));
            output.write(TableGraph.writeItems(instance, separator));
            notes.add("the edges are in a second table; read both with: " + file + " --edges " + edgesBeside(file));
        } else {
            output.write(render(instance, chosen, notes));
        }
        return notes;
    }

    /** The text of a format that needs only one file. Notes on what it cannot hold are added to the list. */
    public static String render(Instance instance, Format format, List<String> notes) {
        if (Set.of(Format.METIS, Format.EDGELIST, Format.MATRIX).contains(format)) {
            noteLosses(instance, format, notes);
        }
        return switch (format) {
            case JSON -> JsonWriter.write(NodeLink.tree(instance));
            case GML -> Gml.write(instance);
            case GRAPHML -> GraphMlWriter.write(instance);
            case DOT -> DotWriter.write(instance);
            case METIS -> Metis.write(instance, notes);
            case EDGELIST -> TableGraph.writeEdgeList(instance);
            case MATRIX -> Matrix.write(instance);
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
                            item.position())
                    .keySet());
        }
        if (!lost.isEmpty()) {
            notes.add("the format " + format + " cannot hold the items' " + String.join(", ", lost));
        }
    }

    private static RawGraph parse(Path file, ReadOptions options) {
        Source source = Source.read(file, options.encoding());
        Format format = options.format() != null ? options.format() : Format.detect(file, source);
        return switch (format) {
            case JSON -> NodeLink.read(source);
            case GML -> Gml.read(source);
            case GRAPHML -> GraphMlReader.read(source);
            case DOT -> DotReader.read(source);
            case METIS -> Metis.read(source);
            case MATRIX -> TableGraph.read(source, TableGraph.Content.MATRIX);
            case EDGELIST -> TableGraph.read(source, TableGraph.Content.EDGES);
            case CSV, TSV ->
                TableGraph.read(
                        source, options.edges() != null ? TableGraph.Content.ITEMS : TableGraph.Content.UNKNOWN);
        };
    }

    private static LoadedInstance withGivenEdges(
            RawGraph graph, RawGraph edgeGraph, ReadOptions options, List<String> warnings) {
        EdgeReader edgeReader = new EdgeReader(edgeGraph, options, warnings);
        List<Value> rows = graph.has(RawGraph.Trait.EDGES_ONLY) ? edgeReader.impliedItems() : graph.items();
        ItemReader itemReader = new ItemReader(graph, rows, options, warnings);
        List<Item> items = itemReader.read(false);
        List<Edge> edges = edgeReader.read(items);
        return new LoadedInstance(
                edgeGraph.source().placing(0, () -> Instance.of(items, edges)),
                warnings,
                itemReader.unusedNumbers(),
                edgeReader.unusedNumbers());
    }

    private static LoadedInstance withMadeEdges(RawGraph graph, ReadOptions options, List<String> warnings) {
        Source source = graph.source();
        ItemReader itemReader = new ItemReader(graph, graph.items(), options, warnings);
        if (!itemReader.hasPositions() && options.connect() != null) {
            throw source.error("--connect needs coordinates; give each item x and y, or lon and lat");
        }
        List<Item> items = itemReader.read(graph.items().size() > 1 && itemReader.hasPositions());
        if (items.size() <= 1) {
            return new LoadedInstance(
                    source.placing(0, () -> Instance.of(items, List.of())),
                    warnings,
                    itemReader.unusedNumbers(),
                    List.of());
        }
        if (!itemReader.hasPositions()) {
            throw source.error(
                    "there are " + items.size()
                            + " items, but no edges and no coordinates; name a table of edges with --edges, or give each item x and y, or lon and lat");
        }
        if (options.edgeWeight() != null) {
            throw source.error("the edges are made from the coordinates, and have no attribute "
                    + Source.quote(options.edgeWeight())
                    + "; leave out --edge-weight, or name a table of edges with --edges");
        }
        MadeEdges made = source.placing(
                0,
                () -> MadeEdges.of(items, Objects.requireNonNullElseGet(options.connect(), Connection.Gabriel::new)));
        warnings.add(source.at(
                0,
                (options.connect() == null ? "there are no edges, and --edges names none; " : "")
                        + made.description()));
        try {
            return new LoadedInstance(
                    Instance.of(items, made.edges()), warnings, itemReader.unusedNumbers(), List.of());
        } catch (InputException e) {
            throw source.error(
                    made.description() + ", but " + e.getMessage() + ", or give --connect gabriel or a larger number");
        }
    }
}

package org.espalier.internal.io;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.espalier.internal.io.format.Atlas;
import org.espalier.internal.io.format.Dimacs;
import org.espalier.internal.io.format.DotReader;
import org.espalier.internal.io.format.GeoJson;
import org.espalier.internal.io.format.Gml;
import org.espalier.internal.io.format.GraphMlReader;
import org.espalier.internal.io.format.MatrixMarket;
import org.espalier.internal.io.format.Metis;
import org.espalier.internal.io.format.NodeLink;
import org.espalier.internal.io.format.RawGraph;
import org.espalier.internal.io.format.Sheets;
import org.espalier.internal.io.format.SpatialWeights;
import org.espalier.internal.io.format.TableGraph;
import org.espalier.internal.io.format.TableGraph.Content;
import org.espalier.internal.io.syntax.Json;
import org.espalier.internal.io.syntax.Source;
import org.espalier.internal.io.syntax.Value;
import org.espalier.internal.model.Traits;
import org.espalier.problem.Edge;
import org.espalier.problem.InputException;
import org.espalier.problem.Instance;
import org.espalier.problem.Item;
import org.jspecify.annotations.Nullable;

/** Makes an instance of the items in one file and the edges that are there too, or in another file, or are made. */
final class InstanceReader {
    private final ReadOptions options;
    private final List<String> warnings = new ArrayList<>();
    private final List<Caveat> caveats = new ArrayList<>();

    InstanceReader(ReadOptions options) {
        this.options = options;
        caveats.add(WeightCaveats.unused(Traits.Unit.ITEM_WEIGHT, options.itemWeight()));
        caveats.add(WeightCaveats.unused(Traits.Unit.EDGE_WEIGHT, options.edgeWeight()));
    }

    LoadedInstance read(Path file) {
        if (options.edges() != null && options.connect() != null) {
            throw new InputException("--edges and --connect both give the edges; keep one");
        }
        boolean itemFlags = options.connect() != null
                || Stream.of(options.id(), options.type(), options.itemWeight()).anyMatch(ReadOptions::names);
        Content content = options.edges() != null ? Content.ITEMS : itemFlags ? Content.LIKELY_ITEMS : Content.UNKNOWN;
        return read(parse(file, options.format(), content));
    }

    LoadedInstance read(Sheets own) {
        RawGraph graph = own.items();
        Stream.of(graph, own.edges()).distinct().forEach(part -> warnings.addAll(part.warnings()));
        Path edgeFile = options.edges();
        boolean hasEdges = !own.edges().edges().isEmpty();
        if (hasEdges && (edgeFile != null || options.connect() != null)) {
            warnings.add(graph.source()
                    .at(0, (edgeFile != null ? "--edges" : "--connect") + " replaces the edges in this file"));
        }
        if (edgeFile != null) {
            RawGraph edges = parse(edgeFile, null, Content.EDGES).edges();
            warnings.addAll(edges.warnings());
            return withGivenEdges(graph, edges, false);
        }
        // A matrix without an edge says that there is none.
        boolean given = hasEdges
                || own.edges().has(RawGraph.Trait.NUMBERED)
                || (graph.has(RawGraph.Trait.TABLE) && own.edges().has(RawGraph.Trait.MIRRORED));
        return given && options.connect() == null ? withGivenEdges(graph, own.edges(), true) : withMadeEdges(graph);
    }

    private Sheets parse(Path file, @Nullable Format named, Content content) {
        Contents contents = Contents.read(file, named, options.encoding());
        Source source = contents.text();
        if (source == null) {
            return Sheets.read(
                    file.toString(),
                    contents.workbook().array(),
                    content,
                    options.sheet(),
                    options.edgeSheet(),
                    options.zeros());
        }
        boolean edgeFile = content == Content.EDGES;
        if ((options.sheet() != null && !edgeFile)
                || (options.edgeSheet() != null && (edgeFile || options.edges() == null))) {
            throw source.error("this is no workbook, and has no sheets; leave out --sheet and --edge-sheet");
        }
        Format format = named != null ? named : Format.detect(file, source);
        if (edgeFile
                && Set.of(Format.JSON, Format.GEOJSON, Format.GML, Format.GRAPHML, Format.DOT)
                        .contains(format)) {
            if (Format.of(file).isPresent()) {
                throw source.error("--edges takes a table, a matrix or a file of neighbours, and this is " + format
                        + "; convert it with 'espalier export' to .edgelist");
            }
            format = Format.CSV;
        }
        RawGraph graph =
                switch (format) {
                    case JSON, GEOJSON -> {
                        Value root = Json.parse(source);
                        yield format == Format.GEOJSON || GeoJson.isMap(root)
                                ? GeoJson.read(root, ReadOptions.names(options.id()))
                                : NodeLink.read(root);
                    }
                    case GML -> Gml.read(source);
                    case GRAPHML -> GraphMlReader.read(source);
                    case DOT -> DotReader.read(source);
                    case METIS -> Metis.read(source);
                    case GAL -> SpatialWeights.readGal(source);
                    case GWT -> SpatialWeights.readGwt(source);
                    case MTX -> MatrixMarket.read(source, options.zeros());
                    case DIMACS -> Dimacs.read(source);
                    case MATRIX -> TableGraph.read(source, edgeFile ? content : Content.MATRIX, options.zeros());
                    case EDGELIST -> TableGraph.read(source, Content.EDGE_LIST, options.zeros());
                    case CSV, TSV, XLSX -> TableGraph.read(source, content, options.zeros());
                };
        return new Sheets(graph, graph);
    }

    private ItemReader itemReader(RawGraph graph, Supplier<EdgeReader> edges) {
        ItemReader reader = new ItemReader(
                graph,
                graph.has(RawGraph.Trait.EDGES_ONLY) ? edges.get().impliedItems() : graph.items(),
                options,
                warnings);
        caveats.add(WeightCaveats.unread(Traits.Unit.ITEM_WEIGHT, reader.unusedNumbers()));
        caveats.addAll(reader.caveats());
        return reader;
    }

    private LoadedInstance withGivenEdges(RawGraph graph, RawGraph edgeGraph, boolean sameFile) {
        EdgeReader edgeReader = new EdgeReader(edgeGraph, options, warnings);
        caveats.add(WeightCaveats.unread(Traits.Unit.EDGE_WEIGHT, edgeReader.unusedNumbers()));
        ItemReader itemReader = itemReader(graph, () -> edgeReader);
        List<Item> items = itemReader.read(false);
        EdgeEnds ends = new EdgeEnds(edgeGraph, edgeReader, itemReader, items);
        List<Edge> edges = edgeReader.read(items, sameFile ? ends.inSameFile() : ends.inOtherFile(warnings), caveats);
        // A refusal shows no warnings, so it must name the guess that may have caused it.
        String guess = edgeGraph.has(RawGraph.Trait.GUESSED_EDGES)
                ? ". The rows were read as edges; if the first is a header, make it source,target. "
                        + TableGraph.IF_ITEMS
                : edgeGraph.has(RawGraph.Trait.ZEROS_AS_GAPS)
                        ? ". A 0 was read as no edge; if it is one, give --zeros edges"
                        : "";
        return loaded(graph, items, edges, cause -> edgeGraph.source().at(0, cause + guess), null);
    }

    private LoadedInstance withMadeEdges(RawGraph graph) {
        Source source = graph.source();
        Atlas atlas = graph.atlas();
        ItemReader itemReader = itemReader(graph, () -> new EdgeReader(graph, ReadOptions.defaults(), warnings));
        boolean polygons = atlas != null && atlas.hasPolygons();
        Connection rule = options.connect() != null
                ? options.connect()
                : polygons ? new Connection.Contiguity(false) : new Connection.Gabriel();
        boolean placeless = !itemReader.hasPositions() && !(rule instanceof Connection.Complete);
        if (rule instanceof Connection.Contiguity && !polygons) {
            throw source.error(
                    "--connect rook and queen need polygons; give a GeoJSON map of them, or choose another rule");
        }
        if (placeless && options.connect() != null) {
            throw source.error(
                    "this --connect needs coordinates; give each item x and y, or lon and lat, or give --connect complete");
        }
        List<Item> items = itemReader.read(graph.items().size() > 1 && itemReader.hasPositions());
        if (items.size() <= 1) {
            return loaded(graph, items, List.of(), cause -> source.at(0, cause), null);
        }
        if (placeless) {
            String refusal = source.at(
                    0,
                    "there are " + items.size()
                            + " items, but no edges and no coordinates; name a table of edges with --edges,"
                            + " give each item x and y or lon and lat, or give --connect complete if any items may share a cluster");
            // A table of items cannot say that there are no edges, so its edges were forgotten.
            if (graph.has(RawGraph.Trait.TABLE)) {
                throw new InputException(refusal);
            }
            return loaded(
                    graph,
                    items,
                    List.of(),
                    cause -> refusal + ". If each item stands alone, give --trees parts",
                    null);
        }
        for (int i = 0; atlas != null && rule instanceof Connection.Contiguity && i < items.size(); i++) {
            if (!atlas.footprints().get(i).isArea()) {
                throw graph.items()
                        .get(i)
                        .error(
                                "the feature " + Source.quote(items.get(i).id())
                                        + " is a point among polygons, and has no border; remove it, or give --connect gabriel");
            }
        }
        MadeEdges made = source.placing(0, () -> new MadeEdges(items, rule, atlas, options.edgeWeight()));
        warnings.add(source.at(
                0,
                (options.connect() == null && atlas == null ? "there are no edges, and --edges names none; " : "")
                        + made.description));
        made.warnings.forEach(warning -> warnings.add(source.at(0, warning)));
        String remedy = "give " + made.wider + ", or name the edges with --edges";
        String notes =
                made.warnings.stream().map(warning -> ". Note that " + warning).collect(Collectors.joining());
        return loaded(
                graph,
                items,
                made.edges,
                cause -> source.at(0, made.description + ", but " + cause + "; or " + remedy + notes),
                made.wider.isEmpty()
                        ? null
                        : source.at(
                                0,
                                "the model is infeasible on the edges that Espalier made, and may be feasible on others; "
                                        + remedy));
    }

    /** @param refusal makes the whole message of what is wrong with the graph */
    private LoadedInstance loaded(
            RawGraph graph,
            List<Item> items,
            List<Edge> edges,
            UnaryOperator<String> refusal,
            @Nullable String ifInfeasible) {
        Instance instance;
        try {
            instance = Instance.ofParts(items, edges);
        } catch (InputException e) {
            throw new InputException(refusal.apply(e.getMessage()));
        }
        String ifOneTree = null;
        try {
            instance.requireConnected();
        } catch (InputException e) {
            ifOneTree = refusal.apply(e.getMessage());
        }
        Atlas atlas = graph.atlas();
        return new LoadedInstance(
                atlas == null ? instance : instance.withMap(atlas.text()), warnings, caveats, ifInfeasible, ifOneTree);
    }
}

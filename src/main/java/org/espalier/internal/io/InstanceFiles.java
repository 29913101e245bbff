package org.espalier.internal.io;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.espalier.internal.io.format.Gml;
import org.espalier.internal.io.format.NodeLink;
import org.espalier.internal.io.format.RawGraph;
import org.espalier.internal.io.syntax.Source;
import org.espalier.problem.Edge;
import org.espalier.problem.Instance;
import org.espalier.problem.Item;

/** Reads instances in every format. */
public final class InstanceFiles {
    private InstanceFiles() {}

    public static LoadedInstance read(Path file, ReadOptions options) {
        Source source = Source.read(file, options.encoding());
        RawGraph graph = source.firstCharacter() == '{' ? NodeLink.read(source) : Gml.read(source);
        List<String> warnings = new ArrayList<>(graph.warnings());
        ItemReader itemReader = new ItemReader(graph, graph.items(), options, warnings);
        List<Item> items = itemReader.read(graph.items(), false);
        EdgeReader edgeReader = new EdgeReader(graph, options, warnings);
        List<Edge> edges = edgeReader.read(items);
        return new LoadedInstance(
                source.placing(0, () -> Instance.of(items, edges)),
                warnings,
                itemReader.unusedNumbers(),
                edgeReader.unusedNumbers());
    }
}

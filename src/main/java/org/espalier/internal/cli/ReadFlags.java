package org.espalier.internal.cli;

import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Function;
import org.espalier.internal.io.Connection;
import org.espalier.internal.io.DecimalMark;
import org.espalier.internal.io.Format;
import org.espalier.internal.io.ReadOptions;
import org.espalier.internal.io.Repeated;
import org.espalier.internal.io.format.Zeros;
import org.espalier.problem.InputException;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flags that say where an instance's data is, and how it is written. */
final class ReadFlags {
    @Option(
            names = "--edges",
            paramLabel = "FILE",
            order = 300,
            description = "The edges, for a table of items or a map.")
    private @Nullable Path edges;

    @Option(names = "--id", paramLabel = "ATTR", order = 301, description = "The attribute that is an item's id.")
    private @Nullable String id;

    @Option(names = "--type", paramLabel = "ATTR", order = 301, description = "The attribute with an item's type.")
    private @Nullable String type;

    @Option(
            names = "--item-weight",
            paramLabel = "ATTR",
            order = 302,
            description = "The attribute with an item's weight.")
    private @Nullable String itemWeight;

    @Option(
            names = "--edge-weight",
            paramLabel = "ATTR",
            order = 303,
            description = "The attribute with an edge's weight.")
    private @Nullable String edgeWeight;

    @Option(
            names = "--connect",
            paramLabel = "RULE",
            order = 304,
            description =
                    "Make the edges: gabriel, nearest:K or radius:R from coordinates, rook or queen from polygons, or complete.")
    private @Nullable String connect;

    @Option(
            names = "--repeated",
            paramLabel = "RULE",
            order = 305,
            description = "What parallel edges become: sum, lightest or heaviest.")
    private @Nullable String repeated;

    @Option(names = "--keep-lightest", order = 305, description = "The same as --repeated lightest.")
    private boolean keepLightest;

    @Option(
            names = "--zeros",
            paramLabel = "NAME",
            order = 305,
            description = "What the zeros of a matrix are: edges or gaps.")
    private @Nullable String zeros;

    @Option(names = "--sheet", paramLabel = "NAME", order = 305, description = "A workbook's sheet of items.")
    private @Nullable String sheet;

    @Option(names = "--edge-sheet", paramLabel = "NAME", order = 305, description = "A workbook's sheet of edges.")
    private @Nullable String edgeSheet;

    @Option(
            names = "--format",
            paramLabel = "NAME",
            order = 306,
            description = "The instance's format, where its name and contents do not show it.")
    private @Nullable String format;

    @Option(
            names = "--decimal",
            paramLabel = "MARK",
            order = 307,
            description = "point or comma; it settles a number such as 1,234.")
    private @Nullable String decimal;

    @Option(
            names = "--encoding",
            paramLabel = "NAME",
            order = 308,
            description = "The files' encoding, such as windows-1251.")
    private @Nullable String encoding;

    ReadOptions options() {
        Repeated rule = parsed(repeated, Repeated::parse);
        if (keepLightest && rule != null && rule != Repeated.LIGHTEST) {
            throw new InputException("--keep-lightest and --repeated " + repeated + " contradict each other; give one");
        }
        return ReadOptions.defaults()
                .withId(id)
                .withType(type)
                .withItemWeight(itemWeight)
                .withEdgeWeight(edgeWeight)
                .withEdges(edges)
                .withSheet(sheet)
                .withEdgeSheet(edgeSheet)
                .withFormat(parsed(format, Format::parse))
                .withDecimal(parsed(decimal, DecimalMark::parse))
                .withRepeated(keepLightest ? Repeated.LIGHTEST : rule)
                .withZeros(parsed(zeros, Zeros::parse))
                .withConnect(parsed(connect, Connection::parse))
                .withEncoding(parsed(encoding, ReadOptions::parseEncoding));
    }

    Optional<Path> edgesFile() {
        return Optional.ofNullable(edges);
    }

    private static <T> @Nullable T parsed(@Nullable String text, Function<String, T> parser) {
        return text == null ? null : parser.apply(text);
    }
}

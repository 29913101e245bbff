package org.espalier.internal.cli;

import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Function;
import org.espalier.internal.io.Connection;
import org.espalier.internal.io.DecimalMark;
import org.espalier.internal.io.Format;
import org.espalier.internal.io.ReadOptions;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flags that say where an instance's data is, and how it is written. */
final class ReadFlags {
    @Option(names = "--edges", paramLabel = "FILE", order = 300, description = "The edges, for a table of items.")
    private @Nullable Path edges;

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
            description = "Make the edges from coordinates: gabriel, nearest:K or radius:R.")
    private @Nullable String connect;

    @Option(names = "--keep-lightest", order = 305, description = "Of a repeated edge, keep the lightest.")
    private boolean keepLightest;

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
        return new ReadOptions(
                type,
                itemWeight,
                edgeWeight,
                edges,
                parsed(format, Format::parse),
                parsed(decimal, DecimalMark::parse),
                keepLightest,
                parsed(connect, Connection::parse),
                parsed(encoding, ReadOptions::parseEncoding));
    }

    Optional<Path> edgesFile() {
        return Optional.ofNullable(edges);
    }

    private static <T> @Nullable T parsed(@Nullable String text, Function<String, T> parser) {
        return text == null ? null : parser.apply(text);
    }
}

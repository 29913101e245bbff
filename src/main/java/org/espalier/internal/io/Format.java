package org.espalier.internal.io;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.espalier.internal.io.syntax.Names;
import org.espalier.internal.io.syntax.Source;
import org.espalier.internal.text.Words;
import org.espalier.problem.InputException;

/** The formats of instance files. */
public enum Format {
    JSON("json"),
    GML("gml"),
    GRAPHML("graphml", "xml"),
    DOT("dot", "gv"),
    METIS("graph", "metis", "mgraph"),
    CSV("csv"),
    TSV("tsv", "tab"),
    EDGELIST("edgelist", "edges", "el"),
    MATRIX("matrix", "dist");

    private final List<String> extensions;

    Format(String... extensions) {
        this.extensions = List.of(extensions);
    }

    /** Reads the value of {@code --format}. */
    public static Format parse(String text) {
        String name = text.strip().toLowerCase(Locale.ROOT);
        return Arrays.stream(values())
                .filter(format -> format.toString().equals(Names.key(name)) || format.extensions.contains(name))
                .findFirst()
                .orElseThrow(() -> new InputException("unknown format " + Source.quote(text) + ". "
                        + Words.didYouMean(name, names()) + "Use one of: " + String.join(", ", names())));
    }

    /** The format that the file's extension stands for. */
    public static Optional<Format> of(Path file) {
        String extension = OutputFile.extension(file);
        return Arrays.stream(values())
                .filter(format -> format.extensions.contains(extension))
                .findFirst();
    }

    public static List<String> names() {
        return Arrays.stream(values()).map(Format::toString).toList();
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}

package org.espalier.internal.io;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.espalier.internal.io.format.Dimacs;
import org.espalier.internal.io.format.MatrixMarket;
import org.espalier.internal.io.syntax.Cursor;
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
    MATRIX("matrix", "dist"),
    GEOJSON("geojson"),
    XLSX("xlsx", "xlsm"),
    GAL("gal"),
    GWT("gwt", "kwt"),
    MTX("mtx", "mm"),
    DIMACS("col", "clq", "dimacs", "gr");

    @SuppressWarnings("ImmutableEnumChecker") // List.of is immutable.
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

    /** The format by a banner, or else by the extension, or else by the first words. Anything unknown is tried as a table. */
    static Format detect(Path file, Source source) {
        if (MatrixMarket.BANNER.matcher(source.text()).lookingAt()) {
            return MTX;
        }
        if (source.firstCharacter() != '{' && Dimacs.isShownBy(source)) {
            return DIMACS;
        }
        Format named = of(file).orElse(CSV);
        if (named != CSV || OutputFile.extension(file).equals("csv")) {
            return named;
        }
        Cursor cursor = new Cursor(source);
        cursor.skipSpace();
        if (cursor.sees("{") || cursor.sees("[")) {
            return JSON;
        }
        if (cursor.sees("<")) {
            return GRAPHML;
        }
        String start = cursor.takeWhile(c -> c != '[' && c != '{' && c != ',' && c != ';')
                .strip();
        if (cursor.sees("[") && start.matches("(?is)((creator|version)\\s.*\\s)?graph")) {
            return GML;
        }
        return cursor.sees("{") && start.matches("(?is)(strict\\s+)?(di)?graph(\\s+(\\S+|\".*\"))?") ? DOT : CSV;
    }

    /** Whether Espalier writes it too. */
    public boolean isWritten() {
        return this != GAL && this != GWT && this != MTX && this != DIMACS;
    }

    public static List<String> names() {
        return Arrays.stream(values()).map(Format::toString).toList();
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}

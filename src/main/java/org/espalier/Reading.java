package org.espalier;

import java.nio.charset.Charset;
import java.nio.file.Path;
import org.espalier.internal.io.Connection;
import org.espalier.internal.io.DecimalMark;
import org.espalier.internal.io.Format;
import org.espalier.internal.io.ReadOptions;
import org.espalier.internal.io.Repeated;
import org.espalier.internal.io.format.Zeros;
import org.espalier.problem.InputException;

/**
 * How an instance's files are read. Each {@code with} method is the command line's flag of the same name, takes the same
 * words, and throws {@link InputException} for others. It is immutable: the methods return a copy.
 */
public final class Reading {
    private final ReadOptions options;

    private Reading(ReadOptions options) {
        this.options = options;
    }

    /** Returns the defaults, which leave every choice to the reader. */
    public static Reading defaults() {
        return new Reading(ReadOptions.defaults());
    }

    /** Names the attribute that is an item's id. Edges in the same file keep naming items by the file's own ids. */
    public Reading withId(String attribute) {
        return new Reading(options.withId(attribute));
    }

    /** Names the attribute that holds an item's type; {@code none} ignores the file's. */
    public Reading withType(String attribute) {
        return new Reading(options.withType(attribute));
    }

    /** Names the attribute that holds an item's weight; {@code none} ignores the file's. */
    public Reading withItemWeight(String attribute) {
        return new Reading(options.withItemWeight(attribute));
    }

    /** Names the attribute that holds an edge's weight; {@code none} ignores the file's. */
    public Reading withEdgeWeight(String attribute) {
        return new Reading(options.withEdgeWeight(attribute));
    }

    /** Names the file that holds the edges. */
    public Reading withEdges(Path file) {
        return new Reading(options.withEdges(file));
    }

    /** Names a workbook's sheet of items. */
    public Reading withSheet(String name) {
        return new Reading(options.withSheet(name));
    }

    /** Names a workbook's sheet of edges. */
    public Reading withEdgeSheet(String name) {
        return new Reading(options.withEdgeSheet(name));
    }

    /** Makes the edges: {@code gabriel}, {@code nearest:K}, {@code radius:R}, {@code complete}, {@code rook} or {@code queen}. */
    public Reading withConnect(String rule) {
        return new Reading(options.withConnect(Connection.parse(rule)));
    }

    /** Says what parallel edges become: {@code sum}, {@code lightest} or {@code heaviest}. */
    public Reading withRepeated(String rule) {
        return new Reading(options.withRepeated(Repeated.parse(rule)));
    }

    /** Says what a 0 off a matrix's diagonal is: {@code edges} or {@code gaps}. */
    public Reading withZeros(String meaning) {
        return new Reading(options.withZeros(Zeros.parse(meaning)));
    }

    /** Names the format, where the extension and the contents do not show it. */
    public Reading withFormat(String name) {
        return new Reading(options.withFormat(Format.parse(name)));
    }

    /** Names the decimal mark in a number such as 1,234: {@code point} or {@code comma}. */
    public Reading withDecimal(String mark) {
        return new Reading(options.withDecimal(DecimalMark.parse(mark)));
    }

    /** Names the encoding of files without a byte-order mark. */
    public Reading withEncoding(Charset encoding) {
        return new Reading(options.withEncoding(encoding));
    }

    ReadOptions options() {
        return options;
    }
}

package org.espalier.internal.io;

import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.function.Consumer;
import org.espalier.internal.io.format.Zeros;
import org.espalier.internal.io.syntax.Source;
import org.espalier.internal.model.Problem;
import org.espalier.problem.InputException;
import org.jspecify.annotations.Nullable;

/**
 * Where an instance's data is, and how to read it, as the flags of the same names say. A null leaves the choice to the
 * reader. As the name of an attribute, {@code none} ignores that attribute in the file. It is immutable.
 */
public final class ReadOptions {
    // Filled only before the options are handed out, and final, so that threads may share them.
    private final Choices choices;

    private static final class Choices {
        @Nullable
        String id;

        @Nullable
        String type;

        @Nullable
        String itemWeight;

        @Nullable
        String edgeWeight;

        @Nullable
        Path edges;

        @Nullable
        String sheet;

        @Nullable
        String edgeSheet;

        @Nullable
        Format format;

        @Nullable
        DecimalMark decimal;

        @Nullable
        Repeated repeated;

        @Nullable
        Zeros zeros;

        @Nullable
        Connection connect;

        @Nullable
        Charset encoding;

        int precision = Problem.DEFAULT_PRECISION;
    }

    private ReadOptions(Choices choices) {
        this.choices = choices;
    }

    public static ReadOptions defaults() {
        return new ReadOptions(new Choices());
    }

    /** Reads the value of {@code --encoding}. */
    public static Charset parseEncoding(String name) {
        try {
            return Charset.forName(name.strip());
        } catch (IllegalArgumentException e) {
            throw new InputException(
                    "unknown encoding " + Source.quote(name) + "; use a name such as UTF-8, windows-1251 or Shift_JIS");
        }
    }

    /** Whether a flag names an attribute, rather than being absent or {@code none}. */
    static boolean names(@Nullable String attribute) {
        return attribute != null && !attribute.equalsIgnoreCase("none");
    }

    public @Nullable String id() {
        return choices.id;
    }

    public ReadOptions withId(@Nullable String id) {
        return with(copy -> copy.id = id);
    }

    public @Nullable String type() {
        return choices.type;
    }

    public ReadOptions withType(@Nullable String type) {
        return with(copy -> copy.type = type);
    }

    public @Nullable String itemWeight() {
        return choices.itemWeight;
    }

    public ReadOptions withItemWeight(@Nullable String itemWeight) {
        return with(copy -> copy.itemWeight = itemWeight);
    }

    public @Nullable String edgeWeight() {
        return choices.edgeWeight;
    }

    public ReadOptions withEdgeWeight(@Nullable String edgeWeight) {
        return with(copy -> copy.edgeWeight = edgeWeight);
    }

    public @Nullable Path edges() {
        return choices.edges;
    }

    public ReadOptions withEdges(@Nullable Path edges) {
        return with(copy -> copy.edges = edges);
    }

    public @Nullable String sheet() {
        return choices.sheet;
    }

    public ReadOptions withSheet(@Nullable String sheet) {
        return with(copy -> copy.sheet = sheet);
    }

    public @Nullable String edgeSheet() {
        return choices.edgeSheet;
    }

    public ReadOptions withEdgeSheet(@Nullable String edgeSheet) {
        return with(copy -> copy.edgeSheet = edgeSheet);
    }

    public @Nullable Format format() {
        return choices.format;
    }

    public ReadOptions withFormat(@Nullable Format format) {
        return with(copy -> copy.format = format);
    }

    public @Nullable DecimalMark decimal() {
        return choices.decimal;
    }

    public ReadOptions withDecimal(@Nullable DecimalMark decimal) {
        return with(copy -> copy.decimal = decimal);
    }

    public @Nullable Repeated repeated() {
        return choices.repeated;
    }

    public ReadOptions withRepeated(@Nullable Repeated repeated) {
        return with(copy -> copy.repeated = repeated);
    }

    public @Nullable Zeros zeros() {
        return choices.zeros;
    }

    public ReadOptions withZeros(@Nullable Zeros zeros) {
        return with(copy -> copy.zeros = zeros);
    }

    public @Nullable Connection connect() {
        return choices.connect;
    }

    public ReadOptions withConnect(@Nullable Connection connect) {
        return with(copy -> copy.connect = connect);
    }

    public @Nullable Charset encoding() {
        return choices.encoding;
    }

    public ReadOptions withEncoding(@Nullable Charset encoding) {
        return with(copy -> copy.encoding = encoding);
    }

    /** The decimal places to which an edge's two directions must agree. */
    public int precision() {
        return choices.precision;
    }

    public ReadOptions withPrecision(int places) {
        return with(copy -> copy.precision = places);
    }

    private ReadOptions with(Consumer<Choices> change) {
        Choices copy = new Choices();
        copy.id = choices.id;
        copy.type = choices.type;
        copy.itemWeight = choices.itemWeight;
        copy.edgeWeight = choices.edgeWeight;
        copy.edges = choices.edges;
        copy.sheet = choices.sheet;
        copy.edgeSheet = choices.edgeSheet;
        copy.format = choices.format;
        copy.decimal = choices.decimal;
        copy.repeated = choices.repeated;
        copy.zeros = choices.zeros;
        copy.connect = choices.connect;
        copy.encoding = choices.encoding;
        copy.precision = choices.precision;
        change.accept(copy);
        return new ReadOptions(copy);
    }
}

package org.espalier.internal.io;

import java.nio.charset.Charset;
import java.nio.file.Path;
import org.espalier.internal.io.syntax.Source;
import org.espalier.problem.InputException;
import org.jspecify.annotations.Nullable;

/**
 * Where an instance's data is, and how to read it. A null leaves the choice to the reader. As the name of an attribute,
 * {@code none} ignores that attribute in the file.
 *
 * @param type {@code --type ATTR}: the attribute that holds an item's type
 * @param itemWeight {@code --item-weight ATTR}: the attribute that holds an item's weight
 * @param edgeWeight {@code --edge-weight ATTR}: the attribute that holds an edge's weight
 * @param edges {@code --edges FILE}: a table, edge list or matrix with the edges between the instance's items
 * @param format {@code --format NAME}: the instance's format, where its extension and contents do not show it
 * @param decimal {@code --decimal point|comma}: settles a number such as 1,234
 * @param keepLightest {@code --keep-lightest}: of repeated edges with different weights, keep the lightest
 * @param connect {@code --connect gabriel|nearest:K|radius:R}: make the edges from the items' coordinates
 * @param encoding {@code --encoding NAME}: the encoding of files without a byte-order mark
 */
public record ReadOptions(
        @Nullable String type,
        @Nullable String itemWeight,
        @Nullable String edgeWeight,
        @Nullable Path edges,
        @Nullable Format format,
        @Nullable DecimalMark decimal,
        boolean keepLightest,
        @Nullable Connection connect,
        @Nullable Charset encoding) {
    public static ReadOptions defaults() {
        return new ReadOptions(null, null, null, null, null, null, false, null, null);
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

    public ReadOptions withType(@Nullable String attribute) {
        return new ReadOptions(
                attribute, itemWeight, edgeWeight, edges, format, decimal, keepLightest, connect, encoding);
    }

    public ReadOptions withItemWeight(@Nullable String attribute) {
        return new ReadOptions(type, attribute, edgeWeight, edges, format, decimal, keepLightest, connect, encoding);
    }

    public ReadOptions withEdgeWeight(@Nullable String attribute) {
        return new ReadOptions(type, itemWeight, attribute, edges, format, decimal, keepLightest, connect, encoding);
    }

    public ReadOptions withEdges(@Nullable Path file) {
        return new ReadOptions(type, itemWeight, edgeWeight, file, format, decimal, keepLightest, connect, encoding);
    }

    public ReadOptions withFormat(@Nullable Format named) {
        return new ReadOptions(type, itemWeight, edgeWeight, edges, named, decimal, keepLightest, connect, encoding);
    }

    public ReadOptions withDecimal(@Nullable DecimalMark mark) {
        return new ReadOptions(type, itemWeight, edgeWeight, edges, format, mark, keepLightest, connect, encoding);
    }

    public ReadOptions withKeepLightest(boolean keep) {
        return new ReadOptions(type, itemWeight, edgeWeight, edges, format, decimal, keep, connect, encoding);
    }

    public ReadOptions withConnect(@Nullable Connection rule) {
        return new ReadOptions(type, itemWeight, edgeWeight, edges, format, decimal, keepLightest, rule, encoding);
    }

    public ReadOptions withEncoding(@Nullable Charset charset) {
        return new ReadOptions(type, itemWeight, edgeWeight, edges, format, decimal, keepLightest, connect, charset);
    }
}

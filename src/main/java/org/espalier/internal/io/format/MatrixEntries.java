package org.espalier.internal.io.format;

import java.util.Map;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.espalier.internal.io.syntax.Numbers;
import org.espalier.internal.io.syntax.Value;
import org.jspecify.annotations.Nullable;

/** The entries off a matrix's diagonal. They become edges only at the end, since all of them show what a 0 means. */
final class MatrixEntries {
    private static final Pattern ZERO = Pattern.compile("[+-]?(0+([.,]0*)?|[.,]0+)([eE][+-]?\\d+)?");
    private static final Pattern ONE = Pattern.compile("1([.,]0{0,2}|[.,]0{4,})?([eE][+-]?0+)?");

    /** Takes one entry: the ids of its row and its column, and its number. */
    @FunctionalInterface
    interface EntryVisitor {
        void visit(Value row, Value column, Value entry);
    }

    private long entries;
    private long zeros;
    private boolean binary = true;
    private int firstZero;

    private MatrixEntries() {}

    /**
     * @param matrix shows each entry to a visitor; it is run twice, so that a large matrix of zeros takes no memory
     * @param marksGaps whether the matrix has another way than 0 to say that there is no edge
     */
    static void addEdges(RawGraph graph, Consumer<EntryVisitor> matrix, boolean marksGaps, @Nullable Zeros given) {
        Zeros meaning = given;
        if (meaning == null) {
            MatrixEntries seen = new MatrixEntries();
            matrix.accept((row, column, entry) -> seen.count(entry));
            meaning = !marksGaps && (seen.binary || 4 * seen.zeros >= seen.entries) ? Zeros.GAPS : Zeros.EDGES;
            if (seen.zeros > 0) {
                graph.mark(RawGraph.Trait.ZEROS_AS_GAPS, meaning == Zeros.GAPS);
                graph.warn(
                        seen.firstZero,
                        meaning == Zeros.GAPS
                                ? "this was read as an adjacency matrix, in which a 0 is no edge; if it is an edge of weight 0, give --zeros edges"
                                : "a 0 off the diagonal is an edge of weight 0; if it means that there is no edge, give --zeros gaps");
            }
        }
        boolean keepZeros = meaning == Zeros.EDGES;
        matrix.accept((row, column, entry) -> {
            if (keepZeros || !isZero(entry.spelling())) {
                graph.addEdge(row, Value.ofText(entry.source(), entry.line(), column.text()), Map.of("weight", entry));
            }
        });
    }

    static boolean isZero(String cell) {
        return cell.equals("0") || ZERO.matcher(Numbers.withAsciiDigits(cell)).matches();
    }

    static boolean isBinary(String cell) {
        return isZero(cell) || ONE.matcher(Numbers.withAsciiDigits(cell)).matches();
    }

    private void count(Value entry) {
        entries++;
        if (isZero(entry.spelling())) {
            firstZero = zeros++ == 0 ? entry.line() : firstZero;
        } else {
            binary = binary && isBinary(entry.spelling());
        }
    }
}

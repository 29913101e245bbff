package org.espalier.internal.io.minizinc;

import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** A MiniZinc data file that is being written. */
final class DznText {
    private final StringBuilder text = new StringBuilder();

    /** Starts a paragraph with a comment. */
    void heading(String words) {
        text.append('\n');
        comment(words);
    }

    /** An id or a type may hold a line break, which would end the comment. */
    void comment(String words) {
        text.append("% ").append(words.replaceAll("\\p{Cntrl}", " ")).append('\n');
    }

    void assign(String name, Object value) {
        text.append(name).append(" = ").append(value).append(";\n");
    }

    void array(String name, int length, IntFunction<Object> element) {
        assign(name, "[" + joined(length, element) + "]");
    }

    /** It has at least one row and one column. */
    void table(String name, int rows, int columns, IntFunction<IntFunction<Object>> row) {
        assign(
                name,
                IntStream.range(0, rows)
                        .mapToObj(i -> joined(columns, row.apply(i)))
                        .collect(Collectors.joining("\n    | ", "[| ", " |]")));
    }

    /** As in "1 = a, 2 = b". */
    static String numbered(int count, IntFunction<Object> name) {
        return joined(count, i -> (i + 1) + " = " + name.apply(i));
    }

    @Override
    public String toString() {
        return text.toString();
    }

    private static String joined(int count, IntFunction<Object> element) {
        return IntStream.range(0, count).mapToObj(element).map(String::valueOf).collect(Collectors.joining(", "));
    }
}

package org.espalier.internal.io.syntax;

import com.fasterxml.jackson.core.io.JsonStringEncoder;
import java.math.BigDecimal;
import java.util.Collection;
import java.util.Collections;
import java.util.HexFormat;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Writes maps, collections, {@link Value}s, numbers, booleans and null as JSON, and anything else as the text of its {@code toString()}.
 * The output is ASCII, so that no terminal's encoding can damage it, and a small object stays on one line.
 */
public final class JsonWriter {
    private final StringBuilder out = new StringBuilder();

    private JsonWriter() {}

    /** The whole document, with a line end. */
    public static String write(@Nullable Object tree) {
        JsonWriter writer = new JsonWriter();
        writer.value(tree, "");
        return writer.out.append('\n').toString();
    }

    /** An object in the order of its keys and values, which alternate. A null value leaves its key out. */
    public static Map<String, Object> object(@Nullable Object... keysAndValues) {
        Map<String, Object> object = new LinkedHashMap<>();
        for (int i = 0; i < keysAndValues.length; i += 2) {
            Object value = keysAndValues[i + 1];
            if (value != null) {
                object.put(String.valueOf(keysAndValues[i]), value);
            }
        }
        return object;
    }

    private void value(@Nullable Object value, String indent) {
        if (value instanceof Map<?, ?> map) {
            members("{}", map.keySet().iterator(), map.values(), indent);
        } else if (value instanceof Collection<?> list) {
            members("[]", Collections.emptyIterator(), list, indent);
        } else if (value instanceof Value parsed) {
            copy(parsed);
        } else if (value instanceof BigDecimal number) {
            out.append(Numbers.text(number));
        } else if (value == null || value instanceof Number || value instanceof Boolean) {
            out.append(value);
        } else {
            text(value.toString());
        }
    }

    /** Parsed JSON on one line, with each number as it was spelled. */
    private void copy(Value value) {
        String separator = "";
        if (value.is(Value.Kind.OBJECT)) {
            out.append('{');
            for (Map.Entry<String, Value> field : value.fields().entrySet()) {
                out.append(separator);
                text(field.getKey());
                out.append(':');
                copy(field.getValue());
                separator = ",";
            }
            out.append('}');
        } else if (value.is(Value.Kind.LIST)) {
            out.append('[');
            for (Value element : value.list()) {
                out.append(separator);
                copy(element);
                separator = ",";
            }
            out.append(']');
        } else if (value.is(Value.Kind.TEXT)) {
            text(value.spelling());
        } else {
            out.append(value.is(Value.Kind.NULL) ? "null" : value.spelling());
        }
    }

    private void members(String brackets, Iterator<?> keys, Collection<?> values, String indent) {
        boolean oneLine = values.isEmpty()
                || (!indent.isEmpty()
                        && values.stream().allMatch(keys.hasNext() ? JsonWriter::isFlat : JsonWriter::isScalar));
        String inner = indent + "  ";
        String separator = oneLine ? "" : "\n" + inner;
        out.append(brackets.charAt(0));
        for (Object value : values) {
            out.append(separator);
            if (keys.hasNext()) {
                text(String.valueOf(keys.next()));
                out.append(": ");
            }
            value(value, inner);
            separator = oneLine ? ", " : ",\n" + inner;
        }
        out.append(oneLine ? "" : "\n" + indent).append(brackets.charAt(1));
    }

    private static boolean isFlat(@Nullable Object value) {
        Object members = value instanceof Map<?, ?> map ? map.values() : value;
        return !(members instanceof Collection<?> list) || list.stream().allMatch(JsonWriter::isScalar);
    }

    private static boolean isScalar(@Nullable Object value) {
        return !(value instanceof Map<?, ?>
                || value instanceof Collection<?>
                || (value instanceof Value parsed && parsed.is(Value.Kind.OBJECT)));
    }

    private void text(String text) {
        out.append('"');
        for (char c : JsonStringEncoder.getInstance().quoteAsString(text)) {
            if (c < 0x7f) {
                out.append(c);
            } else {
                out.append("\\u").append(HexFormat.of().toHexDigits(c));
            }
        }
        out.append('"');
    }
}

package org.espalier.internal.io.syntax;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.espalier.problem.InputException;

/** The attributes that NetworkX writes after an edge, as Python prints a dictionary. */
public final class PythonDict {
    /** NumPy's numbers and Python's decimals print as calls. */
    private static final Pattern WRAPPED = Pattern.compile("(?:(?:np|numpy)\\.\\w+|Decimal)\\('?([^()']*)'?\\)");

    private final Source source;
    private final int line;
    private final String text;
    private int position = 1;

    private PythonDict(Source source, int line, String text) {
        this.source = source;
        this.line = line;
        this.text = text;
    }

    /** The entries of the outermost dictionary. The text starts with its brace, and only a comment may follow it. */
    public static Map<String, Value> read(Source source, int line, String text) {
        return new PythonDict(source, line, text).entries();
    }

    private Map<String, Value> entries() {
        Map<String, Value> entries = new LinkedHashMap<>();
        char end = ',';
        while (end == ',') {
            String key = upToDelimiter();
            end = text.charAt(position++);
            if (key.isEmpty() && end == '}') {
                break;
            }
            if (end != ':') {
                throw broken();
            }
            entries.put(unquoted(key), value(upToDelimiter()));
            end = text.charAt(position++);
        }
        String rest = Names.trim(text.substring(position));
        if (end != '}' || !(rest.isEmpty() || rest.startsWith("#"))) {
            throw broken();
        }
        return entries;
    }

    /** Moves to the next comma, colon or closing brace that is outside all quotes and inner brackets. */
    private String upToDelimiter() {
        int start = position;
        int depth = 0;
        char quote = 0;
        for (; position < text.length(); position++) {
            char c = text.charAt(position);
            if (quote != 0) {
                position += c == '\\' ? 1 : 0;
                quote = c == quote ? 0 : quote;
            } else if (c == '\'' || c == '"') {
                quote = c;
            } else if (depth == 0 && ",:}".indexOf(c) >= 0) {
                return Names.trim(text.substring(start, position));
            } else {
                depth += "{[(".indexOf(c) >= 0 ? 1 : "}])".indexOf(c) >= 0 ? -1 : 0;
            }
        }
        throw broken();
    }

    private Value value(String literal) {
        Matcher wrapped = WRAPPED.matcher(literal);
        String bare = wrapped.matches() ? wrapped.group(1) : literal;
        if (Set.of("None", "null", "nan").contains(bare)) {
            return Value.scalar(source, line, Value.Kind.NULL, "");
        }
        return Value.scalar(source, line, Numbers.isPlain(bare) ? Value.Kind.NUMBER : Value.Kind.TEXT, unquoted(bare));
    }

    /** Python 2 put a u before its text. */
    private static String unquoted(String literal) {
        return literal.replaceFirst("^u?(['\"])(.*)\\1$", "$2");
    }

    private InputException broken() {
        return source.error(
                line, "cannot read the attributes " + Source.quote(text) + "; write them as {'weight': 2.5}");
    }
}

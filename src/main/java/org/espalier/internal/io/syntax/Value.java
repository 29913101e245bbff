package org.espalier.internal.io.syntax;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import org.espalier.problem.InputException;

/**
 * A node of a parsed file: a JSON value, a GML list, a row or a cell. It knows its line, and each accessor refuses a
 * value of another kind with a message that names the line.
 */
public final class Value {
    /** What a value is. */
    public enum Kind {
        OBJECT,
        LIST,
        TEXT,
        NUMBER,
        BOOLEAN,
        NULL
    }

    private final Source source;
    private final int line;
    private final Kind kind;
    private final String text;
    private final List<Value> elements;
    private final Map<String, Value> fields;

    private Value(Source source, int line, Kind kind, String text, List<Value> elements, Map<String, Value> fields) {
        this.source = source;
        this.line = line;
        this.kind = kind;
        this.text = text;
        this.elements = elements;
        this.fields = fields;
    }

    public static Value scalar(Source source, int line, Kind kind, String text) {
        return new Value(source, line, kind, text, List.of(), Map.of());
    }

    public static Value ofText(Source source, int line, String text) {
        return scalar(source, line, Kind.TEXT, text);
    }

    public static Value ofList(Source source, int line, List<Value> elements) {
        return new Value(source, line, Kind.LIST, "", elements, Map.of());
    }

    public static Value ofFields(Source source, int line, Map<String, Value> fields) {
        return new Value(source, line, Kind.OBJECT, "", List.of(), fields);
    }

    /** A JSON object that is kept as text, and is parsed each time that its fields are asked for. */
    static Value deferred(Source source, int line, String json) {
        return new Value(source, line, Kind.OBJECT, json, List.of(), Map.of());
    }

    public Source source() {
        return source;
    }

    public int line() {
        return line;
    }

    public boolean is(Kind other) {
        return kind == other;
    }

    /** Whether the value is null or nothing but spaces. */
    public boolean isBlank() {
        return kind == Kind.NULL || (kind == Kind.TEXT && Names.trim(text).isEmpty());
    }

    public Map<String, Value> fields() {
        require(kind == Kind.OBJECT, "an object, {...}");
        return text.isEmpty() ? fields : Json.parse(source, text, line).fields();
    }

    public List<Value> list() {
        require(kind == Kind.LIST, "a list, [...]");
        return elements;
    }

    public <T> List<T> list(Function<Value, T> each) {
        return list().stream().map(each).toList();
    }

    /**
     * The field of this name, or else of this name in other case or with spaces around it. A null counts as absent. Two
     * such spellings are refused, since the order of keys must not decide.
     */
    public Optional<Value> find(String name) {
        Map<String, Value> all = fields();
        List<String> keys = spellings(all, name);
        if (keys.size() > 1) {
            throw error("the keys "
                    + String.join(
                            " and ", keys.stream().map(Source::quote).sorted().toList()) + " could each mean '" + name
                    + "'; keep one, or spell the one that is meant as '" + name + "'");
        }
        return keys.isEmpty() ? Optional.empty() : Optional.ofNullable(all.get(keys.get(0)));
    }

    /** Every field that {@link #find} could mean. It suits a look at users' own attributes, which may differ only in case. */
    public List<Value> findAll(String name) {
        Map<String, Value> all = fields();
        return spellings(all, name).stream().map(all::get).toList();
    }

    private static List<String> spellings(Map<String, Value> all, String name) {
        Value exact = all.get(name);
        if (exact != null) {
            return exact.kind == Kind.NULL ? List.of() : List.of(name);
        }
        List<String> keys = new ArrayList<>();
        all.forEach((key, value) -> {
            if (value.kind != Kind.NULL && Names.trim(key).equalsIgnoreCase(name)) {
                keys.add(key);
            }
        });
        return keys;
    }

    public Value get(String name) {
        return find(name).orElseThrow(() -> error("'" + name + "' is missing here; add it"));
    }

    /** A scalar as it is spelled in the file. */
    public String spelling() {
        require(kind != Kind.OBJECT && kind != Kind.LIST && kind != Kind.NULL, "text or a number");
        return text;
    }

    /** A scalar as a name: the numbers 7 and 7.0 are both "7". A list, which is how NetworkX saves a tuple, is "(0, 1)". */
    public String text() {
        if (kind == Kind.LIST) {
            return "(" + String.join(", ", list(Value::text)) + ")";
        }
        if (spelling().length() > InputLimits.NAME_LENGTH) {
            throw error(Source.quote(text) + " is longer than the limit of " + InputLimits.NAME_LENGTH
                    + " characters; shorten it");
        }
        return kind == Kind.NUMBER && !Numbers.isDigits(text) ? Numbers.text(decimal()) : text;
    }

    /** A number with a decimal point, in quotes or not. */
    public BigDecimal decimal() {
        return Numbers.exact(this, Names.trim(spelling()));
    }

    public int integer() {
        try {
            return decimal().intValueExact();
        } catch (ArithmeticException e) {
            throw error(Source.quote(text) + " is not a whole number below two billion; give one");
        }
    }

    /** Reads true and false, also as people type them into a table. */
    public boolean truth() {
        return switch (Names.trim(spelling()).toLowerCase(Locale.ROOT)) {
            case "true", "yes", "y", "x", "1", "1.0" -> true;
            case "false", "no", "n", "", "0", "0.0" -> false;
            default -> throw error("expected true or false, but found " + Source.quote(text) + "; correct it");
        };
    }

    /** Parses the text with a parser of the domain, whose refusal gets this place. */
    public <T> T parsed(Function<String, T> parser) {
        spelling();
        String name = text();
        return placing(() -> parser.apply(name));
    }

    /** See {@link Source#placing}. */
    public <T> T placing(Supplier<T> step) {
        return source.placing(line, step);
    }

    public String at(String message) {
        return source.at(line, message);
    }

    public InputException error(String message) {
        return source.error(line, message);
    }

    private void require(boolean holds, String expected) {
        if (!holds) {
            String found =
                    switch (kind) {
                        case OBJECT -> "an object";
                        case LIST -> "a list";
                        case NULL -> "no value";
                        default -> Source.quote(text);
                    };
            throw error("expected " + expected + ", but found " + found + "; correct it");
        }
    }
}

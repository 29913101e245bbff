package org.espalier.internal.io.syntax;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.io.JsonEOFException;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Parses JSON into {@link Value}s. Comments, trailing commas, single quotes and Python's NaN are allowed. */
public final class Json {
    private static final JsonFactory FACTORY = JsonFactory.builder()
            .enable(
                    JsonReadFeature.ALLOW_JAVA_COMMENTS,
                    JsonReadFeature.ALLOW_YAML_COMMENTS,
                    JsonReadFeature.ALLOW_TRAILING_COMMA,
                    JsonReadFeature.ALLOW_SINGLE_QUOTES,
                    JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS)
            // Numbers stay text until they are used, and are checked against the limits then.
            .streamReadConstraints(StreamReadConstraints.builder()
                    .maxNumberLength(Integer.MAX_VALUE)
                    .build())
            .build();

    private final Source source;
    private final String text;
    private final int linesBefore;
    private final JsonParser parser;

    private Json(Source source, String text, int linesBefore, JsonParser parser) {
        this.source = source;
        this.text = text;
        this.linesBefore = linesBefore;
        this.parser = parser;
    }

    public static Value read(Path file) {
        return parse(Source.read(file, null));
    }

    public static Value parse(Source source) {
        return parse(source, source.text(), 1);
    }

    /** Parses a stretch of the source that starts at the given line. */
    static Value parse(Source source, String text, int firstLine) {
        try (JsonParser parser = FACTORY.createParser(text)) {
            if (parser.nextToken() == null) {
                throw source.error("there is no JSON value; write one");
            }
            Value value = new Json(source, text, firstLine - 1, parser).value(1);
            if (parser.nextToken() != null) {
                throw source.error(
                        parser.currentTokenLocation().getLineNr(),
                        "more text follows the end of the JSON value; remove it");
            }
            return value;
        } catch (JsonProcessingException e) {
            int line = e.getLocation() == null ? 0 : e.getLocation().getLineNr();
            String column = line > 0 ? " at column " + e.getLocation().getColumnNr() : "";
            throw source.error(
                    line,
                    "broken JSON" + column + ": " + cause(e)
                            + (endsEarly(e)
                                    ? "; if the file was cut short, save or copy it again"
                                    : "; check the commas, quotes and brackets there"));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static boolean endsEarly(JsonProcessingException e) {
        return e instanceof JsonEOFException || e.getOriginalMessage().contains("end-of-input");
    }

    /** Jackson's message, without its advice to programmers. */
    private static String cause(JsonProcessingException e) {
        if (endsEarly(e)) {
            return "the text ends too early";
        }
        return e.getOriginalMessage()
                .replaceAll(
                        "(?s) \\((for |start marker|\\d+, from).*|: (was expecting \\(|enable `).*| \\(code [^)]*\\)",
                        "")
                .replaceAll("\\p{Cc}", " ");
    }

    /** A map's coordinates would take twenty times their text as values, so a geometry stays text until it is used. */
    private Value deferred() throws IOException {
        JsonLocation start = parser.currentTokenLocation();
        int end = (int) parser.skipChildren().currentTokenLocation().getCharOffset() + 1;
        return Value.deferred(
                source, linesBefore + start.getLineNr(), text.substring((int) start.getCharOffset(), end));
    }

    private Value value(int depth) throws IOException {
        int line = linesBefore + parser.currentTokenLocation().getLineNr();
        source.requireNesting(depth, line);
        switch (parser.currentToken()) {
            case START_OBJECT -> {
                Map<String, Value> fields = new LinkedHashMap<>();
                while (parser.nextToken() != JsonToken.END_OBJECT) {
                    String name = parser.currentName();
                    boolean geometry = parser.nextToken() == JsonToken.START_OBJECT && name.equals("geometry");
                    Value field = geometry ? deferred() : value(depth + 1);
                    if (fields.put(name, field) != null) {
                        throw field.error("the key " + Source.quote(name) + " is given twice; keep one");
                    }
                }
                return Value.ofFields(source, line, fields);
            }
            case START_ARRAY -> {
                List<Value> elements = new ArrayList<>();
                while (parser.nextToken() != JsonToken.END_ARRAY) {
                    elements.add(value(depth + 1));
                }
                return Value.ofList(source, line, elements);
            }
            default -> {
                return Value.scalar(source, line, kind(parser), parser.getText());
            }
        }
    }

    private static Value.Kind kind(JsonParser parser) throws IOException {
        return switch (parser.currentToken()) {
            case VALUE_NUMBER_INT -> Value.Kind.NUMBER;
            // NaN is how pandas spells an empty cell.
            case VALUE_NUMBER_FLOAT ->
                parser.getText().equals("NaN")
                        ? Value.Kind.NULL
                        : parser.getText().contains("I") ? Value.Kind.TEXT : Value.Kind.NUMBER;
            case VALUE_TRUE, VALUE_FALSE -> Value.Kind.BOOLEAN;
            case VALUE_NULL -> Value.Kind.NULL;
            default -> Value.Kind.TEXT;
        };
    }
}

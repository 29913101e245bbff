package org.espalier.internal.io.syntax;

import com.fasterxml.jackson.core.JsonFactory;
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

    private Json() {}

    public static Value read(Path file) {
        return parse(Source.read(file, null));
    }

    public static Value parse(Source source) {
        try (JsonParser parser = FACTORY.createParser(source.text())) {
            if (parser.nextToken() == null) {
                throw source.error("there is no JSON value; write one");
            }
            Value value = value(source, parser, 1);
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
                    line, "broken JSON" + column + ": " + cause(e) + "; check the commas, quotes and brackets there");
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Jackson's message, without its advice to programmers. */
    private static String cause(JsonProcessingException e) {
        if (e instanceof JsonEOFException) {
            return "the text ends too early";
        }
        return e.getOriginalMessage()
                .replaceAll(
                        "(?s) \\((for |start marker|\\d+, from).*|: (was expecting \\(|enable `).*| \\(code [^)]*\\)",
                        "")
                .replaceAll("\\p{Cc}", " ");
    }

    private static Value value(Source source, JsonParser parser, int depth) throws IOException {
        int line = parser.currentTokenLocation().getLineNr();
        source.requireNesting(depth, line);
        switch (parser.currentToken()) {
            case START_OBJECT -> {
                Map<String, Value> fields = new LinkedHashMap<>();
                while (parser.nextToken() != JsonToken.END_OBJECT) {
                    String name = parser.currentName();
                    parser.nextToken();
                    Value field = value(source, parser, depth + 1);
                    if (fields.put(name, field) != null) {
                        throw field.error("the key " + Source.quote(name) + " is given twice; keep one");
                    }
                }
                return Value.ofFields(source, line, fields);
            }
            case START_ARRAY -> {
                List<Value> elements = new ArrayList<>();
                while (parser.nextToken() != JsonToken.END_ARRAY) {
                    elements.add(value(source, parser, depth + 1));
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

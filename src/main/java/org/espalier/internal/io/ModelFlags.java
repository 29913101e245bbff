package org.espalier.internal.io;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.espalier.internal.io.syntax.Json;
import org.espalier.internal.io.syntax.Source;
import org.espalier.internal.io.syntax.Value;
import org.espalier.problem.Instance;
import org.espalier.problem.Model;
import org.jspecify.annotations.Nullable;

/** Applies the flags that are named after a model's keys. A flag replaces what the model had for its key. */
public final class ModelFlags {
    private ModelFlags() {}

    /** Applies one flag, given once, and gives no warnings. */
    public static Model apply(Model model, String key, String text) {
        return apply(model, key, List.of(text), null, warning -> {});
    }

    /**
     * Applies one flag. Each text of {@code together} and {@code apart} is one group, and each of {@code root} one item; the texts of a list add up; of any
     * other key, the last counts. A text that starts with a bracket is JSON, as in a model file. {@code layers} or {@code groups} is JSON,
     * or the path of a file that holds the list.
     *
     * @param key one of {@link ModelFiles#KEYS}
     * @param texts the value of each time that the flag was given; with none, the model stays as it is
     * @param instance gives the order of the items, where {@code from} names a METIS part file
     */
    public static Model apply(
            Model model, String key, List<String> texts, @Nullable Instance instance, Consumer<String> warnings) {
        if (texts.isEmpty()) {
            return model;
        }
        Source flag = Source.of("--" + key, "");
        Value value =
                switch (key) {
                    case "together", "apart" ->
                        Value.ofList(
                                flag,
                                0,
                                texts.stream()
                                        .flatMap(text -> groups(value(key, text)))
                                        .toList());
                    case "objectives", "then", "require", "target", "totals" -> value(key, String.join(",", texts));
                    case "root" ->
                        Value.ofList(
                                flag,
                                0,
                                texts.stream()
                                        .map(text -> Value.ofText(flag, 0, text))
                                        .toList());
                    case "layers", "groups" -> layers(key, value(key, texts.get(texts.size() - 1)), warnings);
                    default -> value(key, texts.get(texts.size() - 1));
                };
        return new ModelKeys(null, instance, warnings).apply(model, key, value);
    }

    /** The file that the text of {@code --from} names. It is an input too, and must not be overwritten. */
    public static Optional<Path> fromFile(String text) {
        return Optional.of(value("from", text))
                .filter(from -> from.is(Value.Kind.TEXT))
                .map(from -> ModelKeys.solutionFile(null, from));
    }

    private static Value value(String key, String text) {
        Source source = Source.of("--" + key, text);
        return "[{".indexOf(source.firstCharacter()) >= 0 ? Json.parse(source) : Value.ofText(source, 0, text);
    }

    private static Stream<Value> groups(Value value) {
        boolean several =
                value.is(Value.Kind.LIST) && value.list().stream().allMatch(group -> group.is(Value.Kind.LIST));
        return several ? value.list().stream() : Stream.of(value);
    }

    private static Value layers(String key, Value value, Consumer<String> warnings) {
        if (!value.is(Value.Kind.TEXT)) {
            return value;
        }
        Path file = ModelKeys.solutionFile(null, value);
        if (!Files.exists(file)) {
            throw value.error(
                    Source.quote(value.text())
                            + " is neither JSON nor a file; write '[{\"name\": \"core\", \"clusters\": 1, \"target\": {\"A\": 2}}, ...]'");
        }
        Value content = Json.parse(Source.readAndWarn(file, warnings));
        return content.is(Value.Kind.OBJECT) ? content.get(key) : content;
    }
}

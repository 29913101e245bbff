package org.espalier.internal.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.espalier.Espalier;
import org.espalier.internal.io.ModelFiles;
import org.espalier.internal.io.ModelFlags;
import org.espalier.internal.io.ReadOptions;
import org.espalier.internal.io.syntax.Json;
import org.espalier.internal.io.syntax.Value;
import org.espalier.problem.Instance;
import org.espalier.problem.Model;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Spec;

/** One flag for each key of a model. A flag replaces what the model file says for its key. */
@Command
final class KeyFlags {
    private static final int FIRST_IN_HELP = 201;

    private record Key(String name, String label, String help) {}

    private static final List<Key> KEYS = List.of(
            new Key("target", "COUNTS", "The wanted make-up of a cluster: A=3,B=1..2."),
            new Key("clusters", "RANGE", "How many clusters: 6, 4..8, 2.., ..5 or any."),
            new Key(
                    "objectives",
                    "LIST",
                    "The criteria to minimise. Default: balance,degree:3. Others: balance-sum,"
                            + " size-spread, weight-spread, heaviest, distance, inertia, clusters, max-degree, hubs, height:H, depth, diameter,"
                            + " subtree-spread, shape, links, wiring, cost, cut, cut-edges, moves."),
            new Key("method", "NAME", "pareto (default) for the whole front, or lex."),
            new Key("then", "LIST", "Tie-breaks, minimised in order at each point."),
            new Key("require", "LIST", "Upper bounds on criteria, in quotes: 'balance<=2'."),
            new Key("size", "RANGE", "The items in every cluster: 2..5, or 2%% around the mean."),
            new Key("weight", "RANGE", "The total item weight of every cluster."),
            new Key("totals", "RANGES", "Every cluster's total of other attributes: area=..50."),
            new Key("together", "ITEMS", "Items in one cluster: a,b. Repeat it for each group."),
            new Key("apart", "ITEMS", "Items in different clusters. Repeat it for each group."),
            new Key("trees", "N", "How many trees; parts is one for each connected part."),
            new Key("root", "ITEM", "An item of a root cluster. Repeat it for each tree."),
            new Key("metric", "NAME", "For distance and inertia: path (default) or straight:N."),
            new Key("shape", "TREE", "The required tree: chain, star, kary:N, or edges as JSON."),
            new Key("from", "FILE", "The earlier solution, for the criterion moves."),
            new Key("layers", "JSON", "The layers from the top, or a file that lists them."),
            new Key("groups", "JSON", "Kinds of cluster: as --layers, with no rules on links."),
            new Key("precision", "N", "The decimal places of weights that count. Default: up to 6."));

    private final List<OptionSpec> flags = new ArrayList<>();

    @Spec(Spec.Target.MIXEE)
    void addTo(CommandSpec command) {
        for (Key key : KEYS) {
            OptionSpec flag = OptionSpec.builder("--" + key.name())
                    .paramLabel(key.label())
                    .description(key.help())
                    .order(FIRST_IN_HELP + flags.size())
                    .type(String.class)
                    .build();
            flags.add(flag);
            command.addOption(flag);
        }
    }

    /** Whether each time that the flag is given adds to its key. */
    static boolean addsUp(OptionSpec flag) {
        return Set.of("--together", "--apart", "--objectives", "--then", "--require", "--target", "--totals", "--root")
                .contains(flag.longestName());
    }

    boolean anyGiven() {
        return flags.stream().anyMatch(flag -> !flag.originalStringValues().isEmpty());
    }

    /** The file's model, or the default one, with the flags applied. */
    Model model(@Nullable Path file, Instance instance, Consumer<String> warnings) {
        Model changed = file == null ? Model.defaults() : Espalier.readModel(file, instance, warnings);
        for (String key : ModelFiles.KEYS) {
            changed = ModelFlags.apply(changed, key, texts(key), instance, warnings);
        }
        return changed;
    }

    /** Reading needs the precision, and the model needs the instance, so this one key is looked up beforehand. */
    ReadOptions withPrecision(ReadOptions reading, @Nullable Path file) {
        List<String> given = texts("precision");
        // A pipe can be read only once, and the model needs that.
        if (given.isEmpty() && file != null && Files.isRegularFile(file)) {
            given = Optional.of(Json.read(file))
                    .filter(keys -> keys.is(Value.Kind.OBJECT))
                    .flatMap(keys -> keys.find("precision"))
                    .filter(places ->
                            places.is(Value.Kind.NUMBER) && places.spelling().matches("[0-9]|1[0-2]"))
                    .map(places -> List.of(places.spelling()))
                    .orElse(given);
        }
        Model model = ModelFlags.apply(Model.defaults(), "precision", given, null, warning -> {});
        return reading.withPrecision(model.precision().orElse(reading.precision()));
    }

    /** The files that the flags name. */
    List<Path> files() {
        List<Path> files = new ArrayList<>();
        for (String key : List.of("from", "layers", "groups")) {
            texts(key).forEach(text -> ModelFlags.fromFile(text).ifPresent(files::add));
        }
        return files;
    }

    private List<String> texts(String key) {
        return flags.stream()
                .filter(flag -> flag.longestName().equals("--" + key))
                .findFirst()
                .orElseThrow()
                .originalStringValues();
    }
}

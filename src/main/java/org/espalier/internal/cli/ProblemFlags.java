package org.espalier.internal.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.espalier.internal.io.InstanceFiles;
import org.espalier.internal.io.LoadedInstance;
import org.espalier.internal.io.ModelFiles;
import org.espalier.internal.model.Problem;
import org.espalier.problem.InputException;
import org.espalier.problem.Instance;
import org.espalier.problem.Model;
import org.espalier.problem.Result;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The first argument, INSTANCE, and all the flags that make a problem of it. */
final class ProblemFlags {
    @Parameters(
            index = "0",
            paramLabel = "INSTANCE",
            description = "The graph, a map, a workbook, or a table of items.")
    private Path instanceFile;

    @Option(
            names = "--model",
            paramLabel = "FILE",
            order = 200,
            description = "A model as JSON. The flags below override its keys.")
    private @Nullable Path modelFile;

    @Mixin
    private KeyFlags keys;

    @Mixin
    private ReadFlags reading;

    /** An instance with the model as it was given, and the problem that the two resolve to. */
    record Loaded(LoadedInstance file, Model model, Problem problem) {
        /** Warns where an outcome may be due to how the file was read. */
        void explain(Result result, Terminal terminal) {
            file.review(result.status()).ifPresent(terminal::warn);
        }

        Instance instance() {
            return problem.instance();
        }
    }

    /** Reads the instance and the model, and shows the warnings. */
    Loaded load(Terminal terminal) {
        return load(terminal, Model::defaults);
    }

    /** @param fallback gives the model where no flag says anything about it */
    Loaded load(Terminal terminal, Supplier<Model> fallback) {
        LoadedInstance loaded = readParts();
        Instance instance = loaded.instance();
        Model model = loaded.model(
                () -> modelGiven() ? keys.model(modelFile, instance, terminal::warn) : fallback.get(), terminal::warn);
        loaded.review(model).forEach(terminal::warn);
        try {
            return new Loaded(loaded, model, Problem.of(instance, model));
        } catch (InputException e) {
            throw new InputException(
                    instanceFile + (modelFile == null ? "" : " with " + modelFile) + ": " + e.getMessage());
        }
    }

    /** Reads the instance alone, and shows the warnings. */
    LoadedInstance read(Terminal terminal) {
        LoadedInstance loaded = readParts();
        loaded.model(
                () -> loaded.disconnection() == null
                        ? Model.defaults()
                        : keys.model(modelFile, loaded.instance(), terminal::warn),
                terminal::warn);
        return loaded;
    }

    private LoadedInstance readParts() {
        return InstanceFiles.readParts(instanceFile, keys.withPrecision(reading.options(), modelFile));
    }

    boolean modelGiven() {
        return modelFile != null || keys.anyGiven();
    }

    /** Every file that is read, with these others. None may be overwritten. */
    List<Path> inputs(List<Path> others) {
        List<Path> files = new ArrayList<>(others);
        files.add(instanceFile);
        files.addAll(keys.files());
        reading.edgesFile().ifPresent(files::add);
        if (modelFile != null) {
            files.addAll(modelFiles(modelFile));
        }
        return files;
    }

    /** A model file and the earlier solution that it names. A pipe is left alone, as it can be read only once. */
    private static List<Path> modelFiles(Path modelFile) {
        List<Path> files = new ArrayList<>(List.of(modelFile));
        if (Files.isRegularFile(modelFile)) {
            ModelFiles.fromFile(modelFile).ifPresent(files::add);
        }
        return files;
    }
}

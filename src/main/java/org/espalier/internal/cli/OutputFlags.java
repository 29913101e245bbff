package org.espalier.internal.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.espalier.internal.io.OutputFile;
import org.espalier.internal.io.syntax.Source;
import org.espalier.internal.output.ResultFormat;
import org.espalier.problem.Gap;
import org.espalier.problem.InputException;
import org.espalier.problem.Instance;
import org.espalier.problem.Result;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** Where a result goes: to standard output, and to files that are checked before the work starts. */
final class OutputFlags {
    static final String JSON_HELP = "Print one JSON document, and nothing else.";

    @Option(
            names = {"-o", "--output"},
            paramLabel = "FILE",
            order = 100,
            description =
                    "Save the result as .json, .csv, .graphml, .dot, .geojson, .xlsx, .svg or .html. It may be repeated.")
    private List<Path> paths = new ArrayList<>();

    @Option(names = "--json", order = 101, description = JSON_HELP)
    private boolean json;

    @Option(names = "--point", paramLabel = "N", order = 102, description = "The point that .svg shows. Default: 1.")
    private Integer point = 1;

    private final List<OutputFile> files = new ArrayList<>();

    boolean json() {
        return json;
    }

    /** Refuses a path that cannot be written, is one of the inputs, or has no known extension. */
    void prepare(List<Path> inputs) {
        if (point == 0) {
            throw new InputException("--point: points are numbered from 1; give 1 or more");
        }
        for (Path path : paths) {
            ResultFormat.of(path);
            files.add(OutputFile.check(path, inputs));
        }
    }

    /** Also refuses a format that cannot hold this instance's results. */
    void prepare(List<Path> inputs, Instance instance) {
        prepare(inputs);
        paths.forEach(path -> Source.of(path.toString(), "")
                .placing(0, () -> ResultFormat.of(path).fitting(instance)));
    }

    /** Prints and saves. One output that fails does not cost the others; its failure is thrown at the end. */
    void deliver(Result result, @Nullable Gap gap, Terminal terminal, Supplier<String> text) {
        List<Runnable> steps = new ArrayList<>();
        steps.add(() -> terminal.print(json ? ResultFormat.json(result, gap) : text.get()));
        if (json) {
            result.notes().forEach(terminal::warn);
        }
        files.forEach(file -> steps.add(() -> save(result, gap, file, terminal)));
        List<RuntimeException> failures = new ArrayList<>();
        for (Runnable step : steps) {
            try {
                step.run();
            } catch (RuntimeException e) {
                failures.add(e);
            }
        }
        if (!failures.isEmpty()) {
            throw failures.get(0);
        }
    }

    private void save(Result result, @Nullable Gap gap, OutputFile file, Terminal terminal) {
        file.write(ResultFormat.of(file.path()).render(result, gap, point - 1));
        terminal.inform("Saved " + file.path());
    }
}

package org.espalier.internal.study.batch;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.espalier.Options;
import org.espalier.internal.io.DataHash;
import org.espalier.internal.io.ModelFiles;
import org.espalier.internal.io.OutputFile;
import org.espalier.internal.io.ResultJson;
import org.espalier.internal.io.syntax.Source;
import org.espalier.internal.model.Problem;
import org.espalier.internal.output.SavedResult;
import org.espalier.problem.InputException;
import org.espalier.problem.Model;
import org.espalier.problem.Result;
import org.espalier.problem.Status;

/**
 * The files of one job in a study's folder. Their names hold a hash of all that was asked, so a changed instance, model
 * or setting is never answered from an earlier run. Each is written in one step, so shards need no lock.
 */
final class JobFiles {
    static final String FOLDER = "results";
    private static final int LONGEST_STEM = 40;
    private static final int HASH_DIGITS = 16;

    private final Job job;
    private final Problem problem;
    private final Path proven;
    private final Path unfinished;
    private final Path failure;
    private final List<Path> lookedUp;

    /** @param options those of the study, with the whole time limit of a job */
    JobFiles(Path study, Job job, Problem problem, Options options) {
        this.job = job;
        this.problem = problem;
        String name = name(ModelFiles.canonical(problem.model()), options);
        // A proof holds under any time limit. An unfinished result stands only for the limit that it had.
        String limit = options.timeLimit()
                .map(Duration::toMillis)
                .map(millis -> millis + "ms")
                .orElse("unlimited");
        Path folder = study.resolve(FOLDER);
        proven = folder.resolve(name + ".json");
        unfinished = folder.resolve(name + "-" + limit + ".json");
        failure = folder.resolve(name + ".failed");
        // Release 0.1.0 hashed the model as it was spelled, and its results still count.
        String released = name(problem.model(), options);
        lookedUp = Stream.of(
                        proven,
                        folder.resolve(released + ".json"),
                        unfinished,
                        folder.resolve(released + "-" + limit + ".json"))
                .distinct()
                .toList();
    }

    /** The row of the saved result, if there is one. A damaged file counts as none, with a warning. */
    Optional<ResultRow> saved(Consumer<String> warnings) {
        for (Path file : lookedUp) {
            try {
                if (Files.exists(file)) {
                    return Optional.of(row(read(file), file));
                }
            } catch (InputException e) {
                warnings.accept("ignoring a damaged result: " + e.getMessage());
            }
        }
        return Optional.empty();
    }

    ResultRow save(Result result) {
        boolean finished = result.status() == Status.OPTIMAL || result.status() == Status.INFEASIBLE;
        Path file = finished ? proven : unfinished;
        write(file, ResultJson.write(result));
        if (finished) {
            delete(unfinished);
        }
        forgetFailure();
        return row(result, file);
    }

    /** The row of the last attempt, if that left no result. */
    Optional<ResultRow> failure() {
        if (!Files.exists(failure)) {
            return Optional.empty();
        }
        String[] parts = Source.read(failure, null).text().strip().split(": ", 2);
        return Arrays.stream(ResultRow.State.values())
                .filter(state -> parts.length == 2 && state.toString().equals(parts[0]))
                .findFirst()
                .map(state -> ResultRow.without(job, state, parts[1]));
    }

    void noteFailure(ResultRow row) {
        write(failure, row.state() + ": " + row.message() + "\n");
    }

    void forgetFailure() {
        delete(failure);
    }

    private String name(Model model, Options options) {
        List<Object> asked = List.of(
                problem.instance().hash()
                        + DataHash.of(problem.instance(), model).orElse(""),
                ModelFiles.render(model),
                options.solver(),
                options.formulation(),
                options.seed(),
                options.warmStart());
        String hash = UUID.nameUUIDFromBytes(asked.toString().getBytes(StandardCharsets.UTF_8))
                .toString()
                .replace("-", "");
        return stem(job.instance()) + (job.model() == null ? "" : "-" + stem(job.model())) + "-"
                + hash.substring(0, HASH_DIGITS);
    }

    private Result read(Path file) {
        Result result = SavedResult.read(file);
        if (!DataHash.same(problem.instance(), result.instance(), problem.model())
                || !ModelFiles.canonical(problem.model()).equals(ModelFiles.canonical(result.model()))) {
            throw new InputException(file + ": it belongs to another instance or model");
        }
        return result;
    }

    private ResultRow row(Result result, Path file) {
        return ResultRow.of(job, result, FOLDER + "/" + file.getFileName());
    }

    private static void write(Path file, String text) {
        OutputFile.check(file, List.of()).write(text);
    }

    private static void delete(Path file) {
        try {
            Files.deleteIfExists(file);
        } catch (IOException e) {
            throw new InputException(
                    file + ": cannot remove the file (" + Source.cause(e) + "); use a folder that you own");
        }
    }

    private static String stem(Path file) {
        String name =
                String.valueOf(file.getFileName()).replaceFirst("\\.[^.]*$", "").replaceAll("[^A-Za-z0-9_-]", "_");
        return name.substring(0, Math.min(LONGEST_STEM, name.length()));
    }
}

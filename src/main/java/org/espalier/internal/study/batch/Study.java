package org.espalier.internal.study.batch;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.espalier.Options;
import org.espalier.internal.io.syntax.Source;
import org.espalier.internal.model.Problem;
import org.espalier.internal.study.batch.ResultRow.State;
import org.espalier.problem.InputException;
import org.espalier.problem.Result;

/** Runs jobs one after another. Each result is saved as it ends, and a later run takes up only what is left. */
public final class Study {
    /** Which jobs are solved. */
    public enum Mode {
        /** Those without a saved result. */
        RESUME,
        /** Those without a proven result. */
        RETRY,
        /** None. */
        MERGE
    }

    /** What a study leaves to its caller. */
    public interface Work {
        Problem load(Job job);

        Result solve(Job job, Problem problem, Options options);

        /** Hears of each job once. It was not {@code solved} if the row comes from an earlier run, or no solve was made. */
        void ended(ResultRow row, boolean solved);

        void warn(String message);

        /** The row of a job that threw this. */
        ResultRow failed(Job job, Throwable thrown);
    }

    private final Path folder;
    private final Options options;
    private final Mode mode;
    private final Work work;

    /** @param options their time limit is for each job, and their cancellation for the whole study */
    public Study(Path folder, Options options, Mode mode, Work work) {
        this.folder = folder;
        this.options = options;
        this.mode = mode;
        this.work = work;
    }

    /** Makes a study's folder, if it is not there yet. */
    public static void prepare(Path folder) {
        try {
            Files.createDirectories(folder.resolve(JobFiles.FOLDER));
        } catch (IOException e) {
            throw new InputException(
                    folder + ": cannot make this folder (" + Source.cause(e) + "); choose another path");
        }
    }

    /** One row for each job, in their order. */
    public List<ResultRow> run(List<Job> jobs) {
        Map<Job, ResultRow> rows = new HashMap<>();
        // A job that failed before goes last: if it kills the process each time, the others are done by then.
        List<Job> postponed = new ArrayList<>();
        for (Job job : jobs) {
            attempt(job, false).ifPresentOrElse(row -> rows.put(job, row), () -> postponed.add(job));
        }
        postponed.forEach(job -> rows.put(job, attempt(job, true).orElseThrow()));
        return jobs.stream().map(rows::get).toList();
    }

    /** The job's row, or nothing if it is put off. */
    private Optional<ResultRow> attempt(Job job, boolean lastChance) {
        long start = System.nanoTime();
        ResultRow row;
        boolean solved = false;
        try {
            Problem problem = work.load(job);
            JobFiles files = new JobFiles(folder, job, problem, options);
            Optional<ResultRow> saved = files.saved(work::warn);
            if (saved.isPresent() && (mode != Mode.RETRY || isProven(saved.get()) || cancelled())) {
                row = saved.get();
            } else if (mode == Mode.MERGE || cancelled()) {
                row = files.failure().orElse(ResultRow.without(job, State.PENDING, "it has not run yet"));
            } else if (!lastChance && files.failure().isPresent()) {
                return Optional.empty();
            } else {
                solved = true;
                row = solve(job, problem, files, Duration.ofNanos(System.nanoTime() - start));
            }
        } catch (RuntimeException | Error e) {
            row = work.failed(job, e);
        }
        work.ended(row, solved);
        return Optional.of(row);
    }

    private ResultRow solve(Job job, Problem problem, JobFiles files, Duration used) {
        files.noteFailure(ResultRow.without(job, State.PENDING, "it is still running, or its process was killed"));
        Result result;
        try {
            result = work.solve(
                    job,
                    problem,
                    options.timeLimit()
                            .map(limit -> options.withTimeLimit(limit.minus(used)))
                            .orElse(options));
        } catch (RuntimeException | Error e) {
            ResultRow failed = work.failed(job, e);
            files.noteFailure(failed);
            return failed;
        }
        if (cancelled() && !isProven(ResultRow.of(job, result, ""))) {
            // It did not get its whole time, so it must not count as done.
            files.forgetFailure();
            return ResultRow.without(job, State.PENDING, "it was interrupted");
        }
        return files.save(result);
    }

    private boolean cancelled() {
        return options.cancellation().getAsBoolean();
    }

    private static boolean isProven(ResultRow row) {
        return row.state() == State.OPTIMAL || row.state() == State.INFEASIBLE;
    }
}

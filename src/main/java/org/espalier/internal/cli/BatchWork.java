package org.espalier.internal.cli;

import org.espalier.Espalier;
import org.espalier.Options;
import org.espalier.internal.io.InstanceFiles;
import org.espalier.internal.io.LoadedInstance;
import org.espalier.internal.io.ReadOptions;
import org.espalier.internal.model.Problem;
import org.espalier.internal.study.batch.Job;
import org.espalier.internal.study.batch.ResultRow;
import org.espalier.internal.study.batch.Study;
import org.espalier.problem.Model;
import org.espalier.problem.Result;
import org.espalier.problem.Status;
import org.jspecify.annotations.Nullable;

/** Reads and solves a study's jobs, and tells the terminal how each ended. */
final class BatchWork implements Study.Work {
    private final Invocation invocation;
    private final Terminal terminal;
    private final KeyFlags keys;
    private final ReadOptions reading;
    private final int jobs;
    private int ended;
    // Of the job that was loaded last, which is the one that is solved next.
    private @Nullable String ifInfeasible;

    BatchWork(Invocation invocation, KeyFlags keys, ReadOptions reading, int jobs) {
        this.invocation = invocation;
        terminal = invocation.terminal();
        this.keys = keys;
        this.reading = reading;
        this.jobs = jobs;
    }

    @Override
    public Problem load(Job job) {
        LoadedInstance loaded = InstanceFiles.readParts(job.instance(), keys.withPrecision(reading, job.model()));
        Model model = loaded.model(() -> keys.model(job.model(), loaded.instance(), this::warn), this::warn);
        loaded.review(model).forEach(warning -> warn(job + ": " + warning));
        ifInfeasible = loaded.review(Status.INFEASIBLE).orElse(null);
        return Problem.of(loaded.instance(), model);
    }

    @Override
    public Result solve(Job job, Problem problem, Options options) {
        Result result = ProgressLine.during(
                invocation, line -> Espalier.solve(problem.instance(), problem.model(), options.withListener(line)));
        result.notes().forEach(note -> warn(job + ": " + note));
        if (result.status() == Status.INFEASIBLE && ifInfeasible != null) {
            warn(ifInfeasible);
        }
        return result;
    }

    @Override
    public void ended(ResultRow row, boolean solved) {
        String line = "job " + ++ended + " of " + jobs + ", " + row.job() + ": " + row.state();
        ResultRow.Figures figures = row.figures();
        if (figures != null) {
            terminal.inform(line + (solved ? " after " + Phrases.seconds(figures.elapsed()) : ", from an earlier run"));
        } else if (row.state() != ResultRow.State.PENDING) {
            terminal.error(line + ": " + row.message());
        }
    }

    @Override
    public void warn(String message) {
        terminal.warn(message);
    }

    @Override
    public ResultRow failed(Job job, Throwable thrown) {
        Failure failure = Failure.of(thrown, terminal);
        ResultRow.State state =
                switch (failure.code()) {
                    case BAD_INPUT -> ResultRow.State.BAD_INPUT;
                    case STOPPED -> ResultRow.State.OUT_OF_MEMORY;
                    default -> ResultRow.State.FAULT;
                };
        return ResultRow.without(job, state, failure.message());
    }
}

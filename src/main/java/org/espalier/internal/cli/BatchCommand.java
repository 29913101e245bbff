package org.espalier.internal.cli;

import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.espalier.Options;
import org.espalier.internal.io.OutputFile;
import org.espalier.internal.study.batch.Job;
import org.espalier.internal.study.batch.ResultRow;
import org.espalier.internal.study.batch.ResultRow.State;
import org.espalier.internal.study.batch.ResultsTable;
import org.espalier.internal.study.batch.Shard;
import org.espalier.internal.study.batch.Study;
import org.espalier.internal.text.Words;
import org.espalier.problem.InputException;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "batch",
        description = "Solve every instance with every model, into one table. The time limit is for each job. Run the"
                + " same command again to resume.",
        footer = "  espalier batch instances/*-24-abc.json --model models/chain.json --time-limit 1m -o study")
final class BatchCommand extends Subcommand {
    private static final String TABLE = "results.csv";

    @Parameters(arity = "1..*", paramLabel = "INSTANCE", description = "The graphs.")
    private List<Path> instances = new ArrayList<>();

    @Option(
            names = {"-o", "--output"},
            paramLabel = "DIR",
            required = true,
            order = 0,
            description = "The study's folder. It gets " + TABLE + ", and each job's result.")
    private Path folder = Path.of("");

    @Option(
            names = "--shard",
            paramLabel = "I/N",
            order = 1,
            description = "Run only share I of N, and write no table.")
    private @Nullable String shardText;

    @Option(
            names = "--merge",
            order = 2,
            description = "Solve nothing; write the table from the results in the folder.")
    private boolean merge;

    @Option(names = "--retry", order = 3, description = "Also run the jobs again whose result is not proven.")
    private boolean retry;

    @Option(
            names = "--model",
            paramLabel = "FILE",
            order = 200,
            description = "A model as JSON. It may be repeated. The flags below override the keys of each.")
    private List<Path> models = new ArrayList<>();

    @Mixin
    private KeyFlags keys;

    @Mixin
    private ReadFlags reading;

    @Mixin
    private RunFlags run;

    @Mixin
    private SolverFlags solver;

    @Override
    ExitCode run(Invocation invocation) {
        if (merge && (retry || shardText != null)) {
            throw new InputException("--merge solves nothing and covers every shard; leave out --retry and --shard");
        }
        List<Job> all = Job.all(instances, models);
        List<Job> jobs = shardText == null ? all : Shard.parse(shardText).of(all);
        Options options = solver.applyTo(run.options(invocation, Duration.ZERO));
        BatchWork work = new BatchWork(invocation, keys, reading.options(), jobs.size());
        Study.prepare(folder);
        OutputFile table = shardText == null ? OutputFile.check(folder.resolve(TABLE), inputs()) : null;

        Study.Mode solving = retry ? Study.Mode.RETRY : Study.Mode.RESUME;
        List<ResultRow> rows = new Study(folder, options, merge ? Study.Mode.MERGE : solving, work).run(jobs);
        if (table != null) {
            table.write(ResultsTable.render(rows));
            invocation.terminal().inform("Saved " + table.path());
        }
        invocation.terminal().print(text(rows));
        return invocation.cancelled() ? ExitCode.STOPPED : exitCode(rows);
    }

    private List<Path> inputs() {
        List<Path> files = new ArrayList<>(instances);
        files.addAll(models);
        files.addAll(keys.files());
        reading.edgesFile().ifPresent(files::add);
        return files;
    }

    private static String text(List<ResultRow> rows) {
        TextTable table = new TextTable().add(List.of("job", "status", "points"));
        Map<State, Integer> counts = new EnumMap<>(State.class);
        for (ResultRow row : rows) {
            counts.merge(row.state(), 1, Integer::sum);
            List<String> points = row.points().stream()
                    .map(point -> Phrases.vector(point.values().values()))
                    .toList();
            table.add(List.of(row.job().toString(), row.state().toString(), Words.list(points)));
        }
        List<String> totals = new ArrayList<>();
        counts.forEach((state, count) -> totals.add(count + " " + state));
        return rows.isEmpty() ? "0 jobs" : table + Words.count(rows.size(), "job") + ": " + String.join(", ", totals);
    }

    /** The gravest end of any job. A proof that a model is infeasible is an answer like any other. */
    private static ExitCode exitCode(List<ResultRow> rows) {
        State gravest =
                rows.stream().map(ResultRow::state).max(State::compareTo).orElse(State.OPTIMAL);
        return switch (gravest) {
            case OPTIMAL, INFEASIBLE -> ExitCode.DONE;
            case FEASIBLE, UNKNOWN, PENDING, OUT_OF_MEMORY -> ExitCode.STOPPED;
            case BAD_INPUT -> ExitCode.BAD_INPUT;
            case FAULT -> ExitCode.FAULT;
        };
    }
}

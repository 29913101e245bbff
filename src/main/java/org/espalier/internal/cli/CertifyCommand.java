package org.espalier.internal.cli;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.espalier.Espalier;
import org.espalier.Options;
import org.espalier.internal.budget.Budget;
import org.espalier.internal.certificate.Certificate;
import org.espalier.internal.certificate.Certifier;
import org.espalier.internal.certificate.Draft;
import org.espalier.internal.certificate.FalseClaimException;
import org.espalier.internal.certificate.Level;
import org.espalier.internal.certificate.cnf.GaveUpException;
import org.espalier.internal.certificate.prover.Prover;
import org.espalier.internal.certificate.prover.ProverChoice;
import org.espalier.internal.heuristic.TreeChoice;
import org.espalier.internal.io.DataHash;
import org.espalier.internal.io.ModelFiles;
import org.espalier.internal.io.syntax.Source;
import org.espalier.internal.model.Problem;
import org.espalier.problem.Criterion;
import org.espalier.problem.Evaluation;
import org.espalier.problem.Point;
import org.espalier.problem.Result;
import org.espalier.problem.Solution;
import org.espalier.problem.Status;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "certify",
        description = "Write a folder of evidence for a front, which 'verify' checks without a solver.",
        footer = "  espalier certify instances/levin-19.json -o certificate --time-limit 1m")
final class CertifyCommand extends Subcommand {
    @Mixin
    private ProblemFlags input;

    @Option(
            names = {"-o", "--output"},
            paramLabel = "DIR",
            required = true,
            order = 100,
            description = "The folder to write: a new or empty one, or an earlier certificate.")
    private Path folder = Path.of("");

    @Option(names = "--json", order = 101, description = OutputFlags.JSON_HELP)
    private boolean json;

    @Option(
            names = "--result",
            paramLabel = "FILE",
            order = 110,
            description = "Certify that the solutions in this file are the whole front, instead of solving afresh.")
    private @Nullable Path resultFile;

    @Option(
            names = "--level",
            paramLabel = "NAME",
            order = 111,
            description = "The level to aim for: proved (default) or cross-checked.")
    private String level = Level.PROVED.toString();

    @Option(
            names = "--prover",
            paramLabel = "NAME",
            order = 112,
            description = "auto (default: cadical if it is on the path, or else sat4j), sat4j or cadical.")
    private String prover = ProverChoice.AUTO.toString();

    @Mixin
    private RunFlags run;

    @Mixin
    private SolverFlags solver;

    @Override
    ExitCode run(Invocation invocation) {
        Terminal terminal = invocation.terminal();
        Level wanted = CertificateText.level(level);
        List<Prover> provers = Source.of("--prover", "")
                .placing(
                        0,
                        () -> FlagValues.choice(prover, ProverChoice.values()).provers());
        List<Path> brought = resultFile == null ? List.of() : List.of(resultFile);
        List<SavedClaims> claims = brought.stream().map(SavedClaims::new).toList();
        ProblemFlags.Loaded loaded = input.load(terminal, () -> SavedClaims.modelOf(claims, terminal));
        Problem problem = loaded.problem();
        CertificateText text = new CertificateText(terminal, json);
        try (Draft draft = Draft.open(folder, input.inputs(brought))) {
            Result result = resultFile == null ? null : read(resultFile, claims.get(0), problem, invocation);
            Certificate certificate = ProgressLine.during(invocation, line -> {
                Options options = solver.applyTo(run.options(invocation)).withListener(line);
                Certifier certifier = new Certifier(draft, options, provers, line::step);
                return result == null ? certifier.certify(problem, wanted) : certifier.certify(result, wanted);
            });
            text.written(certificate);
            loaded.explain(certificate.result(), terminal);
            terminal.inform("Saved " + folder);
            if (!certificate.level().reaches(wanted)) {
                return ExitCode.STOPPED;
            }
            return certificate.result().points().isEmpty() ? ExitCode.INFEASIBLE : ExitCode.DONE;
        } catch (FalseClaimException e) {
            return text.refused(e);
        } catch (GaveUpException e) {
            return text.stopped(e);
        }
    }

    /** A whole result of this problem is taken as it is. Of any other file, the solutions are taken. */
    private Result read(Path file, SavedClaims claims, Problem problem, Invocation invocation) {
        Optional<Result> whole = claims.whole();
        if (whole.isPresent()) {
            if (ModelFiles.canonical(whole.get().model()).equals(ModelFiles.canonical(problem.model()))
                    && DataHash.same(whole.get().instance(), problem.instance(), problem.model())) {
                return whole.get();
            }
            invocation
                    .terminal()
                    .warn(file + " was saved for another instance or model, so only its solutions are taken");
        }
        List<Point> points = new ArrayList<>();
        List<String> notes = new ArrayList<>(problem.notes());
        for (Solution solution : Espalier.readSolutions(file, problem.instance(), invocation.terminal()::warn)) {
            Evaluation verdict = TreeChoice.check(problem, solution, Budget.of(run.options(invocation)));
            List<String> faults = new ArrayList<>(verdict.violations());
            if (whole.isEmpty()) {
                faults.addAll(claims.falseValues(points.size(), verdict));
            }
            String place = file + ", point " + (points.size() + 1) + ": ";
            if (!faults.isEmpty()) {
                throw new FalseClaimException(
                        faults.stream().map(fault -> place + fault).toList());
            }
            verdict.notes().forEach(note -> notes.add(place + note));
            Map<Criterion, BigDecimal> values = new LinkedHashMap<>();
            problem.ranked()
                    .forEach(ranked -> values.put(
                            ranked, Objects.requireNonNull(verdict.scores().get(ranked))));
            points.add(new Point(values, false, verdict.solution(), "given"));
        }
        return new Result(
                problem.instance(),
                problem.model(),
                Status.FEASIBLE,
                points,
                List.of(),
                null,
                notes,
                "none",
                Duration.ZERO);
    }
}

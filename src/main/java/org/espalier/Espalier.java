package org.espalier;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import org.espalier.internal.budget.Budget;
import org.espalier.internal.certificate.Certifier;
import org.espalier.internal.certificate.Draft;
import org.espalier.internal.certificate.Level;
import org.espalier.internal.certificate.Verifier;
import org.espalier.internal.certificate.prover.ProverChoice;
import org.espalier.internal.evaluation.Interiors;
import org.espalier.internal.heuristic.Heuristics;
import org.espalier.internal.heuristic.TreeChoice;
import org.espalier.internal.io.InstanceFiles;
import org.espalier.internal.io.LoadedInstance;
import org.espalier.internal.io.ModelFiles;
import org.espalier.internal.io.OutputFile;
import org.espalier.internal.io.ReadOptions;
import org.espalier.internal.io.SolutionFiles;
import org.espalier.internal.model.Problem;
import org.espalier.internal.output.ResultFormat;
import org.espalier.internal.output.SavedResult;
import org.espalier.internal.search.Search;
import org.espalier.internal.study.gap.Gaps;
import org.espalier.problem.Evaluation;
import org.espalier.problem.Gap;
import org.espalier.problem.InputException;
import org.espalier.problem.Instance;
import org.espalier.problem.Interior;
import org.espalier.problem.Model;
import org.espalier.problem.Point;
import org.espalier.problem.Result;
import org.espalier.problem.Solution;
import org.espalier.problem.Status;

/**
 * Splits a graph of typed items into connected clusters, and joins them in a tree, after M. Sh. Levin, <i>On balanced
 * clustering with tree-like structures over clusters</i> (arXiv 1812.03535).
 *
 * <p>Any number of threads may call these methods at once. They never print or exit. Bad input throws
 * {@link InputException}, whose message is fit to show to a user. Running out of time is no error: the result's
 * {@link Status} says what was established.
 */
public final class Espalier {
    private Espalier() {}

    /** Solves with the {@linkplain Options#defaults() default options}, which have no time limit. */
    public static Result solve(Instance instance, Model model) {
        return solve(instance, model, Options.defaults());
    }

    /**
     * Finds every non-dominated vector of the objectives with one solution each, or the lexicographic optimum. The
     * problem is NP-hard, so the time may grow exponentially with the instance.
     *
     * @return {@link Status#OPTIMAL} or {@link Status#INFEASIBLE} only with a proof; otherwise what was found, with
     *     bounds on what is missing. Every solution has passed an evaluator that shares no code with the solvers
     * @throws InputException if the model is malformed for the instance
     */
    public static Result solve(Instance instance, Model model, Options options) {
        return Search.solve(Problem.of(instance, model), options);
    }

    /**
     * Runs heuristics of the paper. No solver is loaded.
     *
     * @return each strategy's feasible solutions, with its name as their origin and none marked as proven;
     *     {@link Status#UNKNOWN} if they found none. It has a reason only if the run was stopped early
     */
    public static Result heuristic(Instance instance, Model model, Heuristic heuristic, Options options) {
        return Heuristics.run(
                Problem.of(instance, model),
                heuristic.strategies(),
                heuristic.improvement(),
                options,
                heuristic.explanation(),
                heuristic.centres().orElse(null));
    }

    /** Checks a solution with the {@linkplain Options#defaults() default options}. */
    public static Evaluation check(Instance instance, Model model, Solution solution) {
        return check(instance, model, solution, Options.defaults());
    }

    /**
     * Names every rule that a solution breaks, and scores it. No solver is loaded. Where the solution lacks links, a root
     * or layers, they are chosen by the objectives in order, and the notes say whether that choice is proven best.
     *
     * @param options their time limit and cancellation end that choice early
     */
    public static Evaluation check(Instance instance, Model model, Solution solution, Options options) {
        return TreeChoice.check(Problem.of(instance, model), solution, Budget.of(options));
    }

    /** Returns the wires and the head of each cluster of one of the result's points, in the order of its clusters. */
    public static List<Interior> interiors(Result result, Point point) {
        return Interiors.of(Problem.of(result.instance(), result.model()), point.solution());
    }

    /** Measures a gap with the {@linkplain Options#defaults() default options}. */
    public static Gap gap(Result front, Map<String, List<Solution>> subjects) {
        return gap(front, subjects, Options.defaults());
    }

    /**
     * Measures how far solutions are from a front. Against an unfinished front, each figure is a range.
     *
     * @param front a result of {@link #solve}, which brings the instance and the model
     * @param subjects the solutions to compare, under the name of what made them; each is first given to {@link #check}
     * @param options as for {@link #check}
     * @throws InputException if a solution refutes what the front claims
     */
    public static Gap gap(Result front, Map<String, List<Solution>> subjects, Options options) {
        return Gaps.compare(front, subjects, Budget.of(options));
    }

    /**
     * Writes a folder of evidence that the result's points are the whole front, whatever its status says. It aims for
     * {@link Assurance#PROVED}, with CaDiCaL if that is on the path, and otherwise with Sat4j. A false claim writes nothing.
     *
     * @param folder a new or empty one, or an earlier certificate, which is replaced
     * @param options their time limit and cancellation end the work with what has been established
     */
    public static Verdict certify(Result result, Path folder, Options options) {
        try (Draft draft = Draft.open(folder, List.of())) {
            Certifier certifier = new Certifier(draft, options, ProverChoice.AUTO.provers(), step -> {});
            return Verdict.of(() -> certifier.certify(result, Level.PROVED));
        }
    }

    /**
     * Checks a folder that {@link #certify} wrote. No solver is loaded.
     *
     * @param options their time limit and cancellation end the check with {@link Assurance#NONE}
     * @throws InputException if the folder is no certificate
     */
    public static Verdict verify(Path folder, Options options) {
        return Verdict.of(() -> Verifier.verify(folder, Budget.of(options)));
    }

    /**
     * Reads an instance in any format that the command line reads, with its data under the usual names.
     *
     * @param warnings receives what was left out, merged or made while reading
     */
    public static Instance readInstance(Path file, Consumer<String> warnings) {
        return readInstance(file, Reading.defaults(), Model.defaults(), warnings);
    }

    /**
     * Reads an instance from a table of items and a file of edges.
     *
     * @param warnings receives what was left out, merged or made while reading
     */
    public static Instance readInstance(Path items, Path edges, Consumer<String> warnings) {
        return readInstance(items, Reading.defaults().withEdges(edges), Model.defaults(), warnings);
    }

    /**
     * Reads an instance as the command line does.
     *
     * @param model the question that will be asked. Its precision decides whether an edge's two directions agree, and
     *     only one with {@link Model#trees()} takes a disconnected graph
     * @param warnings receives what was left out, merged or made while reading, and what does not suit the model
     * @throws InputException also if the model counts the cut, the file has parallel edges, and the reading does not say
     *     what they become
     */
    public static Instance readInstance(Path file, Reading reading, Model model, Consumer<String> warnings) {
        ReadOptions options = reading.options();
        LoadedInstance loaded = InstanceFiles.readParts(
                        file, options.withPrecision(model.precision().orElse(options.precision())))
                .fitting(model);
        loaded.warnings().forEach(warnings);
        loaded.review(model).forEach(warnings);
        return loaded.instance();
    }

    /**
     * Reads a model from JSON.
     *
     * @param instance gives the order of the items, where the key {@code from} names a METIS part file
     * @param warnings receives what was guessed while reading
     */
    public static Model readModel(Path file, Instance instance, Consumer<String> warnings) {
        return ModelFiles.read(file, instance, warnings);
    }

    /**
     * Reads the solutions in a result file, an {@code item,cluster} table or a METIS part file, without checking them.
     *
     * @param warnings receives what was guessed while reading
     */
    public static List<Solution> readSolutions(Path file, Instance instance, Consumer<String> warnings) {
        return SolutionFiles.read(file, instance, warnings);
    }

    /**
     * Reads a result that was saved as JSON, and evaluates its solutions again. That they are optimal remains the file's
     * claim.
     *
     * @throws InputException if a solution is infeasible or does not score what the file says, or if the file
     *     contradicts itself
     */
    public static Result readResult(Path file) {
        return SavedResult.read(file);
    }

    /**
     * Saves a result in one step, so that a failure leaves any earlier file as it was. The extension picks the format:
     * {@code .json}, {@code .csv}, {@code .graphml}, {@code .dot}, {@code .geojson}, {@code .xlsx}, {@code .html},
     * or {@code .svg} for the first point.
     */
    public static void save(Result result, Path file) {
        ResultFormat format = ResultFormat.of(file);
        OutputFile.check(file, List.of()).write(format.render(result, null, 0));
    }

    /** Returns the release, such as {@code 0.1.0}, or {@code development} outside a jar. */
    public static String version() {
        return Objects.requireNonNullElse(Espalier.class.getPackage().getImplementationVersion(), "development");
    }
}

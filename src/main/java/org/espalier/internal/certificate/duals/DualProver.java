package org.espalier.internal.certificate.duals;

import java.io.IOException;
import java.io.Writer;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import org.espalier.internal.budget.Budget;
import org.espalier.internal.certificate.check.BoxRules;
import org.espalier.internal.certificate.check.Prices;
import org.espalier.internal.certificate.check.Selection;
import org.espalier.internal.certificate.cnf.GaveUpException;
import org.espalier.internal.evaluation.Evaluator;
import org.espalier.internal.evaluation.Scored;
import org.espalier.internal.exact.DualLog;
import org.espalier.internal.model.Bounds;
import org.espalier.internal.model.Candidate;
import org.espalier.internal.model.Problem;
import org.jspecify.annotations.Nullable;

/** Proves one box after another by duals. Each starts from the duals and the clusters of the one before. It is for one thread. */
public final class DualProver {
    @SuppressWarnings("ArrayRecordComponent")
    private record Start(BoxProgram program, PricingChoice pricing, double[] duals, List<ProofColumn> columns) {}

    private final Problem problem;
    private final List<Scored> front;
    private final DualLog log;
    private final Consumer<Scored> found;
    private @Nullable Start last;

    /** The consumer gets any valid solution that turns up. The linear solver's library must be loaded. */
    public DualProver(Problem problem, List<Scored> front, DualLog log, Consumer<Scored> found) {
        this.log = log;
        this.problem = problem;
        this.front = front;
        this.found = found;
    }

    /**
     * Writes the words after {@code duals}. Returns false at once if a known solution keeps every bound that duals can
     * speak of, and throws {@link GaveUpException} if it fails later.
     */
    public boolean prove(Bounds box, Writer out, Budget budget) throws IOException {
        BoxRules rules = new BoxRules(problem, box, budget);
        if (front.stream()
                .anyMatch(point -> box.limits().keySet().stream()
                        .allMatch(criterion -> !BoxProgram.matters(rules, criterion)
                                || point.value(criterion) <= box.of(criterion)))) {
            return false;
        }
        try {
            BoxProgram program = new BoxProgram(rules);
            PricingChoice pricing = new PricingChoice(rules, last == null ? null : last.pricing(), out, budget);
            try (ProofMaster master = new ProofMaster(program, budget)) {
                Optional<DualLog.Logged> logged = program.objective == Problem.NONE
                        ? Optional.empty()
                        : log.of(rules.sums.get(program.objective), box);
                double[] duals = logged.map(program::dualsFrom)
                        .orElseGet(() ->
                                last == null ? program.firstDuals() : program.dualsFrom(last.program(), last.duals()));
                seed(program, duals, logged.map(DualLog.Logged::clusters).orElse(List.of()), master);
                ProofTree tree = new ProofTree(
                        program, master, pricing, duals, out, budget, clusterOf -> offer(clusterOf, budget));
                tree.write();
                last = new Start(program, pricing, tree.rootDuals(), master.cheapest(tree.rootDuals()));
            }
        } catch (ArithmeticException e) {
            throw new GaveUpException("the duals would be too large for exact arithmetic");
        }
        return true;
    }

    /** The clusters of the front and of the last box make a good start, as far as this box allows them. */
    private void seed(BoxProgram program, double[] duals, List<DualLog.Matched> logged, ProofMaster master) {
        Prices prices = new Prices(program.rules, program.rules.root(), program.rounded(duals));
        Map<List<Integer>, Selection> kinds = new HashMap<>();
        BiFunction<Integer, Integer, Selection> kind = (layer, match) ->
                kinds.computeIfAbsent(List.of(layer, match), key -> new Selection(prices, layer, match));
        for (Scored point : front) {
            int[][] members = point.candidate().members();
            for (int cluster = 0; cluster < members.length; cluster++) {
                program.column(kind.apply(point.candidate().layerOf()[cluster], Problem.NONE), members[cluster])
                        .ifPresent(master::add);
            }
        }
        logged.forEach(cluster ->
                program.column(kind.apply(0, cluster.match()), cluster.items()).ifPresent(master::add));
        for (ProofColumn column : last == null || !logged.isEmpty() ? List.<ProofColumn>of() : last.columns()) {
            ProofColumn.Identity was = column.identity;
            if (was.match() < program.rules.earlierClusters()) {
                program.column(
                                kind.apply(was.layer(), was.match()),
                                was.items().stream().toArray())
                        .ifPresent(master::add);
            }
        }
    }

    private void offer(int[] clusterOf, Budget budget) {
        if (!problem.layered()) {
            new Evaluator(problem, budget)
                    .scoreIfAble(Candidate.withLightestTree(problem, clusterOf), "the search for duals")
                    .ifPresent(found);
        }
    }
}
